// The columns that code names to the wrappers of MyBatis-Plus: by a string, or by a getter.
import { breathe } from "../../base/pacing";
import { matches, type Name, wordSet } from "../../base/text";
import { advance, lexerAt, Token, tokenText } from "./lexer";

export interface WrapperArgument extends Name {
  /** As written. */
  entity: string;
  /** Set where `name` is a getter. It then spans the whole reference. */
  isGetter?: boolean;
}

interface Piece extends Name {
  kind: Token;
}

/** What an expression gives, where that is a wrapper. Its entity may not be written. */
interface Wrapper {
  entity?: string;
}

interface Call {
  /** What it is called on, and what it gives. */
  receiver?: Wrapper;
  result?: Wrapper;
  method: string;
  /** The indexes at which its arguments start. */
  starts: number[];
}

/** How many values follow the column. A condition may stand before it. */
const VALUE_COUNTS: Record<string, number | undefined> = { isNull: 0, isNotNull: 0, between: 2, notBetween: 2 };
for (const name of wordSet(`eq ne gt ge lt le like notLike likeLeft likeRight notLikeLeft notLikeRight set in notIn inSql
  notInSql setIncrBy setDecrBy`))
  VALUE_COUNTS[name] = 1;
const OF_COLUMNS = wordSet("select groupBy orderByAsc orderByDesc orderBy");
const NESTING = wordSet("and or not nested func");
const KEEPING = wordSet("lambda last apply having exists notExists setSql setEntity comment first allEq eqSql");
const FACTORIES = wordSet("query update lambdaQuery lambdaUpdate");

function piecesOf(text: string): Piece[] {
  const pieces: Piece[] = [];
  const lexer = lexerAt(text, 1);
  while (lexer.kind !== Token.End) {
    pieces.push({ name: tokenText(lexer), kind: lexer.kind, from: lexer.from, to: lexer.to });
    advance(lexer);
    breathe();
  }
  return pieces;
}

function isWrapperType(name: string): boolean {
  return matches(name, "^%a*Query%a*Wrapper%a?$") || matches(name, "^%a*Update%a*Wrapper%a?$");
}

function argumentsOf(pieces: Piece[], { receiver, method, starts }: Call, close: number): WrapperArgument[] {
  const values = VALUE_COUNTS[method];
  const lengthOf = (index: number) => (starts[index + 1] ?? close + 1) - 1 - starts[index];
  const isGetter = (index: number) =>
    lengthOf(index) === 4 && pieces[starts[index] + 1].name === ":" && pieces[starts[index] + 2].name === ":";
  const isString = (index: number) => lengthOf(index) === 1 && pieces[starts[index]].kind === Token.String;
  // IN takes any number of values, so there a variable may be the column.
  const hasCondition = starts.length === (values ?? 0) + 2 && (!matches(method, "[iI]n$") || lengthOf(0) > 1);
  const first = hasCondition && !isString(0) && !isGetter(0) ? 1 : 0;
  const found: WrapperArgument[] = [];
  starts.forEach((start, index) => {
    if (receiver === undefined || !(OF_COLUMNS.has(method) || (values !== undefined && index === first))) return;
    const { name, from, to } = pieces[start];
    if (isGetter(index)) found.push({ ...pieces[start + 3], from, entity: name, isGetter: true });
    else if (isString(index) && receiver.entity !== undefined)
      found.push({ name: string.sub(name, 2, -2), from: from + 1, to: to - 1, entity: receiver.entity });
  });
  return found;
}

/** `own` is the entity of the service class that the code is in. */
export function wrapperArguments(text: string, own: string | undefined): WrapperArgument[] {
  const pieces = piecesOf(text);
  const nameAt = (index: number) => pieces[index]?.name ?? "";
  const [found, calls, variables]: [WrapperArgument[], Call[], LuaMap<string, Wrapper | undefined>] = [
    [],
    [],
    new LuaMap(),
  ];
  let last: Wrapper | undefined;

  /** The call whose bracket is at `at`. */
  function opened(at: number): Call {
    const typeArguments = nameAt(at - 1) !== ">" ? 0 : nameAt(at - 2) === "<" ? 2 : 3;
    const named = at - 1 - typeArguments;
    const [method, isMember] = [nameAt(named), nameAt(named - 1) === "." || nameAt(named - 1) === ">"];
    const call: Call = { method, starts: nameAt(at + 1) === ")" ? [] : [at + 1] };
    const isOnThis = !isMember || ["this", "super"].includes(nameAt(named - 2));
    if (isWrapperType(method)) call.result = { entity: typeArguments === 3 ? nameAt(at - 2) : undefined };
    else if (FACTORIES.has(method) && nameAt(named - 1) === ">" && nameAt(named - 5) === "Wrappers")
      call.result = { entity: nameAt(named - 2) };
    else if (
      FACTORIES.has(method) &&
      (method.startsWith("lambda") || (isOnThis && nameAt(at + 1) === ")" && own !== undefined))
    )
      call.result = { entity: method.startsWith("lambda") ? undefined : own };
    else if (isMember) {
      const isKept =
        VALUE_COUNTS[method] !== undefined ||
        [OF_COLUMNS, NESTING, KEEPING].some((set) => set.has(method)) ||
        method.endsWith("IfPresent");
      [call.receiver, call.result] = [last, isKept ? last : undefined];
    }
    // As in `var w = …`, and in Kotlin.
    const start = nameAt(named - 1) === "new" ? named - 1 : named;
    if (isWrapperType(method) && nameAt(start - 1) === "=" && call.result?.entity !== undefined)
      variables.set(nameAt(start - 2), call.result);
    return call;
  }

  function readWord(at: number): void {
    const [name, before, after] = [nameAt(at), nameAt(at - 1), nameAt(at + 1)];
    const around = calls[calls.length - 1] as Call | undefined;
    if (after === "-" && nameAt(at + 2) === ">")
      variables.set(name, around && NESTING.has(around.method) ? around.receiver : undefined);
    else if (
      ["=", ",", ")", ";", ":"].includes(after) &&
      (before === ">" || (pieces[at - 1]?.kind === Token.Word && before !== "return"))
    ) {
      const isWrapper = before === ">" && nameAt(at - 3) === "<" && isWrapperType(nameAt(at - 4));
      variables.set(name, isWrapper ? { entity: nameAt(at - 2) } : undefined);
    }
    if (before !== ".") last = variables.get(name);
    else if (after !== "(") last = undefined;
  }

  pieces.forEach(({ name, kind }, at) => {
    breathe();
    if (kind === Token.Word) readWord(at);
    else if (name === "(" || name === "{") calls.push(name === "(" ? opened(at) : { method: "", starts: [] });
    else if (name === ",") calls[calls.length - 1]?.starts.push(at + 1);
    else if (name === ")" || name === "}") {
      const call = calls.pop();
      if (call?.receiver !== undefined) found.push(...argumentsOf(pieces, call, at));
      last = call?.result;
    } else if (name !== ".") last = undefined;
  });
  return found;
}
