if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local ____text = require("mybatis.base.text")
local capturesIn = ____text.capturesIn
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local WORD_BYTES = ____text.WORD_BYTES
local bytes = string.char
--- In UTF-8: the punctuation of CJK, its full-width forms, and curly quotes and dashes.
local FULL_WIDTH_MARKS = {
    bytes(227, 128) .. ".",
    ((((bytes(239, 188) .. "[") .. bytes(128)) .. "-") .. bytes(160)) .. "]",
    bytes(226, 128) .. "."
}
--- The one at the column. On a line of MyBatis's own, any other place stands for all of them.
function ____exports.loggedNamesAt(line, column)
    local spaced = __TS__ArrayReduce(
        FULL_WIDTH_MARKS,
        function(____, text, mark) return replaced(text, mark, "   ") end,
        line
    )
    local names = __TS__ArrayFilter(
        __TS__ArrayMap(
            gather(
                {WORD_BYTES, "%w_"},
                function(letters) return capturesIn(spaced, ("()([" .. letters) .. "$.!-]+)") end
            ),
            function(____, word) return __TS__ObjectAssign(
                {},
                word,
                {name = replaced(word.name, "[.!-]+$", "")}
            ) end
        ),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return matches(name, ("[" .. WORD_BYTES) .. "]%.[^%d.]") and not matches(name, "^[%d.:-]*$")
        end
    )
    local own = __TS__ArrayFilter(
        names,
        function(____, name) return contains(name, column) end
    )
    local isOfMyBatis = __TS__ArraySome(
        {
            "==>",
            "<==",
            "### The error",
            "Cache Hit",
            "bound statement"
        },
        function(____, mark) return includes(line, mark) end
    )
    local arrowAt = string.find(line, "[<=]=[=>]")
    if arrowAt == nil then
        arrowAt = math.huge
    end
    local loggers = isOfMyBatis and __TS__ArrayFilter(
        names,
        function(____, ____bindingPattern0)
            local from
            from = ____bindingPattern0.from
            return from < arrowAt
        end
    ) or ({})
    return distinct(__TS__ArrayMap(
        __TS__ArrayConcat(own, loggers),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    ))
end
return ____exports
