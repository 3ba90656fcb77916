if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____libraries = require("mybatis.application.libraries")
local refusesUnknownKeys = ____libraries.refusesUnknownKeys
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____elements = require("mybatis.parser.xml.elements")
local childrenNamed = ____elements.childrenNamed
local valueOf = ____elements.valueOf
local ____binding = require("mybatis.resolver.binding")
local found = ____binding.found
local missing = ____binding.missing
local unknown = ____binding.unknown
local unproven = ____binding.unproven
local ____deployment = require("mybatis.resolver.java.deployment")
local holdsForVersion = ____deployment.holdsForVersion
local ____properties = require("mybatis.resolver.java.properties")
local bindMember = ____properties.bindMember
local propertyNames = ____properties.propertyNames
local ____typed_2Dbinding = require("mybatis.resolver.java.typed-binding")
local anyTyped = ____typed_2Dbinding.anyTyped
local typed = ____typed_2Dbinding.typed
local ____types = require("mybatis.resolver.java.types")
local contentsOf = ____types.contentsOf
local ____value_2Dkinds = require("mybatis.resolver.java.value-kinds")
local valueKindOf = ____value_2Dkinds.valueKindOf
local ____arguments = require("mybatis.resolver.paths.arguments")
local argumentCalled = ____arguments.argumentCalled
local loneArgument = ____arguments.loneArgument
local ____parameters = require("mybatis.resolver.paths.parameters")
local bindRoot = ____parameters.bindRoot
--- Keys go into the elements of a collection or an array.
local function keyHolder(view, ____bindingPattern0)
    local ____type
    ____type = ____bindingPattern0.type
    local contents = contentsOf(view, ____type)
    if contents == nil or contents.container == "map" then
        return {____type}
    end
    return contents.element == nil and ({}) or ({contents.element})
end
--- A String or a number has no setter to take a key.
local function bindOnHolder(view, holder, step)
    return valueKindOf(holder) == nil and bindMember(view, holder, step, "reflector") or typed(missing("unknown-property", ((holder.name .. " has no property \"") .. step.name) .. "\" to take the key"))
end
local function bindOnArguments(view, root, path)
    local step = unpack(path.steps, 1, 1)
    local lone = loneArgument(root)
    local isWrapped = lone == nil or keyHolder(view, lone)[1] ~= lone.type
    if not isWrapped and valueKindOf(lone.type) == nil then
        return bindRoot(view, root, path)
    end
    local isCollectionName = lone ~= nil and isWrapped and bindRoot(view, root, path).status == "found"
    local named = isCollectionName and lone or argumentCalled(root, step.name)
    if named ~= nil and #path.steps > 1 then
        local types = step.indexes > 0 and ({named.type}) or keyHolder(view, named)
        return __TS__ObjectAssign(
            {},
            found({named.target}),
            {types = types, parameter = named.target}
        )
    end
    if #root.arguments > 1 then
        local reason = "with several parameters, keyProperty must start with the name of one"
        local isSure = __TS__ArrayEvery(
            root.arguments,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name ~= nil
            end
        )
        return typed(isSure and missing("unknown-parameter", reason) or unknown(reason))
    end
    local only = unpack(root.arguments, 1, 1)
    local bindings = __TS__ArrayMap(
        keyHolder(view, only),
        function(____, ____type) return bindOnHolder(view, ____type, step) end
    )
    if #bindings == 0 then
        return typed(unknown(("the sources do not tell what " .. only.variable.name) .. " holds"))
    end
    return __TS__ObjectAssign(
        {},
        anyTyped(bindings),
        {through = {only.target}}
    )
end
--- A selectKey takes their place, and `@Options` may ask for them on a statement that has none.
local function takesGeneratedKeys(statement)
    return (statement.name == "insert" or statement.name == "update") and valueOf(statement, "useGeneratedKeys") == "true" and #childrenNamed(statement, "selectKey") == 0
end
--- `element` is the statement or its `selectKey`.
function ____exports.bindKeyRoot(view, root, source, element, path)
    local result = #root.arguments == 0 and bindRoot(view, root, path) or bindOnArguments(view, root, path)
    local lone = loneArgument(root)
    local ____temp_0
    if element.name == "selectKey" then
        ____temp_0 = #path.steps > 1 or lone ~= nil and contentsOf(view, lone.type) == nil
    else
        ____temp_0 = takesGeneratedKeys(element) and not (result.status == "missing" and holdsForVersion(view, source, refusesUnknownKeys) == false)
    end
    local isWritten = ____temp_0
    return isWritten and result or __TS__ObjectAssign(
        {},
        unproven(result),
        {isLenient = true}
    )
end
function ____exports.keyRootNames(view, root)
    if #root.arguments > 1 then
        return __TS__ArrayMap(
            root.arguments,
            function(____, ____bindingPattern0)
                local variable
                local name
                name = ____bindingPattern0.name
                variable = ____bindingPattern0.variable
                return name or variable.name
            end
        )
    end
    local holders = #root.arguments == 1 and keyHolder(view, root.arguments[1]) or root.declaredType and ({root.declaredType})
    return gather(
        holders or ({}),
        function(____type) return propertyNames(view, ____type) end
    )
end
return ____exports
