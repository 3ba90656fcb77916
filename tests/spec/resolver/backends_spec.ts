import { startChild } from "../../support/child";
import { afterTest } from "../../support/cleanup";
import { parseFixture } from "../../support/fixture";
import { assertTargets, captureMessages, openFixture, withGrammars } from "../../support/navigation";
import { createFolder, createProject } from "../../support/project";
import { find, java, mapper, xml } from "./files";

type Options = Partial<Record<"enabled" | "java" | "java_type" | "xml" | "index", boolean>>;
type GetParser = typeof vim.treesitter.get_string_parser;

const USER = java("class User { int »id; }");
/** For each domain, a jump from a buffer of it, and a piece of that buffer's text. */
const DOMAINS = {
  java: { mark: "interface M", fixture: mapper("int ‸find();") + xml('<select id="»find"/>') },
  java_type: { mark: "class User", fixture: find("User u", "#{»id}") + java("class User { int ‸id; }") },
  xml: { mark: "<mapper", fixture: find("User u", "#{‸id}") + USER },
};

/** Makes a jump, which must be right and silent, and gives the texts that went to tree-sitter in this process. */
function textsGivenToTreesitter(fixture: string, treesitter: Options, throws = false): string {
  withGrammars();
  require("mybatis").setup({ parser: { treesitter } });
  const texts: string[] = [];
  const api = vim.treesitter as { get_string_parser: GetParser };
  const real = api.get_string_parser;
  afterTest(() => (api.get_string_parser = real));
  api.get_string_parser = (text, language, options) => {
    texts.push(text);
    return throws ? error("a broken grammar") : real(text, language, options);
  };
  const messages = captureMessages();
  const { project, targets } = openFixture(fixture);
  assertTargets(project, targets);
  assert.same([], messages);
  return texts.join("\n");
}

describe("tree-sitter", () => {
  for (const [domain, { mark, fixture }] of Object.entries(DOMAINS)) {
    it(`parses an open ${domain} buffer by default`, () => {
      assert.is_true(textsGivenToTreesitter(fixture, {}).includes(mark));
    });
    for (const option of ["enabled", "java", "java_type", "xml"]) {
      const isUsed = option !== "enabled" && option !== domain;
      it(`${isUsed ? "still parses" : "leaves"} an open ${domain} buffer when ${option} is false`, () => {
        assert.equal(isUsed, textsGivenToTreesitter(fixture, { [option]: false }).includes(mark));
      });
    }
    it(`falls back in silence when it throws on ${domain}`, () => {
      assert.is_true(textsGivenToTreesitter(fixture, {}, true).includes(mark));
    });
  }

  for (const index of [false, true]) {
    it(`${index ? "parses" : "leaves"} files that are not open when index is ${index}`, () => {
      assert.equal(index, textsGivenToTreesitter(DOMAINS.xml.fixture, { index }).includes("class User"));
    });
  }

  // Our own parser sees no fault in these two, so they do reach the grammars.
  it("falls back in silence on a Java tree with errors", () => {
    const fixture = mapper("int ‸find();\ndefault void half() { a = = ; }") + xml('<select id="»find"/>');
    assert.is_true(textsGivenToTreesitter(fixture, {}).includes("a = ="));
  });

  it("falls back in silence on an XML tree with errors", () => {
    assert.is_true(textsGivenToTreesitter(find("User u", "#{‸id} <!-- a -- b -->") + USER, {}).includes("a -- b"));
  });

  it("falls back in silence without a grammar", () => {
    const { files, cursor, targets } = parseFixture(DOMAINS.xml.fixture);
    const project = createProject(files);
    const child = startChild({ args: [project.path(cursor!.file)] });
    assert.is_false(child.lua("return (pcall(vim.treesitter.get_string_parser, '', 'xml'))"));
    child.lua("_G.said = {}; vim.notify = function(message) table.insert(said, message) end");
    child.lua("require('mybatis').setup({ parser = { treesitter = { index = true } } })");
    child.lua("vim.api.nvim_win_set_cursor(0, { ... }); vim.cmd.MyBatisJump()", cursor!.line, cursor!.col - 1);
    child.waitFor(() => child.lua("return vim.api.nvim_buf_get_name(0)") === project.path(targets[0].file));
    assert.same(["", 0], child.lua("return { vim.v.errmsg, #said }"));
  });
});

describe("a worker", () => {
  for (const index of [true, false]) {
    it(`${index ? "loads" : "does not load"} a grammar when index is ${index}`, () => {
      // This grammar leaves a mark when it is loaded, and then fails, so the worker must fall back too.
      const marks = createFolder();
      const source = `#include <stdio.h>\n__attribute__((constructor)) void mark(void) { fclose(fopen("${marks}/loaded", "w")); }`;
      const runtime = createProject({ "parser/mark.c": source });
      vim.fn.system(["cc", "-shared", "-fPIC", "-o", runtime.path("parser/java.so"), runtime.path("parser/mark.c")]);
      const child = startChild({ cwd: createProject({ "a/User.java": "package a; class User {}" }).root });
      child.lua(
        `local runtime, index = ...
        vim.opt.runtimepath:prepend(runtime)
        require("mybatis").setup({ parser = { treesitter = { index = index } } })
        require("mybatis").reindex()`,
        runtime.root,
        index,
      );
      child.waitFor(() => child.shows("indexed 1 file"));
      assert.equal(index ? 1 : 0, vim.fn.filereadable(`${marks}/loaded`));
    });
  }
});
