// Anything may run while a task is suspended. Here the worst thing does.
import { setPacer } from "../../../src/mybatis/base/pacing";
import { Key } from "../../../src/mybatis/index/keys";
import { pathsUnder } from "../../../src/mybatis/index/postings";
import { ask } from "../../../src/mybatis/project/asking";
import { overlayOf } from "../../../src/mybatis/project/editor/buffers";
import { projectOf } from "../../../src/mybatis/project/editor/registry";
import { currentSource } from "../../../src/mybatis/project/refresh";
import { runTask } from "../../../src/mybatis/project/tasks";
import { afterTest } from "../../support/cleanup";
import { Editor } from "../../support/editor";
import { openFile } from "../../support/project";
import { createShop, JAVA, mapperXml, statementIn, targetsFrom, XML } from "../../support/shop";
import { waitUntil } from "../../support/wait";

describe("a task that was suspended", () => {
  it("does not put the keys of an older text over those of a save", () => {
    const shop = createShop();
    targetsFrom(shop);
    const project = projectOf(shop.path(JAVA))!;
    const store = project.store!;
    shop.write(XML, mapperXml(["find"], "Older"));
    afterTest(() => setPacer(undefined));
    setPacer(() => {
      setPacer(undefined);
      shop.write(XML, mapperXml(["find"], "Newest"));
      currentSource(project, store, XML);
    });
    currentSource(project, store, XML);
    const under = (name: string) => pathsUnder(store.postings, Key.namespace(name), new LuaMap());
    assert.same([[], [XML]], [under("shop.Older"), under("shop.Newest")]);
  });

  it("answers although its buffer was wiped, and so does a second one", () => {
    const editor = new Editor(createShop());
    editor.holdWorkers("result");
    editor.lua(`_G.counts = {}
      for _ = 1, 2 do require("mybatis").jump({ on_list = function(list) table.insert(counts, #list.items) end }) end
      vim.cmd("bwipeout!")`);
    editor.awaitHeldWorkers();
    editor.releaseWorkers();
    editor.waitFor(() => editor.lua("return #counts") === 2);
    assert.same([1, 1], editor.lua("return counts"));
  });

  it("never lets a reindex take back a save, even for a moment", () => {
    const editor = new Editor(createShop({ "far/Other.xml": mapperXml(["find"], "Another") }));
    editor.targets();
    editor.holdWorkers("result");
    editor.input(":MyBatisReindex<CR>");
    editor.awaitHeldWorkers();
    editor.save("far/Other.xml", mapperXml());
    editor.save("new/New.xml", mapperXml());
    editor.waitFor(() => editor.get("#project.saved") === 0);
    const revision = editor.get("project.store.revision");
    editor.releaseWorkers();
    editor.rest();
    assert.equal(revision, editor.get("project.store.revision"));
    assert.same(
      ["far/Other.xml", "new/New.xml", XML].map((path) => statementIn(path)),
      editor.targets(),
    );
  });
});

describe("a search for keys by prefix", () => {
  it("gives each once, as the buffers have them", () => {
    const shop = createShop({ "far/Other.xml": mapperXml(["find"], "Kept") });
    const buffer = openFile(shop.path(XML));
    vim.api.nvim_buf_set_lines(buffer, 0, -1, false, mapperXml(["find"], "Typed").split("\n"));
    const project = projectOf(shop.path(XML))!;
    let outcome: unknown;
    const keep = (value: unknown) => (outcome = value);
    const overlay = overlayOf(project, buffer);
    runTask(() => ask(project, { overlay, answer: (view) => view.keysAfter(Key.namespace("")).sort() }), keep, keep);
    waitUntil("an answer", () => outcome !== undefined);
    assert.same(["shop.Kept", "shop.Typed"], outcome);
  });
});
