if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lines = require("mybatis.base.lines")
local indentationAt = ____lines.indentationAt
local positionAt = ____lines.positionAt
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local counted = ____text.counted
local ____elements = require("mybatis.parser.xml.elements")
local childrenNamed = ____elements.childrenNamed
local closest = ____elements.closest
local elementAt = ____elements.elementAt
local valueOf = ____elements.valueOf
local walk = ____elements.walk
local ____members = require("mybatis.resolver.java.members")
local propertyNamesOf = ____members.propertyNamesOf
local ____results = require("mybatis.resolver.paths.results")
local ownerOf = ____results.ownerOf
local ____mappings = require("mybatis.features.mappings")
local mappedProperties = ____mappings.mappedProperties
local ____fields = require("mybatis.features.writing.fields")
local isColumnType = ____fields.isColumnType
local storedFields = ____fields.storedFields
local ____layout = require("mybatis.features.writing.layout")
local indentationOf = ____layout.indentationOf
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
local function modelsFor(____bindingPattern0)
    local element
    local mapper
    mapper = ____bindingPattern0.mapper
    element = ____bindingPattern0.element
    return mappingsIn(#mappingsIn(element) > 0 and element or mapper.root)
end
local function lineFor(models, column, property, tag)
    if tag == nil then
        tag = "result"
    end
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
    return ((("<" .. tag) .. " ") .. table.concat(
        (first and first.name) == "property" and __TS__ArrayReverse(attributes) or attributes,
        " "
    )) .. "/>"
end
--- The DTD wants them after the constructor, the ids and the other results.
local function inserted(holder, lines, areIds)
    if areIds == nil then
        areIds = false
    end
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
            return name == "constructor" or name == "id" or name == "result" and not areIds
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
    local owner = unpack(
        gather(
            #types == 1 and types or ({}),
            function(____bindingPattern0)
                local classes
                classes = ____bindingPattern0.classes
                return classes
            end
        ),
        1,
        1
    )
    local fields = owner == nil and ({}) or storedFields(view, owner, types[1].typeArguments)
    local unmapped = __TS__ArrayFilter(
        fields,
        function(____, each) return isColumnType(each.held) and not __TS__ArraySome(
            propertyNamesOf(each, each.field),
            function(____, name) return mapped[name] ~= nil end
        ) end
    )
    if owner == nil or #unmapped == 0 then
        return {}
    end
    local models = modelsFor(holder)
    local ____require_result_11 = require("mybatis.features.writing.unmapped")
    local mappableFields = ____require_result_11.mappableFields
    local ____pairs = __TS__ArrayMap(
        models,
        function(____, model) return {
            column = valueOf(model, "column") or "",
            property = valueOf(model, "property")
        } end
    )
    local lacking = mappableFields(
        view,
        holder,
        owner,
        unmapped,
        ____pairs
    )
    local function linesOf(areKeys)
        return __TS__ArrayMap(
            __TS__ArrayFilter(
                lacking,
                function(____, ____bindingPattern0)
                    local isKey
                    isKey = ____bindingPattern0.isKey
                    return isKey == areKeys
                end
            ),
            function(____, ____bindingPattern0)
                local property
                local column
                column = ____bindingPattern0.column
                property = ____bindingPattern0.property
                return lineFor(models, column, property, areKeys and "id" or "result")
            end
        )
    end
    local ids, results = linesOf(true), linesOf(false)
    local hasResults = #childrenNamed(element, "result") > 0
    local groups = __TS__ArrayFilter(
        hasResults and ({ids, results}) or ({__TS__ArrayConcat(ids, results)}),
        function(____, lines) return #lines > 0 end
    )
    local changes = __TS__ArrayMap(
        groups,
        function(____, lines) return inserted(holder, lines, lines == ids) end
    )
    return #lacking == 0 and ({}) or ({{
        title = "Add " .. counted(#lacking, "missing <result> line"),
        changes = changes
    }})
end
return ____exports
