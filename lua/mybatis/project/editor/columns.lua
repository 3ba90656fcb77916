if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____lines = require("mybatis.base.lines")
local lineAt = ____lines.lineAt
local offsetAt = ____lines.offsetAt
local positionAt = ____lines.positionAt
local ____paths = require("mybatis.base.paths")
local filenameOf = ____paths.filenameOf
local ____decoding = require("mybatis.disk.decoding")
local converted = ____decoding.converted
local ____buffers = require("mybatis.project.editor.buffers")
local loadedBufferOf = ____buffers.loadedBufferOf
local function shownEncoding(file, guess)
    local buffer = loadedBufferOf(file)
    return (buffer == nil or vim.bo[buffer].modified) and guess or vim.bo[buffer].fileencoding
end
function ____exports.asShown(root, source)
    local ____source_0 = source
    local encodings = ____source_0.encodings
    local text = ____source_0.text
    local shown = encodings and shownEncoding(
        filenameOf(root, source.path),
        encodings.shown
    )
    local function recode(part, from, to)
        return converted(
            converted(part, "utf-8", from) or part,
            to,
            "utf-8"
        ) or part
    end
    if encodings == nil or shown == nil or shown == encodings.read then
        positionAt(source, 1)
        return {
            text = text,
            lineStarts = source.lineStarts,
            positionOf = function(offset) return positionAt(source, offset) end,
            offsetOf = function(position) return offsetAt(source, position) end,
            recoded = function(part) return part end
        }
    end
    local lined = {text = recode(text, encodings.read, shown)}
    local function moved(from, ____bindingPattern0, encoding, other)
        local column
        local line
        line = ____bindingPattern0.line
        column = ____bindingPattern0.column
        return {
            line = line,
            column = #recode(
                string.sub(
                    lineAt(from, line),
                    1,
                    column - 1
                ),
                encoding,
                other
            ) + 1
        }
    end
    return {
        text = lined.text,
        positionOf = function(offset) return moved(
            source,
            positionAt(source, offset),
            encodings.read,
            shown
        ) end,
        offsetOf = function(position) return offsetAt(
            source,
            moved(lined, position, shown, encodings.read)
        ) end,
        recoded = function(part) return recode(part, encodings.read, shown) end
    }
end
return ____exports
