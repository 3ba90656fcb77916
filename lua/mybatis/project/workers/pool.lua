if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local ____pacing = require("mybatis.base.pacing")
local breatheDeeply = ____pacing.breatheDeeply
local ____paths = require("mybatis.base.paths")
local pathIn = ____paths.pathIn
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local ____files = require("mybatis.disk.files")
local causeOf = ____files.causeOf
local realPath = ____files.realPath
local writeNew = ____files.writeNew
local ____packed_2Dfile = require("mybatis.disk.packed-file")
local readPacked = ____packed_2Dfile.readPacked
local ____tasks = require("mybatis.project.tasks")
local giveWay = ____tasks.giveWay
local suspend = ____tasks.suspend
local ____job = require("mybatis.project.workers.job")
local LOTS = ____job.LOTS
____exports.MAX_WORKERS = 8
local NICENESS = 5
local ____realPath_3 = realPath
local ____string_sub_2 = string.sub
local ____opt_0 = debug.getinfo(1, "S")
local THIS_FILE = ____realPath_3(____string_sub_2(____opt_0 and ____opt_0.source or "", 2))
local SCRIPT = pathIn(
    vim.fs.dirname(vim.fs.dirname(vim.fs.dirname(THIS_FILE))),
    "headless.lua"
)
local alive = {}
local function commandFor(words)
    return {
        vim.v.progpath,
        "-u",
        "NONE",
        "-i",
        "NONE",
        "-n",
        "-l",
        SCRIPT,
        unpack(words)
    }
end
--- Starts a headless Neovim for each list of words, and gives a function that waits for them all. Any may fail.
function ____exports.startHelpers(module, calls)
    local running = 0
    local onAllExited
    for ____, words in ipairs(calls) do
        do
            local __continue4
            repeat
                local isStarted, process
                isStarted, process = pcall(
                    vim.system,
                    commandFor({
                        module,
                        unpack(words)
                    }),
                    {stdout = false},
                    function()
                        alive[process] = nil
                        running = running - 1
                        if running == 0 then
                            if onAllExited ~= nil then
                                onAllExited(true)
                            end
                        end
                    end
                )
                if not isStarted then
                    __continue4 = true
                    break
                end
                alive[process] = true
                running = running + 1
                __continue4 = true
            until true
            if not __continue4 then
                break
            end
        end
    end
    return function()
        if running > 0 then
            suspend(function(resume)
                onAllExited = resume
                return onAllExited
            end)
        end
    end
