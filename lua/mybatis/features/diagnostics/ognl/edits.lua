if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____mapped = require("mybatis.base.mapped")
local originOf = ____mapped.originOf
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local ____entities = require("mybatis.parser.xml.entities")
local expanded = ____entities.expanded
function ____exports.decodedValue(____bindingPattern0)
    local known
    local from
    local value
    value = ____bindingPattern0.value
    from = ____bindingPattern0.from
    known = ____bindingPattern0.expanded
    return known or (includes(value, "&") and expanded(value, from) or ({text = value, from = from}))
end
--- In an annotation, none may reach from one Java string into the next.
function ____exports.editInTest(____bindingPattern0, decoded, edit)
    local mapper
    local source
    source = ____bindingPattern0.source
    mapper = ____bindingPattern0.mapper
    if edit == nil then
        return {}
    end
    local span = originOf(decoded, edit)
    return slice(source.text, span) == slice(mapper.text, span) and ({__TS__ObjectAssign({}, edit, span)}) or ({})
end
return ____exports
