// The files under each key. They are kept as text and searched as text, so a snapshot loads without being taken apart.
// A shard is a run of "\nKEY\nPART,FILE,FILE…". Text is only added: a file that changes gets a new id, and its old one
// leads nowhere.
import { checksumOf } from "../base/checksum";
import { addTo } from "../base/lists";
import { breathe, breatheDeeply } from "../base/pacing";
import { includes, offsetOf } from "../base/text";
import { Byte } from "../parser/bytes";
import { isMention } from "./keys";

export interface Postings {
  shards: LuaMap<number, string>;
  /** The ids that still count. */
  paths: LuaMap<number, string>;
}

const [SHARDS_PER_KIND, FILES_PER_PART] = [256, 2 ** 24];

/** Files that are indexed together make a part, and are numbered within it. */
export function idIn(part: number, file: number): number {
  return part * FILES_PER_PART + file;
}

function firstShardOf(key: string): number {
  return (isMention(key) ? 128 + (string.byte(key, 2) ?? 0) : (string.byte(key) ?? 0)) * SHARDS_PER_KIND;
}

function shardOf(key: string): number {
  let sum = 0;
  for (const at of $range(2, key.length)) sum += string.byte(key, at) * (at * at + 31);
  return firstShardOf(key) + ((sum % 65521) % SHARDS_PER_KIND);
}

/** The numbers of the files under each key, for one part. */
export type Inverted = LuaMap<string, number | number[]>;

export function addInverted(inverted: Inverted, file: number, keys: string[]): void {
  for (const key of keys) {
    const known = inverted.get(key);
    // Most keys have one file, and a list for each of those would cost more than all the rest.
    if (known === undefined) inverted.set(key, file);
    else if (typeof known === "number") inverted.set(key, [known, file]);
    else known.push(file);
  }
}

/** The text to add to each shard. `pause` is called between keys. */
export function shardsOf(part: number, inverted: Inverted, pause?: () => void): string[] {
  const entries = new LuaMap<number, string[]>();
  for (const [key, files] of inverted) {
    pause?.();
    // No question could tell the lines of such a key from two keys.
    if (includes(key, "\n")) continue;
    addTo(entries, shardOf(key), `\n${key}\n${part},${typeof files === "number" ? files : table.concat(files, ",")}`);
  }
  const shards: string[] = [];
  for (const [, each] of entries) shards.push(table.concat(each));
  return shards;
}

function keyAt(shard: string, at: number): string {
  return string.sub(shard, at + 1, offsetOf(shard, "\n", at + 1) - 1);
}

export function addShard({ shards }: Postings, text: string): void {
  const shard = shardOf(keyAt(text, 1));
  shards.set(shard, (shards.get(shard) ?? "") + text);
}

/** Paths to leave out, as keys. */
type Excepted = Pick<LuaMap<string, unknown>, "has">;

/** Adds the paths of the list of numbers that starts at `from`, until `into` has `most`. */
function readPaths(
  { paths }: Postings,
  shard: string,
  from: number,
  except: Excepted,
  into: string[],
  most: number,
): void {
  let [part, value, count] = [-1, 0, into.length];
  for (const at of $range(from, shard.length + 1)) {
    const byte = string.byte(shard, at) ?? Byte.Newline;
    if (byte >= Byte.Zero) {
      value = value * 10 + byte - Byte.Zero;
      continue;
    }
    const path = part < 0 ? undefined : paths.get(idIn(part, value));
    if (path !== undefined && !except.has(path)) into[count++] = path;
    if (byte === Byte.Newline || count >= most) return;
    [part, value] = [part < 0 ? value : part, 0];
  }
}

/** A new list, in no set order. */
export function pathsUnder(postings: Postings, key: string, except: Excepted, most = math.huge): string[] {
  const found: string[] = [];
  const [shard, head] = [postings.shards.get(shardOf(key)) ?? "", `\n${key}\n`];
  for (let at = offsetOf(shard, head, 1); at <= shard.length && found.length < most;) {
    readPaths(postings, shard, at + head.length, except, found, most);
    at = offsetOf(shard, head, at + head.length);
  }
  return found;
}

/** The keys that start with `prefix`, which tells their kind at least. Some may come twice. */
export function keysFrom(postings: Postings, prefix: string, except: Excepted): string[] {
  const keys: string[] = [];
  const [first, head] = [firstShardOf(prefix), `\n${prefix}`];
  for (const number of $range(first, first + SHARDS_PER_KIND - 1)) {
    const shard = postings.shards.get(number) ?? "";
    for (let at = offsetOf(shard, head, 1); at <= shard.length; at = offsetOf(shard, head, at + 1)) {
      const [key, paths]: [string, string[]] = [keyAt(shard, at), []];
      readPaths(postings, shard, at + key.length + 2, except, paths, 1);
      if (paths.length > 0) keys.push(key);
    }
    breathe();
  }
  return keys;
}

export function shardNumbers({ shards }: Postings): number[] {
  const numbers: number[] = [];
  for (const [number] of shards) numbers.push(number);
  return numbers;
}

/** Drops the ids that no longer count. None may be on its way to counting. */
export function compact(postings: Postings): void {
  for (const number of shardNumbers(postings)) {
    const kept: string[] = [];
    for (const [head, part, list] of string.gmatch(postings.shards.get(number) ?? "", "(\n[^\n]*\n(%d+))([%d,]*)")) {
      const [files] = string.gsub(list, ",(%d+)", (file) =>
        postings.paths.has(idIn(tonumber(part) ?? 0, tonumber(file) ?? 0)) ? `,${file}` : "",
      );
      if (files !== "") kept.push(head + files);
    }
    if (kept.length > 0) postings.shards.set(number, table.concat(kept));
    else postings.shards.delete(number);
    breatheDeeply();
  }
}

/** Differs wherever the keys do. */
export function digestOf(keys: string[]): number {
  return checksumOf(table.concat(keys, "\n"));
}
