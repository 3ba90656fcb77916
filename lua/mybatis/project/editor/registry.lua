--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____paths = require("mybatis.base.paths")
local pathIn = ____paths.pathIn
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local ____config = require("mybatis.config")
local onConfigure = ____config.onConfigure
local ____files = require("mybatis.disk.files")
local realPath = ____files.realPath
local realPathOfName = ____files.realPathOfName
local relativeTo = ____files.relativeTo
local ____project_2Dfile = require("mybatis.disk.project-file")
local PROJECT_FILE = ____project_2Dfile.PROJECT_FILE
local ____root = require("mybatis.disk.root")
local findRoot = ____root.findRoot
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local fileKind = ____file_2Dkinds.fileKind
local marksModule = ____file_2Dkinds.marksModule
local ____project = require("mybatis.project.project")
local newProject = ____project.newProject
local noteChange = ____project.noteChange
local ____scheduler = require("mybatis.project.scheduler")
local startPass = ____scheduler.startPass
local upToDate = ____scheduler.upToDate
local ____persistence = require("mybatis.project.snapshot.persistence")
local persistAtExit = ____persistence.persistAtExit
local ____storage = require("mybatis.project.snapshot.storage")
local filesInSnapshot = ____storage.filesInSnapshot
local ____staleness = require("mybatis.project.staleness")
local hasOtherExclusions = ____staleness.hasOtherExclusions
local ____tasks = require("mybatis.project.tasks")
local runTask = ____tasks.runTask
local ____pool = require("mybatis.project.workers.pool")
local killWorkers = ____pool.killWorkers
local ____augroup = require("mybatis.project.editor.augroup")
local ourGroup = ____augroup.ourGroup
local projects = {}
local rootsByFile = {}
local filesByName = {}
--- The real path of a buffer's file. A terminal or a `jdt://` class has none.
function ____exports.fileOf(buffer)
    local name = vim.api.nvim_buf_get_name(buffer)
    local schemeAt = string.find(name, "^%a[%w+.-]+://")
    if name == "" or schemeAt ~= nil or vim.bo[buffer].buftype ~= "" then
        return nil
    end
    local file = filesByName[name] or realPathOfName(name)
    filesByName[name] = file
    return file
end
function ____exports.isSourceFile(file)
    return fileKind(afterLast(file, "/")) ~= nil
end
local function projectAt(root)
    local project = projects[root.path] or newProject(root)
    project.rootReason = root.reason
    projects[root.path] = project
    return project
end
--- Opening a project costs nothing until its index is asked for. A bad `root` option fails with its reason.
function ____exports.projectOf(file)
    local root = rootsByFile[file] or findRoot(file)
    if root ~= nil then
        rootsByFile[file] = root
    end
    return root and projectAt(root)
end
--- The project of a buffer, or of the working folder where the buffer is no file.
function ____exports.projectNear(buffer)
    return ____exports.projectOf(____exports.fileOf(buffer) or pathIn(
        realPath(vim.fn.getcwd()),
        "file"
    ))
end
function ____exports.openProjects()
    local open = {}
    for ____, project in pairs(projects) do
        open[#open + 1] = project
    end
    table.sort(
        open,
        function(a, b) return a.root < b.root end
    )
    return open
end
local function isInUse(____bindingPattern0)
    local isScanning
    local store
    store = ____bindingPattern0.store
    isScanning = ____bindingPattern0.isScanning
    return store ~= nil or isScanning
end
--- Whether the project has an index, in memory or on disk.
function ____exports.isIndexed(project)
    return isInUse(project) or filesInSnapshot(project.root) ~= nil
end
function ____exports.forgetRoots()
    rootsByFile, filesByName = {}, {}
end
--- It loads the parsers, which a save in a project with no index must not pay for.
local function refreshSaved(project, store)
    require("mybatis.project.refresh").refreshSaved(project, store)
end
--- Refreshes a saved file in the background, in each indexed project that holds it.
function ____exports.noteSaved(name)
    local file = realPathOfName(name)
    for ____, project in ipairs(____exports.openProjects()) do
        if file == (project.root .. "/") .. PROJECT_FILE then
            noteChange(project)
        end
    end
    if not ____exports.isSourceFile(file) then
        return
    end
    local isBuildFile = marksModule(afterLast(file, "/"))
    if isBuildFile then
        ____exports.forgetRoots()
    end
    local ____, own = pcall(____exports.projectOf, file)
    for ____, project in ipairs(____exports.openProjects()) do
        do
            local __continue22
            repeat
                local path = relativeTo(project.root, file)
                local ____temp_1 = path == nil
                if not ____temp_1 then
                    local ____temp_0
                    if project == own then
                        ____temp_0 = ____exports.isIndexed(project)
                    else
                        ____temp_0 = isInUse(project)
                    end
                    ____temp_1 = not ____temp_0
                end
                if ____temp_1 then
                    __continue22 = true
                    break
                end
                if isBuildFile then
                    project.suspicions = project.suspicions + 1
                end
                local ____project_saved_2 = project.saved
                ____project_saved_2[#____project_saved_2 + 1] = {path = path}
                project.mayWrite = true
                local function work()
                    refreshSaved(
                        project,
                        upToDate(project)
                    )
                end
                local function ignore()
                    return nil
                end
                vim.schedule(function()
                    runTask(work, ignore, ignore)
                end)
                __continue22 = true
            until true
            if not __continue22 then
                break
            end
        end
    end
end
local function suspectAll()
    ____exports.forgetRoots()
    for ____, project in ipairs(____exports.openProjects()) do
        do
            local __continue30
            repeat
                if not isInUse(project) then
                    __continue30 = true
                    break
                end
                project.suspicions = project.suspicions + 1
                vim.schedule(function()
                    startPass(project)
                end)
                __continue30 = true
            until true
            if not __continue30 then
                break
            end
        end
    end
end
local group = ourGroup()
vim.api.nvim_create_autocmd({
    "FocusGained",
    "VimResume",
    "ShellCmdPost",
    "ShellFilterPost",
    "TermClose",
    "TermLeave"
}, {group = group, desc = "Look for files that changed outside Neovim", callback = suspectAll})
vim.api.nvim_create_autocmd(
    "VimLeavePre",
    {
        group = group,
        desc = "Stop the MyBatis workers",
        callback = function()
            killWorkers()
            for ____, project in ipairs(____exports.openProjects()) do
                do
                    local __continue35
                    repeat
                        if project.store == nil or project.isScanning then
                            __continue35 = true
                            break
                        end
                        if #project.saved > 0 then
                            refreshSaved(project, project.store)
                        end
                        persistAtExit(project)
                        __continue35 = true
                    until true
                    if not __continue35 then
                        break
                    end
                end
            end
        end
    }
)
onConfigure(function()
    ____exports.forgetRoots()
    for ____, project in ipairs(____exports.openProjects()) do
        if hasOtherExclusions(project) then
            project.suspicions = project.suspicions + 1
        end
    end
end)
return ____exports
