import { fitApart } from "../../../src/mybatis/ui/selector/names";
import { type Child, type ChildOptions, startChild } from "../../support/child";
import { ORIGIN, position, runAsTyped, type Spot, startAtOrigin } from "../../support/destinations";
import { createProject } from "../../support/project";

function mapper(table: string): string {
  return `<mapper>\n  <select id="find">\n    select * from ${table}\n  </select>\n</mapper>\n`;
}

const FILES = { "core/A.xml": mapper("apples"), "core/B.xml": mapper("beans"), "web/A.xml": mapper("用户表") };
const SPOTS: Spot[] = [
  { path: "core/A.xml", module: "core", lnum: 2, col: 15, length: 4, note: "h2" },
  { path: "core/B.xml", module: "core", lnum: 2, col: 15, length: 4, note: "mysql" },
  { path: "web/A.xml", module: "web", lnum: 2, col: 15, length: 4 },
];

function choose(child: Child, spots = SPOTS, kind = "float"): void {
  const code = `local spots, kind = ...
    local selector = require("mybatis.ui.selector")
    selector.choose("Uses of find", selector.prepare(vim.tbl_map(destination, spots), kind), kind, "find")`;
  runAsTyped(child, code, spots, kind);
}

function open(options?: ChildOptions, files: Record<string, string> = FILES, spots = SPOTS): Child {
  const { child } = startAtOrigin(files, options);
  choose(child, spots);
  return child;
}

/** All that the selector could leave behind. */
function inventory(child: Child): unknown {
  return child.lua(`return {
    windows = #vim.api.nvim_list_wins(),
    buffers = #vim.api.nvim_list_bufs(),
    autocmds = #vim.api.nvim_get_autocmds({ group = "mybatis", event = { "CursorMoved", "VimResized", "WinEnter" } }),
    jumps = #vim.fn.getjumplist()[1],
    error = vim.v.errmsg,
  }`);
}

function assertGone(child: Child): void {
  child.waitFor(() => !child.shows("Uses of find"));
  assert.same({ windows: 1, buffers: 1, autocmds: 0, jumps: 0, error: "" }, inventory(child));
}

/** The part of each row that is in sight. */
function visibleRows(child: Child): string[] {
  return child.lua(`return vim.tbl_map(function(line)
    return vim.fn.matchstr(line, [[^.*\\%<]] .. (vim.fn.winwidth(0) + 2) .. "v")
  end, vim.fn.getline(1, "$"))`);
}

function inPreview<T>(child: Child, body: string): T {
  return child.lua(`for _, window in ipairs(vim.api.nvim_list_wins()) do
    if not vim.api.nvim_win_get_config(window).focusable then
      return vim.api.nvim_win_call(window, function() ${body} end)
    end
  end`);
}

