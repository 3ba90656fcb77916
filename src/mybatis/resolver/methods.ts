// Joins mapper methods and their statements, both ways.
import { distinct, gather } from "../base/lists";
import { capture } from "../base/text";
import { hasMapperAnnotation, Key, stringMentions } from "../index/keys";
import { remember, type View } from "../index/view";
import type { JavaMethod, TypeRef } from "../parser/java/facts";
import { annotationNamed } from "../parser/java/values";
import { type Binding, declarationTarget, found, missing, nothing, type Target, unknown } from "./binding";
import { ancestorsOf, type Class, descendantsOf, inherits } from "./classes";
import { inBestModule } from "./copies";
import { extendsLibraryMapper } from "./ids";
import { PLUS_STATEMENTS } from "./jdk";
import { isTest } from "./modules";
import { type Declared, declaredIn, homesOfClass, idOf, idTarget, interfacesOf } from "./namespaces";
import { providerTargets } from "./providers";
import { type Ancestor, lineageOf, resolveType } from "./types";

/** A method with its interface's type variables as one mapper fills them. */
export interface Signature extends Ancestor {
  method: JavaMethod;
}

/** A proxy answers these itself, even where its interface declares them again. */
function isOfObject({ name, parameters }: JavaMethod): boolean {
  if (name === "equals") return parameters.length === 1 && parameters[0].type.name === "Object";
  return parameters.length === 0 && (name === "toString" || name === "hashCode");
}

/** Default, static and private methods run their body and bind nothing. */
export function needsStatement(method: JavaMethod): boolean {
  return method.bodyAt === undefined && annotationNamed(method, "Flush") === undefined && !isOfObject(method);
}

export function methodTarget({ source, method }: Signature): Target {
  return declarationTarget(source, method);
}

