// A name that binds may still be of a type that cannot serve where it stands.
import type { MapperFile } from "../../index/mentions";
import type { View } from "../../index/view";
import type { Reference } from "../../parser/mapper/references";
import { type Binding, missing, unknown } from "../binding";
import type { ProblemCode } from "../codes";
import { descendantsOf } from "../java/classes";
import { mayBeSupplied } from "../java/extensions";
import { blindSpot, isAbstract } from "../java/properties";
import { isEnum, jdkNameOf, lineageOf, type Type, typeLabel } from "../java/types";
import { valueKindOf } from "../java/value-kinds";
import type { Site } from "../statements/includes";
import { acrossSites, stepBindingsAt } from "./sites";
import { typesAfter } from "./steps";

/** The type that a step's value is sure to have at one site. */
export function sureTypeAt(view: View, site: Site, reference: Reference<"step">): Type | undefined {
  const { path, index, name } = reference;
  const binding = stepBindingsAt(view, site, reference, path)[index];
  const types = typesAfter(view, path.steps[index], binding);
  // Any name stands for a lone String, but for the properties that a String has.
  const isLoneValue = index === 0 && binding.parameter !== undefined && name !== "bytes" && name !== "empty";
  const isTyped = binding.status === "found" && (binding.isLenient !== true || isLoneValue) && types.length > 0;
  return isTyped && types.every((type) => type.name === types[0].name) ? types[0] : undefined;
}

/** Whether a subclass or an interceptor may put a value of another type in a step's place. */
export function mayBeOfOtherType(view: View, site: Site, reference: Reference<"step">): boolean {
  const binding = stepBindingsAt(view, site, reference, reference.path)[reference.index];
  return binding.mayVary?.() === true || mayBeSupplied(view, site.source, reference.name, "addsParameters");
}

/** `objection` says why a type cannot serve. */
function judged(
  view: View,
  file: MapperFile,
  reference: Reference<"step">,
  code: ProblemCode,
  objection: (type: Type) => string | undefined,
): Binding {
  return acrossSites(view, file, reference, (site) => {
    const type = sureTypeAt(view, site, reference);
    const reason = type && objection(type);
    return reason === undefined || mayBeOfOtherType(view, site, reference)
      ? unknown("it may serve")
      : missing(code, reason);
  });
}

/** Neither it nor a subclass has a supertype in a library, so it is no collection, Map or Iterable. */
function isPlainBean(view: View, { classes }: Type): boolean {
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
  return judged(view, file, reference, "not-iterable", (type) => {
    if (valueKindOf(type) === undefined && !isPlainBean(view, type)) return undefined;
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
  const reason = `OGNL reads ${literal} as a char, which never equals the String "${reference.name}"`;
  return judged(view, file, reference, "char-comparison", (type) =>
    valueKindOf(type) === "String" ? reason : undefined,
  );
}

/** `reference` is the last step of what is compared with `''`. `asksForZero` where its test does that on purpose. */
export function bindComparedWithEmpty(
  view: View,
  file: MapperFile,
  reference: Reference<"step">,
  asksForZero: boolean,
): Binding {
  return judged(view, file, reference, "empty-comparison", (type) => {
    const kind = valueKindOf(type);
    const subject = `"${reference.name}" is of type ${type.name}`;
    if (kind === "Date" || isEnum(type) || jdkNameOf(type) === "UUID")
      return `${subject}, so comparing it with '' throws whenever it has a value`;
    if (kind === undefined || kind === "String" || kind === "Character" || asksForZero) return undefined;
    const zero = kind === "Boolean" ? "false" : "0";
    return `${subject}, and to OGNL ${zero} equals '', so this test treats ${zero} as no value`;
  });
}
