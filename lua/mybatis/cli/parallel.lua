if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____failure = require("mybatis.base.failure")
local fail = ____failure.fail
local ____files = require("mybatis.disk.files")
local claim = ____files.claim
local readWhole = ____files.readWhole
local writeNew = ____files.writeNew
local ____packed_2Dfile = require("mybatis.disk.packed-file")
local packed = ____packed_2Dfile.packed
local readPacked = ____packed_2Dfile.readPacked
local ____packing = require("mybatis.disk.packing")
local tryDecode = ____packing.tryDecode
local ____asking = require("mybatis.project.asking")
local ask = ____asking.ask
local ____project = require("mybatis.project.project")
local newProject = ____project.newProject
local noteUnlisted = ____project.noteUnlisted
local ____saved = require("mybatis.project.scripts.saved")
local putScripts = ____saved.putScripts
local savedScripts = ____saved.savedScripts
local ____format = require("mybatis.project.snapshot.format")
local encodeStore = ____format.encodeStore
local readStore = ____format.readStore
local ____staleness = require("mybatis.project.staleness")
local noticeGlobalChange = ____staleness.noticeGlobalChange
local ____tasks = require("mybatis.project.tasks")
local waitForTask = ____tasks.waitForTask
local ____pool = require("mybatis.project.workers.pool")
local startHelpers = ____pool.startHelpers
local ____checking = require("mybatis.query.checking")
local checkBatch = ____checking.checkBatch
local BATCHES_PER_HELPER, MOST_HELPERS = 6, 3
--- Where it cannot tell, the batch is left for the end.
local function claims(folder, batch)
    local isTold, isOurs = pcall(
        claim,
        (folder .. "/claim") .. tostring(batch)
    )
    return isTold and isOurs
end
--- So that no helper reads them again.
local function writeScripts(project, file)
    local ____ask_result_0 = ask(
        project,
        {answer = function(view) return view.scripts() end}
    )
    local all = ____ask_result_0.all
    return writeNew(
        file,
        packed({}, all)
    )
end
--- What a helper fails to hand in is done here, so the report is the same however they fare.
function ____exports.withHelpers(project, prefix)
    return function(batches, taken)
        local ____project_1 = project
        local root = ____project_1.root
        local store = ____project_1.store
        local skippedFolders = ____project_1.skippedFolders
        local links = ____project_1.links
        local scripts = ____project_1.scripts
        local folder = vim.fn.tempname()
        local count = math.min(
            vim.uv.available_parallelism() - 1,
            MOST_HELPERS,
            math.floor(#batches / BATCHES_PER_HELPER)
        )
        local assignment = {
            root = root,
            prefix = prefix,
            batches = batches,
            unlisted = __TS__ArrayConcat(skippedFolders, links),
            scripts = scripts
        }
        local isShared = count > 0 and store ~= nil and (pcall(vim.fn.mkdir, folder, "p")) and (writeNew(
            folder .. "/job",
            {vim.mpack.encode(assignment)}
        ) or writeNew(
            folder .. "/index",
            encodeStore(store)
        ) or writeScripts(project, folder .. "/scripts")) == nil
        local calls = {}
        while isShared and #calls < count do
            calls[#calls + 1] = {folder}
        end
        local waitForHelpers = startHelpers("mybatis.cli.parallel", calls)
        local own = __TS__ArrayMap(
            batches,
            function(____, batch, index) return (not isShared or claims(folder, index)) and checkBatch(project, prefix, batch, taken) end
        )
        waitForHelpers()
        local all = __TS__ArrayMap(
            batches,
            function(____, batch, index)
                local ____temp_2
                if own[index + 1] == false then
                    ____temp_2 = tryDecode(readWhole((folder .. "/result") .. tostring(index)))
                else
                    ____temp_2 = own[index + 1]
                end
                local result = ____temp_2
                return result or checkBatch(project, prefix, batch, taken)
            end
        )
        if count > 0 then
            vim.api.nvim_call_function("delete", {folder, "rf"})
        end
        return all
    end
end
local function help(folder)
    local ____temp_3 = tryDecode(readWhole(folder .. "/job")) or fail("its job could not be read")
    local root = ____temp_3.root
    local prefix = ____temp_3.prefix
    local batches = ____temp_3.batches
    local unlisted = ____temp_3.unlisted
    local scripts = ____temp_3.scripts
    local project = newProject({path = root, reason = "the folder to check"})
    project.store = readStore(folder .. "/index", project.fileencodings) or fail("its index could not be read")
    project.keepsJars = true
    noteUnlisted(project, unlisted)
    project.scripts = scripts
    readPacked(
        folder .. "/scripts",
        {},
        function(script)
            putScripts(
                savedScripts(project),
                {script}
            )
            return true
        end
    )
    noticeGlobalChange(project)
    project.cleared = project.suspicions
    local taken = {}
    for ____, batch in ipairs(batches) do
        for ____, path in ipairs(batch) do
            taken[path] = true
        end
    end
    local parent = vim.uv.os_getppid()
    __TS__ArrayForEach(
        batches,
        function(____, batch, index)
            if vim.uv.os_getppid() == parent and claims(folder, index) then
                writeNew(
                    (folder .. "/result") .. tostring(index),
                    {vim.mpack.encode(checkBatch(project, prefix, batch, taken))}
                )
            end
        end
    )
end
--- Runs in a helper.
function ____exports.main(____bindingPattern0)
    local folder
    folder = ____bindingPattern0[1]
    waitForTask(function()
        help(folder)
        return true
    end)
    return 0
end
return ____exports
