if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local ____exports = {}
local remark, note
local ____modules = require("mybatis.application.modules")
local isGenerated = ____modules.isGenerated
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local lowest = ____lists.lowest
local mostly = ____lists.mostly
local preferring = ____lists.preferring
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local matches = ____text.matches
local replaced = ____text.replaced
local wordsIn = ____text.wordsIn
local ____elements = require("mybatis.parser.xml.elements")
local topLevelOf = ____elements.topLevelOf
local ____binding = require("mybatis.resolver.binding")
local declarationTarget = ____binding.declarationTarget
local placeKey = ____binding.placeKey
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idOf = ____namespaces.idOf
local idTarget = ____namespaces.idTarget
local ____extending = require("mybatis.features.writing.extending")
local extendSelect = ____extending.extendSelect
local extendWrite = ____extending.extendWrite
local labelByName = ____extending.labelByName
local modelsIn = ____extending.modelsIn
local ____fragments = require("mybatis.features.writing.fragments")
local sparingFragments = ____fragments.sparingFragments
local ____fullness = require("mybatis.features.writing.fullness")
local fullnessOf = ____fullness.fullnessOf
local ____listings = require("mybatis.features.writing.listings")
local isOfTable = ____listings.isOfTable
local labelOf = ____listings.labelOf
local listingsOf = ____listings.listingsOf
local storedPairs = ____listings.storedPairs
local ____mappings = require("mybatis.features.writing.mappings")
local extendMap = ____mappings.extendMap
local mappingModels = ____mappings.mappingModels
local ____naming = require("mybatis.features.writing.naming")
local annotatedColumn = ____naming.annotatedColumn
local columnIn = ____naming.columnIn
local inCaseOf = ____naming.inCaseOf
local spelledLike = ____naming.spelledLike
local ____tables = require("mybatis.features.writing.tables")
local hasTrait = ____tables.hasTrait
local keysOf = ____tables.keysOf
local tableOf = ____tables.tableOf
function remark(plan, holder, text)
    local top = __TS__ObjectAssign(
        {},
        holder,
        {element = topLevelOf(holder.element)}
    )
    local ____plan_remarks_0 = plan.remarks
    ____plan_remarks_0[#____plan_remarks_0 + 1] = {
        target = idTarget(top),
        text = (((("the " .. top.element.name) .. " \"") .. idOf(top)) .. "\" ") .. text
    }
