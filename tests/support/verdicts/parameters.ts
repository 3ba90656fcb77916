// The names of parameters, and the properties that are read on them.
import { fails, legal, spared, unjudged } from "./case";

export const PARAMETERS = [
  fails(
    "a name that no @Param has",
    "unknown-parameter",
    "Parameter 'nmae' not found",
    `String f(@Param("name") String name);
    <select id="f">select #{»‹nmae|name›}</select>`,
  ),
  fails(
    "a source name that @Param replaces",
    "unknown-parameter",
    "Parameter 'name' not found",
    `String f(@Param("n") String name);
    <select id="f">select #{»‹name|n›}</select>`,
  ),
  fails(
    "a position past the last parameter",
    "unknown-parameter",
    "Parameter 'param3' not found",
    `String f(String a, RowBounds bounds, String b);
    <select id="f">select #{»‹param3|param2›}</select>`,
  ),
  fails(
    "a property without its parameter's name",
    "unknown-parameter",
    "Parameter 'name' not found",
    `String f(@Param("user") User user);
    <select id="f">select #{»‹|user.›name}</select>`,
  ),
  fails(
    "a parameter in a test",
    "unknown-parameter",
    "Parameter 'c' not found",
    `int f(String a, String b);
    <select id="f">select 1 <if test="a != null and »‹c|b› != null">+ 1</if></select>`,
  ),
  fails(
    "a parameter in a bind",
    "unknown-parameter",
    "Parameter 'c' not found",
    `String f(String a, String b);
    <select id="f"><bind name="like" value="'%' + »‹c|b›"/>select #{like}</select>`,
  ),
  fails(
    "a lone List called array",
    "unknown-parameter",
    "Parameter 'array' not found",
    `String f(List<String> ids);
    <select id="f">select <foreach collection="»‹array|list›" item="id" separator=",">#{id}</foreach></select>`,
  ),
  fails(
    "a lone Set called list",
    "unknown-parameter",
    "Parameter 'list' not found",
    `String f(Set<String> ids);
    <select id="f">select <foreach collection="»‹list|collection›" item="id" separator=",">#{id}</foreach></select>`,
  ),
  fails(
    "a lone array called param1",
    "unknown-parameter",
    "Parameter 'param1' not found",
    `String f(int[] ids);
    <select id="f">select <foreach collection="»‹param1|ids›" item="id" separator=",">#{id}</foreach></select>`,
  ),
  fails(
    "a lone byte array, which is no scalar",
    "unknown-parameter",
    "Parameter 'bytes' not found",
    `int f(byte[] data);
    <select id="f">select length(#{»‹bytes|data›})</select>`,
  ),
  fails(
    "a parameter in an annotation",
    "unknown-parameter",
    "Parameter 'c' not found",
    `@Select({"select", "#{»‹c|b›}"}) String f(String a, String b);`,
  ),
  fails(
    "a parameter in a script",
    "unknown-parameter",
    "Parameter 'c' not found",
    `@Select("<script>select 1 <if test='»‹c|b› != null'>+ 1</if></script>") int f(String a, String b);`,
  ),
  fails(
    "a parameter named by a constant",
    "unknown-parameter",
    "Parameter 'id' not found",
    `String KEY = "key"; String f(@Param(KEY) String id);
    <select id="f">select #{»‹id|key›}</select>`,
  ),
  fails(
    "a name that no overload has",
    "unknown-parameter",
    "Parameter 'd' not found",
    `int f(String a, String b); int f(String a, String b, String c);
    <select id="f">select 1 <if test="»‹d|b› != null">+ 1</if></select>`,
  ),
  fails(
    "a property of a lone bean",
    "unknown-property",
    "no getter for property named 'nmae'",
    `String f(User user);
    <select id="f">select /* 张😀 */ #{»‹nmae|name›}</select>`,
  ),
  fails(
    "a property in the wrong case",
    "unknown-property",
    "no getter for property named 'Name'",
    `String f(User user);
    <select id="f">select #{»‹Name|name›}</select>`,
  ),
  fails(
    "a lone bean by its own name",
    "unknown-property",
    "no getter for property named 'user'",
    `String f(‹|@Param("user")› User user);
    <select id="f">select #{»user.name}</select>`,
  ),
  fails(
    "a nested property",
    "unknown-property",
    "no getter for property named 'town'",
    `String f(User user);
    <select id="f">select #{homes[0].»‹town|city›}</select>`,
  ),
  fails(
    "a nested property in a test",
    "unknown-property",
    "NoSuchPropertyException: a.Address.town",
    `int f(User user);
    <select id="f">select 1 <if test="address.»‹town|city› != null">+ 1</if></select>`,
  ),
  fails(
    "a nested property in a substitution",
    "unknown-property",
    "NoSuchPropertyException: a.User.nmae",
    `String f(@Param("user") User user);
    <select id="f">select \${user.»‹nmae|name›}</select>`,
  ),
  fails(
    "a method in a test",
    "unknown-property",
    "NoSuchMethodException: a.User.getNmae",
    `int f(@Param("user") User user);
    <select id="f">select 1 <if test="user.»‹getNmae|getName›() != null">+ 1</if></select>`,
  ),
  fails(
    "a property behind a generic getter",
    "unknown-property",
    "no getter for property named 'town'",
    `String f(Box<Address> box);
    class Box<T> { T value; public T getValue() { return value; } }
    default void example() { Box<Address> box = new Box<>(); box.value = new Address(); f(box); }
    <select id="f">select #{value.»‹town|city›}</select>`,
  ),
  fails(
    "a property of a generic parent mapper's entity",
    "unknown-property",
    "no getter for property named 'town'",
    `<select id="f" resultType="string">select #{»‹town|city›}</select>
    --- a/M.java
    public interface M extends Base<Address> { default void example() { f(new Address()); } }
    --- a/Base.java
    public interface Base<T> { String f(T entity); }`,
  ),
  fails(
    "a record's component",
    "unknown-property",
    "no getter for property named 'z'",
    `String f(Point point); record Point(String x) {}
    <select id="f">select #{»‹z|x›}</select>`,
  ),
  fails(
    "a getter whose second letter is a capital",
    "unknown-property",
    "no getter for property named 'uRL'",
    `String f(Link link); class Link { public String getURL() { return "1"; } }
    <select id="f">select #{»‹uRL|URL›}</select>`,
  ),
  fails(
    "a generated key",
    "unknown-property",
    "No setter found for the keyProperty 'key'",
    `int f(List<User> users);
    <insert id="f" useGeneratedKeys="true" keyProperty="»‹key|id›">insert into t (name) values ('1')</insert>`,
  ),
  fails(
    "a generated key among several parameters",
    "unknown-parameter",
    "Could not determine which parameter to assign generated keys to",
    `int f(User user, String note);
    <insert id="f" useGeneratedKeys="true" keyProperty="»‹|user.›id">insert into t (name) values ('1')</insert>`,
  ),
  fails(
    "a selected key",
    "unknown-property",
    "No setter found for the keyProperty 'key'",
    `int f(User user);
    <insert id="f"><selectKey keyProperty="»‹key|id›" resultType="int">select 7</selectKey>delete from t</insert>`,
  ),
  legal(
    "a keyProperty without generated keys",
    `int f(User user);
    <insert id="f" keyProperty="key">insert into t (name) values ('1')</insert>`,
  ),
  legal(
    "a keyProperty that a selectKey overrules",
    `int f(User user);
    <insert id="f" useGeneratedKeys="true" keyProperty="key">
    <selectKey keyProperty="id" resultType="int">select 7</selectKey>insert into t (name) values ('1')</insert>`,
  ),
  legal(
    "generated keys on a query",
    `@Options(useGeneratedKeys = true, keyProperty = "key") @Select("select 1") int f(User user, String note);`,
  ),
  legal(
    "keys by each of their spellings",
    `int f(@Param("u") User user); int g(List<User> users); int h(@Param("u") User user, int n); int i(Map<String, Object> map);
    <insert id="f" useGeneratedKeys="true" keyProperty="id">insert into t (name) values ('1')</insert>
    <insert id="g" useGeneratedKeys="true" keyProperty="list.id">insert into t (name) values ('1')</insert>
    <insert id="h" useGeneratedKeys="true" keyProperty="param1.address.id">insert into t (name) values ('1')</insert>
    <insert id="i" useGeneratedKeys="true" keyProperty="any">insert into t (name) values ('1')</insert>`,
  ),
  legal(
    "OGNL's operators and literals",
    `int f(User user);
    <select id="f">select 1 <if test="id in {1, 2} and id not in {3L, 0x4} and id gte 1.0e0 and @@max(id, 2) neq 1B
    and &quot;x y&quot;.equals(name) == false and 'a'.toString() != name and (#n = id, #n > 0) and new int[] {1}.length == 1
    and homes.{? #this.city != null}.size > 0 and address.(city != null) and !homes.isEmpty and name.length() > 0
    and #@java.util.HashMap@{'k': id}.k == 1 and id > -.5">+ 1</if></select>`,
  ),
  legal(
    "a getter that gives another type than its field",
    `String f(Order order);
    class Order { private Address owner; public User getOwner() { return new User(); } }
    <select id="f">select #{owner.name}</select>`,
  ),
  legal(
    "a property whose type a subclass narrows",
    `String f(Base base); class Base { public Address getPlace() { return null; } }
    class Flat extends Address { String floor; } class Sub extends Base { public Flat getPlace() { return new Flat(); } }
    default void example() { f(new Sub()); }
    <select id="f">select #{place.floor}</select>`,
  ),
  legal(
    "a property that a subclass hides with another type",
    `String f(Base base); class Base { private Address owner; } class Sub extends Base { private User owner = new User(); }
    default void example() { f(new Sub()); }
    <select id="f">select #{owner.name}</select>`,
  ),
  legal(
    "a list that a subclass hides with other elements",
    `String f(Base base); class Base { private List<Address> all; }
    class Sub extends Base { private List<User> all = List.of(new User()); } default void example() { f(new Sub()); }
    <select id="f">select <foreach collection="all" item="one" separator=",">#{one.name}</foreach></select>`,
  ),
  fails(
    "a property below one that a subclass declares alike",
    "unknown-property",
    "named 'town'",
    `String f(User user); class Admin extends User { private Address address; }
    <select id="f">select #{address.»‹town|city›}</select>`,
  ),
  legal(
    "a key that a selectKey adds to the parameters",
    `int f(@Param("user") User user);
    <insert id="f"><selectKey keyProperty="next" resultType="int" order="BEFORE">select 7</selectKey>
    insert into t (id) values (#{next})</insert>`,
  ),
  spared(
    "an OUT parameter that is added to the parameters",
    { "3.6.0": "Parameter 'result' not found" },
    `void f(@Param("n") int n);
    <update id="f" statementType="CALLABLE">{#{result, mode=OUT, jdbcType=INTEGER} = call abs(#{n})}</update>`,
  ),
  fails(
    "an OUT parameter on a bean",
    "unknown-property",
    "named 'result'",
    `void f(User user);
    <update id="f" statementType="CALLABLE">{#{»‹result|id›, mode=OUT, jdbcType=INTEGER} = call abs(1)}</update>`,
  ),
  legal(
    "any name on a scalar, an enum or no parameter",
    `String f(long id); String g(Kind kind); String h(); enum Kind { ONE }
    <select id="f">select #{any.thing} <if test="other != null">, 1</if></select>
    <select id="g">select #{any}</select><select id="h">select #{any}</select>`,
  ),
  legal(
    "any name on a Map",
    `String f(Map<String, Object> map); String g(@Param("map") Map<String, Object> map);
    <select id="f">select #{any.thing}</select><select id="g">select #{map.any}</select>`,
  ),
  legal(
    "any name on an Object",
    `String f(Object any); default void example() { f(new User()); }
    <select id="f">select #{name}</select>`,
  ),
  legal(
    "any name on a bean with a type handler",
    `String f(Address address);
    <select id="f">select #{any}</select>
    --- a/Handler.java
    import java.sql.*; import org.apache.ibatis.type.*;
    @MappedTypes(Address.class) public class Handler extends BaseTypeHandler<Address> {
    public void setNonNullParameter(PreparedStatement s, int i, Address a, JdbcType t) throws SQLException { s.setInt(i, 1); }
    public Address getNullableResult(ResultSet r, String column) { return null; }
    public Address getNullableResult(ResultSet r, int column) { return null; }
    public Address getNullableResult(CallableStatement s, int column) { return null; }
    }
    --- mybatis-config.xml
    <typeHandlers><typeHandler handler="a.Handler"/></typeHandlers>`,
  ),
  legal(
    "a property of a supertype outside the project",
    `String f(Spot spot); class Spot extends java.awt.Point {}
    <select id="f">select #{x}</select>`,
  ),
  legal(
    "a property of a subclass",
    `String f(User user); class Admin extends User { String level; } default void example() { f(new Admin()); }
    <select id="f">select #{level}</select>`,
  ),
  legal(
    "a property of an abstract class's unseen subclass",
    `String f(Query query); abstract class Query {} default void example() { f(new Query() { String level; }); }
    <select id="f">select #{level}</select>`,
  ),
  legal(
    "source names, positions and unused parameters",
    `String f(String a, String b, String unused);
    <select id="f">select #{a}, #{param2}</select>`,
  ),
  spared(
    "argN, which the compiler's flags decide",
    { "3.5.19": "Parameter 'arg0' not found", "3.6.0": "Parameter 'arg0' not found" },
    `String f(String a, String b);
    <select id="f">select #{arg0}</select>`,
  ),
  legal(
    "a lone Queue that is a List",
    `String f(Queue<String> ids); default void example() { f(new LinkedList<>(List.of("1"))); }
    <select id="f">select <foreach collection="list" item="id" separator=",">#{id}</foreach></select>`,
  ),
  legal(
    "a name that only one overload reads",
    `int f(@Param("all") boolean all); int f(@Param("all") boolean all, @Param("id") int id);
    default void example() { f(true); f(false, 1); }
    <select id="f">select count(*) from t <if test="!all">where id = #{id}</if></select>`,
  ),
  legal(
    "fields and getters of every kind",
    `String f(Flags flags);
    interface Named { default String getLabel() { return "1"; } }
    class Flags implements Named { private boolean isOk; static String shared; boolean isOk() { return isOk; } }
    <select id="f">select #{ok}, #{isOk}, #{label}, #{shared}</select>`,
  ),
  legal(
    "what OGNL reads beyond MyBatis's properties",
    `int f(@Param("u") User user, @Param("k") Kind kind, @Param("row") Row row); enum Kind { ONE }
    class Row { public String getCell(int at) { return "1"; } public void setCell(int at, String value) {} }
    <select id="f">select 1 <if test="u.Name != null and u.class != null and u.homes.size > 0 and u['name'] != null
    and k.name() == 'ONE' and k.values().length > 0 and u.homes.{city}.size() > 0 and row.cell[0] != null">+ 1</if></select>`,
  ),
  unjudged(
    "it needs Lombok",
    legal(
      "what Lombok generates",
      `String f(@Param("b") Bean bean);
      @lombok.Data @lombok.Builder(toBuilder = true) @lombok.experimental.FieldNameConstants class Bean { boolean isOk; String uName; }
      <select id="f"><bind name="done" value="b.setOk(true)"/>select #{b.ok}, #{b.UName}, \${@a.M$Bean$Fields@uName}
      <if test="b.getUName() != null and b.toBuilder() != null">, 1</if></select>`,
    ),
  ),
  legal(
    "a statement that is also called by its id",
    `String f(User user); default void example(SqlSession session) { session.selectOne("a.M.f", new Address()); }
    <select id="f">select #{city}</select>`,
  ),
  fails(
    "a statement whose ambiguous short name is in a string",
    "unknown-property",
    "named 'nmae'",
    `String f(User user); String METHOD = "findAll"; String findAll(User user);
    <select id="f">select 1</select><select id="findAll">select #{»‹nmae|name›}</select>
    --- a/N.xml
    <select id="findAll" resultType="int">select 1</select>`,
  ),
  fails(
    "argN of a parameter with @Param",
    "unknown-parameter",
    "Parameter 'arg0' not found",
    `String f(@Param("id") String id);
    <select id="f">select #{»‹arg0|param1›}</select>`,
  ),
  fails(
    "a lone bean called param1",
    "unknown-property",
    "named 'param1'",
    `String f(User user, RowBounds bounds);
    <select id="f">select #{‹»param1.|›name}</select>`,
  ),
  fails(
    "a parameter of a selectKey",
    "unknown-property",
    "named 'nmae'",
    `int f(User user);
    <insert id="f"><selectKey keyProperty="id" resultType="int">select #{»‹nmae|name›}</selectKey>delete from t</insert>`,
  ),
  fails(
    "a parameterMap's property",
    "unknown-property",
    "named 'nmae'",
    `String f(User user);
    <parameterMap id="p" type="a.User"><parameter property="»‹nmae|name›"/></parameterMap>
    <select id="f" parameterMap="p">select ?</select>`,
  ),
  legal(
    "anything under a custom language",
    `int f(User user); @Lang(Fixed.class) @Select("#{nmae} #{}") int g(User user);
    <select id="f" lang="a.Fixed">#{nmae} #{}</select>
    --- a/Fixed.java
    import org.apache.ibatis.mapping.*; import org.apache.ibatis.parsing.XNode; import org.apache.ibatis.executor.parameter.*;
    public class Fixed implements org.apache.ibatis.scripting.LanguageDriver {
    public ParameterHandler createParameterHandler(MappedStatement s, Object o, BoundSql sql) {
    return new org.apache.ibatis.scripting.defaults.DefaultParameterHandler(s, o, sql); }
    public SqlSource createSqlSource(Configuration c, XNode script, Class<?> type) { return createSqlSource(c, "", type); }
    public SqlSource createSqlSource(Configuration c, String script, Class<?> type) { 
    return new org.apache.ibatis.builder.StaticSqlSource(c, "select 1"); }
    }`,
  ),
];
