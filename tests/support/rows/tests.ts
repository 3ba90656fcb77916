// Tests, binds and parameters.
import { fixed, type Options, sound, wrong } from "./case";

/** Gives the ids of the trips that `where` leaves. */
const ids = (argument: string, parameters: string, where: string, more = "") =>
  `f(${argument})\nList<Long> f(${parameters});\n<select id="f" resultType="long">select id from trip <where>${where}</where> order by id</select>\n${more}`;
const guarded = (argument: string, type: string, test: string, sql = "seats = #{x}", more = "") =>
  ids(argument, `@Param("x") ${type} x`, `<if test="${test}">${sql}</if>`, more);
const ALL = "[1, 2]";
const NOT_EMPTY = "x != null‹ and »x != ''¦›";

const EMPTY = [
  wrong("empty-comparison", "a number", [ALL, "[1]"], guarded("0", "Integer", NOT_EMPTY), fixed("0 equals ''")),
  wrong(
    "empty-comparison",
    "a decimal",
    [ALL, "[1]"],
    guarded("java.math.BigDecimal.ZERO", "java.math.BigDecimal", NOT_EMPTY),
    fixed("BigDecimal"),
  ),
  wrong(
    "empty-comparison",
    "a flag",
    [ALL, "[1]"],
    guarded("false", "Boolean", "»‹'' != x¦x != null›", "is_open = #{x}"),
    fixed("false equals ''"),
  ),
  wrong(
    "empty-comparison",
    "a test for no value",
    ["[2]", ALL],
    guarded("0L", "Long", "‹»x == '' or ¦›x == null", "id = 2"),
    fixed("Long"),
  ),
  wrong(
    "empty-comparison",
    "a lone number",
    [ALL, "[1]"],
    ids("0", "int x", `<if test="${NOT_EMPTY}">seats = #{x}</if>`),
    fixed("int"),
  ),
  wrong(
    "empty-comparison",
    "a date",
    ["!invalid comparison", "[1]"],
    guarded("java.time.LocalDate.of(2026, 1, 2)", "java.time.LocalDate", NOT_EMPTY, "left_at = #{x}"),
    fixed("throws"),
  ),
  wrong(
    "empty-comparison",
    "an enum",
    ["!IllegalArgumentException", "[1]"],
    guarded("Way.north", "Way", NOT_EMPTY, "route = #{x}", "--- a/Way.java\nenum Way { north }"),
    fixed("throws"),
  ),
  wrong(
    "empty-comparison",
    "a column and its value",
    ["[1, null]", "[1, 0]"],
    `Arrays.asList(f(Trip.of("west", 0)), g())
    int f(Trip t); @Select("select seats from trip where id = 3") Integer g();
    <insert id="f">insert into trip (id<if test="seats != null‹ and »seats != ''¦›">, seats</if>) values (3<if test="seats != null‹ and »seats != ''¦›">, #{seats}</if>)</insert>`,
    fixed("seats"),
  ),
  sound("a test that takes 0 too", "[1]", guarded("0", "Integer", "x != null and x != '' or x == 0")),
  sound("a String", ALL, guarded('""', "String", "x != null and x != ''", "route = #{x}")),
  sound("a Map's value", ALL, ids('Map.of("x", "")', "Map<String, Object> by", `<if test="x != ''">route = #{x}</if>`)),
];

const sets = (lines: string) =>
  `List.of(f(Trip.of("west", null)), g())\nint f(Trip t); @Select("select route, seats from trip where id = 2") Trip g();
  <update id="f">update trip <set><if test="route != null">route = #{route},</if>${lines}</set> where id = 2</update>`;
const KEPT = "[1, {route=west seats=12}]";
const NO_IDS = "(List<Long>) null";

