if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local wordSet = ____text.wordSet
local ____words = require("mybatis.parser.sql.words")
local CONSTANTS = ____words.CONSTANTS
local NOT_ALIASES = ____words.NOT_ALIASES
local RESERVED_IN_MYSQL = ____words.RESERVED_IN_MYSQL
local RESERVED_IN_POSTGRESQL = ____words.RESERVED_IN_POSTGRESQL
local STRUCTURAL = ____words.STRUCTURAL
function ____exports.isName(____bindingPattern0)
    local word
    local kind
    kind = ____bindingPattern0.kind
    word = ____bindingPattern0.word
    local ____temp_28
    if kind == 0 then
        ____temp_28 = not (STRUCTURAL[word] ~= nil)
    else
        ____temp_28 = kind == 1 or kind == 5
    end
    return ____temp_28
end
--- How deep brackets and CASEs are followed. What lies deeper is passed over.
____exports.DEEPEST_SQL = 60
function ____exports.peek(____bindingPattern0, ahead)
    if ahead == nil then
        ahead = 0
    end
    local at
    local tokens
    tokens = ____bindingPattern0.tokens
    at = ____bindingPattern0.at
    return tokens[at + ahead + 1] or tokens[#tokens]
end
function ____exports.wordAt(____bindingPattern0, ahead)
    if ahead == nil then
        ahead = 0
    end
    local at
    local tokens
    tokens = ____bindingPattern0.tokens
    at = ____bindingPattern0.at
    local ____opt_0 = tokens[at + ahead + 1]
    return ____opt_0 and ____opt_0.word or ""
end
function ____exports.next(parser)
    local token = parser.tokens[parser.at + 1]
    if token.kind ~= 8 then
        parser.at = parser.at + 1
    end
    return token
end
function ____exports.take(parser, word)
    local isThere = parser.tokens[parser.at + 1].word == word
    if isThere then
        parser.at = parser.at + 1
    end
    return isThere
end
function ____exports.takeAny(parser, words)
    local isThere = words[parser.tokens[parser.at + 1].word] ~= nil
    if isThere then
        parser.at = parser.at + 1
    end
    return isThere
end
function ____exports.followsHole(____bindingPattern0)
    local at
    local tokens
    tokens = ____bindingPattern0.tokens
    at = ____bindingPattern0.at
    local ____opt_2 = tokens[at]
    return (____opt_2 and ____opt_2.kind) == 5
end
function ____exports.isAtEnd(parser)
    local ____parser_tokens_index_4 = parser.tokens[parser.at + 1]
    local kind = ____parser_tokens_index_4.kind
    local word = ____parser_tokens_index_4.word
    return kind == 8 or word == ")" or word == ";"
end
function ____exports.addColumn(parser, parts)
    local column = {name = parts[#parts], scope = parser.scope}
    if #parts > 1 then
        column.qualifiers = __TS__ArraySlice(parts, 0, -1)
    end
    local ____parser_columns_5 = parser.columns
    ____parser_columns_5[#____parser_columns_5 + 1] = column
    return column
end
--- Moves on to the end of the bracket or the statement, or to where `isThere` holds outside any bracket.
function ____exports.skipUntil(parser, isThere)
    do
        local depth = 0
        while ____exports.peek(parser).kind ~= 8 do
            breathe()
            if depth == 0 and (____exports.isAtEnd(parser) or (isThere and isThere(parser)) == true) then
                return
            end
            local word = ____exports.wordAt(parser)
            depth = depth + (word == "(" and 1 or (word == ")" and -1 or 0))
            parser.at = parser.at + 1
        end
    end
end
--- As `skipUntil`, for what should not be there. In half-typed SQL, its names may be columns.
function ____exports.skipStrays(parser, isThere)
    local ____parser_8 = parser
    local tokens = ____parser_8.tokens
    local from = ____parser_8.at
    ____exports.skipUntil(parser, isThere)
    do
        local at, depth = from, 0
        while parser.isLenient and at < parser.at do
            local token, after = tokens[at + 1], tokens[at + 1 + 1].word
            depth = depth + (token.word == "(" and 1 or (token.word == ")" and -1 or 0))
            if depth == 0 and ____exports.isName(token) and after ~= "." and after ~= "(" then
                local ____exports_addColumn_12 = ____exports.addColumn
                local ____parser_11 = parser
                local ____opt_9 = tokens[at]
                ____exports_addColumn_12(____parser_11, (____opt_9 and ____opt_9.word) == "." and at > 1 and ({tokens[at - 2 + 1], token}) or ({token})).isLoose = true
            end
            at = at + 1
        end
    end
end
--- In half-typed SQL, moves on to the next of these words.
function ____exports.resumeAt(parser, words)
    if not parser.isLenient then
        return
    end
    local ____parser_13 = parser
    local at = ____parser_13.at
    ____exports.skipStrays(
        parser,
        function() return words[____exports.wordAt(parser)] ~= nil end
    )
    local ____parser_scope_14, ____isOpen_15 = parser.scope, "isOpen"
    if not ____parser_scope_14[____isOpen_15] then
        ____parser_scope_14[____isOpen_15] = parser.at > at and parser.clause == "from"
    end
    parser.isSkipping = false
end
local RESUMING = wordSet("where having union")
local function isAtClause(parser)
    local word = ____exports.wordAt(parser)
    if parser.isLenient and word == "from" then
        return true
    end
    return RESUMING[word] ~= nil or (word == "order" or word == "group") and ____exports.wordAt(parser, 1) == "by"
end
function ____exports.passOver(parser)
    local ____temp_16 = {true, true}
    parser.isSkipping = ____temp_16[1]
    parser.scope.isOpen = ____temp_16[2]
    parser.skips = parser.skips + 1
    ____exports.skipStrays(parser, isAtClause)
end
--- Every rule ends at once after a stop, since the cursor is then on the last token.
function ____exports.stop(parser, expected)
    if parser.stop ~= nil or parser.isSkipping or parser.isLenient then
        return
    end
    local ____parser_17 = parser
    local at = ____parser_17.at
    local clause = ____parser_17.clause
    local bracket = ____parser_17.bracket
    local isCompared = ____parser_17.isCompared
    local alias = ____parser_17.alias
    if ____exports.peek(parser).kind == 5 or ____exports.followsHole(parser) or parser.excused[____exports.peek(parser)] ~= nil then
        ____exports.passOver(parser)
        return
    end
    parser.stop = {
        at = at,
        expected = expected,
        clause = clause,
        bracket = bracket,
        isCompared = isCompared,
        alias = alias
    }
    parser.at = #parser.tokens - 1
end
function ____exports.expect(parser, word)
    local isThere = ____exports.take(parser, word)
    if not isThere then
        ____exports.stop(parser, word)
    end
    return isThere
end
--- Reads a bracket, with `inside` for what it holds.
function ____exports.bracketed(parser, clause, inside)
    local ____parser_18 = parser
    local bracket = ____parser_18.bracket
    local outer = ____parser_18.clause
    local scope = ____parser_18.scope
    local isCompared = ____parser_18.isCompared
    if not ____exports.expect(parser, "(") then
        return nil
    end
    parser.bracket = parser.tokens[parser.at]
    parser.clause = clause
    local ____temp_22
    local ____parser_19, ____depth_20 = parser, "depth"
    local ____parser_depth_21 = ____parser_19[____depth_20] + 1
    ____parser_19[____depth_20] = ____parser_depth_21
    if ____parser_depth_21 > ____exports.DEEPEST_SQL then
        ____temp_22 = nil
    else
        ____temp_22 = inside(parser)
    end
    local result = ____temp_22
    local ____parser_23, ____depth_24 = parser, "depth"
    local ____parser_depth_25 = ____parser_23[____depth_24]
    ____parser_23[____depth_24] = ____parser_depth_25 - 1
    if ____parser_depth_25 > ____exports.DEEPEST_SQL then
        ____exports.passOver(parser)
    end
    if ____exports.wordAt(parser) ~= ")" then
        ____exports.stop(parser, "end")
    end
    ____exports.skipStrays(parser)
    if ____exports.take(parser, ")") then
        parser.isSkipping = false
    end
    parser.bracket = bracket
    parser.clause = outer
    parser.scope = scope
    if not parser.isCompared then
        parser.isCompared = isCompared
    end
    return result
end
function ____exports.enterScope(parser, isOpen)
    if isOpen == nil then
        isOpen = false
    end
    parser.scope = {parent = parser.scope, tables = {}, isOpen = isOpen}
    local ____parser_scopes_26 = parser.scopes
    ____parser_scopes_26[#____parser_scopes_26 + 1] = parser.scope
end
--- For a hole where no value is needed, which may bring a join, or close the query and start another.
function ____exports.takeHoles(parser)
    local ____parser_27 = parser
    local at = ____parser_27.at
    local clause = ____parser_27.clause
    while ____exports.peek(parser).kind == 5 do
        parser.at = parser.at + 1
    end
    if parser.at == at then
        return false
    end
    if clause == "where" or clause == "order" or clause == "list" then
        if not parser.scope.isOpen then
            ____exports.enterScope(parser, true)
        end
    else
        parser.scope.isOpen = true
    end
    return true
end
--- PostgreSQL takes these two for a column.
function ____exports.isKeywordAsName(parser)
    local word = ____exports.wordAt(parser)
    return (word == "values" or word == "set") and __TS__ArrayIncludes(
        {
            ",",
            ")",
            "=",
            "from",
            "is"
        },
        ____exports.wordAt(parser, 1)
    )
end
function ____exports.note(parser, kind, token)
    local ____parser_peculiarities_29 = parser.peculiarities
    ____parser_peculiarities_29[#____parser_peculiarities_29 + 1] = {kind = kind, token = token}
end
function ____exports.isPlainName(word)
    return not (STRUCTURAL[word] ~= nil) and not (RESERVED_IN_MYSQL[word] ~= nil) and not (RESERVED_IN_POSTGRESQL[word] ~= nil)
end
function ____exports.noteIfReserved(parser, kind, token)
    local ____token_30 = token
    local word = ____token_30.word
    if not ____exports.isPlainName(word) and not (CONSTANTS[word] ~= nil) then
        ____exports.note(parser, kind, token)
    end
end
--- Any word may follow a dot. The last part may be `*`.
function ____exports.dottedName(parser)
    local parts = {____exports.next(parser)}
    while ____exports.take(parser, ".") do
        local ____exports_peek_result_31 = ____exports.peek(parser)
        local kind = ____exports_peek_result_31.kind
        local word = ____exports_peek_result_31.word
        local from = ____exports_peek_result_31.from
        local isGlued = from == parser.tokens[parser.at].to
        if kind == 0 and isGlued or word == "*" or ____exports.isName(____exports.peek(parser)) and not (NOT_ALIASES[word] ~= nil) then
            parts[#parts + 1] = ____exports.next(parser)
        elseif word ~= "." or parser.clause ~= "from" then
            ____exports.stop(parser, "name")
        end
    end
    return parts
end
--- Gives the first token of each item, unless a hole, a `*` or a part that was passed over hides their number.
function ____exports.commaList(parser, item)
    local starts = {}
    local ____parser_32 = parser
    local skips = ____parser_32.skips
    local isCounted = true
    repeat
        do
            breathe()
            starts[#starts + 1] = ____exports.peek(parser)
            local from = parser.at
            item(parser)
            if isCounted then
                isCounted = ____exports.wordAt(parser, -1) ~= "*"
            end
            do
                local at, depth = from, 0
                while isCounted and at < parser.at do
                    local ____parser_tokens_index_33 = parser.tokens[at + 1]
                    local kind = ____parser_tokens_index_33.kind
                    local word = ____parser_tokens_index_33.word
                    depth = depth + (word == "(" and 1 or (word == ")" and -1 or 0))
                    isCounted = depth > 0 or kind ~= 5
                    at = at + 1
                end
            end
        end
    until not ____exports.take(parser, ",")
    return isCounted and skips == parser.skips and starts or nil
end
return ____exports
