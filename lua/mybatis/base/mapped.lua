if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
function ____exports.emptyMapped(from)
    return {text = "", from = from, pieces = {}, origins = {}}
end
function ____exports.addCopied(into, text, from)
    local ____into_pieces_0 = into.pieces
    ____into_pieces_0[#____into_pieces_0 + 1] = text
    for at = from, from + #text - 1 do
        local ____into_origins_1 = into.origins
        ____into_origins_1[#____into_origins_1 + 1] = at
    end
end
function ____exports.addDecoded(into, text, from)
    local ____into_pieces_2 = into.pieces
    ____into_pieces_2[#____into_pieces_2 + 1] = text
    do
        local left = #text
        while left > 0 do
            local ____into_origins_3 = into.origins
            ____into_origins_3[#____into_origins_3 + 1] = from
            left = left - 1
        end
    end
end
function ____exports.finished(____bindingPattern0, to)
    local origins
    local pieces
    local from
    from = ____bindingPattern0.from
    pieces = ____bindingPattern0.pieces
    origins = ____bindingPattern0.origins
    origins[#origins + 1] = to
    return {
        text = table.concat(pieces),
        from = from,
        origins = origins
    }
end
--- A span of the decoded text, in the file. It covers the whole of each reference or escape that it touches.
function ____exports.originOf(____bindingPattern0, ____bindingPattern1)
    local origins
    local start
    start = ____bindingPattern0.from
    origins = ____bindingPattern0.origins
    local to
    local from
    from = ____bindingPattern1.from
    to = ____bindingPattern1.to
    if origins == nil then
        return {from = start + from - 1, to = start + to - 1}
    end
    local function at(offset)
        return origins[math.min(offset, #origins)]
    end
    local ____end = to
    while to > from and ____end < #origins and at(____end) == at(to - 1) do
        ____end = ____end + 1
    end
    return {
        from = at(from),
        to = at(____end)
    }
end
return ____exports