/** The methods of a name that an interface declares or inherits, without those that it overrides. */
export function methodsNamed(view: View, owner: Class, name: string): Signature[] {
  const signatures: Signature[] = [];
  for (const { source, type, typeArguments } of lineageOf(view, owner).ancestors) {
    for (const method of type.methods)
      if (method.name === name) signatures.push({ source, type, typeArguments, method });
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
    return named.filter((signature) => needsStatement(signature.method));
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

/** Each way in which the parameters of a statement are typed. */
export function callingSignatures(view: View, statement: Declared): Signature[] {
  return gather(methodsOf(view, statement), (signature) =>
    signature.method.parameters.some(({ type }) => mentionsVariable(signature, type))
      ? signaturesInHeirs(view, statement, signature)
      : [signature],
  );
}

/** The statements of an id in an interface's own namespace. Twins for each database are all kept. */
function ownStatements(view: View, owner: Class, id: string): Declared[] {
  return inBestModule(view, owner.source.path, declaredIn(homesOfClass(view, owner), "statement", id));
}

/** What a call on `mapper` runs: its own statement, else a parent's, but never one above the method's declarer. */
export function statementsRunBy(view: View, mapper: Class, name: string): Declared[] {
  const signatures = methodsNamed(view, mapper, name);
  const declarers = signatures.filter(({ method }) => needsStatement(method));
  if (signatures.length > 0 && declarers.length === 0) return [];
  for (const candidate of ancestorsOf(view, mapper)) {
    const statements = ownStatements(view, candidate, name);
    if (statements.length === 0) continue;
    if (declarers.length === 0 || declarers.some((declarer) => inherits(view, candidate, declarer))) return statements;
  }
  return [];
}

function heirsOf(view: View, owner: Class): Class[] {
  return descendantsOf(view, owner).filter(({ type }) => type.kind === "interface");
}

/** Every statement that a method may run: in its own namespace, and in that of each mapper that inherits it. */
export function statementsOf(view: View, owner: Class, method: JavaMethod): Declared[] {
  if (!needsStatement(method)) return [];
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

function isMapperItself(view: View, { source, type }: Class): boolean {
  return (
    homesOfClass(view, { source, type }).length > 0 ||
    (source.java !== undefined && hasMapperAnnotation(source.java, type))
  );
}

function extendsPlusMapper(view: View, owner: Class): boolean {
  return view.has(Key.anyMyBatisPlus) && lineageOf(view, owner).libraryTypes.some(({ name }) => name === "BaseMapper");
}

/** Whether an interface is known to be used through MyBatis. */
export function isMapperInterface(view: View, owner: Class): boolean {
  if (owner.type.kind !== "interface") return false;
  return (
    extendsPlusMapper(view, owner) || [owner].concat(heirsOf(view, owner)).some((each) => isMapperItself(view, each))
  );
}

/** MyBatis registers each annotated method that a mapper inherits under the mapper, where it serves its namesakes too. */
function sharesAnnotatedStatement(view: View, family: Class[], { name }: JavaMethod): boolean {
  const [owner] = family;
  const visible = methodsNamed(view, owner, name).map(({ method }) => method);
  const parents = distinct(
    gather(family, (each) => ancestorsOf(view, each)),
    ({ type }) => type,
  );
  return parents.some((parent) =>
    ownStatements(view, parent, name).some(({ mapper, element }) => {
      const annotated = mapper.annotated?.methods.get(element);
      return annotated !== undefined && (visible.includes(annotated) || !inherits(view, owner, parent));
    }),
  );
}

function isOverriddenIn(view: View, heir: Class, method: JavaMethod): boolean {
  const mayOverride = heir.type.methods.some(({ name }) => name === method.name);
  return mayOverride && methodsNamed(view, heir, method.name).every((each) => each.method !== method);
}

/** Whether something that we cannot read may declare the statement. */
function mayBeDeclaredElsewhere(view: View, owner: Class, method: JavaMethod): boolean {
  const family = [owner].concat(heirsOf(view, owner));
  const homes = gather(family, (each) => homesOfClass(view, each));
  if (homes.some(({ mapper }) => mapper.hasUnknownIds) || view.has(Key.skipped(owner.type.name))) return true;
  if (owner.source.java?.isBroken === true) return true;
  // A class that implements the interface runs in place of MyBatis's proxy, unless it is a test's stand-in.
  if (descendantsOf(view, owner).some(({ source, type }) => type.kind !== "interface" && !isTest(view, source.path)))
    return true;
  // A child may declare the method again, and bind that or give it a body.
  if (family.some((each) => ownStatements(view, each, method.name).length > 0 || isOverriddenIn(view, each, method)))
    return true;
  if (sharesAnnotatedStatement(view, family, method)) return true;
  // An heir with a single parent brings in no library that its parent lacks.
  if (!family.some((each) => (each === owner || each.type.supertypes.length > 1) && extendsLibraryMapper(view, each)))
    return false;
  // An injector of the project names its statement in a string, and usually serves a generic parent mapper.
  return (
    PLUS_STATEMENTS.has(method.name) ||
    stringMentions(method.name).some((key) => view.has(key)) ||
    owner.type.typeParameters.length > 0
  );
}

/** Where the SQL of statements is written: an element's id, an annotation, or a provider's method. */
export function sqlTargets(view: View, statements: Declared[]): Target[] {
  return gather(statements, (statement) => {
    const provided = providerTargets(view, statement);
    if (provided.length > 0) return provided;
    const { source, mapper, element } = statement;
    if (mapper.annotated === undefined) return [idTarget(statement)];
    const annotationName = capture(source.text, "^[%w_.]*", element.from + 1) ?? "";
    return [{ source, element, from: element.from + 1, to: element.from + 1 + annotationName.length }];
  });
}

export function bindMethod(view: View, owner: Class, method: JavaMethod): Binding {
  if (!needsStatement(method)) {
    const why = method.bodyAt !== undefined ? "has a body" : isOfObject(method) ? "comes from Object" : "flushes";
    return nothing(`${method.name} ${why}, so it runs no statement of its own`);
  }
  const statements = statementsOf(view, owner, method);
  if (statements.length > 0) return found(sqlTargets(view, statements));
  if (!isMapperInterface(view, owner)) return unknown(`no mapper has the namespace ${owner.type.binaryName}`);
  const reason = `${owner.type.name} has no statement "${method.name}"`;
  return mayBeDeclaredElsewhere(view, owner, method) ? unknown(reason) : missing("missing-statement", reason);
}
