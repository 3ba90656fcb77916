if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____failure = require("mybatis.base.failure")
local fail = ____failure.fail
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____config = require("mybatis.config")
local config = ____config.config
local ____files = require("mybatis.disk.files")
local causeOf = ____files.causeOf
local ____project_2Dfile = require("mybatis.disk.project-file")
local optionsOf = ____project_2Dfile.optionsOf
local ____postings = require("mybatis.index.postings")
local addShard = ____postings.addShard
local ____project = require("mybatis.project.project")
local announce = ____project.announce
local noteChange = ____project.noteChange
local noteUnlisted = ____project.noteUnlisted
local ____format = require("mybatis.project.snapshot.format")
local loadSnapshot = ____format.loadSnapshot
local ____persistence = require("mybatis.project.snapshot.persistence")
local persistNow = ____persistence.persistNow
local persistSoon = ____persistence.persistSoon
local ____storage = require("mybatis.project.snapshot.storage")
local filesInSnapshot = ____storage.filesInSnapshot
local ____store = require("mybatis.project.store")
local compactIfDue = ____store.compactIfDue
local emptyStore = ____store.emptyStore
local pathsIn = ____store.pathsIn
local putEntry = ____store.putEntry
local removeFile = ____store.removeFile
local ____job = require("mybatis.project.workers.job")
local ALONE = ____job.ALONE
local runJob = ____job.runJob
local ____pool = require("mybatis.project.workers.pool")
local MAX_WORKERS = ____pool.MAX_WORKERS
local startWorkers = ____pool.startWorkers
--- Up to these counts, starting workers would take longer than the work.
local MOST_TO_LIST_IN_EDITOR = 2500
local MOST_TO_PARSE_IN_EDITOR = 100
--- The first snapshot of more files is written after the answer that waits for the index.
local MOST_TO_WRITE_AT_ONCE = 1000
--- With a store to fill, the job parses. Without one it only lists.
local function jobFor(____bindingPattern0, store, paths)
    local fileencodings
    local exclude
    local root
    root = ____bindingPattern0.root
    exclude = ____bindingPattern0.exclude
    fileencodings = ____bindingPattern0.fileencodings
    local parses, firstPart = store ~= nil, (store and store.lastPart or 0) + 1
    if store ~= nil then
        store.lastPart = store.lastPart + MAX_WORKERS
    end
    local ____config_result_parser_2 = config().parser
    local treesitter = ____config_result_parser_2.treesitter
    return {
        root = root,
        exclude = exclude,
        fileencodings = fileencodings,
        parses = parses,
        paths = paths,
        firstPart = firstPart,
        treesitter = parses and treesitter.index and treesitter or nil
    }
end
local function progressReporter(project)
    return function(done, total)
        if project.progress == nil then
            return
        end
        project.progress = {done = done, total = total}
        announce(project, "progress")
    end
end
local function inEditor(project, job)
    return runJob(
        __TS__ObjectAssign({}, job, {treesitter = nil}),
        ALONE,
        progressReporter(project)
    )
end
--- Where the workers fail, the editor does their work: slower, but the user gets an answer.
local function resultOf(project, job, pool)
    local result = pool and pool.result()
    if result ~= nil then
        project.workerFailure = type(result) == "string" and result or nil
    end
    return type(result) == "table" and result or inEditor(project, job)
end
local function startIndexing(project, job)
    project.progress = {done = 0, total = 0}
    announce(project, "start")
    return startWorkers(
        job,
        progressReporter(project)
    )
end
--- What the editor has read since the pass began is at least as new as what the pass found.
local function isTouched(____bindingPattern0, path)
    local touched
    touched = ____bindingPattern0.touched
    return (touched and touched[path] ~= nil) == true
end
local function putAll(project, store, ____bindingPattern0)
    local shards
    local batches
    batches = ____bindingPattern0.batches
    shards = ____bindingPattern0.shards
    for ____, shard in ipairs(shards) do
        addShard(store.postings, shard)
        breathe()
    end
    for ____, ____value in ipairs(batches) do
        local paths = ____value.paths
        local stamps = ____value.stamps
        local ids = ____value.ids
        local digests = ____value.digests
        local reasons = ____value.reasons
        for index = 0, #paths - 1 do
            local entry = {id = ids[index + 1], digest = digests[index + 1], reason = reasons[index + 1]}
            if not isTouched(project, paths[index + 1]) then
                putEntry(store, paths[index + 1], stamps[index + 1], entry)
            end
            breathe()
        end
    end
end
local function removeUnlisted(project, store, ____bindingPattern0)
    local batches
    batches = ____bindingPattern0.batches
    local listed = {}
    for ____, ____value in ipairs(batches) do
        local paths = ____value.paths
        for ____, path in ipairs(paths) do
            listed[path] = true
        end
        breathe()
    end
    for ____, path in ipairs(pathsIn(store)) do
        if not (listed[path] ~= nil) and not isTouched(project, path) then
            removeFile(store, path)
        end
        breathe()
    end
