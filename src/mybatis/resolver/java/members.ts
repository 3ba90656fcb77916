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

function fieldsToConstruct(type: JavaType): { all: JavaField[]; required: JavaField[] } {
  const isValue = annotationNamed(type, "Value") !== undefined;
  const all = type.fields.filter(
    (field) =>
      !field.isStatic &&
      (field.valueAt === undefined || !(field.isFinal || isValue) || annotationNamed(field, "Default") !== undefined),
  );
  const isRequired = (field: JavaField) => field.isFinal || annotationNamed(field, "NonNull") !== undefined;
  return { all, required: all.filter((field) => field.valueAt === undefined && isRequired(field)) };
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

const MAKING_CONSTRUCTORS = ["NoArgsConstructor", "AllArgsConstructor", "RequiredArgsConstructor"];

/** The parameters of each constructor that the compiled class has, with Lombok's. That of `@SuperBuilder` takes no row, and is left out. */
export function compiledConstructors(type: JavaType): JavaVariable[][] {
  const has = (name: string) => annotationNamed(type, name) !== undefined;
  const lists = type.constructors.map(({ parameters }) => parameters);
  const isWritten = type.constructors.some((each) => annotationNamed(each, "Tolerate") === undefined);
  const isPlain = !isWritten && !MAKING_CONSTRUCTORS.some((name) => has(name)) && !has("SuperBuilder");
  const { all, required } = fieldsToConstruct(type);
  if (type.kind === "record") return lists.some((list) => isSameList(list, all)) ? lists : [all, ...lists];
  if (has("NoArgsConstructor")) lists.push([]);
  if (has("AllArgsConstructor") || (isPlain && (has("Value") || has("Builder")))) lists.push(all);
  else if (isPlain && has("Data")) lists.push(required);
  if (has("RequiredArgsConstructor")) lists.push(required);
  return lists.length === 0 && !has("SuperBuilder") ? [[]] : lists;
}

function isSameList(a: JavaVariable[], b: JavaVariable[]): boolean {
  return a.length === b.length && a.every(({ type }, index) => type.name === b[index].type.name);
}
