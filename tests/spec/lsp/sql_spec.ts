import { startChild } from "../../support/child";
import { actionsAtCursor, marked, openShop, USER_MAPPER, USER_XML, waitForMarks } from "../../support/lsp";

const SAVE = "void save(User user);";
const save = (sql: string) => `<update id="save">\n  ${sql}\n</update>`;

describe("a mistake in SQL", () => {
  it("follows an edit, and has a code action", () => {
    const { buffer } = openShop(SAVE, save("update t set name = #{name}‸, id = 1 where id = 2"));
    vim.cmd("normal! xl");
    waitForMarks(buffer, ["bad-sql: id"]);
    const [action] = actionsAtCursor();
    assert.equal("Insert a comma", action.title);
    vim.lsp.util.apply_workspace_edit(action.edit, "utf-16");
    waitForMarks(buffer, []);
  });

  it("waits while the user types in its statement", () => {
    const { project } = openShop(SAVE, save("‸update t set name = #{name}"));
    const child = startChild({ args: [project.path(USER_XML)] });
    const codes = () =>
      child
        .lua<string[]>("return vim.tbl_map(function(each) return each.code end, vim.diagnostic.get(0))")
        .sort()
        .join(" ");
    // The misspelt property shows that the buffer has been checked.
    child.input("3GA where id = #{di} and");
    child.waitFor(() => codes() === "unknown-property");
    child.input("<Esc>");
    child.waitFor(() => codes() === "bad-sql unknown-property");
  });

  it("shows in a long mapper before the rest is checked again, and the other findings keep their places", () => {
    const filler = Array.from(
      { length: 700 },
      (_, index) => `<update id="u${index}">update t set name = 'some name' where id = 1</update>`,
    );
    const { buffer } = openShop(
      SAVE,
      [save("update t set name = ‸#{name}"), ...filler, '<update id="z">update t set a = #{id} or or 1</update>'].join(
        "\n",
      ),
    );
    require("mybatis").setup({ diagnostics: { severity: { "unused-statement": "off" } } });
    vim.cmd("normal! i ");
    waitForMarks(buffer, ["bad-sql: or"]);
    const seen: string[] = [];
    const listener = vim.api.nvim_create_autocmd("DiagnosticChanged", {
      buffer,
      callback: () => void seen.push(marked(buffer).join(" ")),
    });
    // Only a check of the whole file sees the second edit.
    vim.api.nvim_buf_set_lines(buffer, 9, 10, false, [`<update id="y">update t set a = {x}</update>`]);
    vim.api.nvim_buf_set_lines(buffer, 2, 3, false, ["update t set name = #{name},"]);
    waitForMarks(buffer, ["bad-sql: ,", "bad-sql: or", "bad-sql: {x}"]);
    vim.api.nvim_del_autocmd(listener);
    assert.same(["bad-sql: , bad-sql: or", "bad-sql: , bad-sql: or bad-sql: {x}"], [...new Set(seen)]);
  });
});

describe("a jump", () => {
  it("loads nothing that reads SQL", () => {
    const { project } = openShop(SAVE, save("‸update t set name = #{name}"));
    const child = startChild({ args: [project.path(USER_MAPPER)] });
    child.lua('require("mybatis").setup({ lsp = { enabled = false } }); vim.fn.search("save"); vim.cmd("MyBatisJump")');
    child.waitFor(() => child.lua<string>("return vim.fn.expand('%:e')") === "xml");
    assert.same(
      [],
      child.lua(
        'return vim.tbl_filter(function(name) return name:find("^mybatis.*%.sql%.") end, vim.tbl_keys(package.loaded))',
      ),
    );
  });
});
