import { loadSnapshot } from "../../../../src/mybatis/project/snapshot/format";
import { lastLine, position } from "../../../support/destinations";
import { Editor, WORKERS_PER_POOL } from "../../../support/editor";
import {
  createShop,
  exists,
  fillers,
  FOUND,
  JAVA,
  mapperXml,
  read,
  settle,
  SNAPSHOT,
  statementIn,
  XML,
} from "../../../support/shop";
import { waitUntil } from "../../../support/wait";

function startHeld(editor: Editor, command: string, at: "start" | "result"): Editor {
  editor.holdWorkers(at);
  editor.input(`:${command}<CR>`);
  editor.awaitHeldWorkers();
  return editor;
}

/** An orphan stays a zombie where nothing reaps it, as in some containers. */
function runs(pid: number): boolean {
  const [isListed, stat] = pcall(read, `/proc/${pid}/stat`);
  return vim.uv.kill(pid, 0) === 0 && !(isListed && stat?.includes(") Z "));
}

describe("the first jump", () => {
  it("has workers read the project, and then resumes", () => {
    const editor = startHeld(new Editor(createShop({ "A.java": "class A {}" })), "MyBatisJump", "start");
    editor.waitFor(() => editor.shows("MyBatis: indexing"));
    assert.equal(`${JAVA}:3:8`, position(editor));
    editor.releaseWorkers();
    editor.waitFor(() => position(editor) === FOUND[0] && !editor.shows("indexing"));
    assert.is_nil(editor.get("project.workerFailure"));
    assert.is_false(editor.hasRead("A.java"));
  });

  const moves = {
    "the cursor": "l",
    "the text": "rg",
    "the buffer": ":enew<CR>",
    "the window": "<C-w>s",
    "the mode": "i",
  };
  for (const [what, keys] of Object.entries(moves)) {
    it(`does not resume once ${what} has changed`, () => {
      const editor = new Editor(createShop());
      editor.lua(`local jump = require("mybatis.query.jump")
        local answer = jump.answerJump
        function jump.answerJump(...) local result = answer(...); _G.answered = true; return result end`);
      startHeld(editor, "MyBatisJump", "start").input(keys);
      const before = position(editor);
      editor.releaseWorkers();
      editor.waitFor(() => editor.lua("return _G.answered == true"));
      assert.equal(before, position(editor));
    });
  }

  it("is answered by the editor itself when a worker is killed", () => {
    const shop = createShop();
    const editor = startHeld(new Editor(shop), "MyBatisJump", "start");
    editor.killWorker();
    editor.waitFor(() => position(editor) === FOUND[0]);
    assert.equal("the worker was stopped by signal 9", editor.get("project.workerFailure"));
    assert.equal(2, loadSnapshot(shop.root)?.fileCount);
  });
});

describe(":MyBatisReindex", () => {
  it("shows real counts and never prompts, even on a narrow screen", () => {
    const editor = startHeld(new Editor(createShop(fillers(248)), { columns: 50 }), "MyBatisReindex", "result");
    editor.waitFor(() => editor.shows("250/250"));
    assert.matches("^MyBatis: indexing %[=+%] 250/250$", lastLine(editor));
    editor.releaseWorkers();
    editor.waitFor(() => lastLine(editor) === "MyBatis: indexed 250 files");
    assert.is_false(editor.isBlocked());
  });

  it("keeps the index and the snapshot when it fails, and says why", () => {
    const shop = createShop();
    const editor = new Editor(shop, { columns: 90 });
    settle(shop);
    editor.targets();
    const before = read(shop.path(SNAPSHOT));
    startHeld(editor, "MyBatisReindex", "start").killWorker();
    editor.waitFor(() => lastLine(editor) === "MyBatis: reindex failed: the worker was stopped by signal 9");
    assert.is_false(editor.isBlocked());
    assert.equal("failed", editor.lua(`return require("mybatis").status().state`));
    assert.same(FOUND, editor.targets());
    assert.equal(before, read(shop.path(SNAPSHOT)));
  });

  it("says in plain words that a worker cannot start", () => {
    const editor = new Editor(createShop(), { columns: 100 });
    editor.lua(`local system = vim.system
      function vim.system(command, ...) command[1] = "/no/such/nvim"; return system(command, ...) end`);
    editor.input(":MyBatisReindex<CR>");
    editor.waitFor(() => editor.shows("reindex failed"));
    assert.matches("failed: the worker could not start: no such file or directory", lastLine(editor));
  });

  it("joins the one that is running, while jumps go on", () => {
    const editor = new Editor(createShop());
    editor.targets();
    startHeld(editor, "MyBatisReindex", "start").input(":MyBatisReindex<CR>");
    assert.same(FOUND, editor.targets());
    editor.releaseWorkers();
    editor.waitFor(() => editor.shows("indexed 2 files"));
    editor.rest();
    assert.equal(2 * WORKERS_PER_POOL, editor.workers().length);
  });

  for (const isFirst of [true, false]) {
    it(`loses no save that is made meanwhile, ${isFirst ? "without" : "with"} an earlier index`, () => {
      const shop = createShop({ "far/A.xml": "<beans/>" });
      const editor = new Editor(shop);
      if (!isFirst) editor.targets();
      startHeld(editor, "MyBatisReindex", "result");
      editor.save("far/A.xml", mapperXml());
      editor.save("new/B.xml", mapperXml());
      editor.releaseWorkers();
      editor.rest();
      const { digests: keys } = loadSnapshot(shop.root)!;
      assert.same([keys.get(XML), keys.get(XML)], [keys.get("far/A.xml"), keys.get("new/B.xml")]);
      assert.same([statementIn("far/A.xml"), statementIn("new/B.xml"), ...FOUND], editor.targets());
    });
  }

  it("neither holds up quitting nor leaves a worker behind", () => {
    const shop = createShop();
    const editor = startHeld(new Editor(shop), "MyBatisReindex", "start");
    const workers = editor.workers();
    editor.quit();
    waitUntil("the workers to end", () => !workers.some((pid) => runs(pid)));
    assert.is_false(exists(shop.path(SNAPSHOT)));
  });
});

describe("in a large project", () => {
  it("workers list the files, and parse them when many have changed", () => {
    const files = fillers(2600);
    const shop = createShop(files);
    settle(shop);
    const editor = new Editor(shop);
    editor.targets();
    const reconcile = () => {
      const before = editor.workers().length;
      editor.input("<Cmd>doautocmd FocusGained<CR>");
      const targets = editor.targets();
      assert.is_nil(editor.get("project.workerFailure"));
      return { targets, crews: (editor.workers().length - before) / WORKERS_PER_POOL };
    };

    const deep = "a/b/c/d/e/f/g/p3/deeper/A.xml";
    shop.write(deep, mapperXml());
    assert.same({ targets: [statementIn(deep), ...FOUND], crews: 1 }, reconcile());
    assert.equal(2603, editor.get("project.store.fileCount"));

    const changed = Object.keys(files).slice(0, 150);
    for (const path of changed) shop.write(path, "class Changed {}");
    assert.equal(2, reconcile().crews);
    assert.equal(
      150,
      editor.get(`#require("mybatis.index.postings").pathsUnder(project.store.postings, "tChanged", {})`),
    );
    assert.is_false(editor.hasRead(changed[0]));
  });
});
