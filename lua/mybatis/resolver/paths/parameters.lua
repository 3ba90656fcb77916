if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local hasTypeHandler, findTypeHandler, wrapperNames, narrowedType
local ____libraries = require("mybatis.application.libraries")
local isCommonLibrary = ____libraries.isCommonLibrary
local Since = ____libraries.Since
local UNCOUNTED = ____libraries.UNCOUNTED
local UNCOUNTED_CLASSES = ____libraries.UNCOUNTED_CLASSES
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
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
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____binding = require("mybatis.resolver.binding")
local declarationTarget = ____binding.declarationTarget
local found = ____binding.found
local missing = ____binding.missing
local unknown = ____binding.unknown
local unproven = ____binding.unproven
local ____aliases = require("mybatis.resolver.java.aliases")
local bindTypeName = ____aliases.bindTypeName
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOf = ____classes.ancestorsOf
local inherits = ____classes.inherits
local ____constants = require("mybatis.resolver.java.constants")
local constantText = ____constants.constantText
local ____deployment = require("mybatis.resolver.java.deployment")
local deployment = ____deployment.deployment
local factoriesOf = ____deployment.factoriesOf
local holdsForVersion = ____deployment.holdsForVersion
local ____jdk = require("mybatis.resolver.java.jdk")
local OPAQUE = ____jdk.OPAQUE
local SCALARS = ____jdk.SCALARS
local SUPERTYPES_OF_LISTS = ____jdk.SUPERTYPES_OF_LISTS
local ____properties = require("mybatis.resolver.java.properties")
local bindMember = ____properties.bindMember
local propertyNames = ____properties.propertyNames
local ____typed_2Dbinding = require("mybatis.resolver.java.typed-binding")
local typed = ____typed_2Dbinding.typed
local ____types = require("mybatis.resolver.java.types")
local contentsOf = ____types.contentsOf
local isEnum = ____types.isEnum
local libraryTypesOf = ____types.libraryTypesOf
local qualifiedNamesOf = ____types.qualifiedNamesOf
local ____mangling = require("mybatis.resolver.statements.mangling")
local passedType = ____mangling.passedType
local ____methods = require("mybatis.resolver.statements.methods")
local callingSignatures = ____methods.callingSignatures
--- The one argument that is passed as it is, not in a map of names.
function ____exports.loneArgument(root)
    return #root.arguments == 1 and not root.arguments[1].isAnnotated and root.arguments[1] or nil
end
function hasTypeHandler(view, ____type)
    return rememberCall(view, findTypeHandler, ____type, ____type)
end
function findTypeHandler(view, ____type)
    if #____type.classes == 0 then
        return SCALARS[____type.name] ~= nil
    end
    --- Empty for a library's type or an array. Several are copies or namesakes, of which one is meant.
    local owner = unpack(____type.classes, 1, 1)
    local function hasSetter(____bindingPattern0)
        local source
        source = ____bindingPattern0.source
        return matches(source.text, "public [^\n(]* set%u") or includes(source.text, "lombok.")
    end
    if isInJar(owner.source.path) and owner.type.kind == "class" and not __TS__ArraySome(
        ancestorsOf(view, owner),
        function(____, each) return hasSetter(each) end
    ) then
        return true
    end
    return isEnum(____type) or __TS__ArraySome(
        ancestorsOf(view, ____type.classes[1]),
        function(____, each) return view.has(Key.handlerFor(each.type.name)) end
    )
end
function wrapperNames(view, ____bindingPattern0)
    local ____type
    ____type = ____bindingPattern0.type
    local ____opt_5 = contentsOf(view, ____type)
    local container = ____opt_5 and ____opt_5.container
    if container == "array" then
        return {"array"}
    end
    if container ~= "list" and container ~= "collection" then
        return {}
    end
    return (container == "list" or SUPERTYPES_OF_LISTS[____type.name] ~= nil) and ({"list", "collection"}) or ({"collection"})
end
function narrowedType(view, ____bindingPattern0, ____bindingPattern1)
    local declaredType
    declaredType = ____bindingPattern0.declaredType
    local ____type
    ____type = ____bindingPattern1.type
    if declaredType == nil or #declaredType.classes == 0 then
        return nil
    end
    if #____type.classes == 0 then
        return OPAQUE[____type.name] ~= nil and declaredType or nil
    end
    return inherits(view, declaredType.classes[1], ____type.classes[1]) and declaredType or nil
end
--- The first steps worth offering.
function ____exports.rootNames(view, root)
    local lone = ____exports.loneArgument(root)
    if root.signature == nil then
        return gather(
            listOf(root.declaredType),
            function(____type) return propertyNames(view, ____type) end
        )
    end
    if lone == nil then
        return gather(
            root.arguments,
            function(____bindingPattern0)
                local variable
                local name
                name = ____bindingPattern0.name
                variable = ____bindingPattern0.variable
                return variable.written == "" and ({}) or listOf(name)
            end
        )
    end
    local wrappers = wrapperNames(view, lone)
    if #wrappers > 0 or hasTypeHandler(view, lone.type) then
        return {
            lone.variable.name,
            unpack(wrappers)
        }
    end
    return propertyNames(
        view,
        narrowedType(view, root, lone) or lone.type
    )
