import { accepts, reports } from "../../support/loading/ours";
import { bookMapper, config, dependency, file, java, mapper, pom, STARTERS, yaml } from "../../support/loading/pieces";

const OWN_PATH = "shop/dao/BookMapper.xml";
const withStatement = (members: string, xml: string) =>
  bookMapper(`int count(); ${members}`) + mapper(OWN_PATH, { more: xml });
const NO_KEYS = yaml("a: 1");

describe("#{0}", () => {
  const numbered = (mark: string) => withStatement("int f(int a, int b);", `<delete id="f">#{${mark}0}</delete>`);
  const managed = (version: string) =>
    `<properties><v>${version}</v></properties><dependencyManagement><dependencies>${dependency("org.mybatis:mybatis:${v}")}</dependencies></dependencyManagement>`;
  reports("under a new starter", "unknown-parameter", pom() + NO_KEYS + numbered("»"));
  reports(
    "under plain MyBatis, with no settings",
    "unknown-parameter",
    pom(["org.mybatis:mybatis:3.4.1"]) + numbered("»"),
  );
  reports(
    "under a Gradle property",
    "unknown-parameter",
    file("build.gradle", 'dependencies { api "org.mybatis:mybatis:$v" }') +
      file("gradle.properties", "v=3.5.0") +
      numbered("»"),
  );
  reports(
    "under a jar in Eclipse",
    "unknown-parameter",
    file(
      ".classpath",
      '<classpath><classpathentry kind="src" path="src/main/resources"/><classpathentry kind="lib" path="lib/mybatis-3.5.1.jar"/></classpath>',
    ) + numbered("»"),
  );
  accepts("under 3.4.0", pom(["org.mybatis:mybatis:3.4.0"]) + numbered(""));
  accepts(
    "under an old starter",
    pom(["org.mybatis.spring.boot:mybatis-spring-boot-starter:1.1.1"]) + NO_KEYS + numbered(""),
  );
  accepts(
    "under an old version that a parent manages",
    pom(undefined, "<parent><artifactId>base</artifactId></parent>") +
      pom([], managed("3.3.0"), "base") +
      NO_KEYS +
      numbered(""),
  );
  accepts("where the build does not tell", numbered(""));
  accepts(
    "with actual names turned off in Boot",
    pom() + yaml("mybatis.configuration.use-actual-param-name: false") + numbered(""),
  );
  accepts(
    "or in the config file",
    pom(["org.mybatis:mybatis:3.5.19"]) +
      config('<settings><setting name="useActualParamName" value="false"/></settings><typeAliases/>') +
      numbered(""),
  );
  accepts("with settings on a server", pom() + yaml("spring.config.import: nacos:a.yml") + numbered(""));
});

describe("a generated key with no property", () => {
  const keyed = (mark: string) =>
    java("shop.dao.Link", "class Link {}") +
    withStatement("int f(Link link);", `<insert id="f" useGeneratedKeys="true" keyProperty="${mark}id">1</insert>`);
  reports("under 3.5", "unknown-property", pom(["org.mybatis:mybatis:3.5.0"]) + keyed("»"));
  reports("under 3.4.3", "unknown-property", pom(["org.mybatis:mybatis:3.4.3"]) + keyed("»"));
  accepts("under 3.4.6", pom(["org.mybatis:mybatis:3.4.6"]) + keyed(""));
  accepts(
    "under a starter that brings 3.4",
    pom(["org.mybatis.spring.boot:mybatis-spring-boot-starter:1.3.2"]) + keyed(""),
  );
});

describe("with two starters", () => {
  const keyed = (mark: string) =>
    java("shop.dao.Link", "class Link {}") +
    withStatement("int f(Link link);", `<insert id="f" useGeneratedKeys="true" keyProperty="${mark}id">1</insert>`);
  const both = (paging: string, plain: string) => [
    `com.github.pagehelper:pagehelper-spring-boot-starter:${paging}`,
    `org.mybatis.spring.boot:mybatis-spring-boot-starter:${plain}`,
  ];
  accepts("Maven takes the nearer, older MyBatis", pom(both("1.4.6", "1.3.2")) + keyed(""));
  reports("or the nearer, newer one", "unknown-property", pom(both("1.2.10", "2.3.1")) + keyed("»"));
  reports(
    "Gradle takes the newer",
    "unknown-property",
    file("build.gradle", `dependencies { api '${both("1.4.6", "1.3.2").join("', '")}' }`) + keyed("»"),
  );
});

