if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____spelling = require("mybatis.base.spelling")
local folded = ____spelling.folded
local ____fields = require("mybatis.features.writing.fields")
local isMarkedAsKey = ____fields.isMarkedAsKey
local ____listings = require("mybatis.features.writing.listings")
local labelOf = ____listings.labelOf
local listingsOf = ____listings.listingsOf
local storedPairs = ____listings.storedPairs
local ____naming = require("mybatis.features.writing.naming")
local annotatedColumn = ____naming.annotatedColumn
local inCaseOf = ____naming.inCaseOf
local spelledLike = ____naming.spelledLike
local ____tables = require("mybatis.features.writing.tables")
local storageOf = ____tables.storageOf
--- `pairs` are those of the mappings nearby. A field is no column where its table is known, and no SQL has it either.
function ____exports.mappableFields(view, holder, owner, fields, ____pairs)
    local storage = storageOf(view, owner, holder)
    local ____listingsOf_result_0 = listingsOf(view, owner)
    local all = ____listingsOf_result_0.all
    local every = ____listingsOf_result_0.fields
    local labels = gather(
        all,
        function(listing)
            local ____temp_3 = listing.kind == "select"
            if ____temp_3 then
                local ____opt_1 = listing.map.holder
                ____temp_3 = (____opt_1 and ____opt_1.element) == holder.element
            end
            return ____temp_3 and __TS__ArrayMap(
                listing.entries,
                function(____, entry) return {
                    label = string.sub(
                        labelOf(listing.variant, entry),
                        #listing.map.prefix + 1
                    ),
                    column = entry.column
                } end
            ) or ({})
        end
    )
    local ____opt_4 = storage and storage.table.stored
    local isKnownWhole = (____opt_4 and ____opt_4.isOpen) == false
    local inSql = storedPairs(__TS__ArrayFilter(
        all,
        function(____, ____bindingPattern0)
            local kind
            kind = ____bindingPattern0.kind
            return kind ~= "map"
        end
    ))
    local hasWrites = __TS__ArraySome(
        all,
        function(____, ____bindingPattern0)
            local kind
            kind = ____bindingPattern0.kind
            return kind == "insert"
        end
    ) and 2 * #inSql > #every
    return gather(
        fields,
        function(field)
            local ____field_8 = field
            local property = ____field_8.property
            local ____opt_9 = storage
            local stored = ____opt_9 and __TS__ArrayFind(
                storage and storage.fields,
                function(____, each) return each.property == property end
            )
            local guess = spelledLike(____pairs, property)
            local selected = __TS__ArrayFind(
                labels,
                function(____, ____bindingPattern0)
                    local label
                    label = ____bindingPattern0.label
                    return __TS__ArrayIncludes(
                        {
                            folded(guess),
                            folded(property)
                        },
                        folded(label)
                    )
                end
            ) or __TS__ArrayFind(
                labels,
                function(____, ____bindingPattern0)
                    local label
                    local column
                    column = ____bindingPattern0.column
                    label = ____bindingPattern0.label
                    return column == (stored and stored.column) and not __TS__ArraySome(
                        ____pairs,
                        function(____, each) return each.column == label end
                    )
                end
            )
            local ____temp_15
            if isKnownWhole or hasWrites then
                ____temp_15 = nil
            else
                ____temp_15 = annotatedColumn(field) or guess
            end
            local unproven = ____temp_15
            local ____temp_19 = selected and selected.label
            if ____temp_19 == nil then
                local ____temp_18
                if stored == nil then
                    ____temp_18 = unproven
                else
                    ____temp_18 = inCaseOf(____pairs, stored.column)
                end
                ____temp_19 = ____temp_18
            end
            local column = ____temp_19
            local keys = storage and storage.keys or ({})
            local ____temp_22
            if #keys > 0 then
                ____temp_22 = __TS__ArraySome(
                    keys,
                    function(____, each) return each.property == property end
                )
            else
                ____temp_22 = isMarkedAsKey(field) or property == "id"
            end
            local isKey = ____temp_22
            return column == nil and ({}) or ({{property = property, column = column, isKey = isKey}})
        end
    )
end
return ____exports
