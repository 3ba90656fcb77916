local ____lualib = require("mybatis.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____config = require("mybatis.config")
local config = ____config.config
local ____keys = require("mybatis.index.keys")
local eachDeclaredKey = ____keys.eachDeclaredKey
local eachMention = ____keys.eachMention
local isMention = ____keys.isMention
local ____backends = require("mybatis.project.backends")
local LARGEST_FOR_EDITOR = ____backends.LARGEST_FOR_EDITOR
local treesitterBackends = ____backends.treesitterBackends
local whyLegacy = ____backends.whyLegacy
local ____decoding = require("mybatis.project.decoding")
local decodeBuffer = ____decoding.decodeBuffer
local ____exclusions = require("mybatis.project.exclusions")
local isExcluded = ____exclusions.isExcluded
local ____files = require("mybatis.project.files")
local relativeTo = ____files.relativeTo
local ____projects = require("mybatis.project.projects")
local fileOf = ____projects.fileOf
local isSourceFile = ____projects.isSourceFile
local ____reading = require("mybatis.project.reading")
local sourceOf = ____reading.sourceOf
local ____store = require("mybatis.project.store")
local parsedAt = ____store.parsedAt
--- Enough for the windows on a screen and the buffers being edited.
local MOST_KEPT = 40
local kept = {}
local keptBefore = {}
local keptCount = 0
function ____exports.bufferText(buffer)
    return table.concat(
        vim.api.nvim_buf_get_lines(buffer, 0, -1, false),
        "\n"
    ) .. "\n"
end
function ____exports.overlayOf(project, buffer)
    local file = fileOf(buffer)
    local ____temp_0
    if file == nil or not isSourceFile(file) then
        ____temp_0 = nil
    else
        ____temp_0 = relativeTo(project.root, file)
    end
    local path = ____temp_0
    if path == nil then
        return nil
    end
    local version = {
        project,
        path,
        vim.api.nvim_buf_get_changedtick(buffer),
        config()
    }
    local overlay = kept[buffer] or keptBefore[buffer]
    local ____opt_1 = overlay
    if (____opt_1 and __TS__ArrayEvery(
        overlay and overlay.version,
        function(____, part, index) return part == version[index + 1] end
    )) ~= true then
        overlay = {
            project = project,
            path = path,
            text = ____exports.bufferText(buffer),
            fileencoding = vim.bo[buffer].fileencoding,
            version = version
        }
    end
    local ____temp_5 = not (kept[buffer] ~= nil)
    if ____temp_5 then
        keptCount = keptCount + 1
        ____temp_5 = keptCount > MOST_KEPT
    end
    if ____temp_5 then
        keptBefore, kept, keptCount = kept, {}, 1
    end
    kept[buffer] = overlay
    return overlay
end
--- The same buffer with other text, for asking what would bind if it were typed.
function ____exports.withText(____bindingPattern0, text)
    local fileencoding
    local path
    local project
    project = ____bindingPattern0.project
    path = ____bindingPattern0.path
    fileencoding = ____bindingPattern0.fileencoding
    return {
        project = project,
        path = path,
        text = text,
        fileencoding = fileencoding,
        version = {}
    }
end
function ____exports.modifiedOverlays(project)
    local overlays = {}
    for ____, ____value in ipairs(vim.fn.getbufinfo({bufmodified = 1})) do
        local bufnr = ____value.bufnr
        local overlay = ____exports.overlayOf(project, bufnr)
        if overlay ~= nil then
            overlays[#overlays + 1] = overlay
        end
    end
    return overlays
end
function ____exports.overlaySource(overlay)
    if overlay.source ~= nil then
        return overlay.source
    end
    local ____overlay_6 = overlay
    local project = ____overlay_6.project
    local path = ____overlay_6.path
    local text = ____overlay_6.text
    local fileencoding = ____overlay_6.fileencoding
    local ____config_result_parser_7 = config().parser
    local treesitter = ____config_result_parser_7.treesitter
    local mayUseTreesitter = whyLegacy(
        treesitter,
        __TS__StringEndsWith(path, ".java") and "java" or "xml"
    ) == nil
    local ____temp_10
    if mayUseTreesitter or project.store == nil then
        ____temp_10 = nil
    else
        local ____opt_8 = parsedAt(project.store, path)
        ____temp_10 = ____opt_8 and ____opt_8.source
    end
    local fromDisk = ____temp_10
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
function ____exports.overlayHas(overlay, key)
    if overlay.isExcluded == nil then
        overlay.isExcluded = isExcluded(overlay.project, overlay.path)
    end
    if overlay.isExcluded then
        return false
    end
    if isMention(key) then
        local ____overlay_11, ____mentions_12 = overlay, "mentions"
        if ____overlay_11[____mentions_12] == nil then
            ____overlay_11[____mentions_12] = keySet(
                ____exports.overlaySource(overlay),
                eachMention
            )
        end
        return overlay.mentions[key] ~= nil
    end
    local ____overlay_14, ____declared_15 = overlay, "declared"
    if ____overlay_14[____declared_15] == nil then
        ____overlay_14[____declared_15] = keySet(
            ____exports.overlaySource(overlay),
            eachDeclaredKey
        )
    end
    return overlay.declared[key] ~= nil
end
return ____exports
