if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local aliasAt, senseOfTable, senseOfAlias
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____scopes = require("mybatis.parser.sql.scopes")
local innerSpan = ____scopes.innerSpan
local keyOf = ____scopes.keyOf
local nameOf = ____scopes.nameOf
local ____columns = require("mybatis.resolver.sql.columns")
local bindColumn = ____columns.bindColumn
local mayBeNoColumn = ____columns.mayBeNoColumn
local offerOf = ____columns.offerOf
local qualifierOf = ____columns.qualifierOf
local ____rendered = require("mybatis.resolver.sql.rendered")
local targetOf = ____rendered.targetOf
local ____tables = require("mybatis.resolver.sql.tables")
local commonTableOf = ____tables.commonTableOf
local storedAs = ____tables.storedAs
function ____exports.senseOf(of, parts)
    if parts == nil then
        parts = {}
    end
    return __TS__ObjectAssign({
        of = of,
        tables = {},
        columns = {},
        aliases = {},
        lacking = {}
    }, parts)
end
function aliasAt(____bindingPattern0, token)
    local rendering
    rendering = ____bindingPattern0.rendering
    return listOf(token and targetOf(
        rendering,
        innerSpan(token)
    ))
end
function senseOfTable(rendered, ____table, scope)
    local ____rendered_2 = rendered
    local query = ____rendered_2.query
    local ____table_3 = ____table
    local same = ____table_3.same
    local parts = ____table_3.parts
    if parts == nil then
        parts = {}
    end
    local isAliasOfSame = (same and same.name) ~= nil and ____table.name ~= nil and keyOf(query.text, same.name) == keyOf(query.text, ____table.name)
    if isAliasOfSame then
        return senseOfAlias(rendered, same, scope)
    end
    local common = commonTableOf(query, ____table, scope)
    if common ~= nil then
        return ____exports.senseOf(
            "table",
            {aliases = aliasAt(rendered, common.name)}
        )
    end
    return ____exports.senseOf(
        "table",
        {tables = #parts == 0 and ({}) or listOf(storedAs(query, parts).table)}
    )
end
function senseOfAlias(rendered, ____table, scope)
    local ____table_6 = ____table
    local name = ____table_6.name
    local parts = ____table_6.parts
    if name == (parts and parts[#parts]) then
        return senseOfTable(rendered, ____table, scope)
    end
    return ____exports.senseOf(
        "table",
        {
            tables = listOf(offerOf(rendered.query, ____table, scope).stored),
            aliases = aliasAt(rendered, name)
        }
    )
end
function ____exports.joinedSense(of, senses)
    local function all(pick)
        return gather(senses, pick)
    end
    return {
        of = of,
        tables = all(function(each) return each.tables end),
        columns = all(function(each) return each.columns end),
        aliases = all(function(each) return each.aliases end),
        lacking = all(function(each) return each.lacking end)
    }
end
function ____exports.senseOfGiven(rendered, given)
    if not (given.token ~= nil) then
        return ____exports.senseOf("column", {columns = {given}})
    end
    if given.isUnbound == true then
        return ____exports.senseOf("column")
    end
    local behind = given.of == nil and ({}) or bindColumn(rendered.query, given.of, true).found
    local columns = gather(
        behind,
        function(each) return ____exports.senseOfGiven(rendered, each.given).columns end
    )
    return ____exports.senseOf(
        "column",
        {
            columns = columns,
            aliases = aliasAt(rendered, given.token)
        }
    )
end
local function senseOfColumn(rendered, column)
    local ____bindColumn_result_0 = bindColumn(rendered.query, column)
    local found = ____bindColumn_result_0.found
    local searched = ____bindColumn_result_0.searched
    if #found > 0 then
        return ____exports.joinedSense(
            "column",
            __TS__ArrayMap(
                found,
                function(____, ____bindingPattern0)
                    local given
                    given = ____bindingPattern0.given
                    return ____exports.senseOfGiven(rendered, given)
                end
            )
        )
    end
    local ____mayBeNoColumn_result_1
    if mayBeNoColumn(rendered.query, column) then
        ____mayBeNoColumn_result_1 = nil
    else
        ____mayBeNoColumn_result_1 = ____exports.senseOf(
            "column",
            {lacking = gather(
                searched,
                function(____bindingPattern0)
                    local stored
                    stored = ____bindingPattern0.stored
                    return listOf(stored)
                end
            )}
        )
    end
    return ____mayBeNoColumn_result_1
end
--- Those whose tokens are wanted, in offsets of the rendering.
function ____exports.namesIn(rendered, isWanted)
    local ____rendered_9 = rendered
    local names = ____rendered_9.names
    local query = ____rendered_9.query
    local all = {}
    local function add(token, bind)
        breathe()
        local ____temp_10
        if token ~= nil and token.word ~= "*" and isWanted(token) then
            ____temp_10 = bind()
        else
            ____temp_10 = nil
        end
        local sense = ____temp_10
        if token ~= nil and sense ~= nil then
            all[#all + 1] = __TS__ObjectAssign(
                {},
                sense,
                innerSpan(token),
                {name = nameOf(query.text, token)}
            )
        end
    end
    for ____, scope in ipairs(names.scopes) do
        for ____, ____table in ipairs(scope.tables) do
            local ____opt_11 = ____table.parts
            local written = ____opt_11 and ____opt_11[#____table.parts]
            add(
                written,
                function() return senseOfTable(rendered, ____table, scope) end
            )
            if ____table.name ~= written then
                add(
                    ____table.name,
                    function() return ____exports.senseOf(
                        "table",
                        {tables = listOf(offerOf(query, ____table, scope).stored)}
                    ) end
                )
            end
        end
        for ____, ____value in ipairs(scope.labels or ({})) do
            local alias = ____value.alias
            local column = ____value.column
            add(
                column and alias,
                function() return column and senseOfColumn(rendered, column) end
            )
        end
    end
    for ____, column in ipairs(names.columns) do
        if column.name.kind ~= 5 then
            add(
                column.name,
                function() return senseOfColumn(rendered, column) end
            )
        end
        local ____opt_13 = column.qualifiers
        add(
            ____opt_13 and ____opt_13[#column.qualifiers],
            function()
                local named = qualifierOf(query, column)
                return named == nil and ____exports.senseOf("table") or senseOfAlias(rendered, named.table, named.scope)
            end
        )
    end
    return all
end
return ____exports
