import { paintRow } from "../../../src/mybatis/ui/colours";
import { startChild } from "../../support/child";
import { openShop, request } from "../../support/lsp";
import { createProject } from "../../support/project";

/** What is coloured in the current buffer, as `colour text`. */
function painted(first = 1, last = vim.fn.line("$")): string {
  const all: string[] = [];
  for (let row = first - 1; row < last; row++)
    paintRow(vim.api.nvim_get_current_buf(), row, (colour, from, to) => {
      if (from < to) all.push(`${colour} ${string.sub(vim.fn.getline(row + 1), from, to - 1)}`);
    });
  return all.join(", ");
}

describe("colours", () => {
  for (const [name, xml, expected] of [
    [
      "SQL",
      "select t.order, 1.5, 'a''b', `key`, #{a}, ${b} /* c */ -- d",
      "keyword select, number 1.5, string 'a', string 'b', placeholder #{a}, paste ${b}, comment /* c */, comment -- d",
    ],
    ["a placeholder in a string", "'%${a}%'", "string '%, paste ${a}, string %'"],
    [
      "a string and a comment of two lines",
      "'a\nb' /* c\nd */ or",
      "string 'a, string b', comment /* c, comment d */, keyword or",
    ],
    [
      "CDATA and entities, but no XML comment",
      "<![CDATA[ a <b and ]]> &lt; <!-- or\nor --> in",
      "keyword and, keyword in",
    ],
    [
      "a test",
      `<if test="a.b != null and\n c == 'x'">or</if>`,
      "name a, operator ., name b, operator !, operator =, keyword null, keyword and, name c, operator =, operator =, string 'x', keyword or",
    ],
    ["the SQL of an attribute", '<trim prefix="where" id="set">', "keyword where"],
    ["no further than the next tag after an open quote", "'a<where/>or", "string 'a, keyword or"],
  ]) {
    it(`show ${name}`, () => {
      openShop("", `<resultMap id="select" type="map">or</resultMap>\n<select id="from">‸${xml}</select>\nor`);
      assert.equal(expected, painted());
    });
  }

  it("show the SQL of annotations, and no other string", () => {
    openShop(
      `‸String A = "select";\n@Select({"select \\"a\\" " + A, "<if test='b'>#{b}</if>"})\n@Options(keyProperty = "from") User a();\n@Delete("""\n  delete 1\n  """) void b();`,
      "",
    );
    assert.equal(
      `keyword select, string "a\\", tag <if, tag  test=', name b, tag >, placeholder #{b}, tag </if, tag >, keyword delete, number 1`,
      painted(),
    );
  });

  it("are right far down a long statement, and after an edit above", () => {
    openShop("", `<select id="a">‸\n${"or\n".repeat(1500)}</select>`);
    assert.equal("keyword or", painted(1400, 1400));
    vim.fn.setline(1399, "/*");
    assert.equal("comment or", painted(1400, 1400));
  });

  it("are on the screen over Vim's syntax, with no index and no file written, until they are turned off", () => {
    const project = createProject({
      "M.xml": '<mapper namespace="M">\n<select id="a">\nselect\nname\nfrom</select></mapper>',
    });
    const child = startChild();
    child.lua(`vim.cmd.edit(${vim.inspect(project.path("M.xml"))})`);
    const isColoured = (line: number) =>
      child.lua<boolean>(`vim.cmd("redraw"); return vim.fn.screenattr(${line}, 1) ~= vim.fn.screenattr(4, 1)`);
    assert.same([true, true], [isColoured(3), isColoured(5)]);
    child.lua(`vim.fn.setline(3, "select '")`);
    assert.is_false(isColoured(5));
    child.lua("vim.cmd.undo(); require('mybatis').setup({ highlight = false })");
    assert.same([false, false], [isColoured(3), isColoured(5)]);
    assert.same(
      ["M.xml"],
      (vim.fn.readdir(project.root) as string[]).filter((name) => name !== ".git"),
    );
  });
});

const TWO = `<resultMap id="r" type="User">
  <id property="id" column="id"/>
</resultMap>
<select id="a">‸
  <where>
    <if test="a">b</if>
    <if test="c">
    </if></where>
</select>
<sql id="s">x</sql>
<delete id="b">x</delete>
<delete id="c">x</delete>`;

describe("folds", () => {
  it("are the maps, statements and dynamic tags of several lines", () => {
    openShop("", TWO);
    const first = vim.fn.line(".") - 4;
    const folds = request<{ startLine: number; endLine: number }[]>("textDocument/foldingRange");
    assert.same(
      ["0-2", "3-8", "4-7", "6-7"],
      folds.map(({ startLine, endLine }) => `${startLine - first}-${endLine - first}`),
    );
  });
});

describe("the motions", () => {
  function after(keys: string): string {
    vim.api.nvim_feedkeys(vim.keycode(keys), "x", false);
    return string.match(vim.api.nvim_get_current_line(), 'id="(%a)"')[0];
  }

  it("go from statement to statement, with a count, and stay at the ends", () => {
    openShop("", TWO);
    const [next, previous] = ["<Plug>(mybatis-next-statement)", "<Plug>(mybatis-previous-statement)"];
    assert.same(
      ["b", "c", "c", "a", "a", "c"],
      [next, next, next, `2${previous}`, previous, `9${next}`].map((keys) => after(keys)),
    );
  });
});
