// Java that asks for a statement which is not there: by a string, or by a method that its mapper only inherits.
import { PLUS_STATEMENTS } from "../../application/libraries";
import { isLoadedInPlaceOf } from "../../application/loading";
import { moduleOf } from "../../application/modules";
import { runtimeOf } from "../../application/runtime";
import { gather } from "../../base/lists";
import { afterLast, beforeLast, includes, matches, wordSet } from "../../base/text";
import { Key } from "../../index/keys";
import { remember, sourcesWith, type View } from "../../index/view";
import type { Call } from "../../parser/java/calls";
import type { JavaMethod } from "../../parser/java/facts";
import type { IdString } from "../../parser/java/statement-ids";
import { type Class, classesSeenFrom, descendantsOf } from "../java/classes";
import { deployment, runtimesOf } from "../java/deployment";
import { mayBeSupplied } from "../java/extensions";
import { lineageOf } from "../java/types";
import { receiverTypes } from "./calls";
import { extendsLibraryMapper, isWhollyKnown } from "./ids";
import { bindMethod, isMapperInterface } from "./interfaces";
import { unreachedByKey } from "./keyless";
import { methodsNamed, needsStatement, statementsRunBy } from "./methods";
import { type Declared, filesOfClass, filesOfNamespace, idOf, interfacesOf } from "./namespaces";
import { idTextOf, statementsNamedBy } from "./string-ids";

export const SESSION_METHODS = wordSet("selectOne selectList selectMap selectCursor select insert update delete");
const SESSIONS = wordSet("SqlSession SqlSessionTemplate SqlSessionManager");

export function isOnSession(view: View, caller: Class, method: JavaMethod | undefined, call: Call): boolean {
  const types = receiverTypes(view, caller, method, call);
  if (types.length > 0) return types.every(({ name }) => SESSIONS.has(name));
  // SqlSessionDaoSupport's getters, and the factory's own method.
  const last = call.receiver?.[call.receiver.length - 1] ?? "";
  return matches(last, "^getSqlSession%a*%(%)$") || last === "openSession()";
}

/** Whether no library and no code could add a statement that the project's mappers lack. */
function seesEveryStatement(view: View, { source }: Class): boolean {
  const runtimes = runtimesOf(view, source).concat([runtimeOf(view, moduleOf(view, source.path), true)]);
  return (
    runtimes.every(({ isTold, unread, flavour }) => isTold && unread.length === 0 && flavour === "plain") &&
    view.keysAfter(Key.skipped("")).length === 0 &&
    !sourcesWith(view, Key.anyExtension).some(({ settings }) => settings?.addsStatements === true)
  );
}

/** Why statements are not there in every start: a copy of their file, as for another database, lacks them. */
export function absentInCopy(view: View, statements: Declared[]): string | undefined {
  const [first] = statements;
  const isOne = ({ mapper }: Declared) => mapper.annotated === undefined && mapper.namespace === first.mapper.namespace;
  if (
    statements.length === 0 ||
    !statements.every((each) => isOne(each)) ||
    !view.hasMoreThan(Key.namespace(first.mapper.namespace), 1)
  )
    return undefined;
  const id = idOf(first);
  const files = filesOfNamespace(view, first.mapper.namespace);
  const declarers = files
    .filter(({ mapper }) => mapper.hasUnknownIds || mapper.declared.statement.has(id))
    .map(({ source }) => source);
  if (declarers.some(({ java }) => java !== undefined)) return undefined;
  const copy = files.find(
    ({ source }) =>
      source.java === undefined &&
      !declarers.includes(source) &&
      isLoadedInPlaceOf(view, deployment(view), source, declarers),
  );
  if (copy === undefined || mayBeSupplied(view, copy.source, id, "addsStatements")) return undefined;
  if (interfacesOf(view, first).some((owner) => extendsLibraryMapper(view, owner) && PLUS_STATEMENTS.has(id)))
    return undefined;
  return `${copy.source.path} is loaded in place of ${afterLast(first.source.path, "/")}, and has no statement "${id}"`;
}

