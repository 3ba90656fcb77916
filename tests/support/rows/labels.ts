// From columns to properties.
import { fixed, type Options, sound, wrong } from "./case";

const CAMEL: Options = { settings: { mapUnderscoreToCamelCase: "true" } };
const typed = (labels: string, type = "a.Trip", rest = "from trip where id = 1") =>
  `f()\nObject f();\n<select id="f" resultType="${type}">select ${labels} ${rest}</select>`;
const mapped = (mappings: string, sql: string, more = "") =>
  `f()\nObject f();\n<resultMap id="r" type="a.Trip">${mappings}</resultMap>\n<select id="f" resultMap="r">${sql}</select>\n${more}`;
const ONE = "from trip where id = 1";
const JOINED = "from trip t join ticket k on k.trip_id = t.id where t.id = 1";
const ID = '<id property="id" column="id"/>';
const tickets = (mappings: string, more = "") =>
  `<collection property="tickets" ofType="a.Ticket"${more}>${mappings}</collection>`;
const HOLDER = '<result property="holder" column="holder"/>';
const LEFT = "{id=1 leftAt=2026-01-02}";

const UNMAPPED = [
  wrong(
    "unmapped-column",
    "camel case is off",
    ["{id=1}", LEFT],
    typed("id, »left_at‹¦ as leftAt›"),
    fixed("Trip.leftAt stays empty: mapUnderscoreToCamelCase is off"),
  ),
  sound("camel case is on", LEFT, typed("id, left_at"), CAMEL),
  sound("Plus turns camel case on", LEFT, typed("id, left_at"), { runtime: "plus" }),
  wrong(
    "unmapped-column",
    "a star with camel case off",
    ["{id=2 route=south seats=12}", "{id=2 open=true}"],
    typed("‹»*¦id, is_open as open›", "a.Trip", "from trip where id = 2"),
  ),
  wrong(
    "unmapped-column",
    "a misspelt alias",
    ["{id=1}", "{id=1 route=north}"],
    typed("id, route as »‹ruote¦route›"),
    fixed("their names differ", CAMEL),
  ),
  wrong(
    "unmapped-column",
    "a flag's prefix",
    ["{id=1}", "{id=1 open=false}"],
    typed("id, »is_open‹¦ as open›"),
    fixed("Trip.open", CAMEL),
  ),
  wrong(
    "unmapped-column",
    "a property with an underscore under camel case",
    ["{id=1}", "{id=1 leftAt=2026-01-02}"],
    `${typed("id, »left_at", "a.Row")}
    --- a/Row.java
    class Row { Long id; java.time.LocalDate ‹left_at¦leftAt›; }`,
    { ...CAMEL, says: "takes the underscores out" },
  ),
  wrong(
    "unmapped-column",
    "a label in an annotation",
    ["{id=1}", LEFT],
    `f()\n@Select("select id, »left_at‹¦ as leftAt› ${ONE}") Trip f();`,
    fixed("left_at"),
  ),
  wrong(
    "unmapped-column",
    "a label in a fragment",
    ["{id=1}", LEFT],
    `${typed('<include refid="c"/>')}\n<sql id="c">id, »left_at‹¦ as leftAt›</sql>`,
    fixed('(in the statement "f")'),
  ),
  wrong(
    "unmapped-column",
    "a nested result turns the mapping by name off",
    ["{id=1 tickets=[{holder=first}]}", "{id=1 port=Oban tickets=[{holder=first}]}"],
    mapped(
      `${ID}‹¦<result property="port" column="port"/>›${tickets(HOLDER)}`,
      `select t.id, t.»port, k.holder ${JOINED} and k.id = 10`,
    ),
    { says: "nested results turn autoMapping off" },
  ),
  sound(
    "autoMappingBehavior FULL",
    "{id=1 port=Oban tickets=[{holder=first}]}",
    mapped(
      `<id property="id" column="a"/>${tickets(HOLDER)}`,
      `select t.id a, t.port, k.holder ${JOINED} and k.id = 10`,
    ),
    { settings: { autoMappingBehavior: "FULL" } },
  ),
  wrong(
    "unmapped-column",
    "an alias for a property that the map reads from its column",
    ["{id=1}", LEFT],
    mapped(
      '<result property="leftAt" column="left_at"/>',
      `select id, left_at as »‹leftAt¦left_at› ${ONE}`,
      '<select id="g" resultMap="r">select left_at from trip</select>',
    ),
    fixed("the resultMap fills it from left_at"),
  ),
  wrong(
    "unmapped-column",
    "a lost comma",
    ["{id=1 route=Oban}", "{id=1 route=north port=Oban}"],
    typed("id, port‹¦,› »route"),
    fixed("route is an alias"),
  ),
  sound("an alias with AS", "{id=1 route=Oban}", typed("id, port as route")),
  sound("an alias that is no column", "{id=1 open=false}", typed("id, is_open open")),
  sound("a spare column", "{id=1 route=north}", typed("id, route, route routes, 1 as total")),
  sound("a Map's keys", "{LEFT_AT=2026-01-02}", typed("left_at", "map")),
  sound("a property that another label fills", LEFT, typed("id, left_at, left_at leftAt")),
  sound(
    "a property that a hole may fill",
    LEFT,
    `f(", left_at leftAt")\nObject f(@Param("more") String more);\n<select id="f" resultType="a.Trip">select id, left_at \${more} ${ONE}</select>`,
  ),
  sound(
    "a setter of another name",
    "{isOpen=false}",
    `${typed("is_open, is_open as open", "a.Row")}
    --- a/Row.java
    class Row { Boolean isOpen; void setOpen(Boolean open) { isOpen = open; } }`,
  ),
];

