if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local lowest = ____lists.lowest
local preferring = ____lists.preferring
local ____spelling = require("mybatis.base.spelling")
local folded = ____spelling.folded
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local ____reading = require("mybatis.parser.sql.reading")
local readNames = ____reading.readNames
local ____scopes = require("mybatis.parser.sql.scopes")
local keyOf = ____scopes.keyOf
local nameOf = ____scopes.nameOf
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____results = require("mybatis.resolver.paths.results")
local ownerOf = ____results.ownerOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idOf = ____namespaces.idOf
local topLevelIn = ____namespaces.topLevelIn
local ____maps = require("mybatis.features.rows.maps")
local rowsOfResultMap = ____maps.rowsOfResultMap
local ____settings = require("mybatis.features.rows.settings")
local isSetTo = ____settings.isSetTo
local ____statements = require("mybatis.features.schema.statements")
local fullRendering = ____statements.fullRendering
local ____naming = require("mybatis.features.writing.naming")
local quoted = ____naming.quoted
--- A resultType would leave null each property whose column has another name. The most used one is the usual one.
function ____exports.resultMapFor(view, file, row)
    local declared = topLevelIn(file)
    local fitting = __TS__ArrayFilter(
        declared,
        function(____, each) return each.element.name == "resultMap" and idOf(each) ~= "" and __TS__ArraySome(
            ownerOf(view, each, each.element).types,
            function(____, ____bindingPattern0)
                local classes
                classes = ____bindingPattern0.classes
                return __TS__ArraySome(
                    classes,
                    function(____, ____bindingPattern0)
                        local ____type
                        ____type = ____bindingPattern0.type
                        local ____type_2 = ____type
                        local ____opt_0 = row.classes[1]
                        return ____type_2 == (____opt_0 and ____opt_0.type)
                    end
                )
            end
        ) end
    )
    local function uses(resultMap)
        return #__TS__ArrayFilter(
            declared,
            function(____, ____bindingPattern0)
                local element
                element = ____bindingPattern0.element
                return valueOf(element, "resultMap") == idOf(resultMap)
            end
        )
    end
    return lowest(
        fitting,
        function(each) return -uses(each) end
    )[1]
end
--- The labels that fill a field, in lower case. The first is the one to give it.
local function labelsFor(view, file, resultMap, ____bindingPattern0)
    local column
    local property
    property = ____bindingPattern0.property
    column = ____bindingPattern0.column
    local mappings = resultMap == nil and ({}) or rowsOfResultMap(view, resultMap).maps[1].mappings
    local mapped = gather(
        mappings,
        function(each) return each.property == property and listOf(valueOf(each.element, "column")) or ({}) end
    )
    if #mapped > 0 then
        return mapped
    end
    local isRead = __TS__ArraySome(
        mappings,
        function(____, ____bindingPattern0)
            local element
            element = ____bindingPattern0.element
            return string.lower(valueOf(element, "column") or "") == string.lower(column)
        end
    )
    if isRead or string.lower(column) == string.lower(property) then
        return {column}
    end
    if folded(column) ~= folded(property) or isSetTo(view, file.source, "mapUnderscoreToCamelCase", "false") then
        return {property}
    end
    return isSetTo(view, file.source, "mapUnderscoreToCamelCase", "true") and ({column, property}) or ({property, column})
end
--- Each column, with an alias where its name would not fill its property.
function ____exports.selectList(view, file, ____bindingPattern0, resultMap, as)
    local fields
    fields = ____bindingPattern0.fields
    return __TS__ArrayMap(
        fields,
        function(____, field)
            local label = unpack(
                labelsFor(view, file, resultMap, field),
                1,
                1
            )
            local column = quoted(view, file, field.column, field.declared)
            return string.lower(label) == string.lower(field.column) and column or (((column .. " ") .. as) .. " ") .. quoted(view, file, label)
        end
    )
