import { afterTest } from "../../support/cleanup";
import { actionsAtCursor, openShop, USER_MAPPER, USER_XML, waitForClient } from "../../support/lsp";
import { captureMessages, openFixture } from "../../support/navigation";
import { createFolder } from "../../support/project";
import { textOf, textsOf } from "../../support/rename";
import { waitUntil } from "../../support/wait";

const titles = () => actionsAtCursor().map(({ title }) => title);

/** Opens Neovim's own menu, and gives a function that picks the action whose title starts so. */
function menuWith(title: string): () => void {
  const { select } = vim.ui;
  afterTest(() => (vim.ui.select = select));
  let pick: (() => void) | undefined;
  vim.ui.select = (items: { action: { title: string } }[], _, choose: (item: unknown) => void) => {
    pick = () =>
      choose(
        items.find(({ action }) => action.title.startsWith(title)) ??
          error(`no "${title}" in ${vim.inspect(items.map(({ action }) => action.title))}`),
      );
  };
  waitForClient(vim.api.nvim_get_current_buf());
  vim.lsp.buf.code_action();
  waitUntil("the menu", () => pick !== undefined);
  return pick!;
}

function take(title: string, fixture, path = USER_XML): string {
  captureMessages();
  const before = textsOf(fixture)[path];
  menuWith(title)();
  waitUntil("the edit", () => textsOf(fixture)[path] !== before);
  return textsOf(fixture)[path];
}

const holds = (text: string, part: string) => assert.matches(part, text, 1, true);
const DELETE = '<delete id="x">\n  delete from box\n</delete>';

describe("an action whose text has changed", () => {
  function isRefused(fixture, pick: () => void): void {
    const [messages, before] = [captureMessages(), textsOf(fixture)];
    pick();
    waitUntil("the refusal", () => messages.length > 0);
    holds(messages[0], "nothing was edited");
    assert.same(before, textsOf(fixture));
  }

  it("in its own buffer is refused", () => {
    const fixture = openShop("void save(User user);", '<insert id="save">\n#{‸nmae}\nfrom box</insert>');
    const pick = menuWith("Change to");
    vim.cmd("normal! dd");
    isRefused(fixture, pick);
  });

  it("on disk is refused", () => {
    const fixture = openShop("void x(); int ‸count();", DELETE);
    const pick = menuWith("Create <select");
    fixture.project.write(USER_XML, `\n\n${fixture.files[USER_XML]}`);
    isRefused(fixture, pick);
  });

  it("in one of several files is refused for all", () => {
    const other =
      '--- Other.xml\n<mapper namespace="b"><resultMap id="r" type="shop.User"><id property="nmae" column="a"/></resultMap></mapper>';
    const fixture = openShop("void save(User user);", '<insert id="save">#{‸nmae}</insert>', other);
    const pick = menuWith("Change all 2");
    fixture.project.write("Other.xml", `\n${fixture.files["Other.xml"]}`);
    isRefused(fixture, pick);
  });

  for (const autoread of [true, false]) {
    it(`behind a hidden buffer goes to the right place, with autoread ${autoread}`, () => {
      vim.o.autoread = autoread;
      afterTest(() => (vim.o.autoread = true));
      const fixture = openShop("void x(); int ‸count();", DELETE);
      vim.fn.bufload(vim.fn.bufadd(fixture.project.path(USER_XML)));
      fixture.project.write(USER_XML, fixture.files[USER_XML].replace(DELETE, '<delete id="x"/>'));
      const pick = menuWith("Create <select");
      pick();
      holds(textsOf(fixture)[USER_XML], `${autoread ? '<delete id="x"/>' : DELETE}\n\n<select id="count"`);
    });
  }
});

describe("creating statements", () => {
  it("takes the resultMap that the file uses for that class", () => {
    const maps =
      '<resultMap id="a" type="Address"/><resultMap id="rare" type="User"/><resultMap id="usual" type="shop.User"/><select id="x" resultMap="usual"/>';
    holds(
      take("Create <select", openShop("User x(); List<User> ‸all();", maps)),
      '<select id="all" resultMap="usual">',
    );
  });

  for (const [side, methods, xml] of [
    ["a method", "void x(); int ‸count(); int count(int a); void removeAll();", DELETE],
    ["the XML", "void x(); int count(); void removeAll();", `${DELETE}\n‸ `],
  ]) {
    it(`writes all that are missing, from ${side}`, () => {
      const text = take("Create all 2 missing", openShop(methods, xml));
      holds(text, '<select id="count" resultType="int">\n  \n</select>\n\n<delete id="removeAll">\n  \n</delete>\n');
    });
  }
});

