// Where a column fills a property only because their names are alike. A rename of the property must keep that tie.
import { distinct, gather, listOf } from "../../base/lists";
import { isInJar } from "../../base/paths";
import { folded } from "../../base/spelling";
import type { View } from "../../index/view";
import { valueOf } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import type { Class } from "../../resolver/java/classes";
import { type Declared, idOf, idTarget } from "../../resolver/statements/namespaces";
import { addedResult } from "../fixes/results";
import { selectsMaking } from "../rows/selects";
import { mapperPathsOf } from "../uses/mappers";
import { aliasesFor, fillersOf } from "./labels";
import type { Plan } from "./plan";

/** A select, and the map in XML that reads its rows. */
interface Reader {
  select: Declared;
  map?: Declared;
}

/** Nested results turn the mapping by name off, unless it is asked for. */
function readersByName(view: View, classes: Class[], property: string): Reader[] {
  const paths = mapperPathsOf(view, classes);
  return gather(selectsMaking(view, classes, paths), ({ select, rows, maps }) =>
    maps
      .filter(({ holder, mappedProperties, isArgument }) => {
        const written = holder && valueOf(holder.element, "autoMapping");
        const isAutomatic = written === undefined ? !rows.isNested || isArgument === true : written === "true";
        return isAutomatic && !mappedProperties.has(property);
      })
      .map(({ holder }) => ({ select, map: holder?.mapper.annotated === undefined ? holder : undefined })),
  );
}

function askAbout(plan: Plan, select: Declared): void {
  plan.remarks.push({
    target: idTarget(select),
    text: `the select "${idOf(select)}" maps a column to "${plan.oldName}" only by its name`,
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
  const readers = readersByName(view, classes, oldName);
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
