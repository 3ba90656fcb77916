// SQL that a small parser, or one that joins all branches, would take for wrong.
import { type Options, sound, type SqlCase } from "./case";
import { KNOWN_NAMES } from "./names";

function all(options: Options, cases: Record<string, string>): SqlCase[] {
  return Object.keys(cases)
    .sort()
    .flatMap((name) => sound(name, cases[name], options));
}

const STANDARD = all(
  {},
  {
    "labels with no AS":
      "select b.size s, count(*) n, case when b.size > 0 then 1 else 0 end full_up from box b group by b.size having count(*) > 0",
    "keywords among arguments":
      "select trim(leading 'n' from label), cast(size as char(9)), extract(year from made), substring(label from 1 for 2), position('a' in label) from box",
    "ranges and negations":
      "select id from box where size not between 1 and 9 and not (label is null or label &lt;&gt; 'a') and id not in (1, 2) and label not like 'a!%' escape '!'",
    "punctuation in strings and comments":
      "select id /* a ( and a ' */ from box -- it's ours, and\nwhere label in ('it''s (', ', and', '{id}', '#id#', 'why?', '--') and id <![CDATA[ <= ]]> #{id}",
    "common tables":
      "with recursive up (id) as (select id from box union all select b.id from box b join up on up.id = b.shelf_id), two as (select 2 n) select up.id, two.n from up, two",
    windows:
      "select sum(size) over (partition by origin order by id rows between 1 preceding and current row), rank() over w from box window w as (order by id)",
    "arms in brackets": "(select id from box order by id limit 1) union (select id from shelf) order by id",
    "derived tables and subqueries":
      "select d.n, (select max(s.floor) from shelf s where s.id = d.n) m from (select count(*) as n from box) as d where d.n > all (select id from box)",
    "joins in brackets":
      "select b.id from (box b left outer join shelf s on s.id = b.shelf_id) inner join box_1 x on x.id = b.id cross join shelf t",
    "rows as values": "select box.* from box where (id, size) in ((1, 2), (3, 4)) and -size &lt; +1.5e3 for update",
    "escapes of JDBC": "select {fn now()} from box where made > {d '2026-01-02'}",
    "an INSERT of calls and a subquery":
      "insert into box (size, label, origin) values (#{size,jdbcType=INTEGER}, concat('a, b', #{label}), (select coalesce(max(floor), 0) from shelf))",
    "a star in a UNION": "select * from shelf union select id, label, size from box",
  },
);

const BRANCHES = all(
  {},
  {
    "ifs by number":
      'select id from box <if test="a == 1">where size = 0</if> <if test="a == 2">where size > 0</if> <if test="a > 2">where id = 1</if>',
    "ifs by null": 'select id from box where size <if test="a != null">= #{a}</if> <if test="null == a">is null</if>',
    "ifs by flag": 'select id from box order by size <if test="up">asc</if> <if test="!up">desc</if>',
    "ifs by true and false":
      'select id from box order by size <if test="up == true">asc</if> <if test="up == false">desc</if>',
    "ifs by text": `select id from box order by size <if test="'up'.equals(word)">asc</if> <if test='word == "down"'>desc</if>`,
    "ifs by emptiness": `select id from box <if test="word != null and word != ''">where id = 1</if> <if test="word == null or word == ''">where id = 2</if>`,
    "ifs by size":
      'select id from box where id <if test="ids.size() == 1">= <foreach collection="ids" item="i">#{i}</foreach></if> <if test="ids.size > 1">in <foreach collection="ids" item="i" open="(" separator="," close=")">#{i}</foreach></if>',
    "ifs by a negated pair":
      'select id from box <if test="a != null and b != null">where id = 1</if> <if test="!(a != null and b != null)">where id = 2</if>',
    "whole selects": '<if test="a == 1">select id from box</if> <if test="a != 1">select id from shelf</if>',
    "a bracket over two ifs": '<if test="a">select count(*) from (</if> select id from box <if test="a">) c</if>',
    "a separator with brackets":
      'select id from box where <foreach collection="list" item="p" open="(" separator=") or (" close=")">id = #{p.id} and size = #{p.size}</foreach>',
    "a join under the guard of its use":
      'select b.id <if test="a != null">, s.floor</if> from box b <if test="a != null">join shelf s on s.id = b.shelf_id</if>',
    "nested loops in a where":
      'select id from box <where><foreach collection="list" item="g" separator=" or "><trim prefix="(" prefixOverrides="and" suffix=")"><foreach collection="g.ids" item="i"><choose><when test="i == 1"> and id = 1 </when><when test="i == 2"> and size between #{i} and 3 </when><otherwise> and size = #{i} </otherwise></choose></foreach></trim></foreach></where>',
    "a set that trims both ends":
      'update box <set>, size = 0, <if test="a != null">origin = #{a},</if></set> where id = 1',
    "a trim's suffix":
      'select id from box <trim prefix="where" suffixOverrides="and">size > 0 and <if test="a != null">id = #{a} and </if></trim>',
    "a selective INSERT":
      'insert into box <trim prefix="(" suffix=")" suffixOverrides=",">origin, <if test="size != null">size,</if></trim> <trim prefix="values (" suffix=")" suffixOverrides=",">1, <if test="null != size">#{size},</if></trim>',
    "a value or a default":
      'insert into box (origin, size) values (1, <if test="size != null">#{size}</if> <if test="size == null">0</if>)',
    "a word cut by a comment": "select i<!-- d -->d from box",
    "a shard": "select id from box_${n}",
    "a fragment for each database":
      '<sql id="s" databaseId="mysql">`key`</sql><sql id="s">key</sql><select id="f" resultType="map">select <include refid="s"/> from box</select>',
    "a fragment that nothing includes":
      '<sql id="s">, z.id ) and</sql><select id="f" resultType="map">select 1</select>',
    "a test that a property settles": `<sql id="s"><if test="'\${by}' == 'id'">order by id</if><if test="'\${by}' == 'size'">order by size</if></sql><select id="f" resultType="map">select id from box <include refid="s"><property name="by" value="id"/></include></select>`,
  },
);

