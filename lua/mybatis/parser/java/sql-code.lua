local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local wordSet = ____text.wordSet
local ____lexer = require("mybatis.parser.java.lexer")
local advance = ____lexer.advance
local lexerAt = ____lexer.lexerAt
local tokenText = ____lexer.tokenText
local ____values = require("mybatis.parser.java.values")
local readDottedName = ____values.readDottedName
local readLiteral = ____values.readLiteral
local TEXTS = wordSet("String CharSequence StringBuilder StringBuffer StringJoiner SQL AbstractSQL")
--- Where its code is, if it gives text or adds to a builder.
function ____exports.sqlCodeSpan(member)
    if not (member.parameters ~= nil) then
        return member.valueAt ~= nil and member.type.name == "String" and ({from = member.valueAt, to = member.to}) or nil
    end
    local function isText(____type)
        return TEXTS[afterLast(____type and ____type.name or "", ".")] ~= nil
    end
    local buildsText = isText(member.returnType) or __TS__ArraySome(
        member.parameters,
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return isText(____type) and ____type.name ~= "String"
        end
    )
    return buildsText and member.bodyAt ~= nil and ({from = member.bodyAt + 1, to = member.to - 1}) or nil
end
function ____exports.readSqlCode(text, ____bindingPattern0)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local code = {literals = {}, names = {}, calls = {}, isPlain = true}
    local lexer = lexerAt(text, from)
    local depth, hasEnded = 0, false
    while lexer.kind ~= 0 and lexer.from < to do
        if hasEnded then
            code.isPlain = false
        end
        if lexer.kind == 3 then
            local ____code_literals_2 = code.literals
            ____code_literals_2[#____code_literals_2 + 1] = readLiteral(lexer)
            if depth > 0 then
                code.isPlain = false
            end
        elseif lexer.kind == 1 then
            local name = readDottedName(lexer)
            if lexer.symbol == 40 then
                local ____code_calls_3 = code.calls
                ____code_calls_3[#____code_calls_3 + 1] = name.to - #afterLast(name.name, ".")
            else
                local ____code_names_4 = code.names
                ____code_names_4[#____code_names_4 + 1] = name
            end
        else
            local symbol = tokenText(lexer)
            if symbol == "," and depth == 0 and string.byte(text, from - 1) ~= 123 then
                break
            end
            depth = depth + ((symbol == "(" or symbol == "{") and 1 or ((symbol == ")" or symbol == "}") and -1 or 0))
            hasEnded = symbol == ";"
            if symbol == "?" or symbol == "{" then
                code.isPlain = false
            end
            advance(lexer)
        end
        breathe()
    end
    return code
end
return ____exports
