local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local typeVariable, supertypesOf, traceLineage, findContents, MAX_BOUND_DEPTH
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local simpleName = ____text.simpleName
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local rememberCall = ____view.rememberCall
local ____classes = require("mybatis.resolver.java.classes")
local outerOf = ____classes.outerOf
local resolveClassName = ____classes.resolveClassName
local typeAliasCalled = ____classes.typeAliasCalled
local ____jdk = require("mybatis.resolver.java.jdk")
local containerCalled = ____jdk.containerCalled
function ____exports.arrayOf(component)
    return {name = component.name .. "[]", classes = {}, typeArguments = {}, component = component}
end
function typeVariable(view, scope, name, boundDepth)
    local ____opt_0 = scope.method
    if ____opt_0 ~= nil then
        local ____opt_1 = scope.method
        ____opt_0 = __TS__ArrayFind(
            ____opt_1 and ____opt_1.typeParameters,
            function(____, declared) return declared.name == name end
        )
    end
    local parameter = ____opt_0
    local around = scope
    while parameter == nil and (around and around.type) ~= nil do
        local index = __TS__ArrayFindIndex(
            around.type.typeParameters,
            function(____, declared) return declared.name == name end
        )
        local ____opt_4 = around.typeArguments
        local argument = ____opt_4 and ____opt_4[index + 1]
        if argument ~= nil and argument ~= ____exports.OBJECT then
            return argument
        end
        parameter = around.type.typeParameters[index + 1]
        local ____temp_6
        if around.type.outerName == nil then
            ____temp_6 = nil
        else
            ____temp_6 = outerOf(around)
        end
        around = ____temp_6
    end
    if parameter == nil then
        return nil
    end
    if parameter.bound == nil or boundDepth >= MAX_BOUND_DEPTH then
        return ____exports.OBJECT
    end
    return ____exports.resolveType(view, scope, parameter.bound, boundDepth + 1)
end
function ____exports.resolveType(view, scope, written, boundDepth)
    if boundDepth == nil then
        boundDepth = 0
    end
    local ____temp_9
    if written.dimensions == 0 then
        ____temp_9 = typeAliasCalled(view, scope.source, written.name)
    else
        ____temp_9 = nil
    end
    local aliased = ____temp_9
    if aliased ~= nil then
        return ____exports.resolveType(view, aliased, aliased.written)
    end
    local ____type = written.name == "?" and ____exports.OBJECT or typeVariable(view, scope, written.name, boundDepth) or ({
        name = simpleName(written.name),
        classes = resolveClassName(view, scope, written.name),
        typeArguments = __TS__ArrayMap(
            written.typeArguments,
            function(____, argument) return ____exports.resolveType(view, scope, argument, boundDepth) end
        ),
        origin = {source = scope.source, written = written.name}
    })
    do
        local left = written.dimensions
        while left > 0 do
            ____type = ____exports.arrayOf(____type)
            left = left - 1
        end
    end
    return ____type
end
function supertypesOf(view, ancestor)
    local around = outerOf(ancestor) or ({source = ancestor.source})
    return __TS__ArrayMap(
        ancestor.type.supertypes,
        function(____, written) return {
            name = simpleName(written.name),
            classes = resolveClassName(view, around, written.name),
            typeArguments = __TS__ArrayMap(
                written.typeArguments,
                function(____, argument) return ____exports.resolveType(view, ancestor, argument) end
            ),
            origin = {source = ancestor.source, written = written.name}
        } end
    )
