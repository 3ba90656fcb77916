import { openFixture } from "../../../support/navigation";
import { answerQuestions, renameTo, textsOf } from "../../../support/rename";
import { attachRenamer } from "../../../support/stand-in";

const PARENTS = {
  plus: "com.baomidou.mybatisplus.core.mapper.BaseMapper",
  flex: "com.mybatisflex.core.BaseMapper",
  tk: "tk.mybatis.mapper.common.Mapper",
  unknown: "com.acme.SuperMapper",
};

const entity = (library: keyof typeof PARENTS, code: string, more = "") => `
--- a/Entity.java
package a;
${code}
--- a/M.java
package a; interface M extends ${PARENTS[library]}<BigCrate> {}
${more}`;
const crate = (members: string, header = "") => `${header}class BigCrate { ${members} }`;
const setting = (line: string, name = "application") => `--- ${name}.properties\n${line}\n`;

function renamed(text: string, name: string): { told: string; text: string; isUntouched: boolean } {
  const fixture = openFixture(text);
  attachRenamer(
    fixture,
    Object.keys(fixture.files).filter((path) => path !== "a/User.java"),
  );
  const told = renameTo(name);
  const texts = textsOf(fixture);
  return { told, text: texts["a/Entity.java"], isUntouched: vim.deep_equal(fixture.files, texts) };
}

function gives(what: string, text: string, expected: string, name = "fresh"): void {
  it(what, () => {
    const { told, text: result } = renamed(text, name);
    assert.matches(expected, result, 1, true, told);
  });
}

function stops(what: string, text: string, reason: string, name = "fresh"): void {
  it(what, () => {
    const { told, isUntouched } = renamed(text, name);
    assert.matches(reason, told, 1, true);
    assert.is_true(isUntouched);
  });
}

const CLASS = "class ‸BigCrate {}";
const FIELD = crate("String ‸homeURL;");

describe("renaming an entity keeps its table", () => {
  gives(
    "under Plus",
    entity("plus", CLASS),
    'import com.baomidou.mybatisplus.annotation.TableName;\n@TableName("big_crate")\nclass Box',
    "Box",
  );
  gives("under Flex", entity("flex", CLASS), 'import com.mybatisflex.annotation.Table;\n@Table("big_crate")\n');
  gives("under tk", entity("tk", `import jakarta.persistence.*;\n${CLASS}`), '*;\n@Table(name = "big_crate")\n');
  gives(
    "beside other arguments",
    entity("plus", `@TableName(autoResultMap = true) ${CLASS}`),
    '@TableName(value = "big_crate", autoResultMap = true) class fresh',
  );
  gives("where it has a name already", entity("plus", `@TableName("t") ${CLASS}`), 'a;\n@TableName("t") class fresh');
  gives(
    "with its prefix",
    entity("plus", CLASS, setting("mybatis-plus.global-config.db-config.table-prefix=t_")),
    '(value = "big_crate", keepGlobalPrefix = true)',
  );
  gives(
    "with no underscores",
    entity("plus", CLASS, setting("mybatis-plus.global-config.db-config.table-underline=false")),
    '("bigCrate")',
  );
  gives(
    "where the annotation's name is taken",
    entity("flex", `import b.Table;\n${CLASS}`),
    '@com.mybatisflex.annotation.Table("big_crate")',
  );
  gives(
    "through a parent mapper of the project",
    entity("plus", `${CLASS} interface Crud<V, T> extends ${PARENTS.plus}<T> {}`).replace(
      `M extends ${PARENTS.plus}<`,
      "M extends Crud<String, ",
    ),
    '@TableName("big_crate")',
  );
  stops(
    "unless it may inherit one",
    entity("plus", '@TableName("t") class Base {} class ‸BigCrate extends Base {}'),
    "inherits the @TableName of Base",
  );
  stops(
    "unless its module lacks the library",
    entity("plus", CLASS).replace(
      "a/Entity.java",
      "model/pom.xml\n<project><artifactId>model</artifactId></project>\n--- model/a/Entity.java",
    ),
    "its module lacks the annotations of MyBatis-Plus",
  );
});

