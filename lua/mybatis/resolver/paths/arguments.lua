if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____libraries = require("mybatis.application.libraries")
local isCommonLibrary = ____libraries.isCommonLibrary
local UNCOUNTED = ____libraries.UNCOUNTED
local UNCOUNTED_CLASSES = ____libraries.UNCOUNTED_CLASSES
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local rememberCall = ____view.rememberCall
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local annotationValue = ____values.annotationValue
local plainWordOf = ____values.plainWordOf
local ____source = require("mybatis.parser.source")
local codeOf = ____source.codeOf
local ____binding = require("mybatis.resolver.binding")
local declarationTarget = ____binding.declarationTarget
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOf = ____classes.ancestorsOf
local ____constants = require("mybatis.resolver.java.constants")
local constantText = ____constants.constantText
local ____types = require("mybatis.resolver.java.types")
local contentsOf = ____types.contentsOf
local libraryTypesOf = ____types.libraryTypesOf
local qualifiedNamesOf = ____types.qualifiedNamesOf
local ____mangling = require("mybatis.resolver.statements.mangling")
local passedType = ____mangling.passedType
local ____methods = require("mybatis.resolver.statements.methods")
local callingSignatures = ____methods.callingSignatures
local ____passed = require("mybatis.resolver.paths.passed")
local declaredTypeOf = ____passed.declaredTypeOf
local insertedEntity = ____passed.insertedEntity
--- MyBatis ignores Spring Data's `@Param`, which is easily imported by mistake.
function ____exports.importsOtherParam(____bindingPattern0)
    local source
    source = ____bindingPattern0.source
    local ____opt_1 = source.java
    for ____, ____value in ipairs(____opt_1 and ____opt_1.imports or ({})) do
        local name = ____value.name
        local alias = ____value.alias
        local ____temp_0
        if alias == nil then
            ____temp_0 = string.sub(name, -6) == ".Param"
        else
            ____temp_0 = alias == "Param"
        end
        local isParam = ____temp_0
        if isParam and name ~= "org.apache.ibatis.annotations.Param" then
            return true
        end
    end
    return false
end
local function paramAnnotationOf(owner, variable)
    local annotation = annotationNamed(variable, "Param")
    local ____temp_3
    if annotation == nil or ____exports.importsOtherParam(owner) then
        ____temp_3 = nil
    else
        ____temp_3 = annotation
    end
    return ____temp_3
end
--- The name that MyBatis knows a parameter of a method or constructor by.
function ____exports.parameterName(view, owner, variable)
    for ____, ____value in ipairs(variable.annotations) do
        local name = ____value.name
        if view.has(Key.typeAlias(name)) then
            return nil
        end
    end
    local annotation = paramAnnotationOf(owner, variable)
    if annotation == nil then
        return variable.name
    end
    local code = codeOf(owner.source)
    local word = plainWordOf(code, annotation)
    if word ~= nil then
        return word
    end
    local value = annotationValue(code, variable, "Param")
    return value == nil and variable.name or constantText(view, owner, value)
end
local function isCounted(view, ____type)
    local function isUncounted(each)
        return UNCOUNTED[each.name] ~= nil or __TS__ArraySome(
            qualifiedNamesOf(each),
            function(____, name) return __TS__ArrayIncludes(UNCOUNTED_CLASSES, name) end
        )
    end
    local read = __TS__ArrayFilter(
        gather(
            ____type.classes,
            function(each) return ancestorsOf(view, each) end
        ),
        function(____, ____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return isInJar(source.path)
        end
    )
    return not (UNCOUNTED[____type.name] ~= nil) and not __TS__ArraySome(
        libraryTypesOf(view, ____type),
        function(____, each) return isUncounted(each) end
    ) and not __TS__ArraySome(
        read,
        function(____, each) return UNCOUNTED[each.type.name] ~= nil end
    )
end
--- Whether an argument's class comes from a library that we know nothing of, where it may extend RowBounds.
function ____exports.mayBeUncounted(view, ____bindingPattern0)
    local isAnnotated
    local ____type
    ____type = ____bindingPattern0.type
    isAnnotated = ____bindingPattern0.isAnnotated
    local function isUnread(each)
        local names = qualifiedNamesOf(each)
        return #names == 1 and not isCommonLibrary(names[1]) and not __TS__StringStartsWith(names[1], "org.apache.ibatis.")
    end
    return not isAnnotated and contentsOf(view, ____type) == nil and __TS__ArraySome(
        libraryTypesOf(view, ____type),
        function(____, each) return isUnread(each) end
    )
end
function ____exports.argumentsOfMethod(view, signature)
    local all = __TS__ArrayMap(
        signature.method.parameters,
        function(____, variable, position) return {
            name = ____exports.parameterName(view, signature, variable),
            variable = variable,
            target = declarationTarget(signature.source, variable),
            type = passedType(view, signature, variable.type),
            isAnnotated = paramAnnotationOf(signature, variable) ~= nil,
            position = position
        } end
    )
    return __TS__ArrayFilter(
        all,
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return rememberCall(view, isCounted, ____type, ____type)
        end
    )
end
function ____exports.rootsOf(view, statement)
    return remember(
        view,
        ____exports.rootsOf,
        statement.element,
        function()
            local declaredType = declaredTypeOf(view, statement)
            local roots = __TS__ArrayMap(
                callingSignatures(view, statement),
                function(____, signature) return {
                    signature = signature,
                    arguments = ____exports.argumentsOfMethod(view, signature),
                    declaredType = declaredType
                } end
            )
            return #roots > 0 and roots or ({{
                methodless = statement,
                arguments = {},
                declaredType = insertedEntity(view, statement) or declaredType
            }})
        end
    )
end
--- The one argument that is passed as it is, not in a map of names.
function ____exports.loneArgument(root)
    return #root.arguments == 1 and not root.arguments[1].isAnnotated and root.arguments[1] or nil
end
--- `arg0` and `0` hold when the compiler or the settings drop the real names.
local function argumentByPosition(____bindingPattern0, name)
    local all
    all = ____bindingPattern0.arguments
    local ordinal, position = tonumber(capture(name, "^param(%d+)$")), tonumber(capture(name, "^arg(%d+)$"))
    if ordinal ~= nil then
        return all[ordinal]
    end
    local argument = position == nil and all[(tonumber(capture(name, "^%d+$")) or -1) + 1] or __TS__ArrayFind(
        all,
        function(____, each) return each.position == position end
    )
    return (argument and argument.isAnnotated) == false and argument or nil
end
function ____exports.argumentCalled(root, name)
    return __TS__ArrayFind(
        root.arguments,
        function(____, each) return each.name == name end
    ) or argumentByPosition(root, name)
end
return ____exports
