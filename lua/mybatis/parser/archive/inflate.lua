local ____lualib = require("mybatis.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____bits = require("mybatis.base.bits")
local band = ____bits.band
local rshift = ____bits.rshift
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local LONGEST_CODE = 15
local END_OF_BLOCK = 256
local LENGTH_ORDER = {
    16,
    17,
    18,
    0,
    8,
    7,
    9,
    6,
    10,
    5,
    11,
    4,
    12,
    3,
    13,
    2,
    14,
    1,
    15
}
--- Past the end it reads zeros, and the caller sees that from `at`.
local function hold(stream, count)
    while stream.heldCount < count do
        stream.held = stream.held + (string.byte(stream.bytes, stream.at) or 0) * 2 ^ stream.heldCount
        stream.at = stream.at + 1
        stream.heldCount = stream.heldCount + 8
    end
end
local function readBits(stream, count)
    hold(stream, count)
    local value = band(stream.held, 2 ^ count - 1)
    stream.held = rshift(stream.held, count)
    stream.heldCount = stream.heldCount - count
    return value
end
local function codeOf(lengths)
    local code = {counts = {}, symbols = {}}
    local next = {}
    for length = 0, LONGEST_CODE do
        code.counts[length] = 0
    end
    for ____, length in ipairs(lengths) do
        code.counts[length] = (code.counts[length] or 0) + 1
    end
    local total = 1
    for length = 1, LONGEST_CODE do
        next[length] = total
        total = total + (code.counts[length] or 0)
    end
    for symbol = 0, #lengths - 1 do
        do
            local __continue10
            repeat
                local index = next[lengths[symbol + 1]]
                if index == nil then
                    __continue10 = true
                    break
                end
                code.symbols[index] = symbol
                next[lengths[symbol + 1]] = index + 1
                __continue10 = true
            until true
            if not __continue10 then
                break
            end
        end
    end
    return code
end
--- Gives -1 for bits that are no code.
local function readSymbol(stream, ____bindingPattern0)
    local symbols
    local counts
    counts = ____bindingPattern0.counts
    symbols = ____bindingPattern0.symbols
    hold(stream, LONGEST_CODE)
    local held, offset, index = stream.held, 0, 1
    for length = 1, LONGEST_CODE do
        local count = counts[length] or 0
        offset = offset + band(held, 1)
        held = rshift(held, 1)
        if offset < count then
            stream.held = held
            stream.heldCount = stream.heldCount - length
            return symbols[index + offset] or -1
        end
        index = index + count
        offset = (offset - count) * 2
    end
    return -1
end
local function isOverrun(____bindingPattern0)
    local bytes
    local heldCount
    local at
    at = ____bindingPattern0.at
    heldCount = ____bindingPattern0.heldCount
    bytes = ____bindingPattern0.bytes
    return at - heldCount / 8 > #bytes + 1
end
--- Lengths and distances come in groups of `group` symbols, each group with one more extra bit than the last.
local function readExtended(stream, symbol, group)
    if symbol < 2 * group then
        return symbol
    end
    local extra = math.floor(symbol / group) - 1
    return (group + symbol % group) * 2 ^ extra + readBits(stream, extra)
end
local function readCoded(stream, literals, distances)
    local ____stream_0 = stream
    local output = ____stream_0.output
    while stream.size < stream.limit do
        do
            local __continue19
            repeat
                local symbol = readSymbol(stream, literals)
                if symbol < 0 or symbol > 285 or isOverrun(stream) then
                    return false
                end
                if symbol == END_OF_BLOCK then
                    return true
                end
                if symbol < END_OF_BLOCK then
                    stream.size = stream.size + 1
                    output[stream.size] = symbol
                    if stream.size % 512 == 0 then
                        breathe()
                    end
                    __continue19 = true
                    break
                end
                local length = symbol == 285 and 258 or 3 + readExtended(stream, symbol - 257, 4)
                local far = readSymbol(stream, distances)
                local distance = (far < 0 or far > 29) and math.huge or 1 + readExtended(stream, far, 2)
                if distance > stream.size then
                    return false
                end
                for at = stream.size + 1, stream.size + length do
                    output[at] = output[at - distance]
                end
                if stream.size % 512 + length >= 512 then
                    breathe()
                end
                stream.size = stream.size + length
                __continue19 = true
            until true
            if not __continue19 then
                break
            end
        end
    end
    return true
end
local function readStored(stream)
    local start = stream.at - math.floor(stream.heldCount / 8)
    local ____temp_1 = {start, 0, 0}
    stream.at = ____temp_1[1]
    stream.held = ____temp_1[2]
    stream.heldCount = ____temp_1[3]
    local length, complement = readBits(stream, 16), readBits(stream, 16)
    if length + complement ~= 65535 or stream.at + length > #stream.bytes + 1 then
        return false
    end
    for offset = 0, length - 1 do
        stream.output[stream.size + offset + 1] = string.byte(stream.bytes, stream.at + offset)
    end
    stream.at = stream.at + length
    stream.size = stream.size + length
    return true
end
local function filled(count, lengthOf)
    local lengths = {}
    for symbol = 0, count - 1 do
        lengths[#lengths + 1] = lengthOf(symbol)
    end
    return lengths
end
local FIXED_LITERALS = codeOf(filled(
    288,
    function(symbol) return (symbol < 144 or symbol >= 280) and 8 or (symbol < 256 and 9 or 7) end
))
local FIXED_DISTANCES = codeOf(filled(
    30,
    function() return 5 end
))
local function readDynamic(stream)
    local literalCount = readBits(stream, 5) + 257
    local total = literalCount + readBits(stream, 5) + 1
    local ofLengths = filled(
        #LENGTH_ORDER,
        function() return 0 end
    )
    for index = 0, readBits(stream, 4) + 3 do
        ofLengths[LENGTH_ORDER[index + 1] + 1] = readBits(stream, 3)
    end
    local code = codeOf(ofLengths)
    local lengths = {}
    while #lengths < total do
        local symbol = readSymbol(stream, code)
        if symbol < 0 or symbol == 16 and #lengths == 0 then
            return false
        end
        local length = symbol < 16 and symbol or (symbol == 16 and lengths[#lengths] or 0)
        local times = symbol < 16 and 1 or (symbol == 18 and 11 + readBits(stream, 7) or 3 + readBits(stream, symbol - 14))
        do
            local left = times
            while left > 0 do
                lengths[#lengths + 1] = length
                left = left - 1
            end
        end
    end
    return #lengths == total and readCoded(
        stream,
        codeOf(__TS__ArraySlice(lengths, 0, literalCount)),
        codeOf(__TS__ArraySlice(lengths, literalCount))
    )
end
local BYTES_AT_ONCE = 4096
--- The first `limit` bytes at most. Undefined where the data is damaged.
function ____exports.inflate(bytes, limit)
    local stream = {
        bytes = bytes,
        at = 1,
        held = 0,
        heldCount = 0,
        output = {},
        size = 0,
        limit = limit
    }
    do
        local isLast = false
        while not isLast and stream.size < limit do
            isLast = readBits(stream, 1) == 1
            local kind = readBits(stream, 2)
            local ____temp_3
            if kind == 0 then
                ____temp_3 = readStored(stream)
            else
                local ____temp_2
                if kind == 1 then
                    ____temp_2 = readCoded(stream, FIXED_LITERALS, FIXED_DISTANCES)
                else
                    ____temp_2 = kind == 2 and readDynamic(stream)
                end
                ____temp_3 = ____temp_2
            end
            local isSound = ____temp_3
            if not isSound or isOverrun(stream) then
                return nil
            end
            breathe()
        end
    end
    local size = math.min(stream.size, limit)
    local pieces = {}
    for from = 1, size, BYTES_AT_ONCE do
        pieces[#pieces + 1] = string.char(unpack(
            stream.output,
            from,
            math.min(from + BYTES_AT_ONCE - 1, size)
        ))
    end
    return table.concat(pieces)
end
return ____exports
