// The fields that one column can hold, and the names that a mapper gives their types.
import { distinct, gather } from "../../base/lists";
import { afterLast, capitalized } from "../../base/text";
import type { View } from "../../index/view";
import { annotationNamed } from "../../parser/java/values";
import type { Class } from "../../resolver/java/classes";
import type { Field } from "../../resolver/java/constants";
import { isBuiltInAlias, SCALARS } from "../../resolver/java/jdk";
import { propertyNamesOf } from "../../resolver/java/members";
import { contentsOf, isEnum, lineageOf, resolveType, type Type } from "../../resolver/java/types";
import { isPersistent } from "../entities/derived-names";
import { declaredColumn } from "../mappings";

export interface TypedField extends Field {
  held: Type;
  /** What a mapper calls it. */
  property: string;
}

export function isColumnType(type: Type): boolean {
  return (
    isEnum(type) || (type.classes.length === 0 && (SCALARS.has(type.name) || ["byte[]", "UUID"].includes(type.name)))
  );
}

/** Those of superclasses first. Some need a type handler. */
export function storedFields(view: View, owner: Class, typeArguments?: Type[]): TypedField[] {
  const fields = gather(lineageOf(view, owner, typeArguments).ancestors.slice().reverse(), (each) =>
    gather(each.type.kind === "interface" ? [] : each.type.fields, (field): TypedField[] => {
      const own = { source: each.source, type: each.type, field };
      if (!isPersistent(own) || declaredColumn(each.source, field) === false) return [];
      const names = propertyNamesOf(each, field);
      const property = field.type.name === "boolean" ? field.name : names[names.length - 1];
      return [{ ...own, held: resolveType(view, each, field.type), property }];
    }),
  );
  return distinct(fields, ({ property }) => property);
}

export function isMarkedAsKey({ field }: Field): boolean {
  return (annotationNamed(field, "TableId") ?? annotationNamed(field, "Id")) !== undefined;
}

export function boxedName({ name }: Type): string {
  return name === "int" ? "Integer" : name === "char" ? "Character" : capitalized(name);
}

export function isPrimitive(type: Type): boolean {
  return SCALARS.has(type.name) && boxedName(type) !== type.name;
}

const JDBC_TYPES: Record<string, string | undefined> = {
  String: "VARCHAR",
  Character: "CHAR",
  Boolean: "BOOLEAN",
  Byte: "TINYINT",
  Short: "SMALLINT",
  Integer: "INTEGER",
  Long: "BIGINT",
  BigInteger: "BIGINT",
  Float: "REAL",
  Double: "DOUBLE",
  BigDecimal: "DECIMAL",
  LocalDate: "DATE",
  LocalTime: "TIME",
  Time: "TIME",
  Date: "TIMESTAMP",
  Timestamp: "TIMESTAMP",
  LocalDateTime: "TIMESTAMP",
  Instant: "TIMESTAMP",
  OffsetDateTime: "TIMESTAMP_WITH_TIMEZONE",
  ZonedDateTime: "TIMESTAMP_WITH_TIMEZONE",
  "Byte[]": "BLOB",
  UUID: "OTHER",
};

/** Undefined for an enum, which a project may store by name or by number. */
export function jdbcTypeOf(type: Type): string | undefined {
  return JDBC_TYPES[boxedName(type)];
}

const PACKAGES_ON_DEMAND: Record<string, string | undefined> = {
  LocalDate: "java.time",
  LocalDateTime: "java.time",
  LocalTime: "java.time",
  Instant: "java.time",
  UUID: "java.util",
};

/** For `resultType` and `javaType`. The type is written in `source`. */
export function typeNameInMapper(view: View, { source }: Class, type: Type): string {
  if (type.classes.length > 0) return type.classes[0].type.binaryName;
  if (contentsOf(view, type)?.container === "map") return "map";
  const imported = source.java?.imports.find(
    ({ name, isOnDemand }) => !isOnDemand && afterLast(name, ".") === type.name,
  );
  if (imported !== undefined) return imported.name;
  // The alias `byte[]` means `Byte[]`.
  if (isBuiltInAlias(type.name)) return type.name === "byte[]" ? "_byte[]" : string.lower(type.name);
  const known = PACKAGES_ON_DEMAND[type.name];
  return known === undefined ? type.name : `${known}.${type.name}`;
}
