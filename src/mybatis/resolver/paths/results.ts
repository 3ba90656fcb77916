// The type that owns the mappings inside a resultMap, and the properties that they name.
import { gather, listOf } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { type Home, occurrencesOf } from "../../index/mentions";
import { memoOf, remember, type View } from "../../index/view";
import type { JavaMethod } from "../../parser/java/facts";
import { annotationNamed } from "../../parser/java/values";
import { parsePropertyPath, type Path, type Step } from "../../parser/mapper/paths";
import type { Reference } from "../../parser/mapper/references";
import { attributeOf, childrenNamed, closest, valueOf } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import { doubted, found, unknown } from "../binding";
import { readTypeName } from "../java/aliases";
import { contextAt } from "../java/classes";
import { ROW_WRAPPERS } from "../java/jdk";
import { readMember } from "../java/properties";
import { anyReading, isSureOf, type Reading, reading } from "../java/typed-binding";
import { contentsOf, resolveType, type Type, type TypeScope } from "../java/types";
import { declarationsNamed, mentionsOfId } from "../statements/ids";
import { signaturesInHeirs } from "../statements/methods";
import { type Declared, declaredIn } from "../statements/namespaces";
import { readSteps, typesAfter } from "./steps";

/** The type of one row of what a method returns. */
export function rowType(view: View, scope: TypeScope & { method: JavaMethod }): Type | undefined {
  const { method } = scope;
  const handler = method.parameters.find(({ type }) => type.name === "ResultHandler")?.type.typeArguments[0];
  const written = method.returnType?.name === "void" ? handler : method.returnType;
  if (written === undefined) return undefined;
  const type = resolveType(view, scope, written);
  if (ROW_WRAPPERS.has(type.name) && type.typeArguments.length === 1) return type.typeArguments[0];
  const contents = contentsOf(view, type);
  const isOneRow =
    contents?.container === "map" ? annotationNamed(method, "MapKey") === undefined : type.name === "byte[]";
  return contents === undefined || isOneRow ? type : contents.element;
}

function typeAttribute(view: View, { source }: Home, element: Element, attribute: string): Reading | undefined {
  const name = valueOf(element, attribute);
  return name === undefined ? undefined : readTypeName(view, contextAt(source, element.from), name, true);
}

function lenient(types: Type[], reason: string): Reading {
  return reading(unknown(reason), types);
}

function propertyType(view: View, home: Home, element: Element): Reading {
  const property = attributeOf(element, "property");
  if (property === undefined) return lenient([], `this ${element.name} has no type`);
  const path = parsePropertyPath({ ...property, name: property.value }, "property");
  const last = path.steps.length - 1;
  const result = readProperty(view, home, element, path)[last];
  return { ...result, types: typesAfter(view, path.steps[last], result) };
}

function collectionType(view: View, home: Home, element: Element): Reading {
  const declared = typeAttribute(view, home, element, "ofType");
  if (declared !== undefined) return declared;
  const javaType = typeAttribute(view, home, element, "javaType");
  if (javaType?.types.some((type) => type.classes.length > 0 && contentsOf(view, type) === undefined) === true)
    return javaType;
  // MyBatis never infers it, but the author can only mean the element of the property.
  const { types, reason } = propertyType(view, home, element);
  return lenient(
    gather(types, (type) => listOf(contentsOf(view, type)?.element)),
    reason ?? "this collection has no ofType",
  );
}

const NESTING = ["association", "collection", "case"];

/** Beside `resultMap` or `select` MyBatis ignores the children, and beside an XML statement a method's annotations. */
function ignoresContent(home: Home, element: Element): boolean {
  if (NESTING.includes(element.name))
    return (valueOf(element, "resultMap") ?? valueOf(element, "select")) !== undefined;
  const method = element.name === "resultMap" ? home.mapper.annotated?.methods.get(element) : undefined;
  if (method === undefined) return false;
  return (
    declaredIn([home], "statement", method.name).length === 0 || annotationNamed(method, "ResultMap") !== undefined
  );
}

/** Whether a name stands in a part of a resultMap that MyBatis never reads. */
export function isIgnoredMapping(home: Home, { element, attribute }: Reference): boolean {
  const isAboutContent = attribute?.name === "ofType" || attribute?.name === "resultType";
  return closest(isAboutContent ? element : element.parent, (outer) => ignoresContent(home, outer)) !== undefined;
}

function computeOwner(view: View, home: Home, element: Element): Reading {
  const { name, parent } = element;
  const { annotated } = home.mapper;
  const method = annotated?.methods.get(element);
  if (annotated !== undefined && method !== undefined) {
    const statement = declaredIn([home], "statement", method.name)[0] as Declared | undefined;
    const signature = { source: home.source, type: annotated.type, typeArguments: [], method };
    const signatures = statement === undefined ? [signature] : signaturesInHeirs(view, statement, signature);
    const types = gather(signatures, (each) => listOf(rowType(view, each)));
    return ignoresContent(home, element)
      ? lenient(types, `${method.name}() returns nothing`)
      : reading(found([]), types);
  }
  if (name === "resultMap" || name === "parameterMap") {
    return typeAttribute(view, home, element, "type") ?? lenient([], `this ${name} has no type`);
  }
  if (parent === undefined) return lenient([], "this is not inside a resultMap");
  let own: Reading;
  if (name === "association") own = typeAttribute(view, home, element, "javaType") ?? propertyType(view, home, element);
  else if (name === "collection") own = collectionType(view, home, element);
  else
    own =
      (name === "case" ? typeAttribute(view, home, element, "resultType") : undefined) ?? ownerOf(view, home, parent);

  if (!ignoresContent(home, element)) return own;
  const nested = valueOf(element, "resultMap");
  const targets = nested === undefined ? [] : declarationsNamed(view, home, "resultMap", nested);
  const types = gather(targets, (target) => ownerOf(view, target, target.element).types);
  return lenient(own.types.length > 0 ? own.types : types, "MyBatis ignores mappings beside resultMap or select");
}

/** The type whose properties the children of `element` name. */
export function ownerOf(view: View, home: Home, element: Element): Reading {
  const memo = memoOf<Element, Reading>(view, ownerOf);
  const owner = memo.get(element) ?? computeOwner(view, home, element);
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
    return types.length === 0 || types.some((type) => readMember(view, type, step, "reflector").status !== "missing");
  });
}

/** A reading for each step of the `property` of `element`. */
export function readProperty(view: View, home: Home, element: Element, path: Path): Reading[] {
  const holder = { source: home.source, mapper: home.mapper, element: element.parent ?? element };
  const owner = ownerOf(view, home, holder.element);
  const [step] = path.steps;
  const onTypes = owner.types.map((type) => readMember(view, type, step, "reflector"));
  const first =
    onTypes.length > 0 ? anyReading(onTypes) : reading(unknown(owner.reason ?? "the sources do not tell its type"));
  const isSure = isSureOf(owner, first) && !(first.status === "missing" && isMeantForBorrower(view, holder, step));
  return readSteps(view, path.steps, isSure ? first : { ...doubted(first), isLenient: true }, "reflector");
}
