import { afterTest } from "../../../support/cleanup";
import { placesOf, request } from "../../../support/lsp";
import { assertTargets, jumps, openFixture, staysPut } from "../../../support/navigation";
import { annotated, ddl, desk, entity, select, xml } from "../../../support/schema/project";
import { toldBy } from "../../../support/rename";
import { waitUntil } from "../../../support/wait";

/** The jump that also goes to the DDL finds every `»`. */
function leads(name: string, ...files: string[]): void {
  it(name, () => {
    const { project, targets } = openFixture(files.join(""));
    const { jump } = require("mybatis");
    require("mybatis").jump = (options: object) => jump({ ...options, schema: true });
    afterTest(() => (require("mybatis").jump = jump));
    assertTargets(project, targets);
  });
}

const JOINED = "from trip t join ticket k on k.trip_id = t.id";
const MAP = (column: string) => `<resultMap id="r" type="map"><result property="p" column="${column}"/></resultMap>`;

describe("the jump to the DDL leads", () => {
  leads("from a table", ddl("ticket"), select("select 1 from ‸TICKET"));
  leads("from a bare column", ddl("ticket.holder"), select(`select ‸holder ${JOINED}`));
  leads("from a column after an alias", ddl("ticket.id"), select(`select k.‸id ${JOINED}`));
  leads("from an alias to its declaration", ddl(), select("select ‸t.id from trip »t"));
  leads("from an alias with no schema", select("select ‸t.id from trip »t"));
  leads("from a label's use to its alias", ddl(), select("select count(*) as »n from trip order by ‸n"));
  leads("from a common table to its declaration", ddl(), select("with »trip as (select 1) select * from ‸trip"));
  leads("through a subquery", ddl("trip.route"), select("select d.‸route from (select * from trip) d"));
  leads(
    "from an arm that excludes another",
    ddl("ticket.id"),
    select('<choose><when test="a">select id from trip</when><otherwise>select ‸id from ticket</otherwise></choose>'),
  );
  leads(
    "from CDATA after an entity",
    ddl("trip.left_at"),
    select("select 1 from trip where id &lt; 1 <![CDATA[ and ‸left_at > 1 ]]>"),
  );
  leads("from a trim's prefix", ddl("trip.route"), select('select 1 from trip <trim prefix="where ‸route =">1</trim>'));
  leads(
    "from a table with a prefix that is filled in later",
    ddl("trip.route"),
    select("select ‸route from ${prefix}trip"),
  );
  leads("from half-typed SQL", ddl("trip.route"), select("select id,, ‸route x y, from trip where"));
  leads(
    "from a MERGE",
    ddl("trip.route"),
    select("merge into trip t using ticket k on (1 = 1) when matched then update set t.‸route = 1"),
  );
  leads(
    "from a fragment of another file",
    ddl("ticket.id"),
    select('select <include refid="a.N.s"/> from ticket'),
    xml('<sql id="s">‸id</sql>', "a/N.xml", "a.N"),
  );
  leads(
    "from a selectKey",
    ddl("ticket.id"),
    xml(
      '<insert id="f"><selectKey resultType="int">select max(‸id) from ticket</selectKey>insert into trip (id) values (1)</insert>',
    ),
  );
  leads(
    "from keyColumn",
    ddl("ticket.id"),
    xml('<insert id="f" keyColumn="trip_id,‸id">insert into ticket (holder) values (1)</insert>'),
  );
  leads(
    "from a resultMap's column",
    ddl("ticket.id"),
    xml(`${MAP("‸id")}<select id="f" resultMap="r">select k.* ${JOINED}</select>`),
  );
  leads(
    "from there to an alias",
    ddl(),
    xml(`${MAP("‸way")}<select id="f" resultMap="r">select route as »way from trip</select>`),
  );
  leads(
    "from a map that another file nests under a prefix",
    ddl(),
    xml(MAP("‸id")),
    xml(
      `<resultMap id="o" type="map"><association property="k" resultMap="a.M.r" columnPrefix="k_"/></resultMap><select id="g" resultMap="o">select t.id, k.id »k_id ${JOINED}</select>`,
      "a/N.xml",
      "a.N",
    ),
  );
  leads(
    "from a nested select's column",
    ddl("trip.route"),
    xml(
      '<resultMap id="r" type="map"><collection property="p" select="g" column="{a=id, b=‸route}"/></resultMap><select id="f" resultMap="r">select * from trip</select>',
    ),
  );
  leads(
    "from an annotation's SQL",
    ddl("trip.route"),
    annotated('@Select({"select id,", "\\"a\\", ‸route " + "from trip"}) int f();'),
  );
  leads(
    "from a @Result",
    ddl("trip.route"),
    annotated('@Results(@Result(property = "p", column = "‸route")) @Select("select * from trip") Object f();'),
  );
  leads(
    "from @Options",
    ddl("trip.id"),
    annotated('@Options(keyColumn = "‸id") @Insert("insert into trip (route) values (1)") int f();'),
  );
  leads(
    "from Kotlin",
    ddl("trip.route"),
    '--- a/M.kt\npackage a\nimport org.apache.ibatis.annotations.*\ninterface M {\n@Select("""\n  select ‸route from trip\n""")\nfun f(): Int\n}\n',
  );
  leads("from @TableName", ddl("ticket"), entity('@TableName("‸ticket") class Trip {}'));
  leads("from a field under Plus", ddl("trip.left_at"), entity("class Trip { Date ‸leftAt; }"));
  leads(
    "from Flex's @Column",
    ddl("ticket.holder"),
    entity(
      'import com.mybatisflex.annotation.*; @Table("ticket") class Trip { @Column("‸holder") String who; }',
      "flex",
    ),
  );
  leads(
    "from tk's @Column",
    ddl("ticket.holder"),
    entity('@Table(name = "ticket") class Trip { @Column(name = "`‸holder`") String who; }', "tk"),
  );
  leads(
    "under a table prefix",
    "--- a.sql\ncreate table trip (id int); create table t_trip (»id int);\n",
    entity("class Trip { Long ‸id; }"),
    "--- application.properties\nmybatis-plus.global-config.db-config.table-prefix=t_\n",
  );
  leads(
    "from a wrapper",
    ddl("trip.route"),
    entity("class Trip {}"),
    desk('new QueryWrapper<Trip>().eq("‸route", v);'),
  );
  leads("from a keyword to the method", ddl(), select("‸select id from trip"), annotated("int »f();"));
  leads("to the method where there is no schema", select("select ‸id from trip"), annotated("int »f();"));
  leads("nowhere from another database's table", ddl(), select("select ‸id from billing.trip"), annotated("int f();"));
  leads(
    "nowhere from a column that an unknown table may have",
    ddl(),
    select("select 1 from trip where exists (select ‸route from ${t})"),
  );

  leads(
    "to the statement's dialect",
    ddl("", "db/mysql/a.sql"),
    ddl("trip", "db/oracle/a.sql"),
    xml('<select id="f" databaseId="oracle">select 1 from ‸trip</select>'),
  );
  leads(
    "to each dialect where that is not known",
    ddl("trip", "db/mysql/a.sql"),
    ddl("trip", "db/oracle/a.sql"),
    select("select 1 from ‸trip"),
  );
  leads(
    "to the newest of like dumps",
    ddl("", "db/2.9.sql"),
    ddl("trip", "db/2.10.sql"),
    ddl("", "src/test/z.sql"),
    select("select 1 from ‸trip"),
  );
  leads(
    "to a CREATE before an upgrade",
    ddl("trip.route"),
    "--- z.sql\nalter table trip add route int;\n",
    select("select ‸route from trip"),
  );
  leads(
    "past rows on its line",
    "--- a.sql\ninsert into a values ('名');\ninsert into a values ('名'); create table trip (»id int);\n",
    select("select ‸id from trip"),
  );
  leads(
    "into YAML",
    "--- log.yaml\ndatabaseChangeLog:\n- changeSet:\n    changes:\n    - createTable: {tableName: trip, columns: [column: {name: »id}]}\n",
    select("select ‸id from trip"),
  );

  it("by :MyBatisJump!, and says why where it cannot", () => {
    const { project } = openFixture(ddl() + select("select ‸port, route from trip"));
    assert.matches(
      "no script gives trip a column port",
      toldBy(() => vim.cmd("MyBatisJump!")),
      1,
      true,
    );
    vim.cmd("normal! W");
    vim.cmd("MyBatisJump!");
    waitUntil("the script", () => vim.api.nvim_buf_get_name(0) === project.path("db/schema.sql"));
    assert.equal("route", vim.fn.expand("<cword>"));
  });

  it("by go-to-definition", () => {
    const fixture = openFixture(ddl("trip.route") + select("select ‸route from trip"));
    assert.same(fixture.targets, placesOf(fixture, request("textDocument/definition")));
  });
});

