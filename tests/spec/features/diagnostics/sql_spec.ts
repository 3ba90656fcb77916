import { parseFixture } from "../../../support/fixture";
import { fixtureOf, mapperOf, pathOf } from "../../../support/sql/case";
import { MISTAKES } from "../../../support/sql/mistakes";
import { SOUND } from "../../../support/sql/sound";
import { findingsOf } from "../../../support/verdicts/ours";

const faultsIn = (fixture: Parameters<typeof findingsOf>[0]) =>
  findingsOf(fixture).filter(({ severity }) => severity !== "hint");

function expectMarks(fixture: ReturnType<typeof parseFixture>, code?: string) {
  const findings = faultsIn(fixture);
  assert.same(
    fixture.targets.map(({ file, line, col }) => `${file}:${line}:${col} ${code}`),
    findings.map((each) => `${each.path}:${each.start.line}:${each.start.column} ${each.code}`),
    findings.map(({ message }) => message).join("\n"),
  );
  return findings;
}

function fixed(text: string, { from, to, text: cure }: { from: number; to: number; text: string }): string {
  return string.sub(text, 1, from - 1) + cure + string.sub(text, to);
}

describe("SQL", () => {
  for (const each of [...MISTAKES, ...SOUND]) {
    it(`${each.code ?? "silence"}: ${each.name}`, () => {
      const fixture = fixtureOf(each);
      const [finding] = expectMarks(fixture, each.code);
      if (each.says !== undefined) assert.matches(each.says, finding.message, 1, true);
      if (each.hasFix === true)
        assert.equal(`${mapperOf(each.right!)}\n`, fixed(fixture.files[pathOf(each)], finding.edits![0]));
    });
  }
});

const IMPORTS = "package a; import org.apache.ibatis.annotations.*; import org.apache.ibatis.mapping.*;";
const java = (members: string) => `--- a/M.java\n${IMPORTS}\ninterface M {\n${members}\n}`;
const xml = (text: string, path = "a/M.xml") => `--- ${path}\n${mapperOf(text)}`;
const select = (sql: string, path?: string) => xml(`<select id="f" resultType="map">${sql}</select>`, path);
const url = (database: string, profile = "") =>
  `--- application${profile}.properties\nspring.datasource.url=jdbc:${database}://localhost/a`;
const interceptor = (code: string) =>
  `--- a/Rewriter.java\n${IMPORTS}\n@Intercepts({}) class Rewriter { void f(Object meta, String sql) { ${code} } }`;

describe("SQL in annotations", () => {
  for (const [name, code, text] of [
    ["strings that run together", "bad-sql", java('@Select("select id from box" + "where »id = 1") int f();')],
    ["an array's strings", "bad-sql", java('@Select({"select id,", "»,size from box"}) int f();')],
    [
      "a script",
      "bad-sql",
      java(
        `@Select("<script>select id from box where id = 1 <if test='a != null'>»size = 1</if></script>") int f(@Param("a") int a);`,
      ),
    ],
    [
      "tags with no script",
      "bad-sql",
      java(`@Select("select id from box »<if test='a != null'>where id = 1</if>") int f(@Param("a") int a);`),
    ],
    ["a text block", "unknown-qualifier", java('@Select("""\n  select »x.id\n  from box b\n  """) int f();')],
    [
      "a constant",
      "bad-sql",
      java('String COLUMNS = "id, size,";\n@Select("select " + »COLUMNS + " from box") int f();'),
    ],
    [
      "a constant out of sight",
      "silence",
      java('@Select("select s.id from box " + b.Sql.JOINS + " where id = 1") int f();'),
    ],
    [
      "a script that a constant opens",
      "silence",
      java(`@Select(b.Sql.OPEN + "select 1 <if test='true'>, 2</if></script>") int f();`),
    ],
    [
      "a plain statement",
      "unbound-placeholder",
      java('@Options(statementType = StatementType.STATEMENT) @Select("select »#{a}") int f(int a);'),
    ],
    [
      "a key's statement",
      "bad-sql",
      java(
        '@SelectKey(statement = "select 1», from box", keyProperty = "id", before = true, resultType = int.class)\n@Insert("insert into box (id) values (1)") int f(java.util.Map<String, Object> a);',
      ),
    ],
    ["another language", "silence", java('@Lang(b.Driver.class) @Select("select id,, from box") int f();')],
    [
      "Kotlin",
      "bad-sql",
      '--- a/M.kt\npackage a\nimport org.apache.ibatis.annotations.*\ninterface M {\n@Select("""\n  select id», from box\n""")\nfun f(): Int\n}',
    ],
  ] as const) {
    it(`${code}: ${name}`, () => {
      expectMarks(parseFixture(text), code);
    });
  }

  it("gives a fix inside the string", () => {
    const fixture = parseFixture(java('@Select({"select b.id", "»b.size from box b"}) int f();'));
    const [{ edits }] = expectMarks(fixture, "bad-sql");
    assert.matches('{"select b.id,", "b.size from box b"}', fixed(fixture.files["a/M.java"], edits![0]), 1, true);
  });
});

