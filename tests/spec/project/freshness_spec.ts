import { setup } from "../../../src/mybatis/init";
import { Editor, indexOnce } from "../../support/editor";
import { createFolder, openFile, type Project } from "../../support/project";
import {
  createShop,
  FOUND,
  git,
  JAVA,
  mapperJava,
  mapperXml,
  settle,
  statementIn,
  targetsFrom,
  XML,
} from "../../support/shop";

/** No earlier answer rests on it or on its folder, and `find` has a target without it: only a scan can find it. */
const FAR = "far/Other.xml";
const BOTH = [statementIn(FAR), ...FOUND];

function indexedShop(more?: Record<string, string>): Project {
  const shop = createShop(more);
  settle(shop);
  assert.same(FOUND, targetsFrom(shop));
  return shop;
}

/** The branch `other` adds FAR. */
function withBranches(shop: Project): Project {
  for (const words of ["init -q -b main", "add .", "commit -qm one", "checkout -qb other"]) git(shop, words);
  shop.write(FAR, mapperXml());
  for (const words of ["add .", "commit -qm two", "checkout -q main"]) git(shop, words);
  return shop;
}

function setText(path: string, text: string): number {
  const buffer = openFile(path);
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, text.split("\n"));
  return buffer;
}

describe("unsaved edits", () => {
  it("count in the target, until they are thrown away", () => {
    const shop = indexedShop();
    const buffer = setText(shop.path(XML), mapperXml(["other", "find"]));
    assert.same([statementIn(XML, 3)], targetsFrom(shop));
    setText(shop.path(XML), mapperXml(["find"], "Another"));
    assert.same([], targetsFrom(shop));
    vim.cmd(`bwipeout! ${buffer}`);
    assert.same(FOUND, targetsFrom(shop));
  });

  it("count in the origin", () => {
    const shop = indexedShop({ [XML]: mapperXml(["find", "other"]) });
    setText(shop.path(JAVA), mapperJava(["other"]));
    assert.same([statementIn(XML, 3)], targetsFrom(shop));
  });

  it("count in a new file, whose folder does not exist yet", () => {
    const shop = indexedShop();
    setText(shop.path(FAR), mapperXml());
    assert.same(BOTH, targetsFrom(shop));
    assert.same([`${JAVA}:3:8`], targetsFrom(shop, FAR, 2, 15));
  });
});

