-- Runs busted inside this Neovim. scripts/test/run.js starts it for one spec file, in the root of the checkout.
local settings = vim.json.decode(vim.fn.readblob(vim.env.MYBATIS_TEST_SETTINGS))

package.path = table.concat({ settings.root .. "/build/?.lua", settings.root .. "/?.lua", settings.luaPath, package.path }, ";")
package.cpath = settings.luaCPath .. ";" .. package.cpath
vim.opt.runtimepath:prepend(settings.root)
vim.cmd("runtime plugin/mybatis.lua")
-- Keeps "3 fewer lines" and the like out of the report.
vim.o.report = 1e6
vim.opt.shortmess:append("FW")

_G.arg = {
  [0] = "busted",
  "--helper=tests/support/busted/hooks.lua",
  "--output=tests/support/busted/report.lua",
  -- Insulation would reload the plugin after the file, while the autocommands of the old copy lived on.
  "--no-auto-insulate",
  settings.spec,
}
local _, fault = pcall(function()
  require("busted.runner")({ standalone = false })
end)
-- busted ends a run that had failures by throwing nil. The report has already told of those.
if fault ~= nil then
  error(fault, 0)
end
