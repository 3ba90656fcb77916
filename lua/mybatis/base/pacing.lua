if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local pacer
local breaths = 0
--- Reading the clock costs more than most steps between two breaths.
local BREATHS_PER_LOOK = 8
--- Marks a point where long work may be suspended so that the editor can run.
-- Lua cannot suspend inside `pcall`, a sort's comparison or a `gsub` callback, so never reach it from those.
function ____exports.breathe()
    local ____temp_0 = pacer ~= nil
    if ____temp_0 then
        breaths = breaths + 1
        ____temp_0 = breaths % BREATHS_PER_LOOK == 0
    end
    if ____temp_0 then
        pacer()
    end
end
--- As `breathe`, after a step that may itself take a millisecond.
function ____exports.breatheDeeply()
    if pacer ~= nil then
        pacer()
    end
end
function ____exports.setPacer(next)
    pacer = next
end
return ____exports
