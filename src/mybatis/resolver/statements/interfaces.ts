// Where a mapper method leads, and whether it is a fault that it has no statement.
import { FLAVOUR_NAMES, PLUS_STATEMENTS } from "../../application/libraries";
import { isTest } from "../../application/modules";
import { hidingPlaces, mayMatter } from "../../application/unread";
import { gather, preferring } from "../../base/lists";
import { capture } from "../../base/text";
import { hasMapperAnnotation } from "../../index/file-keys";
import { Key } from "../../index/keys";
import type { MapperFile } from "../../index/mentions";
import { sourcesWith, type View } from "../../index/view";
import type { JavaMethod } from "../../parser/java/facts";
import type { Source } from "../../parser/source";
import { type Binding, found, missing, nothing, type Target, unknown } from "../binding";
import { ancestorsOfAll, type Class, classTarget, descendantsOf, inherits } from "../java/classes";
import { deployment } from "../java/deployment";
import { mayBeSupplied } from "../java/extensions";
import { isFrameworkClass, type LibraryParent, libraryParentsOf } from "../java/frameworks";
import { OF_EVERY_OBJECT } from "../java/properties";
import { OBJECT, type Type } from "../java/types";
import { extendsLibraryMapper } from "./ids";
import { manglerOf } from "./mangling";
import {
  heirsOf,
  isOfObject,
  methodsNamed,
  needsStatement,
  ownMethodsNamed,
  ownStatements,
  statementsOf,
} from "./methods";
import { type Declared, declaredIn, filesOfClass, idTarget, jarFilesOfNamespace } from "./namespaces";
import { providerTargets } from "./providers";
import { isLookAlike, mayLackProxy } from "./proxies";
import { isScanned } from "./scans";

function isMapperItself(view: View, { source, type }: Class): boolean {
  return (
    filesOfClass(view, { source, type }).length > 0 ||
    hasMapperAnnotation(source, type) ||
    isScanned(view, { source, type })
  );
}

function extendsPlusMapper(view: View, owner: Class): boolean {
  return view.has(Key.anyMyBatisPlus) && libraryParentsOf(view, owner).some(({ name }) => name === "BaseMapper");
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
  const mayOverride = ownMethodsNamed(view, heir.type, method.name).length > 0;
  return mayOverride && methodsNamed(view, heir, method.name).every((each) => each.method !== method);
}

/** Whether an interface that has no XML may have it in a file that was not read. */
function mayLieUnread(view: View, files: MapperFile[]): boolean {
  if (files.some(({ mapper }) => mapper.annotated === undefined)) return false;
  const isMapper = (source: Source) => source.path.endsWith(".xml") && mayMatter(view, deployment(view), source);
  return (
    sourcesWith(view, Key.anySkipped).some((source) => isMapper(source)) ||
    (view.has(Key.unlisted) && hidingPlaces(view, deployment(view)).length > 0)
  );
}

/** Whether something that we cannot read may declare the statement. */
function mayBeDeclaredElsewhere(view: View, owner: Class, method: JavaMethod): boolean {
  const family = [owner].concat(heirsOf(view, owner));
  const files = gather(family, (each) => filesOfClass(view, each));
  if (files.some(({ source, mapper }) => mapper.hasUnknownIds || isLookAlike(view, source))) return true;
  if (view.has(Key.skipped(owner.type.name)) || isLookAlike(view, owner.source) || mayLieUnread(view, files))
    return true;
  if (owner.source.java?.isBroken === true || method.annotations.some(({ name }) => view.has(Key.typeAlias(name))))
    return true;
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

/** A statement that a library writes has no text to go to, but it is made from the entity. */
export function bindWrittenStatement(
  view: View,
  mapper: Class,
  name: string,
  typeArguments: Type[] = [],
): Binding | undefined {
  const parents = libraryParentsOf(view, mapper, typeArguments);
  const parent = preferring(
    parents.filter(({ framework }) => framework !== undefined),
    (each) => each.typeArguments.length > 0,
  )[0] as LibraryParent | undefined;
  if (parent?.framework === undefined || OF_EVERY_OBJECT.has(name)) return undefined;
  const declarers = methodsNamed(view, mapper, name);
  const isWritten =
    declarers.length === 0
      ? PLUS_STATEMENTS.has(name) || parents.every(({ framework }) => framework !== undefined)
      : declarers.some((each) => isFrameworkClass(each) || (needsStatement(each.method) && PLUS_STATEMENTS.has(name)));
  if (!isWritten) return undefined;
  const [entity] = parent.typeArguments as (Type | undefined)[];
  const remark = `${FLAVOUR_NAMES[parent.framework.flavour]} writes "${name}"${entity === undefined || entity === OBJECT ? "" : ` for ${entity.name}`}`;
  return {
    ...unknown(
      remark,
      (entity?.classes ?? []).map((each) => classTarget(each)),
    ),
    remark,
  };
}

export function bindMethod(view: View, owner: Class, method: JavaMethod): Binding {
  const statements = statementsOf(view, owner, method);
  if (!needsStatement(method) && statements.length === 0) {
    const why = method.bodyAt !== undefined ? "has a body" : isOfObject(method) ? "comes from Object" : "flushes";
    return nothing(`${method.name} ${why}, so it runs no statement of its own`);
  }
  const isInXml = statements.length > 0 && statements.every(({ mapper }) => mapper.annotated === undefined);
  const mangler = isInXml && needsStatement(method) ? manglerOf(view, owner, method) : undefined;
  if (mangler !== undefined && !mayLackProxy(view, owner, method)) {
    const reason = `the value class ${mangler} changes the name of ${method.name}(), so MyBatis does not find its statement; add @JvmName`;
    return missing("missing-statement", reason, sqlTargets(view, statements));
  }
  if (statements.length > 0) return found(sqlTargets(view, statements));
  if (!isMapperInterface(view, owner)) return unknown(`no mapper has the namespace ${owner.type.binaryName}`);
  const inJars = declaredIn(jarFilesOfNamespace(view, owner.source, owner.type.binaryName), "statement", method.name);
  if (inJars.length > 0) return found(sqlTargets(view, inJars));
  const reason = `${owner.type.name} has no statement "${method.name}"`;
  if (!mayBeDeclaredElsewhere(view, owner, method)) return missing("missing-statement", reason);
  return bindWrittenStatement(view, owner, method.name) ?? unknown(reason);
}