end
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
local function mayBeUncounted(view, ____bindingPattern0)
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
            local typeName = valueOf(statement.element, "parameterType")
            local ____temp_4
            if typeName == nil then
                ____temp_4 = nil
            else
                ____temp_4 = bindTypeName(view, statement, typeName, true).types[1]
            end
            local declaredType = ____temp_4
            local roots = __TS__ArrayMap(
                callingSignatures(view, statement),
                function(____, signature) return {
                    signature = signature,
                    arguments = ____exports.argumentsOfMethod(view, signature),
                    declaredType = declaredType
                } end
            )
            return #roots > 0 and roots or ({{arguments = {}, declaredType = declaredType}})
        end
    )
end
local function argumentBinding(argument, binding)
    if binding == nil then
        binding = found({argument.target})
    end
    local result = typed(binding, {argument.type})
    result.parameter = argument.target
    return result
end
local function absentParameter(view, root, name)
    local renamed = __TS__ArrayFind(
        root.arguments,
        function(____, ____bindingPattern0)
            local isAnnotated
            local variable
            variable = ____bindingPattern0.variable
            isAnnotated = ____bindingPattern0.isAnnotated
            return isAnnotated and variable.name == name
        end
    )
    local known = ____exports.rootNames(view, root)
    local hint = (renamed and renamed.name) == nil and "it has " .. table.concat(known, ", ") or ("@Param calls it \"" .. renamed.name) .. "\""
    local ____opt_9 = root.signature
    local isWrapped = (____opt_9 and ____opt_9.method.awaited) ~= nil and #root.arguments == 2 and not root.arguments[1].isAnnotated
    local cure = isWrapped and (("suspend adds an argument, so write " .. root.arguments[1].variable.name) .. ".") .. name or hint
    local ____opt_11 = root.signature
    return ((((____opt_11 and ____opt_11.method.name or "") .. "() has no parameter \"") .. name) .. "\": ") .. cure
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
--- Whether `#{0}` is sure to name nothing.
local function hasLostItsNumber(view, ____bindingPattern0, name)
    local all
    local signature
    signature = ____bindingPattern0.signature
    all = ____bindingPattern0.arguments
    if signature == nil or capture(name, "^%d+$") == nil or __TS__ArraySome(
        all,
        function(____, each) return each.name == name end
    ) then
        return false
    end
    local factories = factoriesOf(view, signature.source)
    local mayBeNumbered = __TS__ArraySome(
        factories,
        function(____, ____bindingPattern0)
            local gaps
            gaps = ____bindingPattern0.gaps
            return gaps.aliases ~= nil
        end
    ) or __TS__ArraySome(
        #factories > 0 and factories or deployment(view).factories,
        function(____, ____bindingPattern0)
            local numbersArguments
            numbersArguments = ____bindingPattern0.numbersArguments
            return numbersArguments == true
        end
    )
    return not mayBeNumbered and holdsForVersion(
        view,
        signature.source,
        function(version) return version >= Since.actualParameterNames end
    ) == true
end
local function bindNamed(view, root, name)
    local argument = ____exports.argumentCalled(root, name)
    if argument ~= nil and hasLostItsNumber(view, root, name) then
        local reason = ((("since MyBatis 3.4.1 no argument is called \"" .. name) .. "\": write param") .. tostring(__TS__ArrayIndexOf(root.arguments, argument) + 1)) .. ", or name it with @Param"
        return argumentBinding(
            argument,
            missing("unknown-parameter", reason, {argument.target})
        )
    end
    if argument ~= nil then
        return argumentBinding(argument)
    end
    local reason = absentParameter(view, root, name)
    local counted = __TS__ArrayFilter(
        root.arguments,
        function(____, each) return each.variable.written == "" or not mayBeUncounted(view, each) end
    )
    local mayBeLone = #counted == 1 and #root.arguments > 1 and not counted[1].isAnnotated
    local isSure = not mayBeLone and __TS__ArrayEvery(
        root.arguments,
        function(____, each) return each.name ~= nil end
    )
    return typed(isSure and missing("unknown-parameter", reason) or unknown(reason))
