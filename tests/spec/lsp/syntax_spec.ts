import { startChild } from "../../support/child";
import { everyActionAtCursor, openShop, request, USER_XML, waitForMarks } from "../../support/lsp";
import { openFile } from "../../support/project";

const SAVE = "void save(User user);";
const save = (sql: string) => `<insert id="save">\n  ${sql}\n</insert>`;

function apply(title: string): string {
  const action = everyActionAtCursor().find((each) => each.title.startsWith(title)) ?? error(`no action ${title}`);
  vim.lsp.util.apply_workspace_edit(action.edit, "utf-16");
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, false), "\n");
}

describe("a fault of syntax", () => {
  it("is shown and mended with no index", () => {
    const { buffer } = openShop(SAVE, save("'张' ‸< #{nmae}"));
    waitForMarks(buffer, ["malformed-xml: <"]);
    assert.equal(1, everyActionAtCursor().filter(({ title }) => title.startsWith("Change")).length);
    assert.equal("idle", require("mybatis").status().state);
    assert.matches("'张' &lt; #{nmae}", apply("Change to"), 1, true);
    waitForMarks(buffer, ["unknown-property: nmae"]);
  });

  for (const [how, keys] of [
    ["leaves Insert mode", "<C-c>"],
    ["moves to another line", "<Up>"],
  ]) {
    it(`waits until the user ${how}`, () => {
      const { project } = openShop(SAVE, save("‸a &\n  b"));
      const child = startChild({ args: [project.path(USER_XML)] });
      const lines = () =>
        child.lua<string>(
          "return vim.iter(vim.diagnostic.get(0)):map(function(each) return each.lnum + 1 end):join(' ')",
        );
      child.waitFor(() => lines() === "3");
      // The first fault moves down a line, which shows that the buffer has been checked again.
      child.input('2Go<lt>if test="name');
      child.waitFor(() => lines() === "4");
      child.input(keys);
      child.waitFor(() => lines().split(" ").sort().join(" ") === "3 4");
    });
  }
});

describe("the quick fix", () => {
  const fixed = (methods: string, xml: string, title: string) => {
    openShop(methods, xml);
    return apply(title);
  };

  it("swaps the quotes around a char", () => {
    const text = fixed(SAVE, save(`<if test="name != '' and name == ‸'Y'">a</if>`), "Swap");
    assert.matches(`test='name != "" and name == "Y"'`, text, 1, true);
  });

  it("swaps resultType and resultMap, either way", () => {
    const resultMap = '<resultMap id="Row" type="shop.User"/>\n';
    assert.matches(
      'resultMap="Row"',
      fixed("User f();", `${resultMap}<select id="f" resultType="‸Row"/>`, "Change resultType"),
      1,
      true,
    );
    assert.matches(
      'resultType="shop.User"',
      fixed("User f();", '<select id="f" resultMap="‸shop.User"/>', "Change resultMap"),
      1,
      true,
    );
  });

  it("names the JDK's class", () => {
    assert.matches(
      '"java.lang.String"',
      fixed("String f();", '<select id="f" resultType="‸java.lang.string"/>', "Change to"),
      1,
      true,
    );
  });

  it("adds a comment that ignores the finding, above the tag", () => {
    const { buffer } = openShop(SAVE, save('<if\n    test="‸nmae">#{ctiy}</if>\n#{nick}'));
    assert.matches("\n  <!-- mybatis-ignore unknown-property -->\n  <if\n", apply("Ignore"), 1, true);
    waitForMarks(buffer, ["unknown-property: nick"]);
  });
});

describe("the project's file", () => {
  it("sets severities once it is saved, beneath setup()", () => {
    const { project, buffer } = openShop(SAVE, `<sql id="idle"/>${save("‸#{nick}")}`);
    request("textDocument/hover");
    waitForMarks(buffer, ["unknown-property: nick", "unused-fragment: idle"]);
    const file = openFile(project.path(".mybatis.json"));
    vim.api.nvim_buf_set_lines(file, 0, -1, false, [
      '{"diagnostics": {"severity": {"unknown-property": "off", "unused-fragment": "off"}}}',
    ]);
    vim.cmd("silent write");
    waitForMarks(buffer, []);
    require("mybatis").setup({ diagnostics: { severity: { "unknown-property": "error" } } });
    waitForMarks(buffer, ["unknown-property: nick"]);
  });

  it("leaves files out of an index that is already there", () => {
    const { project, buffer } = openShop(SAVE, save("‸#{nick}"));
    request("textDocument/hover");
    waitForMarks(buffer, ["unknown-property: nick"]);
    vim.api.nvim_buf_set_lines(openFile(project.path(".mybatis.json")), 0, -1, false, [
      '{"exclude": {"add": ["User.java"]}}',
    ]);
    vim.cmd("silent write");
    waitForMarks(buffer, []);
  });

  it("has its bad key named on the screen", () => {
    const { project, buffer } = openShop(SAVE, save("‸a"), '--- .mybatis.json\n{"root": "/"}');
    vim.api.nvim_buf_delete(buffer, { force: true });
    const child = startChild({ args: [project.path(USER_XML)], columns: 120 });
    child.waitFor(() => child.shows(".mybatis.json: it may set diagnostics, exclude and schema, but not root"));
  });
});
