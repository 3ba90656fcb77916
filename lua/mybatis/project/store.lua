--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____postings = require("mybatis.index.postings")
local addPostings = ____postings.addPostings
local removePostings = ____postings.removePostings
local GENERATION_BYTES = 6 * 1024 * 1024
function ____exports.emptyStore()
    return {
        stamps = {},
        keys = {},
        reasons = {},
        postings = {},
        fileCount = 0,
        revision = 0,
        isDirty = false,
        parsed = {newer = {}, older = {}, newerBytes = 0}
    }
end
--- `reason` is "" for a file that was not skipped.
function ____exports.putFile(store, path, stamp, keys, reason)
    local previous = store.keys[path]
    if previous == nil then
        store.fileCount = store.fileCount + 1
    end
    if previous ~= keys then
        if previous ~= nil then
            removePostings(store.postings, path, previous)
        end
        addPostings(store.postings, path, keys)
        store.keys[path] = keys
        store.revision = store.revision + 1
    end
    if not store.isDirty then
        store.isDirty = previous ~= keys or store.stamps[path] ~= stamp
    end
    store.stamps[path] = stamp
    if reason ~= "" then
        store.reasons[path] = reason
    elseif previous ~= nil then
        store.reasons[path] = nil
    end
end
function ____exports.removeFile(store, path)
    local keys = store.keys[path]
    if keys == nil then
        return
    end
    removePostings(store.postings, path, keys)
    for ____, byPath in ipairs({
        store.stamps,
        store.keys,
        store.reasons,
        store.parsed.newer,
        store.parsed.older
    }) do
        byPath[path] = nil
    end
    store.fileCount = store.fileCount - 1
    store.revision = store.revision + 1
    store.isDirty = true
end
function ____exports.keepParsed(____bindingPattern0, entry)
    local parsed
    parsed = ____bindingPattern0.parsed
    local ____entry_source_0 = entry.source
    local path = ____entry_source_0.path
    local text = ____entry_source_0.text
    local ____parsed_4, ____newerBytes_5 = parsed, "newerBytes"
    local ____temp_3 = #text
    local ____opt_1 = parsed.newer[path]
    ____parsed_4[____newerBytes_5] = ____parsed_4[____newerBytes_5] + (____temp_3 - (____opt_1 and ____opt_1.source.text.length or 0))
    if parsed.newerBytes > GENERATION_BYTES then
        local ____temp_6 = {parsed.newer, {}, #text}
        parsed.older = ____temp_6[1]
        parsed.newer = ____temp_6[2]
        parsed.newerBytes = ____temp_6[3]
    end
    parsed.newer[path] = entry
end
function ____exports.parsedAt(store, path)
    local newer = store.parsed.newer[path]
    local ____temp_7
    if newer == nil then
        ____temp_7 = store.parsed.older[path]
    else
        ____temp_7 = nil
    end
    local older = ____temp_7
    if older ~= nil then
        ____exports.keepParsed(store, older)
    end
    return newer or older
end
--- A copy, since a table must not grow while a task is suspended in the middle of it.
function ____exports.pathsIn(store)
    local paths = {}
    local count = 0
    for path in pairs(store.stamps) do
        local ____count_8 = count
        count = ____count_8 + 1
        paths[____count_8 + 1] = path
    end
    return paths
end
return ____exports
