import { startChild } from "../../support/child";
import { openShop, USER_XML } from "../../support/lsp";
import { captureMessages } from "../../support/navigation";
import { waitUntil } from "../../support/wait";

const FIND = "User find(User user);";

function sqlOf(methods: string, xml: string): string[] {
  const { buffer } = openShop(methods, xml);
  vim.cmd("MyBatisSql");
  waitUntil("the SQL window", () => vim.api.nvim_get_current_buf() !== buffer);
  assert.equal("sql", vim.bo.filetype);
  return vim.api.nvim_buf_get_lines(0, 0, -1, false);
}

describe(":MyBatisSql", () => {
  it("expands nested includes and fills in their properties", () => {
    const xml = `
  <sql id="one">\${t}.id</sql>
  <sql id="columns">
        <include refid="\${which}"/>,
        \${t}.name
  </sql>
  <select id="find">
    ‸select <include refid="columns"><property name="t" value="u"/><property name="which" value="one"/></include>
    <!-- a comment -->
    from users u
      where a <![CDATA[<]]> #{id} and b &gt; \${name}
  </select>`;
    assert.same(["select u.id ,", "u.name", "from users u", "  where a < #{id} and b > ${name}"], sqlOf(FIND, xml));
  });

  it("keeps dynamic tags, and leaves out a selectKey", () => {
    const xml = `
  <insert id="find">
    <selectKey keyProperty="id">select 1</selectKey>
    insert
    <where>
        <if test="id &lt; 3">id</if>
        <include refid="absent"/>
    </where>
  </insert>`;
    const expected = ["insert", "<where>", '  <if test="id < 3"> id </if>', '  <include refid="absent"/>', "</where>"];
    assert.same(expected, sqlOf("User ‸find(User user);", xml));
  });

  it("shows every variant of a method", () => {
    const xml = '<select id="find" databaseId="h2">a</select><select id="find" databaseId="mysql">b</select>';
    assert.same(["-- h2", "a", "", "-- mysql", "b"], sqlOf("User ‸find();", xml));
  });

  it("joins the strings and constants of an annotation", () => {
    const method =
      'String T = "users"; @Select({"select \\"a\\" fr" + "om " + T, "where \\u0061 < #{id}"}) User ‸find(long id);';
    assert.same(['select "a" from users', "where a < #{id}"], sqlOf(method, ""));
  });

  it("ends on includes that are cyclic or multiply", () => {
    assert.same(
      ['a <include refid="s"/>'],
      sqlOf(FIND, '<sql id="s">a <include refid="s"/></sql><select id="find">‸<include refid="s"/></select>'),
    );
    let xml = '<select id="‸find"><include refid="f1"/></select>';
    for (let level = 1; level < 40; level++)
      xml += `<sql id="f${level}">${`<include refid="f${level + 1}"/>`.repeat(2)}</sql>`;
    assert.equal("-- cut short: the includes multiply", sqlOf(FIND, xml).pop());
  });

  it("says why there is nothing to show", () => {
    const messages = captureMessages();
    openShop("User ‸lost();", "");
    vim.cmd("MyBatisSql");
    waitUntil("a message", () => messages.length > 0);
    assert.same(['MyBatis: UserMapper has no statement "lost"'], messages);
  });

  it("floats, survives a resize, yanks with Y and leaves nothing behind", () => {
    const { project } = openShop(FIND, '<select id="find">‸select 姓名\nfrom users</select>');
    const child = startChild({ args: ["+2", project.path(USER_XML)] });
    const counts = () => child.lua("return { #vim.api.nvim_list_wins(), #vim.api.nvim_list_bufs() }");
    const before = counts();
    child.input(":MyBatisSql<CR>");
    child.waitFor(() => child.shows("UserMapper.find") && child.shows("│select 姓名"));
    child.resize(30, 8);
    child.waitFor(() => child.shows("│from users"));
    child.resize(80, 24);
    child.input("Y");
    child.waitFor(() => vim.deep_equal(before, counts()));
    assert.equal("select 姓名\nfrom users\n", child.lua(`return vim.fn.getreg('"')`));
  });
});

describe("the SQL window", () => {
  function shown() {
    const { project } = openShop(FIND, '<select id="find">‸select \0,\nfrom users</select>');
    const child = startChild({ args: ["+2", project.path(USER_XML)] });
    child.input(":MyBatisSql<CR>");
    child.waitFor(() => child.shows("│select ^@"));
    return child;
  }

  it("yanks it all into a numbered register", () => {
    const child = shown();
    child.input('"1Y');
    assert.equal(2, child.lua("return #vim.fn.getreg('1', 1, true)"));
  });

  it("says that a register is read-only", () => {
    const child = shown();
    child.input('"%Y');
    child.waitFor(() => child.shows("cannot be written to"));
  });

  for (const keys of [":<C-f>", ":split<CR>"]) {
    it(`gives no error after ${keys} and a resize`, () => {
      const child = shown();
      child.input(keys);
      child.screen();
      child.resize(60, 20);
      assert.equal("", child.lua("return vim.v.errmsg"));
    });
  }
});

describe("the SQL that runs", () => {
  const XML = `<select id="find">
    ‸select id from users
    <where>
      <if test="name != null">and name = #{name, jdbcType=VARCHAR}</if>
      <choose>
        <when test="id > 3">and id in <foreach collection="former" item="it" open="(" separator="," close=")">#{it.city}</foreach></when>
        <otherwise>and id &lt; 0</otherwise>
      </choose>
    </where>
  </select>`;
  const press = (keys: string) => vim.api.nvim_feedkeys(vim.keycode(keys), "x", false);
  const shown = (): string[] => vim.api.nvim_buf_get_lines(0, 0, -1, false);
  const flat = (lines: string[]) => string.gsub(lines.join(" "), "%s+", " ")[0].trim();

  function openRendering(): string[] {
    const written = sqlOf(FIND, XML);
    press("<Tab>");
    waitUntil("the rendering", () => shown()[0].startsWith("--"));
    return written;
  }

  it("has every condition on at first, and Tab leads back to the tags", () => {
    const written = openRendering();
    assert.equal(
      "-- [x] name != null -- [x] id > 3 select id from users WHERE name = :name and id in ( :it_city )",
      flat(shown()),
    );
    press("<Tab>");
    assert.same(written, shown());
  });

  it("follows the conditions that are switched, and is yanked without them", () => {
    captureMessages();
    openRendering();
    press("<CR>j<CR>");
    assert.same(["-- [ ] name != null", "-- [ ] id > 3"], shown().slice(0, 2));
    press('"aY');
    assert.equal("select id from users WHERE id < 0", flat([vim.fn.getreg("a")]));
  });

  it("opens in an SQL buffer that can be edited", () => {
    sqlOf(FIND, XML);
    press("o");
    waitUntil("the buffer", () => vim.bo.modifiable);
    assert.same(["sql", ""], [vim.bo.filetype, vim.api.nvim_win_get_config(0).relative]);
    assert.matches("^select id from users WHERE name = :name", flat(shown()));
  });
});
