// The types in a class's signatures: all that a path can lead to from there.
import { simpleName, wordSet } from "../base/text";
import type { Declaration, JavaFile, JavaType, TypeParameter, TypeRef } from "../parser/java/facts";

/** Nearly every file names some of these, so they get no key. */
export const UBIQUITOUS = wordSet(`? void boolean byte char short int long float double Boolean Integer Long Double
  Object String List Map Set Collection Date BigDecimal Logger`);

/** Gets each type as written, with the field or method that gives it. What is the whole class's has no member. */
type Visit = (written: TypeRef, member?: Declaration) => void;

function visitWhole(written: TypeRef | undefined, member: Declaration | undefined, visit: Visit): void {
  if (written === undefined) return;
  visit(written, member);
  for (const argument of written.typeArguments) visitWhole(argument, member, visit);
}

function visitBounds(parameters: TypeParameter[], member: Declaration | undefined, visit: Visit): void {
  for (const { bound } of parameters) visitWhole(bound, member, visit);
}

/** Parameters count where MyBatis reads them: on a setter, and in an interface. */
export function eachHeldType(type: JavaType, visit: Visit): void {
  for (const { typeArguments } of type.supertypes)
    for (const argument of typeArguments) visitWhole(argument, undefined, visit);
  visitBounds(type.typeParameters, undefined, visit);
  visitWhole(type.wraps, undefined, visit);
  for (const field of type.fields) visitWhole(field.type, field, visit);
  for (const method of type.methods) {
    visitWhole(method.returnType, method, visit);
    visitWhole(method.awaited, method, visit);
    visitBounds(method.typeParameters, method, visit);
    if (type.kind === "interface" || (method.parameters.length === 1 && method.name.startsWith("set")))
      for (const parameter of method.parameters) visitWhole(parameter.type, method, visit);
  }
}

/** The member classes whose names mean them all over their file. A generator writes the same ones into each. */
function ownNames({ types }: JavaFile): LuaSet<string> {
  const names = new LuaSet<string>();
  const [top] = types;
  for (const { name, outerName } of types) if (outerName === top.binaryName) names.add(name);
  for (const type of types) {
    if (type === top) continue;
    // It may inherit a namesake, or stand where they are out of sight.
    const isInDoubt = type.supertypes.some(({ name }) => !names.has(name) && name !== "Serializable");
    if (isInDoubt || type.outerName === undefined) return new LuaSet();
  }
  return names;
}

/** The simple names of the types that a file holds, and that other files may declare. */
export function foreignTypesIn(java: JavaFile): string[] {
  const names: string[] = [];
  const passed = ownNames(java);
  const add = (name: string) => {
    if (UBIQUITOUS.has(name) || passed.has(name)) return;
    passed.add(name);
    names.push(simpleName(name));
  };
  const visit: Visit = ({ name }) => {
    add(name);
  };
  for (const type of java.types) eachHeldType(type, visit);
  if (java.skimmedTypes !== undefined) for (const name of java.skimmedTypes) add(name);
  for (const { type } of java.typeAliases ?? []) visitWhole(type, undefined, visit);
  for (const { name, alias } of java.imports) if (alias !== undefined) names.push(simpleName(name));
  // A skimmed file must give them in the same order.
  if (names.length > 1) table.sort(names);
  return names;
}
