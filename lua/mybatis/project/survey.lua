local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____batch = require("mybatis.project.batch")
local addToBatches = ____batch.addToBatches
local ____files = require("mybatis.project.files")
local settledStampOf = ____files.settledStampOf
local stampOf = ____files.stampOf
local ____scan = require("mybatis.project.scan")
local listProject = ____scan.listProject
--- It rests on the path alone, so workers agree even while files come and go.
local function shareOf(path, count)
    local sum = #path
    for at = math.max(1, #path - 24), #path do
        sum = sum + string.byte(path, at) * (at % 7 + 1)
    end
    return sum % count
end
--- A worker that only stamps files never loads the parsers.
local function parsingRecorder(____bindingPattern0)
    local treesitter
    local fileencodings
    local root
    root = ____bindingPattern0.root
    fileencodings = ____bindingPattern0.fileencodings
    treesitter = ____bindingPattern0.treesitter
    local ____require_result_0 = require("mybatis.index.keys")
    local keysOf = ____require_result_0.keysOf
    local ____require_result_1 = require("mybatis.project.reading")
    local readSource = ____require_result_1.readSource
    local ____require_result_2 = require("mybatis.project.backends")
    local treesitterBackends = ____require_result_2.treesitterBackends
    local reader = {
        root = root,
        fileencodings = fileencodings,
        backends = treesitter and treesitterBackends(treesitter, math.huge)
    }
    return function(batches, path, stat)
        local stamp = settledStampOf(stat)
        local source = readSource(reader, path, stat.size)
        addToBatches(
            batches,
            path,
            stamp,
            keysOf(source),
            source.skipped
        )
    end
end
function ____exports.survey(order, share, onProgress)
    local listed = order.paths == nil and listProject(order) or ({paths = order.paths, skipped = {}})
    local paths = __TS__ArrayFilter(
        listed.paths,
        function(____, path) return shareOf(path, share.count) == share.index end
    )
    local record = order.parses and parsingRecorder(order) or (function(batches, path, stat)
        addToBatches(
            batches,
            path,
            stampOf(stat)
        )
    end)
    local batches = {}
    for index = 0, #paths - 1 do
        if order.parses and index % 100 == 0 then
            onProgress(index, #paths)
        end
        local stat = vim.uv.fs_lstat((order.root .. "/") .. paths[index + 1])
        if (stat and stat.type) == "file" then
            record(batches, paths[index + 1], stat)
        end
        breathe()
    end
    if order.parses then
        onProgress(#paths, #paths)
    end
    return {batches = batches, skipped = share.index == 0 and listed.skipped or ({})}
end
return ____exports
