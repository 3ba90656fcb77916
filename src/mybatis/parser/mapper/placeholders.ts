import type { Span } from "../../base/span";
import { includes, matches, type Name, offsetOf, trimmedName, WORD_BYTES, wordSet } from "../../base/text";
import { Byte, byteClass, nextOfClass } from "../bytes";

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

const IS_BRACE = byteClass("[{}]");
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
  for (let at = nextOfClass(text, from, IS_BRACE); at <= text.length; at = nextOfClass(text, at + 1, IS_BRACE)) {
    if (string.byte(text, at) === Byte.CloseBrace) {
      if (!isInSubstitution) return at;
      isInSubstitution = false;
    } else {
      const inner = string.sub(text, at - 1, at);
      // MyBatis would read on to a later brace, but the author has surely left this token open.
      if (inner === opener || inner === "#{") return undefined;
      isInSubstitution = inner === "${";
    }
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
        content: trimmedName(text, from, at + 2, last),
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

function refuse(placeholder: Placeholder, { from, to }: Span, reason: string): void {
  placeholder.fault ??= { from, to, reason };
}

function addOption(placeholder: Placeholder, key: Name, value: Name): void {
  placeholder.options.push({ key, value });
  if (value.name === "" && OPTION_KEYS.has(key.name) && key.name !== "jdbcTypeName") {
    refuse(placeholder, key, `the option "${key.name}" has no value`);
  } else if (key.name === "numericScale" && !matches(value.name, "^[+-]?%d+$") && !includes(value.name, "${")) {
    refuse(placeholder, value, "numericScale takes a whole number");
  }
}

/** Reads `path[:JDBCTYPE][, key=value]…`. */
export function parsePlaceholder(token: Token): Placeholder {
  const { name: content, from } = token.content;
  const plain = masked(content);
  let commaAt = offsetOf(plain, ",", 1);
  const colonAt = math.min(offsetOf(plain, ":", 1), commaAt);
  const path = trimmedName(content, from, 1, colonAt - 1);
  const placeholder: Placeholder = { path, options: [] };

  if (!token.isClosed) refuse(placeholder, token, 'the placeholder has no closing "}"');
  if (content === "") refuse(placeholder, token, "the placeholder is empty");
  if (path.name.startsWith("(")) refuse(placeholder, path, "a placeholder takes a property path, not an expression");
  if (colonAt < commaAt) {
    const type = trimmedName(content, from, colonAt + 1, commaAt - 1);
    addOption(placeholder, { name: "jdbcType", from: type.from, to: type.to }, type);
  }
  let equalsAt = 0;
  while (commaAt <= plain.length) {
    const start = commaAt + 1;
    commaAt = offsetOf(plain, ",", start);
    if (equalsAt < start) equalsAt = offsetOf(plain, "=", start);
    const key = trimmedName(content, from, start, math.min(equalsAt, commaAt) - 1);
    if (equalsAt < commaAt) addOption(placeholder, key, trimmedName(content, from, equalsAt + 1, commaAt - 1));
    else if (key.name !== "") addOption(placeholder, key, { name: "", from: key.to, to: key.to });
  }
  return placeholder;
}
