import { type SqlCase, wrong } from "./case";
import { UNKNOWN_NAMES } from "./names";

const fixed = (says: string) => ({ says, hasFix: true });

const IN_PLAIN_TEXT = [
  wrong("bad-sql", "two commas", "select id,‹»,¦› size from box", fixed("the comma stands twice")),
  wrong("bad-sql", "a comma before FROM", "select id, size‹»,¦› from box", fixed("between the comma and FROM")),
  wrong(
    "bad-sql",
    "no comma between columns",
    "select b.id‹¦,› »b.size from box b",
    fixed("a comma is missing before b"),
  ),
  wrong("bad-sql", "no comma after a label", "select id as n‹¦,› »size from box", fixed("a comma is missing")),
  wrong(
    "bad-sql",
    "no comma before a call",
    "select id‹¦,› »count(*) from box group by id",
    fixed("a comma is missing"),
  ),
  wrong(
    "bad-sql",
    "no comma between assignments",
    "update box set size = #{a}‹¦,› »origin = #{b} where id = 1",
    fixed("a comma is missing before origin"),
  ),
  wrong(
    "bad-sql",
    "a comma before WHERE",
    "update box set size = 1‹»,¦› where id = 1",
    fixed("between the comma and WHERE"),
  ),
  wrong(
    "bad-sql",
    "no comma between an INSERT's columns",
    "insert into box (size‹¦,› »origin) values (1, 2)",
    fixed("a comma"),
  ),
  wrong(
    "bad-sql",
    "no comma between values",
    "insert into box (size, origin) values (#{a}‹¦,› »#{b})",
    fixed("a comma"),
  ),
  wrong("bad-sql", "a comma before a bracket", "insert into box (size‹»,¦›) values (1)", fixed("the comma")),
  wrong("bad-sql", "no comma between sort keys", "select id from box order by size desc‹¦,› »id", fixed("a comma")),
  wrong(
    "bad-sql",
    "a comma of full width",
    "update box set size = 1‹»，¦,› origin = 2",
    fixed("only looks like a comma"),
  ),
  wrong("bad-sql", "AND after the last table", "select id from box ‹»and¦›", fixed("between AND and the end")),
  wrong("bad-sql", "OR before WHERE", "select id from box‹ »or¦› where id = 1", fixed("between OR and WHERE")),
  wrong("bad-sql", "two VALUES", "insert into box (size) values‹ »values¦› (1)", fixed("VALUES stands twice")),
  wrong("bad-sql", "a lone value with half a bracket", "insert into box (size) values ‹¦(›#{a}»)", {
    says: 'has no "("',
  }),
  wrong("column-count", "an empty row", "insert into box (size) »values (‹¦1›)", { says: "gives 0 values" }),
  wrong("bad-sql", "a cast to no type", "select cast(size »as ‹¦char›(9)) from box", { says: "a name is missing" }),
  wrong(
    "bad-sql",
    "ALL with no UNION",
    "select id from box ‹¦union ›»all select id from shelf",
    fixed("UNION is missing"),
  ),
  wrong("bad-sql", "no FROM before a table and its alias", "select b.id ‹¦from ›»box b", fixed("FROM is missing")),
  wrong("bad-sql", "two ANDs", "select id from box where id = 1 and ‹»and ¦›size = 2", fixed("AND stands twice")),
  wrong(
    "bad-sql",
    "no AND",
    "select id from box where id = 1 ‹¦and ›»size = 2",
    fixed("AND or OR is missing before size"),
  ),
  wrong(
    "bad-sql",
    "no AND in a join",
    "select b.id from box b join shelf s on s.id = b.shelf_id ‹¦and ›»s.floor = 2",
    fixed("AND or OR"),
  ),
  wrong("bad-sql", "AND after WHERE", "select id from box where ‹»and ¦›id = 1", fixed("between WHERE and AND")),
  wrong(
    "bad-sql",
    "OR before ORDER BY",
    "select id from box where id = 1 ‹»or ¦›order by id",
    fixed("between OR and ORDER"),
  ),
  wrong("bad-sql", "AND in place of WHERE", "select id from box ‹»and¦where› id = 1", fixed("WHERE is missing")),
  wrong("bad-sql", "two WHEREs", "select id from box where id = 1 ‹»where¦and› size = 2", fixed("has a WHERE already")),
  wrong(
    "bad-sql",
    "a comma between conditions",
    "select id from box where id = 1‹»,¦ and› size = 2",
    fixed("not by a comma"),
  ),
  wrong("bad-sql", "no SET", "update box ‹¦set ›»size = 0 where id = 1", fixed("SET is missing")),
  wrong("bad-sql", "no WHERE", "select b.id from box b ‹¦where ›»b.id = 1", fixed("WHERE is missing")),
  wrong("bad-sql", "no BY", "select id from box order ‹¦by ›»id", fixed("BY is missing")),
  wrong("bad-sql", "no VALUES", "insert into box (size) ‹¦values ›»(#{a})", fixed("VALUES is missing")),
  wrong("bad-sql", "no END", "select case when id = 1 then 2 ‹¦end ›»from box", fixed("END is missing")),
  wrong("bad-sql", "no comparison", "select id from box where size ‹¦= ›»#{a}", { says: "a comparison is missing" }),
  wrong("bad-sql", "no IN", "select id from box where id ‹¦in ›»(select id from shelf)", {
    says: "a comparison is missing",
  }),
  wrong(
    "bad-sql",
    "no column after a dot",
    "select b.id from box b join shelf s on s.id = b».‹¦id› left join box_1 x on x.id = 1",
    { says: "a name is missing" },
  ),
  wrong(
    "bad-sql",
    "no WHERE after an assignment",
    "update box set size = 1 ‹¦where ›»id in (1, 2)",
    fixed("WHERE is missing"),
  ),
  wrong("bad-sql", "a misspelt TABLE", '<update id="f">truncate ‹»tabel¦table› box_1</update>', fixed("TABLE")),
  wrong("bad-sql", "a misspelt NULL", "select id from box where size is not ‹»nul¦null›", fixed("NULL")),
  wrong("bad-sql", "no AS in a cast", "select cast(b.size ‹¦as ›»char(9)), cast(id as char(9)) from box b", {
    says: "AS is missing",
  }),
  wrong("bad-sql", "no value", "select id from box where size »= ‹¦1 ›and id = 2", { says: "a value is missing" }),
  wrong("bad-sql", "a misspelt FROM", "select id, size ‹»form¦from› box where id = 1", fixed("did you mean FROM?")),
  wrong("bad-sql", "a misspelt WHERE", "SELECT id FROM box ‹»WHER¦WHERE› id = 1", fixed("did you mean WHERE?")),
  wrong("bad-sql", "a misspelt SELECT", "‹»selcet¦select› id from box", fixed("did you mean SELECT?")),
  wrong("bad-sql", "a keyword as a name", "select id from box where ‹»order¦size› = 1", { says: "needs quotes" }),
  wrong("bad-sql", "an open bracket", "select id from box where id in »(select id from shelf‹¦)›", {
    says: "never closed",
  }),
  wrong("bad-sql", "a bracket too many", "select count(*)‹»)¦› from box", fixed('has no "("')),
  wrong("bad-sql", "a stray brace", "select b‹»}¦›.id from box b", fixed('"}"')),
  wrong("bad-sql", "an open quote", "select id from box where label = »'a‹¦'›", { says: "this quote is never closed" }),
  wrong(
    "bad-sql",
    "a placeholder with no #",
    "select id from box where id = ‹»{id}¦#{id}›",
    fixed("MyBatis binds #{id}"),
  ),
  wrong(
    "bad-sql",
    "a placeholder of iBATIS",
    "select id from box where id = ‹»#id#¦#{id}›",
    fixed("MyBatis binds #{id}"),
  ),
  wrong("bad-sql", "a tag in CDATA", `select id from box ‹<![CDATA[¦›»<if test="a != null">where id = 1</if>‹]]>¦›`, {
    says: "as text",
  }),
  wrong(
    "bad-sql",
    "a slip after an entity",
    "select id from box where id &lt; 9 ‹¦and ›»size &gt; 1",
    fixed("AND or OR"),
  ),
  wrong("bad-sql", "an empty statement", '<»select id="f" resultType="map">‹<!-- to do -->¦select 1›</select>', {
    says: "has no SQL",
    runs: true,
  }),
  wrong(
    "bad-sql",
    "a slip in a selectKey",
    '<insert id="f"><selectKey keyProperty="id" resultType="int" order="BEFORE">select 1‹»,¦› from shelf union select 1 limit 1</selectKey>insert into box (size) values (1)</insert>',
    fixed("the comma"),
  ),
];

