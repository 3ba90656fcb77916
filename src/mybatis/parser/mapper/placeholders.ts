import type { Span } from "../../base/span";
import { includes, matches, type Name, splitNames, trimmedName, WORD_BYTES, wordSet } from "../../base/text";
import { Byte } from "../bytes";

/** A `#{…}` or `${…}`, spanning its opener and its closing brace. */
export interface Token extends Span {
  content: Name;
  /** When it is not, the content is the path that has been typed so far. */
  isClosed: boolean;
}

export interface Option {
  key: Name;
  value: Name;
}

export interface Placeholder {
  path: Name;
  options: Option[];
  /** Why MyBatis would refuse it. */
  fault?: Span & { reason: string };
}

export const JDBC_TYPES = wordSet(`ARRAY BIGINT BINARY BIT BLOB BOOLEAN CHAR CLOB CURSOR DATALINK DATE DATETIMEOFFSET
  DECIMAL DISTINCT DOUBLE FLOAT INTEGER JAVA_OBJECT LONGNVARCHAR LONGVARBINARY LONGVARCHAR NCHAR NCLOB NULL NUMERIC
  NVARCHAR OTHER REAL REF ROWID SMALLINT SQLXML STRUCT TIME TIMESTAMP TIMESTAMP_WITH_TIMEZONE TIME_WITH_TIMEZONE TINYINT
  UNDEFINED VARBINARY VARCHAR`);
export const MODES = wordSet("IN OUT INOUT");
export const OPTION_KEYS = wordSet("javaType jdbcType mode numericScale resultMap typeHandler jdbcTypeName property");

const TYPED_PATH = `^ *[${WORD_BYTES}.:%[%]]*`;
const TYPED_OPTION = `^, *%a*=?[${WORD_BYTES}.]*`;

/** The last byte of the path and the options that an open token has so far. */
function typedEnd(text: string, from: number): number {
  let last = from - 1;
  let [, next] = string.find(text, TYPED_PATH, from);
  while (next !== undefined) {
    last = next;
    [, next] = string.find(text, TYPED_OPTION, last + 1);
  }
  return last;
}

/** The offset of the `}` that closes a token, passing over each `${}` inside a `#{}`. */
function closerOf(text: string, from: number, opener: string): number | undefined {
  let isInSubstitution = false;
  let [at] = string.find(text, "[{}]", from);
  while (at !== undefined) {
    if (string.byte(text, at) === Byte.CloseBrace) {
      if (!isInSubstitution) return at;
      isInSubstitution = false;
    } else {
      const inner = string.sub(text, at - 1, at);
      // MyBatis would read on to a later brace, but the author has surely left this token open.
      if (inner === opener || inner === "#{") return undefined;
      isInSubstitution = inner === "${";
    }
    [at] = string.find(text, "[{}]", at + 1);
  }
  return undefined;
}

/** The tokens of one kind in `text`, which starts at `from` in its file. */
export function tokensIn(text: string, from: number, opener: "#{" | "${"): Token[] {
  const tokens: Token[] = [];
  let [at] = string.find(text, opener, 1, true);
  while (at !== undefined) {
    // The load pass eats the backslash of `\${`, so only `\#{` stays text.
    if (opener === "${" || at === 1 || string.byte(text, at - 1) !== Byte.Backslash) {
      const closer = closerOf(text, at + 2, opener);
      const last = closer === undefined ? typedEnd(text, at + 2) : closer - 1;
      tokens.push({
        from: from + at - 1,
        to: from + (closer ?? last),
        content: trimmedName(string.sub(text, at + 2, last), from + at + 1),
        isClosed: closer !== undefined,
      });
    }
    [at] = string.find(text, opener, at + 2, true);
  }
  return tokens;
}

/** A `${}` is gone before MyBatis reads the placeholder around it, so its punctuation separates nothing. */
function masked(text: string): string {
  if (!includes(text, "${")) return text;
  const [result] = string.gsub(text, "%${[^{}]*}", (substitution) => string.rep("_", substitution.length));
  return result;
}

function splitAt(part: Name, separator: string): LuaMultiReturn<[Name, Name | undefined]> {
  const [at] = string.find(masked(part.name), separator, 1, true);
  if (at === undefined) return $multi(part, undefined);
  const before = trimmedName(string.sub(part.name, 1, at - 1), part.from);
  return $multi(before, trimmedName(string.sub(part.name, at + 1), part.from + at));
}

/** Reads `path[:JDBCTYPE][, key=value]…`. */
export function parsePlaceholder(token: Token): Placeholder {
  const { name: content, from } = token.content;
  const parts = splitNames(masked(content), from, ",");
  for (const part of parts) part.name = string.sub(content, part.from - from + 1, part.to - from);
  const [path, jdbcType] = splitAt(parts[0], ":");
  const placeholder: Placeholder = { path, options: [] };
  const refuse = (span: Span, reason: string) => (placeholder.fault ??= { from: span.from, to: span.to, reason });

  if (!token.isClosed) refuse(token, 'the placeholder has no closing "}"');
  if (token.content.name === "") refuse(token, "the placeholder is empty");
  if (path.name.startsWith("(")) refuse(path, "a placeholder takes a property path, not an expression");
  if (jdbcType !== undefined) placeholder.options.push({ key: { ...jdbcType, name: "jdbcType" }, value: jdbcType });
  for (const index of $range(1, parts.length - 1)) {
    const [key, value] = splitAt(parts[index], "=");
    if (value !== undefined) placeholder.options.push({ key, value });
    else if (key.name !== "") placeholder.options.push({ key, value: { name: "", from: key.to, to: key.to } });
  }
  for (const { key, value } of placeholder.options) {
    if (value.name === "" && OPTION_KEYS.has(key.name) && key.name !== "jdbcTypeName") {
      refuse(key, `the option "${key.name}" has no value`);
    } else if (key.name === "numericScale" && !matches(value.name, "^[+-]?%d+$") && !includes(value.name, "${")) {
      refuse(value, "numericScale takes a whole number");
    }
  }
  return placeholder;
}
