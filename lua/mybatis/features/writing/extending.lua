if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local commonest = ____lists.commonest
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
local matches = ____text.matches
local replaced = ____text.replaced
local ____types = require("mybatis.resolver.java.types")
local typeLabel = ____types.typeLabel
local ____columns = require("mybatis.resolver.sql.columns")
local offerOf = ____columns.offerOf
local ____ways = require("mybatis.resolver.sql.ways")
local depthOf = ____ways.depthOf
local ____settings = require("mybatis.features.rows.settings")
local isSetTo = ____settings.isSetTo
local ____cloning = require("mybatis.features.writing.cloning")
local copyOf = ____cloning.copyOf
local guardsOf = ____cloning.guardsOf
local itemAt = ____cloning.itemAt
local pathTo = ____cloning.pathTo
local withColumn = ____cloning.withColumn
local withLastStep = ____cloning.withLastStep
local ____fields = require("mybatis.features.writing.fields")
local boxedName = ____fields.boxedName
local isColumnType = ____fields.isColumnType
local isPrimitive = ____fields.isPrimitive
local jdbcTypeOf = ____fields.jdbcTypeOf
local ____listings = require("mybatis.features.writing.listings")
local isOfTable = ____listings.isOfTable
local labelEntry = ____listings.labelEntry
local labelOf = ____listings.labelOf
local tableOfLabel = ____listings.tableOfLabel
local ____naming = require("mybatis.features.writing.naming")
local quoted = ____naming.quoted
local function itemsOf(____bindingPattern0, ____bindingPattern1)
    local variant
    variant = ____bindingPattern0.variant
    local spans
    spans = ____bindingPattern1.spans
    local items = gather(
        spans,
        function(span) return listOf(itemAt(variant, span)) end
    )
    return #items == #spans and items or ({})
end
--- What is left without its names.
local function shapeOf(____bindingPattern0, ____bindingPattern1)
    local variant
    variant = ____bindingPattern0.variant
    local label
    local column
    local spans
    spans = ____bindingPattern1.spans
    column = ____bindingPattern1.column
    label = ____bindingPattern1.label
    local texts = __TS__ArrayMap(
        spans,
        function(____, span) return replaced(
            slice(variant.text, span),
            "#%b{}",
            "?"
        ) end
    )
    local bare = label == nil and withColumn(
        table.concat(texts, " "),
        column,
        "@"
    ) or (label.column == nil and texts[1] or "@")
    return replaced(
        string.lower(bare),
        "%s+",
        " "
    )
end
local function isPlain(shape)
    local rest = replaced(
        replaced(
            replaced(shape, "[%w_`\"]+%.@", "@"),
            "values ?%( ?@ ?%)",
            "@"
        ),
        " as @",
        " @"
    )
    return matches(rest, "^[@?= ]*$")
end
--- Those that a new item can be copied from: written as most are, and under no test of another property.
function ____exports.modelsIn(listing, entries)
    local shapes = __TS__ArrayMap(
        entries,
        function(____, entry) return shapeOf(listing, entry) end
    )
    local usual = commonest(shapes) or ""
    local isHabit = #shapes >= 3 and mostly(
        shapes,
        function(each) return each == usual end
    ) and includes(usual, "?")
    local function depths(entry)
        return __TS__ArrayReduce(
            itemsOf(listing, entry),
            function(____, sum, item) return sum + depthOf(item.branch) end,
            0
        )
    end
    local usable = __TS__ArrayFilter(
        entries,
        function(____, entry, index)
            local items = itemsOf(listing, entry)
            local isOwnTest = __TS__ArrayEvery(
                guardsOf(items),
                function(____, ____bindingPattern0)
                    local test
                    test = ____bindingPattern0.test
                    return pathTo(test.value, entry.property or "") ~= nil
                end
            )
            local ____temp_1 = #items > 0 and (entry.isRead == true or not includes(shapes[index + 1], "?")) and isOfTable(listing, entry) and isOwnTest
            if ____temp_1 then
                local ____isHabit_0
                if isHabit then
                    ____isHabit_0 = shapes[index + 1] == usual
                else
                    ____isHabit_0 = isPlain(shapes[index + 1])
                end
                ____temp_1 = ____isHabit_0
            end
            return ____temp_1
        end
    )
    local least = __TS__ArrayReduce(
        usable,
        function(____, low, entry) return math.min(
            low,
            depths(entry)
        ) end,
        math.huge
    )
    local outermost = __TS__ArrayFilter(
        usable,
        function(____, entry) return depths(entry) == least end
    )
    local function isGuarded(entry)
        return #guardsOf(itemsOf(listing, entry)) > 0
    end
    local areGuarded = mostly(outermost, isGuarded)
    return preferring(
        __TS__ArrayFilter(
            outermost,
            function(____, entry) return isGuarded(entry) == areGuarded end
        ),
        function(entry) return __TS__ArrayEvery(
            guardsOf(itemsOf(listing, entry)),
            function(____, ____bindingPattern0)
                local hasComma
                hasComma = ____bindingPattern0.hasComma
                return hasComma
            end
        ) end
    )
