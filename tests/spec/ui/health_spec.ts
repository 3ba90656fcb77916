import { type Child, startChild } from "../../support/child";
import { parseFixture } from "../../support/fixture";
import { mapper, pom, RESOURCES, yaml } from "../../support/loading/pieces";
import { createFolder, createProject, type Project } from "../../support/project";
import { settings } from "../../support/settings";
import { SOUND, XML } from "../cli/faulty";

/** `setup` is Lua that runs before any command. Messages are dropped, so that none prompts. */
function startIn({ root }: Project, setup = "", file = XML): Child {
  const child = startChild({ cwd: root, args: [file] });
  child.lua(`vim.notify = function() end; ${setup}`);
  return child;
}

function index(child: Child): Child {
  child.lua('require("mybatis").jump({ on_list = function() _G.has_jumped = true end })');
  child.waitFor(() => child.lua("return has_jumped") === true);
  return child;
}

/** The report, without the icons of newer Neovims. In every one, each warning and error must name a fix. */
function reportOf(child: Child): string {
  child.lua('vim.cmd("silent checkhealth mybatis")');
  const text = () => child.lua<string>('return table.concat(vim.fn.getline(1, "$"), "\\n") .. "\\n"');
  child.waitFor(() => text().includes("jdtls:"));
  const [report] = string.gsub(text(), "\n%- [^%w%p%s]+ ", "\n- ");
  const count = (pattern: string) => string.gsub(report, pattern, "")[1];
  assert.equal(count("\n%- WARNING ") + count("\n%- ERROR "), count("\n%s+%- ADVICE:\n%s+%- %S"), report);
  child.lua('vim.cmd("bwipeout")');
  // The report waits only so long for the index, which a busy machine may outlast.
  return report.includes("run this again in a moment") ? reportOf(child) : report;
}

function assertHolds(report: string, ...lines: string[]): void {
  for (const line of lines) assert.matches(line, report, 1, true);
}

describe("the report on the schema", () => {
  it("lists the scripts, tables and dialects, and what was not understood", () => {
    const project = createProject({
      ...SOUND,
      "db/mysql/V1__a.sql": "create table a (id int);\ncreate table b (id int x y);",
      ".mybatis.json": '{"schema": {"paths": ["db", "none"]}}',
    });
    assertHolds(
      reportOf(index(startIn(project))),
      "schema: 2 tables from 1 script, for mysql",
      "db/mysql/V1__a.sql: 2 tables, mysql, in order",
      "tables: a, b",
      "db/mysql/V1__a.sql:2: b may have more columns than were understood",
      "schema.paths: no script matches none",
    );
  });
});

function advised(problem: string, fix: string): string {
  return `- ${problem}\n  - ADVICE:\n    - ${fix}`;
}