describe("a statement's dialect", () => {
  for (const [name, ...files] of [
    ["is the URL's", url("postgresql"), select("select »`id`, `size` from box")],
    ["is the path's before the URL's", url("mysql"), select("select »`id` from box", "a/PostgreSQLMapper.xml")],
    [
      "is the databaseId's before the path's",
      xml('<select id="f" resultType="map" databaseId="mysql">select `id`, »rank from box</select>', "postgres/M.xml"),
    ],
    ["is unknown with two URLs", url("postgresql", "-a"), url("mysql", "-b"), select("select `id`, rank from box")],
    ["is unknown with none", select("select `id`, rank from box")],
    [
      "holds in a branch that names it",
      url("postgresql"),
      select(`select id from box <if test="db == 'postgresql'">»limit 1, 2</if>`),
    ],
    [
      "does not hold in a branch for another",
      url("postgresql"),
      select(`select <choose><when test="dbType == 1">1</when><otherwise>\`id\`</otherwise></choose> from box`),
    ],
    [
      "does not hold where the id names another",
      url("postgresql"),
      xml('<select id="f_mysql" resultType="map">select `id` from box</select>'),
    ],
    [
      "does not hold where an interceptor rewrites SQL",
      url("postgresql"),
      select("select `id` from box"),
      interceptor('meta.setValue("delegate.boundSql.sql", sql);'),
    ],
    [
      "holds where an interceptor only reads",
      url("postgresql"),
      select("select »`id` from box"),
      interceptor("log(meta.getBoundSql().getSql());"),
    ],
  ]) {
    it(name, () => {
      expectMarks(parseFixture(files.join("\n")), "wrong-dialect");
    });
  }
});

describe("a finding in SQL", () => {
  it("stands in the fragment's own file, and names a statement of another", () => {
    const other = `--- a/N.xml\n${mapperOf('<sql id="s">id,», size</sql>', "a.N")}`;
    const [{ message }] = expectMarks(
      parseFixture(`${select('select <include refid="a.N.s"/> from box')}\n${other}`),
      "bad-sql",
    );
    assert.equal('the comma stands twice (in the statement "M.f")', message);
  });

  it("is found in a shared condition that is sound for an earlier statement", () => {
    const arms = '<choose><when test="a == 1">= 1</when><otherwise>= b.id</otherwise></choose>';
    const statement = (id: string, alias: string, mark = "") =>
      `<select id="${id}" resultType="map">select 1 from box ${alias} where 1 = 1 <include refid="${mark}s"/></select>`;
    const statements = [statement("f", "b"), statement("g", "b"), statement("h", "x", "»")];
    expectMarks(
      parseFixture(xml(`<sql id="s"><if test="a != null">and size ${arms}</if></sql>${statements.join("\n")}`)),
      "unknown-qualifier",
    );
  });

  it("is silenced by a comment", () => {
    expectMarks(parseFixture(select("select id,\n<!-- mybatis-ignore bad-sql -->\n, size from box")));
  });

  it("spares an interceptor's own placeholders", () => {
    const rewriter = interceptor('meta.setValue("sql", sql.replace("{tenant}", "1"));');
    expectMarks(parseFixture(`${select("select id from box where id = {tenant}")}\n${rewriter}`));
  });

  it("is found among and after many ifs that exclude each other", () => {
    const ifs = Array.from(
      { length: 900 },
      (_, index) => `<if test="a == ${index}">and size = ${index === 890 ? "1 »1" : 1}</if>`,
    );
    expectMarks(parseFixture(select(`select id from box where id = 1 ${ifs.join("\n")}`)), "bad-sql");
    expectMarks(
      parseFixture(select(`select id from box where id = 1 ${ifs.slice(0, 800).join("\n")} order »id`)),
      "bad-sql",
    );
  });

  it("is found in the last of many branches", () => {
    const whens = Array.from({ length: 150 }, (_, index) => `<when test="a == ${index}">size = ${index}</when>`);
    expectMarks(
      parseFixture(select(`select id from box where <choose>${whens.join("")}<otherwise>size »1</otherwise></choose>`)),
      "bad-sql",
    );
  });
});
