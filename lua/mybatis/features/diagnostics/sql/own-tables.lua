if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local WORD_BYTES = ____text.WORD_BYTES
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____result_2Dcache = require("mybatis.index.result-cache")
local cached = ____result_2Dcache.cached
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local topLevelIn = ____namespaces.topLevelIn
local ____statement = require("mybatis.features.diagnostics.sql.statement")
local verdictOn = ____statement.verdictOn
--- The tables that statements make, and those that settings name, as a sharding layer's or Flyway's do.
local function namedElsewhere(view)
    local names = {}
    local function addWords(text)
        for word in string.gmatch(text, ("[" .. WORD_BYTES) .. "]+") do
            names[word] = true
        end
    end
    local function textsWith(key, visit)
        for ____, path in ipairs(view.pathsWith(key)) do
            breathe()
            view.afresh(function(fresh)
                local ____visit_3 = visit
                local ____string_lower_2 = string.lower
                local ____opt_0 = fresh.textAt(path)
                ____visit_3(____string_lower_2(____opt_0 and ____opt_0.text or ""))
            end)
        end
    end
    textsWith(
        Key.anyMapper,
        function(text)
            for head in string.gmatch(text, "%f[%a]create%s[%a%s]-%f[%a]table%s([^(<]*)") do
                addWords(string.sub(head, 1, 80))
            end
            for head in string.gmatch(text, "%f[%a]create%s[%a%s]-%f[%a]view%s([^(<]*)") do
                addWords(string.sub(head, 1, 80))
            end
            if includes(text, "into") then
                for name in string.gmatch(text, "%sinto%s[%a%s]-([%w_]+)%s+from%s") do
                    names[name] = true
                end
            end
        end
    )
    textsWith(
        Key.anyProperties,
        function(text)
            if includes(text, "shard") or includes(text, "flyway") or includes(text, "liquibase") then
                addWords(text)
            end
        end
    )
    return names
end
local function findersIn(view, file)
    return remember(
        view,
        findersIn,
        file.mapper,
        function()
            local finders = {}
            for ____, each in ipairs(topLevelIn(file)) do
                if #finders < 2 and declarationKind(each.element) == "statement" and verdictOn(view, each).findsTable == true then
                    finders[#finders + 1] = each
                end
            end
            return finders
        end
    )
end
function ____exports.isOwnTable(view, statement, ____bindingPattern0)
    local isNear
    local ____table
    ____table = ____bindingPattern0.table
    isNear = ____bindingPattern0.isNear
    local function isAmongKnown()
        return __TS__ArraySome(
            findersIn(view, statement),
            function(____, ____bindingPattern0)
                local element
                element = ____bindingPattern0.element
                return element ~= statement.element
            end
        )
    end
    if not isNear and not isAmongKnown() then
        return false
    end
    return not (remember(
        view,
        namedElsewhere,
        "",
        function() return cached(view, "tables named elsewhere", namedElsewhere) end
    )[string.lower(____table)] ~= nil)
end
return ____exports
