if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____dialects = require("mybatis.application.dialects")
local isStrictDialect = ____dialects.isStrictDialect
local ____trust = require("mybatis.application.schema.trust")
local isTrusted = ____trust.isTrusted
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____scopes = require("mybatis.parser.sql.scopes")
local innerSpan = ____scopes.innerSpan
local keyOf = ____scopes.keyOf
local nameOf = ____scopes.nameOf
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local ____columns = require("mybatis.resolver.sql.columns")
local offerOf = ____columns.offerOf
local ____readings = require("mybatis.resolver.sql.readings")
local doubtsIn = ____readings.doubtsIn
local ____stretches = require("mybatis.resolver.sql.stretches")
local placeOf = ____stretches.placeOf
local ____lacks = require("mybatis.features.diagnostics.lacks")
local lackingColumn = ____lacks.lackingColumn
local lackingTable = ____lacks.lackingTable
local ____fault = require("mybatis.features.diagnostics.sql.fault")
local chainOf = ____fault.chainOf
local faultAt = ____fault.faultAt
local isSamePlace = ____fault.isSamePlace
local MOST_FAULTS = ____fault.MOST_FAULTS
local ____foreign_2Dtables = require("mybatis.features.diagnostics.sql.foreign-tables")
local isMadeInCode = ____foreign_2Dtables.isMadeInCode
local isOfSystem = ____foreign_2Dtables.isOfSystem
local function lackAt(place, code, ____bindingPattern0)
    local lack
    local meant
    local message
    message = ____bindingPattern0.message
    meant = ____bindingPattern0.meant
    lack = ____bindingPattern0.lack
    local edit = meant ~= nil and place.isLiteral and changeTo(place, meant) or nil
    return __TS__ObjectAssign(
        {},
        faultAt(place, code, message),
        {edit = edit, lack = lack}
    )
end
local function branchOf(variant, token)
    local ____token_2 = token
    if ____token_2 then
        local ____opt_0 = placeOf(variant, token)
        ____token_2 = ____opt_0 and ____opt_0.branch
    end
    return ____token_2
end
--- Whether a table that only another call joins may have it. The caller may keep the two tests in step.
local function mayBeJoined(sql, own, place, key)
    return __TS__ArraySome(
        sql.variants,
        function(____, variant)
            local ____doubtsIn_result_5 = doubtsIn(sql, variant)
            local ____opt_3 = variant.reading.names
            local doubts, scopes = ____doubtsIn_result_5, ____opt_3 and ____opt_3.scopes or ({})
            if variant == own or doubts == nil then
                return false
            end
            return __TS__ArraySome(
                scopes,
                function(____, scope) return __TS__ArraySome(
                    scope.tables,
                    function(____, ____table)
                        local ____branchOf_9 = branchOf
                        local ____variant_8 = variant
                        local ____opt_6 = ____table.parts
                        local branch = ____branchOf_9(____variant_8, ____opt_6 and ____opt_6[1] or ____table.name)
                        local left = __TS__ArrayFind(
                            chainOf(branch),
                            function(____, each) return not (own.taken[each] ~= nil) end
                        )
                        if left == nil then
                            return false
                        end
                        if place.branch == nil and __TS__ArraySome(
                            left.choice.branches,
                            function(____, each) return own.taken[each] ~= nil end
                        ) then
                            return false
                        end
                        local offer = offerOf(doubts.query, ____table, scope)
                        return offer.isOpen or offer.columns[key] ~= nil
                    end
                ) end
            )
        end
    )
