import { openShop, placesOf, request } from "../../support/lsp";

const SAVE = "void save(User user);";

function leadsTo(name: string, method: string, methods: string, xml: string, params = {}): void {
  it(name, () => {
    const fixture = openShop(methods, xml);
    assert.is_true(fixture.targets.length > 0);
    assert.same(fixture.targets, placesOf(fixture, request(method, params)));
  });
}

function hoverOf(methods: string, xml: string): string | undefined {
  openShop(methods, xml);
  return request<{ contents: { value: string } } | undefined>("textDocument/hover")?.contents.value;
}

describe("definition", () => {
  const method = "textDocument/definition";
  leadsTo(
    "counts Chinese and emoji on both ends",
    method,
    '/* 查😀 */ User find(@Param("a") long a, /* 😀 */ long »b);',
    `<select id="find">'张😀😀' #{a}#{‸b}</select>`,
  );
  leadsTo("goes from a statement to its method", method, "void »save(User user);", '<insert id="sa‸ve">x</insert>');
  leadsTo(
    "goes to a fragment",
    method,
    SAVE,
    '<!--😀--><sql id="»cols">a</sql><insert id="save"><include refid="‸cols"/></insert>',
  );

  it("is empty for a name that binds to nothing", () => {
    openShop(SAVE, '<insert id="save">#{‸nmae}</insert>');
    assert.same([], request(method));
  });
});

describe("references", () => {
  const method = "textDocument/references";
  const [without, withDeclaration] = [false, true].map((includeDeclaration) => ({ context: { includeDeclaration } }));
  leadsTo(
    "lists every use of the field that a placeholder names",
    method,
    SAVE,
    `<resultMap id="m" type="User"><result property="address.»city"/></resultMap>
     <insert id="save">'😀' #{address.»‸city} <if test="address.»city != null">#{name}</if></insert>`,
    without,
  );
  leadsTo(
    "lists the includes of a fragment, and the fragment if asked",
    method,
    SAVE,
    '<sql id="»cols">a</sql><insert id="save"><include refid="»‸cols"/><include refid="»shop.UserMapper.cols"/></insert>',
    withDeclaration,
  );
  leadsTo(
    "lists a statement's method and nested selects",
    method,
    "Address »home(long id);",
    `<resultMap id="m" type="User"><association property="address" column="a" select="»home"/></resultMap>
     <select id="‸home" resultType="Address">x</select>`,
    without,
  );
  leadsTo(
    "lists the uses of a class under each of its names",
    method,
    SAVE,
    '<resultMap id="m" type="»‸user"/><resultMap id="n" type="»shop.User"/><resultMap id="o" type="Address"/>',
    without,
  );
  leadsTo(
    "lists the uses of a parameter in its own statement alone",
    method,
    "void a(long x, long y); void b(long x, long y);",
    '<update id="a">#{»‸x} #{y} #{»param1}</update><update id="b">#{x}</update>',
    without,
  );
  leadsTo(
    "lists the uses of a loop's item",
    method,
    "void a(List<User> users);",
    '<update id="a"><foreach collection="list" item="u">#{»‸u.name} #{»u.id}</foreach></update>',
    without,
  );
});

describe("hover", () => {
  it("gives a property's type and doc comment", () => {
    assert.equal(
      "```java\nString name // User\n```\n姓名, as printed.",
      hoverOf(SAVE, `<insert id="save">'😀' #{‸name}</insert>`),
    );
  });

  it("fills in an inherited type variable", () => {
    assert.equal(
      "```java\nLong id // Entity\n```\nThe primary key.",
      hoverOf(SAVE, '<insert id="save">#{‸id}</insert>'),
    );
  });

  it("takes a comment at the line's end, and never a neighbour's", () => {
    assert.equal(
      "```java\nAddress address // User\n```\nwhere they live",
      hoverOf(SAVE, '<insert id="save">#{‸address}</insert>'),
    );
    assert.equal("```java\nList<Address> former // User\n```", hoverOf(SAVE, '<insert id="save">#{‸former}</insert>'));
  });

  it("gives a statement's method signature", () => {
    const methods = '/** Finds some. */\n  List<User> find(@Param("a") long a,\n      String... b);';
    assert.equal(
      '```java\nList<User> find(@Param("a") long a, String... b)\n```\nFinds some.',
      hoverOf(methods, '<select id="‸find">x</select>'),
    );
  });

  it("gives a fragment's SQL", () => {
    const xml =
      '<sql id="a">id</sql><sql id="cols"><include refid="a"/>, x &lt; 1</sql><insert id="save"><include refid="‸cols"/></insert>';
    assert.equal("```sql\nid , x < 1\n```", hoverOf(SAVE, xml));
  });

  it("gives a loop item's type", () => {
    const xml = '<insert id="save"><foreach collection="former" item="a">#{‸a.city}</foreach></insert>';
    assert.matches("^```java\nAddress a\n```", hoverOf(SAVE, xml));
  });

  it("says why a name binds to nothing, and nothing where there is no name", () => {
    assert.equal('User has no property "nmae"', hoverOf(SAVE, '<insert id="save">#{‸nmae}</insert>'));
    assert.equal(undefined, hoverOf(SAVE, "<!-- ‸a comment -->"));
  });
});

describe("symbols", () => {
  const XML =
    '<!--😀--><resultMap id="»byName" type="User"/>\n<sql id="»names">‸a</sql>\n<insert id="»save" databaseId="h2">x</insert><cache/>';

  it("lists a document's statements, resultMaps and fragments", () => {
    const fixture = openShop(SAVE, XML);
    const symbols = request<LspSymbol[]>("textDocument/documentSymbol");
    assert.same(
      ["byName resultMap", "names sql", "save insert (h2)"],
      symbols.map(({ name, detail }) => `${name} ${detail}`),
    );
    const uri = vim.uri_from_bufnr(fixture.buffer);
    assert.same(
      fixture.targets,
      placesOf(
        fixture,
        symbols.map(({ selectionRange }) => ({ uri, range: selectionRange })),
      ),
    );
  });

  it("finds them in the whole project, by id or by namespace and id", () => {
    openShop(SAVE, XML, '--- b/Other.xml\n<mapper namespace="shop.Other"><select id="findName">x</select></mapper>');
    const found = (query: string) =>
      request<LspSymbol[]>("workspace/symbol", { query })
        .map(({ containerName, name }) => `${containerName}.${name}`)
        .sort();
    assert.same(["shop.Other.findName", "shop.UserMapper.byName", "shop.UserMapper.names"], found("name"));
    assert.same(["shop.Other.findName"], found("other.name"));
    assert.equal(4, found("").length);
    assert.same([], found("%("));
  });
});
