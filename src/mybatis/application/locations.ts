// Which files a Spring resource pattern names.
import { matchesName, matchesSegments } from "../base/patterns";
import { afterLast, capture, replaced } from "../base/text";
import type { Source } from "../parser/source";

/** A file's name on the classpath, where Maven's layout tells. */
export function classpathName(path: string): string | undefined {
  const rooted = `/${path}`;
  for (const folder of ["resources", "java", "kotlin", "webapp"]) {
    const name = capture(rooted, `/src/[^/]+/${folder}/(.+)$`);
    if (name !== undefined) return name;
  }
  return undefined;
}

export function isLocatedAt(location: string, path: string): boolean {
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
