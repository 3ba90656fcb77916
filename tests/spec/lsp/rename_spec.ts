import { startChild } from "../../support/child";
import { openShop, request, waitForClient } from "../../support/lsp";
import { captureMessages } from "../../support/navigation";
import { createProject, openFile } from "../../support/project";
import { renameTo, textOf, textsOf } from "../../support/rename";
import { waitUntil } from "../../support/wait";

const USES = '<sql id="‸cols"/>\n<select id="f"><include refid="shop.UserMapper.cols"/></select>';
const OTHER = '<mapper namespace="b"><select id="g">\n<include refid="shop.UserMapper.cols"/></select></mapper>\n';
const open = () => openShop("int f();", USES, `--- Other.xml\n${OTHER}`);

describe("a rename", () => {
  it("is prepared on the last segment of a name", () => {
    open();
    vim.fn.search("shop.UserMapper.cols");
    const range = { start: { line: 2, character: 47 }, end: { line: 2, character: 51 } };
    assert.same({ range, placeholder: "cols" }, request("textDocument/prepareRename"));
  });

  for (const [way, run] of [
    ["the language server", () => vim.lsp.buf.rename("columns")],
    ["the command", () => vim.cmd("MyBatisRename columns")],
  ] as const) {
    it(`through ${way} edits buffers alone, says so, fills quickfix, and is undone`, () => {
      const fixture = open();
      const { project, files, buffer } = fixture;
      waitForClient(buffer);
      const messages = captureMessages();
      run();
      waitUntil("the report", () => messages.length > 0);
      assert.same(["MyBatis: changed 3 places in 2 buffers; :MyBatisUndo takes it back"], messages);
      const items: { lnum: number; col: number; end_col: number; bufnr: number }[] = vim.fn.getqflist();
      const listed = items.map(({ bufnr, lnum, col, end_col }) =>
        table.concat(vim.api.nvim_buf_get_text(bufnr, lnum - 1, col - 1, lnum - 1, end_col - 1, {})),
      );
      assert.same(["columns", "columns", "columns"], listed);
      for (const [path, text] of Object.entries(files)) assert.equal(text, vim.fn.readblob(project.path(path)));
      vim.cmd("silent undo");
      openFile(project.path("Other.xml"));
      vim.cmd("silent undo");
      assert.same(files, textsOf(fixture));
    });
  }

  it("is an undo step of its own in a hidden buffer", () => {
    const { project } = open();
    renameTo("first");
    renameTo("second");
    const other = openFile(project.path("Other.xml"));
    vim.cmd("silent undo");
    assert.equal(OTHER.replace("cols", "first"), textOf(other));
  });

  it("reads a hidden buffer again whose file has changed", () => {
    const { project } = open();
    const other = vim.fn.bufadd(project.path("Other.xml"));
    vim.fn.bufload(other);
    project.write("Other.xml", `<!-- new -->\n${OTHER}`);
    assert.matches("changed 3 places", renameTo("columns"));
    assert.equal(`<!-- new -->\n${OTHER.replace("cols", "columns")}`, textOf(other));
  });

  it("changes nothing where one buffer cannot be changed", () => {
    const fixture = open();
    const other = vim.fn.bufadd(fixture.project.path("Other.xml"));
    vim.fn.bufload(other);
    vim.bo[other].modifiable = false;
    assert.matches("Other.xml is read-only", renameTo("columns"), 1, true);
    assert.same(fixture.files, textsOf(fixture));
  });

  it("takes no name that the file's encoding lacks", () => {
    const { buffer } = open();
    vim.bo[buffer].fileencoding = "latin1";
    assert.matches("cannot hold", renameTo("列"));
  });

  it("asks for the name, with the old one filled in", () => {
    const { root } = createProject({ "M.xml": '<mapper namespace="a"><sql id="cols"/></mapper>\n' });
    const child = startChild({ cwd: root, args: ["M.xml"] });
    child.input("$Fc<Plug>(mybatis-rename)");
    child.waitFor(() => child.shows("New name: cols"));
    child.input("2<CR>");
    child.waitFor(() => child.shows('id="cols2"') && child.shows("changed 1 place in 1 buffer"));
  });
});
