if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__Class = ____lualib.__TS__Class
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____text = require("mybatis.ui.text")
local shorten = ____text.shorten
local COLOURS = "NormalFloat:MyBatisNormal,FloatBorder:MyBatisBorder,FloatTitle:MyBatisTitle"
local function configOf(____bindingPattern0)
    local bordered
    local height
    local width
    local col
    local row
    row = ____bindingPattern0.row
    col = ____bindingPattern0.col
    width = ____bindingPattern0.width
    height = ____bindingPattern0.height
    bordered = ____bindingPattern0.bordered
    return {
        relative = "editor",
        row = row,
        col = col,
        width = width,
        height = height,
        border = bordered and "rounded" or "none"
    }
end
--- A floating window on a read-only scratch buffer of its own.
____exports.Pane = __TS__Class()
local Pane = ____exports.Pane
Pane.name = "Pane"
function Pane.prototype.____constructor(self, box, focusable, cursorLineGroup)
    self.box = box
    self.buffer = vim.api.nvim_create_buf(false, true)
    vim.bo[self.buffer].bufhidden = "wipe"
    local config = __TS__ObjectAssign(
        {},
        configOf(box),
        {style = "minimal", focusable = focusable, noautocmd = true}
    )
    self.window = vim.api.nvim_open_win(self.buffer, false, config)
    local options = {
        winhighlight = (COLOURS .. ",Normal:MyBatisNormal,CursorLine:") .. cursorLineGroup,
        cursorline = true,
        cursorlineopt = "line",
        foldenable = false,
        foldmethod = "manual",
        winfixbuf = true,
        wrap = false
    }
    for name, value in pairs(options) do
        self:setOption(name, value)
    end
end
function Pane.prototype.isOpen(self)
    return vim.api.nvim_win_is_valid(self.window)
end
function Pane.prototype.setOption(self, name, value)
    vim.api.nvim_set_option_value(name, value, {win = self.window, scope = "local"})
end
function Pane.prototype.setLines(self, lines)
    vim.bo[self.buffer].modifiable = true
    vim.api.nvim_buf_set_lines(
        self.buffer,
        0,
        -1,
        false,
        lines
    )
    vim.bo[self.buffer].modifiable = false
end
function Pane.prototype.frame(self, title, footer)
    local config = configOf(self.box)
    if self.box.bordered then
        config.title = (" " .. shorten(title, self.box.width - 2, "start")) .. " "
        config.footer = #footer > 0 and footer or ""
    end
    vim.api.nvim_win_set_config(self.window, config)
end
function Pane.prototype.close(self)
    if self:isOpen() then
        vim.api.nvim_win_close(self.window, true)
    end
    if vim.api.nvim_buf_is_valid(self.buffer) then
        vim.api.nvim_buf_delete(self.buffer, {force = true})
    end
end
return ____exports
