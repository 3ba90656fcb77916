// The type that owns the mappings inside a resultMap, and the properties and constructor arguments that they name.
import { gather, listOf, preferring } from "../base/lists";
import type { Home } from "../index/mentions";
import { memoOf, type View } from "../index/view";
import type { JavaMethod, JavaVariable } from "../parser/java/facts";
import { annotationNamed } from "../parser/java/values";
import { parsePropertyPath, type Path } from "../parser/mapper/paths";
import { attributeOf, valueOf } from "../parser/xml/elements";
import type { Element } from "../parser/xml/facts";
import { readTypeName } from "./aliases";
import { type Binding, declarationTarget, doubted, found, foundOr, unknown } from "./binding";
import { type Class, contextAt } from "./classes";
import { declarationsNamed } from "./ids";
import { ROW_WRAPPERS } from "./jdk";
import { impliedConstructors } from "./members";
import { signaturesInHeirs } from "./methods";
import { type Declared, declaredIn } from "./namespaces";
import { parameterName } from "./parameters";
import { readMember } from "./properties";
import { anyReading, type Reading, reading } from "./reading";
import { readSteps, typesAfter } from "./steps";
import { contentsOf, resolveType, type Type, type TypeScope } from "./types";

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

function computeOwner(view: View, home: Home, element: Element): Reading {
  const { name, parent } = element;
  const { annotated } = home.mapper;
  const method = annotated?.methods.get(element);
  if (annotated !== undefined && method !== undefined) {
    const statement = declaredIn([home], "statement", method.name)[0] as Declared | undefined;
    const signature = { source: home.source, type: annotated.type, typeArguments: [], method };
    const signatures = statement === undefined ? [signature] : signaturesInHeirs(view, statement, signature);
    const types = gather(signatures, (each) => listOf(rowType(view, each)));
    // Without an annotated statement beside them, MyBatis never reads these annotations.
    const isRead = statement !== undefined && annotationNamed(method, "ResultMap") === undefined;
    return isRead ? reading(found([]), types) : lenient(types, `${method.name}() returns nothing`);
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

  const nested = valueOf(element, "resultMap");
  if (nested === undefined && valueOf(element, "select") === undefined) return own;
  // Beside `resultMap` or `select`, MyBatis ignores the children.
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

/** A reading for each step of the `property` of `element`. */
export function readProperty(view: View, home: Home, element: Element, path: Path): Reading[] {
  const owner = ownerOf(view, home, element.parent ?? element);
  const [step] = path.steps;
  const onTypes = owner.types.map((type) => readMember(view, type, step, "reflector"));
  const first =
    onTypes.length > 0 ? anyReading(onTypes) : reading(unknown(owner.reason ?? "the sources do not tell its type"));
  const isSure = owner.status === "found" && owner.isLenient !== true;
  return readSteps(view, path.steps, isSure ? first : { ...doubted(first), isLenient: true }, "reflector");
}

export interface ConstructorParameter {
  owner: Class;
  name?: string;
  variable: JavaVariable;
  position: number;
}

/** The parameters of the constructors that an `<arg>` may belong to. */
export function constructorParameters(view: View, home: Home, argument: Element): ConstructorParameter[] {
  const constructor = argument.parent ?? argument;
  const classes = gather(ownerOf(view, home, constructor).types, (type) => type.classes);
  return gather(classes, (owner) => {
    const implied = impliedConstructors(owner.type);
    const lists = implied.concat(owner.type.constructors.map(({ parameters }) => parameters));
    const fitting = preferring(lists, (list) => list.length === constructor.children.length);
    return gather(implied.includes(fitting[0]) ? [fitting[0]] : fitting, (list) =>
      list.map((variable, position) => ({ owner, name: parameterName(view, owner, variable), variable, position })),
    );
  });
}

/** By name, or by position where the `<arg>` has none. */
export function bindConstructorArgument(view: View, home: Home, argument: Element): Binding {
  const name = valueOf(argument, "name");
  const position = argument.parent?.children.indexOf(argument);
  const parameters = constructorParameters(view, home, argument).filter((each) =>
    name === undefined ? each.position === position : each.name === name || name === `arg${each.position}`,
  );
  const binding = foundOr(
    parameters.map(({ owner, variable }) => declarationTarget(owner.source, variable)),
    name === undefined ? "no constructor takes this argument" : `no constructor has a parameter "${name}"`,
  );
  binding.through = gather(parameters, ({ owner, variable }) =>
    owner.type.fields
      .filter((field) => field.name === variable.name)
      .map((field) => declarationTarget(owner.source, field)),
  );
  return binding;
}
