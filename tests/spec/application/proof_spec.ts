// Each case would be a finding but for one fact that the sources do not settle.
import { accepts, reports } from "../../support/loading/ours";
import {
  app,
  bookMapper,
  config,
  factoryBean,
  file,
  java,
  mapper,
  marked,
  pom,
  RESOURCES,
  springBeans,
  STARTERS,
  yaml,
} from "../../support/loading/pieces";

const KEYS = "mybatis.mapper-locations: classpath:a/*.xml";
const BASE = bookMapper() + mapper("a/Pen.xml", { namespace: "pen" });
const STRAY = BASE + mapper("b/B.xml");
const withLibrary = (coordinates: string) => pom([STARTERS.plain, coordinates]);

describe("a file that no location matches", () => {
  reports("with complete facts", "unloaded-mapper", pom() + yaml(KEYS) + BASE + marked("b/B.xml"));
  reports(
    "beside a library that sets no Spring keys",
    "unloaded-mapper",
    withLibrary("net.other:qr-codes:1") + yaml("a: 1") + bookMapper() + marked("b/B.xml"),
  );
  for (const [name, text] of Object.entries({
    "an import from a server": pom() + yaml(`${KEYS}\nspring.config.import: optional:configserver:http://localhost`),
    "a server in the bootstrap file": pom() + yaml(KEYS) + yaml("spring.cloud.nacos.config.group: a", "bootstrap.yml"),
    "a client of such a server": withLibrary("com.ctrip.framework.apollo:apollo-client:2") + yaml(KEYS),
    "an active profile whose file is not committed": pom() + yaml(`${KEYS}\nspring.profiles.active: local`),
    "a library of the same team": withLibrary("shop:persistence:2") + yaml(KEYS),
    "a parent that is not in the sources":
      pom(undefined, "<parent><groupId>acme</groupId><artifactId>base</artifactId></parent>") + yaml(KEYS),
    "a placeholder with no value": pom() + yaml(`${KEYS},\${MORE}`),
    "settings for the deployment":
      pom() + yaml(KEYS) + file("docker/application.yml", "mybatis.mapper-locations: classpath:b/*.xml"),
    "keys under a prefix of its own": pom() + yaml(`${KEYS}\nsecond.mybatis.type-aliases-package: x`),
    "no build file": yaml(KEYS),
    "no application": pom(),
    "an application with no settings file": pom() + app(),
    "a library that another module uses": pom() + pom(["shop:app:1"], "", "web") + yaml(KEYS),
    "locations that code computes": pom() + factoryBean("bean.setMapperLocations(find());"),
    "a factory that is handed on": pom() + factoryBean("Customizers.apply(bean);"),
    "a library's default factory": pom() + factoryBean("").replace("@Bean", "@Bean @ConditionalOnMissingBean"),
    "a bean that takes another": pom() + springBeans('<property name="mapperLocations" ref="found"/>'),
    "code that loads XML":
      pom() + yaml(KEYS) + java("shop.L", "class L { void f() { new XMLMapperBuilder(in, c, r, s).parse(); } }"),
    "code that sets the key":
      pom() + yaml(KEYS) + app("", 'void f() { System.setProperty("mybatis.mapper-locations", x); }'),
    "Groovy that makes a factory":
      pom() + yaml(KEYS) + file("src/main/groovy/S.groovy", "import org.mybatis.spring.SqlSessionFactoryBean"),
    "a config file that lists no mapper": pom(["org.mybatis:mybatis:3.5.19"]) + config("<typeAliases/>"),
  })) {
    accepts(name, text + STRAY);
  }
  accepts(
    "a test's",
    pom() + yaml(KEYS) + mapper("a/B.xml") + mapper("src/test/resources/b/T.xml", { namespace: "t" }),
  );
  accepts(
    "a generator's template",
    pom() + yaml(KEYS) + mapper("a/B.xml") + mapper("templates/M.xml", { namespace: "${package}.M" }),
  );
  reports(
    "with plain MyBatis",
    "unloaded-mapper",
    pom(["org.mybatis:mybatis:3.5.19"]) +
      config('<mappers><mapper resource="a/Pen.xml"/></mappers>') +
      BASE +
      marked("b/B.xml"),
  );
});

