// Spring Boot projects, with the XML that each loads and the findings that it has. `npm run test:jvm` starts each.
import type { ProblemCode } from "../../../src/mybatis/resolver/codes";
import { type Fixture, parseFixture } from "../fixture";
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
  properties,
  RESOURCES,
  resources,
  springBeans,
  STARTERS,
  yaml,
} from "./pieces";

interface Expectation {
  /** The file names of what it loads in any of its runs, with as many folders as tell them apart. */
  loads: string[];
  /** Of each `»`. */
  code?: ProblemCode;
  /** Part of that finding's message. */
  says?: string;
  /** Part of the exception that stops the application. */
  throws?: string;
  /** An argument for each start. */
  runs?: string[];
}

export interface LoadingCase extends Expectation {
  name: string;
  fixture: Fixture;
  starter: keyof typeof STARTERS;
}

/** A case with no pom of its own gets one, with the application and the interface. */
function started(name: string, expectation: Expectation, text: string): LoadingCase {
  const whole =
    (text.includes("pom.xml") ? "" : pom()) +
    (text.includes("App.java") ? "" : app()) +
    (text.includes("BookMapper.java") ? "" : bookMapper()) +
    text;
  return { ...expectation, name, fixture: parseFixture(whole), starter: text.includes("baomidou") ? "plus" : "plain" };
}

const locations = (value: string) => yaml(`mybatis:\n  mapper-locations: ${value}`);
const unloaded = (says: string, loads: string[] = []): Expectation => ({ loads, code: "unloaded-mapper", says });
const copied = (...loads: string[]): Expectation => ({ loads, code: "unused-copy" });
const PLUS = pom([STARTERS.plus]);
const NO_KEYS = yaml("server.port: 1");
const OWN_PATH = "shop/dao/BookMapper.xml";
const A_NOT_B = mapper("a/B.xml") + marked("b/B.xml");
const A_AND_B = mapper("a/B.xml") + mapper("b/B.xml");
const BOOK = java("shop.model.Book", "public class Book {}");
const aliased = (alias: string) => mapper("a/B.xml", { resultType: alias }) + bookMapper("Object count();");