describe("the plain jump", () => {
  jumps("goes from SQL to the method", ddl() + select("select ‸route from trip") + annotated("int »f();"));
  jumps(
    "lists a column's uses",
    ddl().replace("route", "‸route") +
      xml(`${MAP("»route")}<sql id="s">»route</sql><select id="f" resultMap="r">select <include refid="s"/> from trip <if test="a">where »route = 'route'</if></select>
<select id="g" resultType="map">select holder as route from ticket order by route</select>`) +
      entity("class Trip { String »route; }") +
      desk('new QueryWrapper<Trip>().eq("»route", v).lambda().eq(»Trip::getRoute, v);'),
  );
  jumps(
    "lists a table's uses",
    ddl().replace("ticket", "‸ticket") +
      annotated('@Delete("delete from »ticket") int f();') +
      entity('@TableName("»ticket") class Trip {}'),
  );
  jumps(
    "lists what a dropped column breaks, also under the table's new name",
    `--- V1__a.sql\ncreate table old (id int, port int);\n--- V2__b.sql\nalter table old drop ‸port; rename table old to trip;\n${select("select »port from trip")}`,
  );
  jumps(
    "starts in a changelog",
    `--- log.xml\n<databaseChangeLog><changeSet><createTable tableName="trip"><column name="‸id"/></createTable></changeSet></databaseChangeLog>\n${select("select »id from trip")}`,
  );
  staysPut(
    "says that nothing uses a column",
    ddl().replace("left_at", "‸left_at") + select("select id from trip"),
    "no mapper uses trip.left_at",
  );
});

describe("references", () => {
  it("of a column in SQL are its uses", () => {
    const fixture = openFixture(ddl() + select(`select t.»‸id, k.id ${JOINED.replace("t.id", "t.»id")}`));
    assert.same(fixture.targets, placesOf(fixture, request("textDocument/references")));
  });
});
