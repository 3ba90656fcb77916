import { Editor } from "../../support/editor";
import { parseFixture } from "../../support/fixture";
import { accepts, reports } from "../../support/loading/ours";
import { bookMapper, file, mapper, marked, pom } from "../../support/loading/pieces";
import { actionsAtCursor, cursorParams, request, waitForClient, waitForMarks } from "../../support/lsp";
import { assertTargets, jumps, openFixture, staysPut } from "../../support/navigation";
import { createProject } from "../../support/project";
import { refuses, renames } from "../../support/rename";
import { MAPPER_DOCTYPE } from "../../support/verdicts/case";
import { findingsOf, shownSql } from "../../support/verdicts/ours";

/** The interface a.M with these functions, its XML, more Kotlin, and more files. */
function project(functions: string, elements: string, more = ""): string {
  const kotlin = `--- src/main/kotlin/M.kt\npackage a\n\nimport org.apache.ibatis.annotations.*\n\ninterface M {\n${functions}\n}`;
  return `--- src/main/resources/a/M.xml\n${MAPPER_DOCTYPE}\n<mapper namespace="a.M">\n${elements}\n</mapper>\n${kotlin}\n${more}`;
}

const select = (id: string, sql = "1") => `<select id="${id}" resultType="int">select ${sql}</select>`;
const POT = "data class Pot(val id: Int, var »glaze: String?)";

describe("a jump in Kotlin", () => {
  jumps("goes from a function to its statement", project("fun ‸f(): Int", select("»f")));
  jumps("goes to a function in backticks", project("fun `»f g`(): Int", select("‸f g")));
  jumps("goes from a function with a body, which older compilers bind", project("fun ‸f() = 1", select("»f")));
  jumps("goes to a constructor's property", project("fun f(pot: Pot): Int", select("f", "#{‸glaze}"), POT));
  jumps(
    "goes to the property of a constructor on lines of its own",
    project(
      "fun f(pot: Pot): Int",
      select("f", "#{‸glaze}"),
      "class Pot\n  @Inject\n  private constructor(val »glaze: Int)",
    ),
  );
  jumps(
    "goes from a property to its uses",
    project("fun f(pot: Pot): Int", select("f", "#{»glaze}"), POT.replace("»", "‸")),
  );
  jumps("goes from a parameter to its uses", project('fun f(@Param("k") ‸id: Int): Int', select("f", "#{»k}")));
  jumps(
    "goes through a typealias and a loop",
    project(
      "fun f(list: Pots): Int",
      select("f", '<foreach collection="list" item="p">#{p.‸glaze}</foreach>'),
      `${POT}\ntypealias Pots = MutableList<Pot>`,
    ),
  );
  jumps(
    "goes through a generic parent",
    project(
      "",
      "",
      `${POT}\ninterface Base<T> { fun f(row: T): Int }\ninterface N : Base<Pot>\n--- N.xml\n<mapper namespace="a.N">${select("f", "#{‸glaze}")}</mapper>`,
    ),
  );
  jumps(
    "goes from a raw string",
    project('@Select("""select $T, #{‸glaze}""") fun f(pot: Pot): Int', "", `${POT}\nconst val T = "1"`),
  );
  for (const [name, code] of Object.entries({
    "a constructor's property": "class S(private val m: M) { fun run() = m.‸f() }",
    "a nullable property": "class S {\n  var m: M? = null\n  fun run() { m?.‸f() }\n}",
    "a parameter": "fun run(m: M) {\n  val n = 1\n  m.‸f()\n}",
    "a local from getMapper": "fun run(s: SqlSession) {\n  val m = s.getMapper(M::class.java)\n  m.‸f()\n}",
    "the receiver of an extension": "fun M.twice() = ‸f() * 2",
    "an extension's this": "class S { fun M.twice() = this.‸f() * 2 }",
    "a string id": 'fun run(s: SqlSession) = s.selectOne<Int>("a.M.‸f")',
    "an id with a template": 'const val NS = "a.M"\nfun run(s: SqlSession): Int = s.selectOne("$NS.‸f")',
  }))
    jumps(`goes from a call on ${name}`, project("fun f(): Int", select("»f"), code));
  jumps(
    "goes from Java to a Kotlin mapper's statement",
    project("fun f(): Int", select("»f"), "--- S.java\npackage a; class S { M m; int run() { return m.‸f(); } }"),
  );
  staysPut(
    "leaves an inferred type alone",
    project("fun f(b: B): Int", select("f", "#{pot.‸id}"), "class Pot(val id: Int)\nclass B { val pot = make() }"),
  );
  for (const code of [
    "all.map { m -> m.‸f() }",
    "all.map { m: N -> m.‸f() }",
    "all.mapIndexed { m, i -> m.‸f() }",
    "all.map { (i, m) -> m.‸f() }",
    "for (m in all) m.‸f()",
    "for ((m, i) in all) m.‸f()",
    "val (m, i) = all\nm.‸f()",
    "val m = all.first()\nm.‸f()",
    "fun inner(m: N) = m.‸f()",
  ])
    staysPut(
      `leaves a property that is hidden by ${code}`,
      project("fun f(): Int", select("f"), `class S(val m: M) { fun run() {\n${code}\n} }`),
    );
  for (const slip of ["fun g(a: ", "fun g() {", '@Select("x', "val x: List<", "fun", '@Select("""x', "/* x"])
    jumps(`goes on after ${slip}`, project(`  ${slip}\n  fun »f(): Int`, select("‸f")));

  it("sees an edit that is not saved", () => {
    const { project: opened, targets } = openFixture(project("fun ‸g(): Int", select("»f")));
    vim.cmd("normal! rf");
    assertTargets(opened, targets);
  });
});

