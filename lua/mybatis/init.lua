if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
--- On an older Neovim, plugin/mybatis.lua says so once, and a config that calls us must not add stack traces.
local isSupported = vim.fn.has("nvim-0.10") == 1
--- Optional and repeatable. Each call starts from the defaults.
---
---@param options mybatis.Options?
function ____exports.setup(options)
    if not isSupported then
        return
    end
    local problems = require("mybatis.config").configure(options)
    for ____, problem in ipairs(problems) do
        vim.notify("MyBatis: " .. problem, vim.log.levels.WARN)
    end
end
--- Goes to what MyBatis binds the name under the cursor to.
---
---@param options mybatis.JumpOptions?
function ____exports.jump(options)
    if not isSupported then
        return
    end
    require("mybatis.ui.jump").jump(options)
end
--- Renames what is under the cursor everywhere, in buffers. With no name it asks for one.
---
---@param name string?
function ____exports.rename(name)
    if not isSupported then
        return
    end
    require("mybatis.ui.rename").rename(name)
end
--- Takes the last rename or code action back, in all its buffers or in none.
function ____exports.undo()
    if not isSupported then
        return
    end
    require("mybatis.ui.undo").undo()
end
--- Builds the index anew, in the background.
function ____exports.reindex()
    if not isSupported then
        return
    end
    require("mybatis.ui.reindex").reindex()
end
--- Shows the statement at the cursor with its includes expanded.
function ____exports.sql()
    if not isSupported then
        return
    end
    require("mybatis.ui.sql").sql()
end
--- Lists the mistakes of the whole project in quickfix.
function ____exports.check()
    if not isSupported then
        return
    end
    require("mybatis.ui.check").check()
end
--- The index of the current buffer's project, for a status line. It starts nothing.
---
---@return mybatis.Status
function ____exports.status()
    if not isSupported then
        return {state = "idle", files = 0, done = 0, total = 0}
    end
    return require("mybatis.ui.status").statusAt(vim.api.nvim_get_current_buf())
end
return ____exports
