--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
--- Small enough to decode within a slice.
local BATCH_SIZE = 500
function ____exports.addToBatches(batches, path, stamp, keys, reason)
    if reason == nil then
        reason = ""
    end
    local batch = batches[#batches]
    if batch == nil or #batch.paths >= BATCH_SIZE then
        batch = {paths = {}, stamps = {}, keys = {}, reasons = {}}
        batches[#batches + 1] = batch
    end
    local ____batch_paths_0 = batch.paths
    ____batch_paths_0[#____batch_paths_0 + 1] = path
    local ____batch_stamps_1 = batch.stamps
    ____batch_stamps_1[#____batch_stamps_1 + 1] = stamp
    if keys == nil then
        return
    end
    local ____batch_keys_2 = batch.keys
    ____batch_keys_2[#____batch_keys_2 + 1] = keys
    local ____batch_reasons_3 = batch.reasons
    ____batch_reasons_3[#____batch_reasons_3 + 1] = reason
end
return ____exports
