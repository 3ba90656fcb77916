if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
--- Ends the running task with a reason meant for the user.
function ____exports.fail(reason)
    error(reason, 0)
end
return ____exports