end
--- The others take an unknown name in double quotes for a string.
local WITH_QUOTED_NAMES = {"postgresql", "oracle", "sqlserver", "h2"}
local function mayBeNoName(____bindingPattern0, ____bindingPattern1, dialects)
    local text
    text = ____bindingPattern0.text
    local scope
    local listedFor
    local qualifiers
    local name
    name = ____bindingPattern1.name
    qualifiers = ____bindingPattern1.qualifiers
    listedFor = ____bindingPattern1.listedFor
    scope = ____bindingPattern1.scope
    if qualifiers ~= nil or listedFor ~= nil then
        return false
    end
    if name.kind == 1 and string.sub(text, name.from, name.from) == "\"" then
        return #dialects() == 0 or not __TS__ArrayEvery(
            dialects(),
            function(____, each) return __TS__ArrayIncludes(WITH_QUOTED_NAMES, each) end
        )
    end
    local ____opt_10 = scope.labels
    local isLabel = (____opt_10 and __TS__ArraySome(
        scope.labels,
        function(____, ____bindingPattern0)
            local alias
            alias = ____bindingPattern0.alias
            return alias ~= nil and keyOf(text, alias) == keyOf(text, name)
        end
    )) == true
    return isLabel and not __TS__ArrayEvery(
        dialects(),
        function(____, each) return isStrictDialect(each) end
    )
end
local function conditionalTables(variant, ____bindingPattern0)
    local scope
    scope = ____bindingPattern0.scope
    return distinct(gather(
        scope.tables,
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return listOf(branchOf(variant, name))
        end
    ))
