if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local ____types = require("mybatis.resolver.java.types")
local libraryType = ____types.libraryType
local resolveType = ____types.resolveType
local UNSIGNED = {UInt = "int", ULong = "long", UShort = "short", UByte = "byte"}
local function wrappedBy(view, ____bindingPattern0)
    local classes
    local name
    name = ____bindingPattern0.name
    classes = ____bindingPattern0.classes
    local owner = unpack(classes, 1, 1)
    if owner == nil then
        local ____temp_0
        if UNSIGNED[name] == nil then
            ____temp_0 = nil
        else
            ____temp_0 = libraryType(UNSIGNED[name])
        end
        return ____temp_0
    end
    return owner.type.wraps and resolveType(view, owner, owner.type.wraps)
end
--- The type that MyBatis is given. A primitive cannot be null, so there the wrapper stays.
function ____exports.passedType(view, scope, written)
    local ____type = resolveType(view, scope, written)
    local ____temp_3
    local ____opt_1 = scope.method
    if (____opt_1 and ____opt_1.mayBeMangled) == nil then
        ____temp_3 = nil
    else
        ____temp_3 = wrappedBy(view, ____type)
    end
    local wrapped = ____temp_3
    return (wrapped == nil or written.isNullable == true and matches(wrapped.name, "^%l+$")) and ____type or wrapped
end
--- The value class that changes a method's name.
function ____exports.manglerOf(view, owner, method)
    local written = method.mayBeMangled == true and __TS__ArrayConcat(
        __TS__ArrayMap(
            method.parameters,
            function(____, ____bindingPattern0)
                local ____type
                ____type = ____bindingPattern0.type
                return ____type
            end
        ),
        listOf(method.awaited or method.returnType)
    ) or ({})
    local ____opt_4 = __TS__ArrayFind(
        __TS__ArrayMap(
            written,
            function(____, each) return resolveType(
                view,
                __TS__ObjectAssign({}, owner, {method = method}),
                each
            ) end
        ),
        function(____, ____type) return wrappedBy(view, ____type) ~= nil end
    )
    return ____opt_4 and ____opt_4.name
end
return ____exports
