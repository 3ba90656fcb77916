if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local ____scopes = require("mybatis.parser.sql.scopes")
local keyOf = ____scopes.keyOf
local nameOf = ____scopes.nameOf
local ____stretches = require("mybatis.resolver.sql.stretches")
local placeOf = ____stretches.placeOf
local ____guards = require("mybatis.features.diagnostics.ognl.guards")
local guardOf = ____guards.guardOf
local writesItsOwn = ____guards.writesItsOwn
local ____fault = require("mybatis.features.diagnostics.sql.fault")
local branchesApart = ____fault.branchesApart
local faultAt = ____fault.faultAt
local isOpaque = ____fault.isOpaque
--- As `<if test="a != null">x = #{a},</if>`, which is not one of several ways to set `x`.
local function isPlainCopy(branches)
    local ____temp_0
    if #branches == 1 then
        ____temp_0 = guardOf(branches[1].script, branches[1].element)
    else
        ____temp_0 = nil
    end
    local guard = ____temp_0
    return guard ~= nil and writesItsOwn(guard) and capture(guard.body, "=%s*#%b{}%s*,?%s*</") ~= nil
end
--- Under two tests of their own, the caller may well pick one.
local function comeTogether(first, second)
    local own, others = unpack(
        branchesApart(first.branch, second.branch),
        1,
        2
    )
    if first.round ~= second.round or isOpaque(__TS__ArrayConcat(own, others)) then
        return false
    end
    local isAlike = #own == #others and __TS__ArrayEvery(
        own,
        function(____, ____bindingPattern0, index)
            local test
            test = ____bindingPattern0.test
            return test == others[index + 1].test
        end
    )
    return isAlike or #own == 0 or #others == 0 or isPlainCopy(own) and isPlainCopy(others)
end
local function repeatsIn(variant, columns)
    local ____variant_1 = variant
    local text = ____variant_1.text
    local firsts = {}
    return gather(
        columns,
        function(column)
            local ____column_2 = column
            local name = ____column_2.name
            local qualifiers = ____column_2.qualifiers
            local key = qualifiers == nil and keyOf(text, name) or (keyOf(text, qualifiers[1]) .. ".") .. keyOf(text, name)
            local first = firsts[key]
            firsts[key] = first or column
            if first == nil or name.kind == 5 or includes(key, "${") then
                return {}
            end
            local value = string.lower(capture(text, "^%s*[%[=][^,]*", name.to) or "")
            local isStepwise = capture(value, "^%s*%[") ~= nil or includes(
                (string.gsub(value, "#{.*", "")),
                keyOf(text, name)
            )
            local isOtherName = name.kind == 1 and nameOf(text, name) ~= nameOf(text, first.name)
            local earlier, place = placeOf(variant, first.name), placeOf(variant, name)
            if isStepwise or isOtherName or earlier == nil or place == nil or not comeTogether(earlier, place) then
                return {}
            end
            local outcome = value == "" and "the database refuses that" or "MySQL keeps the last value, and other databases refuse it"
            local fault = faultAt(
                place,
                "duplicate-column",
                (nameOf(text, name) .. " is set twice; ") .. outcome
            )
            return {__TS__ObjectAssign(
                {},
                fault,
                {branches = __TS__ArrayConcat(
                    branchesApart(earlier.branch, place.branch)[1],
                    fault.branches
                )}
            )}
        end
    )
end
--- A lean rendering may hold two arms of one `<choose>`, which `comeTogether` tells apart.
function ____exports.writeFaults(____bindingPattern0)
    local variants
    variants = ____bindingPattern0.variants
    return gather(
        variants,
        function(variant) return gather(
            variant.reading.writes,
            function(columns) return repeatsIn(variant, columns) end
        ) end
    )
end
return ____exports
