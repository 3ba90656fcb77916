if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local lowest = ____lists.lowest
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local ____dialects = require("mybatis.application.dialects")
local dialectsNamedIn = ____dialects.dialectsNamedIn
local ____modules = require("mybatis.application.modules")
local sharedDepth = ____modules.sharedDepth
local ____histories = require("mybatis.application.schema.histories")
local homeOf = ____histories.homeOf
local isTestScript = ____histories.isTestScript
local naturalKey = ____histories.naturalKey
local SIGNS = {
    {"engine=", "mysql"},
    {"auto_increment", "mysql"},
    {"` ", "mysql"},
    {"varchar2", "oracle"},
    {"[dbo]", "sqlserver"},
    {"::", "postgresql"},
    {"serial ", "postgresql"}
}
local HEAD_BYTES = 32 * 1024
--- By its path, else by its syntax. Empty where neither tells.
function ____exports.dialectOf(script)
    if script.dialect ~= nil then
        return script.dialect
    end
    local head = script.isChangelog and "" or string.lower(string.sub(script.text, 1, HEAD_BYTES))
    local ____script_3 = script
    local ____table_remove_result_2 = table.remove(dialectsNamedIn(script.path))
    if ____table_remove_result_2 == nil then
        local ____opt_0 = __TS__ArrayFind(
            SIGNS,
            function(____, ____bindingPattern0)
                local sign
                sign = ____bindingPattern0[1]
                return includes(head, sign)
            end
        )
        ____table_remove_result_2 = ____opt_0 and ____opt_0[2]
    end
    ____script_3.dialect = ____table_remove_result_2 or ""
    return script.dialect
end
local function kin(dialect)
    return dialect == "mariadb" and "mysql" or dialect
end
--- The current script of the asker's dialect. Where that is not known, there is one for each.
function ____exports.preferred(declarations, ____bindingPattern0)
    local dialects
    local path
    path = ____bindingPattern0.path
    dialects = ____bindingPattern0.dialects
    if #declarations < 2 then
        return declarations
    end
    local wanted = __TS__ArrayMap(
        dialects(),
        function(____, each) return kin(each) end
    )
    local scores = {
        function(____bindingPattern0)
            local script
            script = ____bindingPattern0.script
            return isTestScript(script.path) == isTestScript(path) and 0 or 1
        end,
        function(____bindingPattern0)
            local script
            script = ____bindingPattern0.script
            return (#wanted == 0 or __TS__ArrayIncludes(
                wanted,
                kin(____exports.dialectOf(script))
            )) and 0 or (____exports.dialectOf(script) == "" and 1 or 2)
        end,
        function(____bindingPattern0)
            local script
            script = ____bindingPattern0.script
            return -sharedDepth(
                isTestScript(path) and path or homeOf(path) .. "/",
                script.path
            )
        end,
        function(____bindingPattern0)
            local size
            local isOrdered
            isOrdered = ____bindingPattern0.isOrdered
            size = ____bindingPattern0.size
            return isOrdered and 0 or (size > 0 and 1 or 2)
        end
    }
    local best = declarations
    for ____, score in ipairs(scores) do
        best = lowest(best, score)
    end
    local keyed = __TS__ArrayMap(
        best,
        function(____, each) return {
            each = each,
            key = string.format(
                "%06d %s %012d",
                each.size,
                naturalKey(each.script.path),
                each.from
            )
        } end
    )
    table.sort(
        keyed,
        function(a, b) return a.key > b.key end
    )
    return distinct(
        __TS__ArrayMap(
            keyed,
            function(____, ____bindingPattern0)
                local each
                each = ____bindingPattern0.each
                return each
            end
        ),
        function(____bindingPattern0)
            local script
            script = ____bindingPattern0.script
            return ____exports.dialectOf(script)
        end
    )
end
return ____exports