end
--- Those whose fields have the new one's type.
function ____exports.ofSameType(entries, ____bindingPattern0)
    local fields
    local field
    field = ____bindingPattern0.field
    fields = ____bindingPattern0.fields
    local function labelOfType(____bindingPattern0)
        local held
        held = ____bindingPattern0.held
        return isPrimitive(held) and boxedName(held) or typeLabel(held)
    end
    return __TS__ArrayFilter(
        entries,
        function(____, entry) return __TS__ArraySome(
            fields,
            function(____, each) return each.property == entry.property and labelOfType(each) == labelOfType(field) end
        ) end
    )
end
--- `others` are those that its neighbours of the same type have.
function ____exports.jdbcTypeFor(____bindingPattern0, others)
    local declared
    local field
    field = ____bindingPattern0.field
    declared = ____bindingPattern0.declared
    local ____string_upper_7 = string.upper
    local ____capture_6 = capture
    local ____opt_2 = declared and declared.declarations[1]
    local inDdl = ____string_upper_7(____capture_6(____opt_2 and ____opt_2.type or "", "^%a+") or "")
    if field.held.name == "Date" then
        return (inDdl == "TIME" or inDdl == "DATE" and __TS__ArrayIncludes(others, inDdl)) and inDdl or "TIMESTAMP"
    end
    local usual = commonest(__TS__ArrayFilter(
        others,
        function(____, each) return field.held.name ~= "String" or matches(each, "^N?VARCHAR$") end
    ))
    return inDdl == "CLOB" and inDdl or nil or usual or jdbcTypeOf(field.held)
