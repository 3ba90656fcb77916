// The orders in which Flyway and Liquibase run scripts. Only such an order proves that something was dropped.
import { addTo, gather, lowest } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { joined } from "../../base/paths";
import { matchesSegments } from "../../base/patterns";
import { afterLast, beforeLast, capture, includes, matches, replaced } from "../../base/text";
import type { Include } from "../../parser/schema/liquibase";
import type { Script } from "../../parser/schema/script";
import { dialectsNamedIn } from "../dialects";
import { sharedDepth } from "../modules";

export interface History {
  /** It runs a file that we cannot see. */
  hasGap: boolean;
}

/** From the offset `from` on, a script has this place in a history. */
export interface Turn {
  history: History;
  from: number;
  rank: number;
}

export type Turns = LuaMap<Script, Turn[]>;

/** Scripts often lie outside every module, so their paths alone tell these two. */
export function isTestScript(path: string): boolean {
  return matches(`/${path}`, "/src/[%w-]*[tT]est%w*/") || matches(`/${path}`, "/tests?/") || includes(path, "src/it/");
}

export function homeOf(path: string): string {
  return capture(`/${path}`, "^/(.-)/?%f[^/]src/") ?? beforeLast(path, "/");
}

/** Text that sorts as its numbers do, so that V2 comes before V10. */
export function naturalKey(name: string): string {
  return string.gsub(name, "%d+", (digits) => string.rep("0", 24 - digits.length) + digits)[0];
}

function flywayVersion({ path }: Script): string | undefined {
  const version = capture(afterLast(path, "/"), "^V(%d[%d._]-)__");
  return version === undefined ? undefined : naturalKey(replaced(version, "_", "."));
}

function grouped(scripts: Script[], keyOf: (script: Script) => string): Script[][] {
  const byKey = new LuaMap<string, Script[]>();
  const groups: Script[][] = [];
  for (const script of scripts) {
    const key = keyOf(script);
    addTo(byKey, key, script);
    if (byKey.get(key)?.length === 1) groups.push(byKey.get(key) ?? []);
  }
  return groups;
}

/** Sub-folders share one order, unless they are for different databases or repeat a version. */
function addFlyway(scripts: Script[], turns: Turns): void {
  const migrations = scripts.filter((each) => flywayVersion(each) !== undefined && !turns.has(each));
  const versionOf = (script: Script) => flywayVersion(script) ?? "";
  const byHome = grouped(migrations, ({ path }) => {
    const home = includes(path, "src/") ? homeOf(path) : (capture(path, "^([^/]*)/") ?? "");
    return `${home} ${isTestScript(path)} ${dialectsNamedIn(beforeLast(path, "/")).join(" ")}`;
  });
  const runs = gather(byHome, (group) =>
    grouped(group, versionOf).length < group.length ? grouped(group, ({ path }) => beforeLast(path, "/")) : [group],
  );
  for (const run of runs) {
    const history = { hasGap: false };
    const keyed = run.map((script) => ({ script, key: `${versionOf(script)} ${script.path}` }));
    table.sort(keyed, (a, b) => a.key < b.key);
    keyed.forEach(({ script }, rank) => {
      history.hasGap ||= script.skipped !== undefined;
      addTo(turns, script, { history, from: 1, rank });
    });
  }
}

function includedBy(all: Script[], byName: LuaMap<string, Script[]>, from: Script, include: Include): Script[] {
  const written = replaced(include.path, "^classpath%*?:", "");
  const path = include.isRelative
    ? joined(beforeLast(from.path, "/"), written)
    : joined("", replaced(written, "^/", ""));
  const isMeant = (each: string) => each === path || (!include.isRelative && each.endsWith(`/${path ?? ""}`));
  // A property mostly picks the database, and each one's script counts.
  if (!include.isFolder && includes(path ?? "", "${")) {
    const pattern = (include.isRelative ? "" : "**/") + replaced(path ?? "", "%$%b{}", "*");
    return all.filter((each) => matchesSegments(pattern, each.path, "/"));
  }
  if (!include.isFolder) {
    const named = (byName.get(afterLast(path ?? "", "/")) ?? []).filter((each) => isMeant(each.path));
    return lowest(named, (each) => -sharedDepth(from.path, each.path)).slice(0, 1);
  }
  const inside = all.filter((each) => each !== from && includes(`/${each.path}`, `/${path ?? "\n"}/`));
  return lowest(inside, (each) => (homeOf(each.path) === homeOf(from.path) ? 0 : 1));
}

function addLiquibase(scripts: Script[], turns: Turns): void {
  const byName = new LuaMap<string, Script[]>();
  for (const script of scripts) addTo(byName, afterLast(script.path, "/"), script);
  const inner = new LuaMap<Include, Script[]>();
  const isIncluded = new LuaSet<Script>();
  for (const script of scripts) {
    for (const include of script.includes) {
      breathe();
      inner.set(include, includedBy(scripts, byName, script, include));
      for (const each of inner.get(include) ?? []) isIncluded.add(each);
    }
  }
  for (const root of scripts.filter((each) => each.isChangelog && !isIncluded.has(each))) {
    const [history, seen] = [{ hasGap: false }, new LuaSet<Script>()];
    let rank = 0;
    const run = (script: Script) => {
      if (seen.has(script)) return;
      seen.add(script);
      breathe();
      history.hasGap ||= script.skipped !== undefined;
      addTo(turns, script, { history, from: 1, rank: ++rank });
      for (const include of script.includes) {
        const included = inner.get(include) ?? [];
        history.hasGap ||= included.length === 0 && !include.isFolder;
        for (const each of included) run(each);
        addTo(turns, script, { history, from: include.at, rank: ++rank });
      }
    };
    run(root);
  }
}

export function turnsOf(scripts: Script[]): Turns {
  const turns: Turns = new LuaMap();
  if (scripts.some(({ isChangelog }) => isChangelog)) addLiquibase(scripts, turns);
  addFlyway(scripts, turns);
  return turns;
}

/** One for each history that runs the script. */
export function turnsAt(turns: Turns, script: Script, offset: number): Turn[] {
  const own = (turns.get(script) ?? []).filter(({ from }) => from <= offset);
  return own.filter((turn, index) => own[index + 1]?.history !== turn.history);
}
