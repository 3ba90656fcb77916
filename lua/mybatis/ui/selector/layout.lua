if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local WIDEST = 180
local TALLEST = 30
local COLUMNS_FOR_SIDE_BY_SIDE = 76
local LINES_FOR_STACKING = 14
local ROOM_FOR_SOURCE = 20
local function framed(row, col, width, height)
    return {
        row = row,
        col = col,
        width = width - 2,
        height = height - 2,
        bordered = true
    }
end
local function clamp(value, least, most)
    return math.floor(math.max(
        least,
        math.min(value, most)
    ))
end
--- `wanted` is the size that the list would like to have inside its border.
function ____exports.arrange(columns, lines, wanted)
    if columns < 24 or lines < 5 then
        return {list = {
            row = 0,
            col = 0,
            width = columns,
            height = clamp(wanted.height, 1, lines),
            bordered = false
        }}
    end
    local width = math.min(
        columns,
        clamp(columns * 0.9, 96, WIDEST)
    )
    local height = math.min(
        lines,
        clamp(lines * 0.75, 18, TALLEST)
    )
    local col = math.floor((columns - width) / 2)
    local row = math.floor((lines - height) / 2)
    local fitsBeside = wanted.width + 2 <= width * 0.55 or lines < LINES_FOR_STACKING
    if columns >= COLUMNS_FOR_SIDE_BY_SIDE and fitsBeside then
        local left = clamp(wanted.width + ROOM_FOR_SOURCE, width * 0.45, width * 0.55)
        return {
            list = framed(row, col, left, height),
            preview = framed(row, col + left, width - left, height)
        }
    end
    if lines >= LINES_FOR_STACKING then
        local top = clamp(wanted.height + 2, 3, height / 2)
        return {
            list = framed(row, col, width, top),
            preview = framed(row + top, col, width, height - top)
        }
    end
    return {list = framed(
        row,
        col,
        width,
        clamp(wanted.height + 2, 3, height)
    )}
end
return ____exports
