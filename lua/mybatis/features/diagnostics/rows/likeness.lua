if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____spelling = require("mybatis.base.spelling")
local folded = ____spelling.folded
local nearestName = ____spelling.nearestName
local ____text = require("mybatis.base.text")
local replaced = ____text.replaced
local SHORTEST_TYPO = 5
--- `is_open` and `open` are often meant for each other.
function ____exports.stemOf(name)
    return folded(replaced(
        replaced(name, "^[iI][sS]_", ""),
        "^is(%u)",
        "%1"
    ))
end
--- Names that differ in their numbers, or in the first letter of a word, are two things.
function ____exports.isTypoOf(written, meant)
    local a, b = folded(written), folded(meant)
    if math.min(#a, #b) < SHORTEST_TYPO or math.abs(#a - #b) > 1 then
        return false
    end
    local isNumbered = replaced(a, "%d", "") == replaced(b, "%d", "")
    return not isNumbered and string.sub(a, 1, 1) == string.sub(b, 1, 1) and nearestName(a, {b}, 1) ~= nil
end
--- As `proc_def_id` and `process_def_id`: one word of several is cut short.
function ____exports.isShortFor(written, meant)
    local a, b = __TS__StringSplit(
        string.lower(written),
        "_"
    ), __TS__StringSplit(
        string.lower(meant),
        "_"
    )
    local apart = __TS__ArrayFilter(
        a,
        function(____, word, index) return word ~= b[index + 1] end
    )
    if #a ~= #b or #a < 2 or #apart ~= 1 then
        return false
    end
    local word, other = apart[1], b[__TS__ArrayIndexOf(a, apart[1]) + 1]
    return math.min(#word, #other) >= 3 and (__TS__StringStartsWith(word, other) or __TS__StringStartsWith(other, word)) and replaced(word, "%d", "") ~= replaced(other, "%d", "")
end
return ____exports
