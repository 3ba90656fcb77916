// The table or column that each library derives from a Java name, and the annotation that would spell it out.
import { gather } from "../../base/lists";
import { slice } from "../../base/span";
import { afterLast, matches, wordSet } from "../../base/text";
import type { View } from "../../index/view";
import type { Declaration } from "../../parser/java/facts";
import { annotationNamed, argumentsOf, literalOf, type Value } from "../../parser/java/values";
import { codeOf, type Source } from "../../parser/source";
import { ancestorsOf } from "../../resolver/java/classes";
import type { Field } from "../../resolver/java/constants";
import { type Entity, importsFrom, underscored } from "../../resolver/java/entities";
import { contentsOf, isEnum, resolveType } from "../../resolver/java/types";
import { declaredColumn } from "../mappings";
import { COMPUTED, PLUS, statesOfOption, TK, valuesOfOption } from "./library-options";

export interface Derivation {
  rules: Rule[];
  /** With its package, unless it is one of JPA's. */
  annotation: string;
  /** The argument that takes the name. */
  key: string;
  /** One more argument, without which a written name would lose the library's prefix or format. */
  also?: string;
}

/** A string says why the name cannot be told. Undefined where none is derived. */
export type Outcome = Derivation | string | undefined;

/** One way to derive a name, for each set of options that may hold. */
type Rule = (name: string) => string;

export const UNTOLD = "by options that the sources do not settle";
const PLUS_PACKAGE = "com.baomidou.mybatisplus.annotation.";
const FLEX_PACKAGE = "com.mybatisflex.annotation.";

/** What tk.mybatis takes for a column without an annotation. */
const TK_SIMPLE_TYPES = wordSet(`String Byte Short Character Integer Long Float Double Boolean Date Timestamp Class
  BigInteger BigDecimal Instant LocalDateTime LocalDate LocalTime OffsetDateTime OffsetTime ZonedDateTime Year Month
  YearMonth`);

export function argumentOf(source: Source, declaration: Declaration, annotation: string, key: string): Value[] {
  const found = annotationNamed(declaration, annotation);
  return (found && argumentsOf(codeOf(source), found).get(key)) ?? [];
}

function isNamed(source: Source, declaration: Declaration, annotation: string, key = "value"): boolean {
  return argumentOf(source, declaration, annotation, key).some((value) => literalOf(value)?.name !== "");
}

function plusRules(view: View, { madeBy }: Entity, underscoreOption: string, otherwise: Rule): Rule[] {
  // Version 2 has other defaults, and other annotations.
  if (importsFrom(madeBy, "com.baomidou.mybatisplus.mapper.")) return [];
  return gather(statesOfOption(view, madeBy.path, PLUS, underscoreOption, true), (hasUnderscores) =>
    statesOfOption(view, madeBy.path, PLUS, "capitalMode", false).map((isCapital): Rule => (name) => {
      const derived = hasUnderscores ? underscored("plus", name) : otherwise(name);
      return isCapital ? string.upper(derived) : derived;
    }),
  );
}

function isSetForPlus(view: View, { madeBy }: Entity, option: string): boolean {
  return valuesOfOption(view, madeBy.path, PLUS, option).some((value) => value !== "");
}

function tkRules(view: View, { source, type, madeBy }: Entity): Rule[] {
  const own = argumentOf(source, type, "NameStyle", "value").map(({ parts }) => afterLast(parts[0]?.name ?? "", "."));
  const styles =
    annotationNamed(type, "NameStyle") === undefined
      ? valuesOfOption(view, madeBy.path, TK, "style")
      : [own[0] ?? "normal"];
  return (styles.includes(COMPUTED) ? [] : styles.length === 0 ? ["camelhump"] : styles).map(
    (written): Rule =>
      (name) => {
        const style = string.lower(written);
        const derived = style.startsWith("camelhump") ? underscored("tk", name) : name;
        return style.endsWith("uppercase")
          ? string.upper(derived)
          : style.endsWith("lowercase")
            ? string.lower(derived)
            : derived;
      },
  );
}

export function tableDerivation(view: View, entity: Entity): Outcome {
  const { source, type, flavour } = entity;
  if (flavour === "tk") {
    if (isNamed(source, type, "Table", "name")) return undefined;
    return { rules: tkRules(view, entity), annotation: "Table", key: "name" };
  }
  if (flavour === "flex") {
    if (isNamed(source, type, "Table") || annotationNamed(type, "TableRef") !== undefined) return undefined;
    return { rules: [(name) => underscored("flex", name)], annotation: `${FLEX_PACKAGE}Table`, key: "value" };
  }
  if (isNamed(source, type, "TableName")) return undefined;
  if (flavour === undefined) return isNamed(source, type, "Table", "name") ? undefined : UNTOLD;
  const [holder] = ancestorsOf(view, entity).filter((each) => annotationNamed(each.type, "TableName") !== undefined);
  if (holder !== undefined && holder.type !== type)
    return `unless its version of the library inherits the @TableName of ${holder.type.name}`;
  const keepsPrefix = argumentOf(source, type, "TableName", "keepGlobalPrefix")[0]?.parts[0]?.name;
  const needsPrefix = keepsPrefix !== "true" && isSetForPlus(view, entity, "tablePrefix");
  if (needsPrefix && keepsPrefix !== undefined) return UNTOLD;
  const rules = plusRules(
    view,
    entity,
    "tableUnderline",
    (name) => string.lower(string.sub(name, 1, 1)) + string.sub(name, 2),
  );
  const also = needsPrefix ? "keepGlobalPrefix = true" : undefined;
  return { rules, annotation: `${PLUS_PACKAGE}TableName`, key: "value", also };
}