const AT_SEAMS = [
  wrong(
    "bad-sql",
    "no comma between two ifs",
    'update box <set><if test="a != null">size = #{a}‹¦,›</if> <if test="b != null">»origin = #{b}</if></set> where id = 1',
    fixed('(when "a != null" and "b != null")'),
  ),
  wrong(
    "bad-sql",
    "no comma where commas lead",
    'update box set id = id <if test="a != null">, size = 1</if> <if test="b != null">‹¦, ›»origin = 2</if> where id = 1',
    fixed("a comma"),
  ),
  wrong(
    "bad-sql",
    "no AND between two ifs",
    'select id from box <where><if test="a != null">size = 1</if> <if test="b != null">‹¦and ›»origin = 2</if></where>',
    fixed("AND or OR"),
  ),
  wrong(
    "bad-sql",
    "a comma in the last when",
    'update box set <choose><when test="a == 1">size = 1</when><when test="a == 2">size = 2</when><when test="a == 3">size = 3‹»,¦›</when><otherwise>size = 0</otherwise></choose> where id = 1',
    fixed('(when "a == 3")'),
  ),
  wrong(
    "bad-sql",
    "no AND in an otherwise",
    'select id from box where id = 1 <choose><when test="up">and size = 1</when><otherwise>‹¦and ›»size = 2</otherwise></choose>',
    fixed('(when not "up")'),
  ),
  wrong(
    "bad-sql",
    "a slip in one of several conditions",
    'select id from box where id = 1 <choose><when test="a == 1">and size = 1</when><when test="a == 2">and size ‹¦= ›»2</when><otherwise>and size = 3</otherwise></choose>',
    { says: '"a == 2"' },
  ),
  wrong(
    "bad-sql",
    "a bracket that one arm leaves open",
    'select id from box where »(id = 1 <choose><when test="a">or id = 2)</when><otherwise>or id = 3‹¦)›</otherwise></choose>',
    { says: 'not "a"' },
  ),
  wrong(
    "bad-sql",
    "one slip before a choose",
    'select id from box where id = 1 ‹»and ¦›<choose><when test="a">order by id</when><otherwise>order by size</otherwise></choose>',
    { says: "AND" },
  ),
  wrong(
    "bad-sql",
    "WHERE inside where",
    "select id from box <where>‹»where ¦›id = 1</where>",
    fixed("WHERE stands twice"),
  ),
  wrong(
    "bad-sql",
    "where after WHERE",
    'select id from box ‹where id = 1 ¦›<»where><if test="a != null">and size = 1</if></where>',
    { says: "has a WHERE already" },
  ),
  wrong("bad-sql", "SET inside set", "update box <set>‹»set ¦›size = 1</set>", fixed("SET stands twice")),
  wrong("bad-sql", "AND with no blank after it", "select id from box <where>»and‹¦ ›(id = 1)</where>", {
    says: "between WHERE and AND",
  }),
  wrong("bad-sql", "AND after a comment", "select id from box <where>‹/* ours */ ¦›»and id = 1</where>", {
    says: "between WHERE and AND",
  }),
  wrong(
    "bad-sql",
    "an override that eats a word",
    'select id from box <trim prefix="where" prefixOverrides="‹and|or¦and |or ›">»origin = 1</trim>',
    { says: 'takes "or" off origin' },
  ),
  wrong(
    "bad-sql",
    "an override that eats a word's end",
    'select id from shelf <trim prefix="where" suffixOverrides="‹or¦,›">1 = »floor</trim>',
    { says: "off floor" },
  ),
  wrong(
    "bad-sql",
    "an override that misses OR",
    'select id from box <trim prefix="where" prefixOverrides="‹and | or¦and |or ›">»or id = 1</trim>',
    { says: "between WHERE and OR" },
  ),
  wrong(
    "bad-sql",
    "a loop with no separator",
    'select id from box where id in <»foreach collection="ids" item="i" open="(" close=")"‹¦ separator=","›>#{i}</foreach>',
    fixed("nothing separates"),
  ),
  wrong(
    "bad-sql",
    "a loop with two separators",
    'select id from box where id in <foreach collection="ids" item="i" open="(" separator="," close=")">#{i}‹»,¦›</foreach>',
    { says: "the comma" },
  ),
  wrong(
    "bad-sql",
    "a loop that asks its index",
    'select id from box where <foreach collection="ids" item="i" index="n"><if test="n > 0">or‹ »or¦›</if> id = #{i}</foreach>',
    { says: "OR" },
  ),
  wrong(
    "bad-sql",
    "words that an older MyBatis joins",
    'select id from box <where><if test="a != null">id = size‹¦ ›</if><if test="b != null">and »origin = 1</if></where>',
    { version: "3.5.19", says: "origin" },
  ),
  wrong(
    "bad-sql",
    "a slip in a fragment",
    '<sql id="s">id,‹»,¦› size</sql><select id="f" resultType="map">select <include refid="s"/> from box</select><select id="g" resultType="map">select <include refid="s"/> from box where id = 1</select>',
    fixed('(in the statement "f")'),
  ),
  wrong(
    "bad-sql",
    "a fragment that one statement misuses",
    '<sql id="s">where id = 1</sql><select id="f" resultType="map">select id from box <include refid="s"/></select><select id="g" resultType="map">select id from box ‹where size = 1 ¦›<include refid="»s"/></select>',
    { says: 'in the fragment "s", this query has a WHERE' },
  ),
];

