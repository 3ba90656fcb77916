// What each jar holds, in brief. It is kept in the user's cache folder, for all projects.
import { breathe } from "../../base/pacing";
import { beforeLast, capture, counted, includes, matches, replaced, trimmed } from "../../base/text";
import { xmlKind } from "../../parser/xml/kinds";
import { readWhole, type Stamp } from "../files";
import type { Label } from "../packed-file";
import { directoryOf, entryOf, stampAt } from "./archives";
import { cacheFileOf, readCached, writeCached } from "./cache";

export interface Summary {
  stamp: Stamp;
  packages: string[];
  /** Parallel lists: the XML of MyBatis, and the namespace of each. That of a config file is empty. */
  entries: string[];
  namespaces: string[];
  /** What was skipped, and why. */
  problems: string[];
  /** Its own settings, or the configuration that it registers with Spring Boot, name MyBatis. */
  setsUp: boolean;
}

const LABEL: Label = [["version", 2]];
/** Enough to reach the root element past a licence header. */
const HEAD_BYTES = 6000;
const MOST_XML_FILES = 3000;
const SETTINGS_FILES = [
  "^META%-INF/spring%.factories$",
  "^META%-INF/spring/.*%.imports$",
  "^[^/]*%.ya?ml$",
  "^application[^/]*%.properties$",
  "^config/application",
];

function addXml(summary: Summary, jar: string, entry: string): void {
  const head = entryOf(jar, entry, HEAD_BYTES);
  if (typeof head !== "string") {
    summary.problems.push(`${entry}: ${head.reason}`);
    return;
  }
  const kind = xmlKind(entry, head);
  if (kind !== "mapper" && kind !== "config") return;
  summary.entries.push(entry);
  summary.namespaces.push(
    kind === "config"
      ? ""
      : trimmed(capture(replaced(head, "<!%-%-.-%-%->", ""), "%snamespace%s*=%s*[\"']([^\"']*)") ?? "?"),
  );
}

function summarize(jar: string, stamp: Stamp): Summary {
  const summary: Summary = { stamp, packages: [], entries: [], namespaces: [], problems: [], setsUp: false };
  const directory = directoryOf(jar);
  if ("reason" in directory) return { ...summary, problems: [directory.reason] };
  if (directory.unsafeCount > 0)
    summary.problems.push(`${counted(directory.unsafeCount, "entry", "entries")} with a name that leads outside`);
  const folders = new LuaSet<string>();
  const [xml, settings]: string[][] = [[], []];
  for (const [name] of directory.entries) {
    if (string.sub(name, -6) === ".class") folders.add(beforeLast(name, "/"));
    else if (string.sub(name, -4) === ".xml" && !name.startsWith("META-INF/maven/")) xml.push(name);
    else if (SETTINGS_FILES.some((pattern) => matches(name, pattern))) settings.push(name);
    breathe();
  }
  for (const folder of folders) summary.packages.push(replaced(folder, "/", "."));
  table.sort(xml);
  for (const entry of xml.slice(0, MOST_XML_FILES)) addXml(summary, jar, entry);
  summary.setsUp = settings.some((entry) => {
    const text = entryOf(jar, entry);
    return typeof text === "string" && includes(string.lower(text), "mybatis");
  });
  return summary;
}

const summaries = new LuaMap<string, Summary>();

/** From memory or the cache, where the jar is unchanged. */
export function knownSummary(jar: string): Summary | undefined {
  const stamp = stampAt(jar);
  if (stamp !== undefined && summaries.get(jar)?.stamp === stamp) return summaries.get(jar);
  const stored = readCached(cacheFileOf("jars", jar), LABEL) as Summary | undefined;
  if (stamp === undefined || stored?.stamp !== stamp) return undefined;
  summaries.set(jar, stored);
  return stored;
}

export function summaryOfJar(jar: string, mayWrite: boolean): Summary {
  const known = knownSummary(jar);
  if (known !== undefined) return known;
  const summary = summarize(jar, stampAt(jar) ?? 0);
  summaries.set(jar, summary);
  if (mayWrite) writeCached(cacheFileOf("jars", jar), LABEL, summary);
  return summary;
}

/** A worker's job: it leaves the summaries of the listed jars in the cache. */
export function main([listFile]: string[]): number {
  for (const [jar] of string.gmatch(readWhole(listFile) ?? "", "[^\n]+")) summaryOfJar(jar, true);
  return 0;
}
