// Java declarations as text for people.
import { lineAt, positionAt } from "../base/lines";
import { slice } from "../base/span";
import { capture, matches, replaced, trimmed } from "../base/text";
import type { Declaration, JavaMethod, TypeRef } from "../parser/java/facts";
import { isKotlin, type Source } from "../parser/source";

function oneLine(text: string): string {
  return trimmed(replaced(text, "%s+", " "));
}

export function writtenType(source: Source, type: TypeRef): string {
  return oneLine(slice(source.text, type)) + string.rep("[]", isKotlin(source) ? 0 : type.dimensions);
}

export function signatureOf(source: Source, method: JavaMethod): string {
  const written = method.parameters.filter((parameter) => parameter.written !== "");
  const parameters = written.map((parameter) => oneLine(slice(source.text, parameter)));
  if (isKotlin(source)) {
    const result = method.returnType === undefined ? "" : writtenType(source, method.awaited ?? method.returnType);
    return `fun ${method.name}(${parameters.join(", ")})${result === "" ? "" : `: ${result}`}`;
  }
  const returned = method.returnType === undefined ? "" : `${writtenType(source, method.returnType)} `;
  return `${returned}${method.name}(${parameters.join(", ")})`;
}

const LONGEST_COMMENT_LINES = 60;

function withoutCommentMarks(line: string): string {
  return trimmed(replaced(replaced(line, "%*+/%s*$", ""), "^%s*/?[/*]+", ""));
}

/** The comment above a declaration, else the one that ends its line. */
export function commentOf(source: Source, declaration: Declaration): string {
  const { line, column } = positionAt(source, declaration.from);
  const before = string.sub(lineAt(source, line), 1, column - 1);
  const inline = capture(before, "^%s*(/%*.*%*/)%s*$");
  if (inline !== undefined) return withoutCommentMarks(inline);
  const lines: string[] = [];
  const isBlock =
    matches(lineAt(source, math.max(line - 1, 1)), "^%s*[/*].*/%s*$") ||
    matches(lineAt(source, math.max(line - 1, 1)), "^[^/]*%*/%s*$");
  for (let above = line - 1; above >= 1 && trimmed(before) === "" && lines.length < LONGEST_COMMENT_LINES; above--) {
    const text = lineAt(source, above);
    if (!isBlock && !matches(text, "^%s*//")) break;
    lines.unshift(withoutCommentMarks(text));
    if (isBlock && matches(text, "^%s*/[*/]")) break;
  }
  if (lines.length > 0) return trimmed(lines.join("\n"));
  return withoutCommentMarks(capture(source.text, "^[ \t]*(/[/*][^\r\n]*)", declaration.to) ?? "");
}
