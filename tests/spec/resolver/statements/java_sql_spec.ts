import { waitForMarks } from "../../../support/lsp";
import { jumps, listTargets, openFixture, staysPut } from "../../../support/navigation";
import { refuses, renames } from "../../../support/rename";

const project = (methods: string, sql: string, pen = "String ink; long id;") => `
--- a/Pen.java
package a; class Pen { ${pen} }
--- a/M.java
package a; import java.util.*; import org.apache.ibatis.annotations.*;
interface M { ${methods} }
--- a/Sql.java
package a; import java.util.*;
${sql}`;
const ADD =
  '@InsertProvider(type = Sql.class, method = "add") int add(@Param("pen") Pen pen, @Param("all") List<Pen> all);';
const INK = "String »ink; long id;";

describe("a placeholder in a provider's strings", () => {
  jumps("goes to its field", project(ADD, 'class Sql { String add() { return "values (" + "#{pen.‸ink})"; } }', INK));
  jumps(
    "is read in a builder",
    project(
      ADD,
      'class Sql { String add() { return new SQL() {{ if (true) SET("a = #{pen.‸ink}"); }}.toString(); } }',
      INK,
    ),
  );
  jumps(
    "is read across an index",
    project(ADD, 'class Sql { String add() { return "#{all[" + 1 + "].‸ink}"; } }', INK),
  );
  jumps(
    "sees a loop around the call of its helper",
    project(
      ADD,
      `class Sql { String add() { return "<script><foreach collection='all' item='p'>" + row() + "</foreach></script>"; } String row() { return "#{p.‸ink}"; } }`,
      INK,
    ),
  );
  jumps(
    "is a use, in each class that the call may be handed on to",
    project(
      ADD,
      `class Sql { static Plain of(String db) { return null; } static String add(Pen pen) { return of("h2").add(pen); } }
      class Plain { String add(Pen pen) { return "#{pen.»ink}"; } String add() { return "#{pen.ink}"; } }
      class Postgres extends Plain { String add(Pen pen) { return "\${pen.»ink}"; } }`,
      "String ‸ink;",
    ),
  );
  jumps(
    "is a use of the parameter",
    project(
      ADD.replace("Pen pen", "Pen ‸pen"),
      'class Sql { String add() { return new Other().sql(); } } class Other { String sql() { return "#{»pen.ink}"; } }',
    ),
  );
  staysPut(
    "leads nowhere in a method that nothing takes",
    project(ADD, 'class Sql { String other() { return "#{pen.‸ink}"; } }'),
    "no statement takes",
  );
  staysPut(
    "is not quoted in a reason",
    project(ADD, 'class Sql { String add() { return "select ‸a from b"; } }'),
    "this string is no statement's id",
  );

  for (const [what, code, expected] of [
    [
      "is reported where the SQL is fixed",
      'String add() { return "#{pen.‸inc}" + tail(); } String tail() { return "#{penn}"; }',
      ["unknown-parameter: penn", "unknown-property: inc"],
    ],
    ["is not where code may add the name", 'String add(Map<String, Object> m) { m.put("n", 1); return "#{‸n}"; }', []],
    ["is not where code may wrap it in a loop", 'String add() { return each("all", "#{‸p.ink}"); }', []],
  ] as const) {
    it(what, () => {
      const sure = 'static String sure() { return "#{lost}"; }';
      const { buffer } = openFixture(
        project(
          `${ADD} @SelectProvider(type = Sql.class, method = "sure") int n(int a, int b);`,
          `class Sql { ${code} ${sure} }`,
        ),
      );
      listTargets();
      waitForMarks(buffer, ["unknown-parameter: lost", ...expected]);
    });
  }
});

describe("a placeholder in a constant", () => {
  const CONSTANTS = 'class Sql { static final String WHERE = " where a = #{‸n}", BOTH = WHERE + " order by 1"; }';
  jumps(
    "binds at each annotation that takes it, also through another constant",
    project(
      '@Select("a" + Sql.WHERE) int f(@Param("n") int »n); @Select(Sql.BOTH) int g(@Param("n") int »m); @Select("b") int h(@Param("n") int n);',
      CONSTANTS,
    ),
  );
  renames(
    "is renamed with its parameter",
    project('@Select("a" + Sql.WHERE) int f(@Param("»n") int n);', CONSTANTS.replace("‸", "»‸")),
  );
  refuses(
    "is not renamed for one of two",
    project('@Select(Sql.WHERE) int f(@Param("n") int n); @Select(Sql.BOTH) int g(@Param("n") int n);', CONSTANTS),
    "is shared with",
  );
});
