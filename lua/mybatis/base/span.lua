if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
function ____exports.contains(span, offset)
    return span.from <= offset and offset < span.to
end
function ____exports.slice(text, span)
    return string.sub(text, span.from, span.to - 1)
end
function ____exports.spanOfName(named)
    return {from = named.at, to = named.at + #(named.written or named.name)}
end
local MOST_TO_SEARCH_IN_TURN = 16
--- The first span that holds `offset`. It is quick where they are in the order of the text.
function ____exports.spanAt(spans, offset)
    local low, high = 0, #spans - 1
    while high - low > MOST_TO_SEARCH_IN_TURN do
        local middle = math.floor((low + high) / 2)
        if spans[middle + 1].to <= offset then
            low = middle + 1
        else
            high = middle
        end
    end
    for index = low, high do
        if ____exports.contains(spans[index + 1], offset) then
            return spans[index + 1]
        end
    end
    local ____temp_0
    if high - low + 1 == #spans then
        ____temp_0 = nil
    else
        ____temp_0 = __TS__ArrayFind(
            spans,
            function(____, span) return ____exports.contains(span, offset) end
        )
    end
    return ____temp_0
end
return ____exports
