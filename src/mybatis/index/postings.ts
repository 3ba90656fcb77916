/** The files under each key. Most keys have one file, and a bare string for those halves the memory. */
export type Postings = LuaMap<string, string | string[]>;

export function addPostings(postings: Postings, path: string, keys: string): void {
  for (const [key] of string.gmatch(keys, "[^\n]+")) {
    const paths = postings.get(key);
    if (paths === undefined) postings.set(key, path);
    else if (typeof paths === "string") postings.set(key, [paths, path]);
    else paths.push(path);
  }
}

export function removePostings(postings: Postings, path: string, keys: string): void {
  for (const [key] of string.gmatch(keys, "[^\n]+")) {
    const paths = postings.get(key);
    if (paths === path) postings.delete(key);
    if (paths === undefined || typeof paths === "string") continue;
    const at = paths.indexOf(path);
    if (at < 0) continue;
    paths[at] = paths[paths.length - 1];
    paths.pop();
    if (paths.length === 1) postings.set(key, paths[0]);
  }
}

/** A new list, in no set order. */
export function pathsUnder<T>(postings: Postings, key: string, except: LuaMap<string, T>): string[] {
  const paths = postings.get(key);
  if (paths === undefined) return [];
  if (typeof paths === "string") return except.has(paths) ? [] : [paths];
  return paths.filter((path) => !except.has(path));
}
