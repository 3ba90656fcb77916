if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local ____lexer = require("mybatis.parser.kotlin.lexer")
local kotlinLexer = ____lexer.kotlinLexer
local next = ____lexer.next
local wordAt = ____lexer.wordAt
--- What follows the name of a typed parameter, a loop's variable, a lambda's parameter, or a part of a destructured value.
local AFTER_DECLARED = {
    "^%s*:[^:]",
    "^%s+in%s",
    "^%s*[,)][%w_,:.<>?() ]*%->",
    "^[%w_, ]*%)%s*=[^=]",
    "^[%w_, ]*%)%s*in%s"
}
--- Scopes are not told apart: a name that may be another variable's is better left alone.
function ____exports.mayDeclare(source, code, name)
    local lexer = kotlinLexer(slice(source, code))
    local isPlaceForOne = false
    while lexer.kind ~= 0 do
        local text = lexer.text
        local to = lexer.to
        local symbol = lexer.symbol
        if isPlaceForOne and wordAt(lexer) == name and __TS__ArraySome(
            AFTER_DECLARED,
            function(____, each) return capture(text, each, to) ~= nil end
        ) then
            return true
        end
        isPlaceForOne = symbol == 40 or symbol == 123 or symbol == 44
        next(lexer)
        breathe()
    end
    return false
end
return ____exports
