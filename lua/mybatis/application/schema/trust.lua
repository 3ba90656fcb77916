if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local ____histories = require("mybatis.application.schema.histories")
local isTestScript = ____histories.isTestScript
local function folderName(path)
    return afterLast(
        beforeLast(path, "/"),
        "/"
    )
end
--- Whether the file at `path` may be held to all that the scripts say of a table. Else only a plain typo is a fault.
function ____exports.isTrusted(schema, ____bindingPattern0, path)
    local declarations
    declarations = ____bindingPattern0.declarations
    if __TS__ArraySome(
        declarations,
        function(____, ____bindingPattern0)
            local script
            script = ____bindingPattern0.script
            return not isTestScript(script.path)
        end
    ) then
        return true
    end
    if not isTestScript(path) then
        return not schema.hasMainTables
    end
    local folders = distinct(__TS__ArrayMap(
        declarations,
        function(____, ____bindingPattern0)
            local script
            script = ____bindingPattern0.script
            return folderName(script.path)
        end
    ))
    return #folders == 1 or __TS__ArrayIncludes(
        folders,
        folderName(path)
    )
end
return ____exports
