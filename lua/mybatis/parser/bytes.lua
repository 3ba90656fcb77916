--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
--- The bytes that match a Lua pattern.
function ____exports.byteClass(pattern)
    local matches = {}
    for byte = 0, 255 do
        matches[byte] = (string.find(
            string.char(byte),
            pattern
        )) ~= nil
    end
    return matches
end
--- The bytes that match a Lua pattern, and those of all characters beyond ASCII.
function ____exports.asciiOrBeyond(pattern)
    local matches = ____exports.byteClass(pattern)
    for byte = 128, 255 do
        matches[byte] = true
    end
    return matches
end
--- The offset of the next line feed, or of a lone carriage return, or the text's end.
function ____exports.lineEnd(text, offset)
    for at = offset, #text do
        local byte = string.byte(text, at)
        if byte == 10 or byte == 13 and string.byte(text, at + 1) ~= 10 then
            return at
        end
    end
    return #text + 1
end
--- The first offset, from this one on, that holds no white space.
function ____exports.skipBlanks(text, offset)
    for at = offset, #text do
        if string.byte(text, at) > 32 then
            return at
        end
    end
    return #text + 1
end
local MARKERS = {}
for ____, marker in ipairs({"<<<<<<<", "|||||||", "=======", ">>>>>>>"}) do
    MARKERS[marker] = true
end
--- Whether one of the lines that git writes around a merge conflict starts here.
function ____exports.isConflictMarker(text, offset)
    return (offset == 1 or string.byte(text, offset - 1) == 10) and MARKERS[string.sub(text, offset, offset + 6)] ~= nil and (string.byte(text, offset + 7) or 0) <= 32
end
--- How many bytes a parser reads between two chances for the editor to run.
____exports.BREATH_BYTES = 8192
--- The first offset, from this one on, whose byte is of the class, or the text's end.
function ____exports.nextOfClass(text, offset, isWanted)
    for at = offset, #text do
        if isWanted[string.byte(text, at)] then
            return at
        end
    end
    return #text + 1
end
--- As `nextOfClass`, for a byte that is not of it.
function ____exports.endOfClass(text, offset, isPassed)
    for at = offset, #text do
        if not isPassed[string.byte(text, at)] then
            return at
        end
    end
    return #text + 1
end
local CHARACTER = ((("^.[" .. string.char(128)) .. "-") .. string.char(191)) .. "]*"
--- The whole character that starts at `from`, or nothing at the end.
function ____exports.characterAt(text, from)
    return (string.match(text, CHARACTER, from)) or ""
end
function ____exports.codePointOf(character)
    local lead = string.byte(character) or 0
    local code = lead < 128 and lead or lead % 2 ^ (7 - #character)
    for at = 2, #character do
        code = code * 64 + string.byte(character, at) % 64
    end
    return code
end
--- The offset of the last byte before `to` that is no space or tab.
function ____exports.beforeIndentation(text, to)
    for at = to - 1, 1, -1 do
        local byte = string.byte(text, at)
        if byte ~= 32 and byte ~= 9 then
            return at
        end
    end
    return 0
end
return ____exports
