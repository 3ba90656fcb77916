--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local DEEPEST = 8
--- The bytes after the tag, for nil, booleans and numbers.
local FIXED_SIZES = {
    [192] = 0,
    [194] = 0,
    [195] = 0,
    [202] = 4,
    [203] = 8,
    [204] = 1,
    [205] = 2,
    [206] = 4,
    [207] = 8,
    [208] = 1,
    [209] = 2,
    [210] = 4,
    [211] = 8
}
--- The bytes that hold the length, for binaries, strings, arrays and maps.
local LENGTH_SIZES = {
    [196] = 1,
    [197] = 2,
    [198] = 4,
    [217] = 1,
    [218] = 2,
    [219] = 4,
    [220] = 2,
    [221] = 4,
    [222] = 2,
    [223] = 4
}
--- The offset after the `count` values from `from` on, or infinity where they are not all there.
local function endOfValues(bytes, from, count, depth)
    if depth > DEEPEST then
        return math.huge
    end
    local at = from
    do
        local left = count
        while left > 0 do
            do
                local __continue5
                repeat
                    if at > #bytes then
                        return math.huge
                    end
                    local ____string_byte_2 = string.byte
                    local ____bytes_1 = bytes
                    local ____at_0 = at
                    at = ____at_0 + 1
                    local tag = ____string_byte_2(____bytes_1, ____at_0)
                    if tag < 128 or tag >= 224 then
                        __continue5 = true
                        break
                    end
                    local lengthSize = tag < 192 and 0 or LENGTH_SIZES[tag]
                    if lengthSize == nil then
                        at = at + (FIXED_SIZES[tag] or math.huge)
                        __continue5 = true
                        break
                    end
                    local length = tag < 160 and tag % 16 or (tag < 192 and tag % 32 or 0)
                    do
                        local read = 0
                        while read < lengthSize do
                            local ____temp_6 = length * 256
                            local ____string_byte_5 = string.byte
                            local ____bytes_4 = bytes
                            local ____at_3 = at
                            at = ____at_3 + 1
                            length = ____temp_6 + (____string_byte_5(____bytes_4, ____at_3) or 0)
                            read = read + 1
                        end
                    end
                    if tag >= 160 and tag < 220 then
                        at = at + length
                    else
                        at = endOfValues(bytes, at, (tag < 144 or tag >= 222) and 2 * length or length, depth + 1)
                    end
                    __continue5 = true
                until true
                if not __continue5 then
                    break
                end
            end
            left = left - 1
        end
    end
    return at
end
local function decodeChecked(bytes)
    local isOk, value = pcall(vim.mpack.decode, bytes)
    local ____isOk_7
    if isOk then
        ____isOk_7 = value
    else
        ____isOk_7 = nil
    end
    return ____isOk_7
end
local function isWhole(bytes)
    return bytes ~= nil and endOfValues(bytes, 1, 1, 0) == #bytes + 1
end
function ____exports.tryDecode(bytes)
    local ____isWhole_result_8
    if isWhole(bytes) then
        ____isWhole_result_8 = decodeChecked(bytes)
    else
        ____isWhole_result_8 = nil
    end
    local value = ____isWhole_result_8
    return type(value) == "table" and value or nil
end
return ____exports
