import { isExcluded, ROOT_FOLDER } from "../../../src/mybatis/disk/exclusions";
import { listBelow } from "../../../src/mybatis/disk/scan";
import { setup } from "../../../src/mybatis/init";
import { Editor } from "../../support/editor";
import { createProject } from "../../support/project";
import { createShop, FOUND, JAVA, mapperXml, statementIn, targetsFrom, XML } from "../../support/shop";

/** The scan and the test of a single file must agree. */
function check(
  kept: string[],
  leftOut: string[],
  add: string[] = [],
  remove: string[] = [],
  texts: Record<string, string> = {},
): void {
  const project = createProject();
  for (const path of [...kept, ...leftOut]) project.write(path, texts[path] ?? "");
  for (const [path, text] of Object.entries(texts)) project.write(path, text);
  const scope = { root: project.root, exclude: { add, remove } };
  assert.same([...kept].sort(), listBelow(scope, [ROOT_FOLDER]).paths.sort());
  assert.same(
    leftOut,
    [...kept, ...leftOut].filter((path) => isExcluded(scope, path)),
  );
}

describe("exclusions", () => {
  it("leave out dot-folders and node_modules at any depth", () => {
    check(["a/A.java"], [".idea/a.xml", "a/.gradle/A.java", "web/node_modules/b/a.xml"]);
  });

  for (const name of ["target", "build", "out", "bin"]) {
    it(`leave out ${name} beside a build file, but not a package of that name`, () => {
      check(["a/pom.xml", "b/build.gradle", `a/src/shop/${name}/A.java`], [`a/${name}/a.xml`, `b/${name}/c/a.xml`]);
    });
  }

  it("keep the sources that a build generates, and nothing else of its output", () => {
    check(
      ["pom.xml", "target/generated-sources/a/A.java", "g/build.gradle", "g/build/generated/sources/B.java"],
      [
        "target/classes/a.xml",
        "target/generated-sources/a/pom.xml",
        "target/generated-sources/delombok/A.java",
        "target/A.java",
      ],
    );
  });

  it("leave out the output of a Gradle project that has no script", () => {
    check(["settings.gradle", "dao/src/A.java", "docs/build/a.xml"], ["dao/build/resources/a.xml"]);
  });

  const declared = (kept: string[], leftOut: string[], texts: Record<string, string>) =>
    check(kept, leftOut, [], [], texts);

  it("leave out the output that a pom or its parent names", () => {
    const plugin = "<plugins><plugin><outputDirectory>docs</outputDirectory></plugin></plugins>";
    declared(["pom.xml", "a/pom.xml", "docs/a.xml", "b/dist/a.xml"], ["dist/a.xml", "a/dist/a.xml"], {
      "pom.xml": `<project><properties><o>dist</o></properties><build><directory>\${basedir}/\${o}</directory>${plugin}</build></project>`,
      "a/pom.xml": "<project/>",
    });
  });

  it("keep a usual output folder that a pom reads from", () => {
    declared(["pom.xml", "build/sql/a.xml"], [], {
      "pom.xml": "<build><resources><resource><directory>build/sql</directory></resource></resources></build>",
    });
  });

  it("leave out the output that Gradle or Eclipse names", () => {
    declared(
      ["g/build.gradle", "e/.classpath", "e/src/a.xml", "e/src/main/webapp/WEB-INF/classes/a.xml"],
      ["g/gen/a.xml", "e/lib/out/a.xml", "e/web/WEB-INF/classes/a.xml"],
      {
        "g/build.gradle": "layout.buildDirectory = file('gen')",
        "e/.classpath": '<classpath><classpathentry path="lib/out" kind="output"/></classpath>',
      },
    );
  });

  it("leave out a linked work tree, but not a submodule", () => {
    declared(["lib/A.java"], ["topic/A.java", "topic/a/a.xml"], {
      "lib/.git": "gitdir: ../.git/modules/lib\n",
      "topic/.git": "gitdir: /a/.git/worktrees/topic\n",
    });
  });

  it("keep a module that is called build", () => {
    check(["pom.xml", "build/pom.xml", "build/src/A.java"], ["build/target/a.xml"]);
  });

  for (const pattern of ["gen", "gen/", "g*n", "g*n/", "**/gen", "**/gen/**"]) {
    it(`add ${pattern} at any depth`, () => check(["a/genie/A.java"], ["gen/A.java", "a/gen/b/A.java"], [pattern]));
  }

  for (const pattern of ["a/gen", "a/gen/", "/a/gen", "./a/gen", "a\\gen"]) {
    it(`add ${pattern} from the root`, () => check(["gen/A.java", "b/a/gen/A.java"], ["a/gen/A.java"], [pattern]));
  }

  it("add single files", () => check(["a/User.java"], ["a/UserExample.java"], ["*Example.java"]));

  it("remove a default, though never .git", () => {
    const kept = ["pom.xml", "target/a.xml", ".hidden/A.java"];
    check(kept, [".git/a.xml", "out/a.xml"], [], ["target", ".*"]);
  });

  it("apply to an index that is already there", () => {
    const shop = createShop({ ".old/Copy.xml": mapperXml() });
    assert.same(FOUND, targetsFrom(shop));
    setup({ exclude: { add: ["res"], remove: [".old"] } });
    assert.same([statementIn(".old/Copy.xml")], targetsFrom(shop));
  });

  it("hold for a file that is edited or saved", () => {
    const editor = new Editor(createShop({ "pom.xml": "<project/>" }));
    editor.edit("target/Edited.xml", mapperXml());
    assert.same(FOUND, editor.targets());
    editor.save("target/Saved.xml", mapperXml());
    assert.same(FOUND, editor.targets());
  });

  it("let a jump start in an excluded file", () => {
    const shop = createShop({ "pom.xml": "<project/>", "target/Copy.xml": mapperXml() });
    assert.same([`${JAVA}:3:8`], targetsFrom(shop, "target/Copy.xml", 2, 15));
  });

  it("follow a build file that is saved later", () => {
    const editor = new Editor(createShop({ "target/Copy.xml": mapperXml() }));
    assert.same([statementIn(XML), statementIn("target/Copy.xml")], editor.targets());
    editor.save("pom.xml", "<project/>");
    assert.same(FOUND, editor.targets());
  });
});
