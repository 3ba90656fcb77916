import { MAX_FILE_BYTES, MAX_NESTING } from "../../../src/mybatis/base/limits";
import { afterTest } from "../../support/cleanup";
import { position } from "../../support/destinations";
import { Editor, UNPRIVILEGED } from "../../support/editor";
import { createFolder, createProject, type Project } from "../../support/project";
import { createShop, FOUND, JAVA, mapperJava, mapperXml, statementIn, targetsFrom, XML } from "../../support/shop";

function restrict(project: Project, path: string, permissions: string): void {
  vim.fn.setfperm(project.path(path), permissions);
  afterTest(() => vim.fn.setfperm(project.path(path), "rwx------"));
}

describe("a path", () => {
  for (const name of ["a b", "%#|$HOME[x]", "用户 映射", `it's "{a,b}"*?`, "-~`x`\\y"]) {
    it(`may hold ${name}, in the root and below it`, () => {
      const xml = `${name}/${name}.xml`;
      const outer = createProject({
        [`${name}/.git/HEAD`]: "",
        [`${name}/${JAVA}`]: mapperJava(),
        [`${name}/${xml}`]: mapperXml(),
      });
      const project = { ...outer, root: outer.path(name), path: (path: string) => outer.path(`${name}/${path}`) };
      const editor = new Editor(project);
      editor.input(":MyBatisJump<CR>");
      editor.waitFor(() => position(editor) === statementIn(xml));
      editor.input("yyP:silent write<CR>");
      editor.rest();
      assert.same([`${JAVA}:3:8`], editor.targets());
      assert.is_nil(editor.get("project.workerFailure or project.snapshotFailure"));
      assert.equal(2, editor.get("project.store.fileCount"));
    });
  }

  it("may end in .XML", () => {
    assert.same([statementIn("A.XML")], targetsFrom(createProject({ [JAVA]: mapperJava(), "A.XML": mapperXml() })));
  });
});

describe("links", () => {
  it("may lead to the project, and edits and saves through them count", () => {
    const [shop, link] = [createShop(), `${createFolder()}/link`];
    vim.uv.fs_symlink(shop.root, link);
    const editor = new Editor({ ...shop, path: (path) => `${link}/${path}` });
    assert.same(FOUND, editor.targets());
    editor.edit(XML, mapperXml(["other", "find"]));
    editor.save("far/Other.xml", mapperXml());
    assert.same([statementIn("far/Other.xml"), statementIn(XML, 3)], editor.targets());
  });

  it("give no variants and no loops, and are skipped with a reason where they lead out or nowhere", () => {
    const [shop, outside] = [createShop(), createProject({ "A.xml": mapperXml() })];
    const links = {
      "res/up": "..",
      twin: "res",
      "Twin.xml": XML,
      self: "self",
      "Gone.xml": "nothing",
      away: outside.root,
    };
    for (const [path, target] of Object.entries(links)) vim.uv.fs_symlink(target, shop.path(path));
    const editor = new Editor(shop);
    assert.same(FOUND, editor.targets());
    const expected = {
      self: "a link that cannot be followed: too many symbolic links encountered",
      "Gone.xml": "a link that cannot be followed: no such file or directory",
      away: "a link that leads out of the project",
    };
    assert.same(expected, editor.skipped());
    assert.is_nil(editor.get("project.workerFailure"));
  });
});

describe("what cannot be indexed", () => {
  it("is skipped with a reason when it is unreadable, until it can be read", () => {
    const shop = createShop({ "A.xml": mapperXml(), "closed/B.xml": "", "listed/C.xml": "" });
    restrict(shop, "A.xml", "---------");
    restrict(shop, "closed", "---------");
    restrict(shop, "listed", "r--------");
    const editor = new Editor(shop, { launcher: UNPRIVILEGED });
    assert.same(FOUND, editor.targets());
    const denied = "cannot be read: permission denied";
    assert.same({ "A.xml": denied, closed: denied, "listed/C.xml": denied }, editor.skipped());

    for (const path of ["A.xml", "closed", "listed"]) vim.fn.setfperm(shop.path(path), "rwx------");
    editor.input("<Cmd>doautocmd FocusGained<CR>");
    assert.same([statementIn("A.xml"), ...FOUND], editor.targets());
    assert.same({}, editor.skipped());
  });

  it("is skipped with a reason when it is past a limit, also after a restart", () => {
    const shop = createShop({
      "Large.xml": mapperXml() + string.rep(" ", MAX_FILE_BYTES),
      "Deep.xml": `<mapper namespace="a">${string.rep("<if>", MAX_NESTING + 1)}`,
      "Deep.java": string.rep("class A {", MAX_NESTING + 1),
    });
    const deep = "nested more than 500 levels deep";
    for (const editor of [new Editor(shop), new Editor(shop)]) {
      assert.same(FOUND, editor.targets());
      assert.same({ "Large.xml": "larger than 16 MB", "Deep.xml": deep, "Deep.java": deep }, editor.skipped());
      editor.open("Deep.xml", 1, 1);
      editor.input(":MyBatisJump<CR>");
      editor.waitFor(() => editor.shows(`this file is skipped: ${deep}`));
    }
  });

  it("does no harm when it is a pipe, a folder, empty or binary", () => {
    const shop = createShop({
      "Folder.xml/a.txt": "",
      "Empty.java": "",
      "Binary.xml": string.char(0, 255, 1),
      "One.java": "\0",
    });
    vim.fn.system(["mkfifo", shop.path("res/Pipe.xml")]);
    assert.same(FOUND, targetsFrom(shop));
  });
});
