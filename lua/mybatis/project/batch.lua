if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local BATCH_SIZE, GROUP_BYTES = 500, 64 * 1024
function ____exports.addToBatches(batches, path, stamp, entry)
    local batch = batches[#batches]
    if batch == nil or #batch.paths >= BATCH_SIZE then
        batch = {
            paths = {},
            stamps = {},
            ids = {},
            digests = {},
            reasons = {}
        }
        batches[#batches + 1] = batch
    end
    local ____batch_paths_0 = batch.paths
    ____batch_paths_0[#____batch_paths_0 + 1] = path
    local ____batch_stamps_1 = batch.stamps
    ____batch_stamps_1[#____batch_stamps_1 + 1] = stamp
    if entry == nil then
        return
    end
    local ____batch_ids_2 = batch.ids
    ____batch_ids_2[#____batch_ids_2 + 1] = entry.id
    local ____batch_digests_3 = batch.digests
    ____batch_digests_3[#____batch_digests_3 + 1] = entry.digest
    local ____batch_reasons_4 = batch.reasons
    ____batch_reasons_4[#____batch_reasons_4 + 1] = entry.reason
end
--- Files and their postings, as values that are each quick to encode.
function ____exports.piecesOf(batches, shards)
    local pieces = __TS__ArraySlice(batches)
    local group, bytes = {}, math.huge
    for ____, shard in ipairs(shards) do
        if bytes > GROUP_BYTES then
            group, bytes = {}, 0
            pieces[#pieces + 1] = {shards = group}
        end
        group[#group + 1] = shard
        bytes = bytes + #shard
    end
    return pieces
end
return ____exports
