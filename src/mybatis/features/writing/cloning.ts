// Copies an item of an SQL list for another property, with the `<if>` around it.
import { gather, listOf } from "../../base/lists";
import { slice, type Span } from "../../base/span";
import { capture, capturesIn, includes, matches, replaced, trimmed, WORD_BYTES } from "../../base/text";
import { attributeOf } from "../../parser/xml/elements";
import type { Attribute, Element } from "../../parser/xml/facts";
import { editInSource, type Script } from "../../resolver/sql/pieces";
import type { Rendering } from "../../resolver/sql/rendering";
import { placeOf } from "../../resolver/sql/stretches";
import type { Branch } from "../../resolver/sql/template";
import type { Change } from "../changes";
import { besides } from "./layout";

/** An item as its script has it. */
export interface Item extends Span {
  script: Script;
  text: string;
  /** An `<if>` that holds it alone. */
  guard?: { element: Element; test: Attribute; hasComma: boolean };
  /** The branch around it and its guard. */
  branch?: Branch;
}

/** Undefined where tags part it. */
export function itemAt(rendering: Rendering, span: Span): Item | undefined {
  const first = placeOf(rendering, { from: span.from, to: span.from + 1 });
  const last = placeOf(rendering, { from: span.to - 1, to: span.to });
  if (first === undefined || last?.piece.script !== first.piece.script || last.branch !== first.branch)
    return undefined;
  const [{ script }, { branch }, { to }] = [first.piece, first, last];
  // An include may fill in a qualifier, or nothing.
  const from =
    first.from -
    (capture(string.sub(script.text, math.max(first.from - 60, 1), first.from - 1), "%${[^{}]*}$") ?? "").length;
  const text = slice(script.text, { from, to });
  if (text === "" || matches(text, "[<>]")) return undefined;
  const element = branch?.script === script && branch.element.name === "if" ? branch.element : undefined;
  const test = element && attributeOf(element, "test");
  if (element === undefined || test === undefined) return { script, from, to, text, branch };
  const around =
    slice(script.text, { from: element.contentAt, to: from }) + slice(script.text, { from: to, to: element.to });
  if (!matches(replaced(around, "<!%-%-.-%-%->", ""), "^%s*,?%s*</if%s*>$")) return { script, from, to, text, branch };
  return { script, from, to, text, branch: branch?.outer, guard: { element, test, hasComma: includes(around, ",") } };
}

/** The path by which a text reads `property`, as `item.name`. */
export function pathTo(text: string, property: string): string | undefined {
  return capturesIn(text, `()([${WORD_BYTES}.%[%]]+)`).find(
    ({ name }) => name === property || name.endsWith(`.${property}`),
  )?.name;
}

export function withLastStep(path: string, property: string): string {
  return (capture(path, "^.*%.") ?? "") + property;
}

/** Each word that is `old` in any letter case, with its quotes. */
export function withColumn(text: string, old: string, column: string): string {
  const [result] = string.gsub(text, `([#$]?{?[\`"%[]?)([${WORD_BYTES}]+)([\`"%]]?%.?)`, (before, word, after) =>
    string.lower(word) === string.lower(old) && !matches(before, "[#${]") && !after.endsWith(".")
      ? column
      : before + word + after,
  );
  return result;
}

/** The tests that a new `<if>` makes. */
export interface Guarding {
  property: string;
  /** The model's. */
  modelProperty: string;
  tests: "nothing" | "null" | "emptiness";
}

function testFor({ script }: Item, { value, from }: Attribute, guarding: Guarding): string {
  const old = pathTo(value, guarding.modelProperty) ?? "";
  const path = withLastStep(old, guarding.property);
  const differs = matches(value, "%S!=%S") ? "!=" : " != ";
  const against = (other: string) => (matches(value, "^%s*null") ? other + differs + path : path + differs + other);
  const quote = string.sub(script.text, from - 1, from - 1) === "'" ? '""' : "''";
  const mayQuote = script.mapped === undefined || quote === "''";
  return guarding.tests === "emptiness" && mayQuote ? `${against("null")} and ${against(quote)}` : against("null");
}

/** With its guard, if it has one. */
function guardedText(item: Item, text: string, guarding: Guarding): string {
  const { script, guard } = item;
  if (guard === undefined) return text;
  const { element, test, hasComma } = guard;
  const between = (from: number, to: number) => replaced(slice(script.text, { from, to }), "%s*<!%-%-.-%-%->", "");
  const [opening, closing] = [
    between(element.contentAt, item.from),
    (hasComma ? "" : ",") + between(item.to, element.to),
  ];
  if (guarding.tests === "nothing") return trimmed(opening + text + replaced(closing, "</if%s*>$", ""));
  return (
    between(element.from, test.from) +
    testFor(item, test, guarding) +
    between(test.to, element.contentAt) +
    opening +
    text +
    closing
  );
}

/** Beside the item and its guard. Undefined where it cannot be written into a Java string. */
export function inserted(item: Item, text: string, comma: string, isBefore: boolean): Change[] | undefined {
  const { script, guard } = item;
  const { source } = script.site;
  const lined = script.mapped === undefined ? source : { text: script.text };
  const edits = besides(lined, guard?.element ?? item, text, {
    comma,
    isBefore,
    mayBreak: script.mapped === undefined,
  });
  const changes = gather(edits, (edit) => editInSource(script, edit)).map((edit) => ({ ...edit, source }));
  return changes.length === edits.length ? changes : undefined;
}

export function copyOf(item: Item, text: string, guarding: Guarding, isBefore: boolean): Change[] | undefined {
  return inserted(item, guardedText(item, text, guarding), item.guard === undefined ? "," : "", isBefore);
}

export function guardsOf(items: Item[]): NonNullable<Item["guard"]>[] {
  return gather(items, ({ guard }) => listOf(guard));
}
