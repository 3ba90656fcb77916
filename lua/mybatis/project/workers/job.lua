if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____paths = require("mybatis.base.paths")
local filenameOf = ____paths.filenameOf
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local ____exclusions = require("mybatis.disk.exclusions")
local ROOT_FOLDER = ____exclusions.ROOT_FOLDER
local ____files = require("mybatis.disk.files")
local settledStampOf = ____files.settledStampOf
local stampOf = ____files.stampOf
local unreadable = ____files.unreadable
local ____scan = require("mybatis.disk.scan")
local listBelow = ____scan.listBelow
local ____postings = require("mybatis.index.postings")
local addInverted = ____postings.addInverted
local digestOf = ____postings.digestOf
local idIn = ____postings.idIn
local shardsOf = ____postings.shardsOf
local ____batch = require("mybatis.project.batch")
local addToBatches = ____batch.addToBatches
____exports.ALONE = {
    index = 0,
    claims = function() return true end
}
--- The work is dealt out in lots as workers come free, since one may get less of a core than another.
____exports.LOTS = 48
--- A module's source set, or a folder as deep as `src/main/java/org/shop/order`, where packages begin to branch.
local function isDealtOutWhole(path)
    return matches(path, "/src/[^/]+$") or matches(path, "/.*/.*/.*/.*/")
end
--- It rests on the path alone, so workers agree even while files come and go.
local function lotOf(path)
    local sum = 0
    for at = 1, #path do
        sum = sum + string.byte(path, at) * at
    end
    return sum % 1009 % ____exports.LOTS
end
--- Stamping is mostly listing, so folders are dealt out whole. Parsing is dealt out by file, which is more even.
local function lotsOf(job)
    local ____temp_4
    if job.paths == nil then
        local ____listBelow_3 = listBelow
        local ____job_1 = job
        local ____temp_2 = {ROOT_FOLDER}
        local ____job_parses_0
        if job.parses then
            ____job_parses_0 = nil
        else
            ____job_parses_0 = isDealtOutWhole
        end
        ____temp_4 = ____listBelow_3(____job_1, ____temp_2, ____job_parses_0)
    else
        ____temp_4 = {paths = job.paths, folders = {}, skipped = {}, scripts = {}}
    end
    local paths = ____temp_4.paths
    local folders = ____temp_4.folders
    local skipped = ____temp_4.skipped
    local scripts = ____temp_4.scripts
    local lots = {}
    while #lots < ____exports.LOTS do
        lots[#lots + 1] = {paths = {}, folders = {}, skipped = {}, scripts = {}}
    end
    for ____, path in ipairs(paths) do
        local ____lots_index_paths_5 = lots[lotOf(path) + 1].paths
        ____lots_index_paths_5[#____lots_index_paths_5 + 1] = path
        breathe()
    end
    for ____, folder in ipairs(folders) do
        local ____lots_index_folders_6 = lots[lotOf(folder.path) + 1].folders
        ____lots_index_folders_6[#____lots_index_folders_6 + 1] = folder
    end
    return {lots = lots, skipped = skipped, scripts = scripts, total = #paths}
end
--- A worker that only stamps files never loads the parsers.
local function parsingRecorder(____bindingPattern0, part, inverted)
    local treesitter
    local fileencodings
    local root
    root = ____bindingPattern0.root
    fileencodings = ____bindingPattern0.fileencodings
    treesitter = ____bindingPattern0.treesitter
    local ____require_result_7 = require("mybatis.index.file-keys")
    local keysOf = ____require_result_7.keysOf
    local ____require_result_8 = require("mybatis.disk.sources")
    local readSource = ____require_result_8.readSource
    local ____require_result_9 = require("mybatis.disk.backends")
    local treesitterBackends = ____require_result_9.treesitterBackends
    local ____require_result_10 = require("mybatis.parser.source")
    local SKIMMING = ____require_result_10.SKIMMING
    local backends = treesitter == nil and SKIMMING or treesitterBackends(treesitter, math.huge)
    local reader = {root = root, fileencodings = fileencodings, backends = backends}
    local file = 0
    return function(batches, path, stat)
        local stamp = settledStampOf(stat)
        local source = readSource(reader, path, stat.size)
        local keys = keysOf(source)
        local ____addInverted_12 = addInverted
        local ____inverted_11 = inverted
        file = file + 1
        ____addInverted_12(____inverted_11, file, keys)
        addToBatches(
            batches,
            path,
            stamp,
            {
                id = idIn(part, file),
                digest = digestOf(keys),
                reason = source.skipped or ""
            }
        )
    end
end
local function scriptRecorder(____bindingPattern0, read)
    local fileencodings
    local root
    root = ____bindingPattern0.root
    fileencodings = ____bindingPattern0.fileencodings
    local ____require_result_13 = require("mybatis.disk.scripts")
    local readScript = ____require_result_13.readScript
    return function(_, path, stat)
        local stamp = settledStampOf(stat)
        read[#read + 1] = __TS__ObjectAssign(
            readScript(root, path, stat.size, fileencodings),
            {stamp = stamp}
        )
    end
end
function ____exports.runJob(job, share, onProgress, lstat)
    if lstat == nil then
        lstat = vim.uv.fs_lstat
    end
    local ____lotsOf_result_14 = lotsOf(job)
    local lots = ____lotsOf_result_14.lots
    local skipped = ____lotsOf_result_14.skipped
    local scripts = ____lotsOf_result_14.scripts
    local total = ____lotsOf_result_14.total
    local part, inverted = job.firstPart + share.index, {}
    local read = {}
    local record = job.isOfScripts == true and scriptRecorder(job, read) or (job.parses and parsingRecorder(job, part, inverted) or (function(batches, path, stat)
        addToBatches(
            batches,
            path,
            stampOf(stat)
        )
    end))
    local batches = {}
    local done = 0
    if job.parses then
        onProgress(done, total)
    end
    for number = 0, ____exports.LOTS - 1 do
        do
            local __continue19
            repeat
                local ____lots_index_15 = lots[number + 1]
                local paths = ____lots_index_15.paths
                local folders = ____lots_index_15.folders
                if #paths + #folders == 0 or not share.claims(number) then
                    __continue19 = true
                    break
                end
                local deep = listBelow(job, folders)
                for ____, each in ipairs(deep.skipped) do
                    skipped[#skipped + 1] = each
                end
                for ____, each in ipairs(deep.scripts) do
                    scripts[#scripts + 1] = each
                end
                for ____, path in ipairs(__TS__ArrayConcat(paths, deep.paths)) do
                    local stat, failure = lstat(job.isOfScripts == true and filenameOf(job.root, path) or (job.root .. "/") .. path)
                    if (stat and stat.type) == "file" then
                        record(batches, path, stat)
                    else
                        local ____opt_18 = failure
                        if (____opt_18 and __TS__StringStartsWith(failure, "ENOENT")) == false then
                            skipped[#skipped + 1] = {
                                path = path,
                                reason = unreadable(failure)
                            }
                        end
                    end
                    local ____job_parses_20 = job.parses
                    if ____job_parses_20 then
                        done = done + 1
                        ____job_parses_20 = done % (job.isOfScripts == true and 10 or 100) == 0
                    end
                    if ____job_parses_20 then
                        onProgress(done, total)
                    end
                    breathe()
                end
                __continue19 = true
            until true
            if not __continue19 then
                break
            end
        end
    end
    if job.parses then
        onProgress(done, total)
    end
    return {
        batches = batches,
        shards = shardsOf(part, inverted, breathe),
        skipped = skipped,
        scripts = scripts,
        read = read
    }
end
return ____exports
