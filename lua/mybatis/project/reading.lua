--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____limits = require("mybatis.base.limits")
local MAX_FILE_BYTES = ____limits.MAX_FILE_BYTES
local ____source = require("mybatis.parser.source")
local parseSource = ____source.parseSource
local skippedSource = ____source.skippedSource
local ____decoding = require("mybatis.project.decoding")
local decode = ____decoding.decode
local ____files = require("mybatis.project.files")
local readBytes = ____files.readBytes
local TOO_LARGE = ____files.TOO_LARGE
local unreadable = ____files.unreadable
--- `previous` comes back if it has the same text.
function ____exports.sourceOf(path, decoded, backends, previous)
    local ____decoded_0 = decoded
    local text = ____decoded_0.text
    local encodings = ____decoded_0.encodings
    local isSame = (previous and previous.text) == text and previous.skipped == nil
    if isSame and previous.encodings == nil and encodings == nil then
        return previous
    end
    local source = #text > MAX_FILE_BYTES and skippedSource(path, TOO_LARGE) or parseSource(path, text, backends)
    source.encodings = encodings
    return source
end
function ____exports.readSource(reader, path, size, previous)
    if size > MAX_FILE_BYTES then
        return skippedSource(path, TOO_LARGE)
    end
    local bytes, failure = readBytes((reader.root .. "/") .. path, size)
    if bytes == nil then
        return skippedSource(
            path,
            unreadable(failure)
        )
    end
    return ____exports.sourceOf(
        path,
        decode(bytes, reader.fileencodings),
        reader.backends,
        previous
    )
end
return ____exports
