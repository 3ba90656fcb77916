if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____copies = require("mybatis.application.copies")
local isRelated = ____copies.isRelated
local ____modules = require("mybatis.application.modules")
local isTest = ____modules.isTest
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local matches = ____text.matches
local replaced = ____text.replaced
local WORD_BYTES = ____text.WORD_BYTES
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local sourcesWith = ____view.sourcesWith
local ____classes = require("mybatis.resolver.java.classes")
local classesIn = ____classes.classesIn
local contextAt = ____classes.contextAt
local resolveClassName = ____classes.resolveClassName
local ____constants = require("mybatis.resolver.java.constants")
local constantText = ____constants.constantText
local fieldOf = ____constants.fieldOf
--- A string with blanks is prose or SQL. In `a.b`, each part counts.
local function addSpelled(names, code)
    for literal in string.gmatch(code, ("\"([" .. WORD_BYTES) .. ".$-]+)\"") do
        for name in string.gmatch(literal, "[^.]+") do
            names[name] = true
        end
    end
end
local function spelledBy(view, source)
    return remember(
        view,
        spelledBy,
        source,
        function()
            local names = {}
            local seen = {}
            addSpelled(
                names,
                replaced(source.text, "method%s*=%s*\"%a+\"", "")
            )
            local context = classesIn(source)[1] or contextAt(source, 0)
            for written in string.gmatch(source.text, "%f[%w_]%u[%w_.]*") do
                do
                    local __continue7
                    repeat
                        local name = string.match(written .. ".", "^(.-%f[%w_]%u[%u%d_]+)%.")
                        if name == nil or seen[name] ~= nil then
                            __continue7 = true
                            break
                        end
                        seen[name] = true
                        breathe()
                        local text = constantText(view, context, {from = 0, to = 0, parts = {{kind = "name", name = name, from = 0, to = 0}}})
                        local owners = text == nil and resolveClassName(
                            view,
                            context,
                            beforeLast(name, ".")
                        ) or ({})
                        addSpelled(names, ("\"" .. (text or "")) .. "\"")
                        for ____, declared in ipairs(gather(
                            owners,
                            function(owner) return listOf(fieldOf(
                                view,
                                owner,
                                afterLast(name, ".")
                            )) end
                        )) do
                            addSpelled(
                                names,
                                slice(declared.source.text, declared.field)
                            )
                        end
                        __continue7 = true
                    until true
                    if not __continue7 then
                        break
                    end
                end
            end
            return names
        end
    )
end
function ____exports.mayBeSupplied(view, ____bindingPattern0, name, by)
    local path
    path = ____bindingPattern0.path
    return __TS__ArraySome(
        sourcesWith(view, Key.anyExtension),
        function(____, extension)
            local ____opt_0 = extension.settings
            return (____opt_0 and ____opt_0[by]) == true and spelledBy(view, extension)[name] ~= nil and isRelated(view, path, extension.path) and (not isTest(view, extension.path) or isTest(view, path))
        end
    )
end
local WRITES_SQL = {
    "%.sql\"",
    "\"sql\"",
    "[^t]BoundSql%(",
    "%.sql%(",
    "StaticSqlSource",
    "parserSingle",
    "parserMulti"
}
--- The interceptors that read a statement's SQL, and put another in its place.
function ____exports.sqlRewriters(view, ____bindingPattern0)
    local path
    path = ____bindingPattern0.path
    local all = remember(
        view,
        ____exports.sqlRewriters,
        "",
        function() return __TS__ArrayFilter(
            sourcesWith(view, Key.anyExtension),
            function(____, ____bindingPattern0)
                local text
                local settings
                settings = ____bindingPattern0.settings
                text = ____bindingPattern0.text
                return (settings and settings.addsParameters) == true and __TS__ArraySome(
                    WRITES_SQL,
                    function(____, sign) return matches(text, sign) end
                )
            end
        ) end
    )
    return __TS__ArrayFilter(
        all,
        function(____, each) return isRelated(view, path, each.path) and (not isTest(view, each.path) or isTest(view, path)) end
    )
end
return ____exports
