// Where a mapper method leads, and whether it is a fault that it has no statement.
import { PLUS_STATEMENTS } from "../../application/libraries";
import { isTest } from "../../application/modules";
import { gather } from "../../base/lists";
import { capture } from "../../base/text";
import { hasMapperAnnotation, Key } from "../../index/keys";
import type { View } from "../../index/view";
import type { JavaMethod } from "../../parser/java/facts";
import { type Binding, found, missing, nothing, type Target, unknown } from "../binding";
import { ancestorsOfAll, type Class, descendantsOf, inherits } from "../java/classes";
import { mayBeSupplied } from "../java/extensions";
import { lineageOf } from "../java/types";
import { extendsLibraryMapper } from "./ids";
import { heirsOf, isOfObject, methodsNamed, needsStatement, ownStatements, statementsOf } from "./methods";
import { type Declared, filesOfClass, idTarget } from "./namespaces";
import { providerTargets } from "./providers";
import { isScanned } from "./scans";

function isMapperItself(view: View, { source, type }: Class): boolean {
  return (
    filesOfClass(view, { source, type }).length > 0 ||
    (source.java !== undefined && hasMapperAnnotation(source.java, type)) ||
    isScanned(view, { source, type })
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
  return ancestorsOfAll(view, family).some((parent) =>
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
  const files = gather(family, (each) => filesOfClass(view, each));
  if (files.some(({ mapper }) => mapper.hasUnknownIds) || view.has(Key.skipped(owner.type.name))) return true;
  if (owner.source.java?.isBroken === true) return true;
  // A class that implements the interface runs in place of MyBatis's proxy, unless it is a test's stand-in.
  if (descendantsOf(view, owner).some(({ source, type }) => type.kind !== "interface" && !isTest(view, source.path)))
    return true;
  // A child may declare the method again, and bind that or give it a body.
  if (family.some((each) => ownStatements(view, each, method.name).length > 0 || isOverriddenIn(view, each, method)))
    return true;
  if (
    sharesAnnotatedStatement(view, family, method) ||
    mayBeSupplied(view, owner.source, method.name, "addsStatements")
  )
    return true;
  // An heir with a single parent brings in no library that its parent lacks.
  if (!family.some((each) => (each === owner || each.type.supertypes.length > 1) && extendsLibraryMapper(view, each)))
    return false;
  // An injector in a library, or one that computes the name, serves a generic parent mapper.
  return PLUS_STATEMENTS.has(method.name) || owner.type.typeParameters.length > 0;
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
