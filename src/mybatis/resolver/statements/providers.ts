import { gather } from "../../base/lists";
import type { View } from "../../index/view";
import { valueOf } from "../../parser/xml/elements";
import { declarationTarget, type Target } from "../binding";
import { bindTypeName } from "../java/aliases";
import { ancestorsOf, type Class, contextAt } from "../java/classes";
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