const PLACEHOLDERS = [
  wrong(
    "unbound-placeholder",
    "in quotes",
    "select id from box where label = ‹'»#{label}'¦#{label}›",
    fixed("stands in an SQL string"),
  ),
  wrong(
    "unbound-placeholder",
    "in a pattern",
    "select id from box where label like ‹'%»#{label}%'¦concat(concat('%', #{label}), '%')›",
    fixed("SQL string"),
  ),
  wrong(
    "unbound-placeholder",
    "in a line's comment",
    "select id from box ‹-- where id = »#{id}¦<!-- where id = #{id} -->›",
    { says: "SQL comment" },
  ),
  wrong("unbound-placeholder", "in a comment", "select id from box ‹/* »#{id} */¦/* id */›", { says: "SQL comment" }),
  wrong(
    "unbound-placeholder",
    "after a comment that no line ends",
    'select id from box -- ours‹¦\n› <if test="a != null">where id = »#{a}</if>',
    { says: '"a != null"' },
  ),
  wrong(
    "unbound-placeholder",
    "in a plain statement",
    '<select id="f" resultType="map"‹ statementType="STATEMENT"¦›>select id from box where id = »#{id} or id = #{a}</select>',
    { says: "STATEMENT" },
  ),
];

const QUALIFIERS = [
  wrong("unknown-qualifier", "undeclared", "select ‹»x¦b›.id, ‹x¦b›.size from box b", { says: "no table or alias x" }),
  wrong(
    "unknown-qualifier",
    "a table that has an alias",
    "select b.id from box b where ‹»box¦b›.size = 1",
    fixed("goes by its alias b"),
  ),
  wrong("unknown-qualifier", "of a subquery", "select ‹»s¦b›.id from box b where exists (select 1 from shelf s)"),
  wrong("unknown-qualifier", "of the other arm", "select b.id from box b union select ‹»b¦s›.id from shelf s"),
  wrong("unknown-qualifier", "in an UPDATE", "update box set size = 1 where ‹»b.¦›id = 1"),
  wrong(
    "unknown-qualifier",
    "a loop's item with no placeholder",
    'insert into box (size) values <foreach collection="list" item="item" separator=",">(‹»item.size¦#{item.size}›)</foreach>',
  ),
  wrong(
    "unknown-qualifier",
    "in one branch",
    'select b.id from box b <where><if test="a != null">b.id = 1</if> <if test="b != null">and b.size = 1</if> <if test="a == null">and ‹»s¦b›.id = 2</if></where>',
    { says: '"a == null"' },
  ),
  wrong(
    "unknown-qualifier",
    "that one includer lacks",
    '<sql id="s">b.id</sql><select id="f" resultType="map">select <include refid="s"/> from box b</select><select id="g" resultType="map">select <include refid="»s"/> from box ‹x¦b›</select>',
    { says: 'in the fragment "s", no table or alias b' },
  ),
  wrong(
    "unknown-qualifier",
    "from a property",
    '<sql id="s">${a}.id</sql><select id="f" resultType="map">select <include refid="s"><property name="a" value="b"/></include> from box b</select><select id="g" resultType="map">select <include refid="»s"><property name="a" value="‹x¦b›"/></include> from box b</select>',
  ),
];

