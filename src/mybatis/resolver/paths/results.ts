// The type that owns the mappings inside a resultMap, and the properties that they name.
import { gather, listOf } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { type MapperFile, occurrencesOf } from "../../index/mentions";
import { memoOf, remember, type View } from "../../index/view";
import type { JavaMethod } from "../../parser/java/facts";
import { annotationNamed } from "../../parser/java/values";
import { parsePropertyPath, type Path, type Step } from "../../parser/mapper/paths";
import type { Reference } from "../../parser/mapper/references";
import { attributeOf, childrenNamed, closest, valueOf } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import { found, missing, unknown, unproven } from "../binding";
import { bindTypeName } from "../java/aliases";
import { contextAt } from "../java/classes";
import { ROW_WRAPPERS } from "../java/jdk";
import { bindMember, hasNowhereToWrite, isReadOnly } from "../java/properties";
import { anyTyped, isSureOf, typed, type TypedBinding } from "../java/typed-binding";
import { contentsOf, type Type, type TypeScope } from "../java/types";
import { declarationsNamed, mentionsOfId } from "../statements/ids";
import { passedType } from "../statements/mangling";
import { signaturesInHeirs } from "../statements/methods";
import { type Declared, declaredIn } from "../statements/namespaces";
import { followSteps, typesAfter } from "./steps";

/** The type of one row of what a method returns. */
export function rowType(view: View, scope: TypeScope & { method: JavaMethod }): Type | undefined {
  const { method } = scope;
  const handler = method.parameters.find(({ type }) => type.name === "ResultHandler")?.type.typeArguments[0];
  const written = method.returnType?.name === "void" ? handler : method.returnType;
  if (written === undefined) return undefined;
  const type = passedType(view, scope, written);
  if (ROW_WRAPPERS.has(type.name) && type.typeArguments.length === 1) return type.typeArguments[0];
  const contents = contentsOf(view, type);
  const isOneRow =
    contents?.container === "map" ? annotationNamed(method, "MapKey") === undefined : type.name === "byte[]";
  return contents === undefined || isOneRow ? type : contents.element;
}

function typeAttribute(
  view: View,
  { source }: MapperFile,
  element: Element,
  attribute: string,
): TypedBinding | undefined {
  const name = valueOf(element, attribute);
  return name === undefined ? undefined : bindTypeName(view, contextAt(source, element.from), name, true);
}

function lenient(types: Type[], reason: string): TypedBinding {
  return typed(unknown(reason), types);
}

function propertyType(view: View, file: MapperFile, element: Element): TypedBinding {
  const property = attributeOf(element, "property");
  if (property === undefined) return lenient([], `this ${element.name} has no type`);
  const path = parsePropertyPath({ ...property, name: property.expanded?.text ?? property.value }, "property");
  const last = path.steps.length - 1;
  const result = bindResultProperty(view, file, element, path)[last];
  return { ...result, types: typesAfter(view, path.steps[last], result) };
}

function collectionType(view: View, file: MapperFile, element: Element): TypedBinding {
  const declared = typeAttribute(view, file, element, "ofType");
  if (declared !== undefined) return declared;
  const javaType = typeAttribute(view, file, element, "javaType");
  if (javaType?.types.some((type) => type.classes.length > 0 && contentsOf(view, type) === undefined) === true)
    return javaType;
  // MyBatis never infers it, but the author can only mean the element of the property.
  const { types, reason } = propertyType(view, file, element);
  return lenient(
    gather(types, (type) => listOf(contentsOf(view, type)?.element)),
    reason ?? "this collection has no ofType",
  );
}

const NESTING = ["association", "collection", "case"];

/** Beside `resultMap` or `select` MyBatis ignores the children, and beside an XML statement a method's annotations. */
function ignoresContent(file: MapperFile, element: Element): boolean {
  if (NESTING.includes(element.name))
    return (valueOf(element, "resultMap") ?? valueOf(element, "select")) !== undefined;
  const method = element.name === "resultMap" ? file.mapper.annotated?.methods.get(element) : undefined;
  if (method === undefined) return false;
  return (
    declaredIn([file], "statement", method.name).length === 0 || annotationNamed(method, "ResultMap") !== undefined
  );
}

/** Whether a name stands in a part of a resultMap that MyBatis never reads. */
export function isIgnoredMapping(file: MapperFile, { element, attribute }: Reference): boolean {
  const isAboutContent = attribute?.name === "ofType" || attribute?.name === "resultType";
  return closest(isAboutContent ? element : element.parent, (outer) => ignoresContent(file, outer)) !== undefined;
}

