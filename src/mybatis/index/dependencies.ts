import type { Recent } from "../base/recent";

export type Version = number | string | false;

/** A result, with every answer of the index that it depends on. */
export interface CacheEntry {
  value: unknown;
  paths: LuaMap<string, string[]>;
  keysAfter: LuaMap<string, string[]>;
  presence: LuaMap<string, boolean>;
  versions: LuaMap<string, Version>;
  reads: number;
}

export type ResultCache = Recent<string, CacheEntry>;
