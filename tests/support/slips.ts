// One slip at a time, of the kinds that people make in a mapper, and two files that hold every construct to make them in.
import { pick, type Random } from "./mutations";
import { doctype } from "./verdicts/case";

export const RICH_MAPPER = `<?xml version="1.0" encoding="UTF-8" ?>
<!-- Pens, and who holds them. -->
${doctype("mapper", "Mapper")}
<mapper namespace="shop.PenMapper">
  <cache eviction="LRU" size="64">
    <property name="a" value="b"/>
  </cache>
  <resultMap id="pen" type="shop.Pen" autoMapping="true">
    <constructor>
      <idArg column="id" javaType="long"/>
    </constructor>
    <id property="id" column="id"/>
    <result property="ink" column="ink" jdbcType="VARCHAR"/> <!-- 墨水 -->
    <association property="owner" javaType="shop.Owner">
      <result property="name" column="name"/>
    </association>
    <collection property="refills" column="id" select="refills" fetchType="lazy"/>
    <discriminator column="kind" javaType="int">
      <case value="1" resultMap="pen"/>
    </discriminator>
  </resultMap>
  <sql id="columns">\${alias}.id, \${alias}.ink</sql>
  <!-- Newest first. -->
  <select id="find" resultMap="pen" useCache="false">
    <bind name="like" value="'%' + filter.ink.trim() + '%'"/>
    select <include refid="columns"><property name="alias" value="p"/></include> from pen p
    <where>
      <if test="filter != null and (filter.ink != '' or filter.size &gt;= 2)">
        <if test='filter.ink == "red" &amp;&amp; !filter.isOld()'>and ink like #{like}</if>
        and size <![CDATA[ < ]]> #{filter.size} and age &lt; 9
      </if>
      <choose>
        <when test="ids != null and ids.size() > 0">
          and id in
          <foreach collection="ids" item="id" open="(" separator="," close=")">#{id}</foreach>
        </when>
        <otherwise><![CDATA[ and id <> 0 ]]></otherwise>
      </choose>
    </where>
    order by \${@shop.Orders@of(filter.order[0], 1)}
  </select>
  <insert id="add">
    <selectKey keyProperty="id" resultType="long" order="BEFORE">select 1</selectKey>
    insert into pen <trim prefix="(" suffix=")" suffixOverrides=",">ink,</trim> values (#{ink})
  </insert>
  <update id="fill">update pen <set><if test="ink not in {'a', 'bc'}">ink = #{ink}</if></set></update>
</mapper>
`;

export const RICH_CONFIG = `<?xml version="1.0" encoding="UTF-8"?>
${doctype("configuration", "Config")}
<configuration>
  <properties resource="db.properties"/>
  <settings>
    <setting name="cacheEnabled" value="true"/>
  </settings>
  <typeAliases>
    <typeAlias alias="Pen" type="shop.Pen"/>
    <package name="shop"/>
  </typeAliases>
  <environments default="dev">
    <environment id="dev">
      <transactionManager type="JDBC"/>
      <dataSource type="POOLED">
        <property name="url" value="jdbc:h2:mem:a?b=1&amp;c=2"/>
      </dataSource>
    </environment>
  </environments>
  <mappers>
    <mapper resource="shop/PenMapper.xml"/>
  </mappers>
</configuration>
`;

const KEYS = [...`< > & " ' / = ! - ( ) [ ] { } $ # ; : , . ? a e x 0 ， ”`.split(" "), " ", "\n"];
const REWRITES = [
  ["&lt;", "<"],
  ["&amp;", "&"],
  [" and ", " AND "],
  [" and ", " && "],
  [" or ", " OR "],
  [" != ", " <> "],
  [" != ", " ! = "],
  ["/>", ">"],
  ["</", "<"],
  ["-->", "->"],
  ["]]>", "]>"],
];

/** The offsets of what a pattern matches, so that a slip falls on markup more often than on SQL. */
function places(text: string, pattern: string): number[] {
  const found: number[] = [];
  for (const [at] of string.gmatch(text, `()${pattern}`)) found.push(at as unknown as number);
  return found.length > 0 ? found : [1];
}

const TAIL = `[${string.char(0x80)}-${string.char(0xbf)}]`;

export function withOneSlip(random: Random, text: string): string {
  const near = pick(random, [
    () => random(text.length),
    () => pick(random, places(text, '[<>"&]')),
    () => pick(random, places(text, 'test="')) + random(30),
  ])();
  const at = string.find(text, TAIL.replace("[", "[^"), near)[0] ?? text.length;
  const head = string.sub(text, 1, at - 1);
  const [first, second, rest] = string.match(string.sub(text, at), `^(.?${TAIL}*)(.?${TAIL}*)(.*)`);
  const [above, line, next, below] = string.match(
    text,
    "^()([^\n]*\n?)([^\n]*\n?)(.*)",
    pick(random, places(text, "%f[^\n]")),
  );
  const before = string.sub(text, 1, (above as unknown as number) - 1);
  return pick(random, [
    () => head + second + rest,
    () => head + second + rest,
    () => head + pick(random, KEYS) + first + second + rest,
    () => head + pick(random, KEYS) + second + rest,
    () => head + first + first + second + rest,
    () => head + second + first + rest,
    () => before + next + below,
    () => before + line + line + next + below,
    () => before + next + line + below,
    () => {
      const [right, wrong] = pick(random, REWRITES);
      const [from, last] = string.find(text, right, at, true);
      return from === undefined
        ? head + second + rest
        : string.sub(text, 1, from - 1) + wrong + string.sub(text, last + 1);
    },
  ])();
}
