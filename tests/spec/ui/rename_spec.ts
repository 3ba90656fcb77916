// A rename as the user lives it: the word at the cursor, the wait, other editors, and the way back.
import { moveWhenWritten } from "../../../src/mybatis/ui/writing";
import { type Child, startChild } from "../../support/child";
import { afterTest } from "../../support/cleanup";
import { actionsAtCursor, openShop, request, USER_XML } from "../../support/lsp";
import { captureMessages, openFixture } from "../../support/navigation";
import { createFolder, createProject, openFile } from "../../support/project";
import { renameTo, textsOf, toldBy } from "../../support/rename";
import { attachRenamer, attachStandIn } from "../../support/stand-in";
import { waitUntil } from "../../support/wait";

const undo = () => toldBy(() => vim.cmd("MyBatisUndo"));
const OTHER = '<mapper namespace="b"><select id="g">\n<include refid="shop.UserMapper.cols"/></select></mapper>\n';
const openShared = () => openShop("", '<sql id="‸cols"/>', `--- Other.xml\n${OTHER}`);

const JAVA = `
  --- a/M.java
  package a; interface M { Row find(@Param("list") List<Long> parcelIds); }
  --- a/Row.java
  package a; class Row { Cell cell; int unused; Cell getCell() { return null; } }
  --- a/Service.java
  package a; class Service { int count; void run(int times) { int local = 1; } } interface Port { void send(int size); }
  --- M.xml
  <mapper namespace="a.M"><resultMap id="r" type="a.Row"><id property="cell" column="c"/></resultMap><select id="find">#{list}</select></mapper>
  --- notes.lua
  local word`;

describe("a name that means nothing to MyBatis goes to the language server", () => {
  for (const word of [
    "parcelIds",
    "Row find",
    "Cell cell",
    "unused",
    "Service {",
    "count",
    "run",
    "times",
    "local =",
    "size",
    "word",
  ])
    it(`from ${word}`, () => {
      const fixture = openFixture(JAVA.replace(word, `‸${word}`));
      const asked = attachStandIn(fixture.buffer, (reply) => reply(undefined, undefined));
      captureMessages();
      vim.cmd("MyBatisRename fresh");
      waitUntil("the request", () => asked.includes("textDocument/rename"));
      assert.same(fixture.files, textsOf(fixture));
    });

  it("but the use of a name that does is renamed on both sides", () => {
    const fixture = openFixture(JAVA.replace("int local = 1;", "make().‸getCell();"));
    const uri = vim.uri_from_fname(fixture.project.path("a/Row.java"));
    const start = { line: 0, character: fixture.files["a/Row.java"].indexOf("getCell") };
    attachStandIn(fixture.buffer, (reply) => reply(undefined, [{ uri, range: { start, end: start } }]));
    const { input } = vim.ui;
    afterTest(() => (vim.ui.input = input));
    let offered: string | undefined;
    vim.ui.input = (options) => void (offered = options.default);
    vim.cmd("MyBatisRename");
    waitUntil("the prompt", () => offered !== undefined);
    assert.equal("cell", offered);
  });
});

describe("the rename of a property", () => {
  it("takes an accessor's new name for the property's, and says once what it cannot see", () => {
    const fixture = openFixture(JAVA.replace("getCell", "‸getCell"));
    attachRenamer(fixture);
    assert.matches("templates and JSON are not seen", renameTo("getSlot"));
    assert.matches('property="slot"', textsOf(fixture)["M.xml"]);
    undo();
    assert.equal("MyBatis: changed 3 places in 2 buffers; :MyBatisUndo takes it back", renameTo("slot"));
  });
});

describe("while jdtls is busy", () => {
  function waiting(): Child {
    const { root } = createProject({
      "M.java": "package a; interface M { void x(); }\n",
      "M.xml": '<mapper namespace="a.M"><delete id="x"/></mapper>\n',
    });
    const child = startChild({ cwd: root, args: ["M.java"] });
    child.lua(`
      _G.replies = {}
      local defer = vim.defer_fn
      function vim.defer_fn(run, delay) if delay >= 10000 then _G.expire = run else return defer(run, delay) end end
      local function request(method, _, reply)
        if method == "initialize" then reply(nil, { capabilities = {} }) else table.insert(replies, reply) end
        return true, #replies
      end
      local no = function() return false end
      vim.lsp.start({ name = "jdtls", cmd = function() return { request = request, notify = no, is_closing = no, terminate = no } end })`);
    child.input("fx:MyBatisRename y<CR>");
    child.waitFor(() => child.shows("waiting for jdtls") && child.shows("<Esc> cancels"));
    return child;
  }

  for (const [keys, message] of [
    ["<Esc>", "the rename was cancelled"],
    ["<C-c>", "the rename was cancelled"],
    [":wall<CR>", "nothing was renamed, since you wrote"],
    [":lua expire()<CR>", "jdtls gave no answer in 30 s"],
  ])
    it(`the wait shows, ${keys} ends it, and a late answer edits nothing`, () => {
      const child = waiting();
      child.input(keys);
      child.waitFor(() => child.shows(message));
      child.lua(`
        local range = { start = { line = 0, character = 30 }, ["end"] = { line = 0, character = 31 } }
        replies[1](nil, { changes = { [vim.uri_from_bufnr(0)] = { { range = range, newText = "y" } } } })`);
      child.input(":MyBatisSql<CR>");
      child.waitFor(() => child.shows("M.x"));
      assert.same(
        [],
        child.lua("return vim.tbl_filter(function(each) return vim.bo[each].modified end, vim.api.nvim_list_bufs())"),
      );
    });
});