function computeOwner(view: View, file: MapperFile, element: Element): TypedBinding {
  const { name, parent } = element;
  const { annotated } = file.mapper;
  const method = annotated?.methods.get(element);
  if (annotated !== undefined && method !== undefined) {
    const statement = declaredIn([file], "statement", method.name)[0] as Declared | undefined;
    const signature = { source: file.source, type: annotated.type, typeArguments: [], method };
    const signatures = statement === undefined ? [signature] : signaturesInHeirs(view, statement, signature);
    const types = gather(signatures, (each) => listOf(rowType(view, each)));
    return ignoresContent(file, element) ? lenient(types, `${method.name}() returns nothing`) : typed(found([]), types);
  }
  if (name === "resultMap" || name === "parameterMap") {
    return typeAttribute(view, file, element, "type") ?? lenient([], `this ${name} has no type`);
  }
  if (parent === undefined) return lenient([], "this is not inside a resultMap");
  let own: TypedBinding;
  if (name === "association") own = typeAttribute(view, file, element, "javaType") ?? propertyType(view, file, element);
  else if (name === "collection") own = collectionType(view, file, element);
  else
    own =
      (name === "case" ? typeAttribute(view, file, element, "resultType") : undefined) ?? ownerOf(view, file, parent);

  if (!ignoresContent(file, element)) return own;
  const nested = valueOf(element, "resultMap");
  const targets = nested === undefined ? [] : declarationsNamed(view, file, "resultMap", nested);
  const types = gather(targets, (target) => ownerOf(view, target, target.element).types);
  return lenient(own.types.length > 0 ? own.types : types, "MyBatis ignores mappings beside resultMap or select");
}

/** The type whose properties the children of `element` name. */
export function ownerOf(view: View, file: MapperFile, element: Element): TypedBinding {
  const memo = memoOf<Element, TypedBinding>(view, ownerOf);
  const owner = memo.get(element) ?? computeOwner(view, file, element);
  memo.set(element, owner);
  return owner;
}

/** The cases and the extending resultMaps that copy the mappings of `start`, each for a type of its own. */
function borrowersOf(view: View, start: Declared): Declared[] {
  const all = [start];
  const seen = new LuaSet<Element>();
  seen.add(start.element);
  for (let index = 0; index < all.length; index++) {
    breathe();
    const lender = all[index];
    const cases = gather(childrenNamed(lender.element, "discriminator"), ({ children }) => children);
    const users = lender.element.name === "resultMap" ? occurrencesOf(view, mentionsOfId(lender), lender) : [];
    const heirs = users.filter(
      (user) =>
        user.reference.attribute?.name === "extends" &&
        declarationsNamed(view, user, "resultMap", user.reference.name).some((each) => each.element === lender.element),
    );
    const borrowers = cases
      .map((element): Declared => ({ ...lender, element }))
      .concat(heirs.map(({ source, mapper, reference }) => ({ source, mapper, element: reference.element })));
    for (const borrower of borrowers) {
      if (!seen.has(borrower.element)) all.push(borrower);
      seen.add(borrower.element);
    }
  }
  return all.slice(1);
}

/** Whether a mapping may be there for the type of a borrower. */
function isMeantForBorrower(view: View, lender: Declared, step: Step): boolean {
  return remember(view, borrowersOf, lender.element, () => borrowersOf(view, lender)).some((borrower) => {
    const { types } = ownerOf(view, borrower, borrower.element);
    return types.length === 0 || types.some((type) => bindMember(view, type, step, "reflector").status !== "missing");
  });
}

/** A nested mapping reads its property first, so there a getter can be enough. */
function setsColumn(element: Element, { steps }: Path): boolean {
  const isNested = (valueOf(element, "select") ?? valueOf(element, "resultMap")) !== undefined;
  return ["id", "result"].includes(element.name) && !isNested && steps.length === 1;
}

/** A binding for each step of the `property` of `element`. */
export function bindResultProperty(view: View, file: MapperFile, element: Element, path: Path): TypedBinding[] {
  const holder = { source: file.source, mapper: file.mapper, element: element.parent ?? element };
  const owner = ownerOf(view, file, holder.element);
  const [step] = path.steps;
  const onTypes = owner.types.map((type) => {
    const member = bindMember(view, type, step, "reflector");
    if (
      member.status === "unknown" &&
      setsColumn(element, path) &&
      contentsOf(view, type) === undefined &&
      hasNowhereToWrite(view, type, step.name)
    )
      return typed(missing("unknown-property", `${type.name} has no property "${step.name}"`));
    if (member.status !== "found" || !setsColumn(element, path) || !isReadOnly(view, type, step.name)) return member;
    const reason = `${type.name} has a getter for "${step.name}", but no setter or field`;
    return { ...member, ...missing("unknown-property", reason), targets: member.targets };
  });
  const first =
    onTypes.length > 0 ? anyTyped(onTypes) : typed(unknown(owner.reason ?? "the sources do not tell its type"));
  const isSure = isSureOf(owner, first) && !(first.status === "missing" && isMeantForBorrower(view, holder, step));
  return followSteps(view, path.steps, isSure ? first : { ...unproven(first), isLenient: true }, "reflector");
}
