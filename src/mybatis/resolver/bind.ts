// The one function that every feature is a view of.
import { gather } from "../base/lists";
import { breathe } from "../base/pacing";
import { afterLast, capture, includes } from "../base/text";
import { Key } from "../index/keys";
import type { Home } from "../index/mentions";
import { remember, sourcesWith, type View } from "../index/view";
import type { Path } from "../parser/mapper/paths";
import { JDBC_TYPES, MODES, OPTION_KEYS, parsePlaceholder } from "../parser/mapper/placeholders";
import type { Reference } from "../parser/mapper/references";
import { mayStayOpen } from "../parser/mapper/unclosed";
import type { Source } from "../parser/source";
import { readTypeName } from "./aliases";
import {
  allOf,
  anyOf,
  attributeTarget,
  type Binding,
  declarationTarget,
  doubted,
  found,
  foundOr,
  missing,
  nothing,
  unknown,
} from "./binding";
import { type Class, classTarget, contextAt } from "./classes";
import { fieldOf } from "./constants";
import { bindConstructorArgument } from "./constructors";
import { isRelated, nearest } from "./copies";
import { hasSharedGuard, mayBeUnreachable } from "./guards";
import { absentId, bindCacheRef, bindId } from "./ids";
import { includedFragments, propertyFor, refidHome, refidOf, type Site, sitesOf } from "./includes";
import { methodsNamed, methodsOf, methodTarget } from "./methods";
import { isTest } from "./modules";
import { type Declared, idOf, idTarget, interfacesOf, namespaceClasses } from "./namespaces";
import { providerTargets } from "./providers";
import type { Reading } from "./reading";
import { bindLocation, loadsMapper } from "./resources";
import { isIgnoredMapping, readProperty } from "./results";
import { callersOf } from "./string-ids";
import { readPathAt } from "./values";
import { isJudgeable } from "./verdicts";

/** Joins what a name means at each statement that reads it. */
function acrossSites(view: View, home: Home, reference: Reference, read: (site: Site) => Binding): Binding {
  const { element, attribute, kind, from: offset } = reference;
  const sites = sitesOf(view, home, element);
  const bindings = sites.map((site) => {
    breathe();
    const binding = read(site);
    if (binding.status !== "missing") return binding;
    if (!isJudgeable(view, site, binding)) return doubted(binding);
    if (kind === "step" && mayBeUnreachable({ site, element, attribute, offset })) return doubted(binding);
    if (site.includedBy === undefined || site.statement === undefined) return binding;
    const includer = idOf(site.statement);
    return { ...binding, reason: `${binding.reason ?? ""} (included by ${includer})` };
  });
  const isExcused = ({ status }: Binding, index: number) =>
    status !== "missing" || hasSharedGuard({ site: sites[index], element, attribute, offset });
  const servesOne = kind === "step" && bindings.some(({ status }) => status === "found");
  return servesOne && bindings.every((each, index) => isExcused(each, index)) ? anyOf(bindings) : allOf(bindings);
}

/** Whether settings are in force wherever a mapper runs. */
function governs(view: View, settings: Source, mapper: Source): boolean {
  if (!isRelated(view, mapper.path, settings.path) || (isTest(view, settings.path) && !isTest(view, mapper.path)))
    return false;
  return settings.settings?.mapperLocations.length === 0 || loadsMapper(settings, mapper);
}

/** A variable of the configuration fills what no include does. */
function configuredVariable(view: View, { source }: Home, key: string, mustGovern = false): Binding | undefined {
  const name = capture(key, "^([^:]*):") ?? key;
  const declared = gather(sourcesWith(view, Key.anyVariable), (settings) =>
    (settings.settings?.variables ?? [])
      .filter((each) => (each.name === key || each.name === name) && (!mustGovern || governs(view, settings, source)))
      .map(({ from, to }) => ({ source: settings, from, to })),
  );
  return declared.length > 0 ? found(nearest(view, source.path, declared)) : undefined;
}

function includeProperty(site: Site, { token }: Reference): Binding | undefined {
  const property = token && propertyFor(site, token.content.name);
  return property && found([property.target]);
}

/** A reading for each step of a path at one site. */
export function readingsAt(view: View, site: Site, reference: Reference, path: Path): Reading[] {
  const { element, attribute, from } = reference;
  return remember(view, path, site, () => readPathAt(view, { site, element, attribute, offset: from }, path));
}

/** MyBatis 3.5 never reads an OUT parameter, and adds it to a map of names. */
function isOutParameter({ path, token }: Reference<"step">): boolean {
  if (token === undefined || path.syntax !== "placeholder" || path.steps.length > 1) return false;
  return parsePlaceholder(token).options.some(({ key, value }) => key.name === "mode" && value.name === "OUT");
}

function bindStep(view: View, home: Home, reference: Reference<"step">): Binding {
  const { path, index, token } = reference;
  if (path.syntax === "property") {
    return remember(view, readProperty, path, () => readProperty(view, home, reference.element, path))[index];
  }
  const read = (site: Site) => {
    const result = readingsAt(view, site, reference, path)[index];
    return result.code === "unknown-parameter" && isOutParameter(reference) ? doubted(result) : result;
  };
  if (path.syntax !== "substitution" || token === undefined) return acrossSites(view, home, reference, read);
  // What is filled in at load time never reaches OGNL.
  const key = token.content.name;
  const binding = acrossSites(
    view,
    home,
    reference,
    (site) =>
      includeProperty(site, reference) ?? configuredVariable(view, site.statement ?? home, key, true) ?? read(site),
  );
  return binding.targets.length > 0 ? binding : (configuredVariable(view, home, key) ?? binding);
}

