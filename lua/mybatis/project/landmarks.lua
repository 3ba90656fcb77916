--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local ____files = require("mybatis.project.files")
local readWhole = ____files.readWhole
local settledStampOf = ____files.settledStampOf
local stampOf = ____files.stampOf
local ____scan = require("mybatis.project.scan")
local listFolder = ____scan.listFolder
--- In a work tree or a submodule, `.git` is a file that names the real folder.
local function gitFolder(root)
    local dotGit = vim.fs.joinpath(root, ".git")
    local named = capture(
        readWhole(dotGit) or "",
        "^gitdir: ([^\r\n]+)"
    )
    if named == nil then
        return dotGit
    end
    return capture(named, "^%a?:?[/\\]") == nil and vim.fs.joinpath(root, named) or named
end
--- Whether a checkout, pull or reset has happened since this was last asked.
function ____exports.gitHasMoved(project)
    if project.gitFolder == nil then
        project.gitFolder = gitFolder(project.root)
    end
    local hasMoved = false
    for ____, file in ipairs({project.gitFolder .. "/HEAD", project.gitFolder .. "/logs/HEAD"}) do
        local stat = vim.uv.fs_stat(file)
        local stamp = stat == nil and -1 or stampOf(stat)
        if not hasMoved then
            hasMoved = project.landmarks[file] ~= stamp
        end
        project.landmarks[file] = stamp
    end
    return hasMoved
end
--- Whether one of these folders holds a source that the index lacks, as after a generator's run.
function ____exports.hasNewFiles(project, store, folders)
    local hasNew = false
    local function ignore()
        return nil
    end
    local visitor = {
        file = function(path)
            hasNew = hasNew or not (store.stamps[path] ~= nil)
            return hasNew
        end,
        folder = ignore,
        skip = ignore
    }
    for folder in pairs(folders) do
        do
            local __continue10
            repeat
                local stat = vim.uv.fs_stat((project.root .. "/") .. folder)
                if stat == nil or project.landmarks[folder] == stampOf(stat) then
                    __continue10 = true
                    break
                end
                project.landmarks[folder] = settledStampOf(stat)
                listFolder(project, folder, visitor)
                breathe()
                __continue10 = true
            until true
            if not __continue10 then
                break
            end
        end
    end
    return hasNew
end
return ____exports
