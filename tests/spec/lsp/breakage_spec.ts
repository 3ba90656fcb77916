import { marked, openShop, USER_MAPPER, USER_XML, waitForMarks } from "../../support/lsp";
import { captureMessages, listTargets } from "../../support/navigation";
import { openFile } from "../../support/project";
import { toldBy } from "../../support/rename";
import { waitUntil } from "../../support/wait";

const USER = "src/main/java/shop/User.java";
const XML = '<insert id="save">#{u.name} #{u.id}</insert>';
const open = (more = "") => openShop('void ‸save(@Param("u") User u);', XML, more);

function saveWith(file: string, before: string, after: string): void {
  openFile(file);
  vim.cmd(`silent %s/${before}/${after}/ | silent write`);
}

describe("a save of Java that breaks a mapper that is not open", () => {
  for (const [what, path, before, after] of [
    ["a field", USER, "String name", "String title"],
    ["a supertype", USER, " extends Entity<Long>", ""],
    ["a @Param", USER_MAPPER, '"u"', '"user"'],
  ])
    it(`through ${what} names the file and shows its findings`, () => {
      const { project } = open();
      listTargets();
      const told = toldBy(() => saveWith(project.path(path), before, after));
      assert.equal("MyBatis: this save breaks UserMapper.xml; see :MyBatisCheck", told);
      const xml = vim.fn.bufadd(project.path(USER_XML));
      assert.is_false(vim.api.nvim_buf_is_loaded(xml));
      assert.is_true((vim.diagnostic.get(xml) as unknown[]).length > 0);
    });

  it("needs no index beforehand, and its findings go once they are mended", () => {
    const { project } = open(
      "--- pom.xml\n<project><dependencies><dependency><artifactId>mybatis</artifactId></dependency></dependencies></project>",
    );
    toldBy(() => saveWith(project.path(USER), "String name", "String title"));
    const xml = vim.fn.bufadd(project.path(USER_XML));
    saveWith(project.path(USER), "String title", "String name");
    waitUntil("the findings to go", () => (vim.diagnostic.get(xml) as unknown[]).length === 0);
  });

  it("is told once, and an opened mapper has each finding once", () => {
    const { project } = open(
      '--- Other.xml\n<mapper namespace="b"><resultMap id="r" type="shop.User"><id property="former" column="a"/></resultMap></mapper>',
    );
    listTargets();
    const messages = captureMessages();
    saveWith(project.path(USER), "String name", "String title");
    waitUntil("the first message", () => messages.length > 0);
    saveWith(project.path(USER), "class User extends Entity<Long> {", "final class User extends Entity<Long> {");
    saveWith(project.path(USER), "former", "earlier");
    waitUntil("the second message", () => messages.length > 1);
    assert.matches("breaks Other.xml;", messages[1]);
    const xml = openFile(project.path(USER_XML));
    assert.same([], marked(xml));
    waitForMarks(xml, ["unknown-property: name"]);
  });
});
