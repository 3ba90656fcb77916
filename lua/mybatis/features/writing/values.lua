if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local ____exports = {}
local guardedLike, placed
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____spelling = require("mybatis.base.spelling")
local folded = ____spelling.folded
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local counted = ____text.counted
local ____scopes = require("mybatis.parser.sql.scopes")
local nameOf = ____scopes.nameOf
local ____writes = require("mybatis.parser.sql.writes")
local writesIn = ____writes.writesIn
local ____types = require("mybatis.resolver.java.types")
local contentsOf = ____types.contentsOf
local ____arguments = require("mybatis.resolver.paths.arguments")
local loneArgument = ____arguments.loneArgument
local rootsOf = ____arguments.rootsOf
local ____pieces = require("mybatis.resolver.sql.pieces")
local editInSource = ____pieces.editInSource
local ____stretches = require("mybatis.resolver.sql.stretches")
local placeOf = ____stretches.placeOf
local ____changes = require("mybatis.features.changes")
local byFile = ____changes.byFile
local ____spots = require("mybatis.features.schema.spots")
local spotAt = ____spots.spotAt
local ____statements = require("mybatis.features.schema.statements")
local fullRendering = ____statements.fullRendering
local statementsAround = ____statements.statementsAround
local ____cloning = require("mybatis.features.writing.cloning")
local copyOf = ____cloning.copyOf
local inserted = ____cloning.inserted
local itemAt = ____cloning.itemAt
local withLastStep = ____cloning.withLastStep
local ____fields = require("mybatis.features.writing.fields")
local isColumnType = ____fields.isColumnType
local jdbcTypeOf = ____fields.jdbcTypeOf
local ____listings = require("mybatis.features.writing.listings")
local listingsOf = ____listings.listingsOf
local placeholderNames = ____listings.placeholderNames
local storedPairs = ____listings.storedPairs
local ____naming = require("mybatis.features.writing.naming")
local annotatedColumn = ____naming.annotatedColumn
function guardedLike(____bindingPattern0, text)
    local to
    local from
    local guard
    local script
    script = ____bindingPattern0.script
    guard = ____bindingPattern0.guard
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    if guard == nil then
        return text
    end
    return (slice(script.text, {from = guard.element.from, to = from}) .. text) .. slice(script.text, {from = to, to = guard.element.to})
end
function placed(rendering, column, placeholder, before, after, start, count)
    local trails = column.guard == nil or capture(column.script.text, "^%s*,", column.to) ~= nil
    local previous = before and itemAt(rendering, before)
    local followsPrevious = previous ~= nil and (after == nil or not trails or column.guard == nil == (previous.guard == nil))
    local neighbour = followsPrevious and previous or after and itemAt(rendering, after)
    if neighbour == nil then
        local ____temp_22
        if before == nil and after == nil and column.guard == nil then
            ____temp_22 = placeOf(rendering, {from = start - 1, to = start})
        else
            ____temp_22 = nil
        end
        local place = ____temp_22
        if (place and place.isLiteral) ~= true then
            return nil
        end
        local ____place_piece_25 = place.piece
        local script = ____place_piece_25.script
        local edits = editInSource(script, {from = place.to, to = place.to, text = (count == 0 and "" or ", ") .. placeholder})
        local ____temp_26
        if #edits == 0 then
            ____temp_26 = nil
        else
            ____temp_26 = __TS__ArrayMap(
                edits,
                function(____, edit) return __TS__ObjectAssign({}, edit, {source = script.site.source}) end
            )
        end
        return ____temp_26
    end
    if column.guard == nil then
        return copyOf(neighbour, placeholder, {property = "", modelProperty = "", tests = "nothing"}, not followsPrevious)
    end
    local isLoose = neighbour.guard == nil and followsPrevious == trails
    local ____isLoose_27
    if isLoose then
        ____isLoose_27 = nil
    else
        ____isLoose_27 = inserted(
            neighbour,
            guardedLike(column, placeholder),
            "",
            not followsPrevious
        )
    end
    return ____isLoose_27