const FAULTY = [
  wrong("faulty-test", "= for ==", ["[2]", ALL], guarded("5", "Integer", "»x ‹=¦==› 12"), fixed("overwrites x")),
  wrong(
    "faulty-test",
    "= after and",
    ["[2]", "[]"],
    ids(
      "5",
      '@Param("x") Integer x',
      `<choose><when test="»x != null and x ‹=¦==› 12">seats = #{x}</when><otherwise>id = 0</otherwise></choose>`,
    ),
    fixed("compares nothing"),
  ),
  wrong(
    "faulty-test",
    "or for and",
    ["[]", ALL],
    guarded("null", "String", "»x != null ‹or¦and› x != ''", "route = #{x}"),
    fixed("always true"),
  ),
  wrong(
    "faulty-test",
    "and for or",
    [ALL, "[2]"],
    guarded("12", "Integer", "»x == 12 ‹&amp;&amp;¦or› x == 13"),
    fixed("never true"),
  ),
  wrong(
    "faulty-test",
    "a call on what is null",
    ["!target is null", ALL],
    guarded(NO_IDS, "List<Long>", "»x != null ‹or¦and› x.size() > 0", "id = 1"),
    fixed("just when that is null"),
  ),
  wrong(
    "faulty-test",
    "a test for null that comes too late",
    ["!target is null", ALL],
    guarded(NO_IDS, "List<Long>", "»‹x.size() > 0 and x != null¦x != null and x.size() > 0›", "id = 1"),
  ),
  wrong(
    "faulty-test",
    "a placeholder in a test",
    ["[]", ALL],
    guarded("null", "Integer", "»‹#{x}¦x› != null"),
    fixed("makes a Map"),
  ),
  wrong(
    "faulty-test",
    "a size that is never below 0",
    ["[1]", ALL],
    guarded("new ArrayList<>()", "List<Long>", "»x.size() ‹>=¦!=› 0", "id = 1"),
    fixed("always true"),
  ),
  wrong(
    "faulty-test",
    "a copied test",
    ["[1, {route=west}]", KEPT],
    sets('<if test="»‹route¦seats› != null">seats = #{seats}</if>'),
    fixed("asks for route"),
  ),
  wrong(
    "faulty-test",
    "a test that is half copied",
    [ALL, "[1]"],
    ids(
      '"", "Oban"',
      '@Param("route") String route, @Param("port") String port',
      `<if test="route != null and route != ''">route = #{route}</if><if test="»port != null and ‹route¦port› != ''">and port = #{port}</if>`,
    ),
    fixed("asks for route"),
  ),
  sound(
    "a second value under one test",
    "[1, {route=west seats=2}]",
    sets('<if test="route != null">seats = #{id}</if>'),
  ),
  sound("0 and '' are one value", "[2]", guarded("12", "Object", "x != 0 or x != ''")),
  sound("a test for null before the call", "[1]", guarded(NO_IDS, "List<Long>", "x == null or x.isEmpty()", "id = 1")),
  sound("two values in brackets", "[2]", guarded("12", "Integer", "x != null and (x != 1 or x == 2)")),
];

const like = (inside: string) =>
  ids(
    'List.of("no", "so")',
    '@Param("words") List<String> words',
    `<foreach collection="words" item="w" separator=" or ">${inside}</foreach>`,
  );
const BOUND = `<bind name="p" value="w + '%'"/>route like #{p}`;

const BINDS = [
  wrong(
    "bind-in-loop",
    "a bind in a loop",
    ["[2]", ALL],
    like(`‹${BOUND.replace("<", "<»")}¦route like concat(#{w}, '%')›`),
    fixed("last round"),
  ),
  sound("a bind in a loop on 3.6", ALL, like(BOUND), { runtime: "3.6.0" }),
  sound(
    "a bind that only a test reads",
    ALL,
    like(`<bind name="p" value="w + '%'"/><if test="p != null">route like concat(#{w}, '%')</if>`),
  ),
  sound("a bind that is the same in each round", ALL, like(`<bind name="p" value="'%th'"/>route like #{p}`)),
];

const pasted = (argument: string, sql: string, type = "String") => ids(argument, `@Param("x") ${type} x`, sql);
const TRICK = `"x' or 'a' like 'a"`;

const INJECTION = [
  wrong("sql-injection", "in quotes", [ALL, "[]"], pasted(TRICK, "route = ‹'»${x}'¦#{x}›"), fixed("pastes a String")),
  wrong(
    "sql-injection",
    "in a pattern",
    [ALL, "[]"],
    pasted(TRICK, "route like ‹'%»${x}%'¦concat(concat('%', #{x}), '%')›"),
    fixed("pastes"),
  ),
  wrong("sql-injection", "after a comparison", [ALL, "[]"], pasted('"route"', "route = ‹»${x}¦#{x}›"), fixed("pastes")),
  wrong(
    "sql-injection",
    "in a list",
    [ALL, "[]"],
    pasted('"route"', `route in (‹»\${x}¦<foreach collection="x.split(',')" item="i" separator=",">#{i}</foreach>›)`),
    { says: "<foreach>" },
  ),
  wrong(
    "sql-injection",
    "a loop's item",
    [ALL, "[]"],
    pasted(
      'List.of("route")',
      'route in <foreach collection="x" item="i" open="(" separator="," close=")">‹»${i}¦#{i}›</foreach>',
      "List<String>",
    ),
  ),
  wrong(
    "sql-injection",
    "in an annotation",
    [ALL, "[]"],
    `f(${TRICK})\n@Select("select id from trip where route = ‹'»\${x}'¦#{x}› order by id") List<Long> f(String x);`,
    fixed("pastes"),
  ),
  sound("a number", "[1]", pasted("1", "id = ${x}", "long")),
  sound("a column's name", "[1]", pasted('"seats"', "${x} = 0")),
  sound("a qualifier", ALL, pasted('"trip"', "id = ${x}.id")),
  sound("a name that is compared too", ALL, pasted('"id"', "${x} is not null and id = ${x}")),
  sound(
    "an include's property",
    "[1]",
    ids(
      '"south"',
      '@Param("x") String x',
      '<include refid="s"><property name="x" value="north"/></include>',
      `<sql id="s">route = '\${x}'</sql>`,
    ),
  ),
];

