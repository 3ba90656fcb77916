if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
function ____exports.contains(span, offset)
    return span.from <= offset and offset < span.to
end
function ____exports.slice(text, span)
    return string.sub(text, span.from, span.to - 1)
end
function ____exports.spanOfName(named)
    return {from = named.at, to = named.at + #(named.written or named.name)}
end
return ____exports
