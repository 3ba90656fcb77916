// Statements without dynamic tags, whose SQL MyBatis knows at load. Each is a.M.f, with the cursor on it.
export const STATIC_SQL: Record<string, string> = {
  "placeholders and line breaks": `int ‸f(User user);
    <select id="f">select id
      from t where name = #{name, jdbcType=VARCHAR} -- and a remark
      and id=#{id}</select>`,
  "nested includes across mappers": `int ‸f();
    <sql id="inner">id</sql>
    <select id="f">select<include refid="a.N.outer"/>from t</select>
    --- a/N.xml
    <sql id="outer">max(<include refid="inner"/>)</sql><sql id="inner">name</sql>`,
  "properties, inner before outer": `int ‸f();
    <sql id="column">\${alias}.\${name}</sql>
    <sql id="s">\${name}, <include refid="\${next}"><property name="name" value="\${name}_2"/></include></sql>
    <select id="f">select <include refid="s">
      <property name="alias" value="t"/><property name="name" value="id"/><property name="next" value="column"/>
    </include> from t</select>`,
  "a property with entities and a placeholder": `int ‸f(int id);
    <sql id="s">where \${test}</sql>
    <select id="f">select 1 <include refid="s"><property name="test" value="1 &lt; #{id} or '&amp;lt;' = ''"/></include></select>`,
  "CDATA and entities": `int ‸f();
    <select id="f">select 1 where 1<![CDATA[<]]>2 and '&amp;&quot;&#x5f20;&#65;' &lt;&gt; <![CDATA['&amp;']]></select>`,
  "a comment in the middle of a word": `int ‸f();
    <select id="f">select na<!-- #{gone} -->me from t</select>`,
  "comments beside CDATA, white space and each other": `int ‸f();
    <select id="f">sel<!-- a --><!-- b
    -->ect <!-- c -->1<!-- d --><![CDATA[+]]><!-- e -->2</select>`,
  "a statement beside its selectKey": `int ‸f(User user);
    <insert id="f">insert into t (id)<selectKey keyProperty="id" resultType="int" order="BEFORE">select 7</selectKey>values (#{id})</insert>`,
  "the fragment of the statement's database": `int ‸f();
    <sql id="s" databaseId="h2">1</sql><sql id="s">2</sql>
    <select id="f" databaseId="h2">select <include refid="s"/></select>`,
  "an annotation's strings, escapes and constants": `String TABLE = "t";
    @Select({"select \\"ID\\"", "fr" + "om\\t" + TABLE, "where 1 < #{id} and '&lt;' <> '\\\\'"}) int ‸f(int id);`,
  "an annotation's text block": `@Select("""
    select id fr\\
    om t where name = "NAME"
    """) int ‸f();`,
  "an annotation's script": `@Select("<script>select 1 where 1 &lt; #{id} <![CDATA[and 1 < 2]]></script>") int ‸f(int id);`,
};
