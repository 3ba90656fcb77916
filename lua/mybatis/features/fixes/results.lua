if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lines = require("mybatis.base.lines")
local indentationAt = ____lines.indentationAt
local positionAt = ____lines.positionAt
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local counted = ____text.counted
local matches = ____text.matches
local replaced = ____text.replaced
local ____elements = require("mybatis.parser.xml.elements")
local closest = ____elements.closest
local elementAt = ____elements.elementAt
local valueOf = ____elements.valueOf
local walk = ____elements.walk
local ____jdk = require("mybatis.resolver.java.jdk")
local SCALARS = ____jdk.SCALARS
local ____members = require("mybatis.resolver.java.members")
local propertyNamesOf = ____members.propertyNamesOf
local ____types = require("mybatis.resolver.java.types")
local isEnum = ____types.isEnum
local lineageOf = ____types.lineageOf
local resolveType = ____types.resolveType
local ____results = require("mybatis.resolver.paths.results")
local ownerOf = ____results.ownerOf
local ____mappings = require("mybatis.features.mappings")
local declaredColumn = ____mappings.declaredColumn
local mappedProperties = ____mappings.mappedProperties
local ____new_2Dstatement = require("mybatis.features.fixes.new-statement")
local indentationOf = ____new_2Dstatement.indentationOf
--- The fields that a single column can fill, those of superclasses first.
local function columnFields(view, ____type)
    local ancestors = gather(
        __TS__ArraySlice(____type.classes, 0, 1),
        function(owner) return lineageOf(view, owner, ____type.typeArguments).ancestors end
    )
    local fields = gather(
        __TS__ArrayReverse(__TS__ArraySlice(ancestors)),
        function(owner) return gather(
            owner.type.kind == "class" and owner.type.fields or ({}),
            function(field)
                local held = resolveType(view, owner, field.type)
                local isColumn = isEnum(held) or #held.classes == 0 and (SCALARS[held.name] ~= nil or held.name == "byte[]" or held.name == "UUID")
                local isTransient = matches(
                    slice(owner.source.text, {from = field.from, to = field.at}),
                    "%f[%w]transient%s"
                )
                return isColumn and not field.isStatic and not isTransient and declaredColumn(owner.source, field) ~= false and ({__TS__ObjectAssign({}, owner, {field = field})}) or ({})
            end
        ) end
    )
    return distinct(
        fields,
        function(____bindingPattern0)
            local field
            field = ____bindingPattern0.field
            return field.name
        end
    )
end
local function mappingsIn(root)
    local mappings = {}
    walk(
        root,
        function(element)
            if valueOf(element, "column") ~= nil and valueOf(element, "property") ~= nil then
                mappings[#mappings + 1] = element
            end
        end
    )
    return mappings
end
local function columnLike(models, property)
    local columns = __TS__ArrayMap(
        models,
        function(____, model) return valueOf(model, "column") or "" end
    )
    if __TS__ArraySome(
        columns,
        function(____, column) return matches(column, "%l%u") end
    ) then
        return property
    end
    local snake = replaced(property, "([%l%d])(%u)", "%1_%2")
    return #columns > 0 and __TS__ArrayEvery(
        columns,
        function(____, column) return not matches(column, "%l") end
    ) and string.upper(snake) or string.lower(snake)
end
local function columnFor(models, ____bindingPattern0)
    local field
    local source
    source = ____bindingPattern0.source
    field = ____bindingPattern0.field
    local declared = declaredColumn(source, field)
    return type(declared) == "string" and declared or columnLike(models, field.name)
end
local function modelsFor(____bindingPattern0)
    local element
    local mapper
    mapper = ____bindingPattern0.mapper
    element = ____bindingPattern0.element
    return mappingsIn(#mappingsIn(element) > 0 and element or mapper.root)
end
local function lineFor(models, column, property)
    local attributes = {("column=\"" .. column) .. "\"", ("property=\"" .. property) .. "\""}
    local ____opt_0 = models[1]
    if ____opt_0 ~= nil then
        local ____opt_1 = models[1]
        ____opt_0 = __TS__ArrayFind(
            ____opt_1 and ____opt_1.attributes,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name == "column" or name == "property"
            end
        )
    end
    local first = ____opt_0
    return ("<result " .. table.concat(
        (first and first.name) == "property" and __TS__ArrayReverse(attributes) or attributes,
        " "
    )) .. "/>"
end
--- The DTD wants them after the constructor, the ids and the other results.
local function inserted(holder, lines)
    local ____holder_6 = holder
    local source = ____holder_6.source
    local element = ____holder_6.element
    local ____temp_7 = {
        indentationAt(source, element.from),
        element
    }
    local outer = ____temp_7[1]
    local children = ____temp_7[2].children
    local isTall = #children > 0 and positionAt(source, children[1].from).line > positionAt(source, element.from).line
    local inner = isTall and indentationAt(source, children[1].from) or outer .. indentationOf(holder)[2]
    local text = table.concat(
        __TS__ArrayMap(
            lines,
            function(____, line) return ("\n" .. inner) .. line end
        ),
        ""
    )
    if element.contentAt >= element.to then
        return {source = source, from = element.to - 2, to = element.to, text = (((((">" .. text) .. "\n") .. outer) .. "</") .. element.name) .. ">"}
    end
    local ____opt_8 = table.remove(__TS__ArrayFilter(
        children,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return __TS__ArrayIncludes({"constructor", "id", "result"}, name)
        end
    ))
    local after = ____opt_8 and ____opt_8.to or element.contentAt
    local at = after + #(capture(source.text, "^[ \t]*<!%-%-[^\n]-%-%->", after) or "")
    local isClosedAtOnce = capture(source.text, "^[ \t]*</", at) ~= nil
    return {source = source, from = at, to = at, text = isClosedAtOnce and (text .. "\n") .. outer or text}
end
function ____exports.addedResult(holder, column, property)
    return inserted(
        holder,
        {lineFor(
            modelsFor(holder),
            column,
            property
        )}
    )
end
function ____exports.resultLineFixes(view, file, offset)
    local element = closest(
        elementAt(file.mapper.root, offset),
        function(each) return each.name == "resultMap" or __TS__ArrayIncludes({"association", "collection"}, each.name) and (valueOf(each, "resultMap") or valueOf(each, "select")) == nil end
    )
    if element == nil or element.isBroken == true then
        return {}
    end
    local holder = {source = file.source, mapper = file.mapper, element = element}
    local ____ownerOf_result_10 = ownerOf(view, file, element)
    local types = ____ownerOf_result_10.types
    local mapped = mappedProperties(view, holder)
    local lacking = __TS__ArrayFilter(
        gather(
            #types == 1 and types or ({}),
            function(____type) return columnFields(view, ____type) end
        ),
        function(____, each) return not __TS__ArraySome(
            propertyNamesOf(each, each.field),
            function(____, name) return mapped[name] ~= nil end
        ) end
    )
    if #lacking == 0 then
        return {}
    end
    local models = modelsFor(holder)
    local title = "Add " .. counted(#lacking, "missing <result> line")
    return {{
        title = title,
        changes = {inserted(
            holder,
            __TS__ArrayMap(
                lacking,
                function(____, each) return lineFor(
                    models,
                    columnFor(models, each),
                    each.field.name
                ) end
            )
        )}
    }}
end
return ____exports
