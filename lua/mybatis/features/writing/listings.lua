if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____schema = require("mybatis.application.schema.schema")
local schemaOf = ____schema.schemaOf
local ____lists = require("mybatis.base.lists")
local commonest = ____lists.commonest
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local slice = ____span.slice
local ____spelling = require("mybatis.base.spelling")
local folded = ____spelling.folded
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local capturesIn = ____text.capturesIn
local WORD_BYTES = ____text.WORD_BYTES
local ____view = require("mybatis.index.view")
local rememberCall = ____view.rememberCall
local sourcesAt = ____view.sourcesAt
local ____scopes = require("mybatis.parser.sql.scopes")
local nameOf = ____scopes.nameOf
local ____writes = require("mybatis.parser.sql.writes")
local writesIn = ____writes.writesIn
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____bind = require("mybatis.resolver.bind")
local bind = ____bind.bind
local ____binding = require("mybatis.resolver.binding")
local placeKey = ____binding.placeKey
local ____columns = require("mybatis.resolver.sql.columns")
local bindColumn = ____columns.bindColumn
local qualifierOf = ____columns.qualifierOf
local ____pieces = require("mybatis.resolver.sql.pieces")
local inSource = ____pieces.inSource
local ____readings = require("mybatis.resolver.sql.readings")
local sqlOfStatement = ____readings.sqlOfStatement
local ____rendered = require("mybatis.resolver.sql.rendered")
local targetOf = ____rendered.targetOf
local ____stretches = require("mybatis.resolver.sql.stretches")
local placeOf = ____stretches.placeOf
local ____tables = require("mybatis.resolver.sql.tables")
local commonTableOf = ____tables.commonTableOf
local queryOf = ____tables.queryOf
local storedAs = ____tables.storedAs
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local mapperFilesIn = ____namespaces.mapperFilesIn
local topLevelIn = ____namespaces.topLevelIn
local ____cursor = require("mybatis.features.cursor")
local referencesNear = ____cursor.referencesNear
local ____filling = require("mybatis.features.rows.filling")
local fillingsOf = ____filling.fillingsOf
local isAutomatic = ____filling.isAutomatic
local targetsOf = ____filling.targetsOf
local ____maps = require("mybatis.features.rows.maps")
local rowsOfResultMap = ____maps.rowsOfResultMap
local ____selects = require("mybatis.features.rows.selects")
local selectsMaking = ____selects.selectsMaking
local ____uses = require("mybatis.features.rows.uses")
local familyOf = ____uses.familyOf
local ____mappers = require("mybatis.features.uses.mappers")
local mapperPathsOf = ____mappers.mapperPathsOf
local ____fields = require("mybatis.features.writing.fields")
local storedFields = ____fields.storedFields
local function keysAt(variant, spans)
    return __TS__ArrayMap(
        gather(
            spans,
            function(____bindingPattern0)
                local from
                from = ____bindingPattern0.from
                return listOf(targetOf(variant, {from = from, to = from + 1}))
            end
        ),
        function(____, each) return placeKey(each) end
    )
end
local LONGEST_PATH = 200
--- The last step of each placeholder.
function ____exports.placeholderNames(text)
    return capturesIn(text, ("#{[^,:}]-()([" .. WORD_BYTES) .. "]+)%s*[,:}]")
end
local function fieldReadAt(view, variant, step, fields)
    local field = __TS__ArrayFind(
        fields,
        function(____, ____bindingPattern0)
            local property
            property = ____bindingPattern0.property
            return property == step.name
        end
    )
    local place = field and placeOf(variant, step)
    if field == nil or place == nil then
        return nil
    end
    local ____place_piece_0 = place.piece
    local script = ____place_piece_0.script
    local ____inSource_result_1 = inSource(script, place)
    local from = ____inSource_result_1.from
    local reference = __TS__ArrayFind(
        referencesNear(script.site, from),
        function(____, each) return each.kind == "step" and each.from == from end
    )
    local targets = reference == nil and ({}) or bind(view, script.site, reference).targets
    return __TS__ArraySome(
        targets,
        function(____, ____bindingPattern0)
            local at
            local source
            source = ____bindingPattern0.source
            at = ____bindingPattern0.from
            return source.path == field.source.path and contains(field.type, at)
        end
    ) and field or nil
