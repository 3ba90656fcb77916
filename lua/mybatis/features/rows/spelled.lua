if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____scopes = require("mybatis.parser.sql.scopes")
local innerSpan = ____scopes.innerSpan
local keyOf = ____scopes.keyOf
local ____rendered = require("mybatis.resolver.sql.rendered")
local offsetsOf = ____rendered.offsetsOf
local renderedAt = ____rendered.renderedAt
local targetOf = ____rendered.targetOf
--- A `*` gives those of the subqueries that it reads.
local function labelTokens(____bindingPattern0)
    local tables
    local labels
    labels = ____bindingPattern0.labels
    if labels == nil then
        labels = {}
    end
    tables = ____bindingPattern0.tables
    return gather(
        labels,
        function(____bindingPattern0)
            local column
            local alias
            alias = ____bindingPattern0.alias
            column = ____bindingPattern0.column
            return alias == nil and (column and column.name.word) == "*" and gather(
                tables,
                function(____bindingPattern0)
                    local query
                    query = ____bindingPattern0.query
                    return query == nil and ({}) or labelTokens(query)
                end
            ) or listOf(alias or column and column.name)
        end
    )
end
--- With no `spots`, it takes the fullest rendering.
function ____exports.spelledLabels(view, select, spots, isWanted)
    local all = #spots == 0 and listOf(renderedAt(view, select, select.element)) or ({})
    for ____, spot in ipairs(spots) do
        if not __TS__ArraySome(
            all,
            function(____, ____bindingPattern0)
                local rendering
                rendering = ____bindingPattern0.rendering
                return #offsetsOf(rendering, spot) > 0
            end
        ) then
            __TS__ArrayPushArray(
                all,
                listOf(renderedAt(view, select, select.element, spot))
            )
        end
    end
    return gather(
        all,
        function(____bindingPattern0)
            local rendering
            local result
            result = ____bindingPattern0.names.result
            rendering = ____bindingPattern0.rendering
            return gather(
                result == nil and ({}) or labelTokens(result),
                function(token) return isWanted(keyOf(rendering.text, token)) and listOf(targetOf(
                    rendering,
                    innerSpan(token)
                )) or ({}) end
            )
        end
    )
end
return ____exports
