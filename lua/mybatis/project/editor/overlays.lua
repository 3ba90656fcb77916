if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____recent = require("mybatis.base.recent")
local recall = ____recent.recall
local ____config = require("mybatis.config")
local config = ____config.config
local ____backends = require("mybatis.disk.backends")
local javaDomain = ____backends.javaDomain
local LARGEST_FOR_EDITOR = ____backends.LARGEST_FOR_EDITOR
local treesitterBackends = ____backends.treesitterBackends
local whyLegacy = ____backends.whyLegacy
local ____decoding = require("mybatis.disk.decoding")
local decodeBuffer = ____decoding.decodeBuffer
local ____exclusions = require("mybatis.disk.exclusions")
local isExcluded = ____exclusions.isExcluded
local ____sources = require("mybatis.disk.sources")
local sourceOf = ____sources.sourceOf
local ____file_2Dkeys = require("mybatis.index.file-keys")
local eachDeclaredKey = ____file_2Dkeys.eachDeclaredKey
local eachStringMention = ____file_2Dkeys.eachStringMention
local ____keys = require("mybatis.index.keys")
local isMention = ____keys.isMention
local Mention = ____keys.Mention
local ____references = require("mybatis.index.references")
local eachMention = ____references.eachMention
local isLocalId = ____references.isLocalId
local referencesUnder = ____references.referencesUnder
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local fileKind = ____file_2Dkinds.fileKind
local ____source = require("mybatis.parser.source")
local mappersIn = ____source.mappersIn
function ____exports.overlaySource(overlay)
    if overlay.source ~= nil then
        return overlay.source
    end
    local ____overlay_0 = overlay
    local project = ____overlay_0.project
    local path = ____overlay_0.path
    local text = ____overlay_0.text
    local fileencoding = ____overlay_0.fileencoding
    local ____config_result_parser_1 = config().parser
    local treesitter = ____config_result_parser_1.treesitter
    local mayUseTreesitter = fileKind(path) ~= "kotlin" and whyLegacy(
        treesitter,
        fileKind(path) == "java" and javaDomain(text) or "xml"
    ) == nil
    local ____temp_4
    if mayUseTreesitter or project.store == nil then
        ____temp_4 = nil
    else
        local ____opt_2 = recall(project.store.parsed, path)
        ____temp_4 = ____opt_2 and ____opt_2.source
    end
    local fromDisk = ____temp_4
    local source = sourceOf(
        path,
        decodeBuffer(text, fileencoding),
        treesitterBackends(treesitter, LARGEST_FOR_EDITOR),
        fromDisk
    )
    if overlay.source == nil then
        overlay.source = source
    end
    return overlay.source
end
local function keySet(source, each)
    local keys = {}
    each(
        source,
        function(key)
            keys[key] = true
        end
    )
    return keys
end
local NO_KEYS = {}
local function isLeftOut(overlay)
    local ____overlay_5, ____isExcluded_6 = overlay, "isExcluded"
    if ____overlay_5[____isExcluded_6] == nil then
        ____overlay_5[____isExcluded_6] = isInJar(overlay.path) or isExcluded(overlay.project, overlay.path)
    end
    return overlay.isExcluded
end
function ____exports.declaredKeysOf(overlay)
    local ____isLeftOut_result_11
    if isLeftOut(overlay) then
        ____isLeftOut_result_11 = NO_KEYS
    else
        local ____overlay_8, ____declared_9 = overlay, "declared"
        if ____overlay_8[____declared_9] == nil then
            ____overlay_8[____declared_9] = keySet(
                ____exports.overlaySource(overlay),
                eachDeclaredKey
            )
        end
        ____isLeftOut_result_11 = overlay.declared
    end
    return ____isLeftOut_result_11
end
function ____exports.overlayHas(overlay, key)
    if not isMention(key) then
        return ____exports.declaredKeysOf(overlay)[key] ~= nil
    end
    if isLeftOut(overlay) then
        return false
    end
    local source = ____exports.overlaySource(overlay)
    if __TS__StringStartsWith(
        key,
        Mention.string("")
    ) then
        local ____overlay_12, ____strings_13 = overlay, "strings"
        if ____overlay_12[____strings_13] == nil then
            ____overlay_12[____strings_13] = keySet(source, eachStringMention)
        end
        return overlay.strings[key] ~= nil
    end
    return __TS__ArraySome(
        mappersIn(source),
        function(____, mapper) return __TS__ArraySome(
            referencesUnder(mapper, key),
            function(____, each) return not isLocalId(each) end
        ) end
    )
end
function ____exports.eachMentionOf(overlay, add)
    if not isLeftOut(overlay) then
        for ____, mapper in ipairs(mappersIn(____exports.overlaySource(overlay))) do
            eachMention(mapper, add)
        end
    end
end
return ____exports
