if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
function ____exports.recent(capacity, weigh)
    return {
        newer = {},
        older = {},
        weight = 0,
        capacity = capacity,
        weigh = weigh
    }
end
function ____exports.keep(cache, key, value)
    local replaced = cache.newer[key]
    cache.weight = cache.weight + (cache.weigh(value) - (replaced == nil and 0 or cache.weigh(replaced)))
    if cache.weight > cache.capacity then
        local ____temp_0 = {
            cache.newer,
            {},
            cache.weigh(value)
        }
        cache.older = ____temp_0[1]
        cache.newer = ____temp_0[2]
        cache.weight = ____temp_0[3]
    end
    cache.newer[key] = value
end
function ____exports.recall(cache, key)
    local newer = cache.newer[key]
    local ____temp_1
    if newer == nil then
        ____temp_1 = cache.older[key]
    else
        ____temp_1 = nil
    end
    local older = ____temp_1
    if older ~= nil then
        ____exports.keep(cache, key, older)
    end
    local ____newer_2 = newer
    if ____newer_2 == nil then
        ____newer_2 = older
    end
    return ____newer_2
end
function ____exports.forget(cache, key)
    cache.newer[key] = nil
    cache.older[key] = nil
end
return ____exports
