if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local trimmed = ____text.trimmed
local ____view = require("mybatis.index.view")
local rememberCall = ____view.rememberCall
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local childrenNamed = ____elements.childrenNamed
local valueOf = ____elements.valueOf
local ____alias_2Dregistry = require("mybatis.resolver.java.alias-registry")
local classesCalled = ____alias_2Dregistry.classesCalled
local ____aliases = require("mybatis.resolver.java.aliases")
local bindTypeName = ____aliases.bindTypeName
local ____types = require("mybatis.resolver.java.types")
local contentsOf = ____types.contentsOf
local ____results = require("mybatis.resolver.paths.results")
local ownerOf = ____results.ownerOf
local rowType = ____results.rowType
local ____ids = require("mybatis.resolver.statements.ids")
local declarationsNamed = ____ids.declarationsNamed
local ____methods = require("mybatis.resolver.statements.methods")
local methodsOf = ____methods.methodsOf
local ____spots = require("mybatis.features.schema.spots")
local columnNamesIn = ____spots.columnNamesIn
--- The label that a mapping reads for one of the names in its attributes.
function ____exports.columnKey(____bindingPattern0, ____bindingPattern1, name)
    local prefix
    prefix = ____bindingPattern0.prefix
    local element
    element = ____bindingPattern1.element
    local isOfNested = element.name ~= "result" and includes(
        valueOf(element, "notNullColumn") or "",
        name
    )
    return prefix .. string.lower((isOfNested and (valueOf(element, "columnPrefix") or "") or "") .. name)
