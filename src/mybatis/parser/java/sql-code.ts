// The code of a method or a constant that may put SQL together: its strings, and what else it draws on.
import { breathe } from "../../base/pacing";
import type { Span } from "../../base/span";
import { afterLast, type Name, wordSet } from "../../base/text";
import { Byte } from "../bytes";
import type { JavaField, JavaMethod, TypeRef } from "./facts";
import { advance, lexerAt, Token, tokenText } from "./lexer";
import { type Part, readDottedName, readLiteral } from "./values";

export interface SqlCode {
  literals: Part[];
  /** Dotted names, of which some may be constants. */
  names: Name[];
  /** The offsets of the names of the methods that it calls. */
  calls: number[];
  /** It is one expression that joins its strings as they stand. */
  isPlain: boolean;
}

const TEXTS = wordSet("String CharSequence StringBuilder StringBuffer StringJoiner SQL AbstractSQL");

/** Where its code is, if it gives text or adds to a builder. */
export function sqlCodeSpan(member: JavaMethod | JavaField): Span | undefined {
  if (!("parameters" in member))
    return member.valueAt !== undefined && (member.type.name === "String" || member.type.name === "?")
      ? { from: member.valueAt, to: member.to }
      : undefined;
  const isText = (type: TypeRef | undefined) => TEXTS.has(afterLast(type?.name ?? "", "."));
  const buildsText =
    isText(member.returnType) ||
    member.returnType?.name === "?" ||
    member.parameters.some(({ type }) => isText(type) && type.name !== "String");
  return buildsText && member.bodyAt !== undefined ? { from: member.bodyAt + 1, to: member.to } : undefined;
}

export function readSqlCode(text: string, { from, to }: Span): SqlCode {
  const code: SqlCode = { literals: [], names: [], calls: [], isPlain: true };
  const lexer = lexerAt(text, from);
  let [depth, hasEnded] = [0, false];
  while (lexer.kind !== Token.End && lexer.from < to) {
    if (hasEnded && lexer.to < to) code.isPlain = false;
    if (lexer.kind === Token.String) {
      for (const part of readLiteral(lexer)) {
        if (part.kind === "name") code.names.push(part);
        else code.literals.push(part);
      }
      if (depth > 0) code.isPlain = false;
    } else if (lexer.kind === Token.Word) {
      const name = readDottedName(lexer);
      if (lexer.symbol === Byte.OpenParen) code.calls.push(name.to - afterLast(name.name, ".").length);
      else code.names.push(name);
    } else {
      const symbol = tokenText(lexer);
      // The other declarators of a field are not its code.
      if (symbol === "," && depth === 0 && string.byte(text, from - 1) !== Byte.OpenBrace) break;
      depth += symbol === "(" || symbol === "{" ? 1 : symbol === ")" || symbol === "}" ? -1 : 0;
      hasEnded = symbol === ";";
      if (symbol === "?" || symbol === "{") code.isPlain = false;
      advance(lexer);
    }
    breathe();
  }
  return code;
}