end
local function valuesFor(view, statement)
    local root = unpack(
        rootsOf(view, statement),
        1,
        1
    )
    local isLone = loneArgument(root) ~= nil
    local given = __TS__ArrayMap(
        root.arguments,
        function(____, ____bindingPattern0)
            local ____type
            local name
            name = ____bindingPattern0.name
            if name == nil then
                name = ""
            end
            ____type = ____bindingPattern0.type
            return {name = name, type = ____type}
        end
    )
    return gather(
        #given > 0 and given or __TS__ArrayMap(
            listOf(root.declaredType),
            function(____, ____type) return {name = "", type = ____type} end
        ),
        function(____bindingPattern0)
            local ____type
            local name
            name = ____bindingPattern0.name
            ____type = ____bindingPattern0.type
            if isColumnType(____type) then
                return {{property = name, path = name}}
            end
            local ____opt_0 = contentsOf(view, ____type)
            local element = ____opt_0 and ____opt_0.element
            return gather(
                __TS__ArraySlice((element or ____type).classes, 0, 1),
                function(owner)
                    local ____listingsOf_result_2 = listingsOf(view, owner)
                    local fields = ____listingsOf_result_2.fields
                    local all = ____listingsOf_result_2.all
                    local ____pairs = storedPairs(all)
                    return __TS__ArrayMap(
                        fields,
                        function(____, field)
                            local ____field_7 = field
                            local ____field_property_8 = field.property
                            local ____temp_3
                            if element ~= nil then
                                ____temp_3 = nil
                            else
                                ____temp_3 = (isLone or name == "") and field.property or (name .. ".") .. field.property
                            end
                            local ____annotatedColumn_result_6 = annotatedColumn(field)
                            if ____annotatedColumn_result_6 == nil then
                                local ____opt_4 = __TS__ArrayFind(
                                    ____pairs,
                                    function(____, ____bindingPattern0)
                                        local property
                                        property = ____bindingPattern0.property
                                        return property == field.property
                                    end
                                )
                                ____annotatedColumn_result_6 = ____opt_4 and ____opt_4.column
                            end
                            return {field = ____field_7, property = ____field_property_8, path = ____temp_3, column = ____annotatedColumn_result_6}
                        end
                    )
                end
            )
        end
    )
