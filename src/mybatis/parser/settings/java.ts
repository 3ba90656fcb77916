import { beforeLast, includes } from "../../base/text";
import { Byte } from "../bytes";
import type { Lexer } from "../java/lexer";
import { advance, lexerAt, Token, tokenText } from "../java/lexer";
import { classLiteralOf, literalOf, readConcatenation, type Value } from "../java/values";
import { emptySettings, type Settings } from "./settings";

/** Moves from the `new` of `new Class<?>[] { … }` to the first item. */
function enterArray(lexer: Lexer): void {
  while (lexer.kind !== Token.End && lexer.symbol !== Byte.OpenParen && lexer.symbol !== Byte.Semicolon) {
    const isOpener = lexer.symbol === Byte.OpenBrace;
    advance(lexer);
    if (isOpener) return;
  }
}

function readArguments(lexer: Lexer): Value[] {
  const values: Value[] = [];
  do {
    advance(lexer);
    if (lexer.kind === Token.Word && tokenText(lexer) === "new") enterArray(lexer);
    values.push(readConcatenation(lexer));
  } while (lexer.symbol === Byte.Comma);
  return values;
}

function applyCall(settings: Settings, method: string, values: Value[]): void {
  if (method === "setTypeAliasesPackage" || method === "registerAliases") {
    settings.aliasPackages.push(values[0]);
    return;
  }
  const alias = method === "registerAlias" ? literalOf(values[0])?.name : undefined;
  for (const value of values) {
    const className = classLiteralOf(value)?.name;
    if (className === undefined) continue;
    if (method === "setTypeAliasesSuperType") settings.aliasSuperType = beforeLast(className, ".");
    else settings.aliases.push({ alias, className });
  }
}

const METHODS = [
  "setTypeAliasesPackage",
  "setTypeAliasesSuperType",
  "setTypeAliases",
  "registerAlias",
  "registerAliases",
];

/** The aliases that Java code registers. Their classes keep the `.class`, as they are read by Java's rules. */
export function javaSettings(text: string): Settings | undefined {
  if (!includes(text, "Alias") || (!includes(text, "setTypeAliases") && !includes(text, "registerAlias")))
    return undefined;
  const settings = emptySettings();
  const lexer = lexerAt(text, 1);
  while (lexer.kind !== Token.End) {
    const word = lexer.kind === Token.Word ? tokenText(lexer) : "";
    advance(lexer);
    if (lexer.symbol === Byte.OpenParen && METHODS.includes(word)) applyCall(settings, word, readArguments(lexer));
  }
  return settings;
}
