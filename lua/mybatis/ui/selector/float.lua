if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__Class = ____lualib.__TS__Class
local __TS__New = ____lualib.__TS__New
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____text = require("mybatis.base.text")
local replaced = ____text.replaced
local ____augroup = require("mybatis.project.editor.augroup")
local ourGroup = ____augroup.ourGroup
local ____highlights = require("mybatis.ui.highlights")
local defineHighlights = ____highlights.defineHighlights
local ____text = require("mybatis.ui.text")
local oneLine = ____text.oneLine
local shorten = ____text.shorten
local ____keys = require("mybatis.ui.selector.keys")
local footers = ____keys.footers
local KEYS = ____keys.KEYS
local ____layout = require("mybatis.ui.selector.layout")
local arrange = ____layout.arrange
local ____pane = require("mybatis.ui.selector.pane")
local Pane = ____pane.Pane
local ____preview = require("mybatis.ui.selector.preview")
local showPreview = ____preview.showPreview
local namespace = vim.api.nvim_create_namespace("mybatis.selector")
local current
function ____exports.layoutFor(____bindingPattern0)
    local destinations
    local labelWidth
    labelWidth = ____bindingPattern0.labelWidth
    destinations = ____bindingPattern0.destinations
    return arrange(vim.o.columns, vim.o.lines - vim.o.cmdheight - 1, {width = labelWidth, height = #destinations})
end
--- A list beside a preview of the row under its cursor.
local Float = __TS__Class()
Float.name = "Float"
function Float.prototype.____constructor(self, title, listing, isPartial, onChoice)
    self.title = title
    self.listing = listing
    self.isPartial = isPartial
    self.onChoice = onChoice
    self.origin = vim.api.nvim_get_current_win()
    self.destinations = {}
    self.filter = ""
    self.rows = {}
    self.autocmds = {}
    self.isQuickfixDue = false
    local layout = ____exports.layoutFor(self.listing)
    self.list = __TS__New(Pane, layout.list, true, "MyBatisSelection")
    vim.api.nvim_set_current_win(self.list.window)
    self:bindKeys()
    self:watch()
    self:draw(layout)
end
function Float.prototype.close(self)
    if current == self then
        current = nil
    end
    for ____, id in ipairs(__TS__ArraySplice(self.autocmds, 0)) do
        vim.api.nvim_del_autocmd(id)
    end
    if vim.api.nvim_get_current_win() == self.list.window and vim.api.nvim_win_is_valid(self.origin) then
        vim.api.nvim_set_current_win(self.origin)
    end
    local ____opt_0 = self.preview
    if ____opt_0 ~= nil then
        ____opt_0:close()
    end
    self.list:close()
end
function Float.prototype.isOpen(self)
    return current == self and self.list:isOpen()
end
function Float.prototype.complete(self, listing)
    if not self:isOpen() then
        return
    end
    local shown = self.shown
    local ____temp_2 = {listing, false}
    self.listing = ____temp_2[1]
    self.isPartial = ____temp_2[2]
    if vim.fn.getcmdwintype() == "" then
        self:draw(____exports.layoutFor(listing))
    else
        self:fill()
    end
    local function isShown(____bindingPattern0)
        local col
        local lnum
        local path
        path = ____bindingPattern0.path
        lnum = ____bindingPattern0.lnum
        col = ____bindingPattern0.col
        return path == (shown and shown.path) and lnum == shown.lnum and col == shown.col
    end
    vim.api.nvim_win_set_cursor(
        self.list.window,
        {
            math.max(
                __TS__ArrayFindIndex(
                    self.destinations,
                    function(____, each) return isShown(each) end
                ),
                0
            ) + 1,
            0
        }
    )
    self:follow()
    if self.isQuickfixDue then
        self:act("quickfix")
    else
        vim.cmd("redraw")
    end
end
function Float.prototype.line(self)
    return vim.api.nvim_win_get_cursor(self.list.window)[1]
end
function Float.prototype.draw(self, ____bindingPattern0)
    local preview
    local list
    list = ____bindingPattern0.list
    preview = ____bindingPattern0.preview
    self.list.box = list
    local ____opt_5 = self.preview
    if ____opt_5 ~= nil then
        ____opt_5:close()
    end
    local ____temp_7
    if preview == nil then
        ____temp_7 = nil
    else
        ____temp_7 = __TS__New(Pane, preview, false, "MyBatisTargetLine")
    end
    self.preview = ____temp_7
    self:fill()
end
function Float.prototype.fill(self)
    local all = self.listing:rowsFor(self.list.box.width)
    local ____temp_8
    if self.filter == "" then
        ____temp_8 = nil
    else
        ____temp_8 = self.listing:matching(self.filter)
    end
    local passing = ____temp_8
    local ____opt_9 = passing
    self.rows = ____opt_9 and __TS__ArrayMap(
        passing,
        function(____, index) return all[index + 1] end
    ) or all
    local ____opt_11 = passing
    self.destinations = ____opt_11 and __TS__ArrayMap(
        passing,
        function(____, index) return self.listing.destinations[index + 1] end
    ) or self.listing.destinations
    self.list:setLines(#self.rows == 0 and ({" Nothing matches."}) or __TS__ArrayMap(
        self.rows,
        function(____, row) return row.text end
    ))
    self.shown = nil
    self:follow()
end
function Float.prototype.setFilter(self, filter)
    if filter == self.filter or not self.list:isOpen() then
        return
    end
    self.filter = filter
    vim.api.nvim_win_set_cursor(self.list.window, {1, 0})
    self:fill()
end
function Float.prototype.askForFilter(self)
    local before = self.filter
    local typing = vim.api.nvim_create_autocmd(
        "CmdlineChanged",
        {
            group = ourGroup(),
            pattern = "@",
            nested = true,
            callback = function()
                self:setFilter(vim.fn.getcmdline())
                vim.cmd("redraw")
            end
        }
    )
    local isOk, typed = pcall(vim.fn.input, {prompt = "/", cancelreturn = before})
    vim.api.nvim_del_autocmd(typing)
    self:setFilter(isOk and type(typed) == "string" and typed or before)
end
function Float.prototype.follow(self)
    local line = self:line()
    local destination = self.destinations[line]
    if destination == self.shown and destination ~= nil then
        return
    end
    self.shown = destination
    self:paintAround(line)
    local ____self_list_box_13 = self.list.box
    local width = ____self_list_box_13.width
    local ____footers_17 = footers
    local ____width_16 = width
    local ____opt_14 = self.preview
    local listFooter, previewFooter = unpack(
        ____footers_17({____width_16, ____opt_14 and ____opt_14.box.width or 0}),
        1,
        2
    )
    local count = (((" " .. tostring(math.min(line, #self.rows))) .. "/") .. tostring(#self.rows)) .. (self.isPartial and "+" or "")
    local title = self.filter == "" and self.title or (self.title .. " /") .. oneLine(self.filter)
    self.list:frame(
        shorten(title, width - 2 - #count, "middle") .. count,
        listFooter
    )
    local ____opt_18 = self.preview
    if (____opt_18 and ____opt_18:isOpen()) ~= true then
        return
    end
    self.preview:frame(
        oneLine(replaced(destination and destination.path or "", "^.*/([^/]*%.jar!/)", "%1")),
        previewFooter
    )
    if destination == nil then
        self.preview:setLines({})
        return
    end
    local ____opt_22 = self.file
    if (____opt_22 and ____opt_22.name) ~= destination.filename then
        self.file = {
            name = destination.filename,
            lines = destination.lines()
        }
    end
    showPreview(self.preview, destination, self.file.lines)
end
function Float.prototype.paintAround(self, line)
    local ____self_list_24 = self.list
    local buffer = ____self_list_24.buffer
    local box = ____self_list_24.box
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
    for row = math.max(0, line - box.height), math.min(#self.rows, line + box.height) - 1 do
        for ____, ____value in ipairs(self.rows[row + 1].marks) do
            local from = ____value.from
            local to = ____value.to
            local group = ____value.group
            vim.api.nvim_buf_set_extmark(
                buffer,
                namespace,
                row,
                from,
                {end_col = to, hl_group = group, strict = false}
            )
        end
    end
end
function Float.prototype.act(self, action)
    if action == "next" or action == "previous" then
        local line = self:line() + (action == "next" and 1 or -1) * vim.api.nvim_get_vvar("count1")
        vim.api.nvim_win_set_cursor(
            self.list.window,
            {
                math.max(
                    1,
                    math.min(line, #self.rows)
                ),
                0
            }
        )
        self:follow()
        return
    end
    self.isQuickfixDue = action == "quickfix" and self.isPartial
    if self.isQuickfixDue then
        return
    end
    if action == "filter" then
        self:askForFilter()
        return
    end
    local destination = self.destinations[self:line()]
    if action == "close" or destination ~= nil then
        self:close()
    end
    if action ~= "close" and destination ~= nil then
        self.onChoice(action, destination, self.destinations)
    end
end
function Float.prototype.bindKeys(self)
    for action, keys in pairs(KEYS) do
        local options = {buffer = self.list.buffer, nowait = true, desc = "MyBatis selector: " .. action}
        local function act()
            self:act(action)
        end
        for ____, key in ipairs(keys) do
            vim.keymap.set("n", key, act, options)
        end
    end
end
function Float.prototype.closeIfLeft(self)
    if vim.api.nvim_get_current_win() ~= self.list.window and vim.fn.getcmdwintype() == "" then
        self:close()
    end
end
function Float.prototype.watch(self)
    local group = ourGroup()
    local function on(events, react)
        local ____self_autocmds_25 = self.autocmds
        ____self_autocmds_25[#____self_autocmds_25 + 1] = vim.api.nvim_create_autocmd(
            events,
            {
                group = group,
                nested = true,
                callback = function()
                    react()
                end
            }
        )
    end
    on(
        {"CursorMoved"},
        function()
            if self.list:isOpen() then
                self:follow()
            end
        end
    )
    on(
        {"VimResized"},
        function()
            if self.list:isOpen() and vim.fn.getcmdwintype() == "" then
                self:draw(____exports.layoutFor(self.listing))
            end
        end
    )
    on(
        {"WinEnter", "WinClosed", "CmdwinLeave"},
        function()
            vim.schedule(function()
                self:closeIfLeft()
            end)
        end
    )
end
--- Opens the selector, in place of any that is open. It has closed by the time `onChoice` runs.
function ____exports.openFloat(title, listing, isPartial, onChoice)
    if current ~= nil then
        current:close()
    end
    defineHighlights()
    vim.cmd("stopinsert")
    current = __TS__New(
        Float,
        title,
        listing,
        isPartial,
        onChoice
    )
    return current
end
return ____exports
