if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____bytes = require("mybatis.parser.bytes")
local skipBlanks = ____bytes.skipBlanks
--- The first or last bytes, in upper case.
function ____exports.edgeOf(stretches, length, isEnd)
    local edge = ""
    do
        local index = 0
        while index < #stretches and #edge < length do
            local ____stretches_index_0 = stretches[(isEnd and #stretches - 1 - index or index) + 1]
            local text = ____stretches_index_0.text
            edge = isEnd and string.sub(text, -length) .. edge or edge .. string.sub(text, 1, length)
            index = index + 1
        end
    end
    return string.upper(isEnd and string.sub(edge, -length) or string.sub(edge, 1, length))
end
function ____exports.cutStart(stretches, count)
    for ____, stretch in ipairs(stretches) do
        local text = stretch.text
        local cut = count == "blanks" and skipBlanks(text, 1) - 1 or math.min(count, #text)
        stretch.text = string.sub(text, cut + 1)
        stretch.skipped = stretch.skipped + cut
        if cut < #text then
            return
        end
        if count ~= "blanks" then
            count = count - cut
        end
    end
end
function ____exports.cutEnd(stretches, count)
    for index = #stretches - 1, 0, -1 do
        local ____stretches_index_1 = stretches[index + 1]
        local text = ____stretches_index_1.text
        local kept = count == "blanks" and #text or math.max(#text - count, 0)
        while count == "blanks" and kept > 0 and string.byte(text, kept) <= 32 do
            kept = kept - 1
        end
        stretches[index + 1].text = string.sub(text, 1, kept)
        if kept > 0 then
            return
        end
        if count ~= "blanks" then
            count = count - #text
        end
    end
end
function ____exports.placeIn(____bindingPattern0, from, to)
    local text
    local round
    local branch
    local skipped
    local piece
    piece = ____bindingPattern0.piece
    skipped = ____bindingPattern0.skipped
    branch = ____bindingPattern0.branch
    round = ____bindingPattern0.round
    text = ____bindingPattern0.text
    local start = piece.from + skipped - 1
    local span = piece.isLiteral and ({
        from = start + from,
        to = start + math.min(to, #text + 1)
    }) or piece
    return {
        from = span.from,
        to = span.to,
        piece = piece,
        branch = branch,
        round = round,
        isLiteral = piece.isLiteral and to <= #text + 1
    }
end
--- Undefined for the end of the text.
function ____exports.placeOf(____bindingPattern0, ____bindingPattern1)
    local text
    local stretches
    stretches = ____bindingPattern0.stretches
    text = ____bindingPattern0.text
    local to
    local from
    from = ____bindingPattern1.from
    to = ____bindingPattern1.to
    if from > #text then
        return nil
    end
    local low, high = 0, #stretches - 1
    while low < high do
        local middle = math.ceil((low + high) / 2)
        if stretches[middle + 1].at <= from then
            low = middle
        else
            high = middle - 1
        end
    end
    local stretch = stretches[low + 1]
    return ____exports.placeIn(stretch, from - stretch.at + 1, to - stretch.at + 1)
end
return ____exports
