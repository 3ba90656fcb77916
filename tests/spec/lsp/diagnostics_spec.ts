import { openShop, request, USER_MAPPER, waitForMarks } from "../../support/lsp";
import { openFile } from "../../support/project";

const SAVE = "void save(User user);";
const USER = "src/main/java/shop/User.java";

function openIndexed(methods: string, xml: string) {
  const fixture = openShop(methods, xml);
  request("textDocument/hover");
  return fixture;
}

function replaceIn(buffer: number, from: string, to: string): void {
  const lines: string[] = vim.api.nvim_buf_get_lines(buffer, 0, -1, false);
  vim.api.nvim_buf_set_lines(
    buffer,
    0,
    -1,
    false,
    lines.map((line) => line.replace(from, to)),
  );
}

describe("published diagnostics", () => {
  it("mark the name itself after Chinese and emoji, and follow the typing", () => {
    const { buffer } = openIndexed(SAVE, `<insert id="save">‸'张😀' #{address.ctiy}</insert>`);
    waitForMarks(buffer, ["unknown-property: ctiy"]);
    assert.equal(vim.diagnostic.severity.ERROR, vim.diagnostic.get(buffer)[1].severity);
    replaceIn(buffer, "ctiy", "city");
    waitForMarks(buffer, []);
  });

  it("follow an unsaved edit of a model class, and its undoing", () => {
    const { project, buffer } = openIndexed(SAVE, '<insert id="save">‸#{name} #{nick}</insert>');
    waitForMarks(buffer, ["unknown-property: nick"]);
    const model = openFile(project.path(USER));
    replaceIn(model, "String name", "String nick");
    waitForMarks(buffer, ["unknown-property: name"]);
    vim.api.nvim_buf_delete(model, { force: true });
    waitForMarks(buffer, ["unknown-property: nick"]);
  });

  it("follow a change on disk once the editor has the focus again", () => {
    const { project, buffer } = openIndexed(SAVE, '<insert id="save">‸#{nick}</insert>');
    waitForMarks(buffer, ["unknown-property: nick"]);
    project.write(USER, "package shop; public class User { String nick; }");
    vim.api.nvim_exec_autocmds("FocusGained", {});
    waitForMarks(buffer, []);
  });

  it("mark a method without a statement, until the XML has one", () => {
    const { project, buffer } = openIndexed(`${SAVE} int count();`, '<insert id="save">‸x</insert>');
    const mapper = openFile(project.path(USER_MAPPER));
    waitForMarks(mapper, ["missing-statement: count"]);
    replaceIn(buffer, "</insert>", '</insert><select id="count">x</select>');
    waitForMarks(mapper, []);
  });

  it("reach an interface that only its XML shows to be a mapper", () => {
    const { project } = openIndexed(SAVE, '<insert id="save">‸x</insert>');
    project.write(USER_MAPPER, "package shop;\npublic interface UserMapper { void save(User user); int count(); }\n");
    waitForMarks(openFile(project.path(USER_MAPPER)), ["missing-statement: count"]);
  });

  it("take their severity from the options", () => {
    const { buffer } = openIndexed(SAVE, '<sql id="idle"/><insert id="save">‸#{nick}</insert>');
    waitForMarks(buffer, ["unknown-property: nick", "unused-fragment: idle"]);
    require("mybatis").setup({
      diagnostics: { severity: { "unknown-property": "off", "unused-fragment": "warning" } },
    });
    waitForMarks(buffer, ["unused-fragment: idle"]);
    assert.equal(vim.diagnostic.severity.WARN, vim.diagnostic.get(buffer)[1].severity);
  });
});
