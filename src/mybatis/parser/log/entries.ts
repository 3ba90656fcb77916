// What MyBatis wrote on each line of a log, and which thread and logger wrote it.
import { addTo } from "../../base/lists";
import { capture, capturesIn, includes, matches, replaced } from "../../base/text";

export interface Entry {
  /** Of its line. */
  index: number;
  kind: "sql" | "values" | "result";
  /** A plain statement, in which a `?` is no mark. */
  isExecuted: boolean;
  /** What comes before the arrow, without what changes from line to line: the thread and the logger. */
  writer: string;
  /** The message after its label, and whatever the log's pattern puts after that. */
  text: string;
}

const TIME_PATTERNS = ["%d+[-/]%d+[-/]%d+T?", "%d+:%d+:%d+[.,:]?%d*", "%f[%w]%d+%-%d+ "];
const KINDS: Record<string, Entry["kind"] | undefined> = { Preparing: "sql", Parameters: "values" };

export function withoutColours(line: string): string {
  return replaced(line, "\u001b%[[%d;]*m", "");
}

function kindOf(label: string, before: string): Entry["kind"] | undefined {
  if (matches(before, "<==%s*$")) return "result";
  return label === "Executing" && matches(before, "==>%s*$") ? "sql" : KINDS[label];
}

export function entryOf(line: string, index: number): Entry | undefined {
  if (!["Preparing:", "Parameters:", "Executing:", "<=="].some((sign) => includes(line, sign))) return undefined;
  for (const { name, from, to } of capturesIn(line, "%f[%w]()(%u%l+: ?)")) {
    const [label, before] = [capture(name, "^%a+") ?? "", string.sub(line, 1, from - 1)];
    const kind = kindOf(label, before);
    if (kind === undefined) continue;
    let writer = replaced(before, "[<=]=[=>]%s*$", "");
    for (const pattern of TIME_PATTERNS) writer = replaced(writer, pattern, "");
    return { index, kind, isExecuted: label === "Executing", writer, text: string.sub(line, to) };
  }
  return undefined;
}

/** A number that is no part of a name such as `exec-3`. */
const NUMBER = "%f[%w_.#-]%d[%d.,]*";

function shapeOf(writer: string): string {
  return replaced(replaced(writer, NUMBER, "0"), "[%s]+", "");
}

/** The number of a thread or a process comes back after another has shown. A clock or a counter never does. */
function comesBack(values: string[]): boolean {
  const seen = new LuaSet<string>();
  return values.some((value, index) => {
    const isBack = seen.has(value) && values[index - 1] !== value;
    seen.add(value);
    return isBack;
  });
}

export function entriesIn(lines: string[]): Entry[] {
  const entries: Entry[] = [];
  const byShape = new LuaMap<string, Entry[]>();
  lines.forEach((line, index) => {
    const entry = entryOf(line, index);
    if (entry === undefined) return;
    entries.push(entry);
    addTo(byShape, shapeOf(entry.writer), entry);
  });
  for (const [shape, alike] of byShape) {
    const numbers = alike.map(({ writer }) => capturesIn(writer, `()(${NUMBER})`).map(({ name }) => name));
    const naming = numbers[0].map((_, column) => comesBack(numbers.map((row) => row[column] ?? "")));
    alike.forEach((entry, row) => {
      entry.writer = shape + numbers[row].filter((_, column) => naming[column]).join(" ");
    });
  }
  return entries;
}
