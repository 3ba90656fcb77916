if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local ____stretches = require("mybatis.resolver.sql.stretches")
local placeOf = ____stretches.placeOf
local ____fault = require("mybatis.features.diagnostics.sql.fault")
local faultAt = ____fault.faultAt
local holds = ____fault.holds
local isSamePlace = ____fault.isSamePlace
local MOST_FAULTS = ____fault.MOST_FAULTS
local function unplacedIn(variant, isOtherCase)
    local strangers = __TS__ArrayFilter(
        variant.reading.strangers,
        function(____, each) return each.isOtherCase == true == isOtherCase end
    )
    return gather(
        distinct(
            strangers,
            function(____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        ),
        function(stranger) return __TS__ArrayMap(
            listOf(placeOf(variant, stranger)),
            function(____, place) return {stranger = stranger, place = place} end
        ) end
    )
end
--- The first use of each qualifier that no rendering has in scope, or only in another letter case.
function ____exports.unplacedQualifiers(____bindingPattern0, isOtherCase)
    local isCovered
    local variants
    variants = ____bindingPattern0.variants
    isCovered = ____bindingPattern0.isCovered
    if not isCovered or __TS__ArraySome(
        variants,
        function(____, ____bindingPattern0)
            local reading
            reading = ____bindingPattern0.reading
            return #reading.mistakes > 0
        end
    ) then
        return {}
    end
    local all = gather(
        variants,
        function(variant) return unplacedIn(variant, isOtherCase) end
    )
    return __TS__ArrayFilter(
        __TS__ArraySlice(
            distinct(
                all,
                function(____bindingPattern0)
                    local stranger
                    stranger = ____bindingPattern0.stranger
                    return stranger.name
                end
            ),
            0,
            MOST_FAULTS
        ),
        function(____, ____bindingPattern0)
            local place
            local name
            name = ____bindingPattern0.stranger.name
            place = ____bindingPattern0.place
            return __TS__ArrayEvery(
                variants,
                function(____, variant)
                    local ____variant_reading_0 = variant.reading
                    local strangers = ____variant_reading_0.strangers
                    local tables = ____variant_reading_0.tables
                    if holds(
                        variant,
                        listOf(place.branch)
                    ) then
                        return __TS__ArraySome(
                            strangers,
                            function(____, each) return each.name == name and isSamePlace(
                                placeOf(variant, each),
                                place
                            ) end
                        )
                    end
                    return not __TS__ArraySome(
                        tables,
                        function(____, each)
                            local ____temp_3 = each.name == string.lower(name)
                            if ____temp_3 then
                                local ____opt_1 = placeOf(variant, each)
                                ____temp_3 = (____opt_1 and ____opt_1.branch) ~= nil
                            end
                            return ____temp_3
                        end
                    )
                end
            )
        end
    )
end
function ____exports.renaming(____bindingPattern0)
    local place
    local name
    local meant
    meant = ____bindingPattern0.stranger.meant
    name = ____bindingPattern0.stranger.name
    place = ____bindingPattern0.place
    return meant ~= nil and place.isLiteral and place.to - place.from == #name and changeTo(place, meant) or nil
end
local LONGEST_ALIAS = 3
--- On Oracle a package's constant or function stands so, with no brackets.
local function mayBePackage(____bindingPattern0, ____bindingPattern1, dialects)
    local variants
    variants = ____bindingPattern0.variants
    local place
    local meant
    local name
    name = ____bindingPattern1.stranger.name
    meant = ____bindingPattern1.stranger.meant
    place = ____bindingPattern1.place
    local ____temp_8 = meant ~= nil or #name <= LONGEST_ALIAS
    if not ____temp_8 then
        local ____opt_4 = place.round
        if ____opt_4 ~= nil then
            local ____opt_5 = place.round
            ____opt_4 = __TS__ArraySome(
                ____opt_5 and ____opt_5.loop.element.attributes,
                function(____, ____bindingPattern0)
                    local value
                    value = ____bindingPattern0.value
                    return value == name
                end
            )
        end
        ____temp_8 = ____opt_4 == true
    end
    if ____temp_8 then
        return false
    end
    if #dialects > 0 then
        return __TS__ArraySome(
            dialects,
            function(____, dialect) return not __TS__ArrayIncludes({
                "mysql",
                "mariadb",
                "postgresql",
                "sqlserver",
                "h2",
                "sqlite"
            }, dialect) end
        )
    end
    local hasNoTable = __TS__ArrayEvery(
        variants,
        function(____, ____bindingPattern0)
            local reading
            reading = ____bindingPattern0.reading
            return __TS__ArrayEvery(
                reading.tables,
                function(____, ____table) return ____table.name == "dual" end
            )
        end
    )
    return hasNoTable or __TS__ArraySome(
        {"^dbms_", "^utl_", "pkg", "pack"},
        function(____, sign) return matches(
            string.lower(name),
            sign
        ) end
    )
end
function ____exports.qualifierFaults(sql, dialects)
    return gather(
        ____exports.unplacedQualifiers(sql, false),
        function(unplaced)
            local ____unplaced_stranger_9 = unplaced.stranger
            local name = ____unplaced_stranger_9.name
            local meant = ____unplaced_stranger_9.meant
            if mayBePackage(
                sql,
                unplaced,
                dialects()
            ) then
                return {}
            end
            local message = meant == nil and ("no table or alias " .. name) .. " is in scope here" or ((name .. " goes by its alias ") .. meant) .. " here"
            return {__TS__ObjectAssign(
                {},
                faultAt(unplaced.place, "unknown-qualifier", message),
                {edit = ____exports.renaming(unplaced)}
            )}
        end
    )
end
return ____exports
