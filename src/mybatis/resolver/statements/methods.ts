// Joins mapper methods and their statements, both ways.
import { inBestModule } from "../../application/copies";
import { COUNT_SUFFIX } from "../../application/libraries";
import { addTo, distinct, gather } from "../../base/lists";
import { remember, rememberCall, type View } from "../../index/view";
import type { JavaMethod, JavaType, TypeRef } from "../../parser/java/facts";
import { annotationNamed } from "../../parser/java/values";
import { declarationTarget, type Target } from "../binding";
import { ancestorsOf, type Class, descendantsOf, inherits } from "../java/classes";
import { isFrameworkClass } from "../java/frameworks";
import { type Ancestor, lineageOf, resolveType } from "../java/types";
import { type Declared, declaredIn, filesOfClass, filesSeenFrom, idOf, interfacesOf } from "./namespaces";

/** A method with its interface's type variables as one mapper fills them. */
export interface Signature extends Ancestor {
  method: JavaMethod;
}

/** A proxy answers these itself, even where its interface declares them again. */
export function isOfObject({ name, parameters }: JavaMethod): boolean {
  if (name === "equals") return parameters.length === 1 && parameters[0].type.name === "Object";
  return parameters.length === 0 && (name === "toString" || name === "hashCode");
}

/** Default, static and private methods run their body and bind nothing. */
export function needsStatement(method: JavaMethod): boolean {
  return method.bodyAt === undefined && annotationNamed(method, "Flush") === undefined && !isOfObject(method);
}

/** Whether a statement of its name is meant for it. */
function takesStatement(method: JavaMethod): boolean {
  return needsStatement(method) || method.mayRunStatement === true;
}

export function methodTarget({ source, method }: Signature): Target {
  return declarationTarget(source, method);
}

function methodsByName(_: View, { methods }: JavaType): LuaMap<string, JavaMethod[]> {
  const byName = new LuaMap<string, JavaMethod[]>();
  for (const method of methods) addTo(byName, method.name, method);
  return byName;
}

export function ownMethodsNamed(view: View, type: JavaType, name: string): JavaMethod[] {
  return rememberCall(view, methodsByName, type, type).get(name) ?? [];
}

/** The methods of a name that an interface declares or inherits, without those that it overrides. */
export function methodsNamed(view: View, owner: Class, name: string): Signature[] {
  const signatures: Signature[] = [];
  for (const { source, type, typeArguments } of lineageOf(view, owner).ancestors) {
    for (const method of ownMethodsNamed(view, type, name)) signatures.push({ source, type, typeArguments, method });
  }
  return distinct(signatures, (signature) =>
    signature.method.parameters.map(({ type }) => resolveType(view, signature, type).name).join(","),
  );
}

/** The methods that run a statement. Overloads share one. */
export function methodsOf(view: View, statement: Declared): Signature[] {
  return remember(view, methodsOf, statement.element, () => {
    const { source, mapper, element } = statement;
    const method = mapper.annotated?.methods.get(element);
    if (mapper.annotated !== undefined && method !== undefined) {
      return [{ source, type: mapper.annotated.type, typeArguments: [], method }];
    }
    const id = idOf(statement);
    const named = gather(interfacesOf(view, statement), (owner) => methodsNamed(view, owner, id));
    return named.filter((signature) => takesStatement(signature.method));
  });
}

function mentionsVariable(owner: Class, written: TypeRef): boolean {
  return (
    owner.type.typeParameters.some(({ name }) => name === written.name) ||
    written.typeArguments.some((argument) => mentionsVariable(owner, argument))
  );
}

/** A statement of a generic parent mapper runs with the types of each child that inherits it. */
export function signaturesInHeirs(view: View, statement: Declared, signature: Signature): Signature[] {
  const { method } = signature;
  const owners = interfacesOf(view, statement).filter(({ type }) => type.typeParameters.length > 0);
  const heirs = gather(owners, (owner) => heirsOf(view, owner)).filter(
    (heir) =>
      heir.type.typeParameters.length === 0 &&
      statementsRunBy(view, heir, method.name).some(({ element }) => element === statement.element),
  );
  const inherited = gather(heirs, (heir) => methodsNamed(view, heir, method.name)).filter(
    (each) => each.method === method,
  );
  return inherited.length > 0 ? inherited : [signature];
}

/** The queries whose rows an `ID_COUNT` statement counts. */
export function queriesCountedBy(view: View, statement: Declared): Declared[] {
  const id = idOf(statement);
  if (!id.endsWith(COUNT_SUFFIX) || methodsOf(view, statement).length > 0) return [];
  return declaredIn(
    filesSeenFrom(view, statement, statement.mapper.namespace),
    "statement",
    string.sub(id, 1, -COUNT_SUFFIX.length - 1),
  );
}

/** The statements, and those that count their rows. */
export function withCounts(view: View, statements: Declared[]): Declared[] {
  const counts = gather(statements, (statement) =>
    declaredIn(filesSeenFrom(view, statement, statement.mapper.namespace), "statement", idOf(statement) + COUNT_SUFFIX),
  );
  return distinct(
    statements.concat(counts.filter((count) => methodsOf(view, count).length === 0)),
    ({ element }) => element,
  );
}

/** Each way in which the parameters of a statement are typed. */
export function callingSignatures(view: View, statement: Declared): Signature[] {
  const [query] = queriesCountedBy(view, statement) as (Declared | undefined)[];
  if (query !== undefined) return callingSignatures(view, query);
  return gather(methodsOf(view, statement), (signature) =>
    signature.method.parameters.some(({ type }) => mentionsVariable(signature, type))
      ? signaturesInHeirs(view, statement, signature)
      : [signature],
  );
}

/** The statements of an id in an interface's own namespace. Variants for each database are all kept. */
export function ownStatements(view: View, owner: Class, id: string): Declared[] {
  // The providers on a framework's own parent mapper only stand in for what it writes.
  if (isFrameworkClass(owner)) return [];
  return inBestModule(view, owner.source.path, declaredIn(filesOfClass(view, owner), "statement", id));
}

/** What a call on `mapper` runs: its own statement, else a parent's, but never one above the method's declarer. */
export function statementsRunBy(view: View, mapper: Class, name: string): Declared[] {
  const signatures = methodsNamed(view, mapper, name);
  const declarers = signatures.filter(({ method }) => takesStatement(method));
  if (signatures.length > 0 && declarers.length === 0) return [];
  for (const candidate of ancestorsOf(view, mapper)) {
    const statements = ownStatements(view, candidate, name);
    if (statements.length === 0) continue;
    if (declarers.length === 0 || declarers.some((declarer) => inherits(view, candidate, declarer))) return statements;
  }
  return [];
}

export function heirsOf(view: View, owner: Class): Class[] {
  return descendantsOf(view, owner).filter(({ type }) => type.kind === "interface");
}

/** Every statement that a method may run: in its own namespace, and in that of each mapper that inherits it. */
export function statementsOf(view: View, owner: Class, method: JavaMethod): Declared[] {
  if (!takesStatement(method)) return [];
  const heirs = heirsOf(view, owner).filter(
    (heir) =>
      ownStatements(view, heir, method.name).length > 0 &&
      methodsNamed(view, heir, method.name).some((signature) => signature.method === method),
  );
  const statements = gather([owner].concat(heirs), (mapper) => ownStatements(view, mapper, method.name));
  // Among annotated overloads, a method's own annotation is the one meant.
  const annotated = statements.filter(({ mapper, element }) => mapper.annotated?.methods.get(element) === method);
  return statements.filter(
    (each) => annotated.length === 0 || each.source !== owner.source || annotated.includes(each),
  );
}
