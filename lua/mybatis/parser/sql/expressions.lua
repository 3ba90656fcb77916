if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local isValueToken, startsClause, isDatePart, looseColumn, queryOrValues, argumentList, cast, call, caseExpression, skipSubscript, joinStrings, interval, isComparedWithQuery, named, primary, typeName, suffix, operand, afterIs, takeComparison, operator, OPERATORS, WORD_OPERATORS, NEGATED, PREFIXES, WORD_PREFIXES, TRUTHS, NULL_TESTS, QUERY_STARTS, CALLED_KEYWORDS, JOIN_SIDES, TYPED_LITERALS, UNITS, TYPE_WORDS, QUANTIFIERS, FREE_FORM, BEFORE_TYPES, OF_TEXT, OF_DATES, DATE_PARTS, BEFORE_COLUMNS, AFTER_COLUMNS, IN_ARGUMENTS, AGGREGATES, CALL_SUFFIXES, BEFORE_QUERIES, PHRASES
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____spelling = require("mybatis.base.spelling")
local nearestName = ____spelling.nearestName
local ____text = require("mybatis.base.text")
local wordSet = ____text.wordSet
local ____cursor = require("mybatis.parser.sql.cursor")
local addColumn = ____cursor.addColumn
local bracketed = ____cursor.bracketed
local commaList = ____cursor.commaList
local DEEPEST_SQL = ____cursor.DEEPEST_SQL
local dottedName = ____cursor.dottedName
local expect = ____cursor.expect
local followsHole = ____cursor.followsHole
local isAtEnd = ____cursor.isAtEnd
local isKeywordAsName = ____cursor.isKeywordAsName
local isName = ____cursor.isName
local isPlainName = ____cursor.isPlainName
local next = ____cursor.next
local note = ____cursor.note
local noteIfReserved = ____cursor.noteIfReserved
local passOver = ____cursor.passOver
local peek = ____cursor.peek
local skipUntil = ____cursor.skipUntil
local stop = ____cursor.stop
local take = ____cursor.take
local takeAny = ____cursor.takeAny
local takeHoles = ____cursor.takeHoles
local wordAt = ____cursor.wordAt
local ____words = require("mybatis.parser.sql.words")
local COMMON_FUNCTIONS = ____words.COMMON_FUNCTIONS
local NOT_ALIASES = ____words.NOT_ALIASES
function ____exports.startsQuery(parser, ahead)
    if ahead == nil then
        ahead = 0
    end
    return QUERY_STARTS[wordAt(parser, ahead)] ~= nil
end
function isValueToken(____bindingPattern0)
    local kind
    kind = ____bindingPattern0.kind
    return kind == 3 or kind == 4 or kind == 2
end
function startsClause(parser, ahead)
    local word, after = wordAt(parser, ahead), peek(parser, ahead + 1)
    if word == "limit" then
        return isValueToken(after) or after.kind == 5
    end
    return JOIN_SIDES[word] ~= nil and (after.word == "join" or after.word == "outer")
end
function ____exports.startsOperand(parser, ahead)
    if ahead == nil then
        ahead = 0
    end
    local token = peek(parser, ahead)
    local word = token.word
    if isName(token) then
        return not (NOT_ALIASES[word] ~= nil) or wordAt(parser, ahead + 1) == "("
    end
    return isValueToken(token) or word == "(" or word == "case" or word == "null" or word == "exists" or PREFIXES[word] ~= nil
end
function isDatePart(parser)
    return wordAt(parser, -1) == "(" and OF_DATES[wordAt(parser, -2)] ~= nil and DATE_PARTS[wordAt(parser)] ~= nil and wordAt(parser, 1) ~= "."
end
function looseColumn(parser)
    local before, isUnit = wordAt(parser, -1), isDatePart(parser)
    local ____temp_0
    if before == "(" then
        ____temp_0 = OF_TEXT[wordAt(parser, -2)] ~= nil
    else
        ____temp_0 = before == "," and wordAt(parser, -3) == "(" and OF_DATES[wordAt(parser, -4)] ~= nil
    end
    local isArgument = ____temp_0
    local parts = dottedName(parser)
    if wordAt(parser) == "(" or isUnit then
        return
    end
    local column = addColumn(parser, parts)
    column.isLoose = #parts == 1 and not ((isArgument or BEFORE_COLUMNS[before] ~= nil) and AFTER_COLUMNS[wordAt(parser)] ~= nil)
    column.mayBeLabel = before == "by"