describe("XML among the Java sources", () => {
  const PATH = "src/main/java/shop/dao/BookMapper.xml";
  const SCRIPT = `dependencies { implementation '${STARTERS.plain}' }`;
  const COPIES = "<build><resources><resource><directory>src/main/java</directory></resource></resources></build>";
  reports("under Gradle", "unloaded-mapper", file("build.gradle", SCRIPT) + bookMapper() + marked(PATH));
  for (const [name, text] of Object.entries({
    "a source set that takes it": file(
      "build.gradle",
      `${SCRIPT}\nsourceSets.main.resources.srcDirs = ['src/main/java', '${RESOURCES}']`,
    ),
    "one in Kotlin": file("build.gradle.kts", 'sourceSets { main { resources { srcDir("src/main/java") } } }'),
    "a task that copies": file(
      "build.gradle",
      "processResources {\n from(sourceSets.main.java.srcDirs) { include '**/*.xml' }\n}",
    ),
    "a convention plugin":
      file("build.gradle", SCRIPT) +
      file("buildSrc/src/main/groovy/c.gradle", "sourceSets.main.resources.srcDir 'src/main/java'"),
    "a parent that copies it":
      pom(undefined, "<parent><artifactId>base</artifactId></parent>") + pom([], COPIES, "base"),
    "a profile that copies it": pom(undefined, `<profiles><profile>${COPIES}</profile></profiles>`),
    "a plugin that may copy it": pom(
      undefined,
      "<build><plugins><plugin><artifactId>maven-antrun-plugin</artifactId></plugin></plugins></build>",
    ),
    Eclipse: file(".classpath", '<classpath><classpathentry kind="src" path="src/main/java"/></classpath>'),
  })) {
    accepts(name, text + bookMapper() + mapper(PATH));
  }
});

describe("a location that matches nothing", () => {
  const listing = (mark: string) =>
    yaml(`${KEYS}, ${mark}classpath*:org/flow/*.xml`) + bookMapper() + mapper("a/B.xml");
  reports(
    "with only common libraries",
    "unknown-location",
    withLibrary("com.mysql:mysql-connector-j:9") + listing("»"),
  );
  accepts("beside a library that may hold it", withLibrary("org.flow:engine:1") + listing(""));
  reports(
    "in Java",
    "unknown-location",
    pom() +
      factoryBean('bean.setMapperLocations(resolver.getResources("»classpath*:gone/*.xml"));') +
      java("shop.M", 'interface M { @Select("select 1") int f(); }'),
  );
});

describe("an alias that the scanned package lacks", () => {
  const using = (alias: string, packages = "shop.model") =>
    yaml(`${KEYS}\nmybatis.type-aliases-package: ${packages}`) +
    java("shop.model.Book", "class Book {}") +
    mapper("a/B.xml", { resultType: alias });
  reports("with complete facts", "unknown-alias", pom() + using("»Pen"));
  reports(
    "under Gradle, by its catalog",
    "unknown-alias",
    file("build.gradle.kts", "dependencies { implementation(libs.mybatis.starter) }") +
      file(
        "gradle/libs.versions.toml",
        '[libraries]\nmybatis-starter = { module = "org.mybatis.spring.boot:mybatis-spring-boot-starter" }',
      ) +
      using("»Pen"),
  );
  accepts("with a library's package", withLibrary("com.acme:pens:1") + using("Pen", "shop.model, com.acme.pens"));
  accepts(
    "with Groovy in that package",
    pom() + using("Pen") + file("src/main/groovy/Pens.groovy", "package shop.model.pens"),
  );
  accepts("with a package that a placeholder names", pom() + using("Pen", "shop.model, ${MODELS}"));
  accepts(
    "with another profile's package",
    pom() +
      using("Pen") +
      java("shop.pens.Pen", "class Pen {}") +
      yaml("mybatis.type-aliases-package: shop.pens", "application-x.yml"),
  );
  accepts(
    "with code that registers aliases",
    pom() + using("Pen") + java("shop.R", "class R { void f() { for (var c : all) r.registerAlias(c); } }"),
  );
  accepts(
    "with an @Alias that takes a constant",
    pom() + using("Pen") + java("shop.model.P", '@Alias(P.NAME) class P { static final String NAME = "Pen"; }'),
  );
  accepts("with a class in the default package", pom() + using("Pen") + file("src/main/java/Pen.java", "class Pen {}"));
});

describe("files of one namespace", () => {
  accepts("in one folder, with no settings to tell", mapper("a/Box_one.xml") + mapper("a/Box_two.xml"));
  accepts(
    "in the resource folders of two profiles",
    pom(
      undefined,
      "<build><resources><resource><directory>src/main/resources</directory></resource><resource><directory>src/${db}</directory></resource></resources></build>",
    ) +
      yaml(KEYS) +
      mapper("src/h2/a/One.xml") +
      mapper("src/pg/a/Two.xml"),
  );
  const modules = (scope: string, id: string) =>
    pom([STARTERS.plain, "shop:x:1", `shop:y:1:${scope}`]) +
    pom([], "", "x") +
    pom([], "", "y") +
    yaml("mybatis.mapper-locations: classpath*:a/*.xml") +
    mapper(`x/${RESOURCES}/a/B.xml`, { id }) +
    mapper(`y/${RESOURCES}/a/B.xml`, { id });
  reports("in two modules of one program", "duplicate-id", modules("compile", "»count"));
  accepts("in a module that only tests use", modules("test", "count"));
});
