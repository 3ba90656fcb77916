if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local typeVariable, findTypeVariable, namedType, isInterfaceOf, supertypesOf, traceLineage, findContents, MAX_BOUND_DEPTH, OF_THE_PLATFORM
local ____libraries = require("mybatis.application.libraries")
local isCommonLibrary = ____libraries.isCommonLibrary
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local matches = ____text.matches
local simpleName = ____text.simpleName
local ____view = require("mybatis.index.view")
local memoOf = ____view.memoOf
local memoWithin = ____view.memoWithin
local rememberCall = ____view.rememberCall
local ____lists = require("mybatis.parser.lists")
local NONE = ____lists.NONE
local ____source = require("mybatis.parser.source")
local isKotlin = ____source.isKotlin
local ____classes = require("mybatis.resolver.java.classes")
local outerOf = ____classes.outerOf
local resolveClassName = ____classes.resolveClassName
local typeAliasCalled = ____classes.typeAliasCalled
local ____jdk = require("mybatis.resolver.java.jdk")
local containerCalled = ____jdk.containerCalled
local likelyContainer = ____jdk.likelyContainer
local ____jdk_2Dclasses = require("mybatis.resolver.java.jdk-classes")
local isJdkName = ____jdk_2Dclasses.isJdkName
function ____exports.arrayOf(component)
    return {name = component.name .. "[]", classes = {}, typeArguments = {}, component = component}
end
function typeVariable(view, scope, name, boundDepth)
    local ____opt_0 = scope.method
    local ____temp_4 = ____opt_0 and ____opt_0.typeParameters[1]
    if ____temp_4 == nil then
        local ____opt_2 = scope.type
        ____temp_4 = ____opt_2 and ____opt_2.typeParameters[1]
    end
    local ____temp_4_7 = ____temp_4
    if ____temp_4_7 == nil then
        local ____opt_5 = scope.type
        ____temp_4_7 = ____opt_5 and ____opt_5.outerName
    end
    local isGeneric = ____temp_4_7 ~= nil
    local ____isGeneric_8
    if isGeneric then
        ____isGeneric_8 = findTypeVariable(view, scope, name, boundDepth)
    else
        ____isGeneric_8 = nil
    end
    return ____isGeneric_8
end
function findTypeVariable(view, scope, name, boundDepth)
    local ____opt_9 = scope.method
    if ____opt_9 ~= nil then
        local ____opt_10 = scope.method
        ____opt_9 = __TS__ArrayFind(
            ____opt_10 and ____opt_10.typeParameters,
            function(____, declared) return declared.name == name end
        )
    end
    local parameter = ____opt_9
    local around = scope
    while parameter == nil and (around and around.type) ~= nil do
        local index = __TS__ArrayFindIndex(
            around.type.typeParameters,
            function(____, declared) return declared.name == name end
        )
        local ____opt_13 = around.typeArguments
        local argument = ____opt_13 and ____opt_13[index + 1]
        if argument ~= nil and argument ~= ____exports.OBJECT then
            return argument
        end
        parameter = around.type.typeParameters[index + 1]
        local ____temp_15
        if around.type.outerName == nil then
            ____temp_15 = nil
        else
            ____temp_15 = outerOf(around)
        end
        around = ____temp_15
    end
    if parameter == nil then
        return nil
    end
    if parameter.bound == nil or boundDepth >= MAX_BOUND_DEPTH then
        return ____exports.OBJECT
    end
    return ____exports.resolveType(view, scope, parameter.bound, boundDepth + 1)
