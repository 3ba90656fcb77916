// The changes of a Liquibase changelog, and the files that it includes.
import { gather, listOf } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { slice, type Span } from "../../base/span";
import { afterLast, includes, type Name, splitNames, wordSet } from "../../base/text";
import { attributeOf, childrenNamed, valueOf, walk } from "../xml/elements";
import type { Element } from "../xml/facts";
import { changelogTree } from "./changelog-tree";
import { type Action, type Change, type Creation, type Definition, renaming } from "./changes";
import { cutStatements } from "./cutting";
import { type Ddl, readDdl } from "./ddl";

export interface Include {
  /** Where it stands in the changelog. */
  at: number;
  path: string;
  isRelative: boolean;
  isFolder: boolean;
}

export interface Changelog extends Ddl {
  includes: Include[];
}

interface Reader extends Changelog {
  text: string;
  properties: Record<string, string | undefined>;
}

function filled({ properties }: Reader, element: Element, attribute: string): string | undefined {
  const value = valueOf(element, attribute);
  return value === undefined
    ? undefined
    : string.gsub(value, "%${([^{}]*)}", (key) => properties[key] ?? `\${${key}}`)[0];
}

function nameIn(reader: Reader, element: Element, attribute: string): Name | undefined {
  const span = attributeOf(element, attribute);
  return span && { name: filled(reader, element, attribute) ?? "", from: span.from, to: span.to };
}

function defaultIn({ attributes }: Element): string | undefined {
  const given = attributes.find(({ name }) => name.startsWith("defaultValue") && name !== "defaultValueConstraintName");
  return given?.name === "defaultValue" ? `'${given.value}'` : given?.value;
}

function definitionOf(reader: Reader, element: Element, attribute: string): Definition | undefined {
  const name = nameIn(reader, element, attribute);
  const [constraints = element] = childrenNamed(element, "constraints");
  const isKey = valueOf(constraints, "primaryKey") === "true" || undefined;
  const [type] = gather(["type", "newDataType", "columnDataType"], (each) => listOf(filled(reader, element, each)));
  return (
    name && {
      ...name,
      type,
      isKey,
      isNullable: isKey === true || valueOf(constraints, "nullable") === "false" ? false : undefined,
      isGenerated: valueOf(element, "autoIncrement") === "true" || undefined,
      default: defaultIn(element),
      comment: valueOf(element, "remarks"),
    }
  );
}

function columnsOf(reader: Reader, element: Element): Definition[] {
  return gather(childrenNamed(element, "column"), (column) => listOf(definitionOf(reader, column, "name")));
}

function creation(columns: Definition[], isOpen: boolean, comment?: string): Creation {
  return { kind: "create", columns, borrowed: [], isOpen, comment };
}

const AMENDMENTS: Record<string, Partial<Definition> | undefined> = {
  modifyDataType: {},
  setColumnRemarks: {},
  addDefaultValue: {},
  dropDefaultValue: { default: "" },
  addNotNullConstraint: { isNullable: false },
  dropNotNullConstraint: { isNullable: true },
  addAutoIncrement: { isGenerated: true },
};

/** They leave the columns as they are. */
const HARMLESS =
  wordSet(`createIndex dropIndex addUniqueConstraint dropUniqueConstraint dropPrimaryKey insert update delete
  loadData loadUpdateData dropForeignKeyConstraint addCheckConstraint dropCheckConstraint createTrigger dropTrigger`);

function actionsOf(reader: Reader, element: Element, kind: string): Action[] {
  const column = definitionOf(reader, element, "columnName");
  const amendment = AMENDMENTS[kind];
  if (kind === "createTable") return [creation(columnsOf(reader, element), false, valueOf(element, "remarks"))];
  if (kind === "addColumn") return columnsOf(reader, element).map((each) => ({ kind: "add", column: each }));
  if (kind === "dropColumn")
    return listOf(column)
      .concat(columnsOf(reader, element))
      .map((each) => ({ kind: "dropColumn", column: each }));
  if (kind === "dropTable" || kind === "dropView") return [{ kind: "drop" }];
  if (kind === "setTableRemarks") return [{ kind: "comment", comment: valueOf(element, "remarks") ?? "" }];
  if (amendment !== undefined && column !== undefined) return [{ kind: "amend", column: { ...column, ...amendment } }];
  const [old, renamed] = [nameIn(reader, element, "oldColumnName"), definitionOf(reader, element, "newColumnName")];
  if (kind === "renameColumn" && old !== undefined && renamed !== undefined)
    return [{ kind: "renameColumn", column: old, renamed }];
  const keys = kind === "addPrimaryKey" ? attributeOf(element, "columnNames") : undefined;
  if (keys === undefined) return HARMLESS.has(kind) ? [] : [{ kind: "open" }];
  return splitNames(keys.value, keys.from, ",").map((key) => ({
    kind: "amend",
    column: { ...key, isKey: true, isNullable: false },
  }));
}