const NEWER = sound(
  "words that a newer MyBatis parts",
  'select id from box <where><if test="a != null">id = size</if><if test="b != null">and origin = 1</if></where>',
  { version: "3.6.0" },
);

const MYSQL = all(
  { on: "mysql" },
  {
    quotes:
      'select `key`, b.key, id AS \'place\' from `box` b where label != "" and label != \'it\\\'s\' and label like "%"#{label}"%" limit #{a}, #{b}',
    upsert: "insert ignore into box (id, size) values (#{id}, 1) on duplicate key update size = size + values(size)",
    "INSERT with SET": "replace into box set id = 1, size = 2",
    intervals:
      "select date_add(made, interval 1 day), group_concat(distinct label order by id separator ',') from box where made > now() - interval #{a} day group by made with rollup",
    variables: "select @n := @n + 1 place, b.id from box b force index (id) join (select @n := 0) v # a remark",
    "a joined DELETE": "delete b from box b join shelf s on s.id = b.shelf_id where s.floor &lt;=> 0;",
    "a joined UPDATE":
      "update box b, shelf s set b.size = s.floor where s.id = b.shelf_id and b.label regexp 'a' and b.size div 2 = 1",
    "several statements":
      '<update id="f"><foreach collection="list" item="b" separator=";">update box set size = #{b.size} where id = #{b.id}</foreach></update>',
    calls:
      "select if(size > 0, 1, 0), left(label, 1), convert(label using utf8), binary label from box order by field(id, 1, 2) lock in share mode",
    "a branch for another database": "select id from box <if test=\"_databaseId == 'postgresql'\">where key = 1</if>",
  },
);

const POSTGRESQL = all(
  { on: "postgresql" },
  {
    names: 'select B.id, "order", key, user, 1 as order from box b natural join box_1 limit all offset 10',
    upsert:
      "insert into box as b (id, size) values (#{id}, 1) on conflict (id) do update set size = b.size + excluded.size where b.size > 0",
    "casts and arrays":
      "select distinct on (size) label::jsonb #>> '{a,0}', size::numeric(9, 2), (array[1, 2])[1], count(*) filter (where size > 0) over () from box where id = any(array[1]) and label ilike $$a'$$ and made > now() - interval '1 day' order by size nulls last",
    lateral:
      "select l.floor, g.n from box b, lateral (select s.floor from shelf s where s.id = b.shelf_id fetch first 1 rows only) l, generate_series(1, 2) as g(n) where b.size is distinct from 1",
    "UPDATE with FROM": "update box set (size, origin) = (s.floor, 1) from shelf s where s.id = box.shelf_id",
    "DELETE with USING":
      "with gone as (delete from box using shelf s where s.id = box.shelf_id returning box.id) select gone.id from gone",
    merge:
      '<update id="f">merge into box b using shelf s on s.id = b.shelf_id when matched then update set size = s.floor when not matched then insert (id) values (s.id)</update>',
  },
);

