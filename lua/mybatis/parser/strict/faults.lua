if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____mapped = require("mybatis.base.mapped")
local originOf = ____mapped.originOf
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local trimmedName = ____text.trimmedName
local ____annotated_2Dsql = require("mybatis.parser.mapper.annotated-sql")
local joinedSql = ____annotated_2Dsql.joinedSql
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local topLevelOf = ____elements.topLevelOf
local ____entities = require("mybatis.parser.xml.entities")
local UNKNOWN_TEXT = ____entities.UNKNOWN_TEXT
local ____document = require("mybatis.parser.strict.document")
local documentFaults = ____document.documentFaults
local scriptFaults = ____document.scriptFaults
local ____expressions = require("mybatis.parser.strict.expressions")
local expressionFault = ____expressions.expressionFault
local substitutionsIn = ____expressions.substitutionsIn
local function annotationFaults(values)
    local whole = joinedSql(
        values,
        " ",
        function() return UNKNOWN_TEXT end
    )
    local ____trimmedName_result_0 = trimmedName(whole.text, 1)
    local text = ____trimmedName_result_0.name
    local from = ____trimmedName_result_0.from
    local ____text_3 = text
    local ____whole_from_4 = whole.from
    local ____opt_1 = whole.origins
    local sql = {
        text = ____text_3,
        from = ____whole_from_4,
        origins = ____opt_1 and __TS__ArraySlice(whole.origins, from - 1)
    }
    local faults = __TS__StringStartsWith(text, "<script>") and scriptFaults(
        text,
        includes(text, UNKNOWN_TEXT)
    ) or gather(
        substitutionsIn({text = text, from = 1}),
        function(each) return listOf(expressionFault(each)) end
    )
    return __TS__ArrayMap(
        faults,
        function(____, fault)
            local edits = __TS__ArrayMap(
                fault.edits or ({}),
                function(____, edit) return __TS__ObjectAssign(
                    {},
                    edit,
                    originOf(sql, edit)
                ) end
            )
            local fitting = __TS__ArrayFilter(
                edits,
                function(____, edit, index)
                    local ____opt_5 = fault.edits
                    local ____temp_7 = ____opt_5 and ____opt_5[index + 1] or edit
                    local from = ____temp_7.from
                    local to = ____temp_7.to
                    return edit.to - edit.from == to - from and from < to and not matches(edit.text, "[\"\n]")
                end
            )
            return __TS__ObjectAssign(
                {},
                fault,
                originOf(sql, fault),
                {
                    edits = fitting,
                    construct = originOf(sql, fault.construct or fault)
                }
            )
        end
    )
end
--- A generator's template looks like a mapper, but MyBatis never reads it.
function ____exports.isTemplate(____bindingPattern0)
    local mappers
    mappers = ____bindingPattern0.mappers
    local ____opt_8 = mappers[1]
    local namespace = ____opt_8 and ____opt_8.namespace or ""
    return matches(namespace, "[{%%@#]") or matches("." .. namespace, "%.%$")
end
local function scriptsFaults(____bindingPattern0)
    local annotated
    annotated = ____bindingPattern0.annotated
    return gather(
        annotated and annotated.sqls or ({}),
        function(____bindingPattern0)
            local values
            local element
            element = ____bindingPattern0.element
            values = ____bindingPattern0.values
            return attributeOf(
                topLevelOf(element),
                "lang"
            ) == nil and annotationFaults(values) or ({})
        end
    )
end
local function findFaults(source)
    if source.dtd == nil then
        return gather(source.mappers, scriptsFaults)
    end
    return ____exports.isTemplate(source) and ({}) or documentFaults(source.text, source.dtd, source.isNotUtf8 == true)
end
local faultsBySource = setmetatable({}, {__mode = "k"})
function ____exports.syntaxFaults(source)
    local faults = faultsBySource[source] or findFaults(source)
    faultsBySource[source] = faults
    return faults
end
--- Those in one child of a mapper's root, read with only the start of the file before it.
function ____exports.faultsWithin(source, element)
    local ____opt_12 = element.parent
    local first = unpack(____opt_12 and ____opt_12.children or ({element}), 1, 1)
    local distance = element.from - first.from
    local text = (string.sub(source.text, 1, first.from - 1) .. slice(source.text, element)) .. "</mapper>"
    local function moved(span)
        return __TS__ObjectAssign({}, span, {from = span.from + distance, to = span.to + distance})
    end
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            ____exports.isTemplate(source) and ({}) or documentFaults(text, "mapper", false),
            function(____, fault) return __TS__ObjectAssign(
                {},
                moved(fault),
                {
                    construct = moved(fault.construct or fault),
                    edits = {}
                }
            ) end
        ),
        function(____, ____bindingPattern0)
            local from
            from = ____bindingPattern0.from
            return contains(element, from)
        end
    )
end
return ____exports
