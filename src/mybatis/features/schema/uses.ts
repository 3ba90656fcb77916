// Where mappers and entities use a table or a column, also one that a migration has dropped.
import { changesOf, type Schema, schemaOf, shardStem, type Table } from "../../application/schema/schema";
import { tableIn } from "../../application/schema/tables";
import { distinct, gather, listOf } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { slice, spanOfName } from "../../base/span";
import { beforeLast, includes, replaced } from "../../base/text";
import { Key } from "../../index/keys";
import type { MapperFile } from "../../index/mentions";
import { sourcesAt, type View } from "../../index/view";
import { declarationKind } from "../../parser/mapper/declarations";
import { tableKey } from "../../parser/schema/changes";
import type { Source } from "../../parser/source";
import { readNames } from "../../parser/sql/reading";
import { keyOf } from "../../parser/sql/scopes";
import { childrenNamed, valueOf, walk } from "../../parser/xml/elements";
import { distinctTargets, type Target } from "../../resolver/binding";
import { classesIn } from "../../resolver/java/classes";
import { namesIn, type Sense } from "../../resolver/sql/names";
import { sqlOfStatement } from "../../resolver/sql/readings";
import { targetOf } from "../../resolver/sql/rendered";
import { queryOf } from "../../resolver/sql/tables";
import { type Declared, filesOfNamespace, mapperFilesIn, topLevelIn } from "../../resolver/statements/namespaces";
import { columnsOfEntity, tableOfEntity } from "../entities/tables";
import { knownEntities, senseOfWrapperName, wrapperNames } from "./code";
import { senseOfAttribute } from "./results";
import { columnNamesIn } from "./spots";
import { statementsAround } from "./statements";

interface Wanted {
  schema: Schema;
  /** The table's key, and those of its later names. */
  keys: string[];
  /** What a text must hold to name it. */
  stems: string[];
  column?: string;
}

function spells({ stems }: Wanted, text: string): boolean {
  const lower = string.lower(text);
  return stems.some((stem) => includes(lower, stem));
}

function isUse({ schema, keys, column }: Wanted, sense: Sense, written: string): boolean {
  const isOwn = (name: string) => keys.includes(tableKey(name));
  const hasOwn = (tables: Table[]) => tables.some(({ name }) => isOwn(name));
  if (sense.aliases.length > 0 || sense.of !== (column === undefined ? "table" : "column")) return false;
  if (column === undefined)
    return hasOwn(sense.tables) || (isOwn(written) && tableIn(schema, tableKey(written)) === undefined);
  return hasOwn(sense.lacking) || sense.columns.some(({ table }) => isOwn(table));
}

function usesInSql(view: View, wanted: Wanted, statement: Declared): Target[] {
  const { schema, column } = wanted;
  const elements = [statement.element].concat(childrenNamed(statement.element, "selectKey"));
  const variants = gather(elements, (element) => sqlOfStatement(view, statement, element)?.variants ?? []);
  return gather(variants, (rendering) => {
    const { text, reading } = rendering;
    if (!spells(wanted, text)) return [];
    const rendered = {
      statement,
      rendering,
      names: reading.names ?? readNames(text),
      query: queryOf(text, () => schema),
    };
    const names = namesIn(rendered, (token) =>
      column === undefined ? spells(wanted, keyOf(text, token)) : keyOf(text, token) === column,
    );
    return gather(names, (name) => (isUse(wanted, name, name.name) ? listOf(targetOf(rendering, name)) : []));
  });
}

/** The file itself, and those whose resultMaps it uses or extends. */
function filesWithMaps(view: View, start: MapperFile): MapperFile[] {
  const files = [start];
  for (const { mapper } of files) {
    walk(mapper.root, (element) => {
      const namespace = beforeLast(valueOf(element, "resultMap") ?? valueOf(element, "extends") ?? "", ".");
      for (const other of namespace === "" ? [] : filesOfNamespace(view, namespace))
        if (!files.some((each) => each.mapper === other.mapper)) files.push(other);
    });
  }
  return files;
}

function usesInAttributes(view: View, wanted: Wanted, file: MapperFile): Target[] {
  const uses: Target[] = [];
  walk(file.mapper.root, (element) => {
    for (const { name, from, to } of columnNamesIn(element))
      if (string.lower(name) === wanted.column && isUse(wanted, senseOfAttribute(view, file, element, name), name))
        uses.push({ source: file.source, from, to });
  });
  return uses;
}

