// A value class is passed as the value that it wraps, and a method that takes or gives one gets another name.
import { listOf } from "../../base/lists";
import { matches } from "../../base/text";
import type { View } from "../../index/view";
import type { JavaMethod, TypeRef } from "../../parser/java/facts";
import type { Class } from "../java/classes";
import { libraryType, resolveType, type Type, type TypeScope } from "../java/types";

const UNSIGNED: Record<string, string | undefined> = { UInt: "int", ULong: "long", UShort: "short", UByte: "byte" };

function wrappedBy(view: View, { name, classes }: Type): Type | undefined {
  const [owner] = classes as (Class | undefined)[];
  if (owner === undefined) return UNSIGNED[name] === undefined ? undefined : libraryType(UNSIGNED[name]);
  return owner.type.wraps && resolveType(view, owner, owner.type.wraps);
}

/** The type that MyBatis is given. A primitive cannot be null, so there the wrapper stays. */
export function passedType(view: View, scope: TypeScope, written: TypeRef): Type {
  const type = resolveType(view, scope, written);
  const wrapped = scope.method?.mayBeMangled === undefined ? undefined : wrappedBy(view, type);
  return wrapped === undefined || (written.isNullable === true && matches(wrapped.name, "^%l+$")) ? type : wrapped;
}

/** The value class that changes a method's name. */
export function manglerOf(view: View, owner: Class, method: JavaMethod): string | undefined {
  const written =
    method.mayBeMangled === true
      ? method.parameters.map(({ type }) => type).concat(listOf(method.awaited ?? method.returnType))
      : [];
  return written
    .map((each) => resolveType(view, { ...owner, method }, each))
    .find((type) => wrappedBy(view, type) !== undefined)?.name;
}
