// Paths relative to the project's root, with `/`. The root itself is "".
import { afterLast, beforeLast, matches } from "./text";

export function isAbsolute(path: string): boolean {
  return matches(path, "^[/\\]") || matches(path, "^%a:[/\\]");
}

/** `vim.fs.joinpath` would turn `//host/share` into `/host/share`. */
export function pathIn(folder: string, relative: string): string {
  return folder.endsWith("/") ? folder + relative : `${folder}/${relative}`;
}

/** Resolves `.` and `..`. Undefined where the result lies outside the root, or `relative` is absolute. */
export function joined(folder: string, relative: string): string | undefined {
  if (isAbsolute(relative)) return undefined;
  const names: string[] = [];
  for (const [name] of string.gmatch(`${folder}/${relative}`, "[^/\\]+")) {
    if (name !== ".." && name !== ".") names.push(name);
    else if (name === ".." && names.pop() === undefined) return undefined;
  }
  return table.concat(names, "/");
}

/** The rest of `path` below `folder`. */
export function below(folder: string, path: string): string | undefined {
  if (folder === "") return path;
  return path.startsWith(`${folder}/`) ? string.sub(path, folder.length + 2) : undefined;
}

/** `folder` and each above it, the root last. */
export function foldersUpFrom(folder: string): string[] {
  const folders = [folder];
  while (folder !== "") {
    folder = beforeLast(folder, "/");
    folders.push(folder);
  }
  return folders;
}

/** `a/B.xml` for `a/A.xml` and `B`. */
export function withStem(path: string, stem: string): string {
  return `${string.sub(path, 1, path.length - afterLast(path, "/").length)}${stem}.${afterLast(path, ".")}`;
}

/** The path of a file in a jar is also the name of its buffer: `mybatis-jar:///repository/a.jar!/b/C.java`. */
const JAR_SCHEME = "mybatis-jar://";

export function isInJar(path: string): boolean {
  return string.byte(path, JAR_SCHEME.length - 2) === 58 && path.startsWith(JAR_SCHEME);
}

export function pathInJar(jar: string, entry: string): string {
  return `${JAR_SCHEME}${jar}!/${entry}`;
}

export function jarAndEntryOf(path: string): LuaMultiReturn<[jar: string, entry: string]> {
  const [jar, entry] = string.match(path, "^(.-%.[jJzZ][aAiI][rRpP])!/(.*)$", JAR_SCHEME.length + 1);
  return $multi(jar ?? "", entry ?? "");
}

/** What the editor calls a file of the project, one in a jar, or a script outside the root. */
export function filenameOf(root: string, path: string): string {
  return isInJar(path) || isAbsolute(path) ? path : pathIn(root, path);
}
