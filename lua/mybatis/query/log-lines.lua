if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local wordSet = ____text.wordSet
local ____lines = require("mybatis.parser.log.lines")
local isSqlLogLine = ____lines.isSqlLogLine
local REACH = 2000
local MESSAGE_KEYS = wordSet("message msg log")
--- A terminal breaks a long line into rows as wide as itself.
local function terminalWidth(buffer)
    local window = unpack(
        vim.bo[buffer].buftype == "terminal" and vim.fn.getwininfo(vim.fn.bufwinid(buffer)) or ({}),
        1,
        1
    )
    return window == nil and math.huge or window.width - window.textoff
end
local function stringsIn(value, key, into)
    if type(value) == "string" then
        into[#into + 1] = {
            string.lower(key),
            value
        }
    elseif type(value) == "table" and not vim.islist(value) then
        for ____, ____value in ipairs(__TS__ObjectEntries(value)) do
            local inner = ____value[1]
            local each = ____value[2]
            stringsIn(each, (key .. ".") .. inner, into)
        end
    end
end
--- A line of JSON as a text pattern would write it: its thread and its logger, and then its message.
function ____exports.plainLine(line)
    local at = string.find(line, "{%s*\"")
    if at == nil or not matches(line, "}%s*,?%s*$") or includes(
        string.sub(line, 1, at),
        "=="
    ) then
        return line
    end
    local isOk, record = pcall(
        vim.json.decode,
        replaced(
            string.sub(line, at),
            ",%s*$",
            ""
        )
    )
    local fields = {}
    if isOk then
        stringsIn(record, "", fields)
    end
    table.sort(
        fields,
        function(____bindingPattern0, ____bindingPattern1)
            local a
            a = ____bindingPattern0[1]
            local b
            b = ____bindingPattern1[1]
            return a < b
        end
    )
    local message = __TS__ArrayFind(
        fields,
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0[2]
            return isSqlLogLine(text)
        end
    ) or __TS__ArrayFind(
        fields,
        function(____, ____bindingPattern0)
            local key
            key = ____bindingPattern0[1]
            return MESSAGE_KEYS[afterLast(key, ".")] ~= nil
        end
    )
    if message == nil then
        return line
    end
    local writer = __TS__ArrayFilter(
        fields,
        function(____, ____bindingPattern0)
            local key
            key = ____bindingPattern0[1]
            return matches(key, "thread") or matches(key, "logger") or key == ".class"
        end
    )
    local ____array_0 = __TS__SparseArrayNew(unpack(writer))
    __TS__SparseArrayPush(____array_0, message)
    return table.concat(
        __TS__ArrayMap(
            {__TS__SparseArraySpread(____array_0)},
            function(____, ____bindingPattern0)
                local text
                local key
                key = ____bindingPattern0[1]
                text = ____bindingPattern0[2]
                return key == ".log" and replaced(text, "\r?\n$", "") or text
            end
        ),
        " "
    )
end
function ____exports.logAround(buffer, ____bindingPattern0, reach)
    if reach == nil then
        reach = REACH
    end
    local column
    local line
    line = ____bindingPattern0.line
    column = ____bindingPattern0.column
    local first = math.max(0, line - 1 - reach)
    local width = terminalWidth(buffer)
    local excerpt = {
        lines = {},
        index = 0,
        column = column,
        isCut = line + reach < vim.api.nvim_buf_line_count(buffer)
    }
    local pending = ""
    local rows = vim.api.nvim_buf_get_lines(buffer, first, line + reach, false)
    __TS__ArrayForEach(
        rows,
        function(____, row, at)
            if first + at + 1 == line then
                local ____temp_1 = {#excerpt.lines, #pending + column}
                excerpt.index = ____temp_1[1]
                excerpt.column = ____temp_1[2]
            end
            pending = pending .. row
            local isFull = #row >= width - 1 and vim.api.nvim_strwidth(row) >= width - (string.byte((rows[at + 1 + 1] or "") .. " ") >= 224 and 1 or 0)
            if isFull and at < #rows - 1 then
                return
            end
            local ____excerpt_lines_2 = excerpt.lines
            ____excerpt_lines_2[#____excerpt_lines_2 + 1] = pending
            pending = ""
        end
    )
    return excerpt
end
return ____exports
