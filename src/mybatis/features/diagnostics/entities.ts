// Entities and wrappers that name what the scripts lack.
import { schemaOf, type Table } from "../../application/schema/schema";
import { isTrusted } from "../../application/schema/trust";
import { gather } from "../../base/lists";
import { type Span, spanOfName } from "../../base/span";
import { capturesIn, includes, matches } from "../../base/text";
import { Key, Mention } from "../../index/keys";
import { remember, sourcesAt, type View } from "../../index/view";
import type { Source } from "../../parser/source";
import { changeTo } from "../../parser/strict/fault";
import { classesIn } from "../../resolver/java/classes";
import { fieldOf } from "../../resolver/java/constants";
import type { Entity } from "../../resolver/java/entities";
import { interfacesOf, mapperFilesIn } from "../../resolver/statements/namespaces";
import { columnsOfEntity, isExcludedField, tableOfEntity } from "../entities/tables";
import { knownEntities, type WrapperName, wrapperNames } from "../schema/code";
import { type Lacking, lackingColumn, lackingTable } from "./lacks";
import { type Problem, problemAt } from "./problem";

function lackingIn(table: Table, name: string): Lacking {
  return lackingColumn(
    name,
    [table],
    table.list.map((column) => column.name),
  );
}

/** Only a name that a string spells can be mended in its place. */
function problemOf(source: Source, span: Span, written: string, { message, meant, lack }: Lacking): Problem {
  const isSpelled = string.sub(source.text, span.from - 1, span.to) === `"${written}"`;
  const code = lack.column === undefined ? "unknown-table" : "unknown-column";
  return {
    ...problemAt(span, code, message),
    lack,
    edits: isSpelled && meant !== undefined ? [changeTo(span, meant)] : [],
  };
}

function fullyKnown(view: View, entity: Entity): Table | undefined {
  const [{ table, isPlain }, schema] = [tableOfEntity(view, entity), schemaOf(view)];
  return schema !== undefined && isPlain && table?.isOpen === false && isTrusted(schema, table, entity.source.path)
    ? table
    : undefined;
}

function entityProblems(view: View, entity: Entity): Problem[] {
  const { source, type } = entity;
  const [schema, { table: stored, isPlain, written }] = [schemaOf(view), tableOfEntity(view, entity)];
  if (schema !== undefined && stored === undefined && isPlain && written !== undefined) {
    const lacking = lackingTable(schema, written.name);
    return lacking.lack.isNear ? [problemOf(source, written, written.name, lacking)] : [];
  }
  const table = fullyKnown(view, entity);
  if (table === undefined) return [];
  const lacks = columnsOfEntity(view, entity).filter(
    ({ names }) => !names.some((name) => table.columns.has(string.lower(name))),
  );
  const inherited = lacks.filter((each) => each.type !== type);
  const fields = inherited.map((each) => `${each.type.name}.${each.field.name}`).join(", ");
  const message = `${table.name} has no column for ${fields}`;
  return lacks
    .filter((each) => each.type === type)
    .map(({ place, names }) => problemOf(source, place, names[0], lackingIn(table, names[0])))
    .concat(inherited.length === 0 ? [] : [{ ...problemAt(spanOfName(type), "unknown-column", message), edits: [] }]);
}

const OF_WRAPPERS = ["customsqlsegment", "sqlsegment", "sqlselect", "sqlset"];

/** A statement of the project's own that takes the wrapper may join any table, and give any label. */
function mayBeInOwnSql(view: View, { type }: Entity): boolean {
  const takers = remember(view, mayBeInOwnSql, "", () => {
    const sources = sourcesAt(
      view,
      gather(OF_WRAPPERS, (word) => view.pathsWith(Mention.word(word))),
    );
    return gather(gather(sources, mapperFilesIn), (file) => interfacesOf(view, file).map(({ source }) => source.text));
  });
  return takers.some(
    (text) => includes(text, type.name) || matches(text, "Wrapper%s+%l") || includes(text, "Wrapper<?"),
  );
}

/** As `n` in `select("count(*) as n")`. */
function isAlias({ text }: Source, name: string): boolean {
  return capturesIn(text, "[%w_)`]%s+[`']?()([%w_]+)[`']?%s*[\",]").some(
    (each) => string.lower(each.name) === string.lower(name),
  );
}

function wrapperProblems(view: View, source: Source, { entity, name, property, from, to }: WrapperName): Problem[] {
  if (property !== undefined) {
    const field = fieldOf(view, entity, property);
    const message = `${entity.type.name}.${property} is no column, so MyBatis-Plus throws here`;
    return field !== undefined && isExcludedField(entity, field)
      ? [{ ...problemAt({ from, to }, "unknown-column", message), edits: [] }]
      : [];
  }
  const table = fullyKnown(view, entity);
  if (
    table === undefined ||
    table.columns.has(string.lower(name)) ||
    isAlias(source, name) ||
    mayBeInOwnSql(view, entity)
  )
    return [];
  return [problemOf(source, { from, to }, name, lackingIn(table, name))];
}

export function codeProblems(view: View, source: Source): Problem[] {
  const owners = classesIn(source).filter(({ type }) => view.has(Key.mapperOf(type.name)));
  // With no mapper, no SQL is ever written for it.
  const entities = gather(owners, (owner) => knownEntities(view, owner)).filter(
    ({ madeBy }) => madeBy !== source || classesIn(source).length > 1,
  );
  return gather(entities, (entity) => entityProblems(view, entity)).concat(
    gather(wrapperNames(view, source), (each) => wrapperProblems(view, source, each)),
  );
}
