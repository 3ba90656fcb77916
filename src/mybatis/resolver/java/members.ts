// Which property names the fields and methods of one class give, by the rules of MyBatis's Reflector and of Lombok.
import { addTo } from "../../base/lists";
import { capitalized, capture, includes, matches, wordSet } from "../../base/text";
import { rememberCall, type View } from "../../index/view";
import type { Declaration, JavaField, JavaMethod, JavaType, JavaVariable } from "../../parser/java/facts";
import { annotationNamed, argumentsOf, literalOf } from "../../parser/java/values";
import type { Class } from "./classes";

export interface Members {
  fields: LuaMap<string, JavaField>;
  /** Getters before setters. */
  accessors: LuaMap<string, JavaMethod[]>;
  /** Lombok forwards the methods of some field, so there may be more. */
  isOpen: boolean;
}

const LOMBOK_ACCESSORS = wordSet("Data Value Getter Setter");
const LOMBOK_METHODS = wordSet("builder toBuilder canEqual");

/** `getURL` gives `URL`, and `getName` gives `name`. */
function decapitalized(name: string): string {
  return matches(name, "^.%u") ? name : string.lower(string.sub(name, 1, 1)) + string.sub(name, 2);
}

export function getterProperty(methodName: string): string | undefined {
  const rest = capture(methodName, "^get(.+)") ?? capture(methodName, "^is(.+)");
  return rest === undefined ? undefined : decapitalized(rest);
}

export function accessorProperty(method: JavaMethod): string | undefined {
  if (method.parameters.length === 0) return getterProperty(method.name);
  const rest = method.parameters.length === 1 ? capture(method.name, "^set(.+)") : undefined;
  return rest === undefined ? undefined : decapitalized(rest);
}

function hasLombok({ annotations }: Declaration): boolean {
  return annotations.some(({ name }) => LOMBOK_ACCESSORS.has(name));
}

/** Whether Lombok may give the class a method of this name other than a getter. */
export function mayGenerate({ source }: Class, name: string): boolean {
  const isItsKind = matches(name, "^set%u") || matches(name, "^with%u") || LOMBOK_METHODS.has(name);
  return isItsKind && includes(source.text, "lombok.");
}

/** Lombok's builders and static constructors start in lower case, and its names of fields need their annotation. */
export function mayGenerateStatic({ source }: Class, name: string): boolean {
  return includes(source.text, "lombok.") && (matches(name, "^%l") || includes(source.text, "FieldNameConstants"));
}

/** The field's name without a prefix that `@Accessors` drops. */
function unprefixed({ source, type }: Class, field: JavaField): string {
  const accessors = annotationNamed(field, "Accessors") ?? annotationNamed(type, "Accessors");
  for (const value of (accessors && argumentsOf(source.text, accessors).get("prefix")) ?? []) {
    const prefix = literalOf(value)?.name ?? "";
    const rest = string.sub(field.name, prefix.length + 1);
    if (field.name.startsWith(prefix) && (!matches(prefix, "%a$") || matches(rest, "^%u"))) return rest;
  }
  return field.name;
}

/** The names under which a field is a property. Lombok's accessors may add a second one. */
export function propertyNamesOf(owner: Class, field: JavaField): string[] {
  if (field.isStatic || (!hasLombok(owner.type) && !hasLombok(field))) return [field.name];
  const base = unprefixed(owner, field);
  const stem = (field.type.name === "boolean" ? capture(base, "^is(%u.*)") : undefined) ?? capitalized(base);
  return [field.name, decapitalized(stem)];
}

/** The parameters of the constructors that a record or Lombok makes from the fields. */
export function impliedConstructors(type: JavaType): JavaVariable[][] {
  const has = (name: string) => annotationNamed(type, name) !== undefined;
  const isValue = has("Value");
  const assignable = type.fields.filter(
    ({ isStatic, isFinal, valueAt }) => !isStatic && (valueAt === undefined || !(isFinal || isValue)),
  );
  const lists: JavaVariable[][] = [];
  if (type.kind === "record" || isValue || has("AllArgsConstructor") || has("Builder")) lists.push(assignable);
  if (has("RequiredArgsConstructor") || (has("Data") && type.constructors.length === 0)) {
    const isRequired = (field: JavaField) => field.isFinal || annotationNamed(field, "NonNull") !== undefined;
    lists.push(assignable.filter((field) => field.valueAt === undefined && isRequired(field)));
  }
  return lists;
}

export function membersOf(view: View, owner: Class): Members {
  return rememberCall(view, findMembers, owner, owner.type);
}

function findMembers(_: View, owner: Class): Members {
  const { type } = owner;
  const members: Members = { fields: new LuaMap(), accessors: new LuaMap(), isOpen: false };
  for (const field of type.fields) {
    for (const name of propertyNamesOf(owner, field)) {
      if (name === field.name || !members.fields.has(name)) members.fields.set(name, field);
    }
    members.isOpen ||= annotationNamed(field, "Delegate") !== undefined;
  }
  for (const parameterCount of [0, 1]) {
    for (const method of type.methods) {
      if (method.parameters.length !== parameterCount) continue;
      const name = accessorProperty(method);
      if (name !== undefined) addTo(members.accessors, name, method);
      if (type.kind === "record" && parameterCount === 0) addTo(members.accessors, method.name, method);
    }
  }
  return members;
}
