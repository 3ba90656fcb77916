import { type Name, trimmedName } from "../../base/text";
import { Byte } from "../bytes";

/** One segment of `user.roles[0].getName()`. */
export interface Step extends Name {
  /** How many `[…]` follow it. */
  indexes: number;
  isCall: boolean;
}

/** Each syntax has its own rules for the first step. A substitution is a `${}` in SQL. */
export type Syntax = "placeholder" | "ognl" | "substitution" | "keyProperty" | "property";

export interface Path {
  syntax: Syntax;
  steps: Step[];
  /** It stands before a single `=` in OGNL. */
  isAssigned?: boolean;
}

/** Reads a property path as MyBatis does: it splits at dots, and an index is never a variable. */
export function parsePropertyPath(path: Name, syntax: Syntax): Path {
  const text = path.name;
  const steps: Step[] = [];
  let start = 1;
  let nameEnd: number | undefined;
  let indexes = 0;
  let closer: Byte | undefined;
  for (const at of $range(1, text.length + 1)) {
    const byte = string.byte(text, at);
    if (byte === undefined || (byte === Byte.Dot && closer === undefined)) {
      const { name, from, to } = trimmedName(text, path.from, start, (nameEnd ?? at) - 1);
      steps.push({ name, from, to, indexes, isCall: false });
      [start, nameEnd, indexes] = [at + 1, undefined, 0];
    } else if (closer !== undefined) {
      if (byte === closer) closer = undefined;
    } else if (byte === Byte.OpenBracket) {
      [closer, nameEnd, indexes] = [Byte.CloseBracket, nameEnd ?? at, indexes + 1];
    } else if (byte === Byte.OpenBrace && string.byte(text, at - 1) === Byte.Dollar) {
      closer = Byte.CloseBrace;
    }
  }
  return { syntax, steps };
}
