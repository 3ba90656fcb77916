if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local hierarchy, skipClause, select, arm, commonTable, MODIFIERS, COUNTED_MODIFIERS, SET_OPERATORS, CLAUSES, UNJUDGED_CLAUSES
local ____text = require("mybatis.base.text")
local wordSet = ____text.wordSet
local ____cursor = require("mybatis.parser.sql.cursor")
local bracketed = ____cursor.bracketed
local commaList = ____cursor.commaList
local enterScope = ____cursor.enterScope
local expect = ____cursor.expect
local followsHole = ____cursor.followsHole
local isName = ____cursor.isName
local next = ____cursor.next
local note = ____cursor.note
local passOver = ____cursor.passOver
local peek = ____cursor.peek
local skipUntil = ____cursor.skipUntil
local stop = ____cursor.stop
local take = ____cursor.take
local takeAny = ____cursor.takeAny
local takeHoles = ____cursor.takeHoles
local wordAt = ____cursor.wordAt
local ____expressions = require("mybatis.parser.sql.expressions")
local expression = ____expressions.expression
local loosely = ____expressions.loosely
local skipBracket = ____expressions.skipBracket
local startsOperand = ____expressions.startsOperand
local values = ____expressions.values
local ____tables = require("mybatis.parser.sql.tables")
local alias = ____tables.alias
local columnList = ____tables.columnList
local tables = ____tables.tables
--- As in `TOP 5` or `TOP (#{n}) PERCENT`.
function ____exports.takeTop(parser)
    local ____peek_result_0 = peek(parser, 1)
    local kind = ____peek_result_0.kind
    local word = ____peek_result_0.word
    local isCount = kind == 3 or kind == 4 or kind == 5 or word == "(" and wordAt(parser) == "top"
    if not isCount or not takeAny(parser, COUNTED_MODIFIERS) then
        return false
    end
    if word == "(" then
        skipBracket(parser)
    else
        parser.at = parser.at + 1
    end
    take(parser, "percent")
    if wordAt(parser, 1) == "ties" then
        parser.at = parser.at + 2
    end
    return true
end
function ____exports.label(parser)
    if take(parser, "*") then
        if wordAt(parser, 1) == "(" and wordAt(parser, 2) ~= "select" and (take(parser, "except") or take(parser, "replace")) then
            skipBracket(parser)
        end
        takeHoles(parser)
        return
    end
    expression(parser)
    alias(parser, "label")
    takeHoles(parser)
end
function hierarchy(parser)
    next(parser)
    take(parser, "nocycle")
    expression(parser)
end
function skipClause(parser)
    skipUntil(
        parser,
        function() return SET_OPERATORS[wordAt(parser)] ~= nil or wordAt(parser, 1) == "duplicate" end
    )
end
--- From WHERE on. After a union, ORDER BY may name the tables of any arm.
function ____exports.clauses(parser, isLaterArm)
    if isLaterArm == nil then
        isLaterArm = false
    end
    local rank, seen = 0, {}
    do
        while true do
            if takeHoles(parser) or followsHole(parser) or parser.isSkipping then
                rank, seen = 0, {}
            end
            local word = wordAt(parser)
            local rule = CLAUSES[word]
            if takeAny(parser, UNJUDGED_CLAUSES) then
                skipClause(parser)
            end
            if rule == nil or rule.rank < rank or seen[word] ~= nil then
                return
            end
            seen[word] = true
            local ____temp_1 = {rule.rank, parser.at + 1, false}
            rank = ____temp_1[1]
            parser.at = ____temp_1[2]
            parser.isSkipping = ____temp_1[3]
            parser.clause = (rule.read == expression or rule.read == hierarchy) and "where" or "order"
            if isLaterArm and word == "order" then
                enterScope(parser, true)
            end
            rule.read(parser)
        end
    end
end
function select(parser, isLaterArm)
    local isInExists = wordAt(parser, -2) == "exists"
    parser.at = parser.at + 1
    enterScope(parser)
    parser.clause = "select"
    while takeAny(parser, MODIFIERS) or ____exports.takeTop(parser) do
        if wordAt(parser, -1) == "distinct" and take(parser, "on") then
            bracketed(parser, "list", values)
        end
    end
    if wordAt(parser) == "limit" and __TS__ArrayIncludes(
        {3, 4},
        peek(parser, 2).kind
    ) then
        parser.at = parser.at + 3
    end
    local start = parser.at
    local ____temp_2
    if isInExists and wordAt(parser) == "from" then
        ____temp_2 = nil
    else
        ____temp_2 = commaList(parser, ____exports.label)
    end
    local labels = ____temp_2
    if take(parser, "into") then
        skipUntil(
            parser,
            function() return wordAt(parser) == "from" end
        )
    end
    if take(parser, "from") then
        tables(parser)
    elseif __TS__ArraySome(
        __TS__ArraySlice(parser.tokens, start, parser.at),
        function(____, ____bindingPattern0)
            local kind
            kind = ____bindingPattern0.kind
            return kind == 5
        end
    ) then
        parser.scope.isOpen = true
    end
    ____exports.clauses(parser, isLaterArm)
    return labels
