if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local isCodePath = ____file_2Dkinds.isCodePath
local ____elements = require("mybatis.parser.xml.elements")
local topLevelOf = ____elements.topLevelOf
local valueOf = ____elements.valueOf
local ____results = require("mybatis.resolver.paths.results")
local rowType = ____results.rowType
local ____methods = require("mybatis.resolver.statements.methods")
local methodsOf = ____methods.methodsOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idOf = ____namespaces.idOf
local idTarget = ____namespaces.idTarget
local mapperFilesIn = ____namespaces.mapperFilesIn
local topLevelIn = ____namespaces.topLevelIn
local ____call_2Dsites = require("mybatis.features.uses.call-sites")
local pathsThatSpell = ____call_2Dsites.pathsThatSpell
local ____cursor = require("mybatis.features.cursor")
local referencesNear = ____cursor.referencesNear
local ____mappings = require("mybatis.features.mappings")
local mappedProperties = ____mappings.mappedProperties
local ____results = require("mybatis.features.fixes.results")
local addedResult = ____results.addedResult
local ____uses = require("mybatis.features.uses.uses")
local usesOfClass = ____uses.usesOfClass
local usesOfId = ____uses.usesOfId
local ____labels = require("mybatis.features.rename.labels")
local aliasesFor = ____labels.aliasesFor
local fillersOf = ____labels.fillersOf
local folded = ____labels.folded
--- Nested results turn the automatic mapping off, unless it is asked for.
local function mapsByName(view, resultMap, property)
    local ____resultMap_0 = resultMap
    local element = ____resultMap_0.element
    local isNested = __TS__ArraySome(
        element.children,
        function(____, child) return (child.name == "association" or child.name == "collection") and valueOf(child, "select") == nil end
    )
    local isAutomatic = (valueOf(element, "autoMapping") or tostring(not isNested and element.name == "resultMap")) == "true"
    return isAutomatic and not (mappedProperties(view, resultMap)[property] ~= nil)
end
local function declaredAround(view, ____bindingPattern0)
    local from
    local path
    path = ____bindingPattern0.source.path
    from = ____bindingPattern0.from
    return gather(
        gather(
            sourcesAt(view, {path}),
            mapperFilesIn
        ),
        function(file) return __TS__ArrayMap(
            __TS__ArrayFilter(
                referencesNear(file, from),
                function(____, reference)
                    local ____temp_3 = reference.from == from
                    if ____temp_3 then
                        local ____opt_1 = reference.attribute
                        ____temp_3 = (____opt_1 and ____opt_1.name) ~= "parameterType"
                    end
                    return ____temp_3 and reference.token == nil
                end
            ),
            function(____, ____bindingPattern0)
                local element
                element = ____bindingPattern0.element
                return __TS__ObjectAssign({}, file, {element = element})
            end
        ) end
    )
end
local function xmlReadersOf(view, owner, property)
    return gather(
        gather(
            usesOfClass(view, owner),
            function(use) return declaredAround(view, use) end
        ),
        function(declared)
            if declared.element.name == "select" then
                return {{select = declared}}
            end
            local resultMap = __TS__ObjectAssign(
                {},
                declared,
                {element = topLevelOf(declared.element)}
            )
            if resultMap.element.name ~= "resultMap" or not mapsByName(view, declared, property) then
                return {}
            end
            return __TS__ArrayMap(
                __TS__ArrayFilter(
                    gather(
                        usesOfId(view, resultMap),
                        function(use) return declaredAround(view, use) end
                    ),
                    function(____, ____bindingPattern0)
                        local element
                        element = ____bindingPattern0.element
                        return element.name == "select"
                    end
                ),
                function(____, select) return {select = select, map = declared.mapper.annotated == nil and declared or nil} end
            )
        end
    )
end
--- Those that take their result type from their method.
local function untypedSelectsOf(view, owner, property)
    local interfaces = sourcesAt(
        view,
        pathsThatSpell(
            view,
            __TS__ArrayFilter(
                view.pathsWith(Key.anyMapper),
                function(____, path) return isCodePath(path) end
            ),
            {owner.type.name}
        )
    )
    return __TS__ArrayFilter(
        gather(
            gather(interfaces, mapperFilesIn),
            topLevelIn
        ),
        function(____, select)
            local ____select_4 = select
            local mapper = ____select_4.mapper
            local element = ____select_4.element
            if element.name ~= "select" or valueOf(element, "resultMap") ~= nil then
                return false
            end
            local ____opt_5 = mapper.annotated
            local method = ____opt_5 and ____opt_5.methods[element]
            local results = __TS__ArrayFilter(
                topLevelIn(select),
                function(____, each)
                    local ____temp_9 = each.element.name == "resultMap"
                    if ____temp_9 then
                        local ____opt_7 = mapper.annotated
                        ____temp_9 = (____opt_7 and ____opt_7.methods[each.element]) == method
                    end
                    return ____temp_9
                end
            )
            return __TS__ArrayEvery(
                results,
                function(____, each) return mapsByName(view, each, property) end
            ) and __TS__ArraySome(
                methodsOf(view, select),
                function(____, signature)
                    local ____opt_12 = rowType(view, signature)
                    local ____opt_10 = ____opt_12 and ____opt_12.classes[1]
                    return (____opt_10 and ____opt_10.type.binaryName) == owner.type.binaryName
                end
            )
        end
    )
end
local function askAbout(plan, select)
    local ____plan_remarks_14 = plan.remarks
    ____plan_remarks_14[#____plan_remarks_14 + 1] = {
        target = idTarget(select),
        text = ((idOf(select) .. " maps a column to \"") .. plan.oldName) .. "\" only by its name"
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
        local ____plan_changes_15 = plan.changes
        ____plan_changes_15[#____plan_changes_15 + 1] = addedResult(map, columns[1], plan.newName)
    else
        __TS__ArrayForEach(
            selects,
            function(____, select, index)
                local ____temp_16
                if #all[index + 1].known > 0 then
                    ____temp_16 = #columns > 0
                else
                    ____temp_16 = all[index + 1].isOpen
                end
                if ____temp_16 then
                    askAbout(plan, select)
                end
            end
        )
    end
end
--- Adds the `<result>` or the alias that keeps the tie. Where it cannot be told which, the user is asked.
function ____exports.keepMappingsByName(view, plan, classes)
    local ____plan_17 = plan
    local oldName = ____plan_17.oldName
    local newName = ____plan_17.newName
    if folded(oldName) == folded(newName) then
        return
    end
    local readers = gather(
        classes,
        function(owner) return __TS__ArrayConcat(
            xmlReadersOf(view, owner, oldName),
            __TS__ArrayMap(
                untypedSelectsOf(view, owner, oldName),
                function(____, select) return {select = select} end
            )
        ) end
    )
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
        local ____isInJar_result_18
        if isInJar(select.source.path) then
            ____isInJar_result_18 = nil
        else
            ____isInJar_result_18 = aliasesFor(
                view,
                select,
                fillers,
                oldName,
                newName
            )
        end
        local changes = ____isInJar_result_18
        __TS__ArrayPushArray(plan.changes, changes or ({}))
        local ____temp_19
        if #fillers.known > 0 then
            ____temp_19 = changes == nil
        else
            ____temp_19 = fillers.isOpen
        end
        if ____temp_19 then
            askAbout(plan, select)
        end
    end
end
return ____exports