describe("renaming an entity's field keeps its column", () => {
  gives("under Plus", entity("plus", FIELD), '@TableField("home_u_r_l") String fresh;');
  gives("under Flex", entity("flex", FIELD), '@Column("home_url") String fresh;');
  gives("under tk", entity("tk", FIELD, setting("mapper.style=uppercase")), '@Column(name = "HOMEURL") String fresh;');
  gives(
    "on a line of its own",
    entity("plus", crate("\n\t/** A. */\n\tprivate int ‸n;\n")),
    '*/\n\t@TableField("n")\n\tprivate int fresh;',
  );
  gives("and its being the key", entity("plus", crate("Long ‸id;")), '@TableId("id") Long fresh;');
  gives("in a bare @TableId", entity("plus", crate("@TableId Long ‸boxNo;")), '@TableId("box_no") Long fresh;');
  gives(
    "in a base class",
    entity("plus", "class Base { int ‸madeAt; } class BigCrate extends Base {}"),
    '@TableField("made_at") int fresh;',
  );
  for (const [where, file] of [
    ["YAML", "--- application.yml\nmybatis-plus:\n  configuration:\n    map-underscore-to-camel-case: false\n"],
    [
      "XML",
      '--- c.xml\n<!DOCTYPE configuration PUBLIC "-//mybatis.org//DTD Config 3.0//EN" ""><configuration><settings><setting name="mapUnderscoreToCamelCase" value="false"/></settings></configuration>\n',
    ],
    [
      "Java",
      "--- a/C.java\npackage a; class C { void f(MybatisConfiguration c) { c.setMapUnderscoreToCamelCase(false); } }\n",
    ],
  ])
    gives(`where ${where} turns underscores off`, entity("plus", FIELD, file), '@TableField("homeURL")');
  gives(
    "past a setting in a comment",
    entity("plus", FIELD, setting("# mybatis-plus.configuration.map-underscore-to-camel-case=false")),
    '("home_u_r_l")',
  );
  for (const [library, members] of [
    ["plus", "@TableField(exist = false) int ‸n;"],
    ["plus", "transient int ‸n;"],
    ["tk", "int ‸n;"],
    ["flex", "java.util.List<Long> ‸n;"],
  ] as const)
    gives(
      `and makes none of ${members} under ${library}`,
      entity(library, crate(members)),
      `a;\n${crate(members.replace("‸n", "fresh"))}`,
    );
  gives(
    "and an exclusion",
    entity("plus", crate("int ‸n;", '@TableName(excludeProperty = "n") ')),
    '"fresh") class BigCrate { int fresh; }',
  );
  stops(
    "unless profiles disagree",
    entity(
      "plus",
      FIELD,
      ["true", "false"]
        .map((value) => setting(`mybatis-plus.global-config.db-config.capital-mode=${value}`, `application-${value}`))
        .join(""),
    ),
    "options that the sources do not settle",
  );
  stops("unless it would become the key", entity("plus", FIELD), "would become the key", "id");
  stops("unless it shares its declaration", entity("plus", crate("int ‸a, b;")), "declare it apart");
  it("or asks, where the library is not known", () => {
    const prompts = answerQuestions("Cancel");
    assert.is_true(renamed(entity("unknown", FIELD), "fresh").isUntouched);
    assert.same(['a library may take the name of its column from "homeURL". Rename it to "fresh"?'], prompts);
  });
});

const query = (code: string, more = "", xml = "") => `
--- a/Entity.java
package a;
${code}
--- a/M.java
package a; interface M { java.util.List<Row> find(Row row); }
--- M.xml
<mapper namespace="a.M"><select id="find" resultType="a.Row">select ${xml}</select></mapper>
${more}`;
const user = (code: string) => `--- a/User.java\npackage a; ${code}\n`;

describe("a name that a library reads", () => {
  const PAGING = setting("pagehelper.support-methods-arguments=true");
  stops("is refused under PageHelper", query("class Row { int ‸pageNum; }", PAGING), "paging would stop");
  stops(
    "also as the new name",
    query("class Row { int ‸size; }", PAGING, "#{size}"),
    "paging would change",
    "pageSize",
  );
  stops(
    "also by its option params",
    query("class Row { int ‸no; }", `${PAGING}pagehelper.params=count=c;pageNum=no`),
    'reads "no"',
  );
  stops(
    "also as a @Param, and where code sets the option",
    query(
      'interface N { @Select("") Row f(@Param("‸pageSize") int n); }',
      user(
        'import com.github.pagehelper.*; class User { void f() { p.setProperty("supportMethodsArguments", "true"); } }',
      ),
    ),
    "paging would stop",
  );
  gives("is free where the option is off", query("class Row { int ‸pageNum; }", "", "#{pageNum}"), "int fresh;");
  gives(
    "follows into Lombok's lists",
    query(
      '@ToString(exclude = {"a", "pin"}) @EqualsAndHashCode(of = "pin") class Row { int a; int ‸pin; }',
      "",
      "#{pin}",
    ),
    '(exclude = {"a", "fresh"}) @EqualsAndHashCode(of = "fresh")',
  );
  const CONSTANTS = "@FieldNameConstants class Row { int ‸pin; }";
  stops(
    "is refused as a constant of Fields",
    query(CONSTANTS, user("class User { String s = Row.Fields.pin; }")),
    "User.java:1 uses Lombok's Fields.pin",
  );
  gives(
    "but not where nothing uses that",
    query(CONSTANTS, user("class User { int pin; Row row; }"), "#{pin}"),
    "int fresh;",
  );
  stops(
    "is refused in a builder's class",
    query("import lombok.*; @Builder class ‸Row {}", user("class User { Row.RowBuilder b; }")),
    "uses RowBuilder",
  );
  stops(
    "in a handler that fills fields",
    entity(
      "plus",
      FIELD,
      user('import com.baomidou.x.*; class User implements MetaObjectHandler { void f() { fill("homeURL"); } }'),
    ),
    "fills it by its name",
  );
  stops(
    "as the mark of deleted rows",
    entity("plus", FIELD, setting("mybatis-plus.global-config.db-config.logic-delete-field=homeURL")),
    "logic-delete-field",
  );
  stops(
    "in an Example of tk",
    entity(
      "tk",
      FIELD,
      user(
        'import tk.mybatis.mapper.entity.Example; class User { Object o = new Example(BigCrate.class).orderBy("homeURL"); }',
      ),
    ),
    "in a string",
  );
  stops(
    "in a TableDef of Flex",
    entity("flex", FIELD, user("class User { Object o = BigCrateTableDef.BIG_CRATE.HOME_URL; }")),
    "BigCrateTableDef",
  );
});