end
--- Deals lines out to workers that leave their results on disk, and waits for them. A failure only leaves work undone.
function ____exports.dealOut(module, lines)
    local count = math.min(
        vim.uv.available_parallelism(),
        ____exports.MAX_WORKERS
    )
    local files = {}
    for index = 0, count - 1 do
        local file = vim.fn.tempname()
        if writeNew(
            file,
            {table.concat(
                __TS__ArrayFilter(
                    lines,
                    function(____, _, at) return at % count == index end
                ),
                "\n"
            )}
        ) == nil then
            files[#files + 1] = file
        end
    end
    ____exports.startHelpers(
        module,
        __TS__ArrayMap(
            files,
            function(____, file) return {file} end
        )
    )()
    for ____, file in ipairs(files) do
        vim.uv.fs_unlink(file)
    end
end
function ____exports.killWorkers()
    for process in pairs(alive) do
        process:kill("sigkill")
    end
end
local function exitReason(____bindingPattern0)
    local stderr
    local signal
    local code
    code = ____bindingPattern0.code
    signal = ____bindingPattern0.signal
    stderr = ____bindingPattern0.stderr
    if signal ~= 0 then
        return "the worker was stopped by signal " .. tostring(signal)
    end
    if code == 0 then
        return nil
    end
    return "the worker failed: " .. (capture(stderr or "", "[^\r\n]+") or "exit code " .. tostring(code))
end
local function readResults(files)
    local whole = {
        batches = {},
        shards = {},
        skipped = {},
        scripts = {},
        read = {}
    }
    local function take(piece)
        if piece.paths ~= nil then
            local ____whole_batches_6 = whole.batches
            ____whole_batches_6[#____whole_batches_6 + 1] = piece
        end
        for ____, shard in ipairs(piece.shards or ({})) do
            local ____whole_shards_7 = whole.shards
            ____whole_shards_7[#____whole_shards_7 + 1] = shard
        end
        for ____, skipped in ipairs(piece.skipped or ({})) do
            local ____whole_skipped_8 = whole.skipped
            ____whole_skipped_8[#____whole_skipped_8 + 1] = skipped
        end
        for ____, path in ipairs(piece.scripts or ({})) do
            local ____whole_scripts_9 = whole.scripts
            ____whole_scripts_9[#____whole_scripts_9 + 1] = path
        end
        for ____, script in ipairs(piece.read or ({})) do
            local ____whole_read_10 = whole.read
            ____whole_read_10[#____whole_read_10 + 1] = script
        end
        return true
    end
    for ____, file in ipairs(files) do
        if not readPacked(file, {}, take) then
            return "the worker left no result"
        end
    end
    whole.skipped = distinct(
        whole.skipped,
        function(____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return path
        end
    )
    whole.scripts = distinct(whole.scripts)
    return whole
end
--- `onProgress` is called from libuv callbacks. Results pass by file, as Neovim 0.10 can lose the end of a pipe.
function ____exports.startWorkers(job, onProgress)
    local count = math.min(
        vim.uv.available_parallelism(),
        ____exports.MAX_WORKERS
    )
    local assignmentFile = vim.fn.tempname()
    local assignment = {job = job, runtimepath = job.treesitter and vim.o.runtimepath}
    local unwritten = writeNew(
        assignmentFile,
        {vim.mpack.encode(assignment)}
    )
    local ____temp_11
    if unwritten == nil then
        ____temp_11 = nil
    else
        ____temp_11 = "the worker's job could not be written: " .. unwritten
    end
    local failure = ____temp_11
    local onAllExited
    local processes = {}
    local resultFiles = {}
    local counts = {}
    local function report(index, output)
        local done, total = string.match(output, "(%d+) (%d+)%s+$")
        if total == nil then
            return
        end
        counts[index] = {
            tonumber(done) or 0,
            tonumber(total) or 0
        }
        local allDone, allTotal = 0, 0
        for ____, each in pairs(counts) do
            allDone, allTotal = allDone + each[1], math.max(allTotal, each[2])
        end
        onProgress(
            math.min(allDone, allTotal),
            allTotal
        )
    end
    local function abandon(reason)
        if reason == nil then
            return
        end
        if failure == nil then
            failure = reason
        end
        for process in pairs(processes) do
            process:kill("sigkill")
        end
    end
    local function start(index)
        resultFiles[#resultFiles + 1] = (assignmentFile .. ".") .. tostring(index)
        local words = {
            "mybatis.project.workers.main",
            assignmentFile,
            resultFiles[index + 1],
            tostring(index)
        }
        local function stdout(_, output)
            report(index, output or "")
        end
        local process
        process = vim.system(
            commandFor(words),
            {stdout = stdout},
            function(exit)
                alive[process] = nil
                processes[process] = nil
                abandon(exitReason(exit))
                if next(processes) == nil then
                    if onAllExited ~= nil then
                        onAllExited(true)
                    end
                end
            end
        )
        vim.uv.os_setpriority(
            process.pid,
            math.min(((vim.uv.os_getpriority(process.pid)) or 0) + NICENESS, 19)
        )
        alive[process] = true
        processes[process] = true
    end
    do
        local index = 0
        while index < count and failure == nil do
            giveWay()
            local isStarted, cause = pcall(start, index)
            if not isStarted then
                abandon("the worker could not start: " .. causeOf(cause))
            end
            breatheDeeply()
            index = index + 1
        end
    end
    return {
        dismiss = function()
            abandon("the workers were dismissed")
        end,
        result = function()
            if not (next(processes) == nil) then
                suspend(function(resume)
                    onAllExited = resume
                    return onAllExited
                end)
            end
            local result = failure or readResults(resultFiles)
            for ____, file in ipairs({
                assignmentFile,
                unpack(resultFiles)
            }) do
                vim.uv.fs_unlink(file)
            end
            for lot = 0, LOTS - 1 do
                vim.uv.fs_unlink((assignmentFile .. ".lot") .. tostring(lot))
            end
            return result
        end
    }
end
return ____exports
