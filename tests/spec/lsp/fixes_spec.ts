import { actionsAtCursor, openShop, request, USER_XML } from "../../support/lsp";
import { openFixture } from "../../support/navigation";
import { MAPPER_DOCTYPE } from "../../support/verdicts/case";
import { waitUntil } from "../../support/wait";

const SAVE = "void save(User user);";

function textOf(buffer: number): string {
  const lines: string[] = vim.api.nvim_buf_get_lines(buffer, 0, -1, false);
  return lines.join("\n");
}

function applyOnlyAction(): void {
  const actions = actionsAtCursor();
  assert.equal(1, actions.length);
  vim.lsp.util.apply_workspace_edit(actions[0].edit, "utf-16");
}

function corrects(name: string, methods: string, xml: string, expected: string): void {
  it(name, () => {
    const { buffer } = openShop(methods, xml);
    applyOnlyAction();
    assert.matches(expected, textOf(buffer), 1, true);
  });
}

describe("the fix for a typo", () => {
  corrects(
    "takes the nearest property",
    SAVE,
    `<insert id="save">'张😀' #{address.‸ctiy}</insert>`,
    "'张😀' #{address.city}<",
  );
  corrects(
    "takes the nearest parameter",
    "void a(long userId, long b);",
    '<update id="a">#{‸userid}</update>',
    "#{userId}",
  );
  corrects(
    "takes the nearest fragment",
    SAVE,
    '<sql id="columns"/>\n<insert id="save"><include refid="‸colums"/></insert>',
    'refid="columns"',
  );
  corrects("keeps a class's package", "", '<select id="a" resultType="‸shop.Adress"/>', '"shop.Address"');
  corrects("mends a JDBC type", SAVE, '<insert id="save">#{name,jdbcType=‸varchar}</insert>', "jdbcType=VARCHAR}");
  corrects("mends a statement's id", "void saveAll();", '<insert id="‸saveAl">x</insert>', 'id="saveAll"');
  corrects("is offered from anywhere on the line", SAVE, '<insert id="save">\n‸x = #{nmae}</insert>', "#{name}");

  it("mends a namespace", () => {
    const { buffer } = openFixture(`
      --- a/UserMapper.java
      package a; interface UserMapper { void x(); }
      --- UserMapper.xml
      ${MAPPER_DOCTYPE}
      <mapper namespace="‸a.UserMaper"><delete id="x"/></mapper>`);
    applyOnlyAction();
    assert.matches('"a.UserMapper"', textOf(buffer), 1, true);
  });

  it("is not offered where no name is near", () => {
    openShop(SAVE, '<insert id="save">#{‸telephone}</insert>');
    assert.same([], actionsAtCursor());
  });
});

describe("the fix for a missing statement", () => {
  const TABS = '\t<delete id="x">\n\t\tdelete\n\t</delete>';

  for (const [method, opening] of [
    ["List<User> ‸findAll();", '<select id="findAll" resultType="shop.User">'],
    ["Optional<Address> ‸home();", '<select id="home" resultType="shop.Address">'],
    ["Long ‸count();", '<select id="count" resultType="long">'],
    ["List<Map<String, Object>> ‸rows();", '<select id="rows" resultType="map">'],
    ['@MapKey("id") Map<Long, User> ‸byId();', '<select id="byId" resultType="shop.User">'],
    ["List<String> ‸addresses();", '<select id="addresses" resultType="string">'],
    ["int ‸batchInsert();", '<insert id="batchInsert">'],
    ["int ‸updateName();", '<update id="updateName">'],
    ["void ‸removeAll();", '<delete id="removeAll">'],
  ]) {
    it(`writes ${opening}`, () => {
      const { project } = openShop(`void x();\n${method}`, TABS);
      applyOnlyAction();
      const [tag] = string.match(opening, "%a+");
      const expected = `${MAPPER_DOCTYPE}<mapper namespace="shop.UserMapper">\n${TABS}\n\n\t${opening}\n\t\t\n\t</${tag}>\n</mapper>`;
      assert.equal(expected, textOf(vim.fn.bufadd(project.path(USER_XML))));
    });
  }

  it("is one undoable edit that leaves the disk alone, and goes there", () => {
    const { project, files } = openShop("void x();\nint ‸count();", TABS);
    const [action] = actionsAtCursor();
    vim.lsp.util.apply_workspace_edit(action.edit, "utf-16");
    request("workspace/executeCommand", action.command);
    waitUntil("the XML to be shown", () => vim.api.nvim_buf_get_name(0) === project.path(USER_XML));
    assert.equal(7, vim.fn.line("."));
    assert.equal(files[USER_XML], vim.fn.readblob(project.path(USER_XML)));
    vim.cmd("silent undo");
    assert.equal(files[USER_XML], `${textOf(0)}\n`);
  });

  it("opens up an empty <mapper/>", () => {
    const { project } = openFixture(`
      --- a/M.java
      package a; import org.apache.ibatis.annotations.Param; interface M { void ‸deleteAll(); }
      --- M.xml
      <mapper namespace="a.M"/>`);
    applyOnlyAction();
    const expected = '<mapper namespace="a.M">\n  <delete id="deleteAll">\n    \n  </delete>\n</mapper>';
    assert.equal(expected, textOf(vim.fn.bufadd(project.path("M.xml"))));
  });

  it("drafts the XML of a mapper that has none, in a buffer alone", () => {
    const { project } = openFixture(`
      --- src/main/java/a/M.java
      package a; import org.apache.ibatis.annotations.Mapper; @Mapper interface M { void ‸deleteAll(); }`);
    applyOnlyAction();
    const path = project.path("src/main/resources/a/M.xml");
    assert.matches('<mapper namespace="a.M">\n  <delete id="deleteAll">', textOf(vim.fn.bufadd(path)), 1, true);
    assert.equal(0, vim.fn.filereadable(path));
  });
});
