// The files that a `resource`, `url`, `mapperLocations` or `configLocation` names.
import { isOnClasspath, nearest } from "../../application/copies";
import { classpathName, isLocatedAt } from "../../application/locations";
import { addTo, gather, preferring } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { includes, matches } from "../../base/text";
import { Key } from "../../index/keys";
import { sourcesAt, type View } from "../../index/view";
import type { Source } from "../../parser/source";
import { attributeTarget, type Binding, foundOr } from "../binding";

export function bindLocation(view: View, from: Source, location: string, of: "mapper" | "config"): Binding {
  const paths = view.pathsWith(of === "mapper" ? Key.anyMapper : Key.anyConfig).filter((path) => {
    breathe();
    return !includes(location, "${") && matches(string.lower(path), "%.xml$") && isLocatedAt(location, path);
  });
  const visible = preferring(paths, (path) => isOnClasspath(view, from.path, path));
  const copies = new LuaMap<string, { source: Source }[]>();
  const names: string[] = [];
  for (const source of sourcesAt(view, visible)) {
    const name = matches(location, "[*?]") ? (classpathName(source.path) ?? source.path) : "";
    if (!copies.has(name)) names.push(name);
    addTo(copies, name, { source });
  }
  const targets = gather(names, (name) =>
    gather(nearest(view, from.path, copies.get(name) ?? []), ({ source }) =>
      source.mappers.map((mapper) => attributeTarget({ source, mapper }, mapper.root, "namespace")),
    ),
  );
  return foundOr(targets, `no ${of} file of the project is at ${location}`);
}
