// Proves a rename before it is made: each name that it could touch must bind to the same places afterwards.
import { addTo, gather } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { includes } from "../../base/text";
import { wordOf } from "../../index/keys";
import { sourcesAt, type View } from "../../index/view";
import { type Reference, referencesOf } from "../../parser/mapper/references";
import { walk } from "../../parser/xml/elements";
import { bind } from "../../resolver/bind";
import { filesWithNamesIn } from "../../resolver/statements/namespaces";
import { type Change, type FileChanges, shifted } from "../changes";
import { placeOf, type Plan } from "./plan";

interface Bound {
  path: string;
  from: number;
  name: string;
  /** Such as `UserMapper.xml:12`. */
  place: string;
  targets: { path: string; from: number }[];
  isMissing: boolean;
}

/** Plain data, so that it can outlive its view. */
export function bindingsNear(view: View, { oldName, newName }: Plan, paths: string[]): Bound[] {
  const words = [oldName, newName].map((name) => wordOf(name));
  const isNear = (reference: Reference) =>
    words.some((word) => includes(string.lower(reference.name), word)) ||
    includes(reference.token?.content.name ?? reference.name, "${");
  const all: Bound[] = [];
  for (const file of gather(sourcesAt(view, paths), filesWithNamesIn)) {
    const { source, mapper } = file;
    walk(mapper.root, (element) => {
      for (const reference of referencesOf(mapper, element)) {
        const { kind, name, from } = reference;
        // A statement that has no method may well take the name of one.
        if (kind === "declaration" || kind === "malformed" || !isNear(reference)) continue;
        breathe();
        const { targets, status } = bind(view, file, reference);
        all.push({
          path: source.path,
          from,
          name,
          place: placeOf({ source, from }),
          targets: targets.map((target) => ({ path: target.source.path, from: target.from })),
          isMissing: status === "missing",
        });
      }
    });
  }
  return all;
}

function fingerprint({ targets }: Bound, moved: (path: string, from: number) => number): string {
  const places = targets.map(({ path, from }) => `${moved(path, from)} ${path}`);
  table.sort(places);
  return places.join("\n");
}

/** Why the two differ, if they do. */
export function changeOfMeaning(before: Bound[], after: Bound[], files: FileChanges[]): string | undefined {
  const changes = new LuaMap<string, Change[]>();
  for (const file of files) changes.set(file.source.path, file.changes);
  const moved = (path: string, from: number) => shifted(changes.get(path) ?? [], from);
  const later = new LuaMap<string, Bound[]>();
  for (const bound of after) addTo(later, `${bound.from} ${bound.path}`, bound);
  const changed = before.find((bound) => {
    const same = later.get(`${moved(bound.path, bound.from)} ${bound.path}`) ?? [];
    // OGNL sees two names in `${a-b}`, and one in what takes its place.
    if (bound.isMissing || same.length === 0) return false;
    return !same.some((each) => !each.isMissing && fingerprint(each, (_, from) => from) === fingerprint(bound, moved));
  });
  return changed && `"${changed.name}" at ${changed.place} would come to mean something else`;
}