end
function arm(parser, isLater)
    local ____parser_3 = parser
    local scope = ____parser_3.scope
    local labels
    local hasHole = takeHoles(parser)
    if wordAt(parser) == "select" then
        labels = select(parser, isLater)
    elseif wordAt(parser) == "(" then
        labels = bracketed(parser, "other", ____exports.query)
        enterScope(parser, true)
        if wordAt(parser) ~= "where" then
            ____exports.clauses(parser)
        end
    elseif take(parser, "values") then
        commaList(parser, expression)
    elseif wordAt(parser) == "table" or hasHole then
        passOver(parser)
    else
        stop(parser, "select")
    end
    parser.scope = scope
    local ____hasHole_4
    if hasHole then
        ____hasHole_4 = nil
    else
        ____hasHole_4 = labels
    end
    return ____hasHole_4
end
function commonTable(parser)
    if isName(peek(parser)) then
        next(parser)
    else
        stop(parser, "name")
    end
    if wordAt(parser) == "(" and wordAt(parser, 1) ~= "select" then
        columnList(parser)
    end
    if not expect(parser, "as") then
        return
    end
    take(parser, "not")
    take(parser, "materialized")
    bracketed(
        parser,
        "other",
        function()
            if __TS__ArrayIncludes(
                {"insert", "update", "delete"},
                wordAt(parser)
            ) then
                passOver(parser)
            else
                ____exports.query(parser)
            end
        end
    )
end
function ____exports.commonTables(parser)
    if not take(parser, "with") then
        return
    end
    take(parser, "recursive")
    parser.clause = "other"
    if startsOperand(parser) and __TS__ArrayIncludes(
        {"as", "("},
        wordAt(parser, 1)
    ) and wordAt(parser, 2) ~= ")" then
        commaList(parser, commonTable)
    elseif wordAt(parser, 1) == "select" then
        stop(parser, "as")
    else
        passOver(parser)
    end
end
function ____exports.query(parser)
    ____exports.commonTables(parser)
    local first = arm(parser, false)
    do
        local keyword = peek(parser)
        while takeAny(parser, SET_OPERATORS) do
            parser.isSkipping = false
            if not take(parser, "all") then
                take(parser, "distinct")
            end
            local later = arm(parser, true)
            if first ~= nil and later ~= nil then
                local ____parser_pairings_5 = parser.pairings
                ____parser_pairings_5[#____parser_pairings_5 + 1] = {keyword = keyword, left = first, right = later}
            end
            keyword = peek(parser)
        end
    end
    return first
end
MODIFIERS = wordSet("all distinct distinctrow unique high_priority straight_join sql_small_result sql_big_result\n  sql_buffer_result sql_cache sql_no_cache sql_calc_found_rows")
COUNTED_MODIFIERS = wordSet("top first skip")
SET_OPERATORS = wordSet("union except intersect minus")
local DIRECTIONS = wordSet("asc desc")
local function sortKey(parser)
    if wordAt(parser) == "(" and wordAt(parser, 1) == ")" then
        parser.at = parser.at + 2
    elseif wordAt(parser, 1) == "sets" and take(parser, "grouping") then
        parser.at = parser.at + 1
        bracketed(parser, "other", loosely)
    else
        expression(parser)
    end
    takeAny(parser, DIRECTIONS)
    if take(parser, "nulls") then
        next(parser)
    end
    takeHoles(parser)
end
local function sortKeys(parser)
    take(parser, "siblings")
    if expect(parser, "by") then
        commaList(parser, sortKey)
    end
    if wordAt(parser) == "with" and __TS__ArrayIncludes(
        {"rollup", "cube", "totals"},
        wordAt(parser, 1)
    ) then
        parser.at = parser.at + 2
    end
end
local function limit(parser)
    local keyword = parser.tokens[parser.at]
    expression(parser)
    if not take(parser, ",") then
        return
    end
    note(parser, "limit", keyword)
    expression(parser)
end
local function offset(parser)
    expression(parser)
    if not take(parser, "rows") then
        take(parser, "row")
    end
end
CLAUSES = {
    prewhere = {rank = 1, read = expression},
    where = {rank = 2, read = expression},
    start = {rank = 3, read = hierarchy},
    connect = {rank = 3, read = hierarchy},
    group = {rank = 4, read = sortKeys},
    having = {rank = 4, read = expression},
    qualify = {rank = 5, read = expression},
    order = {rank = 6, read = sortKeys},
    limit = {rank = 7, read = limit},
    offset = {rank = 7, read = offset}
}
UNJUDGED_CLAUSES = wordSet("fetch for lock option window procedure settings into")
function ____exports.row(parser)
    take(parser, "row")
    if takeHoles(parser) and wordAt(parser) ~= "(" then
        return nil
    end
    return bracketed(
        parser,
        "list",
        function()
            if wordAt(parser) ~= "select" then
                return wordAt(parser) == ")" and ({}) or values(parser)
            end
            parser.query(parser)
            return nil
        end
    )
end
return ____exports
