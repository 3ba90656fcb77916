// Where a column fills a property only because their names are alike. A rename of the property must keep that tie.
import { distinct, gather, listOf } from "../../base/lists";
import { isInJar } from "../../base/paths";
import { Key } from "../../index/keys";
import { sourcesAt, type View } from "../../index/view";
import { isCodePath } from "../../parser/file-kinds";
import { topLevelOf, valueOf } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import type { Target } from "../../resolver/binding";
import type { Class } from "../../resolver/java/classes";
import { rowType } from "../../resolver/paths/results";
import { methodsOf } from "../../resolver/statements/methods";
import { type Declared, idOf, idTarget, mapperFilesIn, topLevelIn } from "../../resolver/statements/namespaces";
import { pathsThatSpell } from "../uses/call-sites";
import { referencesNear } from "../cursor";
import { mappedProperties } from "../mappings";
import { addedResult } from "../fixes/results";
import { usesOfClass, usesOfId } from "../uses/uses";
import { aliasesFor, fillersOf, folded } from "./labels";
import type { Plan } from "./plan";

/** Nested results turn the automatic mapping off, unless it is asked for. */
function mapsByName(view: View, resultMap: Declared, property: string): boolean {
  const { element } = resultMap;
  const isNested = element.children.some(
    (child) => (child.name === "association" || child.name === "collection") && valueOf(child, "select") === undefined,
  );
  const isAutomatic = (valueOf(element, "autoMapping") ?? `${!isNested && element.name === "resultMap"}`) === "true";
  return isAutomatic && !mappedProperties(view, resultMap).has(property);
}

function declaredAround(view: View, { source: { path }, from }: Target): Declared[] {
  return gather(gather(sourcesAt(view, [path]), mapperFilesIn), (file) =>
    referencesNear(file, from)
      .filter(
        (reference) =>
          reference.from === from && reference.attribute?.name !== "parameterType" && reference.token === undefined,
      )
      .map(({ element }) => ({ ...file, element })),
  );
}

/** A select, and the map in XML that reads its rows. */
interface Reader {
  select: Declared;
  map?: Declared;
}

function xmlReadersOf(view: View, owner: Class, property: string): Reader[] {
  return gather(
    gather(usesOfClass(view, owner), (use) => declaredAround(view, use)),
    (declared): Reader[] => {
      if (declared.element.name === "select") return [{ select: declared }];
      const resultMap = { ...declared, element: topLevelOf(declared.element) };
      if (resultMap.element.name !== "resultMap" || !mapsByName(view, declared, property)) return [];
      return gather(usesOfId(view, resultMap), (use) => declaredAround(view, use))
        .filter(({ element }) => element.name === "select")
        .map((select) => ({ select, map: declared.mapper.annotated === undefined ? declared : undefined }));
    },
  );
}

/** Those that take their result type from their method. */
function untypedSelectsOf(view: View, owner: Class, property: string): Declared[] {
  const interfaces = sourcesAt(
    view,
    pathsThatSpell(
      view,
      view.pathsWith(Key.anyMapper).filter((path) => isCodePath(path)),
      [owner.type.name],
    ),
  );
  return gather(gather(interfaces, mapperFilesIn), topLevelIn).filter((select) => {
    const { mapper, element } = select;
    if (element.name !== "select" || valueOf(element, "resultMap") !== undefined) return false;
    const method = mapper.annotated?.methods.get(element);
    const results = topLevelIn(select).filter(
      (each) => each.element.name === "resultMap" && mapper.annotated?.methods.get(each.element) === method,
    );
    return (
      results.every((each) => mapsByName(view, each, property)) &&
      methodsOf(view, select).some(
        (signature) => rowType(view, signature)?.classes[0]?.type.binaryName === owner.type.binaryName,
      )
    );
  });
}

function askAbout(plan: Plan, select: Declared): void {
  plan.remarks.push({
    target: idTarget(select),
    text: `${idOf(select)} maps a column to "${plan.oldName}" only by its name`,
  });
}

function keepInMap(view: View, plan: Plan, map: Declared, selects: Declared[]): void {
  let prefix = "";
  for (let each: Element | undefined = map.element; each !== undefined; each = each.parent)
    prefix = (valueOf(each, "columnPrefix") ?? "") + prefix;
  const all = selects.map((select) => fillersOf(view, select, prefix + plan.oldName));
  // A column that the map gives to another property fills none by its name.
  const isMapped = (column: string) =>
    map.element.children.some((child) => string.lower(valueOf(child, "column") ?? "") === string.lower(column));
  const known = gather(all, (fillers) => fillers.known.map(({ name }) => string.sub(name, prefix.length + 1)));
  const columns = distinct(known, string.lower).filter((column) => !isMapped(column));
  if (columns.length === 1 && !isInJar(map.source.path)) plan.changes.push(addedResult(map, columns[0], plan.newName));
  else
    selects.forEach((select, index) => {
      if (all[index].known.length > 0 ? columns.length > 0 : all[index].isOpen) askAbout(plan, select);
    });
}

/** Adds the `<result>` or the alias that keeps the tie. Where it cannot be told which, the user is asked. */
export function keepMappingsByName(view: View, plan: Plan, classes: Class[]): void {
  const { oldName, newName } = plan;
  if (folded(oldName) === folded(newName)) return;
  const readers = gather(classes, (owner) =>
    xmlReadersOf(view, owner, oldName).concat(untypedSelectsOf(view, owner, oldName).map((select) => ({ select }))),
  );
  const keyOf = ({ source, element }: Declared) => `${element.from} ${source.path}`;
  for (const map of distinct(
    gather(readers, (each) => listOf(each.map)),
    keyOf,
  )) {
    const own = readers.filter((each) => each.map !== undefined && keyOf(each.map) === keyOf(map));
    keepInMap(
      view,
      plan,
      map,
      distinct(
        own.map(({ select }) => select),
        keyOf,
      ),
    );
  }
  for (const select of distinct(
    gather(readers, ({ select, map }) => (map === undefined ? [select] : [])),
    keyOf,
  )) {
    const fillers = fillersOf(view, select, oldName);
    const changes = isInJar(select.source.path) ? undefined : aliasesFor(view, select, fillers, oldName, newName);
    plan.changes.push(...(changes ?? []));
    if (fillers.known.length > 0 ? changes === undefined : fillers.isOpen) askAbout(plan, select);
  }
}
