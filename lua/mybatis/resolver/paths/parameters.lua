if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local hasTypeHandler, findTypeHandler, wrapperNames, narrowedType
local ____factory = require("mybatis.application.factory")
local gapIn = ____factory.gapIn
local ____libraries = require("mybatis.application.libraries")
local Since = ____libraries.Since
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
local rememberCall = ____view.rememberCall
local ____binding = require("mybatis.resolver.binding")
local found = ____binding.found
local missing = ____binding.missing
local unknown = ____binding.unknown
local unproven = ____binding.unproven
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOf = ____classes.ancestorsOf
local inherits = ____classes.inherits
local ____deployment = require("mybatis.resolver.java.deployment")
local deployment = ____deployment.deployment
local factoriesOf = ____deployment.factoriesOf
local holdsForVersion = ____deployment.holdsForVersion
local ____frameworks = require("mybatis.resolver.java.frameworks")
local isPlusWrapper = ____frameworks.isPlusWrapper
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
local jdkNameOf = ____types.jdkNameOf
local ____arguments = require("mybatis.resolver.paths.arguments")
local argumentCalled = ____arguments.argumentCalled
local loneArgument = ____arguments.loneArgument
local mayBeUncounted = ____arguments.mayBeUncounted
local rootsOf = ____arguments.rootsOf
local ____passed = require("mybatis.resolver.paths.passed")
local isPassedAsDeclared = ____passed.isPassedAsDeclared
function hasTypeHandler(view, ____type)
    return rememberCall(view, findTypeHandler, ____type, ____type)
end
function findTypeHandler(view, ____type)
    if #____type.classes == 0 then
        return SCALARS[jdkNameOf(____type)] ~= nil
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
    local ____opt_0 = contentsOf(view, ____type)
    local container = ____opt_0 and ____opt_0.container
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
        return OPAQUE[jdkNameOf(____type)] ~= nil and declaredType or nil
    end
    return inherits(view, declaredType.classes[1], ____type.classes[1]) and declaredType or nil
end
--- The first steps worth offering.
function ____exports.rootNames(view, root)
    local lone = loneArgument(root)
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
    local ____opt_4 = root.signature
    local isWrapped = (____opt_4 and ____opt_4.method.awaited) ~= nil and #root.arguments == 2 and not root.arguments[1].isAnnotated
    local cure = isWrapped and (("suspend adds an argument, so write " .. root.arguments[1].variable.name) .. ".") .. name or hint
    local ____opt_6 = root.signature
    return ((((____opt_6 and ____opt_6.method.name or "") .. "() has no parameter \"") .. name) .. "\": ") .. cure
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
        function(____, each) return gapIn(view, each, "aliases") ~= nil end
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
    local argument = argumentCalled(root, name)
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
    local isOwnName = name ~= "param1" and argumentCalled(root, name) ~= nil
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
    local ____temp_8
    if syntax == "placeholder" then
        ____temp_8 = nil
    else
        ____temp_8 = bindMember(view, argument.type, steps[1], "reflector")
    end
    local property = ____temp_8
    local result = (property and property.status) == "found" and __TS__ObjectAssign({}, property, {through = {argument.target}}) or argumentBinding(argument)
    result.isLenient = true
    return result
end
local function bindLoneBean(view, root, argument, ____bindingPattern0)
    local steps
    steps = ____bindingPattern0.steps
    local step = unpack(steps, 1, 1)
    local result = bindMember(view, argument.type, step, "reflector")
    local ____temp_11
    if result.status == "found" then
        ____temp_11 = nil
    else
        ____temp_11 = narrowedType(view, root, argument)
    end
    local narrowed = ____temp_11
    local onNarrowed = narrowed and bindMember(view, narrowed, step, "reflector")
    if (onNarrowed and onNarrowed.status) == "found" then
        result = onNarrowed
    end
    if #result.targets > 0 then
        return __TS__ObjectAssign({}, result, {through = {argument.target}})
    end
    local isOpaque = OPAQUE[jdkNameOf(argument.type)] ~= nil
    if isOpaque and narrowed == nil then
        return argumentBinding(
            argument,
            unknown(result.reason or "", {argument.target})
        )
    end
    if argumentCalled(root, step.name) == nil then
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
        local binding = bindLoneCollection(view, root, argument, step.name)
        return (contents and contents.isGuess) == true and unproven(binding) or binding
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
--- With no method, only its callers can tie a statement to its `parameterType`.
local function bindWithoutMethod(view, ____bindingPattern0, ____bindingPattern1)
    local declaredType
    local methodless
    methodless = ____bindingPattern0.methodless
    declaredType = ____bindingPattern0.declaredType
    local step
    step = ____bindingPattern1.steps[1]
    if declaredType == nil or methodless == nil then
        return typed(unknown("the statement has neither a method nor a parameterType"))
    end
    if step.name == "_parameter" then
        return typed(
            unknown("the statement has no method"),
            {declaredType}
        )
    end
    local member = bindMember(view, declaredType, step, "reflector")
    local isSure = member.status == "missing" and not step.isCall and not hasTypeHandler(view, declaredType) and isPassedAsDeclared(view, methodless)
    local result = isSure and member or unproven(member)
    return #declaredType.classes > 0 and isEnum(declaredType) and __TS__ObjectAssign({}, result, {isLenient = true}) or result
end
function ____exports.bindRoot(view, root, path)
    local ____path_steps__1_20 = path.steps[1]
    local name = ____path_steps__1_20.name
    local isCall = ____path_steps__1_20.isCall
    if root.signature == nil then
        return bindWithoutMethod(view, root, path)
    end
    if #root.arguments == 0 then
        return typed(unknown(root.signature.method.name .. "() takes no parameter"))
    end
    local lone = loneArgument(root)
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
--- Why `ew` does not name the wrapper of MyBatis-Plus that a statement's one method takes.
function ____exports.misnamedWrapper(view, statement)
    local roots = rootsOf(view, statement)
    local ____temp_23
    if #roots == 1 then
        ____temp_23 = __TS__ArrayFind(
            roots[1].arguments,
            function(____, ____bindingPattern0)
                local ____type
                ____type = ____bindingPattern0.type
                return isPlusWrapper(____type)
            end
        )
    else
        ____temp_23 = nil
    end
    local wrapper = ____temp_23
    if wrapper == nil or __TS__ArraySome(
        roots[1].arguments,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == nil
        end
    ) then
        return nil
    end
    local isLone = loneArgument(roots[1]) ~= nil
    if not isLone and argumentCalled(roots[1], "ew") ~= nil then
        return nil
    end
    local code = isLone and "unknown-property" or "unknown-parameter"
    return missing(code, "MyBatis does not know the wrapper as \"ew\" unless it has @Param(\"ew\")", {wrapper.target})
end
return ____exports
