// Maps whose class has no constructor that they could call, whatever the select gives.
import { Since } from "../../../application/libraries";
import { gather, listOf } from "../../../base/lists";
import type { Span } from "../../../base/span";
import { capitalized, counted, matches, replaced } from "../../../base/text";
import { Key } from "../../../index/keys";
import type { View } from "../../../index/view";
import type { JavaVariable } from "../../../parser/java/facts";
import { isKotlin } from "../../../parser/source";
import { changeTo, type Edit, insertion } from "../../../parser/strict/fault";
import { attributeOf, tagNameSpan, valueOf } from "../../../parser/xml/elements";
import { bindTypeName } from "../../../resolver/java/aliases";
import type { Class } from "../../../resolver/java/classes";
import { holdsForVersion } from "../../../resolver/java/deployment";
import { contentsOf, jdkNameOf, resolveType, type Type } from "../../../resolver/java/types";
import { valueKindOf } from "../../../resolver/java/value-kinds";
import { parameterName } from "../../../resolver/paths/arguments";
import type { Declared } from "../../../resolver/statements/namespaces";
import { constructorsOf, fillableConstructors, isInner } from "../../rows/construction";
import type { Mapping, RowMap } from "../../rows/maps";
import { type Problem, problemAt } from "../problem";
import { stemOf } from "./likeness";
import { orderOf, reordering } from "./positions";

const PRIMITIVES = ["boolean", "byte", "char", "short", "int", "long", "float", "double"];

/** The class by which reflection tells constructors apart. Undefined where we cannot be sure of it. */
function erasureOf(type: Type): string | undefined {
  if (type.classes.length === 1) return type.classes[0].type.binaryName;
  const kind = valueKindOf(type);
  if (kind === undefined || kind === "Date")
    return ["List", "Set", "ArrayList"].includes(jdkNameOf(type)) ? type.name : undefined;
  return PRIMITIVES.includes(type.name) ? `_${kind}` : kind;
}

/** MyBatis's `int` is `Integer`, and its `_int` is `int`. */
function erasureOfWritten(view: View, arg: Mapping, written: string): string | undefined {
  const { types, status } = bindTypeName(view, arg, written, true);
  if (types.length !== 1 || status === "missing") return undefined;
  const [type] = types;
  if (type.classes.length > 0 || matches(written, "%.")) return erasureOf(type);
  const kind = valueKindOf(type);
  if (kind === undefined || kind === "Date") return string.lower(written) === "list" ? "List" : undefined;
  return written.startsWith("_") ? `_${kind}` : kind;
}

function erasureOfParameter(view: View, owner: Class, { type: written }: JavaVariable): string | undefined {
  const type = resolveType(view, owner, written);
  const isVariable = owner.type.typeParameters.some(({ name }) => name === written.name);
  // Kotlin makes a primitive of what cannot be null, and passes a value class as what it wraps.
  const isUnsure =
    isKotlin(owner.source) &&
    (type.classes.length > 0 ? type.classes[0].type.wraps !== undefined : type.name !== "String");
  return isVariable || isUnsure ? undefined : erasureOf(type);
}

function aliasOf(erasure: string): string {
  if (erasure.startsWith("_"))
    return `_${replaced(replaced(string.lower(string.sub(erasure, 2)), "eger$", ""), "acter$", "")}`;
  if (matches(erasure, "%.")) return erasure;
  return `java.${erasure.startsWith("Big") ? "math" : ["List", "Set", "ArrayList"].includes(erasure) ? "util" : "lang"}.${capitalized(erasure)}`;
}

interface Misfit {
  arg: Mapping;
  parameter: JavaVariable;
  wanted?: string;
}

/** Before 3.6, an `<arg>` with no `javaType` has the type of a writable property of its name, and else `Object`. */
function lacksType(view: View, owner: Class, arg: Mapping, parameter: JavaVariable): boolean {
  const isRecord = owner.type.kind === "record";
  const mayBeObject = ["Object", "Any"].includes(parameter.type.name) || owner.type.typeParameters.length > 0;
  if (mayBeObject || (arg.property !== "" && !isRecord)) return false;
  const since = arg.property === "" ? 0 : Since.readOnlyRecords;
  return (
    holdsForVersion(view, arg.source, (version) => version >= since && version < Since.inferredArgumentType) === true
  );
}

