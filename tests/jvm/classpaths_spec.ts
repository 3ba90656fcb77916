import { DISTRIBUTIONS, refusesUnknownKeys, Since, versionNumber } from "../../src/mybatis/application/libraries";
import { broughtBy } from "../../src/mybatis/application/versions";
import { compiled, dependency, install, pack } from "../support/jars";
import { jvmTools } from "../support/jvm";
import { bookMapper, mapper, pom, STARTERS, yaml } from "../support/loading/pieces";
import { parseFixture } from "../support/fixture";
import { createFolder, createProject } from "../support/project";
import { CHECKER, outputOf, runProgram } from "../support/shell";

describe("the table of what starters bring", () => {
  const trees = vim.fn.glob(`${jvmTools.starters}/*/tree`, false, true) as string[];
  const rulesOf = (version: number) => [
    refusesUnknownKeys(version),
    ...Object.values(Since).map((since) => version >= since),
  ];

  it("agrees with the real poms on each rule of ours, and on the depth", () => {
    assert.is_true(trees.length > 2 * DISTRIBUTIONS.length);
    for (const tree of trees) {
      const lines: string[] = vim.fn.readfile(tree);
      const [name, own] = string.match(lines[1], ":([^:]+):jar:([^:]+)");
      const real = versionNumber(string.match(lines[lines.length - 1], "org.mybatis:mybatis:jar:([^:]+)")[0])!;
      const { version, depth } = broughtBy({ name }, own);
      assert.same([rulesOf(real), lines.length - 2], [rulesOf(version!), depth], `${name} ${own}`);
    }
  });
});

const classFiles: Record<string, string> = {};

function writeBytes(path: string, bytes: string): void {
  const [file] = io.open(path, "wb");
  file!.write(bytes);
  file!.close();
}

const bytesOf = (path: string) => io.open(path, "rb")[0]!.read("*a" as "a")!;

/** A folder with a base class that has this property: `old` or `fresh`. */
function classesWith(field: string): string {
  const source = `--- corp/Base.java\npackage corp; public class Base { int ${field}; public void setX(int x) {} }`;
  classFiles[field] ??= bytesOf(`${compiled(source).classes}/corp/Base.class`);
  const { root, path } = createProject({ "corp/Base.class": "" });
  writeBytes(path("corp/Base.class"), classFiles[field]);
  return root;
}

const SOURCES = parseFixture(bookMapper("int count(corp.Base base);") + mapper("shop/dao/BookMapper.xml")).files;
const XML = "src/main/resources/shop/dao/BookMapper.xml";

/** The one of the two properties that the checker finds absent. */
function absentIn(root: string, env: Record<string, string> = {}): string {
  const { stdout } = runProgram([CHECKER], { cwd: root, env: { NVIM_BIN: vim.v.progpath, ...env } });
  return string.match(stdout, 'no property "(%a+)"')[0] ?? "none";
}

function shop(files: Record<string, string>) {
  return createProject({ ...SOURCES, [XML]: SOURCES[XML].replace("</select>", " #{old} #{fresh}</select>"), ...files });
}

function repositoryOfBases(): string {
  const repository = createFolder();
  install(repository, "corp:base:1", classesWith("old"));
  install(repository, "corp:base:2", classesWith("fresh"));
  return repository;
}

describe("the jar that Maven takes", () => {
  const model = (body: string) =>
    `<project><modelVersion>4.0.0</modelVersion><groupId>shop</groupId><artifactId>app</artifactId><version>1</version>${body}</project>`;
  const uses = (...all: string[]) => `<dependencies>${all.join("")}</dependencies>`;
  const BY_PROPERTY = `<properties><v>1</v></properties>${uses(dependency("corp:base:${v}"))}`;
  const without = (artifact: string, name: string) =>
    dependency(artifact).replace(
      "</dependency>",
      `<exclusions><exclusion><groupId>corp</groupId><artifactId>${name}</artifactId></exclusion></exclusions></dependency>`,
    );

  for (const [name, body, config] of [
    ["-D in maven.config", BY_PROPERTY, "-Dv=2"],
    [
      "-P there",
      `${BY_PROPERTY}<profiles><profile><id>p</id><properties><v>2</v></properties></profile></profiles>`,
      "-Pp",
    ],
    ["a dependency that stands twice", uses(dependency("corp:base:1"), dependency("corp:base:2")), ""],
    [
      "its own exclusions beside managed ones",
      `<dependencyManagement>${uses(without("corp:first:1", "base"))}</dependencyManagement>${uses(without("corp:first:1", "other"), dependency("corp:second:1"))}`,
      "",
    ],
  ]) {
    it(`is ours too, with ${name}`, () => {
      const repository = repositoryOfBases();
      install(repository, "corp:first:1", createFolder(), ["corp:base:1"]);
      install(repository, "corp:second:1", createFolder(), ["corp:base:2"]);
      outputOf(["cp", "-r", "-s", `${jvmTools.downloads}/repository/.`, repository]);
      const { root, path } = shop({
        "pom.xml": model(body),
        ".mvn/maven.config": `-Dmaven.repo.local=${repository}\n${config}`,
      });
      outputOf([...jvmTools.listClasspath, `-Dmdep.outputFile=${path("listed")}`], { cwd: root });
      assert.matches("base-2.jar", vim.fn.readblob(path("listed")), 1, true);
      assert.equal("old", absentIn(root));
    });
  }

  it("follows MAVEN_ARGS, an edit of the pom and a download, though the classpath is kept on disk", () => {
    const repository = repositoryOfBases();
    const { root, write } = shop({ "pom.xml": model(BY_PROPERTY) });
    const MAVEN_ARGS = `-Dmaven.repo.local=${repository}`;
    assert.same(
      ["fresh", "fresh", "old"],
      [MAVEN_ARGS, MAVEN_ARGS, `${MAVEN_ARGS} -Dv=2`].map((each) => absentIn(root, { MAVEN_ARGS: each })),
    );
    write("pom.xml", model(BY_PROPERTY.replace(">1<", ">3<")));
    assert.equal("none", absentIn(root, { MAVEN_ARGS }));
    install(repository, "corp:base:3", classesWith("fresh"));
    assert.equal("old", absentIn(root, { MAVEN_ARGS }));
  });

  it("is read again where its cache has a changed byte, or is of the first version", () => {
    const env = { MAVEN_ARGS: `-Dmaven.repo.local=${repositoryOfBases()}`, XDG_CACHE_HOME: createFolder() };
    const { root } = shop({ "pom.xml": model(BY_PROPERTY) });
    assert.equal("fresh", absentIn(root, env));
    const [file] = vim.fn.glob(`${env.XDG_CACHE_HOME}/nvim/mybatis/jars/*`, false, true) as string[];
    const sound: string = bytesOf(file);
    const { pieces }: { pieces: string[] } = vim.mpack.decode(sound);
    const { stamp } = vim.mpack.decode(string.sub(pieces[0], 17));
    for (const bytes of [
      sound.replace("corp", "carp"),
      vim.mpack.encode({ version: 1, stamp, packages: [], entries: [], namespaces: [], problems: [] }),
    ]) {
      writeBytes(file, bytes);
      assert.equal("fresh", absentIn(root, env));
    }
  });
});

