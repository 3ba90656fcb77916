// Problems with the severities that the user chose, for one buffer or for the whole project.
import type { Position } from "../base/lines";
import { distinct, gather } from "../base/lists";
import { counted } from "../base/text";
import { config } from "../config";
import { interfaceFilesOf, mapperPaths, problemsIn, settingsPaths } from "../features/diagnostics/diagnostics";
import type { Problem } from "../features/diagnostics/problem";
import { cached } from "../index/result-cache";
import { sourcesAt, type View } from "../index/view";
import type { Source } from "../parser/source";
import { ask } from "../project/asking";
import { asShown } from "../project/editor/columns";
import type { Project } from "../project/project";
import { isBehind, suspect } from "../project/scheduler";
import type { Severity } from "../resolver/codes";

export interface Finding extends Problem {
  severity: Severity;
}

function rated(problems: Problem[]): Finding[] {
  const findings: Finding[] = [];
  for (const problem of problems) {
    const severity = config().diagnostics.severity[problem.code];
    if (severity !== "off" && severity !== false) findings.push({ ...problem, severity });
  }
  return findings;
}

/** Every open mapper is checked again after any edit, and few of them rest on the edited file. */
export function findingsIn(view: View, path: string): Finding[] {
  return rated(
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
}

export interface Report {
  /** In file and line order. */
  findings: Located[];
  fileCount: number;
  hasMappers: boolean;
}

function locatedIn(view: View, root: string, source: Source): Located[] {
  return rated(problemsIn(view, source)).map((finding) => {
    const shown = asShown(root, source);
    return { ...finding, path: source.path, start: shown.positionOf(finding.from), end: shown.positionOf(finding.to) };
  });
}

/** Files of one view share what is worked out, and a new view lets go of it. */
const FILES_PER_VIEW = 25;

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
      return {
        paths: distinct(mappers.concat(settingsPaths(view))),
        hasMappers: mappers.some((path) => path.startsWith(prefix)),
      };
    },
  });
  const seen = new LuaSet<string>();
  for (const path of paths) seen.add(path);
  const byPath = new LuaMap<string, Located[]>();
  for (let done = 0; done < paths.length;) {
    onProgress(done, paths.length);
    const batch = paths.slice(done, done + FILES_PER_VIEW);
    done += batch.length;
    const interfaceFiles = ask(project, {
      answer: (view) =>
        gather(sourcesAt(view, batch), (source) => {
          if (source.path.startsWith(prefix)) byPath.set(source.path, locatedIn(view, project.root, source));
          return interfaceFilesOf(view, source);
        }),
    });
    for (const path of interfaceFiles) {
      if (!seen.has(path)) paths.push(path);
      seen.add(path);
    }
  }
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
