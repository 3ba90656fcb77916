--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local pacer
--- Marks a point where long work may be suspended so that the editor can run.
-- Lua cannot suspend inside `pcall`, a sort's comparison or a `gsub` callback, so never reach it from those.
function ____exports.breathe()
    if pacer ~= nil then
        pacer()
    end
end
function ____exports.setPacer(next)
    pacer = next
end
return ____exports
