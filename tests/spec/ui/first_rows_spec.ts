// A list of uses that is slow to come opens on its first rows.
import { Editor } from "../../support/editor";
import { createShop } from "../../support/shop";

const MAPPERS = 30;

/** The search is made to seem slow, and stops before the 21st mapper until `release` is called. */
const HOLD = `local mentions, tasks = require("mybatis.index.mentions"), require("mybatis.project.tasks")
  local occurrences_in = mentions.occurrencesIn
  function mentions.occurrencesIn(sources, keys)
    local path = sources[1] and sources[1].path
    if path == "m/M10.xml" then tasks.sleep(150) end
    if path == "m/M30.xml" then
      probe.is_held = true
      while not probe.is_released do tasks.sleep(5) end
      probe.has_gone_on = true
    end
    return occurrences_in(sources, keys)
  end`;

function searching(keys = ":MyBatisJump<CR>", selector = "float"): Editor {
  // A class that is named as one of the JDK has every mapper searched.
  const files: Record<string, string> = { "a/Date.java": "package a;\nclass Date {\n  String city;\n}\n" };
  for (let n = 10; n < 10 + MAPPERS; n++)
    files[`m/M${n}.xml`] = `<mapper namespace="M${n}"><select id="f" parameterType="a.Date">#{city}</select></mapper>`;
  const editor = new Editor(createShop(files));
  editor.setup({ selector, lsp: { enabled: false } });
  editor.lua(HOLD);
  editor.targets();
  editor.open("a/Date.java", 3, 10);
  editor.input(keys);
  editor.waitFor(() => editor.lua("return probe.is_held") === true);
  return editor;
}

function begun(): Editor {
  const editor = searching();
  editor.waitFor(() => editor.shows("1/10+"));
  return editor;
}

const release = (editor: Editor) => editor.lua("probe.is_released = true");
const windowCount = (editor: Editor) => editor.lua<number>("return #vim.api.nvim_list_wins()");
const fileName = (editor: Editor) => editor.lua<string>("return vim.fn.expand('%:t')");

describe("the selector of a slow list", () => {
  it("gains the other rows, and keeps the one that is chosen", () => {
    const editor = begun();
    editor.input("jj");
    release(editor);
    editor.waitFor(() => editor.shows(`3/${MAPPERS} `));
    editor.input("<CR>");
    assert.equal("M12.xml", fileName(editor));
  });

  it("filters the rows that come later too, while the filter is being typed", () => {
    const editor = begun();
    editor.input("/M3");
    editor.waitFor(() => editor.shows("Nothing matches"));
    release(editor);
    editor.waitFor(() => editor.shows("1/10 "));
    editor.input("<CR><CR>");
    assert.equal("M30.xml", fileName(editor));
  });

  for (const [key, name] of [
    ["<CR>", "M10.xml"],
    ["q", "Date.java"],
  ]) {
    it(`ends the search in silence at ${key}`, () => {
      const editor = begun();
      editor.input(key);
      editor.lua("vim.wait(100); probe.is_released = true; vim.wait(100)");
      assert.same([name, 1], [fileName(editor), windowCount(editor)]);
      assert.same([false, ""], editor.lua("return { probe.has_gone_on == true, vim.v.errmsg }"));
    });
  }

  it("sends the whole list to quickfix, once it is there", () => {
    const editor = begun();
    editor.input("<C-q>");
    assert.equal(0, editor.lua("return #vim.fn.getqflist()"));
    release(editor);
    editor.waitFor(() => editor.lua("return #vim.fn.getqflist()") === MAPPERS);
  });

  it("is not opened early for a macro", () => {
    const editor = searching(':let @q = ":MyBatisJump\\rG\\r"<CR>@q');
    assert.equal(1, windowCount(editor));
    release(editor);
    editor.waitFor(() => fileName(editor) === "M39.xml");
  });

  it("is not opened where the option asks for quickfix", () => {
    const editor = searching(undefined, "quickfix");
    assert.equal(1, windowCount(editor));
    release(editor);
    editor.waitFor(() => editor.lua("return #vim.fn.getqflist()") === MAPPERS);
  });
});
