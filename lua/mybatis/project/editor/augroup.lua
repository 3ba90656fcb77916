if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
--- All our autocommands live in one group, which plugin/mybatis.lua has already put some into.
function ____exports.ourGroup()
    return vim.api.nvim_create_augroup("mybatis", {clear = false})
end
return ____exports