describe(":checkhealth mybatis", () => {
  it("shows the root, the counts and the snapshot of a sound project, with no warning", () => {
    const project = createProject(SOUND);
    const report = reportOf(index(startIn(project)));
    assertHolds(
      report,
      "- OK all options are valid\n",
      `Project ${project.root} ~\n- OK root: the nearest .git\n`,
      "- OK index: 3 files, 2 classes, 1 mapper file, 0 config files\n",
      "- no session factory was found",
      `- OK snapshot: ${project.path(".nvim_mybatis/index.mpack")}, 1 KB, up to date\n`,
    );
    assert.not_matches("ADVICE", report);
  });

  it("starts no first index and writes nothing", () => {
    const project = createProject(SOUND);
    const child = startIn(project);
    assertHolds(reportOf(child), "- index: none yet", "- snapshot: none yet");
    assert.equal("idle", child.lua('return require("mybatis").status().state'));
    assert.equal(0, vim.fn.isdirectory(project.path(".nvim_mybatis")));
  });

  it("counts from an earlier snapshot, and does not call a damaged one up to date", () => {
    const project = createProject(SOUND);
    index(startIn(project)).close();
    assertHolds(reportOf(startIn(project)), "- OK index: 3 files", "KB, up to date\n");
    project.write(".nvim_mybatis/index.mpack", "damaged");
    assertHolds(reportOf(startIn(project)), "- OK index: 3 files", "KB, to be updated at the next jump or save\n");
  });

  it("says why the root was chosen", () => {
    const project = createProject({ ...SOUND, "pom.xml": "<project/>" });
    project.remove(".git");
    const child = startIn(project);
    assertHolds(reportOf(child), "- OK root: the outermost build file, pom.xml\n");
    child.lua('require("mybatis").setup({ root = ... })', project.path("src"));
    assertHolds(reportOf(child), `Project ${project.path("src")} ~\n- OK root: set by the option root\n`);
  });

  it("names each domain's parser, and why", () => {
    const child = startIn(createProject(SOUND));
    child.lua("vim.opt.runtimepath:prepend(...)", settings.grammars);
    child.lua('require("mybatis").setup({ parser = { treesitter = { java_type = false } } })');
    assertHolds(
      reportOf(child),
      "- OK java (mapper interfaces): tree-sitter for open buffers up to 32 KB, else legacy\n",
      "- OK java_type (model classes): legacy, since parser.treesitter.java_type is false\n",
      "- OK xml (XML): tree-sitter for open buffers",
    );
    const bare = reportOf(startIn(createProject(SOUND)));
    assertHolds(bare, "- OK xml (XML): legacy, since no tree-sitter grammar for xml is installed\n");
  });

  it("tells whether the language servers are in use", () => {
    const child = startIn(createProject(SOUND));
    assertHolds(reportOf(child), "- mybatis: attaches to mappers\n", "- jdtls: not running; it is optional\n");
    child.lua(`vim.lsp.start({ name = "jdtls", cmd = function()
      local function request(_, _, reply)
        reply(nil, { capabilities = { definitionProvider = true, workspaceSymbolProvider = true } })
        return true, 1
      end
      return { request = request, notify = function() return true end, is_closing = function() end, terminate = function() end }
    end })`);
    assertHolds(reportOf(child), "- OK jdtls: running");
    child.lua('require("mybatis").setup({ lsp = { enabled = false }, jdtls = { enabled = false } })');
    assertHolds(reportOf(child), "off, since lsp.enabled is false\n", "not used, since jdtls.enabled is false\n");
  });

  it("lists the factories, and why the sources may not show all of their set-up", () => {
    const project = createProject({
      ...SOUND,
      "src/application.properties": "mybatis.type-aliases-package=shop\n",
      "src/config.xml": `<configuration><typeAliases><typeAlias alias="u" type="shop.User"/></typeAliases></configuration>`,
    });
    assertHolds(
      reportOf(index(startIn(project))),
      "1 config file\n",
      "- factory: the keys mybatis.* in src/application.properties\n",
      "aliases: shop\n",
      "may have more mappers and aliases: the build does not tell which starter reads the settings\n",
      "- factory: src/config.xml\n",
      "aliases: 1 class by name\n",
    );
  });

  it("says what loads the current file, or why nothing does", () => {
    const project = createProject(
      parseFixture(
        pom() +
          yaml("mybatis.mapper-locations: classpath:a/*.xml") +
          mapper("a/B.xml") +
          mapper("b/Pen.xml", { namespace: "pen" }),
      ).files,
    );
    const reportOn = (name: string) => reportOf(index(startIn(project, "", `${RESOURCES}/${name}`)));
    assertHolds(
      reportOn("a/B.xml"),
      "a/B.xml is loaded by\n",
      "classpath:a/*.xml, through the keys mybatis.* in",
      "runs on: MyBatis, from mybatis-spring-boot-starter 3.0.5",
    );
    assertHolds(
      reportOn("b/Pen.xml"),
      `WARNING ${RESOURCES}/b/Pen.xml: nothing loads this file: b/Pen.xml does not match`,
    );
  });
});

describe(":checkhealth mybatis names the fix for", () => {
  it("bad options", () => {
    const child = startIn(createProject(SOUND), 'require("mybatis").setup({ lsp = { enabled = 1 }, colour = true })');
    assertHolds(
      reportOf(child),
      advised("WARNING option lsp.enabled must be true or false, not 1", "Correct it in setup()"),
      advised("WARNING there is no option colour", "Correct it in setup()"),
    );
  });

  it("a root that is no folder, and blames nothing else", () => {
    const report = reportOf(startIn(createProject(SOUND), 'require("mybatis").setup({ root = "absent" })'));
    const error = "ERROR the option root names absent, which is not a folder";
    assertHolds(report, `Project ~\n${advised(error, "Correct the option root")}`);
    assert.not_matches("WARNING", report);
  });

  it("no root", () => {
    const home = createFolder();
    const child = startChild({ cwd: home, args: ["--cmd", "let $HOME = getcwd()"] });
    assertHolds(reportOf(child), advised("WARNING no project root was found below the home folder", "Open a file"));
  });

  it("no mappers", () => {
    const child = index(startIn(createProject({ "A.java": "class A {}\n" }), "", "A.java"));
    assertHolds(reportOf(child), advised("WARNING no MyBatis mapper was found", "Check the options root and exclude"));
  });

  it("a skipped file", () => {
    const project = createProject({ ...SOUND, "src/Huge.java": " ".repeat(17 * 1024 * 1024) });
    const report = reportOf(index(startIn(project)));
    assert.matches("WARNING skipped src/Huge.java: [^\n]*16 MB\n[^\n]+\n[^\n]+exclude.add", report);
  });

  it("a snapshot that cannot be written", () => {
    const project = createProject({ ...SOUND, ".nvim_mybatis/index.mpack/in the way": "" });
    const report = reportOf(index(startIn(project, 'vim.env.XDG_CACHE_HOME = "/dev/null"')));
    assert.matches('WARNING snapshot: [^\n]+ could not be written: [^\n]+\n[^\n]+\n[^\n]+location = "cache"', report);
  });

  it("workers that fail, and the reindex that they fail", () => {
    const child = index(startIn(createProject(SOUND), 'vim.system = function() error("no processes", 0) end'));
    const reason = "the worker could not start: no processes";
    assertHolds(reportOf(child), advised(`WARNING the editor indexed by itself, which is slower: ${reason}`, "Check"));
    child.lua('vim.cmd("MyBatisReindex")');
    child.waitFor(() => child.lua('return require("mybatis").status().state') === "failed");
    assertHolds(reportOf(child), advised(`WARNING the last indexing failed: ${reason}`, "Mend the cause"));
  });
});