/** Undefined where the names do not fit. */
function misfitsIn(view: View, owner: Class, args: Mapping[], list: JavaVariable[]): Misfit[] | undefined {
  const parameters = gather(args, (arg) =>
    listOf(
      arg.property === ""
        ? list[args.indexOf(arg)]
        : list.find((each) => parameterName(view, owner, each) === arg.property),
    ),
  );
  if (parameters.length < args.length) return undefined;
  return gather(args, (arg) => {
    const [parameter, written] = [parameters[args.indexOf(arg)], valueOf(arg.element, "javaType")];
    const [wanted, given] = [
      erasureOfParameter(view, owner, parameter),
      written === undefined ? undefined : erasureOfWritten(view, arg, written),
    ];
    const isUnfit =
      written === undefined
        ? lacksType(view, owner, arg, parameter)
        : wanted !== undefined && given !== undefined && given !== wanted;
    return isUnfit ? [{ arg, parameter, wanted }] : [];
  });
}

function retyping(misfits: Misfit[]): Edit[] {
  const edits = gather(misfits, ({ arg: { element, mapper }, wanted }) => {
    if (wanted === undefined || mapper.annotated !== undefined) return [];
    const [given, last] = [attributeOf(element, "javaType"), element.attributes[element.attributes.length - 1]];
    return [
      given === undefined
        ? insertion(last.to + 1, ` javaType="${aliasOf(wanted)}"`, "")
        : changeTo(given, aliasOf(wanted)),
    ];
  });
  return edits.length < misfits.length
    ? []
    : [{ ...edits[0], more: edits.slice(1), title: "Give each <arg> its parameter's type" }];
}

function spanOf({ element, mapper }: Declared, attributes: string[]): Span {
  const [attribute] = gather(attributes, (name) => listOf(attributeOf(element, name)));
  const method = mapper.annotated?.methods.get(element);
  return attribute ?? method?.returnType ?? (mapper.annotated === undefined ? tagNameSpan(element) : element);
}

/** Where a select or a map names its class. */
export function typeSpanOf(declared: Declared): Span {
  return spanOf(declared, ["type", "ofType", "resultType", "resultMap", "javaType"]);
}

function swapProblems(owner: Class, args: Mapping[], list: JavaVariable[]): Problem[] {
  const homes = args.map(({ element }) =>
    list.findIndex(({ name }) => stemOf(name) === stemOf(valueOf(element, "column") ?? "")),
  );
  const at = homes.findIndex((home, index) => home >= 0 && home !== index && homes[home] !== home);
  if (at < 0 || args[0].property !== "") return [];
  const order = orderOf(homes, list);
  const message = `an <arg> with no name goes by position, so ${valueOf(args[at].element, "column") ?? ""} goes to "${list[at].name}" of ${owner.type.name}`;
  const edit = order.includes(-1)
    ? undefined
    : reordering(
        args[0].source.text,
        args.map(({ element }) => element),
        order,
        "Put the <arg>s in the constructor's order",
      );
  return [{ ...problemAt(spanOf(args[at], ["column"]), "constructor-order", message), edits: listOf(edit) }];
}

