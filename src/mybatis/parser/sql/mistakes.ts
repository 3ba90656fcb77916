// Why the parser stopped. A mistake is proved by the one small change that lets it read on, or by tokens that no dialect
// has side by side. A word that we do not know proves nothing by itself.
import { gather } from "../../base/lists";
import { slice, type Span } from "../../base/span";
import { nearestName } from "../../base/spelling";
import { briefly, capture, includes, matches, wordSet } from "../../base/text";
import { isName, type Stop } from "./cursor";
import { COMPARISONS, CONNECTIVES } from "./expressions";
import { Kind, type Token, WIDE_COMMA } from "./tokens";
import { COMMON_FUNCTIONS, COMMON_KEYWORDS, NOT_ALIASES, OF_OTHER_CONSTRUCTS, STRUCTURAL } from "./words";

export interface Mistake extends Span {
  message: string;
  /** The other token that it takes. */
  beside?: Span;
  /** Its `text` goes in place of the span, or between `beside` and the span. */
  cure?: { text: string; isBetween?: boolean };
  /** The text of a `{x}` or `#x#`. */
  stray?: string;
}

/** A mistake that it would be, if the tokens can be read with this change. */
export interface Repair {
  at: number;
  removed: number;
  added?: Token;
  mistake: Mistake;
}

export interface Stopped extends Stop {
  text: string;
  tokens: Token[];
}

function shown({ text }: Stopped, token: Token): string {
  if (token.kind === Kind.End) return "the end";
  if (token.word === ",") return "the comma";
  const written = briefly(slice(text, token));
  return STRUCTURAL.has(token.word)
    ? string.upper(token.word)
    : token.kind === Kind.Symbol
      ? `"${token.word}"`
      : written;
}

function made({ from }: Token, word: string): Token {
  return { kind: word === "" ? Kind.Quoted : matches(word, "^%a") ? Kind.Word : Kind.Symbol, word, from, to: from };
}

function mistakeAt({ from, to }: Span, message: string, more: Partial<Mistake> = {}): Mistake {
  return { from, to, message, ...more };
}

function isBare({ kind, word }: Token): boolean {
  return kind === Kind.Word && !STRUCTURAL.has(word);
}

/** A keyword in the letter case of the statement's first one. */
function cased({ text, tokens }: Stopped, word: string): string {
  return matches(slice(text, tokens[0]), "^%u") ? string.upper(word) : word;
}

function isQualifier({ tokens }: Stopped, { word }: Token): boolean {
  return tokens.some((each, index) => each.word === word && tokens[index + 1]?.word === ".");
}

/** Whether the statement shows that a token is no keyword of a construct that we do not know. */
function isExplained(stopped: Stopped, at: number): boolean {
  const { text, tokens } = stopped;
  const token = tokens[at];
  const [before, after] = [tokens[at - 1]?.word ?? "", tokens[at + 1]?.word ?? ""];
  if (
    !isBare(token) ||
    [".", "as"].includes(before) ||
    after === "." ||
    (COMPARISONS.has(after) && (after !== "in" || tokens[at + 2]?.word === "("))
  )
    return true;
  if (NOT_ALIASES.has(token.word) || OF_OTHER_CONSTRUCTS.has(token.word))
    return ["asc", "desc", "end"].includes(token.word);
  if (after === "(" && COMMON_FUNCTIONS.has(token.word)) return true;
  const written = slice(text, token);
  // Keywords are written in one letter case, and hardly ever hold an underscore.
  const isUnlikeKeywords = matches(written, "[^%a]") || written !== cased(stopped, token.word);
  return (
    isUnlikeKeywords ||
    token.word.length <= 2 ||
    tokens.some((each, index) => each.word === token.word && (index < at - 1 || index > at + 1))
  );
}

function removal(stopped: Stopped, at: number, message: string, beside: Token | undefined): Repair {
  return { at, removed: 1, mistake: mistakeAt(stopped.tokens[at], message, { beside, cure: { text: "" } }) };
}

function replacement(stopped: Stopped, at: number, word: string, message: string): Repair {
  const { tokens } = stopped;
  const mistake = mistakeAt(tokens[at], message, { beside: tokens[at - 1], cure: { text: cased(stopped, word) } });
  return { at, removed: 1, added: made(tokens[at], word), mistake };
}

