if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local findResult, resultOf, selectsOf, usesOf
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____view = require("mybatis.index.view")
local rememberCall = ____view.rememberCall
local ____elements = require("mybatis.parser.xml.elements")
local topLevelOf = ____elements.topLevelOf
local ____entity_2Dmaps = require("mybatis.resolver.statements.entity-maps")
local entitiesThatName = ____entity_2Dmaps.entitiesThatName
local ____maps = require("mybatis.features.rows.maps")
local rowsOf = ____maps.rowsOf
local rowsOfResultMap = ____maps.rowsOfResultMap
local ____settings = require("mybatis.features.rows.settings")
local mayReadRowsOtherwise = ____settings.mayReadRowsOtherwise
local ____readers = require("mybatis.features.rows.readers")
local readersOf = ____readers.readersOf
local ____problem = require("mybatis.features.diagnostics.problem")
local problemAt = ____problem.problemAt
local ____readings = require("mybatis.features.diagnostics.sql.readings")
local selectionIn = ____readings.selectionIn
local ____columns = require("mybatis.features.diagnostics.rows.columns")
local columnsOf = ____columns.columnsOf
local isGivenIn = ____columns.isGivenIn
local rivalOf = ____columns.rivalOf
local throwsFor = ____columns.throwsFor
local twiceProblem = ____columns.twiceProblem
local unselectedProblem = ____columns.unselectedProblem
local ____constructors = require("mybatis.features.diagnostics.rows.constructors")
local classRefusal = ____constructors.classRefusal
local constructorProblems = ____constructors.constructorProblems
local typeSpanOf = ____constructors.typeSpanOf
local ____joins = require("mybatis.features.diagnostics.rows.joins")
local joinFaults = ____joins.joinFaults
local ____positions = require("mybatis.features.diagnostics.rows.positions")
local countRefusal = ____positions.countRefusal
local orderFaults = ____positions.orderFaults
local ____unmapped = require("mybatis.features.diagnostics.rows.unmapped")
local unmappedFaults = ____unmapped.unmappedFaults
function findResult(view, select)
    local function isGivenAnywhere(mapping, column)
        return __TS__ArraySome(
            usesOf(view, mapping, false),
            function(____, use) return use.result.selection.keys[use.map.prefix .. string.lower(column)] ~= nil end
        )
    end
    return {
        view = view,
        select = select,
        rows = rowsOf(view, select),
        selection = selectionIn(view, select),
        isGivenAnywhere = isGivenAnywhere
    }
end
function resultOf(view, select)
    return rememberCall(view, findResult, select, select.element)
end
function selectsOf(view, ____bindingPattern0, isNear)
    local element
    local mapper
    local source
    source = ____bindingPattern0.source
    mapper = ____bindingPattern0.mapper
    element = ____bindingPattern0.element
    local map = {
        source = source,
        mapper = mapper,
        element = topLevelOf(element)
    }
    return distinct(
        __TS__ArrayMap(
            readersOf(view, map, isNear),
            function(____, ____bindingPattern0)
                local select
                select = ____bindingPattern0.select
                return select
            end
        ),
        function(each) return each.element end
    )
end
function usesOf(view, declared, isNear)
    local ____declared_0 = declared
    local element = ____declared_0.element
    return gather(
        selectsOf(view, declared, isNear),
        function(select)
            local result = resultOf(view, select)
            local function holds(____bindingPattern0)
                local mappings
                local holder
                holder = ____bindingPattern0.holder
                mappings = ____bindingPattern0.mappings
                return (holder and holder.element) == element or __TS__ArraySome(
                    mappings,
                    function(____, each) return each.element == element end
                )
            end
            return __TS__ArrayMap(
                __TS__ArrayFilter(
                    result.rows.maps,
                    function(____, map) return holds(map) end
                ),
                function(____, map) return {result = result, map = map} end
            )
        end
    )
end
local function unlessReadOtherwise(view, ____bindingPattern0, findings)
    local source
    source = ____bindingPattern0.source
    return #findings > 0 and mayReadRowsOtherwise(view, source) and ({}) or findings
end
--- Those that stand in its SQL.
function ____exports.labelFaults(view, select)
    local result = resultOf(view, select)
    local ofOrder = orderFaults(result)
    return unlessReadOtherwise(
        view,
        select,
        __TS__ArrayConcat(
            #ofOrder > 0 and ofOrder or unmappedFaults(result),
            joinFaults(result)
        )
    )
