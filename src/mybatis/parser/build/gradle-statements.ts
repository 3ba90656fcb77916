// Cuts a Gradle script, in Groovy or Kotlin, into statements. A script is a program, so this only serves common forms.
import { breathe } from "../../base/pacing";
import { includes } from "../../base/text";
import { Byte } from "../bytes";
import { advance, lexerAt, Token, tokenText } from "../java/lexer";

export interface Statement {
  /** Its tokens with no white space, and `@` for each string: `api(project(@))`. Two words keep a blank between. */
  shape: string;
  strings: string[];
  /** The header of the block that it stands in. */
  outer?: Statement;
  opensBlock: boolean;
}

/** Patterns run over a shape, so a longer one is cut. Its strings are all kept. */
const MOST_TOKENS = 200;
const DEEPEST = 20;

export function gradleStatements(text: string): Statement[] {
  const statements: Statement[] = [];
  const lexer = lexerAt(text, 1);
  const blocks: { header?: Statement; brackets: number }[] = [];
  let [tokens, strings, brackets, isContinued, followsWord] = [[] as string[], [] as string[], 0, false, false];
  const finish = (opensBlock: boolean) => {
    const outer = blocks[math.min(blocks.length, DEEPEST) - 1]?.header;
    const statement = { shape: table.concat(tokens), strings, outer, opensBlock };
    if (tokens.length > 0) statements.push(statement);
    [tokens, strings, followsWord] = [[], [], false];
    return statement;
  };
  while (lexer.kind !== Token.End) {
    breathe();
    const { symbol, kind } = lexer;
    const isOnNewLine = includes(string.sub(text, lexer.previousTo, lexer.from - 1), "\n");
    if (isOnNewLine && brackets <= 0 && !isContinued && symbol !== Byte.OpenBrace && symbol !== Byte.Dot) finish(false);
    isContinued = symbol === Byte.Comma || symbol === Byte.Equals;
    if (symbol === Byte.OpenBrace) {
      blocks.push({ header: finish(true), brackets });
      brackets = 0;
    } else if (symbol === Byte.CloseBrace || symbol === Byte.Semicolon) {
      finish(false);
      if (symbol === Byte.CloseBrace) brackets = blocks.pop()?.brackets ?? 0;
    } else {
      if (symbol === Byte.OpenParen || symbol === Byte.OpenBracket) brackets++;
      if (symbol === Byte.CloseParen || symbol === Byte.CloseBracket) brackets--;
      const isString = kind === Token.String || kind === Token.Character;
      if (isString) strings.push(string.sub(text, lexer.from + 1, lexer.to - 2));
      const blank = followsWord && kind === Token.Word ? " " : "";
      if (tokens.length < MOST_TOKENS) tokens.push(isString ? "@" : blank + string.sub(tokenText(lexer), 1, 80));
      followsWord = kind === Token.Word;
    }
    advance(lexer);
  }
  finish(false);
  return statements;
}
