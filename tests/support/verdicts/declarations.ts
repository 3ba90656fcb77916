// Statements, fragments, caches and namespaces: absent, doubled or unused.
import { fails, legal, noted, unjudged } from "./case";

export const DECLARATIONS = [
  fails(
    "a method with no statement",
    "missing-statement",
    "Invalid bound statement (not found): a.M.f",
    `String »f();
    <select id="‹g|f›" resultType="string">select 1</select>`,
  ),
  fails(
    "a bare method among annotated ones",
    "missing-statement",
    "(not found): a.M.g",
    `@Select("select 1") int f();
    ‹|@Select("select 2")› int »g();`,
  ),
  fails(
    "an inherited method with no statement",
    "missing-statement",
    "(not found): a.M.f",
    `<select id="‹g|f›" resultType="int">select 1</select>
    --- a/M.java
    public interface M extends Base {}
    --- a/Base.java
    public interface Base { int »f(); }`,
  ),
  fails(
    "a statement above the method's declarer",
    "missing-statement",
    "(not found): a.M.f",
    `--- a/M.java
    @Mapper public interface M extends Base { ‹int »f();|› }
    --- a/Base.java
    public interface Base { int f(); }
    --- a/Base.xml
    <select id="f">select 1</select>`,
  ),
  legal(
    "default, static and flushing methods",
    `int f(); default int g() { return f(); } static int h() { return 1; } @Flush void flush();
    <select id="a.M.f" resultType="int">select 1</select>`,
  ),
  legal(
    "methods of Object that a mapper declares again",
    `int f(); String toString(); int hashCode(); boolean equals(Object other);
    <select id="f">select 1</select>`,
  ),
  legal(
    "a parent's method to which the mapper gives a body",
    `<select id="g">select 1</select>
    --- a/M.java
    public interface M extends Base { int g(); default int f() { return g(); } }
    --- a/Base.java
    public interface Base { int f(); }`,
  ),
  legal(
    "a parent's method that another parent binds",
    `--- a/M.java
    @Mapper public interface M extends Queries, Port {}
    --- a/Queries.java
    public interface Queries { @Select("select 1") int f(); }
    --- a/Port.java
    public interface Port { int f(); }`,
  ),
  legal(
    "an overload of an inherited annotated method",
    `--- a/M.java
    @Mapper public interface M extends Base { int f(int id); }
    --- a/Base.java
    public interface Base { @Select("select 1") int f(); }`,
  ),
  fails(
    "an annotated method that a child declares again",
    "missing-statement",
    "(not found): a.M.f",
    `--- a/M.java
    @Mapper public interface M extends Base { ‹int »f();|› }
    --- a/Base.java
    public interface Base { @Select("select 1") int f(); }`,
  ),
  legal(
    "a provider's statement",
    `@SelectProvider(type = Sql.class, method = "f") int f();
    class Sql { public static String f() { return "select 1"; } }`,
  ),
  legal(
    "an interface that a class implements",
    `int f(); int g(); default void example(SqlSession session) { session.selectOne("a.M.f"); }
    <select id="f">select 1</select>
    --- a/Dao.java
    public class Dao implements M { public int f() { return 1; } public int g() { return 2; } }`,
  ),
  unjudged(
    "it needs MapStruct and Room",
    legal(
      "interfaces that only look like mappers",
      `--- a/Convert.java
      import org.mapstruct.Mapper;
      @Mapper public interface Convert { User copy(User user); }
      --- a/Rows.java
      package a; import androidx.room.Insert;
      public interface Rows { @Insert void add(User user); @androidx.room.Query("select 1") int count(); }`,
    ),
  ),
  unjudged(
    "it needs MyBatis-Plus",
    legal(
      "the statements that MyBatis-Plus injects",
      `<resultMap id="r" type="a.User"><association property="address" column="id" select="selectById"/></resultMap>
      <select id="f" resultMap="mybatis-plus_Auto">select * from t \${ew.customSqlSegment} where id = #{et.id}</select>
      --- a/Auto.java
      @TableName(autoResultMap = true) public class Auto extends User {}
      --- a/M.java
      import com.baomidou.mybatisplus.core.mapper.BaseMapper;
      import com.baomidou.mybatisplus.core.toolkit.Constants;
      public interface M extends BaseMapper<User> {
      int insert(User user);
      User f(@Param(Constants.WRAPPER) Object wrapper, @Param(Constants.ENTITY) User user);
      }`,
    ),
  ),
  unjudged(
    "the other mapper is in a jar",
    legal(
      "a mapper in a jar",
      `User f();
      <cache-ref namespace="lib.Shared"/>
      <select id="f" resultMap="lib.Shared.row">select <include refid="lib.Shared.columns"/> from t</select>`,
    ),
  ),
  fails(
    "a statement twice",
    "duplicate-id",
    "already contains key a.M.f",
    `int f();
    <select id="f">select 1</select>
    <update id="»‹f|g›">delete from t</update>`,
  ),
  fails(
    "a statement twice, once by its full id",
    "duplicate-id",
    "already contains key a.M.f",
    `int f();
    <select id="f">select 1</select>
    <update id="»a.M.‹f|g›">delete from t</update>`,
  ),
  fails(
    "a statement twice for one database",
    "duplicate-id",
    "already contains key a.M.f",
    `int f();
    <select id="f" databaseId="h2">select 1</select>
    <select id="»f" databaseId="‹h2|oracle›">select 2</select>`,
  ),
  fails(
    "a statement in two files",
    "duplicate-id",
    "already contains key a.M.f",
    `int f();
    <select id="»f">select 1</select>
    --- a/More.xml
    <mapper namespace="a.M"><select id="»‹f|g›" resultType="int">select 2</select></mapper>
    --- mybatis-config.xml
    <mappers><mapper resource="a/M.xml"/><mapper resource="a/More.xml"/></mappers>`,
  ),
  fails(
    "a statement in XML and in an annotation",
    "duplicate-id",
    "already contains key a.M.f",
    `‹@Select("select 1")|› int »f();
    <select id="»f">select 1</select>`,
  ),
  fails(
    "annotated overloads",
    "duplicate-id",
    "already contains key a.M.f",
    `@Select("select 1") int f();
    ‹@Select("select 2")|› int »f(int id);`,
  ),
  fails(
    "a fragment twice",
    "duplicate-id",
    "already contains key a.M.s",
    `int f();
    <sql id="s">1</sql><sql id="»‹s|t›">2</sql>
    <select id="f">select <include refid="s"/></select>`,
  ),
  fails(
    "a resultMap twice",
    "duplicate-id",
    "already contains key a.M.r",
    `User f();
    <resultMap id="r" type="a.User"/><resultMap id="»‹r|s›" type="a.User"/>
    <select id="f" resultMap="r">select * from t</select>`,
  ),
  fails(
    "a parameterMap twice",
    "duplicate-id",
    "already contains key a.M.p",
    `@Select("select 1") int f();
    <parameterMap id="p" type="a.User"><parameter property="id"/></parameterMap>
    <parameterMap id="»‹p|q›" type="a.User"><parameter property="id"/></parameterMap>`,
  ),
  legal(
    "one id across kinds and databases, used before it is declared",
    `User f();
    <select id="f" resultMap="f">select 0</select>
    <select id="f" resultMap="f" databaseId="h2">select <include refid="f"/> from t</select>
    <sql id="f" databaseId="h2">id</sql><sql id="f" databaseId="oracle">rowid</sql>
    <resultMap id="f" type="a.User"/>`,
  ),
  legal(
    "annotations for each database",
    `@Select(value = "select 1", databaseId = "h2") @Select(value = "select 1 from dual", databaseId = "oracle") int f();`,
  ),
  legal(
    "a file for each dialect",
    `int f();
    --- h2/M.xml
    <mapper namespace="a.M"><select id="f">select 1</select></mapper>
    --- oracle/M.xml
    <mapper namespace="a.M"><select id="f">select 1 from dual</select></mapper>
    --- mybatis-config.xml
    <mappers><mapper resource="h2/M.xml"/></mappers>`,
  ),
  unjudged(
    "it needs MyBatis-Plus",
    noted(
      "a statement twice under MyBatis-Plus",
      "ignored-statement",
      `<select id="f">select 1</select>
      <select id="»‹f|g›">select 2</select>
      --- a/M.java
      import com.baomidou.mybatisplus.core.mapper.BaseMapper;
      public interface M extends BaseMapper<User> { int f(); }`,
    ),
  ),
  fails(
    "a local fragment",
    "unknown-refid",
    "Could not find SQL statement to include with refid 'a.M.colums'",
    `int f();
    <sql id="columns">id</sql>
    <select id="f">select <include refid="»‹colums|columns›"/> from t</select>`,
  ),
  fails(
    "another mapper's fragment without its namespace",
    "unknown-refid",
    "refid 'a.M.s'",
    `int f();
    <select id="f">select <include refid="»‹|a.N.›s"/></select>
    --- a/N.xml
    <sql id="s">1</sql>`,
  ),
  fails(
    "a fragment of an absent namespace",
    "unknown-refid",
    "refid 'a.O.s'",
    `int f();
    <select id="f">select <include refid="»a.‹O|N›.s"/></select>
    --- a/N.xml
    <sql id="s">1</sql>`,
  ),
  fails(
    "a nested include, read in the statement's namespace",
    "unknown-refid",
    "refid 'a.M.inner'",
    `int f();
    <select id="f">select <include refid="a.N.outer"/></select>
    --- a/N.xml
    <sql id="outer"><include refid="»‹|a.N.›inner"/></sql><sql id="inner">1</sql>`,
  ),
  fails(
    "a refid that a property fills",
    "unknown-refid",
    "refid 'a.M.two'",
    `int f();
    <sql id="one">1</sql><sql id="s"><include refid="»\${which}"/></sql>
    <select id="f">select <include refid="s"><property name="which" value="‹two|one›"/></include></select>`,
  ),
  legal(
    "a refid that the configuration fills",
    `int f();
    <sql id="h2">1</sql>
    <select id="f">select <include refid="\${dialect}"/></select>
    --- mybatis-config.xml
    <properties><property name="dialect" value="h2"/></properties>`,
  ),
  legal(
    "a fragment that nothing includes",
    `int f();
    <sql id="s">#{nothing} #{} <include refid="absent"/></sql>
    <select id="f">select 1</select>`,
  ),
  fails(
    "an absent parameterMap",
    "unknown-parameter-map",
    "Could not find parameter map a.M.q",
    `String f(User user);
    <parameterMap id="p" type="a.User"><parameter property="name"/></parameterMap>
    <select id="f" parameterMap="»‹q|p›">select ?</select>`,
  ),
  fails(
    "a cache-ref to a mapper without a cache",
    "unknown-cache",
    "No cache for namespace 'a.N'",
    `int f();
    <cache-ref namespace="»a.N"/><select id="f">select 1</select>
    --- a/N.xml
    ‹|<cache/>›<sql id="s">1</sql>`,
  ),
  fails(
    "a cache-ref to a cache-ref",
    "unknown-cache",
    "No cache for namespace 'a.N'",
    `int f();
    <cache-ref namespace="»a.‹N|O›"/><select id="f">select 1</select>
    --- a/N.xml
    <cache-ref namespace="a.O"/>
    --- a/O.xml
    <cache/>`,
  ),
  fails(
    "an annotation's cache-ref to an absent namespace",
    "unknown-cache",
    "No cache for namespace 'a.O'",
    `--- a/M.java
    @CacheNamespaceRef(name = "»a.‹O|N›") public interface M { @Select("select 1") int f(); }
    --- a/N.java
    @Mapper @CacheNamespace public interface N {}`,
  ),
  noted(
    "a namespace that just misses its interface",
    "namespace-typo",
    `@Select("select 1") int f();
    --- a/UserMapper.java
    public interface UserMapper { int count(); }
    --- a/UserMapper.xml
    <mapper namespace="»a.‹UserMaper|UserMapper›"><select id="count" resultType="int">select 1</select></mapper>`,
  ),
  legal(
    "a namespace without a class",
    `@Select("select 1") int f(); default void example(SqlSession session) { session.selectOne("reports.total", 1); }
    --- reports.xml
    <mapper namespace="reports"><select id="total" resultType="string">select #{anything}</select></mapper>`,
  ),
  noted(
    "a fragment that is not used",
    "unused-fragment",
    `int f();
    <sql id="»s">1</sql>
    <select id="f">select ‹1|<include refid="s"/>›</select>`,
  ),
  noted(
    "a fragment that only another mapper could use",
    "unused-fragment",
    `int f();
    <select id="f">select ‹1|<include refid="a.N.s"/>›</select>
    --- a/N.xml
    <sql id="»s">1</sql>`,
  ),
  noted(
    "a resultMap that is not used",
    "unused-result-map",
    `User f();
    <resultMap id="»base" type="a.User"/><resultMap id="r" type="a.User" ‹|extends="base"›/>
    <select id="f" resultMap="r">select * from t</select>`,
  ),
  noted(
    "a statement without a method",
    "unused-statement",
    `int f(); ‹|int g();›
    <select id="f">select 1</select><select id="»g" resultType="int">select 2</select>`,
  ),
  noted(
    "a statement without a caller by id",
    "unused-statement",
    `int f(); default void example(SqlSession session) { session.selectOne("a.M.‹f|g›"); }
    <select id="f">select 1</select><select id="»g" resultType="int">select 2</select>`,
  ),
  noted(
    "a statement without a nested select",
    "unused-statement",
    `User f();
    <resultMap id="r" type="a.User">‹|<association property="address" column="id" select="g"/>›</resultMap>
    <select id="f" resultMap="r">select * from t</select><select id="»g" resultType="a.Address">select * from t</select>`,
  ),
];
