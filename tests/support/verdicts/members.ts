// Names on collections and classes, and what decides which object a statement gets.
import { fails, legal, unjudged } from "./case";

const IDS = 'int f(@Param("ids") List<Integer> ids);';
const ARRAY = 'int f(@Param("ids") Integer[] ids);';
const select = (sql: string) => `<select id="f" resultType="int">select ${sql}</select>`;
const store = (members: string) =>
  `--- a/Store.java\npublic class Store implements M { SqlSession session; ${members} }`;

export const MEMBERS = [
  fails(
    "a list's size in a placeholder",
    "unknown-property",
    "UnsupportedOperationException",
    `${IDS}\n${select("‹#|$›{ids.»size}")}`,
  ),
  fails(
    "an array's length in a placeholder",
    "unknown-property",
    "no getter for property named 'length'",
    `${ARRAY}\n${select("‹#|$›{ids.»length}")}`,
  ),
  fails(
    "a list's length in a test",
    "unknown-property",
    "NoSuchPropertyException",
    `${IDS}\n${select('1<if test="ids.»‹length|size› > 0"/>')}`,
  ),
  fails(
    "an array's size in a test",
    "unknown-property",
    "NoSuchPropertyException",
    `${ARRAY}\n${select('1<if test="ids.»‹size|length› > 0"/>')}`,
  ),
  fails(
    "an item's property on its list",
    "unknown-property",
    "NoSuchPropertyException",
    `int f(User user);\n${select('1<if test="homes‹|[0]›.»city != null"/>')}`,
  ),
  legal(
    "what OGNL reads on a list",
    `${IDS}\n${select('1<if test="!ids.isEmpty and !ids.empty and ids.iterator != null"/>')}`,
  ),
  fails(
    "a blank in a placeholder's path",
    "unknown-property",
    "no getter for property named 'address '",
    `int f(User user);\n${select("#{»address‹ |›.id}")}`,
  ),
  fails(
    "a placeholder that two strings cut",
    "unknown-parameter",
    "Parameter 'u ' not found",
    '@Select({"select #{»u‹", "|›.id", "}"}) int f(@Param("u") User user);',
  ),
  fails(
    "a misspelt constant",
    "unknown-property",
    "DAWN",
    `int f();\n${select('1<if test="@a.Kind@»‹DAWN|DAY› != null and @a.Kind@values() != null"/>')}\n--- a/Kind.java\npublic enum Kind { DAY }`,
  ),
  fails(
    "an overload that lacks a name",
    "unknown-parameter",
    "Parameter 'b' not found",
    `int f(@Param("a") int a‹|, @Param("b") long b›); int f(@Param("a") int a, @Param("b") int b);\n${select('#{a}<if test="»b != null">+ #{b}</if>')}`,
  ),
  fails(
    "an interface with @Mapper written in full",
    "missing-statement",
    "Invalid bound statement",
    `--- a/M.java\npackage a; @org.apache.ibatis.annotations.Mapper public interface M { ‹|@org.apache.ibatis.annotations.Select("select 1")› int »f(); }`,
  ),
  unjudged("the judge calls only proxies", [
    ...legal(
      "an interface that a class implements with the session",
      `String add(User user); boolean has(int id);
      <insert id="add">#{other}</insert><select id="has" resultType="int">select 1</select>
      ${store('public String add(User user) { session.insert(M.class.getName() + ".add", user); return ""; }')}`,
    ),
    ...fails(
      "one that a class only wraps",
      "wrong-result-type",
      "",
      `»‹String|int› add(User user);\n<insert id="add">1</insert>\n${store("M proxy;")}`,
    ),
    ...fails(
      "a statement whose only caller passes its parameterType",
      "unknown-property",
      "",
      `<insert id="add" parameterType="a.User">#{name} #{»nmae}</insert>
      --- a/Dao.java
      class Dao { SqlSession session; void add(‹User|Object› user) { session.insert("a.M.add", user); } }`,
    ),
  ]),
  unjudged("it needs a library", [
    ...fails(
      "a library's bean that is called like a collection",
      "unknown-parameter",
      "",
      `<insert id="add">#{»title}</insert>\n--- a/M.java\npackage a; import ‹java.util|io.museum›.Stack; public interface M { void add(Stack shown); }`,
    ),
    ...legal(
      "or comes with its whole package",
      `<insert id="add">#{title}</insert>\n--- a/M.java\npackage a; import io.museum.*; public interface M { void add(Queue shown); }`,
    ),
    ...legal(
      "a library's String is no String",
      `<select id="f" resultType="int">select 1</select>\n--- a/M.java\npackage a; public interface M { io.museum.Date f(); }`,
    ),
    ...fails(
      "a column for a bean with a library's interface",
      "unknown-property",
      "",
      `Picker f();
      <resultMap id="r" type="a.Picker"><result property="»laddre" column="a"/></resultMap><select id="f" resultMap="r">select 1</select>
      --- a/Picker.java
      public class Picker ‹implements|extends› io.museum.Staff { String ladder; }`,
    ),
  ]),
];
