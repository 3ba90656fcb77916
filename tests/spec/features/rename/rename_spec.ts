import { refuses, renames } from "../../../support/rename";

const project = (methods: string, xml: string, more = "") => `
--- a/User.java
package a; public class User { long id; String name; java.util.List<Long> tags; }
--- a/M.java
package a; import java.util.*; import org.apache.ibatis.annotations.*;
interface M { ${methods} }
--- M.xml
<mapper namespace="a.M">${xml}</mapper>
${more}`;
const other = (xml: string) => `--- N.xml\n<mapper namespace="a.N">${xml}</mapper>\n`;
const dao = (code: string) =>
  `--- a/Dao.java\npackage a; class Dao { SqlSession s; void f(String kind) { ${code} } }\n`;

describe("renaming an id", () => {
  renames(
    "follows a fragment into other namespaces and dialect files, past namesakes",
    project(
      "",
      '<sql id="»‸cols"/><resultMap id="cols" type="map"/><select id="f" resultMap="cols"><include refid="»cols"/></select>',
      `${other('<sql id="cols"/><select id="g"><include refid="a.M.»cols"/><include refid="cols"/></select>')}--- h2/M.xml
<mapper namespace="a.M"><sql id="a.M.»cols" databaseId="h2"/></mapper>`,
    ),
  );
  renames(
    "follows a resultMap into lists, placeholders, annotations and an entity",
    project(
      '@Select("") @ResultMap("»rows") User f();',
      `<resultMap id="»rows" type="b.Row"/><resultMap id="more" type="map" extends="»‸rows"><association property="a" resultMap="»rows"/></resultMap>
      <select id="g" resultMap="more, »rows">#{a,mode=OUT,resultMap=»rows}</select>`,
      '--- b/Row.java\npackage b; @TableName(resultMap = "»rows") class Row { String other = "rows"; }',
    ),
  );
  renames("takes a parameterMap", project("", '<parameterMap id="»p" type="map"/><update id="f" parameterMap="»‸p"/>'));
  renames(
    "takes the id of @Results",
    project('@Select("") @Results(id = "»‸r") User f();', '<select id="g" resultMap="»r"/>'),
  );
  renames(
    "takes a statement that strings and nested selects name",
    `${other('<select id="»findAll"/><resultMap id="r" type="map"><collection property="a" select="»findAll"/></resultMap>')}${dao(
      's.selectList("a.N.»‸findAll"); s.selectList("»findAll"); s.selectList("b.N.findAll");',
    )}`,
  );
  renames(
    "keeps a namespace that a property fills",
    project(
      "",
      '<sql id="»‸c"/><sql id="d"><include refid="${n}.»c"/></sql><select id="f"><include refid="d"><property name="n" value="a.M"/></include></select>',
    ),
  );

  refuses(
    "stops at a clash",
    project("", '<sql id="‸a"/><sql id="fresh"/>'),
    'M.xml:1 already has a sql fragment "fresh"',
  );
  for (const name of ["a.b", "a b", '"', "${a}"])
    refuses(`stops at the name ${name}`, project("", '<sql id="‸a"/>'), "is a bad name", name);
  refuses(
    "stops at a refid that means another fragment for another statement",
    project(
      "",
      '<sql id="‸c"/><sql id="d"><include refid="c"/></sql><select id="f"><include refid="d"/></select>',
      other('<sql id="c"/><select id="g"><include refid="a.M.d"/></select>'),
    ),
    "is shared, and also means N.xml:1",
  );
  refuses(
    "stops at a refid that a property spells",
    project(
      "",
      '<sql id="‸c"/><sql id="d"><include refid="${x}"/></sql><select id="f"><include refid="d"><property name="x" value="c"/></include></select>',
    ),
    "puts the id together",
  );
  refuses(
    "stops at a refid that may come out as it",
    project("", '<sql id="‸cols_h2"/><select id="f"><include refid="cols_${db}"/></select>'),
    "may name it",
  );
  refuses(
    "stops at a string that may be its id",
    `${other('<select id="‸all"/>')}${dao('s.selectList(kind + ".all");')}`,
    "Dao.java:1 has a string that may be its id",
  );
  refuses(
    "stops at a word that a helper is given",
    `${other('<select id="‸all"/>')}${dao('run("all");')}`,
    "may be its id",
  );
  refuses(
    "stops where a short name would become ambiguous",
    project("", '<select id="fresh"/>', `${other('<select id="‸findAll"/>')}${dao('s.selectList("findAll");')}`),
    "without its namespace",
  );
  refuses(
    "stops at a syntax error",
    project("", '<sql id="‸c"/><select id="f"><include refid=c/></select>'),
    "syntax error",
  );
  refuses("has nothing to do in SQL", project("", '<select id="f">select ‸name</select>'), "no MyBatis name");
});