end
local NESTING = {"association", "collection", "case"}
local MOST_MAPS = 60
local function beanOf(view, ____type)
    return (____type and #____type.classes) == 1 and contentsOf(view, ____type) == nil and ____type.classes[1] or nil
end
local function certainType(view, ____bindingPattern0, written)
    if written == nil then
        written = "."
    end
    local isLenient
    local status
    local types
    types = ____bindingPattern0.types
    status = ____bindingPattern0.status
    isLenient = ____bindingPattern0.isLenient
    local mayBeOther = #types ~= 1 or not includes(written, ".") and #classesCalled(view, types[1].name) > 1
    local ____temp_2
    if status == "missing" or isLenient == true or mayBeOther then
        ____temp_2 = nil
    else
        ____temp_2 = types[1]
    end
    return ____temp_2
end
local function emptyMap(view, ____type, prefix)
    local owner = beanOf(view, ____type)
    return {
        type = ____type,
        owner = owner,
        prefix = prefix,
        mappings = {},
        args = {},
        byColumn = {},
        mappedProperties = {}
    }
end
local function mapNamed(view, rows, from, name)
    local maps = declarationsNamed(view, from, "resultMap", name)
    if not rows.isOpen then
        rows.isOpen = #maps ~= 1
    end
    return #maps == 1 and maps or ({})
end
local function mappingsIn(____bindingPattern0, elements)
    local mapper
    local source
    source = ____bindingPattern0.source
    mapper = ____bindingPattern0.mapper
    return __TS__ArrayMap(
        elements,
        function(____, element) return {
            source = source,
            mapper = mapper,
            element = element,
            property = valueOf(element, "property") or valueOf(element, "name") or ""
        } end
    )
end
--- A map's own mapping of a property hides its parent's, and so does its own `<constructor>`.
local function addMappings(view, rows, map, holder, depth)
    local ____holder_3 = holder
    local element = ____holder_3.element
    local function isHidden(____bindingPattern0)
        local property
        property = ____bindingPattern0.property
        return property ~= "" and map.mappedProperties[property] ~= nil
    end
    local args = #map.args > 0 and ({}) or gather(
        childrenNamed(element, "constructor"),
        function(____bindingPattern0)
            local children
            children = ____bindingPattern0.children
            return children
        end
    )
    local others = __TS__ArrayFilter(
        element.children,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name ~= "constructor" and (depth == 0 or name ~= "discriminator")
        end
    )
    if #args > 0 then
        map.args = mappingsIn(holder, args)
    end
    local added = __TS__ArrayConcat(
        #args > 0 and map.args or ({}),
        __TS__ArrayFilter(
            mappingsIn(holder, others),
            function(____, each) return not isHidden(each) end
        )
    )
    if not rows.isOpen then
        rows.isOpen = element.isBroken == true
    end
    for ____, mapping in ipairs(added) do
        do
            local __continue14
            repeat
                local columns = columnNamesIn(mapping.element)
                if not rows.isOpen then
                    rows.isOpen = mapping.element.isBroken == true or includes(
                        valueOf(mapping.element, "column") or "",
                        "${"
                    )
                end
                if mapping.element.name == "result" and attributeOf(mapping.element, "column") == nil then
                    __continue14 = true
                    break
                end
                local ____map_mappings_4 = map.mappings
                ____map_mappings_4[#____map_mappings_4 + 1] = mapping
                map.mappedProperties[mapping.property] = true
                for ____, ____value in ipairs(columns) do
                    local name = ____value.name
                    addTo(
                        map.byColumn,
                        ____exports.columnKey(map, mapping, name),
                        mapping
                    )
                end
                __continue14 = true
            until true
            if not __continue14 then
                break
            end
        end
    end
    local parent = valueOf(element, "extends")
    local ____temp_9
    if parent ~= nil then
        ____temp_9 = mapNamed(view, rows, holder, parent)
    else
        local ____listOf_8 = listOf
        local ____temp_7
        if element.name == "case" then
            local ____opt_5 = element.parent
            ____temp_7 = ____opt_5 and ____opt_5.parent
        else
            ____temp_7 = nil
        end
        ____temp_9 = __TS__ArrayMap(
            ____listOf_8(____temp_7),
            function(____, outer) return __TS__ObjectAssign({}, holder, {element = outer}) end
        )
    end
    local parents = ____temp_9
    for ____, each in ipairs(depth < MOST_MAPS and parents or ({})) do
        addMappings(
            view,
            rows,
            map,
            each,
            depth + 1
        )
    end
end
local function nestedHolders(view, rows, mapping)
    local ____mapping_10 = mapping
    local element = ____mapping_10.element
    if element.name == "discriminator" then
        return gather(
            element.children,
            function(each) return nestedHolders(
                view,
                rows,
                __TS__ObjectAssign({}, mapping, {element = each})
            ) end
        )
    end
    if element.name == "result" or valueOf(element, "select") ~= nil then
        return {}
    end
    if not rows.isOpen then
        rows.isOpen = valueOf(element, "resultSet") ~= nil
    end
    local named = valueOf(element, "resultMap")
    return named ~= nil and mapNamed(view, rows, mapping, named) or (__TS__ArrayIncludes(NESTING, element.name) and ({mapping}) or ({}))
end
local function addMap(view, rows, holder, traits, outers)
    breathe()
    local ____holder_11 = holder
    local element = ____holder_11.element
    local written = valueOf(element, "type") or valueOf(element, "ofType") or valueOf(element, "javaType")
    local map = __TS__ObjectAssign(
        {},
        emptyMap(
            view,
            certainType(
                view,
                ownerOf(view, holder, element),
                written
            ),
            ""
        ),
        traits,
        {holder = holder}
    )
    local ____rows_maps_12 = rows.maps
    ____rows_maps_12[#____rows_maps_12 + 1] = map
    addMappings(
        view,
        rows,
        map,
        holder,
        0
    )
    for ____, mapping in ipairs(map.mappings) do
        local isCase = mapping.element.name == "discriminator"
        local prefix = map.prefix .. string.lower(valueOf(mapping.element, "columnPrefix") or "")
        for ____, inner in ipairs(nestedHolders(view, rows, mapping)) do
            do
                local __continue29
                repeat
                    if not rows.isNested then
                        rows.isNested = not isCase
                    end
                    local rounds = #__TS__ArrayFilter(
                        __TS__ArrayConcat(outers, element),
                        function(____, each) return each == inner.element end
                    )
                    if not rows.isOpen then
                        rows.isOpen = #rows.maps >= MOST_MAPS
                    end
                    if rounds > (prefix == map.prefix and 0 or 1) or #rows.maps >= MOST_MAPS then
                        __continue29 = true
                        break
                    end
                    local isOptional = map.isOptional == true or isCase
                    addMap(
                        view,
                        rows,
                        inner,
                        {
                            prefix = prefix,
                            isOptional = isOptional,
                            isArgument = __TS__ArrayIncludes(map.args, mapping)
                        },
                        __TS__ArrayConcat(outers, element)
                    )
                    __continue29 = true
                until true
                if not __continue29 then
                    break
                end
            end
        end
    end
end
local function findMaps(view, holder)
    local rows = {maps = {}, isNested = false, isOpen = false}
    addMap(
        view,
        rows,
        holder,
        {prefix = ""},
        {}
    )
    return rows
end
function ____exports.rowsOfResultMap(view, resultMap)
    return rememberCall(view, findMaps, resultMap, resultMap.element)
end
local function inferredType(view, select)
    local types = gather(
        methodsOf(view, select),
        function(signature)
            local isGeneric = #signature.type.typeParameters + #signature.method.typeParameters > 0
            return isGeneric and ({}) or listOf(rowType(view, signature))
        end
    )
    return #distinct(
        types,
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    ) == 1 and types[1] or nil
end
local function findRows(view, select)
    local ____select_13 = select
    local element = ____select_13.element
    local mapper = ____select_13.mapper
    local unknown = {maps = {}, isNested = false, isOpen = true}
    local named = __TS__ArrayFilter(
        element.attributes,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == "resultMap"
        end
    )
    local ____opt_14 = mapper.annotated
    local method = ____opt_14 and ____opt_14.methods[element]
    local function isOwn(each)
        local ____temp_18 = each.name == "resultMap"
        if ____temp_18 then
            local ____opt_16 = mapper.annotated
            ____temp_18 = (____opt_16 and ____opt_16.methods[each]) == method
        end
        return ____temp_18
    end
    local ____temp_19
    if method == nil then
        ____temp_19 = nil
    else
        ____temp_19 = __TS__ArrayFind(
            mapper.root.children,
            function(____, each) return isOwn(each) end
        )
    end
    local own = ____temp_19
    if element.isBroken == true or #named > 1 then
        return unknown
    end
    local holder = unpack(
        #named > 0 and mapNamed(
            view,
            unknown,
            select,
            trimmed(named[1].value)
        ) or __TS__ArrayMap(
            listOf(own),
            function(____, each) return __TS__ObjectAssign({}, select, {element = each}) end
        ),
        1,
        1
    )
    if #named > 0 or own ~= nil then
        return holder == nil and unknown or ____exports.rowsOfResultMap(view, holder)
    end
    local written = valueOf(element, "resultType")
    local ____temp_20
    if written == nil then
        ____temp_20 = inferredType(view, select)
    else
        ____temp_20 = certainType(
            view,
            bindTypeName(view, select, written, true),
            written
        )
    end
    local ____type = ____temp_20
    return {
        maps = {emptyMap(view, ____type, "")},
        isNested = false,
        isOpen = false
    }
end
function ____exports.rowsOf(view, select)
    return rememberCall(view, findRows, select, select.element)
end
return ____exports