function argumentProblems(view: View, owner: Class, args: Mapping[]): Problem[] {
  const isNamed = args.every(({ property }) => property !== "");
  // An object factory of the project's own may call any constructor, but names are checked at start-up.
  const hasFactory = ["ObjectFactory", "DefaultObjectFactory"].some((name) => view.has(Key.subtypeOf(name)));
  const lists = constructorsOf(view, owner);
  if (lists === undefined || (!isNamed && (hasFactory || args.some(({ property }) => property !== "")))) return [];
  const { name } = owner.type;
  const holder = args[0].element.parent ?? args[0].element;
  const span = args[0].mapper.annotated === undefined ? tagNameSpan(holder) : spanOf(args[0], ["column"]);
  const refusal = (cause: string, edits: Edit[] = []) => [
    {
      ...problemAt(span, "no-constructor", `${cause}, so MyBatis throws ${isNamed ? "at start-up" : "for each row"}`),
      edits,
    },
  ];
  const counting = lists.filter((list) => list.length === args.length);
  // A name that no constructor has is a finding of its own.
  const isKnown = ({ property }: Mapping) =>
    lists.some((list) => list.some((each) => parameterName(view, owner, each) === property));
  if (isNamed && !args.every((arg) => isKnown(arg))) return [];
  if (counting.length === 0) return refusal(`no constructor of ${name} takes ${counted(args.length, "value")}`);
  const verdicts = gather(counting, (list) => listOf(misfitsIn(view, owner, args, list)));
  if (verdicts.length === 0) return refusal(`no constructor of ${name} has just these parameters`);
  const swaps = counting.length === 1 ? swapProblems(owner, args, counting[0]) : [];
  if (swaps.length > 0 || verdicts.some((misfits) => misfits.length === 0)) return swaps;
  const [{ arg, parameter, wanted }] = verdicts[0];
  const written = valueOf(arg.element, "javaType");
  const cause =
    written === undefined
      ? `before MyBatis 3.6 the <arg> for "${parameter.name}" needs a javaType`
      : `"${parameter.name}" of ${name} needs the javaType ${aliasOf(wanted ?? "")}, not ${written}`;
  return refusal(cause, verdicts.length === 1 ? retyping(verdicts[0]) : []);
}

/** Why a class with no empty constructor cannot be made by a map that has no `<constructor>`. */
export function classRefusal(view: View, { owner, holder, mappings, args }: RowMap): string | undefined {
  if (owner === undefined || args.length > 0 || constructorsOf(view, owner) === undefined) return undefined;
  const { name, kind } = owner.type;
  if (isInner(owner)) return `${name} is an inner class that is not static, so MyBatis cannot make one`;
  const lists = fillableConstructors(view, owner);
  if (lists === undefined) return undefined;
  const start = `${name} has no empty constructor`;
  if (lists.length === 0) return `${start} beside that of its builder, so MyBatis throws`;
  if (holder !== undefined && valueOf(holder.element, "autoMapping") === "false")
    return `${start}, and with autoMapping off MyBatis throws unless the map has a <constructor>`;
  const nested = mappings.find(
    ({ element, property }) =>
      (element.name === "collection" || element.name === "association") &&
      lists.every((list) => list.some((each) => each.name === property && takesNoColumn(view, owner, each))),
  );
  if (nested !== undefined) return `${start}, so MyBatis passes a column for "${nested.property}", and throws`;
  const isSet = kind === "record" && mappings.some(({ element }) => element.name === "id" || element.name === "result");
  return isSet ? `${name} is a record, so MyBatis throws for a <result>; put <arg>s into a <constructor>` : undefined;
}

function takesNoColumn(view: View, owner: Class, { type: written }: JavaVariable): boolean {
  const type = resolveType(view, owner, written);
  const isWhole =
    type.component === undefined &&
    (contentsOf(view, type) !== undefined ||
      type.classes[0]?.type.kind === "class" ||
      type.classes[0]?.type.kind === "record");
  return isWhole && !view.has(Key.handlerFor(type.name));
}

export function constructorProblems(view: View, map: RowMap): Problem[] {
  const { owner, holder, args, mappings } = map;
  if (owner === undefined || holder === undefined || mappings.some(({ element }) => element.name === "discriminator"))
    return [];
  // Inherited arguments are judged where they are written only for the class that stands there.
  if (args.length > 0)
    return args[0].element.parent?.parent === holder.element ? argumentProblems(view, owner, args) : [];
  return listOf(classRefusal(view, map)).map((message) => ({
    ...problemAt(typeSpanOf(holder), "no-constructor", message),
    edits: [],
  }));
}
