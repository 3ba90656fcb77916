if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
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
        return member.valueAt ~= nil and (member.type.name == "String" or member.type.name == "?") and ({from = member.valueAt, to = member.to}) or nil
    end
    local function isText(____type)
        return TEXTS[afterLast(____type and ____type.name or "", ".")] ~= nil
    end
    local ____isText_result_4 = isText(member.returnType)
    if not ____isText_result_4 then
        local ____opt_2 = member.returnType
        ____isText_result_4 = (____opt_2 and ____opt_2.name) == "?"
    end
    local buildsText = ____isText_result_4 or __TS__ArraySome(
        member.parameters,
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return isText(____type) and ____type.name ~= "String"
        end
    )
    return buildsText and member.bodyAt ~= nil and ({from = member.bodyAt + 1, to = member.to}) or nil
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
        if hasEnded and lexer.to < to then
            code.isPlain = false
        end
        if lexer.kind == 3 then
            for ____, part in ipairs(readLiteral(lexer)) do
                if part.kind == "name" then
                    local ____code_names_5 = code.names
                    ____code_names_5[#____code_names_5 + 1] = part
                else
                    local ____code_literals_6 = code.literals
                    ____code_literals_6[#____code_literals_6 + 1] = part
                end
            end
            if depth > 0 then
                code.isPlain = false
            end
        elseif lexer.kind == 1 then
            local name = readDottedName(lexer)
            if lexer.symbol == 40 then
                local ____code_calls_7 = code.calls
                ____code_calls_7[#____code_calls_7 + 1] = name.to - #afterLast(name.name, ".")
            else
                local ____code_names_8 = code.names
                ____code_names_8[#____code_names_8 + 1] = name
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
