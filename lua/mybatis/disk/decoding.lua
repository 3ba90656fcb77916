local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local ____wide = require("mybatis.disk.wide")
local fromWide = ____wide.fromWide
local UTF8_MARK = string.char(239, 187, 191)
local WIDE_MARKS = {
    {
        string.char(255, 254, 0, 0),
        {bytesPerUnit = 4, isBigEndian = false}
    },
    {
        string.char(0, 0, 254, 255),
        {bytesPerUnit = 4, isBigEndian = true}
    },
    {
        string.char(255, 254),
        {bytesPerUnit = 2, isBigEndian = false}
    },
    {
        string.char(254, 255),
        {bytesPerUnit = 2, isBigEndian = true}
    }
}
--- The offset of the first byte from `from` on that is not ASCII, or one past the end.
local function asciiEnd(bytes, from)
    local byte = string.byte
    for at = from, #bytes do
        if byte(bytes, at) > 127 then
            return at
        end
    end
    return #bytes + 1
end
--- As lax as Neovim, which takes overlong forms and up to six bytes: some GBK words pass for those.
local function isUtf8(bytes, from)
    do
        local at = from
        while at <= #bytes do
            local ____string_byte_2 = string.byte
            local ____bytes_1 = bytes
            local ____at_0 = at
            at = ____at_0 + 1
            local lead = ____string_byte_2(____bytes_1, ____at_0)
            if lead < 192 or lead > 253 then
                return false
            end
            do
                local left = lead < 224 and 1 or (lead < 240 and 2 or (lead < 248 and 3 or (lead < 252 and 4 or 5)))
                while left > 0 do
                    local ____string_byte_5 = string.byte
                    local ____bytes_4 = bytes
                    local ____at_3 = at
                    at = ____at_3 + 1
                    local next = ____string_byte_5(____bytes_4, ____at_3) or 0
                    if next < 128 or next > 191 then
                        return false
                    end
                    left = left - 1
                end
            end
            at = asciiEnd(bytes, at)
        end
    end
    return true
end
local function questionMarks(text)
    local ____, count = string.gsub(text, "%?", "")
    return count
end
local function isUtf8Name(encoding)
    return encoding == "" or matches(
        string.lower(encoding),
        "^utf%-?8$"
    )
end
function ____exports.converted(text, from, to)
    if from == to or isUtf8Name(from) and isUtf8Name(to) then
        return text
    end
    if includes(text, "\0") then
        return nil
    end
    return vim.iconv(text, from == "" and "utf-8" or from, to == "" and "utf-8" or to)
end
--- iconv writes "?" for what it cannot convert, so success alone proves nothing.
function ____exports.faithfully(text, from, to)
    local result = ____exports.converted(text, from, to)
    return result ~= nil and questionMarks(result) == questionMarks(text) and result or nil
end
--- Files that say GB2312 or Shift_JIS are usually saved in Microsoft's wider sets.
local SUPERSETS = {gb2312 = "gbk", shift_jis = "cp932", ["euc-kr"] = "cp949"}
function ____exports.declaredEncoding(text)
    local declared = capture(
        string.sub(text, 1, 200),
        "^%s*<%?xml[^>]-encoding%s*=%s*[\"']([%w._-]+)"
    )
    if declared == nil or matches(
        string.lower(declared),
        "^utf"
    ) then
        return nil
    end
    return SUPERSETS[string.lower(declared)] or string.lower(declared)
end
local function readAs(bytes, firstNonAscii, encoding)
    if isUtf8Name(encoding) then
        return isUtf8(bytes, firstNonAscii) and bytes or nil
    end
    if matches(encoding, "^ucs") or matches(encoding, "^utf%-[13]") then
        return nil
    end
    return ____exports.faithfully(bytes, encoding, "utf-8")
end
local function asNeovimWould(bytes, firstNonAscii, fileencodings)
    for encoding in string.gmatch(fileencodings, "[^,]+") do
        local text = readAs(bytes, firstNonAscii, encoding)
        if text ~= nil then
            return text, encoding
        end
    end
    return bytes, "utf-8"
end
--- What the first bytes tell: UTF-16 or UTF-32, and the length of a byte order mark.
function ____exports.wideFormOf(bytes)
    local first, second = string.byte(bytes, 1, 2)
    if first == nil or first < 239 and first ~= 0 and second ~= 0 then
        return nil, 0
    end
    if __TS__StringStartsWith(bytes, UTF8_MARK) then
        return nil, #UTF8_MARK
    end
    for ____, ____value in ipairs(WIDE_MARKS) do
        local mark = ____value[1]
        local form = ____value[2]
        if __TS__StringStartsWith(bytes, mark) then
            return form, #mark
        end
    end
    return (first == 0 or second == 0) and ({bytesPerUnit = 2, isBigEndian = first == 0}) or nil, 0
end
function ____exports.decode(bytes, fileencodings)
    local form, markBytes = ____exports.wideFormOf(bytes)
    if form ~= nil then
        return {text = fromWide(
            string.sub(bytes, markBytes + 1),
            form
        )}
    end
    if markBytes > 0 then
        return {text = string.sub(bytes, markBytes + 1)}
    end
    local firstNonAscii = asciiEnd(bytes, 1)
    if firstNonAscii > #bytes then
        return {text = bytes}
    end
    local text, shown = asNeovimWould(bytes, firstNonAscii, fileencodings)
    local declared = ____exports.declaredEncoding(bytes)
    local ____temp_6
    if declared == nil then
        ____temp_6 = nil
    else
        ____temp_6 = ____exports.faithfully(bytes, declared, "utf-8")
    end
    local asDeclared = ____temp_6
    if declared ~= nil and asDeclared ~= nil then
        return {text = asDeclared, encodings = {read = declared, shown = shown}}
    end
    return isUtf8Name(shown) and ({text = text}) or ({text = text, encodings = {read = shown, shown = shown}})
end
--- A buffer's text, read again by its XML declaration where Neovim has fallen back to Latin-1.
function ____exports.decodeBuffer(text, fileencoding)
    local ____temp_7
    if fileencoding == "latin1" then
        ____temp_7 = ____exports.declaredEncoding(text)
    else
        ____temp_7 = nil
    end
    local declared = ____temp_7
    local ____temp_8
    if declared == nil then
        ____temp_8 = nil
    else
        ____temp_8 = ____exports.faithfully(text, "utf-8", fileencoding)
    end
    local bytes = ____temp_8
    local ____temp_9
    if declared == nil or bytes == nil then
        ____temp_9 = nil
    else
        ____temp_9 = ____exports.faithfully(bytes, declared, "utf-8")
    end
    local asDeclared = ____temp_9
    if declared == nil or asDeclared == nil then
        return {
            text = text,
            isNotUtf8 = not isUtf8Name(fileencoding) and not matches(fileencoding, "^u[ct][sf]")
        }
    end
    return {text = asDeclared, encodings = {read = declared, shown = fileencoding}}
end
return ____exports