end
--- What follows the property in its placeholder. Undefined where nothing shows which handler its type needs.
local function optionsFor(listing, addition)
    local function optionsOf(entries)
        return gather(
            entries,
            function(____bindingPattern0)
                local spans
                spans = ____bindingPattern0.spans
                return listOf(capture(
                    slice(listing.variant.text, spans[#spans]),
                    "#{[^,}]*(.*)}"
                ))
            end
        )
    end
    local alike = optionsOf(____exports.ofSameType(listing.entries, addition))
    local ____addition_field_8 = addition.field
    local held = ____addition_field_8.held
    if jdbcTypeOf(held) == nil then
        return commonest(alike) or (isColumnType(held) and "" or nil)
    end
    local all = optionsOf(listing.entries)
    local leads = gather(
        all,
        function(each) return listOf(capture(each, ",%s*jdbcType%s*=%s*")) end
    )
    if 2 * #leads <= #all then
        return ""
    end
    return leads[1] .. (____exports.jdbcTypeFor(
        addition,
        gather(
            alike,
            function(each) return listOf(capture(each, "jdbcType%s*=%s*([%w_]+)")) end
        )
    ) or "")
end
local function guardingFor(listing, model, addition)
    local ____addition_field_9 = addition.field
    local held = ____addition_field_9.held
    local property = ____addition_field_9.property
    local alike = gather(
        ____exports.ofSameType(listing.entries, addition),
        function(entry) return __TS__ArraySlice(
            guardsOf(itemsOf(listing, entry)),
            0,
            1
        ) end
    )
    local testsEmptiness = held.name == "String" and mostly(
        alike,
        function(____bindingPattern0)
            local test
            test = ____bindingPattern0.test
            return includes(test.value, "''") or includes(test.value, "\"\"")
        end
    )
    local tests = isPrimitive(held) and "nothing" or (testsEmptiness and "emptiness" or "null")
    return {property = property, modelProperty = model.property or "", tests = tests}
end
local function copies(listing, model, addition, respell)
    local items = itemsOf(listing, model)
    local isBefore = addition.isFirst or __TS__ArraySome(
        guardsOf(items),
        function(____, ____bindingPattern0)
            local hasComma
            hasComma = ____bindingPattern0.hasComma
            return not hasComma
        end
    )
    local guarding = guardingFor(listing, model, addition)
    local made = gather(
        items,
        function(item) return listOf(copyOf(
            item,
            respell(item.text),
            guarding,
            isBefore
        )) end
    )
    local ____temp_10
    if #items == 0 or #made < #items then
        ____temp_10 = nil
    else
        ____temp_10 = gather(
            made,
            function(each) return each end
        )
    end
    return ____temp_10
end
local function writtenColumn(view, ____bindingPattern0, ____bindingPattern1)
    local entries
    local variant
    local holder
    holder = ____bindingPattern0.holder
    variant = ____bindingPattern0.variant
    entries = ____bindingPattern0.entries
    local declared
    local column
    column = ____bindingPattern1.column
    declared = ____bindingPattern1.declared
    return quoted(
        view,
        holder,
        column,
        declared,
        __TS__ArrayMap(
            entries,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return slice(variant.text, name)
            end
        )
    )
end
function ____exports.extendWrite(view, listing, model, addition)
    local column, options = writtenColumn(view, listing, addition), optionsFor(listing, addition)
    if options == nil then
        return nil
    end
    return copies(
        listing,
        model,
        addition,
        function(text)
            local result = string.gsub(
                text .. "#{}",
                "(.-)#(%b{})",
                function(before, inside)
                    local path = capture(inside, "^{%s*([^,:%s}]+)")
                    local placeholder = path == nil and "" or (("#{" .. withLastStep(path, addition.field.property)) .. options) .. "}"
                    return withColumn(before, model.column, column) .. placeholder
                end
            )
            return result
        end
    )
end
--- The label under which the row gives a column to a property that no map names.
function ____exports.labelByName(view, listing, ____bindingPattern0)
    local column
    local property
    property = ____bindingPattern0.field.property
    column = ____bindingPattern0.column
    local ____listing_11 = listing
    local map = ____listing_11.map
    local variant = ____listing_11.variant
    local holder = ____listing_11.holder
    local spelled = __TS__ArrayFilter(
        listing.entries,
        function(____, entry) return entry.property ~= nil and includes(entry.column, "_") end
    )
    local function isBare(entry)
        return includes(
            string.sub(
                labelOf(variant, entry),
                #map.prefix + 1
            ),
            "_"
        )
    end
    local ____temp_12
    if #spelled > 0 then
        ____temp_12 = mostly(spelled, isBare)
    else
        ____temp_12 = isSetTo(view, holder.source, "mapUnderscoreToCamelCase", "true")
    end
    local isCamelCase = ____temp_12
    return (isCamelCase and folded(column) or string.lower(column)) == string.lower(property) and column or property
end
local function aliasFor(____bindingPattern0, label)
    local entries
    local variant
    variant = ____bindingPattern0.variant
    entries = ____bindingPattern0.entries
    local models = gather(
        entries,
        function(____bindingPattern0)
            local each
            each = ____bindingPattern0.label
            return ((each and each.alias) == nil or each.column == nil) and ({}) or listOf(capture(
                slice(variant.text, {from = each.column.name.to, to = each.alias.from + 1}),
                "^%s+[aA]?[sS]?%s*%f[%S][\"`']?"
            ))
        end
    )
    local lead = replaced(
        commonest(models) or " as ",
        "%s+",
        " "
    )
    return (lead .. label) .. (capture(lead, "%p$") or "")
end
local function qualifierAgainstAmbiguity(____bindingPattern0, scope, model, ____bindingPattern1)
    local query
    query = ____bindingPattern0.query
    local column
    column = ____bindingPattern1.column
    local own = tableOfLabel(query, scope, model)
    local isElsewhere = __TS__ArraySome(
        scope.tables,
        function(____, each) return each ~= own and offerOf(query, each, scope).columns[string.lower(column)] ~= nil end
    )
    return isElsewhere and (own and own.name) ~= nil and slice(query.text, own.name) .. "." or ""
end
--- With the query that the model's column comes from, and with the other arms of its UNION.
function ____exports.extendSelect(view, listing, model, addition, label, scope)
    if scope == nil then
        scope = listing.scope
    end
    local ____listing_17 = listing
    local variant = ____listing_17.variant
    local query = ____listing_17.query
    local column = writtenColumn(view, listing, addition)
    local alias = string.lower(label) == string.lower(addition.column) and "" or aliasFor(listing, label)
    local ____opt_18 = scope.labels
    local index = ____opt_18 and __TS__ArrayFindIndex(
        scope.labels,
        function(____, each) return each == model.label end
    ) or -1
    local ____temp_22
    if scope.isArm == true then
        local ____opt_20 = variant.reading.names
        ____temp_22 = ____opt_20 and ____opt_20.scopes or ({})
    else
        ____temp_22 = {scope}
    end
    local arms = ____temp_22
    local changes = {}
    for ____, arm in ipairs(__TS__ArrayFilter(
        arms,
        function(____, each)
            local ____temp_40 = each == scope
            if not ____temp_40 then
                local ____temp_39 = each.isArm == true
                if ____temp_39 then
                    local ____opt_34 = each.labels
                    local ____temp_38 = ____opt_34 and #____opt_34
                    local ____opt_36 = scope.labels
                    ____temp_39 = ____temp_38 == (____opt_36 and #____opt_36)
                end
                ____temp_40 = ____temp_39
            end
            return ____temp_40
        end
    )) do
        local ____opt_23 = arm.labels
        local entry = ____opt_23 and ____opt_23[index + 1] and labelEntry(variant, arm.labels[index + 1])
        local ____opt_25 = entry and entry.label
        if (____opt_25 and ____opt_25.column) == nil or string.lower(entry.column) ~= string.lower(model.column) then
            return nil
        end
        local qualifier = qualifierAgainstAmbiguity(listing, arm, entry.label, addition)
        local own = copies(
            listing,
            __TS__ObjectAssign({}, entry, {property = model.property}),
            addition,
            function(text) return ((capture(text, "^[^%s]*[.}]") or qualifier) .. column) .. alias end
        )
        local ____opt_29 = tableOfLabel(query, arm, entry.label)
        local inner = ____opt_29 and ____opt_29.query
        local given = __TS__ArrayFind(
            gather(
                inner and inner.labels or ({}),
                function(each) return listOf(labelEntry(variant, each)) end
            ),
            function(____, each) return string.lower(labelOf(variant, each)) == string.lower(model.column) end
        )
        local inside = (inner == nil or given == nil or inner == scope) and ({}) or ____exports.extendSelect(
            view,
            listing,
            given,
            addition,
            addition.column,
            inner
        )
        if own == nil or inside == nil then
            return nil
        end
        local ____array_33 = __TS__SparseArrayNew(unpack(own))
        __TS__SparseArrayPush(
            ____array_33,
            unpack(inside)
        )
        __TS__ArrayPush(
            changes,
            __TS__SparseArraySpread(____array_33)
        )
    end
    return changes
end
return ____exports
