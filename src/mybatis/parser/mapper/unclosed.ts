// MyBatis passes an unclosed `#{` on as text, so it is a fault only where the database would refuse it.
import { contains, slice, type Span } from "../../base/span";
import { capture, matches, replaced } from "../../base/text";
import { topLevelOf, walk } from "../xml/elements";
import type { Element } from "../xml/facts";

const CLOSERS: Record<string, string | undefined> = { "'": "'", '"': '"', "--": "\n", "/*": "*/" };

function endsInStringOrComment(sql: string): boolean {
  let [at] = string.find(sql, "['\"/-]");
  while (at !== undefined) {
    const opener = capture(sql, "^['\"]", at) ?? string.sub(sql, at, at + 1);
    const closer = CLOSERS[opener];
    let last: number | undefined = at;
    if (closer !== undefined) [, last] = string.find(sql, closer, at + opener.length, true);
    if (last === undefined) return true;
    [at] = string.find(sql, "['\"/-]", last + 1);
  }
  return false;
}

/** Whether the next brace of the statement's text, after a comment or a tag, is a closing one. */
function isClosedLater(text: string, element: Element, offset: number): boolean {
  const later: Span[] = [];
  walk(topLevelOf(element), ({ texts }) => {
    for (const span of texts) if (span.from >= offset) later.push(span);
  });
  table.sort(later, (a, b) => a.from < b.from);
  return capture(replaced(later.map((span) => slice(text, span)).join(""), "%${[^{}]*}", ""), "[{}]") === "}";
}

/** Whether an unclosed token in the text of `element` may be just what its author meant. */
export function mayStayOpen(text: string, element: Element, token: Span): boolean {
  const run = element.texts.find((span) => contains(span, token.from));
  if (run === undefined || matches(slice(text, { from: token.to, to: run.to }), "[{}]")) return false;
  return endsInStringOrComment(slice(text, { from: run.from, to: token.from })) || isClosedLater(text, element, run.to);
}
