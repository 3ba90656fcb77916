if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____scopes = require("mybatis.parser.sql.scopes")
local keyOf = ____scopes.keyOf
local ____columns = require("mybatis.resolver.sql.columns")
local bindColumn = ____columns.bindColumn
local isInJoin = ____columns.isInJoin
local mayBeNoColumn = ____columns.mayBeNoColumn
local seesLabels = ____columns.seesLabels
local ____tables = require("mybatis.resolver.sql.tables")
local commonTableOf = ____tables.commonTableOf
local queryOf = ____tables.queryOf
local storedAs = ____tables.storedAs
--- A hole or a part that was passed over may hold a WITH.
local function mayBeCommon(____bindingPattern0)
    local parent
    parent = ____bindingPattern0.parent
    do
        local scope = parent
        while scope ~= nil do
            if scope.isOpen and scope.labels == nil and #scope.tables == 0 then
                return true
            end
            scope = scope.parent
        end
    end
    return false
end
--- The table's name has become the last label's alias.
local function lacksFrom(query, ____bindingPattern0)
    local labels
    labels = ____bindingPattern0.labels
    if labels == nil then
        labels = {}
    end
    local ____opt_0 = labels[#labels]
    local alias = ____opt_0 and ____opt_0.alias
    return alias ~= nil and storedAs(query, {alias}).table ~= nil
end
local function isAmbiguous(____bindingPattern0, ____bindingPattern1, ____bindingPattern2)
    local text
    text = ____bindingPattern0.text
    local scope
    local isLoose
    local listedFor
    local name
    name = ____bindingPattern1.name
    listedFor = ____bindingPattern1.listedFor
    isLoose = ____bindingPattern1.isLoose
    scope = ____bindingPattern1.scope
    local found
    found = ____bindingPattern2.found
    local certain = __TS__ArrayFilter(
        found,
        function(____, ____bindingPattern0)
            local given
            given = ____bindingPattern0.given
            return not (given.isDoubtful ~= nil and given.isDoubtful)
        end
    )
    local function isOwn(____table)
        return ____table ~= nil and __TS__ArrayIncludes(scope.tables, ____table)
    end
    local ____temp_5 = #certain > 1 and __TS__ArrayEvery(
        certain,
        function(____, ____bindingPattern0)
            local ____table
            ____table = ____bindingPattern0.table
            return isOwn(____table)
        end
    ) and listedFor == nil and isLoose ~= true and scope.isNatural ~= true and not (scope.hasComma == true and isInJoin(scope, name))
    if ____temp_5 then
        local ____seesLabels_result_4 = seesLabels(scope, name)
        if ____seesLabels_result_4 then
            local ____opt_2 = scope.labels
            ____seesLabels_result_4 = (____opt_2 and __TS__ArraySome(
                scope.labels,
                function(____, ____bindingPattern0)
                    local hasHole
                    hasHole = ____bindingPattern0.hasHole
                    return hasHole == true
                end
            )) == true
        end
        ____temp_5 = not ____seesLabels_result_4
    end
    local ____temp_5_8 = ____temp_5
    if ____temp_5_8 then
        local ____opt_6 = scope.shared
        ____temp_5_8 = (____opt_6 and __TS__ArraySome(
            scope.shared,
            function(____, each) return keyOf(text, each) == keyOf(text, name) end
        )) ~= true
    end
    return ____temp_5_8
end
function ____exports.doubtsOf(schema, text, ____bindingPattern0)
    local columns
    local scopes
    scopes = ____bindingPattern0.scopes
    columns = ____bindingPattern0.columns
    local query = queryOf(
        text,
        function() return schema end
    )
    local doubts = {query = query, tables = {}, columns = {}, found = {}}
    doubts.tables = gather(
        scopes,
        function(scope) return gather(
            scope.tables,
            function(____table)
                local ____table_9 = ____table
                local parts = ____table_9.parts
                local same = ____table_9.same
                if parts == nil or same ~= nil or commonTableOf(query, ____table, scope) ~= nil then
                    return {}
                end
                local stored = storedAs(query, parts)
                if stored.table ~= nil then
                    local ____doubts_found_10 = doubts.found
                    ____doubts_found_10[#____doubts_found_10 + 1] = stored.table
                end
                return stored.isPlain and stored.table == nil and not mayBeCommon(scope) and ({parts[#parts]}) or ({})
            end
        ) end
    )
    for ____, column in ipairs(columns) do
        do
            local __continue19
            repeat
                breathe()
                local meaning = bindColumn(query, column)
                local found = meaning.found
                local searched = meaning.searched
                local isWhole = meaning.isWhole
                if #found == 1 then
                    __continue19 = true
                    break
                end
                local ____temp_11
                if #found == 0 then
                    ____temp_11 = isWhole and (#searched > 0 or lacksFrom(query, column.scope)) and not mayBeNoColumn(query, column)
                else
                    ____temp_11 = isAmbiguous(query, column, meaning)
                end
                local isDoubt = ____temp_11
                if isDoubt then
                    local ____doubts_columns_12 = doubts.columns
                    ____doubts_columns_12[#____doubts_columns_12 + 1] = {column = column, meaning = meaning}
                end
                __continue19 = true
            until true
            if not __continue19 then
                break
            end
        end
    end
    return doubts
end
return ____exports
