if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____binding = require("mybatis.resolver.binding")
local anyOf = ____binding.anyOf
function ____exports.typed(binding, types)
    if types == nil then
        types = {}
    end
    local result = binding
    result.types = types
    return result
end
--- More than this many types for one step are a sign of copies that multiply.
local MAX_TYPES = 32
function ____exports.anyTyped(bindings)
    if #bindings == 1 then
        return bindings[1]
    end
    local types = distinct(
        gather(
            bindings,
            function(each) return each.types end
        ),
        function(____type) return #____type.classes == 1 and #____type.typeArguments == 0 and ____type.classes[1].type or ____type end
    )
    local joined = ____exports.typed(
        anyOf(bindings),
        __TS__ArraySlice(types, 0, MAX_TYPES)
    )
    joined.isLenient = __TS__ArraySome(
        bindings,
        function(____, each) return each.isLenient == true or each.status == "unknown" end
    )
    joined.mayVary = function() return __TS__ArraySome(
        bindings,
        function(____, each)
            local ____opt_0 = each.mayVary
            return (____opt_0 and ____opt_0()) == true
        end
    ) end
    return joined
end
--- Whether what a name means on the types of `owner` is what it means to MyBatis.
function ____exports.isSureOf(owner, ____bindingPattern0)
    local status
    status = ____bindingPattern0.status
    local ____temp_5 = owner.status == "found" and owner.isLenient ~= true
    if ____temp_5 then
        local ____temp_4 = status == "missing"
        if ____temp_4 then
            local ____opt_2 = owner.mayVary
            ____temp_4 = (____opt_2 and ____opt_2()) == true
        end
        ____temp_5 = not ____temp_4
    end
    return ____temp_5
end
return ____exports
