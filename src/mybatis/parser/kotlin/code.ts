// Kotlin's expressions written as Java's, with every offset in place. So one reader serves the arguments of annotations,
// constants, calls and configuration code in both languages.
import { breathe } from "../../base/pacing";
import { capture, includes, matches, replaced, WORD_BYTES, wordSet } from "../../base/text";
import { Byte } from "../bytes";
import { Token } from "../java/lexer";
import { Mark } from "../java/marks";
import { type KotlinLexer, kotlinLexer, next, templateEnd, wordAt } from "./lexer";

function blanks(count: number): string {
  return string.rep(" ", count);
}

function padded(text: string, length: number): string {
  return text + blanks(length - text.length);
}

/** `written` runs from the first of the dollars that start it. */
function maskedTemplate(written: string): string {
  const inner = capture(written, "^%$+{(.*)}$");
  const fillers = (count: number) => string.rep(Mark.filler, count);
  if (inner === "'$'" || inner === '"$"') return `${fillers(written.length - 1)}$`;
  const name = inner ?? replaced(written, "^%$+", "");
  if (!matches(name, `^[${WORD_BYTES}.]+$`)) return Mark.computed + fillers(written.length - 1);
  if (inner === undefined) return fillers(written.length - name.length - 1) + Mark.name + name;
  return fillers(written.length - name.length - 2) + Mark.dottedName + name + Mark.filler;
}

function maskedString(lexer: KotlinLexer): string {
  const { text, from, to } = lexer;
  const prefix = (capture(text, "^%$*", from) ?? "").length;
  const isRaw =
    to - from >= prefix + 6 &&
    string.sub(text, from + prefix, from + prefix + 2) === '"""' &&
    string.sub(text, to - 3, to - 1) === '"""';
  const [start, end, dollars] = [from + prefix + (isRaw ? 3 : 1), to - (isRaw ? 3 : 0), math.max(1, prefix)];
  const pieces = [blanks(prefix), isRaw ? `${Mark.raw}${Mark.raw}"` : '"'];
  const content = string.sub(text, start, end - 1);
  let at = 1;
  while (at <= content.length) {
    const run = (capture(content, "^%$*", at) ?? "").length;
    const [, nameEnd] = string.find(content, `^[%a_${string.char(128)}-${string.char(255)}][${WORD_BYTES}]*`, at + run);
    const hasBraces = run >= dollars && string.sub(content, at + run, at + run) === "{";
    const after = hasBraces
      ? math.min(templateEnd(lexer, start + at + run, isRaw, 0), end) - start + 1
      : run >= dollars && nameEnd !== undefined
        ? nameEnd + 1
        : undefined;
    const plain =
      after !== undefined
        ? string.rep("$", run - dollars)
        : (capture(content, isRaw ? "^[^$]+" : "^[^$\\]+", at) ??
          capture(content, run > 0 ? "^%$+" : "^..?", at) ??
          "");
    pieces.push(isRaw ? replaced(plain, "\\", Mark.backslash) : plain);
    at += plain.length;
    if (after === undefined) continue;
    pieces.push(maskedTemplate(string.sub(content, at, after - 1)));
    at = after;
  }
  return table.concat(pieces) + (isRaw ? `"${Mark.raw}${Mark.raw}` : "");
}

/** What stands in Java for the text that starts with the current token. It may be longer than the token. */
const REWRITES: [pattern: string, by: string][] = [
  ["^::class%.java%.name%f[^%w_]", ".class.getName()"],
  ["^::class%.qualifiedName", ".class.getName()"],
  ["^::class%.java%f[^%w_]", ".class"],
  ["^::class%f[^%w_]", ".class"],
  ["^%.Companion%f[.]", ""],
  ["^%?%f[.]", ""],
  ["^!!", ""],
];

/** `val a: B` as `B a`, and one with no plain type as `var a`. */
function maskedVariable({ text, from }: KotlinLexer): string {
  const [whole, name, typeName] = string.match(text, "^(va[lr] +([%w_]+) *: *([%w_.]+)%??)[%s=;,)]", from);
  return whole === undefined ? "var" : padded(`${typeName} ${name}`, whole.length);
}

function maskedToken(
  lexer: KotlinLexer,
  open: string[],
  isInAnnotation: boolean,
  previous: number,
): string | undefined {
  const { text, from, kind, symbol } = lexer;
  if (kind === Token.String) return maskedString(lexer);
  const word = wordAt(lexer);
  if (word === "val" || word === "var") return maskedVariable(lexer);
  if (word.startsWith("`")) return ` ${replaced(string.sub(word, 2, -2), `[^${WORD_BYTES}]`, "_")} `;
  if (word === "arrayOf" && capture(text, "^%(", lexer.to) !== undefined) {
    open.push("}");
    return "       {";
  }
  if (symbol === 0) return undefined;
  if (symbol === Byte.OpenParen || symbol === Byte.OpenBrace) open.push(symbol === Byte.OpenParen ? ")" : ";");
  else if (symbol === Byte.OpenBracket) open.push(isInAnnotation ? "}" : "]");
  else if (symbol === Byte.CloseParen || symbol === Byte.CloseBracket || symbol === Byte.CloseBrace)
    return open.pop() === "}" ? "}" : undefined;
  if (symbol === Byte.OpenBracket && isInAnnotation) return "{";
  if (symbol === Byte.Star && (previous === Byte.OpenParen || previous === Byte.Comma)) return " ";
  for (const [pattern, by] of REWRITES) {
    const written = capture(text, pattern, from);
    if (written !== undefined) return padded(by, written.length);
  }
  return undefined;
}

const GOES_ON = wordSet(". ? : { & | else");
const LEAVES_OPEN = wordSet("= + , ( { . - * / & | : ;");

export function asJavaCode(text: string): string {
  const lexer = kotlinLexer(text);
  const pieces: string[] = [];
  /** What each open bracket closes with. In a block that is `;`, which a line break stands for there. */
  const open: string[] = [];
  let [copiedTo, previous, annotationDepth] = [1, Byte.Semicolon as number, math.huge];
  const put = (from: number, by: string) => {
    pieces.push(string.sub(text, copiedTo, from - 1), by);
    copiedTo = from + by.length;
  };
  while (lexer.kind !== Token.End) {
    const { from, previousTo } = lexer;
    const isInBlock = (open[open.length - 1] ?? ";") === ";";
    const endsStatement =
      lexer.lineFrom > 1 &&
      isInBlock &&
      !LEAVES_OPEN.has(string.char(previous)) &&
      !GOES_ON.has(string.sub(text, from, lexer.to - 1));
    // Java's lexer knows no nested comments.
    if (previousTo >= copiedTo && (endsStatement || includes(string.sub(text, previousTo, from - 1), "/*")))
      put(previousTo, padded(endsStatement ? ";" : "", from - previousTo));
    if (lexer.symbol === Byte.At && capture(text, "^@[%w_.:]+%(", from) !== undefined)
      annotationDepth = math.min(annotationDepth, open.length);
    const depth = open.length;
    const masked = from < copiedTo ? undefined : maskedToken(lexer, open, depth > annotationDepth, previous);
    if (masked !== undefined) put(from, masked);
    if (open.length < depth && open.length <= annotationDepth) annotationDepth = math.huge;
    previous = lexer.symbol;
    next(lexer);
    breathe();
  }
  put(lexer.previousTo < copiedTo ? copiedTo : lexer.previousTo, "");
  return padded(table.concat(pieces), text.length);
}
