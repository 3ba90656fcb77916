import { Editor } from "../../support/editor";
import { parseFixture } from "../../support/fixture";
import { bookMapper, factoryBean, file, java, mapper, pom, RESOURCES, yaml } from "../../support/loading/pieces";
import { actionsAtCursor, request, waitForMarks } from "../../support/lsp";
import { jumps, openFixture } from "../../support/navigation";
import { createProject, openFile } from "../../support/project";

const FROM_METHOD = bookMapper("int ‸count();");
const target = (path: string) => mapper(path, { id: "»count" });
const namespaceAt = (path: string, namespace = "shop.dao.BookMapper") => mapper(path, { namespace: `»${namespace}` });
const locations = (value: string) => yaml(`mybatis.mapper-locations: ${value}`);

describe("a jump", () => {
  jumps(
    "prefers what is loaded to a backup",
    pom() + locations("classpath:a/*.xml") + FROM_METHOD + target("a/B.xml") + mapper("b/B.xml"),
  );
  jumps(
    "offers every dialect",
    pom() + locations("classpath:${db:a}/*.xml") + FROM_METHOD + target("a/B.xml") + target("b/B.xml"),
  );
  jumps(
    "offers both where a server may say otherwise",
    pom() +
      yaml("mybatis.mapper-locations: classpath:a/*.xml\nspring.config.import: nacos:a") +
      FROM_METHOD +
      target("a/B.xml") +
      target("b/B.xml"),
  );
  jumps(
    "reaches a file that nothing loads, where it is the only one",
    pom() + locations("classpath:a/*.xml") + FROM_METHOD + target("b/B.xml"),
  );
  jumps(
    "starts in a backup too",
    pom() +
      locations("classpath:a/*.xml") +
      bookMapper("int »count();") +
      mapper("a/B.xml") +
      mapper("b/B.xml", { id: "‸count" }),
  );
  jumps(
    "from a location gives its value's files and their alternatives",
    locations("‸classpath:${db:a}/*.xml") +
      namespaceAt("a/B.xml") +
      namespaceAt("b/B.xml") +
      mapper("c/Pen.xml", { namespace: "pen" }),
  );
  jumps(
    "goes from a location in Java",
    factoryBean('bean.setMapperLocations(resolver.getResources("‸classpath:a/*.xml"));') + namespaceAt("a/B.xml"),
  );
  jumps(
    "goes to a variable with a key in brackets",
    yaml('mybatis.configuration-properties:\n  "[»db.schema]": a') +
      mapper("a/B.xml", { more: '<delete id="d">${‸db.schema}</delete>' }),
  );

  const BOX = '<resultMap id="r" type="‸a.Box"/>';
  const box = (module: string, mark = "") => java("a.Box", `class ${mark}Box {}`, `${module}/`);
  const user = mapper(`app/${RESOURCES}/B.xml`, { more: BOX });
  for (const [name, settings, root, script] of [
    ["the whole path", "include 'x:api', 'y:api', 'app'", "", "dependencies { api project(':y:api') }"],
    ["an accessor", 'include(\n  "x:api",\n  "y:api",\n)', "", "dependencies { api(projects.y.api) }"],
    [
      "a block of the root's script",
      "include 'x:api', 'y:api', 'app'",
      "project(':app') {\n dependencies {\n  api project(':y:api')\n }\n}",
      "",
    ],
    [
      "a folder of another name",
      "include 'lib'\nproject(':lib').projectDir = file('y/api')",
      "",
      "dependencies { api project(':lib') }",
    ],
  ]) {
    jumps(
      `finds a Gradle project by ${name}`,
      file("settings.gradle", settings) +
        file("build.gradle", root) +
        file("app/build.gradle", script) +
        box("x/api") +
        box("y/api", "»") +
        user,
    );
  }
  jumps(
    "tells Maven modules of one name by their groups",
    pom(["other:api:1"], "", "app") +
      file("x/pom.xml", "<project><groupId>shop</groupId><artifactId>api</artifactId></project>") +
      file("y/pom.xml", "<project><parent><groupId>other</groupId></parent><artifactId>api</artifactId></project>") +
      box("x") +
      box("y", "»") +
      user,
  );
  jumps(
    "reads generated sources",
    pom([], "", "app") + file("app/target/generated-sources/api/a/Box.java", "package a; class »Box {}") + user,
  );
  jumps(
    "prefers a written class to a generated one",
    pom([], "", "app") +
      file("app/target/generated-sources/a/Box.java", "package a; class Box {}") +
      box("app", "»") +
      user,
  );
});

