// Mistakes that one file proves by itself.
import { fails, legal, MAPPER_DOCTYPE } from "./case";

const UNPARSED = "SAXParseException";
const OGNL = "ExpressionSyntaxException";

const inSelect = (sql: string) => `int f(User user);\n<select id="f" resultType="int">select 1 ${sql}</select>`;
const inTest = (test: string) => inSelect(`<if test="${test}">where 1 = 1</if>`);
const inResultMap = (mappings: string) => `User f();
  <resultMap id="r" type="a.User">${mappings}</resultMap>
  <select id="f" resultMap="r">select id, name, city from t</select>`;
const ROOT = '<mapper namespace="a.M"><select id="f" resultType="int">select 1</select></mapper>';
const wholeFile = (text: string) => `int f();\n--- a/M.xml\n<?xml version="1.0"?>\n${text}`;
const withEntities = (entities: string) => MAPPER_DOCTYPE.replace('">', `" [${entities}]>`);
const inConfig = (body: string) => `${inSelect("")}\n--- mybatis-config.xml\n${body}`;

const malformed = (name: string, text: string) => fails(name, "malformed-xml", UNPARSED, text);
const invalid = (name: string, text: string) => fails(name, "invalid-mapper", UNPARSED, text);
const unreadable = (name: string, text: string) => fails(name, "bad-expression", OGNL, text);

