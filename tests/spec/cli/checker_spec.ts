import { createFolder, createProject } from "../../support/project";
import { CHECKER, link, type Outcome, outputOf, runProgram } from "../../support/shell";
import { MAPPER_DOCTYPE } from "../../support/verdicts/case";
import { createProjectWithErrors, FAULTY, mapperOf, SOUND, XML } from "./faulty";

const env = { NVIM_BIN: vim.v.progpath, GITHUB_WORKSPACE: "" };

function check(cwd: string, ...args: string[]): Outcome {
  return runProgram([CHECKER, ...args], { cwd, env });
}

function findingsIn(cwd: string): { file: string; col: number }[] {
  return vim.json.decode(check(cwd, "--format=json").stdout);
}

/** Runs a line of shell in which "$0" is the checker. */
function checkInShell(cwd: string, script: string): Outcome {
  return runProgram(["/bin/sh", "-c", script, CHECKER], { cwd, env });
}

function under(folder: string, files: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
}

function refusal(reason: string): Outcome {
  return { status: 2, stdout: "", stderr: `mybatis-check: ${reason}\n` };
}

const TEXT = `src/UserMapper.xml:2:45: error: User has no property "nmae" [unknown-property]
src/UserMapper.xml:3:12: hint: nothing uses the sql fragment "spare" [unused-fragment]
src/shop/UserMapper.java:4:7: error: UserMapper has no statement "drop" [missing-statement]
`;
const SUMMARY = "2 errors, 0 warnings, 1 hint in 2 files\n";
const FOUND = { status: 1, stdout: TEXT, stderr: SUMMARY };

describe("mybatis-check prints", () => {
  it("text by default, for the working folder", () => {
    const { root } = createProject(FAULTY);
    assert.same(FOUND, check(root));
    assert.same(FOUND, check(createFolder(), "--format", "text", root));
  });

  it("JSON and nothing else", () => {
    const stdout = `[
  {"file":"src/UserMapper.xml","line":2,"col":45,"severity":"error","code":"unknown-property","message":"User has no property \\"nmae\\""},
  {"file":"src/UserMapper.xml","line":3,"col":12,"severity":"hint","code":"unused-fragment","message":"nothing uses the sql fragment \\"spare\\""},
  {"file":"src/shop/UserMapper.java","line":4,"col":7,"severity":"error","code":"missing-statement","message":"UserMapper has no statement \\"drop\\""}
]
`;
    assert.same({ status: 1, stdout, stderr: "" }, check(createProject(FAULTY).root, "--format=json"));
    assert.same({ status: 0, stdout: "[]\n", stderr: "" }, check(createProject(SOUND).root, "--format=json"));
  });

  it("GitHub's annotations, with escaped paths from the working folder", () => {
    const { root } = createProject(under("a,b:100%", FAULTY));
    const file = "file=a%2Cb%3A100%25/src";
    const stdout = `::error ${file}/UserMapper.xml,line=2,col=45,title=unknown-property::User has no property "nmae" [unknown-property]
::notice ${file}/UserMapper.xml,line=3,col=12,title=unused-fragment::nothing uses the sql fragment "spare" [unused-fragment]
::error ${file}/shop/UserMapper.java,line=4,col=7,title=missing-statement::UserMapper has no statement "drop" [missing-statement]
`;
    assert.same({ status: 1, stdout, stderr: SUMMARY }, check(root, "a,b:100%", "--format", "github"));
  });

  it("byte columns after Chinese and emoji, in any encoding", () => {
    const lineWith = (text: string) => `<insert id="save">/* ${text} */ #{`;
    const columnIn = (xml: string) => findingsIn(createProject({ ...SOUND, [XML]: xml }).root)[0].col;
    assert.equal(lineWith("用户 😀").length + 1, columnIn(mapperOf(`${lineWith("用户 😀")}nmae}</insert>`)));
    const declared = `<?xml version="1.0" encoding="UTF-16"?>\n${mapperOf(`${lineWith("用户")}nmae}</insert>`)}`;
    const utf16 = string.char(0xff, 0xfe) + vim.iconv(declared, "utf-8", "utf-16le");
    assert.equal(lineWith("用户").length + 1, columnIn(utf16));
  });

  it("a large report whole, to a reader that is slow to start", () => {
    const { root } = createProjectWithErrors(5000);
    const findings: { line: number }[] = vim.json.decode(
      checkInShell(root, '"$0" --format json | { sleep 2; cat; }').stdout,
    );
    assert.same([5000, 5002], [findings.length, findings[4999].line]);
  });

  it("the files that it had to skip", () => {
    const project = createProject({ ...SOUND, "src/Huge.java": " ".repeat(17 * 1024 * 1024) });
    const { status, stderr } = check(project.root);
    assert.equal(0, status);
    assert.matches("^mybatis%-check: skipped src/Huge.java: [^\n]*16 MB\n0 errors", stderr);
  });

  for (const flag of ["--help", "-h"]) {
    it(`its usage for ${flag}`, () => {
      const { status, stdout, stderr } = check(createFolder(), flag);
      assert.same([0, ""], [status, stderr]);
      assert.equal("Usage: mybatis-check [options] [folder]", stdout.split("\n")[0]);
    });
  }
});

