// A file in a jar as a `Source`. A class is its file in the sources jar, else a stub.
import { addTo, distinct } from "../../base/lists";
import { breatheDeeply } from "../../base/pacing";
import { jarAndEntryOf, pathInJar } from "../../base/paths";
import { keep, recall, recent } from "../../base/recent";
import { beforeLast, capture, replaced } from "../../base/text";
import type { Directory, Failure } from "../../parser/archive/zip";
import { type ClassFile, readClassFile } from "../../parser/classfile/reader";
import { describes, stubOf } from "../../parser/classfile/stub";
import { parseSource, skippedSource, type Source } from "../../parser/source";
import { decode } from "../decoding";
import { directoryOf, entryOf, stampAt } from "./archives";
import { sourcesJarOf } from "./repositories";

const KEPT_BYTES = 2 * 1024 * 1024;
const sources = recent<string, { version: string; source: Source }>(KEPT_BYTES, ({ source }) => source.text.length + 1);

function classFileOf(jar: string, name: string): ClassFile | Failure {
  const bytes = entryOf(jar, `${name}.class`);
  if (typeof bytes !== "string") return bytes;
  const file = readClassFile(bytes);
  return file?.name === name ? file : { reason: "it is no class file of that name" };
}

function decoded(bytes: string): string {
  return decode(bytes, vim.o.fileencodings).text;
}

function readClass(path: string, jar: string, entry: string): Source {
  const file = classFileOf(jar, beforeLast(entry, "."));
  if ("reason" in file) return skippedSource(path, file.reason);
  const sourcesJar = sourcesJarOf(jar);
  const bytes = sourcesJar === undefined ? undefined : entryOf(sourcesJar, entry);
  const written = typeof bytes === "string" ? parseSource(path, decoded(bytes)) : undefined;
  if (written?.java !== undefined && describes(written.text, written.java, file)) return written;
  const load = (name: string) => {
    const member = classFileOf(jar, name);
    return "reason" in member ? undefined : member;
  };
  return parseSource(path, stubOf(file, load));
}

export function versionInJar(path: string): string {
  const [jar] = jarAndEntryOf(path);
  const sourcesJar = sourcesJarOf(jar);
  return string.format("%.0f %.0f", stampAt(jar) ?? 0, sourcesJar === undefined ? 0 : (stampAt(sourcesJar) ?? 0));
}

export function sourceInJar(path: string): Source {
  const version = versionInJar(path);
  const known = recall(sources, path);
  if (known?.version === version) return known.source;
  const [jar, entry] = jarAndEntryOf(path);
  const bytes = entry.endsWith(".java") ? undefined : entryOf(jar, entry);
  const source =
    bytes === undefined
      ? readClass(path, jar, entry)
      : typeof bytes === "string"
        ? parseSource(path, decoded(bytes))
        : skippedSource(path, bytes.reason);
  keep(sources, path, { version, source });
  return source;
}

const MOST_CLASSES_SEARCHED = 2000;
const heirs = recent<Directory, LuaMap<string, string[]>>(8, () => 1);

/** The files of a jar's own subclasses of a class. Undefined where the jar is too large to tell. */
export function heirsInJar(jar: string, binaryName: string): string[] | undefined {
  const directory = directoryOf(jar);
  if ("reason" in directory || directory.count > MOST_CLASSES_SEARCHED) return undefined;
  let bySupertype = recall(heirs, directory);
  if (bySupertype === undefined) {
    bySupertype = new LuaMap();
    for (const [entry] of directory.entries) {
      const file = entry.endsWith(".class") ? classFileOf(jar, beforeLast(entry, ".")) : { reason: "" };
      if ("reason" in file) continue;
      for (const supertype of file.supertypes)
        addTo(bySupertype, supertype, pathInJar(jar, `${capture(file.name, "^(.-[^/$])%$") ?? file.name}.java`));
      breatheDeeply();
    }
    keep(heirs, directory, bySupertype);
  }
  const paths = distinct(bySupertype.get(replaced(binaryName, "%.", "/")) ?? []).slice();
  table.sort(paths);
  return paths;
}
