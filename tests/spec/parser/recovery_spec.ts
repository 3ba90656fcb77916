import { slice } from "../../../src/mybatis/base/span";
import type { JavaFile } from "../../../src/mybatis/parser/java/facts";
import { parseJava } from "../../../src/mybatis/parser/java/legacy/file";
import { parseXml } from "../../../src/mybatis/parser/xml/legacy";
import { descendants, withoutCycles } from "../../support/facts";
import { withCrlf } from "../../support/samples";

/** Blanks of the same length, so that the clean file has the same offsets as the broken one. */
const blanked = (text: string) => string.gsub(text, "[^\n]", " ")[0];

describe("half-typed Java", () => {
  const inClass = (member: string) => `package shop;

public class Users {
  private int keptBefore = 1;

  ${member}

  /** Documented. */
  @Select("""
      select 1
      """)
  List<User> keptAnnotated(@Param("id") long id) {
    if (id > 0) {
      return null;
    }
  }

  User keptPlain(int a);

  static class KeptInner {
    String keptField;
  }
}
`;

  function keptFacts({ types }: JavaFile): unknown[] {
    const [users] = types;
    const members = [...users.fields, ...users.methods, ...types];
    return [users.to, ...members.filter(({ name }) => name.toLowerCase().startsWith("kept"))];
  }

  const faults: Record<string, string> = {
    "a lone type": "List<User>",
    "open type arguments": "List<Map<String, ",
    "a name left out": "private String",
    "a lone at sign": "@",
    "an open parameter list": "User find(int a,",
    "an open parameter list before a body": "User find(int a {\n    int local = 1;\n  }",
    "an open annotation": '@Select("select 1"\n  User find();',
    "an open annotation in an array": "@Results({\n    @Result(id = true\n  })\n  User find();",
    "an open quote in an annotation": '@Select("select 1)\n  User find();',
    "an open quote in a parameter": 'User find(@Param("id) long id);',
    "an open quote in a field": 'String name = "abc;',
    "an open quote that hides a brace": 'void m() {\n    if (is("a)) {\n      a();\n    }\n    int local = 1;\n  }',
    "an open character": "char c = ';",
    "an open text block": '@Select("""\n      select * from t\n  User find();',
    "an open text block in a field": 'String sql = """\n      select * from t',
    "an open body": "void m() {\n    int local = 1;",
    "an open block": "void m() {\n    if (a) {\n      b();\n  }",
    "a brace too many in a body": "void m() {\n    a();\n    }\n    int local = 1;\n  }",
    "a brace too many in the class": "}",
    "a body with no opening brace": "void m()\n    int local = 1;\n  }",
    "an open comment in a body": "void m() {\n    /* later\n  }",
    "an open call in an initializer": "int a = max(1,",
    "an open array initializer": "int[] a = {1, 2",
    "an open lambda": "Runnable r = () -> {\n    int local = 1;",
    "a value left out": "int a =",
    "an open member type": "class Open {\n    int inner;",
    "a member type with no body": "class Open extends",
    "an open enum": "enum Open {\n    A(1,",
    "conflict markers": "\n<<<<<<< HEAD\n  void m(int a) {\n=======\n  void m(long a) {\n>>>>>>> topic\n    a();\n  }",
  };
  for (const [name, fault] of Object.entries(faults)) {
    it(`loses only the declaration with ${name}`, () => {
      for (const saved of [(text: string) => text, withCrlf]) {
        const file = parseJava(saved(inClass(fault)));
        assert.is_true(file.isBroken);
        assert.same(keptFacts(parseJava(saved(inClass(blanked(fault))))), keptFacts(file));
        assert.is_false(file.types[0].fields.some((field) => field.name === "local"));
      }
    });
  }

  it("keeps the neighbours at every keystroke of a new member", () => {
    const ends = ({ types }: JavaFile) =>
      types
        .flatMap(({ fields, methods }) => [...fields, ...methods])
        .filter(({ name }) => name.startsWith("kept"))
        .map(({ at, to }) => [at, to]);
    for (const member of [
      '@Select({"a", "b"})\n  public <T> Map<String, T[]> find(@Param("id") long id, int... more) throws a.Failure;',
      'private Map<A, B> a = new HashMap<A, B>(f("x")), b[] = {1};',
      "void m(int a) {\n    for (int i = 0; i < a; i++) {\n      f('}');\n    }\n  }",
      "enum Kind implements Named {\n    A(1), B;\n    int code;\n  }",
    ]) {
      for (const length of $range(1, member.length)) {
        const typed = string.sub(member, 1, length);
        for (const next of ["", "\n  User keptNext(int a);"]) {
          assert.same(ends(parseJava(inClass(blanked(typed) + next))), ends(parseJava(inClass(typed + next))), typed);
        }
      }
    }
  });

  it("keeps what only lacks its semicolon", () => {
    const text = "package a\nimport b.C\nclass D {\n  int e\n  int f = g(1)\n  List<H> i(int j)\n  int k }";
    const { packageName, imports, types, isBroken } = parseJava(text);
    assert.same(["a", "b.C", true], [packageName, imports[0].name, isBroken]);
    assert.same(
      ["int e", "int f = g(1)", "int k", "List<H> i(int j)"],
      [...types[0].fields, ...types[0].methods].map((member) => slice(text, member)),
    );
  });

  it("keeps the enum constants after a broken one", () => {
    const [type] = parseJava("enum A {\n  B(1),\n  C\n      new int[] {}),\n  D(2);\n  int e;\n}").types;
    assert.same(
      ["B", "C", "D", "e"],
      type.fields.map(({ name }) => name),
    );
  });

  it("ends a comment that nothing closes with its starred lines", () => {
    const file = parseJava("class A {\n  /** int ghost;\n   * int ghost;\n  int kept;\n}");
    assert.same([true, "kept"], [file.isBroken, ...file.types[0].fields.map(({ name }) => name)]);
  });

  it("keeps the members of a type whose own header or end is unfinished", () => {
    for (const text of [
      "class A extends {\n  int kept;\n}",
      "class A extends B<C {\n  int kept;\n}",
      "record A(int kept, Str\n}",
      "@interface A {\n  int kept = 1;\n  int b() default\n}",
      "class A\n  int kept;\n}",
      "class A {\n  int kept;\n",
      "import a.\npublic class A {\n  int kept;\n}",
    ]) {
      const file = parseJava(text);
      assert.same([true, "kept"], [file.isBroken, file.types[0].fields[0]?.name], text);
    }
  });
});

