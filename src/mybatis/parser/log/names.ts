// The names in a line of a log that may be a statement's id.
import { distinct, gather } from "../../base/lists";
import { contains } from "../../base/span";
import { capturesIn, includes, matches, replaced, WORD_BYTES } from "../../base/text";

const bytes = string.char;
/** In UTF-8: the punctuation of CJK, its full-width forms, and curly quotes and dashes. */
const FULL_WIDTH_MARKS = [
  `${bytes(0xe3, 0x80)}.`,
  `${bytes(0xef, 0xbc)}[${bytes(0x80)}-${bytes(0xa0)}]`,
  `${bytes(0xe2, 0x80)}.`,
];

/** The one at the column. On a line of MyBatis's own, any other place stands for all of them. */
export function loggedNamesAt(line: string, column: number): string[] {
  // Chinese puts no blank around a name, and a name may be Chinese itself.
  const spaced = FULL_WIDTH_MARKS.reduce((text, mark) => replaced(text, mark, "   "), line);
  const names = gather([WORD_BYTES, "%w_"], (letters) => capturesIn(spaced, `()([${letters}$.!-]+)`))
    .map((word) => ({ ...word, name: replaced(word.name, "[.!-]+$", "") }))
    .filter(({ name }) => matches(name, `[${WORD_BYTES}]%.[^%d.]`) && !matches(name, "^[%d.:-]*$"));
  const own = names.filter((name) => contains(name, column));
  const isOfMyBatis = ["==>", "<==", "### The error", "Cache Hit", "bound statement"].some((mark) =>
    includes(line, mark),
  );
  const [arrowAt = math.huge] = string.find(line, "[<=]=[=>]");
  const loggers = isOfMyBatis ? names.filter(({ from }) => from < arrowAt) : [];
  return distinct(own.concat(loggers).map(({ name }) => name));
}
