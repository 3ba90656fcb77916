if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____recent = require("mybatis.base.recent")
local keep = ____recent.keep
local recall = ____recent.recall
local recent = ____recent.recent
local ____zip = require("mybatis.parser.archive.zip")
local readDirectory = ____zip.readDirectory
local readEntry = ____zip.readEntry
local ____files = require("mybatis.disk.files")
local stampOf = ____files.stampOf
local uv = vim.uv
local MOST_ENTRIES_KEPT = 40000
local directories = recent(
    MOST_ENTRIES_KEPT,
    function(____bindingPattern0)
        local directory
        directory = ____bindingPattern0.directory
        return directory.reason ~= nil and 1 or directory.count
    end
)
--- Undefined where it is no plain file.
function ____exports.stampAt(file)
    local stat = uv.fs_stat(file)
    return (stat and stat.type) == "file" and stampOf(stat) or nil
end
--- Each read opens the file anew, since a task may be dropped between two.
local function bytesOf(jar)
    local ____opt_2 = (uv.fs_stat(jar))
    local size = ____opt_2 and ____opt_2.size or 0
    local function read(offset, length)
        if offset >= size or length <= 0 then
            return ""
        end
        local file = uv.fs_open(jar, "r", 0)
        if file == nil then
            return ""
        end
        local bytes = uv.fs_read(
            file,
            math.min(length, size - offset),
            offset
        )
        if bytes == nil then
            bytes = ""
        end
        uv.fs_close(file)
        return bytes
    end
    return {size = size, read = read}
end
function ____exports.directoryOf(jar)
    local stamp = ____exports.stampAt(jar)
    if stamp == nil then
        return {reason = "it is not there"}
    end
    local known = recall(directories, jar)
    if (known and known.stamp) == stamp then
        return known.directory
    end
    local directory = readDirectory(bytesOf(jar))
    keep(directories, jar, {stamp = stamp, directory = directory})
    return directory
end
function ____exports.entriesOf(jar)
    local directory = ____exports.directoryOf(jar)
    return directory.reason ~= nil and ({}) or directory.entries
end
function ____exports.entryOf(jar, name, head)
    local directory = ____exports.directoryOf(jar)
    return directory.reason ~= nil and directory or readEntry(
        bytesOf(jar),
        directory,
        name,
        head
    )
end
return ____exports
