if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local loneColumn, hierarchy, skipClause, isAtAliasedItem, resumesAfterHole, select, arm, commonTable, MODIFIERS, COUNTED_MODIFIERS, SET_OPERATORS, CLAUSES, UNJUDGED_CLAUSES, CLAUSE_STARTS, AFTER_LABELS
local ____text = require("mybatis.base.text")
local wordSet = ____text.wordSet
local ____cursor = require("mybatis.parser.sql.cursor")
local addColumn = ____cursor.addColumn
local bracketed = ____cursor.bracketed
local commaList = ____cursor.commaList
local enterScope = ____cursor.enterScope
local expect = ____cursor.expect
local followsHole = ____cursor.followsHole
local isAtEnd = ____cursor.isAtEnd
local isName = ____cursor.isName
local next = ____cursor.next
local note = ____cursor.note
local passOver = ____cursor.passOver
local peek = ____cursor.peek
local resumeAt = ____cursor.resumeAt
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
function loneColumn(parser, first)
    local column = parser.columns[#parser.columns]
    local ____temp_5 = (column and column.name) == peek(parser, -1)
    if ____temp_5 then
        local ____opt_3 = column.qualifiers
        ____temp_5 = (____opt_3 and ____opt_3[1] or column.name) == first
    end
    return ____temp_5 and column or nil
end
function ____exports.label(parser)
    local ____parser_6 = parser
    local scope = ____parser_6.scope
    local at = ____parser_6.at
    local first = peek(parser)
    local made = {from = first.from, to = first.to}
    if take(parser, "*") then
        made.column = addColumn(parser, {first})
        if wordAt(parser, 1) == "(" and wordAt(parser, 2) ~= "select" and (take(parser, "except") or take(parser, "replace")) then
            skipBracket(parser)
        end
    else
        local count = #parser.columns
        expression(parser)
        local ____opt_7 = parser.tokens[at + 1 + 1]
        local ____temp_11 = (____opt_7 and ____opt_7.word) == "="
        if ____temp_11 then
            local ____opt_9 = parser.columns[count + 1]
            ____temp_11 = (____opt_9 and ____opt_9.name) == first
        end
        if ____temp_11 then
            parser.columns[count + 1].isLoose = true
            made.hasHole = true
        end
        made.column = loneColumn(parser, first)
        made.alias = alias(parser, "label")
    end
    takeHoles(parser)
    made.to = peek(parser, -1).to
    for index = at, parser.at - 1 do
        if parser.tokens[index + 1].kind == 5 then
            made.hasHole = true
        end
    end
    local ____opt_12 = scope.labels
    if ____opt_12 ~= nil then
        local ____scope_labels_13 = scope.labels
        ____scope_labels_13[#____scope_labels_13 + 1] = made
    end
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
            if CLAUSES[wordAt(parser)] == nil and not (UNJUDGED_CLAUSES[wordAt(parser)] ~= nil) then
                resumeAt(parser, CLAUSE_STARTS)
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
            local ____temp_15 = {rule.rank, parser.at + 1, false}
            rank = ____temp_15[1]
            parser.at = ____temp_15[2]
            parser.isSkipping = ____temp_15[3]
            parser.clause = (rule.read == expression or rule.read == hierarchy) and "where" or "order"
            if rule.rank > 3 then
                local ____parser_scope_16, ____labelsFrom_17 = parser.scope, "labelsFrom"
                if ____parser_scope_16[____labelsFrom_17] == nil then
                    ____parser_scope_16[____labelsFrom_17] = peek(parser).from
                end
            end
            if isLaterArm and word == "order" then
                enterScope(parser, true)
                parser.scope.labels = {}
            end
            rule.read(parser)
        end
    end
end
function isAtAliasedItem(parser)
    return wordAt(parser) == "," and wordAt(
        parser,
        wordAt(parser, 2) == "." and 4 or 2
    ) == "as"
end
function resumesAfterHole(parser)
    local ____parser_18 = parser
    local at = ____parser_18.at
    if not followsHole(parser) or parser.isSkipping or not isName(peek(parser)) then
        return false
    end
    skipUntil(
        parser,
        function() return isAtAliasedItem(parser) or AFTER_LABELS[wordAt(parser)] ~= nil end
    )
    local isResumed = take(parser, ",")
    if isResumed then
        parser.skips = parser.skips + 1
    else
        parser.at = at
    end
    return isResumed
end
function select(parser, isLaterArm)
    local isInExists = wordAt(parser, -2) == "exists"
    parser.at = parser.at + 1
    enterScope(parser)
    local ____parser_19 = parser
    local scope = ____parser_19.scope
    local ____temp_20 = {"select", {}, isLaterArm}
    parser.clause = ____temp_20[1]
    scope.labels = ____temp_20[2]
    scope.isArm = ____temp_20[3]
    while takeAny(parser, MODIFIERS) or ____exports.takeTop(parser) do
        do
            local __continue46
            repeat
                if wordAt(parser, -1) ~= "distinct" or not take(parser, "on") then
                    __continue46 = true
                    break
                end
                scope.labelsFrom = 1
                bracketed(parser, "list", values)
                __continue46 = true
            until true
            if not __continue46 then
                break
            end
        end
    end
    if wordAt(parser) == "limit" and __TS__ArrayIncludes(
        {3, 4},
        peek(parser, 2).kind
    ) then
        parser.at = parser.at + 3
    end
    local start = parser.at
    local ____temp_21
    if isInExists and wordAt(parser) == "from" then
        ____temp_21 = nil
    else
        ____temp_21 = commaList(parser, ____exports.label)
    end
    local labels = ____temp_21
    while resumesAfterHole(parser) do
        commaList(parser, ____exports.label)
    end
    if parser.isSkipping or parser.isLenient and not (AFTER_LABELS[wordAt(parser)] ~= nil) and not isAtEnd(parser) then
        local ____scope_labels_22 = scope.labels
        ____scope_labels_22[#____scope_labels_22 + 1] = __TS__ObjectAssign(
            {},
            peek(parser),
            {hasHole = true}
        )
    end
    resumeAt(parser, AFTER_LABELS)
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
    parser.lastQuery = scope
    return labels
end
function arm(parser, isLater)
    local ____parser_23 = parser
    local scope = ____parser_23.scope
    local labels
    local given
    local hasHole = takeHoles(parser)
    if wordAt(parser) == "select" then
        labels, given = select(parser, isLater), parser.lastQuery
    elseif wordAt(parser) == "(" then
        parser.lastQuery = nil
        labels, given = bracketed(parser, "other", ____exports.query), parser.lastQuery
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
    local ____scope_25 = scope
    local ____hasHole_24
    if hasHole then
        ____hasHole_24 = nil
    else
        ____hasHole_24 = given
    end
    local ____temp_26 = {____scope_25, ____hasHole_24}
    local ____parser_27 = parser
    ____parser_27.scope = ____temp_26[1]
    local ____parser_28 = parser
    ____parser_28.lastQuery = ____temp_26[2]
    local ____hasHole_29
    if hasHole then
        ____hasHole_29 = nil
    else
        ____hasHole_29 = labels
    end
    return ____hasHole_29
end
function commonTable(parser)
    local made = {}
    local ____parser_scope_30, ____commonTables_31 = parser.scope, "commonTables"
    if ____parser_scope_30[____commonTables_31] == nil then
        ____parser_scope_30[____commonTables_31] = {}
    end
    local ____parser_scope_commonTables_33 = parser.scope.commonTables
    ____parser_scope_commonTables_33[#____parser_scope_commonTables_33 + 1] = made
    if isName(peek(parser)) then
        made.name = next(parser)
    else
        stop(parser, "name")
    end
    if wordAt(parser) == "(" and wordAt(parser, 1) ~= "select" then
        made.columns = columnList(parser) or ({})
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
                made.query = parser.lastQuery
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
    local given = parser.lastQuery
    do
        local keyword = peek(parser)
        while takeAny(parser, SET_OPERATORS) do
            parser.isSkipping = false
            if given ~= nil then
                given.isArm = true
            end
            if not take(parser, "all") then
                take(parser, "distinct")
            end
            local later = arm(parser, true)
            if first ~= nil and later ~= nil then
                local ____parser_pairings_34 = parser.pairings
                ____parser_pairings_34[#____parser_pairings_34 + 1] = {keyword = keyword, left = first, right = later}
            end
            keyword = peek(parser)
        end
    end
    parser.lastQuery = given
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
CLAUSE_STARTS = wordSet("where group having order limit union except intersect minus on returning")
AFTER_LABELS = wordSet("from into where group having order limit union except intersect minus")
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
