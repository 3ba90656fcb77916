import { CAMEL_CASE, type Options, trip, TRIP_TABLE, written } from "./case";

const STORED: Options["runs"] = ["add(Trip.of(1L)); return find(1L).callSign;", "GB1"];
const CHANGED: Options["runs"] = [
  'add(Trip.of(1L)); Trip it = Trip.of(1L); it.callSign = "GB2"; change(it); return find(1L).callSign;',
  "GB2",
];
const METHODS = "void add(Trip trip); Trip find(long id);";
const MAP = `  <resultMap id="r" type="a.Trip">
    <id     property="id"       column="id"        />
    <result property="route"    column="route"     />
    <result property="homePort" column="home_port" />
    <result property="seats"    column="seats"     /><!-- for sale -->⟦
    <result property="callSign" column="call_sign" />⟧
  </resultMap>`;
const INSERT = `  <insert id="add">insert into trip (id, route, home_port, seats⟦, call_sign⟧) values (#{id}, #{route}, #{homePort}, #{seats}⟦, #{callSign}⟧)</insert>`;
const SELECT = `  <select id="find" resultMap="r">select id, route, home_port, seats⟦, call_sign⟧ from trip where id = #{id}</select>`;
const BASE = `${MAP}\n${INSERT}\n${SELECT}`;

const added = (name: string, text: string, options: Omit<Options, "runs"> & { runs?: Options["runs"] | false } = {}) =>
  written(name, text.includes("‸") ? text : `${text}\n${trip()}`, {
    title: "Add to the mappers",
    remarks: options.remarks,
    settings: options.settings,
    runs: options.runs === false ? undefined : (options.runs ?? STORED),
  });

