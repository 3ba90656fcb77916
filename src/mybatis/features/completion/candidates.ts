// The names that would bind in the place of a reference: for completion, and for correcting a typo.
import { distinct, gather, listOf } from "../../base/lists";
import { includes } from "../../base/text";
import { Key } from "../../index/keys";
import type { MapperFile } from "../../index/mentions";
import type { View } from "../../index/view";
import type { DeclarationKind } from "../../parser/mapper/declarations";
import type { Reference } from "../../parser/mapper/references";
import { topLevelOf } from "../../parser/xml/elements";
import { keywordsOf } from "../../resolver/bind";
import { bindTypeName } from "../../resolver/java/aliases";
import { ancestorsOf } from "../../resolver/java/classes";
import { COMMON_ALIASES } from "../../resolver/java/jdk";
import { bindMember, propertyNames } from "../../resolver/java/properties";
import type { TypedBinding } from "../../resolver/java/typed-binding";
import { type Type, typeLabel } from "../../resolver/java/types";
import { constructorParameters } from "../../resolver/paths/constructors";
import { keyRootNames } from "../../resolver/paths/key-properties";
import { rootsOf } from "../../resolver/paths/arguments";
import { rootNames } from "../../resolver/paths/parameters";
import { bindResultProperty, ownerOf } from "../../resolver/paths/results";
import { stepBindingsAt } from "../../resolver/paths/sites";
import { typesAfter } from "../../resolver/paths/steps";
import { bindPathAt } from "../../resolver/paths/values";
import { boundVariables, loopVariables } from "../../resolver/paths/variables";
import { sitesOf } from "../../resolver/statements/expansion";
import { type Site } from "../../resolver/statements/includes";
import { needsStatement, statementsRunBy } from "../../resolver/statements/methods";
import { filesSeenFrom, interfacesOf } from "../../resolver/statements/namespaces";
import { mappedProperties } from "../mappings";
import { signatureOf } from "../signatures";
import { aliasesLike, classNamesLike } from "./class-names";

export interface Candidate {
  name: string;
  kind:
    | "property"
    | "variable"
    | "class"
    | "method"
    | "id"
    | "namespace"
    | "keyword"
    | "tag"
    | "attribute"
    | "table"
    | "column";
  /** What to type, where that is more than its name. */
  text?: string;
  /** For a client that has snippets. */
  snippet?: string;
  detail?: string;
  isLessLikely?: boolean;
}

function named(names: string[], kind: Candidate["kind"], detail?: string): Candidate[] {
  return names.map((name) => ({ name, kind, detail }));
}

function listed(words: LuaSet<string>): string[] {
  const list: string[] = [];
  for (const word of words) list.push(word);
  return list;
}

function described(name: string, { types, targets, parameter }: TypedBinding): Candidate {
  const isProperty = targets[0]?.declaration !== undefined && parameter === undefined;
  return {
    name,
    kind: isProperty ? "property" : "variable",
    detail: types.length > 0 ? typeLabel(types[0]) : undefined,
  };
}

function propertiesOf(view: View, types: Type[]): Candidate[] {
  return gather(types, (type) =>
    distinct(propertyNames(view, type)).map((name) =>
      described(name, bindMember(view, type, { name, isCall: false }, "reflector")),
    ),
  );
}

function firstSteps(view: View, site: Site, { element, attribute, from, path }: Reference<"step">): Candidate[] {
  const place = { site, element, attribute, offset: from };
  const roots = site.statement === undefined ? [] : rootsOf(view, site.statement);
  const variables =
    path.syntax === "keyProperty" ? [] : loopVariables(view, place).concat(boundVariables(view, place).earlier);
  const parameters = gather(roots, (root) => (path.syntax === "keyProperty" ? keyRootNames : rootNames)(view, root));
  const candidates = distinct(variables.map(({ name }) => name).concat(parameters)).map((name) => {
    const steps = [{ ...path.steps[0], name, isCall: false }];
    return described(name, bindPathAt(view, place, { syntax: path.syntax, steps })[0]);
  });
  return path.syntax === "substitution" ? includeProperties(site).concat(candidates) : candidates;
}

function includeProperties(site: Site): Candidate[] {
  const candidates: Candidate[] = [];
  for (const [name, { value }] of site.properties) candidates.push({ name, kind: "variable", detail: value });
  return candidates;
}

/** A fragment that many statements include reads much the same in each. */
const MOST_SITES = 20;

