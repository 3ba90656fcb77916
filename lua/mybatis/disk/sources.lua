if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____limits = require("mybatis.base.limits")
local MAX_FILE_BYTES = ____limits.MAX_FILE_BYTES
local ____source = require("mybatis.parser.source")
local parseSource = ____source.parseSource
local skippedSource = ____source.skippedSource
local ____decoding = require("mybatis.disk.decoding")
local decode = ____decoding.decode
local ____files = require("mybatis.disk.files")
local readBytes = ____files.readBytes
local readWhole = ____files.readWhole
local TOO_LARGE = ____files.TOO_LARGE
local unreadable = ____files.unreadable
local HEAD_BYTES = 64 * 1024
--- `previous` comes back if it has the same text.
function ____exports.sourceOf(path, decoded, backends, previous)
    local ____decoded_0 = decoded
    local text = ____decoded_0.text
    local encodings = ____decoded_0.encodings
    local isNotUtf8 = ____decoded_0.isNotUtf8
    if isNotUtf8 == nil then
        isNotUtf8 = encodings ~= nil
    end
    local isSame = (previous and previous.text) == text and previous.skipped == nil
    if isSame and previous.isNotUtf8 == nil and not isNotUtf8 then
        return previous
    end
    local source = #text > MAX_FILE_BYTES and skippedSource(
        path,
        TOO_LARGE,
        string.sub(text, 1, HEAD_BYTES)
    ) or parseSource(path, text, backends)
    source.encodings = encodings
    if isNotUtf8 then
        source.isNotUtf8 = true
    end
    return source
end
--- Undefined where the file cannot be read.
function ____exports.readUnparsed(____bindingPattern0, path)
    local fileencodings
    local root
    root = ____bindingPattern0.root
    fileencodings = ____bindingPattern0.fileencodings
    local bytes = readWhole((root .. "/") .. path)
    local ____temp_3
    if bytes == nil then
        ____temp_3 = nil
    else
        ____temp_3 = __TS__ObjectAssign(
            {},
            decode(bytes, fileencodings),
            {path = path, mappers = {}}
        )
    end
    return ____temp_3
end
function ____exports.readSource(reader, path, size, previous)
    local bytes, failure = readBytes((reader.root .. "/") .. path, size > MAX_FILE_BYTES and HEAD_BYTES or size)
    if bytes == nil then
        return skippedSource(
            path,
            unreadable(failure)
        )
    end
    if size > MAX_FILE_BYTES then
        return skippedSource(
            path,
            TOO_LARGE,
            decode(bytes, reader.fileencodings).text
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