describe("a file with a swap file", () => {
  function editElsewhere(file: string): Child {
    const { directory } = vim.o;
    afterTest(() => (vim.o.directory = directory));
    vim.o.directory = `${createFolder()}//`;
    const child = startChild();
    child.lua("vim.o.directory = ...; vim.o.updatecount = 1", vim.o.directory);
    child.lua("vim.cmd.edit(...); vim.cmd('normal! ix'); vim.cmd('silent preserve')", file);
    return child;
  }

  it("from another Neovim stops a rename", () => {
    const fixture = openShared();
    editElsewhere(fixture.project.path("Other.xml"));
    assert.matches("Other.xml has a swap file from another Neovim", renameTo("fresh"), 1, true);
    assert.same(fixture.files, textsOf(fixture));
  });

  it("from a crash stops the creation of a statement", () => {
    const fixture = openShop("int ‸count();", "");
    const child = editElsewhere(fixture.project.path(USER_XML));
    vim.uv.kill(child.lua("return vim.fn.getpid()"), "sigkill");
    waitUntil("the crash", () => child.hasExited());
    const action = actionsAtCursor().find(({ title }) => title.startsWith("Create"))!;
    assert.is_nil(action.edit);
    const told = toldBy(() => request("workspace/executeCommand", action.command));
    assert.matches("UserMapper.xml has a swap file from a crash; recover or delete /.*%.swp", told);
    assert.same(fixture.files, textsOf(fixture));
  });
});

describe(":MyBatisUndo", () => {
  it("takes edits back in all their buffers, the last first, and leaves none modified", () => {
    const fixture = openShared();
    renameTo("first");
    renameTo("second");
    assert.equal('MyBatis: took back "rename first to second" in 2 buffers', undo());
    undo();
    assert.same(fixture.files, textsOf(fixture));
    assert.same([], vim.fn.getbufinfo({ bufmodified: 1, buflisted: 1 }));
  });

  it("works after the buffers were written and closed, and writes nothing", () => {
    const fixture = openShared();
    const other = fixture.project.path("Other.xml");
    renameTo("fresh");
    vim.cmd(`silent wall | bwipeout ${vim.fn.bufadd(other)}`);
    undo();
    assert.same(fixture.files, textsOf(fixture));
    assert.equal(OTHER.replace("cols", "fresh"), vim.fn.readblob(other));
  });

  it("finishes what u began", () => {
    const fixture = openShared();
    renameTo("fresh");
    vim.cmd("silent undo");
    undo();
    assert.same(fixture.files, textsOf(fixture));
  });

  it("changes nothing where one buffer has changed since", () => {
    const fixture = openShared();
    renameTo("fresh");
    vim.api.nvim_buf_set_lines(vim.fn.bufadd(fixture.project.path("Other.xml")), 0, 0, false, ["<!-- a -->"]);
    const before = textsOf(fixture);
    assert.equal("MyBatis: nothing was undone: Other.xml has changed since", undo());
    assert.same(before, textsOf(fixture));
  });

  it("takes a code action back, in a file with CRLF too", () => {
    const fixture = openShop("int ‸count();", "");
    const text = fixture.files[USER_XML].replaceAll("\n", "\r\n");
    fixture.project.write(USER_XML, text);
    const action = actionsAtCursor().find(({ title }) => title.startsWith("Create"))!;
    vim.lsp.util.apply_workspace_edit(action.edit, "utf-16");
    request("workspace/executeCommand", action.command);
    vim.cmd("silent wall");
    assert.matches('id="count"', vim.fn.readblob(fixture.project.path(USER_XML)));
    undo();
    vim.cmd("silent wall");
    assert.equal(text, vim.fn.readblob(fixture.project.path(USER_XML)));
  });
});

describe("on a disk that ignores letter case", () => {
  it("a class's file takes a name that differs only in that", () => {
    const project = createProject({ "UserDAO.java": "class UserDao {}\n" });
    for (const name of ["fs_lstat", "fs_realpath"]) {
      const real: (path: string) => LuaMultiReturn<unknown[]> = vim.uv[name];
      afterTest(() => (vim.uv[name] = real));
      vim.uv[name] = (path: string) =>
        real(
          path.toLowerCase().endsWith("/userdao.java")
            ? project.path((vim.fn.readdir(project.root) as string[]).pop()!)
            : path,
        );
    }
    vim.o.fileignorecase = true;
    afterTest(() => (vim.o.fileignorecase = false));
    const buffer = openFile(project.path("UserDAO.java"));
    moveWhenWritten(buffer, "UserDAO", "UserDao");
    vim.cmd("silent write");
    assert.same([".git", "UserDao.java"], vim.fn.readdir(project.root));
    assert.equal(project.path("UserDao.java"), vim.api.nvim_buf_get_name(buffer));
  });
});
