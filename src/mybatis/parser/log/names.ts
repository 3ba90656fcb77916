// The names in a line of a log that may be a statement's id.
import { distinct } from "../../base/lists";
import { contains } from "../../base/span";
import { capturesIn, includes, matches, replaced, WORD_BYTES } from "../../base/text";

/** The one at the column. On a line of MyBatis's own, any other place stands for all of them. */
export function loggedNamesAt(line: string, column: number): string[] {
  const names = capturesIn(line, `()([${WORD_BYTES}$.!-]+)`)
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
