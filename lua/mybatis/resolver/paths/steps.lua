if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____limits = require("mybatis.base.limits")
local MAX_NESTING = ____limits.MAX_NESTING
local ____binding = require("mybatis.resolver.binding")
local found = ____binding.found
local unknown = ____binding.unknown
local unproven = ____binding.unproven
local ____properties = require("mybatis.resolver.java.properties")
local bindMember = ____properties.bindMember
local isMapKey = ____properties.isMapKey
local ____typed_2Dbinding = require("mybatis.resolver.java.typed-binding")
local anyTyped = ____typed_2Dbinding.anyTyped
local isSureOf = ____typed_2Dbinding.isSureOf
local typed = ____typed_2Dbinding.typed
local ____types = require("mybatis.resolver.java.types")
local elementTypes = ____types.elementTypes
--- The types that a step gives once its `[…]` are applied.
function ____exports.typesAfter(view, step, ____bindingPattern0)
    local types
    types = ____bindingPattern0.types
    do
        local left = step.indexes
        while left > 0 and #types > 0 do
            types = elementTypes(view, types)
            left = left - 1
        end
    end
    return types
end
local function bindOnEach(view, types, step, access)
    return anyTyped(__TS__ArrayMap(
        types,
        function(____, ____type) return bindMember(view, ____type, step, access) end
    ))
end
--- The binding of a step, given that of the one before it.
local function bindNext(view, steps, index, previous, access)
    if index > MAX_NESTING then
        return typed(unknown("the path is too long"))
    end
    local previousStep, step = steps[index], steps[index + 1]
    local types = ____exports.typesAfter(view, previousStep, previous)
    if #types == 0 then
        local reason = #previous.targets > 0 and ("the sources do not tell the type of \"" .. previousStep.name) .. "\"" or previous.reason
        return typed(unknown(reason or ""))
    end
    local next = #types == 1 and bindMember(view, types[1], step, access) or bindOnEach(view, types, step, access)
    if previous.parameter ~= nil and previousStep.indexes == 0 and isMapKey(view, types[1], step, access) then
        next = __TS__ObjectAssign(
            {},
            found({previous.parameter}),
            {types = next.types, isLenient = true}
        )
    end
    return isSureOf(previous, next) and next or __TS__ObjectAssign(
        {},
        unproven(next),
        {isLenient = true}
    )
end
--- A binding for each step, given that of the first.
function ____exports.followSteps(view, steps, first, access)
    local bindings = {first}
    for index = 1, #steps - 1 do
        bindings[#bindings + 1] = bindNext(
            view,
            steps,
            index,
            bindings[index],
            access
        )
    end
    return bindings
end
--- As `followSteps`, for one step. It reads no class that lies beyond it.
function ____exports.followTo(view, steps, last, first, access)
    local binding = first
    for index = 1, last do
        binding = bindNext(
            view,
            steps,
            index,
            binding,
            access
        )
    end
    return binding
end
return ____exports
