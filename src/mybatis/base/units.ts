// LSP counts columns in code units of an encoding, and we count bytes. This is the only place that knows both.
import { type Lined, positionAt } from "./lines";

function unitsOf(leadByte: number, encoding: string): number {
  if (encoding === "utf-8") return 1;
  if (leadByte >= 0x80 && leadByte < 0xc0) return 0;
  return leadByte >= 0xf0 && encoding === "utf-16" ? 2 : 1;
}

/** The 0-based character of a 1-based byte column. */
export function characterAt(line: string, column: number, encoding = "utf-16"): number {
  let units = 0;
  for (const at of $range(1, math.min(column - 1, line.length))) units += unitsOf(string.byte(line, at), encoding);
  return units;
}

/** Gives the 0-based character of an offset. It counts on from the last one, so many on one long line cost one pass. */
export function unitCounter(lined: Lined, encoding = "utf-16"): (offset: number) => number {
  let [lineStart, reached, units] = [0, 0, 0];
  return (offset) => {
    const start = offset - positionAt(lined, offset).column + 1;
    if (start !== lineStart) [lineStart, reached, units] = [start, start, 0];
    const end = math.min(offset, lined.text.length + 1);
    for (; reached < end; reached++) units += unitsOf(string.byte(lined.text, reached), encoding);
    for (; reached > end; reached--) units -= unitsOf(string.byte(lined.text, reached - 1), encoding);
    return units;
  };
}

/** The 1-based byte column of a 0-based character. */
export function columnAt(line: string, character: number, encoding = "utf-16"): number {
  let units = 0;
  for (const at of $range(1, line.length)) {
    const width = unitsOf(string.byte(line, at), encoding);
    if (width > 0 && units >= character) return at;
    units += width;
  }
  return line.length + 1;
}
