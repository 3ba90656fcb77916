if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local REACH = 2000
--- A terminal breaks a long line into rows as wide as itself.
local function terminalWidth(buffer)
    local window = unpack(
        vim.bo[buffer].buftype == "terminal" and vim.fn.getwininfo(vim.fn.bufwinid(buffer)) or ({}),
        1,
        1
    )
    return window == nil and math.huge or window.width - window.textoff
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
    local excerpt = {lines = {}, index = 0, column = column}
    local pending = ""
    local rows = vim.api.nvim_buf_get_lines(buffer, first, line + reach, false)
    __TS__ArrayForEach(
        rows,
        function(____, row, at)
            if first + at + 1 == line then
                local ____temp_0 = {#excerpt.lines, #pending + column}
                excerpt.index = ____temp_0[1]
                excerpt.column = ____temp_0[2]
            end
            pending = pending .. row
            local isFull = #row >= width - 1 and vim.api.nvim_strwidth(row) >= width - (string.byte((rows[at + 1 + 1] or "") .. " ") >= 224 and 1 or 0)
            if isFull and at < #rows - 1 then
                return
            end
            local ____excerpt_lines_1 = excerpt.lines
            ____excerpt_lines_1[#____excerpt_lines_1 + 1] = pending
            pending = ""
        end
    )
    return excerpt
end
return ____exports
