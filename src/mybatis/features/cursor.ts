// Tells what the cursor is on. It reads one file and binds nothing.
import { lineAt, positionAt } from "../base/lines";
import { gather, listOf, lowest } from "../base/lists";
import { contains, type Span, spanOfName } from "../base/span";
import { resultMapNamedBy } from "../index/file-keys";
import type { MapperFile } from "../index/mentions";
import type { Call } from "../parser/java/calls";
import type { JavaField, JavaMethod, JavaVariable } from "../parser/java/facts";
import type { IdString } from "../parser/java/statement-ids";
import { declarationKind } from "../parser/mapper/declarations";
import { type Reference, referencesOf } from "../parser/mapper/references";
import { roleOf } from "../parser/mapper/roles";
import type { Setting } from "../parser/settings/facts";
import type { Source } from "../parser/source";
import { elementAt, topLevelOf, walk, wholeAttribute } from "../parser/xml/elements";
import type { Element } from "../parser/xml/facts";
import { type Class, contextAt, outerOf } from "../resolver/java/classes";
import { callIn } from "../resolver/statements/calls";
import type { EntityMap } from "../resolver/statements/entity-maps";
import { type Declared, filesWithNamesIn } from "../resolver/statements/namespaces";
import { type LocationKind, locationsIn } from "../resolver/statements/resources";
import { idStringAt } from "../resolver/statements/string-ids";

export type Subject =
  | { kind: "reference"; file: MapperFile; reference: Reference }
  /** Inside a declaration, but on none of its names. */
  | { kind: "declared"; declared: Declared }
  | { kind: "unnamedArgument"; file: MapperFile; element: Element }
  | { kind: "location"; location: Setting; of: LocationKind }
  | ({ kind: "entityMap" } & EntityMap)
  | { kind: "class"; owner: Class }
  | { kind: "field"; owner: Class; field: JavaField }
  | { kind: "method"; owner: Class; method: JavaMethod }
  | { kind: "parameter" | "parameterType"; owner: Class; method: JavaMethod; parameter: JavaVariable }
  | { kind: "call"; owner: Class; method?: JavaMethod; call: Call }
  | { kind: "idString"; source: Source; idString: IdString };

/** The punctuation around a name counts as the name, except in an expression. */
function isAround({ mapper }: MapperFile, { attribute, element, token }: Reference, offset: number): boolean {
  if (token !== undefined) return contains(token, offset);
  if (attribute === undefined || (roleOf(element, attribute.name) === "ognl" && attribute.name !== "collection"))
    return false;
  const isAnnotation = mapper.annotated !== undefined && string.sub(mapper.text, element.from, element.from) !== "<";
  return contains(
    isAnnotation ? { from: attribute.from - 1, to: attribute.to + 1 } : wholeAttribute(mapper.text, attribute),
    offset,
  );
}

/** The reference at `offset`, among those of `elements`. */
function referenceAmong(file: MapperFile, elements: Element[], offset: number): Reference | undefined {
  const references: Reference[] = [];
  for (const element of elements) {
    for (const reference of referencesOf(file.mapper, element)) {
      const isName = reference.kind !== "malformed" && reference.kind !== "keyword";
      if (isName && (contains(reference, offset) || isAround(file, reference, offset))) references.push(reference);
    }
  }
  const exact = references.filter((reference) => contains(reference, offset));
  if (exact.length > 0) return lowest(exact, ({ from, to }) => to - from)[0];
  const steps = references.filter(
    ({ kind, token }) => token === undefined || kind === "step" || kind === "loadTimeVariable",
  );
  const before = steps.filter(({ to }) => to <= offset);
  return before.length > 0 ? lowest(before, ({ to }) => -to)[0] : lowest(steps, ({ from }) => from)[0];
}

/** The elements whose own names may be at `offset`. Those made from annotations do not nest as their spans do. */
export function elementsAt({ mapper }: MapperFile, offset: number): Element[] {
  if (mapper.annotated === undefined) return [elementAt(mapper.root, offset)];
  const elements: Element[] = [];
  for (const child of mapper.root.children) {
    if (contains(mapper.annotated.methods.get(child) ?? child, offset))
      walk(child, (element) => elements.push(element));
  }
  return elements;
}

/** The references of the elements at `offset`, wherever in those they stand. */
export function referencesNear(file: MapperFile, offset: number): Reference[] {
  return gather(elementsAt(file, offset), (element) => referencesOf(file.mapper, element));
}