describe("mybatis-check exits", () => {
  it("0 with nothing to report", () => {
    const stderr = "0 errors, 0 warnings, 0 hints in 2 files\n";
    assert.same({ status: 0, stdout: "", stderr }, check(createProject(SOUND).root));
  });

  it("0 with only warnings and hints", () => {
    const project = createProject({
      ...SOUND,
      "src/shop/OrderMapper.java": "package shop;\npublic interface OrderMapper { int drop(); }\n",
      "src/OrderMapper.xml": `${MAPPER_DOCTYPE}\n<mapper namespace="shop.OrderMaper">\n<delete id="drop">x</delete>\n<sql id="spare">1</sql>\n</mapper>\n`,
    });
    const { status, stdout, stderr } = check(project.root);
    assert.equal(0, status);
    assert.matches("^src/OrderMapper.xml:2:20: warning: [^\n]+ %[namespace%-typo%]\n", stdout);
    assert.matches("^0 errors, 1 warning, 1 hint in", stderr);
  });

  const BAD_CALLS: [string[], string][] = [
    [["--format"], "--format needs text, json, github or sarif"],
    [["--format", "xml"], '--format takes text, json, github or sarif, not "xml"'],
    [["--fail-on", "info"], '--fail-on takes error, warning or hint, not "info"'],
    [["--baseline"], "--baseline needs a file"],
    [["--baseline=a", "--write-baseline=b"], "give --baseline or --write-baseline, not both"],
    [["--version"], "there is no option --version; see --help"],
    [["src", "src"], "give one folder at most; see --help"],
    [["absent"], "absent is not a folder"],
    [[XML], `${XML} is not a folder`],
  ];
  for (const [args, reason] of BAD_CALLS) {
    it(`2 on ${args.join(" ")}`, () => assert.same(refusal(reason), check(createProject(SOUND).root, ...args)));
  }

  it("2 on a folder with no mappers", () => {
    const { root } = createProject({ "A.java": "class A {}\n", "beans.xml": "<beans/>\n" });
    assert.same(refusal("no MyBatis mapper was found in ."), check(root, "--format=json"));
  });

  it("2 when its report cannot be written", () => {
    const { status, stderr } = checkInShell(createProject(FAULTY).root, `"$0" 1<${XML}`);
    assert.equal(2, status);
    assert.matches("^mybatis%-check: the report could not be written: [^\n]+\n$", stderr);
  });

  it("2 with no Neovim, or an old one", () => {
    const project = createProject({ old: "#!/bin/sh\necho NVIM v0.9.5\n" });
    vim.fn.setfperm(project.path("old"), "rwx------");
    const using = (name: string) => runProgram([CHECKER], { env: { NVIM_BIN: project.path(name) } });
    assert.same(refusal("Neovim was not found; put nvim on PATH or set NVIM_BIN"), using("absent"));
    assert.same(refusal("Neovim 0.10 or later is needed"), using("old"));
  });

  it("2 when it is copied away from its modules", () => {
    const folder = createFolder();
    outputOf(["cp", CHECKER, folder]);
    const reason = `the plugin's Lua modules are not near ${folder}`;
    assert.same(refusal(reason), runProgram([`${folder}/mybatis-check`], { env }));
  });
});

describe("mybatis-check", () => {
  it("writes nothing into the folder, even with no home to write to", () => {
    const { root } = createProject(FAULTY);
    const state = () =>
      outputOf(["find", root])
        .trim()
        .split("\n")
        .map((path) => [path, vim.uv.fs_stat(path)[0]!.mtime]);
    const before = state();
    assert.same(FOUND, check(root));
    assert.same(FOUND, checkInShell(root, 'unset XDG_STATE_HOME XDG_CACHE_HOME; HOME=/dev/null "$0"'));
    assert.same(before, state());
  });

  it("sees a module's siblings, and reports on the module alone", () => {
    const { "src/shop/User.java": model, ...mappers } = FAULTY;
    const project = createProject({
      "pom.xml": "<project/>",
      "model/src/shop/User.java": model,
      "model/src/Other.xml": '<mapper namespace="other"><select id="a" resultMap="absent"/></mapper>',
      ...under("mappers", mappers),
    });
    assert.same(FOUND, check(project.root, "mappers"));
    assert.same(FOUND, check(project.path("mappers")));
    assert.matches("\nmodel/src/Other.xml:1:", check(project.root).stdout, 1, true);
  });

  it("sees them also where the build lies below the git root", () => {
    const { "src/shop/User.java": model, ...mappers } = FAULTY;
    const project = createProject({
      "server/pom.xml": "<project/>",
      "server/model/src/shop/User.java": model,
      ...under("server/mappers", mappers),
    });
    assert.same(FOUND, check(project.root, "server/mappers"));
  });

  it("checks a project whose only mappers are scanned interfaces", () => {
    const { root } = createProject({
      "App.java": 'package shop; @MapperScan("shop.dao") class App {}',
      "dao/PenMapper.java": "package shop.dao; interface PenMapper { int count(); }",
    });
    assert.matches("^dao/PenMapper.java:1:45: error: PenMapper has no statement", check(root).stdout);
  });

  for (const name of ["two words", "%#|$HOME[1]*", "项目", "-dash", "~", 'it\'s "so"', "back\\slash"]) {
    it(`checks a folder named ${name}`, () => {
      const { root } = createProject(under(name, FAULTY));
      assert.same(FOUND, check(root, "--", name));
      assert.equal(`${name}/${XML}`, findingsIn(root)[0].file);
    });
  }

  it("checks a folder through a link, and one with a trailing slash", () => {
    const folder = createFolder();
    link(createProject(FAULTY).root, `${folder}/link`);
    assert.same(FOUND, check(folder, "link"));
    assert.same(FOUND, check(folder, "./link/"));
  });
});
