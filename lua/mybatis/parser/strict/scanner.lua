if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____text = require("mybatis.base.text")
local offsetOf = ____text.offsetOf
local ____bytes = require("mybatis.parser.bytes")
local byteClass = ____bytes.byteClass
local codePointOf = ____bytes.codePointOf
local endOfClass = ____bytes.endOfClass
local nextOfClass = ____bytes.nextOfClass
local ____legacy_2Dtags = require("mybatis.parser.xml.legacy-tags")
local nameEnd = ____legacy_2Dtags.nameEnd
local ____fault = require("mybatis.parser.strict.fault")
local faultAt = ____fault.faultAt
function ____exports.newScanner(text, dtd)
    return {
        text = text,
        dtd = dtd,
        pieces = {},
        faults = {},
        faultCount = 0,
        entities = {},
        externalEntities = {},
        mayHaveMoreEntities = false,
        verbatim = {}
    }
end
function ____exports.malformed(span, message, ...)
    return faultAt(span, "malformed-xml", message, ...)
end
function ____exports.report(scanner, fault)
    local ____scanner_faults_0 = scanner.faults
    ____scanner_faults_0[#____scanner_faults_0 + 1] = fault
    scanner.faultCount = scanner.faultCount + 1
end
function ____exports.reportBroken(scanner, fault, hidesTags)
    local ____scanner_pieces_1 = scanner.pieces
    ____scanner_pieces_1[#____scanner_pieces_1 + 1] = {
        kind = "broken",
        from = fault.from,
        to = fault.to,
        fault = fault,
        hidesTags = hidesTags
    }
    scanner.faultCount = scanner.faultCount + 1
end
--- The offset after what `pattern`, which is anchored, matches at `from`.
function ____exports.after(text, pattern, from)
    local ____, last = string.find(text, pattern, from)
    local ____temp_2
    if last == nil then
        ____temp_2 = nil
    else
        ____temp_2 = last + 1
    end
    return ____temp_2
end
local IS_SPACE = byteClass("[ \t\r\n]")
function ____exports.afterSpace(text, from)
    return math.max(
        from,
        endOfClass(text, from, IS_SPACE)
    )
end
local function byteRange(first, last)
    return (string.char(first) .. "-") .. string.char(last)
end
local IS_BEYOND_ASCII = byteClass(("[" .. byteRange(128, 255)) .. "]")
--- The blocks of the blanks, quotes and full-width forms that come with pasted text.
local PUNCTUATION = {
    string.char(194),
    string.char(226),
    string.char(227, 128),
    string.char(239)
}
--- Empty where no name starts.
function ____exports.nameAt(text, from)
    local name = string.sub(
        text,
        from,
        nameEnd(text, from) - 1
    )
    if nextOfClass(name, 1, IS_BEYOND_ASCII) > #name then
        return name
    end
    for ____, lead in ipairs(PUNCTUATION) do
        name = string.sub(
            name,
            1,
            offsetOf(name, lead, 1) - 1
        )
    end
    return name
end
--- For a message: a character that cannot be told from another by its looks is given by its number.
function ____exports.describedCharacter(character)
    local code = codePointOf(character)
    if code <= 32 or code >= 127 then
        return string.format("U+%04X", code)
    end
    return character == "\"" and "'\"'" or ("\"" .. character) .. "\""
end
return ____exports
