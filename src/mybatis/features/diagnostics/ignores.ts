// The comments `mybatis-ignore CODE…` and `mybatis-ignore-file CODE…`.
import { indentationAt, lineAt, offsetAt, positionAt } from "../../base/lines";
import { breathe } from "../../base/pacing";
import { contains } from "../../base/span";
import { capture, includes, matches } from "../../base/text";
import { advance, lexerAt, Token } from "../../parser/java/lexer";
import { codeOf, type Source } from "../../parser/source";
import { insertion } from "../../parser/strict/fault";
import { elementAt } from "../../parser/xml/elements";
import { parseXml } from "../../parser/xml/legacy";
import { type Fix, fixOf } from "../changes";
import type { Problem } from "./problem";

const WORD = "mybatis-ignore";
const WHOLE_FILE = 0;

function isXml({ path }: Source): boolean {
  return string.lower(path).endsWith(".xml");
}

/** Each line and code that is silenced, as "LINE CODE". */
function silencedIn(source: Source): LuaSet<string> {
  const { text } = source;
  const silenced = new LuaSet<string>();
  const opener = isXml(source) ? "<!%-%-%s*$" : source.java === undefined ? "#[ \t]*$" : "[/<!][/*-]+%s*$";
  let [at] = string.find(text, WORD, 1, true);
  for (; at !== undefined; [at] = string.find(text, WORD, at + 1, true)) {
    breathe();
    const [suffix, codes] = string.match(text, "^(%S*)([%l%s,-]*)", at + WORD.length);
    if (!matches(string.sub(text, math.max(1, at - 80), at - 1), opener) || (suffix !== "" && suffix !== "-file"))
      continue;
    const closerAt = isXml(source) ? string.find(text, "-->", at, true)[0] : undefined;
    let line = positionAt(source, closerAt ?? at).line + 1;
    // Several such comments may stand above one line.
    while (suffix === "" && matches(lineAt(source, line), "^%s*[/<!#*-]+%s*mybatis%-ignore")) line++;
    for (const [code] of string.gmatch(isXml(source) ? codes : (capture(codes, "^[^\n]*") ?? ""), "%l[%l-]*%l"))
      silenced.add(`${suffix === "" ? line : WHOLE_FILE} ${code}`);
  }
  return silenced;
}

/** Gives the start of the tag, CDATA section or text block around an offset. No comment can stand inside those. */
function enclosures(source: Source): (offset: number) => number | undefined {
  const { text } = source;
  if (isXml(source)) {
    const root = source.mappers.length > 0 ? source.mappers[0].root : parseXml(text).root;
    return (offset) => {
      const element = root && elementAt(root, offset);
      if (element === undefined || (offset > element.from && offset < element.contentAt)) return element?.from;
      return element.texts.find(({ from, to, isCdata }) => isCdata && from <= offset && offset <= to)?.from;
    };
  }
  if (source.java === undefined)
    return (offset) =>
      matches(string.sub(text, math.max(1, offset - 3), offset - 1), "\\\r?\n$") ? offset - 2 : undefined;
  const blocks: { from: number; to: number }[] = [];
  const lexer = lexerAt(codeOf(source), includes(text, '"""') ? 1 : text.length + 1);
  while (lexer.kind !== Token.End) {
    breathe();
    if (lexer.kind === Token.String) blocks.push({ from: lexer.from + 1, to: lexer.to });
    advance(lexer);
  }
  return (offset) => blocks.find((block) => contains(block, offset))?.from;
}

/** The nearest line, from that of `offset` up, above which a comment may stand. */
function commentLine(source: Source, enclosureOf: ReturnType<typeof enclosures>, offset: number): number {
  let { line } = positionAt(source, offset);
  for (;;) {
    const start = enclosureOf(offsetAt(source, { line, column: 1 }));
    const above = start === undefined ? line : positionAt(source, start).line;
    if (above >= line) return line;
    line = above;
  }
}

export function withoutIgnored(source: Source, problems: Problem[]): Problem[] {
  if (problems.length === 0 || !includes(source.text, WORD)) return problems;
  const [silenced, enclosureOf] = [silencedIn(source), enclosures(source)];
  return problems.filter(({ from, code }) => {
    breathe();
    const lines = [WHOLE_FILE, positionAt(source, from).line, commentLine(source, enclosureOf, from)];
    return !lines.some((line) => silenced.has(`${line} ${code}`));
  });
}

export function ignoringFixes(source: Source, { from, code }: Problem): Fix[] {
  const line = commentLine(source, enclosures(source), from);
  const [text, at] = [lineAt(source, line), offsetAt(source, { line, column: 1 })];
  // Nothing may stand before an XML declaration, and in YAML's running text a comment would be text.
  const isYamlText = matches(source.path, "%.ya?ml$") && !matches(text, "^%s*[%w_.-]+:%s") && !matches(text, "^%s*%- ");
  if (text.startsWith("<?xml") || isYamlText) return [];
  const comment = isXml(source)
    ? `<!-- ${WORD} ${code} -->`
    : `${source.java === undefined ? "#" : "//"} ${WORD} ${code}`;
  return [fixOf(source, insertion(at, `${indentationAt(source, at)}${comment}\n`, `Ignore ${code} on this line`))];
}
