// The findings that a team has accepted. An entry holds no line and no message, so it survives edits and releases.
import { fail } from "../base/failure";
import { includes } from "../base/text";
import { readWhole, realPathOfName } from "../disk/files";
import { type JsonObject, readJsonObject } from "../disk/json";
import type { Located } from "../query/checking";
import { jsonLines, jsonString } from "./escaping";

/** Users commit these files, so every later release must read this version. */
const VERSION = 1;

/** How many findings of each identity are accepted. */
export type Baseline = LuaMap<string, number>;

function identity(file: string, code: string, within: string, text: string): string {
  return `"file": ${jsonString(file)}, "code": ${jsonString(code)}, "in": ${jsonString(within)}, "text": ${jsonString(text)}`;
}

function identityOf({ path, code, within, marked }: Located): string {
  return identity(path, code, within, marked);
}

export function readBaseline(path: string): Baseline {
  const refuse = (reason: string) => fail(`the baseline ${path} cannot be used: ${reason}`);
  const object = readJsonObject(path);
  if (typeof object === "string") return refuse(object);
  const { version, findings } = object;
  if (typeof version === "number" && version > VERSION) return refuse("a later release wrote it");
  if (version !== VERSION || !vim.islist(findings)) return refuse("--write-baseline did not write it");
  const baseline: Baseline = new LuaMap();
  for (const entry of findings) {
    const {
      file,
      code,
      in: within,
      text,
      count = 1,
    } = type(entry) === "table" ? (entry as JsonObject) : ({} as JsonObject);
    if (
      typeof file !== "string" ||
      typeof code !== "string" ||
      typeof within !== "string" ||
      typeof text !== "string" ||
      typeof count !== "number"
    )
      return refuse(`finding ${findings.indexOf(entry) + 1} needs file, code, in and text, and a number as its count`);
    const key = identity(file, code, within, text);
    baseline.set(key, (baseline.get(key) ?? 0) + count);
  }
  return baseline;
}

/** Where an accepted mistake is made again in the same declaration, the later ones are the new ones. */
export function beyondBaseline(baseline: Baseline, findings: Located[]): Located[] {
  return findings.filter((finding) => {
    const key = identityOf(finding);
    const left = baseline.get(key) ?? 0;
    baseline.set(key, left - 1);
    return left < 1;
  });
}

/** Sorted and an entry to a line, so that it merges well. */
function baselineText(findings: Located[]): string {
  const counts: Baseline = new LuaMap();
  for (const finding of findings) counts.set(identityOf(finding), (counts.get(identityOf(finding)) ?? 0) + 1);
  const entries: string[] = [];
  for (const [key, count] of counts) entries.push(`{${key}, "count": ${count}}`);
  table.sort(entries);
  return `{\n  "version": ${VERSION},\n  "findings": ${jsonLines(entries, "  ")}\n}\n`;
}

/** A write that fails leaves the old baseline whole, and a file that is something else is never replaced. */
export function writeBaseline(path: string, findings: Located[]): void {
  const [stat] = vim.uv.fs_stat(path);
  const isReplaceable =
    stat === undefined || (stat.type === "file" && (stat.size === 0 || includes(readWhole(path) ?? "", '"findings"')));
  if (!isReplaceable) fail(`${path} is there and is no baseline; remove it first`);
  const target = realPathOfName(path);
  const temporary = `${target}.${vim.uv.os_getpid()}.tmp`;
  const [file] = io.open(temporary, "wb");
  if (file === undefined) fail(`the baseline ${path} could not be written: its folder is missing or read-only`);
  const [written] = file.write(baselineText(findings));
  // On Windows, `os.rename` does not replace a file.
  if (file.close() && written !== undefined && vim.uv.fs_rename(temporary, target)[0] === true) return;
  os.remove(temporary);
  fail(`the baseline ${path} could not be written: the disk may be full`);
}
