if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local lowest = ____lists.lowest
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____fields = require("mybatis.features.writing.fields")
local jdbcTypeOf = ____fields.jdbcTypeOf
local ____listings = require("mybatis.features.writing.listings")
local storedPairs = ____listings.storedPairs
local ____tables = require("mybatis.features.writing.tables")
local keysOf = ____tables.keysOf
--- A list may lack one field in so many.
local FIELDS_PER_GAP = 6
local SHARE_OF_LONGEST = 0.6
--- A generator keeps large columns out of its base map and its base list.
local function keptApart(all, own)
    return gather(
        all,
        function(listing)
            if listing.kind ~= "map" or valueOf(listing.holder.element, "extends") == nil then
                return {}
            end
            local entries = __TS__ArrayFilter(
                listing.entries,
                function(____, ____bindingPattern0)
                    local property
                    property = ____bindingPattern0.property
                    if property == nil then
                        property = ""
                    end
                    return __TS__ArrayIncludes(own, property)
                end
            )
            local added = __TS__ArrayFilter(
                entries,
                function(____, ____bindingPattern0)
                    local mapping
                    mapping = ____bindingPattern0.mapping
                    return mapping.element.parent == listing.holder.element
                end
            )
            return #added < #entries - #added and gather(
                added,
                function(____bindingPattern0)
                    local property
                    property = ____bindingPattern0.property
                    return listOf(property)
                end
            ) or ({})
        end
    )
end
--- Gives entries such as `created = now()` the property of their column.
function ____exports.fullnessOf(all, own)
    local ____pairs = storedPairs(all)
    for ____, listing in ipairs(all) do
        for ____, entry in ipairs((listing.kind == "insert" or listing.kind == "update") and listing.entries or ({})) do
            local ____entry_2, ____property_3 = entry, "property"
            if ____entry_2[____property_3] == nil then
                local ____opt_0 = __TS__ArrayFind(
                    ____pairs,
                    function(____, ____bindingPattern0)
                        local column
                        column = ____bindingPattern0.column
                        return string.lower(column) == string.lower(entry.column)
                    end
                )
                ____entry_2[____property_3] = ____opt_0 and ____opt_0.property
            end
        end
    end
    local function listed(listing)
        return gather(
            listing.entries,
            function(____bindingPattern0)
                local property
                property = ____bindingPattern0.property
                return listOf(property)
            end
        )
    end
    local names = __TS__ArrayMap(
        own,
        function(____, ____bindingPattern0)
            local property
            property = ____bindingPattern0.property
            return property
        end
    )
    local anywhere, apart = distinct(gather(all, listed)), keptApart(all, names)
    local core = __TS__ArrayFilter(
        names,
        function(____, name) return __TS__ArrayIncludes(anywhere, name) and not __TS__ArrayIncludes(apart, name) end
    )
    local keys = __TS__ArrayConcat(
        keysOf(all, own),
        "id"
    )
    local written = __TS__ArrayMap(
        __TS__ArrayFilter(
            own,
            function(____, ____bindingPattern0)
                local held
                local property
                property = ____bindingPattern0.property
                held = ____bindingPattern0.held
                local ____temp_6 = not __TS__ArrayIncludes(keys, property)
                if ____temp_6 then
                    local ____opt_4 = jdbcTypeOf(held)
                    ____temp_6 = (____opt_4 and __TS__StringStartsWith(
                        jdbcTypeOf(held),
                        "TIMESTAMP"
                    )) ~= true
                end
                return ____temp_6
            end
        ),
        function(____, ____bindingPattern0)
            local property
            property = ____bindingPattern0.property
            return property
        end
    )
    local measured = __TS__ArrayMap(
        all,
        function(____, listing)
            local isWrite = listing.kind == "insert" or listing.kind == "update"
            local wanted = __TS__ArrayFilter(
                core,
                function(____, name) return not isWrite or __TS__ArrayIncludes(written, name) end
            )
            local has = listed(listing)
            local count = #__TS__ArrayFilter(
                wanted,
                function(____, name) return __TS__ArrayIncludes(has, name) end
            )
            return {
                listing = listing,
                count = count,
                wanted = #wanted,
                isOwn = __TS__ArraySome(
                    core,
                    function(____, name) return __TS__ArrayIncludes(has, name) end
                )
            }
        end
    )
    local full = __TS__ArrayFilter(
        measured,
        function(____, ____bindingPattern0)
            local isOwn
            local wanted
            local count
            local listing
            listing = ____bindingPattern0.listing
            count = ____bindingPattern0.count
            wanted = ____bindingPattern0.wanted
            isOwn = ____bindingPattern0.isOwn
            local longest = unpack(
                lowest(
                    measured,
                    function(each) return each.listing.kind == listing.kind and -each.count or 1 end
                ),
                1,
                1
            )
            local isLongest = #core >= FIELDS_PER_GAP and count == longest.count and count >= SHARE_OF_LONGEST * wanted
            local isMainInsert = listing.kind == "insert" and count == longest.count and 2 * count >= wanted
            local isUpsert = listing.kind == "update" and __TS__ArraySome(
                all,
                function(____, ____bindingPattern0)
                    local holder
                    local kind
                    kind = ____bindingPattern0.kind
                    holder = ____bindingPattern0.holder
                    return kind == "insert" and holder.element == listing.holder.element
                end
            )
            return isOwn and (wanted - count <= math.floor(#core / FIELDS_PER_GAP) + (isUpsert and 2 * count >= wanted and 1 or 0) or isLongest or isMainInsert)
        end
    )
    return {
        core = core,
        full = __TS__ArrayMap(
            full,
            function(____, ____bindingPattern0)
                local listing
                listing = ____bindingPattern0.listing
                return listing
            end
        )
    }
end
return ____exports