describe("the floating selector", () => {
  it("shows rows, a preview and every key at 80x24", () => {
    const child = open();
    const screen = child.screen().join("\n");
    assert.matches("core +A.xml:2 +%[h2%][^\n]* 1 <mapper>", screen);
    assert.matches("core +B.xml:2 +%[mysql%].*web +A.xml:2", screen);
    for (const text of ["Uses of find 1/3", "core/A.xml", "from apples", "Enter open", "q close", "^T tab"]) {
      assert.matches(text, screen, 1, true);
    }
  });

  for (const [down, up] of [
    ["j", "k"],
    ["<Down>", "<Up>"],
    ["<C-n>", "<C-p>"],
  ]) {
    it(`previews as ${down} and ${up} move, stopping at the ends`, () => {
      const child = open();
      child.input(up + down);
      assert.is_true(child.shows("from beans"));
      child.input(down + down);
      assert.is_true(child.shows("from 用户表"));
      child.input(`2${up}`);
      assert.is_true(child.shows("from apples"));
    });
  }

  for (const [key, layout] of [
    ["<CR>", ["leaf", 1]],
    ["<C-s>", ["col", 1]],
    ["<C-v>", ["row", 1]],
    ["<C-t>", ["leaf", 2]],
  ]) {
    it(`opens the chosen row with ${key}`, () => {
      const child = open();
      child.input(`j${key}`);
      assert.equal("core/B.xml:2:15", position(child));
      assert.same(layout, child.lua("return { vim.fn.winlayout()[1], vim.fn.tabpagenr('$') }"));
      child.input("<C-t>");
      assert.equal(ORIGIN, position(child));
    });
  }

  it("opens in the window that it was called from", () => {
    const { child } = startAtOrigin(FILES);
    child.input("<C-w>v<C-w>v<C-w>l");
    choose(child);
    child.input("<CR>");
    assert.same([2, "core/A.xml:2:15"], [child.lua("return vim.fn.winnr()"), position(child)]);
  });

  it("fills quickfix with <C-q>", () => {
    const child = open();
    child.input("<C-q>");
    assert.same(["Uses of find", 3], child.lua("return { vim.w.quickfix_title, #vim.fn.getqflist() }"));
    child.input("G<CR>");
    assert.equal("web/A.xml:2:15", position(child));
  });

  for (const keys of ["q", "<Esc>", "<C-w>w", ":quit<CR>", ":bwipeout<CR>", "<C-w>s", ":<C-f>:quit<CR><Esc>q<Esc>"]) {
    it(`leaves nothing behind after ${keys}`, () => {
      const child = open();
      child.input(`jj${keys}`);
      assertGone(child);
      assert.equal(ORIGIN, position(child));
    });
  }

  it("replaces one that is open", () => {
    const child = open();
    choose(child);
    assert.equal(3, child.lua("return #vim.api.nvim_list_wins()"));
    child.input("q");
    assertGone(child);
  });

  it("highlights the preview and its name without a filetype", () => {
    const { child } = startAtOrigin({ ...FILES, "C.java": "public class C {}\n" });
    child.input(":autocmd FileType * let g:fired = 1<CR>");
    choose(child, [...SPOTS, { path: "C.java", lnum: 1, col: 14 }]);
    const syntax = "return vim.fn.synIDattr(vim.fn.synID(1, 2, 1), 'name')";
    assert.equal("xmlTagName", inPreview(child, syntax));
    const mark = `local m = vim.api.nvim_buf_get_extmarks(0, -1, 0, -1, { details = true })[1]
      return { m[4].hl_group, vim.fn.getline(m[2] + 1):sub(m[3] + 1, m[4].end_col) }`;
    assert.same(["MyBatisTarget", "find"], inPreview(child, mark));
    child.input("G");
    assert.matches("^java", inPreview(child, syntax));
    assert.is_nil(child.lua("return vim.g.fired"));
  });

  it("keeps its row through resizes, down to a tiny screen", () => {
    const child = open({ columns: 140, lines: 40 });
    child.input("j");
    for (const [columns, lines, previews] of [
      [60, 20, true],
      [40, 8, false],
      [20, 4, false],
      [80, 24, true],
    ] as [number, number, boolean][]) {
      child.resize(columns, lines);
      child.waitFor(() => child.shows("B.xml:2") && child.shows("from beans") === previews);
    }
    assert.equal("", child.lua("return vim.v.errmsg"));
    child.input("<CR>");
    assert.equal("core/B.xml:2:15", position(child));
  });

  for (const [columns, lines] of [
    [80, 24],
    [30, 8],
  ]) {
    it(`tells apart long paths that differ only in the middle, at ${columns}x${lines}`, () => {
      const paths = [
        ...["mysql", "oracle", "达梦"].map((db) => `src/main/resources/db/${db}/mapping/entity/HistoricTaskMapper.xml`),
        ...["Task", "Case"].map((kind) => `src/main/resources/HistoricProcess${kind}InstanceDetailEntityMapper.xml`),
      ];
      const files = Object.fromEntries(paths.map((path) => [path, mapper("t")]));
      const spots = paths.map((path) => ({ path, lnum: 2, module: "engine" }));
      const rows = visibleRows(open({ columns, lines }, files, spots));
      ["mysql", "oracle", "达梦", "Task", "Case"].forEach((part, index) => assert.matches(`${part}.*:2`, rows[index]));
    });
  }

  it("keeps a deeply indented name in sight, in its row and in the preview", () => {
    const line = '\t\t\t\t<result column="a_long_column_name"        property="nickname"/>';
    const child = open(
      {},
      { "A.xml": `${line}\n${line}\n` },
      [1, 2].map((lnum) => ({ path: "A.xml", lnum, col: 58, length: 8 })),
    );
    assert.matches('A.xml:1 +….*property="nickname', visibleRows(child)[0]);
    assert.equal(
      '        <result column="a_long_column_name" property="nickname"/>',
      inPreview(child, "return vim.fn.getline(1)"),
    );
  });

  it("tells apart two names on one line", () => {
    const spots = [5, 12].map((col) => ({ path: "core/A.xml", lnum: 3, col }));
    const rows = visibleRows(open({}, FILES, spots));
    assert.matches("A.xml:3:5 ", rows[0]);
    assert.matches("A.xml:3:12 ", rows[1]);
  });

  it("scrolls through thousands of rows of a large file, with true line numbers", () => {
    const lines: string[] = [];
    const spots: Spot[] = [];
    for (let lnum = 1; lnum <= 20_000; lnum++) {
      lines.push(`<a n="${lnum}"/>`);
      if (lnum % 4 === 0) spots.push({ path: "Big.xml", lnum });
    }
    const child = open({}, { "Big.xml": lines.join("\n") }, spots);
    child.input("G");
    assert.is_true(child.shows("5000/5000"));
    assert.is_true(child.shows('19999 <a n="19999"/>'));
    child.input("k<CR>");
    assert.equal("Big.xml:19996:1", position(child));
  });

  it("scrolls the preview to a name far along its line", () => {
    const before = "列名, ".repeat(600);
    const spot = { path: "A.xml", lnum: 1, col: before.length + 3, length: 6 };
    const child = open({}, { "A.xml": `${before}#{needle}\n` }, [spot, spot]);
    assert.matches("needle}", child.screen().join("\n"), 1, true);
  });

  it("keeps its colours over a change of scheme, and yields to the user's", () => {
    const child = open({ args: ["--cmd", "highlight link MyBatisFile Todo"] });
    const link = (name: string) => child.lua("return vim.api.nvim_get_hl(0, { name = ... }).link", name);
    assert.equal("Todo", link("MyBatisFile"));
    child.input(":colorscheme morning<CR>");
    assert.equal("Search", link("MyBatisTarget"));
  });
});

