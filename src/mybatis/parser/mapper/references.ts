// Turns the attributes and text of an element into the names that they use.
import { type Mapped, originOf } from "../../base/mapped";
import { slice, type Span } from "../../base/span";
import { includes, matches, type Name, splitNames, trimmedName } from "../../base/text";
import { expanded } from "../xml/entities";
import type { Attribute, Element } from "../xml/facts";
import { type DeclarationKind, declarationKind } from "./declarations";
import { parseOgnl } from "../ognl/names";
import { parsePropertyPath, type Path, type Syntax } from "./paths";
import { parsePlaceholder, type Token, tokensIn } from "./placeholders";
import { type Role, roleOf } from "./roles";

export type Meaning =
  | { kind: "namespace" | "cacheRef" | "resource" | "constructorArgument" | "providerMethod" }
  /** The name that a loop, a `bind` or an include's `property` declares. */
  | { kind: "variable" }
  /** A `${name}` that only an include or the configuration can fill. */
  | { kind: "loadTimeVariable" }
  | { kind: "type"; allowsAlias: boolean }
  | { kind: "declaration"; of: DeclarationKind }
  | { kind: "id"; of: DeclarationKind; allowsShortName: boolean }
  | { kind: "step"; path: Path; index: number }
  | { kind: "staticMember"; className: string }
  | { kind: "keyword"; of: "jdbcType" | "mode" | "option" }
  | { kind: "malformed"; reason: string };

export type Reference<Kind = Meaning["kind"]> = Name & {
  element: Element;
  /** Absent for a name in the element's text. */
  attribute?: Attribute;
  /** The `#{}` or `${}` around it. */
  token?: Token;
} & Meaning & { kind: Kind };

/** @noSelf */
interface Collector {
  references: Reference[];
  element: Element;
  attribute?: Attribute;
  token?: Token;
  isWanted?: Filter;
}

/** Says whether to read an expression or a placeholder. */
export type Filter = (text: string, isPlaceholder: boolean) => boolean;

function add(into: Collector, name: Name, meaning: Meaning): void {
  const reference = meaning as Reference;
  reference.name = name.name;
  reference.from = name.from;
  reference.to = name.to;
  reference.element = into.element;
  collect(into, reference);
}

function collect({ references, attribute, token }: Collector, reference: Reference): void {
  if (attribute !== undefined) reference.attribute = attribute;
  if (token !== undefined) reference.token = token;
  references.push(reference);
}

function addKeyword(into: Collector, { name, from, to }: Name, of: Reference<"keyword">["of"]): void {
  const { references, element, attribute, token } = into;
  references.push({ kind: "keyword", name, from, to, element, attribute, token, of });
}

function addPath(into: Collector, path: Path): void {
  for (const index of $range(0, path.steps.length - 1)) {
    const { name, from, to } = path.steps[index];
    // Most references are steps, and a table that is written out whole need not grow.
    if (name !== "" && !includes(name, "${"))
      collect(into, { kind: "step", name, from, to, element: into.element, path, index });
  }
}

function addOgnl(into: Collector, expression: Name, syntax: Syntax): void {
  if (into.isWanted?.(expression.name, false) === false) return;
  const { paths, statics } = parseOgnl(expression.name, expression.from, syntax);
  for (const path of paths) addPath(into, path);
  for (const { className, member } of statics) {
    add(into, className, { kind: "type", allowsAlias: false });
    if (member !== undefined) add(into, member, { kind: "staticMember", className: className.name });
  }
}

function addPlaceholder(into: Collector, token: Token): void {
  if (into.isWanted?.(token.content.name, true) === false) return;
  const { path, options, fault } = parsePlaceholder(token);
  into.token = token;
  if (fault !== undefined) {
    add(into, { name: "", from: fault.from, to: fault.to }, { kind: "malformed", reason: fault.reason });
  }
  if (!path.name.startsWith("(")) addPath(into, parsePropertyPath(path, "placeholder"));
  for (const { key, value } of options) {
    if (key.from !== value.from) addKeyword(into, key, "option");
    if (value.name === "") continue;
    if (key.name === "jdbcType" || key.name === "mode") addKeyword(into, value, key.name);
    else if (key.name === "resultMap") add(into, value, { kind: "id", of: "resultMap", allowsShortName: true });
    else if (key.name === "javaType" || key.name === "typeHandler")
      add(into, value, { kind: "type", allowsAlias: true });
  }
  into.token = undefined;
}