end
--- Parses only the files that are new or have changed. Gives whether any had.
local function reconcile(project, store, listing)
    local changed = {}
    local knownCount = 0
    for ____, ____value in ipairs(listing.batches) do
        local paths = ____value.paths
        local stamps = ____value.stamps
        for index = 0, #paths - 1 do
            local stamp = store.stamps[paths[index + 1]]
            if stamp ~= nil then
                knownCount = knownCount + 1
            end
            if stamp ~= stamps[index + 1] then
                changed[#changed + 1] = paths[index + 1]
            end
            breathe()
        end
    end
    local ____temp_9 = knownCount ~= store.fileCount
    if not ____temp_9 then
        local ____opt_7 = project.touched
        ____temp_9 = (____opt_7 and next(____opt_7) == nil) == false
    end
    local hasRemoved = ____temp_9
    local revision = store.revision
    if hasRemoved then
        removeUnlisted(project, store, listing)
    end
    noteUnlisted(project, listing.skipped)
    project.scripts = listing.scripts
    if #changed == 0 then
        return store.revision ~= revision
    end
    local job = jobFor(project, store, changed)
    putAll(
        project,
        store,
        resultOf(
            project,
            job,
            #changed > MOST_TO_PARSE_IN_EDITOR and startIndexing(project, job) or nil
        )
    )
    return true
end
--- Workers read them, unless that would take longer.
function ____exports.readScripts(project, paths, isMuch)
    local job = __TS__ObjectAssign(
        {},
        jobFor(project, nil, paths),
        {parses = true, isOfScripts = true}
    )
    local ____resultOf_result_10 = resultOf(
        project,
        job,
        isMuch and startIndexing(project, job) or nil
    )
    local read = ____resultOf_result_10.read
    if isMuch and not project.isScanning then
        project.progress = nil
        announce(project, "done")
    end
    return read
end
--- An explicit rebuild has no fallback: the user wants to hear that workers fail.
local function rebuild(project, isExplicit)
    local store = project.store or emptyStore()
    local job = jobFor(project, store)
    local pool = startIndexing(project, job)
    local result = isExplicit and pool.result() or resultOf(project, job, pool)
    if type(result) == "string" then
        fail(result)
    end
    if store.fileCount > 0 then
        removeUnlisted(project, store, result)
    end
    putAll(project, store, result)
    store.fileencodings = job.fileencodings
    noteUnlisted(project, result.skipped)
    project.scripts = result.scripts
    store.isDirty = true
    return store
end
--- Workers list the files while the editor loads the snapshot. Undefined where there is none to go by.
local function catchUp(project)
    local ____opt_11 = project.store
    local fileCount = ____opt_11 and ____opt_11.fileCount or filesInSnapshot(project.root)
    if fileCount == nil then
        return nil
    end
    local job = jobFor(project)
    local pool = fileCount > MOST_TO_LIST_IN_EDITOR and startWorkers(
        job,
        function() return nil end
    ) or nil
    local store = project.store or loadSnapshot(project.root, project.fileencodings)
    if store ~= nil then
        return {
            store = store,
            hasChanged = reconcile(
                project,
                store,
                resultOf(project, job, pool)
            )
        }
    end
    if pool ~= nil then
        pool.dismiss()
    end
    if pool ~= nil then
        pool.result()
    end
    return nil
end
--- One pass over the project. Call it in a task, and one at a time.
function ____exports.updateIndex(project, isRebuild)
    local listing, failure = vim.uv.fs_scandir(project.root)
    if listing == nil then
        fail((project.root .. " cannot be read: ") .. causeOf(failure))
    end
    local decodesAlike = project.store == nil or project.store.fileencodings == vim.o.fileencodings
    local ____temp_17 = {vim.o.fileencodings, {}}
    project.fileencodings = ____temp_17[1]
    project.touched = ____temp_17[2]
    project.exclude = optionsOf(project.root).config.exclude
    local isFirst = project.store == nil
    local ____temp_18
    if isRebuild or not decodesAlike then
        ____temp_18 = nil
    else
        ____temp_18 = catchUp(project)
    end
    local caughtUp = ____temp_18
    local store = caughtUp and caughtUp.store or rebuild(project, isRebuild)
    if caughtUp == nil then
        store.parsed = emptyStore().parsed
    end
    project.store = store
    compactIfDue(store)
    if isRebuild or caughtUp == nil and store.fileCount <= MOST_TO_WRITE_AT_ONCE then
        persistNow(project)
    else
        persistSoon(project)
    end
    if isFirst or (caughtUp and caughtUp.hasChanged) ~= false or project.wantsSchema == true then
        noteChange(project)
    end
end
return ____exports
