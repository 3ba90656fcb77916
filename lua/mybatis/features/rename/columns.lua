if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local replaced = ____text.replaced
local WORD_BYTES = ____text.WORD_BYTES
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local isCodePath = ____file_2Dkinds.isCodePath
local ____elements = require("mybatis.parser.xml.elements")
local topLevelOf = ____elements.topLevelOf
local valueOf = ____elements.valueOf
local ____binding = require("mybatis.resolver.binding")
local placeKey = ____binding.placeKey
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
local ____sql = require("mybatis.features.sql")
local sqlOf = ____sql.sqlOf
local ____uses = require("mybatis.features.uses.uses")
local usesOfClass = ____uses.usesOfClass
local usesOfId = ____uses.usesOfId
local function folded(name)
    return replaced(
        string.lower(name),
        "_",
        ""
    )
end
local function maySelect(view, select, property)
    local sql = replaced(
        folded(table.concat(
            sqlOf(view, select),
            " "
        )),
        "[#$]%b{}",
        " "
    )
    if matches(sql, "select%s+%*") or matches(sql, "distinct%s+%*") or matches(sql, "[.,]%s*%*") then
        return true
    end
    for word in string.gmatch(
        replaced(sql, "%b<>", " "),
        ("[" .. WORD_BYTES) .. "]+"
    ) do
        if word == folded(property) then
            return true
        end
    end
    return false
end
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
local function xmlSelectsOf(view, owner, property)
    return gather(
        gather(
            usesOfClass(view, owner),
            function(use) return declaredAround(view, use) end
        ),
        function(declared)
            if declared.element.name == "select" then
                return {declared}
            end
            local resultMap = __TS__ObjectAssign(
                {},
                declared,
                {element = topLevelOf(declared.element)}
            )
            if resultMap.element.name ~= "resultMap" or not mapsByName(view, declared, property) then
                return {}
            end
            return __TS__ArrayFilter(
                gather(
                    usesOfId(view, resultMap),
                    function(use) return declaredAround(view, use) end
                ),
                function(____, ____bindingPattern0)
                    local element
                    element = ____bindingPattern0.element
                    return element.name == "select"
                end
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
function ____exports.columnsMappedByName(view, classes, property, newName)
    if folded(property) == folded(newName) then
        return {}
    end
    local selects = gather(
        classes,
        function(owner) return __TS__ArrayConcat(
            xmlSelectsOf(view, owner, property),
            untypedSelectsOf(view, owner, property)
        ) end
    )
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            distinct(
                selects,
                function(select) return placeKey(idTarget(select)) end
            ),
            function(____, select) return maySelect(view, select, property) end
        ),
        function(____, select) return {
            target = idTarget(select),
            text = ((idOf(select) .. " maps a column to \"") .. property) .. "\" only by its name"
        } end
    )
end
return ____exports
