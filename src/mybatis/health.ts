// :checkhealth mybatis
import { dependentOf } from "./application/jars";
import { moduleOf } from "./application/modules";
import { distinct, gather, listOf } from "./base/lists";
import { pathIn } from "./base/paths";
import { counted } from "./base/text";
import { config, configProblems } from "./config";
import { type Domain, LARGEST_FOR_EDITOR, whyLegacy } from "./disk/backends";
import { realPath, relativeTo } from "./disk/files";
import { optionsOf } from "./disk/project-file";
import { describeFactories, describeLoading } from "./features/deployment-report";
import { mapperPaths } from "./features/diagnostics/diagnostics";
import { describeSchema } from "./features/schema/report";
import { Key } from "./index/keys";
import { sourcesAt, type View } from "./index/view";
import { ask } from "./project/asking";
import { jdtlsClient } from "./project/editor/jdtls";
import { fileOf, isIndexed, isSourceFile, openProjects, projectOf } from "./project/editor/registry";
import { type JarClasspath, jarClasspathOf } from "./project/jars/classpaths";
import { type Project, skippedIn } from "./project/project";
import { snapshotPath } from "./project/snapshot/storage";
import { runTask } from "./project/tasks";

const health = vim.health;

/** Past this, the report goes without the figures rather than hold the editor up. */
const PATIENCE_MILLISECONDS = 3000;
const [MOST_LISTED, MOST_TABLES_LISTED] = [30, 200];

function eachOfFirst<T>(items: T[], report: (item: T) => void): void {
  for (const item of items.slice(0, MOST_LISTED)) report(item);
  if (items.length > MOST_LISTED) health.info(`and ${items.length - MOST_LISTED} more`);
}

function checkOptions(): void {
  health.start("Options");
  for (const problem of configProblems()) health.warn(problem, "Correct it in setup(); see :help mybatis-options");
  const inFiles = gather(openProjects(), ({ root }) => optionsOf(root).problems.map((problem) => `${root}/${problem}`));
  for (const problem of inFiles) health.warn(problem, "See :help mybatis-project-file");
  if (configProblems().length + inFiles.length === 0) health.ok("all options are valid");
}

const DOMAINS: [Domain, string][] = [
  ["java", "mapper interfaces"],
  ["java_type", "model classes"],
  ["xml", "XML"],
];

function checkHelpers(): void {
  const { parser, jdtls, lsp } = config();
  health.start("Parsers");
  for (const [domain, label] of DOMAINS) {
    const reason = whyLegacy(parser.treesitter, domain);
    const reach = parser.treesitter.index ? "the index and for open buffers" : "open buffers";
    const used =
      reason === undefined
        ? `tree-sitter for ${reach} up to ${LARGEST_FOR_EDITOR / 1024} KB, else legacy`
        : `legacy, since ${reason}`;
    health.ok(`${domain} (${label}): ${used}`);
  }
  health.start("Language servers");
  health.info(lsp.enabled ? "mybatis: attaches to mappers" : "mybatis: off, since lsp.enabled is false");
  if (!jdtls.enabled) health.info("jdtls: not used, since jdtls.enabled is false");
  else if (jdtlsClient() === undefined) health.info("jdtls: not running; it is optional");
  else health.ok("jdtls: running; it helps with calls, renames and the classpath");
}

interface Contents {
  counts: string;
  hasMappers: boolean;
  factories: string[];
  classpaths: { module: string; classpath: JarClasspath }[];
  /** Of the mapper files that are in view. */
  loadings: { text: string; isLoaded?: boolean }[];
}

/** The report has a window of its own, so the current file is the one that was current before, or is on the screen. */
function pathsInSight({ root }: Project): string[] {
  const buffers = [vim.fn.bufnr("#")].concat(
    vim.api.nvim_list_wins().map((window) => vim.api.nvim_win_get_buf(window)),
  );
  const files = gather(buffers, (buffer) => (buffer > 0 ? listOf(fileOf(buffer)) : []));
  return distinct(gather(files, (file) => listOf(relativeTo(root, file))));
}

/** Those of the files in sight, else of the first mapper. */
function classpathsOf(view: View, project: Project, inSight: string[]): Contents["classpaths"] {
  const paths = inSight.length > 0 ? inSight : view.pathsWith(Key.anyMapper).slice(0, 1);
  return distinct(config().jars.enabled ? paths : [], (path) => moduleOf(view, path)).map((path) => ({
    module: moduleOf(view, path),
    classpath: jarClasspathOf(project, dependentOf(view, path)),
  }));
}

function checkJars({ skippedInJars }: Project, classpaths: Contents["classpaths"]): void {
  if (!config().jars.enabled) health.info("jars: not read, since jars.enabled is false");
  for (const { module, classpath } of classpaths) {
    const { jars, absent, problems, from } = classpath;
    if (from !== "nowhere")
      health.ok(`jars${module === "" ? "" : ` of ${module}`}: ${jars.length}, as ${from} has them`);
    const listed = absent
      .slice(0, MOST_LISTED)
      .concat(absent.length > MOST_LISTED ? [`and ${absent.length - MOST_LISTED} more`] : []);
    if (absent.length > 0)
      health.info(["not downloaded, so their names are not known until you build once:", ...listed].join("\n"));
    eachOfFirst(problems, (problem) => {
      health.warn(`skipped in ${problem}`, "Delete the jar, so that your build downloads it again");
    });
  }
  for (const [path, reason] of skippedInJars)
    health.warn(`skipped ${path}: ${reason}`, "Delete the jar, so that your build downloads it again");
}

