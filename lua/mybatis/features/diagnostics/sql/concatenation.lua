if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local ____exports = {}
local ____dialects = require("mybatis.application.dialects")
local dialectsOf = ____dialects.dialectsOf
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
--- SQL that joins strings in each database of the statement. Oracle's CONCAT takes only two.
function ____exports.concatenation(view, ____bindingPattern0, parts)
    local element
    local source
    source = ____bindingPattern0.source
    element = ____bindingPattern0.element
    if #parts == 1 then
        return parts[1]
    end
    local dialects = dialectsOf(
        view,
        source.path,
        valueOf(element, "databaseId")
    )
    local takesMany = #dialects > 0 and __TS__ArrayEvery(
        dialects,
        function(____, each) return not __TS__ArrayIncludes({"oracle", "db2"}, each) end
    )
    return takesMany and ("concat(" .. table.concat(parts, ", ")) .. ")" or __TS__ArrayReduce(
        parts,
        function(____, joined, part) return ((("concat(" .. joined) .. ", ") .. part) .. ")" end
    )
end
return ____exports
