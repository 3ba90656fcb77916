// The files that a `resource`, `url`, `mapperLocations` or `configLocation` names.
import { isOnClasspath, nearest } from "../../application/copies";
import { addTo, gather, preferring } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { matchesName, matchesSegments } from "../../base/patterns";
import { afterLast, capture, includes, matches, replaced } from "../../base/text";
import { Key } from "../../index/keys";
import { sourcesAt, type View } from "../../index/view";
import type { Source } from "../../parser/source";
import { attributeTarget, type Binding, foundOr } from "../binding";

/** A file's name on the classpath, where Maven's layout tells. */
function classpathName(path: string): string | undefined {
  const rooted = `/${path}`;
  for (const folder of ["resources", "java", "kotlin", "webapp"]) {
    const name = capture(rooted, `/src/[^/]+/${folder}/(.+)$`);
    if (name !== undefined) return name;
  }
  return undefined;
}

function isLocatedAt(location: string, path: string): boolean {
  if (!matchesName(afterLast(afterLast(location, "/"), ":"), afterLast(path, "/")) && !location.endsWith("**"))
    return false;
  const file = capture(location, "^file:/*(.*)$");
  if (file !== undefined) {
    // We know neither the working folder nor where the project is deployed, so either may end in the other.
    const relative = replaced(file, "^[./]+", "");
    return matchesSegments(`**/${relative}`, path, "/") || `/${relative}`.endsWith(`/${path}`);
  }
  const pattern = replaced(location, "^classpath%*?:", "");
  const name = classpathName(path);
  return name === undefined ? matchesSegments(`**/${pattern}`, path, "/") : matchesSegments(pattern, name, "/");
}

export function loadsMapper(settings: Source, mapper: Source): boolean {
  return (settings.settings?.mapperLocations ?? []).some(({ name }) => isLocatedAt(name, mapper.path));
}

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
