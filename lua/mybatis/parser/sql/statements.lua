if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____text = require("mybatis.base.text")
local wordSet = ____text.wordSet
local ____cursor = require("mybatis.parser.sql.cursor")
local addColumn = ____cursor.addColumn
local bracketed = ____cursor.bracketed
local commaList = ____cursor.commaList
local dottedName = ____cursor.dottedName
local enterScope = ____cursor.enterScope
local expect = ____cursor.expect
local isName = ____cursor.isName
local next = ____cursor.next
local note = ____cursor.note
local noteIfReserved = ____cursor.noteIfReserved
local passOver = ____cursor.passOver
local peek = ____cursor.peek
local resumeAt = ____cursor.resumeAt
local skipStrays = ____cursor.skipStrays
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
local startsQuery = ____expressions.startsQuery
local ____queries = require("mybatis.parser.sql.queries")
local clauses = ____queries.clauses
local commonTables = ____queries.commonTables
local label = ____queries.label
local query = ____queries.query
local row = ____queries.row
local takeTop = ____queries.takeTop
local ____tables = require("mybatis.parser.sql.tables")
local addTable = ____tables.addTable
local alias = ____tables.alias
local columnList = ____tables.columnList
local ____table = ____tables.table
local tableName = ____tables.tableName
local tableOptions = ____tables.tableOptions
local tables = ____tables.tables
local MODIFIERS = wordSet("low_priority high_priority delayed quick ignore")
local ASSIGNMENTS = wordSet("= := += *=")
local VALUES = wordSet("values value")
local function modifiers(parser)
    if take(parser, "or") then
        next(parser)
    end
    while takeAny(parser, MODIFIERS) or takeTop(parser) do
    end
end
local function assignment(parser)
    local token = peek(parser)
    if token.word == "(" then
        skipBracket(parser)
    elseif token.kind == 5 then
        expression(parser)
        return
    elseif isName(token) or token.kind == 4 then
        local parts = dottedName(parser)
        if #parts == 1 then
            noteIfReserved(parser, "name", token)
        end
        if token.kind ~= 4 then
            addColumn(parser, parts).listedFor = parser.filled or "any"
        end
    else
        stop(parser, "name")
    end
    if wordAt(parser) == "[" or wordAt(parser) == "(" and wordAt(parser, -2) == "." then
        passOver(parser)
    end
    if wordAt(parser, 1) == "=" and __TS__ArrayIncludes(
        {"-", "/", "|"},
        wordAt(parser)
    ) then
        parser.at = parser.at + 1
    end
    if takeAny(parser, ASSIGNMENTS) or expect(parser, "=") then
        expression(parser)
    end
end
local function noteWrites(parser, first)
    local ____parser_0 = parser
    local columns = ____parser_0.columns
    local scope = ____parser_0.scope
    local ____parser_writes_1 = parser.writes
    ____parser_writes_1[#____parser_writes_1 + 1] = __TS__ArrayFilter(
        __TS__ArraySlice(columns, first),
        function(____, each) return each.listedFor ~= nil and each.scope == scope end
    )
end
local function assignments(parser)
    local first = #parser.columns
    parser.clause = "set"
    commaList(parser, assignment)
    noteWrites(parser, first)
end
local AFTER_OUTPUT = wordSet("from where values select default")
--- SQL Server's.
local function output(parser)
    if take(parser, "output") then
        skipUntil(
            parser,
            function() return AFTER_OUTPUT[wordAt(parser)] ~= nil end
        )
    end
end
local function returning(parser)
    if not take(parser, "returning") and not take(parser, "return") then
        return
    end
    parser.clause = "select"
    commaList(parser, label)
    if take(parser, "into") then
        skipUntil(parser)
    end
end
local function upsert(parser)
    if not take(parser, "on") then
        return
    end
    if take(parser, "conflict") then
        if wordAt(parser) == "(" then
            bracketed(parser, "other", loosely)
        end
        skipUntil(
            parser,
            function() return wordAt(parser) == "do" end
        )
        if not expect(parser, "do") or take(parser, "nothing") then
            return
        end
        if expect(parser, "update") and expect(parser, "set") then
            assignments(parser)
        end
        clauses(parser)
    elseif expect(parser, "duplicate") and expect(parser, "key") and expect(parser, "update") then
        assignments(parser)
    end