const COUNTS = [
  wrong("column-count", "a value too few", "insert into box (size, origin) »values (1‹¦, 2›)", {
    says: "names 2 columns, and gives 1 value",
  }),
  wrong("column-count", "a value too many in a later row", "insert into box (size) »values (1), (2‹, 3¦›)"),
  wrong(
    "column-count",
    "in a loop's rows",
    'insert into box (size, origin) »values <foreach collection="list" item="b" separator=",">(#{b.size}‹¦, 1›)</foreach>',
  ),
  wrong(
    "column-count",
    "all rows in one bracket",
    'insert into box (size, origin) »values <foreach collection="list" item="b" open="(" separator="‹,¦),(›" close=")">#{b.size}, 1</foreach>',
    { says: "one bracket" },
  ),
  wrong("column-count", "a SELECT's", "insert into box (size, origin) »select floor‹¦, 1› from shelf"),
  wrong("column-count", "a UNION's", "select id, size from box »union all select id‹¦, floor› from shelf", {
    says: "gives 2 columns",
  }),
  wrong(
    "column-count",
    "another guard",
    'insert into box (origin <if test="size != null">, size</if>) values (1 <if test="‹id¦size› != null">, »#{size}</if>)',
    { says: 'size is there when "size != null"' },
  ),
  wrong(
    "column-count",
    "a stricter guard",
    `insert into box (origin <if test="label != null">, label</if>) values (1 <if test="label != null‹ and label != ''¦›">, »#{label}</if>)`,
  ),
  wrong(
    "column-count",
    "no guard on the value",
    'insert into box (origin <if test="size != null">, size</if>) values (1 ‹¦<if test="size != null">›, »#{size}‹¦</if>›)',
    { says: "always" },
  ),
  wrong(
    "bad-sql",
    "a lost value under a test on the item",
    'select id from box where 1 = 1 <foreach collection="list" item="i"><if test="i == 1"> and id »= ‹¦1› </if></foreach>',
    { says: "a value is missing" },
  ),
  wrong(
    "column-count",
    "a guard on a row's value alone",
    'insert into box (origin, size) values <foreach collection="list" item="b" separator=",">(1 ‹<if test="b.width != null">¦›, »#{b.width}‹</if>¦›)</foreach>',
  ),
  wrong(
    "column-count",
    "values in another order",
    'insert into box (origin <if test="a != null">, size</if> <if test="b != null">, shelf_id</if>) values (1 <if test="‹b¦a› != null">, »#{‹b¦a›}</if> <if test="‹a¦b› != null">, #{‹a¦b›}</if>)',
    { runs: true },
  ),
];

