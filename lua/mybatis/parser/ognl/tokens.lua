if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local matches = ____text.matches
local offsetOf = ____text.offsetOf
local wordSet = ____text.wordSet
local ____bytes = require("mybatis.parser.bytes")
local byteClass = ____bytes.byteClass
local characterAt = ____bytes.characterAt
local codePointOf = ____bytes.codePointOf
local endOfClass = ____bytes.endOfClass
____exports.KEYWORDS = wordSet("or and bor xor band eq neq lt gt lte gte in not shl shr ushr instanceof new")
____exports.CONSTANTS = wordSet("true false null")
local SYMBOLS = wordSet("#this #root >>> [^] [|] [$] [*] || && == != <= >= << >>\n  , = ? : | ^ & < > + - * / % ~ ! . ( ) [ ] { } # @")
local IS_WORD_BYTE = byteClass("[0-9A-Za-z_$]")
local IS_BLANK = byteClass("[ \t\r\n\f]")
local MAY_START_LONG_SYMBOL = byteClass("[#>[|&=!<]")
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
--- A `${}` that is filled at load time counts as part of the word that it touches.
local function wordEnd(text, from)
    do
        local at = from
        while true do
            at = endOfClass(text, at, IS_WORD_BYTE)
            local byte = string.byte(text, at) or 0
            if byte == 123 and at > from and string.byte(text, at - 1) == 36 then
                at = math.min(
                    offsetOf(text, "}", at),
                    #text
                ) + 1
            elseif byte >= 128 and isLetter(characterAt(text, at)) then
                at = at + #characterAt(text, at)
            else
                return at
            end
        end
    end
end
local function endOf(text, pattern, from)
    local ____, last = string.find(text, pattern, from)
    local ____temp_0
    if last == nil then
        ____temp_0 = nil
    else
        ____temp_0 = last + 1
    end
    return ____temp_0
end
local function numberEnd(into, text, from)
    local fractionEnd = endOf(text, "^%d+%.%d*", from) or endOf(text, "^%.%d+", from)
    local mantissaEnd = fractionEnd or endOf(text, "^%d+", from)
    if mantissaEnd == nil then
        return nil
    end
    local exponentEnd = endOf(text, "^[eE][+-]?%d+", mantissaEnd)
    local floatEnd = endOf(text, "^[dDfFbB]", exponentEnd or mantissaEnd) or exponentEnd or fractionEnd
    if floatEnd ~= nil then
        return floatEnd
    end
    local digits = capture(text, "^0[xX]%x+", from) or capture(text, "^0[0-7]*", from) or string.sub(text, from, mantissaEnd - 1)
    local to = from + #digits
    local longEnd = endOf(text, "^[lLhH]", to)
    if longEnd == nil and matches(digits, "^[1-9]") and (tonumber(digits) or 0) >= 2 ^ 31 then
        if into.fault == nil then
            into.fault = {kind = "number", from = from, to = to}
        end
    end
    return longEnd or to
end
local function stringEnd(into, text, from)
    local quote = string.sub(text, from, from)
    do
        local at = from + 1
        while true do
            at = string.find(text, ("[\\" .. quote) .. "]", at)
            if at == nil then
                if into.fault == nil then
                    into.fault = {kind = "quote", from = from, to = from + 1}
                end
                return #text + 1
            end
            if string.sub(text, at, at) == quote then
                return at + 1
            end
            if endOf(text, "^[ntbrfu0-7\\'`\"]", at + 1) == nil then
                if into.fault == nil then
                    into.fault = {kind = "escape", from = at, to = at + 1}
                end
            end
            at = at + 2
        end
    end
end
local function symbolEnd(text, from)
    for last = MAY_START_LONG_SYMBOL[string.byte(text, from)] and from + 4 or from, from, -1 do
        if last <= #text and SYMBOLS[string.sub(text, from, last)] ~= nil then
            return last + 1
        end
    end
    return nil
end
local IS_QUOTE = byteClass("['\"`]")
local MAY_START_NUMBER = byteClass("[0-9.]")
--- Gives the offset after it.
local function addToken(into, text, from)
    local byte = string.byte(text, from)
    local kind = "literal"
    local ____IS_QUOTE_get_result_2
    if IS_QUOTE[byte] then
        ____IS_QUOTE_get_result_2 = stringEnd(into, text, from)
    else
        local ____MAY_START_NUMBER_get_result_1
        if MAY_START_NUMBER[byte] then
            ____MAY_START_NUMBER_get_result_1 = numberEnd(into, text, from)
        else
            ____MAY_START_NUMBER_get_result_1 = nil
        end
        ____IS_QUOTE_get_result_2 = ____MAY_START_NUMBER_get_result_1
    end
    local to = ____IS_QUOTE_get_result_2
    if to == nil then
        kind, to = "word", wordEnd(text, from)
    end
    if to == from then
        kind, to = "symbol", symbolEnd(text, from)
    end
    if to == nil then
        to = from + #characterAt(text, from)
        if into.fault == nil then
            into.fault = {kind = "character", from = from, to = to}
        end
        return to
    end
    local name = string.sub(text, from, to - 1)
    if kind == "word" then
        kind = ____exports.CONSTANTS[name] ~= nil and "literal" or ((____exports.KEYWORDS[name] ~= nil or name == "$") and "symbol" or kind)
    end
    local ____into_tokens_3 = into.tokens
    ____into_tokens_3[#____into_tokens_3 + 1] = {kind = kind, name = name, from = from, to = to}
    return to
end
function ____exports.ognlTokens(text)
    local into = {tokens = {}}
    do
        local at = endOfClass(text, 1, IS_BLANK)
        while at <= #text do
            breathe()
            at = addToken(into, text, at)
            at = endOfClass(text, at, IS_BLANK)
        end
    end
    local ____into_tokens_4 = into.tokens
    ____into_tokens_4[#____into_tokens_4 + 1] = {kind = "end", name = "", from = #text + 1, to = #text + 1}
    return into
end
function ____exports.isOgnlKeyword(word)
    return ____exports.KEYWORDS[word] ~= nil or ____exports.CONSTANTS[word] ~= nil
end
return ____exports
