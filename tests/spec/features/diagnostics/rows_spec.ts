import { byFile, changedText } from "../../../../src/mybatis/features/changes";
import { problemsIn } from "../../../../src/mybatis/features/diagnostics/diagnostics";
import { fixesFor } from "../../../../src/mybatis/features/fixes/fixes";
import { ask } from "../../../../src/mybatis/project/asking";
import { type Fixture, parseFixture } from "../../../support/fixture";
import { ROW_CASES } from "../../../support/rows/all";
import { MAPPER_DOCTYPE } from "../../../support/verdicts/case";
import { findingsOf, inProject } from "../../../support/verdicts/ours";

function expectMarks(fixture: Fixture, code?: string) {
  const findings = findingsOf(fixture).filter(({ severity }) => severity !== "hint");
  assert.same(
    fixture.targets.map(({ file, line, col }) => `${file}:${line}:${col} ${code}`),
    findings.map((each) => `${each.path}:${each.start.line}:${each.start.column} ${each.code}`),
    findings.map(({ message }) => message).join("\n"),
  );
  return findings;
}

/** The files once the first fix of the first finding is made. */
function mended(fixture: Fixture, code?: string): Record<string, string> {
  const files = { ...fixture.files };
  const changed = inProject(fixture, (project) =>
    ask(project, {
      answer: (view) => {
        const source = view.sourceAt(fixture.targets[0].file)!;
        const fixes = fixesFor(
          view,
          source,
          problemsIn(view, source).find((each) => each.code === code)!,
        );
        return byFile(fixes[0]?.changes ?? []);
      },
    }),
  );
  for (const file of changed) files[file.source.path] = changedText(file);
  return files;
}

describe("wrong data", () => {
  for (const { name, fixture, code, says, hasFix, right } of ROW_CASES) {
    it(`${code ?? "silence"}: ${name}`, () => {
      const [finding] = expectMarks(fixture, code);
      if (code !== undefined) assert.matches(says ?? "", finding.message, 1, true);
      if (hasFix === true) assert.same(right!.files, mended(fixture, code));
    });
  }
});

const dependency = (group: string, name: string, version: string) =>
  `<dependency><groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version></dependency>`;
const STARTER = dependency("org.mybatis.spring.boot", "mybatis-spring-boot-starter", "3.0.5");
const pom = (more = "", dependencies = STARTER) =>
  `--- pom.xml\n<project><groupId>own</groupId><artifactId>app</artifactId>${more}<dependencies>${dependencies}</dependencies></project>`;
const java = (name: string, text: string) =>
  `--- src/main/java/a/${name}.java\npackage a; import org.apache.ibatis.annotations.*; import org.mybatis.spring.*;\n${text}`;
const kotlin = (text: string) =>
  `--- src/main/kotlin/a/M.kt\npackage a; import org.apache.ibatis.annotations.*\n${text}`;
const settings = (text: string, profile = "") => `--- src/main/resources/application${profile}.properties\n${text}`;

function projects(
  title: string,
  code: string,
  base: (mark: string) => string,
  cases: [string, boolean, ...string[]][],
) {
  describe(title, () => {
    for (const [name, isReported, ...files] of cases)
      it(`${isReported ? code : "silence"}: ${name}`, () => {
        expectMarks(parseFixture([base(isReported ? "»" : ""), ...files].join("\n")), code);
      });
  });
}

const CAMEL = "mybatis.configuration.map-underscore-to-camel-case";
const bean = (code: string) =>
  java(
    "Setup",
    `@Configuration class Setup { @Bean Object factory() { SqlSessionFactoryBean bean = new SqlSessionFactoryBean(); ${code} return bean.getObject(); } }`,
  );

projects(
  "camel case",
  "unmapped-column",
  (mark) =>
    java("M", `@Mapper interface M { @Select("select ${mark}left_at from t") Row f(); } class Row { String leftAt; }`),
  [
    ["off by default", true, pom(), settings("server.port=1")],
    ["with no build", false],
    ["on in Boot's keys", false, pom(), settings(`${CAMEL}=true`)],
    ["on in a profile", false, pom(), settings("server.port=1"), settings(`${CAMEL}=true`, "-dev")],
    ["left to a placeholder", false, pom(), settings(`${CAMEL}=\${CAMEL}`)],
    [
      "on in a customizer",
      false,
      pom(),
      settings("server.port=1"),
      java(
        "Setup",
        "class Setup implements ConfigurationCustomizer { void customize(org.apache.ibatis.session.Configuration c) { c.setMapUnderscoreToCamelCase(true); } }",
      ),
    ],
    ["on in keys that the project's own factory ignores", true, pom(), settings(`${CAMEL}=true`), bean("")],
    [
      "on in keys that its own factory takes over",
      false,
      pom(),
      settings(`${CAMEL}=true`),
      bean("bean.setConfiguration(properties.getConfiguration());"),
    ],
    [
      "with settings on a server",
      false,
      pom("", STARTER + dependency("com.alibaba.cloud", "spring-cloud-starter-alibaba-nacos-config", "1")),
      settings("server.port=1"),
    ],
  ],
);

