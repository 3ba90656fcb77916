--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local endOfLine, characterEnd, isRawAt, stringEnd, take, readOther, byteAt, BACKTICK, DEEPEST_TEMPLATE
local ____bytes = require("mybatis.parser.bytes")
local asciiOrBeyond = ____bytes.asciiOrBeyond
function endOfLine(text, from)
    return (string.find(text, "\n", from, true)) or #text + 1
end
--- The offset after the `}` of a template whose code starts at `from`.
function ____exports.templateEnd(lexer, from, isRaw, nesting)
    local ____lexer_1 = lexer
    local text = ____lexer_1.text
    local depth, at = 1, from
    while at <= #text and depth > 0 do
        local byte = byteAt(text, at)
        if byte == 10 and not isRaw and lexer.sawFault then
            break
        end
        if byte == 34 and nesting < DEEPEST_TEMPLATE then
            at = stringEnd(lexer, at, 1, nesting + 1)
        elseif byte == 39 then
            at = characterEnd(text, at)
        else
            depth = depth + (byte == 123 and 1 or (byte == 125 and -1 or 0))
            at = at + 1
        end
    end
    return at
end
function characterEnd(text, from)
    local ____, last = string.find(
        text,
        byteAt(text, from + 1) == 92 and "^'\\.%x?%x?%x?%x?'" or "^'[^'\n][^'\n]?[^'\n]?'",
        from
    )
    return (last or from) + 1
end
function isRawAt(text, from)
    return byteAt(text, from + 1) == 34 and byteAt(text, from + 2) == 34
end
function stringEnd(lexer, from, dollars, nesting)
    local ____lexer_2 = lexer
    local text = ____lexer_2.text
    local isRaw = isRawAt(text, from)
    local at, run = from + (isRaw and 3 or 1), 0
    local size = isRaw and from >= lexer.openRawFrom and 0 or #text
    while at <= size do
        local byte = byteAt(text, at)
        if byte == 34 and not isRaw then
            return at + 1
        end
        if byte == 34 and isRawAt(text, at) then
            return (select(
                2,
                string.find(text, "^\"+", at)
            ) or at) + 1
        end
        if byte == 10 and not isRaw then
            break
        end
        if byte == 123 and run >= dollars then
            at = ____exports.templateEnd(lexer, at + 1, isRaw, nesting)
        else
            at = at + (byte == 92 and not isRaw and 2 or 1)
        end
        run = byte == 36 and run + 1 or 0
    end
    lexer.sawFault = true
    if isRaw then
        lexer.openRawFrom = math.min(lexer.openRawFrom, from)
    end
    return isRaw and endOfLine(text, from) or math.min(at, #text + 1)
end
function take(lexer, kind, from, to, symbol)
    lexer.kind = kind
    lexer.from = from
    lexer.to = to
    lexer.symbol = symbol
end
function readOther(lexer, at, byte)
    local ____lexer_4 = lexer
    local text = ____lexer_4.text
    local quoteAt = byte == 36 and (select(
        2,
        string.find(text, "^%$+", at)
    ) or at) + 1 or at
    if byteAt(text, quoteAt) == 34 then
        take(
            lexer,
            3,
            at,
            stringEnd(
                lexer,
                quoteAt,
                math.max(1, quoteAt - at),
                0
            ),
            0
        )
    elseif byte == 36 then
        take(
            lexer,
            5,
            at,
            quoteAt,
            byte
        )
    elseif byte == 39 then
        take(
            lexer,
            4,
            at,
            characterEnd(text, at),
            0
        )
    else
        local last = byte == BACKTICK and select(
            2,
            string.find(text, "^`[^`\n]+`", at)
        ) or nil
        take(
            lexer,
            last == nil and 5 or 1,
            at,
            (last or at) + 1,
            last == nil and byte or 0
        )
    end
end
byteAt = string.byte
local IS_WORD_BYTE = asciiOrBeyond("[0-9A-Za-z_]")
BACKTICK = 96
DEEPEST_TEMPLATE = 20
local function wordEnd(text, from)
    for at = from, #text do
        if not IS_WORD_BYTE[byteAt(text, at)] then
            return at
        end
    end
    return #text + 1
end
--- Comments nest. One that is never closed ends with its line.
local function blockCommentEnd(lexer, from)
    local ____lexer_0 = lexer
    local text = ____lexer_0.text
    local depth, at = 1, from + 2
    local slashAt = string.find(text, "/", from < lexer.openCommentsFrom and at or #text + 1, true)
    while slashAt ~= nil do
        local isCloser = slashAt > at and byteAt(text, slashAt - 1) == 42
        local isOpener = not isCloser and byteAt(text, slashAt + 1) == 42
        depth = depth + (isCloser and -1 or (isOpener and 1 or 0))
        at = slashAt + (isOpener and 2 or 1)
        if depth == 0 then
            return at
        end
        slashAt = string.find(text, "/", at, true)
    end
    lexer.sawFault = true
    lexer.openCommentsFrom = math.min(lexer.openCommentsFrom, from)
    return endOfLine(text, from)
end
function ____exports.next(lexer)
    local ____lexer_3 = lexer
    local text = ____lexer_3.text
    local size = #text
    local at = lexer.to
    lexer.previousTo = at
    lexer.lineFrom = at == 1 and 1 or 0
    while at <= size do
        local byte = byteAt(text, at)
        if byte <= 32 then
            at = at + 1
            if byte == 10 then
                lexer.lineFrom = at
            end
        elseif IS_WORD_BYTE[byte] then
            take(
                lexer,
                byte >= 48 and byte <= 57 and 2 or 1,
                at,
                wordEnd(text, at + 1),
                0
            )
            return
        elseif byte == 47 and byteAt(text, at + 1) == 47 then
            at = endOfLine(text, at)
        elseif byte == 47 and byteAt(text, at + 1) == 42 then
            at = blockCommentEnd(lexer, at)
        else
            readOther(lexer, at, byte)
            return
        end
    end
    take(
        lexer,
        0,
        size + 1,
        size + 1,
        0
    )
end
function ____exports.kotlinLexer(text)
    local lexer = {
        text = text,
        kind = 0,
        from = 1,
        to = 1,
        symbol = 0,
        previousTo = 1,
        lineFrom = 0,
        sawFault = false,
        openCommentsFrom = math.huge,
        openRawFrom = math.huge
    }
    ____exports.next(lexer)
    return lexer
end
--- The current word as written, so that a name in backticks is no keyword. Empty for any other token.
function ____exports.wordAt(____bindingPattern0)
    local to
    local from
    local text
    local kind
    kind = ____bindingPattern0.kind
    text = ____bindingPattern0.text
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    return kind == 1 and string.sub(text, from, to - 1) or ""
end
--- The current word without backticks. It moves past it.
function ____exports.takeName(lexer)
    local ticks = byteAt(lexer.text, lexer.from) == BACKTICK and 1 or 0
    local name = {
        name = string.sub(lexer.text, lexer.from + ticks, lexer.to - 1 - ticks),
        at = lexer.from + ticks
    }
    ____exports.next(lexer)
    return name
end
return ____exports
