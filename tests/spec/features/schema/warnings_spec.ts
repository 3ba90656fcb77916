import { parseFixture } from "../../../support/fixture";
import { annotated, ddl, desk, entity, select, xml } from "../../../support/schema/project";
import { findingsOf } from "../../../support/verdicts/ours";

const CODES = ["unknown-column", "unknown-table", "ambiguous-column"];

/** Each `»` has a warning of the schema's, and nothing else does. */
function warns(name: string, files: string[], says?: string): void {
  it(name, () => {
    const fixture = parseFixture(files.join(""));
    const findings = findingsOf(fixture).filter(({ code }) => CODES.includes(code));
    assert.same(
      fixture.targets.map(({ file, line, col }) => `${file}:${line}:${col}`),
      findings.map(({ path, start }) => `${path}:${start.line}:${start.column}`),
      findings.map(({ message }) => message).join("\n"),
    );
    if (says !== undefined) assert.matches(says, findings[0].message, 1, true);
  });
}

const statements = (...sqls: string[]) =>
  xml(sqls.map((sql, index) => `<update id="s${index}">${sql}</update>`).join("\n"));
const KNOWN = "select id from trip";

describe("an unknown column", () => {
  warns("is reported in an annotation", [ddl(), annotated('@Select("select »port from trip") int f();')]);
  warns(
    "names the migration that renames it",
    [
      "--- V1__a.sql\ncreate table trip (places int);\n--- V2__b.sql\nalter table trip rename places to seats;\n",
      select("select »places from trip"),
    ],
    "V2__b.sql renames it to seats",
  );
  warns("is none of other dialects' words", [
    ddl(),
    statements(
      "select total = count(*), geography::Point(1, 2, 3) from trip",
      "select 1 from trip where route is not json",
      "update t set route = 1 from trip t",
    ),
  ]);
  warns("is not reported beside a mistake of syntax", [ddl(), select("select id,, port from trip")]);
  warns("is not reported where a table is filled in later", [
    ddl(),
    statements("select port from ${p}trip", "select port from trip, ${t}"),
  ]);
  warns("is not reported where another test may join its table", [
    ddl(),
    select(
      'select 1 from trip <if test="a == 1">join ticket on 1 = 1</if> <if test="a != 1 and b">where holder = 1</if>',
    ),
  ]);
  warns("is found in a shared condition for the one table that lacks it", [
    ddl(),
    xml(`<sql id="s"><if test="a">and <choose><when test="b">id</when><otherwise>route</otherwise></choose> = 1</if></sql>
<select id="f">select 1 from trip x where 1 = 1 <include refid="s"/></select>
<select id="g">select 1 from ticket x where 1 = 1 <include refid="»s"/></select>`),
  ]);
  warns("is only a typo where just a test makes its table", [
    ddl("", "src/test/resources/a.sql"),
    "--- b.sql\ncreate table other (id int);\n",
    select("select port, »ruote from trip"),
  ]);
  warns("is any name where only tests have scripts", [
    ddl("", "src/test/resources/a.sql"),
    select("select »port from trip"),
  ]);
  warns("is not reported where the schema is off", [
    ddl(),
    select("select port from trip"),
    '--- .mybatis.json\n{"schema": {"enabled": false}}\n',
  ]);
});

describe("an unknown table is not reported", () => {
  warns("where no other statement finds its tables", [
    ddl(),
    statements("select 1 from job_lock, trip", "select 1 from job_log, trip"),
  ]);
  warns("for shards", [
    "--- a.sql\ncreate table trip (id int); create table log_0 (id int);\n",
    statements(KNOWN, "select x from log", "select x from trip_2026", "select x from log_7"),
  ]);
  warns("for those of the database and of Flyway", [
    ddl(),
    statements(
      KNOWN,
      "select 1 from dual",
      "select 1 from pg_class",
      "select 1 from user_tables",
      "select 1 from flyway_schema_history",
      "select 1 from books",
    ),
    "--- application.properties\nspring.flyway.table=books\n",
  ]);
  warns("for one that a statement or code makes", [
    ddl(),
    statements(
      KNOWN,
      "create temporary table heap (id int)",
      "select 1 from heap",
      "select 1 from #t",
      "select 1 from pile",
    ),
    '--- A.java\nclass A { String s = "create table if not exists pile (id int)"; }\n',
  ]);
});

