import { slice } from "../../../src/mybatis/base/span";
import { startChild } from "../../support/child";
import { parseFixture } from "../../support/fixture";
import { withGrammars } from "../../support/navigation";

describe("a spec", () => {
  it("imports the committed Lua", () => {
    assert.equal(require("mybatis.base.span").slice, slice);
    assert.equal("bc", slice("abcd", { from: 2, to: 4 }));
  });

  it("has the grammars on the runtimepath only on request", () => {
    const count = () => (vim.api.nvim_get_runtime_file("parser/java.so", true) as string[]).length;
    const before = count();
    withGrammars();
    assert.equal(before + 1, count());
  });
});

describe("a fixture", () => {
  it("gives files without markers, and places in bytes", () => {
    const fixture = parseFixture(`
      --- b/B.xml
      <a>
        名»x »‸y

      --- A.java
      »class A {}
    `);
    assert.same({ "b/B.xml": "<a>\n  名x y\n\n", "A.java": "class A {}\n" }, fixture.files);
    assert.same({ file: "b/B.xml", line: 2, col: 8 }, fixture.cursor);
    assert.same(
      [
        { file: "A.java", line: 1, col: 1 },
        { file: "b/B.xml", line: 2, col: 6 },
        { file: "b/B.xml", line: 2, col: 8 },
      ],
      fixture.targets,
    );
  });

  it("refuses two cursors", () => {
    assert.error_matches(() => parseFixture("--- A.java\n‸a‸b"), "two cursors");
  });
});

describe("a child Neovim", () => {
  it("shows typed text and the command line", () => {
    const child = startChild({ columns: 30, lines: 5 });
    child.input("i你好<Esc>:abc");
    const screen = child.screen();
    assert.same([5, "你好", ":abc"], [screen.length, screen[0], screen[4]]);
  });

  it("tells when it waits at a prompt", () => {
    const child = startChild();
    child.input(':echo "a\\nb"<CR>');
    assert.is_true(child.isBlocked());
    assert.is_true(child.shows("Press ENTER"));
    child.input("<CR>");
    assert.is_false(child.isBlocked());
  });

  it("does not hang on a prompt that comes up between two requests", () => {
    const child = startChild();
    const { isBlocked } = child;
    child.input(':echo "a\\nb"<CR>');
    const missPromptOnce = () => {
      child.isBlocked = () => {
        child.isBlocked = isBlocked;
        return false;
      };
    };
    missPromptOnce();
    assert.is_true(child.shows("Press ENTER"));
    missPromptOnce();
    assert.error_matches(() => child.lua("return 1"), "waits at a prompt");
  });

  it("passes values and errors back", () => {
    const child = startChild();
    assert.same([2, "a"], child.lua("local n, s = ...; return { n + 1, s }", 1, "a"));
    assert.error_matches(() => child.lua("error('boom')"), "boom");
  });

  it("can be quit", () => {
    const child = startChild();
    child.input(":quit<CR>");
    child.waitFor(() => child.hasExited());
    assert.error_matches(() => child.lua("return 1"), "has exited");
  });
});