describe("a column that fills a property only by its name", () => {
  const BY_NAME = query("class Row { int ‸sealNo; }", "", "* from t");
  const SCHEMA = "--- a.sql\ncreate table t (id int, seal_no int); create table u (id int);\n";
  const keeps = (name: string, before: string, after: string, more = "") =>
    it(name, () => {
      const prompts = answerQuestions("Cancel");
      const fixture = openFixture(
        `--- a/Row.java\npackage a; class Row { int ‸sealNo; }\n--- M.xml\n<mapper namespace="a.M">${before}</mapper>\n${more}`,
      );
      attachRenamer(fixture, ["a/Row.java"]);
      renameTo("lockCode");
      assert.same([`<mapper namespace="a.M">${after}</mapper>\n`, []], [textsOf(fixture)["M.xml"], prompts]);
    });
  const rows = (sql: string) => `<select id="f" resultType="a.Row">${sql}</select>`;
  const MAPPED = (name: string) => `<resultMap id="r" type="a.Row"><id property="${name}" column="id"/></resultMap>`;
  const COLUMNS = '<sql id="s">id, t.seal_no</sql>';
  keeps("gets an alias", rows("SELECT t.SEAL_NO FROM t"), rows("SELECT t.SEAL_NO AS LOCK_CODE FROM t"));
  keeps(
    "has its alias renamed",
    rows("select max(a) sealNo from t order by sealNo"),
    rows("select max(a) lockCode from t order by lockCode"),
  );
  keeps(
    "is selected again after a fragment",
    COLUMNS + rows('select <include refid="s"/> from t'),
    COLUMNS + rows('select <include refid="s"/>, t.seal_no as lock_code from t'),
  );
  keeps(
    "is selected again after a star",
    rows("select * from t"),
    rows("select *, seal_no as lock_code from t"),
    SCHEMA,
  );
  keeps(
    "is not behind the star of another table",
    rows("select * from u") + MAPPED("sealNo"),
    rows("select * from u") + MAPPED("lockCode"),
    SCHEMA,
  );
  keeps(
    "gets a <result>",
    '<resultMap id="r" type="a.Row">\n  <id property="id" column="id"/>\n</resultMap><select id="f" resultMap="r">select * from t</select>',
    '<resultMap id="r" type="a.Row">\n  <id property="id" column="id"/>\n  <result property="lockCode" column="seal_no"/>\n</resultMap><select id="f" resultMap="r">select * from t</select>',
    SCHEMA,
  );
  gives(
    "gets an alias in an annotation",
    query('class Row { int ‸sealNo; } interface N { @Select("select seal_no from t") Row f(); }', "", "1"),
    '"select seal_no as fresh from t"',
  );
  it("stops the rename, where it is not known, until the user agrees", () => {
    const prompts = answerQuestions("Rename anyway");
    assert.matches("int fresh;", renamed(BY_NAME, "fresh").text, 1, true);
    assert.same(['the select "find" maps a column to "sealNo" only by its name. Rename it to "fresh"?'], prompts);
  });
  it("is listed where the user declines", () => {
    answerQuestions("Cancel");
    assert.is_true(renamed(BY_NAME, "fresh").isUntouched);
    assert.matches('^the select "find" maps a column', (vim.fn.getqflist() as { text: string }[])[0].text);
  });
});

describe("a use that jdtls leaves out stops the rename of", () => {
  const CALLER = user("class User { M m; Row row; void f() { m.find(row); row.getPin(); g(Row.MOST); } }");
  const ROW = "class Row { static final int MOST = 1; int pin; int getPin() { return 0; } }";
  const uses = query(ROW, CALLER, "#{pin} ${@a.Row@MOST}");
  stops("a method", uses.replace("> find", "> ‸find"), "would leave out User.java:1");
  stops("a property", uses.replace("int pin", "int ‸pin"), "would leave out User.java:1");
  stops("a constant", uses.replace("int MOST", "int ‸MOST"), "would leave out User.java:1");
  stops("a class", uses.replace("class Row", "class ‸Row"), "would leave out User.java:1");
});
