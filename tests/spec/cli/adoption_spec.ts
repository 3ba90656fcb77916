// What a team needs to take the checker up: its own options, a baseline, and output that other tools read.
import { RULES } from "../../../src/mybatis/cli/rules";
import { createFolder, createProject } from "../../support/project";
import { settings } from "../../support/settings";
import { CHECKER, runProgram } from "../../support/shell";
import { FAULTY, mapperOf, SOUND, XML } from "./faulty";

function check(cwd: string, args: string[] = [], workspace = "") {
  return runProgram([CHECKER, ...args], { cwd, env: { NVIM_BIN: vim.v.progpath, GITHUB_WORKSPACE: workspace } });
}

function codesIn(cwd: string, ...args: string[]): string[] {
  const findings: { code: string; line: number }[] = vim.json.decode(check(cwd, ["--format=json", ...args]).stdout);
  return findings.map(({ code, line }) => `${line} ${code}`);
}

describe(".mybatis.json", () => {
  const withFile = (text: string) => createProject({ ...FAULTY, ".mybatis.json": text });

  it("sets severities and exclusions, also for a folder below the root", () => {
    const project = withFile(
      '{"$schema": "a", "exclude": {"add": ["User.java"]}, "diagnostics": {"severity": {"missing-statement": "warning"}}}',
    );
    assert.same(["3 unused-fragment", "4 missing-statement"], codesIn(project.root, "src"));
    assert.same([0, 1], [check(project.root).status, check(project.root, ["--fail-on", "warning"]).status]);
  });

  it("is read in UTF-16", () => {
    const text = vim.iconv('{"diagnostics": {"severity": {"unknown-property": "off"}}}', "utf-8", "utf-16le");
    assert.same(["3 unused-fragment", "4 missing-statement"], codesIn(withFile(string.char(0xff, 0xfe) + text).root));
  });

  it("has each bad key named, and the rest used", () => {
    const { root } = withFile(
      '{"root": "os.exit()", "diagnostics": {"severity": {"nope": "off", "unused-fragment": null, "unknown-property": "off"}}}',
    );
    assert.same(
      [
        "mybatis-check: .mybatis.json: it may set diagnostics, exclude and schema, but not root",
        'mybatis-check: .mybatis.json: option diagnostics.severity.unused-fragment must be one of "error", "warning", "hint", "off", false, not null',
        "mybatis-check: .mybatis.json: there is no option diagnostics.severity.nope",
        "1 error, 0 warnings, 1 hint in 2 files",
      ],
      check(root).stderr.trim().split("\n"),
    );
  });

  for (const text of ["", "{,}", "[]", "[".repeat(5000), "return {}"]) {
    it(`stops the checker where it is ${vim.inspect(text.slice(0, 9))}`, () => {
      const { status, stderr } = check(withFile(text).root);
      assert.equal(2, status);
      assert.matches("^mybatis%-check: %.mybatis%.json: it [^\n]*JSON[^\n]*\n$", stderr);
    });
  }
});

/** As the first release wrote it. Users have committed such files, so never change it. */
const BASELINE_1 = `{
  "version": 1,
  "findings": [
    {"file": "src/UserMapper.xml", "code": "unknown-property", "in": "save", "text": "nmae", "count": 1},
    {"file": "src/UserMapper.xml", "code": "unused-fragment", "in": "spare", "text": "spare", "count": 1},
    {"file": "src/shop/UserMapper.java", "code": "missing-statement", "in": "drop", "text": "drop", "count": 1}
  ]
}
`;

describe("a baseline", () => {
  it("is written with every finding, over an earlier one", () => {
    const project = createProject({ ...FAULTY, "base.json": '{"version": 1, "findings": []}' });
    const stderr = "mybatis-check: wrote 3 findings to base.json\n";
    assert.same({ status: 0, stdout: "", stderr }, check(project.root, ["--write-baseline", "base.json"]));
    assert.equal(BASELINE_1, vim.fn.readblob(project.path("base.json")));
  });

  it("of version 1 hides its findings after lines have moved, and no new one", () => {
    const project = createProject({ ...FAULTY, "base.json": BASELINE_1 });
    project.write(XML, mapperOf('\n<sql id="spare">1</sql>\n\n<insert id="save">#{nmae}</insert>'));
    const stderr = "0 errors, 0 warnings, 0 hints in 2 files, beside 3 in the baseline\n";
    assert.same({ status: 0, stdout: "", stderr }, check(project.root, ["--baseline=base.json", "--fail-on=hint"]));
    project.write(XML, mapperOf('<insert id="save">#{nmae}\n#{nmae}\n#{nick}</insert>'));
    assert.same(["3 unknown-property", "4 unknown-property"], codesIn(project.root, "--baseline", "base.json"));
  });

  it("never takes the place of another file", () => {
    const project = createProject(FAULTY);
    assert.equal(2, check(project.root, ["--write-baseline", XML]).status);
    assert.equal(FAULTY[XML], vim.fn.readblob(project.path(XML)));
    assert.matches("could not be written", check(project.root, ["--write-baseline", "absent/base.json"]).stderr);
  });

  for (const [text, reason] of [
    ["", "there is no such file"],
    ["{}", "--write-baseline did not write it"],
    ['{"version": 2}', "a later release wrote it"],
    ['{"version": 1, "findings": [1]}', "finding 1 needs file, code, in and text, and a number as its count"],
  ]) {
    it(`is refused where ${reason}`, () => {
      const { root } = createProject(text === "" ? FAULTY : { ...FAULTY, "base.json": text });
      const stderr = `mybatis-check: the baseline base.json cannot be used: ${reason}\n`;
      assert.same({ status: 2, stdout: "", stderr }, check(root, ["--baseline", "base.json"]));
    });
  }
});

