if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____schema = require("mybatis.application.schema.schema")
local schemaOf = ____schema.schemaOf
local ____tables = require("mybatis.application.schema.tables")
local tableIn = ____tables.tableIn
local ____lists = require("mybatis.base.lists")
local commonest = ____lists.commonest
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local mostly = ____lists.mostly
local preferring = ____lists.preferring
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____spelling = require("mybatis.base.spelling")
local folded = ____spelling.folded
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local replaced = ____text.replaced
local ____entities = require("mybatis.resolver.java.entities")
local entitiesOf = ____entities.entitiesOf
local ____tables = require("mybatis.features.entities.tables")
local columnOfField = ____tables.columnOfField
local isExcludedField = ____tables.isExcludedField
local tableOfEntity = ____tables.tableOfEntity
local ____fields = require("mybatis.features.writing.fields")
local isColumnType = ____fields.isColumnType
local isMarkedAsKey = ____fields.isMarkedAsKey
local ____listings = require("mybatis.features.writing.listings")
local listingsOf = ____listings.listingsOf
local storedPairs = ____listings.storedPairs
local ____naming = require("mybatis.features.writing.naming")
local annotatedColumn = ____naming.annotatedColumn
local columnIn = ____naming.columnIn
local quoted = ____naming.quoted
function ____exports.tableOf(listing)
    local ____temp_0
    if listing.kind == "map" then
        ____temp_0 = nil
    else
        ____temp_0 = listing.table
    end
    return ____temp_0
end
function ____exports.hasTrait(column, trait)
    local ____opt_1 = column
    return (____opt_1 and __TS__ArraySome(
        column and column.declarations,
        function(____, each) return each[trait] == true end
    )) == true
end
--- By an annotation, the DDL or an `<id>`.
function ____exports.keysOf(all, fields)
    local tables = gather(
        all,
        function(each)
            local ____listOf_7 = listOf
            local ____opt_5 = ____exports.tableOf(each)
            return ____listOf_7(____opt_5 and ____opt_5.stored)
        end
    )
    local function isKey(column)
        return __TS__ArraySome(
            tables,
            function(____, ____bindingPattern0)
                local columns
                columns = ____bindingPattern0.columns
                return ____exports.hasTrait(
                    columns[string.lower(column)],
                    "isKey"
                )
            end
        )
    end
    local byDdl = __TS__ArrayFilter(
        storedPairs(all),
        function(____, ____bindingPattern0)
            local column
            column = ____bindingPattern0.column
            return isKey(column)
        end
    )
    local byMap = gather(
        all,
        function(each) return each.kind == "map" and __TS__ArrayFilter(
            each.entries,
            function(____, ____bindingPattern0)
                local mapping
                mapping = ____bindingPattern0.mapping
                return __TS__StringStartsWith(mapping.element.name, "id")
            end
        ) or ({}) end
    )
    local marked = __TS__ArrayFilter(
        fields,
        function(____, field) return isMarkedAsKey(field) end
    )
    local best = #marked > 0 and marked or (#byDdl > 0 and byDdl or byMap)
    return distinct(gather(
        best,
        function(____bindingPattern0)
            local property
            property = ____bindingPattern0.property
            return listOf(property)
        end
    ))
end
function ____exports.pluralsOf(name)
    return {
        name,
        name .. "s",
        name .. "es",
        replaced(name, "y$", "ies")
    }