/** Why the string that a session is given reaches no statement. */
export function unreachedById(view: View, caller: Class, idString: IdString): string | undefined {
  const { source } = caller;
  const id = idTextOf(view, source, idString);
  if (id === undefined) return undefined;
  const named = statementsNamedBy(view, source, idString);
  if (named.length > 0) return absentInCopy(view, named);
  const [namespace, local] = [beforeLast(id, "."), afterLast(id, ".")];
  if (mayBeSupplied(view, source, local, "addsStatements") || includes(local, "!")) return undefined;
  const files = filesOfNamespace(view, namespace);
  // A mapper registers the annotated methods that it inherits under its own name.
  if (
    classesSeenFrom(view, source, namespace).some(
      (owner) =>
        statementsRunBy(view, owner, local).some(({ mapper }) => mapper.annotated !== undefined) ||
        extendsLibraryMapper(view, owner),
    )
  )
    return undefined;
  if (files.length > 0) {
    const isSure = files.every(
      (file) => isWhollyKnown(view, file, namespace, "statement") && !file.mapper.declared.statement.has(local),
    );
    return isSure ? `${afterLast(namespace, ".")} has no statement "${local}"` : undefined;
  }
  if (namespace === "" && view.has(Key.shortName(id))) return undefined;
  const isFilledLater = view
    .keysAfter(Key.namespace(""))
    .concat(view.keysAfter(Key.shortName("")))
    .some((each) => includes(each, "${"));
  if (isFilledLater || !seesEveryStatement(view, caller)) return undefined;
  return namespace === "" ? `no mapper has a statement "${id}"` : `no mapper has the namespace ${namespace}`;
}

/**
 * The methods that a mapper inherits and cannot run. Their parent is not at fault, since another child binds them,
 * and neither is this mapper until one is called.
 */
export function unboundInherited(view: View, mapper: Class): string[] {
  return remember(view, unboundInherited, mapper.type, () => {
    if (mapper.type.supertypes.length === 0 || !isMapperInterface(view, mapper) || extendsLibraryMapper(view, mapper))
      return [];
    // A variable of this type may hold a child, or a class that implements it.
    if (descendantsOf(view, mapper).length > 0 || view.has(Key.skipped(mapper.type.name))) return [];
    const { ancestors } = lineageOf(view, mapper);
    const isUnclear = (each: Class) =>
      each.source.java?.isBroken === true || filesOfClass(view, each).some((file) => file.mapper.hasUnknownIds);
    if (ancestors.some((each) => isUnclear(each))) return [];
    return gather(ancestors.slice(1), (parent) =>
      gather(parent.type.methods, (method) => {
        const { name } = method;
        const isUnbound =
          statementsRunBy(view, mapper, name).length === 0 &&
          methodsNamed(view, mapper, name).every((each) => needsStatement(each.method) && each.type !== mapper.type) &&
          bindMethod(view, parent, method).status === "found" &&
          !mayBeSupplied(view, mapper.source, name, "addsStatements");
        return isUnbound ? [name] : [];
      }),
    );
  });
}

/** Why a call on a mapper reaches no statement, where the method's own declaration has no finding. */
export function unreachedByCall(
  view: View,
  caller: Class,
  method: JavaMethod | undefined,
  call: Call,
): string | undefined {
  const { name } = call.method;
  const mappers = gather(receiverTypes(view, caller, method, call), ({ classes }) => classes);
  const ofKey = mappers.length === 1 ? unreachedByKey(view, mappers[0], name) : undefined;
  if (ofKey !== undefined) return ofKey;
  const isUnreached = mappers.length > 0 && mappers.every((mapper) => unboundInherited(view, mapper).includes(name));
  return isUnreached ? `${mappers[0].type.name} inherits ${name}(), but has no statement "${name}"` : undefined;
}
