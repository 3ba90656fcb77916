// The table or column that each library derives from a Java name, and the annotation that would spell it out.
import { classpathOf, versionOf } from "../../application/dependencies";
import { versionNumber } from "../../application/libraries";
import { moduleOf } from "../../application/modules";
import { distinct, gather, listOf } from "../../base/lists";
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
import { javaPaths, pathsThatSpell } from "../uses/call-sites";
import { declaredColumn } from "../mappings";
import { COMPUTED, PLUS, statesOfOption, TK, valuesOfOption } from "./library-options";

export interface Pin {
  annotation: string;
  /** The argument that takes the name. */
  key: string;
  name: string;
  /** One more argument, without which a written name would lose the library's prefix or format. */
  also?: string;
}

/** A string says why the name cannot be told. Undefined where the rename changes nothing in the database. */
type Outcome = Pin | string | undefined;

/** One way to derive a name, for each set of options that may hold. */
type Rule = (name: string) => string;

const UNTOLD = "by options that the sources do not settle";
const PLUS_PACKAGE = "com.baomidou.mybatisplus.annotation.";
const FLEX_PACKAGE = "com.mybatisflex.annotation.";

/** What tk.mybatis takes for a column without an annotation. */
const TK_SIMPLE_TYPES = wordSet(`String Byte Short Character Integer Long Float Double Boolean Date Timestamp Class
  BigInteger BigDecimal Instant LocalDateTime LocalDate LocalTime OffsetDateTime OffsetTime ZonedDateTime Year Month
  YearMonth`);
const TK_ON_JAKARTA = 50000;

function argumentOf(source: Source, declaration: Declaration, annotation: string, key: string): Value[] {
  const found = annotationNamed(declaration, annotation);
  return (found && argumentsOf(codeOf(source), found).get(key)) ?? [];
}

function isNamed(source: Source, declaration: Declaration, annotation: string, key = "value"): boolean {
  return argumentOf(source, declaration, annotation, key).some((value) => literalOf(value)?.name !== "");
}

function pinBy(rules: Rule[], oldName: string, newName: string, pin: Omit<Pin, "name">): Outcome {
  if (rules.length > 0 && rules.every((rule) => rule(oldName) === rule(newName))) return undefined;
  const names = distinct(rules.map((rule) => rule(oldName)));
  return names.length === 1 ? { ...pin, name: names[0] } : UNTOLD;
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

/** tk.mybatis reads only those annotations of JPA that its version was built on. */
function jpaPackage(view: View, { source, madeBy }: Entity): string {
  const [javax, jakarta] = ["javax.persistence.", "jakarta.persistence."];
  const imported = [javax, jakarta].find((name) => importsFrom(source, name));
  if (imported !== undefined) return imported;
  const { libraries } = classpathOf(view, moduleOf(view, madeBy.path), false);
  const [version] = gather(libraries, (each) =>
    listOf(each.group === "tk.mybatis" ? versionNumber(versionOf(view, each)) : undefined),
  );
  const isNew =
    version === undefined ? pathsThatSpell(view, javaPaths(view), [jakarta]).length > 0 : version >= TK_ON_JAKARTA;
  return isNew ? jakarta : javax;
}

export function tablePinOf(view: View, entity: Entity, newName: string): Outcome {
  const { source, type, flavour } = entity;
  if (flavour === "tk") {
    if (isNamed(source, type, "Table", "name")) return undefined;
    return pinBy(tkRules(view, entity), type.name, newName, {
      annotation: `${jpaPackage(view, entity)}Table`,
      key: "name",
    });
  }
  if (flavour === "flex") {
    if (isNamed(source, type, "Table") || annotationNamed(type, "TableRef") !== undefined) return undefined;
    return pinBy([(name) => underscored("flex", name)], type.name, newName, {
      annotation: `${FLEX_PACKAGE}Table`,
      key: "value",
    });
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
  return pinBy(rules, type.name, newName, { annotation: `${PLUS_PACKAGE}TableName`, key: "value", also });
}

function plusColumnPin(view: View, entity: Entity, { source, field }: Field, newName: string): Outcome {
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
  return pinBy(rules, field.name, newName, {
    annotation,
    key: "value",
    also: isFormatted ? "keepGlobalFormat = true" : undefined,
  });
}

/** An annotation would make a column of any field, so only one that is a column already gets it. */
function tkColumnPin(view: View, entity: Entity, owner: Field, newName: string): Outcome {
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
  const pin = { annotation: `${jpaPackage(view, entity)}Column`, key: "name" };
  return answers[0] ? pinBy(tkRules(view, entity), field.name, newName, pin) : undefined;
}

function flexColumnPin(view: View, entity: Entity, owner: Field, newName: string): Outcome {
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
  return pinBy([rule], field.name, newName, { annotation: `${FLEX_PACKAGE}Column`, key: "value" });
}

export function columnPinOf(view: View, entity: Entity, owner: Field, newName: string): Outcome {
  const { source, field } = owner;
  if (field.isStatic || matches(slice(source.text, { from: field.from, to: field.at }), "%f[%w]transient%f[%W]"))
    return undefined;
  if (entity.flavour === "plus") return plusColumnPin(view, entity, owner, newName);
  if (entity.flavour === "flex") return flexColumnPin(view, entity, owner, newName);
  if (entity.flavour === "tk") return tkColumnPin(view, entity, owner, newName);
  return declaredColumn(source, field) === undefined ? UNTOLD : undefined;
}
