import { config, configProblems, OPTIONS } from "../../../src/mybatis/config";
import { EVENTS } from "../../../src/mybatis/project/project";
import { SEVERITIES } from "../../../src/mybatis/resolver/codes";
import { HIGHLIGHTS } from "../../../src/mybatis/ui/highlights";
import { startChild } from "../../support/child";
import { createFolder } from "../../support/project";
import { settings } from "../../support/settings";

function read(path: string): string {
  return vim.fn.readblob(`${settings.root}/${path}`);
}

/** As `:helptags` finds them. It fails on a tag that stands twice. */
function helpTags(): string[] {
  const folder = createFolder();
  vim.fn.writefile(vim.fn.readfile(`${settings.root}/doc/mybatis.txt`), `${folder}/mybatis.txt`);
  vim.cmd.helptags(folder);
  const lines: string[] = vim.fn.readfile(`${folder}/tags`);
  return lines.map((line) => line.split("\t")[0]);
}

const SEVERITY = "diagnostics.severity";

function publicNames(): Record<string, string[]> {
  const mappings: { lhs: string }[] = vim.api.nvim_get_keymap("n");
  const commands: string[] = vim.tbl_keys(vim.api.nvim_get_commands({}));
  return {
    command: commands.filter((name) => name.startsWith("MyBatis")).map((name) => `:${name}`),
    mapping: mappings.map(({ lhs }) => lhs).filter((keys) => keys.startsWith("<Plug>(mybatis")),
    function: Object.keys(require("mybatis")).map((name) => `mybatis.${name}()`),
    option: OPTIONS.map(({ path }) => `mybatis-option-${path.startsWith(SEVERITY) ? SEVERITY : path}`),
    "highlight group": Object.keys(HIGHLIGHTS),
    event: Object.values(EVENTS),
    "diagnostic code": Object.keys(SEVERITIES).map((code) => `mybatis-${code}`),
  };
}

function examplesIn(text: string, pattern: string): string[] {
  const examples: string[] = [];
  for (const [code] of string.gmatch(text, pattern)) examples.push(code);
  assert.is_true(examples.length > 0);
  return examples;
}

const helpExamples = () => examplesIn(read("doc/mybatis.txt"), ">lua\n(.-)\n<\n");

describe("the help file", () => {
  for (const [kind, names] of Object.entries(publicNames())) {
    it(`has a tag for every ${kind}`, () => {
      const tags = helpTags();
      assert.is_true(names.length > 0);
      assert.same(
        [],
        names.filter((name) => !tags.includes(name)),
      );
    });
  }

  it("links only to tags of its own or of Neovim's", () => {
    const tags = helpTags();
    const links = examplesIn(read("doc/mybatis.txt"), "%s|([^%s|]+)|");
    const isNeovims = (tag: string) => vim.tbl_contains(vim.fn.getcompletion(tag, "help"), tag);
    assert.same(
      [],
      links.filter((tag) => !tags.includes(tag) && !isNeovims(tag)),
    );
  });

  it("shows the true defaults", () => {
    const defaults = vim.deepcopy(config());
    loadstring(helpExamples().find((code) => code.includes("root = nil"))!)[0]!();
    assert.same([[], defaults], [configProblems(), config()]);
  });
});

describe("the page of diagnostics", () => {
  it("has a wrong and a right line for just the codes that there are", () => {
    const sections = examplesIn(
      read("docs/diagnostics.md"),
      "\n### ([%l-]+)\n\n[^\n]+\n\n```diff\n%- [^\n]+\n%+ [^\n]+\n```",
    );
    assert.same(Object.keys(SEVERITIES).sort(), sections.sort());
  });
});

describe("the Lua examples", () => {
  for (const page of ["doc/mybatis.txt", "README.md", "README.zh-CN.md"]) {
    it(`of ${page} run, and set only valid options`, () => {
      const child = startChild({ cwd: createFolder() });
      const examples = page.endsWith(".md") ? examplesIn(read(page), "```lua\n(.-)\n```") : helpExamples();
      // What installs the plugin is run by the install specs.
      for (const code of examples.filter((each) => !each.includes("vim.pack.add"))) {
        child.lua(
          "vim.notify = function() end; assert(loadstring(...))()",
          code.startsWith("{") ? `return ${code}` : code,
        );
        assert.same([], child.lua("return require('mybatis.config').configProblems()"));
      }
      child.screen();
      assert.equal("", child.lua("return vim.v.errmsg"));
    });
  }
});

describe("the annotations for the Lua language server", () => {
  it("have exactly the options", () => {
    const fields: string[] = [];
    for (const block of read("lua/mybatis/annotations.lua").split("---@class mybatis.Options").slice(1)) {
      const [owner] = string.match(block, "^[%w.]*");
      for (const [name, type] of string.gmatch(block.split("\n\n")[0], '@field %[?"?([%w_-]+)"?%]?%? (%S+)')) {
        if (!type.startsWith("mybatis.Options")) fields.push(`${owner.toLowerCase()}.${name}`.slice(1));
      }
    }
    assert.same(OPTIONS.map(({ path }) => path).sort(), fields.sort());
  });

  it("stand on the public functions", () => {
    for (const line of [
      "@param options mybatis.Options?\nfunction ____exports.setup",
      "@param options mybatis.JumpOptions?\nfunction ____exports.jump",
      "@return mybatis.Status\nfunction ____exports.status",
    ]) {
      assert.matches(`\n---${line}`, read("lua/mybatis/init.lua"), 1, true);
    }
  });
});