end
--- Reads to the closing bracket without a grammar, and still notes the columns and subqueries.
function ____exports.loosely(parser)
    if ____exports.startsQuery(parser) then
        parser.query(parser)
    else
        while not isAtEnd(parser) and not parser.isSkipping do
            breathe()
            if wordAt(parser) == "(" then
                bracketed(parser, "other", ____exports.loosely)
            elseif not isName(peek(parser)) or BEFORE_TYPES[wordAt(parser, -1)] ~= nil then
                next(parser)
            else
                looseColumn(parser)
            end
        end
    end
end
function ____exports.skipBracket(parser)
    bracketed(
        parser,
        "other",
        function()
            skipUntil(parser)
        end
    )
end
function ____exports.values(parser)
    return commaList(parser, ____exports.expression)
end
function queryOrValues(parser)
    local ahead = 0
    while wordAt(parser, ahead) == "(" and ahead < DEEPEST_SQL do
        ahead = ahead + 1
    end
    if ____exports.startsQuery(parser) or wordAt(parser) == "values" and parser.clause ~= "list" then
        parser.query(parser)
    else
        ____exports.values(parser)
    end
    if ahead > 0 and __TS__ArrayIncludes(
        {
            "union",
            "except",
            "intersect",
            "minus",
            "order",
            "limit"
        },
        wordAt(parser)
    ) then
        ____exports.loosely(parser)
    end
end
function argumentList(parser)
    local name = peek(parser, -2)
    if wordAt(parser) == ")" and name.word == "count" then
        note(parser, "emptyCount", name)
    elseif wordAt(parser) == "*" and name.word ~= "count" then
        note(parser, "star", name)
    end
    if wordAt(parser) == ")" and not (AGGREGATES[name.word] ~= nil) then
        return
    end
    if ____exports.startsQuery(parser) then
        parser.query(parser)
        return
    end
    takeAny(parser, QUANTIFIERS)
    repeat
        do
            if not take(parser, "*") then
                ____exports.expression(parser)
            end
        end
    until not take(parser, ",")
    if IN_ARGUMENTS[wordAt(parser)] ~= nil then
        ____exports.loosely(parser)
    end
end
function cast(parser)
    ____exports.expression(parser)
    if take(parser, ",") or take(parser, "default") or expect(parser, "as") then
        local isType = isName(peek(parser)) or wordAt(parser) == "[" or isValueToken(peek(parser))
        if wordAt(parser) == ")" or wordAt(parser, -1) == "as" and not isType then
            stop(parser, "name")
        end
        skipUntil(parser)
    end
end
function call(parser, name)
    local isFreeForm = FREE_FORM[name] ~= nil or __TS__StringStartsWith(name, "xml") or __TS__StringStartsWith(name, "json_")
    bracketed(parser, "list", name == "cast" and cast or (isFreeForm and ____exports.loosely or argumentList))
    do
        while true do
            do
                local __continue39
                repeat
                    local word, second = wordAt(parser), wordAt(parser, 1)
                    if CALL_SUFFIXES[word] ~= nil and second == "(" then
                        parser.at = parser.at + 1
                    elseif word == "within" and second == "group" then
                        parser.at = parser.at + 2
                    elseif word == "over" and isName(peek(parser, 1)) and not (NOT_ALIASES[second] ~= nil) or (word == "ignore" or word == "respect") and second == "nulls" then
                        parser.at = parser.at + 2
                        __continue39 = true
                        break
                    else
                        return
                    end
                    bracketed(parser, "other", ____exports.loosely)
                    __continue39 = true
                until true
                if not __continue39 then
                    break
                end
            end
        end
    end
end
function caseExpression(parser)
    local ____parser_1 = parser
    local clause = ____parser_1.clause
    local ____parser_2, ____depth_3 = parser, "depth"
    local ____parser_depth_4 = ____parser_2[____depth_3] + 1
    ____parser_2[____depth_3] = ____parser_depth_4
    if ____parser_depth_4 > DEEPEST_SQL then
        passOver(parser)
    else
        parser.clause = "where"
        if wordAt(parser) ~= "when" then
            ____exports.expression(parser)
        end
        if wordAt(parser) ~= "when" then
            stop(parser, "when")
        end
        while take(parser, "when") do
            ____exports.values(parser)
            if expect(parser, "then") then
                ____exports.expression(parser)
            end
        end
        if take(parser, "else") then
            ____exports.expression(parser)
        end
        expect(parser, "end")
    end
    parser.depth = parser.depth - 1
    parser.clause = clause