end
--- For each column its value's index, or -1. Undefined where the names do not show which lack one.
local function aligned(wanted, names)
    local indexes = {}
    local next = 0
    local function fillGap(column, value)
        local columns, values = column - #indexes, value - next
        while #indexes < column do
            local ____temp_10
            if values == 0 then
                ____temp_10 = -1
            else
                local ____next_9 = next
                next = ____next_9 + 1
                ____temp_10 = ____next_9
            end
            indexes[#indexes + 1] = ____temp_10
        end
        return values == 0 or values == columns
    end
    for column = 0, #wanted - 1 do
        local value = __TS__ArrayIndexOf(names, wanted[column + 1], next)
        if value >= 0 and not fillGap(column, value) then
            return nil
        end
        if value >= 0 then
            local ____next_11 = next
            next = ____next_11 + 1
            indexes[#indexes + 1] = ____next_11
        end
    end
    return fillGap(#wanted, #names) and indexes or nil
end
local function placeholderFor(____bindingPattern0, model)
    local field
    local path
    local property
    property = ____bindingPattern0.property
    path = ____bindingPattern0.path
    field = ____bindingPattern0.field
    local old = capture(model, "#{%s*([^,:}%s]+)")
    local lead = capture(model, ",%s*jdbcType%s*=%s*")
    local ____temp_12
    if lead == nil or field == nil then
        ____temp_12 = nil
    else
        ____temp_12 = jdbcTypeOf(field.held)
    end
    local jdbcType = ____temp_12
    local ____path_14 = path
    if ____path_14 == nil then
        local ____temp_13
        if old == nil then
            ____temp_13 = nil
        else
            ____temp_13 = withLastStep(old, property)
        end
        ____path_14 = ____temp_13
    end
    local read = ____path_14
    local ____temp_15
    if read == nil then
        ____temp_15 = nil
    else
        ____temp_15 = (("#{" .. read) .. (jdbcType == nil and "" or tostring(lead) .. jdbcType)) .. "}"
    end
    return ____temp_15
end
local function addedValues(____bindingPattern0, ____bindingPattern1, row, values)
    local rendering
    rendering = ____bindingPattern0.rendering
    local columns
    columns = ____bindingPattern1.columns
    local ____rendering_16 = rendering
    local text = ____rendering_16.text
    local function meant(index)
        local name = nameOf(text, columns[index + 1].name)
        return __TS__ArrayFind(
            values,
            function(____, ____bindingPattern0)
                local column
                column = ____bindingPattern0.column
                if column == nil then
                    column = ""
                end
                return string.lower(column) == string.lower(name)
            end
        ) or __TS__ArrayFind(
            values,
            function(____, ____bindingPattern0)
                local property
                property = ____bindingPattern0.property
                return folded(property) == folded(name)
            end
        )
    end
    local names = __TS__ArrayMap(
        row.items,
        function(____, item)
            local ____opt_17 = placeholderNames(slice(text, item))[1]
            return ____opt_17 and ____opt_17.name or ""
        end
    )
    local indexes = aligned(
        __TS__ArrayMap(
            columns,
            function(____, _, index)
                local ____opt_19 = meant(index)
                return ____opt_19 and ____opt_19.property or "-"
            end
        ),
        names
    )
    if indexes == nil then
        return nil
    end
    local model = __TS__ArrayFind(
        __TS__ArrayMap(
            row.items,
            function(____, item) return slice(text, item) end
        ),
        function(____, each) return __TS__StringStartsWith(each, "#{") end
    ) or ""
    local changes = {}
    local count, before = 0, nil
    for index = 0, #columns - 1 do
        do
            local __continue28
            repeat
                if indexes[index + 1] >= 0 then
                    before = row.items[indexes[index + 1] + 1]
                    __continue28 = true
                    break
                end
                local value, column = meant(index), itemAt(rendering, columns[index + 1])
                local placeholder = value and placeholderFor(value, model)
                local after = row.items[(__TS__ArrayFind(
                    __TS__ArraySlice(indexes, index),
                    function(____, each) return each >= 0 end
                ) or -1) + 1]
                local ____temp_21
                if placeholder == nil or column == nil then
                    ____temp_21 = nil
                else
                    ____temp_21 = placed(
                        rendering,
                        column,
                        placeholder,
                        before,
                        after,
                        row.at,
                        count
                    )
                end
                local made = ____temp_21
                if made == nil then
                    return nil
                end
                __TS__ArrayPushArray(changes, made)
                count = count + 1
                __continue28 = true
            until true
            if not __continue28 then
                break
            end
        end
    end
    return {changes = changes, count = count}
end
--- Several values may go in at one place.
local function merged(changes)
    return gather(
        byFile(changes),
        function(file) return __TS__ArrayMap(
            file.changes,
            function(____, first) return __TS__ObjectAssign(
                {},
                first,
                {text = table.concat(
                    __TS__ArrayMap(
                        __TS__ArrayFilter(
                            changes,
                            function(____, ____bindingPattern0)
                                local from
                                local source
                                source = ____bindingPattern0.source
                                from = ____bindingPattern0.from
                                return source == first.source and from == first.from
                            end
                        ),
                        function(____, ____bindingPattern0)
                            local text
                            text = ____bindingPattern0.text
                            return text
                        end
                    ),
                    ""
                )}
            ) end
        ) end
    )
end
--- `offset` is in the statement, or in a fragment that no other includes.
function ____exports.missingValueFixes(view, source, offset)
    local spot = spotAt(source, offset)
    local statements = (spot and spot.kind) == "sql" and statementsAround(view, spot.file, spot.element) or ({})
    if #statements ~= 1 then
        return {}
    end
    local statement = unpack(statements, 1, 1)
    local rows = gather(
        fullRendering(view, statement),
        function(rendered) return gather(
            writesIn(rendered.rendering.text),
            function(write) return gather(
                write.rows,
                function(row) return #row.items < #write.columns and listOf(addedValues(
                    rendered,
                    write,
                    row,
                    valuesFor(view, statement)
                )) or ({}) end
            ) end
        ) end
    )
    local own = distinct(
        rows,
        function(____bindingPattern0)
            local changes
            changes = ____bindingPattern0.changes
            local ____opt_30 = changes[1]
            return ____opt_30 and ____opt_30.from or 0
        end
    )
    local count = __TS__ArrayReduce(
        own,
        function(____, sum, row) return sum + row.count end,
        0
    )
    return count == 0 and ({}) or ({{
        title = "Add " .. counted(count, "missing value"),
        changes = merged(gather(
            own,
            function(____bindingPattern0)
                local changes
                changes = ____bindingPattern0.changes
                return changes
            end
        ))
    }})
end
return ____exports
