import { startChild } from "../../support/child";

describe("on a Neovim older than 0.10", () => {
  it("the plugin says so in one line, whatever the user's config calls", () => {
    const child = startChild({ args: ["--cmd", "lua vim.fn.has = function() return 0 end"] });
    const loaded = child.lua(`local mybatis = require("mybatis")
      mybatis.setup({ exclude = { add = { "generated" } } })
      for _, name in ipairs({ "jump", "reindex", "sql", "check" }) do mybatis[name]() end
      assert(mybatis.status().state == "idle")
      return vim.tbl_filter(function(name) return name:find("^mybatis%.") end, vim.tbl_keys(package.loaded))`);
    assert.same([], loaded);
    assert.equal("nvim-mybatis needs Neovim 0.10 or later", child.lua('return vim.trim(vim.fn.execute("messages"))'));
    assert.equal(0, child.lua('return vim.fn.exists(":MyBatisJump")'));
  });
});