function contentsOf(view: View, project: Project, inSight: string[]): Contents {
  const paths = inSight.filter((path) => view.pathsWith(Key.anyMapper).includes(path));
  const counts = [
    counted(project.store?.fileCount ?? 0, "file"),
    counted(view.keysAfter(Key.type("")).length, "class", "classes"),
    counted(view.pathsWith(Key.anyMapper).length, "mapper file"),
    counted(view.pathsWith(Key.anyConfig).length, "config file"),
  ];
  return {
    counts: counts.join(", "),
    hasMappers: view.has(Key.anyMapper) || mapperPaths(view).length > 0,
    factories: describeFactories(view),
    classpaths: classpathsOf(view, project, inSight),
    loadings: gather(sourcesAt(view, paths), (source) => listOf(describeLoading(view, source))),
  };
}

/** A string is the reason of a failure. */
function answerSoon<T extends object>(project: Project, answer: (view: View) => T): T | string | undefined {
  let outcome: T | string | undefined;
  const finish = (result: T | string) => (outcome = result);
  runTask(() => ask(project, { answer }), finish, finish);
  vim.wait(PATIENCE_MILLISECONDS, () => outcome !== undefined, 5);
  return outcome;
}

function checkIndex(project: Project): void {
  const inSight = pathsInSight(project);
  const outcome = answerSoon(project, (view) => contentsOf(view, project, inSight));
  if (outcome === undefined) health.info("index: being built; run this again in a moment");
  else if (typeof outcome === "string") health.error(outcome, "Mend the cause, then run :MyBatisReindex");
  else {
    health.ok(`index: ${outcome.counts}`);
    if (!outcome.hasMappers) health.warn("no MyBatis mapper was found", "Check the options root and exclude");
    for (const { text, isLoaded } of outcome.loadings) {
      if (isLoaded === false) health.warn(text, "See :help mybatis-loading");
      else (isLoaded === true ? health.ok : health.info)(text);
    }
    if (outcome.factories.length === 0)
      health.info("no session factory was found, so classes go by their simple names");
    eachOfFirst(outcome.factories, health.info);
    checkJars(project, outcome.classpaths);
    checkSchema(project);
  }
}

function checkSchema(project: Project): void {
  const isEnabled = optionsOf(project.root).config.schema.enabled;
  const report = isEnabled ? answerSoon(project, describeSchema) : "off, since schema.enabled is false";
  if (typeof report !== "object") {
    health.info(`schema: ${report ?? "being read; run this again in a moment"}`);
    return;
  }
  const { summary, scripts, tables, unread, idle } = report;
  if (summary === undefined) health.info("schema: no script makes a table; see :help mybatis-schema");
  else {
    health.ok(`schema: ${summary}`);
    eachOfFirst(scripts, health.info);
    const more = tables.length > MOST_TABLES_LISTED ? `, and ${tables.length - MOST_TABLES_LISTED} more` : "";
    health.info(`tables: ${tables.slice(0, MOST_TABLES_LISTED).join(", ")}${more}`);
  }
  eachOfFirst(unread, health.info);
  for (const pattern of idle) health.warn(`schema.paths: no script matches ${pattern}`, "See :help mybatis-schema");
}

function checkSnapshot(project: Project): void {
  const path = snapshotPath(project.root);
  const [stat] = vim.uv.fs_stat(path);
  const state = project.store?.isDirty === true ? "to be updated at the next jump or save" : "up to date";
  if (project.snapshotFailure !== undefined) {
    health.warn(
      `snapshot: ${path} could not be written: ${project.snapshotFailure}`,
      'Free some space, or set snapshot.location = "cache" and make that folder writable',
    );
  } else if (stat === undefined) health.info(`snapshot: none yet; it will be ${path}`);
  else health.ok(`snapshot: ${path}, ${math.ceil(stat.size / 1024)} KB, ${state}`);
}

function checkProject(project: Project): void {
  health.start(`Project ${project.root}`);
  health.ok(`root: ${project.rootReason}`);
  if (isIndexed(project)) checkIndex(project);
  else health.info("index: none yet; the first jump or :MyBatisReindex builds it");
  checkSnapshot(project);
  if (project.failure !== undefined)
    health.warn(`the last indexing failed: ${project.failure}`, "Mend the cause, then run :MyBatisReindex");
  if (project.workerFailure !== undefined) {
    health.warn(
      `the editor indexed by itself, which is slower: ${project.workerFailure}`,
      `Check that ${vim.v.progpath} runs and that the temporary folder has room`,
    );
  }
  eachOfFirst(skippedIn(project), ({ path, reason }) => {
    health.warn(`skipped ${path}: ${reason}`, "Mend it, or list it in the option exclude.add");
  });
}

/** The report has a buffer of its own, so it covers the projects of all open sources, or else of the working folder. */
function openRoots(): Project[] {
  const files = gather(vim.api.nvim_list_bufs(), (buffer) => listOf(fileOf(buffer))).filter((file) =>
    isSourceFile(file),
  );
  if (files.length === 0) files.push(pathIn(realPath(vim.fn.getcwd()), "file"));
  const projects = gather(files, (file) => listOf(projectOf(file)));
  return distinct(projects.concat(openProjects().filter(({ store }) => store !== undefined)));
}

function checkProjects(): void {
  const [isOk, projects] = pcall(openRoots);
  if (isOk && projects.length > 0) {
    for (const project of projects) checkProject(project);
    return;
  }
  health.start("Project");
  if (!isOk) health.error(projects, "Correct the option root; see :help mybatis-option-root");
  else
    health.warn(
      "no project root was found below the home folder",
      "Open a file of your project, or set the option root",
    );
}

export function check(): void {
  checkOptions();
  checkProjects();
  checkHelpers();
}
