if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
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
        local constructs
        constructs = ____bindingPattern0.constructs
        if constructs == nil then
            constructs = {}
        end
        code = ____bindingPattern0.code
        return offset ~= nil and __TS__ArraySome(
            constructs,
            function(____, ____bindingPattern0)
                local to
                local from
                from = ____bindingPattern0.from
                to = ____bindingPattern0.to
                local rest = code == "malformed-xml" and (capture(source.text, "^[^<\n]*", to) or "") or ""
                return from <= offset and offset <= to + #rest
            end
        )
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
