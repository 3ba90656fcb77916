if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local ____augroup = require("mybatis.project.editor.augroup")
local ourGroup = ____augroup.ourGroup
local waiting = {}
local function typingOffset(buffer, shown)
    local isTyping = __TS__ArrayIncludes(
        {"i", "R"},
        string.sub(
            vim.api.nvim_get_mode().mode,
            1,
            1
        )
    )
    if not isTyping or vim.api.nvim_get_current_buf() ~= buffer then
        return nil
    end
    local line, column = unpack(
        vim.api.nvim_win_get_cursor(0),
        1,
        2
    )
    return shown.offsetOf({line = line, column = column + 1})
end
--- Leaves out the faults of syntax that the user is still typing in, and calls `onLeave` once they may have left.
function ____exports.withoutHalfTyped(buffer, source, shown, findings, onLeave)
    local offset = typingOffset(buffer, shown)
    local function isHalfTyped(____bindingPattern0)
        local code
        local construct
        construct = ____bindingPattern0.construct
        code = ____bindingPattern0.code
        if offset == nil or construct == nil then
            return false
        end
        local rest = code == "malformed-xml" and (capture(source.text, "^[^<\n]*", construct.to) or "") or ""
        return construct.from <= offset and offset <= construct.to + #rest
    end
    local kept = __TS__ArrayFilter(
        findings,
        function(____, finding) return not isHalfTyped(finding) end
    )
    if #kept < #findings and not (waiting[buffer] ~= nil) then
        waiting[buffer] = true
        local id
        id = vim.api.nvim_create_autocmd(
            {"ModeChanged", "CursorMovedI"},
            {
                group = ourGroup(),
                desc = "Show the MyBatis diagnostics that were held back while typing",
                callback = function()
                    vim.api.nvim_del_autocmd(id)
                    waiting[buffer] = nil
                    onLeave()
                end
            }
        )
    end
    return kept
end
return ____exports
