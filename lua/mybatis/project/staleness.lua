if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local Set = ____lualib.Set
local __TS__New = ____lualib.__TS__New
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____paths = require("mybatis.base.paths")
local isAbsolute = ____paths.isAbsolute
local pathIn = ____paths.pathIn
local ____builds = require("mybatis.disk.builds")
local gitFolderNamedIn = ____builds.gitFolderNamedIn
local ____exclusions = require("mybatis.disk.exclusions")
local isExcluded = ____exclusions.isExcluded
local ROOT_FOLDER = ____exclusions.ROOT_FOLDER
local ____files = require("mybatis.disk.files")
local kindAt = ____files.kindAt
local settledStampOf = ____files.settledStampOf
local stampOf = ____files.stampOf
local ____project_2Dfile = require("mybatis.disk.project-file")
local optionsOf = ____project_2Dfile.optionsOf
local ____scan = require("mybatis.disk.scan")
local listFolder = ____scan.listFolder
--- The option `root` may name a folder deep in a repository.
local function workTreeOf(root)
    do
        local folder = root
        while vim.fs.dirname(folder) ~= folder do
            if kindAt(pathIn(folder, ".git")) ~= nil then
                return folder
            end
            folder = vim.fs.dirname(folder)
        end
    end
    return root
end
local function gitFolder(workTree)
    local named = gitFolderNamedIn(workTree)
    if named == nil then
        return pathIn(workTree, ".git")
    end
    return isAbsolute(named) and named or pathIn(workTree, named)
end
--- Whether a checkout, pull or reset has happened since this was last asked.
local function gitHasMoved(project)
    if project.gitFolder == nil then
        project.gitFolder = gitFolder(workTreeOf(project.root))
    end
    local hasMoved = false
    for ____, file in ipairs({project.gitFolder .. "/HEAD", project.gitFolder .. "/logs/HEAD"}) do
        local stat = vim.uv.fs_stat(file)
        local stamp = stat == nil and -1 or stampOf(stat)
        if not hasMoved then
            hasMoved = project.watchedStamps[file] ~= stamp
        end
        project.watchedStamps[file] = stamp
    end
    return hasMoved
end
function ____exports.hasOtherExclusions(____bindingPattern0)
    local exclude
    local root
    root = ____bindingPattern0.root
    exclude = ____bindingPattern0.exclude
    return not vim.deep_equal(
        exclude,
        optionsOf(root).config.exclude
    )
end
--- Whether any file may now read otherwise. It is counted as a suspicion, which outlives a pass that fails.
function ____exports.noticeGlobalChange(project)
    local hasHappened = gitHasMoved(project) or project.fileencodings ~= vim.o.fileencodings or ____exports.hasOtherExclusions(project)
    if hasHappened then
        project.suspicions = project.suspicions + 1
    end
    return hasHappened
end
--- Whether one of these folders holds a source that the index lacks, as after a generator's run.
function ____exports.hasNewFiles(project, store, folders)
    local hasNew = false
    local function ignore()
        return nil
    end
    local function file(path)
        hasNew = hasNew or not (store.stamps[path] ~= nil) and not isExcluded(project, path)
        return hasNew
    end
    local listed
    local function script(path)
        if not hasNew then
            listed = listed or __TS__New(Set, project.scripts)
            hasNew = not listed:has(path) and not isExcluded(project, path)
        end
        return hasNew
    end
    for folder in pairs(folders) do
        do
            local __continue18
            repeat
                local stat = vim.uv.fs_stat((project.root .. "/") .. folder)
                if stat == nil or project.watchedStamps[folder] == stampOf(stat) then
                    __continue18 = true
                    break
                end
                local stamp = settledStampOf(stat)
                listFolder(
                    project,
                    __TS__ObjectAssign({}, ROOT_FOLDER, {path = folder}),
                    {file = file, script = script, folder = ignore, skip = ignore}
                )
                if hasNew then
                    return true
                end
                project.watchedStamps[folder] = stamp
                breathe()
                __continue18 = true
            until true
            if not __continue18 then
                break
            end
        end
    end
    return false
end
return ____exports
