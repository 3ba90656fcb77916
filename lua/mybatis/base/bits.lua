if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____G_require_result_0 = _G.require("bit")
____exports.band = ____G_require_result_0.band
____exports.bxor = ____G_require_result_0.bxor
____exports.rshift = ____G_require_result_0.rshift
return ____exports
