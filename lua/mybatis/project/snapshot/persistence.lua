if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____tasks = require("mybatis.project.tasks")
local runWhenIdle = ____tasks.runWhenIdle
local ____format = require("mybatis.project.snapshot.format")
local writeSnapshot = ____format.writeSnapshot
--- `:wall` and a formatter's second write then share one snapshot.
local DELAY_MILLISECONDS = 150
function ____exports.persistNow(project)
    local ____project_0 = project
    local store = ____project_0.store
    if (store and store.isDirty) ~= true or not project.mayWrite then
        return
    end
    project.snapshotFailure = writeSnapshot(project.root, store)
end
--- Neovim is quitting, so a write that was suspended halfway will never end.
function ____exports.persistAtExit(project)
    if project.isWriteDue and project.store ~= nil then
        project.store.isDirty = true
    end
    ____exports.persistNow(project)
end
function ____exports.persistSoon(project)
    local ____temp_5 = project.isWriteDue or not project.mayWrite
    if not ____temp_5 then
        local ____opt_3 = project.store
        ____temp_5 = (____opt_3 and ____opt_3.isDirty) ~= true
    end
    if ____temp_5 then
        return
    end
    project.isWriteDue = true
    local function finish(failure)
        project.snapshotFailure = failure or project.snapshotFailure
        project.isWriteDue = false
        ____exports.persistSoon(project)
    end
    local function write()
        ____exports.persistNow(project)
        return nil
    end
    vim.defer_fn(
        function()
            runWhenIdle(write, finish, finish)
        end,
        DELAY_MILLISECONDS
    )
end
return ____exports
