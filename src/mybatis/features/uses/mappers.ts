import { gather } from "../../base/lists";
import { simpleName, stemOf } from "../../base/text";
import { Key, Mention, wordOf } from "../../index/keys";
import type { View } from "../../index/view";
import type { Class } from "../../resolver/java/classes";
import { typeNamesOf } from "./reach";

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
