if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local isProject
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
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
local ____asking = require("mybatis.project.asking")
local ask = ____asking.ask
local ____registry = require("mybatis.project.editor.registry")
local fileOf = ____registry.fileOf
local isIndexed = ____registry.isIndexed
local projectNear = ____registry.projectNear
local projectOf = ____registry.projectOf
local ____jump = require("mybatis.query.jump")
local answerIn = ____jump.answerIn
local ____log_2Dlines = require("mybatis.query.log-lines")
local logAround = ____log_2Dlines.logAround
local plainLine = ____log_2Dlines.plainLine
local ____origin = require("mybatis.query.origin")
local projectFor = ____origin.projectFor
local putToUse = ____origin.putToUse
function isProject(project)
    return isIndexed(project) or kindAt(pathIn(project.root, ".git")) ~= nil or buildFileIn(project.root) ~= nil
end
local ROWS_OF_A_LINE = 200
function ____exports.loggedNames(buffer, position)
    local ____logAround_result_0 = logAround(buffer, position, ROWS_OF_A_LINE)
    local lines = ____logAround_result_0.lines
    local index = ____logAround_result_0.index
    local column = ____logAround_result_0.column
    local line = lines[index + 1] or ""
    return distinct(__TS__ArrayConcat(
        loggedNamesAt(line, column),
        loggedNamesAt(
            plainLine(line),
            0
        )
    ))
end
--- A log may lie anywhere, and a terminal names the folder that it was started in.
local function projectAround(buffer)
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
    return own ~= nil and isProject(own) and own or nil
end
function ____exports.projectOfLog(buffer)
    return projectAround(buffer) or projectFor(nil)
end
--- Call it in a task.
function ____exports.contextOfLog(buffer, logged, onProject)
    local project = projectAround(buffer) or projectNear(nil)
    if project == nil or not isProject(project) then
        return {comments = {}}
    end
    onProject(project.root)
    putToUse(project)
    local ____require_result_3 = require("mybatis.features.logged-sql")
    local contextOf = ____require_result_3.contextOf
    return ask(
        project,
        {
            needsScan = function(____bindingPattern0)
                local comments
                comments = ____bindingPattern0.comments
                return #comments == 0
            end,
            answer = function(view) return contextOf(view, logged) end
        }
    )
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