describe("the output", () => {
  const java = Object.fromEntries(Object.entries(SOUND).filter(([path]) => path !== XML));

  it("as SARIF has a URI and columns in UTF-16", () => {
    const { root } = createProject({ ...java, "src/a b.xml": mapperOf('<insert id="save">😀 #{nmae}</insert>') });
    const { version, runs } = vim.json.decode(check(root, ["--format", "sarif"]).stdout);
    const region = { startLine: 2, startColumn: 24, endLine: 2, endColumn: 28 };
    const result = {
      ruleId: "unknown-property",
      level: "error",
      message: { text: 'User has no property "nmae"' },
      locations: [{ physicalLocation: { artifactLocation: { uri: "src/a%20b.xml" }, region } }],
    };
    const [{ helpUri }] = (runs as { tool: { driver: { rules: { helpUri: string }[] } } }[])[0].tool.driver.rules;
    assert.matches("^%l+://.*/docs/diagnostics%.md#unknown%-property$", helpUri);
    const [says, cure] = RULES["unknown-property"];
    const rule = {
      id: "unknown-property",
      shortDescription: { text: says },
      fullDescription: { text: `${says} ${cure}` },
      help: { text: `${cure} In Neovim, see :help mybatis-unknown-property.` },
      helpUri,
    };
    const tool = { driver: { name: "mybatis-check", rules: [rule] } };
    assert.same(["2.1.0", [{ tool, columnKind: "utf16CodeUnits", results: [result] }]], [version, runs]);
  });

  it("as SARIF has its braces doubled", () => {
    const { root } = createProject({ ...java, [XML]: mapperOf('<insert id="save">#{a</insert>') });
    assert.matches('no closing \\"}}\\"', check(root, ["--format", "sarif"]).stdout, 1, true);
  });

  it("for GitHub has paths from the workspace, wherever it is run", () => {
    const project = createProject(FAULTY);
    const { stdout } = check(createFolder(), ["--format=github", project.path("src")], project.root);
    assert.matches("^::error file=src/UserMapper.xml,", stdout);
  });

  it("holds no control character from a file or its name", () => {
    const xml = mapperOf(`<insert id="save">#{a&#155;b\tc}</insert>`);
    const { root } = createProject({ ...java, "src/\x1b[2J\x7f.xml": xml, ".mybatis.json": '{"\\u001b[2J": 1}' });
    for (const format of ["text", "json", "github", "sarif"]) {
      const { stdout, stderr } = check(root, ["--format", format]);
      assert.matches("unknown-property", stdout, 1, true);
      assert.is_nil(string.find((stdout + stderr).replaceAll("\n", ""), "%c")[0]);
      assert.is_false(stdout.includes(string.char(0xc2, 0x9b)) || (format === "github" && stdout.includes("%1B")));
    }
  });

  it("stays UTF-8 for a path that is not", () => {
    const project = createProject(java);
    // Some file systems refuse such a name.
    const [file] = io.open(project.path(`src/${string.char(0xff, 0xe9)}.xml`), "wb");
    if (file === undefined) return pending("this file system takes only UTF-8");
    file.write(FAULTY[XML]);
    file.close();
    assert.matches('"file":"src/\ufffd\ufffd.xml"', check(project.root, ["--format=json"]).stdout, 1, true);
  });
});

describe("the pre-commit hook", () => {
  it("runs the checker as a script, with no file names, on every commit", () => {
    const hook: string = vim.fn.readblob(`${settings.root}/.pre-commit-hooks.yaml`);
    const [entry] = string.match(hook, "\n  entry: (%S+)\n  language: script\n.*\n  pass_filenames: false\n");
    assert.matches("\n  always_run: true\n", hook);
    assert.matches("^#!/usr/bin/env sh\n", vim.fn.readblob(`${settings.root}/${entry}`));
    const { root } = createProject(FAULTY);
    assert.equal(1, runProgram([`${settings.root}/${entry}`], { cwd: root, env: { NVIM_BIN: vim.v.progpath } }).status);
  });
});