const LOCATIONS = [
  started("a pattern", { loads: ["a/B.xml"] }, locations("classpath:a/*.xml") + mapper("a/B.xml")),
  started(
    "a folder too deep",
    unloaded("a/deep/B.xml does not match classpath:a/*.xml"),
    locations("classpath:a/*.xml") + marked("a/deep/B.xml"),
  ),
  started(
    "another file name",
    unloaded("its name does not match *Mapper.xml"),
    locations("classpath:a/*Mapper.xml") + marked("a/BookDao.xml"),
  ),
  started("no location", unloaded("no mapper location is set"), NO_KEYS + marked("mapper/BookMapper.xml")),
  started(
    "a folder that is gone",
    { loads: [], code: "unknown-location" },
    locations("»classpath*:old/*.xml") + mapper("new/B.xml"),
  ),
  started(
    "a backup",
    copied("a/B.xml"),
    locations("classpath:a/*.xml") +
      mapper("a/B.xml") +
      marked("b/B.xml", { more: '<select id="x" resultMap="gone">1</select>' }),
  ),
  started(
    "the unloaded half of a namespace",
    unloaded("does not match", ["a/B.xml"]),
    locations("classpath:a/*.xml") +
      bookMapper("int count(); int more();") +
      mapper("a/B.xml") +
      marked("b/More.xml", { id: "more" }),
  ),
  started("the interface's own path", { loads: [OWN_PATH] }, NO_KEYS + mapper(OWN_PATH)),
  started(
    "that path as one dotted folder",
    unloaded("it is not at shop/dao/BookMapper.xml"),
    NO_KEYS + marked("shop.dao/BookMapper.xml"),
  ),
  started(
    "that path after another file of its namespace",
    copied("a/B.xml"),
    locations("classpath:a/*.xml") + mapper("a/B.xml") + marked(OWN_PATH),
  ),
  started(
    "two files that one pattern loads",
    { loads: ["a/B.xml", "b/B.xml"], code: "duplicate-id", throws: "already contains" },
    locations("classpath*:*/B.xml") + mapper("a/B.xml", { id: "»count" }) + mapper("b/B.xml", { id: "»count" }),
  ),
  started(
    "a placeholder that picks the folder",
    { loads: ["a/B.xml", "b/B.xml"], runs: ["", "--db=b"] },
    yaml("db: a\nmybatis.mapper-locations: classpath:${db}/*.xml") + A_AND_B,
  ),
  started(
    "a placeholder that picks the end of the name",
    { loads: ["Bmysql.xml", "Bpostgresql.xml"], runs: ["", "--db=postgresql"] },
    locations("classpath:a/*${db:mysql}.xml") + mapper("a/Bmysql.xml") + mapper("a/Bpostgresql.xml"),
  ),
  started(
    "two files of one such choice",
    { loads: ["One_h2.xml", "Two_h2.xml"], code: "duplicate-id", throws: "already contains" },
    locations("classpath:a/*_${db:h2}.xml") +
      mapper("a/One_h2.xml", { id: "»count" }) +
      mapper("a/Two_h2.xml", { id: "»count" }),
  ),
  started(
    "a config file's list",
    unloaded("mybatis-config.xml does not list it; add b/Pen.xml", ["a/B.xml"]),
    yaml("mybatis.config-location: classpath:mybatis-config.xml") +
      config('<mappers><mapper resource="a/B.xml"/></mappers>') +
      mapper("a/B.xml") +
      marked("b/Pen.xml", { namespace: "pen" }),
  ),
  started(
    "a misspelt resource",
    { loads: [], code: "unknown-location", throws: "Could not find resource" },
    yaml("mybatis.config-location: classpath:mybatis-config.xml") +
      config('<mappers><mapper resource="»a/Boks.xml"/></mappers>') +
      mapper("a/Books.xml"),
  ),
  started(
    "a config file that no key names",
    unloaded("no setting names mybatis-config.xml"),
    NO_KEYS + config('<mappers><mapper resource="a/B.xml"/></mappers>') + marked("a/B.xml"),
  ),
];