function doubled(stopped: Stopped, isWanted: (token: Token) => boolean): Repair[] {
  const { tokens, text, at } = stopped;
  return gather([at, at + 1, at - 1, at - 2], (index) => {
    const [token, before] = [tokens[index], tokens[index - 1]] as (Token | undefined)[];
    if (token === undefined || before === undefined || token.kind === Kind.End || !isWanted(token)) return [];
    const isSame =
      string.lower(slice(text, token)) === string.lower(slice(text, before)) && !["(", ")"].includes(token.word);
    return isSame ? [removal(stopped, index, `${shown(stopped, token)} stands twice`, before)] : [];
  });
}

const JOINERS = wordSet(", and or");
const ENDINGS = wordSet("from where order group having union limit ) ; values set then else when on");

function dangling(stopped: Stopped): Repair[] {
  const { tokens, at } = stopped;
  const [before, token] = [tokens[at - 1] as Token | undefined, tokens[at]];
  if (before === undefined) return [];
  const repairs: Repair[] = [];
  const isEnding = ({ kind, word }: Token) => kind === Kind.End || ENDINGS.has(word);
  const between = (first: Token, second: Token) =>
    `nothing stands between ${shown(stopped, first)} and ${shown(stopped, second)}`;
  if (JOINERS.has(token.word) && (JOINERS.has(before.word) || STRUCTURAL.has(before.word) || before.word === "("))
    repairs.push(removal(stopped, at, between(before, token), before));
  else if (CONNECTIVES.has(token.word) && isEnding(tokens[at + 1]))
    repairs.push(removal(stopped, at, between(token, tokens[at + 1]), tokens[at + 1]));
  if (isEnding(token) && (JOINERS.has(before.word) || before.word === "where"))
    repairs.push(removal(stopped, at - 1, between(before, token), token));
  return repairs;
}

const KEYWORDS: string[] = [];
for (const [word] of string.gmatch(COMMON_KEYWORDS, "%S+")) KEYWORDS.push(word);

/** The parser may have taken the word for a name, and gone on a little. */
function misspelt(stopped: Stopped, isShort: boolean): Repair[] {
  const { tokens, at } = stopped;
  return gather([at, at - 1, at - 2, at - 3], (index) => {
    const token = tokens[index] as Token | undefined;
    if (token === undefined || !isBare(token) || token.word.length < 3 !== isShort || tokens[index - 1]?.word === ".")
      return [];
    const { word } = token;
    if (
      NOT_ALIASES.has(word) ||
      OF_OTHER_CONSTRUCTS.has(word) ||
      KEYWORDS.includes(word) ||
      isQualifier(stopped, token)
    )
      return [];
    return KEYWORDS.filter((keyword) => nearestName(word, [keyword], word.length > 6 ? 2 : 1) !== undefined).map(
      (keyword) =>
        replacement(
          stopped,
          index,
          keyword,
          `${shown(stopped, token)} is no keyword; did you mean ${string.upper(keyword)}?`,
        ),
    );
  });
}

function misplaced(stopped: Stopped): Repair[] {
  const { tokens, at, clause, expected } = stopped;
  const { word } = tokens[at];
  const instead = (meant: string, message: string) => [replacement(stopped, at, meant, message)];
  if (word === WIDE_COMMA) return instead(",", `${WIDE_COMMA} only looks like a comma`);
  if (word === "}") return [removal(stopped, at, 'this "}" has no "{"', tokens[at - 1])];
  if (expected !== "end") return [];
  if (word === "where" && clause === "where") return instead("and", "this query has a WHERE already; write AND");
  if (word === "," && clause === "where") return instead("and", "conditions are joined by AND or OR, not by a comma");
  return CONNECTIVES.has(word) && clause === "from"
    ? instead("where", `${string.upper(word)} follows a table; WHERE is missing`)
    : [];
}

const AFTER_NAMES = wordSet(", ) = from is desc asc where set < > <= >= != <>");

function reserved(stopped: Stopped): Repair[] {
  const { tokens, at, expected } = stopped;
  const [token, after] = [tokens[at], tokens[at + 1]?.word ?? ""];
  const mayBeName =
    token.word === "order" || token.word === "group"
      ? after !== "by"
      : AFTER_NAMES.has(after) && !CONNECTIVES.has(token.word);
  if (token.kind !== Kind.Word || !mayBeName || (expected !== "name" && expected !== "value")) return [];
  const mistake = mistakeAt(token, `${shown(stopped, token)} is a keyword, so as a name it needs quotes`);
  return [{ at, removed: 1, added: made(token, ""), mistake }];
}

