import { PLUS_CONSTANTS } from "../../application/libraries";
import { distinct, gather, listOf } from "../../base/lists";
import { afterLast, beforeLast, capture } from "../../base/text";
import { Key } from "../../index/keys";
import { memoOf, sourcesWith, type View } from "../../index/view";
import type { JavaField } from "../../parser/java/facts";
import { lexerAt } from "../../parser/java/lexer";
import { type Part, readConcatenation, unescaped, type Value } from "../../parser/java/values";
import { codeOf } from "../../parser/source";
import {
  ancestorsOf,
  type Class,
  classesIn,
  classesSeenFrom,
  type JavaContext,
  outerOf,
  resolveClassName,
} from "./classes";

export interface Field extends Class {
  field: JavaField;
}

/** Declared or inherited. */
export function fieldOf(view: View, owner: Class, name: string): Field | undefined {
  for (const { source, type } of ancestorsOf(view, owner)) {
    const field = type.fields.find((declared) => declared.name === name);
    if (field !== undefined) return { source, type, field };
  }
  return undefined;
}

/** The classes whose members a plain name may mean: those around it, then those of its static imports. */
function ownersInScope(view: View, context: JavaContext, name: string): Class[] {
  const { source, type } = context;
  const owners: Class[] = [];
  for (let around = type && { source, type }; around !== undefined; around = outerOf(around)) owners.push(around);
  for (const entry of source.java?.imports ?? []) {
    if (!entry.isStatic || (!entry.isOnDemand && afterLast(entry.name, ".") !== name)) continue;
    const className = entry.isOnDemand ? entry.name : beforeLast(entry.name, ".");
    for (const owner of classesSeenFrom(view, source, className)) owners.push(owner);
  }
  const { packageName = "", imports = [] } = source.java ?? {};
  const packages = [packageName].concat(
    imports.map((entry) =>
      entry.isOnDemand ? entry.name : afterLast(entry.name, ".") === name ? beforeLast(entry.name, ".") : packageName,
    ),
  );
  const fileClasses = gather(
    gather(distinct(packages), (each) => sourcesWith(view, Key.fileClassIn(each))),
    classesIn,
  );
  return owners.concat(fileClasses.filter((each) => each.type.isFileClass === true));
}

/** The field that a plain or a dotted name in code stands for. */
export function constantCalled(view: View, context: JavaContext, written: string): Field | undefined {
  const [qualifier, name] = [beforeLast(written, "."), afterLast(written, ".")];
  const owners =
    qualifier === "" || qualifier === "this"
      ? ownersInScope(view, context, name)
      : resolveClassName(view, context, qualifier);
  return gather(owners, (owner) => listOf(fieldOf(view, owner, name)))[0];
}

const LONGEST_CONSTANT = 2000;
const MAX_CONSTANT_DEPTH = 50;

function fieldText(view: View, declared: Field, depth: number): string | undefined {
  const { source, field } = declared;
  if (field.valueAt === undefined || depth > MAX_CONSTANT_DEPTH) return undefined;
  const memo = memoOf<JavaField, string | false>(view, fieldText);
  if (!memo.has(field)) {
    memo.set(field, false);
    memo.set(
      field,
      constantText(view, declared, readConcatenation(lexerAt(codeOf(source), field.valueAt)), depth + 1) ?? false,
    );
  }
  const text = memo.get(field);
  return text === false ? undefined : text;
}

function partText(view: View, context: JavaContext, part: Part, depth: number): string | undefined {
  if (part.kind !== "name") return part.kind === "literal" ? unescaped(part.name) : undefined;
  const className = capture(part.name, "^(.+)%.class%.getName$");
  if (className !== undefined) return resolveClassName(view, context, className)[0]?.type.binaryName;
  const field = constantCalled(view, context, part.name);
  if (field !== undefined) return fieldText(view, field, depth);
  // A project's own `Constants` often extends the one of MyBatis-Plus.
  const qualifier = beforeLast(part.name, ".");
  const mayBeOfPlus =
    afterLast(qualifier, ".") === "Constants" ||
    qualifier === "" ||
    resolveClassName(view, context, qualifier).length > 0;
  return mayBeOfPlus ? PLUS_CONSTANTS[afterLast(part.name, ".")] : undefined;
}

/** The string that a constant expression gives, where the sources tell. */
export function constantText(view: View, context: JavaContext, value: Value, depth = 0): string | undefined {
  let text = "";
  for (const part of value.parts) {
    const piece = partText(view, context, part, depth);
    if (piece === undefined || text.length > LONGEST_CONSTANT) return undefined;
    text += piece;
  }
  return text;
}