function bindLoadTimeVariable(view: View, home: Home, reference: Reference): Binding {
  const unset = unknown(`\${${reference.name}} is filled in when MyBatis starts`);
  const binding = acrossSites(view, home, reference, (site) => includeProperty(site, reference) ?? unset);
  return binding.targets.length > 0 ? binding : (configuredVariable(view, home, reference.name) ?? binding);
}

function bindIdReference(view: View, home: Home, reference: Reference<"id">): Binding {
  const { name, of, element, allowsShortName } = reference;
  if (of === "fragment") {
    return acrossSites(view, home, reference, (site) => {
      const targets = includedFragments(view, site, element).map((fragment) => idTarget(fragment));
      return targets.length > 0 ? found(targets) : absentId(view, refidHome(site), of, refidOf(site, element));
    });
  }
  const binding = bindId(view, home, of, name, allowsShortName);
  // Where a case's resultMap is absent, MyBatis uses the enclosing one.
  return element.name === "case" ? doubted(binding) : binding;
}

/** The methods that run a statement, and where it has none, the strings that name it. */
export function bindStatement(view: View, statement: Declared): Binding {
  const methods = methodsOf(view, statement);
  if (methods.length > 0) return found(methods.map((signature) => methodTarget(signature)));
  const id = idOf(statement);
  const owner = interfacesOf(view, statement)[0] as Class | undefined;
  const reason =
    owner === undefined
      ? `no interface is called ${statement.mapper.namespace}, and no Java string names "${id}"`
      : methodsNamed(view, owner, id).length > 0
        ? `${owner.type.name}.${id} has a body, so it does not run this statement`
        : `${owner.type.name} has no method "${id}"`;
  return foundOr(callersOf(view, statement).certain, reason);
}

function bindNamespace(view: View, home: Home): Binding {
  const { namespace } = home.mapper;
  return foundOr(
    namespaceClasses(view, home).map((declared) => classTarget(declared)),
    `the project has no interface ${namespace}`,
  );
}

function bindStaticMember(view: View, home: Home, { className, name }: Reference<"staticMember">): Binding {
  const owner = readTypeName(view, home, className, false);
  const targets = gather(
    gather(owner.types, ({ classes }) => classes),
    (declared) => {
      const field = fieldOf(view, declared, name);
      if (field !== undefined) return [declarationTarget(field.source, field.field)];
      return methodsNamed(view, declared, name).map((signature) => methodTarget(signature));
    },
  );
  return foundOr(targets, owner.reason ?? `${afterLast(className, ".")} has no member "${name}"`);
}

const KEYWORDS = {
  jdbcType: { words: JDBC_TYPES, label: "a JDBC type" },
  mode: { words: MODES, label: "a parameter mode" },
  option: { words: OPTION_KEYS, label: "an option of a placeholder" },
};

export function keywordsOf({ of }: Reference<"keyword">): LuaSet<string> {
  return KEYWORDS[of].words;
}

function bindKeyword(view: View, home: Home, reference: Reference<"keyword">): Binding {
  const { name, of, token } = reference;
  const { words, label } = KEYWORDS[of];
  if (words.has(name) || includes(name, "${")) return nothing(`${name} is ${label}`);
  const code = token === undefined ? "unknown-jdbc-type" : "malformed-placeholder";
  const fault = missing(code, `"${name}" is not ${label}`);
  return token === undefined ? fault : acrossSites(view, home, reference, () => fault);
}

function bindType(view: View, home: Home, reference: Reference<"type">): Binding {
  const binding = readTypeName(view, contextAt(home.source, reference.from), reference.name, reference.allowsAlias);
  const isInSql =
    reference.token !== undefined || reference.attribute?.name === "test" || reference.element.name === "bind";
  return isInSql && binding.status === "missing" ? acrossSites(view, home, reference, () => binding) : binding;
}

function bindMalformed(view: View, home: Home, reference: Reference<"malformed">): Binding {
  const { element, token, reason } = reference;
  if (token?.isClosed === false && mayStayOpen(home.mapper.text, element, token)) return unknown(reason);
  return acrossSites(view, home, reference, () => missing("malformed-placeholder", reason));
}

function bindByKind(view: View, home: Home, reference: Reference): Binding {
  const { source, mapper } = home;
  const { element, name } = reference;
  switch (reference.kind) {
    case "step":
      return bindStep(view, home, reference);
    case "type":
      return bindType(view, home, reference);
    case "id":
      return bindIdReference(view, home, reference);
    case "declaration":
      if (reference.of === "statement") return bindStatement(view, { source, mapper, element });
      return found([attributeTarget(home, element, "id")]);
    case "variable":
      return found([attributeTarget(home, element, reference.attribute?.name ?? "")]);
    case "loadTimeVariable":
      return bindLoadTimeVariable(view, home, reference);
    case "namespace":
      return bindNamespace(view, home);
    case "cacheRef":
      return bindCacheRef(view, home, name);
    case "constructorArgument":
      return bindConstructorArgument(view, home, element);
    case "staticMember":
      return bindStaticMember(view, home, reference);
    case "providerMethod":
      return foundOr(providerTargets(view, { source, mapper, element }), `the provider has no method "${name}"`);
    case "resource":
      return bindLocation(view, source, name, "mapper");
    case "keyword":
      return bindKeyword(view, home, reference);
    case "malformed":
      return bindMalformed(view, home, reference);
  }
}

export function bind(view: View, home: Home, reference: Reference): Binding {
  const binding = bindByKind(view, home, reference);
  return binding.status === "missing" && isIgnoredMapping(home, reference) ? doubted(binding) : binding;
}
