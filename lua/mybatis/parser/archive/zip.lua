local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____bits = require("mybatis.base.bits")
local band = ____bits.band
local bxor = ____bits.bxor
local rshift = ____bits.rshift
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____paths = require("mybatis.base.paths")
local isAbsolute = ____paths.isAbsolute
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local ____inflate = require("mybatis.parser.archive.inflate")
local inflate = ____inflate.inflate
local LARGEST_DIRECTORY = 64 * 1024 * 1024
local LARGEST_ENTRY = 4 * 1024 * 1024
local LONGEST_COMMENT = 65535
local IN_ZIP64 = 4294967295
local function littleEndian(bytes, at, count)
    local value = 0
    for offset = count - 1, 0, -1 do
        value = value * 256 + (string.byte(bytes, at + offset) or 0)
    end
    return value
end
local function hasSignature(bytes, at, first, second)
    return littleEndian(bytes, at, 4) == 19280 + first * 65536 + second * 16777216
end
--- Where the directory ends, how long it is, and where the archive says that it starts.
local function locateDirectory(____bindingPattern0)
    local read
    local size
    size = ____bindingPattern0.size
    read = ____bindingPattern0.read
    for ____, reach in ipairs({128, LONGEST_COMMENT + 128}) do
        local from = math.max(0, size - reach)
        local tail = read(from, size - from)
        for at = #tail - 21, 1, -1 do
            do
                local __continue7
                repeat
                    if not hasSignature(tail, at, 5, 6) or at + 21 + littleEndian(tail, at + 20, 2) > #tail then
                        __continue7 = true
                        break
                    end
                    local ____end = from + at - 1
                    local before = ____end >= 76 and read(____end - 76, 76) or ""
                    if hasSignature(before, 57, 6, 7) and hasSignature(before, 1, 6, 6) then
                        return {
                            ["end"] = ____end - 76,
                            length = littleEndian(before, 41, 8),
                            start = littleEndian(before, 49, 8)
                        }
                    end
                    return {
                        ["end"] = ____end,
                        length = littleEndian(tail, at + 12, 4),
                        start = littleEndian(tail, at + 16, 4)
                    }
                until true
                if not __continue7 then
                    break
                end
            end
        end
    end
    return nil
end
local function isSafe(name)
    return not matches(name, "[%z%c\\]") and not isAbsolute(name) and not includes(("/" .. name) .. "/", "/../")
end
function ____exports.readDirectory(archive)
    local place = locateDirectory(archive)
    if place == nil then
        return {reason = "it is no zip archive, or is cut short"}
    end
    local ____end = place["end"]
    local length = place.length
    local start = place.start
    if length > LARGEST_DIRECTORY then
        return {reason = "its list of entries is too large"}
    end
    if start + length > ____end then
        return {reason = "its list of entries is damaged"}
    end
    local records = archive.read(____end - length, length)
    local directory = {
        records = records,
        entries = {},
        count = 0,
        shift = ____end - length - start,
        unsafeCount = 0
    }
    do
        local at = 1
        while at <= #records do
            if not hasSignature(records, at, 1, 2) then
                return {reason = "its list of entries is damaged"}
            end
            local nameLength = littleEndian(records, at + 28, 2)
            local name = string.sub(records, at + 46, at + 45 + nameLength)
            if isSafe(name) then
                directory.entries[name] = at
            else
                directory.unsafeCount = directory.unsafeCount + 1
            end
            directory.count = directory.count + 1
            at = at + (46 + nameLength + littleEndian(records, at + 30, 2) + littleEndian(records, at + 32, 2))
            breathe()
        end
    end
    return directory
end
--- The size, the packed size and the place of an entry. Those that do not fit stand in an extra field.
local function extentOf(records, at)
    local extent = __TS__ArrayMap(
        {24, 20, 42},
        function(____, offset) return littleEndian(records, at + offset, 4) end
    )
    local extraAt = at + 46 + littleEndian(records, at + 28, 2)
    local extraEnd = extraAt + littleEndian(records, at + 30, 2)
    while extraAt + 4 <= extraEnd and littleEndian(records, extraAt, 2) ~= 1 do
        extraAt = extraAt + (4 + littleEndian(records, extraAt + 2, 2))
    end
    return __TS__ArrayMap(
        extent,
        function(____, value)
            if value ~= IN_ZIP64 then
                return value
            end
            extraAt = extraAt + 8
            return extraAt + 4 <= extraEnd and littleEndian(records, extraAt - 4, 8) or math.huge
        end
    )
end
local CRC_TABLE = {}
for byte = 0, 255 do
    local value = byte
    do
        local left = 8
        while left > 0 do
            value = bxor(
                rshift(value, 1),
                band(value, 1) * 3988292384
            )
            left = left - 1
        end
    end
    CRC_TABLE[byte] = value
end
local function checksumOf(bytes)
    local value = -1
    for at = 1, #bytes do
        value = bxor(
            rshift(value, 8),
            CRC_TABLE[band(
                bxor(
                    value,
                    string.byte(bytes, at)
                ),
                255
            )]
        )
    end
    return bxor(value, -1) % 2 ^ 32
end
--- With `head`, only that many bytes from its start, unchecked.
function ____exports.readEntry(archive, ____bindingPattern0, name, head)
    if head == nil then
        head = math.huge
    end
    local shift
    local entries
    local records
    records = ____bindingPattern0.records
    entries = ____bindingPattern0.entries
    shift = ____bindingPattern0.shift
    local at = entries[name]
    if at == nil then
        return {reason = "there is no such entry"}
    end
    local size, packedSize, offset = unpack(
        extentOf(records, at),
        1,
        3
    )
    local method = littleEndian(records, at + 10, 2)
    if math.max(size, packedSize / 2) > LARGEST_ENTRY then
        return {reason = ("it is larger than " .. tostring(LARGEST_ENTRY / 1024 / 1024)) .. " MB"}
    end
    if littleEndian(records, at + 8, 2) % 2 == 1 then
        return {reason = "it is encrypted"}
    end
    if method ~= 0 and method ~= 8 then
        return {reason = "it is packed in an unknown way"}
    end
    local header = offset + shift < archive.size and archive.read(offset + shift, 30) or ""
    if not hasSignature(header, 1, 3, 4) then
        return {reason = "it is damaged"}
    end
    local packed = archive.read(
        offset + shift + 30 + littleEndian(header, 27, 2) + littleEndian(header, 29, 2),
        packedSize
    )
    local wanted = math.min(size, head)
    local bytes = method == 0 and string.sub(packed, 1, wanted) or inflate(packed, wanted)
    if bytes == nil then
        return {reason = "it is damaged"}
    end
    local isSound = #bytes == wanted and (wanted < size or checksumOf(bytes) == littleEndian(records, at + 16, 4))
    return isSound and bytes or ({reason = "it is damaged"})
end
return ____exports
