// Puts a new item into a list, laid out as the one beside it.
import { indentationAt, lineAt, type Lined, positionAt } from "../../base/lines";
import { gather } from "../../base/lists";
import type { Span } from "../../base/span";
import { capture, capturesIn, includes, matches, replaced } from "../../base/text";
import type { MapperFile } from "../../index/mentions";

export interface Insertion extends Span {
  text: string;
}

/** The indentation of the file's declarations, and what their content adds to it. */
export function indentationOf({ source, mapper: { root } }: MapperFile): [string, string] {
  const own = root.children.find(({ from }) => positionAt(source, from).line !== positionAt(source, root.from).line);
  const outer = own === undefined ? "  " : indentationAt(source, own.from);
  const steps = gather(root.children, ({ contentAt, to, children, texts }) => {
    const contentLine = positionAt(source, contentAt).line + 1;
    if (children.length + texts.length === 0 || contentLine >= positionAt(source, to - 1).line) return [];
    const inner = capture(lineAt(source, contentLine), "^([ \t]*)%S") ?? "";
    return inner.length > outer.length && inner.startsWith(outer) ? [string.sub(inner, outer.length + 1)] : [];
  });
  // A file may mix spaces and tabs, but what we add does not.
  const isMixed = (text: string) => includes(text, " ") && includes(text, "\t");
  const pure = isMixed(outer) ? replaced(outer, " ", "") : outer;
  return [pure, steps.find((step) => !isMixed(pure + step)) ?? (pure === "" ? "  " : pure)];
}

/** Keeps the columns in which the model and a line beside it have their words. */
function aligned(lined: Lined, model: Span, text: string): string {
  const { line, column } = positionAt(lined, model.from);
  const old = string.sub(lined.text, model.from, model.to - 1);
  const [words, modelWords] = [capturesIn(text, "()(%S+)"), capturesIn(old, "()(%S+)")];
  if (words.length !== modelWords.length || includes(old, "\n") || includes(old, "\t")) return text;
  const beside = [lineAt(lined, math.max(line - 1, 1)), lineAt(lined, line + 1)];
  let result = "";
  words.forEach(({ name }, index) => {
    const { from } = modelWords[index];
    const gap = index === 0 ? 0 : from - modelWords[index - 1].to;
    const at = column + from - 1;
    const isColumn = gap > 1 || beside.some((each) => matches(string.sub(each, at - 2, at), "^  %S"));
    result += string.rep(" ", index > 0 && isColumn ? math.max(from - 1 - result.length, 1) : gap) + name;
  });
  return result;
}

/** What may stand between an item and the end of its line. */
function endOfLineAfter(text: string, from: number): number | undefined {
  const rest = capture(text, "^[^\r\n]*", from) ?? "";
  const bare = replaced(replaced(replaced(rest, "<!%-%-.-%-%->", ""), "/%*.-%*/", ""), "%-%- [^<]*$", "");
  return matches(bare, "^%s*$") ? from + rest.length : undefined;
}

/** `comma` is empty for tags. Where `mayBreak` is false, all stays on the model's line. */
export function besides(
  lined: Lined,
  model: Span,
  text: string,
  { comma, isBefore, mayBreak }: { comma: string; isBefore: boolean; mayBreak: boolean },
): Insertion[] {
  // A buffer has its own line ends.
  const at = (from: number, added: string) => ({ from, to: from, text: replaced(added, "\r", "") });
  const { line, column } = positionAt(lined, model.from);
  const lead = string.sub(lineAt(lined, line), 1, column - 1);
  const trail = comma === "" ? "" : (capture(lined.text, "^[ \t]*,", model.to) ?? "");
  const end = endOfLineAfter(lined.text, model.to + trail.length);
  const indentation = indentationAt(lined, model.from);
  const isAlone = matches(lead, "^%s*,?%s*$") && (end !== undefined || (trail === "" && comma !== ""));
  if (!mayBreak || !isAlone) {
    const isTight =
      comma === ""
        ? (matches(lead, ">$") || capture(lined.text, "^<", model.to) !== undefined || matches(lead, "%($")) && mayBreak
        : matches(lead, ",$") || capture(lined.text, "^,%S", model.to) !== undefined;
    const gap = comma + (isTight && !matches(string.sub(lined.text, model.to, model.to + 1), "^, ") ? "" : " ");
    return [isBefore ? at(model.from, text + gap) : at(model.to, gap + text)];
  }
  const item = aligned(lined, model, text);
  const leads = includes(lead, ",") || (comma !== "" && capture(lined.text, "^[ \t\r]*\n%s*,", model.to) !== undefined);
  const start = includes(lead, ",") ? lead : (capture(lined.text, "^[ \t\r]*\n([ \t]*,[ \t]*)", model.to) ?? "");
  if (isBefore) return [at(model.from, leads ? `${item}\n${start}` : `${item}${comma}\n${indentation}`)];
  if (leads) return [at(end ?? model.to, `\n${start}${item}`)];
  if (end === undefined || end === model.to) return [at(model.to, `${comma}\n${indentation}${item}`)];
  const added = at(end, `\n${indentation}${item}${trail}`);
  return trail === comma || trail !== "" ? [added] : [at(model.to, comma), added];
}

const WIDTH = 100;

/** Joins them with commas. Later lines start with a tab, which stands for one step of indentation. */
export function wrapped(start: string, items: string[], end = ""): string[] {
  const lines = [start];
  items.forEach((item, index) => {
    const text = item + (index < items.length - 1 ? "," : end);
    const last = lines.length - 1;
    if (index > 0 && lines[last].length + text.length > WIDTH) lines.push(`\t${text}`);
    else lines[last] += (index > 0 ? " " : "") + text;
  });
  return lines;
}
