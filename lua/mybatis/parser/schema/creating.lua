if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local wordSet = ____text.wordSet
local ____cursor = require("mybatis.parser.sql.cursor")
local next = ____cursor.next
local peek = ____cursor.peek
local take = ____cursor.take
local wordAt = ____cursor.wordAt
local ____scopes = require("mybatis.parser.sql.scopes")
local keyOf = ____scopes.keyOf
local ____statements = require("mybatis.parser.sql.statements")
local parseSql = ____statements.parseSql
local ____changes = require("mybatis.parser.schema.changes")
local tableKey = ____changes.tableKey
local ____columns = require("mybatis.parser.schema.columns")
local readItem = ____columns.readItem
local ____reader = require("mybatis.parser.schema.reader")
local add = ____reader.add
local isAtItemEnd = ____reader.isAtItemEnd
local isAtStatementEnd = ____reader.isAtStatementEnd
local isNameToken = ____reader.isNameToken
local nameIn = ____reader.nameIn
local qualified = ____reader.qualified
local skipOne = ____reader.skipOne
local stringIn = ____reader.stringIn
local takeCondition = ____reader.takeCondition
local takeNameList = ____reader.takeNameList
local takeNames = ____reader.takeNames
local function borrow(reader, made)
    local name = table.remove(takeNames(reader))
    if name == nil then
        made.isOpen = true
    else
        local ____made_borrowed_0 = made.borrowed
        ____made_borrowed_0[#____made_borrowed_0 + 1] = tableKey(name.name)
    end
end
--- Gives the columns of its primary key.
local function readItems(reader, made)
    local keys = {}
    repeat
        do
            if take(reader, "like") then
                borrow(reader, made)
            elseif not isAtItemEnd(reader) then
                local ____readItem_result_1 = readItem(reader)
                local column = ____readItem_result_1.column
                local own = ____readItem_result_1.keys
                if own == nil then
                    own = {}
                end
                local isWhole = ____readItem_result_1.isWhole
                if column ~= nil then
                    local ____made_columns_2 = made.columns
                    ____made_columns_2[#____made_columns_2 + 1] = column
                end
                __TS__ArrayPushArray(keys, own)
                if not made.isOpen then
                    made.isOpen = not isWhole or not isAtItemEnd(reader)
                end
            end
            while not isAtItemEnd(reader) do
                skipOne(reader)
            end
        end
    until not take(reader, ",")
    if not take(reader, ")") then
        made.isOpen = true
    end
    return keys
end
local function takeLabels(reader, made, ____bindingPattern0)
    local parent
    local isOpen
    local tables
    local labels
    labels = ____bindingPattern0.labels
    if labels == nil then
        labels = {}
    end
    tables = ____bindingPattern0.tables
    isOpen = ____bindingPattern0.isOpen
    parent = ____bindingPattern0.parent
    local ____reader_3 = reader
    local text = ____reader_3.text
    for ____, ____value in ipairs(labels) do
        local alias = ____value.alias
        local column = ____value.column
        local hasHole = ____value.hasHole
        local name = alias or column and column.name
        if name == nil or hasHole == true then
            made.isOpen = true
        elseif name.word ~= "*" then
            local ____made_columns_6 = made.columns
            ____made_columns_6[#____made_columns_6 + 1] = nameIn(reader, name)
        else
            local ____opt_7 = column and column.qualifiers
            local qualifier = ____opt_7 and ____opt_7[#column.qualifiers]
            local starred = __TS__ArrayFilter(
                tables,
                function(____, each) return qualifier == nil or (each.name and keyOf(text, each.name)) == keyOf(text, qualifier) end
            )
            local stored = gather(
                starred,
                function(____bindingPattern0)
                    local parts
                    parts = ____bindingPattern0.parts
                    return listOf(parts and keyOf(text, parts[#parts]))
                end
            )
            __TS__ArrayPushArray(made.borrowed, stored)
            if not made.isOpen then
                made.isOpen = isOpen or #stored < math.max(#starred, 1) or (parent and parent.commonTables) ~= nil
            end
        end
    end
end
local function readQuery(reader, made)
    local from = reader.at
    while not isAtStatementEnd(reader) do
        next(reader)
    end
    local ____end = reader.tokens[#reader.tokens]
    local ____parseSql_result_13 = parseSql(
        __TS__ArrayConcat(
            __TS__ArraySlice(reader.tokens, from, reader.at),
            {____end}
        ),
        {},
        true
    )
    local result = ____parseSql_result_13.result
    if result == nil then
        made.isOpen = true
    else
        takeLabels(reader, made, result)
    end
end
local function startsQuery(reader)
    local ahead = 0
    while wordAt(reader, ahead) == "(" do
        ahead = ahead + 1
    end
    return wordAt(reader, ahead) == "select" or wordAt(reader, ahead) == "with" and (ahead > 0 or wordAt(reader, -1) == "as")
end
--- Each brings columns that we do not read, or shows that a bracket too many has closed the list early.
local WITH_MORE_COLUMNS = wordSet("partitioned tags )")
local NEXT_STATEMENTS = wordSet("alter drop insert exec execute end if rename")
local function readOptions(reader, made, hasList)
    local hasColumns = hasList
    while not isAtStatementEnd(reader) and not (NEXT_STATEMENTS[wordAt(reader)] ~= nil) do
        local word = wordAt(reader)
        if word == "comment" and wordAt(reader, 1) == "on" then
            break
        end
        if startsQuery(reader) then
            if made.isView == true and hasList then
                return
            end
            readQuery(reader, made)
            return
        end
        skipOne(reader)
        if word == "comment" then
            take(reader, "=")
            if isNameToken(peek(reader)) then
                made.comment = stringIn(
                    reader,
                    next(reader)
                )
            end
        elseif word == "inherits" then
            __TS__ArrayPushArray(
                made.borrowed,
                __TS__ArrayMap(
                    takeNameList(reader),
                    function(____, ____bindingPattern0)
                        local name
                        name = ____bindingPattern0.name
                        return tableKey(name)
                    end
                )
            )
        elseif word == "like" or word == "partition" and take(reader, "of") or word == "as" and take(reader, "table") then
            borrow(reader, made)
            hasColumns = true
        else
            if not made.isOpen then
                made.isOpen = WITH_MORE_COLUMNS[word] ~= nil
            end
        end
    end
    if not made.isOpen then
        made.isOpen = not hasColumns
    end
end
local OTHER_OBJECTS = wordSet("procedure proc function trigger index sequence event type user role package domain\n  extension rule policy tablespace publication ( ; on as")
local MADE = wordSet("table view synonym database schema")
local MOST_MODIFIERS = 20
--- After the word CREATE.
function ____exports.readCreation(reader)
    if __TS__ArrayIncludes(
        {"grant", "revoke", "show", ","},
        wordAt(reader, -2)
    ) then
        return
    end
    local ahead = 0
    do
        while not (MADE[wordAt(reader, ahead)] ~= nil) do
            if ahead > MOST_MODIFIERS or OTHER_OBJECTS[wordAt(reader, ahead)] ~= nil or peek(reader, ahead).kind == 8 then
                return
            end
            ahead = ahead + 1
        end
    end
    reader.at = reader.at + ahead
    local kind = next(reader).word
    local isConditional = takeCondition(reader)
    local named = qualified(takeNames(reader))
    if named == nil then
        return
    end
    if kind == "database" or kind == "schema" then
        local ____reader_databases_14 = reader.databases
        ____reader_databases_14[#____reader_databases_14 + 1] = tableKey(named.table.name)
        return
    end
    local made = {
        kind = "create",
        columns = {},
        borrowed = {},
        isOpen = false,
        isView = kind == "view",
        isConditional = isConditional
    }
    local hasList = wordAt(reader) == "(" and not startsQuery(reader)
    local keys = hasList and take(reader, "(") and readItems(reader, made) or ({})
    readOptions(reader, made, hasList)
    add(reader, named, made)
    for ____, column in ipairs(keys) do
        add(reader, named, {kind = "amend", column = column})
    end
end
return ____exports
