import {
  clientsOf,
  cursorParams,
  openShop,
  placesOf,
  request,
  USER_MAPPER,
  waitForClient,
  waitForMarks,
} from "../../support/lsp";
import { listTargets, openFixture } from "../../support/navigation";
import { openFile } from "../../support/project";
import { PATIENCE_MS, waitUntil } from "../../support/wait";

const BY_ID = 'User find(@Param("id") long id);';
const TYPO = '<select id="find">‸select #{idd}</select>';

describe("diagnostics start", () => {
  for (const [when, command] of [
    ["the first edit", "normal! A "],
    ["the first save", "silent write"],
  ]) {
    it(`with ${when} of a mapper`, () => {
      const { buffer, project } = openShop(BY_ID, TYPO);
      waitForClient(buffer);
      assert.equal("idle", require("mybatis").status().state);
      vim.cmd(command);
      waitForMarks(buffer, ["unknown-parameter: idd"]);
      waitUntil("the snapshot", () => vim.fn.filereadable(project.path(".nvim_mybatis/index.mpack")) === 1);
    });
  }

  it("with the first edit of an interface that imports nothing of MyBatis", () => {
    const { buffer } = openFixture(`
      --- a/PenDao.java
      package a; interface PenDao { void ‸lost(); }
      --- Pen.xml
      <mapper namespace="a.PenDao"/>`);
    vim.cmd("normal! A ");
    waitForMarks(buffer, ["missing-statement: lost"]);
  });
});

describe("the server", () => {
  it("goes on under a client that has been started again", () => {
    const { buffer } = openShop(BY_ID, TYPO);
    request("textDocument/hover");
    waitForMarks(buffer, ["unknown-parameter: idd"]);
    const old = waitForClient(buffer);
    if (vim.fn.exists(":lsp") === 2) vim.cmd("lsp restart");
    else {
      const { config } = vim.lsp.get_client_by_id(old);
      vim.lsp.stop_client(old);
      waitUntil("the client to stop", () => vim.lsp.get_client_by_id(old) === undefined);
      vim.lsp.start(config);
    }
    waitUntil("a new client", () => clientsOf(buffer).some(({ id }) => id !== old));
    waitForMarks(buffer, ["unknown-parameter: idd"]);
    vim.cmd("silent edit");
    vim.cmd("silent %s/idd/di/");
    waitForMarks(buffer, ["unknown-parameter: di"]);
    assert.equal(1, clientsOf(buffer).length);
  });

  it("refuses a request after shutdown", () => {
    const { buffer } = openShop(BY_ID, TYPO);
    const id = waitForClient(buffer);
    vim.lsp.buf_request_sync(buffer, "shutdown", undefined, PATIENCE_MS);
    const reply = vim.lsp.buf_request_sync(buffer, "textDocument/hover", cursorParams(), PATIENCE_MS)[id];
    assert.equal(-32600, (reply.error ?? reply.err).code);
  });

  it("gives no symbol for a blank id, and a function for a fragment", () => {
    openShop("", '<sql id=" "/><sql id="‸cols"/>');
    const symbols = request<{ name: string; kind: number }[]>("textDocument/documentSymbol");
    assert.same(
      ["cols 12"],
      symbols.map(({ name, kind }) => `${name} ${kind}`),
    );
  });
});

describe("a statement and its method", () => {
  it("have the Java calls among their references", () => {
    const caller = `--- src/main/java/shop/Desk.java
package shop; class Desk { UserMapper users; Desk desk; Object first = users.»find(1);
  void find(long id) { users.»find(id); desk.find(id); each(users::»find); } }`;
    const fixture = openShop("User »find(long id);", '<select id="‸find"/>', caller);
    assert.same(fixture.targets, placesOf(fixture, request("textDocument/references", { context: {} })));
  });

  it("are each other's implementation, where Neovim merges the answers of servers", () => {
    const fixture = openShop("User ‸find(long id);", '<select id="»find"/>');
    waitForClient(fixture.buffer);
    if (vim.fn.has("nvim-0.11") === 0)
      assert.is_nil(clientsOf(fixture.buffer)[0].server_capabilities.implementationProvider);
    else assert.same(fixture.targets, placesOf(fixture, request("textDocument/implementation")));
  });

  it("have signs where the option asks for them", () => {
    const signLines = (buffer: number) => {
      const marks: [number, number][] = vim.api.nvim_buf_get_extmarks(
        buffer,
        vim.api.nvim_create_namespace("mybatis.signs"),
        0,
        -1,
        {},
      );
      return marks.map(([, row]) => row + 1);
    };
    require("mybatis").setup({ signs: true });
    const { buffer, project } = openShop(
      'void lost();\nvoid a();\n@Delete("") void b();',
      '<delete id="‸idle"/>\n<delete id="a"/>',
    );
    const java = openFile(project.path(USER_MAPPER));
    waitUntil("the signs", () => vim.deep_equal([[3], [6]], [signLines(buffer), signLines(java)]));
    require("mybatis").setup({});
    waitUntil("the signs to go", () => signLines(buffer).length + signLines(java).length === 0);
  });
});

describe("a jump that fails", () => {
  function reason(): string {
    let told = "";
    assert.same([], listTargets());
    require("mybatis").jump({ on_list: (list) => (told = list.reason) });
    waitUntil("the reason", () => told !== "");
    return told;
  }

  it("names the action that would cure it", () => {
    openShop("int ‸count();", "");
    assert.equal('UserMapper has no statement "count"; code action: Create <select id="count">', reason());
    openShop("void save(User u);", '<insert id="save">#{‸nmae}</insert>');
    assert.equal('User has no property "nmae"; code action: Change to "name"', reason());
  });

  it("gives a reason of one line, however long the name", () => {
    openShop("", `<sql id="a"><include refid="‸${"long\n".repeat(400)}"/></sql>`);
    assert.is_true(reason().length <= 110 && !reason().includes("\n"));
  });
});
