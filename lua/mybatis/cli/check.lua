local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____failure = require("mybatis.base.failure")
local fail = ____failure.fail
local ____paths = require("mybatis.base.paths")
local foldersUpFrom = ____paths.foldersUpFrom
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local ____builds = require("mybatis.disk.builds")
local buildFileIn = ____builds.buildFileIn
local ____exclusions = require("mybatis.disk.exclusions")
local isExcluded = ____exclusions.isExcluded
local ____files = require("mybatis.disk.files")
local kindAt = ____files.kindAt
local realPath = ____files.realPath
local relativeTo = ____files.relativeTo
local ____root = require("mybatis.disk.root")
local findRoot = ____root.findRoot
local ____project = require("mybatis.project.project")
local newProject = ____project.newProject
local skippedIn = ____project.skippedIn
local ____tasks = require("mybatis.project.tasks")
local runTask = ____tasks.runTask
local ____findings = require("mybatis.query.findings")
local checkProject = ____findings.checkProject
local summaryOf = ____findings.summaryOf
local ____formats = require("mybatis.cli.formats")
local FORMATS = ____formats.FORMATS
local USAGE = "Usage: mybatis-check [--format text|json|github] [folder]\n\nFinds the mistakes in a project's MyBatis mappers, without a JVM. The folder\nis the working folder unless given. Nothing is written into it.\n\n  --format text    file:line:col: severity: message [code]   (the default)\n  --format json    an array of {file, line, col, severity, code, message}\n  --format github  annotations for GitHub Actions\n  -h, --help       show this text\n\nExit status: 0 without errors, 1 with errors, 2 on a bad call or a folder\nwith no mappers. Warnings and hints do not change it.\n"
local function parseCall(words)
    local folders = {}
    local format, wantsHelp, takesOptions = "text", false, true
    do
        local word = table.remove(words, 1)
        while word ~= nil do
            if not takesOptions or not __TS__StringStartsWith(word, "-") then
                folders[#folders + 1] = word
            elseif word == "--" then
                takesOptions = false
            elseif word == "--help" or word == "-h" then
                wantsHelp = true
            elseif word == "--format" then
                format = table.remove(words, 1) or fail("--format needs text, json or github")
            else
                format = capture(word, "^%-%-format=(.*)$") or fail(("there is no option " .. word) .. "; see --help")
            end
            word = table.remove(words, 1)
        end
    end
    if FORMATS[format] == nil then
        fail(("--format takes text, json or github, not \"" .. format) .. "\"")
    end
    if #folders > 1 then
        fail("give one folder at most; see --help")
    end
    return {format = format, folder = folders[1] or ".", wantsHelp = wantsHelp}
end
--- A module is checked with its siblings in view, since its classes and fragments may lie there.
local function projectAround(folder)
    local alone = newProject({path = folder, reason = "the folder to check"})
    local root = findRoot(vim.fs.joinpath(folder, "file"))
    if root == nil then
        return alone
    end
    local inRoot = relativeTo(root.path, folder) or ""
    if __TS__ArrayEvery(
        foldersUpFrom(inRoot),
        function(____, each) return buildFileIn(vim.fs.joinpath(root.path, each)) == nil end
    ) then
        return alone
    end
    local around = newProject(root)
    return isExcluded(
        around,
        relativeTo(root.path, folder .. "/file.xml") or ""
    ) and alone or around
end
local function waitForReport(project, prefix)
    local outcome
    local function finish(result)
        outcome = result
        return outcome
    end
    runTask(
        function() return checkProject(
            project,
            prefix,
            function() return nil end
        ) end,
        finish,
        finish
    )
    while outcome == nil do
        if not vim.wait(
            2 ^ 30,
            function() return outcome ~= nil end,
            10
        ) then
            fail("interrupted")
        end
    end
    local ____temp_0
    if type(outcome) == "string" then
        ____temp_0 = fail(outcome)
    else
        ____temp_0 = outcome
    end
    return ____temp_0
end
local function tellSkipped(project, prefix)
    for ____, ____value in ipairs(skippedIn(project)) do
        local path = ____value.path
        local reason = ____value.reason
        if __TS__StringStartsWith(path, prefix) then
            io.stderr:write(((("mybatis-check: skipped " .. string.sub(path, #prefix + 1)) .. ": ") .. reason) .. "\n")
        end
    end
end
--- A report that a full disk cut short must not pass for a whole one.
local function writeOut(text)
    io.stdout:setvbuf("no")
    local file, failure = io.stdout:write(text)
    if file == nil then
        fail("the report could not be written: " .. failure)
    end
end
local function run(words)
    local call = parseCall(words)
    if call.wantsHelp then
        writeOut(USAGE)
        return 0
    end
    if kindAt(call.folder) ~= "directory" then
        fail(call.folder .. " is not a folder")
    end
    local folder = realPath(call.folder)
    local project = projectAround(folder)
    local prefix = relativeTo(project.root, folder .. "/") or ""
    local report = waitForReport(project, prefix)
    tellSkipped(project, prefix)
    if not report.hasMappers then
        fail("no MyBatis mapper was found in " .. call.folder)
    end
    local folderInWorkspace = relativeTo(
        realPath("."),
        folder .. "/"
    ) or ""
    local lines = __TS__ArrayMap(
        report.findings,
        function(____, ____bindingPattern0)
            local message
            local code
            local severity
            local start
            local path
            path = ____bindingPattern0.path
            start = ____bindingPattern0.start
            severity = ____bindingPattern0.severity
            code = ____bindingPattern0.code
            message = ____bindingPattern0.message
            local file = string.sub(path, #prefix + 1)
            return {
                file = file,
                fileInWorkspace = folderInWorkspace .. file,
                line = start.line,
                col = start.column,
                severity = severity,
                code = code,
                message = message
            }
        end
    )
    local ____writeOut_3 = writeOut
    local ____opt_1 = FORMATS[call.format]
    ____writeOut_3(____opt_1 and ____opt_1(lines) or "")
    if call.format ~= "json" then
        io.stderr:write(summaryOf(report) .. "\n")
    end
    return __TS__ArraySome(
        lines,
        function(____, ____bindingPattern0)
            local severity
            severity = ____bindingPattern0.severity
            return severity == "error"
        end
    ) and 1 or 0
end
function ____exports.main(words)
    local isOk, outcome = pcall(run, words)
    if isOk then
        return outcome
    end
    io.stderr:write(("mybatis-check: " .. outcome) .. "\n")
    return 2
end
return ____exports