end
local function readFragment(view, file, storage, resultMap, declared)
    local ____opt_3 = fullRendering(view, declared)[1]
    local written = ____opt_3 and ____opt_3.rendering.text or "${"
    local hasFrom = matches(
        string.lower(written),
        "^%s*select%s"
    )
    local text = hasFrom and written or ("select " .. written) .. " from t"
    local ____readNames_result_5 = readNames(text)
    local result = ____readNames_result_5.result
    local ____replaced_12 = replaced
    local ____string_lower_11 = string.lower
    local ____string_sub_10 = string.sub
    local ____opt_6 = result and result.joins
    local tail = ____replaced_12(
        ____string_lower_11(____string_sub_10(text, ____opt_6 and ____opt_6.to or 1)),
        "%s+",
        ""
    )
    if (result and result.labels) == nil or #result.tables == 0 or tail ~= "" or includes(text, "{") or __TS__ArraySome(
        declared.element.children,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name ~= "include"
        end
    ) then
        return nil
    end
    local ____table = unpack(result.tables, 1, 1)
    local ____opt_15 = ____table.parts
    local stored = ____opt_15 and ____opt_15[#____table.parts]
    local isOwnTable = stored ~= nil and keyOf(text, stored) == string.lower(replaced(
        replaced(storage.table.written, "^.*%.", ""),
        "[`\"]",
        ""
    ))
    local qualifiers = distinct(__TS__ArrayMap(
        gather(
            result.labels,
            function(____bindingPattern0)
                local column
                column = ____bindingPattern0.column
                return column and column.qualifiers or ({})
            end
        ),
        function(____, each) return nameOf(text, each) end
    ))
    local function isColumnOfIt(key)
        local ____opt_19 = storage.table.stored
        local ____temp_21 = ____opt_19 and ____opt_19.columns[key] ~= nil
        if ____temp_21 == nil then
            ____temp_21 = __TS__ArraySome(
                storage.fields,
                function(____, ____bindingPattern0)
                    local column
                    column = ____bindingPattern0.column
                    return string.lower(column) == key
                end
            )
        end
        return ____temp_21
    end
    local isOfTable = __TS__ArrayEvery(
        result.labels,
        function(____, ____bindingPattern0)
            local column
            column = ____bindingPattern0.column
            return column == nil or isColumnOfIt(keyOf(text, column.name))
        end
    )
    local ____hasFrom_22
    if hasFrom then
        ____hasFrom_22 = not isOwnTable
    else
        ____hasFrom_22 = #qualifiers > 1 or not isOfTable
    end
    if ____hasFrom_22 then
        return nil
    end
    local labels = __TS__ArrayMap(
        gather(
            result.labels,
            function(____bindingPattern0)
                local column
                local alias
                alias = ____bindingPattern0.alias
                column = ____bindingPattern0.column
                return listOf(alias or column and column.name)
            end
        ),
        function(____, each) return keyOf(text, each) end
    )
    local fills = __TS__ArrayFilter(
        storage.fields,
        function(____, field) return __TS__ArraySome(
            labelsFor(view, file, resultMap, field),
            function(____, label) return __TS__ArrayIncludes(
                labels,
                string.lower(label)
            ) end
        ) end
    )
    local alias = not hasFrom and qualifiers[1] or (____table.name ~= nil and (____table.hiddenName ~= nil or #result.tables > 1) and nameOf(text, ____table.name) or nil)
    return {
        id = idOf(declared),
        hasFrom = hasFrom,
        alias = alias,
        fills = #fills
    }
end
--- One that fills most fields.
function ____exports.fragmentFor(view, file, storage, resultMap)
    local fragments = __TS__ArrayFilter(
        gather(
            topLevelIn(file),
            function(each) return each.element.name == "sql" and listOf(readFragment(
                view,
                file,
                storage,
                resultMap,
                each
            )) or ({}) end
        ),
        function(____, ____bindingPattern0)
            local fills
            fills = ____bindingPattern0.fills
            return 3 * fills >= 2 * #storage.fields
        end
    )
    return preferring(
        lowest(
            fragments,
            function(____bindingPattern0)
                local fills
                fills = ____bindingPattern0.fills
                return -fills
            end
        ),
        function(____bindingPattern0)
            local alias
            alias = ____bindingPattern0.alias
            return alias == nil
        end
    )[1]
end
return ____exports
