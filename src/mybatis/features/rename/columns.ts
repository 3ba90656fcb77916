// Where a column fills a property only because their names are alike. A rename of the property cuts that tie.
import { distinct, gather } from "../../base/lists";
import { matches, replaced, WORD_BYTES } from "../../base/text";
import { Key } from "../../index/keys";
import { sourcesAt, type View } from "../../index/view";
import { isCodePath } from "../../parser/file-kinds";
import { topLevelOf, valueOf } from "../../parser/xml/elements";
import { placeKey, type Target } from "../../resolver/binding";
import type { Class } from "../../resolver/java/classes";
import { rowType } from "../../resolver/paths/results";
import { methodsOf } from "../../resolver/statements/methods";
import { type Declared, idOf, idTarget, mapperFilesIn, topLevelIn } from "../../resolver/statements/namespaces";
import { pathsThatSpell } from "../uses/call-sites";
import { referencesNear } from "../cursor";
import { mappedProperties } from "../mappings";
import { sqlOf } from "../sql";
import { usesOfClass, usesOfId } from "../uses/uses";
import type { Remark } from "./plan";

function folded(name: string): string {
  return replaced(string.lower(name), "_", "");
}

function maySelect(view: View, select: Declared, property: string): boolean {
  const sql = replaced(folded(sqlOf(view, select).join(" ")), "[#$]%b{}", " ");
  if (matches(sql, "select%s+%*") || matches(sql, "distinct%s+%*") || matches(sql, "[.,]%s*%*")) return true;
  for (const [word] of string.gmatch(replaced(sql, "%b<>", " "), `[${WORD_BYTES}]+`))
    if (word === folded(property)) return true;
  return false;
}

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

function xmlSelectsOf(view: View, owner: Class, property: string): Declared[] {
  return gather(
    gather(usesOfClass(view, owner), (use) => declaredAround(view, use)),
    (declared) => {
      if (declared.element.name === "select") return [declared];
      const resultMap = { ...declared, element: topLevelOf(declared.element) };
      if (resultMap.element.name !== "resultMap" || !mapsByName(view, declared, property)) return [];
      return gather(usesOfId(view, resultMap), (use) => declaredAround(view, use)).filter(
        ({ element }) => element.name === "select",
      );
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

export function columnsMappedByName(view: View, classes: Class[], property: string, newName: string): Remark[] {
  if (folded(property) === folded(newName)) return [];
  const selects = gather(classes, (owner) =>
    xmlSelectsOf(view, owner, property).concat(untypedSelectsOf(view, owner, property)),
  );
  return distinct(selects, (select) => placeKey(idTarget(select)))
    .filter((select) => maySelect(view, select, property))
    .map((select) => ({
      target: idTarget(select),
      text: `${idOf(select)} maps a column to "${property}" only by its name`,
    }));
}
