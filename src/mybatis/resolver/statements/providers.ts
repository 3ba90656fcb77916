import { gather } from "../../base/lists";
import type { View } from "../../index/view";
import { valueOf } from "../../parser/xml/elements";
import { type Binding, declarationTarget, found, missing, type Target, unknown } from "../binding";
import { bindTypeName } from "../java/aliases";
import { ancestorsOf, type Class, contextAt } from "../java/classes";
import { getterProperty } from "../java/members";
import { blindSpot } from "../java/properties";
import { lineageOf } from "../java/types";
import type { Declared } from "./namespaces";

function providerClasses(view: View, { source, element }: Declared): Class[] {
  const className = valueOf(element, "providerType");
  if (className === undefined) return [];
  return gather(bindTypeName(view, contextAt(source, element.from), className, true).types, ({ classes }) => classes);
}

function methodTargets(view: View, provider: Class, name: string): Target[] {
  for (const { source, type } of ancestorsOf(view, provider)) {
    const methods = type.methods.filter((method) => method.name === name);
    if (methods.length > 0) return methods.map((method) => declarationTarget(source, method));
  }
  return [];
}

/** The methods that build the SQL of a `@SelectProvider` and its kin. Empty for any other statement. */
export function providerTargets(view: View, statement: Declared): Target[] {
  const { element } = statement;
  return gather(providerClasses(view, statement), (provider) => {
    const named = valueOf(element, "providerMethod");
    if (named !== undefined) return methodTargets(view, provider, named);
    const { ancestors, libraryTypes } = lineageOf(view, provider);
    const isResolver = ({ name }: { name: string }) => name === "ProviderMethodResolver";
    const resolves = libraryTypes.some((type) => isResolver(type)) || ancestors.some(({ type }) => isResolver(type));
    const resolved = resolves ? methodTargets(view, provider, valueOf(element, "id") ?? "") : [];
    return resolved.length > 0 ? resolved : methodTargets(view, provider, "provideSql");
  });
}

export function bindProviderMethod(view: View, statement: Declared, name: string): Binding {
  const targets = providerTargets(view, statement);
  if (targets.length > 0) return found(targets);
  const providers = providerClasses(view, statement);
  const reason = `the provider has no method "${name}"`;
  const isSure =
    providers.length > 0 && providers.every((each) => blindSpot(view, lineageOf(view, each)) === undefined);
  // Lombok may write a getter.
  return isSure && getterProperty(name) === undefined && name !== "toString"
    ? missing("invalid-mapping", reason)
    : unknown(reason);
}
