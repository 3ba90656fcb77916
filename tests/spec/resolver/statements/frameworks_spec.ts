import { captureMessages, jumps, openFixture, staysPut } from "../../../support/navigation";
import { waitUntil } from "../../../support/wait";

const PLUS = "com.baomidou.mybatisplus.core.mapper.BaseMapper";
const shop = (parent: string, code: string, entity = "Pen", xml = "") => `
--- a/Pen.java
package a; class ${entity} {}
--- a/Pens.java
package a; import ${parent}; interface Pens extends ${parent.split(".").pop()}<Pen> { int count(); }
--- Pens.xml
<mapper namespace="a.Pens">${xml}</mapper>
--- a/Desk.java
package a; ${code}`;
const call = (text: string) => `class Desk { Pens pens; void f() { ${text}; } }`;

describe("a call of a statement that a library writes", () => {
  for (const [parent, method] of [
    [PLUS, "selectById"],
    ["com.mybatisflex.core.BaseMapper", "selectOneByQuery"],
    ["tk.mybatis.mapper.common.Mapper", "selectByPrimaryKey"],
  ])
    jumps(`goes to the entity, under ${parent}`, shop(parent, call(`pens.‸${method}(1)`), "»Pen"));
  jumps("goes to the XML that overrides it", shop(PLUS, call("pens.‸insert(null)"), "Pen", '<insert id="»insert"/>'));
  staysPut(
    "is not assumed of an unknown parent",
    shop("org.acme.Crud", call("pens.‸insert(null)")),
    'no statement "insert"',
  );
  staysPut("is not Object's", shop(PLUS, call("pens.‸toString()")));

  it("says which library writes it", () => {
    openFixture(shop(PLUS, call("pens.‸insert(null)")));
    const messages = captureMessages();
    require("mybatis").jump();
    waitUntil("the remark", () => messages.length > 0);
    assert.same(['MyBatis: MyBatis-Plus writes "insert" for Pen'], messages);
  });
});

describe("a call on a library's service", () => {
  for (const member of ["baseMapper", "getBaseMapper()", "mapper", "this.getMapper()"]) {
    const code = `class Base<M, T> extends ServiceImpl<M, T> {} class Desk extends Base<Pens, Pen> { void f() { ${member}.‸count(); } }`;
    jumps(`reaches the statement through ${member}`, shop(PLUS, code, "Pen", '<select id="»count"/>'));
  }
});

describe("a call through a generic parent", () => {
  jumps(
    "goes to the statement of each child",
    `
    --- a/All.java
    package a;
    interface Crud<T> { int save(T row); } interface Pens extends Crud<Long> {} interface Cups extends Crud<Long> {}
    class Service<M extends Crud<?>> { M dao; void f() { dao.‸save(null); } }
    --- Cups.xml
    <mapper namespace="a.Cups"><update id="»save"/></mapper>
    --- Pens.xml
    <mapper namespace="a.Pens"><update id="»save"/></mapper>`,
  );
});

describe("an ID_COUNT statement", () => {
  const paged = (method: string, count: string) => `
    --- a/M.java
    package a; interface M { ${method} }
    --- M.xml
    <mapper namespace="a.M"><select id="find"/><select id="${count}</select></mapper>`;
  jumps("goes to its query's method", paged("Object »find();", '‸find_COUNT">'));
  jumps("is among the uses of its parameters", paged('Object find(@Param("w") String ‸w);', 'find_COUNT">#{»w}'));
  staysPut("needs a query", paged("Object find();", '‸other_COUNT">'));
});

describe("a string id", () => {
  const daos = (base: string, code: string, own = "»all") => `
    --- a/BaseDao.java
    package a; abstract class BaseDao { SqlSession session; ${base} }
    --- a/PenDao.java
    package a; class PenDao extends BaseDao { static final String NS = "a.PenDao."; String space() { return "a.PenDao"; } void f(String kind) { ${code}; } }
    --- Cup.xml
    <mapper namespace="a.CupDao"><select id="all"/></mapper>
    --- Pen.xml
    <mapper namespace="a.PenDao"><select id="${own}"/><select id="none"/></mapper>`;
  const WRAPS = 'String id(String name) { return getClass().getName() + "." + name; }';
  jumps("takes its namespace from a helper around it", daos(WRAPS, 'session.selectOne(id("‸all"))'));
  jumps("is found from its statement", daos(WRAPS, 'session.selectOne(id("»all"))', "‸all"));
  jumps(
    "takes it from the DAO's own method",
    daos(
      'abstract String space(); Object load(String id) { return session.selectOne(space() + "." + id); } Object selectOne(String id) { return load(id); }',
      'selectOne("‸all")',
    ),
  );
  jumps("takes it from the class", daos("", 'session.selectOne(getClass().getName() + ".‸all")'));
  jumps("with a computed end goes to what it may name", daos("", 'session.selectOne(NS + "‸al" + kind)'));
  jumps("with a computed end is found from those", daos("", 'session.selectOne("»a.PenDao.al" + kind)', "‸all"));
  staysPut(
    "is no word that some other method takes",
    daos("void log(String text) { print(text); }", 'log("‸all")', "all"),
  );
  jumps(
    "of xmlPaginate is in the mapper's namespace",
    shop("com.mybatisflex.core.BaseMapper", call('pens.xmlPaginate("‸page", null)'), "Pen", '<select id="»page"/>'),
  );
});

describe("the resultMap that an entity names", () => {
  const named = (name: string, id: string) =>
    `--- a/Pen.java\npackage a; @TableName(resultMap = "${name}") class Pen {}
--- a/Pens.java\npackage a; interface Pens extends ${PLUS}<Pen> {}
--- Pens.xml\n<mapper namespace="a.Pens"><resultMap id="${id}" type="a.Pen"/></mapper>
--- Other.xml\n<mapper namespace="a.Other"><resultMap id="whole" type="a.Pen"/></mapper>`;
  jumps("is that of its mapper", named("‸whole", "»whole"));
  jumps("has the entity among its uses", named("»whole", "‸whole"));
});