end
--- A column that MyBatis needs, and that only other selects give.
local function lackedColumn(view, result)
    for ____, map in ipairs(result.rows.maps) do
        for ____, mapping in ipairs(map.mappings) do
            for ____, column in ipairs(mapping.element.name == "result" and ({}) or columnsOf(mapping)) do
                if throwsFor({result = result, map = map}, mapping, column) and __TS__ArraySome(
                    usesOf(view, mapping, false),
                    function(____, use) return isGivenIn(use, mapping, column.name) end
                ) then
                    return map.prefix .. column.name
                end
            end
        end
    end
    return nil
end
--- Those that stand where it names its type or its map.
function ____exports.selectRowProblems(view, select)
    local result = resultOf(view, select)
    local ____result_rows_3 = result.rows
    local maps = ____result_rows_3.maps
    local refusals = gather(
        maps,
        function(map) return listOf(classRefusal(view, map)) end
    )
    local ____temp_4
    if #refusals == 0 then
        ____temp_4 = countRefusal(result)
    else
        ____temp_4 = maps[1].holder == nil and refusals[1] or nil
    end
    local refusal = ____temp_4
    local lacked = lackedColumn(view, result)
    local problems = __TS__ArrayConcat(
        __TS__ArrayMap(
            listOf(refusal),
            function(____, message) return problemAt(
                typeSpanOf(select),
                "no-constructor",
                message
            ) end
        ),
        __TS__ArrayMap(
            listOf(lacked),
            function(____, name) return problemAt(
                typeSpanOf(select),
                "unselected-column",
                ("this select gives no " .. name) .. ", so MyBatis throws when the resultMap reads a row"
            ) end
        )
    )
    return unlessReadOtherwise(
        view,
        select,
        __TS__ArrayMap(
            problems,
            function(____, problem) return __TS__ObjectAssign({}, problem, {edits = {}}) end
        )
    )
end
--- `near` are the uses in its own file, which mostly settle that a column is given.
local function mappingProblems(view, map, mapping, near)
    breathe()
    local ____temp_5
    if mapping.property == "" then
        ____temp_5 = nil
    else
        ____temp_5 = rivalOf(map, mapping)
    end
    local rival = ____temp_5
    local twice = listOf(rival and twiceProblem(
        usesOf(view, mapping, false),
        mapping,
        rival
    ))
    local doubted = __TS__ArrayFilter(
        columnsOf(mapping),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return not __TS__ArraySome(
                near,
                function(____, use) return not use.result.selection.isLikelyWhole or isGivenIn(use, mapping, name) end
            )
        end
    )
    if #doubted == 0 or rival ~= nil then
        return twice
    end
    local resultMap = __TS__ObjectAssign(
        {},
        mapping,
        {element = topLevelOf(mapping.element)}
    )
    local uses = usesOf(view, mapping, false)
    local problems = gather(
        doubted,
        function(column) return listOf(unselectedProblem(uses, mapping, column)) end
    )
    local function isWhole()
        return __TS__ArrayEvery(
            selectsOf(view, mapping, false),
            function(____, select)
                local ____resultOf_result_6 = resultOf(view, select)
                local selection = ____resultOf_result_6.selection
                local rows = ____resultOf_result_6.rows
                return selection.isLikelyWhole and not rows.isOpen
            end
        ) and #entitiesThatName(view, resultMap) == 0
    end
    return #problems > 0 and isWhole() and problems or ({})
end
function ____exports.resultMapProblems(view, resultMap)
    local function isOwn(____bindingPattern0)
        local element
        element = ____bindingPattern0.element
        return topLevelOf(element) == resultMap.element
    end
    local maps = distinct(
        __TS__ArrayFilter(
            rowsOfResultMap(view, resultMap).maps,
            function(____, ____bindingPattern0)
                local holder
                holder = ____bindingPattern0.holder
                return holder ~= nil and isOwn(holder)
            end
        ),
        function(____bindingPattern0)
            local holder
            holder = ____bindingPattern0.holder
            return holder and holder.element or ""
        end
    )
    local problems = gather(
        maps,
        function(map)
            local holder = map.holder or resultMap
            local near = usesOf(view, holder, true)
            local function isChecked()
                local ____opt_9 = map.args[1]
                return (____opt_9 and ____opt_9.property or "") ~= "" or #near + #usesOf(view, holder, false) > 0
            end
            return __TS__ArrayConcat(
                __TS__ArrayFilter(
                    constructorProblems(view, map),
                    function() return isChecked() end
                ),
                gather(
                    map.mappings,
                    function(mapping) return isOwn(mapping) and mappingProblems(view, map, mapping, near) or ({}) end
                )
            )
        end
    )
    return unlessReadOtherwise(view, resultMap, problems)
end
return ____exports