/** Whether a condition with a comparison of its own starts here. */
function startsCondition({ tokens }: Stopped, at: number): boolean {
  if (
    ["(", "not", "exists"].includes(tokens[at].word) ||
    (includes(tokens[at].word, "_") && tokens[at + 1]?.word === "(")
  )
    return true;
  for (let [index, depth] = [at, 0]; depth >= 0 && index < tokens.length; index++) {
    const { word } = tokens[index];
    if (depth === 0 && (COMPARISONS.has(word) || CONNECTIVES.has(word) || (ENDINGS.has(word) && word !== ")")))
      return COMPARISONS.has(word);
    depth += word === "(" ? 1 : word === ")" ? -1 : 0;
  }
  return false;
}

/** What may be missing in each clause, the likeliest first. */
const MISSING: Record<Stop["clause"], string[]> = {
  select: [",", "from", "."],
  from: ["where", "on", "order", ",", "join", "set"],
  on: ["and", ".", "=", "order", "join"],
  where: ["and", ".", "=", "order", "when", "then"],
  set: [",", ".", "where", "order"],
  columns: [","],
  list: [",", "select", "."],
  order: [",", ".", "order"],
  other: ["values", "select"],
};

/** The parser may have taken the first word after the gap for an alias. */
function fits(stopped: Stopped, at: number, word: string): boolean {
  const { tokens, text, alias, clause, isCompared, expected } = stopped;
  const [before, after] = [tokens[at - 1], tokens[at]];
  if (word === "order") return after.word === "by";
  if (word === "union") return after.word === "all" && tokens[at + 1].word === "select";
  if (word === "from" && after === alias && isBare(tokens[at + 1]) && isQualifier(stopped, tokens[at + 1])) return true;
  if (word === ".")
    return isBare(before) && isName(after) && isQualifier(stopped, before) && tokens[at - 2]?.word !== ".";
  if (word === expected)
    return at === stopped.at ? isExplained(stopped, at) || expected !== "values" : isExplained(stopped, at);
  const startsLine = includes(slice(text, { from: before.to, to: after.from }), "\n");
  const isListed =
    word === "," && (clause === "columns" || (clause === "select" && (startsLine || tokens[at - 2]?.word === "as")));
  const isCall = tokens[at + 1]?.word === "(" && clause !== "from" && (word === "," || word === "and");
  if (!isListed && ((before === alias && !isExplained(stopped, at - 1)) || !(isCall || isExplained(stopped, at))))
    return false;
  if (word === "and") return isCompared && startsCondition(stopped, at);
  if (word === "=")
    return (
      !isCompared &&
      isName(before) &&
      (isExplained(stopped, at - 1) ||
        after.kind === Kind.Number ||
        after.kind === Kind.Value ||
        COMMON_FUNCTIONS.has(after.word) ||
        tokens[at + 1]?.word === "select")
    );
  if (word === "where" || word === "on") return startsCondition(stopped, at);
  return clause === "select" || !isBare(before) || isListed || isExplained(stopped, at - 1);
}

function insertion(stopped: Stopped, at: number, word: string): Repair {
  const { tokens, clause } = stopped;
  const isLastAssignment =
    clause === "set" && word === "," && !tokens.slice(at).some((each) => each.word === "where" || each.word === ",");
  const isGuess = isLastAssignment && !tokens.some((each) => each.word === "duplicate" || each.word === "conflict");
  const names: Record<string, string | undefined> = {
    ",": isGuess ? "a comma or WHERE" : "a comma",
    ".": "a dot",
    "=": "a comparison",
    and: "AND or OR",
    order: "ORDER or GROUP",
  };
  const name = names[word] ?? (matches(word, "^%a") ? string.upper(word) : `"${word}"`);
  const cure =
    isGuess || word === "=" || word === "order" ? undefined : { text: cased(stopped, word), isBetween: true };
  const place = tokens[at].kind === Kind.End ? tokens[at - 1] : tokens[at];
  const message = `${name} is missing before ${shown(stopped, tokens[at])}`;
  const isAtEnd = place !== tokens[at];
  return {
    at,
    removed: 0,
    added: made(tokens[at], word),
    mistake: mistakeAt(place, message, { beside: tokens[at - 1], cure: isAtEnd ? undefined : cure }),
  };
}

function missing(stopped: Stopped): Repair[] {
  const { at, alias, tokens, expected, clause } = stopped;
  const words = (["value", "name", "end", "statement"].includes(expected) ? [] : [expected]).concat(MISSING[clause]);
  if (expected === "end") words.push("union");
  if (expected === "end" && clause === "where") words.push("end");
  const places = (alias !== undefined && alias === tokens[at - 1] ? [at - 1, at] : [at]).filter((index) => index > 0);
  return gather(words, (word) =>
    gather(places, (index) => (fits(stopped, index, word) ? [insertion(stopped, index, word)] : [])),
  );
}

