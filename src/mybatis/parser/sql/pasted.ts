// The `${}`s that stand where a value does, so that a placeholder could take their place.
import { slice, type Span } from "../../base/span";
import { matches, wordSet } from "../../base/text";
import { tokensIn } from "../mapper/placeholders";
import { Kind, type Token } from "./tokens";

export interface Pasted extends Span {
  within: "string" | "comparison" | "list";
  /** The token that holds it. Absent where the grammar takes only a literal there, or an operator may follow. */
  operand?: Span;
}

const COMPARISONS = wordSet("= == <> != < > <= >= <=> like ilike between");
const BEFORE_OPERANDS = wordSet("( , || + and then else when");
const OF_ROWS = wordSet("select insert update delete replace merge with (");

function isInList(tokens: Token[], index: number): boolean {
  let at = index - 1;
  while (at > 1 && tokens[at].word === ",") at -= 2;
  return at > 0 && tokens[at].word === "(" && tokens[at - 1].word === "in" && matches(tokens[index + 1].word, "^[,)]$");
}

function positionOf(text: string, tokens: Token[], index: number): Pasted["within"] | undefined {
  const [token, before] = [tokens[index], tokens[index - 1].word];
  if (token.kind === Kind.String) return COMPARISONS.has(before) || !mayBeName(tokens, index) ? "string" : undefined;
  // A dot after it makes it a qualifier.
  if (tokens[index + 1].word === "." || tokens[index + 1].word === "(") return undefined;
  const written = slice(text, token);
  if (token.kind === Kind.Quoted) return COMPARISONS.has(before) && written.startsWith('"') ? "string" : undefined;
  if (!matches(written, "^%$%b{}$")) return undefined;
  return COMPARISONS.has(before) ? "comparison" : before === "in" || isInList(tokens, index) ? "list" : undefined;
}

/** MySQL takes a string for a label's alias. */
function mayBeName(tokens: Token[], index: number): boolean {
  return tokens[index - 1].word === "as" || tokens[index - 1].word === ")";
}

/** Other statements, such as DDL, take no placeholders. */
export function pastedValues(text: string, tokens: Token[]): Pasted[] {
  const all: Pasted[] = [];
  if (!OF_ROWS.has(tokens[0].word) && tokens[0].kind !== Kind.Hole) return all;
  for (const index of $range(1, tokens.length - 2)) {
    const token = tokens[index];
    if (token.kind !== Kind.Hole && token.kind !== Kind.String && token.kind !== Kind.Quoted) continue;
    const within = positionOf(text, tokens, index);
    if (within === undefined) continue;
    const before = tokens[index - 1].word;
    const operand = within !== "list" && (COMPARISONS.has(before) || BEFORE_OPERANDS.has(before)) ? token : undefined;
    for (const { from, to } of tokensIn(slice(text, token), token.from, "${")) all.push({ from, to, within, operand });
  }
  return all;
}
