import { startChild, type Child } from "../../support/child";
import { lastLine } from "../../support/destinations";
import { createProject, type Project } from "../../support/project";
import { createProjectWithErrors, FAULTY, mapperOf, SOUND, XML } from "../cli/faulty";

function startIn(project: Project): Child {
  return startChild({ cwd: project.root, args: [XML] });
}

function waitForSummary(child: Child, summary: string): void {
  child.waitFor(() => lastLine(child) === `MyBatis: ${summary}`);
}

function items(child: Child): string[] {
  return child.lua(`return vim.tbl_map(function(item)
    local file = vim.fn.fnamemodify(vim.fn.bufname(item.bufnr), ":.")
    return ("%s %d:%d-%d:%d %s %s"):format(file, item.lnum, item.col, item.end_lnum, item.end_col, item.type, item.text)
  end, vim.fn.getqflist())`);
}

function isListShown(child: Child): boolean {
  return child.lua("return vim.fn.getqflist({ winid = 0 }).winid ~= 0");
}

const SUMMARY = "2 errors, 0 warnings, 1 hint in 2 files";

describe(":MyBatisCheck", () => {
  it("fills quickfix and opens it, and an item leads to its name", () => {
    const child = startIn(createProject(FAULTY));
    child.input(":MyBatisCheck<CR>");
    waitForSummary(child, SUMMARY);
    const expected = [
      'src/UserMapper.xml 2:45-2:49 E User has no property "nmae" [unknown-property]',
      'src/UserMapper.xml 3:12-3:17 N nothing uses the sql fragment "spare" [unused-fragment]',
      'src/shop/UserMapper.java 4:7-4:11 E UserMapper has no statement "drop" [missing-statement]',
    ];
    assert.same(expected, items(child));
    assert.is_true(child.shows("MyBatis check"));
    child.input("G<CR>");
    assert.equal("drop", child.lua('return vim.fn.expand("<cword>")'));
  });

  it("follows the option diagnostics.severity", () => {
    const child = startIn(createProject(FAULTY));
    const severity = { "unknown-property": "warning", "unused-fragment": "error", "missing-statement": "off" };
    child.lua('require("mybatis").setup(...)', { diagnostics: { severity } });
    child.input(":MyBatisCheck<CR>");
    waitForSummary(child, "1 error, 1 warning, 0 hints in 2 files");
    assert.same(
      ["W", "E"],
      items(child).map((item) => item.split(" ")[2]),
    );
  });

  it("sees unsaved edits and changes on disk, and closes a list that has emptied", () => {
    const project = createProject(FAULTY);
    const child = startIn(project);
    child.input(":MyBatisCheck<CR>");
    waitForSummary(child, SUMMARY);
    project.write("src/shop/UserMapper.java", SOUND["src/shop/UserMapper.java"]);
    child.input("<C-w>p:%s/nmae/name/ | 3delete<CR>:MyBatisCheck<CR>");
    waitForSummary(child, "0 errors, 0 warnings, 0 hints in 2 files");
    assert.same([], items(child));
    assert.is_false(isListShown(child));
  });

  it("returns at once, and leaves someone who has moved on where they are", () => {
    const child = startIn(createProject(FAULTY));
    assert.equal(0, child.lua('vim.cmd("MyBatisCheck | normal! j"); return vim.fn.getqflist({ nr = "$" }).nr'));
    waitForSummary(child, SUMMARY);
    assert.equal(3, items(child).length);
    assert.is_false(isListShown(child));
  });

  it("joins a check that is under way", () => {
    const child = startIn(createProject(FAULTY));
    child.input(":MyBatisCheck | MyBatisCheck<CR>");
    waitForSummary(child, SUMMARY);
    assert.equal(1, child.lua('return vim.fn.getqflist({ nr = "$" }).nr'));
  });

  it("shows its progress, and never prompts", () => {
    const project = createProjectWithErrors(1);
    const body = `<insert id="a" parameterType="shop.User">${"#{name}\n".repeat(400)}</insert>`;
    for (let copy = 0; copy < 300; copy++)
      project.write(`src/M${copy}.xml`, mapperOf(body).replace("shop.UserMapper", `m${copy}`));
    const child = startIn(project);
    // The bar may come and go between two looks at the screen, so the child keeps what it draws.
    child.lua(`local echo = vim.api.nvim_echo
      _G.drawn = ""
      vim.api.nvim_echo = function(chunks, ...)
        for _, chunk in ipairs(chunks) do drawn = drawn .. chunk[1] end
        return echo(chunks, ...)
      end`);
    child.input(":MyBatisCheck<CR>");
    child.waitFor(() => child.isBlocked() || lastLine(child).startsWith("MyBatis: 1 error, "));
    assert.is_false(child.isBlocked());
    assert.matches("MyBatis: checking %[[= ]+%] %d+/30%d", child.lua("return drawn"));
  });

  it("checks the working folder from an empty buffer", () => {
    const child = startChild({ cwd: createProject(FAULTY).root });
    child.input(":MyBatisCheck<CR>");
    waitForSummary(child, SUMMARY);
    assert.is_true(isListShown(child));
  });

  it("says so where there is no mapper, and keeps the user's list", () => {
    const { root } = createProject({ "A.java": "class A {}\n" });
    const child = startChild({ cwd: root, columns: 300 });
    child.lua('vim.fn.setqflist({}, " ", { title = "mine" })');
    child.input(":MyBatisCheck<CR>");
    waitForSummary(child, `no MyBatis mapper was found in ${root}`);
    assert.equal("mine", child.lua("return vim.fn.getqflist({ title = 0 }).title"));
  });

  it("tells a failure, and runs again after it", () => {
    const child = startIn(createProject(FAULTY));
    child.lua('require("mybatis").setup({ root = "absent" })');
    child.input(":MyBatisCheck<CR>");
    waitForSummary(child, "the option root names absent, which is not a folder");
    child.lua('require("mybatis").setup({})');
    child.input(":MyBatisCheck<CR>");
    waitForSummary(child, SUMMARY);
    assert.equal(3, items(child).length);
  });
});
