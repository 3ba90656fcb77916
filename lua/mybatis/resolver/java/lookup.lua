if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local capitalized = ____text.capitalized
local ____binding = require("mybatis.resolver.binding")
local declarationTarget = ____binding.declarationTarget
local found = ____binding.found
local ____classes = require("mybatis.resolver.java.classes")
local inherits = ____classes.inherits
local ____members = require("mybatis.resolver.java.members")
local getterProperty = ____members.getterProperty
local membersOf = ____members.membersOf
local ____typed_2Dbinding = require("mybatis.resolver.java.typed-binding")
local typed = ____typed_2Dbinding.typed
local ____types = require("mybatis.resolver.java.types")
local contentsOf = ____types.contentsOf
local resolveType = ____types.resolveType
function ____exports.methodBinding(view, owner, method)
    local isSetter = #method.parameters == 1 and __TS__StringStartsWith(method.name, "set")
    local written = isSetter and method.parameters[1].type or method.returnType
    local ____owner_0 = owner
    local source = ____owner_0.source
    local ____type = ____owner_0.type
    local typeArguments = ____owner_0.typeArguments
    local types = listOf(written and resolveType(view, {source = source, type = ____type, typeArguments = typeArguments, method = method}, written))
    return typed(
        found({declarationTarget(owner.source, method)}),
        types
    )
end
local function firstMethod(view, ____bindingPattern0, test)
    local ancestors
    ancestors = ____bindingPattern0.ancestors
    for ____, owner in ipairs(ancestors) do
        local method = __TS__ArrayFind(
            owner.type.methods,
            function(____, declared) return test(declared) end
        )
        if method ~= nil then
            return ____exports.methodBinding(view, owner, method)
        end
    end
    return nil
end
local function accessorBinding(view, ____bindingPattern0, name)
    local ancestors
    ancestors = ____bindingPattern0.ancestors
    local setter
    for ____, owner in ipairs(ancestors) do
        local ____opt_1 = membersOf(view, owner).accessors[name]
        local method = ____opt_1 and ____opt_1[1]
        if (method and #method.parameters) == 0 then
            return ____exports.methodBinding(view, owner, method)
        end
        if method ~= nil then
            if setter == nil then
                setter = ____exports.methodBinding(view, owner, method)
            end
        end
    end
    return setter
end
function ____exports.isNarrowerOrSame(view, ____type, other)
    if #____type.classes == 0 or #other.classes == 0 then
        return ____type.name == other.name or #other.classes == 0
    end
    return inherits(view, ____type.classes[1], other.classes[1])
end
--- The field, and where there is none the getter or setter.
function ____exports.propertyBinding(view, lineage, name)
    local accessor = accessorBinding(view, lineage, name)
    for ____, owner in ipairs(lineage.ancestors) do
        do
            local __continue16
            repeat
                local field = membersOf(view, owner).fields[name]
                if field == nil then
                    __continue16 = true
                    break
                end
                local fieldType = resolveType(view, owner, field.type)
                local accessorType = accessor and accessor.types[1]
                local isConverted = accessorType ~= nil and accessorType ~= fieldType and (not ____exports.isNarrowerOrSame(view, fieldType, accessorType) or contentsOf(view, fieldType) == nil and contentsOf(view, accessorType) ~= nil)
                return typed(
                    found({declarationTarget(owner.source, field)}),
                    {isConverted and accessorType or fieldType}
                )
            until true
            if not __continue16 then
                break
            end
        end
    end
    return accessor
end
local function untyped(result)
    return result and typed(result)
end
function ____exports.memberBinding(view, lineage, ____bindingPattern0, access)
    local isCall
    local name
    name = ____bindingPattern0.name
    isCall = ____bindingPattern0.isCall
    if isCall then
        local isComponent = lineage.ancestors[1].type.kind == "record"
        local property = getterProperty(name) or (isComponent and name or nil)
        local ____temp_7
        if property == nil then
            ____temp_7 = nil
        else
            ____temp_7 = ____exports.propertyBinding(view, lineage, property)
        end
        local getter = ____temp_7
        local method = firstMethod(
            view,
            lineage,
            function(declared) return declared.name == name end
        )
        local ____opt_8 = method and method.targets[1].declaration
        local takesArguments = (____opt_8 and ____opt_8.parameters[1]) ~= nil
        local ____takesArguments_12
        if takesArguments then
            ____takesArguments_12 = method
        else
            ____takesArguments_12 = getter
        end
        return ____takesArguments_12 or method or ____exports.propertyBinding(view, lineage, name)
    end
    local property = ____exports.propertyBinding(view, lineage, name)
    if property ~= nil or access == "reflector" then
        return property
    end
    local spellings = {
        name,
        "has" .. capitalized(name)
    }
    local function isIndexed(method)
        return #method.parameters == 1 and method.name == "get" .. capitalized(name)
    end
    return ____exports.propertyBinding(
        view,
        lineage,
        getterProperty("get" .. capitalized(name)) or name
    ) or firstMethod(
        view,
        lineage,
        function(method) return #method.parameters == 0 and __TS__ArrayIncludes(spellings, method.name) end
    ) or untyped(firstMethod(view, lineage, isIndexed))
end
return ____exports
