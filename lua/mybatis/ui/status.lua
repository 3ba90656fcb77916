if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____registry = require("mybatis.project.editor.registry")
local projectNear = ____registry.projectNear
local ____project = require("mybatis.project.project")
local statusOf = ____project.statusOf
function ____exports.statusAt(buffer)
    local isOk, project = pcall(projectNear, buffer)
    if isOk and project ~= nil then
        return statusOf(project)
    end
    local ____temp_1 = isOk and "idle" or "failed"
    local ____isOk_0
    if isOk then
        ____isOk_0 = nil
    else
        ____isOk_0 = project
    end
    return {
        state = ____temp_1,
        files = 0,
        done = 0,
        total = 0,
        error = ____isOk_0
    }
end
return ____exports
