local ____lualib = require("mybatis.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____binding = require("mybatis.resolver.binding")
local anyOf = ____binding.anyOf
function ____exports.reading(binding, types)
    if types == nil then
        types = {}
    end
    local result = binding
    result.types = types
    return result
end
--- More than this many types for one step are a sign of copies that multiply.
local MAX_TYPES = 32
function ____exports.anyReading(readings)
    if #readings == 1 then
        return readings[1]
    end
    local types = distinct(
        gather(
            readings,
            function(each) return each.types end
        ),
        function(____type) return #____type.classes == 1 and #____type.typeArguments == 0 and ____type.classes[1].type or ____type end
    )
    local joined = ____exports.reading(
        anyOf(readings),
        __TS__ArraySlice(types, 0, MAX_TYPES)
    )
    joined.isLenient = __TS__ArraySome(
        readings,
        function(____, each) return each.isLenient == true or each.status == "unknown" end
    )
    return joined
end
return ____exports
