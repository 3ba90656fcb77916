--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
--- The bytes that `Lexer.symbol` takes in expressions.
____exports.Punctuation = {
    At = string.byte("@"),
    CloseAngle = string.byte(">"),
    CloseBrace = string.byte("}"),
    CloseBracket = string.byte("]"),
    CloseParen = string.byte(")"),
    Colon = string.byte(":"),
    Comma = string.byte(","),
    Dot = string.byte("."),
    Equals = string.byte("="),
    OpenAngle = string.byte("<"),
    OpenBrace = string.byte("{"),
    OpenBracket = string.byte("["),
    OpenParen = string.byte("("),
    Plus = string.byte("+"),
    Semicolon = string.byte(";")
}
return ____exports
