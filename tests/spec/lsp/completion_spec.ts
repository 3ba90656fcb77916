import { startChild } from "../../support/child";
import { openShop, request } from "../../support/lsp";
import { createProject } from "../../support/project";

interface Item {
  label: string;
  detail?: string;
  sortText: string;
  textEdit: { range: LspRange };
}

const SAVE = "void save(User user);";
const FIND = 'User find(@Param("user") User user, @Param("ids") List<Address> ids);';
const USER = ["address", "former", "id", "name"];
const ADDRESS = ["city", "street"];
const COMMON =
  '--- b/Common.xml\n<mapper namespace="shop.Common"><sql id="page">x</sql><resultMap id="any" type="map"/></mapper>';

function itemsAt(methods: string, xml: string, more?: string): Item[] {
  // Lets the cursor stand at a line's end, as it does while typing.
  vim.o.virtualedit = "onemore";
  openShop(methods, xml, more);
  const { items } = request<{ items: Item[] }>("textDocument/completion");
  vim.o.virtualedit = "";
  return items;
}

function labelsAt(methods: string, xml: string, more?: string): string[] {
  return itemsAt(methods, xml, more)
    .map(({ label }) => label)
    .sort();
}

function offers(name: string, methods: string, xml: string, expected: string[], more?: string): void {
  it(name, () => assert.same(expected, labelsAt(methods, xml, more)));
}

describe("completion", () => {
  offers("offers named parameters", FIND, '<select id="find">#{‸}</select>', ["ids", "user"]);
  offers(
    "offers a lone bean's properties, inherited ones too, but not its name",
    SAVE,
    '<insert id="save">#{‸}</insert>',
    USER,
  );
  offers(
    "offers nested properties with no closing brace",
    FIND,
    `<select id="find">'张😀' = #{user.‸\n and b = #{ids}</select>`,
    USER,
  );
  offers("works in ${}", FIND, '<select id="find">${user.address.‸</select>', ADDRESS);
  offers(
    "works in the middle of a test",
    FIND,
    '<select id="find"><if test="ids != null and user.address.c‸ != null">x</if></select>',
    ADDRESS,
  );
  offers("works in a test with no closing quote", FIND, '<select id="find">\n<if test="user.‸\n</select>', USER);
  offers("works in collection", SAVE, '<insert id="save"><foreach collection="‸" item="a"/></insert>', USER);
  offers(
    "adds the names of loops and earlier binds",
    FIND,
    '<select id="find"><bind name="p" value="1"/><foreach collection="ids" item="a" index="i">#{‸}</foreach><bind name="late" value="1"/></select>',
    ["a", "i", "ids", "p", "user"],
  );
  offers(
    "follows a loop's item",
    FIND,
    '<select id="find"><foreach collection="ids" item="a">#{a.‸}</foreach></select>',
    ADDRESS,
  );
  offers(
    "works in a fragment, by the statement that includes it",
    SAVE,
    '<sql id="s">#{address.‸}</sql><insert id="save"><include refid="s"/></insert>',
    ADDRESS,
  );
  offers(
    "offers an include's properties in ${}",
    "void a();",
    '<sql id="s">${‸}</sql><update id="a"><include refid="s"><property name="t" value="u"/></include></update>',
    ["t"],
  );
  offers(
    "works in property",
    "",
    '<resultMap id="m" type="User"><association property="address"><result property="‸"/></association></resultMap>',
    ADDRESS,
  );
  offers(
    "works in a dotted property",
    "",
    '<resultMap id="m" type="User"><result property="address.‸" column="c"/></resultMap>',
    ADDRESS,
  );
  offers(
    "works in keyProperty, on the elements of a list",
    "void all(List<User> users);",
    '<insert id="all" keyProperty="‸">x</insert>',
    USER,
  );
  offers(
    "offers fragments here and elsewhere",
    SAVE,
    '<sql id="cols"/><insert id="save"><include refid="‸"/></insert>',
    ["cols", "shop.Common.page"],
    COMMON,
  );
  offers(
    "offers the ids of a typed namespace",
    SAVE,
    '<sql id="cols"/><insert id="save"><include refid="shop.Common.‸"/></insert>',
    ["shop.Common.page"],
    COMMON,
  );
  offers(
    "offers resultMaps, later in a list too",
    FIND,
    '<resultMap id="m" type="User"/><select id="find" resultMap="m,‸"/>',
    ["m", "shop.Common.any"],
    COMMON,
  );
  offers(
    "does not offer a resultMap to extend itself",
    "",
    '<resultMap id="m" type="User"/><resultMap id="n" type="User" extends="‸"/>',
    ["m"],
  );
  offers(
    "offers only selects as a nested select",
    "",
    '<resultMap id="m" type="User"><association select="‸"/></resultMap><select id="a"/><delete id="b"/>',
    ["a"],
  );
  offers(
    "offers the methods that lack a statement",
    'void a(); void b(); default void c() {} @Delete("x") void d();',
    '<delete id="a"/><delete id="‸"/>',
    ["b"],
  );
  offers("offers classes under a typed package", "", '<resultMap id="m" type="shop.U‸"/>', [
    "shop.User",
    "shop.UserMapper",
  ]);
  offers(
    "spells a nested class with $",
    "",
    '<resultMap id="m" type="a.Outer$‸"/>',
    ["a.Outer$Inner"],
    "--- a/Outer.java\npackage a; class Outer { class Inner {} }",
  );
  offers("offers no property in plain SQL", SAVE, '<insert id="save">select ‸ from t</insert>', ["t"]);
  offers("offers nothing in a comment", SAVE, '<insert id="save"><!-- #{‸} --></insert>', []);
  offers("offers nothing in a string of a test", SAVE, `<insert id="save"><if test="name == '‸'"/></insert>`, []);

  it("offers configured and built-in aliases, and full names", () => {
    const labels = labelsAt("", '<select id="a" resultType="‸"/>', "--- a/Far.java\npackage a; class Far {}");
    const offered = ["User", "long", "shop.User", "a.Far", "Far", "UserMapper"].map((label) => labels.includes(label));
    assert.same([true, true, true, true, false, false], offered);
  });

  for (const xml of [
    '<insert id="save">#{name, jdbcType=VAR‸</insert>',
    '<resultMap id="m" type="User"><result jdbcType="‸"/></resultMap>',
  ]) {
    it(`offers JDBC types in ${xml}`, () => assert.is_true(labelsAt(SAVE, xml).includes("VARCHAR")));
  }

  it("replaces the typed segment, counted in UTF-16, and tells each type", () => {
    const item = itemsAt(SAVE, '<insert id="save">张😀#{address.ci‸}</insert>').find(({ label }) => label === "city")!;
    assert.equal("String", item.detail);
    assert.same({ start: { line: 1, character: 31 }, end: { line: 1, character: 33 } }, item.textEdit.range);
  });
});