describe("a new mapper file", () => {
  const application = (settings: string, more = "") =>
    openFixture(`--- pom.xml
<project><artifactId>app</artifactId><dependencies><dependency><groupId>org.mybatis.spring.boot</groupId><artifactId>mybatis-spring-boot-starter</artifactId><version>3.0.5</version></dependency></dependencies></project>
--- src/main/java/a/App.java
package a; @SpringBootApplication class App {}
--- src/main/resources/application.properties
${settings}
--- src/main/java/a/PenDao.java
package a; import org.apache.ibatis.annotations.Mapper; @Mapper interface PenDao { void ‸deleteAll(); }
${more}`);

  function created(fixture, path: string): string {
    menuWith("Create <delete")();
    waitUntil("the new file", () => vim.api.nvim_buf_get_name(0).endsWith(".xml"));
    assert.equal(fixture.project.path(path), vim.api.nvim_buf_get_name(0));
    assert.equal(0, vim.fn.filereadable(fixture.project.path(path)));
    vim.cmd("silent write");
    assert.equal(textOf(0), vim.fn.readblob(fixture.project.path(path)));
    return textOf(0);
  }

  it("goes where the settings look, and makes its folder when written", () => {
    created(
      application("mybatis.mapper-locations=classpath*:sql/**/*Mapper.xml"),
      "src/main/resources/sql/PenMapper.xml",
    );
  });

  it("goes to the interface's own path where no setting names another", () => {
    created(application(""), "src/main/resources/a/PenDao.xml");
  });

  it("goes beside its siblings, indented as they are", () => {
    const sibling =
      '--- src/main/resources/sql/shop/Cup.xml\n<mapper namespace="a.Cup">\n\t<sql id="a">\n\t\tb\n\t</sql>\n</mapper>';
    const text = created(
      application("mybatis.mapper-locations=classpath:sql/**/*.xml", sibling),
      "src/main/resources/sql/shop/PenDao.xml",
    );
    holds(text, '\n\t<delete id="deleteAll">\n\t\t\n\t</delete>\n</mapper>\n');
  });

  it("is not offered in the place of a link", () => {
    const { project } = application("");
    const outside = `${createFolder()}/PenDao.xml`;
    vim.fn.writefile(['<mapper namespace="a.PenDao"/>'], outside);
    vim.fn.mkdir(project.path("src/main/resources/a"), "p");
    vim.uv.fs_symlink(outside, project.path("src/main/resources/a/PenDao.xml"));
    assert.same([], titles());
  });
});

describe("after a rename by other means", () => {
  const ORPHAN =
    '<select id="oldName" resultType="int"/><resultMap id="r" type="map"><collection property="a" column="a" select="oldName"/></resultMap>';

  it("a method is offered the statement that has none, before a new one", () => {
    const fixture = openShop("int ‸total();", ORPHAN);
    assert.same(["Rename statement oldName to total", 'Create <select id="total"> in UserMapper.xml'], titles());
    holds(take("Rename", fixture), ORPHAN.replaceAll("oldName", "total"));
  });

  it("a statement is offered the method that has none", () => {
    holds(
      take("Rename statement oldName to total", openShop("int total();", ORPHAN.replace("old", "‸old"))),
      ORPHAN.replaceAll("oldName", "total"),
    );
  });

  it("all uses of a property change at once, and its namesakes stay", () => {
    const xml =
      '<insert id="a">#{address.‸town}</insert><insert id="b"><if test="town">#{town} #{street}</if></insert><insert id="c">#{town}</insert>';
    const fixture = openShop("void a(User u); void b(Address a); void c(Map<String, Long> m);", xml);
    holds(
      take('Change all 3 "town" to "city"', fixture),
      '#{address.city}</insert><insert id="b"><if test="city">#{city} #{street}</if></insert><insert id="c">#{town}<',
    );
  });
});

describe("adding @Param", () => {
  for (const [what, method, annotated, sql, rewritten] of [
    [
      "several parameters",
      '‸f(long a, @Param("c") long b, RowBounds r)',
      'f(@Param("a") long a, @Param("c") long b, RowBounds r)',
      "#{arg0} #{c} #{param1}",
      "#{a} #{c} #{param1}",
    ],
    ["a lone value", "‸f(long id)", 'f(@Param("id") long id)', "#{value} #{id}", "#{id} #{id}"],
    [
      "a lone bean",
      "‸f(User u)",
      'f(@Param("u") User u)',
      '<if test="_parameter != null">#{address.city}</if>',
      '<if test="u != null">#{u.address.city}</if>',
    ],
    [
      "a lone list",
      "‸f(List<Long> ids)",
      'f(@Param("ids") List<Long> ids)',
      '<foreach collection="list" item="i">#{i}</foreach>',
      '<foreach collection="ids" item="i">#{i}</foreach>',
    ],
  ]) {
    it(`to ${what} keeps the statement working`, () => {
      const fixture = openShop(`void ${method};`, `<update id="f">${sql}</update>`);
      holds(take("Add @Param", fixture, USER_MAPPER), annotated);
      holds(textsOf(fixture)[USER_XML], `>${rewritten}</update>`);
    });
  }

  it("imports it, and cures a name that means the lone parameter", () => {
    const fixture = openFixture(`
      --- a/M.java
      package a;
      import java.util.List;
      interface M { void f(Pen pen); class Pen { long id; } }
      --- M.xml
      <mapper namespace="a.M">
      <update id="f">#{‸pen.id}</update></mapper>`);
    holds(
      take("Add @Param", fixture, "a/M.java"),
      'List;\nimport org.apache.ibatis.annotations.Param;\ninterface M { void f(@Param("pen") Pen',
    );
    assert.equal(fixture.files["M.xml"], textsOf(fixture)["M.xml"]);
  });

  it("is not offered where a shared fragment would have to change", () => {
    const includes = '<include refid="s"/></update>';
    openShop(
      "void ‸f(User u); void g(User u);",
      `<sql id="s">#{name}</sql><update id="f">${includes}<update id="g">${includes}`,
    );
    assert.same([], titles());
  });
});

