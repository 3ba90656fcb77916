// What MyBatis accepts but nothing reaches: unused declarations, and a namespace that just misses its interface.
import { nearest } from "../../application/copies";
import { gather, listOf } from "../../base/lists";
import { slice } from "../../base/span";
import { nearestName } from "../../base/spelling";
import { beforeLast, includes, simpleName, stemOf } from "../../base/text";
import { Key, Mention, stringMentions } from "../../index/keys";
import { type MapperFile, occurrencesOf } from "../../index/mentions";
import { remember, rememberCall, sourcesWith, type View } from "../../index/view";
import { type DeclarationKind, declarationKind } from "../../parser/mapper/declarations";
import type { Mapper } from "../../parser/mapper/mapper";
import { valueOf, walk } from "../../parser/xml/elements";
import { bind } from "../../resolver/bind";
import { type Class, classesIn } from "../../resolver/java/classes";
import { extendsLibraryMapper, kindLabel } from "../../resolver/statements/ids";
import { methodsNamed, methodsOf, queriesCountedBy } from "../../resolver/statements/methods";
import {
  type Declared,
  filesOfClass,
  idOf,
  idTarget,
  interfacesOf,
  namespaceClasses,
  namespaceTarget,
  topLevelIn,
} from "../../resolver/statements/namespaces";
import { callersOf, openCallersOf } from "../../resolver/statements/string-ids";
import { usesOfId } from "../uses/uses";
import { type Problem, problemAt } from "./problem";

function statementsIn(file: MapperFile): Declared[] {
  return topLevelIn(file).filter(({ element }) => declarationKind(element) === "statement");
}

/** A reference that is filled in at run time may name anything of its kind. */
function hasOpenReference(view: View, kind: DeclarationKind): boolean {
  return remember(view, hasOpenReference, kind, () =>
    occurrencesOf(view, [Mention.id("$")]).some(
      (user) =>
        user.reference.kind === "id" &&
        user.reference.of === kind &&
        bind(view, user, user.reference).status === "unknown",
    ),
  );
}

/** Without an interface, ids may be built at run time, unless Java is seen to spell out half of this mapper's. */
function isCalledByFullIds(view: View, file: MapperFile): boolean {
  return remember(view, isCalledByFullIds, file.mapper, () => {
    const statements = statementsIn(file);
    const spelledOut = statements.filter(
      (statement) =>
        view.has(Mention.string(`.${idOf(statement)}`)) &&
        callersOf(view, statement).certain.some((caller) => includes(slice(caller.source.text, caller), ".")),
    );
    return spelledOut.length > 0 && 2 * spelledOut.length >= statements.length;
  });
}

function unusedStatement(view: View, statement: Declared): string | undefined {
  if (methodsOf(view, statement).length + queriesCountedBy(view, statement).length > 0) return undefined;
  const owners = interfacesOf(view, statement);
  const isPartlyHidden = (owner: Class) => extendsLibraryMapper(view, owner) || owner.source.java?.isBroken === true;
  if (owners.length === 0 ? !isCalledByFullIds(view, statement) : owners.some((owner) => isPartlyHidden(owner)))
    return undefined;
  const { certain, possible } = callersOf(view, statement);
  if (certain.length + possible.length > 0 || openCallersOf(view, statement).length > 0) return undefined;
  const id = idOf(statement);
  if (owners.length === 0) return `no Java string names the statement "${id}"`;
  return methodsNamed(view, owners[0], id).length > 0
    ? `${owners[0].type.name}.${id} has a body, so it does not run this statement`
    : `${owners[0].type.name} has no method "${id}", and no Java string names it`;
}

/** The resultMaps and fragments that a mapper's own statements name. */
function idsUsedIn(_: View, { root }: Mapper): LuaSet<string> {
  const used = new LuaSet<string>();
  for (const statement of root.children) {
    if (declarationKind(statement) !== "statement") continue;
    used.add(`resultMap ${valueOf(statement, "resultMap") ?? ""}`);
    walk(statement, (element) => {
      if (element.name === "include") used.add(`sql ${valueOf(element, "refid") ?? ""}`);
    });
  }
  return used;
}

/** Most are, and then no other file need be searched. */
function isPlainlyUsed(view: View, { mapper, element }: Declared, id: string): boolean {
  const isAlone = mapper.declared[element.name === "sql" ? "fragment" : "resultMap"].get(id)?.length === 1;
  return isAlone && rememberCall(view, idsUsedIn, mapper, mapper).has(`${element.name} ${id}`);
}

export function unusedProblems(view: View, declared: Declared, kind: DeclarationKind): Problem[] {
  const id = idOf(declared);
  if (declared.mapper.annotated !== undefined || id === "" || includes(id, "${") || kind === "parameterMap") return [];
  // Libraries name resultMaps in strings of their own, as in `@TableName(resultMap = "…")`.
  if (kind === "resultMap" && stringMentions(id).some((key) => view.has(key))) return [];
  if (kind !== "statement" && isPlainlyUsed(view, declared, id)) return [];
  const message =
    kind === "statement" ? unusedStatement(view, declared) : `nothing uses the ${kindLabel(kind)} "${id}"`;
  if (message === undefined || usesOfId(view, declared).length > 0 || hasOpenReference(view, kind)) return [];
  const code =
    kind === "statement" ? "unused-statement" : kind === "fragment" ? "unused-fragment" : "unused-result-map";
  return [problemAt(idTarget(declared), code, message)];
}

/** An interface of nearly the namespace's name that has no XML of its own, and that these statements would serve. */
function intendedInterface(view: View, file: MapperFile): Class | undefined {
  const { namespace } = file.mapper;
  const neighbours = view.pathsWith(Key.package(beforeLast(namespace, "."))).map((path) => stemOf(path));
  const names = [simpleName(namespace), stemOf(file.source.path)].concat(
    listOf(nearestName(simpleName(namespace), neighbours, 2)),
  );
  const ids = statementsIn(file).map((statement) => idOf(statement));
  const candidates = gather(names, (name) =>
    gather(sourcesWith(view, Key.typeCalled(name)), classesIn).filter((candidate) => {
      const { kind, binaryName } = candidate.type;
      // In another package altogether, only a name that one class alone has is a sign.
      const isUnique = view.pathsWith(Key.typeCalled(name)).length === 1;
      const isAlike =
        (isUnique && string.lower(candidate.type.name) === string.lower(simpleName(namespace))) ||
        nearestName(namespace, [binaryName]) !== undefined;
      return (
        kind === "interface" &&
        isAlike &&
        filesOfClass(view, candidate).every(({ mapper }) => mapper.annotated !== undefined) &&
        ids.some((id) => methodsNamed(view, candidate, id).length > 0)
      );
    }),
  );
  return nearest(view, file.source.path, candidates)[0];
}

export function namespaceProblems(view: View, file: MapperFile): Problem[] {
  const { namespace, root } = file.mapper;
  if (namespace !== "" && namespace !== (valueOf(root, "namespace") ?? namespace)) {
    const message = `MyBatis reads the blanks around ${namespace} as part of the namespace`;
    return [{ ...problemAt(namespaceTarget(file), "namespace-typo", message), correction: namespace }];
  }
  if (namespace === "" || includes(namespace, "${") || namespaceClasses(view, file).length > 0) return [];
  const intended = intendedInterface(view, file)?.type.binaryName;
  if (intended === undefined || isCalledByFullIds(view, file)) return [];
  const message = `no interface is called ${namespace}; did you mean ${intended}?`;
  return [{ ...problemAt(namespaceTarget(file), "namespace-typo", message), correction: intended }];
}
