import { distinct, gather } from "../../base/lists";
import { anyOf, type Binding, type Target } from "../binding";
import type { Type } from "./types";

/**
 * What one step of a path binds to, and what the next step may look in.
 * @noSelf
 */
export interface TypedBinding extends Binding {
  types: Type[];
  /** The parameter that is this very value. If it is a Map, its keys lead there. */
  parameter?: Target;
  /** MyBatis ignores the rest of the path, or we only guess at this type. */
  isLenient?: boolean;
  /** What the name comes to in an overload that lacks it. */
  inOverload?: Binding;
  /** Whether the value may have an unrelated type. It is costly to tell, so ask only when a name on it is missing. */
  mayVary?: () => boolean;
}

export function typed(binding: Binding, types: Type[] = []): TypedBinding {
  const result = binding as TypedBinding;
  result.types = types;
  return result;
}

/** More than this many types for one step are a sign of copies that multiply. */
const MAX_TYPES = 32;

export function anyTyped(bindings: TypedBinding[]): TypedBinding {
  if (bindings.length === 1) return bindings[0];
  const types = distinct(
    gather(bindings, (each) => each.types),
    (type) => (type.classes.length === 1 && type.typeArguments.length === 0 ? type.classes[0].type : type),
  );
  const joined = typed(anyOf(bindings), types.slice(0, MAX_TYPES));
  joined.isLenient = bindings.some((each) => each.isLenient === true || each.status === "unknown");
  joined.mayVary = () => bindings.some((each) => each.mayVary?.() === true);
  return joined;
}

/** Whether what a name means on the types of `owner` is what it means to MyBatis. */
export function isSureOf(owner: TypedBinding, { status }: TypedBinding): boolean {
  return owner.status === "found" && owner.isLenient !== true && !(status === "missing" && owner.mayVary?.() === true);
}
