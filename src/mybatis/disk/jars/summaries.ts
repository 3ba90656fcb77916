// What each jar holds, in brief. It is kept in the user's cache folder, for all projects.
import { breathe } from "../../base/pacing";
import { pathIn } from "../../base/paths";
import { beforeLast, capture, counted, replaced, trimmed } from "../../base/text";
import { xmlKind } from "../../parser/xml/kinds";
import { readWhole, type Stamp, writeNew } from "../files";
import { tryDecode } from "../packing";
import { directoryOf, entryOf, stampAt } from "./archives";

export interface Summary {
  version: number;
  stamp: Stamp;
  packages: string[];
  /** Parallel lists: the XML of MyBatis, and the namespace of each. That of a config file is empty. */
  entries: string[];
  namespaces: string[];
  /** What was skipped, and why. */
  problems: string[];
}

const VERSION = 1;
/** Enough to reach the root element past a licence header. */
const HEAD_BYTES = 6000;
const MOST_XML_FILES = 3000;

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
  const summary: Summary = { version: VERSION, stamp, packages: [], entries: [], namespaces: [], problems: [] };
  const directory = directoryOf(jar);
  if ("reason" in directory) return { ...summary, problems: [directory.reason] };
  if (directory.unsafeCount > 0)
    summary.problems.push(`${counted(directory.unsafeCount, "entry", "entries")} with a name that leads outside`);
  const folders = new LuaSet<string>();
  const xml: string[] = [];
  for (const [name] of directory.entries) {
    if (string.sub(name, -6) === ".class") folders.add(beforeLast(name, "/"));
    else if (string.sub(name, -4) === ".xml" && !name.startsWith("META-INF/maven/")) xml.push(name);
    breathe();
  }
  for (const folder of folders) summary.packages.push(replaced(folder, "/", "."));
  table.sort(xml);
  for (const entry of xml.slice(0, MOST_XML_FILES)) addXml(summary, jar, entry);
  return summary;
}

function cacheFileOf(jar: string): string {
  return pathIn(vim.fn.stdpath("cache"), `mybatis/jars/${string.sub(vim.fn.sha256(jar), 1, 24)}.mpack`);
}

function isTexts(list: unknown): list is string[] {
  return vim.islist(list) && list.every((item) => typeof item === "string");
}

const summaries = new LuaMap<string, Summary>();

/** From memory or the cache, where the jar is unchanged. */
export function knownSummary(jar: string): Summary | undefined {
  const stamp = stampAt(jar);
  if (stamp !== undefined && summaries.get(jar)?.stamp === stamp) return summaries.get(jar);
  const stored = tryDecode(readWhole(cacheFileOf(jar)));
  const { packages, entries, namespaces, problems } = stored ?? {};
  if (stored?.version !== VERSION || stamp === undefined || stored.stamp !== stamp) return undefined;
  if (
    !isTexts(packages) ||
    !isTexts(entries) ||
    !isTexts(namespaces) ||
    !isTexts(problems) ||
    entries.length !== namespaces.length
  )
    return undefined;
  summaries.set(jar, { version: VERSION, stamp, packages, entries, namespaces, problems });
  return summaries.get(jar);
}

function store(jar: string, summary: Summary): void {
  const file = cacheFileOf(jar);
  const draft = `${file}.${vim.uv.os_getpid()}`;
  pcall(vim.fn.mkdir, vim.fs.dirname(file), "p");
  if (writeNew(draft, [vim.mpack.encode(summary)]) === undefined && vim.uv.fs_rename(draft, file)[0] !== true)
    vim.uv.fs_unlink(draft);
}

export function summaryOfJar(jar: string, mayWrite: boolean): Summary {
  const known = knownSummary(jar);
  if (known !== undefined) return known;
  const summary = summarize(jar, stampAt(jar) ?? 0);
  summaries.set(jar, summary);
  if (mayWrite) store(jar, summary);
  return summary;
}

/** A worker's job: it leaves the summaries of the listed jars in the cache. */
export function main([listFile]: string[]): number {
  for (const [jar] of string.gmatch(readWhole(listFile) ?? "", "[^\n]+")) summaryOfJar(jar, true);
  return 0;
}
