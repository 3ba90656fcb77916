// The findings for the whole project.
import { hidingPlaces } from "../application/unread";
import type { Position } from "../base/lines";
import { distinct, gather } from "../base/lists";
import { breathe } from "../base/pacing";
import { slice } from "../base/span";
import { counted, replaced } from "../base/text";
import { unitCounter } from "../base/units";
import { javaPaths, pathsThatSpell } from "../features/uses/call-sites";
import { namesOfIncompleteMappers } from "../features/diagnostics/callers";
import { interfaceFilesOf, mapperPaths, problemsIn, settingsPaths } from "../features/diagnostics/diagnostics";
import type { Problem } from "../features/diagnostics/problem";
import { uncheckedAt } from "../features/diagnostics/unread";
import { enclosingAt } from "../features/enclosing";
import { Key } from "../index/keys";
import type { View } from "../index/view";
import { skippedSource, type Source } from "../parser/source";
import { ask } from "../project/asking";
import { asShown } from "../project/editor/columns";
import type { Project } from "../project/project";
import { isBehind, suspect } from "../project/scheduler";
import { contextAt } from "../resolver/java/classes";
import { deployment } from "../resolver/java/deployment";
import { type Finding, rated } from "./severities";

export interface Located extends Finding {
  /** Relative to the root. */
  path: string;
  start: Position;
  end: Position;
  /** The two columns in UTF-16 units, counted from 1. */
  units: [start: number, end: number];
  /** The text that it marks, and the declaration that it is in. They stay when lines move. */
  marked: string;
  within: string;
}

export interface Report {
  /** In file and line order. */
  findings: Located[];
  fileCount: number;
  hasMappers: boolean;
}

const LONGEST_MARK = 200;

function located(root: string, source: Source, problems: Problem[]): Located[] {
  if (problems.length === 0) return [];
  const shown = asShown(root, source);
  const [unitAtStart, unitAtEnd] = [unitCounter(source), unitCounter(source)];
  return rated(root, problems).map((finding) => {
    breathe();
    const { from, to } = finding;
    return {
      ...finding,
      path: source.path,
      start: shown.positionOf(from),
      end: shown.positionOf(to),
      units: [unitAtStart(from) + 1, unitAtEnd(to) + 1],
      marked: replaced(slice(source.text, { from, to: math.min(to, from + LONGEST_MARK) }), "%s+", " "),
      within: enclosingAt(source, from).within ?? contextAt(source, from).type?.name ?? "",
    };
  });
}

export function locatedIn(view: View, root: string, source: Source): Located[] {
  return located(root, source, problemsIn(view, source));
}

/** Files of one view share what is worked out, and a new view lets go of it. */
const FILES_PER_VIEW = 8;

const TEXTS_PER_VIEW = 500;

/** The Java files that spell the name of one of these mappers. */
function callersOf(project: Project, prefix: string, names: string[]): string[] {
  const paths = names.length === 0 ? [] : ask(project, { answer: javaPaths }).filter((path) => path.startsWith(prefix));
  const callers: string[] = [];
  for (let done = 0; done < paths.length; done += TEXTS_PER_VIEW) {
    const batch = paths.slice(done, done + TEXTS_PER_VIEW);
    callers.push(...ask(project, { answer: (view) => pathsThatSpell(view, batch, names) }));
  }
  return callers;
}

/** The files to check that are quickly told. Settings come first, since one may take as long as many mappers. */
function listedPaths(view: View): string[] {
  const takesJavaSql = view.has(Key.anyProvider) || view.has(Key.anyConstantSql);
  const keys = [Key.anyMapper, Key.anySessionUser, Key.anyMappedEntity].concat(
    takesJavaSql ? [Key.anyEmbeddedSql] : [],
    view.scripts().all.length > 0 ? [Key.anyWrapperUser] : [],
  );
  return settingsPaths(view).concat(gather(keys, view.pathsWith));
}

/** What a part of a check has found. Plain data, so that another process can hand it over. */
export interface Checked {
  /** For each file under the prefix. */
  files: { path: string; findings: Located[] }[];
  /** The mappers that inherit a method which they cannot run. */
  incomplete: string[];
}

