// `keyProperty`, whose first step has rules of its own.
import { refusesUnknownKeys } from "../../application/libraries";
import { gather } from "../../base/lists";
import type { View } from "../../index/view";
import type { Path, Step } from "../../parser/mapper/paths";
import type { Source } from "../../parser/source";
import { childrenNamed, valueOf } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import { found, missing, unknown, unproven } from "../binding";
import { holdsForVersion } from "../java/deployment";
import { bindMember, propertyNames } from "../java/properties";
import { anyTyped, typed, type TypedBinding } from "../java/typed-binding";
import { contentsOf, type Type } from "../java/types";
import { valueKindOf } from "../java/value-kinds";
import { type Argument, argumentCalled, loneArgument, type Root } from "./arguments";
import { bindRoot } from "./parameters";

/** Keys go into the elements of a collection or an array. */
function keyHolder(view: View, { type }: Argument): Type[] {
  const contents = contentsOf(view, type);
  if (contents === undefined || contents.container === "map") return [type];
  return contents.element === undefined ? [] : [contents.element];
}

/** A String or a number has no setter to take a key. */
function bindOnHolder(view: View, holder: Type, step: Step): TypedBinding {
  return valueKindOf(holder) === undefined
    ? bindMember(view, holder, step, "reflector")
    : typed(missing("unknown-property", `${holder.name} has no property "${step.name}" to take the key`));
}

function bindOnArguments(view: View, root: Root, path: Path): TypedBinding {
  const [step] = path.steps;
  const lone = loneArgument(root);
  const isWrapped = lone === undefined || keyHolder(view, lone)[0] !== lone.type;
  if (!isWrapped && valueKindOf(lone.type) === undefined) return bindRoot(view, root, path);

  const isCollectionName = lone !== undefined && isWrapped && bindRoot(view, root, path).status === "found";
  const named = isCollectionName ? lone : argumentCalled(root, step.name);
  if (named !== undefined && path.steps.length > 1) {
    const types = step.indexes > 0 ? [named.type] : keyHolder(view, named);
    return { ...found([named.target]), types, parameter: named.target };
  }
  if (root.arguments.length > 1) {
    const reason = `with several parameters, keyProperty must start with the name of one`;
    const isSure = root.arguments.every(({ name }) => name !== undefined);
    return typed(isSure ? missing("unknown-parameter", reason) : unknown(reason));
  }
  const [only] = root.arguments;
  const bindings = keyHolder(view, only).map((type) => bindOnHolder(view, type, step));
  if (bindings.length === 0) return typed(unknown(`the sources do not tell what ${only.variable.name} holds`));
  return { ...anyTyped(bindings), through: [only.target] };
}

/** A selectKey takes their place, and `@Options` may ask for them on a statement that has none. */
function takesGeneratedKeys(statement: Element): boolean {
  return (
    (statement.name === "insert" || statement.name === "update") &&
    valueOf(statement, "useGeneratedKeys") === "true" &&
    childrenNamed(statement, "selectKey").length === 0
  );
}

/** `element` is the statement or its `selectKey`. */
export function bindKeyRoot(view: View, root: Root, source: Source, element: Element, path: Path): TypedBinding {
  const result = root.arguments.length === 0 ? bindRoot(view, root, path) : bindOnArguments(view, root, path);
  // Without generated keys the attribute is never read, 3.4 passes over a key that has no property, and on a map of
  // names a selectKey adds any key.
  const lone = loneArgument(root);
  const isWritten =
    element.name === "selectKey"
      ? path.steps.length > 1 || (lone !== undefined && contentsOf(view, lone.type) === undefined)
      : takesGeneratedKeys(element) &&
        !(result.status === "missing" && holdsForVersion(view, source, refusesUnknownKeys) === false);
  return isWritten ? result : { ...unproven(result), isLenient: true };
}

export function keyRootNames(view: View, root: Root): string[] {
  if (root.arguments.length > 1) return root.arguments.map(({ name, variable }) => name ?? variable.name);
  const holders =
    root.arguments.length === 1 ? keyHolder(view, root.arguments[0]) : root.declaredType && [root.declaredType];
  return gather(holders ?? [], (type) => propertyNames(view, type));
}