describe("renaming a variable", () => {
  const BY_IDS = 'void f(@Param("ids") List<User> ids, @Param("name") String name); void g(@Param("u") User u);';
  renames(
    "takes a loop's item, also in its fragments, but not another loop's",
    project(
      BY_IDS,
      '<sql id="s">#{»u.id}</sql><update id="f"><foreach collection="ids" item="»u"><if test="»‸u != null">${»u.name}</if><include refid="s"/></foreach><foreach collection="ids" item="u">#{u.id}</foreach></update>',
    ),
  );
  renames(
    "takes the binds of all branches",
    project(
      BY_IDS,
      '<update id="f"><choose><when test="name"><bind name="»‸p" value="1"/></when><otherwise><bind name="»p" value="2"/></otherwise></choose>#{»p}</update>',
    ),
  );
  renames(
    "tells a bind from the parameter that it hides",
    project(BY_IDS, '<update id="f"><bind name="»name" value="name + 1"/>#{»‸name}</update>'),
  );
  renames(
    "takes a property at every include of its fragment",
    project(
      "",
      `<sql id="s">\${»t-1}.a \${»t-1:x} <if test="\${»t-1}"/></sql><sql id="idle"><include refid="s"><property name="»t-1" value="c"/></include></sql>
      <select id="f"><include refid="s"><property name="»‸t-1" value="a"/></include></select>
      <select id="g"><include refid="s"><property name="»t-1" value="b"/></include></select>`,
    ),
  );

  const LOOP = '<update id="f"><foreach collection="ids" item="‸u" index="i">#{u.id} #{name}</foreach></update>';
  refuses(
    "stops where it would hide a parameter",
    project(BY_IDS, LOOP),
    '"name" at M.xml:1 would come to mean something else',
    "name",
  );
  refuses("stops at the loop's other variable", project(BY_IDS, LOOP), 'already declares "i"', "i");
  refuses("stops at a word of OGNL", project(BY_IDS, LOOP), "keyword of OGNL", "band");
  refuses(
    "stops at a fragment in which the name means something else too",
    project(
      BY_IDS,
      '<sql id="s">#{u.id}</sql><update id="f"><foreach collection="ids" item="‸u"><include refid="s"/></foreach></update><update id="g"><include refid="s"/></update>',
    ),
    'is shared with the statement "g", where "u" means something else',
  );
  refuses(
    "stops at a bind that may not run",
    project(BY_IDS, '<update id="f"><if test="ids"><bind name="‸name" value="1"/></if>#{name}</update>'),
    "also means M.java:2",
  );
  refuses(
    "stops at a use that a property pastes in",
    project(
      BY_IDS,
      '<sql id="s">#{${v}}</sql><update id="f"><foreach collection="ids" item="‸u"><include refid="s"><property name="v" value="u.id"/></include></foreach></update>',
    ),
    "by an include's property",
  );
});

describe("renaming a parameter", () => {
  renames(
    "takes the @Param of each overload, and keys that reach it",
    project(
      'User f(@Param("»u") User u); User f(@Param("»u") User user, @Param("n") int n);',
      `<select id="f">#{»‸u.id} #{param1.id} <if test="_parameter.»u != null">\${»u.name}</if></select>
      <resultMap id="r" type="map"><association property="u" select="f" column="{»u=u, n=u}"/></resultMap>`,
    ),
  );
  renames(
    "leaves a Map's key of the same name",
    project('void f(@Param("»‸p") Map<String, Long> p);', '<update id="f">#{»p.p}</update>'),
  );
  renames(
    "takes the variable too from the variable",
    project('/** @param »id it */ @Delete("#{»id}") void f(@Param("»id") long »‸id);', ""),
  );
  renames(
    "takes the variable where there is no @Param",
    project("void f(long »a, long b);", '<insert id="f" keyProperty="»a.x">#{»‸a} #{b}</insert>'),
  );
  renames("leaves the keys of a lone Map", project("void f(Map<String, Long> »‸p);", '<update id="f">#{p}</update>'));
  renames(
    "takes that of a constructor",
    project(
      "",
      '<resultMap id="r" type="b.Row"><constructor><arg name="»‸k"/></constructor></resultMap>',
      '--- b/Row.java\npackage b; class Row { long k; Row(@Param("»k") long k) {} }',
    ),
  );

  refuses(
    "stops at a sibling",
    project('void f(@Param("‸a") long a, @Param("fresh") long b);', '<update id="f"/>'),
    "already has a parameter",
  );
  refuses(
    "stops at a constant",
    project('String A = "a"; void f(@Param(A) long a);', '<update id="f">#{‸a}</update>'),
    "from a constant",
  );
  refuses(
    "stops at a name that MyBatis gives",
    project("void f(List<Long> ids);", '<update id="f"><foreach collection="‸list"/></update>'),
    "it stands for ids",
  );
  refuses(
    "stops at a look-up by string",
    project('void f(@Param("‸a") long a);', `<update id="f"><if test="_parameter.containsKey('a')"/></update>`),
    "by a string",
  );
  refuses(
    "stops at a provider",
    project('@UpdateProvider(P.class) void f(@Param("‸a") long a);', ""),
    "has a provider",
  );
  refuses(
    "stops at a caller with names of its own",
    project('void f(@Param("‸a") long a);', '<update id="f">#{a}</update>', dao('s.update("a.M.f", null);')),
    "names of its own",
  );
});

describe("without jdtls, a rename refuses", () => {
  for (const [what, xml] of [
    ["a method", '<select id="‸f"/>'],
    ["a property", '<select id="f">#{‸name}</select>'],
    ["a class", '<select id="f" resultType="‸a.User"/>'],
  ])
    refuses(what, project("User f(User u);", xml), "only a running jdtls can change");
});
