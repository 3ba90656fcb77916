if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____paths = require("mybatis.base.paths")
local filenameOf = ____paths.filenameOf
local ____config = require("mybatis.config")
local config = ____config.config
local ____files = require("mybatis.disk.files")
local stampOf = ____files.stampOf
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____postings = require("mybatis.index.postings")
local pathsUnder = ____postings.pathsUnder
local ____indexing = require("mybatis.project.indexing")
local readScripts = ____indexing.readScripts
local ____project = require("mybatis.project.project")
local noteChange = ____project.noteChange
local ____tasks = require("mybatis.project.tasks")
local sharedWork = ____tasks.sharedWork
local known = {}
local MOST_BYTES_IN_EDITOR, MOST_FILES_IN_EDITOR = 1024 * 1024, 100
--- So few are stamped for every question.
____exports.FEW_SCRIPTS = 40
function ____exports.savedScripts(project)
    local saved = known[project] or ({paths = {}, idle = {}, byPath = {}, revision = 0})
    known[project] = saved
    return saved
end
local function listed(project, store, patterns)
    local changelogs = pathsUnder(store.postings, Key.anyMigration, {})
    if #patterns == 0 then
        return {
            paths = distinct(__TS__ArrayConcat(project.scripts, changelogs)),
            idle = {}
        }
    end
    local ____require_result_0 = require("mybatis.disk.script-paths")
    local scriptsMatching = ____require_result_0.scriptsMatching
    return scriptsMatching(
        project.root,
        patterns,
        changelogs,
        #config().schema.paths > 0
    )
end
local function relist(project, store, saved, patterns)
    local ____listed_result_1 = listed(project, store, patterns)
    local paths = ____listed_result_1.paths
    local idle = ____listed_result_1.idle
    local byPath = {}
    for ____, path in ipairs(paths) do
        local script = saved.byPath[path]
        if script ~= nil then
            byPath[path] = script
        end
    end
    for path in pairs(saved.byPath) do
        if not (byPath[path] ~= nil) then
            saved.revision = saved.revision + 1
        end
    end
    local ____temp_2 = {paths, idle, byPath}
    saved.paths = ____temp_2[1]
    saved.idle = ____temp_2[2]
    saved.byPath = ____temp_2[3]
end
function ____exports.isStale(____bindingPattern0, ____bindingPattern1)
    local root
    root = ____bindingPattern0.root
    local stamp
    local path
    path = ____bindingPattern1.path
    stamp = ____bindingPattern1.stamp
    local stat = vim.uv.fs_lstat(filenameOf(root, path))
    return stat == nil or stampOf(stat) ~= stamp
end
local function staleIn(____bindingPattern0, saved)
    local root
    root = ____bindingPattern0.root
    local bytes = 0
    local paths = __TS__ArrayFilter(
        saved.paths,
        function(____, path)
            breathe()
            local stat = vim.uv.fs_lstat(filenameOf(root, path))
            local script = saved.byPath[path]
            if (stat and stat.type) ~= "file" then
                if script ~= nil then
                    saved.revision = saved.revision + 1
                end
                saved.byPath[path] = nil
                return false
            end
            if stampOf(stat) ~= (script and script.stamp) then
                bytes = bytes + stat.size
            end
            return stampOf(stat) ~= (script and script.stamp)
        end
    )
    return {paths = paths, isMuch = bytes > MOST_BYTES_IN_EDITOR or #paths > MOST_FILES_IN_EDITOR}
end
function ____exports.putScripts(saved, scripts)
    for ____, script in ipairs(scripts) do
        local earlier = saved.byPath[script.path]
        local isSame = (earlier and earlier.text) == script.text and vim.deep_equal({earlier.includes, earlier.skipped}, {script.includes, script.skipped})
        if isSame then
            earlier.stamp = script.stamp
        else
            saved.byPath[script.path] = script
            saved.revision = saved.revision + 1
        end
    end
end
local function startReading(project, saved, paths, isMuch)
    local reading = {
        isMuch = isMuch,
        wait = function() return true end
    }
    saved.reading = reading
    local function read()
        local ____saved_11 = saved
        local revision = ____saved_11.revision
        ____exports.putScripts(
            saved,
            readScripts(project, paths, isMuch)
        )
        if saved.revision ~= revision and (isMuch or revision > 0) then
            noteChange(project)
        end
        return true
    end
    reading.wait = sharedWork(
        read,
        function()
            saved.reading = nil
            return nil
        end
    )
end
--- Call it in a task. In haste it waits only for what is quickly read, and reads no more unless the user is at work.
function ____exports.freshScripts(project, store, patterns, isInHaste)
    local saved = ____exports.savedScripts(project)
    if not project.wantsSchema then
        project.wantsSchema = not isInHaste
    end
    local state = (((((tostring(project.cleared) .. " ") .. tostring(project.saves)) .. " ") .. tostring(store.revision)) .. " ") .. table.concat(patterns, "\n")
    local isSparing = isInHaste and project.wantsSchema ~= true and saved.revision == 0
    local function isReading()
        return saved.reading ~= nil
    end
    local function waitForReading()
        while saved.reading ~= nil and not (isInHaste and saved.reading.isMuch) do
            saved.reading.wait()
        end
    end
    waitForReading()
    if isReading() or isSparing and saved.sparedFor == state then
        return saved
    end
    if saved.listedFor ~= state then
        relist(project, store, saved, patterns)
    end
    saved.listedFor = state
    if saved.stampedFor == state and #saved.paths > ____exports.FEW_SCRIPTS then
        return saved
    end
    local ____temp_12 = isSparing and #saved.paths > MOST_FILES_IN_EDITOR and ({paths = saved.paths, isMuch = true}) or staleIn(project, saved)
    local paths = ____temp_12.paths
    local isMuch = ____temp_12.isMuch
    if isMuch and isSparing then
        saved.sparedFor = state
    elseif #paths == 0 then
        saved.stampedFor = state
    elseif not isReading() then
        startReading(project, saved, paths, isMuch)
    end
    waitForReading()
    return saved
end
return ____exports
