// Tables and columns, held against the tables of SCHEMA.
import { type Options, sound, wrong } from "./case";

const fixed = (says: string, more: Options = {}) => ({ says, hasFix: true, ...more });
const MYSQL: Options = { on: "mysql" };
const POSTGRESQL: Options = { on: "postgresql" };
const JOINED = "from box b join shelf s on s.id = b.shelf_id";

const column = (name: string, text: string, options: Options = {}) => wrong("unknown-column", name, text, options);
const ambiguous = (name: string, text: string, options: Options = {}) => wrong("ambiguous-column", name, text, options);

export const UNKNOWN_NAMES = [
  column(
    "a misspelt label",
    "select id, »‹lable¦label› from box",
    fixed("box has no column lable; did you mean label?"),
  ),
  column("a property's name", "select id from box where »‹shelfId¦shelf_id› = 1", fixed("did you mean shelf_id?")),
  column("a name in upper case", "select »‹ORIGEN¦ORIGIN› from box", fixed("did you mean ORIGIN?")),
  column("the other table's column", `select ‹b¦s›.»room ${JOINED}`, { says: "box has no column room" }),
  column("a column of no table in scope", `select »‹weight¦size› ${JOINED}`, { says: "none of box, shelf has" }),
  column("a column in ON", "select 1 from box b join shelf s on s.»‹box_id¦id› = b.id"),
  column("a column in USING", "select 1 from box join shelf using (»‹code¦id›)"),
  column("an INSERT's column", "insert into box (size, »‹weight¦origin›) values (1, 2)"),
  column("the filled table's column in its select", "insert into box (size) select »‹size¦floor› from shelf"),
  column("an assigned column", 'update box <set><if test="a != null">»‹weight¦size› = 1,</if></set>', {
    says: 'when "a != null"',
  }),
  column("a sort key", "select id from box order by »‹weight¦size›"),
  column("a function's argument", "select substring(»‹name¦label›, 1, 2) from box"),
  column("a window's column", "select rank() over (partition by »‹shelf¦shelf_id› order by id) from box"),
  column("a column in EXTRACT", "select extract(year from »‹born¦made›) from box"),
  column("a label in WHERE", "select size as n from box where »‹n¦size› > 1"),
  column("a column that a subquery does not select", "select d.»size from (select ‹id¦size› from box) d", {
    says: "no subquery",
  }),
  column("a column behind a star", "select »‹room¦size› from (select b.* from box b) d"),
  column("a column that WITH renames", "with d (n) as (select size from box) select »‹size¦n› from d"),
  column("a column within WITH", "with d as (select »‹room¦size› from box) select * from d"),
  column("a column of a later arm", "select id from box union select »‹size¦floor› from shelf"),
  column(
    "a column that one arm's table lacks",
    'select »‹size¦id› from <choose><when test="a == 1">box</when><otherwise>shelf</otherwise></choose>',
    { says: 'when not "a == 1"' },
  ),
  column(
    "a column in a fragment",
    '<sql id="s">id, »‹room¦size›</sql><select id="f" resultType="map">select <include refid="s"/> from box</select>',
    { says: '(in the statement "f")' },
  ),
  column("a column in backticks", "select `»‹keys¦key›` from box", fixed("did you mean key?", MYSQL)),
  column(
    "an upsert's column",
    "insert into box (id) values (1) on duplicate key update size = values(»‹weight¦size›)",
    MYSQL,
  ),
  column(
    "a column of the new row",
    "insert into box (id) values (1) on conflict (id) do update set size = excluded.»‹weight¦size›",
    POSTGRESQL,
  ),
  column("a name in double quotes", 'select "»‹weight¦size›" from box', POSTGRESQL),
  column("a returned column", "delete from box returning »‹weight¦size›", POSTGRESQL),
  wrong("bad-sql", "no FROM before a known table", "select id, size ‹¦from ›»box where id = 1", {
    says: "FROM is missing",
  }),
  wrong("unknown-table", "a misspelt table", "select id from »‹shelfs¦shelf›", fixed("did you mean shelf?")),
  wrong(
    "unknown-table",
    "a table among known ones",
    '<select id="f" resultType="map">select id from »‹harbour¦shelf›</select><select id="g" resultType="map">select id from box</select>',
    { says: "no script makes a table harbour" },
  ),
  ambiguous("a label of two tables", `select ‹¦b.›»id ${JOINED}`, fixed("b and s both have a column id")),
  ambiguous(
    "a condition on two tables",
    `select b.size ${JOINED} <if test="a != null">where ‹¦b.›»id = 1</if>`,
    fixed('when "a != null"'),
  ),
  ambiguous("a sort key that is no label", `select b.size ${JOINED} order by ‹¦b.›»id`),
  ambiguous(
    "a column of an optional join",
    'select ‹¦b.›»id from box b <if test="a != null">join shelf s on s.floor = 1</if>',
    { says: 'when "a != null"' },
  ),
  ambiguous("a table and a subquery", "select ‹¦b.›»size from box b, (select floor as size from shelf) d"),
];

