if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____files = require("mybatis.disk.files")
local causeOf = ____files.causeOf
local claim = ____files.claim
local readWhole = ____files.readWhole
local writeNew = ____files.writeNew
local ____packed_2Dfile = require("mybatis.disk.packed-file")
local packed = ____packed_2Dfile.packed
local ____packing = require("mybatis.disk.packing")
local tryDecode = ____packing.tryDecode
local ____statx = require("mybatis.disk.statx")
local quickestLstat = ____statx.quickestLstat
local ____batch = require("mybatis.project.batch")
local piecesOf = ____batch.piecesOf
local ____job = require("mybatis.project.workers.job")
local runJob = ____job.runJob
function ____exports.main(____bindingPattern0)
    local index
    local resultFile
    local assignmentFile
    assignmentFile = ____bindingPattern0[1]
    resultFile = ____bindingPattern0[2]
    index = ____bindingPattern0[3]
    local assignment = tryDecode(readWhole(assignmentFile))
    if assignment == nil then
        error("its job could not be read", 0)
    end
    if assignment.runtimepath ~= nil then
        vim.o.runtimepath = assignment.runtimepath
    end
    local function claims(lot)
        return claim((assignmentFile .. ".lot") .. tostring(lot))
    end
    local share = {
        index = tonumber(index) or 0,
        claims = claims
    }
    local moved, cause = vim.uv.chdir(assignment.job.root)
    if moved == nil then
        error(
            "the project cannot be entered: " .. causeOf(cause),
            0
        )
    end
    local parent = vim.uv.os_getppid()
    local function onProgress(done, total)
        if vim.uv.os_getppid() ~= parent then
            os.exit(1)
        end
        io.stdout:write(((tostring(done) .. " ") .. tostring(total)) .. "\n")
        io.stdout:flush()
    end
    local ____runJob_result_0 = runJob(
        __TS__ObjectAssign({}, assignment.job, {root = "."}),
        share,
        onProgress,
        quickestLstat(assignmentFile)
    )
    local batches = ____runJob_result_0.batches
    local shards = ____runJob_result_0.shards
    local skipped = ____runJob_result_0.skipped
    local scripts = ____runJob_result_0.scripts
    local read = ____runJob_result_0.read
    local pieces = __TS__ArrayConcat(
        piecesOf(batches, shards),
        {{skipped = skipped, scripts = scripts}},
        __TS__ArrayMap(
            read,
            function(____, script) return {read = {script}} end
        )
    )
    local failure = writeNew(
        resultFile,
        packed({}, pieces)
    )
    if failure ~= nil then
        error("its result could not be written: " .. failure, 0)
    end
    return 0
end
return ____exports