const route = (column: string) => `${ID}<result property="route" column="${column}"/>`;
const NORTH = "{id=1 route=north}";
const ROW = "--- a/Row.java\nrecord Row(String route) {}";
const byArg = (column: string, labels: string, more = "") =>
  `f()\nObject f();\n<resultMap id="r" type="a.Row"><constructor><arg column="${column}" javaType="string"/></constructor></resultMap>\n${labels} ${ONE}</select>${more}\n${ROW}`;

const UNSELECTED = [
  wrong(
    "unselected-column",
    "a misspelt column",
    ["{id=1}", NORTH],
    mapped(route("»‹ruote¦route›"), `select id, route ${ONE}`),
    fixed("route stays empty; did you mean route?"),
  ),
  wrong(
    "unselected-column",
    "a qualified column",
    ["{id=1}", NORTH],
    mapped(route("»‹t.route¦route›"), "select t.id, t.route from trip t where id = 1"),
    fixed("gives t.route"),
  ),
  wrong(
    "unselected-column",
    "a column that the table of a star lacks",
    ["{id=2 route=south seats=12}", "{id=2 route=south seats=12 open=true}"],
    mapped('<result property="open" column="»‹isOpen¦is_open›"/>', "select * from trip where id = 2"),
    fixed("is_open"),
  ),
  wrong(
    "unselected-column",
    "a column under a prefix",
    ["{id=1 tickets=[{id=10}]}", "{id=1 tickets=[{id=10 holder=first}]}"],
    mapped(
      ID + tickets(`${ID}<result property="holder" column="»‹hodler¦holder›"/>`, ' columnPrefix="k_"'),
      `select t.id, k.id k_id, k.holder k_holder ${JOINED} and k.id = 10`,
    ),
    fixed("hodler"),
  ),
  wrong(
    "unselected-column",
    "a column in an annotation",
    ["{id=1}", NORTH],
    `f()\n@Select("select id, route ${ONE}") @Results(@Result(property = "route", column = "»‹ruote¦route›")) Trip f();`,
    fixed("ruote"),
  ),
  wrong(
    "unselected-column",
    "an arg's column",
    ["!not found", "{route=north}"],
    byArg("»route", '<select id="f" resultMap="r">select ‹id¦route›'),
    { says: "MyBatis throws" },
  ),
  wrong(
    "unselected-column",
    "an arg's column that one select lacks",
    ["!not found", "{route=north}"],
    byArg(
      "route",
      '<select id="f" resultMap="»r">select ‹id¦route›',
      '<select id="g" resultMap="r">select route from trip</select>',
    ),
    { says: "this select gives no route" },
  ),
  wrong(
    "unselected-column",
    "a discriminator's column",
    ["!not found", "{id=1 seats=0}"],
    mapped(
      '<discriminator column="»seats" javaType="int"><case value="1" resultType="a.Trip"/></discriminator>',
      `select id‹¦, seats› ${ONE}`,
    ),
  ),
  wrong(
    "unselected-column",
    "a column that is passed to a nested select",
    ["!not found", "{id=1 tickets=[{id=10}]}"],
    mapped(
      '<collection property="tickets" column="{a=»id}" select="g"/>',
      `select ‹1 as other¦id› ${ONE}`,
      '<select id="g" resultType="a.Ticket">select id from ticket where trip_id = #{a} and id = 10</select>',
    ),
  ),
  sound("a partial select", "{id=1}", mapped(route("route"), `select id ${ONE}`)),
  wrong(
    "unmapped-column",
    "a column that another select gives",
    ["{id=1}", NORTH],
    mapped(
      route("origin"),
      `select id, route »‹orgin¦origin› ${ONE}`,
      '<select id="g" resultMap="r">select route origin from trip</select>',
    ),
  ),
  wrong(
    "unmapped-column",
    "a column that the select of an heir gives",
    ["{id=1}", NORTH],
    mapped(
      route("way_1"),
      `select id, route »‹way1¦way_1› ${ONE}`,
      '<resultMap id="s" type="a.Trip" extends="r"/><select id="g" resultMap="s">select route way_1 from trip</select>',
    ),
  ),
  sound(
    "a column that one branch gives",
    "{id=1}",
    mapped(
      route("routes"),
      `select id, <choose><when test="_parameter != null">route routes</when><otherwise>1 routers</otherwise></choose> ${ONE}`,
    ),
  ),
  sound(
    "an arg that the driver finds under an alias",
    "{route=north}",
    byArg("route", '<select id="f" resultMap="r">select route as way'),
  ),
];