describe("a stale script", () => {
  warns(
    "is said once for a statement that names many columns",
    [ddl(), statements("select »alpha, beta, gamma, delta from trip", "select alpha from trip")],
    "none of 4 columns",
  );
  warns(
    "is said once for a name in many statements",
    [ddl(), statements(KNOWN, "delete from »harbour", ...Array.from({ length: 4 }, () => "select 1 from harbour"))],
    "names it 5 times",
  );
  warns("is said once for an entity", [ddl(), entity("class Trip { int »alpha, beta, gamma, delta; }")], "out of date");
  warns("hides no other table's typo", [
    ddl(),
    statements("select »alpha, beta, gamma, delta from trip", "select »holdre from ticket"),
  ]);
});

describe("an entity", () => {
  warns("is held against its table", [
    ddl(),
    entity(
      'class Trip { static int n; transient int t; Date leftAt; @TableField(exist = false) int x; @TableField("`order`") int o; @TableField("max(id)") int m; @TableField("»ruote") int r; int »price; }',
    ),
  ]);
  warns(
    "has its parent's fields",
    [ddl(), entity("class »Trip extends Base {} class Base { Long id; Date createdAt; }")],
    "no column for Base.createdAt",
  );
  warns("has no list as a column under Flex", [
    ddl(),
    entity("class Trip { java.util.List<Long> stops; Integer »price; }", "flex"),
  ]);
  warns("has no primitive as a column under tk", [
    ddl(),
    entity("class Trip { int count; @Transient Long x; Integer »price; }", "tk"),
  ]);
  warns("follows the option for underscores", [
    ddl(),
    entity("class Trip { Date »leftAt; }"),
    "--- application.properties\nmybatis-plus.configuration.map-underscore-to-camel-case=false\n",
  ]);
  warns(
    "may just miss its table",
    [ddl(), entity('@TableName("»trips") class Trip { int price; }')],
    "did you mean trip?",
  );
  warns("may have another product's table", [ddl(), entity('@TableName("job_lock") class Trip { int price; }')]);
  warns("with no mapper is left alone", [
    ddl(),
    select(KNOWN),
    '--- a/Trip.java\npackage a; @TableName("trip") class Trip { int price; }\n',
  ]);
});

describe("a wrapper's column", () => {
  const TRIP = entity("class Trip { Long id; @TableField(exist = false) String note; }");
  for (const [name, code, header] of [
    ["in a chain", 'new QueryWrapper<Trip>().eq("id", "port").like(b, "»port", v).orderByDesc("route", "»leftAt");'],
    ["on a variable", 'QueryWrapper<Trip> w = new QueryWrapper<>(); if (b) { w.in("»port", 1, 2); }'],
    ["on a var", 'var w = new UpdateWrapper<Trip>(); w.set("»port", v);'],
    ["in a nested condition", 'Wrappers.<Trip>query().and(x -> x.eq("»port", 1).or().isNull("»deck"));'],
    ["in a service", 'query().eq("»port", v).list();', "extends ServiceImpl<Trips, Trip> "],
    [
      "by a getter of no column",
      "new LambdaQueryWrapper<Trip>().eq(b, »Trip::getNote, v).eq(Trip::getId, v); list.stream().map(Trip::getNote);",
    ],
    ["is no value", 'new QueryWrapper<Trip>().eq(v, "port").in(v, "a", "b").last("port");'],
    ["is no SQL or label", 'new QueryWrapper<Trip>().select("count(*) as n").eq("t.port", 1).orderByAsc("n");'],
    ["is not another variable's", 'QueryWrapper<Trip> w = null; } void g(Other w) { w.eq("port", 1);'],
  ])
    warns(name, [ddl(), TRIP, desk(code, header)]);
  warns("is not judged where a statement of the project's takes the wrapper", [
    ddl(),
    TRIP,
    annotated('@Select("select 1 from trip, ticket ${ew.customSqlSegment}") int f(@Param("ew") Wrapper<Trip> w);'),
    desk('new QueryWrapper<Trip>().eq("holder", 1);'),
  ]);
});
