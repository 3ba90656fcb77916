if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local readWholeLiteral, isAt, readValue, readValues, readArgumentName, readArguments, TEMPLATE
local ____limits = require("mybatis.base.limits")
local MAX_NESTING = ____limits.MAX_NESTING
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local capture = ____text.capture
local matches = ____text.matches
local replaced = ____text.replaced
local utf8 = ____text.utf8
local WORD_BYTES = ____text.WORD_BYTES
local ____lexer = require("mybatis.parser.java.lexer")
local advance = ____lexer.advance
local lexerAt = ____lexer.lexerAt
local tokenText = ____lexer.tokenText
local ____marks = require("mybatis.parser.java.marks")
local Mark = ____marks.Mark
function ____exports.withoutMarks(text, filler)
    return replaced(
        replaced(text, Mark.filler, filler),
        Mark.backslash,
        "\\"
    )
end
--- Reads `a.b.c` and moves past it.
function ____exports.readDottedName(lexer)
    local from = lexer.from
    local segments = {}
    local to = from
    while lexer.kind == 1 do
        segments[#segments + 1] = tokenText(lexer)
        to = lexer.to
        advance(lexer)
        if lexer.symbol ~= 46 then
            break
        end
        advance(lexer)
    end
    return {
        name = table.concat(segments, "."),
        from = from,
        to = to
    }
end
function readWholeLiteral(lexer)
    local quote = string.sub(lexer.text, lexer.from, lexer.from + 2) == "\"\"\"" and "\"\"\"" or "\""
    local from = lexer.from + #quote
    local isClosed = lexer.to - #quote >= from and __TS__StringEndsWith(
        tokenText(lexer),
        quote
    )
    local content = {from = from, to = isClosed and lexer.to - #quote or lexer.to}
    advance(lexer)
    return {
        kind = "literal",
        name = slice(lexer.text, content),
        from = from,
        to = content.to
    }
end
--- One part, unless it holds templates.
function ____exports.readLiteral(lexer)
    local whole = readWholeLiteral(lexer)
    local text = whole.name
    local start = whole.from
    local at = string.find(text, TEMPLATE)
    if at == nil then
        return {whole}
    end
    local parts = {}
    local function add(kind, from, name)
        if name ~= "" then
            parts[#parts + 1] = {kind = kind, name = name, from = start + from - 1, to = start + from - 1 + #name}
        end
        return from + #name
    end
    local from = 1
    while at ~= nil do
        add(
            "literal",
            from,
            string.sub(text, from, at - 1)
        )
        local mark = string.sub(text, at, at)
        local name = capture(text, (("^[" .. WORD_BYTES) .. (mark == Mark.dottedName and "." or "")) .. "]*", at + 1) or ""
        from = mark == Mark.computed and add("other", at, mark) or add("name", at + 1, name)
        at = string.find(text, TEMPLATE, from)
    end
    add(
        "literal",
        from,
        string.sub(text, from)
    )
    return __TS__ArrayFilter(
        parts,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return not matches(name, ("^" .. Mark.filler) .. "+$")
        end
    )
end
function isAt(lexer, symbol)
    return lexer.symbol == symbol
end
function ____exports.endsValue(lexer)
    local ____lexer_0 = lexer
    local symbol = ____lexer_0.symbol
    return lexer.kind == 0 or symbol == 44 or symbol == 59 or symbol == 41 or symbol == 125
end
--- Reads `a + "b" + C.D`. At anything else it adds an "other" part and stops there,
-- so that a caller who scans on reads no token twice.
function ____exports.readConcatenation(lexer)
    local value = {from = lexer.from, to = lexer.from, parts = {}}
    while lexer.kind == 3 or lexer.kind == 1 do
        local parts = lexer.kind == 3 and ____exports.readLiteral(lexer) or ({__TS__ObjectAssign(
            {kind = "name"},
            ____exports.readDottedName(lexer)
        )})
        for ____, each in ipairs(parts) do
            local ____value_parts_1 = value.parts
            ____value_parts_1[#____value_parts_1 + 1] = each
        end
        local part = parts[#parts]
        if part.kind == "name" and __TS__StringEndsWith(part.name, ".class.getName") and lexer.symbol == 40 then
            advance(lexer)
            advance(lexer)
        end
        value.to = part.to
        if lexer.symbol ~= 43 then
            break
        end
        advance(lexer)
    end
    if not ____exports.endsValue(lexer) then
        local ____value_parts_2 = value.parts
        ____value_parts_2[#____value_parts_2 + 1] = {kind = "other", name = "", from = lexer.from, to = lexer.from}
    end
    return value
end
function ____exports.skipToEndOfValue(lexer, limit)
    local depth = 0
    while lexer.from < limit and lexer.kind ~= 0 and (depth > 0 or not ____exports.endsValue(lexer)) do
        if lexer.symbol == 40 or lexer.symbol == 123 then
            depth = depth + 1
        end
        if lexer.symbol == 41 or lexer.symbol == 125 then
            depth = depth - 1
        end
        advance(lexer)
    end
end
function readValue(lexer, limit, depth)
    local isBare = lexer.kind == 1 and capture(lexer.text, "^[%l%d_.]*%u[%w_]*%s*%(", lexer.from) ~= nil
    if lexer.symbol ~= 64 and not isBare then
        local value = ____exports.readConcatenation(lexer)
        ____exports.skipToEndOfValue(lexer, limit)
        return value
    end
    local from = lexer.from
    if not isBare then
        advance(lexer)
    end
    local name = afterLast(
        ____exports.readDottedName(lexer).name,
        "."
    )
    local hasArguments = isAt(lexer, 40) and depth < MAX_NESTING
    local argumentsAt = hasArguments and lexer.from or nil
    local nested = hasArguments and readArguments(lexer, limit, depth + 1) or ({})
    local to = lexer.from
    return {
        from = from,
        to = to,
        parts = {},
        arguments = nested,
        annotation = {name = name, from = from, to = to, argumentsAt = argumentsAt}
    }
end
function readValues(lexer, limit, depth)
    if lexer.symbol ~= 123 then
        return {readValue(lexer, limit, depth)}
    end
    local items = {}
    repeat
        do
            advance(lexer)
            if not ____exports.endsValue(lexer) then
                items[#items + 1] = readValue(lexer, limit, depth)
            end
        end
    until not (isAt(lexer, 44) and lexer.from < limit)
    if isAt(lexer, 125) then
        advance(lexer)
    end
    return items
end
function readArgumentName(lexer)
    if lexer.kind ~= 1 or lexerAt(lexer.text, lexer.to).symbol ~= 61 then
        return "value"
    end
    local name = tokenText(lexer)
    advance(lexer)
    advance(lexer)
    return name
end
function readArguments(lexer, limit, depth)
    local found = {}
    repeat
        do
            advance(lexer)
            if ____exports.endsValue(lexer) then
                break
            end
            local name = readArgumentName(lexer)
            for ____, value in ipairs(readValues(lexer, limit, depth)) do
                addTo(found, name, value)
            end
            if not (found[name] ~= nil) then
                found[name] = {}
            end
        end
    until not (lexer.symbol == 44 and lexer.from < limit)
    if lexer.symbol == 41 then
        advance(lexer)
    end
    return found
end
local ESCAPES = {
    n = "\n",
    r = "\r",
    t = "\t",
    f = "\f",
    s = " ",
    ["\n"] = ""
}
function ____exports.unescaped(literal)
    local text = string.gsub(
        literal,
        "\\(.)(%x?%x?%x?%x?)",
        function(character, digits) return character == "u" and #digits == 4 and (utf8(tonumber(digits, 16) or 0) or "") or (ESCAPES[character] or character) .. digits end
    )
    return ____exports.withoutMarks(text, "")
end
TEMPLATE = ((("[" .. Mark.name) .. Mark.computed) .. Mark.dottedName) .. "]"
function ____exports.argumentsOf(text, annotation)
    if annotation.argumentsAt == nil then
        return {}
    end
    return readArguments(
        lexerAt(text, annotation.argumentsAt),
        annotation.to,
        0
    )
end
function ____exports.annotationNamed(declaration, name)
    for ____, annotation in ipairs(declaration.annotations) do
        if annotation.name == name then
            return annotation
        end
    end
    return nil
end
--- The `value` of the annotation `name` on a declaration.
function ____exports.annotationValue(text, declaration, name)
    local annotation = ____exports.annotationNamed(declaration, name)
    local ____temp_5
    if annotation == nil then
        ____temp_5 = nil
    else
        local ____opt_3 = ____exports.argumentsOf(text, annotation).value
        ____temp_5 = ____opt_3 and ____opt_3[1]
    end
    return ____temp_5
end
--- The word of `@Name("word")`, where it is written just so. Most are, and this needs no lexer.
function ____exports.plainWordOf(text, ____bindingPattern0)
    local argumentsAt
    argumentsAt = ____bindingPattern0.argumentsAt
    local ____temp_6
    if argumentsAt == nil then
        ____temp_6 = nil
    else
        ____temp_6 = capture(text, "^%(\"([%w_]+)\"%)", argumentsAt)
    end
    return ____temp_6
end
--- The part of a value that is a single string literal.
function ____exports.literalOf(value)
    return (value and #value.parts) == 1 and value.parts[1].kind == "literal" and value.parts[1] or nil
end
--- The part of a value that is a single `X.class`, the `.class` included.
function ____exports.classLiteralOf(value)
    local part = (value and #value.parts) == 1 and value.parts[1] or nil
    return (part and part.kind) == "name" and afterLast(part.name, ".") == "class" and part or nil
end
return ____exports