end
function note(plan, listing, entry, changes, label)
    if label == nil then
        label = ""
    end
    if entry == nil or changes == nil then
        remark(plan, listing.holder, ((("needs " .. plan.field.property) .. " added") .. (listing.kind == "update" and " to its assignments" or "")) .. " by hand")
        return
    end
    for ____, key in ipairs(entry.keys) do
        plan.extended[key] = label
    end
    for ____, key in ipairs(gather(
        listing.entries,
        function(____bindingPattern0)
            local keys
            keys = ____bindingPattern0.keys
            return keys
        end
    )) do
        plan.passed[key] = true
    end
    local ____plan_steps_22 = plan.steps
    ____plan_steps_22[#____plan_steps_22 + 1] = {listing = listing, changes = changes}
end
--- The entry that a shared fragment or map has extended already, else the one of the field before.
local function neighbourAmong(plan, entries, models)
    local order = __TS__ArrayMap(
        plan.fields,
        function(____, ____bindingPattern0)
            local property
            property = ____bindingPattern0.property
            return property
        end
    )
    local function distance(____bindingPattern0)
        local property
        property = ____bindingPattern0.property
        if property == nil then
            property = ""
        end
        return __TS__ArrayIndexOf(order, plan.field.property) - __TS__ArrayIndexOf(order, property)
    end
    local shared = __TS__ArrayFilter(
        entries,
        function(____, ____bindingPattern0)
            local keys
            keys = ____bindingPattern0.keys
            return __TS__ArraySome(
                keys,
                function(____, key) return plan.extended[key] ~= nil end
            )
        end
    )
    local free = __TS__ArrayFilter(
        entries,
        function(____, ____bindingPattern0)
            local keys
            local property
            property = ____bindingPattern0.property
            if property == nil then
                property = ""
            end
            keys = ____bindingPattern0.keys
            return __TS__ArrayIncludes(plan.core, property) and not __TS__ArraySome(
                keys,
                function(____, key) return plan.passed[key] ~= nil end
            )
        end
    )
    local usable = #shared > 0 and shared or lowest(
        models(free),
        function(____bindingPattern0)
            local keys
            keys = ____bindingPattern0.keys
            local ____opt_1 = plan.sharers[keys[1]]
            return -(____opt_1 and #____opt_1 or 0)
        end
    )
    local entry = unpack(
        lowest(
            preferring(
                usable,
                function(each) return distance(each) > 0 end
            ),
            function(each) return math.abs(distance(each)) end
        ),
        1,
        1
    )
    return entry and ({
        entry = entry,
        isFirst = distance(entry) < 0
    })
end
local function columnFor(____bindingPattern0, listing)
    local declared
    local ____pairs
    local field
    field = ____bindingPattern0.field
    ____pairs = ____bindingPattern0.pairs
    declared = ____bindingPattern0.declared
    local ____columnIn_5 = columnIn
    local ____opt_3 = tableOf(listing)
    local own = ____columnIn_5(____opt_3 and ____opt_3.stored, ____pairs, field) or declared
    local neighbours = __TS__ArrayFilter(
        listing.entries,
        function(____, ____bindingPattern0)
            local property
            property = ____bindingPattern0.property
            return property ~= nil
        end
    )
    local name = own and own.name or annotatedColumn(field) or spelledLike(listing.kind == "map" and ____pairs or neighbours, field.property)
    return {
        column = inCaseOf(neighbours, name),
        declared = own
    }
end
--- Whether a select that the map reads has that label for something else.
local function isTaken(____bindingPattern0, ____bindingPattern1, label)
    local all
    all = ____bindingPattern0.all
    local holder
    holder = ____bindingPattern1.holder
    return __TS__ArraySome(
        all,
        function(____, each)
            local ____temp_10 = each.kind ~= "select"
            if not ____temp_10 then
                local ____opt_8 = each.map.holder
                ____temp_10 = (____opt_8 and ____opt_8.element) ~= holder.element
            end
            if ____temp_10 then
                return false
            end
            local key = each.map.prefix .. string.lower(label)
            local function isOfOther(entry)
                local ____opt_11 = entry.label
                return (____opt_11 and ____opt_11.column) ~= nil and not isOfTable(each, entry) and string.lower(labelOf(each.variant, entry)) == key
            end
            return __TS__ArraySome(
                each.rows.maps,
                function(____, map) return map.byColumn[key] ~= nil end
            ) or __TS__ArraySome(
                each.entries,
                function(____, entry) return isOfOther(entry) end
            )
        end
    )
end
local function labelInMap(plan, listing, column)
    local function isStored(____bindingPattern0)
        local property
        local label
        label = ____bindingPattern0.column
        property = ____bindingPattern0.property
        return __TS__ArraySome(
            plan.pairs,
            function(____, each) return each.property == property and string.lower(each.column) == string.lower(label) end
        )
    end
    local label = mostly(listing.entries, isStored) and column or spelledLike(listing.entries, plan.field.property)
    return isTaken(plan, listing, label) and inCaseOf(
        listing.entries,
        (spelledLike({}, plan.field.type.name) .. "_") .. label
    ) or label
end
--- Undefined where nothing would read it.
local function labelInSelect(plan, listing, addition)
    local ____listing_13 = listing
    local map = ____listing_13.map
    local entries = ____listing_13.entries
    local variant = ____listing_13.variant
    local mapped = gather(
        map.mappings,
        function(____bindingPattern0)
            local element
            local source
            source = ____bindingPattern0.source
            element = ____bindingPattern0.element
            return listOf(plan.extended[placeKey(__TS__ObjectAssign({}, element, {source = source}))])
        end
    )
    local isByName = __TS__ArraySome(
        entries,
        function(____, each) return each.property ~= nil and not (map.byColumn[string.lower(labelOf(variant, each))] ~= nil) end
    )
    local label = #mapped > 0 and mapped[1] or (isByName and labelByName(plan.view, listing, addition) or nil)
    local ____temp_14
    if label == nil then
        ____temp_14 = nil
    else
        ____temp_14 = inCaseOf(map.prefix == "" and ({}) or entries, map.prefix) .. label
    end
    return ____temp_14
end
--- Then a new column would change the groups, or be refused.
local function groupsBy(____bindingPattern0, ____bindingPattern1)
    local scope
    local variant
    variant = ____bindingPattern0.variant
    scope = ____bindingPattern0.scope
    local column
    column = ____bindingPattern1.column
    local ____replaced_20 = replaced
    local ____string_lower_19 = string.lower
    local ____string_sub_18 = string.sub
    local ____variant_text_17 = variant.text
    local ____opt_15 = scope.joins
    local rest = ____replaced_20(
        ____string_lower_19(____string_sub_18(____variant_text_17, ____opt_15 and ____opt_15.to or 1)),
        "%b()",
        ""
    )
    local words = wordsIn(replaced(
        capture(rest, "%f[%w]group%s+by%f[%W](.*)") or "",
        "order%s+by.*",
        ""
    ))
    return __TS__ArraySome(
        words,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == string.lower(column) or matches(name, "^%d+$")
        end
    )
end
local function addToMap(plan, listing)
    local near = neighbourAmong(
        plan,
        listing.entries,
        function(own) return mappingModels(listing, own, plan) end
    )
    if near == nil or plan.extended[near.entry.keys[1]] ~= nil then
        return
    end
    local ____columnFor_result_21 = columnFor(plan, listing)
    local column = ____columnFor_result_21.column
    local declared = ____columnFor_result_21.declared
    local addition = __TS__ObjectAssign(
        {},
        plan,
        {
            declared = declared,
            column = labelInMap(plan, listing, column),
            isFirst = near.isFirst
        }
    )
    note(
        plan,
        listing,
        near.entry,
        extendMap(plan.view, listing, near.entry, addition),
        addition.column
    )
end
--- A shared fragment may have picked one that is not.
local function isModel(listing, entry)
    return __TS__ArrayIncludes(
        modelsIn(listing, listing.entries),
        entry
    ) or #modelsIn(listing, {entry}) > 0
end
local function addToSql(plan, listing)
    local ____plan_23 = plan
    local view = ____plan_23.view
    local field = ____plan_23.field
    local ____pairs = ____plan_23.pairs
    local ____listing_24 = listing
    local ____table = ____listing_24.table
    local entries = ____listing_24.entries
    local variant = ____listing_24.variant
    local holder = ____listing_24.holder
    local keys = listing.kind == "select" and ({}) or keysOf(plan.all, plan.fields)
    local near = neighbourAmong(
        plan,
        entries,
        function(own) return preferring(
            modelsIn(listing, own),
            function(____bindingPattern0)
                local property
                property = ____bindingPattern0.property
                if property == nil then
                    property = ""
                end
                return not __TS__ArrayIncludes(keys, property)
            end
        ) end
    )
    local addition = __TS__ObjectAssign(
        {},
        plan,
        columnFor(plan, listing),
        {isFirst = (near and near.isFirst) == true}
    )
    local ____temp_31 = plan.declared ~= nil
    if ____temp_31 then
        local ____opt_27 = ____table and ____table.stored
        ____temp_31 = (____opt_27 and ____opt_27.isOpen) == false
    end
    if ____temp_31 and columnIn(____table.stored, ____pairs, field) == nil then
        remark(plan, holder, (("is left alone, as " .. ____table.stored.name) .. " has no column ") .. addition.column)
        return
    end
    if listing.kind ~= "select" then
        local isThere = __TS__ArraySome(
            entries,
            function(____, ____bindingPattern0)
                local column
                column = ____bindingPattern0.column
                return string.lower(column) == string.lower(addition.column)
            end
        )
        if isThere or hasTrait(addition.declared, "isGenerated") then
            local ____plan_steps_32 = plan.steps
            ____plan_steps_32[#____plan_steps_32 + 1] = {listing = listing, changes = {}}
        else
            local ____note_37 = note
            local ____array_36 = __TS__SparseArrayNew(plan, listing, near and near.entry)
            local ____temp_35
            if near and isModel(listing, near.entry) then
                ____temp_35 = extendWrite(view, listing, near.entry, addition)
            else
                ____temp_35 = nil
            end
            __TS__SparseArrayPush(____array_36, ____temp_35)
            ____note_37(__TS__SparseArraySpread(____array_36))
        end
        return
    end
    local label = labelInSelect(plan, listing, addition)
    if label == nil or __TS__ArraySome(
        entries,
        function(____, each) return string.lower(labelOf(variant, each)) == string.lower(label) end
    ) then
        return
    end
    local ____opt_38 = near
    local isShared = (____opt_38 and __TS__ArraySome(
        near and near.entry.keys,
        function(____, key) return plan.extended[key] ~= nil end
    )) == true
    local ____note_46 = note
    local ____array_45 = __TS__SparseArrayNew(plan, listing, near and near.entry)
    local ____temp_44
    if near and (isShared or not groupsBy(listing, near.entry)) then
        ____temp_44 = extendSelect(
            view,
            listing,
            near.entry,
            addition,
            label
        )
    else
        ____temp_44 = nil
    end
    __TS__SparseArrayPush(____array_45, ____temp_44)
    ____note_46(__TS__SparseArraySpread(____array_45))
end
local function fill(plan, full)
    local function isShared(____bindingPattern0)
        local entries
        entries = ____bindingPattern0.entries
        return __TS__ArraySome(
            entries,
            function(____, ____bindingPattern0)
                local keys
                keys = ____bindingPattern0.keys
                return __TS__ArraySome(
                    keys,
                    function(____, key) return plan.extended[key] ~= nil end
                )
            end
        )
    end
    local function isDone(listing)
        return __TS__ArraySome(
            plan.steps,
            function(____, ____bindingPattern0)
                local other
                other = ____bindingPattern0.listing
                return other.holder.element == listing.holder.element and (other.kind ~= "select" or listing.kind ~= "select" or other.map == listing.map) and __TS__ArraySome(
                    other.entries,
                    function(____, ____bindingPattern0)
                        local property
                        local keys
                        keys = ____bindingPattern0.keys
                        property = ____bindingPattern0.property
                        return property ~= nil and __TS__ArraySome(
                            listing.entries,
                            function(____, each) return each.keys[1] == keys[1] and each.property == property end
                        )
                    end
                )
            end
        )
    end
    for ____, listing in ipairs(__TS__ArrayConcat(
        full,
        __TS__ArrayFilter(
            plan.all,
            function(____, each) return not __TS__ArrayIncludes(full, each) end
        )
    )) do
        do
            local __continue59
            repeat
                breathe()
                if not isShared(listing) and (not __TS__ArrayIncludes(full, listing) or isDone(listing)) then
                    __continue59 = true
                    break
                end
                if listing.kind == "map" then
                    addToMap(plan, listing)
                else
                    addToSql(plan, listing)
                end
                __continue59 = true
            until true
            if not __continue59 then
                break
            end
        end
    end
    plan.steps = sparingFragments(
        plan.view,
        plan.steps,
        plan.declared,
        function(holder, text)
            remark(plan, holder, text)
        end
    )
    for ____, ____value in ipairs(plan.writers) do
        local holder = ____value.holder
        local properties = ____value.properties
        local isFull = #plan.core > 2 and #__TS__ArrayFilter(
            plan.core,
            function(____, each) return not __TS__ArrayIncludes(properties, each) end
        ) <= 1
        local isSeen = __TS__ArraySome(
            plan.all,
            function(____, each) return each.holder.element == holder.element end
        )
        if isFull and not isSeen then
            remark(plan, holder, ("needs " .. plan.field.property) .. " added by hand")
        end
    end
end
local function sharersIn(all)
    local sharers = {}
    for ____, ____value in ipairs(all) do
        local entries = ____value.entries
        local holder = ____value.holder
        for ____, ____value in ipairs(entries) do
            local keys = ____value.keys
            local ____temp_49 = #keys > 0
            if ____temp_49 then
                local ____opt_47 = sharers[keys[1]]
                ____temp_49 = (____opt_47 and __TS__ArrayIncludes(sharers[keys[1]], holder.element)) ~= true
            end
            if ____temp_49 then
                addTo(sharers, keys[1], holder.element)
            end
        end
    end
    return sharers
end
function ____exports.newFieldFixes(view, owner, declaration)
    local listings = listingsOf(view, owner)
    local field = __TS__ArrayFind(
        listings.fields,
        function(____, each) return each.field == declaration end
    )
    if field == nil then
        return {}
    end
    local all = __TS__ArrayFilter(
        listings.all,
        function(____, ____bindingPattern0)
            local source
            source = ____bindingPattern0.holder.source
            return not isInJar(source.path) and not isGenerated(view, source.path)
        end
    )
    local ____fullnessOf_result_50 = fullnessOf(
        all,
        __TS__ArrayFilter(
            listings.fields,
            function(____, each) return each.type == owner.type and each ~= field end
        )
    )
    local core = ____fullnessOf_result_50.core
    local full = ____fullnessOf_result_50.full
    local ____pairs = __TS__ArrayFilter(
        storedPairs(all),
        function(____, ____bindingPattern0)
            local property
            property = ____bindingPattern0.property
            return property ~= field.property
        end
    )
    local tables = distinct(gather(
        preferring(
            all,
            function(each) return __TS__ArrayIncludes(full, each) and each.kind ~= "map" end
        ),
        function(each)
            local ____listOf_53 = listOf
            local ____opt_51 = tableOf(each)
            return ____listOf_53(____opt_51 and ____opt_51.stored)
        end
    ))
    local declared = unpack(
        gather(
            tables,
            function(____table) return listOf(columnIn(____table, ____pairs, field)) end
        ),
        1,
        1
    )
    local plan = __TS__ObjectAssign(
        {},
        listings,
        {
            view = view,
            all = all,
            field = field,
            core = core,
            pairs = ____pairs,
            declared = declared,
            extended = {},
            passed = {},
            sharers = sharersIn(all),
            steps = {},
            remarks = {}
        }
    )
    fill(plan, full)
    local changes = gather(
        plan.steps,
        function(step) return step.changes end
    )
    if #changes == 0 then
        return {}
    end
    if plan.declared == nil then
        local ____columnFor_result_54 = columnFor(plan, plan.steps[1].listing)
        local column = ____columnFor_result_54.column
        local text = #tables == 0 and "no script declares the column " .. column or (("no script gives " .. tables[1].name) .. " a column ") .. column
        __TS__ArrayUnshift(
            plan.remarks,
            {
                target = declarationTarget(owner.source, declaration),
                text = text
            }
        )
    end
    return {{
        title = "Add to the mappers",
        changes = changes,
        remarks = distinct(
            plan.remarks,
            function(____bindingPattern0)
                local target
                target = ____bindingPattern0.target
                return placeKey(target)
            end
        )
    }}
end
return ____exports