/** Checks `batch`, and the interfaces that it leads to. Those in `taken` are left to others, and it gains the rest. */
export function checkBatch(project: Project, prefix: string, batch: string[], taken: LuaSet<string>): Checked {
  const { checked, paths } = ask(project, {
    answer: (whole) =>
      whole.afresh((view) => {
        const paths = batch.slice();
        const checked: Checked = { files: [], incomplete: [] };
        for (const path of paths) {
          const source = view.sourceAt(path);
          if (source === undefined) continue;
          if (path.startsWith(prefix)) checked.files.push({ path, findings: locatedIn(view, project.root, source) });
          for (const name of namesOfIncompleteMappers(view, source)) checked.incomplete.push(name);
          for (const more of interfaceFilesOf(view, source))
            if (!taken.has(more) && !paths.includes(more)) paths.push(more);
        }
        return { checked, paths };
      }, true),
  });
  for (const path of paths) taken.add(path);
  return checked;
}

/** Checks each batch, in any order and by any means. `taken` starts with all their files. */
export type CheckAll = (batches: string[][], taken: LuaSet<string>) => Checked[];

export function oneByOne(
  project: Project,
  prefix: string,
  onProgress: (done: number, total: number) => void,
): CheckAll {
  return (batches, taken) => {
    const total = gather(batches, (each) => each).length;
    return batches.map((batch, index) => {
      onProgress(index * FILES_PER_VIEW, total);
      return checkBatch(project, prefix, batch, taken);
    });
  };
}

/** The links and folders in which mappers may lie unread. */
function unlistedFindings(view: View, { root, skippedFolders }: Project): Checked["files"] {
  const hiding = skippedFolders.length === 0 ? [] : hidingPlaces(view, deployment(view));
  return skippedFolders
    .filter(({ path }) => hiding.includes(path))
    .map(({ path, reason }) => ({
      path,
      findings: located(root, skippedSource(path, reason), [uncheckedAt({ from: 1, to: 1 }, reason)]),
    }));
}

/** Checks the files whose paths start with `prefix`. Call it in a task. */
export function checkProject(project: Project, prefix: string, checkAll: CheckAll): Report {
  if (!isBehind(project)) suspect(project);
  const taken = new LuaSet<string>();
  const byPath = new LuaMap<string, Located[]>();
  const checkedPaths: string[] = [];
  const check = (wanted: string[]) => {
    const batches: string[][] = [];
    for (const path of wanted) {
      if (taken.has(path)) continue;
      taken.add(path);
      if ((batches[batches.length - 1]?.length ?? FILES_PER_VIEW) === FILES_PER_VIEW) batches.push([]);
      batches[batches.length - 1].push(path);
    }
    const results = checkAll(batches, taken);
    for (const { path, findings } of gather(results, ({ files }) => files)) {
      if (!byPath.has(path)) checkedPaths.push(path);
      byPath.set(path, findings);
      taken.add(path);
    }
    return gather(results, ({ incomplete }) => incomplete);
  };
  // These come first, so that helpers can start on them at once.
  const incomplete = check(ask(project, { answer: listedPaths }));
  const mappers = ask(project, { answer: (view) => mapperPaths(view, taken) });
  check(callersOf(project, prefix, distinct(incomplete.concat(check(mappers)))));
  for (const { path, findings } of ask(project, { answer: (view) => unlistedFindings(view, project) })) {
    if (path.startsWith(prefix)) checkedPaths.push(path);
    byPath.set(path, findings);
  }
  const hasOwn = (paths: string[]) => paths.some((path) => path.startsWith(prefix));
  table.sort(checkedPaths);
  const findings = gather(checkedPaths, (path) => byPath.get(path) ?? []);
  const hasMappers =
    hasOwn(mappers) ||
    findings.some(({ code }) => code === "unchecked-file") ||
    hasOwn(ask(project, { answer: (view) => mapperPaths(view) }));
  return { findings, fileCount: checkedPaths.length, hasMappers };
}

export function summaryOf({ findings, fileCount }: Report): string {
  const counts = ["error", "warning", "hint"].map((wanted) =>
    counted(findings.filter(({ severity }) => severity === wanted).length, wanted),
  );
  return `${counts.join(", ")} in ${counted(fileCount, "file")}`;
}
