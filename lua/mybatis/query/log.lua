if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____paths = require("mybatis.base.paths")
local pathIn = ____paths.pathIn
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local capture = ____text.capture
local ____builds = require("mybatis.disk.builds")
local buildFileIn = ____builds.buildFileIn
local ____files = require("mybatis.disk.files")
local kindAt = ____files.kindAt
local realPathOfName = ____files.realPathOfName
local ____logged_2Dids = require("mybatis.features.logged-ids")
local bindLoggedNames = ____logged_2Dids.bindLoggedNames
local ____names = require("mybatis.parser.log.names")
local loggedNamesAt = ____names.loggedNamesAt
local ____registry = require("mybatis.project.editor.registry")
local fileOf = ____registry.fileOf
local isIndexed = ____registry.isIndexed
local projectOf = ____registry.projectOf
local ____jump = require("mybatis.query.jump")
local answerIn = ____jump.answerIn
local ____log_2Dlines = require("mybatis.query.log-lines")
local logAround = ____log_2Dlines.logAround
local ____origin = require("mybatis.query.origin")
local projectFor = ____origin.projectFor
local ROWS_OF_A_LINE = 200
function ____exports.loggedNames(buffer, position)
    local ____logAround_result_0 = logAround(buffer, position, ROWS_OF_A_LINE)
    local lines = ____logAround_result_0.lines
    local index = ____logAround_result_0.index
    local column = ____logAround_result_0.column
    return loggedNamesAt(lines[index + 1] or "", column)
end
--- A log may lie anywhere, and a terminal names the folder that it was started in.
function ____exports.projectOfLog(buffer)
    local folder = capture(
        vim.api.nvim_buf_get_name(buffer),
        "^term://(.-)//%d+:"
    )
    local ____temp_1
    if folder == nil then
        ____temp_1 = fileOf(buffer)
    else
        ____temp_1 = pathIn(
            realPathOfName(folder),
            "file"
        )
    end
    local file = ____temp_1
    local ____temp_2
    if file == nil then
        ____temp_2 = nil
    else
        ____temp_2 = projectOf(file)
    end
    local own = ____temp_2
    local isProject = own ~= nil and (isIndexed(own) or kindAt(pathIn(own.root, ".git")) ~= nil or buildFileIn(own.root) ~= nil)
    return isProject and own or projectFor(nil)
end
--- Call it in a task.
function ____exports.answerLogged(project, names, overlay)
    return answerIn(
        project,
        overlay,
        afterLast(names[1], "."),
        function(view) return bindLoggedNames(view, names) end
    )
end
return ____exports
