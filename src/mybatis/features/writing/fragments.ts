// A fragment gets a new column only where every statement that includes it can take one.
import { type Column, schemaOf } from "../../application/schema/schema";
import { distinct, gather, listOf } from "../../base/lists";
import { contains, type Span } from "../../base/span";
import { includes, matches } from "../../base/text";
import type { View } from "../../index/view";
import { type Write, writesIn } from "../../parser/sql/writes";
import { elementAt, topLevelOf } from "../../parser/xml/elements";
import { offsetsOf, type Rendered } from "../../resolver/sql/rendered";
import { queryOf, storedAs } from "../../resolver/sql/tables";
import { type Declared, idOf, mapperFilesIn } from "../../resolver/statements/namespaces";
import type { Change } from "../changes";
import { fullRendering, statementsAround } from "../schema/statements";
import type { Listing } from "./listings";
import { tableOf } from "./tables";

/** What one list gets. */
export interface Step {
  listing: Listing;
  changes: Change[];
}

function fragmentsOf({ changes }: Step): Declared[] {
  const all = gather(changes, ({ source, from }) =>
    (source.java === undefined ? mapperFilesIn(source) : []).map((file) => ({
      ...file,
      element: topLevelOf(elementAt(file.mapper.root, from)),
    })),
  );
  return all.filter(({ element }) => element.name === "sql");
}

/** It copies rows, with the fragment on both sides. */
function staysEven(
  view: View,
  { rendering }: Rendered,
  { source, element }: Declared,
  declared: Column | undefined,
): boolean {
  const [start] = string.find(source.text, "[%w_]", element.texts[0]?.from ?? element.contentAt);
  const offsets = offsetsOf(rendering, { path: source.path, offset: start ?? 0 });
  const holdsIt = (spans: Span[]) => spans.some((span) => offsets.some((offset) => contains(span, offset)));
  const [write] = writesIn(rendering.text).filter(
    ({ columns, rows }) => holdsIt(columns) && rows.length === 1 && holdsIt(rows[0].items),
  ) as (Write | undefined)[];
  const table =
    write &&
    storedAs(
      queryOf(rendering.text, () => schemaOf(view)),
      write.table,
    ).table;
  return (
    write !== undefined &&
    offsets.length === 2 &&
    (declared === undefined || table?.columns.has(string.lower(declared.name)) !== false)
  );
}

/** One more column does no harm to a plain select of the same table. */
function isPlainSelect({ statement, rendering }: Rendered): boolean {
  const text = string.lower(rendering.text);
  const isCompared = ["union", "except", "intersect", "minus", "in%s*%(%s*select"].some((word) =>
    matches(text, `%f[%w]${word}%f[%W]`),
  );
  return statement.element.name === "select" && !isCompared;
}

/** Without the steps that change a fragment which some other statement needs as it is. */
export function sparingFragments(
  view: View,
  all: Step[],
  declared: Column | undefined,
  remark: (fragment: Declared, text: string) => void,
): Step[] {
  let steps = all;
  for (const fragment of distinct(gather(all, fragmentsOf), ({ element }) => element)) {
    const own = steps.filter((step) => fragmentsOf(step).some(({ element }) => element === fragment.element));
    const table = string.lower(gather(own, ({ listing }) => listOf(tableOf(listing)?.written))[0] ?? "");
    const takesColumn = (rendered: Rendered) =>
      includes(string.lower(rendered.rendering.text), table) &&
      (isPlainSelect(rendered) || staysEven(view, rendered, fragment, declared));
    const harmed = statementsAround(view, fragment, fragment.element).find(
      (each) =>
        !own.some(({ listing }) => listing.holder.element === each.element) &&
        !fullRendering(view, each).some((rendered) => takesColumn(rendered)),
    );
    if (harmed === undefined || own.length === 0) continue;
    remark(fragment, `is left alone, as one more column could break the ${harmed.element.name} "${idOf(harmed)}"`);
    steps = steps.filter((step) => !own.includes(step));
  }
  return steps.length < all.length ? sparingFragments(view, steps, declared, remark) : steps;
}