end
local function ambiguity(variant, place, column, ____bindingPattern0)
    local found
    found = ____bindingPattern0.found
    local ____variant_12 = variant
    local text = ____variant_12.text
    local branches = distinct(gather(
        found,
        function(____bindingPattern0)
            local ____table
            ____table = ____bindingPattern0.table
            return listOf(branchOf(variant, ____table and ____table.name))
        end
    ))
    if #branches > 1 or variant.isLean and #branches > 0 then
        return nil
    end
    local owners = gather(
        found,
        function(____bindingPattern0)
            local ____table
            ____table = ____bindingPattern0.table
            return listOf(____table and ____table.name and nameOf(text, ____table.name))
        end
    )
    local name = nameOf(text, column.name)
    local start = column.name.kind == 1 and place.from - 1 or place.from
    local edits = __TS__ArrayMap(
        owners,
        function(____, owner) return {from = start, to = start, text = owner .. ".", title = (("Change to " .. owner) .. ".") .. name} end
    )
    local fault = faultAt(
        place,
        "ambiguous-column",
        ((((table.concat(owners, " and ") .. " ") .. (#owners == 2 and "both" or "all")) .. " have a column ") .. name) .. "; put one's name before it"
    )
    return __TS__ObjectAssign(
        {},
        fault,
        {
            branches = distinct(__TS__ArrayConcat(fault.branches, branches)),
            edits = place.isLiteral and place.piece.script.site.includedBy == nil and edits or ({})
        }
    )
end
local function lostFrom(variant, ____bindingPattern0)
    local labels
    labels = ____bindingPattern0.scope.labels
    if labels == nil then
        labels = {}
    end
    local alias = labels[#labels].alias
    local place = alias and placeOf(variant, alias)
    return alias and place and faultAt(
        place,
        "bad-sql",
        "FROM is missing before " .. nameOf(variant.text, alias)
    )
end
local function columnFault(sql, variant, ____bindingPattern0, place, dialects)
    local meaning
    local column
    column = ____bindingPattern0.column
    meaning = ____bindingPattern0.meaning
    if #meaning.found > 0 then
        local ____mayBeNoName_result_17
        if mayBeNoName(variant, column, dialects) then
            ____mayBeNoName_result_17 = nil
        else
            ____mayBeNoName_result_17 = ambiguity(variant, place, column, meaning)
        end
        return ____mayBeNoName_result_17
    end
    local ____variant_18 = variant
    local text = ____variant_18.text
    if #meaning.searched == 0 then
        return lostFrom(variant, column)
    end
    local joined = conditionalTables(variant, column)
    local isOfOtherTest = place.branch ~= nil and __TS__ArraySome(
        joined,
        function(____, each) return #each.choice.branches > 1 and not __TS__ArrayIncludes(
            chainOf(place.branch),
            each
        ) end
    )
    if isOfOtherTest or mayBeNoName(variant, column, dialects) or mayBeJoined(
        sql,
        variant,
        place,
        keyOf(text, column.name)
    ) then
        return nil
    end
    local ____meaning_19 = meaning
    local searched = ____meaning_19.searched
    local tables = distinct(gather(
        searched,
        function(____bindingPattern0)
            local stored
            stored = ____bindingPattern0.stored
            return listOf(stored)
        end
    ))
    local names = gather(
        searched,
        function(____bindingPattern0)
            local list
            list = ____bindingPattern0.list
            return __TS__ArrayMap(
                list,
                function(____, ____bindingPattern0)
                    local name
                    name = ____bindingPattern0.name
                    return name
                end
            )
        end
    )
    local lacking = lackingColumn(
        nameOf(text, column.name),
        tables,
        names
    )
    local ____sql_20 = sql
    local schema = ____sql_20.schema
    local statement = ____sql_20.statement
    if not lacking.lack.isNear and not __TS__ArrayEvery(
        tables,
        function(____, ____table) return schema ~= nil and isTrusted(schema, ____table, statement.source.path) end
    ) then
        return nil
    end
    local fault = lackAt(place, "unknown-column", lacking)
    return __TS__ObjectAssign(
        {},
        fault,
        {branches = distinct(__TS__ArrayConcat(
            fault.branches,
            __TS__ArrayFilter(
                joined,
                function(____, ____bindingPattern0)
                    local choice
                    choice = ____bindingPattern0.choice
                    return #choice.branches > 1
                end
            )
        ))}
    )
end
local function tableFault(schema, name, place, dialects)
    local key, lacking = string.lower(name), lackingTable(schema, name)
    local ____temp_21
    if isOfSystem(key, lacking.lack.isNear, dialects) or isMadeInCode(schema, key) then
        ____temp_21 = nil
    else
        ____temp_21 = lackAt(place, "unknown-table", lacking)
    end
    return ____temp_21
end
function ____exports.findsItsTables(sql)
    local ____sql_22 = sql
    local schema = ____sql_22.schema
    local statement = ____sql_22.statement
    local variants = ____sql_22.variants
    local all = gather(
        variants,
        function(variant) return listOf(doubtsIn(sql, variant)) end
    )
    if schema == nil or __TS__ArraySome(
        all,
        function(____, ____bindingPattern0)
            local tables
            tables = ____bindingPattern0.tables
            return #tables > 0
        end
    ) then
        return false
    end
    return __TS__ArraySome(
        gather(
            all,
            function(____bindingPattern0)
                local found
                found = ____bindingPattern0.found
                return found
            end
        ),
        function(____, ____table) return isTrusted(schema, ____table, statement.source.path) end
    )
end
function ____exports.schemaFaults(sql, schema, dialects)
    local seen = {}
    local function placeIfNew(variant, token)
        local place = placeOf(
            variant,
            innerSpan(token)
        )
        local ____temp_23
        if place == nil or __TS__ArraySome(
            seen,
            function(____, each) return isSamePlace(each, place) end
        ) then
            ____temp_23 = nil
        else
            ____temp_23 = place
        end
        return ____temp_23
    end
    return gather(
        sql.variants,
        function(variant)
            local ____temp_24 = doubtsIn(sql, variant) or ({})
            local tables = ____temp_24.tables
            if tables == nil then
                tables = {}
            end
            local columns = ____temp_24.columns
            if columns == nil then
                columns = {}
            end
            local faults = {}
            local function add(token, faultOf)
                local ____temp_25
                if #seen < MOST_FAULTS then
                    ____temp_25 = placeIfNew(variant, token)
                else
                    ____temp_25 = nil
                end
                local place = ____temp_25
                local fault = place and faultOf(place)
                if place == nil or fault == nil then
                    return
                end
                seen[#seen + 1] = place
                faults[#faults + 1] = fault
            end
            for ____, token in ipairs(tables) do
                add(
                    token,
                    function(place) return tableFault(
                        schema,
                        nameOf(variant.text, token),
                        place,
                        dialects
                    ) end
                )
            end
            for ____, doubt in ipairs(columns) do
                add(
                    doubt.column.name,
                    function(place) return columnFault(
                        sql,
                        variant,
                        doubt,
                        place,
                        dialects
                    ) end
                )
            end
            return faults
        end
    )
end
return ____exports