end
local WRAPPER_NAMES = {"list", "collection", "array", "param1"}
local function bindLoneCollection(view, root, argument, name)
    local isOwnName = name ~= "param1" and ____exports.argumentCalled(root, name) ~= nil
    if isOwnName or __TS__ArrayIncludes(
        wrapperNames(view, argument),
        name
    ) then
        return argumentBinding(argument)
    end
    local isMeant = __TS__ArrayIncludes(WRAPPER_NAMES, name)
    local binding = missing(
        "unknown-parameter",
        absentParameter(view, root, name),
        isMeant and ({argument.target}) or ({})
    )
    return isMeant and argumentBinding(argument, binding) or typed(binding)
end
local function bindLoneScalar(view, argument, ____bindingPattern0)
    local steps
    local syntax
    syntax = ____bindingPattern0.syntax
    steps = ____bindingPattern0.steps
    local ____temp_15
    if syntax == "placeholder" then
        ____temp_15 = nil
    else
        ____temp_15 = bindMember(view, argument.type, steps[1], "reflector")
    end
    local property = ____temp_15
    local result = (property and property.status) == "found" and __TS__ObjectAssign({}, property, {through = {argument.target}}) or argumentBinding(argument)
    result.isLenient = true
    return result
end
local function bindLoneBean(view, root, argument, ____bindingPattern0)
    local steps
    steps = ____bindingPattern0.steps
    local step = unpack(steps, 1, 1)
    local result = bindMember(view, argument.type, step, "reflector")
    local ____temp_18
    if result.status == "found" then
        ____temp_18 = nil
    else
        ____temp_18 = narrowedType(view, root, argument)
    end
    local narrowed = ____temp_18
    local onNarrowed = narrowed and bindMember(view, narrowed, step, "reflector")
    if (onNarrowed and onNarrowed.status) == "found" then
        result = onNarrowed
    end
    if #result.targets > 0 then
        return __TS__ObjectAssign({}, result, {through = {argument.target}})
    end
    local isOpaque = #argument.type.classes == 0 and OPAQUE[argument.type.name] ~= nil
    if isOpaque and narrowed == nil then
        return argumentBinding(
            argument,
            unknown(result.reason or "", {argument.target})
        )
    end
    if ____exports.argumentCalled(root, step.name) == nil then
        return result
    end
    local reason = (result.reason or "") .. "; a lone parameter has no name of its own without @Param"
    return argumentBinding(
        argument,
        __TS__ObjectAssign({}, result, {reason = reason, targets = {argument.target}})
    )
end
local function bindLone(view, root, argument, path)
    local step = unpack(path.steps, 1, 1)
    local contents = contentsOf(view, argument.type)
    if #wrapperNames(view, argument) > 0 then
        return bindLoneCollection(view, root, argument, step.name)
    end
    if (contents and contents.container) == "map" then
        return __TS__ObjectAssign(
            {},
            found({argument.target}),
            {
                types = listOf(contents.element),
                isLenient = true
            }
        )
    end
    if not hasTypeHandler(view, argument.type) then
        return bindLoneBean(view, root, argument, path)
    end
    local isBean = #argument.type.classes > 0 and not isEnum(argument.type)
    local property = isBean and bindLoneBean(view, root, argument, path) or nil
    return (property and property.status) == "found" and property or bindLoneScalar(view, argument, path)
end
--- With no method, nothing ties the caller to `parameterType`, so nothing is certainly missing.
local function bindWithoutMethod(view, ____bindingPattern0, ____bindingPattern1)
    local declaredType
    declaredType = ____bindingPattern0.declaredType
    local step
    step = ____bindingPattern1.steps[1]
    if declaredType == nil then
        return typed(unknown("the statement has neither a method nor a parameterType"))
    end
    if step.name == "_parameter" then
        return typed(
            unknown("the statement has no method"),
            {declaredType}
        )
    end
    local result = unproven(bindMember(view, declaredType, step, "reflector"))
    return #declaredType.classes > 0 and isEnum(declaredType) and __TS__ObjectAssign({}, result, {isLenient = true}) or result
end
--- What the first step of a path means on a statement's parameter object.
function ____exports.bindRoot(view, root, path)
    local ____path_steps__1_25 = path.steps[1]
    local name = ____path_steps__1_25.name
    local isCall = ____path_steps__1_25.isCall
    if root.signature == nil then
        return bindWithoutMethod(view, root, path)
    end
    if #root.arguments == 0 then
        return typed(unknown(root.signature.method.name .. "() takes no parameter"))
    end
    local lone = ____exports.loneArgument(root)
    if name == "_parameter" then
        return __TS__ObjectAssign(
            {},
            found(__TS__ArrayMap(
                root.arguments,
                function(____, ____bindingPattern0)
                    local target
                    target = ____bindingPattern0.target
                    return target
                end
            )),
            {types = listOf(lone and lone.type)}
        )
    end
    if isCall then
        return unproven(lone == nil and typed(unknown(("\"" .. name) .. "\" is no parameter")) or bindLoneBean(view, root, lone, path))
    end
    return lone == nil and bindNamed(view, root, name) or bindLone(view, root, lone, path)
end
return ____exports
