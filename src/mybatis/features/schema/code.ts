// The tables and columns that Java or Kotlin names: in entities, and to wrappers.
import type { Table } from "../../application/schema/schema";
import { gather, listOf } from "../../base/lists";
import { contains, spanOfName } from "../../base/span";
import { matches, type Name, replaced, WORD_BYTES } from "../../base/text";
import { mayUseWrappers } from "../../index/file-keys";
import type { View } from "../../index/view";
import { type WrapperArgument, wrapperArguments } from "../../parser/java/wrapper-calls";
import { codeOf, type Source } from "../../parser/source";
import { type Class, classesIn, contextAt, descendantsOf, resolveClassName } from "../../resolver/java/classes";
import { fieldOf } from "../../resolver/java/constants";
import { entitiesOf, type Entity } from "../../resolver/java/entities";
import { getterProperty } from "../../resolver/java/members";
import { joinedSense, type SchemaName, type Sense, senseOf } from "../../resolver/sql/names";
import { columnOfField, tableOfEntity } from "../entities/tables";
import { MOST_STATEMENTS } from "./statements";

function senseInTable(table: Table | undefined, names: string[]): Sense {
  const columns = gather(names, (name) => listOf(table?.columns.get(string.lower(name))));
  return senseOf("column", { columns, lacking: columns.length === 0 ? listOf(table) : [] });
}

export function knownEntities(view: View, owner: Class): Entity[] {
  return entitiesOf(view, owner).filter(({ flavour }) => flavour !== undefined);
}

/** A superclass's field is a column in the table of each entity below it. */
function entityNames(view: View, owner: Class, offset: number): SchemaName[] {
  const own = knownEntities(view, owner);
  const field = owner.type.fields
    .filter((each) => contains(each, offset))
    .find((each, index, all) => (all[index + 1]?.at ?? math.huge) > offset);
  if (field === undefined) {
    return gather(own, (entity) => {
      const { table, written } = tableOfEntity(view, entity);
      const name = [...listOf(written), { ...spanOfName(owner.type), name: owner.type.name }].find(
        ({ from, to }) => from - 1 <= offset && offset <= to,
      );
      return listOf(name && { ...senseOf("table", { tables: listOf(table) }), ...name });
    });
  }
  const entities =
    own.length > 0
      ? own
      : gather(descendantsOf(view, owner).slice(0, MOST_STATEMENTS), (heir) => knownEntities(view, heir));
  return gather(entities, (entity) =>
    listOf(columnOfField(view, entity, { ...owner, field })).map(({ names, place }) => ({
      ...senseInTable(tableOfEntity(view, entity).table, names),
      ...place,
    })),
  );
}

export interface WrapperName extends Name {
  entity: Entity;
  /** The property of a getter. */
  property?: string;
}

function wrapperName(view: View, source: Source, argument: WrapperArgument): WrapperName[] {
  const { from, to, isGetter } = argument;
  const name = replaced(argument.name, "^`(.*)`$", "%1");
  if (!matches(name, `^[${WORD_BYTES}]+$`) || matches(name, "^%d+$")) return [];
  const classes = resolveClassName(view, contextAt(source, from), argument.entity).slice(0, 1);
  const entities = gather(classes, (owner) => entitiesOf(view, owner)).filter(({ flavour }) => flavour === "plus");
  const quotes = (argument.name.length - name.length) / 2;
  return entities.map((entity) => ({
    name,
    from: from + quotes,
    to: to - quotes,
    entity,
    property: isGetter === true ? (getterProperty(name) ?? name) : undefined,
  }));
}

/** Only those that are one plain name. */
export function wrapperNames(view: View, source: Source, offset?: number): WrapperName[] {
  if (!mayUseWrappers(source)) return [];
  const services = gather(classesIn(source), ({ type }) => type.supertypes).filter(({ name }) =>
    name.endsWith("ServiceImpl"),
  );
  const own = services.length === 1 ? services[0].typeArguments[1]?.name : undefined;
  const all = wrapperArguments(codeOf(source), own).filter((each) => offset === undefined || contains(each, offset));
  return gather(all, (argument) => wrapperName(view, source, argument));
}

export function senseOfWrapperName(view: View, { entity, name, property }: WrapperName): Sense {
  const field = property === undefined ? undefined : fieldOf(view, entity, property);
  const names = property === undefined ? [name] : ((field && columnOfField(view, entity, field))?.names ?? []);
  return senseInTable(names.length === 0 ? undefined : tableOfEntity(view, entity).table, names);
}

export function nameInCode(view: View, source: Source, offset: number): SchemaName | undefined {
  const { type } = contextAt(source, offset);
  const ofWrappers = wrapperNames(view, source, offset).map((each) => ({
    ...senseOfWrapperName(view, each),
    name: each.name,
    from: each.from,
    to: each.to,
  }));
  const isInMethod = type?.methods.some((method) => contains(method, offset) && method.bodyAt !== undefined) === true;
  const names =
    ofWrappers.length > 0 || type === undefined || isInMethod
      ? ofWrappers
      : entityNames(view, { source, type }, offset);
  return names.length === 0 ? undefined : { ...names[0], ...joinedSense(names[0].of, names) };
}
