if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local offerOfAll, findOffer, searchIn, UNKNOWN, OF_NEW_ROWS
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local wordSet = ____text.wordSet
local ____scopes = require("mybatis.parser.sql.scopes")
local keyOf = ____scopes.keyOf
local nameOf = ____scopes.nameOf
local ____words = require("mybatis.parser.sql.words")
local CONSTANTS = ____words.CONSTANTS
local ____tables = require("mybatis.resolver.sql.tables")
local commonTableOf = ____tables.commonTableOf
local storedAs = ____tables.storedAs
function offerOfAll(list, isOpen)
    local columns = {}
    for ____, given in ipairs(list) do
        if not (columns[string.lower(given.name)] ~= nil) then
            columns[string.lower(given.name)] = given
        end
    end
    return {columns = columns, list = list, isOpen = isOpen}
end
--- What a query selects.
function ____exports.labelsOf(query, scope)
    local known = query.offers[scope]
    if known ~= nil then
        return known
    end
    query.offers[scope] = UNKNOWN
    local isOpen = false
    local list = gather(
        scope.labels or ({}),
        function(____bindingPattern0)
            local hasHole
            local column
            local alias
            alias = ____bindingPattern0.alias
            column = ____bindingPattern0.column
            hasHole = ____bindingPattern0.hasHole
            breathe()
            local token = alias or column and column.name
            if not isOpen then
                isOpen = token == nil or hasHole == true
            end
            if token == nil or token.kind == 5 then
                return {}
            end
            if alias ~= nil or column == nil then
                return {{
                    name = nameOf(query.text, token),
                    token = token,
                    of = column
                }}
            end
            if token.word ~= "*" then
                local ____opt_2 = ____exports.bindColumn(query, column, true).found[1]
                return {____opt_2 and ____opt_2.given or ({
                    name = nameOf(query.text, token),
                    token = token,
                    isUnbound = true
                })}
            end
            local offers = ____exports.starredBy(query, column)
            if not isOpen then
                isOpen = #offers == 0 or column.qualifiers == nil and scope.isOpen or __TS__ArraySome(
                    offers,
                    function(____, each) return each.isOpen end
                )
            end
            return gather(
                offers,
                function(each) return each.list end
            )
        end
    )
    local offer = offerOfAll(list, isOpen)
    query.offers[scope] = offer
    return offer
end
function ____exports.starredBy(query, column)
    local ____column_4 = column
    local scope = ____column_4.scope
    local qualifiers = ____column_4.qualifiers
    local named = qualifiers and ____exports.qualifierOf(query, column)
    local tables = qualifiers == nil and __TS__ArrayFilter(
        scope.tables,
        function(____, ____bindingPattern0)
            local same
            same = ____bindingPattern0.same
            return same == nil
        end
    ) or listOf(named and named.table)
    return __TS__ArrayMap(
        tables,
        function(____, each) return ____exports.offerOf(query, each, named and named.scope or scope) end
    )
