if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local mayBeName
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local wordSet = ____text.wordSet
local ____placeholders = require("mybatis.parser.mapper.placeholders")
local tokensIn = ____placeholders.tokensIn
function mayBeName(tokens, index)
    return tokens[index].word == "as" or tokens[index].word == ")"
end
local COMPARISONS = wordSet("= == <> != < > <= >= <=> like ilike between")
local BEFORE_OPERANDS = wordSet("( , || + and then else when")
local OF_ROWS = wordSet("select insert update delete replace merge with (")
local function isInList(tokens, index)
    local at = index - 1
    while at > 1 and tokens[at + 1].word == "," do
        at = at - 2
    end
    return at > 0 and tokens[at + 1].word == "(" and tokens[at].word == "in" and matches(tokens[index + 1 + 1].word, "^[,)]$")
end
local function positionOf(text, tokens, index)
    local token, before = tokens[index + 1], tokens[index].word
    if token.kind == 2 then
        return (COMPARISONS[before] ~= nil or not mayBeName(tokens, index)) and "string" or nil
    end
    if tokens[index + 1 + 1].word == "." or tokens[index + 1 + 1].word == "(" then
        return nil
    end
    local written = slice(text, token)
    if token.kind == 1 then
        return COMPARISONS[before] ~= nil and __TS__StringStartsWith(written, "\"") and "string" or nil
    end
    if not matches(written, "^%$%b{}$") then
        return nil
    end
    return COMPARISONS[before] ~= nil and "comparison" or ((before == "in" or isInList(tokens, index)) and "list" or nil)
end
--- Other statements, such as DDL, take no placeholders.
function ____exports.pastedValues(text, tokens)
    local all = {}
    if not (OF_ROWS[tokens[1].word] ~= nil) and tokens[1].kind ~= 5 then
        return all
    end
    for index = 1, #tokens - 2 do
        do
            local __continue12
            repeat
                local token = tokens[index + 1]
                if token.kind ~= 5 and token.kind ~= 2 and token.kind ~= 1 then
                    __continue12 = true
                    break
                end
                local within = positionOf(text, tokens, index)
                if within == nil then
                    __continue12 = true
                    break
                end
                local before = tokens[index].word
                local operand = within ~= "list" and (COMPARISONS[before] ~= nil or BEFORE_OPERANDS[before] ~= nil) and token or nil
                for ____, ____value in ipairs(tokensIn(
                    slice(text, token),
                    token.from,
                    "${"
                )) do
                    local from = ____value.from
                    local to = ____value.to
                    all[#all + 1] = {from = from, to = to, within = within, operand = operand}
                end
                __continue12 = true
            until true
            if not __continue12 then
                break
            end
        end
    end
    return all
end
return ____exports
