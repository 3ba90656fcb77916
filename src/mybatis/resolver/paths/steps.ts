// Follows a path from its first step on.
import { MAX_NESTING } from "../../base/limits";
import type { View } from "../../index/view";
import type { Step } from "../../parser/mapper/paths";
import { doubted, found, unknown } from "../binding";
import type { Access } from "../java/lookup";
import { isMapKey, readMember } from "../java/properties";
import { anyReading, isSureOf, type Reading, reading } from "../java/typed-binding";
import { elementTypes, type Type } from "../java/types";

/** The types that a step gives once its `[…]` are applied. */
export function typesAfter(view: View, step: Step, { types }: Reading): Type[] {
  for (let left = step.indexes; left > 0 && types.length > 0; left--) types = elementTypes(view, types);
  return types;
}

function readNext(view: View, previousStep: Step, previous: Reading, step: Step, access: Access): Reading {
  const types = typesAfter(view, previousStep, previous);
  if (types.length === 0) {
    const reason =
      previous.targets.length > 0 ? `the sources do not tell the type of "${previousStep.name}"` : previous.reason;
    return reading(unknown(reason ?? ""));
  }
  let next = anyReading(types.map((type) => readMember(view, type, step, access)));
  if (previous.parameter !== undefined && previousStep.indexes === 0 && isMapKey(view, types[0], step, access)) {
    next = { ...found([previous.parameter]), types: next.types, isLenient: true };
  }
  return isSureOf(previous, next) ? next : { ...doubted(next), isLenient: true };
}

/** A reading for each step, given that of the first. */
export function readSteps(view: View, steps: Step[], first: Reading, access: Access): Reading[] {
  const readings = [first];
  for (const index of $range(1, steps.length - 1)) {
    const isTooLong = index > MAX_NESTING;
    readings.push(
      isTooLong
        ? reading(unknown("the path is too long"))
        : readNext(view, steps[index - 1], readings[index - 1], steps[index], access),
    );
  }
  return readings;
}
