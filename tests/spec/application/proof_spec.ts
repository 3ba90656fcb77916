// Each case would be a finding but for one fact that the sources do not settle.
import { parseFixture } from "../../support/fixture";
import { findingsOf } from "../../support/verdicts/ours";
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
  resources,
  springBeans,
  STARTERS,
  yaml,
} from "../../support/loading/pieces";

const KEYS = "mybatis.mapper-locations: classpath:a/*.xml";
const BASE = bookMapper() + mapper("a/Pen.xml", { namespace: "pen" });
const STRAY = BASE + mapper("b/B.xml");
const plugin = (name: string, configuration = "") =>
  `<build><plugins><plugin><artifactId>${name}</artifactId><configuration>${configuration}</configuration></plugin></plugins></build>`;
const withLibrary = (coordinates: string) => pom([STARTERS.plain, coordinates]);

describe("a file that no location matches", () => {
  reports("with complete facts", "unloaded-mapper", pom() + yaml(KEYS) + BASE + marked("b/B.xml"));
  reports(
    "beside a library that sets no Spring keys",
    "unloaded-mapper",
    withLibrary("net.other:qr-core:1") + yaml("a: 1") + bookMapper() + marked("b/B.xml"),
  );
  for (const [name, text] of Object.entries({
    "an import from a server": pom() + yaml(`${KEYS}\nspring.config.import: optional:configserver:http://localhost`),
    "a server in the bootstrap file": pom() + yaml(KEYS) + yaml("spring.cloud.nacos.config.group: a", "bootstrap.yml"),
    "a client of such a server": withLibrary("com.ctrip.framework.apollo:apollo-client:2") + yaml(KEYS),
    "an active profile whose file is not committed": pom() + yaml("spring.profiles.active: local"),
    "a starter that is not downloaded": withLibrary("net.other:data-spring-boot-starter:1") + yaml("a: 1"),
    "a framework that is built on MyBatis": withLibrary("org.springblade:blade-core-boot:3") + yaml("a: 1"),
    "a step that names its folder":
      pom(
        undefined,
        plugin("maven-antrun-plugin", `<copy todir="x"><fileset dir="\${basedir}/${RESOURCES}/b"/></copy>`),
      ) + yaml(KEYS),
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
  const importing = (annotation: string) =>
    pom([STARTERS.plus]) +
    app(annotation) +
    yaml("a: 1") +
    file(`${RESOURCES}/all.xml`, '<beans><import resource="beans.xml"/></beans>') +
    springBeans('<property name="mapperLocations" value="classpath:a/*.xml"/>') +
    BASE;
  reports(
    "where imported XML makes the factory, and the starter none",
    "unloaded-mapper",
    importing('@ImportResource("classpath:all.xml")') + marked("mapper/B.xml"),
  );
  accepts("the starter's default, where nothing imports that XML", importing("") + mapper("mapper/B.xml"));
  for (const [name, text] of Object.entries({
    "a library that ends in -config": withLibrary("net.other:java-config:1") + yaml(KEYS),
    "an active profile whose file is not committed": pom() + yaml(`${KEYS}\nspring.profiles.active: local`),
    "an installer's settings":
      pom(undefined, plugin("maven-antrun-plugin")) + yaml(KEYS) + file("src/main/pack/config/application.yml", "a: 1"),
    "an installer's copy of the keys": pom() + yaml(KEYS) + file("docker/application.yml", KEYS),
    "a second starter that makes no factory":
      pom([STARTERS.plus, "com.github.pagehelper:pagehelper-spring-boot-starter:2.1.0", "net.other:x-starter:1"]) +
      yaml(KEYS.replace("mybatis", "mybatis-plus")),
    "joined locations":
      pom() + factoryBean('bean.setMapperLocations(ArrayUtils.addAll(resolver.getResources("classpath:a/*.xml")));'),
  })) {
    reports(`beside ${name}`, "unloaded-mapper", text + BASE + marked("b/B.xml"));
  }
  reports(
    "where the other files of a module with no Spring are at their interfaces' paths",
    "unloaded-mapper",
    pom(["org.mybatis:mybatis:3.5.19"]) +
      bookMapper() +
      marked("b/B.xml") +
      ["P", "Q"]
        .map(
          (name) =>
            java(`shop.${name}`, `interface ${name} { int count(); }`) +
            mapper(`shop/${name}.xml`, { namespace: `shop.${name}` }),
        )
        .join(""),
  );
  for (const [name, build, severity] of [
    ["keeps its other findings", pom(), "error"],
    [
      "has them as hints where the pom leaves it out",
      pom(undefined, resources(`<directory>${RESOURCES}</directory><excludes><exclude>b/</exclude></excludes>`)),
      "hint",
    ],
  ]) {
    it(name, () => {
      const findings = findingsOf(
        parseFixture(build + yaml(KEYS) + BASE + mapper("b/B.xml", { resultType: "shop.dao.Gone" })),
      );
      assert.same(
        ["unloaded-mapper warning", `unknown-class ${severity}`],
        findings.map((each) => `${each.code} ${each.severity}`),
      );
    });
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
  reports(
    "beside tasks that only publish",
    "unloaded-mapper",
    file(
      "build.gradle",
      `${SCRIPT}\napply from: 'x.gradle'\ntask sourcesJar(type: Jar) { from sourceSets.main.allSource }\npublishing { from components.java }`,
    ) +
      bookMapper() +
      marked(PATH),
  );
  reports(
    "beside plugins that copy nothing, or are only managed",
    "unloaded-mapper",
    pom(
      undefined,
      plugin("maven-compiler-plugin").replace(
        "</build>",
        "<pluginManagement><plugins><plugin><artifactId>maven-antrun-plugin</artifactId></plugin></plugins></pluginManagement></build>",
      ),
    ) +
      bookMapper() +
      marked(PATH),
  );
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
    "a task by its name": file("build.gradle", "tasks.named('processResources') { from('src/main/java') }"),
    "a Copy task": file("build.gradle.kts", 'tasks.register<Copy>("xml") {\n from("src/main/java")\n}'),
    "the jar task": file("build.gradle", "jar { from 'src/main/java' }"),
    "a folder in a variable": file("build.gradle", "sourceSets.main.resources.srcDirs(extra, 'conf')"),
    "a plugin that we do not know": pom(undefined, plugin("mover-maven-plugin")),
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

describe("XML outside the resources", () => {
  const SHOP = pom() + yaml(KEYS) + bookMapper();
  const outside = (namespace: string) => mapper("src/main/conf/a/B.xml", { namespace });
  reports(
    "with a script that does not name its folder",
    "unloaded-mapper",
    SHOP + file("bin/run.sh", "# conf\njava -cp lib/*") + outside("»shop.dao.BookMapper"),
  );
  for (const [name, text] of Object.entries({
    "a start script": file("bin/run.sh", 'CONF=$HOME/conf\njava -classpath "$CONF:lib/*" shop.App') + SHOP,
    "a Dockerfile": file("Dockerfile", 'CMD ["java", "-Dloader.path=conf", "-jar", "a.jar"]') + SHOP,
    "a manifest":
      pom(undefined, plugin("maven-jar-plugin", "<Class-Path>../conf/</Class-Path>")) + yaml(KEYS) + bookMapper(),
  })) {
    accepts(`${name} that adds it`, text + outside("shop.dao.BookMapper"));
  }
});

describe("a database's copy that lacks a statement", () => {
  const copies = (mark: string) =>
    bookMapper(`int ${mark}count();`) + mapper("h2/B.xml") + mapper("pg/B.xml", { id: "other" });
  const LOCATION = "mybatis.mapper-locations: classpath:";
  reports("by a placeholder", "missing-statement", pom() + yaml(`db: h2\n${LOCATION}\${db}/*.xml`) + copies("»"));
  reports(
    "by a profile",
    "missing-statement",
    pom() + yaml(`${LOCATION}h2/*.xml`) + yaml(`${LOCATION}pg/*.xml`, "application-pg.yml") + copies("»"),
  );
  accepts("where both are loaded", pom() + yaml(`${LOCATION}h2/*.xml,classpath:pg/*.xml`) + copies(""));
  accepts(
    "under another factory",
    pom() +
      springBeans(...["h2", "pg"].map((db) => `<property name="mapperLocations" value="classpath:${db}/*.xml"/>`)) +
      copies(""),
  );
  accepts(
    "where a shared file has it",
    pom() +
      yaml(`db: h2\n${LOCATION}\${db}/B.xml,classpath:all/C.xml`) +
      bookMapper() +
      mapper("all/C.xml") +
      mapper("h2/B.xml", { id: "x" }) +
      mapper("pg/B.xml", { id: "x" }),
  );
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
  const onServer = withLibrary("org.springframework.cloud:spring-cloud-starter-config:4");
  reports("with settings on a server, where it just misses a class", "unknown-alias", onServer + using("»Boko"));
  reports("or a built-in alias", "unknown-alias", onServer + using("»strnig"));
  accepts("with settings on a server", onServer + using("Pencil"));
  accepts(
    "that just misses a class, where Java uses a library's of that name",
    onServer + using("Books") + java("shop.U", "class U { com.acme.Books all; }"),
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