describe("another framework's", () => {
  const OTHER = pom(["io.twig:twig-orm:1"]);
  const QUERIES = '<mapper namespace="shop.dao.Q" source="main"><sql id="count" gives="int">1</sql></mapper>';
  const queries = (members: string) =>
    file("src/main/java/shop/dao/Q.java", `package shop.dao; import io.twig.orm.Query; interface Q { ${members} }`);
  accepts("XML with no DOCTYPE", OTHER + queries("int count();") + file("src/main/resources/Q.xml", QUERIES));
  accepts(
    "XML with its own",
    OTHER + queries("int count();") + file("src/main/resources/Q.xml", `<!DOCTYPE mapper SYSTEM "twig.dtd">${QUERIES}`),
  );
  const annotated = (mark: string) =>
    queries(`int count(); @Query("1") int ${mark}more();`) + mapper("shop/dao/Q.xml", { namespace: "shop.dao.Q" });
  accepts("annotation", OTHER + annotated(""));
  reports(
    "annotation, where MyBatis is in the build",
    "missing-statement",
    pom(["io.twig:twig-orm:1", "org.mybatis:mybatis:3.5.19"]) + annotated("»"),
  );
});

describe("under MyBatis-Plus", () => {
  const entity = (annotation: string, xml: string) =>
    pom([STARTERS.plus]) +
    java("shop.Pen", `${annotation} class Pen { int ink; }`) +
    java(
      "shop.dao.BookMapper",
      "interface BookMapper extends com.baomidou.mybatisplus.core.mapper.BaseMapper<shop.Pen> { int count(); }",
    ) +
    mapper(OWN_PATH, { more: xml });
  const MAP = '<resultMap id="whole" type="shop.Pen"/>';
  const generated = (mark: string) => `<select id="all" resultMap="${mark}mybatis-plus_Pen">1</select>`;
  reports(
    "an insert of one's own takes the entity",
    "unknown-property",
    entity("", '<insert id="insert">#{ink} #{»inc}</insert>'),
  );
  reports("the entity names no resultMap", "unknown-result-map", entity('@TableName(resultMap = "»hole")', MAP));
  accepts("the entity names one", entity('@TableName(resultMap = "whole")', MAP));
  reports("no resultMap is generated", "unknown-result-map", entity('@TableName("pen")', generated("»")));
  accepts("one is", entity("@TableName(autoResultMap = true)", generated("")));
});

describe("a statement twice", () => {
  const twice = withStatement("", '<select id="»count" resultType="int">2</select>');
  reports("under MyBatis-Plus", "ignored-statement", pom([STARTERS.plus]) + twice);
  reports(
    "beside another service that has MyBatis-Plus",
    "duplicate-id",
    pom() + pom([STARTERS.plus], "", "other") + java("o.M", "import com.baomidou.X; interface M {}", "other/") + twice,
  );
});

describe("a name that the project's own code supplies", () => {
  const interceptor = (body: string, module = "") =>
    java(
      "shop.Tenants",
      `@Intercepts(@Signature(method = "query")) class Tenants implements Interceptor { ${body} }`,
      module,
    );
  const using = (sql: string) => withStatement("int f(int a, int b);", `<delete id="f">${sql}</delete>`);
  const PUT = 'void f() { map.put("tenant", 1); log("no shop here"); }';
  reports("leaves other names checked", "unknown-parameter", interceptor(PUT) + using("#{tenant} #{»shop} #{»query}"));
  accepts(
    "through a constant of another class",
    interceptor("void f() { map.put(Keys.TENANT, 1); }") +
      java("shop.Keys", 'class Keys { static final String TENANT = "ten" + "ant"; }') +
      using("#{tenant}"),
  );
  reports("counts only in its own program", "unknown-parameter", interceptor(PUT, "other/") + using("#{»tenant}"));
  reports(
    "is no statement when an interceptor spells it",
    "missing-statement",
    interceptor(PUT) + withStatement("int »tenant();", ""),
  );
  reports(
    "may be a statement that an enum names",
    "missing-statement",
    java("shop.Wipe", "class Wipe extends AbstractMethod { Wipe() { super(Method.WIPE.id()); } }") +
      java("shop.Method", 'enum Method { WIPE("wipe"), OTHER("other") }') +
      withStatement("int wipe(); int »other();", ""),
  );
  reports(
    "is not any Java string",
    "missing-statement",
    java("shop.S", 'class S { String a = "wipe"; }') +
      java(
        "shop.M",
        '@org.apache.ibatis.annotations.Mapper interface M extends BaseMapper<S> { int »wipe(); @Select("1") int one(); }',
      ),
  );
});

describe("a library's RowBounds", () => {
  const paged = (type: string, mark = "") =>
    java("shop.dao.Query", "class Query { String title; }") +
    withStatement(`int f(${type} page, Query query);`, `<delete id="f">#{${mark}title}</delete>`);
  accepts("of MyBatis-Plus 2", paged("com.baomidou.mybatisplus.plugins.Page<Query>"));
  accepts("of the paginator", paged("PageBounds"));
  accepts("may be any class of a library that we do not know", paged("com.acme.paging.Slice"));
  reports(
    "is not the Page of MyBatis-Plus 3",
    "unknown-parameter",
    paged("com.baomidou.mybatisplus.extension.plugins.pagination.Page<Query>", "»"),
  );
});
