--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
function ____exports.problemAt(____bindingPattern0, code, message)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    return {from = from, to = to, code = code, message = message}
end
return ____exports