describe("the next jump is right", () => {
  it("after a branch switch", () => {
    const shop = withBranches(createShop());
    assert.same(FOUND, targetsFrom(shop));
    git(shop, "checkout -q other");
    assert.same(BOTH, targetsFrom(shop));
    git(shop, "reset -q --hard main");
    assert.same(FOUND, targetsFrom(shop));
  });

  it("after a branch switch in a linked work tree", () => {
    const root = `${createFolder()}/tree`;
    const shop = withBranches(createShop());
    git(shop, `worktree add -q --detach ${root} main`);
    const tree = { ...shop, root };
    assert.same(FOUND, targetsFrom(tree));
    git(tree, "checkout -q other");
    assert.same(BOTH, targetsFrom(tree));
  });

  it("after a branch switch above the option root", () => {
    const outer = createShop({ [`app/${JAVA}`]: mapperJava(), [`app/${XML}`]: mapperXml() });
    for (const words of ["init -q -b main", "add .", "commit -qm one"]) git(outer, words);
    outer.write(`app/${FAR}`, mapperXml());
    for (const words of ["add .", "commit -qm two", "checkout -q HEAD~"]) git(outer, words);
    const app = { ...outer, root: outer.path("app") };
    setup({ root: app.root });
    assert.same(FOUND, targetsFrom(app));
    git(outer, "checkout -q main");
    assert.same(BOTH, targetsFrom(app));
  });

  it("after a branch switch during the first index", () => {
    const shop = withBranches(createShop());
    const editor = new Editor(shop);
    editor.holdWorkers("result");
    editor.lua(`require("mybatis").jump({ on_list = function(list) _G.count = #list.items end })`);
    editor.awaitHeldWorkers();
    git(shop, "checkout -q other");
    editor.releaseWorkers();
    editor.waitFor(() => editor.lua("return _G.count ~= nil"));
    assert.equal(2, editor.lua("return count"));
  });

  it("after a branch switch and a reindex that fails", () => {
    const shop = withBranches(createShop());
    const editor = new Editor(shop);
    editor.targets();
    git(shop, "checkout -q other");
    editor.holdWorkers("start");
    editor.input(":MyBatisReindex<CR>");
    editor.awaitHeldWorkers();
    editor.killWorker();
    editor.waitFor(() => editor.shows("reindex failed"));
    assert.same(BOTH, editor.targets());
  });

  it("after a generator has written beside the target", () => {
    const shop = indexedShop();
    shop.write("res/Generated.xml", mapperXml());
    assert.same([statementIn("res/Generated.xml"), ...FOUND], targetsFrom(shop));
  });

  it("after a generator has written what was missing, anywhere", () => {
    const shop = indexedShop({ [JAVA]: mapperJava(["find", "made"]) });
    shop.write(FAR, mapperXml(["made"]));
    assert.same([statementIn(FAR)], targetsFrom(shop, JAVA, 4));
  });

  it("after a generator has written what was missing, behind a pass that is under way", () => {
    const shop = createShop({ [JAVA]: mapperJava(["made"]) });
    const editor = new Editor(shop);
    editor.holdWorkers("result");
    editor.input(":MyBatisReindex<CR>");
    editor.awaitHeldWorkers();
    shop.write(FAR, mapperXml(["made"]));
    editor.input(":MyBatisJump<CR>");
    editor.waitFor(() => editor.get("#project.afterScan > 0"));
    editor.releaseWorkers();
    editor.waitFor(() => editor.lua(`return vim.fn.expand("%:.")`) === FAR);
    assert.equal(2, editor.lua(`return vim.fn.line(".")`));
  });

  it("after edits of the same size, in quick succession and with the old time put back", () => {
    const shop = indexedShop();
    for (let round = 0; round < 20; round++) {
      shop.write(XML, mapperXml(round % 2 === 0 ? ["find", "fund"] : ["fund", "find"]));
      vim.uv.fs_utime(shop.path(XML), 1000, 1000);
      assert.same([statementIn(XML, 2 + (round % 2))], targetsFrom(shop));
    }
  });

  it("after a file is replaced by an older one", () => {
    const shop = indexedShop({ [XML]: mapperXml(["find", "fund"]), "old.txt": mapperXml(["fund", "find"]) });
    vim.uv.fs_utime(shop.path("old.txt"), 1000, 1000);
    vim.uv.fs_rename(shop.path("old.txt"), shop.path(XML));
    assert.same([statementIn(XML, 3)], targetsFrom(shop));
  });

  it("after a rename of the file or its folder, and after a deletion", () => {
    const shop = indexedShop();
    vim.uv.fs_rename(shop.path(XML), shop.path("res/Renamed.xml"));
    assert.same([statementIn("res/Renamed.xml")], targetsFrom(shop));
    vim.uv.fs_rename(shop.path("res"), shop.path("moved"));
    assert.same([statementIn("moved/Renamed.xml")], targetsFrom(shop));
    shop.remove("moved");
    assert.same([], targetsFrom(shop));
  });

  it("after the project's folder has moved, and its snapshot still serves", () => {
    const shop = createShop({ "Same.java": "class Same {}" });
    settle(shop);
    indexOnce(shop);
    const root = `${createFolder()}/moved`;
    vim.uv.fs_rename(shop.root, root);
    const editor = new Editor({ ...shop, root, path: (path) => `${root}/${path}` });
    assert.same(FOUND, editor.targets());
    assert.same([], editor.workers());
    assert.is_false(editor.hasRead("Same.java"));
  });

  it("or says why not, when the folder is moved from under Neovim", () => {
    const shop = createShop();
    const editor = new Editor(shop, { columns: 250 });
    editor.targets();
    vim.uv.fs_rename(shop.root, `${createFolder()}/moved`);
    assert.same([], editor.targets());
    editor.waitFor(() => editor.shows("cannot be read: no such file or directory"));
  });

  const triggers = {
    FocusGained: "<Cmd>doautocmd FocusGained<CR>",
    "a shell command": "<Cmd>silent !true<CR>",
    "a terminal": "<Cmd>split | execute 'terminal true' | wincmd p<CR>",
  };
  for (const [name, keys] of Object.entries(triggers)) {
    it(`after ${name}, which reconciles in the background`, () => {
      const shop = createShop();
      const editor = new Editor(shop);
      editor.targets();
      shop.write(FAR, mapperXml());
      editor.input(keys);
      editor.waitFor(() => editor.get("project.store.fileCount") === 3);
      assert.same(BOTH, editor.targets());
    });
  }
});
