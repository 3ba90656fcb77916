// The labels that fill a field. The SQL is read only of a select that spells one.
import { distinct, gather } from "../../base/lists";
import { breathe, breatheDeeply } from "../../base/pacing";
import { slice } from "../../base/span";
import { folded } from "../../base/spelling";
import { includes, matches } from "../../base/text";
import { Key } from "../../index/keys";
import { rememberCall, type View } from "../../index/view";
import type { JavaField } from "../../parser/java/facts";
import { declarationTarget, distinctTargets, isSameTarget, type Target } from "../../resolver/binding";
import { childrenOf, type Class } from "../../resolver/java/classes";
import { propertyNamesOf } from "../../resolver/java/members";
import { expand } from "../../resolver/statements/expansion";
import type { Declared } from "../../resolver/statements/namespaces";
import { fillingsOf, targetsOf } from "./filling";
import { mapperPathsOf, type Reading, selectsMaking } from "./selects";

/** Of a base class that more extend, a field's labels would take longer than all its other uses. */
const MOST_CLASSES = 100;

function familyOf(view: View, owner: Class): Class[] {
  const family = [owner];
  for (const each of family) {
    if (family.length > MOST_CLASSES || view.hasMoreThan(Key.subtypeOf(each.type.name), MOST_CLASSES)) return [owner];
    family.push(...childrenOf(view, each).filter((child) => !family.some(({ type }) => type === child.type)));
  }
  return family;
}

function foldedText(_: View, { source, element }: Declared): string {
  return folded(slice(source.text, element));
}

function maySelect(view: View, { select, maps }: Reading, names: string[]): boolean {
  const { element, mapper } = select;
  if (mapper.annotated !== undefined) return true;
  const start = string.lower(string.sub(mapper.text, element.contentAt, element.contentAt + 200));
  if (matches(start, "^%s*select%s+[%w_.]*%*%s+from%s+[^%s(]")) return false;
  const columns = gather(maps, ({ byColumn }) => {
    const keys: string[] = [];
    for (const [key, mappings] of byColumn)
      if (mappings.some(({ property }) => property === "" || names.includes(property))) keys.push(key);
    return keys;
  });
  const words = names.concat(columns).map((each) => folded(each));
  return expand(view, select).sites.some((site) =>
    words.some((word) => includes(rememberCall(view, foldedText, site, site.element), word)),
  );
}

/** Lua cannot suspend inside `require`, so they are loaded a slice at a time. */
function labelReader(): typeof import("./labels") {
  require("../../parser/sql/statements");
  breatheDeeply();
  require("../../resolver/sql/rendering");
  breatheDeeply();
  return require("./labels") as typeof import("./labels");
}

function labelsIn(view: View, { select, rows }: Reading, names: string[], wanted: Target): Target[] {
  const { listedLabels } = labelReader();
  const isWanted = (key: string) =>
    (rows.maps.some(({ byColumn }) => byColumn.has(key)) ||
      names.some((name) => includes(folded(key), folded(name)))) &&
    fillingsOf(view, select.source, rows, key).some(
      (filling) =>
        (filling.property === "" || names.includes(filling.property)) &&
        targetsOf(view, filling).some((each) => isSameTarget(each, wanted)),
    );
  return listedLabels(view, select, isWanted);
}

/** `others` are its uses by name, whose files may map it without naming its class. */
export function labelsOfField(view: View, owner: Class, field: JavaField, others: Target[]): Target[] {
  const [family, names] = [familyOf(view, owner), propertyNamesOf(owner, field)];
  const mapped =
    others.length > MOST_CLASSES * 10
      ? []
      : others.filter(({ source, from }) => matches(string.sub(source.text, from - 12, from - 1), "property%s*=%s*.$"));
  const paths = mapperPathsOf(view, family).concat(
    distinct(mapped.map(({ source }) => source.path)).slice(0, MOST_CLASSES),
  );
  const wanted = declarationTarget(owner.source, field);
  return distinctTargets(
    gather(selectsMaking(view, family, paths), (reading) => {
      breathe();
      return maySelect(view, reading, names) ? labelsIn(view, reading, names, wanted) : [];
    }),
  );
}
