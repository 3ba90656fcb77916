--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
--- Optional and repeatable. Each call starts from the defaults.
function ____exports.setup(options)
    local problems = require("mybatis.config").configure(options)
    for ____, problem in ipairs(problems) do
        vim.notify("MyBatis: " .. problem, vim.log.levels.WARN)
    end
end
function ____exports.jump(options)
    require("mybatis.ui.jump").jump(options)
end
function ____exports.reindex()
    require("mybatis.ui.reindex").reindex()
end
function ____exports.sql()
    require("mybatis.ui.sql").sql()
end
function ____exports.check()
    require("mybatis.ui.check").check()
end
--- The index of the current buffer's project, for a status line. It starts nothing.
function ____exports.status()
    return require("mybatis.ui.status").status()
end
return ____exports
