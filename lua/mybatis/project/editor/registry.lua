if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local projects
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local jarAndEntryOf = ____paths.jarAndEntryOf
local pathIn = ____paths.pathIn
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local ____config = require("mybatis.config")
local onConfigure = ____config.onConfigure
local ____exclusions = require("mybatis.disk.exclusions")
local isExcluded = ____exclusions.isExcluded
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
local isSqlFile = ____file_2Dkinds.isSqlFile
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
projects = {}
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
function ____exports.jarPathOf(buffer)
    local name = vim.api.nvim_buf_get_name(buffer)
    return isInJar(name) and name or nil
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
    local ____jarAndEntryOf_1 = jarAndEntryOf
    local ____temp_0
    if buffer == nil then
        ____temp_0 = nil
    else
        ____temp_0 = ____exports.jarPathOf(buffer)
    end
    local jar = ____jarAndEntryOf_1(____temp_0 or "")
    local ____temp_2
    if jar == "" then
        ____temp_2 = nil
    else
        ____temp_2 = __TS__ArrayFind(
            ____exports.openProjects(),
            function(____, ____bindingPattern0)
                local jarsInUse
                jarsInUse = ____bindingPattern0.jarsInUse
                return jarsInUse[jar] ~= nil
            end
        )
    end
    local ____temp_2_5 = ____temp_2
    if ____temp_2_5 == nil then
        local ____exports_projectOf_4 = ____exports.projectOf
        local ____temp_3
        if buffer == nil then
            ____temp_3 = nil
        else
            ____temp_3 = ____exports.fileOf(buffer)
        end
        ____temp_2_5 = ____exports_projectOf_4(____temp_3 or pathIn(
            realPath(vim.fn.getcwd()),
            "file"
        ))
    end
    return ____temp_2_5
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
    for ____, project in ipairs(____exports.openProjects()) do
        project.saves = project.saves + 1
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
            local __continue26
            repeat
                local path = relativeTo(project.root, file)
                local ____temp_7 = path == nil
                if not ____temp_7 then
                    local ____temp_6
                    if project == own then
                        ____temp_6 = ____exports.isIndexed(project)
                    else
                        ____temp_6 = isInUse(project)
                    end
                    ____temp_7 = not ____temp_6
                end
                if ____temp_7 then
                    __continue26 = true
                    break
                end
                if isBuildFile then
                    project.suspicions = project.suspicions + 1
                end
                local ____project_saved_8 = project.saved
                ____project_saved_8[#____project_saved_8 + 1] = {path = path}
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
                __continue26 = true
            until true
            if not __continue26 then
                break
            end
        end
    end
end
local function suspectAll()
    ____exports.forgetRoots()
    for ____, project in ipairs(____exports.openProjects()) do
        do
            local __continue34
            repeat
                if not isInUse(project) then
                    __continue34 = true
                    break
                end
                project.suspicions = project.suspicions + 1
                vim.schedule(function()
                    startPass(project)
                end)
                __continue34 = true
            until true
            if not __continue34 then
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
    "BufWritePost",
    {
        group = group,
        desc = "Take a saved SQL script into the MyBatis schema",
        callback = function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            local file = ____exports.fileOf(buf) or ""
            for ____, project in ipairs(isSqlFile(file) and ____exports.openProjects() or ({})) do
                local path = relativeTo(project.root, file)
                if path ~= nil and not __TS__ArrayIncludes(project.scripts, path) and not isExcluded(project, path) then
                    local ____project_scripts_9 = project.scripts
                    ____project_scripts_9[#____project_scripts_9 + 1] = path
                end
                project.saves = project.saves + 1
                noteChange(project)
            end
        end
    }
)
vim.api.nvim_create_autocmd(
    "VimLeavePre",
    {
        group = group,
        desc = "Stop the MyBatis workers",
        callback = function()
            killWorkers()
            for ____, project in ipairs(____exports.openProjects()) do
                do
                    local __continue43
                    repeat
                        if project.store == nil or project.isScanning then
                            __continue43 = true
                            break
                        end
                        if #project.saved > 0 then
                            refreshSaved(project, project.store)
                        end
                        persistAtExit(project)
                        __continue43 = true
                    until true
                    if not __continue43 then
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
