if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____files = require("mybatis.disk.files")
local settledStampOf = ____files.settledStampOf
local stampOf = ____files.stampOf
local unreadable = ____files.unreadable
local ____scan = require("mybatis.disk.scan")
local listProject = ____scan.listProject
local ____postings = require("mybatis.index.postings")
local addInverted = ____postings.addInverted
local digestOf = ____postings.digestOf
local idIn = ____postings.idIn
local shardsOf = ____postings.shardsOf
local ____batch = require("mybatis.project.batch")
local addToBatches = ____batch.addToBatches
--- Java's packages begin to branch about here: `modules/a/src/main/java/org/shop/order`.
local BRANCHING_DEPTH = 8
--- Which files and folders fall to a worker. It rests on the path alone, so workers agree even while files come and go.
-- Stamping is mostly listing, so deep folders are dealt out whole. Parsing is dealt out by file, which is more even.
local function taker(____bindingPattern0, dealsFolders)
    local count
    local index
    index = ____bindingPattern0.index
    count = ____bindingPattern0.count
    local deepest = dealsFolders and BRANCHING_DEPTH or math.huge
    if count == 1 then
        return function() return true end
    end
    return function(path, isFolder)
        local depth, sum = 1, 0
        for at = 1, #path do
            local byte = string.byte(path, at)
            local ____temp_0 = byte == 47
            if ____temp_0 then
                depth = depth + 1
                ____temp_0 = depth > deepest
            end
            if ____temp_0 then
                return true
            end
            sum = sum + byte * at
        end
        return isFolder and depth < deepest or sum % 1009 % count == index
    end
end
--- A worker that only stamps files never loads the parsers.
local function parsingRecorder(____bindingPattern0, part, inverted)
    local treesitter
    local fileencodings
    local root
    root = ____bindingPattern0.root
    fileencodings = ____bindingPattern0.fileencodings
    treesitter = ____bindingPattern0.treesitter
    local ____require_result_1 = require("mybatis.index.file-keys")
    local keysOf = ____require_result_1.keysOf
    local ____require_result_2 = require("mybatis.disk.sources")
    local readSource = ____require_result_2.readSource
    local ____require_result_3 = require("mybatis.disk.backends")
    local treesitterBackends = ____require_result_3.treesitterBackends
    local reader = {
        root = root,
        fileencodings = fileencodings,
        backends = treesitter and treesitterBackends(treesitter, math.huge)
    }
    local file = 0
    return function(batches, path, stat)
        local stamp = settledStampOf(stat)
        local source = readSource(reader, path, stat.size)
        local keys = keysOf(source)
        local ____addInverted_5 = addInverted
        local ____inverted_4 = inverted
        file = file + 1
        ____addInverted_5(____inverted_4, file, keys)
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
function ____exports.runJob(job, share, onProgress, lstat)
    if lstat == nil then
        lstat = vim.uv.fs_lstat
    end
    local takes = taker(share, not job.parses)
    local ____temp_6 = job.paths == nil and listProject(job, takes) or ({
        paths = __TS__ArrayFilter(
            job.paths,
            function(____, path) return takes(path, false) end
        ),
        skipped = {}
    })
    local paths = ____temp_6.paths
    local skipped = ____temp_6.skipped
    local part, inverted = job.firstPart + share.index, {}
    local record = job.parses and parsingRecorder(job, part, inverted) or (function(batches, path, stat)
        addToBatches(
            batches,
            path,
            stampOf(stat)
        )
    end)
    local batches = {}
    for index = 0, #paths - 1 do
        if job.parses and index % 100 == 0 then
            onProgress(index, #paths)
        end
        local stat, failure = lstat((job.root .. "/") .. paths[index + 1])
        if (stat and stat.type) == "file" then
            record(batches, paths[index + 1], stat)
        else
            local ____opt_9 = failure
            if (____opt_9 and __TS__StringStartsWith(failure, "ENOENT")) == false then
                skipped[#skipped + 1] = {
                    path = paths[index + 1],
                    reason = unreadable(failure)
                }
            end
        end
        breathe()
    end
    if job.parses then
        onProgress(#paths, #paths)
    end
    return {
        batches = batches,
        shards = shardsOf(part, inverted, breathe),
        skipped = skipped
    }
end
return ____exports
