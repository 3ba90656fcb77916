if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____text = require("mybatis.base.text")
local replaced = ____text.replaced
local startsCharacter = ____text.startsCharacter
local ____text = require("mybatis.ui.text")
local ELLIPSIS = ____text.ELLIPSIS
--- Only this many lines on each side of the target are shown, so that a file's size costs nothing to highlight.
local REACH = 200
local namespace = vim.api.nvim_create_namespace("mybatis.preview")
local function syntaxOf(path)
    local extension = string.match(
        string.lower(path),
        "%.(%a+)$"
    )
    if extension == "kt" then
        return "kotlin"
    end
    return (extension == "java" or extension == "xml") and extension or ""
end
--- Lines wrap, since beside the list on a small screen few would fit.
local WINDOW_OPTIONS = {
    wrap = true,
    linebreak = true,
    breakindent = true,
    breakindentopt = "shift:2",
    showbreak = "NONE"
}
--- The bytes `from` to `to` of a line, widened to whole characters, with an ellipsis where more was.
local function excerpt(line, from, to)
    while from > 1 and not startsCharacter(line, from) do
        from = from - 1
    end
    while not startsCharacter(line, to + 1) do
        to = to + 1
    end
    local text = string.gsub(
        string.sub(
            line,
            math.max(1, from),
            to
        ),
        "\n",
        " "
    )
    return ((from > 1 and ELLIPSIS or "") .. text) .. (to < #line and ELLIPSIS or "")
end
--- Indentation is halved and a run of blanks that aligns columns closed up, so that a narrow window holds more.
local function compact(line)
    local indentation, rest = string.match(line, "^([ \t]*)(.*)$")
    local width = #replaced(indentation, "\t", "    ")
    return string.rep(
        " ",
        math.floor(width / 2)
    ) .. replaced(rest, "[ \t]+", " ")
end
--- Shows a destination among the lines of its file.
function ____exports.showPreview(pane, destination, fileLines)
    local lnum = math.max(
        1,
        math.min(destination.lnum, #fileLines)
    )
    local skipped = math.max(0, lnum - 1 - REACH)
    local row = lnum - skipped
    local most = math.ceil(pane.box.width * pane.box.height / 4)
    local lines = __TS__ArrayMap(
        __TS__ArraySlice(fileLines, skipped, lnum + REACH),
        function(____, line) return compact(excerpt(line, 1, 2 * most)) end
    )
    local ____destination_0 = destination
    local col = ____destination_0.col
    local length = ____destination_0.length
    local line = fileLines[lnum] or ""
    local before = compact(excerpt(
        string.sub(line, 1, col - 1),
        col - most,
        col - 1
    ))
    lines[row] = before .. replaced(
        excerpt(
            string.sub(line, col),
            1,
            length + most
        ),
        "[ \t]+",
        " "
    )
    pane:setLines(lines)
    local syntax = syntaxOf(destination.path)
    if vim.bo[pane.buffer].syntax ~= syntax then
        vim.bo[pane.buffer].syntax = syntax
    end
    local column = #before
    vim.api.nvim_buf_clear_namespace(pane.buffer, namespace, 0, -1)
    vim.api.nvim_buf_set_extmark(
        pane.buffer,
        namespace,
        row - 1,
        column,
        {end_col = column + length, hl_group = "MyBatisTarget", strict = false}
    )
    for name, value in pairs(WINDOW_OPTIONS) do
        pane:setOption(name, value)
    end
    local digits = #tostring(lnum + pane.box.height)
    pane:setOption(
        "statuscolumn",
        ((("%#LineNr#%" .. tostring(digits + 1)) .. "{v:virtnum ? '' : v:lnum + ") .. tostring(skipped)) .. "} "
    )
    vim.api.nvim_win_set_cursor(pane.window, {row, column})
    vim.api.nvim_win_call(
        pane.window,
        function()
            vim.cmd("normal! zz")
        end
    )
end
return ____exports
