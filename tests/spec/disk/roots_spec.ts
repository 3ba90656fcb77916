import { findRoot } from "../../../src/mybatis/disk/root";
import { setup, status } from "../../../src/mybatis/init";
import { afterTest } from "../../support/cleanup";
import { captureMessages } from "../../support/navigation";
import { createProject, openFile, type Project } from "../../support/project";
import {
  createShop,
  exists,
  FOUND,
  JAVA,
  mapperJava,
  mapperXml,
  statementIn,
  targetsFrom,
  XML,
} from "../../support/shop";
import { waitUntil } from "../../support/wait";

function setHome(folder: string): void {
  const before = vim.env.HOME;
  vim.env.HOME = folder;
  afterTest(() => (vim.env.HOME = before));
}

/** A home folder with these files, so that nothing above it counts. */
function homeWith(files: Record<string, string>): Project {
  const home = createProject(files);
  setHome(home.root);
  return home;
}

describe("the root", () => {
  it("is the nearest .git, folder or file, past any build file", () => {
    const home = homeWith({ "a/.git/HEAD": "", "a/b/.git": "gitdir: x", "a/b/c/pom.xml": "", "a/d/pom.xml": "" });
    assert.equal(home.path("a/b"), findRoot(home.path("a/b/c/A.java"))?.path);
    assert.equal(home.path("a"), findRoot(home.path("a/d/A.java"))?.path);
  });

  const markers = "pom.xml settings.gradle settings.gradle.kts build.gradle build.gradle.kts gradlew mvnw";
  for (const marker of markers.split(" ")) {
    it(`is the outermost ${marker} where there is no .git`, () => {
      const home = homeWith({ [`a/${marker}`]: "", "a/b/c/pom.xml": "" });
      assert.equal(home.path("a"), findRoot(home.path("a/b/c/src/A.java"))?.path);
    });
  }

  it("goes past a submodule that is a module of the build around it", () => {
    const home = homeWith({
      "a/.git/HEAD": "",
      "a/pom.xml": "<project><modules><module>./maven/</module></modules></project>",
      "a/settings.gradle": "include 'libs:gradle:core'",
      "a/maven/.git": "gitdir: ../.git/modules/maven",
      "a/libs/gradle/.git": "gitdir: ../../.git/modules/gradle",
      "a/vendor/.git": "gitdir: ../.git/modules/vendor",
    });
    assert.same(
      [home.path("a"), home.path("a"), home.path("a/vendor")],
      ["maven", "libs/gradle", "vendor"].map((folder) => findRoot(home.path(`a/${folder}/A.java`))?.path),
    );
  });

  it("is never the home folder, one above it or /", () => {
    const home = homeWith({ "pom.xml": "", "a/src/A.java": "", "user/b/B.java": "" });
    assert.equal(home.path("a"), findRoot(home.path("a/src/A.java"))?.path);
    assert.is_nil(findRoot(home.path("A.java")));
    assert.is_nil(findRoot("/A.java"));
    setHome(home.path("user"));
    assert.equal(home.path("user/b"), findRoot(home.path("user/b/B.java"))?.path);
  });

  it("is asked for when a file lies in the home folder itself", () => {
    const home = homeWith({ "UserMapper.java": mapperJava(), [XML]: mapperXml() });
    const messages = captureMessages();
    assert.same([], targetsFrom(home, "UserMapper.java"));
    waitUntil("a message", () => messages.length > 0);
    assert.matches("set the option root", messages[0]);
    assert.is_false(exists(home.path(".nvim_mybatis")));
  });

  it("can be one of several that are open at once", () => {
    const [first, second] = [createShop(), createShop({ [XML]: mapperXml(["other", "find"]) })];
    assert.same(FOUND, targetsFrom(first));
    assert.same([statementIn(XML, 3)], targetsFrom(second));
    assert.same(FOUND, targetsFrom(first));
  });
});

describe("the option root", () => {
  it("overrides the markers, as a folder or as a function of the file", () => {
    const shop = createShop({ "src/.git/HEAD": "" });
    assert.same([], targetsFrom(shop));
    setup({ root: `${shop.root}/` });
    assert.same(FOUND, targetsFrom(shop));
    setup({ root: () => undefined });
    assert.same([], targetsFrom(shop));
    setup({ root: (file: string) => (file === shop.path(JAVA) ? shop.root : undefined) });
    assert.same(FOUND, targetsFrom(shop));
  });

  it("leaves the files outside it to their own roots", () => {
    const shop = createShop();
    setup({ root: createProject().root });
    openFile(shop.path(JAVA));
    assert.equal(shop.root, status().root);
  });

  const faults: [string, unknown][] = [
    ["which is not a folder", "/no/such/folder"],
    ["failed: no luck", () => error("no luck", 0)],
    ["not a number", () => 7],
  ];
  for (const [words, root] of faults) {
    it(`is refused with "${words}"`, () => {
      const [shop, messages] = [createShop(), captureMessages()];
      setup({ root });
      assert.same([], targetsFrom(shop));
      waitUntil("a message", () => messages.length > 0);
      assert.matches(words, messages[0], 1, true);
      assert.matches(words, status().error, 1, true);
    });
  }
});
