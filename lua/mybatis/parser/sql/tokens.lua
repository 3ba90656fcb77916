if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local matches = ____text.matches
local offsetOf = ____text.offsetOf
local wordSet = ____text.wordSet
local ____bytes = require("mybatis.parser.bytes")
local asciiOrBeyond = ____bytes.asciiOrBeyond
local byteClass = ____bytes.byteClass
local endOfClass = ____bytes.endOfClass
local lineEnd = ____bytes.lineEnd
local skipBlanks = ____bytes.skipBlanks
local IS_WORD_BYTE = asciiOrBeyond("[%w_$@#]")
local IS_PLAIN_WORD_BYTE = asciiOrBeyond("[%w_]")
local IS_ASCII_WORD_BYTE = byteClass("[0-9A-Za-z_]")
local ENDS_WORD = byteClass("[ \t\r\n,.()=]")
local OPERATORS = wordSet("<=> ->> #>> !~* <-> <<= >>= -|- ~~* <= >= <> != ^= == := => :: || && << >> -> #> #- @> <@ @@ ~* !~\n  ~~ ?? += *= !< !> (+)")
local TAGS = wordSet("if where foreach choose when otherwise set trim include bind script")
local BEFORE_TABLES = wordSet("from join into update table exists")
--- They are typed by mistake, and a word ends at them.
____exports.WIDE_COMMA = "，"
local WIDE_BLANKS = {
    string.char(194, 160),
    "　"
}
local function add(____bindingPattern0, kind, from, to, word)
    if word == nil then
        word = ""
    end
    local text
    local tokens
    tokens = ____bindingPattern0.tokens
    text = ____bindingPattern0.text
    local token = {kind = kind, word = word, from = from, to = to}
    if kind == 1 then
        token.quoted = string.lower(string.sub(text, from + 1, to - 2))
    end
    tokens[#tokens + 1] = token
    return to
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
--- After the `}` of the `#{` or `${` at `from`. Undefined where it is left open, which has a finding of its own.
local function braceEnd(text, from)
    local plain = endOf(text, "^.{[^{}]*}", from)
    if plain ~= nil then
        return plain
    end
    local at = from + 2
    do
        local inner = endOf(text, "^[^{}]*%${[^{}]*}", at)
        while inner ~= nil do
            at = inner
            inner = endOf(text, "^[^{}]*%${[^{}]*}", at)
        end
    end
    return endOf(text, "^[^{}]*}", at)
end
local function hide(lexer, from, to, within)
    local ____lexer_1 = lexer
    local text = ____lexer_1.text
    if lexer.placeholderAt < from then
        lexer.placeholderAt = offsetOf(text, "#{", from)
    end
    do
        while lexer.placeholderAt < to do
            local at = lexer.placeholderAt
            local ____temp_2
            if string.byte(text, at - 1) == 92 then
                ____temp_2 = nil
            else
                ____temp_2 = braceEnd(text, at)
            end
            local ____end = ____temp_2
            if ____end ~= nil and ____end <= to then
                local ____lexer_hidden_3 = lexer.hidden
                ____lexer_hidden_3[#____lexer_hidden_3 + 1] = {from = at, to = ____end, within = within}
            end
            lexer.placeholderAt = offsetOf(text, "#{", lexer.placeholderAt + 2)
        end
    end
    return to
end
local function block(lexer, kind, span)
    local ____lexer_5 = lexer
    local ____temp_4
    if kind == "quote" then
        ____temp_4 = lexer.longQuote
    else
        ____temp_4 = nil
    end
    ____lexer_5.obstacle = __TS__ObjectAssign({}, ____temp_4 or span, {kind = kind})
    return #lexer.text + 1
end
local QUOTE_STOPS = {["'"] = "['\\$\n]", ["\""] = "[\"\\$\n]", ["`"] = "[`$\n]"}
local function readQuoted(lexer, from, quoteAt)
    local ____lexer_6 = lexer
    local text = ____lexer_6.text
    local quote = string.sub(text, quoteAt, quoteAt)
    do
        local at = quoteAt + 1
        while true do
            at = string.find(text, QUOTE_STOPS[quote], at)
            if at == nil then
                return block(lexer, "quote", {from = quoteAt, to = quoteAt + 1})
            end
            local found = string.sub(text, at, at)
            if found == "\n" then
                if lexer.longQuote == nil then
                    lexer.longQuote = {from = quoteAt, to = quoteAt + 1}
                end
            elseif found == "$" then
                at = (endOf(text, "^%${[^{}]*}", at) or at + 1) - 1
            elseif found == "\\" then
                if not lexer.hasEscapes then
                    lexer.hasEscapes = string.sub(text, at + 1, at + 1) == quote
                end
                if lexer.backslashEscapes then
                    at = at + 1
                end
            elseif string.sub(text, at + 1, at + 1) == quote then
                at = at + 1
            else
                return add(
                    lexer,
                    quote == "'" and 2 or 1,
                    from,
                    hide(lexer, from, at + 1, "string")
                )
            end
            at = at + 1
        end
    end
end
--- A string that ends at the first `closer`, as in PostgreSQL's `$$` and Oracle's `q'[`.
local function readDelimited(lexer, from, contentAt, closer)
    local at = offsetOf(lexer.text, closer, contentAt)
    if at > #lexer.text then
        return add(lexer, 5, from, at)
    end
    return add(
        lexer,
        2,
        from,
        hide(lexer, from, at + #closer, "string")
    )
end
local PAIRED = {["["] = "]", ["("] = ")", ["{"] = "}", ["<"] = ">"}
local function wordEnd(text, from)
    local to = endOfClass(text, from, IS_PLAIN_WORD_BYTE)
    while IS_WORD_BYTE[string.byte(text, to) or 0] and string.byte(text, to + 1) ~= 123 do
        to = endOfClass(text, to + 1, IS_PLAIN_WORD_BYTE)
    end
    return to
end
local function readHole(lexer, from, holeAt)
    local to = holeAt
    while string.sub(lexer.text, to, to + 1) == "${" do
        to = wordEnd(
            lexer.text,
            braceEnd(lexer.text, to) or to + 2
        )
    end
    return add(lexer, 5, from, to)
end
--- For a word with a character beyond ASCII.
local function readWide(lexer, from, written)
    local first = #written + 1
    for ____, mark in ipairs({
        ____exports.WIDE_COMMA,
        unpack(WIDE_BLANKS)
    }) do
        if __TS__StringStartsWith(written, mark) then
            return mark == ____exports.WIDE_COMMA and add(
                lexer,
                6,
                from,
                from + #mark,
                mark
            ) or from + #mark
        end
        first = math.min(
            first,
            offsetOf(written, mark, 1)
        )
    end
    local ____temp_7
    if first > #written then
        ____temp_7 = nil
    else
        ____temp_7 = add(
            lexer,
            0,
            from,
            from + first - 1,
            string.lower(string.sub(written, 1, first - 1))
        )
    end
    return ____temp_7
end
local BEYOND_ASCII = ("[" .. string.char(194, 227, 239)) .. "]"
local STRING_PREFIXES = wordSet("n e x b")
local function readWord(lexer, from)
    local ____lexer_8 = lexer
    local text = ____lexer_8.text
    local plainEnd = endOfClass(text, from + 1, IS_ASCII_WORD_BYTE)
    if string.byte(text, from) < 128 and ENDS_WORD[string.byte(text, plainEnd) or 32] then
        return add(
            lexer,
            0,
            from,
            plainEnd,
            string.lower(string.sub(text, from, plainEnd - 1))
        )
    end
    local to = wordEnd(text, from + 1)
    local word = string.lower(string.sub(text, from, to - 1))
    local ____matches_result_9
    if matches(word, BEYOND_ASCII) then
        ____matches_result_9 = readWide(
            lexer,
            from,
            string.sub(text, from, to - 1)
        )
    else
        ____matches_result_9 = nil
    end
    local cut = ____matches_result_9
    if cut ~= nil then
        return cut
    end
    local next = string.byte(text, to)
    if next == 36 then
        return readHole(lexer, from, to)
    end
    if next ~= 39 then
        return add(
            lexer,
            0,
            from,
            to,
            word
        )
    end
    local opener = string.sub(text, to + 1, to + 1)
    if word == "q" or word == "nq" then
        return readDelimited(lexer, from, to + 2, (PAIRED[opener] or opener) .. "'")
    end
    return STRING_PREFIXES[word] ~= nil and readQuoted(lexer, from, to) or add(
        lexer,
        0,
        from,
        to,
        word
    )
end
local function readNumber(lexer, from)
    local ____lexer_10 = lexer
    local text = ____lexer_10.text
    local digitsEnd = endOf(text, "^%d*%.?%d*", from) or from
    local to = endOf(text, "^[eE][+-]?%d+", digitsEnd) or digitsEnd
    if not IS_PLAIN_WORD_BYTE[string.byte(text, to) or 0] and string.byte(text, to) ~= 36 then
        return add(lexer, 3, from, to)
    end
    return endOf(text, "^%d+%.", from) == nil and string.byte(text, from) ~= 46 and readWord(lexer, from) or add(lexer, 3, from, to)
end
local function skipLine(lexer, from)
    return hide(
        lexer,
        from,
        lineEnd(lexer.text, from),
        "comment"
    )
end
local function skipComment(lexer, from)
    local ____lexer_11 = lexer
    local text = ____lexer_11.text
    local to = offsetOf(text, "*/", from + 2) + 2
    if to > #text + 1 then
        return block(lexer, "comment", {from = from, to = from + 2})
    end
    if matches(
        string.sub(text, from, to - 1),
        "^/%*!"
    ) or matches(
        string.sub(text, from + 2, to - 1),
        "/%*"
    ) then
        return add(lexer, 5, from, to)
    end
    return hide(lexer, from, to, "comment")
end
local function readHash(lexer, from)
    local ____lexer_12 = lexer
    local text = ____lexer_12.text
    local tokens = ____lexer_12.tokens
    if string.byte(text, from + 1) == 123 then
        local to = braceEnd(text, from)
        return add(lexer, to == nil and 5 or 4, from, to or #text + 1)
    end
    local stray = endOf(text, "^#[%a_][%w_.:%[%]]*#", from)
    if stray ~= nil then
        return add(lexer, 7, from, stray)
    end
    local ____opt_13 = tokens[#tokens]
    local before = ____opt_13 and ____opt_13.word or ""
    local isTable = endOf(text, "^##?[%a_]", from) ~= nil and (BEFORE_TABLES[before] ~= nil or endOf(text, "^#+[%w_]+%.", from) ~= nil)
    if isTable then
        return readWord(lexer, from)
    end
    return endOf(text, "^#[>-][>%s'\"]", from) == nil and skipLine(lexer, from) or nil
end
local function readDollar(lexer, from)
    local ____lexer_15 = lexer
    local text = ____lexer_15.text
    if string.byte(text, from + 1) == 123 then
        return readHole(lexer, from, from)
    end
    local tag = capture(text, "^%$[%a_]*%$", from)
    return tag == nil and add(
        lexer,
        5,
        from,
        wordEnd(text, from + 1)
    ) or readDelimited(lexer, from, from + #tag, tag)
end
local function readBrace(lexer, from)
    local ____lexer_16 = lexer
    local text = ____lexer_16.text
    local stray = endOf(text, "^{%s*[%a_][%w_.]*%s*}", from) or endOf(text, "^{[%w_.]+%s*,%s*jdbcType%s*=%s*%u+%s*}", from)
    if stray ~= nil then
        return add(lexer, 7, from, stray)
    end
    local isValue = __TS__ArrayIncludes(
        {"fn", "d", "t", "ts"},
        string.lower(capture(text, "^{%s*(%a+)", from) or "")
    )
    return add(
        lexer,
        isValue and 4 or 5,
        from,
        endOf(text, "^%b{}", from) or #text + 1
    )
end
--- SQL Server's `[name]`, as against a subscript or an array.
local function readBracket(lexer, from)
    local before = lexer.tokens[#lexer.tokens]
    local isGlued = (before and before.to) == from and (before.kind ~= 6 or before.word == ")" or before.word == "]")
    local ____temp_21
    if isGlued or (before and before.word) == "array" then
        ____temp_21 = nil
    else
        ____temp_21 = endOf(lexer.text, "^%[[^%d%[%]'#\n][^%[%]'\n]*%]", from)
    end
    local to = ____temp_21
    local ____temp_22
    if to == nil then
        ____temp_22 = nil
    else
        ____temp_22 = add(lexer, 1, from, to)
    end
    return ____temp_22
end
local function readTag(lexer, from)
    local ____lexer_23 = lexer
    local text = ____lexer_23.text
    local name = capture(text, "^</?(%l+)%s*>", from) or capture(text, "^<(%l+)%s+%a+%s*=%s*['\"]", from)
    return name ~= nil and TAGS[name] ~= nil and block(
        lexer,
        "tag",
        {
            from = from,
            to = endOf(text, "^</?%l+", from) or from
        }
    ) or nil
end
local function readVariable(lexer, from)
    local ____lexer_24 = lexer
    local text = ____lexer_24.text
    local to = endOf(text, "^@@?[%w_][%w_.]*", from) or endOf(text, "^:[%w_]+", from)
    local ____temp_25
    if to == nil then
        ____temp_25 = nil
    else
        ____temp_25 = add(
            lexer,
            string.byte(text, to) == 36 and 5 or 4,
            from,
            to
        )
    end
    return ____temp_25
end
local function readSymbol(lexer, from)
    local next = string.byte(lexer.text, from + 1) or 32
    local isAlone = next <= 32 or IS_PLAIN_WORD_BYTE[next]
    for last = isAlone and from or from + 2, from + 1, -1 do
        local operator = string.sub(lexer.text, from, last)
        if OPERATORS[operator] ~= nil then
            return add(
                lexer,
                6,
                from,
                from + #operator,
                operator
            )
        end
    end
    local symbol = string.sub(lexer.text, from, from)
    return add(
        lexer,
        symbol == "?" and 4 or 6,
        from,
        from + 1,
        symbol
    )
end
local READERS = {}
local function follows(____bindingPattern0, at, byte)
    local text
    text = ____bindingPattern0.text
    return string.byte(text, at + 1) == byte
end
for ____, ____value in ipairs({
    {
        "'\"`",
        function(lexer, from) return readQuoted(lexer, from, from) end
    },
    {"0123456789", readNumber},
    {
        ".",
        function(lexer, from)
            local ____temp_26
            if endOf(lexer.text, "^[^%w_`\"%]]%.%d", from - 1) == nil then
                ____temp_26 = nil
            else
                ____temp_26 = readNumber(lexer, from)
            end
            return ____temp_26
        end
    },
    {
        "-",
        function(lexer, from) return follows(lexer, from, 45) and skipLine(lexer, from) or nil end
    },
    {
        "/",
        function(lexer, from) return follows(lexer, from, 42) and skipComment(lexer, from) or nil end
    },
    {
        ",);",
        function(lexer, from) return add(
            lexer,
            6,
            from,
            from + 1,
            string.sub(lexer.text, from, from)
        ) end
    },
    {"#", readHash},
    {"$", readDollar},
    {"{", readBrace},
    {"[", readBracket},
    {"<", readTag},
    {"@:", readVariable}
}) do
    local characters = ____value[1]
    local reader = ____value[2]
    for at = 1, #characters do
        READERS[string.byte(characters, at)] = reader
    end
end
--- Only MySQL takes a backslash in a string for an escape.
function ____exports.sqlTokens(text, backslashEscapes)
    local lexer = {
        text = text,
        backslashEscapes = backslashEscapes,
        tokens = {},
        hidden = {},
        placeholderAt = 0
    }
    do
        local at = skipBlanks(text, 1)
        while at <= #text do
            breathe()
            local byte = string.byte(text, at)
            local read = READERS[byte] or (IS_PLAIN_WORD_BYTE[byte] and readWord or readSymbol)
            at = read(lexer, at) or readSymbol(lexer, at)
            at = skipBlanks(text, at)
        end
    end
    add(lexer, 8, #text + 1, #text + 1)
    return lexer
end
return ____exports