end
local function rows(parser, keyword, columns)
    if wordAt(parser) ~= "(" and wordAt(parser) ~= "row" and (columns and #columns or 1) == 1 and startsOperand(parser) then
        passOver(parser)
    end
    parser.clause = "list"
    commaList(
        parser,
        function()
            local items = row(parser)
            if columns ~= nil and items ~= nil then
                local ____parser_pairings_4 = parser.pairings
                ____parser_pairings_4[#____parser_pairings_4 + 1] = {keyword = keyword, left = columns, right = items}
            end
            takeHoles(parser)
        end
    )
    if wordAt(parser) ~= "as" then
        return
    end
    local name = alias(parser, "table")
    addTable(
        parser,
        wordAt(parser) == "(" and ({
            name = name,
            columns = columnList(parser)
        }) or ({name = name, same = parser.filled})
    )
end
local function insert(parser)
    modifiers(parser)
    if __TS__ArrayIncludes(
        {"all", "first", "when", "overwrite"},
        wordAt(parser)
    ) then
        parser.scope.isOpen = true
        loosely(parser)
        return
    end
    local hasInto = take(parser, "into")
    if isName(peek(parser, 1)) then
        take(parser, "table")
    end
    local ____addTable_result_5 = addTable(
        parser,
        tableName(parser)
    )
    parser.filled = ____addTable_result_5
    local filled = ____addTable_result_5
    tableOptions(parser)
    local ____hasInto_6
    if hasInto then
        ____hasInto_6 = alias(parser, "table")
    else
        ____hasInto_6 = nil
    end
    local aliasName = ____hasInto_6
    if aliasName ~= nil and aliasName == parser.alias then
        note(parser, "insertAlias", aliasName)
    end
    if aliasName ~= nil then
        addTable(parser, {name = aliasName, same = filled})
    end
    local isQuery = startsQuery(parser, 1) or wordAt(parser, 1) == "("
    local first = #parser.columns
    local ____temp_7
    if wordAt(parser) == "(" and not isQuery then
        ____temp_7 = columnList(parser, filled)
    else
        ____temp_7 = nil
    end
    local columns = ____temp_7
    noteWrites(parser, first)
    if take(parser, "overriding") then
        parser.at = math.min(parser.at + 2, #parser.tokens - 1)
    end
    output(parser)
    local keyword = peek(parser)
    if takeAny(parser, VALUES) then
        rows(parser, keyword, columns)
    elseif take(parser, "default") then
        expect(parser, "values")
    elseif take(parser, "set") then
        assignments(parser)
    elseif startsQuery(parser) or keyword.word == "(" and (startsQuery(parser, 1) or wordAt(parser, 1) == "(") then
        local labels = query(parser)
        filled.hiddenIn = {
            from = keyword.from,
            to = peek(parser).from
        }
        if columns ~= nil and labels ~= nil then
            local ____parser_pairings_8 = parser.pairings
            ____parser_pairings_8[#____parser_pairings_8 + 1] = {keyword = keyword, left = columns, right = labels}
        end
        enterScope(parser, true)
    else
        stop(parser, "values")
    end
    upsert(parser)
end
local function plainKey(token)
    local ____temp_13
    if (token and token.word) == "" then
        ____temp_13 = token.quoted
    else
        ____temp_13 = token and token.word
    end
    return ____temp_13
end
--- The table to change may be named again after FROM or USING, or be the alias of one there.
local function tablesAgain(parser)
    local ____parser_14 = parser
    local scope = ____parser_14.scope
    local first = __TS__ArraySlice(scope.tables)
    tables(parser)
    local later = __TS__ArraySlice(scope.tables, #first)
    for ____, each in ipairs(first) do
        local ____plainKey_20 = plainKey
        local ____temp_19
        local ____opt_15 = each.name
        if (____opt_15 and ____opt_15.word) == "*" then
            local ____opt_17 = each.parts
            ____temp_19 = ____opt_17 and ____opt_17[1]
        else
            ____temp_19 = each.name
        end
        local key = ____plainKey_20(____temp_19)
        if each.hiddenName == nil and key ~= nil then
            each.same = __TS__ArrayFind(
                later,
                function(____, ____bindingPattern0)
                    local hiddenName
                    local name
                    name = ____bindingPattern0.name
                    hiddenName = ____bindingPattern0.hiddenName
                    return plainKey(name) == key or plainKey(hiddenName) == key
                end
            )
        end
    end
end
local AFTER_ASSIGNMENTS = wordSet("from where order limit returning output")
local function update(parser)
    modifiers(parser)
    tables(parser)
    if expect(parser, "set") then
        assignments(parser)
    end
    resumeAt(parser, AFTER_ASSIGNMENTS)
    output(parser)
    if take(parser, "from") then
        tablesAgain(parser)
    end
    clauses(parser)
end
local function remove(parser)
    local keyword = parser.tokens[parser.at]
    modifiers(parser)
    local hasFrom = take(parser, "from")
    tables(parser)
    output(parser)
    if take(parser, "from") or take(parser, "using") then
        tablesAgain(parser)
    elseif not hasFrom and not parser.scope.isOpen then
        note(parser, "delete", keyword)
    end
    clauses(parser)
end
local function merge(parser)
    parser.scope.isOpen = true
    take(parser, "into")
    local merged = isName(peek(parser)) and tableName(parser) or ({})
    local hasAlias = wordAt(
        parser,
        wordAt(parser) == "as" and 2 or 1
    ) == "using"
    local ____addTable_23 = addTable
    local ____parser_22 = parser
    local ____hasAlias_21
    if hasAlias then
        ____hasAlias_21 = alias(parser, "table")
    else
        ____hasAlias_21 = nil
    end
    ____addTable_23(____parser_22, merged, ____hasAlias_21)
    if take(parser, "using") and wordAt(parser) ~= "values" then
        ____table(parser)
    end
    loosely(parser)
end
local function truncate(parser)
    take(parser, "table")
    take(parser, "only")
    commaList(
        parser,
        function() return addTable(
            parser,
            tableName(parser)
        ) end
    )
    take(parser, "*")
end
local WRITES = {
    insert = insert,
    replace = insert,
    upsert = insert,
    update = update,
    delete = remove,
    merge = merge,
    truncate = truncate
}
--- They hold statements of their own, or none.
local OTHER_STATEMENTS = wordSet("begin declare do call exec execute if create alter drop rename comment grant revoke\n  set show describe desc explain analyze optimize vacuum refresh lock unlock load copy use pragma commit rollback start")
--- Gives whether the next one may be read too.
local function statement(parser)
    enterScope(parser)
    local ____temp_24 = {"other", nil}
    parser.clause = ____temp_24[1]
    parser.filled = ____temp_24[2]
    takeHoles(parser)
    local start = parser.at
    commonTables(parser)
    local write = WRITES[wordAt(parser)]
    if write ~= nil then
        parser.at = parser.at + 1
        write(parser)
        returning(parser)
    elseif wordAt(parser) == "select" or wordAt(parser) == "(" or wordAt(parser) == "values" then
        query(parser)
        if parser.result == nil then
            parser.result = parser.lastQuery
        end
    elseif parser.at == start and (OTHER_STATEMENTS[wordAt(parser)] ~= nil or parser.excused[peek(parser)] ~= nil) then
        return false
    else
        stop(parser, parser.at == start and "statement" or "select")
    end
    takeHoles(parser)
    if wordAt(parser) == ")" then
        parser.isSkipping = false
    end
    if wordAt(parser) ~= ";" and peek(parser).kind ~= 8 then
        stop(parser, "end")
    end
    skipStrays(parser)
    return wordAt(parser) == ";"
end
--- It never throws, and reads each token a bounded number of times.
function ____exports.parseSql(tokens, excused, isLenient)
    if isLenient == nil then
        isLenient = false
    end
    local outside = {tables = {}, isOpen = false}
    local parser = {
        tokens = tokens,
        excused = excused,
        isLenient = isLenient,
        query = query,
        at = 0,
        depth = 0,
        clause = "other",
        isCompared = false,
        scope = outside,
        scopes = {},
        columns = {},
        peculiarities = {},
        pairings = {},
        writes = {},
        isSkipping = false,
        skips = 0
    }
    do
        local count = 1
        while statement(parser) do
            do
                local __continue74
                repeat
                    local semicolon = peek(parser)
                    while take(parser, ";") do
                    end
                    local ____temp_25 = {outside, false}
                    parser.scope = ____temp_25[1]
                    parser.isSkipping = ____temp_25[2]
                    if peek(parser).kind ~= 8 then
                        __continue74 = true
                        break
                    end
                    if count == 1 and parser.skips == 0 then
                        note(parser, "semicolon", semicolon)
                    end
                    break
                until true
                if not __continue74 then
                    break
                end
            end
            count = count + 1
        end
    end
    if peek(parser).kind ~= 8 then
        parser.skips = parser.skips + 1
    end
    return parser
end
return ____exports
