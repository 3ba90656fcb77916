if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____spelling = require("mybatis.base.spelling")
local folded = ____spelling.folded
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idOf = ____namespaces.idOf
local idTarget = ____namespaces.idTarget
local ____results = require("mybatis.features.fixes.results")
local addedResult = ____results.addedResult
local ____selects = require("mybatis.features.rows.selects")
local selectsMaking = ____selects.selectsMaking
local ____mappers = require("mybatis.features.uses.mappers")
local mapperPathsOf = ____mappers.mapperPathsOf
local ____labels = require("mybatis.features.rename.labels")
local aliasesFor = ____labels.aliasesFor
local fillersOf = ____labels.fillersOf
--- Nested results turn the mapping by name off, unless it is asked for.
local function readersByName(view, classes, property)
    local paths = mapperPathsOf(view, classes)
    return gather(
        selectsMaking(view, classes, paths),
        function(____bindingPattern0)
            local maps
            local rows
            local select
            select = ____bindingPattern0.select
            rows = ____bindingPattern0.rows
            maps = ____bindingPattern0.maps
            return __TS__ArrayMap(
                __TS__ArrayFilter(
                    maps,
                    function(____, ____bindingPattern0)
                        local isArgument
                        local mappedProperties
                        local holder
                        holder = ____bindingPattern0.holder
                        mappedProperties = ____bindingPattern0.mappedProperties
                        isArgument = ____bindingPattern0.isArgument
                        local written = holder and valueOf(holder.element, "autoMapping")
                        local ____temp_4
                        if written == nil then
                            ____temp_4 = not rows.isNested or isArgument == true
                        else
                            ____temp_4 = written == "true"
                        end
                        local isAutomatic = ____temp_4
                        return isAutomatic and not (mappedProperties[property] ~= nil)
                    end
                ),
                function(____, ____bindingPattern0)
                    local holder
                    holder = ____bindingPattern0.holder
                    local ____select_3 = select
                    local ____temp_2
                    if (holder and holder.mapper.annotated) == nil then
                        ____temp_2 = holder
                    else
                        ____temp_2 = nil
                    end
                    return {select = ____select_3, map = ____temp_2}
                end
            )
        end
    )
end
local function askAbout(plan, select)
    local ____plan_remarks_5 = plan.remarks
    ____plan_remarks_5[#____plan_remarks_5 + 1] = {
        target = idTarget(select),
        text = ((("the select \"" .. idOf(select)) .. "\" maps a column to \"") .. plan.oldName) .. "\" only by its name"
    }
end
local function keepInMap(view, plan, map, selects)
    local prefix = ""
    do
        local each = map.element
        while each ~= nil do
            prefix = (valueOf(each, "columnPrefix") or "") .. prefix
            each = each.parent
        end
    end
    local all = __TS__ArrayMap(
        selects,
        function(____, select) return fillersOf(view, select, prefix .. plan.oldName) end
    )
    local function isMapped(column)
        return __TS__ArraySome(
            map.element.children,
            function(____, child) return string.lower(valueOf(child, "column") or "") == string.lower(column) end
        )
    end
    local known = gather(
        all,
        function(fillers) return __TS__ArrayMap(
            fillers.known,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return string.sub(name, #prefix + 1)
            end
        ) end
    )
    local columns = __TS__ArrayFilter(
        distinct(known, string.lower),
        function(____, column) return not isMapped(column) end
    )
    if #columns == 1 and not isInJar(map.source.path) then
        local ____plan_changes_6 = plan.changes
        ____plan_changes_6[#____plan_changes_6 + 1] = addedResult(map, columns[1], plan.newName)
    else
        __TS__ArrayForEach(
            selects,
            function(____, select, index)
                local ____temp_7
                if #all[index + 1].known > 0 then
                    ____temp_7 = #columns > 0
                else
                    ____temp_7 = all[index + 1].isOpen
                end
                if ____temp_7 then
                    askAbout(plan, select)
                end
            end
        )
    end
end
--- Adds the `<result>` or the alias that keeps the tie. Where it cannot be told which, the user is asked.
function ____exports.keepMappingsByName(view, plan, classes)
    local ____plan_8 = plan
    local oldName = ____plan_8.oldName
    local newName = ____plan_8.newName
    if folded(oldName) == folded(newName) then
        return
    end
    local readers = readersByName(view, classes, oldName)
    local function keyOf(____bindingPattern0)
        local element
        local source
        source = ____bindingPattern0.source
        element = ____bindingPattern0.element
        return (tostring(element.from) .. " ") .. source.path
    end
    for ____, map in ipairs(distinct(
        gather(
            readers,
            function(each) return listOf(each.map) end
        ),
        keyOf
    )) do
        local own = __TS__ArrayFilter(
            readers,
            function(____, each) return each.map ~= nil and keyOf(each.map) == keyOf(map) end
        )
        keepInMap(
            view,
            plan,
            map,
            distinct(
                __TS__ArrayMap(
                    own,
                    function(____, ____bindingPattern0)
                        local select
                        select = ____bindingPattern0.select
                        return select
                    end
                ),
                keyOf
            )
        )
    end
    for ____, select in ipairs(distinct(
        gather(
            readers,
            function(____bindingPattern0)
                local map
                local select
                select = ____bindingPattern0.select
                map = ____bindingPattern0.map
                return map == nil and ({select}) or ({})
            end
        ),
        keyOf
    )) do
        local fillers = fillersOf(view, select, oldName)
        local ____isInJar_result_9
        if isInJar(select.source.path) then
            ____isInJar_result_9 = nil
        else
            ____isInJar_result_9 = aliasesFor(
                view,
                select,
                fillers,
                oldName,
                newName
            )
        end
        local changes = ____isInJar_result_9
        __TS__ArrayPushArray(plan.changes, changes or ({}))
        local ____temp_10
        if #fillers.known > 0 then
            ____temp_10 = changes == nil
        else
            ____temp_10 = fillers.isOpen
        end
        if ____temp_10 then
            askAbout(plan, select)
        end
    end
end
return ____exports
