// The table of an entity, and the column of each of its fields.
import { schemaOf } from "../../application/schema/schema";
import { distinct, gather, listOf } from "../../base/lists";
import { isInJar } from "../../base/paths";
import { spanOfName } from "../../base/span";
import { afterLast, beforeLast, includes, matches, type Name, replaced } from "../../base/text";
import { rememberCall, type View } from "../../index/view";
import type { Declaration } from "../../parser/java/facts";
import { annotationNamed, literalOf } from "../../parser/java/values";
import { ancestorsOf, type Class, resolveClassName } from "../../resolver/java/classes";
import { constantText, type Field } from "../../resolver/java/constants";
import type { Entity } from "../../resolver/java/entities";
import { type Stored, storedTable } from "../../resolver/sql/tables";
import { declaredColumn } from "../mappings";
import { argumentOf, columnDerivation, isPersistent, tableDerivation } from "./derived-names";
import { COMPUTED, PLUS, valuesOfOption } from "./library-options";

const OF_TABLES = [
  ["TableName", "value"],
  ["Table", "value"],
  ["Table", "name"],
];
const OF_COLUMNS = [
  ["TableId", "value"],
  ["TableField", "value"],
  ["Column", "value"],
  ["Column", "name"],
  ["ColumnType", "column"],
];

function unquoted(name: string): string {
  return replaced(name, '[`"\\%[%]]', "");
}

/** It spans the argument. Its name is empty where that is a constant out of sight. */
function writtenName(view: View, owner: Class, declaration: Declaration, where: string[][]): Name | undefined {
  const values = gather(where, ([annotation, key]) => argumentOf(owner.source, declaration, annotation, key));
  const value = values.find((each) => literalOf(each)?.name !== "");
  const { from, to } = literalOf(value) ?? value ?? declaration;
  return value && { name: unquoted(literalOf(value)?.name ?? constantText(view, owner, value) ?? ""), from, to };
}

export interface EntityTable extends Stored {
  written?: Name;
}

function prefixesOf(view: View, entity: Entity, isNamed: boolean): string[] {
  const keeps = argumentOf(entity.source, entity.type, "TableName", "keepGlobalPrefix")[0]?.parts[0]?.name === "true";
  const given =
    entity.flavour === "plus" && (!isNamed || keeps)
      ? valuesOfOption(view, entity.madeBy.path, PLUS, "tablePrefix")
      : [];
  return given.length === 0 ? [""] : given;
}

function findTable(view: View, entity: Entity): EntityTable {
  const { source, type } = entity;
  const written = writtenName(view, entity, type, OF_TABLES);
  const derivation = written === undefined ? tableDerivation(view, entity) : undefined;
  const stems =
    typeof derivation === "object" ? derivation.rules.map((rule) => rule(type.name)) : listOf(written?.name);
  const prefixes = prefixesOf(view, entity, written !== undefined);
  const [schemaName] = gather(["TableName", "Table"], (name) => argumentOf(source, type, name, "schema")).map(
    (value) => literalOf(value)?.name ?? "${}",
  );
  const candidates = gather(prefixes.includes(COMPUTED) ? [] : prefixes, (prefix) =>
    distinct(stems)
      .filter((stem) => stem !== "")
      .map((stem) => {
        const qualifier = includes(stem, ".") ? beforeLast(stem, ".") : schemaName;
        return storedTable(schemaOf(view), prefix + afterLast(stem, "."), qualifier === "" ? undefined : qualifier);
      }),
  );
  const found = candidates.filter(({ table }) => table !== undefined);
  const [stored = { isPlain: false }] = found.length > 1 ? [] : found.concat(candidates);
  return { ...stored, written };
}

export function tableOfEntity(view: View, entity: Entity): EntityTable {
  return rememberCall(view, findTable, entity, entity.type);
}

export interface EntityColumn extends Field {
  /** What the library may call it, by the options that may hold. */
  names: string[];
  /** The annotation's argument, else the field's name. */
  place: Name;
}

/** An annotation of the project's own may stand for the library's. */
function hasOwnMark(view: View, owner: Field): boolean {
  return owner.field.annotations.some(({ name }) =>
    resolveClassName(view, owner, name).some(({ type }) => annotationNamed(type, "TableField") !== undefined),
  );
}

export function isExcludedField(entity: Entity, owner: Field): boolean {
  const listed = argumentOf(entity.source, entity.type, "TableName", "excludeProperty");
  return (
    !isPersistent(owner) ||
    declaredColumn(owner.source, owner.field) === false ||
    listed.some((value) => literalOf(value)?.name === owner.field.name)
  );
}

export function columnOfField(view: View, entity: Entity, owner: Field): EntityColumn | undefined {
  const { field } = owner;
  if (isExcludedField(entity, owner) || hasOwnMark(view, owner)) return undefined;
  const derivation = columnDerivation(view, entity, owner);
  const written = derivation === undefined ? writtenName(view, owner, field, OF_COLUMNS) : undefined;
  const names =
    typeof derivation === "object" ? derivation.rules.map((rule) => rule(field.name)) : listOf(written?.name);
  // It may be any SQL.
  if (names.length === 0 || names.some((name) => name === "" || matches(name, "[%s(.$]"))) return undefined;
  return { ...owner, names: distinct(names), place: written ?? { ...spanOfName(field), name: field.name } };
}

/** Those of its superclasses too, as far as they are in the sources. */
export function columnsOfEntity(view: View, entity: Entity): EntityColumn[] {
  const owners = ancestorsOf(view, entity).filter(
    ({ source, type }) => type.kind !== "interface" && !isInJar(source.path),
  );
  const fields = gather(owners, (owner) =>
    owner.type.fields.map((field) => ({ source: owner.source, type: owner.type, field })),
  );
  return gather(
    distinct(fields, ({ field }) => field.name),
    (owner) => listOf(columnOfField(view, entity, owner)),
  );
}
