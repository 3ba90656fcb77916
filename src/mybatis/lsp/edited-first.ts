// A long mapper takes a while to check, so the findings in the edited statement go out first.
import { LONG_MAPPER_BYTES } from "../base/limits";
import { offsetAt } from "../base/lines";
import { breathe } from "../base/pacing";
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

const STRIDE = 2048;

/** Compares short pieces, since copies of a whole text would keep the collector busy. */
function longestAlike(most: number, isAlike: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let stride = STRIDE; stride >= 1; stride /= 2) {
    while (length + stride <= most && isAlike(length + 1, length + stride)) {
      length += stride;
      breathe();
    }
  }
  return length;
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
  const head = longestAlike(shorter, (from, to) => string.sub(old, from, to) === string.sub(text, from, to));
  const tail = longestAlike(shorter - head, (from, to) => string.sub(old, -to, -from) === string.sub(text, -to, -from));
  const moved = (offset: number) =>
    offset > old.length - tail ? offset + text.length - old.length : math.min(offset, head + 1);
  const place = ({ from, to }: Span) => ({ from: moved(from), to: moved(to) });
  return findings
    .filter(({ from }) => from <= head || from > old.length - tail)
    .map((finding) => {
      breathe();
      return { ...finding, ...place(finding), constructs: finding.constructs?.map((each) => place(each)) };
    })
    .filter(({ from, code }) => !contains(edited, from) || code.startsWith("unused-"));
}
