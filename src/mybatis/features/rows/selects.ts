// The selects whose rows are made into a class. It reads no SQL.
import { distinct, gather } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { sourcesAt, type View } from "../../index/view";
import type { Target } from "../../resolver/binding";
import type { Class } from "../../resolver/java/classes";
import { type Declared, idTarget, mapperFilesIn, topLevelIn } from "../../resolver/statements/namespaces";
import { mapperPathsOf } from "../uses/mappers";
import { type RowMap, type Rows, rowsOf, rowsOfResultMap } from "./maps";
import { readersOf } from "./readers";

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

export function resultMapsOf(view: View, owner: Class): Target[] {
  const declared = gather(gather(sourcesAt(view, distinct(mapperPathsOf(view, [owner]))), mapperFilesIn), topLevelIn);
  const makesIt = (each: Declared) => rowsOfResultMap(view, each).maps[0].owner?.type === owner.type;
  return declared.filter((each) => each.element.name === "resultMap" && makesIt(each)).map((each) => idTarget(each));
}