end
function traceLineage(view, start)
    local lineage = {ancestors = {}, libraryTypes = {}}
    local seen = {}
    local pending = {start}
    do
        local current = table.remove(pending)
        while current ~= nil do
            do
                local __continue22
                repeat
                    if seen[current.type] ~= nil then
                        __continue22 = true
                        break
                    end
                    breathe()
                    seen[current.type] = true
                    local ____lineage_ancestors_10 = lineage.ancestors
                    ____lineage_ancestors_10[#____lineage_ancestors_10 + 1] = current
                    for ____, supertype in ipairs(__TS__ArrayReverse(supertypesOf(view, current))) do
                        if #supertype.classes == 0 then
                            local ____lineage_libraryTypes_11 = lineage.libraryTypes
                            ____lineage_libraryTypes_11[#____lineage_libraryTypes_11 + 1] = supertype
                        end
                        for ____, ____value in ipairs(supertype.classes) do
                            local source = ____value.source
                            local ____type = ____value.type
                            pending[#pending + 1] = {source = source, type = ____type, typeArguments = supertype.typeArguments}
                        end
                    end
                    __continue22 = true
                until true
                if not __continue22 then
                    break
                end
            end
            current = table.remove(pending)
        end
    end
    return lineage
end
function ____exports.lineageOf(view, ____bindingPattern0, typeArguments)
    if typeArguments == nil then
        typeArguments = {}
    end
    local ____type
    local source
    source = ____bindingPattern0.source
    ____type = ____bindingPattern0.type
    local function trace()
        return traceLineage(view, {source = source, type = ____type, typeArguments = typeArguments})
    end
    return remember(view, #typeArguments == 0 and ____exports.lineageOf or typeArguments, ____type, trace)
end
--- The library types that `type` is or extends.
function ____exports.libraryTypesOf(view, ____type)
    if #____type.classes == 0 then
        return {____type}
    end
    return gather(
        ____type.classes,
        function(declared) return ____exports.lineageOf(view, declared, ____type.typeArguments).libraryTypes end
    )
end
function findContents(view, ____type)
    if ____type.component ~= nil then
        return {container = "array", element = ____type.component}
    end
    for ____, ____value in ipairs(____exports.libraryTypesOf(view, ____type)) do
        local name = ____value.name
        local typeArguments = ____value.typeArguments
        local container = containerCalled(name, #typeArguments > 0)
        if container == "map" then
            return {container = container, key = typeArguments[1], element = typeArguments[2]}
        end
        if container ~= nil then
            return {container = container, element = typeArguments[1]}
        end
    end
    return false
end
function ____exports.libraryType(name, typeArguments)
    if typeArguments == nil then
        typeArguments = {}
    end
    return {name = name, classes = {}, typeArguments = typeArguments}
end
____exports.OBJECT = ____exports.libraryType("Object")
function ____exports.typeOf(classes)
    return {name = classes[1].type.name, classes = classes, typeArguments = {}}
end
MAX_BOUND_DEPTH = 2
--- The full names that a library's type may have, by the imports of its file.
function ____exports.qualifiedNamesOf(____bindingPattern0)
    local origin
    local name
    name = ____bindingPattern0.name
    origin = ____bindingPattern0.origin
    if origin == nil then
        return {}
    end
    if matches(origin.written, "^%l.*%.") then
        return {origin.written}
    end
    local ____opt_12 = origin.source.java
    local imports = ____opt_12 and ____opt_12.imports or ({})
    local single = __TS__ArrayFind(
        imports,
        function(____, entry) return not entry.isOnDemand and simpleName(entry.name) == name end
    )
    return single == nil and __TS__ArrayMap(
        __TS__ArrayFilter(
            imports,
            function(____, ____bindingPattern0)
                local isOnDemand
                isOnDemand = ____bindingPattern0.isOnDemand
                return isOnDemand
            end
        ),
        function(____, entry) return (entry.name .. ".") .. name end
    ) or ({single.name})
end
function ____exports.contentsOf(view, ____type)
    local contents = rememberCall(view, findContents, ____type, ____type)
    local ____temp_14
    if contents == false then
        ____temp_14 = nil
    else
        ____temp_14 = contents
    end
    return ____temp_14
end
function ____exports.elementTypes(view, types)
    return gather(
        types,
        function(____type)
            local ____listOf_17 = listOf
            local ____opt_15 = ____exports.contentsOf(view, ____type)
            return ____listOf_17(____opt_15 and ____opt_15.element)
        end
    )
end
function ____exports.isEnum(____type)
    return __TS__ArraySome(
        ____type.classes,
        function(____, declared) return declared.type.kind == "enum" end
    )
end
--- Such as `List<User>`.
function ____exports.typeLabel(____type, depth)
    if depth == nil then
        depth = 0
    end
    if ____type.component ~= nil then
        return ____exports.typeLabel(____type.component, depth) .. "[]"
    end
    if #____type.typeArguments == 0 or depth > 3 then
        return ____type.name
    end
    return ((____type.name .. "<") .. table.concat(
        __TS__ArrayMap(
            ____type.typeArguments,
            function(____, argument) return ____exports.typeLabel(argument, depth + 1) end
        ),
        ", "
    )) .. ">"
end
return ____exports
