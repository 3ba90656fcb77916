if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local isQueryAhead, nested, givenNames, joinWords, columnName, noteOpenJoins, HINTS, WITH_BRACKET, JOIN_STARTS, JOIN_METHODS, AFTER_CONDITION, SIDES
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local offsetOf = ____text.offsetOf
local wordSet = ____text.wordSet
local ____cursor = require("mybatis.parser.sql.cursor")
local addColumn = ____cursor.addColumn
local bracketed = ____cursor.bracketed
local commaList = ____cursor.commaList
local dottedName = ____cursor.dottedName
local expect = ____cursor.expect
local isKeywordAsName = ____cursor.isKeywordAsName
local isName = ____cursor.isName
local next = ____cursor.next
local note = ____cursor.note
local noteIfReserved = ____cursor.noteIfReserved
local passOver = ____cursor.passOver
local peek = ____cursor.peek
local resumeAt = ____cursor.resumeAt
local stop = ____cursor.stop
local take = ____cursor.take
local takeAny = ____cursor.takeAny
local takeHoles = ____cursor.takeHoles
local wordAt = ____cursor.wordAt
local ____expressions = require("mybatis.parser.sql.expressions")
local expression = ____expressions.expression
local loosely = ____expressions.loosely
local skipBracket = ____expressions.skipBracket
local startsQuery = ____expressions.startsQuery
local ____words = require("mybatis.parser.sql.words")
local NOT_ALIASES = ____words.NOT_ALIASES
--- A name or a label. PostgreSQL takes any word for a label after AS.
function ____exports.alias(parser, kind)
    local hasAs = take(parser, "as")
    local token = peek(parser)
    local isLast = kind == "label" and (wordAt(parser, 1) == "," or wordAt(parser, 1) == "from")
    local isText = kind == "label" and (token.kind == 2 or hasAs and token.kind == 4)
    local ____hasAs_0
    if hasAs then
        ____hasAs_0 = isName(token) or token.kind == 0 and kind == "label" and (isLast or not __TS__ArrayIncludes({"from", "as", "where"}, token.word))
    else
        ____hasAs_0 = isName(token) and token.kind ~= 5 and (isLast or not (NOT_ALIASES[token.word] ~= nil))
    end
    local isAlias = ____hasAs_0
    if not isAlias and not isText then
        if hasAs then
            stop(parser, "name")
        end
        return nil
    end
    if not hasAs then
        parser.alias = token
    end
    noteIfReserved(parser, kind, token)
    return next(parser)
end
--- Hints, partitions and samples.
function ____exports.tableOptions(parser)
    do
        while true do
            do
                local __continue8
                repeat
                    local word, second = wordAt(parser), wordAt(parser, 1)
                    if WITH_BRACKET[word] ~= nil and second == "(" then
                        parser.at = parser.at + 1
                    elseif HINTS[word] ~= nil and (second == "index" or second == "key") or word == "tablesample" then
                        while peek(parser).kind == 0 do
                            parser.at = parser.at + 1
                        end
                    elseif word == "with" and second == "ordinality" or word == "not" and second == "indexed" then
                        parser.at = parser.at + 2
                        __continue8 = true
                        break
                    else
                        return
                    end
                    skipBracket(parser)
                    if __TS__StringEndsWith(word, "pivot") or word == "match_recognize" then
                        parser.scope.isOpen = true
                        ____exports.alias(parser, "table")
                    end
                    __continue8 = true
                until true
                if not __continue8 then
                    break
                end
            end
        end
    end
