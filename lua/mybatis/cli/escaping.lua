if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____text = require("mybatis.base.text")
local replaced = ____text.replaced
local function bytes(first, last)
    return ((("[" .. string.char(first)) .. "-") .. string.char(last)) .. "]"
end
local TAIL = bytes(128, 191)
local SEQUENCES = {
    bytes(194, 223) .. TAIL,
    (bytes(224, 224) .. bytes(160, 191)) .. TAIL,
    (bytes(225, 236) .. TAIL) .. TAIL,
    (bytes(237, 237) .. bytes(128, 159)) .. TAIL,
    (bytes(238, 239) .. TAIL) .. TAIL,
    ((bytes(240, 240) .. bytes(144, 191)) .. TAIL) .. TAIL,
    ((bytes(241, 243) .. TAIL) .. TAIL) .. TAIL,
    ((bytes(244, 244) .. bytes(128, 143)) .. TAIL) .. TAIL
}
local REPLACEMENT = string.char(239, 191, 189)
local ASCII_CONTROL = ((("[%z" .. string.char(1)) .. "-") .. string.char(31, 127)) .. "]"
local WIDE_CONTROL = string.char(194) .. bytes(128, 159)
--- Each byte that is no part of a character becomes U+FFFD.
local function asUtf8(text)
    local result = string.gsub(
        text,
        (bytes(128, 255) .. TAIL) .. "*",
        function(run)
            local whole = ""
            for ____, sequence in ipairs(SEQUENCES) do
                whole = (string.match(run, "^" .. sequence)) or whole
            end
            return whole .. string.rep(REPLACEMENT, #run - #whole)
        end
    )
    return result
end
--- Safe for a terminal, and on one line.
function ____exports.printable(text)
    return replaced(
        replaced(
            asUtf8(text),
            WIDE_CONTROL,
            " "
        ),
        ASCII_CONTROL .. "+",
        " "
    )
end
function ____exports.percentEncoded(text, special)
    local result = string.gsub(
        text,
        special,
        function(character) return string.format(
            "%%%02X",
            string.byte(character)
        ) end
    )
    return result
end
--- Neovim's own encoder passes bad bytes and some controls, and in 0.10 writes "/" as "\/".
function ____exports.jsonString(text)
    local result = replaced(
        asUtf8(text),
        "[\"\\]",
        "\\%0"
    )
    for ____, control in ipairs({ASCII_CONTROL, WIDE_CONTROL}) do
        result = string.gsub(
            result,
            control,
            function(character) return string.format(
                "\\u%04x",
                string.byte(character, -1)
            ) end
        )
    end
    return ("\"" .. result) .. "\""
end
--- A JSON array with an item on each line.
function ____exports.jsonLines(items, indentation)
    if indentation == nil then
        indentation = ""
    end
    return #items == 0 and "[]" or ((((("[\n" .. indentation) .. "  ") .. table.concat(items, (",\n" .. indentation) .. "  " or ",")) .. "\n") .. indentation) .. "]"
end
return ____exports