end
function skipSubscript(parser)
    do
        local depth = 0
        while peek(parser).kind ~= 8 do
            local ____next_result_5 = next(parser)
            local word = ____next_result_5.word
            depth = depth + (word == "[" and 1 or (word == "]" and -1 or 0))
            if depth == 0 then
                return
            end
        end
    end
end
function joinStrings(parser, first)
    local function isText(____bindingPattern0)
        local kind
        kind = ____bindingPattern0.kind
        return kind == 2 or kind == 1
    end
    do
        local last = first
        while true do
            local token = peek(parser)
            local ____isText_result_6
            if isText(token) then
                ____isText_result_6 = token.kind == 2 or last.kind ~= 2
            else
                ____isText_result_6 = token.kind == 4 and isText(last)
            end
            local isJoined = ____isText_result_6
            if not isJoined or wordAt(parser, 1) == "." or parser.clause == "select" and token.kind ~= 4 and peek(parser, 1).kind ~= 4 then
                return
            end
            last = next(parser)
        end
    end
end
function interval(parser)
    local ____parser_7, ____depth_8 = parser, "depth"
    local ____parser_depth_9 = ____parser_7[____depth_8] + 1
    ____parser_7[____depth_8] = ____parser_depth_9
    if ____parser_depth_9 > DEEPEST_SQL then
        passOver(parser)
    else
        ____exports.expression(parser)
    end
    parser.depth = parser.depth - 1
    while takeAny(parser, UNITS) do
        if wordAt(parser) == "(" then
            ____exports.skipBracket(parser)
        end
    end
end
function isComparedWithQuery(parser)
    local name = peek(parser, -1)
    local isApart = name.kind == 0 and name.to < peek(parser).from and not (BEFORE_QUERIES[name.word] ~= nil) and not (COMMON_FUNCTIONS[name.word] ~= nil)
    return isApart and wordAt(parser, 1) == "select" and parser.clause == "where" and not parser.isCompared
