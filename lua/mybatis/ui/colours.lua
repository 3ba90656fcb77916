if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local lastOffsetOf = ____text.lastOffsetOf
local ____lines = require("mybatis.parser.colours.lines")
local CODE = ____lines.CODE
local startState = ____lines.startState
local XML = ____lines.XML
local ____highlights = require("mybatis.ui.highlights")
local defineHighlights = ____highlights.defineHighlights
local GROUPS = {
    keyword = "MyBatisSqlKeyword",
    string = "MyBatisSqlString",
    number = "MyBatisSqlNumber",
    comment = "MyBatisSqlComment",
    placeholder = "MyBatisPlaceholder",
    paste = "MyBatisPaste",
    name = "MyBatisOgnlName",
    operator = "MyBatisOgnlOperator",
    tag = "MyBatisTag"
}
--- Above tree-sitter, and below semantic tokens and diagnostics.
local PRIORITY = 110
--- How far up the start of a statement or of a comment is looked for.
local MOST_LINES_BACK = 1000
local MOST_STATES = 5000
local LONGEST_LINE = 3000
local coloured = {}
local watched = {}
local namespace = vim.api.nvim_create_namespace("mybatis.colours")
--- Gives the state in which the next line starts.
local function readLine(known, row, line, state, paint)
    local next = __TS__ObjectAssign({}, state)
    known.language.paint(
        string.sub(line, 1, LONGEST_LINE),
        next,
        paint
    )
    if not (known.states[row + 1] ~= nil) then
        known.count = known.count + 1
    end
    known.states[row + 1] = next
    return next
end
--- The nearest of `lines` that starts a statement and is in no comment.
local function startAmong(____bindingPattern0, lines)
    local closer
    local opener
    local isStart
    isStart = ____bindingPattern0.isStart
    opener = ____bindingPattern0.comment[1]
    closer = ____bindingPattern0.comment[2]
    local start
    for index = #lines - 1, 0, -1 do
        local line = lines[index + 1]
        if start ~= nil and (includes(line, opener) or includes(line, closer)) then
            if lastOffsetOf(line, closer) > lastOffsetOf(line, opener) then
                return start
            end
            start = nil
        end
        if start == nil and isStart(line) then
            start = index
        end
    end
    return start
end
local function stateAt(buffer, known, row)
    local kept = known.states[row]
    if kept ~= nil then
        return kept
    end
    local first = math.max(row - MOST_LINES_BACK, 0)
    local lines = vim.api.nvim_buf_get_lines(buffer, first, row + 1, false)
    local start = startAmong(known.language, lines)
    local state = __TS__ObjectAssign(
        {},
        startState(),
        {isInSql = start == nil and first > 0 and known.language == XML}
    )
    local from = start or 0
    for index = #lines - 2, from, -1 do
        do
            local __continue11
            repeat
                local later = known.states[first + index]
                if later == nil then
                    __continue11 = true
                    break
                end
                state, from = later, index
                break
            until true
            if not __continue11 then
                break
            end
        end
    end
    for index = from, #lines - 2 do
        state = readLine(
            known,
            first + index,
            lines[index + 1],
            state,
            function()
            end
        )
    end
    known.states[row] = state
    return state
end
--- For one row of a buffer that is coloured.
function ____exports.paintRow(buffer, row, paint)
    local known = coloured[buffer]
    local line = unpack(
        vim.api.nvim_buf_get_lines(buffer, row, row + 1, false),
        1,
        1
    )
    if known == nil or line == nil then
        return
    end
    if known.count > MOST_STATES then
        local ____temp_0 = {{}, 0}
        known.states = ____temp_0[1]
        known.count = ____temp_0[2]
    end
    readLine(
        known,
        row,
        line,
        stateAt(buffer, known, row),
        paint
    )
end
vim.api.nvim_set_decoration_provider(
    namespace,
    {
        on_win = function(_event, _window, buffer) return coloured[buffer] ~= nil end,
        on_line = function(_event, _window, buffer, row)
            ____exports.paintRow(
                buffer,
                row,
                function(colour, from, to)
                    local mark = {
                        end_col = to - 1,
                        hl_group = GROUPS[colour],
                        priority = PRIORITY,
                        ephemeral = true,
                        strict = false
                    }
                    if from < to then
                        vim.api.nvim_buf_set_extmark(
                            buffer,
                            namespace,
                            row,
                            from - 1,
                            mark
                        )
                    end
                end
            )
        end
    }
)
--- Neovim draws again only the lines that changed, but a quote changes those below it too.
local function redrawFrom(buffer, row)
    vim.api.nvim__redraw({
        buf = buffer,
        range = {
            row,
            vim.api.nvim_buf_line_count(buffer)
        },
        flush = false
    })
end
local function forgetFrom(buffer, row)
    local known = coloured[buffer]
    if known == nil then
        return
    end
    for each in pairs(known.states) do
        if each > row then
            known.states[each] = nil
        end
    end
    redrawFrom(buffer, row)
end
--- With no language, it takes the colours away.
function ____exports.colour(buffer, kind)
    local language = kind == "xml" and XML or (kind == "java" and CODE or nil)
    local ____opt_1 = coloured[buffer]
    if (____opt_1 and ____opt_1.language) == language then
        return
    end
    if language == nil then
        coloured[buffer] = nil
    else
        coloured[buffer] = {language = language, states = {}, count = 0}
    end
    if not vim.api.nvim_buf_is_loaded(buffer) then
        return
    end
    defineHighlights()
    redrawFrom(buffer, 0)
    if watched[buffer] ~= nil then
        return
    end
    watched[buffer] = true
    vim.api.nvim_buf_attach(
        buffer,
        false,
        {
            on_lines = function(_event, _buffer, _tick, row)
                forgetFrom(buffer, row)
            end,
            on_reload = function()
                forgetFrom(buffer, 0)
            end,
            on_detach = function()
                watched[buffer] = nil
                coloured[buffer] = nil
            end
        }
    )
end
return ____exports
