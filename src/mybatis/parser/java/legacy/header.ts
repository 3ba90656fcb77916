// Reads what comes before a file's types. Each reader starts on its keyword.
import { Byte } from "../../bytes";
import { skipGroup } from "./groups";
import { endDeclaration } from "./members";
import { accept, acceptWord, pace, type Parser } from "./state";
import { readName } from "./types";
import { advance, dottedNameEnd, seek, Token } from "../lexer";

/** Stops on the `*` of an import on demand. */
function readDottedName(parser: Parser): string | undefined {
  const lexer = parser.lexer;
  if (lexer.kind !== Token.Word) return undefined;
  // Imports hold much of a file's tokens, and nearly all can be taken whole.
  const to = dottedNameEnd(lexer);
  if (to > lexer.to && string.byte(lexer.text, to) === Byte.Semicolon) {
    const name = string.sub(lexer.text, lexer.from, to - 1);
    seek(lexer, to);
    return name;
  }
  const segments: string[] = [];
  do {
    pace(parser, lexer.from);
    const segment = readName(lexer);
    if (segment === undefined) return undefined;
    segments.push(segment);
  } while (accept(lexer, Byte.Dot) && lexer.symbol !== Byte.Star);
  return table.concat(segments, ".");
}

export function readPackage(parser: Parser): boolean {
  advance(parser.lexer);
  const name = readDottedName(parser);
  if (name === undefined || !endDeclaration(parser)) return false;
  parser.file.packageName = name;
  return true;
}

export function readImport(parser: Parser): boolean {
  const lexer = parser.lexer;
  advance(lexer);
  const isStatic = acceptWord(lexer, "static");
  const name = readDottedName(parser);
  if (name === "module" && lexer.kind === Token.Word) {
    return readDottedName(parser) !== undefined && endDeclaration(parser);
  }
  const isOnDemand = accept(lexer, Byte.Star);
  if (name === undefined || !endDeclaration(parser)) return false;
  parser.file.imports.push({ name, isStatic, isOnDemand });
  return true;
}

export function skipModule(parser: Parser): boolean {
  const lexer = parser.lexer;
  acceptWord(lexer, "open");
  if (!acceptWord(lexer, "module") || readDottedName(parser) === undefined) return false;
  if (lexer.symbol !== Byte.OpenBrace) return false;
  skipGroup(parser);
  return true;
}