end
function ____exports.tableName(parser)
    local token = peek(parser)
    if not isName(token) and token.kind ~= 4 then
        stop(parser, "name")
        return {}
    end
    local parts = dottedName(parser)
    if #parts == 1 and (parser.clause ~= "from" or wordAt(parser) ~= "(") then
        noteIfReserved(parser, "table", token)
    end
    local linked = __TS__ArrayFind(
        parts,
        function(____, ____bindingPattern0)
            local word
            word = ____bindingPattern0.word
            return includes(word, "@")
        end
    )
    local ____temp_3
    if linked == nil then
        local ____parts_index_2 = parts[#parts]
        local ____temp_1
        if token.kind == 4 then
            ____temp_1 = nil
        else
            ____temp_1 = parts
        end
        ____temp_3 = {name = ____parts_index_2, parts = ____temp_1}
    else
        ____temp_3 = {name = __TS__ObjectAssign(
            {},
            linked,
            {to = linked.from + offsetOf(linked.word, "@", 1) - 1}
        )}
    end
    return ____temp_3
end
function ____exports.addTable(____bindingPattern0, added, aliasName)
    local scope
    scope = ____bindingPattern0.scope
    if aliasName ~= nil then
        local ____temp_4 = {aliasName, added.name}
        added.name = ____temp_4[1]
        added.hiddenName = ____temp_4[2]
    end
    local ____opt_5 = added.name
    if (____opt_5 and ____opt_5.kind) == 5 then
        scope.isOpen = true
    end
    local ____scope_tables_7 = scope.tables
    ____scope_tables_7[#____scope_tables_7 + 1] = added
    return added
end
function isQueryAhead(parser)
    return startsQuery(parser) or wordAt(parser) == "values" or peek(parser).kind == 5 and startsQuery(parser, 1)
end
function nested(parser)
    if isQueryAhead(parser) then
        local ____peek_result_8 = peek(parser)
        local from = ____peek_result_8.from
        parser.query(parser)
        return {
            query = parser.lastQuery,
            hiddenIn = {
                from = from,
                to = peek(parser).from
            }
        }
    end
    ____exports.tables(parser)
    if __TS__ArrayIncludes(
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
        parser.scope.isOpen = true
        loosely(parser)
    end
    return nil
end
function givenNames(parser)
    local from = parser.at
    skipBracket(parser)
    return __TS__ArrayFilter(
        __TS__ArraySlice(parser.tokens, from, parser.at),
        function(____, _, index, all)
            local ____temp_11 = {"(", ","}
            local ____opt_9 = all[index]
            return __TS__ArrayIncludes(____temp_11, ____opt_9 and ____opt_9.word or "")
        end
    )
end
function ____exports.table(parser)
    breathe()
    if __TS__ArrayIncludes(
        {"lateral", "only"},
        wordAt(parser)
    ) and (wordAt(parser, 1) == "(" or isName(peek(parser, 1))) then
        parser.at = parser.at + 1
    end
    if wordAt(parser) == "values" and wordAt(parser, 1) == "(" then
        passOver(parser)
    end
    local isNested = wordAt(parser) == "("
    local ____isNested_12
    if isNested then
        ____isNested_12 = bracketed(parser, "from", nested)
    else
        ____isNested_12 = ____exports.tableName(parser)
    end
    local used = ____isNested_12
    if not isNested and wordAt(parser) == "(" then
        if wordAt(parser, 1) ~= "nolock" then
            used = {name = used and used.name}
        end
        bracketed(parser, "from", loosely)
    end
    ____exports.tableOptions(parser)
    if wordAt(parser) == "as" and wordAt(parser, 1) == "of" then
        passOver(parser)
    end
    local aliasName = ____exports.alias(parser, "table")
    local columns = aliasName ~= nil and wordAt(parser) == "(" and isName(peek(parser, 1)) and givenNames(parser) or nil
    ____exports.tableOptions(parser)
    if used ~= nil or aliasName ~= nil then
        local ____exports_addTable_result_18 = ____exports.addTable(parser, used or ({}), aliasName)
        local ____temp_17
        if (columns and columns[1].word) == "nolock" then
            ____temp_17 = nil
        else
            ____temp_17 = columns
        end
        ____exports_addTable_result_18.columns = ____temp_17
    end
end
function joinWords(parser)
    local isNatural = take(parser, "natural")
    local ____parser_scope_19, ____isNatural_20 = parser.scope, "isNatural"
    if not ____parser_scope_19[____isNatural_20] then
        ____parser_scope_19[____isNatural_20] = isNatural
    end
    if take(parser, "straight_join") then
        return false
    end
    if wordAt(parser, 1) == "apply" then
        parser.at = parser.at + 2
        return false
    end
    local isCross = take(parser, "cross")
    if not isCross and not take(parser, "inner") and takeAny(parser, SIDES) then
        take(parser, "outer")
    end
    takeAny(parser, JOIN_METHODS)
    return expect(parser, "join") and not isNatural and not isCross
end
function columnName(parser, listedFor)
    if not isName(peek(parser)) and not isKeywordAsName(parser) then
        stop(parser, "name")
        return
    end
    local parts = dottedName(parser)
    if #parts == 1 then
        noteIfReserved(parser, "name", parts[1])
    end
    if listedFor ~= nil then
        addColumn(
            parser,
            __TS__ArraySlice(parts, -1)
        ).listedFor = listedFor
    end
    takeHoles(parser)
end
--- Without `listedFor`, the list declares its names.
function ____exports.columnList(parser, listedFor)
    local function item()
        columnName(parser, listedFor)
    end
    return bracketed(
        parser,
        "columns",
        function()
            local ____temp_21
            if wordAt(parser) == ")" then
                ____temp_21 = nil
            else
                ____temp_21 = commaList(parser, item)
            end
            return ____temp_21
        end
    )
end
function noteOpenJoins(parser, open)
    do
        local index = #open - 1
        while index >= 0 and open[index + 1].isNoted ~= true and not parser.scope.isOpen do
            local ____open_index_22 = open[index + 1]
            local token = ____open_index_22.token
            local wantsCondition = ____open_index_22.wantsCondition
            if wantsCondition then
                note(parser, SIDES[token.word] ~= nil and "outerJoin" or "innerJoin", token)
            end
            open[index + 1].isNoted = true
            index = index - 1
        end
    end
end
function ____exports.tables(parser)
    parser.clause = "from"
    local ____parser_23 = parser
    local scope = ____parser_23.scope
    local open = {}
    local ____peek_result_24 = peek(parser)
    local from = ____peek_result_24.from
    ____exports.table(parser)
    while not parser.isSkipping do
        local token = peek(parser)
        parser.clause = "from"
        if take(parser, ",") then
            scope.hasComma = true
            noteOpenJoins(parser, open)
            ____exports.table(parser)
        elseif JOIN_STARTS[token.word] ~= nil then
            open[#open + 1] = {
                token = token,
                wantsCondition = joinWords(parser)
            }
            ____exports.table(parser)
        elseif (#open > 0 or scope.isOpen) and token.word == "on" and not __TS__ArrayIncludes(
            {"duplicate", "conflict"},
            wordAt(parser, 1)
        ) then
            local ____temp_25 = {parser.at + 1, "on"}
            parser.at = ____temp_25[1]
            parser.clause = ____temp_25[2]
            expression(parser)
            table.remove(open)
            resumeAt(parser, AFTER_CONDITION)
            if not (JOIN_STARTS[wordAt(parser)] ~= nil) and wordAt(parser) ~= "," then
                break
            end
        elseif #open > 0 and wordAt(parser, 1) == "(" and take(parser, "using") then
            scope.shared = __TS__ArrayConcat(
                scope.shared or ({}),
                ____exports.columnList(parser, "any") or ({})
            )
            table.remove(open)
        elseif not takeHoles(parser) then
            break
        end
    end
    if wordAt(parser) == "on" and parser.clause == "on" and #open > 0 then
        passOver(parser)
    end
    scope.joins = {
        from = from,
        to = peek(parser).from
    }
    noteOpenJoins(parser, open)
end
HINTS = wordSet("use force ignore")
WITH_BRACKET = wordSet("with partition subpartition sample pivot unpivot match_recognize")
JOIN_STARTS = wordSet("join straight_join natural left right full inner cross outer")
JOIN_METHODS = wordSet("hash loop merge remote semi anti any all asof")
AFTER_CONDITION = wordSet(", on join straight_join natural left right full inner cross outer set where group having order limit union except intersect minus")
SIDES = wordSet("left right full")
return ____exports
