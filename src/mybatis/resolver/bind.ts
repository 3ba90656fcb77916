// The one function that every feature asks.
import { gather } from "../base/lists";
import { afterLast, includes, wordSet } from "../base/text";
import type { MapperFile } from "../index/mentions";
import type { View } from "../index/view";
import { JDBC_TYPES, MODES, OPTION_KEYS } from "../parser/mapper/placeholders";
import type { Reference } from "../parser/mapper/references";
import { mayStayOpen } from "../parser/mapper/unclosed";
import { isKotlin } from "../parser/source";
import {
  attributeTarget,
  type Binding,
  declarationTarget,
  found,
  foundOr,
  missing,
  nothing,
  unknown,
  unproven,
} from "./binding";
import { withAliasVerdict } from "./java/alias-verdicts";
import { bindTypeName } from "./java/aliases";
import { type Class, classTarget, contextAt } from "./java/classes";
import { fieldOf } from "./java/constants";
import { mayGenerateStatic } from "./java/members";
import { blindSpot } from "./java/properties";
import { lineageOf } from "./java/types";
import { bindConstructorArgument } from "./paths/constructors";
import { isIgnoredMapping } from "./paths/results";
import { acrossSites, bindLoadTimeVariable, bindStep } from "./paths/sites";
import { absentId, bindCacheRef, bindId, withResultMapVerdict } from "./statements/ids";
import { includedFragments, includesItself, refidFile, refidOf } from "./statements/includes";
import { methodsNamed, methodsOf, methodTarget, queriesCountedBy } from "./statements/methods";
import { type Declared, idOf, idTarget, interfacesOf, namespaceClasses } from "./statements/namespaces";
import { bindProviderMethod } from "./statements/providers";
import { bindLocation } from "./statements/resources";
import { callersOf, openCallersOf } from "./statements/string-ids";

function bindIdReference(view: View, file: MapperFile, reference: Reference<"id">): Binding {
  const { name, of, element, allowsShortName } = reference;
  if (of === "fragment") {
    return acrossSites(view, file, reference, (site) => {
      const targets = includedFragments(view, site, element).map((fragment) => idTarget(fragment));
      if (includesItself(view, site, element))
        return missing("invalid-mapping", `the fragment "${name}" includes itself`, targets);
      return targets.length > 0 ? found(targets) : absentId(view, refidFile(site), of, refidOf(site, element));
    });
  }
  const binding = bindId(view, file, of, name, allowsShortName);
  // Where a case's resultMap is absent, MyBatis uses the enclosing one.
  return element.name === "case" ? unproven(binding) : binding;
}

/** The methods that run a statement, and where it has none, the strings that name it. */
export function bindStatement(view: View, statement: Declared): Binding {
  const methods = methodsOf(view, statement);
  if (methods.length > 0) return found(methods.map((signature) => methodTarget(signature)));
  const [query] = queriesCountedBy(view, statement) as (Declared | undefined)[];
  if (query !== undefined) return bindStatement(view, query);
  const id = idOf(statement);
  const owner = interfacesOf(view, statement)[0] as Class | undefined;
  const reason =
    owner === undefined
      ? `no interface is called ${statement.mapper.namespace}, and no Java string names "${id}"`
      : methodsNamed(view, owner, id).length > 0
        ? `${owner.type.name}.${id} has a body, so it does not run this statement`
        : `${owner.type.name} has no method "${id}"`;
  const { certain } = callersOf(view, statement);
  if (certain.length > 0) return found(certain);
  return unknown(
    reason,
    openCallersOf(view, statement).filter(({ isInHelper }) => !isInHelper),
  );
}

function bindNamespace(view: View, file: MapperFile): Binding {
  const { namespace } = file.mapper;
  return foundOr(
    namespaceClasses(view, file).map((declared) => classTarget(declared)),
    `the project has no interface ${namespace}`,
  );
}

const OF_EVERY_CLASS = wordSet("class values valueOf");

