if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____lines = require("mybatis.base.lines")
local positionAt = ____lines.positionAt
local function unitsOf(leadByte, encoding)
    if encoding == "utf-8" then
        return 1
    end
    if leadByte >= 128 and leadByte < 192 then
        return 0
    end
    return leadByte >= 240 and encoding == "utf-16" and 2 or 1
end
--- The 0-based character of a 1-based byte column.
function ____exports.characterAt(line, column, encoding)
    if encoding == nil then
        encoding = "utf-16"
    end
    local units = 0
    for at = 1, math.min(column - 1, #line) do
        units = units + unitsOf(
            string.byte(line, at),
            encoding
        )
    end
    return units
end
--- Gives the 0-based character of an offset. It counts on from the last one, so many on one long line cost one pass.
function ____exports.unitCounter(lined, encoding)
    if encoding == nil then
        encoding = "utf-16"
    end
    local lineStart, reached, units = 0, 0, 0
    return function(offset)
        local start = offset - positionAt(lined, offset).column + 1
        if start ~= lineStart then
            lineStart, reached, units = start, start, 0
        end
        local ____end = math.min(offset, #lined.text + 1)
        do
            while reached < ____end do
                units = units + unitsOf(
                    string.byte(lined.text, reached),
                    encoding
                )
                reached = reached + 1
            end
        end
        do
            while reached > ____end do
                units = units - unitsOf(
                    string.byte(lined.text, reached - 1),
                    encoding
                )
                reached = reached - 1
            end
        end
        return units
    end
end
--- The 1-based byte column of a 0-based character.
function ____exports.columnAt(line, character, encoding)
    if encoding == nil then
        encoding = "utf-16"
    end
    local units = 0
    for at = 1, #line do
        local width = unitsOf(
            string.byte(line, at),
            encoding
        )
        if width > 0 and units >= character then
            return at
        end
        units = units + width
    end
    return #line + 1
end
return ____exports