describe("in Gradle's cache", () => {
  function cached(coordinates: string, jars: [version: string, file: string, field: string][], more = ""): string {
    const home = createFolder();
    jars.forEach(([version, file, field], age) => {
      const jar = pack(
        classesWith(field),
        `${home}/caches/modules-2/files-2.1/corp/base/${version}/${["b1", "a2"][age]}/${file}.jar`,
      );
      vim.uv.fs_utime(jar, 1e9 + age, 1e9 + age);
    });
    const { root } = shop({ "build.gradle": `${more}\ndependencies { implementation ${coordinates} }` });
    return absentIn(root, { GRADLE_USER_HOME: home, MAVEN_ARGS: `-Dmaven.repo.local=${repositoryOfBases()}` });
  }

  it("the newest download of a snapshot counts", () => {
    for (const [first, last] of [
      ["old", "fresh"],
      ["fresh", "old"],
    ])
      assert.equal(
        first,
        cached("'corp:base:3-SNAPSHOT'", [
          ["3-SNAPSHOT", "base-3-SNAPSHOT", first],
          ["3-SNAPSHOT", "base-3-SNAPSHOT", last],
        ]),
      );
  });
  it("another version proves nothing", () => assert.equal("none", cached("'corp:base:4'", [["3", "base-3", "old"]])));
  it("a leftover of Maven's does not win", () =>
    assert.equal("none", cached("'corp:base:1'", [["2", "base-2", "fresh"]])));
  it("unless the build looks there", () =>
    assert.equal("fresh", cached("'corp:base:1'", [], "repositories { mavenLocal() }")));
  for (const coordinates of ["'corp:base:3:next'", "name: 'base', group: 'corp', version: '3', classifier: 'next'"])
    it(`the classifier of ${coordinates} counts`, () =>
      assert.equal(
        "old",
        cached(coordinates, [
          ["3", "base-3", "old"],
          ["3", "base-3-next", "fresh"],
        ]),
      ));
});

describe("what is downloaded", () => {
  function codesWith(repository: string, text: string): string {
    const { root } = createProject({
      ...parseFixture(text).files,
      ".mvn/maven.config": `-Dmaven.repo.local=${repository}`,
    });
    return (
      string.match(runProgram([CHECKER], { cwd: root, env: { NVIM_BIN: vim.v.progpath } }).stdout, "%[([%l-]+)%]")[0] ??
      "none"
    );
  }

  it("tells the version of MyBatis, also through a library that is not in the table", () => {
    const codes = ["3.4.6", "3.5.19"].map((version) => {
      const repository = createFolder();
      install(repository, "corp:data:1", undefined, [`org.mybatis:mybatis:${version}`]);
      const keyed = '<insert id="add" useGeneratedKeys="true" keyProperty="id">1</insert>';
      return codesWith(
        repository,
        pom(["corp:data:1"]) +
          bookMapper("int count(); int add(String name);") +
          mapper("shop/dao/BookMapper.xml", { more: keyed }),
      );
    });
    assert.same(["none", "unknown-property"], codes);
  });

  it("tells whether a library sets MyBatis up, whatever its name", () => {
    const codes = [
      ["x-starter", "corp.Mail"],
      ["tools", "corp.MybatisSetup"],
    ].map(([name, registered]) => {
      const repository = createFolder();
      install(repository, `corp:${name}:1`, createProject({ "META-INF/spring.factories": `auto=${registered}` }).root);
      return codesWith(
        repository,
        pom([STARTERS.plain, `corp:${name}:1`]) + yaml("a: 1") + bookMapper() + mapper("b/B.xml"),
      );
    });
    assert.same(["unloaded-mapper", "none"], codes);
  });
});
