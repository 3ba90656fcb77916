import { endProgress, showProgress } from "../../../src/mybatis/ui/progress";
import { type Child, startChild } from "../../support/child";
import { lastLine, runAsTyped } from "../../support/destinations";
import { captureMessages } from "../../support/navigation";

/** Calls as background work does: from the event loop. */
function later(child: Child, module: string, name: string, ...args: unknown[]): void {
  const code = `local module, name, args = ...
    vim.schedule(function() require("mybatis.ui." .. module)[name](unpack(args)) end)`;
  child.lua(code, module, name, args);
}

function show(child: Child, done: number, total: number, label = "Indexing"): void {
  later(child, "progress", "showProgress", label, done, total);
}

function history(child: Child): string {
  return child.lua(`return vim.trim(vim.fn.execute("messages"))`);
}

describe("the progress bar", () => {
  it("shows real counts, and keeps out of the message history", () => {
    const child = startChild();
    show(child, 7, 0);
    child.waitFor(() => lastLine(child) === "MyBatis: Indexing 7");
    show(child, 50, 200);
    child.waitFor(() => child.shows("50/200"));
    assert.equal("MyBatis: Indexing [======                  ] 50/200", lastLine(child));
    later(child, "progress", "endProgress", "indexed 200 files");
    child.waitFor(() => lastLine(child) === "MyBatis: indexed 200 files");
    assert.equal("MyBatis: indexed 200 files", history(child));
  });

  it("is cleared when it ends without a message", () => {
    const child = startChild();
    show(child, 1, 2);
    child.waitFor(() => child.shows("1/2"));
    later(child, "progress", "endProgress");
    child.waitFor(() => lastLine(child) === "");
  });

  it("draws a burst once, and then its last figures", () => {
    const child = startChild();
    const draws = child.lua(`local echo, draws = vim.api.nvim_echo, 0
      vim.api.nvim_echo = function(...) draws = draws + 1; echo(...) end
      for done = 1, 5000 do require("mybatis.ui.progress").showProgress("Indexing", done, 5000) end
      return draws`);
    assert.equal(1, draws);
    child.waitFor(() => child.shows("5000/5000"));
  });

  for (const options of ["cmdheight=1", "cmdheight=0", "cmdheight=2", "laststatus=0"]) {
    for (const columns of [80, 40, 20, 12]) {
      it(`never prompts at ${columns} columns with ${options}`, () => {
        const child = startChild({ columns, args: ["--cmd", `set ${options}`] });
        const hasRoom = child.lua("return vim.v.echospace >= 3");
        for (const done of [1, 2]) {
          show(child, done, 9, "正在索引 a project with a long name\n".repeat(5));
          child.waitFor(() => child.isBlocked() || !hasRoom || child.shows(`${done}/9`));
          assert.is_false(child.isBlocked());
        }
        later(child, "progress", "endProgress", "完成 and a long way of saying so\n".repeat(9));
        child.waitFor(() => child.isBlocked() || !child.shows("2/9"));
        assert.is_false(child.isBlocked());
      });
    }
  }

  for (const call of ["progress'.showProgress('Indexing', 1, 2)", "message'.tell('1/2')"]) {
    it(`does not prompt after a typed ${call} with cmdheight=0`, () => {
      const child = startChild({ args: ["--cmd", "set cmdheight=0"] });
      child.input(`:lua require'mybatis.ui.${call}<CR>`);
      child.waitFor(() => child.isBlocked() || lastLine(child).startsWith("MyBatis: "));
      assert.is_false(child.isBlocked());
    });
  }

  for (const [what, keys, typed] of [
    ["a command", ":echo 'abc", ":echo 'abc"],
    ["an answer", ":call input('Name? ')<CR>abc", "Name? abc"],
  ]) {
    it(`waits while the user types ${what}`, () => {
      const child = startChild();
      child.input(keys);
      const before = child.screen();
      assert.equal(typed, lastLine(child));
      show(child, 1, 2);
      later(child, "progress", "endProgress", "done");
      assert.same(before, child.screen());
      child.input("<Esc>");
      child.waitFor(() => lastLine(child) === "MyBatis: done");
    });
  }

  it("is silent without a screen", () => {
    const messages = captureMessages();
    const echo = vim.api.nvim_echo;
    vim.api.nvim_echo = () => void messages.push("echo");
    showProgress("Indexing", 1, 2);
    endProgress("done");
    vim.api.nvim_echo = echo;
    assert.same([], messages);
  });
});

describe("a message", () => {
  const TELL = `for _, text in ipairs({ ... }) do require("mybatis.ui.message").tell(text, vim.log.levels.WARN) end`;

  it("is one line without control characters", () => {
    const child = startChild();
    runAsTyped(child, TELL, "one\r\ntwo\tthree\x1b");
    assert.equal("MyBatis: one two three", lastLine(child));
  });

  for (const level of ["WARN", "ERROR"])
    it(`of level ${level} that is too long shows whole until the next key, and is whole in the history`, () => {
      const [child, text] = [startChild(), `cannot read ${"很长的路径/".repeat(30)}: no "such" | file`];
      runAsTyped(child, TELL.replace("WARN", level), text);
      const dense = (lines: string[]) => lines.join("").replaceAll(" ", "");
      child.waitFor(() => dense(child.screen()).endsWith(dense([`MyBatis: ${text}`])));
      assert.is_false(child.isBlocked());
      assert.equal(`\nMyBatis: ${text}`, child.lua("return vim.fn.execute('messages')"));
      child.input("0");
      child.waitFor(() => !child.shows("很长"));
    });

  it("does not prompt after another", () => {
    const child = startChild();
    runAsTyped(child, TELL, "first", "second");
    assert.is_false(child.isBlocked());
    assert.equal("MyBatis: second", lastLine(child));
  });
});

describe("where a plugin draws the messages", () => {
  it("progress is no message, and leaves nothing behind", () => {
    const child = startChild();
    child.lua("package.loaded.noice = {}; _G.echoes = 0; vim.api.nvim_echo = function() echoes = echoes + 1 end");
    show(child, 1, 2);
    child.waitFor(() => child.shows("1/2"));
    later(child, "progress", "endProgress");
    child.waitFor(() => !child.shows("1/2"));
    assert.same([0, 1, 1], child.lua("return { echoes, #vim.api.nvim_list_wins(), #vim.api.nvim_list_bufs() }"));
  });
});
