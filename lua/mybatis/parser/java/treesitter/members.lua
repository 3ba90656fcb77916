if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local readParameter
local ____treesitter = require("mybatis.parser.treesitter")
local childOfType = ____treesitter.childOfType
local endOf = ____treesitter.endOf
local field = ____treesitter.field
local optionalField = ____treesitter.optionalField
local partsOf = ____treesitter.partsOf
local startOf = ____treesitter.startOf
local textOf = ____treesitter.textOf
local ____declarations = require("mybatis.parser.java.declarations")
local hasOnlyConstants = ____declarations.hasOnlyConstants
local withDimensions = ____declarations.withDimensions
local ____types = require("mybatis.parser.java.treesitter.types")
local dimensionsOf = ____types.dimensionsOf
local readAnnotations = ____types.readAnnotations
local readType = ____types.readType
local readTypeParameters = ____types.readTypeParameters
local unannotatedParts = ____types.unannotatedParts
function ____exports.readParameters(text, declaration)
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            __TS__ArrayFilter(
                partsOf(optionalField(declaration, "parameters")),
                function(____, node) return node:type() ~= "receiver_parameter" end
            ),
            function(____, node) return readParameter(text, node) end
        ),
        function(____, parameter) return parameter.name ~= "this" end
    )
end
function readParameter(text, node)
    local isVariadic = node:type() == "spread_parameter"
    local ____type = unpack(
        __TS__ArrayFilter(
            unannotatedParts(node),
            function(____, part) return part:type() ~= "modifiers" end
        ),
        1,
        1
    )
    local declarator = childOfType(node, "variable_declarator") or node
    local name = field(declarator, "name")
    return {
        name = textOf(text, name),
        at = startOf(name),
        from = startOf(node),
        to = endOf(node),
        annotations = readAnnotations(text, node),
        type = withDimensions(
            readType(text, ____type),
            dimensionsOf(declarator) + (isVariadic and 1 or 0)
        )
    }
end
local function hasModifier(declaration, modifier)
    return childOfType(
        childOfType(declaration, "modifiers"),
        modifier
    ) ~= nil
end
local function offsetOfField(node, name)
    local child = optionalField(node, name)
    local ____temp_0
    if child == nil then
        ____temp_0 = nil
    else
        ____temp_0 = startOf(child)
    end
    return ____temp_0
end
function ____exports.readFields(text, node, owner)
    local annotations = readAnnotations(text, node)
    local sharedType = readType(
        text,
        field(node, "type")
    )
    local isStatic = hasOnlyConstants(owner) or hasModifier(node, "static")
    local isFinal = hasOnlyConstants(owner) or hasModifier(node, "final")
    return __TS__ArrayMap(
        node:field("declarator"),
        function(____, declarator) return {
            name = textOf(
                text,
                field(declarator, "name")
            ),
            at = startOf(field(declarator, "name")),
            from = startOf(node),
            to = endOf(node),
            annotations = annotations,
            type = withDimensions(
                sharedType,
                dimensionsOf(declarator)
            ),
            isStatic = isStatic,
            isFinal = isFinal,
            valueAt = offsetOfField(declarator, "value")
        } end
    )
end
--- Reads a method, a constructor or an annotation type's element.
function ____exports.readMethod(text, node)
    local name = field(node, "name")
    local returnType = optionalField(node, "type")
    local ____textOf_result_2 = textOf(text, name)
    local ____startOf_result_3 = startOf(name)
    local ____startOf_result_4 = startOf(node)
    local ____endOf_result_5 = endOf(node)
    local ____readAnnotations_result_6 = readAnnotations(text, node)
    local ____readTypeParameters_result_7 = readTypeParameters(text, node)
    local ____temp_1
    if returnType == nil then
        ____temp_1 = nil
    else
        ____temp_1 = withDimensions(
            readType(text, returnType),
            dimensionsOf(node)
        )
    end
    return {
        name = ____textOf_result_2,
        at = ____startOf_result_3,
        from = ____startOf_result_4,
        to = ____endOf_result_5,
        annotations = ____readAnnotations_result_6,
        typeParameters = ____readTypeParameters_result_7,
        returnType = ____temp_1,
        parameters = ____exports.readParameters(text, node),
        isStatic = hasModifier(node, "static"),
        bodyAt = offsetOfField(node, "body")
    }
end
return ____exports
