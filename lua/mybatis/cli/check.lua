if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local ____exports = {}
local ____failure = require("mybatis.base.failure")
local fail = ____failure.fail
local ____pacing = require("mybatis.base.pacing")
local breatheDeeply = ____pacing.breatheDeeply
local ____paths = require("mybatis.base.paths")
local foldersUpFrom = ____paths.foldersUpFrom
local pathIn = ____paths.pathIn
local ____text = require("mybatis.base.text")
local counted = ____text.counted
local ____builds = require("mybatis.disk.builds")
local buildFileIn = ____builds.buildFileIn
local ____exclusions = require("mybatis.disk.exclusions")
local isExcluded = ____exclusions.isExcluded
local ____files = require("mybatis.disk.files")
local kindAt = ____files.kindAt
local realPath = ____files.realPath
local relativeTo = ____files.relativeTo
local ____project_2Dfile = require("mybatis.disk.project-file")
local optionsOf = ____project_2Dfile.optionsOf
local PROJECT_FILE = ____project_2Dfile.PROJECT_FILE
local ____root = require("mybatis.disk.root")
local findRoot = ____root.findRoot
local ____project = require("mybatis.project.project")
local newProject = ____project.newProject
local skippedIn = ____project.skippedIn
local ____scheduler = require("mybatis.project.scheduler")
local startPass = ____scheduler.startPass
local ____tasks = require("mybatis.project.tasks")
local waitForTask = ____tasks.waitForTask
local ____baseline = require("mybatis.cli.baseline")
local beyondBaseline = ____baseline.beyondBaseline
local readBaseline = ____baseline.readBaseline
local writeBaseline = ____baseline.writeBaseline
local ____call = require("mybatis.cli.call")
local FAILING = ____call.FAILING
local parseCall = ____call.parseCall
local USAGE = ____call.USAGE
local ____escaping = require("mybatis.cli.escaping")
local printable = ____escaping.printable
local ____formats = require("mybatis.cli.formats")
local FORMATS = ____formats.FORMATS
local function tell(message)
    io.stderr:write(("mybatis-check: " .. printable(message)) .. "\n")
end
--- A module is checked with its siblings in view, since its classes and fragments may lie there.
local function projectAround(folder)
    local alone = newProject({path = folder, reason = "the folder to check"})
    local root = findRoot(pathIn(folder, "file"))
    if root == nil then
        return alone
    end
    local inRoot = relativeTo(root.path, folder) or ""
    local isInBuild = __TS__ArraySome(
        foldersUpFrom(inRoot),
        function(____, each) return buildFileIn(pathIn(root.path, each)) ~= nil end
    )
    if not isInBuild and kindAt(pathIn(root.path, PROJECT_FILE)) == nil then
        return alone
    end
    local around = newProject(root)
    return isExcluded(
        around,
        relativeTo(root.path, folder .. "/file.xml") or ""
    ) and alone or around
end
local function checking()
    return require("mybatis.query.checking")
end
--- The rules load while the workers index.
local function reportOn(project, prefix)
    startPass(project)
    breatheDeeply()
    local ____require_result_0 = require("mybatis.cli.parallel")
    local withHelpers = ____require_result_0.withHelpers
    return checking().checkProject(
        project,
        prefix,
        withHelpers(project, prefix)
    )
end
local function tellSkipped(project, prefix)
    for ____, ____value in ipairs(skippedIn(project)) do
        local path = ____value.path
        local reason = ____value.reason
        if __TS__StringStartsWith(path, prefix) then
            tell((("skipped " .. string.sub(path, #prefix + 1)) .. ": ") .. reason)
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
--- Checking without the team's options would give another verdict than they expect.
local function tellOfOptions(____bindingPattern0)
    local root
    root = ____bindingPattern0.root
    local ____optionsOf_result_1 = optionsOf(root)
    local problems = ____optionsOf_result_1.problems
    local isUnreadable = ____optionsOf_result_1.isUnreadable
    if isUnreadable then
        fail(problems[1])
    end
    for ____, problem in ipairs(problems) do
        tell(problem)
    end
end
--- Where the checked folder lies in GitHub's workspace, else in the working folder.
local function pathInWorkspace(folder)
    local workspace = os.getenv("GITHUB_WORKSPACE") or ""
    local ____temp_2
    if workspace == "" then
        ____temp_2 = nil
    else
        ____temp_2 = relativeTo(
            realPath(workspace),
            folder .. "/"
        )
    end
    local inWorkspace = ____temp_2
    return inWorkspace or relativeTo(
        realPath("."),
        folder .. "/"
    ) or ""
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
    project.keepsJars = true
    local prefix = relativeTo(project.root, folder .. "/") or ""
    tellOfOptions(project)
    local ____temp_3
    if call.baseline == nil then
        ____temp_3 = nil
    else
        ____temp_3 = readBaseline(call.baseline)
    end
    local baseline = ____temp_3
    local report = waitForTask(function() return reportOn(project, prefix) end)
    tellSkipped(project, prefix)
    if not report.hasMappers then
        fail("no MyBatis mapper was found in " .. call.folder)
    end
    if call.newBaseline ~= nil then
        writeBaseline(call.newBaseline, report.findings)
        tell((("wrote " .. counted(#report.findings, "finding")) .. " to ") .. call.newBaseline)
        return 0
    end
    local findings = baseline == nil and report.findings or beyondBaseline(baseline, report.findings)
    local folderInWorkspace = pathInWorkspace(folder)
    local lines = __TS__ArrayMap(
        findings,
        function(____, finding)
            local file = string.sub(finding.path, #prefix + 1)
            return __TS__ObjectAssign({}, finding, {file = file, fileInWorkspace = folderInWorkspace .. file})
        end
    )
    local ____writeOut_6 = writeOut
    local ____opt_4 = FORMATS[call.format]
    ____writeOut_6(____opt_4 and ____opt_4(lines) or "")
    local accepted = baseline == nil and "" or (", beside " .. tostring(#report.findings - #findings)) .. " in the baseline"
    if call.format == "text" or call.format == "github" then
        io.stderr:write((checking().summaryOf(__TS__ObjectAssign({}, report, {findings = findings})) .. accepted) .. "\n")
    end
    return __TS__ArraySome(
        findings,
        function(____, ____bindingPattern0)
            local severity
            severity = ____bindingPattern0.severity
            return __TS__ArrayIndexOf(FAILING, severity) <= __TS__ArrayIndexOf(FAILING, call.failOn)
        end
    ) and 1 or 0
end
function ____exports.main(words)
    local isOk, outcome = pcall(run, words)
    if isOk then
        return outcome
    end
    tell(tostring(outcome))
    return 2
end
return ____exports
