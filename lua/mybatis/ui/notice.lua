if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__Class = ____lualib.__TS__Class
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____text = require("mybatis.ui.text")
local widthOf = ____text.widthOf
local namespace = vim.api.nvim_create_namespace("mybatis.strip")
--- Text that floats at the foot of the screen, in place of a command line. What is too wide is wrapped.
____exports.Strip = __TS__Class()
local Strip = ____exports.Strip
Strip.name = "Strip"
function Strip.prototype.____constructor(self)
end
function Strip.prototype.show(self, chunks)
    local text = table.concat(
        __TS__ArrayMap(
            chunks,
            function(____, ____bindingPattern0)
                local part
                part = ____bindingPattern0[1]
                return part
            end
        ),
        ""
    )
    local width = math.max(
        1,
        math.min(
            widthOf(text),
            vim.o.columns
        )
    )
    local place = {
        relative = "editor",
        row = vim.o.lines - 1,
        col = 0,
        width = width,
        height = 1,
        border = "none"
    }
    if self.buffer == nil or self.window == nil or not vim.api.nvim_win_is_valid(self.window) then
        self.buffer = vim.api.nvim_create_buf(false, true)
        vim.bo[self.buffer].bufhidden = "wipe"
        self.window = vim.api.nvim_open_win(
            self.buffer,
            false,
            __TS__ObjectAssign({}, place, {style = "minimal", focusable = false, noautocmd = true})
        )
    end
    vim.api.nvim_win_set_config(self.window, place)
    vim.api.nvim_buf_set_lines(
        self.buffer,
        0,
        -1,
        false,
        {text}
    )
    for ____, name in ipairs({"wrap", "linebreak"}) do
        vim.api.nvim_set_option_value(name, true, {win = self.window, scope = "local"})
    end
    local height = math.min(
        vim.api.nvim_win_text_height(self.window, {}).all,
        math.max(1, vim.o.lines - 1)
    )
    if height > 1 then
        vim.api.nvim_win_set_config(
            self.window,
            __TS__ObjectAssign({}, place, {row = vim.o.lines - height, height = height})
        )
    end
    vim.api.nvim_buf_clear_namespace(self.buffer, namespace, 0, -1)
    local from = 0
    for ____, ____value in ipairs(chunks) do
        local part = ____value[1]
        local group = ____value[2]
        vim.api.nvim_buf_set_extmark(
            self.buffer,
            namespace,
            0,
            from,
            {end_col = from + #part, hl_group = group, strict = false}
        )
        from = from + #part
    end
    vim.cmd("redraw")
end
function Strip.prototype.close(self)
    if vim.fn.getcmdwintype() ~= "" then
        vim.defer_fn(
            function()
                self:close()
            end,
            200
        )
    elseif self.window ~= nil and vim.api.nvim_win_is_valid(self.window) then
        vim.api.nvim_win_close(self.window, true)
    end
end
return ____exports
