if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
function ____exports.addTo(lists, key, value)
    local list = lists[key]
    if list == nil then
        lists[key] = {value}
    else
        list[#list + 1] = value
    end
end
--- The first item of each identity, in order.
function ____exports.distinct(items, identify)
    if #items < 2 then
        return items
    end
    local seen = {}
    local kept = {}
    for ____, item in ipairs(items) do
        local identity = identify == nil and item or identify(item)
        if not (seen[identity] ~= nil) then
            kept[#kept + 1] = item
        end
        seen[identity] = true
    end
    return kept
end
--- The items that share the lowest score.
function ____exports.lowest(items, score)
    if #items < 2 then
        return items
    end
    local best = math.huge
    local kept = {}
    for ____, item in ipairs(items) do
        local value = score(item)
        if value < best then
            best, kept = value, {}
        end
        if value == best then
            kept[#kept + 1] = item
        end
    end
    return kept
end
--- The items that pass `test`, or all of them when none does.
function ____exports.preferring(items, test)
    return ____exports.lowest(
        items,
        function(item) return test(item) and 0 or 1 end
    )
end
function ____exports.listOf(item)
    return item == nil and ({}) or ({item})
end
--- Joins the lists that `expand` gives. Unlike the compiler's `flatMap`, it is a plain loop.
function ____exports.gather(items, expand)
    local all = {}
    local count = 0
    for ____, item in ipairs(items) do
        for ____, result in ipairs(expand(item)) do
            local ____count_0 = count
            count = ____count_0 + 1
            all[____count_0 + 1] = result
        end
    end
    return all
end
--- The first of those that are there most often.
function ____exports.commonest(items)
    local counts = {}
    for ____, item in ipairs(items) do
        counts[item] = (counts[item] or 0) + 1
    end
    return ____exports.lowest(
        items,
        function(item) return -(counts[item] or 0) end
    )[1]
end
function ____exports.mostly(items, test)
    return 2 * #__TS__ArrayFilter(
        items,
        function(____, item) return test(item) end
    ) > #items
end
return ____exports
