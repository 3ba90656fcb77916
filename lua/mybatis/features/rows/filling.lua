if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____spelling = require("mybatis.base.spelling")
local folded = ____spelling.folded
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local ____view = require("mybatis.index.view")
local rememberCall = ____view.rememberCall
local ____paths = require("mybatis.parser.mapper.paths")
local parsePropertyPath = ____paths.parsePropertyPath
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____members = require("mybatis.resolver.java.members")
local membersOf = ____members.membersOf
local ____properties = require("mybatis.resolver.java.properties")
local bindMember = ____properties.bindMember
local ____types = require("mybatis.resolver.java.types")
local lineageOf = ____types.lineageOf
local ____constructors = require("mybatis.resolver.paths.constructors")
local bindConstructorArgument = ____constructors.bindConstructorArgument
local ____steps = require("mybatis.resolver.paths.steps")
local followSteps = ____steps.followSteps
local ____settings = require("mybatis.features.rows.settings")
local isSetTo = ____settings.isSetTo
local function findWritables(view, owner)
    local names = {}
    for ____, each in ipairs(lineageOf(view, owner).ancestors) do
        local ____membersOf_result_0 = membersOf(view, each)
        local fields = ____membersOf_result_0.fields
        local accessors = ____membersOf_result_0.accessors
        for name, field in pairs(fields) do
            if not field.isStatic then
                names[string.lower(name)] = name
            end
        end
        for name, methods in pairs(accessors) do
            if __TS__ArraySome(
                methods,
                function(____, ____bindingPattern0)
                    local parameters
                    parameters = ____bindingPattern0.parameters
                    return #parameters == 1
                end
            ) then
                names[string.lower(name)] = name
            end
        end
    end
    return names
end
--- The properties that have a field or a setter, by their names in lower case.
function ____exports.writablesOf(view, owner)
    return rememberCall(view, findWritables, owner, owner.type)
end
--- Whether the sources prove that a map fills properties by their names, or that it does not.
function ____exports.isAutomatic(view, source, ____bindingPattern0, map, wanted)
    local isNested
    isNested = ____bindingPattern0.isNested
    local written = map.holder and valueOf(map.holder.element, "autoMapping")
    if written ~= nil then
        return string.lower(written) == "true" == wanted
    end
    local isFlat = not isNested or map.isArgument == true
    local behaviours = __TS__ArrayConcat(wanted and ({"full"}) or ({"none"}), isFlat == wanted and ({"partial"}) or ({}))
    return __TS__ArraySome(
        behaviours,
        function(____, each) return isSetTo(view, source, "autoMappingBehavior", each) end
    )
end
--- What its name would fill in one map, if that maps by name.
function ____exports.fillingByName(view, map, key)
    local ____map_1 = map
    local owner = ____map_1.owner
    local prefix = ____map_1.prefix
    if owner == nil or map.byColumn[key] ~= nil or not __TS__StringStartsWith(key, prefix) then
        return nil
    end
    local name = capture(key, "^[^.]*", #prefix + 1) or ""
    local writables = ____exports.writablesOf(view, owner)
    local hasUnderscore = includes(name, "_")
    local ____writables_name_3 = writables[name]
    local ____hasUnderscore_2
    if hasUnderscore then
        ____hasUnderscore_2 = writables[folded(name)]
    else
        ____hasUnderscore_2 = nil
    end
    local plain, joined = ____writables_name_3, ____hasUnderscore_2
    local property = plain or joined
    if property == nil or map.mappedProperties[property] ~= nil and not includes(key, ".") then
        return nil
    end
    local ____map_5 = map
    local ____property_6 = property
    local ____temp_4
    if hasUnderscore and (plain or joined) ~= nil and (plain == nil or joined == nil) then
        ____temp_4 = plain == nil
    else
        ____temp_4 = nil
    end
    return {map = ____map_5, property = ____property_6, camelCase = ____temp_4}
end
function ____exports.mappedFillings(____bindingPattern0, key)
    local maps
    maps = ____bindingPattern0.maps
    return gather(
        maps,
        function(map) return __TS__ArrayMap(
            map.byColumn[key] or ({}),
            function(____, mapping) return {map = map, mapping = mapping, property = mapping.property} end
        ) end
    )
end
--- `key` is the label in lower case. A filling that no setting is known to rule out counts.
function ____exports.fillingsOf(view, source, rows, key)
    local byName = __TS__ArrayFilter(
        gather(
            rows.maps,
            function(map) return listOf(____exports.fillingByName(view, map, key)) end
        ),
        function(____, ____bindingPattern0)
            local camelCase
            local map
            map = ____bindingPattern0.map
            camelCase = ____bindingPattern0.camelCase
            return (camelCase == nil or not isSetTo(
                view,
                source,
                "mapUnderscoreToCamelCase",
                tostring(not camelCase)
            )) and (map.holder == nil or not ____exports.isAutomatic(
                view,
                source,
                rows,
                map,
                false
            ))
        end
    )
    return __TS__ArrayConcat(
        ____exports.mappedFillings(rows, key),
        byName
    )
end
--- The field, or else the setter or the constructor's parameter, that gets the value.
function ____exports.targetsOf(view, ____bindingPattern0)
    local mapping
    local property
    local map
    map = ____bindingPattern0.map
    property = ____bindingPattern0.property
    mapping = ____bindingPattern0.mapping
    if mapping ~= nil and __TS__ArrayIncludes(map.args, mapping) then
        local ____bindConstructorArgument_result_7 = bindConstructorArgument(view, mapping, mapping.element)
        local targets = ____bindConstructorArgument_result_7.targets
        local through = ____bindConstructorArgument_result_7.through
        if through == nil then
            through = {}
        end
        return #through > 0 and through or targets
    end
    local isGiven = mapping == nil or __TS__ArrayIncludes({"id", "result"}, mapping.element.name) or valueOf(mapping.element, "select") ~= nil
    if map.type == nil or not isGiven then
        return {}
    end
    local steps = parsePropertyPath({name = property, from = 1, to = #property + 1}, "property").steps
    return followSteps(
        view,
        steps,
        bindMember(view, map.type, steps[1], "reflector"),
        "reflector"
    )[#steps].targets
end
return ____exports
