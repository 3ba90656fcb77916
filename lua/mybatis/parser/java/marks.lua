if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
____exports.Mark = {
    name = "",
    computed = "",
    filler = "",
    raw = "",
    backslash = "",
    dottedName = ""
}
____exports.RAW_BYTE = 4
return ____exports