const compiler = (options: string) =>
  pom(
    `<build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><configuration>${options}</configuration></plugin></plugins></build>`,
  );
const gradle = (text: string) =>
  `--- build.gradle\n${text}\ndependencies { implementation 'org.mybatis:mybatis:3.5.19' }`;

projects(
  "the names of parameters",
  "unnamed-parameter",
  (mark) => java("M", `@Mapper interface M { @Select("select #{a}, #{b}") int ${mark}f(int a, int b); }`),
  [
    ["a plain pom", true, compiler("<release>17</release>")],
    ["the option turned off", true, compiler("<parameters>false</parameters>")],
    ["the option", false, compiler("<parameters>true</parameters>")],
    ["a compiler's argument", false, compiler("<compilerArgs><arg>-parameters</arg></compilerArgs>")],
    ["an argument by its tag", false, compiler("<compilerArguments><parameters/></compilerArguments>")],
    ["Maven's own options", false, pom(), "--- .mvn/maven.config\n-Dmaven.compiler.parameters=true"],
    ["a parent out of sight", false, pom("<parent><groupId>b</groupId><artifactId>b</artifactId></parent>")],
    ["no build", false],
    ["a plain Gradle script", true, gradle("plugins { id 'java' }")],
    ["Gradle's option", false, gradle("apply plugin: 'java'\ncompileJava.options.compilerArgs << '-parameters'")],
    ["Spring Boot's plugin", false, gradle("plugins {\n id 'java'\n id 'org.springframework.boot' version '3.4.0'\n}")],
    ["a script from elsewhere", false, gradle("apply from: 'https://example.com/a.gradle'")],
  ],
);

const selectOne = (mark: string, row: string) =>
  kotlin(`@Mapper interface M { @Select("select id, 1 as b from t") fun f(): ${mark}Row }\n${row}`);
projects("a data class", "no-constructor", () => "", [
  ["with no defaults", true, selectOne("»", "data class Row(val id: Long, val a: String, val c: String)")],
  ["with defaults", false, selectOne("", 'data class Row(val id: Long = 0, val a: String = "", val c: String = "")')],
  [
    "under the no-arg plugin",
    false,
    selectOne("", "@NoArg data class Row(val id: Long, val a: String, val c: String)"),
    gradle("plugins { id 'org.jetbrains.kotlin.plugin.noarg' }"),
  ],
]);

projects(
  "a class of Lombok's",
  "no-constructor",
  (mark) =>
    java(
      "M",
      `@Mapper interface M { @Select("select a, b from t") ${mark}Row f(); } @lombok.Value class Row { int a; int b; int c; }`,
    ),
  [
    ["alone", true],
    ["with an extra constructor", false, "--- lombok.config\nlombok.noArgsConstructor.extraPrivate = true"],
    [
      "with a type handler",
      false,
      java("Handler", "class Handler extends org.apache.ibatis.type.BaseTypeHandler<Row> {}"),
    ],
  ],
);

const PLUS = "com.baomidou.mybatisplus";
projects(
  "a service of an entity with no key",
  "missing-statement",
  (mark) =>
    [
      java("Row", "class Row { int code; }"),
      java("M", `import ${PLUS}.core.mapper.BaseMapper; @Mapper interface M extends BaseMapper<Row> {}`),
      java("Rows", `import ${PLUS}.extension.service.IService; interface Rows extends IService<Row> {}`),
      java("Desk", `class Desk { Object f(Rows rows) { rows.list(); return rows.${mark}getById(1); } }`),
    ].join("\n"),
  [
    ["alone", true],
    [
      "with a statement of its own",
      false,
      `--- src/main/resources/a/M.xml\n${MAPPER_DOCTYPE}\n<mapper namespace="a.M"><select id="selectById" resultType="a.Row">select 1</select></mapper>`,
    ],
  ],
);
