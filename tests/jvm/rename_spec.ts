import { eclipseFiles, startJdtls } from "../support/jvm";
import { openFixture } from "../support/navigation";
import { createProject, openFile, type Project } from "../support/project";
import { answerQuestions, renameTo, textsOf } from "../support/rename";
import { settings } from "../support/settings";
import { runTour, TOUR } from "../support/tour";

function filesBelow(root: string): Record<string, string> {
  const files: Record<string, string> = {};
  for (const file of vim.fn.globpath(root, "*/src/**/*.*", true, true) as string[])
    files[file.slice(root.length + 1)] = vim.fn.readblob(file);
  return files;
}

function renameIn(project: Project, fileName: string, text: string, newName: string): string {
  const [file] = vim.fn.globpath(project.root, `*/src/**/${fileName}`, true, true) as string[];
  openFile(file);
  assert.is_true(vim.fn.search(`\\V${text}`, "cw") > 0, text);
  const told = renameTo(newName);
  assert.matches("changed", told);
  vim.cmd("silent wall");
  return told;
}

/** The file, the text at the cursor, and the old and the new name. */
const RENAMES = [
  ["CustomerMapper.xml", 'id="\\zs', "columns", "fields"],
  ["OrderMapper.xml", '<resultMap id="\\zs', "order", "purchase"],
  ["OrderMapper.xml", 'item="\\zs', "line", "each"],
  ["CustomerMapper.xml", "#{\\zs", "example", "like"],
  ["OrderMapper.xml", "CustomerMapper.\\zs", "findById", "byKey"],
  ["CustomerMapper.java", "int \\zs", "save", "merge"],
  ["OrderMapper.xml", "#{shipTo.\\zs", "city", "town"],
  ["Entity.java", "private Long \\zs", "id", "key"],
  ["OrderMapper.xml", 'ofType="\\zs', "OrderLine", "Item"],
  ["CustomerMapper.xml", "mapper.\\zs", "CustomerMapper", "Customers"],
];

describe("with a real jdtls", () => {
  it("the example compiles and gives the same SQL after each kind of rename, and the same bytes after its reverse", () => {
    const original = { ...filesBelow(`${settings.root}/tests/example`), "tour/src/main/java/Tour.java": TOUR };
    const modules = ["customers", "orders", "tour"];
    const project = createProject({ ...original, ...eclipseFiles(modules.map((name) => `${name}/src/main/java`)) });
    const tour = () => runTour(...modules.map((name) => project.path(name)));
    const expected = tour();
    assert.matches("Ada Leeds tea$", expected);
    answerQuestions("Rename");
    startJdtls(project.root, openFile(project.path("tour/src/main/java/Tour.java")));
    for (const [fileName, before, oldName, newName] of RENAMES) {
      renameIn(project, fileName, before + oldName, newName);
      assert.equal(expected, tour(), oldName);
    }
    assert.equal(1, vim.fn.filereadable(project.path("orders/src/main/java/com/example/shop/model/Item.java")));
    for (const [fileName, before, oldName, newName] of RENAMES.slice().reverse())
      renameIn(project, fileName, before + newName, oldName);
    assert.same(original, filesBelow(project.root));
  });

  it("other shapes are renamed whole, or refused", () => {
    const fixture = openFixture(`
      --- src/a/Pen.java
      package a;
      public class Pen { boolean full; String ink; public boolean isFull() { return full; } public Pen withInk(String ink) { return this; } }
      --- src/a/Gel.java
      package a;
      public class Gel extends Pen { int width; @Override public boolean isFull() { return true; } }
      --- src/a/Cup.java
      package a;
      public record Cup(int ml) { int twice() { return ml() * 2; } }
      --- src/b/Tag.java
      package b;
      @lombok.Data public class Tag { String label; int rank; void f(Tag t, java.util.List<Tag> all) { t.getLabel(); all.get(0).getLabel(); all.stream().findAny().get().getRank(); } }
      --- src/a/Crud.java
      package a;
      public interface Crud<T> { T find(long id); T find(String code); }
      --- src/a/Pens.java
      ‸package a;
      public interface Pens extends Crud<Pen> { void fill(Pen pen); void pour(Cup cup); default Pen any() { return find("a"); } }
      --- src/a/Pens.xml
      <mapper namespace="a.Pens">
        <select id="find" resultType="a.Pen">select * from pen</select>
        <update id="fill"><if test="isFull() and full">#{ink} #{width}</if></update>
        <resultMap id="tag" type="b.Tag"><id property="label" column="a"/><id property="rank" column="b"/></resultMap>
        <update id="pour">#{ml}</update>
      </mapper>`);
    const { project, buffer } = fixture;
    for (const [path, text] of Object.entries(eclipseFiles(["src"]))) project.write(path, text);
    startJdtls(project.root, buffer);
    answerQuestions("Rename");
    const rename = (text: string, name: string) => {
      openFile(project.path("src/a/Pens.xml"));
      vim.fn.search(`\\V${text}`, "cw");
      return renameTo(name);
    };
    const holds = (path: string, part: string) =>
      assert.matches(part, textsOf(fixture)[`src/${path.includes("/") ? "" : "a/"}${path}`], 1, true);

    assert.matches('already has a property "width"', rename("#{\\zsink", "width"), 1, true);
    assert.matches(
      'the select "find" maps a column to "full" only by its name',
      rename("and \\zsfull", "loaded"),
      1,
      true,
    );
    holds("Pens.xml", 'test="isLoaded() and loaded"');
    holds("Gel.java", "isLoaded()");
    rename("label", "caption");
    holds("b/Tag.java", "t.getCaption(); all.get(0).getCaption();");
    assert.matches("does jdtls run with Lombok?", rename("rank", "level"), 1, true);
    rename("#{\\zsml", "volume");
    holds("Cup.java", "Cup(int volume) { int twice() { return volume() * 2;");
    rename('id="\\zsfind', "load");
    holds("Crud.java", "T load(long id); T load(String code);");
    holds("Pens.java", 'return load("a")');

    assert.matches("writing renames 2 files", rename("a.\\zsPens", "Box"), 1, true);
    assert.equal(fixture.files["src/a/Pens.java"], vim.fn.readblob(project.path("src/a/Pens.java")));
    vim.cmd("silent wall");
    assert.same(
      ["Box.java", "Box.xml", "Crud.java", "Cup.java", "Gel.java", "Pen.java"],
      vim.fn.readdir(project.path("src/a")),
    );
  });
});
