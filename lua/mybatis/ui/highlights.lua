if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____augroup = require("mybatis.project.editor.augroup")
local ourGroup = ____augroup.ourGroup
--- Every highlight group of ours, with the standard group that it links to.
____exports.HIGHLIGHTS = {
    MyBatisNormal = "Normal",
    MyBatisBorder = "Comment",
    MyBatisTitle = "Title",
    MyBatisSelection = "Visual",
    MyBatisModule = "Type",
    MyBatisFile = "Directory",
    MyBatisPosition = "Number",
    MyBatisNote = "Special",
    MyBatisStatement = "Function",
    MyBatisName = "Identifier",
    MyBatisTarget = "Search",
    MyBatisTargetLine = "CursorLine",
    MyBatisKey = "Special",
    MyBatisHint = "Comment",
    MyBatisPlaceholder = "Identifier",
    MyBatisPaste = "Special",
    MyBatisSqlKeyword = "Statement",
    MyBatisSqlString = "String",
    MyBatisSqlNumber = "Number",
    MyBatisSqlComment = "Comment",
    MyBatisOgnlName = "Identifier",
    MyBatisOgnlOperator = "Operator",
    MyBatisTag = "PreProc",
    MyBatisSign = "Special",
    MyBatisProgress = "MoreMsg"
}
local defined = false
local function link()
    for name, target in pairs(____exports.HIGHLIGHTS) do
        vim.api.nvim_set_hl(0, name, {link = target, default = true})
    end
end
--- Call before drawing. The user's own definitions win.
function ____exports.defineHighlights()
    if defined then
        return
    end
    defined = true
    link()
    vim.api.nvim_create_autocmd(
        "ColorScheme",
        {
            group = ourGroup(),
            desc = "Restore the MyBatis highlight groups",
            callback = function()
                link()
            end
        }
    )
end
return ____exports