export const KNOWN_NAMES = [
  sound("any letter case", "select ID, Size from box where LABEL is null"),
  sound("labels after the list", "select size n, count(*) as total from box group by n order by total"),
  sound("a sort key behind a star", `select b.* ${JOINED} order by id`),
  sound("the query around", "select id from box where exists (select 1 from shelf where floor = size)"),
  sound("the nearer of two queries", "select size from box where id in (select id from shelf)"),
  sound("a column of USING", "select id from box join shelf using (id)"),
  sound("a column of a natural join", "select id from box natural join shelf"),
  sound("a common table of a stored one's name", "with shelf as (select 1 as one) select one from shelf"),
  sound(
    "a common table that reads its namesake",
    "with shelf as (select floor as one from shelf) select one from shelf",
    POSTGRESQL,
  ),
  sound(
    "a recursive table",
    "with recursive up (n) as (select 1 union all select n + 1 from up where n &lt; 3) select n from up",
  ),
  sound("the filled table's name in its select", "insert into box (id, size) select id, floor from shelf"),
  sound("a table's name as a qualifier", "update box set size = box.origin where box.id = 1"),
  sound(
    "tables in step with their columns",
    'select <choose><when test="a == 1">size</when><otherwise>floor</otherwise></choose> from <choose><when test="a == 1">box</when><otherwise>shelf</otherwise></choose>',
  ),
  sound(
    "a catalog",
    '<select id="f" resultType="map">select table_name from information_schema.tables</select><select id="g" resultType="map">select id from box</select>',
  ),
  sound(
    "units and strings",
    'select timestampdiff(day, made, now()), made + interval 1 month, convert(size, char) from box where label != "gone"',
    MYSQL,
  ),
  sound(
    "a column that only a later join has too",
    "select 1 from box b join (select 1 as n) d on id = d.n join shelf s on s.floor = 1",
  ),
  sound("a number in hex, and a string like a column", `select 0x1F ${JOINED} where label = "id"`, MYSQL),
  sound("quoted tables of an update", 'update "box" set size = floor from "shelf" where origin = 1', POSTGRESQL),
  sound("a delete by alias", `delete b ${JOINED} where floor = 1`, MYSQL),
  sound("a label that a subquery sees", "select size as n, (select n) from box", MYSQL),
  sound(
    "a whole row and an array",
    "select row_to_json(b), array[size, 1], ctid, make_interval(days => size) from box b",
    POSTGRESQL,
  ),
  sound("an update from another table", "update box set id = s.id from shelf s where s.floor = size", POSTGRESQL),
  sound("a function's columns", "select n, v from box, unnest(array[1]) n, json_each('{}') as j(k, v)", POSTGRESQL),
  sound("a label in DISTINCT ON", "select distinct on (n) size as n from box", POSTGRESQL),
].flat();