describe("half-typed XML", () => {
  const inMapper = (declaration: string) => `<mapper namespace="shop.Users">
  <sql id="keptBefore">a</sql>
  ${declaration}
  <select id="keptAfter" resultType='User'>
    <![CDATA[ a < #{a} ]]> <!-- why --> <if test="b">b</if>
  </select>
  <update id="keptLast">c</update>
</mapper>
`;

  function keptFacts(text: string): unknown[] {
    const root = parseXml(text).root!;
    const kept = root.children.filter(({ attributes }) => attributes[0]?.value.startsWith("kept"));
    return [root.to, ...kept.map((element) => withoutCycles(element))];
  }

  const brokenNames = (text: string) =>
    descendants(parseXml(text).root)
      .filter(({ isBroken }) => isBroken)
      .map(({ name }) => name)
      .join(" ");

  /** Each fault, and the elements that it breaks. */
  const faults: Record<string, [string, string]> = {
    "an open start tag": ['<select id="x"', "select"],
    "an open quote": ['<select id="x>a</select>', "select"],
    "an attribute with no value": ['<select id="x" resultT>a</select>', "select"],
    "no end tag": ['<select id="x">a', "select"],
    "no inner end tag": ['<select id="x"><if test="a">a</select>', "if"],
    "an open end tag": ['<select id="x">a</select', "select"],
    "a stray end tag": ['<select id="x">a</if></select>', "select"],
    "a bare < in SQL": ['<select id="x">a < 1 and b <c and d <= 2 and e <> 3</select>', "select"],
    "a bare & in SQL": ['<select id="x">a & 1</select>', "select"],
    "a bare < in a test": ['<select id="x"><if test="a < 1">a</if></select>', "if"],
    "a bare & in a test": ['<select id="x"><if test="a && b">a</if></select>', "if"],
    "an open comment": ['<select id="x">a <!-- b\n  </select>', "select"],
    "an open CDATA section": ['<select id="x"><![CDATA[ a < b\n  </select>', "select"],
    "an open CDATA section and no end tag": ['<select id="x"><![CDATA[ a < b', "select"],
    "conflict markers": ['<select id="x">\n<<<<<<< HEAD\na\n=======\nb\n>>>>>>> topic\n</select>', "select"],
    "conflicting start tags": [
      '\n<<<<<<< HEAD\n<sql id="x">\n=======\n<delete id="x">\n>>>>>>> topic\n</delete>',
      "mapper sql delete",
    ],
  };
  for (const [name, [fault, broken]] of Object.entries(faults)) {
    it(`breaks only the element with ${name}`, () => {
      for (const saved of [(text: string) => text, withCrlf]) {
        assert.same(keptFacts(saved(inMapper(blanked(fault)))), keptFacts(saved(inMapper(fault))));
        assert.equal(broken, brokenNames(saved(inMapper(fault))));
      }
    });
  }

  it("keeps the neighbours at every keystroke of a new statement", () => {
    const statement = `<select id="x" resultType='y'><!-- c --><if test="a > 1">&lt;<![CDATA[ < ]]></if><?p ?></select>`;
    for (const length of $range(1, statement.length)) {
      const typed = string.sub(statement, 1, length);
      assert.same(keptFacts(inMapper(blanked(typed))), keptFacts(inMapper(typed)), typed);
    }
  });

  const values: [string, string[]][] = [
    ['<if test="user.', ["user."]],
    ['<if test="size > 0 and user.', ["size > 0 and user."]],
    ['<if test="user.>a</if>', ["user."]],
    ['<if test="a < 1">a</if>', ["a < 1"]],
    ['<include refid="', [""]],
    ['<include refid="col/>', ["col"]],
    ['<result property="add column="x"/>', ["add", "x"]],
    ['<result property=" column="x"/>', ["", "x"]],
    ['<result property="add\n column="x"/>', ["add", "x"]],
    ['<result prop column="x"/>', ["x"]],
  ];
  for (const [typed, expected] of values) {
    it(`gives what was typed in ${typed}`, () => {
      for (const text of [inMapper(`<sql id="x">${typed}\n</sql>`), `<mapper><sql id="x">${typed}`]) {
        const element = parseXml(text).root!.children.find(({ attributes }) => attributes[0].value === "x")!
          .children[0];
        assert.same(
          expected,
          element.attributes.map(({ value }) => value),
        );
        assert.is_true(element.attributes.every(({ to }) => to <= element.contentAt && to <= element.to));
      }
    });
  }

  it("keeps the SQL around a bare < in one run", () => {
    const text = "<select>a <b and c < #{c}</select>";
    assert.same(
      ["a <b and c < #{c}"],
      parseXml(text).root!.texts.map((run) => slice(text, run)),
    );
  });

  it("spans an unclosed element up to what closed it", () => {
    const text = "<a><b><c>x</b><d>y";
    assert.same(
      [text, "<b><c>x</b>", "<c>x", "<d>y"],
      descendants(parseXml(text).root).map((each) => slice(text, each)),
    );
  });
});