function usesInMapper(view: View, wanted: Wanted, file: MapperFile): Target[] {
  const statements = gather(topLevelIn(file), (declared) => {
    const kind = declarationKind(declared.element);
    if (kind !== "fragment") return kind === "statement" ? [declared] : [];
    return spells(wanted, slice(file.source.text, declared.element))
      ? statementsAround(view, file, declared.element)
      : [];
  });
  return gather(
    distinct(statements, ({ element }) => element),
    (statement) => usesInSql(view, wanted, statement),
  ).concat(
    gather(wanted.column === undefined ? [] : filesWithMaps(view, file), (each) =>
      usesInAttributes(view, wanted, each),
    ),
  );
}

function pathsThatHold(view: View, paths: string[], test: (text: string) => boolean): string[] {
  return paths.filter((path) => {
    breathe();
    return test(view.textAt(path)?.text ?? "");
  });
}

function usesInCode(view: View, wanted: Wanted): Target[] {
  const { keys, column } = wanted;
  const folded = keys.map((key) => replaced(key, "_", ""));
  const paths = gather(view.keysAfter(Key.mapperOf("")), (name) => {
    const named = view.pathsWith(Key.typeCalled(name));
    return folded.some((key) => key.endsWith(string.lower(name)))
      ? named
      : pathsThatHold(view, named, (text) => spells(wanted, text));
  });
  const entities = gather(gather(sourcesAt(view, distinct(paths)), classesIn), (owner) =>
    knownEntities(view, owner),
  ).filter((entity) =>
    keys.includes(tableKey(tableOfEntity(view, entity).table?.name ?? tableOfEntity(view, entity).written?.name ?? "")),
  );
  const at = (source: Source, { from, to }: { from: number; to: number }): Target => ({ source, from, to });
  if (column === undefined)
    return entities.map((entity) => at(entity.source, tableOfEntity(view, entity).written ?? spanOfName(entity.type)));
  const ofFields = gather(entities, (entity) =>
    columnsOfEntity(view, entity)
      .filter(({ names }) => names.some((name) => string.lower(name) === column))
      .map(({ source, place }) => at(source, place)),
  );
  const users = entities.length === 0 ? [] : view.pathsWith(Key.anyWrapperUser);
  const ofWrappers = gather(
    sourcesAt(
      view,
      pathsThatHold(view, users, (text) => entities.some(({ type }) => includes(text, type.name))),
    ),
    (source) =>
      wrapperNames(view, source)
        .filter((each) => {
          const sense = senseOfWrapperName(view, each);
          const isNamed =
            sense.columns.some(({ name }) => string.lower(name) === column) ||
            (sense.columns.length === 0 &&
              replaced(column, "_", "") === replaced(string.lower(each.property ?? each.name), "_", ""));
          return isNamed && isUse(wanted, sense, each.name);
        })
        .map((each) => at(source, each)),
  );
  return ofFields.concat(ofWrappers);
}

const FILES_PER_VIEW = 8;

export function usesInProject(view: View, table: string, column: string | undefined): Target[] {
  const schema = schemaOf(view);
  if (schema === undefined) return [];
  const keys = [tableKey(table)];
  for (const key of keys)
    for (const { change } of changesOf(schema, key))
      if (change.kind === "drop" && change.movedTo !== undefined && !keys.includes(change.movedTo))
        keys.push(change.movedTo);
  // A mapper names all shards as one.
  const first = schema.shards.get(shardStem(keys[0]) ?? "");
  const isShard = first !== undefined && !schema.names.has(shardStem(keys[0]) ?? "");
  const wanted = {
    schema,
    keys: isShard ? keys.concat(first) : keys,
    stems: keys.map((key) => shardStem(key) ?? key),
    column: column === undefined ? undefined : string.lower(column),
  };
  const paths = pathsThatHold(view, view.pathsWith(Key.anyMapper), (text) => spells(wanted, text));
  const uses = usesInCode(view, wanted);
  for (let done = 0; done < paths.length; done += FILES_PER_VIEW) {
    view.afresh((fresh) => {
      for (const file of gather(sourcesAt(fresh, paths.slice(done, done + FILES_PER_VIEW)), mapperFilesIn))
        for (const use of usesInMapper(fresh, wanted, file)) uses.push(use);
    }, true);
  }
  return distinctTargets(uses);
}
