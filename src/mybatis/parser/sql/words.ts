// The words of SQL, in lower case. The lists join MySQL, PostgreSQL, Oracle, SQL Server, H2 and SQLite.
import { wordSet } from "../../base/text";

/** No dialect takes these for a bare name. */
export const STRUCTURAL = wordSet(`select from where and or not group order having union join on in is like between set
  into case when then else as by distinct values null exists`);

/** These may be names, but after a value or a table they go on with the statement. */
export const NOT_ALIASES =
  wordSet(`limit offset fetch for window left right inner cross full outer natural straight_join
  using returning return except intersect minus start connect option lock with asc desc end partition use force ignore
  value output qualify prewhere settings pivot unpivot tablesample sample indexed procedure nulls update insert delete
  lateral model default collate escape regexp rlike ilike xor div`);

/** Words of constructs that we pass over. They are neither names nor misspellings. */
export const OF_OTHER_CONSTRUCTS = wordSet(`final global any all some anti semi asof array only of at to no if top
  over zone first last next rows row ties format cluster distribute sort sounds member nocycle siblings seed block log
  errors wait nowait view go`);

/** A misspelling of one of these is plain. */
export const COMMON_KEYWORDS = `select from where and or order group by having join left right inner outer on set values
  into update insert delete limit offset like in is not null between case when then else end as distinct union all
  exists asc desc duplicate key truncate table`;

/** No dialect has an operator or a clause of such a name. */
export const COMMON_FUNCTIONS = wordSet("concat upper lower now ifnull nvl coalesce count sum max min avg");

/** What stands alone as a value, though it is reserved. */
export const CONSTANTS =
  wordSet(`null all true false default unknown current_date current_time current_timestamp current_user
  current_role current_schema current_catalog session_user localtime localtimestamp utc_date utc_time utc_timestamp dual`);

/** As MySQL 8.0 has them in `information_schema.keywords`. */
export const RESERVED_IN_MYSQL = wordSet(`
  accessible add all alter analyze and as asc asensitive before between bigint binary blob both by call cascade case
  change char character check collate column condition constraint continue convert create cross cube cume_dist
  current_date current_time current_timestamp current_user cursor database databases day_hour day_microsecond
  day_minute day_second dec decimal declare default delayed delete dense_rank desc describe deterministic distinct
  distinctrow div double drop dual each else elseif empty enclosed escaped except exists exit explain false fetch
  first_value float float4 float8 for force foreign from fulltext function generated get grant group grouping groups
  having high_priority hour_microsecond hour_minute hour_second if ignore in index infile inner inout insensitive
  insert int int1 int2 int3 int4 int8 integer intersect interval into io_after_gtids io_before_gtids is iterate join
  json_table key keys kill lag last_value lateral lead leading leave left like limit linear lines load localtime
  localtimestamp lock long longblob longtext loop low_priority master_bind master_ssl_verify_server_cert match
  maxvalue mediumblob mediumint mediumtext middleint minute_microsecond minute_second mod modifies natural
  no_write_to_binlog not nth_value ntile null numeric of on optimize optimizer_costs option optionally or order out
  outer outfile over partition percent_rank precision primary procedure purge range rank read read_write reads real
  recursive references regexp release rename repeat replace require resignal restrict return revoke right rlike row
  row_number rows schema schemas second_microsecond select sensitive separator set show signal smallint spatial
  specific sql sql_big_result sql_calc_found_rows sql_small_result sqlexception sqlstate sqlwarning ssl starting
  stored straight_join system table terminated then tinyblob tinyint tinytext to trailing trigger true undo union
  unique unlock unsigned update usage use using utc_date utc_time utc_timestamp values varbinary varchar varcharacter
  varying virtual when where while window with write xor year_month zerofill`);

/** As PostgreSQL 15 has them in `pg_get_keywords()`. */
export const RESERVED_IN_POSTGRESQL = wordSet(`
  all analyse analyze and any array as asc asymmetric authorization binary both case cast check collate collation
  column concurrently constraint create cross current_catalog current_date current_role current_schema current_time
  current_timestamp current_user default deferrable desc distinct do else end except false fetch for foreign freeze
  from full grant group having ilike in initially inner intersect into is isnull join lateral leading left like limit
  localtime localtimestamp natural not notnull null offset on only or order outer overlaps placing primary references
  returning right select session_user similar some symmetric table tablesample then to trailing true union unique
  user using variadic verbose when where window with`);
