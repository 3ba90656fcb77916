// `.mybatis.json`: the options that a team shares, for the editor and the checker alike.
import { type Config, config, configWith } from "../config";
import { settledStampOf, type Stamp, stampOf } from "./files";
import { readJsonObject } from "./json";

export const PROJECT_FILE = ".mybatis.json";

export interface ProjectOptions {
  config: Config;
  /** Each names the file. A bad key is left out. */
  problems: string[];
  /** None of the file could be used. */
  isUnreadable: boolean;
}

const known = new LuaMap<string, ProjectOptions & { stamp: Stamp; base: Config }>();

/** It costs one look at the file's stamp, unless that has changed. */
export function optionsOf(root: string): ProjectOptions {
  const [path, base] = [`${root}/${PROJECT_FILE}`, config()];
  const [stat] = vim.uv.fs_stat(path);
  if (stat === undefined) return { config: base, problems: [], isUnreadable: false };
  const earlier = known.get(root);
  if (earlier?.base === base && earlier.stamp === stampOf(stat)) return earlier;
  const object = readJsonObject(path);
  const isUnreadable = typeof object === "string";
  const problems = isUnreadable ? [object] : [];
  const merged = isUnreadable ? base : configWith(object, problems);
  const options = { config: merged, problems: problems.map((each) => `${PROJECT_FILE}: ${each}`), isUnreadable };
  known.set(root, { ...options, stamp: settledStampOf(stat), base });
  return options;
}
