if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local readAnnotation
local ____lists = require("mybatis.parser.lists")
local NONE = ____lists.NONE
local ____treesitter = require("mybatis.parser.treesitter")
local childOfType = ____treesitter.childOfType
local endOf = ____treesitter.endOf
local field = ____treesitter.field
local optionalField = ____treesitter.optionalField
local partsOf = ____treesitter.partsOf
local spanOf = ____treesitter.spanOf
local startOf = ____treesitter.startOf
local textOf = ____treesitter.textOf
local ____declarations = require("mybatis.parser.java.declarations")
local withDimensions = ____declarations.withDimensions
function readAnnotation(text, node)
    local name = field(node, "name")
    local argumentList = optionalField(node, "arguments")
    local ____textOf_result_1 = textOf(
        text,
        optionalField(name, "name") or name
    )
    local ____startOf_result_2 = startOf(node)
    local ____endOf_result_3 = endOf(node)
    local ____temp_0
    if argumentList == nil then
        ____temp_0 = nil
    else
        ____temp_0 = startOf(argumentList)
    end
    return {name = ____textOf_result_1, from = ____startOf_result_2, to = ____endOf_result_3, argumentsAt = ____temp_0}
end
local function isAnnotation(node)
    return node:type() == "annotation" or node:type() == "marker_annotation"
end
function ____exports.unannotatedParts(node)
    return __TS__ArrayFilter(
        partsOf(node),
        function(____, part) return not isAnnotation(part) end
    )
end
--- Joins the segments, since blanks and comments may stand between them.
function ____exports.dottedName(text, node)
    if node:type() ~= "scoped_identifier" then
        return textOf(text, node)
    end
    return (____exports.dottedName(
        text,
        field(node, "scope")
    ) .. ".") .. textOf(
        text,
        field(node, "name")
    )
end
--- Those among the declaration's modifiers, and those after a method's type parameters.
function ____exports.readAnnotations(text, declaration)
    local candidates = partsOf(childOfType(declaration, "modifiers"))
    if declaration:type() == "method_declaration" then
        for ____, part in ipairs(partsOf(declaration)) do
            candidates[#candidates + 1] = part
        end
    end
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            candidates,
            function(____, node) return isAnnotation(node) end
        ),
        function(____, node) return readAnnotation(text, node) end
    )
end
--- Counts the brackets of an array type, or those after a declared name.
function ____exports.dimensionsOf(node)
    local dimensions = optionalField(node, "dimensions")
    local count = 0
    if dimensions == nil then
        return count
    end
    for child in dimensions:iter_children() do
        if child:type() == "[" then
            count = count + 1
        end
    end
    return count
end
function ____exports.readType(text, node)
    local ____spanOf_result_4 = spanOf(node)
    local from = ____spanOf_result_4.from
    local to = ____spanOf_result_4.to
    local parts = ____exports.unannotatedParts(node)
    repeat
        local ____switch19 = node:type()
        local ____cond19 = ____switch19 == "annotated_type"
        if ____cond19 then
            return ____exports.readType(text, parts[1])
        end
        ____cond19 = ____cond19 or ____switch19 == "array_type"
        if ____cond19 then
            return withDimensions(
                ____exports.readType(text, parts[1]),
                ____exports.dimensionsOf(node)
            )
        end
        ____cond19 = ____cond19 or ____switch19 == "generic_type"
        if ____cond19 then
            do
                local typeArguments = __TS__ArrayMap(
                    partsOf(parts[2]),
                    function(____, argument) return ____exports.readType(text, argument) end
                )
                return {
                    name = ____exports.readType(text, parts[1]).name,
                    from = from,
                    to = to,
                    typeArguments = typeArguments,
                    dimensions = 0
                }
            end
        end
        ____cond19 = ____cond19 or ____switch19 == "scoped_type_identifier"
        if ____cond19 then
            do
                local ____exports_readType_result_5 = ____exports.readType(text, parts[1])
                local name = ____exports_readType_result_5.name
                local typeArguments = ____exports_readType_result_5.typeArguments
                return {
                    name = (name .. ".") .. textOf(text, parts[2]),
                    from = from,
                    to = to,
                    typeArguments = typeArguments,
                    dimensions = 0
                }
            end
        end
        ____cond19 = ____cond19 or ____switch19 == "wildcard"
        if ____cond19 then
            do
                if childOfType(node, "extends") ~= nil then
                    return ____exports.readType(text, parts[1])
                end
                local at = startOf(childOfType(node, "?") or node)
                return {
                    name = "?",
                    from = at,
                    to = at + 1,
                    typeArguments = NONE,
                    dimensions = 0
                }
            end
        end
        do
            return {
                name = textOf(text, node),
                from = from,
                to = to,
                typeArguments = NONE,
                dimensions = 0
            }
        end
    until true
end
function ____exports.readTypeParameters(text, declaration)
    return __TS__ArrayMap(
        partsOf(childOfType(declaration, "type_parameters")),
        function(____, parameter)
            local name, bounds = unpack(
                ____exports.unannotatedParts(parameter),
                1,
                2
            )
            local ____textOf_result_7 = textOf(text, name)
            local ____temp_6
            if bounds == nil then
                ____temp_6 = nil
            else
                ____temp_6 = ____exports.readType(
                    text,
                    partsOf(bounds)[1]
                )
            end
            return {name = ____textOf_result_7, bound = ____temp_6}
        end
    )
end
return ____exports