describe("a change takes effect with no reindex", () => {
  const SETTINGS = `${RESOURCES}/application.yml`;
  const editorIn = (text: string) => {
    const project = createProject(parseFixture(text + bookMapper() + mapper("a/B.xml") + mapper("b/B.xml")).files);
    const editor = new Editor(project);
    const folders = () => {
      editor.open("src/main/java/shop/dao/BookMapper.java", 2, 73);
      return editor.targets().map((place) => string.match(place, "(%a)/B")[0]);
    };
    return { project, editor, folders };
  };

  it("in a settings file: unsaved, saved, or by another program", () => {
    const { project, editor, folders } = editorIn(pom() + locations("classpath:a/*.xml"));
    assert.same(["a"], folders());
    editor.edit(SETTINGS, "mybatis.mapper-locations: classpath:b/*.xml");
    assert.same(["b"], folders());
    editor.save(SETTINGS, "mybatis.mapper-locations: classpath:*/*.xml");
    assert.same(["a", "b"], folders());
    project.write(SETTINGS, "mybatis.mapper-locations: classpath:a/*.xml");
    assert.same(["a"], folders());
    project.write(`${RESOURCES}/application-x.yml`, "mybatis.mapper-locations: classpath:b/*.xml");
    assert.same(["a", "b"], folders());
  });

  it("in a build file", () => {
    const { editor, folders } = editorIn(pom() + locations("classpath:*/*.xml"));
    const withBuild = (body: string) => parseFixture(pom(undefined, `<build>${body}</build>`)).files["pom.xml"];
    assert.same(["a", "b"], folders());
    editor.save(
      "pom.xml",
      withBuild(
        `<resources><resource><directory>${RESOURCES}</directory><excludes><exclude>a/**</exclude></excludes></resource></resources>`,
      ),
    );
    assert.same(["b"], folders());
    editor.save("pom.xml", withBuild(`<outputDirectory>${RESOURCES}/b</outputDirectory>`));
    assert.same(["a"], folders());
  });
});

describe("in the editor", () => {
  const titles = () => actionsAtCursor().map(({ title }) => title);
  const aliased = (alias: string) =>
    pom() +
    yaml("mybatis.mapper-locations: classpath:a/*.xml\nmybatis.type-aliases-package: shop.model") +
    java("shop.model.Book", "class Book {}") +
    java("shop.web.Basket", "class Basket {}") +
    mapper("a/B.xml", { resultType: alias });

  for (const [alias, fix] of [
    ["‸Boook", "Book"],
    ["‸Basket", "shop.web.Basket"],
    ["‸Baskte", "shop.web.Basket"],
    ["‸strnig", "string"],
  ]) {
    it(`${alias} can be changed to ${fix}`, () => {
      openFixture(aliased(alias));
      assert.same([`Change to "${fix}"`], titles());
    });
  }

  it("a settings file shows its finding, and loses it when it is mended", () => {
    const { project } = openFixture(pom() + locations("classpath:old/*.xml") + mapper("a/B.xml", { id: "‸count" }));
    request("textDocument/hover");
    const buffer = openFile(project.path(`${RESOURCES}/application.yml`));
    waitForMarks(buffer, ["unknown-location: classpath:old/*.xml"]);
    vim.api.nvim_buf_set_lines(buffer, 0, -1, false, ["mybatis.mapper-locations: classpath:a/*.xml"]);
    waitForMarks(buffer, []);
  });

  it("a scanned interface with no XML is offered a new file", () => {
    const { buffer } = openFixture(
      java("shop.App", '@MapperScan("shop.dao") class App {}') +
        java("shop.dao.PenMapper", "interface PenMapper { int ‸count(); }"),
    );
    require("mybatis").jump({ on_list: () => undefined });
    waitForMarks(buffer, ["missing-statement: count"]);
    assert.same(['Create <select id="count"> in PenMapper.xml (new file)'], titles());
  });
});
