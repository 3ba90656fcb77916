// The findings for one buffer or for the whole project.
import { lineAt, type Position, positionAt } from "../base/lines";
import { distinct, gather } from "../base/lists";
import { slice } from "../base/span";
import { counted, replaced } from "../base/text";
import { characterAt } from "../base/units";
import { javaPaths, pathsThatSpell } from "../features/call-sites";
import { namesOfIncompleteMappers } from "../features/diagnostics/callers";
import { interfaceFilesOf, mapperPaths, problemsIn, settingsPaths } from "../features/diagnostics/diagnostics";
import { enclosingAt } from "../features/enclosing";
import { Key } from "../index/keys";
import { cached } from "../index/result-cache";
import { sourcesAt, type View } from "../index/view";
import type { Source } from "../parser/source";
import { ask } from "../project/asking";
import { asShown } from "../project/editor/columns";
import type { Project } from "../project/project";
import { isBehind, suspect } from "../project/scheduler";
import { contextAt } from "../resolver/java/classes";
import { type Finding, rated } from "./severities";

/** Every open mapper is checked again after any edit, and few of them rest on the edited file. */
export function findingsIn(view: View, root: string, path: string): Finding[] {
  return rated(
    root,
    cached(view, `problems ${path}`, (noted) =>
      gather(sourcesAt(noted, [path]), (source) => problemsIn(noted, source)),
    ),
  );
}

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

function locatedIn(view: View, root: string, source: Source): Located[] {
  const unitsAt = (offset: number) => {
    const { line, column } = positionAt(source, offset);
    return characterAt(lineAt(source, line), column) + 1;
  };
  return rated(root, problemsIn(view, source)).map((finding) => {
    const { from, to } = finding;
    const shown = asShown(root, source);
    return {
      ...finding,
      path: source.path,
      start: shown.positionOf(from),
      end: shown.positionOf(to),
      units: [unitsAt(from), unitsAt(to)],
      marked: replaced(slice(source.text, { from, to: math.min(to, from + LONGEST_MARK) }), "%s+", " "),
      within: enclosingAt(source, from).within ?? contextAt(source, from).type?.name ?? "",
    };
  });
}

/** Files of one view share what is worked out, and a new view lets go of it. */
const FILES_PER_VIEW = 25;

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

/** Checks the files whose paths start with `prefix`. Call it in a task. */
export function checkProject(
  project: Project,
  prefix: string,
  onProgress: (done: number, total: number) => void,
): Report {
  if (!isBehind(project)) suspect(project);
  const { paths, hasMappers } = ask(project, {
    answer: (view) => {
      const mappers = mapperPaths(view);
      const takesJavaSql = view.has(Key.anyProvider) || view.has(Key.anyConstantSql);
      return {
        paths: distinct(
          mappers.concat(
            settingsPaths(view),
            view.pathsWith(Key.anySessionUser),
            takesJavaSql ? view.pathsWith(Key.anyEmbeddedSql) : [],
          ),
        ),
        hasMappers: mappers.some((path) => path.startsWith(prefix)),
      };
    },
  });
  const seen = new LuaSet<string>();
  for (const path of paths) seen.add(path);
  const add = (more: string[]) => {
    for (const path of more) {
      if (!seen.has(path)) paths.push(path);
      seen.add(path);
    }
  };
  const byPath = new LuaMap<string, Located[]>();
  const incomplete: string[] = [];
  let done = 0;
  const checkRest = () => {
    while (done < paths.length) {
      onProgress(done, paths.length);
      const batch = paths.slice(done, done + FILES_PER_VIEW);
      done += batch.length;
      const answer = (view: View) =>
        gather(sourcesAt(view, batch), (source) => {
          if (source.path.startsWith(prefix)) byPath.set(source.path, locatedIn(view, project.root, source));
          for (const name of namesOfIncompleteMappers(view, source)) incomplete.push(name);
          return interfaceFilesOf(view, source);
        });
      add(ask(project, { answer }));
    }
  };
  checkRest();
  add(callersOf(project, prefix, distinct(incomplete)));
  checkRest();
  const checked = paths.filter((path) => byPath.has(path));
  table.sort(checked);
  return { findings: gather(checked, (path) => byPath.get(path) ?? []), fileCount: checked.length, hasMappers };
}

export function summaryOf({ findings, fileCount }: Report): string {
  const counts = ["error", "warning", "hint"].map((wanted) =>
    counted(findings.filter(({ severity }) => severity === wanted).length, wanted),
  );
  return `${counts.join(", ")} in ${counted(fileCount, "file")}`;
}
