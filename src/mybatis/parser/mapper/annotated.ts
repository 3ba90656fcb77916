// Writes the MyBatis annotations of an interface as the elements that they stand for, so one set of rules binds both.
import { gather, listOf } from "../../base/lists";
import { type Span, spanOfName } from "../../base/span";
import type { Annotation, JavaMethod, JavaType } from "../java/facts";
import { type Arguments, argumentsOf, classLiteralOf, literalOf, type Value } from "../java/values";
import { markDamaged } from "../xml/elements";
import type { Element } from "../xml/facts";
import { type BlankedSql, blankedSql, fillWithSql, textWithSql } from "./annotated-sql";
import { type Mapper, mapperOf } from "./mapper";

type Names = Record<string, string | undefined>;

const SQL_TAGS: Names = { Select: "select", Insert: "insert", Update: "update", Delete: "delete" };
const PROVIDER_TAGS: Names = {
  SelectProvider: "select",
  InsertProvider: "insert",
  UpdateProvider: "update",
  DeleteProvider: "delete",
};
const COLUMN_ARGUMENTS = [
  "property",
  "name",
  "column",
  "columnPrefix",
  "javaType",
  "typeHandler",
  "select",
  "resultMap",
];

interface Builder {
  text: string;
  root: Element;
  sqls: BlankedSql[];
  methods: LuaMap<Element, JavaMethod>;
  written: { element: Element; values: Value[] }[];
}

export function addElement(parent: Element | undefined, name: string, { from, to }: Span): Element {
  const element: Element = { name, from, to, contentAt: from, attributes: [], children: [], texts: [], parent };
  parent?.children.push(element);
  return element;
}

function addAttribute(element: Element, name: string, value: Value): void {
  const part = literalOf(value) ?? classLiteralOf(value);
  if (part === undefined) markDamaged(element, "attributes");
  else element.attributes.push({ name, value: part.name, from: part.from, to: part.to });
}

function copyArgument(element: Element, from: Arguments, argument: string, attribute = argument): void {
  for (const value of from.get(argument) ?? []) addAttribute(element, attribute, value);
}

function copyColumn(element: Element, from: Arguments): void {
  for (const argument of COLUMN_ARGUMENTS) copyArgument(element, from, argument);
}

function addSql(builder: Builder, element: Element, values: Value[] = []): void {
  if (values.length === 0) return;
  const sql = blankedSql(values);
  builder.sqls.push(sql);
  builder.written.push({ element, values });
  fillWithSql(element, sql);
}

/** `@Result`, `@Arg` and `@Case` values, each with its own arguments. */
function eachNested(values: Value[] | undefined, visit: (nested: Arguments, span: Span) => void): void {
  for (const value of values ?? []) if (value.arguments !== undefined) visit(value.arguments, value);
}

function addResult(parent: Element, from: Arguments, span: Span): void {
  const nested = from.get("one") ?? from.get("many");
  const element = addElement(parent, nested === undefined ? "result" : "association", span);
  copyColumn(element, from);
  eachNested(nested, (inner) => {
    copyColumn(element, inner);
  });
}

function addResults(parent: Element, values: Value[] | undefined): void {
  eachNested(values, (nested, span) => {
    addResult(parent, nested, span);
  });
}

function addConstructor(parent: Element, values: Value[] | undefined): void {
  if (values === undefined) return;
  const constructor =
    parent.children.find(({ name }) => name === "constructor") ?? addElement(parent, "constructor", parent);
  eachNested(values, (nested, span) => {
    copyColumn(addElement(constructor, "arg", span), nested);
  });
}

function addToResultMap(resultMap: Element, annotation: Annotation, from: Arguments): void {
  if (annotation.name === "Results") {
    copyArgument(resultMap, from, "id");
    addResults(resultMap, from.get("value"));
  } else if (annotation.name === "Result") {
    addResult(resultMap, from, annotation);
  } else if (annotation.name === "ConstructorArgs") {
    addConstructor(resultMap, from.get("value"));
  } else if (annotation.name === "Arg") {
    addConstructor(resultMap, [{ from: annotation.from, to: annotation.to, parts: [], arguments: from }]);
  } else if (annotation.name === "MapKey") {
    copyArgument(addElement(resultMap, "result", annotation), from, "value", "property");
  } else {
    const discriminator = addElement(resultMap, "discriminator", annotation);
    copyColumn(discriminator, from);
    eachNested(from.get("cases"), (nested, span) => {
      const branch = addElement(discriminator, "case", span);
      copyArgument(branch, nested, "type", "resultType");
      addResults(branch, nested.get("results"));
      addConstructor(branch, nested.get("constructArgs"));
    });
  }
}

