/** A 1-based line and byte column. */
export interface Position {
  line: number;
  column: number;
}

/** A text that remembers where its lines start. */
export interface Lined {
  text: string;
  lineStarts?: number[];
}

function lineStartsOf(lined: Lined): number[] {
  if (lined.lineStarts !== undefined) return lined.lineStarts;
  const starts = [1];
  let count = 1;
  let [at] = string.find(lined.text, "\n", 1, true);
  while (at !== undefined) {
    starts[count++] = at + 1;
    [at] = string.find(lined.text, "\n", at + 1, true);
  }
  lined.lineStarts = starts;
  return starts;
}

export function positionAt(lined: Lined, offset: number): Position {
  const starts = lineStartsOf(lined);
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = math.ceil((low + high) / 2);
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - starts[low] + 1 };
}

export function offsetAt(lined: Lined, position: Position): number {
  return (lineStartsOf(lined)[position.line - 1] ?? lined.text.length + 1) + position.column - 1;
}

/** Without its line break. */
export function lineAt(lined: Lined, line: number): string {
  const starts = lineStartsOf(lined);
  if (line > starts.length) return "";
  const last = (starts[line] ?? lined.text.length + 2) - 2;
  return string.sub(lined.text, starts[line - 1], string.byte(lined.text, last) === 13 ? last - 1 : last);
}

export function linesOf(lined: Lined): string[] {
  const count = lineStartsOf(lined).length - (lined.text.endsWith("\n") ? 1 : 0);
  const lines: string[] = [];
  for (const line of $range(1, count)) lines.push(lineAt(lined, line));
  return lines;
}

export function indentationAt(lined: Lined, offset: number): string {
  const [indentation] = string.match(lineAt(lined, positionAt(lined, offset).line), "^[ \t]*");
  return indentation;
}