describe("adding <result> lines", () => {
  const PEN = `--- shop/Pen.java
package shop; class Pen extends Entity<Long> { static int all; String inkColour; @TableField("mm") int width; @TableField(exist = false) int age; User owner; }`;

  it("writes the plain properties that are not mapped, in the file's style and the DTD's order", () => {
    const base = '<resultMap id="b" type="Pen"><id property="id" column="ID"/></resultMap>\n';
    const fixture = openShop(
      "",
      `${base}<resultMap id="‸r" type="Pen" extends="b">\n\t<association property="owner" column="O" select="x"/>\n</resultMap>`,
      PEN,
    );
    holds(
      take("Add 2 missing <result> lines", fixture),
      'extends="b">\n\t<result property="inkColour" column="INK_COLOUR"/>\n\t<result property="width" column="mm"/>\n\t<association',
    );
  });

  it("opens up an empty resultMap", () => {
    const text = take("Add 2", openShop("", '  <resultMap id="‸r" type="Address"/>'));
    holds(
      text,
      '"Address">\n    <result column="city" property="city"/>\n    <result column="street" property="street"/>\n  </resultMap>',
    );
  });
});

describe("a new field", () => {
  const PROJECT = `
    --- pom.xml
    <project><dependencies><dependency><artifactId>mybatis</artifactId></dependency></dependencies></project>
    --- Box.java
    class Box {
      ‸private Long id;
      private String label;
    }
    --- BoxMapper.xml
    <mapper namespace="BoxMapper">
      <resultMap id="box" type="Box">
        <id column="id" property="id"/>
        <result column="label" property="label"/>
      </resultMap>
      <insert id="add" parameterType="Box">insert into box (id, label) values (#{id}, #{label})</insert>
    </mapper>`;

  function openWithNewField() {
    const fixture = openFixture(PROJECT);
    vim.fn.append(3, "  private int sealNo;");
    vim.api.nvim_win_set_cursor(0, [4, 14]);
    return fixture;
  }

  it("goes to the mappers with no index and no save, is listed with its remark, and is taken back", () => {
    const fixture = openWithNewField();
    const messages = captureMessages();
    menuWith("Add to the mappers")();
    waitUntil("the report", () => messages.length > 0);
    assert.same(["MyBatis: changed 3 places in 1 buffer; no script declares the column seal_no"], messages);
    holds(textsOf(fixture)["BoxMapper.xml"], "(id, label, seal_no) values (#{id}, #{label}, #{sealNo})");
    assert.same(
      [5, 7, 7, 4],
      (vim.fn.getqflist() as QuickfixItem[]).map(({ lnum }) => lnum),
    );
    vim.cmd("MyBatisUndo");
    waitUntil("the undo", () => messages.length > 1);
    assert.is_false(textsOf(fixture)["BoxMapper.xml"].includes("seal"));
  });

  it("jumps to the resultMap of its class, and says so", () => {
    openWithNewField();
    const messages = captureMessages();
    vim.cmd("MyBatisJump");
    waitUntil("the remark", () => messages.length > 0);
    assert.same(["MyBatis: no mapper uses Box.sealNo; this is the resultMap of its class"], messages);
    assert.same(["BoxMapper.xml", 2], [vim.fn.expand("%:t"), vim.fn.line(".")]);
  });
});

describe("a method whose name does not tell its kind", () => {
  it("is offered each, and is left out of all", () => {
    openShop("void x(); int ‸batchTags(List<User> tags); int count(); void removeAll();", DELETE);
    assert.same(
      [
        ...["insert", "update", "delete", "select"].map((tag) => `Create <${tag} id="batchTags"> in UserMapper.xml`),
        "Create 2 of 3 missing statements in UserMapper.xml",
      ],
      titles().filter((title) => title.startsWith("Create")),
    );
  });
});

describe("new XML", () => {
  it("mixes no spaces and tabs where the file does", () => {
    const fixture = openShop("void x(); int ‸count();", '    <delete id="x">\n    \tdelete from box\n    </delete>');
    holds(take("Create <select", fixture), '    <select id="count" resultType="int">\n        \n    </select>');
  });
});
