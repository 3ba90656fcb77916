// bin/mybatis-check
import { fail } from "../base/failure";
import { breatheDeeply } from "../base/pacing";
import { foldersUpFrom, pathIn } from "../base/paths";
import { counted } from "../base/text";
import { buildFileIn } from "../disk/builds";
import { isExcluded } from "../disk/exclusions";
import { kindAt, realPath, relativeTo } from "../disk/files";
import { optionsOf, PROJECT_FILE } from "../disk/project-file";
import { findRoot } from "../disk/root";
import { newProject, type Project, skippedIn } from "../project/project";
import { startPass } from "../project/scheduler";
import { waitForTask } from "../project/tasks";
import type { Report } from "../query/checking";
import { beyondBaseline, readBaseline, writeBaseline } from "./baseline";
import { FAILING, parseCall, USAGE } from "./call";
import { printable } from "./escaping";
import { FORMATS } from "./formats";

function tell(message: string): void {
  io.stderr.write(`mybatis-check: ${printable(message)}\n`);
}

/** A module is checked with its siblings in view, since its classes and fragments may lie there. */
function projectAround(folder: string): Project {
  const alone = newProject({ path: folder, reason: "the folder to check" });
  const root = findRoot(pathIn(folder, "file"));
  if (root === undefined) return alone;
  const inRoot = relativeTo(root.path, folder) ?? "";
  const isInBuild = foldersUpFrom(inRoot).some((each) => buildFileIn(pathIn(root.path, each)) !== undefined);
  if (!isInBuild && kindAt(pathIn(root.path, PROJECT_FILE)) === undefined) return alone;
  const around = newProject(root);
  return isExcluded(around, relativeTo(root.path, `${folder}/file.xml`) ?? "") ? alone : around;
}

const checking = () => require("../query/checking") as typeof import("../query/checking");

/** The rules load while the workers index. */
function reportOn(project: Project, prefix: string): Report {
  startPass(project);
  breatheDeeply();
  const { withHelpers } = require("./parallel") as typeof import("./parallel");
  return checking().checkProject(project, prefix, withHelpers(project, prefix));
}

function tellSkipped(project: Project, prefix: string): void {
  for (const { path, reason } of skippedIn(project)) {
    if (path.startsWith(prefix)) tell(`skipped ${string.sub(path, prefix.length + 1)}: ${reason}`);
  }
}

/** A report that a full disk cut short must not pass for a whole one. */
function writeOut(text: string): void {
  io.stdout.setvbuf("no");
  const [file, failure] = io.stdout.write(text);
  if (file === undefined) fail(`the report could not be written: ${failure}`);
}

/** Checking without the team's options would give another verdict than they expect. */
function tellOfOptions({ root }: Project): void {
  const { problems, isUnreadable } = optionsOf(root);
  if (isUnreadable) fail(problems[0]);
  for (const problem of problems) tell(problem);
}

/** Where the checked folder lies in GitHub's workspace, else in the working folder. */
function pathInWorkspace(folder: string): string {
  const workspace = os.getenv("GITHUB_WORKSPACE") ?? "";
  const inWorkspace = workspace === "" ? undefined : relativeTo(realPath(workspace), `${folder}/`);
  return inWorkspace ?? relativeTo(realPath("."), `${folder}/`) ?? "";
}

function run(words: string[]): number {
  const call = parseCall(words);
  if (call.wantsHelp) {
    writeOut(USAGE);
    return 0;
  }
  if (kindAt(call.folder) !== "directory") fail(`${call.folder} is not a folder`);
  const folder = realPath(call.folder);
  const project = projectAround(folder);
  project.keepsJars = true;
  const prefix = relativeTo(project.root, `${folder}/`) ?? "";
  tellOfOptions(project);
  const baseline = call.baseline === undefined ? undefined : readBaseline(call.baseline);
  const report = waitForTask(() => reportOn(project, prefix));
  tellSkipped(project, prefix);
  if (!report.hasMappers) fail(`no MyBatis mapper was found in ${call.folder}`);

  if (call.newBaseline !== undefined) {
    writeBaseline(call.newBaseline, report.findings);
    tell(`wrote ${counted(report.findings.length, "finding")} to ${call.newBaseline}`);
    return 0;
  }

  const findings = baseline === undefined ? report.findings : beyondBaseline(baseline, report.findings);
  const folderInWorkspace = pathInWorkspace(folder);
  const lines = findings.map((finding) => {
    const file = string.sub(finding.path, prefix.length + 1);
    return { ...finding, file, fileInWorkspace: folderInWorkspace + file };
  });
  writeOut(FORMATS[call.format]?.(lines) ?? "");
  const accepted = baseline === undefined ? "" : `, beside ${report.findings.length - findings.length} in the baseline`;
  if (call.format === "text" || call.format === "github")
    io.stderr.write(`${checking().summaryOf({ ...report, findings })}${accepted}\n`);
  return findings.some(({ severity }) => FAILING.indexOf(severity) <= FAILING.indexOf(call.failOn)) ? 1 : 0;
}

export function main(words: string[]): number {
  const [isOk, outcome] = pcall(run, words);
  if (isOk) return outcome;
  tell(tostring(outcome));
  return 2;
}
