// What a mapper method's name says that it does.
import { capture, capturesIn, wordSet } from "../../base/text";
import type { JavaMethod } from "../../parser/java/facts";

export type Tag = "select" | "insert" | "update" | "delete";

const VERBS: [Tag, LuaSet<string>][] = [
  [
    "select",
    wordSet(
      "select find get query list load search fetch read count exists exist is has check sum total max min avg page",
    ),
  ],
  ["insert", wordSet("insert add create save")],
  ["update", wordSet("update modify edit change set reset mark")],
  ["delete", wordSet("delete remove del clear clean purge truncate")],
];

/** What a write may return. */
const OF_WRITES = wordSet("void Unit int Integer Int long Long boolean Boolean");

/** In lower case. */
export function wordsOf(name: string): string[] {
  return capturesIn(name, "()(%u*[%l%d]*)")
    .map((word) => string.lower(word.name))
    .filter((word) => word !== "");
}

export interface Wording {
  verb?: string;
  tag?: Tag;
  /** The other words before "By". */
  subject: string[];
  /** Those after it. */
  criteria?: string[];
}

export function wordingOf({ name }: { name: string }): Wording {
  const words = wordsOf(name);
  const by = words.indexOf("by");
  const head = by < 0 ? words : words.slice(0, by);
  const tagOf = (word: string) => VERBS.find(([, verbs]) => verbs.has(word))?.[0];
  // Later in a name, as in `tagList` or `userSet`, most verbs are nouns.
  const isFirst = (index: number) => index === (capture(head[0] ?? "", "^b[au][tl][ck]h?$") === undefined ? 0 : 1);
  const at = head.findIndex(
    (word, index) => tagOf(word) !== undefined && (isFirst(index) || tagOf(word) === word || word === "count"),
  );
  const subject = head.filter((_, index) => index !== at);
  return {
    verb: head[at],
    tag: at < 0 ? undefined : tagOf(head[at]),
    subject,
    criteria: by < 0 ? undefined : words.slice(by + 1),
  };
}

/** Several where neither its name nor what it returns tells. */
export function tagsFor(method: JavaMethod): Tag[] {
  const { tag } = wordingOf(method);
  if (tag !== undefined) return [tag];
  const returned = (method.awaited ?? method.returnType)?.name ?? "void";
  const isArray = (method.returnType?.dimensions ?? 0) > 0;
  if (!OF_WRITES.has(returned) || isArray || method.parameters.some(({ type }) => type.name === "ResultHandler"))
    return ["select"];
  return returned === "void" || returned === "Unit"
    ? ["insert", "update", "delete"]
    : ["insert", "update", "delete", "select"];
}
