if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____text = require("mybatis.base.text")
local capturesIn = ____text.capturesIn
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local trimmed = ____text.trimmed
local ____values = require("mybatis.parser.log.values")
local filledSql = ____values.filledSql
local TIME_PATTERNS = {"%d+[-/]%d+[-/]%d+", "%d+:%d+:%d+[.,:]?%d*", "^%s*%d+ ", "%f[%w]%d+%-%d+ "}
local function entryOf(colouredLine)
    local line = replaced(
        replaced(colouredLine, "%[[%d;]*m", ""),
        "\r$",
        ""
    )
    local label = __TS__ArrayFind(
        capturesIn(line, "%f[%w]()(P%l+: ?)"),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return matches(name, "^Preparing:") or matches(name, "^Parameters:")
        end
    )
    if label == nil then
        return nil
    end
    local writer = replaced(
        string.sub(line, 1, label.from - 1),
        "==>%s*$",
        ""
    )
    for ____, pattern in ipairs(TIME_PATTERNS) do
        writer = replaced(writer, pattern, "")
    end
    return {
        isSql = __TS__StringStartsWith(label.name, "Preparing"),
        writer = replaced(writer, "%s+", " "),
        text = string.sub(line, label.to)
    }
end
function ____exports.isSqlLogLine(line)
    return entryOf(line) ~= nil
end
local function neighbourOf(lines, index, step, ____bindingPattern0)
    local writer
    writer = ____bindingPattern0.writer
    do
        local at = index + step
        while at >= 0 and at < #lines do
            local ____temp_0
            if includes(lines[at + 1], "Preparing:") or includes(lines[at + 1], "Parameters:") then
                ____temp_0 = entryOf(lines[at + 1])
            else
                ____temp_0 = nil
            end
            local entry = ____temp_0
            if (entry and entry.writer) == writer then
                return {at, entry}
            end
            at = at + step
        end
    end
    return nil
end
local MOST_LINES_OF_VALUES = 200
--- A value with line breaks runs on over the lines below.
local function wholeList(lines, index, ____bindingPattern0)
    local text
    text = ____bindingPattern0.text
    local list = text
    local function isWhole()
        return trimmed(list) == "" or matches(list, "%([%a][%w_$]*%[?%]?%)%s*$") or matches(", " .. list, ", null%s*$")
    end
    do
        local at = index + 1
        while not isWhole() and at < math.min(#lines, index + MOST_LINES_OF_VALUES) and not ____exports.isSqlLogLine(lines[at + 1]) do
            list = list .. "\n" .. lines[at + 1]
            at = at + 1
        end
    end
    return replaced(list, "%s+$", "")
end
--- `index` is that of either line.
function ____exports.loggedSqlAt(lines, index)
    local own = entryOf(lines[index + 1])
    if own == nil then
        return {reason = "this is no Preparing: line"}
    end
    local query = {index, own}
    while query ~= nil and not query[2].isSql do
        query = neighbourOf(lines, query[1], -1, own)
    end
    if query == nil then
        return {reason = "no Preparing: line goes with these parameters"}
    end
    local ____own_isSql_3
    if own.isSql then
        ____own_isSql_3 = neighbourOf(lines, index, 1, own)
    else
        ____own_isSql_3 = {index, own}
    end
    local values = ____own_isSql_3
    local sql = trimmed(query[2].text)
    if values == nil or values[2].isSql then
        local bare = filledSql(sql, "")
        return bare.sql ~= nil and bare or ({reason = "no Parameters: line goes with this SQL"})
    end
    local ____opt_4 = neighbourOf(lines, query[1], -1, own)
    local ____temp_8 = (____opt_4 and ____opt_4[2].isSql) == true
    if ____temp_8 then
        local ____opt_6 = neighbourOf(lines, values[1], 1, own)
        ____temp_8 = (____opt_6 and ____opt_6[2].isSql) == false
    end
    local isRivalled = ____temp_8
    if isRivalled then
        return {reason = "two statements ran at once, and the log does not name their threads"}
    end
    return filledSql(
        sql,
        wholeList(lines, values[1], values[2])
    )
end
return ____exports
