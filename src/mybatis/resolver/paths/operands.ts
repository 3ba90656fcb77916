// A name that binds may still be of a type that cannot serve where it stands.
import type { MapperFile } from "../../index/mentions";
import type { View } from "../../index/view";
import type { Reference } from "../../parser/mapper/references";
import { type Binding, missing, unknown } from "../binding";
import type { ProblemCode } from "../codes";
import { descendantsOf } from "../java/classes";
import { mayBeSupplied } from "../java/extensions";
import { blindSpot, isAbstract } from "../java/properties";
import { lineageOf, type Type, typeLabel } from "../java/types";
import { valueKindOf } from "../java/value-kinds";
import { acrossSites, stepBindingsAt } from "./sites";
import { typesAfter } from "./steps";

function judged(
  view: View,
  file: MapperFile,
  reference: Reference<"step">,
  code: ProblemCode,
  isUnfit: (type: Type) => boolean,
  reason: (type: Type) => string,
): Binding {
  const { path, index, name } = reference;
  return acrossSites(view, file, reference, (site) => {
    const binding = stepBindingsAt(view, site, reference, path)[index];
    const types = typesAfter(view, path.steps[index], binding);
    // Any name stands for a lone String, but for the properties that a String has.
    const isLoneValue = index === 0 && binding.parameter !== undefined && name !== "bytes" && name !== "empty";
    const isTyped = binding.status === "found" && (binding.isLenient !== true || isLoneValue) && types.length > 0;
    const isSure =
      isTyped &&
      types.every((type) => isUnfit(type)) &&
      binding.mayVary?.() !== true &&
      !mayBeSupplied(view, file.source, name, "addsParameters");
    return isSure ? missing(code, reason(types[0])) : unknown("it may serve");
  });
}

/** Neither it nor a subclass has a supertype in a library, so it is no collection, Map or Iterable. */
export function isPlainBean(view: View, { classes }: Type): boolean {
  return (
    classes.length > 0 &&
    classes.every(
      (declared) =>
        !isAbstract(declared) &&
        [declared, ...descendantsOf(view, declared)].every(
          (each) => blindSpot(view, lineageOf(view, each)) === undefined,
        ),
    )
  );
}

/** `reference` is the last step of a loop's `collection`. */
export function bindIterated(view: View, file: MapperFile, reference: Reference<"step">): Binding {
  const isUnfit = (type: Type) => valueKindOf(type) !== undefined || isPlainBean(view, type);
  return judged(view, file, reference, "not-iterable", isUnfit, (type) => {
    const cure = type.name === "String" ? `; to loop over its parts, write ${reference.name}.split(',')` : "";
    return `"${reference.name}" is of type ${typeLabel(type)}, which is no collection, array or Map${cure}`;
  });
}

/** `reference` is the last step of what is compared with `literal`, which OGNL reads as a char. */
export function bindComparedWithChar(
  view: View,
  file: MapperFile,
  reference: Reference<"step">,
  literal: string,
): Binding {
  const reason = () => `OGNL reads ${literal} as a char, which never equals the String "${reference.name}"`;
  return judged(view, file, reference, "char-comparison", (type) => valueKindOf(type) === "String", reason);
}
