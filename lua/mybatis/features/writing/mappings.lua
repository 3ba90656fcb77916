if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local commonest = ____lists.commonest
local gather = ____lists.gather
local listOf = ____lists.listOf
local mostly = ____lists.mostly
local preferring = ____lists.preferring
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local matches = ____text.matches
local replaced = ____text.replaced
local trimmed = ____text.trimmed
local ____members = require("mybatis.resolver.java.members")
local compiledConstructors = ____members.compiledConstructors
local ____extending = require("mybatis.features.writing.extending")
local jdbcTypeFor = ____extending.jdbcTypeFor
local ofSameType = ____extending.ofSameType
local ____fields = require("mybatis.features.writing.fields")
local isColumnType = ____fields.isColumnType
local isPrimitive = ____fields.isPrimitive
local jdbcTypeOf = ____fields.jdbcTypeOf
local typeNameInMapper = ____fields.typeNameInMapper
local ____layout = require("mybatis.features.writing.layout")
local besides = ____layout.besides
local JDBC_TYPE = "jdbcType%s*=%s*[\"']?[%a.]-"
local function textOf(____bindingPattern0)
    local element
    local source
    source = ____bindingPattern0.mapping.source
    element = ____bindingPattern0.mapping.element
    return trimmed(slice(source.text, element))
end
--- Those of its kind: arguments where the class takes the field through its constructor.
function ____exports.mappingModels(____bindingPattern0, entries, ____bindingPattern1)
    local map
    map = ____bindingPattern0.map
    local field
    field = ____bindingPattern1.field
    local takesIt = __TS__ArraySome(
        compiledConstructors(field.type),
        function(____, list) return #list == #map.args + 1 and __TS__ArraySome(
            list,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name == field.field.name
            end
        ) end
    )
    local ofKind = __TS__ArrayFilter(
        entries,
        function(____, ____bindingPattern0)
            local mapping
            mapping = ____bindingPattern0.mapping
            return __TS__ArrayIncludes(map.args, mapping) == takesIt
        end
    )
    return takesIt and ofKind or preferring(
        #ofKind > 0 and ofKind or entries,
        function(____bindingPattern0)
            local mapping
            mapping = ____bindingPattern0.mapping
            return mapping.element.name ~= "id"
        end
    )
end
--- It has no more than any mapping would have.
local function isPlain(entry)
    local rest = replaced(
        textOf(entry),
        "(%a+)%s*=",
        "=%1="
    )
    return not matches(
        replaced(
            replaced(
                replaced(rest, "=column=", ""),
                "=property=",
                ""
            ),
            "=j%a+Type=",
            ""
        ),
        "=[^n]%a+="
    )
end
local function withValue(text, attribute, value)
    local result = string.gsub(
        text,
        ("(%f[%a]" .. attribute) .. "%s*=%s*[\"'])[^\"']*",
        function(lead) return lead .. value end
    )
    return result