end
function namedType(view, scope, ____bindingPattern0, boundDepth)
    local typeArguments
    local name
    name = ____bindingPattern0.name
    typeArguments = ____bindingPattern0.typeArguments
    local memo = memoWithin(view, namedType, scope.type or scope.source)
    local ____temp_18
    if #typeArguments == 0 then
        ____temp_18 = memo[name]
    else
        ____temp_18 = nil
    end
    local known = ____temp_18
    if known ~= nil then
        return known
    end
    local ____type = {
        name = simpleName(name),
        classes = resolveClassName(view, scope, name),
        typeArguments = {},
        origin = {source = scope.source, written = name}
    }
    for ____, argument in ipairs(typeArguments) do
        local ____type_typeArguments_19 = ____type.typeArguments
        ____type_typeArguments_19[#____type_typeArguments_19 + 1] = ____exports.resolveType(view, scope, argument, boundDepth)
    end
    if #typeArguments == 0 then
        memo[name] = ____type
    end
    return ____type
end
function ____exports.resolveType(view, scope, written, boundDepth)
    if boundDepth == nil then
        boundDepth = 0
    end
    local ____temp_20
    if written.dimensions == 0 then
        ____temp_20 = typeAliasCalled(view, scope.source, written.name)
    else
        ____temp_20 = nil
    end
    local aliased = ____temp_20
    if aliased ~= nil then
        return ____exports.resolveType(view, aliased, aliased.written)
    end
    local ____type = written.name == "?" and ____exports.OBJECT or typeVariable(view, scope, written.name, boundDepth) or namedType(view, scope, written, boundDepth)
    do
        local left = written.dimensions
        while left > 0 do
            ____type = ____exports.arrayOf(____type)
            left = left - 1
        end
    end
    return ____type
end
function isInterfaceOf(____bindingPattern0, written)
    local ____type
    local source
    source = ____bindingPattern0.source
    ____type = ____bindingPattern0.type
    return ____type.kind == "interface" or matches(
        string.sub(source.text, ____type.at, written.from),
        "%simplements%s"
    )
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
            origin = {source = ancestor.source, written = written.name},
            isInterface = isInterfaceOf(ancestor, written)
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
                local __continue28
                repeat
                    if seen[current.type] ~= nil then
                        __continue28 = true
                        break
                    end
                    breathe()
                    seen[current.type] = true
                    local ____lineage_ancestors_21 = lineage.ancestors
                    ____lineage_ancestors_21[#____lineage_ancestors_21 + 1] = current
                    for ____, supertype in ipairs(__TS__ArrayReverse(supertypesOf(view, current))) do
                        if #supertype.classes == 0 then
                            local ____lineage_libraryTypes_22 = lineage.libraryTypes
                            ____lineage_libraryTypes_22[#____lineage_libraryTypes_22 + 1] = supertype
                        end
                        for ____, ____value in ipairs(supertype.classes) do
                            local source = ____value.source
                            local ____type = ____value.type
                            pending[#pending + 1] = {source = source, type = ____type, typeArguments = supertype.typeArguments}
                        end
                    end
                    __continue28 = true
                until true
                if not __continue28 then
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
        typeArguments = NONE
    end
    local ____type
    local source
    source = ____bindingPattern0.source
    ____type = ____bindingPattern0.type
    local memo = memoOf(view, #typeArguments == 0 and ____exports.lineageOf or typeArguments)
    local lineage = memo[____type] or traceLineage(view, {source = source, type = ____type, typeArguments = typeArguments})
    memo[____type] = lineage
    return lineage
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
    local ____opt_23 = origin.source.java
    local imports = ____opt_23 and ____opt_23.imports or ({})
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
--- The simple name of a type that may be the JDK's, by the imports of its file. Empty for any other.
function ____exports.jdkNameOf(____type)
    local ____type_25 = ____type
    local name = ____type_25.name
    local classes = ____type_25.classes
    local origin = ____type_25.origin
    local typeArguments = ____type_25.typeArguments
    if #classes > 0 then
        return ""
    end
    if origin == nil then
        return name
    end
    local function isOfPlatform(full)
        return __TS__ArraySome(
            OF_THE_PLATFORM,
            function(____, prefix) return __TS__StringStartsWith(full, prefix) end
        )
    end
    local ____origin_26 = origin
    local source = ____origin_26.source
    local written = ____origin_26.written
    local outer = capture(written, "^(%u[^.]*)%.")
    local names = ____exports.qualifiedNamesOf(outer == nil and ____type or __TS__ObjectAssign({}, ____type, {name = outer}))
    if #names == 0 or __TS__ArraySome(
        names,
        function(____, each) return isOfPlatform(each) end
    ) then
        return name
    end
    local ____temp_31 = names[1] == written
    if not ____temp_31 then
        local ____opt_27 = source.java
        if ____opt_27 ~= nil then
            local ____opt_28 = source.java
            ____opt_27 = __TS__ArraySome(
                ____opt_28 and ____opt_28.imports,
                function(____, each) return each.name == names[1] end
            )
        end
        ____temp_31 = ____opt_27 == true
    end
    local isSpelledOut = ____temp_31
    local isImplied = matches(name, "^%l") or #typeArguments > 0 or isKotlin(source) or source.java ~= nil and isJdkName(source.java, name)
    return not isSpelledOut and (isImplied or __TS__ArrayEvery(
        names,
        function(____, each) return isCommonLibrary(each) or __TS__StringStartsWith(each, "org.apache.ibatis.") end
    )) and name or ""
end
function findContents(view, ____type)
    if ____type.component ~= nil then
        return {container = "array", element = ____type.component}
    end
    for ____, each in ipairs(____exports.libraryTypesOf(view, ____type)) do
        local name = each.name
        local typeArguments = each.typeArguments
        local own = containerCalled(____exports.jdkNameOf(each))
        local container, isGuess = own or likelyContainer(name, #typeArguments > 0), own == nil
        if container == "map" then
            return {container = container, isGuess = isGuess, key = typeArguments[1], element = typeArguments[2]}
        end
        if container ~= nil then
            return {container = container, isGuess = isGuess, element = typeArguments[1]}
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
OF_THE_PLATFORM = {"java.", "javax.", "kotlin."}
function ____exports.contentsOf(view, ____type)
    local contents = rememberCall(view, findContents, ____type, ____type)
    local ____temp_32
    if contents == false then
        ____temp_32 = nil
    else
        ____temp_32 = contents
    end
    return ____temp_32
end
function ____exports.elementTypes(view, types)
    return gather(
        types,
        function(____type)
            local ____listOf_35 = listOf
            local ____opt_33 = ____exports.contentsOf(view, ____type)
            return ____listOf_35(____opt_33 and ____opt_33.element)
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
