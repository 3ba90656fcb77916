import { config } from "../../../src/mybatis/config";
import { jump, setup } from "../../../src/mybatis/init";
import type { Status } from "../../../src/mybatis/project/project";
import { startChild } from "../../support/child";
import { lastLine, position } from "../../support/destinations";
import { Editor } from "../../support/editor";
import { captureMessages } from "../../support/navigation";
import { createShop, FOUND, JAVA, mapperJava, mapperXml, statementIn, XML } from "../../support/shop";
import { waitUntil } from "../../support/wait";

describe("start-up", () => {
  it("loads no module and binds no key", () => {
    const child = startChild();
    const named = `return vim.tbl_filter(function(name) return name:lower():find("mybatis") ~= nil end, %s)`;
    assert.equal(2, child.lua(`return vim.fn.exists(":MyBatisJump")`));
    assert.same([], child.lua(string.format(named, "vim.tbl_keys(package.loaded)")));
    const keys = child.lua<string[]>(`return vim.iter(vim.api.nvim_get_keymap("")):map(function(map)
      return (map.desc or ""):find("MyBatis") and map.lhs or nil end):totable()`);
    assert.is_true(keys.length >= 2 && keys.every((key) => key.startsWith("<Plug>")));
  });
});

describe("setup", () => {
  const faults: [unknown, string][] = [
    [{ selector: "popup" }, 'option selector must be one of "float", "select", "quickfix", not "popup"'],
    [{ parser: { treesitter: { xml: 1 } } }, "option parser.treesitter.xml must be true or false, not 1"],
    [{ exclude: { add: "gen" } }, 'option exclude.add must be a list of strings, not "gen"'],
    [{ exclude: ["gen"] }, "there is no option exclude.1"],
    [{ jdtls: { timeout: -1 } }, "option jdtls.timeout must be a number of milliseconds, not -1"],
    [{ snapshot: { place: "cache" } }, "there is no option snapshot.place"],
    [{ parser: true }, "option parser must be a table, not true"],
    [{ root: "" }, 'option root must be a folder or a function, not ""'],
    ["fast", 'the options must be a table, not "fast"'],
  ];
  for (const [options, message] of faults) {
    it(`says: ${message}`, () => {
      const [defaults, messages] = [config(), captureMessages()];
      setup(options);
      assert.same([`MyBatis: ${message}`], messages);
      assert.same(defaults, config());
    });
  }

  it("keeps the good options beside a bad one, and starts from the defaults each time", () => {
    captureMessages();
    setup({ selector: "select", nonsense: 1 });
    assert.equal("select", config().selector);
    setup();
    assert.equal("float", config().selector);
  });
});

describe("the commands", () => {
  it("have <Plug> mappings", () => {
    const editor = new Editor(createShop());
    editor.lua(`vim.cmd("nmap gj <Plug>(mybatis-jump)"); vim.cmd("nmap gz <Plug>(mybatis-reindex)")`);
    editor.input("gz");
    editor.waitFor(() => editor.shows("indexed 2 files"));
    editor.input("gj");
    editor.waitFor(() => position(editor) === FOUND[0]);
    editor.input("<C-t>");
    assert.equal(`${JAVA}:3:8`, position(editor));
  });

  it("fail in one line, also when called through vim.cmd", () => {
    const child = startChild();
    child.input("<Cmd>lua vim.cmd.MyBatisJump()<CR>");
    child.waitFor(() => child.shows("MyBatis"));
    assert.equal("MyBatis: no statement's id is under the cursor", lastLine(child));
    assert.is_false(child.isBlocked());
  });

  it("name a bad option of jump()", () => {
    const messages = captureMessages();
    jump({ onlist: () => undefined } as never);
    waitUntil("a message", () => messages.length > 0);
    assert.same(["MyBatis: jump() has no option onlist"], messages);
  });
});

describe("on_list", () => {
  it("is called once, with or without items, and nothing moves", () => {
    const shop = createShop({ [JAVA]: mapperJava(["find", "lost"]), "notes.txt": "" });
    const editor = new Editor(shop);
    editor.lua("_G.lists = {}");
    const places: [string, number][] = [
      [JAVA, 3],
      [JAVA, 4],
      ["notes.txt", 1],
    ];
    places.forEach(([path, line], index) => {
      editor.open(path, line);
      const before = position(editor);
      editor.lua(`require("mybatis").jump({ on_list = function(list) table.insert(lists, list) end })`);
      editor.waitFor(() => editor.lua<number>("return #lists") > index);
      editor.rest();
      assert.equal(before, position(editor));
    });
    const lists = editor.lua<{ title: string; items: QuickfixItem[] }[]>("return lists");
    assert.same(
      [1, 0, 0],
      lists.map(({ items }) => items.length),
    );
    const [{ filename, lnum, col, text }] = lists[0].items;
    assert.same([shop.path(XML), 2, 15, '<select id="find">1</select>'], [filename, lnum, col, text]);
    assert.equal("MyBatis: find", lists[0].title);
  });
});

describe("status() and the User events", () => {
  it("tell of an index from its start to its end", () => {
    const shop = createShop();
    const editor = new Editor(shop);
    const status = () => editor.lua<Status>(`return require("mybatis").status()`);
    const events = () => editor.lua<{ name: string; data: Status }[]>("return probe.events");
    assert.same({ state: "idle", root: shop.root, files: 0, done: 0, total: 0 }, status());
    editor.holdWorkers("result");
    editor.input(":MyBatisReindex<CR>");
    editor.waitFor(() => status().done === 2);
    assert.equal("indexing", status().state);
    editor.releaseWorkers();
    editor.waitFor(() => events().some(({ name }) => name === "MyBatisIndexDone"));
    const ready = { state: "ready", root: shop.root, files: 2, done: 2, total: 2 };
    assert.same(ready, status());
    assert.same(ready, events().pop()?.data);
    const names = events().map(({ name }) => name.replace("MyBatisIndex", ""));
    assert.matches("^Start Progress[ Progress]* Done$", names.join(" "));
  });
});

describe("several targets", () => {
  function jumpWith(selector: string): Editor {
    const editor = new Editor(createShop({ "a/Twin.xml": mapperXml() }));
    editor.setup({ selector });
    editor.input(":MyBatisJump<CR>");
    editor.waitFor(() => editor.shows("Twin.xml") && editor.shows("UserMapper.xml"));
    return editor;
  }

  const choices = { float: "j<CR>", select: "2<CR>", quickfix: "j<CR>" };
  for (const [selector, keys] of Object.entries(choices)) {
    it(`open the selector "${selector}"`, () => {
      const editor = jumpWith(selector);
      assert.equal(selector === "quickfix", editor.shows("[Quickfix List]"));
      assert.equal(selector === "select", editor.shows("Type number"));
      editor.input(keys);
      editor.waitFor(() => !editor.isBlocked() && position(editor) === statementIn(XML));
    });
  }
});
