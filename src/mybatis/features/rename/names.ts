// Which new names are allowed.
import { gather, listOf } from "../../base/lists";
import { matches, WORD_BYTES, wordSet } from "../../base/text";
import { isOgnlKeyword } from "../../parser/ognl/tokens";
import type { Plan } from "./plan";

const JAVA_KEYWORDS = wordSet(`_ abstract assert boolean break byte case catch char class const continue default do
  double else enum extends false final finally float for goto if implements import instanceof int interface long native
  new null package private protected public return short static strictfp super switch synchronized this throw throws
  transient true try void volatile while`);

const IDENTIFIER = `^[${WORD_BYTES}$]+$`;

/** `id` is that of a declaration, `key` the name of an include's property, and `value` one that OGNL reads. */
export type NameKind = "id" | "key" | "value" | "java";

function whyNot(name: string, kind: NameKind): string | undefined {
  if (kind === "id") return matches(name, `^[${WORD_BYTES}$-]+$`) ? undefined : "an id holds letters, digits, _ and -";
  if (kind === "key") return matches(name, `^[${WORD_BYTES}.-]+$`) ? undefined : "it holds letters, digits, _, . and -";
  if (!matches(name, IDENTIFIER) || matches(name, "^%d")) return "it is no identifier";
  if (kind === "java") return JAVA_KEYWORDS.has(name) ? "it is a keyword of Java" : undefined;
  if (isOgnlKeyword(name)) return "it is a keyword of OGNL";
  return name === "_parameter" || name === "_databaseId" ? "MyBatis sets it" : undefined;
}

export function checkName(plan: Plan, ...kinds: NameKind[]): void {
  for (const why of gather(kinds, (kind) => listOf(whyNot(plan.newName, kind))))
    plan.obstacles.push(`"${plan.newName}" is a bad name: ${why}`);
}