function plusColumn(view: View, entity: Entity, { source, field }: Field, newName: string): Outcome {
  const hasKey = ancestorsOf(view, entity).some(({ type }) =>
    type.fields.some((each) => annotationNamed(each, "TableId") !== undefined),
  );
  // Where no field is marked, the one called `id` is the key, whatever its @TableField says.
  const [wasKey, willBeKey] = [field.name, newName].map((name) => !hasKey && string.lower(name) === "id");
  if (willBeKey && !wasKey) return "and would become the key by the name id";
  const isKey = wasKey || annotationNamed(field, "TableId") !== undefined;
  const isExcluded = argumentOf(entity.source, entity.type, "TableName", "excludeProperty").some(
    (value) => literalOf(value)?.name === field.name,
  );
  if (isExcluded || declaredColumn(source, field) === false || isNamed(source, field, isKey ? "TableId" : "TableField"))
    return undefined;
  const isFormatted =
    (isKey || annotationNamed(field, "TableField") === undefined) && isSetForPlus(view, entity, "columnFormat");
  if (isFormatted && isKey) return "through the option column-format";
  const rules = plusRules(view, entity, "mapUnderscoreToCamelCase", (name) => name);
  const annotation = PLUS_PACKAGE + (isKey ? "TableId" : "TableField");
  return { rules, annotation, key: "value", also: isFormatted ? "keepGlobalFormat = true" : undefined };
}

/** An annotation would make a column of any field, so only one that is a column already gets it. */
function tkColumn(view: View, entity: Entity, owner: Field): Outcome {
  const { source, field } = owner;
  if (
    declaredColumn(source, field) === false ||
    isNamed(source, field, "Column", "name") ||
    isNamed(source, field, "ColumnType", "column")
  )
    return undefined;
  const states = (option: string, byDefault: boolean) =>
    statesOfOption(view, entity.madeBy.path, TK, option, byDefault);
  const { name, dimensions } = field.type;
  const resolved = resolveType(view, owner, field.type);
  const isSimple =
    (dimensions === 0 ? TK_SIMPLE_TYPES.has(afterLast(name, ".")) : name === "byte") ||
    ["Column", "ColumnType"].some((each) => annotationNamed(field, each) !== undefined);
  const optional = matches(name, "^%l+$")
    ? states("usePrimitiveType", false)
    : isEnum(resolved)
      ? states("enumAsSimpleType", false)
      : [false];
  const isVariable = owner.type.typeParameters.some((each) => each.name === name);
  const answers = isSimple
    ? [true]
    : gather(states("useSimpleType", true), (isStrict) => (isStrict ? optional : [true]));
  if (
    isVariable ||
    (answers.includes(true) && answers.includes(false)) ||
    states("enableMethodAnnotation", false).includes(true)
  )
    return UNTOLD;
  return answers[0] ? { rules: tkRules(view, entity), annotation: "Column", key: "name" } : undefined;
}

function flexColumn(view: View, entity: Entity, owner: Field): Outcome {
  const { source, field } = owner;
  const resolved = resolveType(view, owner, field.type);
  const isNested =
    (field.type.dimensions === 0 && contentsOf(view, resolved) !== undefined) ||
    (resolved.classes.length > 0 && !isEnum(resolved));
  const hasHandler = argumentOf(source, field, "Column", "typeHandler").length > 0;
  if (declaredColumn(source, field) === false || isNamed(source, field, "Column") || (isNested && !hasHandler))
    return undefined;
  const isPlain = argumentOf(entity.source, entity.type, "Table", "camelToUnderline")[0]?.parts[0]?.name === "false";
  const rule: Rule = (name) => (isPlain ? name : underscored("flex", name));
  return { rules: [rule], annotation: `${FLEX_PACKAGE}Column`, key: "value" };
}

export function isPersistent({ source, field }: Field): boolean {
  return !field.isStatic && !matches(slice(source.text, { from: field.from, to: field.at }), "%f[%w]transient%f[%W]");
}

/** `newName` is what the field is about to be called. */
export function columnDerivation(view: View, entity: Entity, owner: Field, newName = owner.field.name): Outcome {
  const { source, field } = owner;
  if (!isPersistent(owner)) return undefined;
  if (entity.flavour === "plus") return plusColumn(view, entity, owner, newName);
  if (entity.flavour === "flex") return flexColumn(view, entity, owner);
  if (entity.flavour === "tk") return tkColumn(view, entity, owner);
  return declaredColumn(source, field) === undefined ? UNTOLD : undefined;
}
