if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local ____exports = {}
local ____checksum = require("mybatis.base.checksum")
local checksumOf = ____checksum.checksumOf
local ____pacing = require("mybatis.base.pacing")
local breatheDeeply = ____pacing.breatheDeeply
local ____packing = require("mybatis.disk.packing")
local tryDecode = ____packing.tryDecode
local SMALL_MAP, ARRAY_32, BINARY_32 = 128, 221, 198
local HEADER_BYTES, CHECKSUM_BYTES = 5, 16
local function header(tag, length)
    return string.char(
        tag,
        unpack(__TS__ArrayMap(
            {2 ^ 24, 2 ^ 16, 2 ^ 8, 1},
            function(____, unit) return math.floor(length / unit) % 256 end
        ))
    )
end
--- Undefined where `bytes` is no header with that tag.
local function lengthIn(bytes, tag)
    local own, a, b, c, d = string.byte(bytes, 1, HEADER_BYTES)
    return own == tag and #bytes >= HEADER_BYTES and ((a * 256 + b) * 256 + c) * 256 + d or nil
end
local function headOf(label)
    local fields = __TS__ArrayMap(
        label,
        function(____, ____bindingPattern0)
            local value
            local name
            name = ____bindingPattern0[1]
            value = ____bindingPattern0[2]
            return vim.mpack.encode(name) .. vim.mpack.encode(value)
        end
    )
    return (string.char(SMALL_MAP + #label + 1) .. table.concat(fields, "")) .. vim.mpack.encode("pieces")
end
local function prefixOf(bytes)
    local checksum = checksumOf(bytes)
    local digits = string.format(
        "%08x%08x",
        math.floor(checksum / 2 ^ 26),
        checksum % 2 ^ 26
    )
    return header(BINARY_32, CHECKSUM_BYTES + #bytes) .. digits
end
--- The file's bytes, in order.
function ____exports.packed(label, pieces)
    local parts = {headOf(label) .. header(ARRAY_32, #pieces)}
    for ____, piece in ipairs(pieces) do
        local bytes = vim.mpack.encode(piece)
        __TS__ArrayPush(
            parts,
            prefixOf(bytes),
            bytes
        )
        breatheDeeply()
    end
    return parts
end
local function readPieces(file, size, label, take)
    local at = 0
    local function read(length)
        at = at + length
        local ____temp_0
        if at <= size and length > 0 then
            ____temp_0 = (vim.uv.fs_read(file, length, at - length))
        else
            ____temp_0 = nil
        end
        return ____temp_0 or ""
    end
    local head = headOf(label)
    local ____temp_1
    if read(#head) == head then
        ____temp_1 = lengthIn(
            read(HEADER_BYTES),
            ARRAY_32
        )
    else
        ____temp_1 = nil
    end
    local count = ____temp_1
    do
        local left = count or 0
        while left > 0 do
            local prefix = read(HEADER_BYTES + CHECKSUM_BYTES)
            local bytes = read((lengthIn(prefix, BINARY_32) or 0) - CHECKSUM_BYTES)
            local ____temp_2
            if prefix == prefixOf(bytes) then
                ____temp_2 = tryDecode(bytes)
            else
                ____temp_2 = nil
            end
            local piece = ____temp_2
            breatheDeeply()
            if piece == nil or not take(piece) then
                return false
            end
            left = left - 1
        end
    end
    return count ~= nil and at == size
end
--- Gives whether the file was whole, bore the label, and `take` accepted every piece.
function ____exports.readPacked(path, label, take)
    local stat = vim.uv.fs_lstat(path)
    local ____temp_5
    if (stat and stat.type) == "file" then
        ____temp_5 = (vim.uv.fs_open(path, "r", 0))
    else
        ____temp_5 = nil
    end
    local file = ____temp_5
    if stat == nil or file == nil then
        return false
    end
    local isRead = readPieces(file, stat.size, label, take)
    vim.uv.fs_close(file)
    return isRead
end
return ____exports
