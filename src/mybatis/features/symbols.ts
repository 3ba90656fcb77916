import { distinct, gather } from "../base/lists";
import { breathe } from "../base/pacing";
import { afterLast, beforeLast, trimmed } from "../base/text";
import { Key } from "../index/keys";
import { sourcesAt, type View } from "../index/view";
import { declarationKind } from "../parser/mapper/declarations";
import type { Source } from "../parser/source";
import { type Declared, idOf, mapperFilesIn, topLevelIn } from "../resolver/statements/namespaces";

export function declaredInFile(source: Source): Declared[] {
  const all = gather(mapperFilesIn(source), topLevelIn);
  return all.filter((declared) => declarationKind(declared.element) !== undefined && trimmed(idOf(declared)) !== "");
}

/** Whether the letters of `query` stand in `name` in order, in any case, as the protocol advises. */
function isLike(name: string, query: string): boolean {
  const [text, wanted] = [string.lower(name), string.lower(query)];
  let at: number | undefined = 0;
  for (let index = 1; index <= wanted.length && at !== undefined; index++) {
    [at] = string.find(text, string.sub(wanted, index, index), at + 1, true);
  }
  return at !== undefined;
}

/** Pickers ask again as the user types, so a query that matches everything need not list it all. */
const MOST_FILES = 300;

/** `query` is part of an id, or parts of a namespace and an id with a dot between. */
export function declaredLike(view: View, query: string): Declared[] {
  const [namespace, id] = [beforeLast(query, "."), afterLast(query, ".")];
  const matching = (prefix: string, part: string) =>
    gather(view.keysAfter(prefix), (name) => {
      breathe();
      return isLike(name, part) ? view.pathsWith(prefix + name) : [];
    });
  const exact = view.pathsWith(Key.shortName(id));
  const paths = distinct(namespace === "" ? matching(Key.shortName(""), id) : matching(Key.namespace(""), namespace));
  table.sort(paths);
  const files = sourcesAt(view, distinct(namespace === "" ? exact.concat(paths) : paths).slice(0, MOST_FILES));
  return gather(files, declaredInFile).filter(
    (each) => isLike(idOf(each), id) && isLike(each.mapper.namespace, namespace),
  );
}
