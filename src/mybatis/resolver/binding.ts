import { distinct, gather, listOf } from "../base/lists";
import { type Span, spanOfName } from "../base/span";
import type { MapperFile } from "../index/mentions";
import type { Declaration } from "../parser/java/facts";
import { NONE } from "../parser/lists";
import type { Source } from "../parser/source";
import { attributeOf, tagNameSpan } from "../parser/xml/elements";
import type { Element } from "../parser/xml/facts";
import type { ProblemCode } from "./codes";

/** The declaration that a place is in. */
export interface Enclosing {
  /** The id of a statement, fragment or resultMap, or the name of a method. */
  within?: string;
  databaseId?: string;
}

/** The name that a jump lands on. */
export interface Target extends Span {
  source: Source;
  /** In a mapper, the element that holds the name. */
  element?: Element;
  /** Set where `source` may be unparsed. */
  enclosing?: Enclosing;
  /** In Java, what the name declares. */
  declaration?: Declaration;
}

/**
 * `missing` means that MyBatis would fail, and `unknown` that the sources cannot tell.
 * Either may still have targets, since navigation is lenient where the author's intent is plain.
 */
export interface Binding {
  status: "found" | "missing" | "unknown";
  targets: Target[];
  reason?: string;
  code?: ProblemCode;
  /** What the user should know on landing. */
  remark?: string;
  /** The name that was probably meant, where the rule knows better than spelling does. */
  correction?: string;
  /** What the name uses without naming it, such as the lone parameter whose property it is. */
  through?: Target[];
  /** The targets are namesakes of which one at most is meant, so this is a use of none. */
  isGuess?: boolean;
  /** No other file could change the answer. */
  isFinal?: boolean;
}

export function found(targets: Target[]): Binding {
  return { status: "found", targets };
}

export function missing(code: ProblemCode, reason: string, targets: Target[] = []): Binding {
  return { status: "missing", targets, code, reason };
}

export function unknown(reason: string, targets: Target[] = []): Binding {
  return { status: "unknown", targets, reason };
}

export function nothing(reason: string): Binding {
  return { status: "unknown", targets: [], reason, isFinal: true };
}

export function foundOr(targets: Target[], otherwise: string): Binding {
  return targets.length > 0 ? found(targets) : unknown(otherwise);
}

/** The same answer, but no longer a fault that we are sure of. */
export function unproven<B extends Binding>(binding: B): B {
  return binding.status === "missing" ? { ...binding, status: "unknown" } : binding;
}

export function declarationTarget(source: Source, declaration: Declaration): Target {
  const { from, to } = spanOfName(declaration);
  return { source, from, to, declaration };
}

/** The value of an attribute, or the tag's name where it has no such attribute. */
export function attributeTarget({ source, mapper }: MapperFile, element: Element, name: string): Target {
  const { from, to } = attributeOf(element, name) ?? tagNameSpan(element);
  return { source, from, to, element, declaration: mapper.annotated?.methods.get(element) };
}

export function isSameTarget(a: Target, b: Target): boolean {
  return a.from === b.from && a.source.path === b.source.path;
}

export function placeKey({ source, from }: Target): string {
  return `${from} ${source.path}`;
}

export function distinctTargets(targets: Target[]): Target[] {
  // Most repeats are the very same table, and need no key.
  return distinct(distinct(targets), placeKey);
}

/** Joins several bindings of one name under the first of the `statuses` that any has. */
function merged(all: Binding[], statuses: Binding["status"][]): Binding {
  if (all.length === 1) return all[0];
  const bindings = distinct(all);
  const leader = gather(statuses, (wanted) => listOf(bindings.find(({ status }) => status === wanted)))[0];
  const certain = bindings.filter(({ isGuess, targets }) => isGuess !== true && targets.length > 0);
  return {
    ...leader,
    targets: distinctTargets(gather(certain.length > 0 ? certain : bindings, ({ targets }) => targets)),
    through: gather(bindings, ({ through }) => through ?? NONE),
    isGuess: certain.length === 0,
    isFinal: false,
  };
}

/** For bindings of which one is enough, such as overloads. */
export function anyOf(bindings: Binding[]): Binding {
  return merged(bindings, ["found", "unknown", "missing"]);
}

/** For bindings that must all hold, such as the statements that include a fragment. */
export function allOf(bindings: Binding[]): Binding {
  return merged(bindings, ["missing", "found", "unknown"]);
}
