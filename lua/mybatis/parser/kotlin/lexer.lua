if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local firstOf, endOfLine, characterEnd, isRawAt, stringEnd, take, readOther, byteAt, MATTERS_IN_STRING, BACKTICK, DEEPEST_TEMPLATE
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____bytes = require("mybatis.parser.bytes")
local asciiOrBeyond = ____bytes.asciiOrBeyond
local byteClass = ____bytes.byteClass
function firstOf(bytes, text, from)
    for at = from, #text do
        if bytes[byteAt(text, at)] then
            return at
        end
    end
    return #text + 1
end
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
        elseif byte == 36 then
            at = at + 1
        else
            at = firstOf(MATTERS_IN_STRING, text, at + (byte == 92 and not isRaw and 2 or 1))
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
    local ____lexer_5 = lexer
    local text = ____lexer_5.text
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
local STARTS_MORE = byteClass("[\"'`/$]")
MATTERS_IN_STRING = byteClass("[\n\"$\\{]")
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
local function passBlanks(lexer, from)
    local ____lexer_3 = lexer
    local text = ____lexer_3.text
    for at = from, #text do
        local byte = byteAt(text, at)
        if byte > 32 then
            return at
        end
        if byte == 10 then
            lexer.lineFrom = at + 1
        end
    end
    return #text + 1
end
function ____exports.next(lexer)
    local ____lexer_4 = lexer
    local text = ____lexer_4.text
    local size = #text
    local at = lexer.to
    lexer.previousTo = at
    lexer.lineFrom = at == 1 and 1 or 0
    while at <= size do
        local byte = byteAt(text, at)
        if byte <= 32 then
            at = passBlanks(lexer, at)
        elseif IS_WORD_BYTE[byte] then
            take(
                lexer,
                byte >= 48 and byte <= 57 and 2 or 1,
                at,
                wordEnd(text, at + 1),
                0
            )
            return
        elseif not STARTS_MORE[byte] then
            take(
                lexer,
                5,
                at,
                at + 1,
                byte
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
--- Stops after the closer of the group, or at what may hide a bracket. `open.depth` is kept up to date.
local function countBrackets(text, from, open)
    local ____open_6 = open
    local opener = ____open_6.opener
    local closer = ____open_6.closer
    for at = from, #text do
        local byte = byteAt(text, at)
        if byte == opener then
            open.depth = open.depth + 1
        else
            local ____temp_10 = byte == closer
            if ____temp_10 then
                local ____open_7, ____depth_8 = open, "depth"
                local ____open_depth_9 = ____open_7[____depth_8] - 1
                ____open_7[____depth_8] = ____open_depth_9
                ____temp_10 = ____open_depth_9 == 0
            end
            if ____temp_10 then
                return at + 1
            elseif STARTS_MORE[byte] then
                return at
            end
        end
    end
    return #text + 1
end
--- Moves past the group that the current bracket opens, with no token for most of it. False if it is never closed.
function ____exports.passGroup(lexer)
    local ____lexer_11 = lexer
    local text = ____lexer_11.text
    local opener = ____lexer_11.symbol
    local closer = opener == 123 and 125 or (opener == 40 and 41 or 93)
    local open = {depth = 1, opener = opener, closer = closer}
    while open.depth > 0 and lexer.kind ~= 0 do
        lexer.to = countBrackets(text, lexer.to, open)
        local isInside = open.depth > 0
        ____exports.next(lexer)
        if isInside and (lexer.symbol == opener or lexer.symbol == closer) then
            lexer.to = lexer.from
        end
        breathe()
    end
    return open.depth == 0
end
--- Whether a word, perhaps in backticks, starts there.
function ____exports.isWordAt(text, at)
    local byte = at <= #text and byteAt(text, at) or 0
    return IS_WORD_BYTE[byte] or byte == BACKTICK
end
--- Makes the current word go on over `.b.c`, where nothing stands between.
function ____exports.widenOverDots(lexer)
    local ____lexer_12 = lexer
    local text = ____lexer_12.text
    if byteAt(text, lexer.to) ~= 46 or byteAt(text, lexer.from) == BACKTICK then
        return
    end
    for at = lexer.to, #text + 1 do
        do
            local __continue58
            repeat
                local byte = byteAt(text, at) or 0
                if IS_WORD_BYTE[byte] or byte == 46 and IS_WORD_BYTE[byteAt(text, at + 1) or 0] then
                    __continue58 = true
                    break
                end
                lexer.to = at
                return
            until true
            if not __continue58 then
                break
            end
        end
    end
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
