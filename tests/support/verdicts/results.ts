// Classes, resultMaps and what their mappings name.
import { fails, legal, spared, unjudged } from "./case";

export const RESULTS = [
  fails(
    "a column for a property that has only a getter",
    "unknown-property",
    "There is no setter for property named 'label'",
    `Row f(); class Row { public String getLabel() { return ""; } ‹|public void setLabel(String label) {}› }
    <resultMap id="r" type="a.M$Row"><result property="»label" column="name"/></resultMap>
    <select id="f" resultMap="r">select * from t</select>`,
  ),
  legal(
    "a collection that has only a getter",
    `Row f(); class Row { int id; List<Address> all = new ArrayList<>(); public List<Address> getHomes() { return all; } }
    <resultMap id="r" type="a.M$Row"><id property="id" column="id"/>
    <collection property="homes" javaType="list" ofType="a.Address"><result property="city" column="city"/></collection></resultMap>
    <select id="f" resultMap="r">select * from t</select>`,
  ),
  fails(
    "a resultType",
    "unknown-class",
    "Cannot find class: a.Usr",
    `User f();
    <select id="f" resultType="»a.‹Usr|User›">select * from t</select>`,
  ),
  fails(
    "a parameterType",
    "unknown-class",
    "Cannot find class: a.Usr",
    `int f(User user);
    <select id="f" parameterType="»a.‹Usr|User›">select 1</select>`,
  ),
  fails(
    "a nested class written with a dot",
    "unknown-class",
    "Cannot find class: a.M.Row",
    `Row f(); class Row { int id; }
    <select id="f" resultType="»a.M‹.|$›Row">select * from t</select>`,
  ),
  fails(
    "a resultMap's type",
    "unknown-class",
    "Cannot find class: a.Usr",
    `User f();
    <resultMap id="r" type="»a.‹Usr|User›"><id property="id" column="id"/></resultMap>
    <select id="f" resultMap="r">select * from t</select>`,
  ),
  fails(
    "a collection's ofType",
    "unknown-class",
    "Cannot find class: a.Adress",
    `User f();
    <resultMap id="r" type="a.User">
    <collection property="homes" ofType="»a.‹Adress|Address›"><id property="id" column="id"/></collection></resultMap>
    <select id="f" resultMap="r">select * from t</select>`,
  ),
  fails(
    "a class in a test",
    "unknown-class",
    "ClassNotFoundException",
    `int f(); int ON = 1;
    <select id="f">select 1 <if test="@»a.‹N|M›@ON == 1">+ 1</if></select>`,
  ),
  fails(
    "an alias's class",
    "unknown-class",
    "Cannot find class: a.Usr",
    `User f();
    <select id="f" resultType="person">select * from t</select>
    --- mybatis-config.xml
    <typeAliases><typeAlias alias="person" type="»a.‹Usr|User›"/></typeAliases>`,
  ),
  legal(
    "aliases in any letter case",
    `User f(); Map<String, Object> g();
    <select id="f" resultType="USER">select * from t</select><select id="g" resultType="HashMap">select * from t</select>
    --- mybatis-config.xml
    <typeAliases><package name="a"/></typeAliases>`,
  ),
  unjudged(
    "they are in a jar",
    legal(
      "an alias and a class from elsewhere",
      `Object f(Object any);
      <select id="f" parameterType="lib.Query" resultType="Person">select #{any}</select>`,
    ),
  ),
  fails(
    "a mapping's jdbcType",
    "unknown-jdbc-type",
    "JdbcType.INT",
    `User f();
    <resultMap id="r" type="a.User"><id property="id" column="id" jdbcType="»‹INT|INTEGER›"/></resultMap>
    <select id="f" resultMap="r">select * from t</select>`,
  ),
  fails(
    "a statement's resultMap",
    "unknown-result-map",
    "Could not find result map 'a.M.s'",
    `User f();
    <resultMap id="r" type="a.User"/>
    <select id="f" resultMap="»‹s|r›">select * from t</select>`,
  ),
  fails(
    "another mapper's resultMap by its short name",
    "unknown-result-map",
    "Could not find result map 'a.M.r'",
    `User f();
    <select id="f" resultMap="»‹|a.N.›r">select * from t</select>
    --- a/N.xml
    <resultMap id="r" type="a.User"/>`,
  ),
  fails(
    "the second resultMap of a list",
    "unknown-result-map",
    "Could not find result map 'x'",
    `List<Object> f();
    <resultMap id="r" type="a.User"/>
    <select id="f" resultMap="r,»‹x|s›">select * from t</select>
    --- a/N.xml
    <resultMap id="s" type="a.User"/>`,
  ),
  fails(
    "a parent resultMap",
    "unknown-result-map",
    ["Could not find a parent resultmap with id 'a.M.bsae'", "Could not find a parent resultMap with id 'a.M.bsae'"],
    `User f();
    <resultMap id="r" type="a.User" extends="»‹bsae|base›"/><resultMap id="base" type="a.User"/>
    <select id="f" resultMap="r">select * from t</select>`,
  ),
  fails(
    "a nested resultMap",
    "unknown-result-map",
    "does not contain value for a.M.hom",
    `User f();
    <resultMap id="r" type="a.User"><association property="address" resultMap="»‹hom|home›" columnPrefix="a_"/></resultMap>
    <resultMap id="home" type="a.Address"><result property="city" column="city"/></resultMap>
    <select id="f" resultMap="r">select city a_city from t</select>`,
  ),
  fails(
    "an annotation's resultMap",
    "unknown-result-map",
    "Could not find result map 'a.M.s'",
    `@Results(id = "r") @Select("select * from t") User f();
    @ResultMap("»‹s|r›") @Select("select * from t") User g();`,
  ),
  fails(
    "a nested select",
    "unknown-select",
    "does not contain value for a.M.hom",
    `User f();
    <resultMap id="r" type="a.User"><association property="address" column="id" select="»‹hom|home›"/></resultMap>
    <select id="f" resultMap="r">select * from t</select>
    <select id="home" resultType="a.Address">select * from t where id = #{any}</select>`,
  ),
  fails(
    "an annotation's nested select",
    "unknown-select",
    "does not contain value for a.M.hom",
    `@Result(property = "homes", column = "id", many = @Many(select = "»‹hom|homes›")) @Select("select * from t") User f();
    @Select("select * from t") List<Address> homes(int id);`,
  ),
  legal(
    "a nested select, which bypasses its method",
    `User f(); Address home(User user); default void example() { f(); }
    <resultMap id="r" type="a.User"><association property="address" column="{key=id}" select="home"/></resultMap>
    <select id="f" resultMap="r">select * from t</select><select id="home">select * from t where id = #{key}</select>`,
  ),
  fails(
    "a result's property",
    "unknown-property",
    "no setter for property named 'nmae'",
    `User f();
    <resultMap id="r" type="a.User"><result property="»‹nmae|name›" column="name"/></resultMap>
    <select id="f" resultMap="r">select * from t</select>`,
  ),
  fails(
    "a dotted property",
    "unknown-property",
    "no setter for property named 'town'",
    `User f();
    <resultMap id="r" type="a.User"><result property="address.»‹town|city›" column="city"/></resultMap>
    <select id="f" resultMap="r">select * from t</select>`,
  ),
  fails(
    "a property inside an association",
    "unknown-property",
    "no setter for property named 'town'",
    `User f();
    <resultMap id="r" type="a.User">
    <association property="address"><result property="»‹town|city›" column="city"/></association></resultMap>
    <select id="f" resultMap="r">select * from t</select>`,
  ),
  fails(
    "a collection's own property",
    "unknown-property",
    "property 'houses'",
    `User f();
    <resultMap id="r" type="a.User">
    <collection property="»‹houses|homes›" ofType="a.Address"><id property="id" column="id"/></collection></resultMap>
    <select id="f" resultMap="r">select * from t</select>`,
  ),
  fails(
    "a property inside a case",
    "unknown-property",
    "no setter for property named 'town'",
    `Object f();
    <resultMap id="r" type="a.User"><discriminator column="id" javaType="int">
    <case value="1" resultType="a.Address"><result property="»‹town|city›" column="city"/></case></discriminator></resultMap>
    <select id="f" resultMap="r">select * from t</select>`,
  ),
  fails(
    "an annotation's property",
    "unknown-property",
    "no setter for property named 'nmae'",
    `@Result(property = "»‹nmae|name›", column = "name") @Select("select * from t") List<User> f();`,
  ),
  fails(
    "a map's key",
    "unknown-property",
    "no getter for property named 'key'",
    `@MapKey("»‹key|id›") @Select("select * from t") Map<Integer, User> f();`,
  ),
  legal(
    "a result without a property, and any property of a Map",
    `Object f();
    <resultMap id="r" type="map"><id column="id"/><result property="any" column="name"/></resultMap>
    <select id="f" resultMap="r">select * from t</select>`,
  ),
  legal(
    "an inherited annotated statement, and its generated resultMap, under the child's name",
    `<resultMap id="r" type="a.User"><association property="address" column="id" select="home"/></resultMap>
    <select id="f" resultMap="r">select * from t</select><select id="g" resultMap="home-int">select * from t</select>
    --- a/M.java
    public interface M extends Base { User f(); Address g(); }
    --- a/Base.java
    public interface Base { @Select("select * from t") Address home(int id); }`,
  ),
  spared(
    "a collection without ofType, whose type MyBatis never infers",
    { "3.5.19": "NullPointerException", "3.6.0": "NullPointerException" },
    `User f();
    <resultMap id="r" type="a.User"><collection property="homes"><id property="id" column="id"/></collection></resultMap>
    <select id="f" resultMap="r">select * from t</select>`,
  ),
  legal(
    "a case whose resultMap is absent",
    `User f();
    <resultMap id="r" type="a.User">
    <discriminator column="id" javaType="int"><case value="1" resultMap="absent"/></discriminator></resultMap>
    <select id="f" resultMap="r">select * from t</select>`,
  ),
  legal(
    "an abstract type whose cases have the property",
    `Pet f(); abstract class Pet {} class Cat extends Pet { String name; }
    <resultMap id="r" type="a.M$Pet"><result property="name" column="name"/>
    <discriminator column="id" javaType="int"><case value="1" resultType="a.M$Cat"/></discriminator></resultMap>
    <select id="f" resultMap="r">select * from t</select>`,
  ),
  legal(
    "a property that only the type of a case has",
    `Object f();
    <resultMap id="r" type="a.User"><result property="city" column="city"/>
    <discriminator column="id" javaType="int"><case value="1" resultType="a.Address"/></discriminator></resultMap>
    <select id="f" resultMap="r">select * from t</select>`,
  ),
  fails(
    "a property that no extending resultMap's type has",
    "unknown-property",
    "no setter for property named 'town'",
    `Address f();
    <resultMap id="base" type="a.User"><result property="»‹town|city›" column="city"/></resultMap>
    <resultMap id="middle" type="a.User" extends="base"/><resultMap id="r" type="a.Address" extends="middle"/>
    <select id="f" resultMap="r">select * from t</select>`,
  ),
  legal(
    "what MyBatis ignores beside resultMap and select",
    `User f();
    <resultMap id="r" type="a.User">
    <association property="address" resultMap="home"><result property="gone" column="id" jdbcType="INT" javaType="a.Gone"/></association>
    <collection property="homes" ofType="a.Gone" column="id" select="homes"/></resultMap>
    <resultMap id="home" type="a.Address"><id property="id" column="id"/></resultMap>
    <select id="f" resultMap="r">select * from t</select><select id="homes" resultMap="home">select * from t</select>`,
  ),
  legal(
    "annotations on a method whose statement is XML",
    `@Result(property = "gone", column = "id", one = @One(select = "gone")) User f();
    @ResultMap("gone") @Options(useGeneratedKeys = true, keyProperty = "gone") User g();
    <select id="f">select * from t</select><select id="g">select * from t</select>`,
  ),
  legal(
    "an association whose setter takes another type than its field",
    `Order f(); class Order { private Address owner; public void setOwner(User user) {} public Address getOwner() { return null; } }
    <resultMap id="r" type="a.M$Order">
    <association property="owner"><result property="name" column="name"/></association></resultMap>
    <select id="f" resultMap="r">select * from t</select>`,
  ),
  legal(
    "a collection with only a getter, and a constructor's arguments",
    `Team f();
    class Team { final List<User> all = new ArrayList<>(); Team(@Param("key") Integer id) {} List<User> getUsers() { return all; } }
    <resultMap id="r" type="a.M$Team"><constructor><idArg name="key" column="id" javaType="int"/></constructor>
    <collection property="users" javaType="list" ofType="a.User"><id property="id" column="id"/></collection></resultMap>
    <select id="f" resultMap="r">select * from t</select>`,
  ),
];
