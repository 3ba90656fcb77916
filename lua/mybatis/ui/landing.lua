if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____augroup = require("mybatis.project.editor.augroup")
local ourGroup = ____augroup.ourGroup
local ____message = require("mybatis.ui.message")
local tell = ____message.tell
local ____text = require("mybatis.ui.text")
local forVim = ____text.forVim
local oneLine = ____text.oneLine
local NEW_WINDOW = {split = "split", vsplit = "vsplit", tab = "tab split"}
function ____exports.toQuickfix(____bindingPattern0)
    local note
    local text
    local length
    local col
    local lnum
    local filename
    filename = ____bindingPattern0.filename
    lnum = ____bindingPattern0.lnum
    col = ____bindingPattern0.col
    length = ____bindingPattern0.length
    text = ____bindingPattern0.text
    note = ____bindingPattern0.note
    return {
        filename = filename,
        lnum = lnum,
        col = col,
        end_lnum = lnum,
        end_col = col + length,
        text = forVim(note == nil and text or (("[" .. note) .. "] ") .. text)
    }
end
--- With the statement that it stands in, for a list that people read.
function ____exports.toLabelledQuickfix(destination)
    local item = ____exports.toQuickfix(destination)
    if destination.within ~= nil then
        item.text = (oneLine(destination.within) .. ": ") .. item.text
    end
    return item
end
--- No other window can be entered from the command-line window. Says so, and gives true, when that is where we are.
function ____exports.refuseInCommandWindow()
    if vim.fn.getcmdwintype() == "" then
        return false
    end
    tell("close the command-line window first", vim.log.levels.WARN)
    return true
end
--- Runs an Ex command, and gives Vim's own words, without Lua's trace, if it fails.
local function attempt(command)
    local ok, fault = pcall(vim.cmd, command)
    if ok then
        return nil
    end
    local reason = string.match(
        tostring(fault),
        "E%d+:[^\n]*"
    )
    return reason or (string.match(
        tostring(fault),
        "[^\n]*"
    ))
end
--- Shows a buffer in the current window, and gives what the user must be told about that.
local function enter(buffer)
    local remark
    local onSwap = vim.api.nvim_create_autocmd(
        "SwapExists",
        {
            group = ourGroup(),
            callback = function()
                if vim.api.nvim_get_vvar("swapchoice") ~= "" then
                    return
                end
                vim.api.nvim_set_vvar("swapchoice", "o")
                remark = "this file has a swap file, so it is opened read-only"
            end
        }
    )
    if vim.api.nvim_buf_is_loaded(buffer) and not vim.bo[buffer].modified then
        remark = attempt("checktime " .. tostring(buffer))
    end
    local fault = attempt("buffer " .. tostring(buffer))
    vim.api.nvim_del_autocmd(onSwap)
    return fault or remark
end
local function moveCursor(buffer, ____bindingPattern0)
    local col
    local lnum
    lnum = ____bindingPattern0.lnum
    col = ____bindingPattern0.col
    local line = math.max(
        1,
        math.min(
            lnum,
            vim.api.nvim_buf_line_count(buffer)
        )
    )
    vim.api.nvim_win_set_cursor(
        0,
        {
            line,
            math.max(0, col - 1)
        }
    )
    vim.cmd("normal! zv")
end
--- The window that 'switchbuf' prefers for a buffer: one that shows it already, or a new one.
local function switchingTo(buffer)
    local flags = __TS__StringSplit(vim.o.switchbuf, ",")
    local tabpage = vim.api.nvim_get_current_tabpage()
    local showing = __TS__ArrayFilter(
        vim.fn.win_findbuf(buffer),
        function(____, window) return vim.fn.win_gettype(window) ~= "popup" end
    )
    local inTab = __TS__ArrayFind(
        showing,
        function(____, window) return vim.api.nvim_win_get_tabpage(window) == tabpage end
    )
    local ____flags_includes_result_1
    if __TS__ArrayIncludes(flags, "usetab") then
        ____flags_includes_result_1 = inTab or showing[1]
    else
        local ____flags_includes_result_0
        if __TS__ArrayIncludes(flags, "useopen") then
            ____flags_includes_result_0 = inTab
        else
            ____flags_includes_result_0 = nil
        end
        ____flags_includes_result_1 = ____flags_includes_result_0
    end
    local open = ____flags_includes_result_1
    return open or (__TS__ArrayIncludes(flags, "newtab") and "tab" or __TS__ArrayFind(
        {"vsplit", "split"},
        function(____, flag) return __TS__ArrayIncludes(flags, flag) end
    )) or "edit"
end
--- Gives what the user must be told, if anything.
local function travel(destination, chosen, tagName)
    local buffer = vim.fn.bufadd(destination.filename)
    if not vim.api.nvim_buf_is_loaded(buffer) and not isInJar(destination.path) and (vim.uv.fs_stat(destination.filename)) == nil then
        return destination.path .. " no longer exists"
    end
    local origin = vim.api.nvim_get_current_buf()
    local line, column = unpack(
        vim.api.nvim_win_get_cursor(0),
        1,
        2
    )
    local place = chosen == "edit" and buffer ~= origin and switchingTo(buffer) or chosen
    if type(place) == "number" then
        vim.api.nvim_set_current_win(place)
    end
    local how = type(place) == "number" and "edit" or place
    local ____temp_2
    if how == "edit" then
        ____temp_2 = nil
    else
        ____temp_2 = attempt(NEW_WINDOW[how])
    end
    local noWindow = ____temp_2
    if noWindow ~= nil then
        return noWindow
    end
    if type(place) == "number" and not vim.bo[buffer].modified then
        attempt("checktime " .. tostring(buffer))
    end
    local ____temp_3
    if buffer == vim.api.nvim_get_current_buf() then
        ____temp_3 = attempt("normal! m'")
    else
        ____temp_3 = enter(buffer)
    end
    local remark = ____temp_3
    if vim.api.nvim_get_current_buf() ~= buffer then
        if how ~= "edit" then
            attempt("close")
        end
        return remark or destination.path .. " was not opened"
    end
    vim.bo[buffer].buflisted = true
    local item = {
        tagname = oneLine(tagName),
        from = {origin, line, column + 1, 0}
    }
    vim.fn.settagstack(
        vim.api.nvim_get_current_win(),
        {items = {item}},
        "t"
    )
    moveCursor(buffer, destination)
    return remark
end
--- Goes to a destination so that CTRL-O and CTRL-T come back. What stands in the way is told in one line.
function ____exports.land(destination, how, tagName)
    if ____exports.refuseInCommandWindow() then
        return
    end
    local remark = travel(destination, how, tagName)
    if remark ~= nil then
        tell(remark, vim.log.levels.WARN)
    end
end
return ____exports