end
--- The last steps that read one object of the class. An inherited `id` may as well be that of `#{customer.id}`.
local function readProperties(view, variant, owner, fields)
    local steps = __TS__ArrayMap(
        ____exports.placeholderNames(variant.text),
        function(____, step) return __TS__ObjectAssign(
            {},
            step,
            {
                object = capture(
                    string.sub(
                        variant.text,
                        math.max(step.from - LONGEST_PATH, 1),
                        step.from - 1
                    ),
                    "{%s*([^{]*)$"
                ) or "",
                field = fieldReadAt(view, variant, step, fields)
            }
        ) end
    )
    local own = __TS__ArrayFilter(
        steps,
        function(____, ____bindingPattern0)
            local field
            field = ____bindingPattern0.field
            return (field and field.type) == owner.type
        end
    )
    local object = commonest(__TS__ArrayMap(
        own,
        function(____, step) return step.object end
    ))
    local isWritten = #own > 1 or object == commonest(__TS__ArrayMap(
        steps,
        function(____, step) return step.object end
    ))
    return __TS__ArrayFilter(
        steps,
        function(____, step) return isWritten and step.field ~= nil and step.object == object end
    )
end
local function tableNamed(query, parts)
    if parts == nil then
        parts = {}
    end
    if #parts == 0 then
        return nil
    end
    local written = slice(query.text, {from = parts[1].from, to = parts[#parts].to})
    return {
        written = written,
        stored = storedAs(query, parts).table
    }
end
local function variantsOf(view, statement)
    breathe()
    local ____opt_4 = sqlOfStatement(view, statement, statement.element)
    return ____opt_4 and ____opt_4.variants or ({})
end
local function addWrites(view, owner, listings, holder)
    local properties = {}
    local own = gather(
        variantsOf(view, holder),
        function(variant)
            local steps = readProperties(view, variant, owner, listings.fields)
            __TS__ArrayPushArray(
                properties,
                __TS__ArrayMap(
                    steps,
                    function(____, ____bindingPattern0)
                        local name
                        name = ____bindingPattern0.name
                        return name
                    end
                )
            )
            local query = queryOf(
                variant.text,
                function() return schemaOf(view) end
            )
            local writes = #steps == 0 and ({}) or writesIn(variant.text)
            return gather(
                writes,
                function(____bindingPattern0)
                    local rows
                    local columns
                    local ____table
                    local kind
                    kind = ____bindingPattern0.kind
                    ____table = ____bindingPattern0.table
                    columns = ____bindingPattern0.columns
                    rows = ____bindingPattern0.rows
                    if kind == "insert" and #rows == 0 or __TS__ArraySome(
                        rows,
                        function(____, ____bindingPattern0)
                            local items
                            items = ____bindingPattern0.items
                            return #items ~= #columns
                        end
                    ) then
                        return {}
                    end
                    local entries = __TS__ArrayMap(
                        columns,
                        function(____, column, index)
                            local spans = {
                                column,
                                unpack(__TS__ArrayMap(
                                    rows,
                                    function(____, ____bindingPattern0)
                                        local items
                                        items = ____bindingPattern0.items
                                        return items[index + 1]
                                    end
                                ))
                            }
                            local ____opt_6 = __TS__ArrayFind(
                                steps,
                                function(____, ____bindingPattern0)
                                    local from
                                    from = ____bindingPattern0.from
                                    return __TS__ArraySome(
                                        spans,
                                        function(____, span) return contains(span, from) end
                                    )
                                end
                            )
                            local property = ____opt_6 and ____opt_6.name
                            return {
                                column = nameOf(variant.text, column.name),
                                name = column.name,
                                property = property,
                                isRead = property ~= nil,
                                spans = spans,
                                keys = keysAt(
                                    variant,
                                    {
                                        column.name,
                                        unpack(__TS__ArraySlice(spans, 1))
                                    }
                                )
                            }
                        end
                    )
                    return {{
                        kind = kind,
                        holder = holder,
                        variant = variant,
                        table = tableNamed(query, ____table),
                        entries = entries
                    }}
                end
            )
        end
    )
    local ____listings_writers_8 = listings.writers
    ____listings_writers_8[#____listings_writers_8 + 1] = {
        holder = holder,
        properties = distinct(properties)
    }
    if __TS__ArraySome(
        own,
        function(____, ____bindingPattern0)
            local entries
            entries = ____bindingPattern0.entries
            return __TS__ArraySome(
                entries,
                function(____, ____bindingPattern0)
                    local property
                    property = ____bindingPattern0.property
                    return property ~= nil
                end
            )
        end
    ) then
        __TS__ArrayPushArray(listings.all, own)
    end
end
--- For a bare name that the schema does not place, it is the first.
function ____exports.tableOfLabel(query, scope, ____bindingPattern0)
    local column
    column = ____bindingPattern0.column
    local ____temp_11
    if column and #scope.tables > 1 then
        local ____opt_9 = bindColumn(query, column, true).found[1]
        ____temp_11 = ____opt_9 and ____opt_9.table
    else
        ____temp_11 = nil
    end
    local bound = ____temp_11
    local ____temp_16
    if (column and column.qualifiers) == nil then
        ____temp_16 = bound or scope.tables[1]
    else
        local ____opt_14 = qualifierOf(query, column)
        ____temp_16 = ____opt_14 and ____opt_14.table
    end
    local ____table = ____temp_16
    return ____table and commonTableOf(query, ____table, scope) or ____table
end
--- A paging query selects `*` of the one that has the list.
local function listingScope(query, scope, depth)
    if depth == nil then
        depth = 0
    end
    local ____opt_17 = scope.labels
    local star = ____opt_17 and __TS__ArrayFind(
        scope.labels,
        function(____, ____bindingPattern0)
            local column
            column = ____bindingPattern0.column
            return (column and column.name.word) == "*"
        end
    )
    local ____temp_23
    if star and depth < 5 then
        local ____opt_21 = ____exports.tableOfLabel(query, scope, star)
        ____temp_23 = ____opt_21 and ____opt_21.query
    else
        ____temp_23 = nil
    end
    local inner = ____temp_23
    return inner == nil and scope or listingScope(query, inner, depth + 1)
end
function ____exports.labelEntry(variant, label)
    local ____opt_24 = label.column
    local name = ____opt_24 and ____opt_24.name or label.alias
    return name and ({
        column = nameOf(variant.text, name),
        name = name,
        label = label,
        spans = {label},
        keys = keysAt(variant, {name})
    })
end
function ____exports.labelOf(____bindingPattern0, ____bindingPattern1)
    local text
    text = ____bindingPattern0.text
    local name
    local label
    label = ____bindingPattern1.label
    name = ____bindingPattern1.name
    return nameOf(text, label and label.alias or name)
end
--- An `<arg>` may name none, and binds to none once the constructor has the new field.
local function propertyOf(view, filling)
    local ____filling_28 = filling
    local map = ____filling_28.map
    local mapping = ____filling_28.mapping
    local property = ____filling_28.property
    if property ~= "" or mapping == nil then
        return property
    end
    local column = folded(valueOf(mapping.element, "column") or "")
    local ____opt_31 = map.owner
    if ____opt_31 ~= nil then
        local ____opt_32 = map.owner
        ____opt_31 = __TS__ArrayFind(
            ____opt_32 and ____opt_32.type.fields,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return folded(name) == column
            end
        )
    end
    local ____temp_39 = ____opt_31 and ____opt_31.name
    if ____temp_39 == nil then
        local ____opt_37 = targetsOf(view, filling)[1]
        local ____opt_35 = ____opt_37 and ____opt_37.declaration
        ____temp_39 = ____opt_35 and ____opt_35.name
    end
    return ____temp_39
end
local function selectListings(view, ____bindingPattern0)
    local maps
    local rows
    local holder
    holder = ____bindingPattern0.select
    rows = ____bindingPattern0.rows
    maps = ____bindingPattern0.maps
    return gather(
        variantsOf(view, holder),
        function(variant)
            local query = queryOf(
                variant.text,
                function() return schemaOf(view) end
            )
            local scope = variant.reading.result and listingScope(query, variant.reading.result)
            if scope == nil then
                return {}
            end
            return __TS__ArrayMap(
                maps,
                function(____, map)
                    local entries = gather(
                        scope.labels or ({}),
                        function(label) return listOf(____exports.labelEntry(variant, label)) end
                    )
                    local isByName = not rows.isNested or isAutomatic(
                        view,
                        holder.source,
                        rows,
                        map,
                        true
                    )
                    for ____, entry in ipairs(entries) do
                        local fillings = fillingsOf(
                            view,
                            holder.source,
                            rows,
                            string.lower(____exports.labelOf(variant, entry))
                        )
                        local filling = __TS__ArrayFind(
                            fillings,
                            function(____, each) return each.map == map and (isByName or each.mapping ~= nil) end
                        )
                        entry.property = filling and propertyOf(view, filling)
                    end
                    local own = __TS__ArrayFilter(
                        entries,
                        function(____, ____bindingPattern0)
                            local label
                            local property
                            property = ____bindingPattern0.property
                            label = ____bindingPattern0.label
                            return property ~= nil and (label and label.column) ~= nil
                        end
                    )
                    local used = commonest(gather(
                        (#own > 0 or map ~= rows.maps[1]) and own or __TS__ArraySlice(entries, 0, 1),
                        function(____bindingPattern0)
                            local label
                            label = ____bindingPattern0.label
                            return listOf(label and ____exports.tableOfLabel(query, scope, label))
                        end
                    ))
                    return {
                        kind = "select",
                        holder = holder,
                        variant = variant,
                        query = query,
                        scope = scope,
                        rows = rows,
                        map = map,
                        used = used,
                        table = tableNamed(query, used and used.parts),
                        entries = entries
                    }
                end
            )
        end
    )
end
local function mapListing(view, holder, map)
    local entries = gather(
        map.mappings,
        function(mapping)
            local ____mapping_44 = mapping
            local source = ____mapping_44.source
            local element = ____mapping_44.element
            local column = valueOf(element, "column")
            if column == nil or not __TS__ArrayIncludes({"id", "result", "idArg", "arg"}, element.name) then
                return {}
            end
            local property = propertyOf(view, {map = map, mapping = mapping, property = mapping.property})
            return {{
                mapping = mapping,
                column = column,
                property = property,
                keys = {placeKey({source = source, from = element.from, to = element.to})}
            }}
        end
    )
    return {kind = "map", holder = holder, map = map, entries = entries}
end
local function findListings(view, owner)
    local family = familyOf(view, owner)
    local paths = distinct(mapperPathsOf(view, family))
    local listings = {
        fields = storedFields(view, owner),
        all = {},
        writers = {}
    }
    local declared = gather(
        gather(
            sourcesAt(view, paths),
            mapperFilesIn
        ),
        topLevelIn
    )
    for ____, each in ipairs(declared) do
        if __TS__ArrayIncludes({"insert", "update"}, each.element.name) then
            addWrites(view, owner, listings, each)
        end
    end
    local readings = selectsMaking(view, family, paths)
    local resultMaps = __TS__ArrayFilter(
        declared,
        function(____, ____bindingPattern0)
            local element
            element = ____bindingPattern0.element
            return element.name == "resultMap"
        end
    )
    local maps = __TS__ArrayConcat(
        __TS__ArrayFilter(
            gather(
                resultMaps,
                function(each) return rowsOfResultMap(view, each).maps end
            ),
            function(____, map) return __TS__ArraySome(
                family,
                function(____, ____bindingPattern0)
                    local ____type
                    ____type = ____bindingPattern0.type
                    local ____type_binaryName_47 = ____type.binaryName
                    local ____opt_45 = map.owner
                    return ____type_binaryName_47 == (____opt_45 and ____opt_45.type.binaryName)
                end
            ) end
        ),
        gather(
            readings,
            function(each) return each.maps end
        )
    )
    for ____, map in ipairs(distinct(
        maps,
        function(each)
            local ____opt_49 = each.holder
            return ____opt_49 and ____opt_49.element or each
        end
    )) do
        if map.holder ~= nil then
            local ____listings_all_48 = listings.all
            ____listings_all_48[#____listings_all_48 + 1] = mapListing(view, map.holder, map)
        end
    end
    __TS__ArrayPushArray(
        listings.all,
        gather(
            readings,
            function(reading) return selectListings(view, reading) end
        )
    )
    return listings
end
--- The writes come first, then the maps, and then the selects.
function ____exports.listingsOf(view, owner)
    return rememberCall(view, findListings, owner, owner.type)
end
--- It is a column of the list's own table, and no value or column of a join.
function ____exports.isOfTable(listing, ____bindingPattern0)
    local label
    label = ____bindingPattern0.label
    if listing.kind ~= "select" or label == nil then
        return true
    end
    return label.column ~= nil and ____exports.tableOfLabel(listing.query, listing.scope, label) == listing.used
end
--- The columns that its properties are stored in. A map may name an alias, so it is asked last.
function ____exports.storedPairs(all)
    local ____pairs = gather(
        all,
        function(each) return each.kind == "map" and ({}) or __TS__ArrayFilter(
            each.entries,
            function(____, entry) return ____exports.isOfTable(each, entry) end
        ) end
    )
    return distinct(
        __TS__ArrayFilter(
            __TS__ArrayConcat(
                ____pairs,
                gather(
                    all,
                    function(each) return each.kind == "map" and each.entries or ({}) end
                )
            ),
            function(____, ____bindingPattern0)
                local property
                property = ____bindingPattern0.property
                return property ~= nil
            end
        ),
        function(____bindingPattern0)
            local property
            property = ____bindingPattern0.property
            if property == nil then
                property = ""
            end
            return property
        end
    )
end
return ____exports