function addToStatement(builder: Builder, statement: Element, annotation: Annotation, from: Arguments): void {
  if (annotation.name === "ResultMap") {
    copyArgument(statement, from, "value", "resultMap");
  } else if (annotation.name === "Lang") {
    copyArgument(statement, from, "value", "lang");
  } else if (annotation.name === "Options") {
    for (const argument of ["keyProperty", "keyColumn"]) copyArgument(statement, from, argument);
    const flag = from.get("useGeneratedKeys")?.[0]?.parts[0];
    if (flag !== undefined) statement.attributes.push({ ...flag, name: "useGeneratedKeys", value: flag.name });
  } else {
    const selectKey = addElement(statement, "selectKey", annotation);
    for (const argument of ["keyProperty", "keyColumn"]) copyArgument(selectKey, from, argument);
    addSql(builder, selectKey, from.get("statement"));
  }
}

function addStatement(builder: Builder, method: JavaMethod, annotation: Annotation): Element[] {
  const tag = SQL_TAGS[annotation.name] ?? PROVIDER_TAGS[annotation.name];
  if (tag === undefined) return [];
  const from = argumentsOf(builder.text, annotation);
  const statement = addElement(builder.root, tag, annotation);
  builder.methods.set(statement, method);
  statement.attributes.push({ name: "id", value: method.name, ...spanOfName(method) });
  copyArgument(statement, from, "databaseId");
  if (SQL_TAGS[annotation.name] !== undefined) {
    addSql(builder, statement, from.get("value"));
  } else {
    copyArgument(statement, from, from.has("type") ? "type" : "value", "providerType");
    copyArgument(statement, from, "method", "providerMethod");
  }
  return [statement];
}

const RESULT_ANNOTATIONS = ["Results", "Result", "ConstructorArgs", "Arg", "MapKey", "TypeDiscriminator"];
const STATEMENT_ANNOTATIONS = ["ResultMap", "Lang", "Options", "SelectKey"];

/** `@Select.List` and its kin hold a statement for each database. */
function unwrapped(text: string, annotation: Annotation): Annotation[] {
  if (annotation.name !== "List") return [annotation];
  return gather(argumentsOf(text, annotation).get("value") ?? [], (value) => listOf(value.annotation));
}

function addMethod(builder: Builder, method: JavaMethod): void {
  const annotations = gather(method.annotations, (annotation) => unwrapped(builder.text, annotation));
  const statements = gather(annotations, (annotation) => addStatement(builder, method, annotation));
  let resultMap: Element | undefined;
  for (const annotation of annotations) {
    if (RESULT_ANNOTATIONS.includes(annotation.name)) {
      resultMap ??= addElement(builder.root, "resultMap", method);
      builder.methods.set(resultMap, method);
      addToResultMap(resultMap, annotation, argumentsOf(builder.text, annotation));
    } else if (STATEMENT_ANNOTATIONS.includes(annotation.name) && statements.length > 0) {
      addToStatement(builder, statements[0], annotation, argumentsOf(builder.text, annotation));
    }
  }
}

function addTypeAnnotation(builder: Builder, annotation: Annotation): void {
  if (annotation.name === "CacheNamespace") {
    addElement(builder.root, "cache", annotation);
  } else if (annotation.name === "CacheNamespaceRef") {
    copyArgument(
      addElement(builder.root, "cache-ref", annotation),
      argumentsOf(builder.text, annotation),
      "name",
      "namespace",
    );
  } else if (annotation.name === "NamedResultMap") {
    const from = argumentsOf(builder.text, annotation);
    const resultMap = addElement(builder.root, "resultMap", annotation);
    copyArgument(resultMap, from, "id");
    copyArgument(resultMap, from, "javaType", "type");
    addConstructor(resultMap, from.get("constructorArguments"));
    addResults(resultMap, from.get("propertyMappings"));
  }
}

/** A mapper for each of the interfaces that has a MyBatis annotation. They share one copy of the file's text. */
export function annotatedMappers(text: string, interfaces: JavaType[]): Mapper[] {
  const sqls: BlankedSql[] = [];
  const built = gather(interfaces, (type) => {
    const builder: Builder = {
      text,
      root: addElement(undefined, "mapper", type),
      sqls,
      methods: new LuaMap(),
      written: [],
    };
    for (const annotation of type.annotations) addTypeAnnotation(builder, annotation);
    for (const method of type.methods) if (method.annotations.length > 0) addMethod(builder, method);
    return builder.root.children.length === 0 ? [] : [{ type, builder }];
  });
  const blanked = sqls.length === 0 ? text : textWithSql(text, sqls);
  return built.map(({ type, builder: { root, methods, written } }) => ({
    ...mapperOf(blanked, root, type.binaryName),
    annotated: { type, methods, sqls: written },
  }));
}
