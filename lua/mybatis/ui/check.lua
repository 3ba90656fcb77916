if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____paths = require("mybatis.base.paths")
local pathIn = ____paths.pathIn
local ____checking = require("mybatis.query.checking")
local oneByOne = ____checking.oneByOne
local ____origin = require("mybatis.query.origin")
local projectFor = ____origin.projectFor
local putToUse = ____origin.putToUse
local ____message = require("mybatis.ui.message")
local tell = ____message.tell
local ____progress = require("mybatis.ui.progress")
local endProgress = ____progress.endProgress
local showProgress = ____progress.showProgress
local ____text = require("mybatis.ui.text")
local forVim = ____text.forVim
local ____waiting = require("mybatis.ui.waiting")
local markPlace = ____waiting.markPlace
local runCommand = ____waiting.runCommand
local tellFailure = ____waiting.tellFailure
local TYPES = {error = "E", warning = "W", hint = "N"}
local function toItem(root, ____bindingPattern0)
    local code
    local message
    local severity
    local ____end
    local start
    local path
    path = ____bindingPattern0.path
    start = ____bindingPattern0.start
    ____end = ____bindingPattern0["end"]
    severity = ____bindingPattern0.severity
    message = ____bindingPattern0.message
    code = ____bindingPattern0.code
    return {
        filename = pathIn(root, path),
        lnum = start.line,
        col = start.column,
        end_lnum = ____end.line,
        end_col = ____end.column,
        type = TYPES[severity],
        text = forVim(((message .. " [") .. code) .. "]")
    }
end
local isRunning = false
function ____exports.check()
    if isRunning then
        return
    end
    isRunning = true
    local buffer, isStillHere = vim.api.nvim_get_current_buf(), markPlace()
    local function finish()
        isRunning = false
        endProgress()
    end
    runCommand(
        function(watch)
            local project = projectFor(buffer)
            watch(project.root)
            putToUse(project)
            local ____require_result_0 = require("mybatis.query.checking")
            local checkProject = ____require_result_0.checkProject
            local summaryOf = ____require_result_0.summaryOf
            local report = checkProject(
                project,
                "",
                oneByOne(
                    project,
                    "",
                    function(done, total)
                        showProgress("checking", done, total)
                    end
                )
            )
            return __TS__ObjectAssign(
                {},
                report,
                {
                    root = project.root,
                    summary = summaryOf(report)
                }
            )
        end,
        function(____bindingPattern0)
            local summary
            local hasMappers
            local findings
            local root
            root = ____bindingPattern0.root
            findings = ____bindingPattern0.findings
            hasMappers = ____bindingPattern0.hasMappers
            summary = ____bindingPattern0.summary
            finish()
            if not hasMappers then
                tell("no MyBatis mapper was found in " .. root)
                return
            end
            vim.fn.setqflist(
                {},
                " ",
                {
                    title = "MyBatis check",
                    items = __TS__ArrayMap(
                        findings,
                        function(____, finding) return toItem(root, finding) end
                    )
                }
            )
            if isStillHere() then
                pcall(vim.cmd, "botright cwindow")
            end
            tell(summary)
        end,
        function(reason)
            finish()
            tellFailure(reason)
        end
    )
end
return ____exports