const ELSEWHERE = all(
  { on: "neither" },
  {
    "Oracle's joins and sequences":
      "select b.id, box_seq.nextval, dbms_random.value from box b, shelf s where s.id(+) = b.shelf_id and rownum &lt;= 5 start with b.id = 1 connect by prior b.id = b.origin minus select 1, 2, 3 from dual",
    "Oracle's block":
      '<update id="f" databaseId="oracle">begin update box set size = 0; delete shelf where id = 0; end;</update>',
    "casts to a quoted type and with a default":
      "select cast(size as [int]), cast(label default null on conversion error as number) from box",
    "a bracket that a hole opens, around what we pass over": "${open} select id from box model some rules ) x",
    "Oracle's INSERT ALL":
      'insert all <foreach collection="list" item="b">into box (id) values (#{b.id})</foreach> select 1 from dual',
    "Oracle's package":
      '<select id="f" resultType="map" databaseId="oracle">select boxes.largest, q\'[it\'s]\' from box</select>',
    "Oracle's PIVOT and hints": "select /*+ index(b) */ p.a from box b pivot (sum(size) for label in ('a' as a)) p",
    "SQL Server's names":
      "select top (#{n}) b.[order], [b].[id] from [dbo].[box] b with (nolock) outer apply dbo.f(b.id) x where b.label = N'a' order by 1 offset 1 rows fetch next 2 rows only option (recompile);",
    "SQL Server's OUTPUT": "insert into #boxes (id) output inserted.id values (1) select scope_identity()",
    "SQLite's upsert": "insert or replace into box (id) values (1)",
    "a call":
      '<update id="f" statementType="CALLABLE">{ #{a, mode=OUT, jdbcType=INTEGER} = call weigh(#{id}) }</update>',
    "Oracle's links": "select b.id, shelf.id from box@here b, shelf@there.world",
    "H2's own": "select limit 0 10 * except (id) from values (1, 2)",
    "a row alias": "insert into box (id) values (1) as fresh on duplicate key update size = fresh.id",
    "another language":
      '<select id="f" resultType="map" databaseId="clickhouse">select id, size > 1 ? 2 : 3, from box</select>',
    "holes for tables and clauses":
      "select s.floor, ${columns} from box b ${joins} where 1 = 1 ${filter} order by ${sort} ${direction}",
    "a hole before a star": "${before} select ${top} * from box",
    "a hole for the whole": "${sql}",
  },
);

/** Each has a rendering that is refused, but only the caller can bring it about. */
const CALLERS_DOING = all(
  { on: "neither" },
  {
    "a condition that needs an earlier one":
      'select id from box where <if test="a != null">id = 1</if> <if test="b != null">and size = 1</if>',
    "a join under another guard":
      'select b.id from box b <if test="a">join shelf s on s.id = b.id</if> <if test="b != null">where s.floor = 1</if>',
    "a WHERE that only one value gives":
      'select id from box <if test="a == 1">where id = 1</if> <if test="a == 2"> </if> <if test="b != null">and size = 1</if>',
    "ifs that fill one gap":
      'select id from box where <if test="a != null">id = 1</if> <if test="b != null">size = 1</if>',
    "three ifs that start one clause":
      'select id from box <if test="a">where id = 1</if> <if test="b">where id = 2</if> <if test="c">where id = 3</if>',
    "three ifs with no AND at all":
      'select id from box <where><if test="a">id = 1</if> <if test="b">id = 2</if> <if test="c">id = 3</if></where>',
    "words that only some releases join":
      'update box <set>size = case <foreach collection="ids" item="i">when id = #{i} then size</foreach> end</set>',
    "ifs that call code":
      'select id from box <if test="q.byId()">where id = 1</if> <if test="q.bySize()">where size = 1</if>',
    "ifs on binds":
      '<bind name="x" value="a == 1"/><bind name="y" value="a == 2"/>select id from box <if test="x">where id = 1</if> <if test="y">where size = 1</if>',
    "a loop that asks for its last round":
      'select id from box where id in (<foreach collection="ids" item="i" index="n">#{i}<if test="n != ids.size() - 1">,</if></foreach>)',
    "columns by the first row":
      'insert into box (id <if test="list[0].size != null">, size</if>) values <foreach collection="list" item="b" separator=",">(#{b.id} <if test="b.size != null">, #{b.size}</if>)</foreach>',
    "values from a list":
      'insert into box (id, size, origin) values (<foreach collection="list" item="v" separator=",">#{v}</foreach>)',
    "an empty statement beside one for a database":
      '<update id="f"/><update id="f_mysql">set foreign_key_checks = 0</update>',
  },
);

export const SOUND: SqlCase[] = [
  STANDARD,
  BRANCHES,
  NEWER,
  MYSQL,
  POSTGRESQL,
  ELSEWHERE,
  CALLERS_DOING,
  KNOWN_NAMES,
].flat();