const SETTINGS = [
  started(
    "the last of two keys",
    copied("a/B.xml"),
    properties("mybatis.mapper-locations=classpath:b/*.xml\nmybatis.mapper-locations classpath\\:a/*.xml") + A_NOT_B,
  ),
  started(
    "properties over YAML",
    copied("a/B.xml"),
    properties("mybatis.mapperLocations=classpath:a/*.xml") + locations("classpath:b/*.xml") + A_NOT_B,
  ),
  started(
    "config/ over the root",
    copied("a/B.xml"),
    yaml("mybatis.mapper_locations: classpath:a/*.xml", "config/application.yml") +
      locations("classpath:b/*.xml") +
      A_NOT_B,
  ),
  started(
    "a later document over an earlier",
    copied("a/B.xml"),
    yaml("mybatis.mapper-locations: classpath:b/*.xml\n---\nmybatis.mapper-locations: classpath:a/*.xml") + A_NOT_B,
  ),
  started(
    "an indexed list, continued",
    copied("a/B.xml"),
    properties("# c:\\\nmybatis.mapper-locations[0]=classpath:\\\n    \\u0061/*.xml") + A_NOT_B,
  ),
  started(
    "a merge key",
    copied("a/B.xml"),
    yaml("base: &base\n  mapper-locations: [ 'classpath:a/*.xml' ]\nmybatis:\n  <<: *base") + A_NOT_B,
  ),
  started(
    "a placeholder for the whole value",
    copied("a/B.xml"),
    yaml('where: "classpath:a/*.xml"\nmybatis:\n  mapper-locations: ${ABSENT:${where}}') + A_NOT_B,
  ),
  started(
    "an imported file",
    copied("a/B.xml"),
    yaml("spring.config.import: classpath:db.yml\nmybatis.mapper-locations: classpath:b/*.xml") +
      yaml("mybatis.mapper-locations: classpath:a/*.xml", "db.yml") +
      A_NOT_B,
  ),
  started(
    "a @PropertySource",
    copied("a/B.xml"),
    app('@PropertySource("classpath:db.properties")') +
      NO_KEYS +
      properties("mybatis.mapper-locations=classpath:a/*.xml", "db.properties") +
      A_NOT_B,
  ),
  started(
    "a file for each profile",
    { loads: ["a/B.xml", "b/B.xml"], runs: ["", "--spring.profiles.active=prod"] },
    locations("classpath:a/*.xml") +
      yaml("mybatis.mapper-locations: classpath:b/*.xml", "application-prod.yml") +
      A_AND_B,
  ),
  started(
    "a document for each profile",
    { loads: ["a/B.xml", "b/B.xml"], runs: ["", "--spring.profiles.active=prod"] },
    properties(
      "mybatis.mapper-locations=classpath:a/*.xml\n#---\nspring.config.activate.on-profile=prod\nmybatis.mapper-locations=classpath:b/*.xml",
    ) + A_AND_B,
  ),
  started(
    "an included profile",
    copied("a/B.xml"),
    yaml("spring.profiles.include: db\nmybatis.mapper-locations: classpath:b/*.xml") +
      yaml("mybatis.mapper-locations: classpath:a/*.xml", "application-db.yml") +
      A_NOT_B,
  ),
  started(
    "the default of MyBatis-Plus",
    copied("mapper/x/B.xml"),
    PLUS + NO_KEYS + mapper("mapper/x/B.xml") + marked("b/B.xml"),
  ),
  started(
    "its own key",
    copied("a/B.xml"),
    PLUS + yaml("mybatis-plus.mapper-locations: classpath:a/*.xml") + mapper("a/B.xml") + marked("mapper/B.xml"),
  ),
  started(
    "the plain key under MyBatis-Plus",
    unloaded("the starter of MyBatis-Plus reads other keys"),
    PLUS + locations("classpath:a/*.xml") + marked("a/B.xml"),
  ),
];

const BEANS = [
  started(
    "a bean in Java",
    copied("a/B.xml"),
    factoryBean(
      'bean.setMapperLocations(resolver.getResources(WHERE + "/*.xml"));',
      'static final String WHERE = "classpath:a";',
    ) + A_NOT_B,
  ),
  started(
    "a bean that turns Boot's keys off",
    unloaded("Setup.factory() makes the factory, so Spring Boot ignores its own keys"),
    factoryBean("") + locations("classpath:a/*.xml") + marked("a/B.xml"),
  ),
  started(
    "a bean that takes a @Value",
    copied("a/B.xml"),
    factoryBean(
      "var found = resolver.getResources(where); bean.setMapperLocations(found);",
      '@org.springframework.beans.factory.annotation.Value("${sql}") String where;',
    ) +
      yaml("sql: classpath:a/*.xml") +
      A_NOT_B,
  ),
  started(
    "a bean that asks the environment",
    copied("a/B.xml"),
    factoryBean(
      'bean.setMapperLocations(resolver.getResources(env.getProperty("sql")));',
      "",
      ", org.springframework.core.env.Environment env",
    ) +
      yaml("sql: classpath:a/*.xml") +
      A_NOT_B,
  ),
  started(
    "a bean with a branch for each database",
    { loads: ["a/B.xml", "b/B.xml"], runs: ["", "--b=1"] },
    factoryBean(
      'if (env.containsProperty("b")) bean.setMapperLocations(new ClassPathResource("b/B.xml")); else bean.setMapperLocations(new Resource[] { new ClassPathResource("a/B.xml") });',
      "",
      ", org.springframework.core.env.Environment env",
    ) + A_AND_B,
  ),
  started(
    "two beans in Spring XML",
    { loads: ["a/B.xml", "b/B.xml"] },
    app('@ImportResource("classpath:beans.xml")') +
      springBeans(
        '<property name="mapperLocations" value="classpath:a/*.xml"/>',
        '<property name="mapperLocations"><list><value>classpath:b/*.xml</value></list></property>',
      ) +
      A_AND_B,
  ),
];

