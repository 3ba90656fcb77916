local ____lualib = require("mybatis.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____text = require("mybatis.ui.text")
local widthOf = ____text.widthOf
--- Only this many lines on each side of the target are shown, so that a file's size costs nothing to highlight.
local REACH = 200
local namespace = vim.api.nvim_create_namespace("mybatis.preview")
local function syntaxOf(path)
    local extension = string.match(
        string.lower(path),
        "%.(%a+)$"
    )
    return (extension == "java" or extension == "xml") and extension or ""
end
--- Scrolls sideways past the indentation, and further if the name would still be out of sight.
local function leftColumn(visible, line, ____bindingPattern0, width)
    local length
    local col
    col = ____bindingPattern0.col
    length = ____bindingPattern0.length
    local nameStart = widthOf(string.sub(line, 1, col - 1))
    local nameEnd = widthOf(string.sub(line, 1, col - 1 + length))
    local indent = nameStart
    for ____, other in ipairs(visible) do
        local blank = string.match(other, "^(%s*)%S")
        if blank ~= nil then
            indent = math.min(
                indent,
                widthOf(blank)
            )
        end
    end
    return math.min(
        nameStart,
        math.max(indent, nameEnd + 2 - width)
    )
end
--- Shows a destination among the lines of its file.
function ____exports.showPreview(pane, destination, fileLines)
    local lnum = math.max(
        1,
        math.min(destination.lnum, #fileLines)
    )
    local skipped = math.max(0, lnum - 1 - REACH)
    local lines = __TS__ArrayMap(
        __TS__ArraySlice(fileLines, skipped, lnum + REACH),
        function(____, line) return (string.gsub(line, "[%z\n]", " ")) end
    )
    pane:setLines(lines)
    local syntax = syntaxOf(destination.path)
    if vim.bo[pane.buffer].syntax ~= syntax then
        vim.bo[pane.buffer].syntax = syntax
    end
    local row = lnum - skipped
    local column = math.max(0, destination.col - 1)
    vim.api.nvim_buf_clear_namespace(pane.buffer, namespace, 0, -1)
    vim.api.nvim_buf_set_extmark(
        pane.buffer,
        namespace,
        row - 1,
        column,
        {end_col = column + destination.length, hl_group = "MyBatisTarget", strict = false}
    )
    local ____pane_box_0 = pane.box
    local width = ____pane_box_0.width
    local height = ____pane_box_0.height
    local topline = math.max(
        1,
        math.min(
            row - math.floor((height - 1) / 2),
            #lines - height + 1
        )
    )
    local digits = #tostring(skipped + topline + height)
    pane:setOption(
        "statuscolumn",
        ((("%#LineNr#%" .. tostring(digits + 1)) .. "{v:lnum+") .. tostring(skipped)) .. "} "
    )
    pane:setOption("scrolloff", 0)
    vim.api.nvim_win_set_cursor(pane.window, {row, column})
    vim.api.nvim_win_call(
        pane.window,
        function()
            local visible = __TS__ArraySlice(lines, topline - 1, topline - 1 + height)
            vim.fn.winrestview({
                topline = topline,
                leftcol = leftColumn(visible, lines[row] or "", destination, width - digits - 2)
            })
        end
    )
end
return ____exports
