if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local ____lexer = require("mybatis.parser.java.lexer")
local advance = ____lexer.advance
local lexerAt = ____lexer.lexerAt
local tokenText = ____lexer.tokenText
--- Patterns run over a shape, so a longer one is cut. Its strings are all kept.
local MOST_TOKENS = 200
local DEEPEST = 20
function ____exports.gradleStatements(text)
    local statements = {}
    local lexer = lexerAt(text, 1)
    local blocks = {}
    local tokens, strings, brackets, isContinued, followsWord = {}, {}, 0, false, false
    local function finish(opensBlock)
        local ____opt_0 = blocks[math.min(#blocks, DEEPEST)]
        local outer = ____opt_0 and ____opt_0.header
        local statement = {
            shape = table.concat(tokens),
            strings = strings,
            outer = outer,
            opensBlock = opensBlock
        }
        if #tokens > 0 then
            statements[#statements + 1] = statement
        end
        tokens, strings, followsWord = {}, {}, false
        return statement
    end
    while lexer.kind ~= 0 do
        breathe()
        local symbol = lexer.symbol
        local kind = lexer.kind
        local isOnNewLine = includes(
            string.sub(text, lexer.previousTo, lexer.from - 1),
            "\n"
        )
        if isOnNewLine and brackets <= 0 and not isContinued and symbol ~= 123 and symbol ~= 46 then
            finish(false)
        end
        isContinued = symbol == 44 or symbol == 61
        if symbol == 123 then
            blocks[#blocks + 1] = {
                header = finish(true),
                brackets = brackets
            }
            brackets = 0
        elseif symbol == 125 or symbol == 59 then
            finish(false)
            if symbol == 125 then
                local ____opt_2 = table.remove(blocks)
                brackets = ____opt_2 and ____opt_2.brackets or 0
            end
        else
            if symbol == 40 or symbol == 91 then
                brackets = brackets + 1
            end
            if symbol == 41 or symbol == 93 then
                brackets = brackets - 1
            end
            local isString = kind == 3 or kind == 4
            if isString then
                strings[#strings + 1] = string.sub(text, lexer.from + 1, lexer.to - 2)
            end
            local blank = followsWord and kind == 1 and " " or ""
            if #tokens < MOST_TOKENS then
                tokens[#tokens + 1] = isString and "@" or blank .. string.sub(
                    tokenText(lexer),
                    1,
                    80
                )
            end
            followsWord = kind == 1
        end
        advance(lexer)
    end
    finish(false)
    return statements
end
return ____exports
