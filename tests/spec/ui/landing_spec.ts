import { toQuickfix } from "../../../src/mybatis/ui/landing";
import type { Child } from "../../support/child";
import { lastLine, ORIGIN, position, runAsTyped, type Spot, startAtOrigin } from "../../support/destinations";
import { createFolder } from "../../support/project";

const FILES = { "A.xml": '<mapper>\n  <select id="find">\n    select 1\n  </select>\n</mapper>\n' };
const FIND = { path: "A.xml", lnum: 2, col: 15 };

function land(child: Child, spot: Spot, how = "edit"): void {
  runAsTyped(
    child,
    `local spot, how = ...; require("mybatis.ui.landing").land(destination(spot), how, "find")`,
    spot,
    how,
  );
}

function assertTold(child: Child, pattern: string): void {
  assert.is_false(child.isBlocked());
  assert.matches(`^MyBatis: .*${pattern}`, lastLine(child));
}

describe("landing", () => {
  for (const [key, spot] of [
    ["<C-o>", FIND],
    ["<C-t>", FIND],
    ["<C-o>", { path: "Origin.java", lnum: 1, col: 7 }],
    ["<C-t>", { path: "Origin.java", lnum: 1, col: 7 }],
  ] as [string, Spot][]) {
    it(`comes back from ${spot.path} with ${key}`, () => {
      const { child } = startAtOrigin(FILES);
      land(child, spot);
      assert.equal(`${spot.path}:${spot.lnum}:${spot.col}`, position(child));
      child.input(key);
      assert.equal(ORIGIN, position(child));
    });
  }

  it("lists the buffer and opens folds", () => {
    const { child } = startAtOrigin(FILES, { args: ["--cmd", "set foldmethod=indent shiftwidth=2"] });
    land(child, { path: "A.xml", lnum: 3 });
    assert.same([true, -1], child.lua("return { vim.bo.buflisted, vim.fn.foldclosed(3) }"));
  });

  for (const [how, layout] of [
    ["split", ["col", 1]],
    ["vsplit", ["row", 1]],
    ["tab", ["leaf", 2]],
  ]) {
    it(`opens a ${how} whose tag stack leads back`, () => {
      const { child } = startAtOrigin(FILES);
      land(child, FIND, how as string);
      assert.equal("A.xml:2:15", position(child));
      assert.same(layout, child.lua("return { vim.fn.winlayout()[1], vim.fn.tabpagenr('$') }"));
      child.input("<C-t>");
      assert.equal(ORIGIN, position(child));
    });
  }

  it("clamps a position past the end", () => {
    const { child } = startAtOrigin(FILES);
    land(child, { path: "A.xml", lnum: 99, col: 99 });
    assert.equal("A.xml:5:9", position(child));
  });

  for (const path of ["a b/%#.xml", "a|quit/$HOME[1]*.xml", "映射/用户.xml", "a\nquit\n.xml", "+q `x`.xml"]) {
    it(`opens ${vim.inspect(path)}`, () => {
      const { child, project } = startAtOrigin({ [path]: FILES["A.xml"] });
      land(child, { ...FIND, path });
      assert.same(
        [project.path(path), '  <select id="find">'],
        child.lua("return { vim.api.nvim_buf_get_name(0), vim.fn.getline('.') }"),
      );
    });
  }

  it("rereads a loaded buffer whose file has changed", () => {
    const { child, project } = startAtOrigin(FILES);
    child.input(":edit A.xml<CR><C-^>");
    project.write("A.xml", "one\ntwo\nthree, which is new\n");
    land(child, { path: "A.xml", lnum: 3 });
    assert.equal("three, which is new", child.lua("return vim.fn.getline('.')"));
  });

  for (const [obstacle, keys, pattern] of [
    ["unsaved changes under 'nohidden'", ":set nohidden<CR>rx", "E37"],
    ["'winfixbuf'", ":set winfixbuf<CR>", "E1513"],
  ]) {
    it(`stays and records nothing with ${obstacle}, but can split`, () => {
      const { child } = startAtOrigin(FILES);
      child.input(keys);
      land(child, FIND);
      assertTold(child, pattern);
      assert.equal(ORIGIN, position(child));
      assert.same([0, 0], child.lua("return { vim.fn.gettagstack().length, #vim.fn.getjumplist()[1] }"));
      land(child, FIND, "split");
      assert.equal("A.xml:2:15", position(child));
    });
  }

  it("explains itself in the command-line window", () => {
    const { child } = startAtOrigin(FILES);
    child.input("q:");
    land(child, FIND);
    assertTold(child, "command%-line window");
  });

  it("does not open an empty buffer for a file that is gone", () => {
    const { child } = startAtOrigin({});
    land(child, FIND);
    assertTold(child, "A.xml no longer exists");
    assert.equal(ORIGIN, position(child));
  });

  it("opens a file read-only when a crash left its swap file", () => {
    const { child, project } = startAtOrigin(FILES);
    const settings = `set directory=${createFolder()}// swapfile updatecount=200`;
    const crash = ["-c", "normal! x", "-c", "preserve", "-c", "lua vim.uv.kill(vim.fn.getpid(), 'sigkill')"];
    vim.fn.system([vim.v.progpath, "--clean", "--headless", "--cmd", settings, project.path("A.xml"), ...crash]);
    child.input(`<Cmd>${settings}<CR>`);
    land(child, FIND);
    assertTold(child, "swap file");
    assert.same(["A.xml:2:15", true], [position(child), child.lua("return vim.bo.readonly")]);
  });

  it("makes a quickfix item that spans the name and carries the note", () => {
    const place = { filename: "/p/A.xml", lnum: 2, col: 15 };
    assert.same(
      { ...place, end_lnum: 2, end_col: 19, text: "[h2] <select>" },
      toQuickfix({ ...place, length: 4, text: "<select>", module: "", path: "A.xml", note: "h2", lines: () => [] }),
    );
  });
});

describe("'switchbuf'", () => {
  for (const [flags, layout, expected] of [
    ["useopen", "split A.xml | wincmd p", [1, 2]],
    ["useopen", "tabedit A.xml | tabfirst", [2, 1]],
    ["usetab", "tabedit A.xml | tabfirst", [2, 1]],
    ["useopen,vsplit", "", [1, 2]],
    ["newtab", "", [2, 1]],
    ["uselast", "split A.xml | wincmd p", [1, 2]],
  ] as const) {
    it(`${flags} is honoured after "${layout}"`, () => {
      const { child } = startAtOrigin(FILES);
      child.lua("vim.cmd(...)", `set switchbuf=${flags} | ${layout}`);
      land(child, FIND);
      assert.equal("A.xml:2:15", position(child));
      assert.same(expected, child.lua("return { vim.fn.tabpagenr('$'), vim.fn.winnr('$') }"));
      const isReused = flags === "usetab" || (flags === "useopen" && layout.startsWith("split"));
      const isReplaced = !isReused && layout !== "";
      assert.equal(isReplaced ? 0 : 1, child.lua("return #vim.fn.win_findbuf(vim.fn.bufnr('Origin.java'))"));
    });
  }
});
