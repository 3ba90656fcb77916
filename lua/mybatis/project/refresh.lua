if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breatheDeeply = ____pacing.breatheDeeply
local ____recent = require("mybatis.base.recent")
local keep = ____recent.keep
local recall = ____recent.recall
local ____config = require("mybatis.config")
local config = ____config.config
local ____backends = require("mybatis.disk.backends")
local LARGEST_FOR_EDITOR = ____backends.LARGEST_FOR_EDITOR
local treesitterBackends = ____backends.treesitterBackends
local ____exclusions = require("mybatis.disk.exclusions")
local isExcluded = ____exclusions.isExcluded
local ____files = require("mybatis.disk.files")
local settledStampOf = ____files.settledStampOf
local stampOf = ____files.stampOf
local UNSETTLED = ____files.UNSETTLED
local ____sources = require("mybatis.disk.sources")
local readSource = ____sources.readSource
local ____file_2Dkeys = require("mybatis.index.file-keys")
local keysOf = ____file_2Dkeys.keysOf
local ____project = require("mybatis.project.project")
local noteChange = ____project.noteChange
local ____persistence = require("mybatis.project.snapshot.persistence")
local persistSoon = ____persistence.persistSoon
local ____store = require("mybatis.project.store")
local putFile = ____store.putFile
local removeFile = ____store.removeFile
local function readerOf(____bindingPattern0)
    local fileencodings
    local root
    root = ____bindingPattern0.root
    fileencodings = ____bindingPattern0.fileencodings
    local ____config_result_parser_0 = config().parser
    local treesitter = ____config_result_parser_0.treesitter
    return {
        root = root,
        fileencodings = fileencodings,
        backends = treesitter.index and treesitterBackends(treesitter, LARGEST_FOR_EDITOR) or nil
    }
end
local function changed(project)
    persistSoon(project)
    noteChange(project)
end
--- A file's stamp, where the index has the same.
function ____exports.unchangedStamp(____bindingPattern0, store, path)
    local root
    root = ____bindingPattern0.root
    local stat = vim.uv.fs_lstat((root .. "/") .. path)
    local indexed = store.stamps[path]
    return stat ~= nil and stampOf(stat) == indexed and indexed or nil
end
--- A file as it is on disk now. Where the index says otherwise, the index is corrected.
function ____exports.currentSource(project, store, path, isSweep)
    if isSweep == nil then
        isSweep = false
    end
    local file = (project.root .. "/") .. path
    local stat = vim.uv.fs_lstat(file)
    local indexed = store.stamps[path]
    if (stat and stat.type) ~= "file" then
        local ____opt_3 = project.touched
        if ____opt_3 ~= nil then
            ____opt_3[path] = true
        end
        removeFile(store, path)
        if indexed ~= nil then
            changed(project)
        end
        return {wasStale = indexed ~= nil}
    end
    local isIndexed = indexed == stampOf(stat)
    local parsed = recall(store.parsed, path)
    if isIndexed and (parsed and parsed.stamp) == indexed then
        return {source = parsed.source, stamp = indexed, wasStale = false}
    end
    local stamp = isIndexed and indexed or settledStampOf(stat)
    local source = readSource(
        readerOf(project),
        path,
        stat.size,
        parsed and parsed.source
    )
    if isSweep and isIndexed and recall(store.swept, path) == nil then
        keep(store.swept, path, true)
    else
        keep(store.parsed, path, {stamp = stamp, source = source})
    end
    breatheDeeply()
    if isIndexed then
        return {source = source, stamp = stamp, wasStale = false}
    end
    local keys = keysOf(source)
    local statNow = vim.uv.fs_lstat(file)
    if statNow == nil or stampOf(statNow) ~= stampOf(stat) then
        return {source = source, wasStale = true}
    end
    local ____opt_9 = project.touched
    if ____opt_9 ~= nil then
        ____opt_9[path] = true
    end
    local wasStale = putFile(
        store,
        path,
        stamp,
        keys,
        source.skipped or ""
    ) or indexed ~= UNSETTLED
    if source ~= (parsed and parsed.source) then
        changed(project)
    else
        persistSoon(project)
    end
    return {source = source, stamp = stamp, wasStale = wasStale}
end
function ____exports.refreshSaved(project, store)
    while #project.saved > 0 do
        --- Saved files that have not been read again yet.
        local save = unpack(project.saved, 1, 1)
        if not isExcluded(project, save.path) then
            ____exports.currentSource(project, store, save.path)
        end
        if project.saved[1] == save then
            table.remove(project.saved, 1)
        end
    end
end
return ____exports
