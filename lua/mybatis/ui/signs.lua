if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local ____highlights = require("mybatis.ui.highlights")
local defineHighlights = ____highlights.defineHighlights
local namespace = vim.api.nvim_create_namespace("mybatis.signs")
--- Below those of diagnostics and of version control.
local PRIORITY = 5
function ____exports.showSigns(buffer, lines, isJava)
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
    if #lines > 0 then
        defineHighlights()
    end
    for ____, line in ipairs(distinct(lines)) do
        local sign = {sign_text = isJava and "→" or "←", sign_hl_group = "MyBatisSign", priority = PRIORITY}
        vim.api.nvim_buf_set_extmark(
            buffer,
            namespace,
            line - 1,
            0,
            __TS__ObjectAssign({}, sign, {strict = false})
        )
    end
end
return ____exports
