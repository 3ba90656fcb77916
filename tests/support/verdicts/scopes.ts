// Loops, binds, includes, and the conditions that keep MyBatis from reading a name.
import { fails, legal, spared } from "./case";

export const SCOPES = [
  fails(
    "a loop's item misspelt",
    "unknown-parameter",
    "Parameter 'itme' not found",
    `String f(List<String> ids);
    <select id="f">select <foreach collection="ids" item="item" index="at" separator=",">#{at}, #{»‹itme|item›}</foreach></select>`,
  ),
  fails(
    "a property of a loop's item",
    "unknown-property",
    "no getter for property named 'town'",
    `String f(User user);
    <select id="f">select <foreach collection="homes" item="home" separator=",">#{home.»‹town|city›}</foreach></select>`,
  ),
  fails(
    "a property of a Map's value",
    "unknown-property",
    "no getter for property named 'town'",
    `String f(@Param("map") Map<String, Address> map);
    <select id="f">select <foreach collection="map" index="k" item="v" separator=",">#{k}, #{v.»‹town|city›}</foreach></select>`,
  ),
  fails(
    "an item after its loop",
    "unknown-parameter",
    "Parameter 'id' not found",
    `String f(List<String> ids);
    <select id="f">select <foreach collection="ids" item="id" separator=",">#{id}</foreach>, #{»‹id|ids[0]›}</select>`,
  ),
  fails(
    "a test before its bind",
    "unknown-property",
    "no getter for property named 'late'",
    `int f(User user);
    <select id="f">‹|<bind name="late" value="1"/>›select 1 <if test="»late == 1">+ 1</if><bind name="late" value="2"/></select>`,
  ),
  spared(
    "a placeholder before its bind",
    { "3.6.0": "named 'late'" },
    `String f(User user);
    <select id="f">select #{late}<bind name="late" value="1"/></select>`,
  ),
  spared(
    "a bind that leaves its where",
    { "3.6.0": "named 'inner'" },
    `String f(User user);
    <select id="f">select id from t <where><bind name="inner" value="1"/>id = 1</where> and id = #{inner}</select>`,
  ),
  legal(
    "binds in branches and fragments",
    `String f(User user);
    <sql id="s"><bind name="shared" value="1"/></sql>
    <select id="f"><include refid="s"/><if test="id != null"><bind name="own" value="2"/></if>select #{own}, #{shared}</select>`,
  ),
  spared(
    "a bind with a dotted name",
    { "3.6.0": "named 'q'" },
    `String f(User user);
    <select id="f"><bind name="q.like" value="name + '%'"/>select #{q.like}</select>`,
  ),
  legal(
    "a test that reads the bind of an earlier round",
    `String f(@Param("ids") List<String> ids); default void example() { f(List.of("1", "2")); }
    <select id="f"><bind name="last" value="null"/>select 1
    <foreach collection="ids" item="id"><if test="last != id">, #{id}</if><bind name="last" value="id"/></foreach></select>`,
  ),
  legal(
    "a loop over the parameters themselves",
    `String f(String a, String b);
    <select id="f">select <foreach collection="_parameter" index="k" item="v" separator=",">#{k}, #{v}</foreach></select>`,
  ),
  legal(
    "a test that assigns",
    `int f(User user);
    <select id="f"><if test="flag = 1"/>select 1</select>`,
  ),
  fails(
    "a fragment's name at one of its statements",
    "unknown-property",
    "no getter for property named 'name'",
    `String f(User user); String g(Address address);
    <sql id="s">#{»‹name|id›}</sql>
    <select id="f">select <include refid="s"/></select><select id="g">select <include refid="s"/></select>`,
  ),
  fails(
    "a fragment's name under its statement's own condition",
    "unknown-property",
    "no getter for property named 'name'",
    `String f(User user); String g(Address address);
    <sql id="s">, #{»‹name|id›}</sql>
    <select id="f">select 1 <include refid="s"/></select>
    <select id="g">select 1 <if test="id != null"><include refid="s"/></if></select>`,
  ),
  fails(
    "an include's property in a placeholder",
    "unknown-property",
    "named 'column'",
    `String f(User user);
    <sql id="s">#{‹»column|\${column}›}</sql>
    <select id="f">select <include refid="s"><property name="column" value="name"/></include></select>`,
  ),
  legal(
    "a fragment that reads its includer's loop",
    `String f(User user);
    <sql id="s">#{home.city}</sql>
    <select id="f">select <foreach collection="homes" item="home" separator=","><include refid="s"/></foreach></select>`,
  ),
  fails(
    "a placeholder that a property carries into a fragment's loop",
    "unknown-property",
    "no getter for property named 'hom'",
    `String f(User user);
    <sql id="s"><foreach collection="homes" item="home" separator=",">\${each}</foreach></sql>
    <select id="f">select <include refid="s"><property name="each" value="#{»‹hom|home›.city}"/></include></select>`,
  ),
  legal(
    "a shared fragment's branches, which only some statements enter",
    `int f(boolean wide, int extra); int g(@Param("wide") boolean wide); default void example() { f(true, 1); g(false); }
    <sql id="inner">+ #{extra}</sql>
    <sql id="s"><if test="wide">+ #{extra}</if><if test="wide"><include refid="inner"/></if>
    <if test="wide and extra > 0">+ 1</if></sql>
    <select id="f">select 1 <include refid="s"/></select><select id="g">select 1 <include refid="s"/></select>`,
  ),
  legal(
    "a branch that an include's property turns off",
    `int f(User user);
    <sql id="s"><if test="\${paged}">limit #{size}</if></sql>
    <select id="f">select 1 <include refid="s"><property name="paged" value="false"/></include></select>`,
  ),
  legal(
    "names behind a look at the parameters' keys",
    `int f(String a, String b);
    <select id="f">select 1 <if test="_parameter.containsKey('c') and c != null">+ #{c}</if>
    <choose><when test="!_parameter.containsKey('c')">+ 1</when><otherwise>+ #{c}</otherwise></choose></select>`,
  ),
  legal(
    "names behind a look at the parameter's class",
    `int f(User user);
    <sql id="s">+ #{city}</sql>
    <select id="f">select 1 <if test="_parameter instanceof a.Address"><include refid="s"/></if></select>`,
  ),
  fails(
    "a name behind a null check of the parameter",
    "unknown-property",
    "no getter for property named 'nmae'",
    `String f(User user);
    <select id="f">select <if test="_parameter != null">#{»‹nmae|name›}</if></select>`,
  ),
  fails(
    "a name in one database's branch",
    "unknown-property",
    "no getter for property named 'nmae'",
    `String f(User user);
    <select id="f">select <choose><when test="_databaseId == 'h2'">#{»‹nmae|name›}</when><otherwise>1</otherwise></choose></select>`,
  ),
  legal(
    "a branch that is switched off",
    `int f(User user);
    <select id="f">select 1 <if test="false">+ #{old}</if></select>`,
  ),
];
