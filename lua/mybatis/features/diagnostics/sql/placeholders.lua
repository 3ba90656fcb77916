if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local briefly = ____text.briefly
local matches = ____text.matches
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local ____stretches = require("mybatis.resolver.sql.stretches")
local placeOf = ____stretches.placeOf
local ____concatenation = require("mybatis.features.diagnostics.sql.concatenation")
local concatenation = ____concatenation.concatenation
local ____fault = require("mybatis.features.diagnostics.sql.fault")
local faultAt = ____fault.faultAt
--- `'#{name}'` loses its quotes, and `'%#{name}%'` becomes a call. `placeholder` goes where `place` is.
function ____exports.unquoting(view, place, placeholder)
    local ____place_piece_script_0 = place.piece.script
    local text = ____place_piece_script_0.text
    local site = ____place_piece_script_0.site
    local ____, ____, quote, before = string.find(
        string.sub(
            text,
            math.max(place.from - 2, 1),
            place.from - 1
        ),
        "(['\"])(%%?)$"
    )
    local ____, last, after = string.find(text, "^(%%?)" .. (quote or "'"), place.to)
    if not place.isLiteral or quote == nil or last == nil then
        return nil
    end
    local span = {from = place.from - 1 - #before, to = last + 1}
    local parts = __TS__ArrayMap(
        __TS__ArrayFilter(
            {before, placeholder, after},
            function(____, part) return part ~= "" end
        ),
        function(____, part) return part == "%" and "'%'" or part end
    )
    if not matches(
        string.sub(text, span.from - 1, span.from - 1),
        "[%s=(,;]"
    ) then
        return nil
    end
    return changeTo(
        span,
        concatenation(view, site.statement or site, parts)
    )
end
function ____exports.placeholderFaults(view, sql, isPrepared)
    local faults = gather(
        sql.variants,
        function(variant) return gather(
            isPrepared and variant.reading.hidden or ({}),
            function(span) return __TS__ArrayMap(
                listOf(placeOf(variant, span)),
                function(____, place)
                    local message = ((briefly(slice(variant.text, span)) .. " stands in an SQL ") .. span.within) .. ", where the driver does not bind it"
                    local fault = faultAt(place, "unbound-placeholder", message)
                    local ____temp_1
                    if span.within == "string" then
                        ____temp_1 = ____exports.unquoting(
                            view,
                            place,
                            slice(variant.text, span)
                        )
                    else
                        ____temp_1 = nil
                    end
                    return __TS__ObjectAssign({}, fault, {edit = ____temp_1})
                end
            ) end
        ) end
    )
    local first = gather(
        isPrepared and ({}) or sql.variants,
        function(variant) return listOf(variant.reading.placeholder and placeOf(variant, variant.reading.placeholder)) end
    )
    return __TS__ArrayConcat(
        faults,
        __TS__ArrayMap(
            __TS__ArraySlice(first, 0, 1),
            function(____, place) return faultAt(place, "unbound-placeholder", "with statementType STATEMENT, no placeholder is bound") end
        )
    )
end
return ____exports
