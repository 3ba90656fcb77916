if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local function lineStartsOf(lined)
    if lined.lineStarts ~= nil then
        return lined.lineStarts
    end
    local starts = {1}
    local count = 1
    local at = string.find(lined.text, "\n", 1, true)
    while at ~= nil do
        local ____count_0 = count
        count = ____count_0 + 1
        starts[____count_0 + 1] = at + 1
        at = string.find(lined.text, "\n", at + 1, true)
    end
    lined.lineStarts = starts
    return starts
end
function ____exports.positionAt(lined, offset)
    local starts = lineStartsOf(lined)
    local low = 0
    local high = #starts - 1
    while low < high do
        local middle = math.ceil((low + high) / 2)
        if starts[middle + 1] <= offset then
            low = middle
        else
            high = middle - 1
        end
    end
    return {line = low + 1, column = offset - starts[low + 1] + 1}
end
function ____exports.offsetAt(lined, position)
    return (lineStartsOf(lined)[position.line] or #lined.text + 1) + position.column - 1
end
--- Without its line break.
function ____exports.lineAt(lined, line)
    local starts = lineStartsOf(lined)
    if line > #starts then
        return ""
    end
    local last = (starts[line + 1] or #lined.text + 2) - 2
    return string.sub(
        lined.text,
        starts[line],
        string.byte(lined.text, last) == 13 and last - 1 or last
    )
end
function ____exports.linesOf(lined)
    local count = #lineStartsOf(lined) - (__TS__StringEndsWith(lined.text, "\n") and 1 or 0)
    local lines = {}
    for line = 1, count do
        lines[#lines + 1] = ____exports.lineAt(lined, line)
    end
    return lines
end
function ____exports.indentationAt(lined, offset)
    local indentation = string.match(
        ____exports.lineAt(
            lined,
            ____exports.positionAt(lined, offset).line
        ),
        "^[ \t]*"
    )
    return indentation
end
return ____exports
