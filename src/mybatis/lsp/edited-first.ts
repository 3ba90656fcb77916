// A long mapper takes a while to check, so the findings in the edited statement go out first.
import { LONG_MAPPER_BYTES } from "../base/limits";
import { offsetAt } from "../base/lines";
import { contains, type Span, spanAt } from "../base/span";
import type { Source } from "../parser/source";
import type { Element } from "../parser/xml/facts";
import type { Finding } from "../query/severities";

/** The child of the root at a line of a long mapper. */
export function editedElement(source: Source, line: number): Element | undefined {
  if (source.dtd !== "mapper" || source.text.length < LONG_MAPPER_BYTES || source.mappers.length === 0)
    return undefined;
  const { children } = source.mappers[0].root;
  const [from, to] = [offsetAt(source, { line, column: 1 }), offsetAt(source, { line: line + 1, column: 1 })];
  return spanAt(children, from) ?? children.find((child) => contains({ from, to }, child.from));
}

function longestAlike(most: number, isAlike: (length: number) => boolean): number {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = math.ceil((low + high) / 2);
    if (isAlike(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** What was last published. */
export interface Published {
  text: string;
  findings: Finding[];
}

/** The earlier findings that stay until the whole file is checked, in their places in the new text. */
export function carriedOver({ text: old, findings }: Published, text: string, edited: Span): Finding[] {
  if (findings.length === 0) return [];
  const shorter = math.min(old.length, text.length);
  const head = longestAlike(shorter, (length) => string.sub(old, 1, length) === string.sub(text, 1, length));
  const tail = longestAlike(shorter - head, (length) => string.sub(old, -length) === string.sub(text, -length));
  const moved = (offset: number) =>
    offset > old.length - tail ? offset + text.length - old.length : math.min(offset, head + 1);
  const place = ({ from, to }: Span) => ({ from: moved(from), to: moved(to) });
  return findings
    .filter(({ from }) => from <= head || from > old.length - tail)
    .map((finding) => ({ ...finding, ...place(finding), constructs: finding.constructs?.map((each) => place(each)) }))
    .filter(({ from, code }) => !contains(edited, from) || code.startsWith("unused-"));
}
