--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____checksum = require("mybatis.base.checksum")
local checksumOf = ____checksum.checksumOf
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local breatheDeeply = ____pacing.breatheDeeply
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local offsetOf = ____text.offsetOf
local ____keys = require("mybatis.index.keys")
local isMention = ____keys.isMention
local SHARDS_PER_KIND, FILES_PER_PART = 256, 2 ^ 24
--- Files that are indexed together make a part, and are numbered within it.
function ____exports.idIn(part, file)
    return part * FILES_PER_PART + file
end
local function firstShardOf(key)
    return (isMention(key) and 128 + (string.byte(key, 2) or 0) or (string.byte(key) or 0)) * SHARDS_PER_KIND
end
local function shardOf(key)
    local sum = 0
    for at = 2, #key do
        sum = sum + string.byte(key, at) * (at * at + 31)
    end
    return firstShardOf(key) + sum % 65521 % SHARDS_PER_KIND
end
function ____exports.addInverted(inverted, file, keys)
    for ____, key in ipairs(keys) do
        local known = inverted[key]
        if known == nil then
            inverted[key] = file
        elseif type(known) == "number" then
            inverted[key] = {known, file}
        else
            known[#known + 1] = file
        end
    end
end
--- The text to add to each shard. `pause` is called between keys.
function ____exports.shardsOf(part, inverted, pause)
    local entries = {}
    for key, files in pairs(inverted) do
        do
            local __continue13
            repeat
                if pause ~= nil then
                    pause()
                end
                if includes(key, "\n") then
                    __continue13 = true
                    break
                end
                addTo(
                    entries,
                    shardOf(key),
                    (((("\n" .. key) .. "\n") .. tostring(part)) .. ",") .. tostring(type(files) == "number" and files or table.concat(files, ","))
                )
                __continue13 = true
            until true
            if not __continue13 then
                break
            end
        end
    end
    local shards = {}
    for ____, each in pairs(entries) do
        shards[#shards + 1] = table.concat(each)
    end
    return shards
end
local function keyAt(shard, at)
    return string.sub(
        shard,
        at + 1,
        offsetOf(shard, "\n", at + 1) - 1
    )
end
function ____exports.addShard(____bindingPattern0, text)
    local shards
    shards = ____bindingPattern0.shards
    local shard = shardOf(keyAt(text, 1))
    shards[shard] = (shards[shard] or "") .. text
end
--- Adds the paths of the list of numbers that starts at `from`, until `into` has `most`.
local function readPaths(____bindingPattern0, shard, from, except, into, most)
    local paths
    paths = ____bindingPattern0.paths
    local part, value, count = -1, 0, #into
    for at = from, #shard + 1 do
        do
            local __continue19
            repeat
                local byte = string.byte(shard, at) or 10
                if byte >= 48 then
                    value = value * 10 + byte - 48
                    __continue19 = true
                    break
                end
                local ____temp_2
                if part < 0 then
                    ____temp_2 = nil
                else
                    ____temp_2 = paths[____exports.idIn(part, value)]
                end
                local path = ____temp_2
                if path ~= nil and not (except[path] ~= nil) then
                    local ____into_4 = into
                    local ____count_3 = count
                    count = ____count_3 + 1
                    ____into_4[____count_3 + 1] = path
                end
                if byte == 10 or count >= most then
                    return
                end
                part, value = part < 0 and value or part, 0
                __continue19 = true
            until true
            if not __continue19 then
                break
            end
        end
    end
end
--- A new list, in no set order.
function ____exports.pathsUnder(postings, key, except, most)
    if most == nil then
        most = math.huge
    end
    local found = {}
    local shard, head = postings.shards[shardOf(key)] or "", ("\n" .. key) .. "\n"
    do
        local at = offsetOf(shard, head, 1)
        while at <= #shard and #found < most do
            readPaths(
                postings,
                shard,
                at + #head,
                except,
                found,
                most
            )
            at = offsetOf(shard, head, at + #head)
        end
    end
    return found
end
--- The keys that start with `prefix`, which tells their kind at least. Some may come twice.
function ____exports.keysFrom(postings, prefix, except)
    local keys = {}
    local first, head = firstShardOf(prefix), "\n" .. prefix
    for number = first, first + SHARDS_PER_KIND - 1 do
        local shard = postings.shards[number] or ""
        do
            local at = offsetOf(shard, head, 1)
            while at <= #shard do
                local key, paths = keyAt(shard, at), {}
                readPaths(
                    postings,
                    shard,
                    at + #key + 2,
                    except,
                    paths,
                    1
                )
                if #paths > 0 then
                    keys[#keys + 1] = key
                end
                at = offsetOf(shard, head, at + 1)
            end
        end
        breathe()
    end
    return keys
end
function ____exports.shardNumbers(____bindingPattern0)
    local shards
    shards = ____bindingPattern0.shards
    local numbers = {}
    for number in pairs(shards) do
        numbers[#numbers + 1] = number
    end
    return numbers
end
--- Drops the ids that no longer count. None may be on its way to counting.
function ____exports.compact(postings)
    for ____, number in ipairs(____exports.shardNumbers(postings)) do
        local kept = {}
        for head, part, list in string.gmatch(postings.shards[number] or "", "(\n[^\n]*\n(%d+))([%d,]*)") do
            local files = string.gsub(
                list,
                ",(%d+)",
                function(file) return postings.paths[____exports.idIn(
                    tonumber(part) or 0,
                    tonumber(file) or 0
                )] ~= nil and "," .. file or "" end
            )
            if files ~= "" then
                kept[#kept + 1] = head .. files
            end
        end
        if #kept > 0 then
            postings.shards[number] = table.concat(kept)
        else
            postings.shards[number] = nil
        end
        breatheDeeply()
    end
end
--- Differs wherever the keys do.
function ____exports.digestOf(keys)
    return checksumOf(table.concat(keys, "\n"))
end
return ____exports