end
local function mappingText(view, ____bindingPattern0, neighbour, addition)
    local entries
    entries = ____bindingPattern0.entries
    local ____addition_0 = addition
    local field = ____addition_0.field
    local column = ____addition_0.column
    local function isArgument(entry)
        local ____opt_1 = entry.mapping.element.parent
        return (____opt_1 and ____opt_1.name) == "constructor"
    end
    local kin = __TS__ArrayFilter(
        entries,
        function(____, each) return isArgument(each) == isArgument(neighbour) end
    )
    local alike = ofSameType(kin, addition)
    local needsHandler = jdbcTypeOf(field.held) == nil and #alike > 0
    if not needsHandler and not isColumnType(field.held) then
        return nil
    end
    local model = needsHandler and alike[1] or (__TS__ArrayFind(
        __TS__ArrayConcat({neighbour}, kin),
        function(____, each) return isPlain(each) end
    ) or neighbour)
    local text = withValue(
        withValue(
            withValue(
                textOf(model),
                "column",
                column
            ),
            "property",
            field.property
        ),
        "name",
        field.property
    )
    text = replaced(
        replaced(
            replaced(text, "^<id(%s)", "<result%1"),
            "^<idArg",
            "<arg"
        ),
        "</id>$",
        "</result>"
    )
    text = replaced(
        replaced(text, "%f[%a]id%s*=%s*true%s*,%s*", ""),
        "%s*,%s*id%s*=%s*true",
        ""
    )
    if needsHandler then
        return text
    end
    local function without(name)
        return replaced(
            replaced(text, ("%s*,?%s*%f[%a]" .. name) .. "%s*=%s*[\"']?[%w_.$:{}]+[\"']?", ""),
            "%(%s*,%s*",
            "("
        )
    end
    text = without("typeHandler")
    local function jdbcTypes(all)
        return gather(
            all,
            function(each) return listOf(capture(
                textOf(each),
                JDBC_TYPE .. "(%u[%u_]+)"
            )) end
        )
    end
    local ____mostly_result_3
    if mostly(
        kin,
        function(each) return #jdbcTypes({each}) > 0 end
    ) then
        ____mostly_result_3 = jdbcTypeFor(
            addition,
            jdbcTypes(alike)
        )
    else
        ____mostly_result_3 = nil
    end
    local jdbcType = ____mostly_result_3
    text = jdbcType == nil and without("jdbcType") or withValue(
        replaced(text, ("(" .. JDBC_TYPE) .. ")%u[%u_]+", "%1" .. jdbcType),
        "jdbcType",
        jdbcType
    )
    if model.mapping.mapper.annotated ~= nil then
        return isArgument(model) and replaced(text, "(javaType%s*=%s*)[%w_.]+([.:]:?class)", ("%1" .. field.field.type.name) .. "%2") or without("javaType")
    end
    local usual = commonest(gather(
        alike,
        function(each) return listOf(capture(
            textOf(each),
            "javaType%s*=%s*.([^\"']+)"
        )) end
    ))
    local name = typeNameInMapper(view, field, field.held)
    local ____withValue_8 = withValue
    local ____text_7 = text
    local ____isPrimitive_result_6
    if isPrimitive(field.held) then
        ____isPrimitive_result_6 = "_" .. name
    else
        local ____opt_4 = usual
        ____isPrimitive_result_6 = (____opt_4 and __TS__StringStartsWith(usual, "_")) == false and usual or name
    end
    return ____withValue_8(____text_7, "javaType", ____isPrimitive_result_6)
end
--- `addition.column` is the label that it reads.
function ____exports.extendMap(view, listing, neighbour, addition)
    local ____neighbour_mapping_9 = neighbour.mapping
    local source = ____neighbour_mapping_9.source
    local mapper = ____neighbour_mapping_9.mapper
    local element = ____neighbour_mapping_9.element
    local text = mappingText(view, listing, neighbour, addition)
    local ____opt_10 = element.parent
    local siblings = ____opt_10 and ____opt_10.children or ({})
    local last = element.name == "id" and (table.remove(__TS__ArrayFilter(
        siblings,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == "id"
        end
    )) or element) or element
    local before = capture(
        string.sub(
            source.text,
            math.max(element.from - 200, 1),
            element.from - 1
        ),
        "(%S)%s*$"
    ) or ""
    local isLoneValue = before == "(" and __TS__StringEndsWith(source.path, ".java")
    if text == nil or mapper.annotated ~= nil and isLoneValue then
        return nil
    end
    local comma = mapper.annotated ~= nil and matches(before, "[{[(,]") and "," or ""
    local layout = {comma = comma, isBefore = addition.isFirst and element.name ~= "id", mayBreak = true}
    return __TS__ArrayMap(
        besides(
            source,
            {
                from = last.from,
                to = last.from + #trimmed(slice(source.text, last))
            },
            text,
            layout
        ),
        function(____, edit) return __TS__ObjectAssign({}, edit, {source = source}) end
    )
end
return ____exports
