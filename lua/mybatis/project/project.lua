if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____project_2Dfile = require("mybatis.disk.project-file")
local optionsOf = ____project_2Dfile.optionsOf
function ____exports.newProject(root)
    return {
        root = root.path,
        rootReason = root.reason,
        exclude = optionsOf(root.path).config.exclude,
        fileencodings = vim.o.fileencodings,
        skippedFolders = {},
        links = {},
        scripts = {},
        saves = 0,
        mayWrite = false,
        suspicions = 1,
        cleared = 0,
        saved = {},
        watchedStamps = {},
        isScanning = false,
        afterScan = {},
        afterRebuild = {},
        isWriteDue = false,
        jarsInUse = {},
        skippedInJars = {}
    }
end
function ____exports.noteUnlisted(project, unlisted)
    project.skippedFolders = __TS__ArrayFilter(
        unlisted,
        function(____, ____bindingPattern0)
            local target
            target = ____bindingPattern0.target
            return target == nil
        end
    )
    project.links = __TS__ArrayFilter(
        unlisted,
        function(____, ____bindingPattern0)
            local target
            target = ____bindingPattern0.target
            return target ~= nil
        end
    )
end
function ____exports.mayKeepJars(____bindingPattern0)
    local keepsJars
    local mayWrite
    mayWrite = ____bindingPattern0.mayWrite
    keepsJars = ____bindingPattern0.keepsJars
    return mayWrite or keepsJars == true
end
--- The files, folders and links that the index had to leave out, in path order.
function ____exports.skippedIn(____bindingPattern0)
    local skippedFolders
    local store
    store = ____bindingPattern0.store
    skippedFolders = ____bindingPattern0.skippedFolders
    local skipped = __TS__ArraySlice(skippedFolders)
    if store ~= nil then
        for path, reason in pairs(store.reasons) do
            skipped[#skipped + 1] = {path = path, reason = reason}
        end
    end
    table.sort(
        skipped,
        function(a, b) return a.path < b.path end
    )
    return skipped
end
--- The `User` events. Their data is a `Status`.
____exports.EVENTS = {start = "MyBatisIndexStart", progress = "MyBatisIndexProgress", done = "MyBatisIndexDone"}
function ____exports.statusOf(____bindingPattern0)
    local failure
    local progress
    local store
    local root
    root = ____bindingPattern0.root
    store = ____bindingPattern0.store
    progress = ____bindingPattern0.progress
    failure = ____bindingPattern0.failure
    local state = progress ~= nil and "indexing" or (failure ~= nil and "failed" or (store ~= nil and "ready" or "idle"))
    local files = store and store.fileCount or 0
    return {
        state = state,
        root = root,
        files = files,
        done = progress and progress.done or files,
        total = progress and progress.total or files,
        error = failure
    }
end
--- Users' handlers run outside our tasks, so that their errors and their time are their own.
function ____exports.announce(project, event)
    local data = ____exports.statusOf(project)
    vim.schedule(function()
        vim.api.nvim_exec_autocmds("User", {pattern = ____exports.EVENTS[event], modeline = false, data = data})
    end)
end
local changeListeners = {}
--- `listener` hears when a file of an indexed project has changed. It must not suspend.
function ____exports.onChange(listener)
    changeListeners[#changeListeners + 1] = listener
end
function ____exports.noteChange(project)
    for ____, listener in ipairs(changeListeners) do
        listener(project)
    end
end
return ____exports