describe("the other selectors", () => {
  it("select hands labels to vim.ui.select and lands on the choice", () => {
    const { child } = startAtOrigin(FILES);
    choose(child, SPOTS, "select");
    assert.matches("2: +core +B.xml:2 +%[mysql%]", child.screen().join("\n"));
    child.input("2<CR>");
    assert.equal("core/B.xml:2:15", position(child));
  });

  it("select stays when cancelled", () => {
    const { child } = startAtOrigin(FILES);
    choose(child, SPOTS, "select");
    child.input("<Esc>");
    assert.equal(ORIGIN, position(child));
  });

  it("quickfix opens the list at once", () => {
    const { child } = startAtOrigin(FILES);
    choose(child, SPOTS, "quickfix");
    assert.same(["quickfix", 3], child.lua("return { vim.bo.buftype, #vim.fn.getqflist() }"));
  });
});

describe("shortened names", () => {
  it("fit and stay different at any usable width", () => {
    const names = ["1-x-1", "1-x-2", "2-x-1", "甲-x-1", "乙-x-1"].map(
      (middle) => `a-long-common-start-${middle.replace("x", "and-a-long-common-middle")}-and-a-long-common-end`,
    );
    for (let width = 14; width < 80; width++) {
      const fitted = fitApart(names, width);
      const short = names.map((name) => fitted.get(name)!);
      assert.equal(names.length, new Set(short).size, short.join("\n"));
      for (const name of short) assert.is_true(vim.fn.strdisplaywidth(name) <= width, name);
    }
  });
});

describe("the rows of a field's uses", () => {
  const STATEMENTS = ["updateByPrimaryKeySelective", "updateByPrimaryKey", "insertSelective"];

  function listed(selector: string): Child {
    const statements = STATEMENTS.map(
      (id) => `<update id="${id}" parameterType="a.Order">\nset a = '\0', status = #{status}</update>`,
    );
    const { root } = createProject({
      "a/Order.java": "package a; class Order {\nint status; }",
      "OmsOrderMapper.xml": `<mapper namespace="m">\n${statements.join("\n")}\n</mapper>`,
    });
    const child = startChild({ cwd: root, args: ["+2", "a/Order.java"] });
    child.lua("require('mybatis').setup({ selector = ... })", selector);
    child.lua(
      "vim.ui.select = function(items, options) vim.fn.setline(1, vim.tbl_map(options.format_item, items)) end",
    );
    child.input("w:MyBatisJump<CR>");
    child.waitFor(() => child.shows("insertSelective"));
    return child;
  }

  for (const selector of ["float", "select", "quickfix"]) {
    it(`name their statement at 80x24 in the selector "${selector}", and bear a NUL`, () => {
      const child = listed(selector);
      for (const id of STATEMENTS)
        assert.is_true(
          child.screen().some((line) => line.includes("OmsOrderMapper.xml") && line.includes(id)),
          id,
        );
      assert.equal("", child.lua("return vim.v.errmsg"));
    });
  }

  it("are filtered by /, and the filter holds for Enter and quickfix", () => {
    const child = listed("float");
    child.input("/nothing");
    child.waitFor(() => child.shows("Nothing matches"));
    child.input("<CR><CR>/<CR>");
    child.waitFor(() => child.shows("1/3"));
    child.input("/selective key<CR>");
    child.waitFor(() => child.shows("1/1"));
    child.input("/x<Esc>");
    child.waitFor(() => child.shows("1/1"));
    child.input("<C-q>");
    assert.same([3], child.lua("return vim.tbl_map(function(item) return item.lnum end, vim.fn.getqflist())"));
  });
});
