// Names that bind, but to something that cannot serve; and names that only the rest of the project proves wrong.
import { fails, legal, noted } from "./case";

const select = (sql: string, attributes = 'resultType="int"') => `<select id="f" ${attributes}>${sql}</select>`;
const inTest = (method: string, test: string) => `${method}\n${select(`select 1 <if test="${test}">where 1 = 1</if>`)}`;
const overIds = (type: string, collection = "»ids") => `int f(@Param("ids") ${type} ids);
  ${select(`select 1 where 1 in (<foreach collection="${collection}" item="i" separator=",">1</foreach>)`)}`;
const rowsOf = (returned: string, attributes: string) => `${returned} f();\n${select("select id from t", attributes)}`;
const CAST = "ClassCastException";
const ABSENT_CLASS = "Cannot find class";
const inSession = (id: string) => `default Object example(SqlSession session) { return session.selectOne(${id}); }
  <select id="oldest" resultType="int">select 1</select>`;

export const MEANINGS = [
  // With a letter MyBatis throws. With a digit the test is never true.
  noted(
    "a String compared with a digit",
    "char-comparison",
    inTest("int f(User user);", "name == »‹'1'|'1'.toString()›"),
  ),
  noted(
    "a digit compared with a lone String",
    "char-comparison",
    inTest("int f(String any);", "any != null and »'‹1|12›' != any"),
  ),
  noted("equals with a char", "char-comparison", inTest("int f(User user);", "address.city.equals(»'‹是|是的›')")),
  legal(
    "a char that is joined to a String, or compared with a char",
    inTest("int f(User user);", "name == '1' + name or name.charAt(0) == 'Y' or id == 1"),
  ),

  fails("a loop over a String", "not-iterable", "was not iterable", overIds("‹String|String[]›")),
  fails("a loop over a number", "not-iterable", "was not iterable", overIds("‹Long|Set<Long>›")),
  fails("a loop over a bean", "not-iterable", "was not iterable", overIds("User", "ids.»‹address|homes›")),
  legal("a loop over the parts of a String", overIds("String", "ids.split(',')")),
  legal("a loop over a Map", overIds("Map<String, String>", "ids")),

  fails("rows of another bean", "wrong-result-type", CAST, rowsOf("User", 'resultType="»a.‹Address|User›"')),
  fails("rows of a wider number", "wrong-result-type", CAST, rowsOf("int", 'resultType="»‹long|_int›"')),
  fails("maps for a bean", "wrong-result-type", CAST, rowsOf("User", 'resultType="»‹map|a.User›"')),
  fails("beans for a Map", "wrong-result-type", CAST, rowsOf("Map<String, Object>", 'resultType="»‹a.User|hashmap›"')),
  fails(
    "a resultMap of a superclass",
    "wrong-result-type",
    CAST,
    `${rowsOf("Admin", 'resultMap="»r"')}<resultMap id="r" type="a.‹User|Admin›"/>\n--- a/Admin.java\npublic class Admin extends User {}`,
  ),
  fails(
    "a list of other rows, when one is used",
    "wrong-result-type",
    CAST,
    `default Object example() { return f().get(0).getName(); }\n${rowsOf("List<User>", 'resultType="»a.‹Address|User›"')}`,
  ),
  legal(
    "rows of a subclass",
    `${rowsOf("List<User>", 'resultType="a.Admin"')}\n--- a/Admin.java\npublic class Admin extends User {}`,
  ),
  legal(
    "a discriminator that picks the subclass",
    `${rowsOf("Admin", 'resultMap="r"')}
    <resultMap id="r" type="a.User"><discriminator column="id" javaType="int"><case value="1" resultType="a.Admin"/></discriminator></resultMap>
    --- a/Admin.java\npublic class Admin extends User {}`,
  ),
  legal("numbers that widen into an array", rowsOf("long[]", 'resultType="int"')),
  legal("rows by a key", `@MapKey("id") ${rowsOf("Map<Integer, User>", 'resultType="a.User"')}`),
  fails(
    "an insert that returns its bean",
    "wrong-result-type",
    "unsupported return type",
    '»‹User|long› f(User user);\n<insert id="f">insert into t (name) values (#{name})</insert>',
  ),
  fails(
    "a delete that returns a list",
    "wrong-result-type",
    "unsupported return type",
    '@Delete("delete from t") »‹List<Long>|Boolean› f();',
  ),
  fails(
    "a select with neither a type nor a method",
    "wrong-result-type",
    "no Result Maps were found",
    `default Object example(SqlSession session) { return session.selectOne("a.M.g"); }\n<select id="»g"‹| resultType="int"›>select 1</select>`,
  ),
  fails(
    "two RowBounds",
    "invalid-mapping",
    "multiple RowBounds",
    `List<Integer> f(RowBounds a‹, RowBounds »b|›);\n${select("select 1")}`,
  ),

  fails(
    "a resultMap's id as resultType",
    "unknown-alias",
    ABSENT_CLASS,
    `${rowsOf("User", '‹resultType|resultMap›="»Row"')}<resultMap id="Row" type="a.User"/>`,
  ),
  fails(
    "a class as resultMap",
    "unknown-result-map",
    "Could not find result map",
    rowsOf("User", '‹resultMap|resultType›="»a.User"'),
  ),
  fails(
    "a JDK class as resultMap",
    "unknown-result-map",
    "Could not find result map",
    rowsOf("Integer", '‹resultMap|resultType›="»java.lang.Integer"'),
  ),
  fails(
    "a JDK class in lower case",
    "unknown-class",
    ABSENT_CLASS,
    rowsOf("String", 'resultType="»java.lang.‹string|String›"'),
  ),
  fails(
    "a JDK class in another package",
    "unknown-class",
    ABSENT_CLASS,
    rowsOf("Object", 'resultType="»java.‹lang|math›.BigDecimal"'),
  ),
  fails(
    "a misspelt JDK package",
    "unknown-class",
    ABSENT_CLASS,
    rowsOf("Object", 'resultType="»java.‹utl|util›.HashMap"'),
  ),
  fails("a blank after a class", "unknown-class", ABSENT_CLASS, rowsOf("User", 'resultType="»a.User‹ |›"')),
  fails(
    "a blank before a refid",
    "unknown-refid",
    "Could not find SQL statement",
    `int f();\n${select('select <include refid="»‹ |›s"/>')}<sql id="s">1</sql>`,
  ),
  fails(
    "a blank before a namespace",
    "namespace-typo",
    "does not contain value",
    `@Select("select 1") int f();
    default Object example(SqlSession session) { return session.getConfiguration().getMappedStatement("other.g"); }
    --- a/Other.xml\n<mapper namespace="»‹ |›other"><select id="g" resultType="int">select 1</select></mapper>`,
  ),
  fails(
    "a fragment that includes itself",
    "invalid-mapping",
    "StackOverflowError",
    `int f();\n${select('select <include refid="s"/>')}<sql id="s">1 ‹<include refid="»s"/>|›</sql>`,
  ),
  fails(
    "a provider without that method",
    "invalid-mapping",
    "not found in SqlProvider",
    `@SelectProvider(type = Sql.class, method = "»‹uno|one›") int f();\n--- a/Sql.java\npublic class Sql { public String one() { return "select 1"; } }`,
  ),

  fails(
    "an arg that no constructor has",
    "unknown-property",
    "Failed to find a constructor",
    `${rowsOf("Price", 'resultMap="r"')}
    <resultMap id="r" type="a.Price"><constructor><arg name="»‹cnets|cents›" column="id" javaType="_long"/></constructor></resultMap>
    --- a/Price.java\npublic record Price(long cents) {}`,
  ),
  fails(
    "a key for a list of Strings",
    "unknown-property",
    "No setter found",
    `int f(@Param("names") List<‹String|Address›> names);
    <insert id="f" useGeneratedKeys="true" keyProperty="»id">insert into t (name) values ('a')</insert>`,
  ),
  fails(
    "a key for a lone String",
    "unknown-property",
    "No setter found",
    `int f(‹String|Address› city);
    <insert id="f" useGeneratedKeys="true" keyProperty="»id">insert into t (city) values (#{city})</insert>`,
  ),

  fails("a string id with a typo", "missing-statement", "does not contain value", inSession('"»a.M.‹oldset|oldest›"')),
  fails(
    "a string id after a constant",
    "missing-statement",
    "does not contain value",
    `String PREFIX = "a.M.";\n${inSession('PREFIX + "»‹oldset|oldest›"')}`,
  ),
  legal(
    "a like string for something that is no session",
    `static String selectOne(String column) { return column; }\n${inSession('M.selectOne("a.M.other").replace("other", "oldest")')}`,
  ),
  fails(
    "a call of an inherited method that only a sibling binds",
    "missing-statement",
    "Invalid bound statement",
    `
    --- a/Counted.java\npublic interface Counted { int count(); }
    --- a/Pens.java\npublic interface Pens extends Counted {}
    --- a/Pens.xml\n<select id="count" resultType="int">select 1</select>
    --- a/Desk.java\npublic class Desk { static int count(M books) { return books.»count(); } }
    --- a/M.java\npublic interface M extends Counted { default int example() { return Desk.count(this); } }
    --- a/M.xml\n<select id="‹other|count›" resultType="int">select 1</select>`,
  ),

  fails(
    "a typo beside a constant",
    "unknown-parameter",
    "not found",
    'String ALL = "id";\n@Select("select " + ALL + " from t where id = #{»‹di|id›}") int f(@Param("id") int id);',
  ),
  fails(
    "a typo in a script with a constant",
    "unknown-parameter",
    "not found",
    'String ALL = "id";\n@Select("<script>select " + ALL + " from t where id = #{»‹di|id›}</script>") int f(@Param("id") int id);',
  ),
  legal(
    "a loop that a constant opens",
    `String LOOP = "<foreach collection='ids' item='i'>";\n@Select("<script>select " + LOOP + "#{i}</foreach></script>") int f(@Param("ids") List<Integer> ids);`,
  ),
];
