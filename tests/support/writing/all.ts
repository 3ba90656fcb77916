import { type Options, trip, TRIP_TABLE, written } from "./case";
import { FIELD_CASES } from "./fields";
import { STATEMENT_CASES } from "./statements";

const FIND = '<select id="find" resultType="a.Trip">select route, call_sign as callSign, seats from trip</select>';
const LOADED: Options["runs"] = ["add(Trip.of(1L)); return find().callSign + find().seats;", "GB14"];

const valued = (name: string, sql: string, runs?: Options["runs"], method = "void add(Trip trip);") =>
  written(name, `${method} Trip find();\n${FIND}\n<insert id="add">${sql}</insert>`, { title: "Add ", runs });

const VALUE_CASES = [
  valued(
    "values in the middle and at the end",
    "insert into trip (id, seats, route, home_port, call_sign) ‸values (#{id}⟦, #{seats}⟧, #{route}⟦, #{homePort}, #{callSign}⟧)",
    LOADED,
  ),
  valued(
    "a first value",
    "insert into trip (seats, call_sign, route) ‸values (⟦#{seats,jdbcType=INTEGER}, ⟧#{callSign,jdbcType=VARCHAR}, 'x')",
    LOADED,
  ),
  valued("all values", "insert into trip (seats, call_sign) ‸values (⟦#{seats}, #{callSign}⟧)", LOADED),
  valued(
    "a value of each row",
    'insert into trip (seats, call_sign) ‸values <foreach collection="list" item="it" separator=",">(#{it.seats}⟦, #{it.callSign}⟧)</foreach>',
    ["add(List.of(Trip.of(1L))); return find().callSign;", "GB1"],
    "void add(List<Trip> trips);",
  ),
  valued(
    "a value under its column's test",
    `insert into trip (<if test="route != null">route,</if><if test="callSign != null">call_sign,</if> seats)
‸values (<if test="route != null">#{route},</if>⟦<if test="callSign != null">#{callSign},</if>⟧ #{seats})`,
    LOADED,
  ),
  valued(
    "no value where it is not known which is lacking",
    "insert into trip (id, route, call_sign) ‸values (#{id}, 'x')",
  ),
];

const starred = (name: string, sql: string, runs?: Options["runs"]) =>
  written(
    name,
    `Map<String, Object> find();\n<select id="find" resultType="map">${sql}</select>\n--- schema.sql\n${TRIP_TABLE} create table boat (trip_id bigint, "ORDER" int); create table pier ("pierName" varchar(9)); insert into pier values ('west'); insert into trip (seats) values (4); insert into boat values (1, 2);`,
    { title: "Expand ", runs },
  );

const STAR_CASES = [
  starred("a table's columns", "select ‸⟦*¦id, route, home_port, seats, call_sign⟧ from trip", [
    'return find().get("SEATS");',
    "4",
  ]),
  starred(
    "an alias's columns",
    'select t.id, ‸⟦b.*¦b.trip_id, b."ORDER"⟧ from trip t join boat b on b.trip_id = t.id',
    ['return find().get("ORDER");', "2"],
  ),
  starred(
    "the columns of a join with a subquery",
    'select ‸⟦*¦boat.trip_id, boat."ORDER", s.n⟧ from boat, (select count(*) n from trip) s',
    ['return find().get("N");', "1"],
  ),
  starred("a name whose quotes keep its letter case", 'select ‸⟦*¦"pierName"⟧ from pier', [
    'return find().get("pierName");',
    "west",
  ]),
  starred("no columns of an unknown table", "select ‸* from trip, other"),
  starred("no columns for a count", "select count(‸*) from trip"),
];

const RESULT_CASES = [
  written(
    "the results that are columns, with an <id> for the key",
    `Trip find();
<resultMap id="r" type="a.Trip">‸⟦
  <id column="id" property="id"/>⟧
  <result column="route" property="route"/>⟦
  <result column="home_port" property="homePort"/>
  <result column="seats" property="seats"/>
  <result column="call_sign" property="callSign"/>
  <result column="free_seats" property="freeSeats"/>⟧
</resultMap>
<select id="find" resultMap="r">select t.*, seats - 1 as free_seats from trip t</select>
${trip("String callSign; String searchText; Integer freeSeats;")}
--- schema.sql
${TRIP_TABLE} insert into trip (seats, call_sign) values (4, 'GB1');`,
    { title: "Add 5 missing", runs: ["return find().callSign + find().freeSeats;", "GB13"] },
  ),
];

export const WRITING_CASES = {
  "Add to the mappers": FIELD_CASES,
  "a created statement": STATEMENT_CASES,
  "Add missing values": VALUE_CASES,
  "Expand *": STAR_CASES,
  "Add missing <result> lines": RESULT_CASES,
};
