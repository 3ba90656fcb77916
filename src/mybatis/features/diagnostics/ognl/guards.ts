// An `<if>` that asks for one property and writes another, where its siblings each write their own.
import { distinct, gather, listOf } from "../../../base/lists";
import { slice } from "../../../base/span";
import { folded } from "../../../base/spelling";
import { afterLast, beforeLast, capture, capturesIn, includes, matches, replaced } from "../../../base/text";
import type { MapperFile } from "../../../index/mentions";
import { Byte } from "../../../parser/bytes";
import { parsePlaceholder, tokensIn } from "../../../parser/mapper/placeholders";
import { changeTo } from "../../../parser/strict/fault";
import { attributeOf, closest, topLevelOf, valueOf, walk } from "../../../parser/xml/elements";
import type { Attribute, Element } from "../../../parser/xml/facts";
import { type Problem, problemAt } from "../problem";

/** An `<if>` with no tags in it, that asks only whether a path has a value. */
export interface Guard {
  element: Element;
  test: Attribute;
  path: string;
  /** What it goes on to compare with `''`, where that is another path. */
  second?: string;
  body: string;
}

export function guardOf({ text }: { text: string }, element: Element): Guard | undefined {
  const test = element.name === "if" && element.children.length === 0 ? attributeOf(element, "test") : undefined;
  if (test === undefined || element.isBroken === true) return undefined;
  const [, last, path] = string.find(test.value, "^%s*([%w_.]+)%s*!=%s*null%s*");
  if (last === undefined) return undefined;
  const second =
    last === test.value.length
      ? path
      : capture(replaced(test.value, "%.trim%(%)", ""), "^and%s+([%w_.]+)%s*!=%s*''%s*$", last + 1);
  if (second === undefined) return undefined;
  const body = string.sub(text, element.contentAt, element.to - 1);
  return { element, test, path: path as string, second: second === path ? undefined : (second as string), body };
}

export function writesItsOwn({ path, second, body }: Guard): boolean {
  const [, last] = string.find(body, `#{${path}`, 1, true);
  return (
    second === undefined &&
    last !== undefined &&
    string.byte(body, last + 1) !== Byte.Dot &&
    !matches(string.sub(body, last + 1, last + 1), "[%w_]")
  );
}

/** The one path that all its placeholders read. */
function valueIn({ body }: Guard): string | undefined {
  const paths = distinct(tokensIn(body, 1, "#{").map((token) => parsePlaceholder(token).path.name));
  return paths.length === 1 && matches(paths[0], "^[%w_.]+$") ? paths[0] : undefined;
}

/** Whether its statement declares the name, or has asked for it already. */
function isAccountedFor({ element }: Guard, value: string): boolean {
  let isDeclared = false as boolean;
  walk(topLevelOf(element), (each) => {
    isDeclared ||= ["name", "item", "index"].some((attribute) => valueOf(each, attribute) === value);
  });
  return isDeclared || closest(element.parent, (outer) => includes(valueOf(outer, "test") ?? "", value)) !== undefined;
}

function namesColumn({ body }: Guard, path: string): boolean {
  const words = capturesIn(replaced(body, "#%b{}", ""), "()([%w_]+)");
  return words.some(({ name }) => folded(name) === folded(afterLast(path, ".")));
}

/** A value in an INSERT, whose column has the same test. Where the two tests differ, the count is wrong. */
function isPairedValue({ element, test, body }: Guard): boolean {
  let count = 0;
  walk(topLevelOf(element), (each) => (count += valueOf(each, "test") === test.value ? 1 : 0));
  return matches(body, "^[%s,]*#%b{}[%s,]*</") && count % 2 === 0;
}

/** Which of the two was left as it stood in a line that was copied. */
function slipIn(
  guard: Guard,
  value: string,
  sound: Guard[],
): { place: "test" | "value"; wrong: string; right: string } | undefined {
  const { path, second, element } = guard;
  const isRepeated = (wanted: string) => sound.some((each) => each.path === wanted);
  const isLoopItem = () => closest(element, (outer) => valueOf(outer, "item") === beforeLast(path, ".")) !== undefined;
  if (second !== undefined) {
    const other = value === path ? second : path;
    return [path, second].includes(value) && isRepeated(other) && !isRepeated(value)
      ? { place: "test", wrong: other, right: value }
      : undefined;
  }
  if (value === afterLast(path, ".") && isLoopItem()) return { place: "value", wrong: value, right: path };
  if (beforeLast(value, ".") !== beforeLast(path, ".") || includes(guard.body, "${")) return undefined;
  if (namesColumn(guard, path)) return isRepeated(value) ? { place: "value", wrong: value, right: path } : undefined;
  const isMeant = !isRepeated(value) && (namesColumn(guard, value) || isPairedValue(guard));
  return isMeant ? { place: "test", wrong: path, right: value } : undefined;
}

/** Of the siblings that write a value, at least so many write their own for each one that does not. */
const SOUND_FOR_EACH = 4;

function guardProblem({ source }: MapperFile, guard: Guard, value: string, sound: Guard[], odd: number): Problem[] {
  const { path, test, element } = guard;
  const isAgainstPattern =
    sound.length >= SOUND_FOR_EACH * odd ||
    (odd === 1 && sound.some((each) => each.path === path || each.path === guard.second));
  const slip = isAgainstPattern ? slipIn(guard, value, sound) : undefined;
  if (slip === undefined || isAccountedFor(guard, value)) return [];
  const { place, wrong, right } = slip;
  const message =
    place === "test"
      ? `this test asks for ${wrong}, but the SQL takes #{${value}}, so ${wrong} decides whether ${value} is used`
      : `this test asks for ${path}, but the SQL takes #{${value}}, so the value of ${path} is never used here`;
  const span = place === "test" ? test : { from: element.contentAt, to: element.to };
  const edits = capturesIn(slice(source.text, span), place === "test" ? "()([%w_.]+)" : "#{%s*()([%w_.]+)")
    .filter(({ name }) => name === wrong || name === `${wrong}.trim`)
    .map(({ from }) => changeTo({ from: span.from + from - 1, to: span.from + from - 1 + wrong.length }, right));
  // An INSERT repeats the test at its column, which would have to change too.
  const cures =
    place === "test" && isPairedValue(guard)
      ? []
      : edits.slice(0, 1).map((edit) => ({ ...edit, more: edits.slice(1) }));
  return [{ ...problemAt(test, "faulty-test", message), edits: cures }];
}

/** Those among the children of `parent`. */
export function guardProblems(file: MapperFile, parent: Element): Problem[] {
  const [sound, others]: Guard[][] = [[], []];
  for (const child of parent.children) {
    const guard = guardOf(file.mapper, child);
    if (guard !== undefined && includes(guard.body, "#{")) (writesItsOwn(guard) ? sound : others).push(guard);
  }
  return gather(sound.length === 0 ? [] : others, (guard) =>
    gather(listOf(valueIn(guard)), (value) => guardProblem(file, guard, value, sound, others.length)),
  );
}
