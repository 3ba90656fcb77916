// Binds the names whose meaning depends on the statement that reads them: path steps and `${}` variables.
import { nearest } from "../../application/copies";
import { isTest } from "../../application/modules";
import { gather } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { Key } from "../../index/keys";
import type { MapperFile } from "../../index/mentions";
import { remember, sourcesAt, type View } from "../../index/view";
import type { Path } from "../../parser/mapper/paths";
import { parsePlaceholder } from "../../parser/mapper/placeholders";
import type { Reference } from "../../parser/mapper/references";
import { allOf, anyOf, type Binding, distinctTargets, found, unknown, unproven } from "../binding";
import { deployment, factoriesOf } from "../java/deployment";
import { mayBeSupplied } from "../java/extensions";
import type { TypedBinding } from "../java/typed-binding";
import { sitesOf } from "../statements/expansion";
import { propertyFor, type Site, withoutDefault } from "../statements/includes";
import { idOf } from "../statements/namespaces";
import { isJudgeable } from "./certainty";
import { guardsOf } from "./guards";
import { bindResultProperty } from "./results";
import { bindPathAt, bindStepAt } from "./values";

/** Joins what a name means at each statement that reads it. */
export function acrossSites(
  view: View,
  file: MapperFile,
  reference: Reference,
  read: (site: Site) => Binding,
): Binding {
  const { element, attribute, kind, from: offset } = reference;
  const sites = sitesOf(view, file, element);
  const bindings = sites.map((site) => {
    breathe();
    const binding = read(site);
    if (binding.status !== "missing") return binding;
    if (!isJudgeable(view, site, binding)) return unproven(binding);
    if (kind === "step" && guardsOf(view, { site, element, attribute, offset }).mayBeSettled) return unproven(binding);
    if (site.includedBy === undefined || site.statement === undefined) return binding;
    const includer = idOf(site.statement);
    return { ...binding, reason: `${binding.reason ?? ""} (in the statement "${includer}")` };
  });
  const isExcused = ({ status }: Binding, index: number) =>
    status !== "missing" || guardsOf(view, { site: sites[index], element, attribute, offset }).isShared;
  const servesOne = kind === "step" && bindings.some(({ status }) => status === "found");
  return servesOne && bindings.every((each, index) => isExcused(each, index)) ? anyOf(bindings) : allOf(bindings);
}

/** A variable of the configuration fills what no include does. */
function configuredVariable(view: View, { source }: MapperFile, key: string, mustApply = false): Binding | undefined {
  if (!view.has(Key.anyVariable)) return undefined;
  const name = withoutDefault(key);
  const factories = mustApply
    ? factoriesOf(view, source).filter(({ host }) => !host.isTest || isTest(view, source.path))
    : deployment(view).factories;
  const variables = gather(factories, (factory) =>
    factory.variables.filter((each) => each.name === key || each.name === name),
  );
  const declared = gather(variables, ({ path, from, to }) =>
    sourcesAt(view, [path]).map((settings) => ({ source: settings, from, to })),
  );
  return declared.length > 0 ? found(nearest(view, source.path, distinctTargets(declared))) : undefined;
}

function includeProperty(site: Site, { token }: Reference): Binding | undefined {
  const property = token && propertyFor(site, token.content.name);
  return property && found([property.target]);
}

const FEW_STEPS = 4;

/** A binding for each step of a path at one site. */
export function stepBindingsAt(view: View, site: Site, reference: Reference, path: Path): TypedBinding[] {
  const { element, attribute, from } = reference;
  const place = { site, element, attribute, offset: from };
  // Each step of a path asks for all of them.
  if (path.steps.length > FEW_STEPS) return remember(view, path, site, () => bindPathAt(view, place, path));
  return bindPathAt(view, place, path);
}

function stepBindingAt(view: View, site: Site, reference: Reference<"step">): TypedBinding {
  const { element, attribute, from, path, index } = reference;
  if (path.steps.length > FEW_STEPS) return stepBindingsAt(view, site, reference, path)[index];
  return bindStepAt(view, { site, element, attribute, offset: from }, path, index);
}

/** Whether any step of a path is missing at any site. Few are, and this spares the rest the joining of their sites. */
export function mayHaveMissingStep(view: View, sites: Site[], reference: Reference<"step">): boolean {
  for (const site of sites) {
    breathe();
    for (const { status } of stepBindingsAt(view, site, reference, reference.path))
      if (status === "missing") return true;
  }
  return false;
}

/** MyBatis 3.5 never reads an OUT parameter, and adds it to a map of names. */
function isOutParameter({ path, token }: Reference<"step">): boolean {
  if (token === undefined || path.syntax !== "placeholder" || path.steps.length > 1) return false;
  return parsePlaceholder(token).options.some(({ key, value }) => key.name === "mode" && value.name === "OUT");
}

export function dependsOnSite(reference: Reference): boolean {
  return reference.kind === "step" ? reference.path.syntax !== "property" : reference.kind === "loadTimeVariable";
}

/** What a step or a `${}` variable means at one statement. */
export function bindAtSite(view: View, file: MapperFile, reference: Reference, site: Site): Binding {
  const { token, name } = reference;
  if (reference.kind !== "step")
    return includeProperty(site, reference) ?? unknown(`\${${name}} is filled in when MyBatis starts`);
  // What is filled in at load time never reaches OGNL.
  const filled =
    reference.path.syntax === "substitution" && token !== undefined
      ? (includeProperty(site, reference) ?? configuredVariable(view, site.statement ?? file, token.content.name, true))
      : undefined;
  if (filled !== undefined) return filled;
  const result = stepBindingAt(view, site, reference);
  if (result.status !== "missing") return result;
  const isExcused =
    (result.code === "unknown-parameter" && isOutParameter(reference)) ||
    mayBeSupplied(view, file.source, name, "addsParameters");
  return isExcused ? unproven(result) : result;
}

export function bindStep(view: View, file: MapperFile, reference: Reference<"step">): Binding {
  const { path, index, token, element } = reference;
  if (path.syntax === "property")
    return remember(view, bindResultProperty, path, () => bindResultProperty(view, file, element, path))[index];
  const binding = acrossSites(view, file, reference, (site) => bindAtSite(view, file, reference, site));
  if (binding.targets.length > 0 || path.syntax !== "substitution" || token === undefined) return binding;
  return configuredVariable(view, file, token.content.name) ?? binding;
}

export function bindLoadTimeVariable(view: View, file: MapperFile, reference: Reference): Binding {
  const binding = acrossSites(view, file, reference, (site) => bindAtSite(view, file, reference, site));
  return binding.targets.length > 0 ? binding : (configuredVariable(view, file, reference.name) ?? binding);
}