describe("completion of markup", () => {
  offers("offers the children that the DTD allows", "", '<resultMap id="r" type="User"><discriminator><‸</resultMap>', [
    "case",
  ]);
  offers("passes over comments and bare signs", "", '<select id="f"><!-- <if> --> a < b <choose><wh‸\n</select>', [
    "otherwise",
    "when",
  ]);
  offers("closes the open tag", "", '<select id="f"><where><if test="a > 1">b</if><include refid="c"/></‸', ["where"]);
  offers("offers the attributes that a tag lacks", "", '<sql id="a"><trim prefix="(" ‸ suffix=")"/></sql>', [
    "prefixOverrides",
    "suffixOverrides",
  ]);
  offers("offers listed values", "", '<select id="a" useCache="‸"/>', ["false", "true"]);
  offers("offers nothing in a comment", "", "<!-- <‸ -->", []);
});

describe("completion", () => {
  it("puts the properties that are not mapped yet first", () => {
    const items = itemsAt(
      "",
      '<resultMap id="r" type="Address"><id property="city" column="c"/><result property="‸"/></resultMap>',
    );
    assert.same(
      ["street", "city"],
      items.sort((a, b) => (a.sortText < b.sortText ? -1 : 1)).map(({ label }) => label),
    );
  });

  offers("works in an annotation's SQL", '@Insert("values (#{‸") void save(User user);', "", USER);
  offers("leaves other Java to jdtls", '@Insert("") void sa‸ve(User user); void other();', "", []);

  it("finds a class by its simple name under CTRL-X CTRL-O", () => {
    const { root } = createProject({
      "a/b/Pencil.java": "package a.b; class Pencil {}",
      "M.xml": '<mapper namespace="m">\n<select id="f" resultType=""/>\n</mapper>\n',
    });
    const child = startChild({ cwd: root, args: ["M.xml"] });
    child.waitFor(() => child.lua("return vim.bo.omnifunc:find('lsp') ~= nil"));
    child.input('2G$F"iPenc<C-x><C-o>');
    child.waitFor(() => child.shows("Pencil"));
    child.input("<Esc>");
    child.waitFor(() => child.shows('resultType="a.b.Pencil"/>'));
  });
});

describe("a tag", () => {
  function typed(xml: string, label: string, context?: object): string {
    vim.o.virtualedit = "onemore";
    openShop("", `<select id="f">${xml}`);
    const { items } = request<{ items: (Item & { textEdit: { newText: string } })[] }>("textDocument/completion", {
      context,
    });
    vim.o.virtualedit = "";
    const { range, newText } = items.find((item) => item.label === label)!.textEdit;
    const line: string = vim.api.nvim_get_current_line();
    return line.slice('<select id="f">'.length, range.start.character) + newText + line.slice(range.end.character);
  }
  const ASKED = { triggerKind: 1 };

  it("completes as a snippet that Neovim takes", () => {
    assert.equal('<if test="$1">$0</if>', typed("<i‸", "if", ASKED));
    for (const label of ["foreach", "choose", "trim", "where", "bind", "include"]) {
      const snippet = typed("<‸", label, ASKED);
      assert.matches("[/%a]>%$?0?$", snippet);
      require("vim.lsp._snippet_grammar").parse(snippet);
    }
  });

  it("completes as plain text for a client with no snippets", () => {
    assert.equal('<if test=""></if>', typed("<i‸", "if"));
    assert.equal(
      '<foreach collection="" item="item" open="(" separator="," close=")">#{item}</foreach>',
      typed("<‸", "foreach"),
    );
  });

  it("takes over the bracket of a plugin that pairs them, and gets only its name where it is written", () => {
    assert.equal('<if test="$1">$0</if>', typed("<i‸>", "if", ASKED));
    assert.equal('<if test="a">', typed('<i‸ test="a">', "if", ASKED));
  });

  it("is closed with one bracket", () => {
    assert.equal("</select>", typed("</‸", "select"));
    assert.equal("</select>", typed("</‸>", "select"));
  });
});