/** The statement's tag tells its first word. */
function missingVerb(stopped: Stopped, verb: string): Repair[] {
  const { tokens, at } = stopped;
  const sign = verb === "insert" ? "into" : verb === "update" ? "set" : "from";
  const isPlain =
    at === 0 &&
    tokens.some(({ word }) => word === sign) &&
    (isExplained(stopped, 0) || tokens[1]?.word === "," || tokens[1]?.word === sign);
  const mistake = mistakeAt(tokens[at], `${string.upper(verb)} is missing before ${shown(stopped, tokens[at])}`, {
    cure: { text: verb, isBetween: true },
  });
  return isPlain ? [{ at, removed: 0, added: made(tokens[at], verb), mistake }] : [];
}

/** In the order in which to try them. */
export function repairsOf(stopped: Stopped, verb: string): Repair[] {
  const { tokens, at, text, expected } = stopped;
  const token = tokens[at];
  if (expected === "statement")
    return misspelt(stopped, false).concat(missingVerb(stopped, verb), missingVerb(stopped, "update"));
  if (token.kind === Kind.Stray && expected === "value") {
    const meant = `#{${capture(slice(text, token), "^.%s*(.-)%s*.$") ?? ""}}`;
    const mistake = mistakeAt(
      token,
      `MyBatis binds ${meant}, and sends ${slice(text, token)} to the database as it is`,
      { cure: { text: meant }, stray: slice(text, token) },
    );
    return [{ at, removed: 1, added: { ...token, kind: Kind.Value }, mistake }];
  }
  return doubled(stopped, (each) => each.word !== "" && (!isBare(each) || KEYWORDS.includes(each.word))).concat(
    dangling(stopped),
    misspelt(stopped, false),
    misplaced(stopped),
    reserved(stopped),
    doubled(stopped, (each) => isName(each)),
    missing(stopped),
    misspelt(stopped, true),
    doubled(stopped, (each) => each.word === ""),
  );
}

const PLAIN_SYMBOLS = wordSet(", ( ) ; . = < > <= >= <> !=");
const ARITHMETIC = wordSet("+ - * / % || &&");
const NEVER_AT_THE_END = wordSet("where and or from = < > <= >= <> != , . ( then when like between");

/** Where no one change mends it. */
export function evidentMistake(stopped: Stopped): Mistake | undefined {
  const { tokens, at, expected } = stopped;
  const [before, token] = [tokens[at - 1] as Token | undefined, tokens[at]];
  if (before === undefined || expected === "statement") return undefined;
  const isLiteral = ({ kind }: Token) => kind === Kind.Number || kind === Kind.Value || kind === Kind.String;
  const isPlain = (each: Token) =>
    each.kind === Kind.End || PLAIN_SYMBOLS.has(each.word) || STRUCTURAL.has(each.word) || isLiteral(each);
  const isAfterPlain =
    isPlain(before) ||
    expected === "=" ||
    ARITHMETIC.has(before.word) ||
    KEYWORDS.includes(before.word) ||
    (before.kind !== Kind.Symbol && isExplained(stopped, at - 1));
  if (
    !(
      isPlain(token) ||
      token.word === "limit" ||
      ((expected === "name" || expected === "value") && (KEYWORDS.includes(token.word) || ARITHMETIC.has(token.word)))
    ) ||
    !isAfterPlain
  )
    return undefined;
  if (expected === "value" || expected === "name")
    return mistakeAt(
      before,
      `a ${expected} is missing between ${shown(stopped, before)} and ${shown(stopped, token)}`,
      { beside: token },
    );
  const place = token.kind === Kind.End ? before : token;
  if (expected !== "end" || token.kind === Kind.End) {
    const name = matches(expected, "^%a") ? string.upper(expected) : `"${expected}"`;
    return mistakeAt(place, `${name} is missing before ${shown(stopped, token)}`, { beside: before });
  }
  // SQL Server needs nothing between two statements, and a second may start with a bracket.
  const isWrong =
    NEVER_AT_THE_END.has(token.word) ||
    isLiteral(token) ||
    (tokens[at + 1]?.word === "by" && STRUCTURAL.has(token.word));
  const isOther = token.word === "(" && (tokens[at + 1]?.word === "select" || isBare(before));
  return isWrong && !isOther
    ? mistakeAt(token, `${shown(stopped, token)} cannot follow ${shown(stopped, before)} here`, { beside: before })
    : undefined;
}