export const SYNTAX = [
  malformed("a bare <", inSelect("where 0 »‹<|&lt;› #{id}")),
  malformed("a bare < before a column", inSelect("from t where 0 »‹<|&lt;›id")),
  malformed("a bare < in a test", inTest("id »‹<|&lt;› 2")),
  malformed("an & in a name", inResultMap('<id property="i»‹&|›d" column="id"/>')),
  malformed("a < that cuts an end tag", inSelect('<if test="id != null">where 1 = 1»</if‹<|›>')),
  malformed(
    "a doubled quote, whose statement is still there",
    'int f();\n<select id="»‹"|›f" resultType="int">select 1</select>',
  ),
  malformed("a bare &&", inTest("id != null »‹&&|and› id > 0")),
  malformed("an entity of HTML", inSelect("»‹&nbsp;|&#32;›")),
  malformed("a tag that is never closed", inSelect('»<if test="id != null">where 1 = 1‹|</if>›')),
  malformed("a misspelt end tag", inSelect('<if test="id != null">where 1 = 1»</‹fi|if›>')),
  malformed("a repeated attribute", inSelect('<if test="true" ‹»test="true"|›>where 1 = 1</if>')),
  malformed("a quote left open", inSelect('<if »test="id != null‹|"›>where 1 = 1</if>')),
  malformed("-- in a comment", inSelect("<!-- one »‹--|-› two -->")),
  malformed("a section left open", inSelect("»<![CDATA[ where 0 < 1 ‹|]]>›")),
  malformed("a merge conflict", inSelect("\n‹»<<<<<<< HEAD\nwhere 1 = 1\n=======\nwhere 2 = 2\n>>>>>>> theirs|›\n")),
  malformed("a bare < in a script", '@Select("<script>select 1 where 0 »‹<|&lt;› #{id}</script>") int f(User user);'),

  invalid("no DOCTYPE", wholeFile(`‹|${MAPPER_DOCTYPE}›»${ROOT}`)),
  invalid(
    "a misspelt root",
    wholeFile(`${MAPPER_DOCTYPE}${ROOT.replaceAll("mapper", "‹maper|mapper›").replace("<", "<»")}`),
  ),
  invalid("a misspelt element", inSelect("<»‹wher|where›>1 = 1</‹wher|where›>")),
  invalid("a misspelt attribute", inSelect('<if »‹tset|test›="true">where 1 = 1</if>')),
  invalid(
    "a misspelt item, whose uses are no further faults",
    inSelect('where 1 in (<foreach collection="homes" »‹itme|item›="h" separator=",">#{h.id}</foreach>)'),
  ),
  invalid("a missing attribute", inSelect('<»if‹| test="true"›>where 1 = 1</if>')),
  invalid(
    "a value that is not on the list",
    'int f();\n<select id="f" resultType="int" useCache="»‹no|false›">select 1</select>',
  ),
  invalid("a when outside a choose", inSelect('‹|<choose>›<»when test="true">where 1 = 1</when>‹|</choose>›')),
  invalid(
    "an id after a result",
    inResultMap('<result property="name" column="name"/><»‹id|result› property="id" column="id"/>'),
  ),
  invalid("text among mappings", inResultMap('<id property="id" column="id"/>»‹,|›')),
  invalid("a blank in an empty element", inResultMap('<»id property="id" column="id">‹ |›</id>')),
  invalid(
    "settings after the aliases",
    inConfig('‹<typeAliases/>|›<»settings><setting name="cacheEnabled" value="true"/></settings>'),
  ),

  unreadable("AND for and", inTest("id != null »‹AND|and› id > 0")),
  unreadable("<> for !=", inTest("id »‹&lt;>|!=› 0")),
  unreadable("a bracket left open", inTest("»(id != null‹|)›")),
  unreadable("a quote left open in a test", inTest("name != »'ab‹|'›")),
  unreadable("a full-width bracket", inTest("»‹（|(›id != null)")),
  fails(
    "a number too large for an int",
    "bad-expression",
    ["NumberFormatException", OGNL],
    inTest("id != »3000000000‹|L›"),
  ),
  unreadable(
    "a property called band",
    'int f(@Param("band") String band);\n<select id="f" resultType="int">select 1 <if test="»‹band|param1› != null">where 1 = 1</if></select>',
  ),
  unreadable("a bind", inSelect(`<bind name="a" value="'%' ‹|+ ›»name"/>`)),
  unreadable(
    "a collection",
    inSelect('where 1 in (<foreach collection="homes»‹.|›" item="h" separator=",">1</foreach>)'),
  ),
  unreadable("a substitution", inSelect("order by ${id»‹,|›}")),
  unreadable(
    "a test in a script",
    '@Select({"<script>select 1", "<if test=\\"id != null »‹OR|or› id > 0\\">where 1 = 1</if></script>"}) int f(User user);',
  ),

  fails(
    "an empty namespace",
    "invalid-mapping",
    "namespace cannot be empty",
    `@Select("select 1") int f();\n--- a/Other.xml\n<»mapper namespace="‹|other›"></mapper>`,
  ),
  fails("a dot in an id", "invalid-mapping", "Dots are not allowed", `${inSelect("")}<sql id="»a‹.|_›b">1</sql>`),
  fails(
    "a mapping with no column",
    "invalid-mapping",
    "missing column",
    inResultMap('<»id property="id"‹| column="id"›/>'),
  ),
  fails(
    "a select beside a resultMap",
    "invalid-mapping",
    "Cannot define both",
    inResultMap(
      '<association property="address" ‹select="f" column="id" |›resultMap="»home"/></resultMap><resultMap id="home" type="a.Address">',
    ),
  ),
  fails(
    "a timeout with a unit",
    "invalid-mapping",
    "NumberFormatException",
    'int f();\n<select id="f" resultType="int" timeout="»5‹s|›">select 1</select>',
  ),
  fails(
    "a property that an include sets twice",
    "invalid-mapping",
    "defined twice",
    `${inSelect('<include refid="s"><property name="a" value="1"/><property name="»‹a|b›" value="2"/></include>')}<sql id="s"/>`,
  ),
  fails(
    "a misspelt setting",
    "invalid-mapping",
    "is not known",
    inConfig(
      '<settings><setting name="»‹mapUnderScoreToCamelCase|mapUnderscoreToCamelCase›" value="true"/></settings>',
    ),
  ),
  fails(
    "an include in a script",
    "invalid-mapping",
    "Unknown element",
    `@Select("<script>select 1 <»‹include refid='a'|where›/></script>") int f();`,
  ),
  fails(
    "a config's mapper with two attributes",
    "invalid-mapping",
    "not more than one",
    inConfig('<mappers><»mapper resource="a/M.xml"‹ class="a.M"|›/></mappers>'),
  ),

  legal(
    "markup characters where XML allows them",
    inSelect(`<!-- a < b && c --><if test='name != "a>b" and id gte 0'><![CDATA[ where 0 < 1 ]]></if>`),
  ),
  legal(
    "the rarer forms of OGNL",
    inTest(
      "id in {1, 2L} and homes.{? #this.id > 0}.size() > 0 and (name instanceof java.lang.String ? @java.lang.Math@abs(-1) : 0) > 0",
    ),
  ),
  legal("a comparison in SQL that is no script", '@Select("select 1 where 0 < 1 and 1 <> 2") int f();'),
  legal("character references in names", inResultMap('<result property="n&#97;m&#x65;" column="name"/>')),
  legal("a character reference in a placeholder", inSelect("where '1' = #{n&#97;me}")),
  legal(
    "entities in attributes, one in another",
    wholeFile(
      `${withEntities('<!ENTITY a "a"><!ENTITY ns "&a;.M"><!ENTITY id "f">')}${ROOT.replace("a.M", "&ns;").replace('"f"', '"&id;"')}`,
    ),
  ),
  fails(
    "a name that an entity spells",
    "unknown-refid",
    "Could not find SQL statement",
    wholeFile(
      `${withEntities('<!ENTITY s "‹gone|s›">')}${ROOT.replace("select 1</select>", 'select <include refid="»&s;"/></select><sql id="s">1</sql>')}`,
    ),
  ),
];
