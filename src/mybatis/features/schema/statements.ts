// The renderings that hold a place in a statement or a fragment.
import { distinct, gather, listOf, preferring } from "../../base/lists";
import type { MapperFile } from "../../index/mentions";
import { remember, type View } from "../../index/view";
import { closest, topLevelOf } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import { offsetsOf, type Rendered, renderedAt } from "../../resolver/sql/rendered";
import { sitesOf } from "../../resolver/statements/expansion";
import type { Declared } from "../../resolver/statements/namespaces";

/** Each costs a rendering, and more of them hardly ever show another table. */
export const MOST_STATEMENTS = 12;

/** An element's own statement, or those that include its fragment. A fragment that nothing includes stands alone. */
export function statementsAround(view: View, file: MapperFile, element: Element): Declared[] {
  const own = { source: file.source, mapper: file.mapper, element: topLevelOf(element) };
  const includers =
    own.element.name === "sql" ? gather(sitesOf(view, file, element), ({ statement }) => listOf(statement)) : [];
  return includers.length === 0 ? [own] : distinct(includers, (each) => each.element);
}

export function renderingsAt(
  view: View,
  file: MapperFile,
  element: Element,
  offset: number,
): { rendered: Rendered; offsets: number[] }[] {
  const spot = { path: file.source.path, offset };
  const selectKey = closest(element, ({ name }) => name === "selectKey");
  const statements = preferring(statementsAround(view, file, element), ({ source }) => source === file.source);
  return gather(statements.slice(0, MOST_STATEMENTS), (statement) => {
    const rendered = renderedAt(view, statement, selectKey ?? statement.element, spot);
    return listOf(rendered && { rendered, offsets: offsetsOf(rendered.rendering, spot) });
  });
}

export function fullRendering(view: View, statement: Declared): Rendered[] {
  return remember(view, fullRendering, statement.element, () => listOf(renderedAt(view, statement, statement.element)));
}
