// bin/mybatis-check
import { fail } from "../base/failure";
import { foldersUpFrom } from "../base/paths";
import { capture } from "../base/text";
import { buildFileIn } from "../disk/builds";
import { isExcluded } from "../disk/exclusions";
import { kindAt, realPath, relativeTo } from "../disk/files";
import { findRoot } from "../disk/root";
import { newProject, type Project, skippedIn } from "../project/project";
import { runTask } from "../project/tasks";
import { checkProject, type Report, summaryOf } from "../query/findings";
import { FORMATS } from "./formats";

const USAGE = `Usage: mybatis-check [--format text|json|github] [folder]

Finds the mistakes in a project's MyBatis mappers, without a JVM. The folder
is the working folder unless given. Nothing is written into it.

  --format text    file:line:col: severity: message [code]   (the default)
  --format json    an array of {file, line, col, severity, code, message}
  --format github  annotations for GitHub Actions
  -h, --help       show this text

Exit status: 0 without errors, 1 with errors, 2 on a bad call or a folder
with no mappers. Warnings and hints do not change it.
`;

interface Call {
  format: string;
  folder: string;
  wantsHelp: boolean;
}

function parseCall(words: string[]): Call {
  const folders: string[] = [];
  let [format, wantsHelp, takesOptions] = ["text", false, true];
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (!takesOptions || !word.startsWith("-")) folders.push(word);
    else if (word === "--") takesOptions = false;
    else if (word === "--help" || word === "-h") wantsHelp = true;
    else if (word === "--format") format = words.shift() ?? fail("--format needs text, json or github");
    else format = capture(word, "^%-%-format=(.*)$") ?? fail(`there is no option ${word}; see --help`);
  }
  if (FORMATS[format] === undefined) fail(`--format takes text, json or github, not "${format}"`);
  if (folders.length > 1) fail("give one folder at most; see --help");
  return { format, folder: folders[0] ?? ".", wantsHelp };
}

/** A module is checked with its siblings in view, since its classes and fragments may lie there. */
function projectAround(folder: string): Project {
  const alone = newProject({ path: folder, reason: "the folder to check" });
  const root = findRoot(vim.fs.joinpath(folder, "file"));
  if (root === undefined) return alone;
  const inRoot = relativeTo(root.path, folder) ?? "";
  if (foldersUpFrom(inRoot).every((each) => buildFileIn(vim.fs.joinpath(root.path, each)) === undefined)) return alone;
  const around = newProject(root);
  return isExcluded(around, relativeTo(root.path, `${folder}/file.xml`) ?? "") ? alone : around;
}

function waitForReport(project: Project, prefix: string): Report {
  let outcome: Report | string | undefined;
  const finish = (result: Report | string) => (outcome = result);
  runTask(() => checkProject(project, prefix, () => undefined), finish, finish);
  while (outcome === undefined) if (!vim.wait(2 ** 30, () => outcome !== undefined, 10)) fail("interrupted");
  return typeof outcome === "string" ? fail(outcome) : outcome;
}

function tellSkipped(project: Project, prefix: string): void {
  for (const { path, reason } of skippedIn(project)) {
    if (path.startsWith(prefix))
      io.stderr.write(`mybatis-check: skipped ${string.sub(path, prefix.length + 1)}: ${reason}\n`);
  }
}

/** A report that a full disk cut short must not pass for a whole one. */
function writeOut(text: string): void {
  io.stdout.setvbuf("no");
  const [file, failure] = io.stdout.write(text);
  if (file === undefined) fail(`the report could not be written: ${failure}`);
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
  const prefix = relativeTo(project.root, `${folder}/`) ?? "";
  const report = waitForReport(project, prefix);
  tellSkipped(project, prefix);
  if (!report.hasMappers) fail(`no MyBatis mapper was found in ${call.folder}`);

  const folderInWorkspace = relativeTo(realPath("."), `${folder}/`) ?? "";
  const lines = report.findings.map(({ path, start, severity, code, message }) => {
    const file = string.sub(path, prefix.length + 1);
    return {
      file,
      fileInWorkspace: folderInWorkspace + file,
      line: start.line,
      col: start.column,
      severity,
      code,
      message,
    };
  });
  writeOut(FORMATS[call.format]?.(lines) ?? "");
  if (call.format !== "json") io.stderr.write(`${summaryOf(report)}\n`);
  return lines.some(({ severity }) => severity === "error") ? 1 : 0;
}

export function main(words: string[]): number {
  const [isOk, outcome] = pcall(run, words);
  if (isOk) return outcome;
  io.stderr.write(`mybatis-check: ${outcome}\n`);
  return 2;
}