end
function named(parser)
    local token, second = peek(parser), peek(parser, 1)
    local ____token_10 = token
    local word = ____token_10.word
    local isAfterHole = followsHole(parser)
    if word == "interval" and ____exports.startsOperand(parser, 1) and second.word ~= "not" then
        parser.at = parser.at + 1
        interval(parser)
    elseif (word == "next" or word == "current") and (second.word == "value" or second.word == "of") then
        parser.at = parser.at + 2
        take(parser, "for")
        dottedName(parser)
    elseif isValueToken(second) and (TYPED_LITERALS[word] ~= nil or __TS__StringStartsWith(word, "_") and second.kind == 2) then
        parser.at = parser.at + 2
    else
        local isNoColumn = isDatePart(parser) or wordAt(parser, -1) == "is" or wordAt(parser, -2) .. wordAt(parser, -1) == "isnot" or word == "array" or second.word == "=>" or second.word == ":="
        local parts = dottedName(parser)
        if wordAt(parser) == "(" and not isComparedWithQuery(parser) then
            call(parser, #parts == 1 and word or "")
            return
        end
        local ____isNoColumn_11
        if isNoColumn then
            ____isNoColumn_11 = nil
        else
            ____isNoColumn_11 = addColumn(parser, parts)
        end
        local column = ____isNoColumn_11
        if column ~= nil and isAfterHole then
            column.isLoose = #parts == 1
        end
        if #parts > 1 then
            return
        end
        if token.kind == 1 then
            joinStrings(parser, token)
        elseif not isAfterHole and wordAt(parser) ~= "[" then
            noteIfReserved(parser, "name", token)
        end
    end
end
function primary(parser)
    local token = peek(parser)
    local kind = token.kind
    local word = token.word
    if isName(token) and not startsClause(parser, 0) or isKeywordAsName(parser) then
        named(parser)
    elseif kind == 3 or word == "null" then
        parser.at = parser.at + 1
    elseif isValueToken(token) then
        joinStrings(
            parser,
            next(parser)
        )
    elseif word == "(" then
        bracketed(
            parser,
            (parser.clause == "on" or parser.clause == "where" and wordAt(parser, -1) ~= "in") and "where" or "list",
            queryOrValues
        )
    elseif take(parser, "case") then
        caseExpression(parser)
    elseif CALLED_KEYWORDS[word] ~= nil and wordAt(parser, 1) == "(" then
        call(
            parser,
            next(parser).word
        )
    elseif word == "[" then
        skipSubscript(parser)
    elseif not followsHole(parser) then
        stop(parser, "value")
    end
end
function typeName(parser)
    if not isName(peek(parser)) then
        stop(parser, "name")
    end
    dottedName(parser)
    repeat
        do
            if wordAt(parser) == "(" then
                ____exports.skipBracket(parser)
            end
        end
    until not takeAny(parser, TYPE_WORDS)
end
function suffix(parser)
    local word = wordAt(parser)
    if word == "[" then
        skipSubscript(parser)
    elseif word == "::" or word == "collate" then
        parser.at = parser.at + 1
        if isValueToken(peek(parser)) then
            parser.at = parser.at + 1
        else
            typeName(parser)
        end
    elseif word == "." and wordAt(parser, -1) == ")" then
        parser.at = parser.at + 1
        next(parser)
        if wordAt(parser) == "(" then
            bracketed(parser, "other", ____exports.loosely)
        end
    elseif word == "not" and wordAt(parser, 1) == "null" then
        parser.at = parser.at + 2
    else
        return take(parser, "(+)") or takeAny(parser, NULL_TESTS)
    end
    return true
end
function operand(parser)
    breathe()
    while takeAny(parser, PREFIXES) or WORD_PREFIXES[wordAt(parser)] ~= nil and ____exports.startsOperand(parser, 1) and takeAny(parser, WORD_PREFIXES) do
    end
    primary(parser)
end
function afterIs(parser)
    take(parser, "not")
    if take(parser, "distinct") then
        return expect(parser, "from") and 2 or 0
    end
    if takeAny(parser, TRUTHS) then
        return 1
    end
    if nearestName(
        wordAt(parser),
        {"null"},
        1
    ) ~= nil then
        stop(parser, "null")
    end
    return 2
end
function takeComparison(parser)
    local token = next(parser)
    local word = token.word
    parser.isCompared = true
    if word == "is" then
        return afterIs(parser)
    end
    if word == "in" and wordAt(parser) == "(" and wordAt(parser, 1) == ")" then
        parser.at = parser.at + 2
        return 1
    end
    local isSplit = (word == "<" or word == ">") and (wordAt(parser) == "=" or word .. wordAt(parser) == "<>")
    if isSplit or word == "==" then
        note(
            parser,
            "operator",
            __TS__ObjectAssign(
                {},
                token,
                {to = isSplit and next(parser).to or token.to}
            )
        )
    end
    if word == "between" then
        take(parser, "symmetric")
    end
    return 2
end
function operator(parser)
    if wordAt(parser) == "not" and NEGATED[wordAt(parser, 1)] ~= nil then
        parser.at = parser.at + 1
    end
    local ____peek_result_12 = peek(parser)
    local kind = ____peek_result_12.kind
    local word = ____peek_result_12.word
    if word == "," or word == ")" then
        return 0
    end
    if ____exports.COMPARISONS[word] ~= nil then
        return takeComparison(parser)
    end
    if takeAny(parser, ____exports.CONNECTIVES) then
        parser.isCompared = false
        return 2
    end
    if word == "*" and followsHole(parser) and not ____exports.startsOperand(parser, 1) and take(parser, word) then
        return 0
    end
    if takeAny(parser, OPERATORS) then
        return 2
    end
    if suffix(parser) then
        return 1
    end
    local phrase = PHRASES[word]
    local ____opt_13 = phrase
    local isPhrase = (____opt_13 and __TS__ArrayEvery(
        phrase,
        function(____, each, index) return wordAt(parser, index + 1) == each end
    )) == true
    if isPhrase or WORD_OPERATORS[word] ~= nil and ____exports.startsOperand(parser, 1) then
        parser.at = parser.at + (1 + (phrase and #phrase or 0))
        parser.isCompared = true
        return 2
    end
    if kind == 5 and takeHoles(parser) then
        return 1
    end
    return followsHole(parser) and ____exports.startsOperand(parser) and 2 or 0
end
function ____exports.expression(parser)
    parser.isCompared = false
    local token = parser.tokens[parser.at + 1]
    local kind = token.kind
    local word = token.word
    local ____opt_17 = parser.tokens[parser.at + 1 + 1]
    if (____opt_17 and ____opt_17.word) == "," and (kind == 4 or kind == 0 and isPlainName(word)) then
        if kind == 0 and not isDatePart(parser) then
            local ____parser_columns_19 = parser.columns
            ____parser_columns_19[#____parser_columns_19 + 1] = {name = token, scope = parser.scope}
        end
        parser.at = parser.at + 1
        return
    end
    local betweens = 0
    do
        local due = 2
        while due ~= 0 and not parser.isSkipping do
            if due == 2 then
                operand(parser)
            end
            local word = wordAt(parser) == "not" and wordAt(parser, 1) or wordAt(parser)
            local isBound = word == "and" and betweens > 0
            betweens = word == "between" and betweens + 1 or ((isBound or peek(parser).kind == 5 or followsHole(parser)) and 0 or betweens)
            due = operator(parser)
            if not parser.isCompared then
                parser.isCompared = isBound
            end
        end
    end
    if betweens > 0 then
        stop(parser, "and")
    end
end
____exports.COMPARISONS = wordSet("= < > <= >= <> != <=> == ^= !< !> is in like between")
____exports.CONNECTIVES = wordSet("and or")
OPERATORS = wordSet("+ - * / % ^ & | || && << >> -> ->> #> #>> #- @> <@ @@ ~ ~* !~ !~* ~~ ~~* <-> <<= >>= -|- ? ?? := => *=")
WORD_OPERATORS = wordSet("xor div mod regexp rlike ilike glob match escape overlaps")
NEGATED = wordSet("in like between regexp rlike ilike glob match similar member")
PREFIXES = wordSet("not - + ~ !")
WORD_PREFIXES = wordSet("binary prior connect_by_root variadic")
TRUTHS = wordSet("null true false unknown")
NULL_TESTS = wordSet("isnull notnull")
QUERY_STARTS = wordSet("select with")
CALLED_KEYWORDS = wordSet("values exists")
JOIN_SIDES = wordSet("left right inner cross full")
TYPED_LITERALS = wordSet("date time timestamp timestamptz datetime json jsonb uuid numeric decimal int integer bigint\n  text varchar bool boolean point inet")
UNITS = wordSet("microsecond second minute hour day week month quarter year second_microsecond minute_microsecond\n  minute_second hour_microsecond hour_second hour_minute day_microsecond day_second day_minute day_hour year_month to\n  seconds minutes hours days months years")
TYPE_WORDS = wordSet("precision varying with without time zone")
QUANTIFIERS = wordSet("distinct all unique")
FREE_FORM = wordSet("try_cast convert try_convert treat trim extract substring substr position overlay\n  translate group_concat listagg string_agg char timestampadd timestampdiff get_format match weight_string normalize")
BEFORE_TYPES = wordSet("as using collate :: returning")
OF_TEXT = wordSet("trim substring substr group_concat listagg string_agg")
OF_DATES = wordSet("extract timestampadd timestampdiff dateadd datediff datediff_big datepart datename datetrunc\n  date_part date_trunc date_bucket get_format")
DATE_PARTS = wordSet("year yy yyyy quarter qq q month mm m dayofyear dy y day dd d week wk ww weekday dw w hour hh\n  minute mi n second ss s millisecond ms microsecond mcs nanosecond ns iso_week isowk isoww tzoffset tz epoch date time")
BEFORE_COLUMNS = wordSet("by distinct from")
AFTER_COLUMNS = wordSet(", ) order separator asc desc")
IN_ARGUMENTS = wordSet("order separator as from for using on limit ignore respect returning passing format value columns path default null absent with within by over")
AGGREGATES = wordSet("sum max min avg")
CALL_SUFFIXES = wordSet("over filter keep against")
BEFORE_QUERIES = wordSet("any all some array table multiset cursor row unique unnest")
PHRASES = {similar = {"to"}, sounds = {"like"}, member = {"of"}, at = {"time", "zone"}}
return ____exports