function bindStaticMember(view: View, file: MapperFile, reference: Reference<"staticMember">): Binding {
  const { className, name } = reference;
  const owner = bindTypeName(view, file, className, false);
  const classes = gather(owner.types, (type) => type.classes);
  const targets = gather(classes, (declared) => {
    const field = fieldOf(view, declared, name);
    if (field !== undefined) return [declarationTarget(field.source, field.field)];
    return methodsNamed(view, declared, name).map((signature) => methodTarget(signature));
  });
  if (targets.length > 0) return found(targets);
  const reason = owner.reason ?? `${afterLast(className, ".")} has no member "${name}"`;
  // Kotlin and Lombok make members that no source holds.
  const isWhole = (declared: Class) =>
    !isKotlin(declared.source) &&
    !mayGenerateStatic(declared, name) &&
    blindSpot(view, lineageOf(view, declared)) === undefined;
  const isSure =
    owner.status === "found" &&
    !OF_EVERY_CLASS.has(name) &&
    !includes(name, "$") &&
    classes.every((each) => isWhole(each));
  return isSure ? acrossSites(view, file, reference, () => missing("unknown-property", reason)) : unknown(reason);
}

const KEYWORDS = {
  jdbcType: { words: JDBC_TYPES, label: "a JDBC type" },
  mode: { words: MODES, label: "a parameter mode" },
  option: { words: OPTION_KEYS, label: "an option of a placeholder" },
};

export function keywordsOf({ of }: Reference<"keyword">): LuaSet<string> {
  return KEYWORDS[of].words;
}

function bindKeyword(view: View, file: MapperFile, reference: Reference<"keyword">): Binding {
  const { name, of, token } = reference;
  const { words, label } = KEYWORDS[of];
  if (words.has(name) || includes(name, "${")) return nothing(`${name} is ${label}`);
  const code = token === undefined ? "unknown-jdbc-type" : "malformed-placeholder";
  const fault = missing(code, `"${name}" is not ${label}`);
  return token === undefined ? fault : acrossSites(view, file, reference, () => fault);
}

function bindType(view: View, file: MapperFile, reference: Reference<"type">): Binding {
  const named = bindTypeName(view, contextAt(file.source, reference.from), reference.name, reference.allowsAlias);
  const binding = withResultMapVerdict(view, file, reference, withAliasVerdict(view, file, reference, named));
  const isInSql =
    reference.token !== undefined || reference.attribute?.name === "test" || reference.element.name === "bind";
  return isInSql && binding.status === "missing" ? acrossSites(view, file, reference, () => binding) : binding;
}

function bindMalformed(view: View, file: MapperFile, reference: Reference<"malformed">): Binding {
  const { element, token, reason } = reference;
  if (token?.isClosed === false && mayStayOpen(file.mapper.text, element, token)) return unknown(reason);
  return acrossSites(view, file, reference, () => missing("malformed-placeholder", reason));
}

function bindByKind(view: View, file: MapperFile, reference: Reference): Binding {
  const { source, mapper } = file;
  const { element, name } = reference;
  switch (reference.kind) {
    case "step":
      return bindStep(view, file, reference);
    case "type":
      return bindType(view, file, reference);
    case "id":
      return bindIdReference(view, file, reference);
    case "declaration":
      if (reference.of === "statement") return bindStatement(view, { source, mapper, element });
      return found([attributeTarget(file, element, "id")]);
    case "variable":
      return found([attributeTarget(file, element, reference.attribute?.name ?? "")]);
    case "loadTimeVariable":
      return bindLoadTimeVariable(view, file, reference);
    case "namespace":
      return bindNamespace(view, file);
    case "cacheRef":
      return bindCacheRef(view, file, name);
    case "constructorArgument":
      return bindConstructorArgument(view, file, element);
    case "staticMember":
      return bindStaticMember(view, file, reference);
    case "providerMethod":
      return bindProviderMethod(view, { source, mapper, element }, name);
    case "resource":
      return bindLocation(view, { name, from: reference.from, to: reference.to, path: source.path }, "mapper");
    case "keyword":
      return bindKeyword(view, file, reference);
    case "malformed":
      return bindMalformed(view, file, reference);
  }
}

export function bind(view: View, file: MapperFile, reference: Reference): Binding {
  const binding = bindByKind(view, file, reference);
  return binding.status === "missing" && isIgnoredMapping(file, reference) ? unproven(binding) : binding;
}