const [MYSQL, POSTGRESQL] = [{ on: "mysql", hasFix: true } as const, { on: "postgresql", hasFix: true } as const];

const DIALECTS = [
  wrong("wrong-dialect", "an alias in another case", "select ‹»B¦b›.id from box b", MYSQL),
  wrong("wrong-dialect", "a word that MySQL reserves", "select id, ‹»key¦`key`› from box", MYSQL),
  wrong("wrong-dialect", "a reserved label", "select id as ‹»range¦`range`› from box", MYSQL),
  wrong("wrong-dialect", "DELETE with no FROM", "‹»delete¦delete from› box where id = 1", MYSQL),
  wrong("wrong-dialect", "an outer join with no ON", "select b.id from box b »left join shelf s‹¦ on s.id = b.id›", {
    on: "mysql",
  }),
  wrong("wrong-dialect", "an operator that CDATA cuts", "select id from box where id <![CDATA[»>‹]]>=¦=]]>› 1", {
    on: "mysql",
  }),
  wrong("wrong-dialect", "an alias in an INSERT", "insert into box ‹»b ¦›(size) values (1)", { on: "mysql" }),
  wrong("wrong-dialect", "an empty COUNT", "select »count(‹¦*›) from box", { on: "postgresql" }),
  wrong("wrong-dialect", "a star in another call", "select »‹cuont¦count›(*) from box", { on: "mysql" }),
  wrong("wrong-dialect", "backticks", "select ‹»`size`¦size› from box", POSTGRESQL),
  wrong("wrong-dialect", "LIMIT with a comma", "select id from box »limit ‹10, 5¦5 offset 10›", { on: "postgresql" }),
  wrong("wrong-dialect", "a join with no ON", "select b.id from box b »join shelf s ‹where¦on› s.id = b.id", {
    on: "postgresql",
  }),
  wrong("wrong-dialect", "a string in double quotes", `select id from box where label != ‹»""¦''›`, POSTGRESQL),
  wrong("wrong-dialect", "a word that PostgreSQL reserves", 'select 1 from box ‹»user¦"user"›', POSTGRESQL),
  wrong(
    "wrong-dialect",
    "a closing semicolon",
    '<select id="f" resultType="map" databaseId="oracle">select id from box‹»;¦›</select>',
    { on: "neither", hasFix: true },
  ),
];

export const MISTAKES: SqlCase[] = [
  IN_PLAIN_TEXT,
  AT_SEAMS,
  PLACEHOLDERS,
  QUALIFIERS,
  COUNTS,
  DIALECTS,
  UNKNOWN_NAMES,
].flat(2);
