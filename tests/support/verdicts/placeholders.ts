// The syntax of placeholders and substitutions.
import { fails, legal, spared } from "./case";

export const PLACEHOLDERS = [
  fails(
    "an empty placeholder",
    "malformed-placeholder",
    "Parsing error was found in mapping #{}",
    `String f(String id);
    <select id="f">select »#{‹|id›}</select>`,
  ),
  fails(
    "an unclosed placeholder",
    "malformed-placeholder",
    'Syntax error in SQL statement "select #{id[*]',
    `String f(String id);
    <select id="f">select »#{id‹|}›</select>`,
  ),
  fails(
    "an unclosed placeholder before another",
    "malformed-placeholder",
    "Parsing error was found in mapping #{a, #{b}",
    `String f(String a, String b);
    <select id="f">select »#{a‹|}›, #{b}</select>`,
  ),
  fails(
    "an unclosed placeholder after a string and a comment",
    "malformed-placeholder",
    "#{id[*]",
    `String f(String id);
    <select id="f">select 'it''s', /* it's */ »#{id‹|}›</select>`,
  ),
  fails(
    "an expression in a placeholder",
    "malformed-placeholder",
    'because "fullname" is null',
    `String f(String id);
    <select id="f">select #{»‹(id + 1)|id›}</select>`,
  ),
  fails(
    "an unknown option",
    "malformed-placeholder",
    "An invalid property 'jdbctype'",
    `String f(String id);
    <select id="f">select #{id, »‹jdbctype|jdbcType›=VARCHAR}</select>`,
  ),
  fails(
    "a JDBC type in lower case",
    "malformed-placeholder",
    "No enum constant org.apache.ibatis.type.JdbcType.varchar",
    `String f(String id);
    <select id="f">select #{id, jdbcType=»‹varchar|VARCHAR›}</select>`,
  ),
  fails(
    "an unknown JDBC type after a colon",
    "malformed-placeholder",
    "JdbcType.INT",
    `String f(int id);
    <select id="f">select #{id:»‹INT|INTEGER›}</select>`,
  ),
  fails(
    "an unknown mode",
    "malformed-placeholder",
    "ParameterMode.in",
    `String f(int id);
    <select id="f">select #{id, mode=»‹in|IN›}</select>`,
  ),
  fails(
    "an option without a value",
    "malformed-placeholder",
    "Parsing error was found in mapping #{id, jdbcType=}",
    `String f(int id);
    <select id="f">select #{id, »jdbcType=‹|INTEGER›}</select>`,
  ),
  fails(
    "a scale that is no number",
    "malformed-placeholder",
    'For input string: "two"',
    `String f(int id);
    <select id="f">select #{id, numericScale=»‹two|2›}</select>`,
  ),
  fails(
    "a placeholder's class",
    "unknown-class",
    "Cannot find class: a.Handler",
    `String f(String id);
    <select id="f">select #{id, typeHandler=»‹a.Handler|org.apache.ibatis.type.StringTypeHandler›}</select>`,
  ),
  fails(
    "a placeholder in an SQL comment",
    "unknown-property",
    "no getter for property named 'old'",
    `int f(User user);
    <select id="f"><!-- mybatis-ignore-file unbound-placeholder -->select 1 ‹/*|<!--› #{»old} ‹*/|-->›</select>`,
  ),
  fails(
    "a placeholder in an SQL string",
    "unknown-property",
    "no getter for property named 'old'",
    `String f(User user);
    <select id="f"><!-- mybatis-ignore-file unbound-placeholder -->select '‹|\\›#{»old}'</select>`,
  ),
  fails(
    "a placeholder in CDATA",
    "unknown-property",
    "no getter for property named 'nmae'",
    `String f(User user);
    <select id="f"><![CDATA[select #{»‹nmae|name›} where 1 < 2]]></select>`,
  ),
  fails(
    "a substitution behind a backslash",
    "unknown-property",
    "NoSuchPropertyException: a.User.nmae",
    `String f(@Param("user") User user);
    <select id="f">select \\\${user.»‹nmae|name›}</select>`,
  ),
  fails(
    "an option without its equals sign",
    "malformed-placeholder",
    "Parsing error was found in mapping #{id, VARCHAR}",
    `String f(String id);
    <select id="f">select #{id, »‹|jdbcType=›VARCHAR}</select>`,
  ),
  legal(
    "white space and a trailing comma",
    `String f(User user);
    <select id="f">select #{ name , jdbcType = VARCHAR , javaType = string }, #{id,}</select>`,
  ),
  legal(
    "an opener in an SQL string or comment, which nothing closes",
    `String f(); String g(); @Select("select 1 /* #{ */") String h();
    <select id="f">select 'a''#{b'</select>
    <select id="g">select 1 -- as in #{id
    </select>`,
  ),
  legal(
    "a placeholder that a comment runs through",
    `String f(User user);
    <select id="f">select #{na<!-- never null -->me}</select>`,
  ),
  spared(
    "a placeholder that tags run through",
    { "3.6.0": "SQL: select #{ id }" },
    `String f(User user);
    <select id="f">select #{<choose><when test="id != null">id</when><otherwise>name</otherwise></choose>}</select>`,
  ),
  legal(
    "substitutions inside a placeholder",
    `String f(User user);
    <select id="f"><bind name="type" value="'VARCHAR'"/>
    select #{homes[\${@java.lang.Math@min(0, 1)}].city, jdbcType=\${type}}, #{\${id == null ? 'id' : 'name'}}</select>`,
  ),
  fails(
    "a placeholder's resultMap",
    "unknown-result-map",
    "does not contain value for s",
    `String f(User user);
    <resultMap id="r" type="a.User"/><select id="f">select #{name, resultMap=»‹s|r›}</select>`,
  ),
  legal(
    "substitutions that the configuration and includes fill",
    `int f(User user);
    <sql id="s">\${alias}.id <if test="\${field} != null">+ #{\${field}}</if></sql>
    <select id="f">select <include refid="s"><property name="alias" value="t"/><property name="field" value="id"/></include>
    from \${address.table}</select>
    --- mybatis-config.xml
    <properties><property name="address.table" value="t"/></properties>`,
  ),
  spared(
    "a substitution that settings out of sight may fill",
    { "3.5.19": "named 'schema'", "3.6.0": "named 'schema'" },
    `int f(User user);
    <select id="f">select id from \${schema}.t</select>`,
  ),
  spared(
    "a placeholder in a loop's opener",
    { "3.6.0": "Syntax error in SQL statement" },
    `String f(User user);
    <select id="f">select <foreach collection="homes" item="home" open="#{id}," separator=",">#{home.city}</foreach></select>`,
  ),
];
