// The selects whose rows reach a resultMap.
import { breathe } from "../../base/pacing";
import { occurrencesIn, occurrencesOf } from "../../index/mentions";
import type { View } from "../../index/view";
import { declarationKind } from "../../parser/mapper/declarations";
import { topLevelOf, valueOf } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import { declarationsNamed, mentionsOfId } from "../../resolver/statements/ids";
import { type Declared, topLevelIn } from "../../resolver/statements/namespaces";

export interface Reader {
  select: Declared;
  /** What its labels have before the columns of the map. */
  prefix: string;
}

function addReaders(
  view: View,
  holder: Declared,
  inner: string,
  isNear: boolean,
  into: Reader[],
  seen: Element[],
): void {
  const { source, mapper } = holder;
  let prefix = inner;
  for (let each: Element | undefined = holder.element; each !== undefined; each = each.parent)
    prefix = (valueOf(each, "columnPrefix") ?? "") + prefix;
  const map = { source, mapper, element: topLevelOf(holder.element) };
  if (declarationKind(map.element) === "statement") into.push({ select: map, prefix });
  if (map.element.name !== "resultMap" || seen.includes(map.element)) return;
  seen.push(map.element);
  const method = mapper.annotated?.methods.get(map.element);
  for (const select of method === undefined ? [] : topLevelIn(map))
    if (select.element.name === "select" && mapper.annotated?.methods.get(select.element) === method)
      into.push({ select, prefix });
  const mentions = valueOf(map.element, "id") === undefined ? [] : mentionsOfId(map);
  for (const user of isNear ? occurrencesIn([source], mentions) : occurrencesOf(view, mentions, map)) {
    breathe();
    const { reference } = user;
    const isUse =
      reference.kind === "id" &&
      declarationsNamed(view, user, "resultMap", reference.name).some(({ element }) => element === map.element);
    if (isUse)
      addReaders(
        view,
        { source: user.source, mapper: user.mapper, element: reference.element },
        prefix,
        isNear,
        into,
        seen,
      );
  }
}

/** The selects whose rows reach the children of `holder`, also through the maps that extend or nest its own. */
export function readersOf(view: View, holder: Declared, isNear = false): Reader[] {
  const readers: Reader[] = [];
  addReaders(view, holder, "", isNear, readers, []);
  return readers;
}
