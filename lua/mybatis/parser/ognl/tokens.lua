if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local wordSet = ____text.wordSet
local ____fault = require("mybatis.parser.strict.fault")
local faultAt = ____fault.faultAt
local spanAt = ____fault.spanAt
local ____scanner = require("mybatis.parser.strict.scanner")
local after = ____scanner.after
local characterAt = ____scanner.characterAt
local codePointOf = ____scanner.codePointOf
local describedCharacter = ____scanner.describedCharacter
____exports.KEYWORDS = wordSet("or and bor xor band eq neq lt gt lte gte in not shl shr ushr instanceof new")
____exports.CONSTANTS = wordSet("true false null")
local SYMBOLS = wordSet("#this #root >>> [^] [|] [$] [*] || && == != <= >= << >>\n  , = ? : | ^ & < > + - * / % ~ ! . ( ) [ ] { } # @")
--- The first and last code point of each range.
local LETTERS = {
    192,
    214,
    216,
    246,
    248,
    8191,
    12352,
    12687,
    13056,
    13183,
    13312,
    15661,
    19968,
    40959,
    63744,
    64255
}
local function isLetter(character)
    local code = codePointOf(character)
    return __TS__ArraySome(
        LETTERS,
        function(____, first, index) return index % 2 == 0 and first <= code and code <= LETTERS[index + 1 + 1] end
    )
end
local function wordEnd(text, from)
    do
        local at = from
        while true do
            at = after(text, "^[%w_$]*", at) or at
            local character = characterAt(text, at)
            if #character < 2 or not isLetter(character) then
                return at
            end
            at = at + #character
        end
    end
end
function ____exports.badExpression(from, to, message)
    return faultAt({from = from, to = to}, "bad-expression", message)
end
local function numberEnd(text, from)
    local digitsEnd = after(text, "^%d+", from)
    local fractionEnd = after(text, "^%d+%.%d*", from) or after(text, "^%.%d+", from)
    local mantissaEnd = fractionEnd or digitsEnd
    if mantissaEnd == nil then
        return nil
    end
    local exponentEnd = after(text, "^[eE][+-]?%d+", mantissaEnd)
    local floatEnd = after(text, "^[dDfFbB]", exponentEnd or mantissaEnd) or exponentEnd or fractionEnd
    if floatEnd ~= nil then
        return floatEnd
    end
    local digits = capture(text, "^0[xX]%x+", from) or capture(text, "^0[0-7]*", from) or string.sub(text, from, mantissaEnd - 1)
    local to = from + #digits
    local isTooLarge = matches(digits, "^[1-9]") and (tonumber(digits) or 0) >= 2 ^ 31
    local tooLarge = ____exports.badExpression(from, to, ((digits .. " is too large for an int; write ") .. digits) .. "L")
    tooLarge.edits = {{from = from, to = to, text = digits .. "L", title = ("Change to \"" .. digits) .. "L\""}}
    return after(text, "^[lLhH]", to) or (isTooLarge and tooLarge or to)
end
local function stringEnd(text, from, quote)
    do
        local at = from + 1
        while true do
            at = string.find(text, ("[\\" .. quote) .. "]", at)
            if at == nil then
                return ____exports.badExpression(from, from + 1, "this quote is never closed")
            end
            if string.sub(text, at, at) == quote then
                return at + 1
            end
            if after(text, "^[ntbrfu0-7\\'`\"]", at + 1) == nil then
                return ____exports.badExpression(at, at + 1, "OGNL knows no such escape; write \\\\ for a backslash")
            end
            at = at + 2
        end
    end
end
--- What an input method or a word processor types in place of ASCII.
local LOOKALIKES = {
    ["‘"] = "'",
    ["’"] = "'",
    ["“"] = "'",
    ["”"] = "'",
    ["。"] = "."
}
local function strayCharacter(text, at)
    local character = characterAt(text, at)
    local code = codePointOf(character)
    local fullWidth = code > 65280 and code < 65375 and string.char(code - 65248) or nil
    local meant = (code == 160 or code == 12288) and " " or (LOOKALIKES[character] or fullWidth)
    local hint = meant == nil and "" or (", which only looks like \"" .. meant) .. "\""
    local fault = ____exports.badExpression(
        at,
        at + #character,
        ("OGNL cannot read " .. describedCharacter(character)) .. hint
    )
    if meant ~= nil and not includes("<&\"", meant) then
        fault.edits = {__TS__ObjectAssign(
            {},
            spanAt(at, #character),
            {text = meant, title = ("Change to \"" .. meant) .. "\""}
        )}
    end
    return fault
end
local function tokenAt(text, from)
    local function token(kind, to)
        return type(to) == "number" and ({
            kind = kind,
            name = string.sub(text, from, to - 1),
            from = from,
            to = to
        }) or to
    end
    local first = string.sub(text, from, from)
    if first == "'" or first == "\"" or first == "`" then
        return token(
            "literal",
            stringEnd(text, from, first)
        )
    end
    local number = numberEnd(text, from)
    if number ~= nil then
        return token("literal", number)
    end
    local to = wordEnd(text, from)
    local word = string.sub(text, from, to - 1)
    if word ~= "" then
        return token(____exports.CONSTANTS[word] ~= nil and "literal" or ((____exports.KEYWORDS[word] ~= nil or word == "$") and "symbol" or "word"), to)
    end
    for length = 5, 1, -1 do
        local symbol = string.sub(text, from, from + length - 1)
        if SYMBOLS[symbol] ~= nil then
            return token("symbol", from + #symbol)
        end
    end
    return strayCharacter(text, from)
end
--- The tokens, with one for the end, or the fault that stops OGNL's lexer.
function ____exports.ognlTokens(text)
    local tokens = {}
    do
        local at = 1
        while true do
            breathe()
            at = after(text, "^[ \t\r\n\f]*", at) or at
            local token = at > #text and ({kind = "end", name = "", from = at, to = at}) or tokenAt(text, at)
            if token.code ~= nil then
                return token
            end
            tokens[#tokens + 1] = token
            if token.kind == "end" then
                return tokens
            end
            at = token.to
        end
    end
end
return ____exports