const IN_JAVA = `src/main/java/${OWN_PATH}`;
const DEFAULT_FOLDER = `<directory>${RESOURCES}</directory>`;
const twoModules = (location: string) =>
  pom([STARTERS.plain, "shop:dao:1"]) + pom([], "", "dao") + locations(location) + mapper("a/B.xml");

const BUILDS = [
  started("XML among the Java sources", unloaded("the build does not copy it"), NO_KEYS + marked(IN_JAVA)),
  started(
    "a pom that copies it",
    { loads: [OWN_PATH] },
    pom(
      undefined,
      resources(
        DEFAULT_FOLDER,
        "<directory>${basedir}/src/main/java</directory><includes><include>**/*.xml</include></includes>",
      ),
    ) +
      NO_KEYS +
      mapper(IN_JAVA),
  ),
  started(
    "a pom that excludes it",
    unloaded("add its folder to <resources>"),
    pom(undefined, resources(`${DEFAULT_FOLDER}<excludes><exclude>a/</exclude></excludes>`)) +
      locations("classpath*:a/*.xml") +
      marked("a/B.xml"),
  ),
  started(
    "a target path, and a property",
    { loads: ["B.xml"] },
    pom(
      undefined,
      `<properties><sql>src/sql</sql></properties>${resources(DEFAULT_FOLDER, "<directory>${sql}</directory><targetPath>a</targetPath>")}`,
    ) +
      locations("classpath:a/*.xml") +
      mapper("src/sql/B.xml"),
  ),
  started(
    "a target path under the output folder",
    { loads: ["B.xml"] },
    pom(
      undefined,
      resources(
        DEFAULT_FOLDER,
        "<directory>src/sql</directory><targetPath>${project.build.outputDirectory}/a</targetPath>",
      ),
    ) +
      locations("classpath:a/*.xml") +
      mapper("src/sql/B.xml"),
  ),
  started(
    "a comma in an include",
    unloaded("the build does not copy it"),
    pom(
      undefined,
      resources(`${DEFAULT_FOLDER}<includes><include>*.yml</include><include>*.txt,**/*.xml</include></includes>`),
    ) +
      locations("classpath*:a/*.xml") +
      marked("a/B.xml"),
  ),
  started(
    "a file with no element in a location",
    { loads: ["a/B.xml"], code: "malformed-xml", throws: "Premature end of file" },
    locations("classpath:a/*.xml") + mapper("a/B.xml") + file(`${RESOURCES}/a/Empty.xml`, "»<!-- later -->"),
  ),
  started(
    "other XML in a location",
    { loads: ["B.xml"], code: "invalid-mapper", throws: "Failed to parse mapping resource" },
    locations("classpath:*.xml") + mapper("B.xml") + config("").replace("\n<!DOCTYPE", "\n»<!DOCTYPE"),
  ),
  started(
    "classpath*: over two modules",
    { loads: ["a/B.xml", "a/Pen.xml"] },
    twoModules("classpath*:a/*.xml") + mapper(`dao/${RESOURCES}/a/Pen.xml`, { namespace: "pen" }),
  ),
  started(
    "classpath: over two modules",
    unloaded("write classpath*:", ["a/B.xml"]),
    twoModules("classpath:a/*.xml") + marked(`dao/${RESOURCES}/a/Pen.xml`, { namespace: "pen" }),
  ),
  started(
    "stale output",
    { loads: ["a/B.xml"] },
    locations("classpath:a/*.xml") +
      mapper("a/B.xml") +
      file("target/old/B.xml", '<mapper namespace="x"><select id="a" resultMap="gone"/></mapper>'),
  ),
];