end
function findOffer(query, ____table, scope)
    local ____table_9 = ____table
    local parts = ____table_9.parts
    local same = ____table_9.same
    local columns = ____table_9.columns
    if same ~= nil then
        return ____exports.offerOf(query, same, scope)
    end
    local common = commonTableOf(query, ____table, scope)
    local offer = UNKNOWN
    if common ~= nil then
        offer = ____exports.offerOf(query, common, scope)
    elseif ____table.query ~= nil then
        offer = ____exports.labelsOf(query, ____table.query)
    elseif parts ~= nil then
        local ____storedAs_result_10 = storedAs(query, parts)
        local stored = ____storedAs_result_10.table
        local isPlain = ____storedAs_result_10.isPlain
        if stored ~= nil then
            offer = {columns = stored.columns, list = stored.list, isOpen = stored.isOpen or not isPlain, stored = stored}
        end
    end
    if columns == nil then
        return offer
    end
    local renamed = __TS__ArrayMap(
        columns,
        function(____, token) return {
            name = nameOf(query.text, token),
            token = token
        } end
    )
    local ____opt_13 = ____table.query
    local ____opt_11 = ____opt_13 and ____opt_13.labels
    local isWhole = (____opt_11 and #____opt_11) == #columns and not __TS__ArraySome(
        ____table.query.labels,
        function(____, ____bindingPattern0)
            local hasHole
            local column
            column = ____bindingPattern0.column
            hasHole = ____bindingPattern0.hasHole
            return hasHole == true or (column and column.name.word) == "*"
        end
    )
    return offerOfAll(
        __TS__ArrayConcat(
            renamed,
            isWhole and ({}) or __TS__ArraySlice(offer.list, #columns)
        ),
        not isWhole and offer.isOpen
    )
end
function ____exports.offerOf(query, ____table, scope)
    local offer = query.offers[____table] or findOffer(query, ____table, scope)
    query.offers[____table] = offer
    return offer
end
function ____exports.isVisible(____bindingPattern0, ____bindingPattern1)
    local hiddenIn
    hiddenIn = ____bindingPattern0.hiddenIn
    local from
    from = ____bindingPattern1.from
    return hiddenIn == nil or not contains(hiddenIn, from)
end
--- The table that stands before a column's dot.
function ____exports.qualifierOf(____bindingPattern0, ____bindingPattern1)
    local text
    text = ____bindingPattern0.text
    local innermost
    local qualifiers
    local name
    name = ____bindingPattern1.name
    qualifiers = ____bindingPattern1.qualifiers
    if qualifiers == nil then
        qualifiers = {}
    end
    innermost = ____bindingPattern1.scope
    local key = keyOf(text, qualifiers[#qualifiers])
    local outermost = innermost
    do
        local scope = innermost
        while scope ~= nil do
            for ____, ____table in ipairs(scope.tables) do
                if ____table.name ~= nil and keyOf(text, ____table.name) == key and ____exports.isVisible(____table, name) then
                    local ____opt_19 = ____table.same
                    local ____opt_17 = ____opt_19 and ____opt_19.name
                    return {table = (____opt_17 and ____opt_17.word) == key and ____table.same or ____table, scope = scope}
                end
            end
            if #scope.tables > 0 then
                outermost = scope
            end
            scope = scope.parent
        end
    end
    local isImplied = OF_NEW_ROWS[key] ~= nil and outermost.labels == nil and #outermost.tables > 0
    return isImplied and ({table = outermost.tables[1], scope = outermost}) or nil
end
function searchIn(query, meaning, key, ____table, scope)
    local offer = ____exports.offerOf(query, ____table, scope)
    local given = offer.columns[key]
    if given ~= nil then
        local ____meaning_found_21 = meaning.found
        ____meaning_found_21[#____meaning_found_21 + 1] = {given = given, table = ____table}
    end
    local ____meaning_searched_22 = meaning.searched
    ____meaning_searched_22[#____meaning_searched_22 + 1] = offer
    if meaning.isWhole then
        meaning.isWhole = not offer.isOpen
    end
end
function ____exports.isInJoin(____bindingPattern0, ____bindingPattern1)
    local joins
    joins = ____bindingPattern0.joins
    local from
    from = ____bindingPattern1.from
    return joins ~= nil and contains(joins, from)
end
function ____exports.seesLabels(____bindingPattern0, ____bindingPattern1)
    local labelsFrom
    labelsFrom = ____bindingPattern0.labelsFrom
    local from
    from = ____bindingPattern1.from
    return labelsFrom ~= nil and from >= labelsFrom
end
--- `isLabel` says that it is itself an item of the select list.
function ____exports.bindColumn(query, column, isLabel)
    if isLabel == nil then
        isLabel = false
    end
    local ____column_23 = column
    local name = ____column_23.name
    local qualifiers = ____column_23.qualifiers
    local listedFor = ____column_23.listedFor
    local innermost = ____column_23.scope
    local key = keyOf(query.text, name)
    local meaning = {found = {}, searched = {}, isWhole = true}
    if qualifiers ~= nil or type(listedFor) == "table" then
        local named = type(listedFor) == "table" and ({table = listedFor, scope = innermost}) or ____exports.qualifierOf(query, column)
        if named == nil then
            meaning.isWhole = false
        else
            searchIn(
                query,
                meaning,
                key,
                named.table,
                named.scope
            )
        end
        return meaning
    end
    do
        local scope = innermost
        while scope ~= nil do
            local isAfterList = not isLabel and ____exports.seesLabels(scope, name)
            local labels = isAfterList and ____exports.labelsOf(query, scope) or nil
            local label = labels and labels.columns[key]
            if label ~= nil then
                return __TS__ObjectAssign({}, meaning, {found = {{given = label}}})
            end
            for ____, ____table in ipairs(scope.tables) do
                local ____temp_28 = #meaning.found > 0 and ____exports.isInJoin(scope, name)
                if ____temp_28 then
                    local ____opt_26 = ____table.name
                    ____temp_28 = (____opt_26 and ____opt_26.from or math.huge) > name.from
                end
                local isLater = ____temp_28
                if ____table.same == nil and ____exports.isVisible(____table, name) and not isLater then
                    searchIn(
                        query,
                        meaning,
                        key,
                        ____table,
                        scope
                    )
                end
            end
            local ____meaning_33, ____isWhole_34 = meaning, "isWhole"
            if ____meaning_33[____isWhole_34] then
                local ____temp_32 = not scope.isOpen
                if ____temp_32 then
                    local ____temp_31 = not isAfterList
                    if not ____temp_31 then
                        local ____opt_29 = scope.labels
                        ____temp_31 = (____opt_29 and __TS__ArraySome(
                            scope.labels,
                            function(____, ____bindingPattern0)
                                local hasHole
                                hasHole = ____bindingPattern0.hasHole
                                return hasHole == true
                            end
                        )) ~= true
                    end
                    ____temp_32 = ____temp_31
                end
                ____meaning_33[____isWhole_34] = ____temp_32
            end
            if #meaning.found > 0 or not meaning.isWhole and (scope.labels ~= nil or #scope.tables > 0) then
                break
            end
            scope = scope.parent
        end
    end
    return meaning
end
UNKNOWN = {columns = {}, list = {}, isOpen = true}
OF_NEW_ROWS = wordSet("excluded inserted deleted")
--- They stand alone as a value in some dialect, or are columns that every table has.
local BUILT_IN = wordSet("rownum rowid level sysdate systimestamp user uid sessiontimezone dbtimezone ora_rowscn\n  connect_by_isleaf connect_by_iscycle column_value system_user current_path current_server today ctid oid tableoid xmin\n  xmax cmin cmax _rowid _rowid_ _tidb_rowid current nextval currval geography geometry hierarchyid")
--- Whether a name that no table has may be something else.
function ____exports.mayBeNoColumn(____bindingPattern0, ____bindingPattern1)
    local text
    text = ____bindingPattern0.text
    local innermost
    local mayBeLabel
    local isLoose
    local qualifiers
    local name
    name = ____bindingPattern1.name
    qualifiers = ____bindingPattern1.qualifiers
    isLoose = ____bindingPattern1.isLoose
    mayBeLabel = ____bindingPattern1.mayBeLabel
    innermost = ____bindingPattern1.scope
    local key = keyOf(text, name)
    if isLoose == true or name.kind == 5 or key == "*" or key == "" or matches(key, "[{@]") or matches(name.word, "^%d") then
        return true
    end
    if BUILT_IN[name.word] ~= nil and (qualifiers == nil or includes(name.word, "id")) then
        return true
    end
    if qualifiers ~= nil then
        return #qualifiers > 1 or __TS__ArrayIncludes({"nextval", "currval", "xmin", "xmax"}, key)
    end
    if CONSTANTS[name.word] ~= nil then
        return true
    end
    do
        local scope = innermost
        while scope ~= nil do
            if __TS__ArraySome(
                scope.tables,
                function(____, ____table) return ____table.name ~= nil and keyOf(text, ____table.name) == key end
            ) then
                return true
            end
            local ____temp_37 = scope ~= innermost or mayBeLabel == true
            if ____temp_37 then
                local ____opt_35 = scope.labels
                ____temp_37 = (____opt_35 and __TS__ArraySome(
                    scope.labels,
                    function(____, ____bindingPattern0)
                        local alias
                        alias = ____bindingPattern0.alias
                        return alias ~= nil and keyOf(text, alias) == key
                    end
                )) == true
            end
            if ____temp_37 then
                return true
            end
            scope = scope.parent
        end
    end
    return false
end
return ____exports
