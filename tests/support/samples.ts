// Well-formed files, crowded with the syntax that parsers get wrong.

export const JAVA_SAMPLES: Record<string, string> = {
  mapper: `/* class Ghost { */
package shop . /* why not */ mapper;

import java.util.*;
import static shop.Keys.ID;
import static shop.Keys.*;

/** 用户 😀 */
@Mapper
public interface UserMapper<T extends Entity & Comparable<T>, K> extends Base<T, K>, shop.Audited {
  String TABLE = "user;}", QUOTE = "\\"", SLASH = "\\\\";

  @Select({"select ')' from t", "where id = #{id}"}) // void ghost();
  @org.apache.ibatis.annotations.Options(useCache = false)
  List<Map<String, ? extends T>> find(
      @Param("id") final K id,
      @Param(ID) int[] codes[], List<? super T> sink, List<@Valid ?> any, String... rest)
      throws java.io.IOException, IllegalStateException;

  @Select("""
      select "}" from t where a = \\""" and b = ')'
      """)
  <R extends T> @Nullable R first(@Valid UserMapper<T, K> this, R like);

  default char brace() {
    class Local { int hidden; }
    return true ? '}' : '\\''; /* } */ // }
  }

  static int[] legacy()[] { return null; }
}
`,
  model: `package shop.model;

public abstract sealed class User extends Outer<String>.Inner<Long> implements Serializable permits User.Guest {
  private static final long serialVersionUID = 0x1FL;
  Map<String, List<int[]>> a = new HashMap<String, List<int[]>>(), b = null, c;
  boolean less = x < y, more = y > x, unset, also[] = {true, x < y};
  Object three = new Triple<A, B, C>(), made = Maker.<A, B>make(), checked = o instanceof Map<?, ?> m;
  Runnable task = () -> { int inner = 1; }, other = new Runnable() { public void run() {} };
  double ratio = 1.5e-3, half = .5;
  Object cast = (Object)
      value, fresh =
      new
      Object();
  java.util.@NonNull List<@NonNull String> @NonNull [] annotated;
  transient volatile int $count, 名前, record, sealed;;

  static { int hidden; }
  { int hidden; }

  protected <X> User(X seed) throws Exception { super(); }
  abstract void record(Record record);

  static non-sealed class Guest extends User {
    interface Deep { int LEVEL = 3; }
    Guest() { super(1); }
  }

  String last;
}

class Second {}
`,
  kinds: `enum Color implements Named {
  @Deprecated RED("r", 1) { int hidden; },
  GREEN(call(1, 2)),
  BLUE,
  ;
  private final String code = "";
  Color(Object... parts) {}
}

enum Empty {}

enum Bare { A, B }

record Page<T>(@Min(0) int offset, List<T> rows, String... tags) implements Sized {
  static int LIMIT = 10;
  Page { assert offset >= 0; }
  Page(int offset) { this(offset, null); }
  record Cursor() {}
}

@Retention(RUNTIME)
@interface Audited {
  int VERSION = 1;
  String value() default "a;b";
  String[] tags() default {"x", "y"};
  Tag tag() default @Tag(name = "t");
  Class<?> type() default Object.class;
  enum Level { LOW }
}
`,
  packageInfo: `@Generated(value = "x")\npackage shop.model;\n\nimport javax.annotation.Generated;\n`,
  moduleInfo: `import shop.Api;\n\n@Deprecated\nopen module shop.core {\n  requires transitive java.sql;\n}\n`,
  compactSource: `String greeting = "hi";\n\nvoid main() {\n  print(greeting);\n}\n\nrecord Line(int no) {}\n`,
};

export const XML_SAMPLES: Record<string, string> = {
  mapper: `<?xml version="1.0" encoding="UTF-8" ?>
<!-- <ghost/> -->
<!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "mybatis-3-mapper.dtd">
<mapper namespace="shop.UserMapper">
  <cache/>
  <resultMap id='user' type = "User"
             extends="">
    <id property="id" column="id" /><result property="名前" column='a"b'/>
  </resultMap >
  <!-- <select id="ghost"> -->
  <select id="find" resultMap="user">
    select 😀 <include refid="columns"/> from t where a &lt; #{a} &#38; b > &#x31;
    <if test="size > 0 and
              name != '' and x ==">and c = #{c}</if>
    <![CDATA[ and d < #{d} && e[0] <if> </select> ]]><![CDATA[ ]]>tail<!-- cut -->end
  </select>
  <sql id="columns">id, \${alias}.name</sql>
  <update id="empty"></update>
</mapper>
<!-- after -->
`,
  subset: `<!DOCTYPE beans [
  <!ENTITY table "user's ]>">
  <!ELEMENT beans ANY>
  <!ATTLIST beans id CDATA "a>b">
]>
<beans xmlns:p="urn:p" p:id="&table;"><p:bean-a.b>&table;</p:bean-a.b><select><sql/></select></beans>`,
  lone: `<configuration/>`,
};

export function withCrlf(text: string): string {
  return string.gsub(text, "\n", "\r\n")[0];
}