function sqlChanges(reader: Reader, { from: start, to: end }: Span): Change[] {
  const changes: Change[] = [];
  cutStatements(slice(reader.text, { from: start, to: end }), true, (from, to, isRows) => {
    if (!isRows) changes.push(...readDdl(reader.text, { from: start + from - 1, to: start + to - 1 }).changes);
  });
  return changes;
}

/** Its query is read as the end of a statement that makes it. */
function viewOf({ text }: Reader, { texts }: Element): Creation {
  const [query] = texts as (Span | undefined)[];
  const head = "create view v as ";
  const before = string.rep(" ", math.max((query?.from ?? 0) - 1 - head.length, 0)) + head;
  const whole = before + (query === undefined ? "" : slice(text, query));
  const [made] = readDdl(whole, { from: before.length - head.length + 1, to: whole.length + 1 }).changes;
  return made?.kind === "create" ? made : creation([], true);
}

function changesOf(reader: Reader, element: Element): Change[] {
  const kind = afterLast(element.name, ":");
  const named = (suffix: string) =>
    nameIn(reader, element, suffix === "" ? "tableName" : `${suffix}TableName`) ??
    nameIn(reader, element, suffix === "" ? "viewName" : `${suffix}ViewName`);
  const [table, old, renamed] = [named(""), named("old"), named("new")];
  if (kind === "sql" || kind === "createProcedure") return gather(element.texts, (span) => sqlChanges(reader, span));
  if (old !== undefined && renamed !== undefined) return renaming(old, renamed);
  if (renamed !== undefined) return [{ ...creation([], true), table: renamed }];
  if (kind === "customChange") {
    const values = gather([element].concat(element.children), ({ attributes }) => attributes);
    return values.map(({ value, from, to }) => ({ kind: "open", table: { name: value, from, to }, isUnsure: true }));
  }
  if (table === undefined) return [];
  const actions = kind === "createView" ? [viewOf(reader, element)] : actionsOf(reader, element, kind);
  let isBroken = false as boolean;
  walk(element, (each) => (isBroken ||= each.isBroken === true || includes(filled(reader, each, "name") ?? "", "${")));
  const schema = filled(reader, element, "schemaName");
  return actions
    .concat(isBroken && actions.length > 0 ? [{ kind: "open" }] : [])
    .map((action) => ({ ...action, table, qualifier: schema === undefined ? undefined : string.lower(schema) }));
}

const INCLUDES: Record<string, string | undefined> = { include: "file", includeAll: "path", sqlFile: "path" };
const NOT_RUN = wordSet("rollback preConditions comment validCheckSum modifySql");
const CONDITIONS = ["dbms", "context", "contexts", "contextFilter", "labels", "ignore"];

function readChildren(reader: Reader, parent: Element): void {
  const isUnsure = CONDITIONS.some((name) => attributeOf(parent, name) !== undefined);
  for (const element of parent.children) {
    breathe();
    const path = filled(reader, element, INCLUDES[element.name] ?? "");
    if (element.name === "property")
      reader.properties[valueOf(element, "name") ?? ""] ??= filled(reader, element, "value");
    else if (element.name === "changeSet" || element.name === "modifyChangeSets") readChildren(reader, element);
    else if (path !== undefined) {
      const isRelative = valueOf(element, "relativeToChangelogFile") === "true";
      reader.includes.push({ at: element.from, path, isRelative, isFolder: element.name === "includeAll" });
    } else if (!NOT_RUN.has(element.name)) {
      for (const change of changesOf(reader, element))
        reader.changes.push(
          isUnsure || attributeOf(element, "dbms") !== undefined ? { ...change, isUnsure: true } : change,
        );
    }
  }
}

export function readChangelog(text: string, isXml: boolean): Changelog {
  const reader: Reader = { text, properties: {}, changes: [], databases: [], includes: [] };
  const root = changelogTree(text, isXml);
  if (root !== undefined) readChildren(reader, root);
  return reader;
}