describe("in Kotlin", () => {
  const messagesOf = (text: string) =>
    findingsOf(parseFixture(text))
      .map(({ message }) => message)
      .join("\n");
  it("the traps are named", () => {
    assert.matches("suspend", messagesOf(project("suspend fun f(pot: Pot): Int", select("f", "#{glaze}"), POT)));
    assert.matches(
      "value class",
      messagesOf(project("fun f(z: Zip): Int", select("f"), "@JvmInline value class Zip(val n: Int)")),
    );
  });

  it("a statement that a string names is not unused", () => {
    assert.equal("", messagesOf(project("", select("f"), 'fun run(s: SqlSession): Int = s.selectOne("a.M.f")')));
  });

  it(":MyBatisSql shows a function's SQL", () => {
    assert.equal(
      "select t order by ${n}",
      shownSql(
        parseFixture(project('@Select("select $T order by \\${n}") fun ‸f(n: Int): Int', "", 'const val T = "t"')),
      ),
    );
  });

  it("properties are completed", () => {
    waitForClient(openFixture(project("fun f(pot: Pot): Int", select("f", "#{‸g}"), POT)).buffer);
    const { items } = request<{ items: { label: string }[] }>("textDocument/completion", cursorParams());
    assert.same(["glaze", "id"], items.map(({ label }) => label).sort());
  });

  it("a missing statement is marked, and can be created", () => {
    const { buffer } = openFixture(project("fun ‸findPot(id: Int): Pot?", "", POT));
    waitForClient(buffer);
    require("mybatis").jump({ on_list: () => {} });
    waitForMarks(buffer, ["missing-statement: findPot"]);
    assert.matches('<select id="findPot" resultType="a.Pot">', vim.inspect(actionsAtCursor()), 1, true);
  });

  renames("a @Param is renamed", project('fun f(@Param("»k") id: Int): Int', select("f", "#{‸»k}")));
  renames(
    "a resultMap is renamed",
    project('@Select("select 1") @ResultMap("»r") fun f(): Pot', '<resultMap id="‸»r" type="a.Pot"/>', "class Pot"),
  );
  refuses("a function is not renamed", project("fun f(): Int", select("‸f")), "Kotlin");
  refuses("a property is not renamed", project("fun f(pot: Pot): Int", select("f", "#{‸glaze}"), POT), "Kotlin");
  refuses(
    "a parameter's own name is not renamed",
    project("fun f(a: Int, b: Int): Int", select("f", "#{‸a}")),
    "Kotlin",
  );
});

describe("a factory in Kotlin", () => {
  const head =
    "package shop\nimport org.mybatis.spring.SqlSessionFactoryBean\n@Configuration\nclass Data {\n@Bean\nfun factory(source: DataSource)";
  const found = 'PathMatchingResourcePatternResolver().getResources("classpath:a/*.xml")';
  const withCode = (code: string) =>
    pom() +
    file("src/main/kotlin/Data.kt", `${head}${code}\n}`) +
    bookMapper() +
    mapper("a/Pen.xml", { namespace: "pen" });
  for (const [name, code] of Object.entries({
    setters: `: SqlSessionFactory {\nval bean = SqlSessionFactoryBean()\nbean.setMapperLocations(*${found})\nreturn bean.\`object\`!!\n}`,
    apply: ` = SqlSessionFactoryBean().apply {\nsetDataSource(source)\nsetMapperLocations(*${found})\n}`,
  }))
    reports(`is read from ${name}`, "unloaded-mapper", withCode(code) + marked("b/B.xml"));
  accepts(
    "proves nothing when its locations are computed",
    withCode(" = SqlSessionFactoryBean().apply {\nsetMapperLocations(*elsewhere.all())\n}") + mapper("b/B.xml"),
  );
});

describe("a project with no Kotlin", () => {
  it("loads none of its parser", () => {
    const opened = createProject(
      parseFixture(
        `--- M.java\npackage a; interface M { int f(); }\n--- M.xml\n<mapper namespace="a.M">${select("f")}</mapper>`,
      ).files,
    );
    const editor = new Editor(opened);
    editor.open("M.java", 1, 30);
    const isLoaded = () =>
      editor.lua('return vim.iter(package.loaded):any(function(name) return name:find("^mybatis.*kotlin") ~= nil end)');
    assert.equal(1, editor.targets().length);
    assert.is_false(isLoaded());
    editor.save("K.kt", "package a\ninterface K { fun g(): Int }");
    editor.open("K.kt", 2, 19);
    editor.targets();
    assert.is_true(isLoaded());
  });
});
