// From a call such as `userMapper.find(id)` to the statement, by the receiver's declared type.
import { gather, listOf } from "../../base/lists";
import { capture } from "../../base/text";
import type { View } from "../../index/view";
import type { Call } from "../../parser/java/calls";
import type { JavaMethod } from "../../parser/java/facts";
import { type Binding, found, nothing, unknown } from "../binding";
import { type Class, outerOf, resolveClassName } from "../java/classes";
import { bindMember } from "../java/properties";
import { libraryType, libraryTypesOf, resolveType, type Type, typeOf } from "../java/types";
import { isMapperInterface, sqlTargets } from "./interfaces";
import { methodsNamed, statementsRunBy } from "./methods";
import type { Declared } from "./namespaces";

const PLUS_SERVICES = ["ServiceImpl", "CrudRepository", "AbstractRepository"];

function memberTypes(view: View, owner: Type, written: string): Type[] {
  if (written === "this") return [owner];
  const called = capture(written, "^(.*)%(%)$");
  const { types, status } = bindMember(
    view,
    owner,
    { name: called ?? written, isCall: called !== undefined },
    "reflector",
  );
  if (status === "found" || (written !== "baseMapper" && written !== "getBaseMapper()"))
    return status === "found" ? types : [];
  // A service of MyBatis-Plus inherits its mapper from a class in a jar.
  const services = libraryTypesOf(view, owner).filter(({ name }) => PLUS_SERVICES.includes(name));
  return gather(services, ({ typeArguments }) => listOf(typeArguments[0]));
}

function namedType(view: View, caller: Class, name: string): Type {
  const classes = resolveClassName(view, caller, name);
  return classes.length > 0 ? typeOf(classes) : libraryType(name);
}

function firstReceiverTypes(
  view: View,
  caller: Class,
  method: JavaMethod | undefined,
  call: Call,
  name: string,
): Type[] {
  if (call.localType !== undefined) return call.localType === "var" ? [] : [namedType(view, caller, call.localType)];
  if (name === "this" || name === "super") return [typeOf([caller])];
  const parameter = method?.parameters.find((each) => each.name === name);
  if (parameter !== undefined) return [resolveType(view, { ...caller, method }, parameter.type)];
  for (let around: Class | undefined = caller; around !== undefined; around = outerOf(around)) {
    const types = memberTypes(view, typeOf([around]), name);
    if (types.length > 0) return types;
  }
  return gather(resolveClassName(view, caller, name), (declared) => [typeOf([declared])]);
}

/** Empty where we cannot type the receiver. `method` is the one whose body holds the call. */
export function receiverTypes(view: View, caller: Class, method: JavaMethod | undefined, call: Call): Type[] {
  if (call.receiver === undefined) return [];
  let types = firstReceiverTypes(view, caller, method, call, call.receiver[0] ?? "this");
  for (const name of call.receiver.slice(1)) types = gather(types, (type) => memberTypes(view, type, name));
  return types.filter(({ name }) => name !== "Object");
}

export interface CallBinding extends Binding {
  statements: Declared[];
  isUntyped?: boolean;
}

export function bindCall(view: View, caller: Class, method: JavaMethod | undefined, call: Call): CallBinding {
  const { name } = call.method;
  const types = receiverTypes(view, caller, method, call);
  if (types.length === 0) {
    return { ...nothing(`the sources do not tell what ${name}() is called on`), statements: [], isUntyped: true };
  }
  const interfaces = gather(types, ({ classes }) => classes).filter(({ type }) => type.kind === "interface");
  const statements = gather(interfaces, (mapper) => statementsRunBy(view, mapper, name));
  if (statements.length > 0) return { ...found(sqlTargets(view, statements)), statements };
  const mapper = interfaces.find((each) => isMapperInterface(view, each));
  if (mapper === undefined) return { ...unknown(`${types[0].name} is not a mapper`), statements };
  const hasBody = methodsNamed(view, mapper, name).some((signature) => signature.method.bodyAt !== undefined);
  const reason = hasBody
    ? `${name} has a body, so it runs no statement of its own`
    : `${mapper.type.name} has no statement "${name}"`;
  return { ...unknown(reason), statements };
}