export const FIELD_CASES = [
  added(
    "full lists, and neither partial ones nor a WHERE",
    `${METHODS} void change(Trip trip); void resize(Trip trip); List<Trip> like(Trip trip);
${BASE}
  <update id="change">
    update trip
    set route     = #{route},
        home_port = #{homePort}, -- where it starts
        seats     = #{seats}⟦,
        call_sign = #{callSign}⟧
    where id = #{id}
  </update>
  <update id="resize">update trip set seats = #{seats} where id = #{id}</update>
  <select id="like" resultMap="r">select id, route from trip where route = #{route} and home_port = #{homePort} and seats = #{seats}</select>`,
    { runs: CHANGED },
  ),
  added(
    "guards, with the test for emptiness that other strings have",
    `${METHODS} void change(@Param("row") Trip trip);
${MAP}
${SELECT}
  <insert id="add">
    insert into trip
    <trim prefix="(" suffix=")" suffixOverrides=",">
      id,
      <if test="route != null and route != ''">route,</if>
      <if test="homePort != null and homePort != ''">home_port,</if>
      <if test="seats != null">seats,</if>⟦
      <if test="callSign != null and callSign != ''">call_sign,</if>⟧
    </trim>
    <trim prefix="values (" suffix=")" suffixOverrides=",">
      #{id},
      <if test="route != null and route != ''">#{route},</if>
      <if test="homePort != null and homePort != ''">#{homePort},</if>
      <if test="seats != null">#{seats},</if>⟦
      <if test="callSign != null and callSign != ''">#{callSign},</if>⟧
    </trim>
  </insert>
  <update id="change">
    update trip set id = id
    <if test="null!=row.route">
      , route = #{row.route,jdbcType=VARCHAR}
    </if>
    <if test="null!=row.homePort">
      , home_port = #{row.homePort,jdbcType=VARCHAR}
    </if>
    <if test="null!=row.seats">
      , seats = #{row.seats,jdbcType=INTEGER}
    </if>⟦
    <if test="null!=row.callSign">
      , call_sign = #{row.callSign,jdbcType=VARCHAR}
    </if>⟧
    where id = #{row.id}
  </update>`,
    { runs: CHANGED },
  ),
  ...[
    ["Integer", '<if test="decks != null">decks = #{decks},</if>'],
    ["int", "decks = #{decks},"],
  ].map(([type, line]) =>
    added(
      `a guard that lets 0 through, for an ${type}`,
      `void change(Trip trip); Trip find(long id);
  <select id="find" resultType="a.Trip">select * from trip</select>
  <update id="change">
    update trip
    <set>
      <if test="seats != null">seats = #{seats},</if>
      <if test="route != null and route != ''">route = #{route},</if>
      <if test="homePort != null and homePort != ''">home_port = #{homePort},</if>⟦
      ${line}⟧
    </set>
  </update>
--- a/Trip.java
public class Trip { Long id; Integer seats; String route; String homePort; ${type} ‸decks = 0; }
--- schema.sql
${TRIP_TABLE.replace("call_sign varchar(9)", "decks int")} insert into trip (decks) values (3);`,
      { runs: ["change(new Trip()); return find(1L).decks;", "0"] },
    ),
  ),
  added(
    "a last guard that has no comma",
    `void change(Trip trip); Trip find(long id);
  <select id="find" resultType="a.Trip">select * from trip</select>
  <update id="change">update trip <set>⟦<if test="decks != null">decks = #{decks},</if>⟧<if test="route != null">route = #{route}</if></set></update>
--- a/Trip.java
public class Trip { Long id; String route; Integer ‸decks = 2; }
--- schema.sql
create table trip (id bigint primary key, route varchar(9), decks int); insert into trip (id) values (1);`,
    { runs: ["change(new Trip()); return find(1L).decks;", "2"] },
  ),
  added(
    "a batch insert with its upsert, and leading commas",
    `void add(List<Trip> trips); Trip find(long id);
${MAP}
  <select id="find" resultMap="r">
    select t.id
         , t.route
         , t.home_port
         , t.seats⟦
         , t.call_sign⟧
    from trip t
  </select>
  <insert id="add">
    insert into trip (id,route,home_port,seats⟦,call_sign⟧) values
    <foreach collection="list" item="it" separator=",">(#{it.id},#{it.route},#{it.homePort},#{it.seats}⟦,#{it.callSign}⟧)</foreach>
    on duplicate key update route = values(route), home_port = values(home_port), seats = values(seats)⟦, call_sign = values(call_sign)⟧
  </insert>
--- schema.sql
set mode mysql; ${TRIP_TABLE} insert into trip (id) values (1);`,
    { runs: ["add(List.of(Trip.of(1L))); return find(1L).callSign;", "GB1"] },
  ),
  added(
    "a fragment that a select and an insert share, once",
    `${METHODS} List<Trip> all();
${MAP}
  <sql id="columns">id, route, home_port, seats⟦, call_sign⟧</sql>
  <insert id="add">insert into trip (<include refid="columns"/>) values (#{id}, #{route}, #{homePort}, #{seats}⟦, #{callSign}⟧)</insert>
  <select id="find" resultMap="r">select <include refid="columns"/> from trip</select>
  <select id="all" resultMap="r">select <include refid="columns"/> from trip union select <include refid="columns"/> from trip</select>`,
  ),
  added(
    "a fragment on both sides of a copy, and in an update of a whole row",
    `${METHODS} void change(Trip trip); void copy();
${MAP}
${SELECT}
  <sql id="columns">route, home_port, seats⟦, call_sign⟧</sql>
  <sql id="values">#{route}, #{homePort}, #{seats}⟦, #{callSign}⟧</sql>
  <insert id="add">insert into trip (id, <include refid="columns"/>) values (#{id}, <include refid="values"/>)</insert>
  <update id="change">update trip set (<include refid="columns"/>) = (<include refid="values"/>) where id = #{id}</update>
  <insert id="copy">insert into trip (id, <include refid="columns"/>) select id + 1, <include refid="columns"/> from trip</insert>`,
    { runs: [CHANGED[0].replace("return find(1L)", "copy(); return find(2L)"), "GB2"] },
  ),
  added(
    "no copy of a value that reads into another object",
    `${METHODS}
  <insert id="add">insert into trip (id, route⟦, call_sign⟧, home_port) values (#{id}, #{route}⟦, #{callSign}⟧, #{homePort.code})</insert>
  <select id="find" resultType="a.Trip">select id, route, home_port as homePort⟦, call_sign as callSign⟧ from trip</select>
--- a/Port.java
public enum Port { OBAN; String code = "OBAN"; }
--- a/Trip.java
public class Trip { Long id = 1L; String route; Port homePort = Port.OBAN; String ‸callSign = "GB1"; }`,
    { runs: ["add(new Trip()); return find(1L).callSign;", "GB1"] },
  ),
  added(
    "the fragment that two inserts share, though one has a nearer neighbour outside it",
    `${METHODS} void hold(Trip trip);
${MAP}
${SELECT}
  <sql id="columns">id, route, home_port⟦, call_sign⟧</sql>
  <insert id="add">insert into trip (<include refid="columns"/>, seats) values (#{id}, #{route}, #{homePort}⟦, #{callSign}⟧, #{seats})</insert>
  <insert id="hold">insert into trip (<include refid="columns"/>) values (#{id}, #{route}, #{homePort}⟦, #{callSign}⟧)</insert>`,
  ),
  added(
    "no fragment that another statement needs as it is",
    `${METHODS} void keep(); List<Trip> all();
${BASE}
  <sql id="columns">id, route, home_port, seats</sql>
  <select id="all" resultMap="r">select <include refid="columns"/> from trip</select>
  <insert id="keep">insert into trip (<include refid="columns"/>) values (9, 'a', 'b', 1)</insert>`,
    { remarks: ['the sql "columns" is left alone, as one more column could break the insert "keep"'] },
  ),
  added(
    "a fragment whose qualifier is a property, and a paging query",
    `${METHODS} List<Trip> page();
${MAP}
${INSERT}
  <sql id="columns">\${t}.id, \${t}.route, \${t}.home_port, \${t}.seats⟦, \${t}.call_sign⟧</sql>
  <select id="find" resultMap="r">select <include refid="columns"><property name="t" value="x"/></include> from trip x</select>
  <select id="page" resultMap="r">select * from (select id, route, home_port, seats⟦, call_sign⟧ from trip) p limit 5</select>`,
  ),
  added(
    "a fragment whose qualifier an insert leaves empty",
    `${METHODS}
${MAP}
  <sql id="columns">\${t}id, \${t}route, \${t}home_port, \${t}seats⟦, \${t}call_sign⟧</sql>
  <insert id="add">insert into trip (<include refid="columns"><property name="t" value=""/></include>) values (#{id}, #{route}, #{homePort}, #{seats}⟦, #{callSign}⟧)</insert>
  <select id="find" resultMap="r">select <include refid="columns"><property name="t" value="x."/></include> from trip x</select>`,
  ),
  added(
    "both levels of a subquery, and both arms of a union",
    `${METHODS} List<Trip> both();
${MAP}
${INSERT}
  <select id="find" resultMap="r">select id, route, home_port, seats⟦, call_sign⟧ from (select id, route, home_port, seats⟦, call_sign⟧ from trip) p</select>
  <select id="both" resultMap="r">select id, route, home_port, seats⟦, call_sign⟧ from trip union all select t.id, t.route, t.home_port, t.seats⟦, t.call_sign⟧ from trip t</select>`,
  ),
  added(
    "an alias where the neighbours need one",
    `${METHODS}
${INSERT}
  <select id="find" resultType="a.Trip">select id, route, home_port AS homePort, seats⟦, call_sign AS callSign⟧ from trip</select>`,
  ),
  added(
    "no alias where camel case maps the neighbours",
    `${METHODS}
${INSERT}
  <select id="find" resultType="a.Trip">select id, route, home_port, seats⟦, call_sign⟧ from trip</select>`,
    { settings: CAMEL_CASE },
  ),
  added(
    "a label under the prefix of a nested map, and one of its own where the parent has that name",
    `void add(Trip trip); Ticket find(long id); Ticket flat();
${MAP}
${INSERT}
  <resultMap id="prefixed" type="a.Ticket"><id property="id" column="id"/><association property="trip" resultMap="r" columnPrefix="t_"/></resultMap>
  <resultMap id="inline" type="a.Ticket">
    <result property="callSign" column="call_sign"/>
    <association property="trip" javaType="a.Trip">
      <id property="id" column="id"/><result property="route" column="route"/><result property="homePort" column="home_port"/><result property="seats" column="seats"/>⟦<result property="callSign" column="trip_call_sign"/>⟧
    </association>
  </resultMap>
  <select id="find" resultMap="prefixed">select 1 id, t.id t_id, t.route t_route, t.home_port t_home_port, t.seats t_seats⟦, t.call_sign t_call_sign⟧ from trip t</select>
  <select id="flat" resultMap="inline">select 'own' as call_sign, t.id, t.route, t.home_port, t.seats⟦, t.call_sign as trip_call_sign⟧ from trip t</select>
--- a/Ticket.java
public class Ticket { Long id; String callSign; Trip trip; }`,
    {
      runs: ["add(Trip.of(1L)); return find(1L).trip.callSign + flat().trip.callSign + flat().callSign;", "GB1GB1own"],
    },
  ),
  added(
    "the qualifier of its own table in a join, where the bare name would be ambiguous",
    `${METHODS}
${MAP}
${INSERT}
  <select id="find" resultMap="r">select id, route, home_port, seats⟦, trip.call_sign⟧, boat_name from boat right join trip on boat_id = id</select>
--- schema.sql
${TRIP_TABLE} create table boat (boat_id bigint, boat_name varchar(9), call_sign varchar(9));`,
  ),
  added(
    "the column of the DDL, in the letter case of each database's statement",
    `${METHODS}
  <resultMap id="r" type="a.Trip">
    <id column="F_ID" jdbcType="BIGINT" property="id"/>
    <result column="F_ROUTE" jdbcType="VARCHAR" property="route"/>⟦
    <result column="F_IS_OPEN" jdbcType="BOOLEAN" property="isOpen"/>⟧
  </resultMap>
  <insert id="add">insert into trip (f_id, f_route⟦, f_is_open⟧) values (#{id}, #{route}⟦, #{isOpen}⟧)</insert>
  <insert id="add" databaseId="oracle">INSERT ALL INTO TRIP (F_ID, F_ROUTE⟦, F_IS_OPEN⟧) VALUES (#{id}, #{route}⟦, #{isOpen}⟧) SELECT * FROM DUAL</insert>
  <select id="find" resultMap="r">select * from trip</select>
--- a/Trip.java
public class Trip { Long id = 1L; String route; Boolean ‸isOpen = true; }
--- schema.sql
create table trip (f_id bigint primary key, f_route varchar(9), f_is_open boolean);`,
    { runs: ["add(new Trip()); return find(1L).isOpen;", "true"] },
  ),
  added(
    "a JDBC type of its own beside one that a property gives",
    `${METHODS}
  <resultMap id="r" type="a.Trip"><result column="route" jdbcType="VARCHAR" property="route"/><result column="id" jdbcType="BIGINT" property="id"/><result column="seats" jdbcType="\${number}" property="seats"/>⟦<result column="call_sign" jdbcType="VARCHAR" property="callSign"/>⟧</resultMap>
  <insert id="add">insert into trip (route, seats⟦, call_sign⟧) values (#{route, jdbcType=VARCHAR}, #{seats, jdbcType=\${number}}⟦, #{callSign, jdbcType=VARCHAR}⟧)</insert>
  <select id="find" resultMap="r">select * from trip</select>
--- a/Trip.java
public class Trip { Long id; String route; Integer seats; String ‸callSign = "GB1"; }`,
    {
      settings: '<properties><property name="number" value="INTEGER"/></properties>',
      runs: ["add(new Trip()); return find(1L).callSign;", "GB1"],
    },
  ),
  added(
    "a reserved word, in quotes",
    `${METHODS}
  <insert id="add">insert into trip (id, route⟦, "ORDER"⟧) values (#{id}, #{route}⟦, #{order}⟧)</insert>
  <select id="find" resultType="a.Trip">select id, route⟦, "ORDER"⟧ from trip</select>
--- a/Trip.java
public class Trip { Long id = 1L; String route; Integer ‸order = 7; }
--- schema.sql
create table trip (id bigint primary key, route varchar(9), "ORDER" int);`,
    { runs: ["add(new Trip()); return find(1L).order;", "7"] },
  ),
  added(
    "the quotes of each statement's database",
    `${METHODS}
  <insert id="add" databaseId="mysql">insert into trip (id, route⟦, \`order\`⟧) values (#{id}, #{route}⟦, #{order}⟧)</insert>
  <insert id="add" databaseId="postgresql">insert into trip (id, route⟦, "order"⟧) values (#{id}, #{route}⟦, #{order}⟧)</insert>
--- a/Trip.java
public class Trip { Long id; String route; Integer ‸order; }
--- schema.sql
create table trip (id bigint primary key, route varchar(9), "order" int);`.replace(" Trip find(long id);", ""),
    { runs: false },
  ),
  added(
    "annotations",
    `@Insert("insert into trip (id, route, home_port, seats⟦, call_sign⟧) "
    + "values (#{id}, #{route}, #{homePort}, #{seats}⟦, #{callSign}⟧)")
void add(Trip trip);
@Results({
  @Result(id = true, property = "id", column = "id"),
  @Result(property = "route", column = "route"),
  @Result(property = "homePort", column = "home_port"),
  @Result(property = "seats", column = "seats")⟦,
  @Result(property = "callSign", column = "call_sign")⟧
})
@Select("select id, route, home_port, seats⟦, call_sign⟧ from trip")
Trip find(long id);`,
  ),
  added(
    "a record's component, at its place among the arguments",
    `${METHODS} Trip byPosition();
  <resultMap id="r" type="a.Trip">
    <constructor>
      <idArg column="id" javaType="_long"/>⟦
      <arg column="call_sign" javaType="string"/>⟧
      <arg column="seats" javaType="_int"/>
    </constructor>
  </resultMap>
  <insert id="add">insert into trip (id⟦, call_sign⟧, seats) values (#{id}⟦, #{callSign}⟧, #{seats})</insert>
  <select id="find" resultMap="r">select id⟦, call_sign⟧, seats from trip</select>
  <select id="byPosition" resultType="a.Trip">select id⟦, call_sign as callSign⟧, seats from trip</select>
--- a/Trip.java
public record Trip(long id, String ‸callSign, int seats) {}`,
    { runs: ['add(new Trip(1L, "GB1", 2)); return find(1L).callSign() + byPosition().callSign();', "GB1GB1"] },
  ),
  added(
    "a name like the others where no script has the column",
    `${METHODS}\n${BASE}\n--- schema.sql\n${TRIP_TABLE.replace(", call_sign varchar(9)", "")}`,
    {
      runs: false,
      remarks: ["no script gives trip a column call_sign"],
    },
  ),
  added(
    "no statement on a table that lacks the column, nor one that it cannot extend",
    `${METHODS} void keep(Trip trip); void put(Trip trip); List<Trip> grouped();
${BASE}
  <insert id="keep">insert into old_trip (id, route, home_port, seats) values (#{id}, #{route}, #{homePort}, #{seats})</insert>
  <insert id="put">insert into old_trip values (#{id}, #{route}, #{homePort}, #{seats})</insert>
  <select id="grouped" resultMap="r">select id, route, home_port, seats from trip group by id, route, home_port, seats</select>
--- schema.sql
${TRIP_TABLE} create table old_trip (id bigint, route varchar(9), home_port varchar(9), seats int);`,
    {
      remarks: [
        'the insert "keep" is left alone, as old_trip has no column call_sign',
        'the select "grouped" needs callSign added by hand',
        'the insert "put" needs callSign added by hand',
      ],
    },
  ),
  added(
    "nothing for a field that a mapper has",
    `${METHODS}\n${string.gsub(BASE, "⟦.-⟧", "")[0]}\n${trip("String callSign; ").replace("homePort;", "‸homePort;")}`,
    { runs: false },
  ),
  added(
    "nothing for a field that no column can hold",
    `${METHODS}\n${string.gsub(BASE, "⟦.-⟧", "")[0]}\n${trip("String callSign; List<Trip> ‸legs;")}`,
    { runs: false },
  ),
];
