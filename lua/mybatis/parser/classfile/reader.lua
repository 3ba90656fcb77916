if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local damaged, read, listOfCounted, fromModifiedUtf8, constantAt, readConstant, readValue, readAnnotation, readAnnotations, readMemberClasses, readAttributes, readMember, DEEPEST, TEXT, INTEGER, CLASS, STRING
local ____bits = require("mybatis.base.bits")
local band = ____bits.band
local bxor = ____bits.bxor
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local utf8 = ____text.utf8
function ____exports.hasFlag(flags, flag)
    return band(flags, flag) ~= 0
end
function damaged()
    error("damaged", 0)
end
function read(cursor, count)
    local value = 0
    for at = cursor.at, cursor.at + count - 1 do
        value = value * 256 + (string.byte(cursor.bytes, at) or damaged())
    end
    cursor.at = cursor.at + count
    return value
end
function listOfCounted(cursor, countBytes, readOne)
    local items = {}
    do
        local left = read(cursor, countBytes)
        while left > 0 do
            items[#items + 1] = readOne()
            left = left - 1
        end
    end
    return items
end
function fromModifiedUtf8(text)
    local lead = string.char(237)
    if not includes(text, lead) then
        return text
    end
    local pair = ((((((((((lead .. "([") .. string.char(160)) .. "-") .. string.char(175)) .. "])(.)") .. lead) .. "([") .. string.char(176)) .. "-") .. string.char(191)) .. "])(.)"
    local function half(high, low)
        return string.byte(high) % 16 * 64 + string.byte(low) % 64
    end
    local result = string.gsub(
        text,
        pair,
        function(a, b, c, d) return utf8(65536 + half(a, b) * 1024 + half(c, d)) or "" end
    )
    return result
end
function constantAt(____bindingPattern0, index, isPointedTo)
    if isPointedTo == nil then
        isPointedTo = false
    end
    local pool
    local bytes
    bytes = ____bindingPattern0.bytes
    pool = ____bindingPattern0.pool
    if index == 0 then
        return ""
    end
    local inner = {
        bytes = bytes,
        pool = pool,
        at = pool[index] or damaged()
    }
    local tag = read(inner, 1)
    if (tag == CLASS or tag == STRING) and not isPointedTo then
        return constantAt(
            inner,
            read(inner, 2),
            true
        )
    end
    if tag == INTEGER then
        return tostring(bxor(
            read(inner, 4),
            0
        ))
    end
    if tag ~= TEXT then
        return ""
    end
    local length = read(inner, 2)
    return fromModifiedUtf8(string.sub(bytes, inner.at, inner.at + length - 1))
end
function readConstant(cursor)
    return constantAt(
        cursor,
        read(cursor, 2)
    )
end
function readValue(cursor, depth)
    local ____temp_0
    if depth > DEEPEST then
        ____temp_0 = damaged()
    else
        ____temp_0 = string.char(read(cursor, 1))
    end
    local tag = ____temp_0
    if tag == "@" then
        return {
            kind = "annotation",
            annotation = readAnnotation(cursor, depth + 1)
        }
    end
    if tag == "[" then
        return {
            kind = "array",
            items = listOfCounted(
                cursor,
                2,
                function() return readValue(cursor, depth + 1) end
            )
        }
    end
    local text = readConstant(cursor)
    if tag == "e" then
        return {
            kind = "enum",
            type = text,
            text = readConstant(cursor)
        }
    end
    if tag == "Z" then
        return {kind = "other", text = text == "0" and "false" or "true"}
    end
    return {kind = tag == "s" and "string" or (tag == "c" and "class" or "other"), text = text}
end
function readAnnotation(cursor, depth)
    if depth == nil then
        depth = 0
    end
    local ____type = readConstant(cursor)
    local function readPair()
        local name = readConstant(cursor)
        return {
            name,
            readValue(cursor, depth)
        }
    end
    return {
        type = ____type,
        values = listOfCounted(cursor, 2, readPair)
    }
end
function readAnnotations(cursor)
    return listOfCounted(
        cursor,
        2,
        function() return readAnnotation(cursor) end
    )
end
function readMemberClasses(cursor, owner)
    do
        local left = read(cursor, 2)
        while left > 0 do
            local name = readConstant(cursor)
            local outer = readConstant(cursor)
            cursor.at = cursor.at + 2
            local flags = read(cursor, 2)
            if outer == owner.name and __TS__StringStartsWith(name, outer .. "$") and not ____exports.hasFlag(flags, 4096) then
                local ____owner_members_1 = owner.members
                ____owner_members_1[#____owner_members_1 + 1] = {name = name, flags = flags}
            end
            left = left - 1
        end
    end
end
function readAttributes(cursor, member, owner)
    do
        local left = read(cursor, 2)
        while left > 0 do
            local name = readConstant(cursor)
            local length = read(cursor, 4)
            local ____end = cursor.at + length
            if name == "Signature" then
                member.signature = readConstant(cursor)
            elseif name == "ConstantValue" then
                member.constant = readConstant(cursor)
            elseif name == "RuntimeVisibleAnnotations" then
                member.annotations = readAnnotations(cursor)
            elseif name == "RuntimeVisibleParameterAnnotations" then
                member.parameterAnnotations = listOfCounted(
                    cursor,
                    1,
                    function() return readAnnotations(cursor) end
                )
            elseif name == "MethodParameters" then
                member.parameterNames = listOfCounted(
                    cursor,
                    1,
                    function() return constantAt(
                        cursor,
                        math.floor(read(cursor, 4) / 65536)
                    ) end
                )
            elseif name == "InnerClasses" and owner ~= nil then
                readMemberClasses(cursor, owner)
            elseif name == "Record" and owner ~= nil then
                owner.components = listOfCounted(
                    cursor,
                    2,
                    function() return readMember(cursor, 0) end
                )
            end
            local ____cursor_3 = cursor
            local ____temp_2
            if cursor.at > ____end or ____end > #cursor.bytes + 1 then
                ____temp_2 = damaged()
            else
                ____temp_2 = ____end
            end
            ____cursor_3.at = ____temp_2
            left = left - 1
        end
    end
end
function readMember(cursor, flags)
    local name = readConstant(cursor)
    local member = {
        flags = flags,
        name = name,
        descriptor = readConstant(cursor),
        annotations = {}
    }
    readAttributes(cursor, member)
    return member
end
DEEPEST = 20
--- The bytes after the tag, but for a text.
local CONSTANT_SIZES = {
    [3] = 4,
    [4] = 4,
    [5] = 8,
    [6] = 8,
    [7] = 2,
    [8] = 2,
    [9] = 4,
    [10] = 4,
    [11] = 4,
    [12] = 4,
    [15] = 3,
    [16] = 2,
    [17] = 4,
    [18] = 4,
    [19] = 2,
    [20] = 2
}
TEXT, INTEGER, CLASS, STRING = 1, 3, 7, 8
local function readPool(cursor)
    local count = read(cursor, 2)
    do
        local index = 1
        while index < count do
            cursor.pool[index] = cursor.at
            local tag = read(cursor, 1)
            local size = tag == TEXT and read(cursor, 2) or (CONSTANT_SIZES[tag] or damaged())
            cursor.at = cursor.at + size
            if tag == 5 or tag == 6 then
                index = index + 1
            end
            index = index + 1
        end
    end
end
local function readClass(cursor)
    if read(cursor, 4) ~= 3405691582 then
        damaged()
    end
    cursor.at = cursor.at + 4
    readPool(cursor)
    local flags = read(cursor, 2)
    local name = readConstant(cursor)
    local superclass = readConstant(cursor)
    local supertypes = __TS__ArrayConcat(
        {superclass},
        listOfCounted(
            cursor,
            2,
            function() return readConstant(cursor) end
        )
    )
    local fields = listOfCounted(
        cursor,
        2,
        function() return readMember(
            cursor,
            read(cursor, 2)
        ) end
    )
    local methods = listOfCounted(
        cursor,
        2,
        function() return readMember(
            cursor,
            read(cursor, 2)
        ) end
    )
    local file = {
        flags = flags,
        name = name,
        descriptor = "",
        annotations = {},
        supertypes = supertypes,
        fields = fields,
        methods = methods,
        members = {}
    }
    readAttributes(cursor, file, file)
    return file
end
--- Undefined where the bytes are no class file.
function ____exports.readClassFile(bytes)
    local isOk, file = pcall(readClass, {bytes = bytes, at = 1, pool = {}})
    return isOk and file or nil
end
return ____exports
