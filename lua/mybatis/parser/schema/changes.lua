if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____text = require("mybatis.base.text")
local replaced = ____text.replaced
--- Names differ neither by letter case nor by a prefix that is filled in later.
function ____exports.tableKey(name)
    return string.lower(string.byte(name) == 36 and replaced(name, "^%$%b{}%.?", "") or name)
end
function ____exports.renaming(____table, renamed)
    return {
        {
            kind = "create",
            table = renamed,
            columns = {},
            borrowed = {____exports.tableKey(____table.name)},
            isOpen = false,
            at = ____table.from + 1
        },
        {
            kind = "drop",
            table = ____table,
            movedTo = ____exports.tableKey(renamed.name),
            at = ____table.from + 2
        }
    }
end
return ____exports
