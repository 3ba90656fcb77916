import { startChild } from "../../support/child";
import {
  clientsOf,
  cursorParams,
  marked,
  openShop,
  request,
  USER_MAPPER,
  USER_XML,
  waitForClient,
  waitForMarks,
} from "../../support/lsp";
import { createProject, openFile } from "../../support/project";
import { PATIENCE_MS } from "../../support/wait";

const BY_ID = 'User find(@Param("id") long id);';
const TYPO = '<select id="find">‸select #{idd}</select>';

/** Lets every debounced check of the server run. */
function settle(): void {
  vim.wait(400);
}

describe("the language server", () => {
  for (const [name, text, isAttached] of [
    ["a mapper", '<?xml version="1.0"?>\n<!-- x -->\n<mapper namespace="a"/>', true],
    ["a config", "<configuration><mappers/></configuration>", true],
    ["Logback's configuration", '<configuration><root level="info"/></configuration>', false],
    ["a pom", "<project><mapper namespace='a'/></project>", false],
    ["Ant's mapper", '<mapper type="glob"/>', false],
  ] as const) {
    it(`${isAttached ? "attaches" : "does not attach"} to ${name}`, () => {
      const buffer = openFile(createProject({ "a.xml": text }).path("a.xml"));
      settle();
      assert.equal(isAttached ? 1 : 0, clientsOf(buffer).length);
    });
  }

  for (const filetype of ["mybatis", "xml.mybatis", "mybatis.xml"])
    it(`attaches under the filetype ${filetype}`, () => {
      const { root } = createProject({ "a.xml": '<mapper namespace="a"/>' });
      const child = startChild({ cwd: root });
      child.lua("vim.filetype.add({ extension = { xml = ... } }); vim.cmd.edit('a.xml')", filetype);
      assert.equal(filetype, child.lua("return vim.bo.filetype"));
      child.waitFor(() => child.lua("return #vim.lsp.get_clients({ bufnr = 0, name = 'mybatis' }) == 1"));
    });

  it("attaches once a new file has become a mapper", () => {
    const buffer = openFile(createProject().path("New.xml"));
    assert.same([], clientsOf(buffer));
    vim.api.nvim_buf_set_lines(buffer, 0, -1, false, ['<mapper namespace="a">', "</mapper>"]);
    assert.is_true(waitForClient(buffer) > 0);
  });

  it("starts no first index on opening, for an outline or for a light bulb, but at the first real request", () => {
    const { project, buffer } = openShop(BY_ID, TYPO);
    request("textDocument/documentSymbol");
    const range = { start: { line: 1, character: 0 }, end: { line: 1, character: 0 } };
    assert.same([], request("textDocument/codeAction", { range, context: { diagnostics: [], triggerKind: 2 } }));
    settle();
    assert.equal("idle", require("mybatis").status().state);
    assert.equal(0, vim.fn.isdirectory(project.path(".nvim_mybatis")));
    assert.same([], marked(buffer));

    request("textDocument/hover");
    waitForMarks(buffer, ["unknown-parameter: idd"]);
  });

  it("shows diagnostics on opening where a snapshot exists, and writes nothing", () => {
    const { project } = openShop(BY_ID, TYPO);
    request("textDocument/hover");
    const snapshot = () => vim.fn.readblob(project.path(".nvim_mybatis/index.mpack"));
    settle();
    const before = snapshot();
    project.write("src/main/java/shop/Late.java", "package shop; class Late {}");
    const child = startChild({ args: [project.path(USER_XML)] });
    child.waitFor(() => child.lua<number>("return #vim.diagnostic.get(0)") === 1);
    child.input(":qa<CR>");
    child.waitFor(() => child.hasExited());
    assert.equal(before, snapshot());
  });

  it("is turned off and on again by lsp.enabled", () => {
    const { buffer } = openShop(BY_ID, TYPO);
    request("textDocument/hover");
    waitForMarks(buffer, ["unknown-parameter: idd"]);
    require("mybatis").setup({ lsp: { enabled: false } });
    waitForMarks(buffer, []);
    settle();
    assert.same([], clientsOf(buffer));
    require("mybatis").setup({});
    waitForMarks(buffer, ["unknown-parameter: idd"]);
  });

  it("goes on after the buffer is read again", () => {
    const { buffer } = openShop(BY_ID, TYPO);
    request("textDocument/hover");
    vim.cmd("edit!");
    waitForMarks(buffer, ["unknown-parameter: idd"]);
    vim.api.nvim_buf_set_lines(buffer, 1, 2, false, ['<select id="find">select #{di}</select>']);
    waitForMarks(buffer, ["unknown-parameter: di"]);
    assert.equal(1, clientsOf(buffer).length);
  });

  it("offers nothing that jdtls does in a mapper interface, and leaves other Java alone", () => {
    const { project } = openShop(BY_ID, TYPO);
    request("textDocument/hover");
    const mapper = openFile(project.path(USER_MAPPER));
    waitForClient(mapper);
    const offered = Object.keys(clientsOf(mapper)[0].server_capabilities).filter((key) => key.endsWith("Provider"));
    const merged = vim.fn.has("nvim-0.11") === 1 ? ["implementationProvider"] : [];
    assert.same(["codeActionProvider", "completionProvider", "executeCommandProvider", ...merged], offered.sort());

    project.write("src/main/java/shop/Service.java", "package shop;\npublic interface Service { void run(); }\n");
    const others = ["Address", "Service"].map((name) => openFile(project.path(`src/main/java/shop/${name}.java`)));
    settle();
    assert.same(
      [[], []],
      others.map((buffer) => clientsOf(buffer)),
    );
  });

  it("attaches to a class that a mapper names", () => {
    const { project } = openShop(BY_ID, TYPO);
    request("textDocument/hover");
    const id = waitForClient(openFile(project.path("src/main/java/shop/User.java")));
    assert.is_nil(vim.lsp.get_client_by_id(id).server_capabilities.hoverProvider);
  });

  it("answers a method that it does not know", () => {
    const { buffer } = openShop(BY_ID, TYPO);
    const id = waitForClient(buffer);
    const reply = vim.lsp.buf_request_sync(buffer, "mybatis/nonsense", {}, PATIENCE_MS)[id];
    assert.equal(-32601, (reply.error ?? reply.err).code);
  });

  it("drops a request that is cancelled, and goes on with the index", () => {
    const { buffer } = openShop(BY_ID, TYPO);
    const client = vim.lsp.get_client_by_id(waitForClient(buffer));
    let replies = 0;
    const cancel = vim.lsp.buf_request_all(buffer, "textDocument/hover", cursorParams(), () => replies++);
    cancel();
    waitForMarks(buffer, ["unknown-parameter: idd"]);
    assert.same([0, 0], [replies, vim.tbl_count(client.requests)]);
  });

  it("serves CTRL-], K and omni-completion with no warning", () => {
    const { project } = openShop(
      "User find(User user);",
      "<select id=\"find\">\n‸select '张😀', #{address.city}\n</select>",
    );
    const child = startChild({ args: [project.path(USER_XML)] });
    child.waitFor(() => child.lua<string>("return vim.bo.tagfunc") !== "");
    child.input(":call search('city')<CR>K");
    child.waitFor(() => child.shows("String city"));
    child.input("<C-]>");
    child.waitFor(
      () => child.lua<string>("return vim.fn.expand('%:t') .. ' ' .. vim.fn.expand('<cword>')") === "Address.java city",
    );
    child.input("<C-t>A #{address.st<C-x><C-o>");
    child.waitFor(() => child.shows("#{address.street"));
    child.input("<Esc>");
    assert.same(
      undefined,
      string.match(string.lower(child.lua<string>("return vim.fn.execute('messages')")), "deprecat")[0],
    );
    assert.equal("", child.lua("return vim.v.errmsg"));
  });
});