end
--- One that is called like the class, also after a prefix, and has most of its fields.
local function namesake(view, owner, fields)
    local schema = schemaOf(view)
    local stem = folded(__TS__ArrayReduce(
        {"Entity", "DO", "PO", "Record"},
        function(____, name, suffix) return replaced(name, ("(.)" .. suffix) .. "$", "%1") end,
        owner.type.name
    ))
    local keys = {}
    for key in pairs(schema and schema.names or ({})) do
        if __TS__ArraySome(
            {
                key,
                replaced(key, "^%w+_", "")
            },
            function(____, each) return __TS__ArrayIncludes(
                ____exports.pluralsOf(stem),
                folded(each)
            ) end
        ) then
            keys[#keys + 1] = key
        end
    end
    local tables = __TS__ArrayFilter(
        gather(
            keys,
            function(key) return listOf(schema and tableIn(schema, key)) end
        ),
        function(____, ____table) return mostly(
            fields,
            function(field) return columnIn(____table, {}, field) ~= nil end
        ) end
    )
    local best = preferring(
        tables,
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return __TS__ArrayIncludes(
                ____exports.pluralsOf(stem),
                folded(name)
            )
        end
    )
    return #best == 1 and best[1] or nil
end
local function findTable(view, owner, all, fields, file)
    local function named(____table)
        return ____table and ({
            written = quoted(view, file, ____table.name, ____table),
            stored = ____table
        })
    end
    for ____, ____value in ipairs(__TS__ArrayMap(
        entitiesOf(view, owner),
        function(____, entity) return tableOfEntity(view, entity) end
    )) do
        local ____table = ____value.table
        local written = ____value.written
        if ____table ~= nil or (written and written.name or "") ~= "" then
            return named(____table) or ({written = written and written.name or ""})
        end
    end
    local usable = __TS__ArrayFilter(
        all,
        function(____, each)
            local ____includes_16 = includes
            local ____opt_14 = ____exports.tableOf(each)
            return not ____includes_16(____opt_14 and ____opt_14.written or "${", "${") and (each.kind ~= "select" or #each.scope.tables > 0)
        end
    )
    local near = preferring(
        preferring(
            usable,
            function(____bindingPattern0)
                local holder
                holder = ____bindingPattern0.holder
                return holder.source == file.source
            end
        ),
        function(____bindingPattern0)
            local kind
            kind = ____bindingPattern0.kind
            return kind ~= "select"
        end
    )
    local tables = gather(
        near,
        function(each) return listOf(____exports.tableOf(each)) end
    )
    local names = __TS__ArrayMap(
        tables,
        function(____, ____bindingPattern0)
            local written
            written = ____bindingPattern0.written
            return string.lower(replaced(written, "[`\"]", ""))
        end
    )
    local usual = commonest(names)
    local isClear = mostly(
        names,
        function(each) return each == usual end
    )
    return isClear and tables[__TS__ArrayIndexOf(names, usual or "") + 1] or named(namesake(view, owner, fields))
end
local function handlerOf(all, property)
    local texts = gather(
        all,
        function(listing) return listing.kind == "map" and __TS__ArrayMap(
            __TS__ArrayFilter(
                listing.entries,
                function(____, each) return each.property == property end
            ),
            function(____, ____bindingPattern0)
                local mapping
                mapping = ____bindingPattern0.mapping
                return slice(mapping.source.text, mapping.element)
            end
        ) or __TS__ArrayMap(
            __TS__ArrayFilter(
                listing.entries,
                function(____, each) return each.property == property end
            ),
            function(____, ____bindingPattern0)
                local spans
                spans = ____bindingPattern0.spans
                return slice(listing.variant.text, spans[#spans])
            end
        ) end
    )
    return __TS__ArrayFind(
        gather(
            texts,
            function(text) return listOf(capture(text, "typeHandler%s*=%s*[\"']?([%w_.$]+)")) end
        ),
        function(____, name) return not __TS__StringEndsWith(name, ".class") end
    )
end
--- `near` is the mapper that asks.
function ____exports.storageOf(view, owner, near)
    local ____listingsOf_result_17 = listingsOf(view, owner)
    local all = ____listingsOf_result_17.all
    local every = ____listingsOf_result_17.fields
    local plain = __TS__ArrayFilter(
        every,
        function(____, ____bindingPattern0)
            local held
            held = ____bindingPattern0.held
            return isColumnType(held)
        end
    )
    local ____table = findTable(
        view,
        owner,
        all,
        plain,
        near
    )
    if ____table == nil then
        return nil
    end
    local stored = ____table.stored
    local function isOfTable(each)
        local ____temp_21 = each.kind == "map"
        if not ____temp_21 then
            local ____string_lower_20 = string.lower
            local ____opt_18 = each.table
            ____temp_21 = ____string_lower_20(____opt_18 and ____opt_18.written or "") == string.lower(____table.written)
        end
        local ____temp_21_25 = ____temp_21
        if not ____temp_21_25 then
            local ____temp_24 = stored ~= nil
            if ____temp_24 then
                local ____opt_22 = each.table
                ____temp_24 = (____opt_22 and ____opt_22.stored) == stored
            end
            ____temp_21_25 = ____temp_24
        end
        return ____temp_21_25
    end
    local listings = __TS__ArrayFilter(
        all,
        function(____, each) return isOfTable(each) end
    )
    local single = __TS__ArrayFilter(
        listings,
        function(____, each) return each.kind ~= "select" or #each.scope.tables == 1 end
    )
    local inSql = storedPairs(__TS__ArrayFilter(
        single,
        function(____, ____bindingPattern0)
            local kind
            kind = ____bindingPattern0.kind
            return kind ~= "map"
        end
    ))
    local ____pairs = stored == nil and #inSql > 1 and #single < #listings and inSql or storedPairs(single)
    local entities = entitiesOf(view, owner)
    local fields = gather(
        every,
        function(field)
            if __TS__ArraySome(
                entities,
                function(____, entity) return isExcludedField(entity, field) end
            ) then
                return {}
            end
            local ____annotatedColumn_result_28 = annotatedColumn(field)
            if ____annotatedColumn_result_28 == nil then
                local ____opt_26 = __TS__ArrayFind(
                    ____pairs,
                    function(____, ____bindingPattern0)
                        local property
                        property = ____bindingPattern0.property
                        return property == field.property
                    end
                )
                ____annotatedColumn_result_28 = ____opt_26 and ____opt_26.column
            end
            local known = ____annotatedColumn_result_28
            local declared = stored and stored.columns[string.lower(known or "")] or columnIn(stored, ____pairs, field)
            local derived = gather(
                __TS__ArrayIncludes(plain, field) and entities or ({}),
                function(entity)
                    local ____opt_31 = columnOfField(view, entity, field)
                    return ____opt_31 and ____opt_31.names or ({})
                end
            )
            local ____temp_38 = declared and declared.name
            if ____temp_38 == nil then
                local ____temp_37
                if (stored and stored.isOpen) == false then
                    ____temp_37 = nil
                else
                    ____temp_37 = known or (#derived == 1 and derived[1] or nil)
                end
                ____temp_38 = ____temp_37
            end
            local column = ____temp_38
            return column == nil and ({}) or ({__TS__ObjectAssign(
                {},
                field,
                {
                    column = column,
                    declared = declared,
                    handler = handlerOf(listings, field.property)
                }
            )})
        end
    )
    local ____opt_39 = stored
    local keyColumns = ____opt_39 and __TS__ArrayFilter(
        stored and stored.list,
        function(____, each) return ____exports.hasTrait(each, "isKey") end
    ) or ({})
    local names = ____exports.keysOf(listings, plain)
    local keys = __TS__ArrayFilter(
        fields,
        function(____, ____bindingPattern0)
            local declared
            local property
            property = ____bindingPattern0.property
            declared = ____bindingPattern0.declared
            local ____temp_43
            if #keyColumns > 0 then
                ____temp_43 = ____exports.hasTrait(declared, "isKey")
            else
                ____temp_43 = __TS__ArrayIncludes(names, property)
            end
            return ____temp_43
        end
    )
    local isWhole = #keys >= (#keyColumns > 0 and #keyColumns or #names)
    local ____temp_44
    if #fields == 0 then
        ____temp_44 = nil
    else
        ____temp_44 = {table = ____table, fields = fields, keys = isWhole and keys or ({}), listings = listings}
    end
    return ____temp_44
end
return ____exports