function subjectInMapper(file: MapperFile, offset: number): Subject | undefined {
  const { source, mapper } = file;
  const elements = elementsAt(file, offset);
  const reference = referenceAmong(file, elements, offset);
  const isMethodName =
    mapper.annotated !== undefined && reference?.kind === "declaration" && reference.of === "statement";
  if (reference !== undefined && !isMethodName) return { kind: "reference", file, reference };
  const element = lowest(
    elements.filter((each) => contains(each, offset)),
    ({ from, to }) => to - from,
  )[0] as Element | undefined;
  if (element === undefined) return undefined;
  if (element.name === "arg" || element.name === "idArg") return { kind: "unnamedArgument", file, element };
  const top = topLevelOf(element);
  const kind = declarationKind(top);
  if (kind === undefined || (mapper.annotated !== undefined && kind !== "statement")) return undefined;
  return { kind: "declared", declared: { source, mapper, element: top } };
}

function subjectInMethod(owner: Class, method: JavaMethod, offset: number): Subject {
  const parameter = method.parameters.find((each) => contains(each, offset));
  if (parameter === undefined) return { kind: "method", owner, method };
  const { type, at } = parameter;
  const isOnType = offset >= type.from && (type.from > at || offset < at);
  return { kind: isOnType ? "parameterType" : "parameter", owner, method, parameter };
}

function subjectInCode(owner: Class, method: JavaMethod | undefined, code: Span, offset: number): Subject | undefined {
  const { source } = owner;
  const call = callIn(source, code, offset);
  if (call !== undefined) return { kind: "call", owner, method, call };
  const idString = idStringAt(source, offset);
  return idString && { kind: "idString", source, idString };
}

function subjectInJava(source: Source, offset: number): Subject | undefined {
  const { type } = contextAt(source, offset);
  if (type === undefined) return undefined;
  const owner = { source, type };
  const isAround = (span: Span) => contains(span, offset);
  // A property may be a field, its accessors and a constructor's parameter at once, and a companion's is the outer class's.
  const holder =
    [type, ...listOf(outerOf(owner)?.type)].find(({ fields }) =>
      fields.some((each) => isAround(each) && each.from >= type.from),
    ) ?? type;
  const declarators = holder.fields.filter((each) => isAround(each));
  const method = type.methods.find((each) => isAround(each)) ?? type.constructors.find((each) => isAround(each));
  if (method !== undefined && declarators.length === 0) {
    const { bodyAt = method.to } = method;
    return offset < bodyAt
      ? subjectInMethod(owner, method, offset)
      : subjectInCode(owner, method, { from: bodyAt, to: method.to }, offset);
  }
  const field = declarators.filter(({ at }) => at <= offset).pop() ?? declarators[0];
  if (field !== undefined) {
    const { valueAt = field.to } = field;
    return (
      (offset >= valueAt ? subjectInCode(owner, undefined, field, offset) : undefined) ?? {
        kind: "field",
        owner: { source, type: holder },
        field,
      }
    );
  }
  if (type.isFileClass === true) return undefined;
  const name = resultMapNamedBy(source, type);
  if (name !== undefined && isAround({ from: name.from - 1, to: name.to + 1 }))
    return { kind: "entityMap", owner, name };
  const isOnHeader =
    offset < spanOfName(type).to || positionAt(source, offset).line === positionAt(source, type.at).line;
  return isOnHeader ? { kind: "class", owner } : subjectInCode(owner, undefined, type, offset);
}

function subjectInSettings(source: Source, offset: number): Subject | undefined {
  if (source.mappers.length > 0) return undefined;
  const listed = locationsIn(source).filter(
    ({ location: { from, to, entry = { from, to } } }) =>
      contains({ from: entry.from, to: entry.to + 1 }, offset) || contains({ from, to }, offset),
  );
  const [nearest] = lowest(listed, ({ location: { from, to } }) => math.max(from - offset, offset - to, 0));
  return listed.length === 0 ? undefined : { kind: "location", ...nearest };
}

/** A cursor in a line's indentation, or past its end, is on the line's nearest character. */
export function onText(source: Source, offset: number): number {
  const { line, column } = positionAt(source, offset);
  const text = lineAt(source, line);
  const [first] = string.find(text, "%S");
  if (first === undefined) return offset;
  let last = text.length;
  while (string.byte(text, last) <= 32) last--;
  return offset - column + math.min(math.max(column, first), last);
}

export function subjectAt(source: Source, cursor: number): Subject | undefined {
  const offset = onText(source, cursor);
  for (const file of filesWithNamesIn(source)) {
    const subject = contains(file.mapper.root, offset) ? subjectInMapper(file, offset) : undefined;
    if (subject !== undefined) return subject;
  }
  return subjectInSettings(source, offset) ?? subjectInJava(source, offset);
}
