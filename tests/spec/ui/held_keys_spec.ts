import { Editor } from "../../support/editor";
import { createShop, JAVA, XML } from "../../support/shop";

/** The next answer takes this many milliseconds, during which the editor runs. */
function slowDown(editor: Editor, milliseconds: number): void {
  editor.lua(
    `local delay, jump = ..., require("mybatis.query.jump")
    local answer = jump.answerJump
    jump.answerJump = function(...)
      probe.is_asked = true
      require("mybatis.project.tasks").sleep(delay)
      return answer(...)
    end`,
    milliseconds,
  );
}

const markedFile = (editor: Editor) => editor.lua<string | undefined>("return vim.g.marked");
const MARK = "nnoremap M <Cmd>let g:marked = expand('%:t')<CR>";

function ready(): Editor {
  const editor = new Editor(createShop());
  editor.targets();
  editor.lua("vim.cmd(...); vim.keymap.set('n', 'J', '<Cmd>MyBatisJump<CR>')", MARK);
  return editor;
}

describe("the key after a jump", () => {
  for (const [where, keys] of [
    ["a macro", ":let @q = 'JM'<CR>@q"],
    [":normal", ":normal JM<CR>"],
    ["the command after :normal", ":exe 'normal J' | normal M<CR>"],
  ]) {
    it(`acts where it landed in ${where}, however long that takes`, () => {
      const editor = ready();
      slowDown(editor, 600);
      editor.input(keys);
      editor.waitFor(() => markedFile(editor) !== undefined);
      assert.equal("UserMapper.xml", markedFile(editor));
    });
  }

  it("acts where it landed in a macro that has to wait for the first index", () => {
    const editor = new Editor(createShop());
    editor.lua("vim.cmd(...)", MARK);
    editor.input(':let @q = ":MyBatisJump\\nM"<CR>@q');
    editor.waitFor(() => markedFile(editor) !== undefined);
    assert.equal("UserMapper.xml", markedFile(editor));
  });

  it("is not held back for long when it is typed", () => {
    const editor = ready();
    slowDown(editor, 3_600_000);
    editor.input("JM");
    editor.waitFor(() => markedFile(editor) !== undefined);
    assert.equal("UserMapper.java", markedFile(editor));
  });

  it("is dropped with the rest of the macro by CTRL-C", () => {
    const editor = ready();
    slowDown(editor, 3_600_000);
    editor.lua("vim.fn.setreg('q', 'JM'); vim.api.nvim_input('@q')");
    editor.waitFor(() => editor.lua("return probe.is_asked == true"));
    editor.input("<C-c>");
    editor.waitFor(() => editor.lua("return vim.fn.reg_executing() == ''"));
    assert.is_nil(markedFile(editor));
    assert.is_false(editor.shows("stack traceback"));
  });
});

describe("CTRL-] during the first index", () => {
  it("lands when the index is there, and CTRL-T comes back", () => {
    const editor = new Editor(createShop());
    editor.open(XML, 2, 15);
    editor.waitFor(() => editor.lua("return vim.bo.tagfunc ~= ''"));
    editor.holdWorkers("result");
    editor.input("<C-]>");
    editor.awaitHeldWorkers();
    editor.releaseWorkers();
    editor.waitFor(() => editor.lua<string>("return vim.fn.expand('%')").endsWith(JAVA));
    assert.same(["", 1], editor.lua("return { vim.v.errmsg, vim.fn.gettagstack().length }"));
    editor.input("<C-t>");
    assert.same([2, 14], editor.lua("return vim.api.nvim_win_get_cursor(0)"));
  });
});
