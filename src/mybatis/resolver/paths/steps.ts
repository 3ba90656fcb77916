// Follows a path from its first step on.
import { MAX_NESTING } from "../../base/limits";
import type { View } from "../../index/view";
import type { Step } from "../../parser/mapper/paths";
import { found, unknown, unproven } from "../binding";
import type { Access } from "../java/lookup";
import { bindMember, isMapKey } from "../java/properties";
import { anyTyped, isSureOf, typed, type TypedBinding } from "../java/typed-binding";
import { elementTypes, type Type } from "../java/types";

/** The types that a step gives once its `[…]` are applied. */
export function typesAfter(view: View, step: Step, { types }: TypedBinding): Type[] {
  for (let left = step.indexes; left > 0 && types.length > 0; left--) types = elementTypes(view, types);
  return types;
}

function bindOnEach(view: View, types: Type[], step: Step, access: Access): TypedBinding {
  return anyTyped(types.map((type) => bindMember(view, type, step, access)));
}

/** The binding of a step, given that of the one before it. */
function bindNext(view: View, steps: Step[], index: number, previous: TypedBinding, access: Access): TypedBinding {
  if (index > MAX_NESTING) return typed(unknown("the path is too long"));
  const [previousStep, step] = [steps[index - 1], steps[index]];
  const types = typesAfter(view, previousStep, previous);
  if (types.length === 0) {
    const reason =
      previous.targets.length > 0 ? `the sources do not tell the type of "${previousStep.name}"` : previous.reason;
    return typed(unknown(reason ?? ""));
  }
  let next = types.length === 1 ? bindMember(view, types[0], step, access) : bindOnEach(view, types, step, access);
  if (previous.parameter !== undefined && previousStep.indexes === 0 && isMapKey(view, types[0], step, access)) {
    next = { ...found([previous.parameter]), types: next.types, isLenient: true };
  }
  return isSureOf(previous, next) ? next : { ...unproven(next), isLenient: true };
}

/** A binding for each step, given that of the first. */
export function followSteps(view: View, steps: Step[], first: TypedBinding, access: Access): TypedBinding[] {
  const bindings = [first];
  for (const index of $range(1, steps.length - 1))
    bindings.push(bindNext(view, steps, index, bindings[index - 1], access));
  return bindings;
}

/** As `followSteps`, for one step. It reads no class that lies beyond it. */
export function followTo(view: View, steps: Step[], last: number, first: TypedBinding, access: Access): TypedBinding {
  let binding = first;
  for (const index of $range(1, last)) binding = bindNext(view, steps, index, binding, access);
  return binding;
}
