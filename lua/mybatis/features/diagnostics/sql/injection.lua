if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local isConstant
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local ____placeholders = require("mybatis.parser.mapper.placeholders")
local tokensIn = ____placeholders.tokensIn
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local ____value_2Dkinds = require("mybatis.resolver.java.value-kinds")
local valueKindOf = ____value_2Dkinds.valueKindOf
local ____arguments = require("mybatis.resolver.paths.arguments")
local rootsOf = ____arguments.rootsOf
local ____operands = require("mybatis.resolver.paths.operands")
local mayBeOfOtherType = ____operands.mayBeOfOtherType
local sureTypeAt = ____operands.sureTypeAt
local ____sites = require("mybatis.resolver.paths.sites")
local bindAtSite = ____sites.bindAtSite
local ____pieces = require("mybatis.resolver.sql.pieces")
local inSource = ____pieces.inSource
local ____stretches = require("mybatis.resolver.sql.stretches")
local placeOf = ____stretches.placeOf
local ____cursor = require("mybatis.features.cursor")
local referencesNear = ____cursor.referencesNear
local ____fault = require("mybatis.features.diagnostics.sql.fault")
local faultAt = ____fault.faultAt
local ____placeholders = require("mybatis.features.diagnostics.sql.placeholders")
local unquoting = ____placeholders.unquoting
function isConstant(____bindingPattern0)
    local valueAt
    local isFinal
    isFinal = ____bindingPattern0.isFinal
    valueAt = ____bindingPattern0.valueAt
    return isFinal and valueAt ~= nil
end
--- The last step of the `${}` at a place, where that holds no more than a path.
local function stepAt(place)
    local ____place_piece_0 = place.piece
    local script = ____place_piece_0.script
    local ____inSource_result_1 = inSource(script, place)
    local from = ____inSource_result_1.from
    return __TS__ArrayFind(
        referencesNear(script.site, from),
        function(____, each)
            local ____temp_4 = each.kind == "step"
            if ____temp_4 then
                local ____opt_2 = each.token
                ____temp_4 = (____opt_2 and ____opt_2.from) == from
            end
            return ____temp_4 and each.index == #each.path.steps - 1 and matches(each.token.content.name, "^[%w_.%[%]]+$")
        end
    )
end
local function isString(view, site, step)
    local ____bindAtSite_result_5 = bindAtSite(view, site, step, site)
    local targets = ____bindAtSite_result_5.targets
    if #targets == 0 then
        local ____rootsOf_result_6 = rootsOf(view, site.statement or site)
        local methodless = ____rootsOf_result_6[1].methodless
        local declaredType = ____rootsOf_result_6[1].declaredType
        local isLone = methodless ~= nil and declaredType ~= nil and valueKindOf(declaredType) == "String"
        local ____isLone_10 = isLone
        if ____isLone_10 then
            local ____temp_9 = {"value", "_parameter"}
            local ____opt_7 = step.token
            ____isLone_10 = __TS__ArrayIncludes(____temp_9, ____opt_7 and ____opt_7.content.name or "")
        end
        return ____isLone_10
    end
    local function isPassed(____bindingPattern0)
        local element
        local declaration
        declaration = ____bindingPattern0.declaration
        element = ____bindingPattern0.element
        local ____temp_11
        if declaration == nil then
            ____temp_11 = element ~= nil
        else
            ____temp_11 = not (declaration.parameters ~= nil) and not isConstant(declaration)
        end
        return ____temp_11
    end
    local ____targets_every_result_12
    if __TS__ArrayEvery(
        targets,
        function(____, target) return isPassed(target) end
    ) then
        ____targets_every_result_12 = sureTypeAt(view, site, step)
    else
        ____targets_every_result_12 = nil
    end
    local ____type = ____targets_every_result_12
    return ____type ~= nil and valueKindOf(____type) == "String" and not mayBeOfOtherType(view, site, step)
end
--- As `${table}` in `FROM ${table} WHERE kind = '${table}'`.
local function isAlsoName(____bindingPattern0, written)
    local variants
    variants = ____bindingPattern0.variants
    return __TS__ArraySome(
        variants,
        function(____, ____bindingPattern0)
            local pasted
            local text
            text = ____bindingPattern0.text
            pasted = ____bindingPattern0.reading.pasted
            local function isValue(at)
                return __TS__ArraySome(
                    pasted,
                    function(____, ____bindingPattern0)
                        local from
                        from = ____bindingPattern0.from
                        return from == at
                    end
                )
            end
            return #pasted > 0 and __TS__ArraySome(
                tokensIn(text, 1, "${"),
                function(____, token) return slice(text, token) == written and not isValue(token.from) end
            )
        end
    )
end
local function cureOf(view, place, ____bindingPattern0, path)
    local operand
    local within
    within = ____bindingPattern0.within
    operand = ____bindingPattern0.operand
    if operand == nil or not place.isLiteral then
        return nil
    end
    local ____temp_13
    if within == "string" then
        ____temp_13 = unquoting(view, place, ("#{" .. path) .. "}")
    else
        ____temp_13 = changeTo(place, ("#{" .. path) .. "}")
    end
    return ____temp_13
end
function ____exports.injectionFaults(view, sql, isPrepared)
    local all = gather(
        sql.variants,
        function(variant) return gather(
            variant.reading.pasted,
            function(pasted) return __TS__ArrayMap(
                listOf(placeOf(variant, pasted)),
                function(____, place) return {place = place, pasted = pasted} end
            ) end
        ) end
    )
    local places = distinct(
        all,
        function(____bindingPattern0)
            local place
            place = ____bindingPattern0.place
            return (tostring(place.from) .. " ") .. place.piece.script.site.source.path
        end
    )
    return gather(
        places,
        function(____bindingPattern0)
            local pasted
            local place
            place = ____bindingPattern0.place
            pasted = ____bindingPattern0.pasted
            local ____place_piece_script_14 = place.piece.script
            local site = ____place_piece_script_14.site
            local text = ____place_piece_script_14.text
            local ____place_isLiteral_15
            if place.isLiteral then
                ____place_isLiteral_15 = stepAt(place)
            else
                ____place_isLiteral_15 = nil
            end
            local step = ____place_isLiteral_15
            if (step and step.token) == nil or not isString(view, site, step) or isAlsoName(
                sql,
                slice(text, place)
            ) then
                return {}
            end
            local cure = pasted.within == "list" and "; pass a list, and loop over it with <foreach>" or ""
            local message = (slice(text, place) .. " pastes a String into the SQL, so its value can change the statement") .. cure
            local ____isPrepared_18
            if isPrepared then
                ____isPrepared_18 = cureOf(view, place, pasted, step.token.content.name)
            else
                ____isPrepared_18 = nil
            end
            local edit = ____isPrepared_18
            return {__TS__ObjectAssign(
                {},
                faultAt(place, "sql-injection", message),
                {edit = edit}
            )}
        end
    )
end
return ____exports
