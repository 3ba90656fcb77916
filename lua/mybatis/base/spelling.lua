if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
--- Edits between two words, with a swap of neighbours counted as one.
local function distance(a, b)
    local twoBack = {}
    local previous = {}
    for j = 0, #b do
        previous[j + 1] = j
    end
    for i = 1, #a do
        local row = {i}
        for j = 1, #b do
            local x, y = string.byte(a, i), string.byte(b, j)
            row[j + 1] = math.min(previous[j + 1] + 1, row[j] + 1, previous[j] + (x == y and 0 or 1))
            local isSwap = i > 1 and j > 1 and x == string.byte(b, j - 1) and y == string.byte(a, i - 1)
            if isSwap then
                row[j + 1] = math.min(row[j + 1], twoBack[j - 2 + 1] + 1)
            end
        end
        twoBack, previous = previous, row
    end
    return previous[#b + 1]
end
local LONGEST_NAME = 300
--- The name that `typo` most likely misspells. Letter case is free, and a longer word may be further off.
function ____exports.nearestName(typo, names, mostEdits)
    if mostEdits == nil then
        mostEdits = 3
    end
    if #typo > LONGEST_NAME then
        return nil
    end
    local allowed = math.min(
        mostEdits,
        math.max(
            1,
            math.floor(#typo / 3)
        )
    )
    local nearest
    for ____, name in ipairs(names) do
        do
            local __continue9
            repeat
                if name == typo or math.abs(#name - #typo) > allowed then
                    __continue9 = true
                    break
                end
                breathe()
                local edits = distance(
                    string.lower(typo),
                    string.lower(name)
                )
                if edits < allowed or edits == allowed and (nearest == nil or name < nearest) then
                    allowed, nearest = edits, name
                end
                __continue9 = true
            until true
            if not __continue9 then
                break
            end
        end
    end
    return nearest
end
--- Equal for a column and the property that is named after it.
function ____exports.folded(name)
    local bare = string.gsub(
        string.lower(name),
        "_",
        ""
    )
    return bare
end
return ____exports
