// The selects whose rows are made into a class. It reads no SQL.
import { distinct, gather } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { simpleName, stemOf } from "../../base/text";
import { Key, Mention, wordOf } from "../../index/keys";
import { sourcesAt, type View } from "../../index/view";
import type { Class } from "../../resolver/java/classes";
import { type Declared, mapperFilesIn, topLevelIn } from "../../resolver/statements/namespaces";
import { typeNamesOf } from "../uses/reach";
import { type RowMap, type Rows, rowsOf, rowsOfResultMap } from "./maps";
import { readersOf } from "./readers";

/** The mappers that name these classes, and those whose methods may return one. */
export function mapperPathsOf(view: View, classes: Class[]): string[] {
  const holders = new LuaSet<string>();
  for (const path of gather(classes, ({ source, type }) => view.pathsWith(Key.holderOf(type.name)).concat(source.path)))
    for (const each of [path, stemOf(path)]) holders.add(each);
  const namespaces = view.keysAfter(Key.namespace(""));
  const names = gather(classes, (owner) => typeNamesOf(view, owner));
  return gather(names, (name) => view.pathsWith(Mention.type(wordOf(name)))).concat(
    view.pathsWith(Key.anyMapper).filter((path) => holders.has(path)),
    gather(namespaces, (name) => (holders.has(simpleName(name)) ? view.pathsWith(Key.namespace(name)) : [])),
  );
}

export interface Reading {
  select: Declared;
  rows: Rows;
  /** Those of its maps that make one of the classes. */
  maps: RowMap[];
}

/** `paths` are the files to start from. */
export function selectsMaking(view: View, classes: Class[], paths: string[]): Reading[] {
  const makers = ({ maps }: Rows) =>
    maps.filter(
      ({ type }) =>
        type?.classes.some((made) => classes.some((each) => each.type.binaryName === made.type.binaryName)) === true,
    );
  const selects = gather(gather(gather(sourcesAt(view, distinct(paths)), mapperFilesIn), topLevelIn), (declared) => {
    breathe();
    const { name } = declared.element;
    if (name !== "resultMap" || makers(rowsOfResultMap(view, declared)).length === 0)
      return name === "select" ? [declared] : [];
    return readersOf(view, declared).map(({ select }) => select);
  });
  return distinct(selects, ({ element }) => element)
    .map((select) => ({ select, rows: rowsOf(view, select), maps: makers(rowsOf(view, select)) }))
    .filter(({ maps }) => maps.length > 0);
}
