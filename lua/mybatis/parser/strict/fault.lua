if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
--- More would tell nothing new, and each may cost a search through the file.
____exports.MOST_FAULTS = 200
function ____exports.faultAt(____bindingPattern0, code, message, ...)
    local edits = {...}
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    return {
        from = from,
        to = to,
        code = code,
        message = message,
        edits = edits
    }
end
function ____exports.changeTo(____bindingPattern0, text)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    return {from = from, to = to, text = text, title = ("Change to \"" .. text) .. "\""}
end
function ____exports.insertion(at, text, title)
    return {from = at, to = at, text = text, title = title}
end
function ____exports.removal(____bindingPattern0, title)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    return {from = from, to = to, text = "", title = title}
end
function ____exports.spanAt(from, length)
    if length == nil then
        length = 1
    end
    return {from = from, to = from + length}
end
--- The end of a message that has a name to suggest.
function ____exports.suggestion(name)
    return name == nil and "" or ("; did you mean " .. name) .. "?"
end
return ____exports
