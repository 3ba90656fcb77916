if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____lines = require("mybatis.base.lines")
local linesOf = ____lines.linesOf
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local ____jar_2Dsources = require("mybatis.disk.jars.jar-sources")
local sourceInJar = ____jar_2Dsources.sourceInJar
local ____message = require("mybatis.ui.message")
local tell = ____message.tell
--- Fills the buffer of a file in a jar. It cannot be changed or written.
function ____exports.fill(buffer)
    local source = sourceInJar(vim.api.nvim_buf_get_name(buffer))
    local options = vim.bo[buffer]
    options.modeline = false
    local ____temp_0 = {"nowrite", false, true, false}
    options.buftype = ____temp_0[1]
    options.swapfile = ____temp_0[2]
    options.modifiable = ____temp_0[3]
    options.readonly = ____temp_0[4]
    vim.api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        linesOf(source)
    )
    local ____temp_1 = {false, false, true}
    options.modified = ____temp_1[1]
    options.modifiable = ____temp_1[2]
    options.readonly = ____temp_1[3]
    if source.skipped == nil then
        options.filetype = source.java == nil and "xml" or "java"
    else
        tell(
            (afterLast(source.path, "/") .. " cannot be read: ") .. source.skipped,
            vim.log.levels.WARN
        )
    end
end
return ____exports