const scanning = (packages: string, more = "") =>
  yaml(`mybatis:\n  mapper-locations: classpath:a/*.xml\n  type-aliases-package: ${packages}${more}`);
const noAlias = (says: string): Expectation => ({
  loads: ["a/B.xml"],
  code: "unknown-alias",
  says,
  throws: "Could not resolve type alias",
});
const clash = (says: string): Expectation => ({
  loads: ["a/B.xml"],
  code: "duplicate-alias",
  says,
  throws: "is already mapped",
});

const ALIASES = [
  started("an alias in any letter case", { loads: ["a/B.xml"] }, scanning("shop.**.model") + BOOK + aliased("bOOK")),
  started("a misspelt alias", noAlias("only shop.model is scanned"), scanning("shop.model") + BOOK + aliased("»Boook")),
  started(
    "a class outside the package",
    noAlias("only shop.dao is scanned"),
    scanning("shop.dao") + BOOK + aliased("»Book"),
  ),
  started(
    "no alias package",
    noAlias("no package is scanned"),
    locations("classpath:a/*.xml") + BOOK + aliased("»Book"),
  ),
  started(
    "the simple name of a class with @Alias",
    noAlias('"Book"'),
    scanning("shop.model") +
      java("shop.model.Book", '@org.apache.ibatis.type.Alias("tome") public class Book {}') +
      aliased("»Book"),
  ),
  started(
    "a member class",
    noAlias('"Page"'),
    scanning("shop.model") +
      java("shop.model.Book", "public class Book { public static class Page {} }") +
      aliased("»Page"),
  ),
  started(
    "a class that the filter leaves out",
    noAlias('"Book"'),
    scanning("shop.model", "\n  type-aliases-super-type: java.io.Serializable") + BOOK + aliased("»Book"),
  ),
  started(
    "the plain alias key under MyBatis-Plus",
    noAlias("reads other keys"),
    PLUS +
      yaml("mybatis-plus.mapper-locations: classpath:a/*.xml\nmybatis.type-aliases-package: shop.model") +
      BOOK +
      aliased("»Book"),
  ),
  started(
    "an alias that a customizer registers",
    { loads: ["a/B.xml"] },
    app(
      "",
      '@Bean org.mybatis.spring.boot.autoconfigure.ConfigurationCustomizer tomes() { return c -> c.getTypeAliasRegistry().registerAlias("tome", shop.model.Book.class); }',
    ) +
      locations("classpath:a/*.xml") +
      BOOK +
      aliased("tome"),
  ),
  started(
    "two classes of one name",
    clash("shop.model.Book and shop.model.old.Book"),
    scanning("»shop.model") + BOOK + java("shop.model.old.Book", "public class Book {}") + mapper("a/B.xml"),
  ),
  started(
    "such classes told apart by @Alias",
    { loads: ["a/B.xml"] },
    scanning("shop.model") +
      BOOK +
      java("shop.model.old.Book", '@org.apache.ibatis.type.Alias("old") public class Book {}') +
      mapper("a/B.xml"),
  ),
  started(
    "a wildcard in a config file's package",
    { loads: ["a/B.xml"], code: "unknown-alias", throws: "Could not resolve type alias 'Book'" },
    yaml("mybatis:\n  mapper-locations: classpath:a/*.xml\n  config-location: classpath:mybatis-config.xml") +
      config('<typeAliases><package name="shop.**.model"/></typeAliases>') +
      BOOK +
      aliased("»Book"),
  ),
  started(
    "a class with a built-in alias's name",
    clash('built-in alias "Collection"'),
    scanning("»shop.model") + java("shop.model.Collection", "public class Collection {}") + mapper("a/B.xml"),
  ),
];

export const LOADING_CASES = [...LOCATIONS, ...SETTINGS, ...BEANS, ...BUILDS, ...ALIASES];