const BARE: Options = { properties: "" };
const PLUS: Options = { runtime: "plus" };
const [CORE, WRAPPER] = ["com.baomidou.mybatisplus.core", "com.baomidou.mybatisplus.core.conditions.Wrapper<Trip>"];
const wrapped = (parameter: string, name: string) =>
  `f(new ${CORE}.conditions.query.QueryWrapper<Trip>().eq("id", 1))\nList<Long> f(${parameter});\n<select id="f" resultType="long">select id from trip \${${name}.customSqlSegment}</select>`;

const PARAMETERS = [
  wrong(
    "unnamed-parameter",
    "names that the build drops",
    ["!Parameter 'id' not found", "[1]"],
    ids(
      '1, "north"',
      '‹¦@Param("id") ›long id, ‹¦@Param("route") ›String route',
      "id = #{id} and route = #{route}",
    ).replace("List<Long> f", "List<Long> »f"),
    fixed('reads "id" and "route"', BARE),
  ),
  wrong(
    "unnamed-parameter",
    "a lone list's name",
    ["!Parameter 'ids' not found", "[1]"],
    ids("List.of(1L)", '‹¦@Param("ids") ›List<Long> ids', "id = #{ids[0]}").replace("List<Long> f", "List<Long> »f"),
    fixed('"ids"', BARE),
  ),
  sound(
    "names that the build keeps",
    "[1]",
    ids('1, "north"', "long id, String route", "id = #{id} and route = #{route}"),
  ),
  sound(
    "names by position",
    "[1]",
    ids('1, "north"', "long id, String route", "id = #{param1} and route = #{arg1}"),
    BARE,
  ),
  sound("a lone value", "[1]", ids("1", "long id", "id = #{id}"), BARE),
  wrong(
    "unknown-property",
    "size() of an array",
    ["!NoSuchMethod", "[1]"],
    guarded("new Long[] {1L}", "Long[]", "x.»‹size()¦length› > 0", "id = 1"),
  ),
  wrong(
    "unknown-property",
    "length() of a list",
    ["!NoSuchMethod", "[1]"],
    guarded("new ArrayList<>(List.of(1L))", "List<Long>", "x.»‹length¦size›() > 0", "id = 1"),
  ),
  wrong(
    "unknown-property",
    "size() of a String",
    ["!NoSuchMethod", "[1]"],
    guarded('"a"', "String", "x.»‹size¦length›() > 0", "id = 1"),
  ),
  wrong(
    "unknown-property",
    "length() of a number",
    ["!NoSuchMethod", "[1]"],
    guarded("1L", "Long", "x.»‹length¦intValue›() > 0", "id = 1"),
  ),
  wrong(
    "unknown-property",
    "a lone wrapper",
    ["!no getter for property named 'ew'", "[1]"],
    wrapped(`‹¦@Param("ew") ›${WRAPPER} w`, "»ew"),
    fixed('@Param("ew")', PLUS),
  ),
  wrong(
    "unknown-parameter",
    "a wrapper of another name",
    ["!Parameter 'ew' not found", "[1]"],
    wrapped(`»@Param("‹w¦ew›") ${WRAPPER} w`, "‹w¦ew›"),
    PLUS,
  ),
  wrong(
    "missing-statement",
    "an entity with no key",
    ["!Invalid bound statement", "{seats=12}"],
    `first(session.getMapper(N.class))
    private static Object first(N rows) { return rows.»selectById(12); }
    --- a/N.java
    import ${CORE}.mapper.BaseMapper; @Mapper public interface N extends BaseMapper<Row> { default Object example() { return ""; } }
    --- a/Row.java
    @com.baomidou.mybatisplus.annotation.TableName("trip") class Row { ‹¦@com.baomidou.mybatisplus.annotation.TableId› Integer seats; }`,
    { ...PLUS, says: "writes no selectById" },
  ),
];

export const TESTS = [...EMPTY, ...FAULTY, ...BINDS, ...INJECTION, ...PARAMETERS].flat();
