if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____text = require("mybatis.base.text")
local counted = ____text.counted
local ____undo = require("mybatis.query.undo")
local undoLastEdit = ____undo.undoLastEdit
local ____message = require("mybatis.ui.message")
local tell = ____message.tell
local ____waiting = require("mybatis.ui.waiting")
local tellFailure = ____waiting.tellFailure
function ____exports.undo()
    local isOk, undone = pcall(undoLastEdit)
    if not isOk then
        tellFailure("nothing was undone: " .. undone)
        return
    end
    local ____undone_0 = undone
    local title = ____undone_0.title
    local count = ____undone_0.count
    local emptied = ____undone_0.emptied
    local summary = (("took back \"" .. title) .. "\" in ") .. counted(count, "buffer")
    if #emptied == 0 then
        tell(summary)
    else
        tell(
            ((summary .. "; delete ") .. table.concat(emptied, " and ")) .. ", since MyBatis refuses an empty file",
            vim.log.levels.WARN
        )
    end
end
return ____exports
