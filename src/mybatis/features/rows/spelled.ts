// The labels that a select spells at some places. It renders only what holds those, and reads no script.
import { gather, listOf } from "../../base/lists";
import type { View } from "../../index/view";
import { innerSpan, keyOf, type Scope } from "../../parser/sql/scopes";
import type { Token } from "../../parser/sql/tokens";
import type { Target } from "../../resolver/binding";
import { offsetsOf, type Rendered, renderedAt, type Spot, targetOf } from "../../resolver/sql/rendered";
import type { Declared } from "../../resolver/statements/namespaces";

/** A `*` gives those of the subqueries that it reads. */
function labelTokens({ labels = [], tables }: Scope): Token[] {
  return gather(labels, ({ alias, column }) =>
    alias === undefined && column?.name.word === "*"
      ? gather(tables, ({ query }) => (query === undefined ? [] : labelTokens(query)))
      : listOf(alias ?? column?.name),
  );
}

/** With no `spots`, it takes the fullest rendering. */
export function spelledLabels(
  view: View,
  select: Declared,
  spots: Spot[],
  isWanted: (key: string) => boolean,
): Target[] {
  const all: Rendered[] = spots.length === 0 ? listOf(renderedAt(view, select, select.element)) : [];
  for (const spot of spots)
    if (!all.some(({ rendering }) => offsetsOf(rendering, spot).length > 0))
      all.push(...listOf(renderedAt(view, select, select.element, spot)));
  return gather(all, ({ names: { result }, rendering }) =>
    gather(result === undefined ? [] : labelTokens(result), (token) =>
      isWanted(keyOf(rendering.text, token)) ? listOf(targetOf(rendering, innerSpan(token))) : [],
    ),
  );
}