const update = (sets: string) =>
  `List.of(f(Trip.of("west", 3)), g())\nint f(Trip t); @Select("select route, port, seats from trip where id = 2") Trip g();\n<update id="f">update trip <set>${sets}</set> where id = 2</update>`;

const DUPLICATE = [
  wrong(
    "duplicate-column",
    "a column that is set twice",
    ["!Duplicate column", "[1, {route=south port=x seats=1}]"],
    update("seats = 1, »‹seats = 2¦port = 'x'›"),
    { says: "seats is set twice" },
  ),
  wrong(
    "duplicate-column",
    "a copied line of a SET",
    ["!Duplicate column", "[1, {route=west seats=3}]"],
    update('<if test="route != null">route = #{route},</if><if test="seats != null">»‹route¦seats› = #{seats}</if>'),
  ),
  wrong(
    "duplicate-column",
    "a column that is inserted twice",
    ["!Duplicate column", "1"],
    `f()\nint f();\n<insert id="f">insert into ticket (id, holder, »‹holder¦route›) values (1, 'a', 'b')</insert>`,
  ),
  sound(
    "two ways to set a column",
    "[1, {route=west seats=12}]",
    update(`<if test="port != null">route = null,</if><if test="route != null">route = #{route}</if>`),
  ),
  sound(
    "the arms of a choose",
    "[1, {route=south seats=3}]",
    update(`<choose><when test="seats != null">seats = #{seats}</when><otherwise>seats = 0</otherwise></choose>`),
  ),
  wrong(
    "duplicate-column",
    "a property that is mapped twice",
    ["{route=Oban}", "{route=north port=Oban}"],
    mapped(
      '<result property="route" column="route"/><result property="‹route¦port›" column="»port"/>',
      `select route, port ${ONE}`,
    ),
    { says: "port overwrites that" },
  ),
  sound(
    "two columns for a property, of which each select gives one",
    "{route=north}",
    mapped('<result property="route" column="route"/><result property="route" column="way"/>', `select route ${ONE}`),
  ),
  wrong(
    "duplicate-column",
    "a label that parent and child read",
    ["{id=1 tickets=[{id=1 holder=first}]}", "{id=1 tickets=[{id=10 holder=first}, {id=11 holder=second}]}"],
    mapped(
      ID + tickets(`<id property="id" column="‹id¦k_id›"/>${HOLDER}`),
      `select t.id, k.»id‹¦ k_id›, k.holder ${JOINED} order by k.id`,
    ),
    { says: "both Trip.id and Ticket.id" },
  ),
  wrong(
    "duplicate-column",
    "two stars that give one label",
    ["{id=1 tickets=[{id=1}]}", "{id=1 tickets=[{id=10}]}"],
    mapped(
      ID + tickets('<id property="id" column="‹id¦k_id›"/>'),
      `select t.*, ‹k.»*¦k.id k_id› ${JOINED} and k.id = 10`,
    ),
  ),
  sound(
    "a label on which the tables are joined",
    "{id=1 tickets=[{tripId=1}]}",
    mapped(ID + tickets('<id property="tripId" column="id"/>'), `select t.id, k.trip_id id ${JOINED}`),
  ),
];

export const LABELS = [...UNMAPPED, ...UNSELECTED, ...DUPLICATE].flat();