function addSubstitutions(into: Collector, text: string, from: number): void {
  for (const token of tokensIn(text, from, "${")) {
    const { content } = token;
    into.token = token;
    // `${alias:t}` is a variable with a default, and no expression. `${page-1}` may be either.
    const isOnlyVariable = matches(content.name, "^[%w_.-]+:");
    if (into.attribute === undefined && !isOnlyVariable) addOgnl(into, content, "substitution");
    else if (content.name !== "") add(into, content, { kind: "loadTimeVariable" });
  }
  into.token = undefined;
}

function addPlaceholders(into: Collector, text: string, from: number): void {
  for (const token of tokensIn(text, from, "#{")) addPlaceholder(into, token);
}

/** An annotation's array gives one attribute for each item. */
function isOneOfSeveral({ element, attribute }: Collector): boolean {
  return element.attributes.some((other) => other !== attribute && other.name === attribute?.name);
}

function listedIn(value: Name): Name[] {
  return splitNames(value.name, value.from, ",").filter(({ name }) => name !== "");
}

function addAttribute(into: Collector, role: Role, value: Name): void {
  if (role === "alias" || role === "class") {
    add(into, value, { kind: "type", allowsAlias: role === "alias" });
  } else if (role === "id") {
    const of = declarationKind(into.element);
    if (of !== undefined) add(into, value, { kind: "declaration", of });
  } else if (role === "statement" || role === "fragment" || role === "parameterMap" || role === "resultMap") {
    add(into, value, { kind: "id", of: role, allowsShortName: false });
  } else if (role === "resultMaps") {
    const names = listedIn(value);
    const isList = names.length > 1 || isOneOfSeveral(into);
    for (const name of names) add(into, name, { kind: "id", of: "resultMap", allowsShortName: isList });
  } else if (role === "property") {
    addPath(into, parsePropertyPath(value, role));
  } else if (role === "keyProperty") {
    for (const name of listedIn(value)) addPath(into, parsePropertyPath(name, role));
  } else if (role === "ognl") {
    addOgnl(into, value, role);
  } else if (role === "sql") {
    addPlaceholders(into, value.name, value.from);
  } else if (role === "jdbcType") {
    addKeyword(into, value, role);
  } else {
    add(into, value, { kind: role });
  }
}

/** Reads text in which references spell names, and then puts what it found where those stand in the file. */
function readDecoded(into: Collector, decoded: Mapped, read: typeof readText): void {
  const { references } = into;
  const first = references.length;
  read(into, decoded.text, 1);
  const spans = new LuaSet<Span>();
  for (const reference of references.slice(first)) {
    spans.add(reference);
    if (reference.kind === "step") for (const step of reference.path.steps) spans.add(step);
    if (reference.token !== undefined) for (const span of [reference.token, reference.token.content]) spans.add(span);
  }
  for (const span of spans) Object.assign(span, originOf(decoded, span));
}

function readAttribute(into: Collector, text: string, from: number): void {
  const role = roleOf(into.element, into.attribute?.name ?? "");
  const value = role === undefined ? undefined : trimmedName(text, from);
  if (role !== undefined && value !== undefined && value.name !== "") addAttribute(into, role, value);
  if (includes(text, "${")) addSubstitutions(into, text, from);
}

function readText(into: Collector, text: string, from: number): void {
  addPlaceholders(into, text, from);
  if (includes(text, "${")) addSubstitutions(into, text, from);
}

/** The references in an element's own attributes and text. */
export function referencesOf(mapper: { text: string }, element: Element, isWanted?: Filter): Reference[] {
  const into: Collector = { references: [], element, attribute: undefined, token: undefined, isWanted };
  for (const attribute of element.attributes) {
    into.attribute = attribute;
    if (attribute.expanded === undefined) readAttribute(into, attribute.value, attribute.from);
    else readDecoded(into, attribute.expanded, readAttribute);
  }
  into.attribute = undefined;
  for (const span of element.texts) {
    const raw = slice(mapper.text, span);
    if (!includes(raw, "{")) continue;
    if (span.isCdata || !includes(raw, "&#")) readText(into, raw, span.from);
    else readDecoded(into, expanded(raw, span.from), readText);
  }
  return into.references;
}
