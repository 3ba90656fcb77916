if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____span = require("mybatis.base.span")
local slice = ____span.slice
--- Without its quotes.
function ____exports.innerSpan(____bindingPattern0)
    local to
    local from
    local kind
    kind = ____bindingPattern0.kind
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    return (kind == 1 or kind == 2) and ({from = from + 1, to = to - 1}) or ({from = from, to = to})
end
function ____exports.nameOf(text, token)
    return slice(
        text,
        ____exports.innerSpan(token)
    )
end
--- In lower case.
function ____exports.keyOf(text, token)
    return token.word == "" and (token.quoted or string.lower(____exports.nameOf(text, token))) or token.word
end
return ____exports