function stepCandidates(view: View, file: MapperFile, reference: Reference<"step">): Candidate[] {
  const { path, index, element } = reference;
  const after = (bindings: TypedBinding[]) =>
    propertiesOf(view, typesAfter(view, path.steps[index - 1], bindings[index - 1]));
  if (path.syntax === "property") {
    if (index > 0) return after(bindResultProperty(view, file, element, path));
    const holder = { ...file, element: element.parent ?? element };
    const mapped = mappedProperties(view, holder);
    return propertiesOf(view, ownerOf(view, file, holder.element).types).map((each) => ({
      ...each,
      isLessLikely: mapped.has(each.name),
    }));
  }
  return gather(sitesOf(view, file, element).slice(0, MOST_SITES), (site) =>
    index > 0 ? after(stepBindingsAt(view, site, reference, path)) : firstSteps(view, site, reference),
  );
}

/** With more namespaces than this in reach of what is typed, the namespaces themselves are offered first. */
const MOST_NAMESPACES_OPENED = 15;

function idCandidates(view: View, file: MapperFile, reference: Reference<"id">, typed: string): Candidate[] {
  const own = topLevelOf(reference.element);
  const idsIn = (namespace: string, kind: DeclarationKind) =>
    gather(filesSeenFrom(view, file, namespace), ({ mapper }) => {
      const ids: string[] = [];
      for (const [id, [element]] of mapper.declared[kind]) {
        // A nested mapping or select may be recursive, and only a select can be nested.
        const isCircular = element === own && (kind === "fragment" || reference.element === own);
        if (!isCircular && (kind !== "statement" || element.name === "select")) ids.push(id);
      }
      return ids;
    });
  const local = includes(typed, ".") ? [] : named(idsIn(file.mapper.namespace, reference.of), "id");
  const namespaces = view
    .keysAfter(Key.namespace(""))
    .filter((namespace) => namespace.startsWith(typed) || typed.startsWith(`${namespace}.`))
    .filter((namespace) => namespace !== file.mapper.namespace || includes(typed, "."));
  if (namespaces.length > MOST_NAMESPACES_OPENED)
    return local.concat(
      named(
        namespaces.map((each) => `${each}.`),
        "namespace",
      ),
    );
  return local.concat(
    gather(namespaces, (namespace) =>
      named(
        idsIn(namespace, reference.of).map((id) => `${namespace}.${id}`),
        "id",
      ),
    ),
  );
}

function methodCandidates(view: View, file: MapperFile): Candidate[] {
  return gather(interfacesOf(view, file), (mapper) =>
    gather(ancestorsOf(view, mapper), ({ source, type }) =>
      type.methods
        .filter((method) => needsStatement(method) && statementsRunBy(view, mapper, method.name).length === 0)
        .map((method): Candidate => ({ name: method.name, kind: "method", detail: signatureOf(source, method) })),
    ),
  );
}

function typeCandidates(view: View, { allowsAlias }: Reference<"type">, typed: string): Candidate[] {
  const classes = named(classNamesLike(view, typed), "class");
  if (!allowsAlias || includes(typed, ".")) return classes;
  return named(aliasesLike(view, typed), "class", "alias").concat(
    named(listed(COMMON_ALIASES), "keyword", "built-in alias"),
    classes,
  );
}

function staticMembers(view: View, file: MapperFile, { className }: Reference<"staticMember">): Candidate[] {
  const classes = gather(bindTypeName(view, file, className, false).types, (type) => type.classes);
  return gather(classes, ({ type: { fields, methods } }) =>
    named(
      fields.filter(({ isStatic }) => isStatic).map(({ name }) => name),
      "property",
    ).concat(
      named(
        methods.filter(({ isStatic }) => isStatic).map(({ name }) => name),
        "method",
      ),
    ),
  );
}

function allCandidates(view: View, file: MapperFile, reference: Reference, typed: string): Candidate[] {
  switch (reference.kind) {
    case "step":
      return stepCandidates(view, file, reference);
    case "loadTimeVariable":
      return gather(sitesOf(view, file, reference.element), includeProperties);
    case "type":
      return typeCandidates(view, reference, typed);
    case "namespace":
      return named(classNamesLike(view, typed), "class");
    case "cacheRef":
      return named(view.keysAfter(Key.namespace("")), "namespace");
    case "id":
      return idCandidates(view, file, reference, typed);
    case "declaration":
      return reference.of === "statement" ? methodCandidates(view, file) : [];
    case "constructorArgument":
      return named(
        gather(constructorParameters(view, file, reference.element), ({ name }) => listOf(name)),
        "variable",
      );
    case "staticMember":
      return staticMembers(view, file, reference);
    case "keyword":
      return named(listed(keywordsOf(reference)), "keyword");
    default:
      return [];
  }
}

/** `typed` only narrows lists that would be very long. The others come whole, for the client to filter. */
export function candidatesFor(view: View, file: MapperFile, reference: Reference, typed: string): Candidate[] {
  return distinct(allCandidates(view, file, reference, typed), ({ name }) => name);
}
