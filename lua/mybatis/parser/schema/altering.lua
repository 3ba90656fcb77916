if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local ____exports = {}
local ____text = require("mybatis.base.text")
local wordSet = ____text.wordSet
local ____cursor = require("mybatis.parser.sql.cursor")
local next = ____cursor.next
local peek = ____cursor.peek
local take = ____cursor.take
local takeAny = ____cursor.takeAny
local wordAt = ____cursor.wordAt
local ____changes = require("mybatis.parser.schema.changes")
local renaming = ____changes.renaming
local ____columns = require("mybatis.parser.schema.columns")
local isAtActionEnd = ____columns.isAtActionEnd
local isAtConstraint = ____columns.isAtConstraint
local readColumn = ____columns.readColumn
local readItem = ____columns.readItem
local readTraits = ____columns.readTraits
local readType = ____columns.readType
local ____reader = require("mybatis.parser.schema.reader")
local add = ____reader.add
local isAtItemEnd = ____reader.isAtItemEnd
local isNameToken = ____reader.isNameToken
local nameIn = ____reader.nameIn
local qualified = ____reader.qualified
local skipOne = ____reader.skipOne
local stringIn = ____reader.stringIn
local takeCondition = ____reader.takeCondition
local takeNameList = ____reader.takeNameList
local takeNames = ____reader.takeNames
local function addItems(reader, ____table, kind)
    local isColumn = take(reader, "column") or take(reader, "columns")
    takeCondition(reader)
    if not isColumn and __TS__ArrayIncludes(
        {"partition", "default", "system"},
        wordAt(reader)
    ) then
        return true
    end
    local isList = take(reader, "(")
    local isAllWhole = true
    repeat
        do
            local ____temp_0 = isColumn and not isList and readColumn(reader) or readItem(reader)
            local column = ____temp_0.column
            local keys = ____temp_0.keys
            if keys == nil then
                keys = {}
            end
            local isWhole = ____temp_0.isWhole
            if column ~= nil then
                add(reader, ____table, {kind = kind == "modify" and isList and "amend" or kind, column = column})
            end
            for ____, key in ipairs(keys) do
                add(reader, ____table, {kind = "amend", column = key})
            end
            if isAllWhole then
                isAllWhole = isWhole
            end
        end
    until not (isList and take(reader, ","))
    return (not isList or take(reader, ")")) and isAllWhole
end
local NO_COLUMNS = wordSet("constraint primary foreign unique check index key partition default system period")
local function drop(reader, ____table)
    if not take(reader, "column") and NO_COLUMNS[wordAt(reader)] ~= nil then
        return true
    end
    takeCondition(reader)
    for ____, column in ipairs(wordAt(reader) == "(" and takeNameList(reader) or __TS__ArraySlice(
        takeNames(reader),
        -1
    )) do
        add(reader, ____table, {kind = "dropColumn", column = column})
    end
    return true
end
local function change(reader, ____table)
    take(reader, "column")
    takeCondition(reader)
    local old = table.remove(takeNames(reader))
    local ____readColumn_result_1 = readColumn(reader)
    local column = ____readColumn_result_1.column
    local isWhole = ____readColumn_result_1.isWhole
    if old == nil or column == nil then
        return false
    end
    if string.lower(old.name) ~= string.lower(column.name) then
        add(reader, ____table, {kind = "renameColumn", column = old, renamed = column})
    end
    add(reader, ____table, {kind = "modify", column = column})
    return isWhole
end
local function rename(reader, ____table)
    local isColumn = take(reader, "column") or wordAt(reader, 1) == "to" and wordAt(reader) ~= "to"
    if not isColumn and NO_COLUMNS[wordAt(reader)] ~= nil then
        return true
    end
    local ____isColumn_2
    if isColumn then
        ____isColumn_2 = table.remove(takeNames(reader))
    else
        ____isColumn_2 = nil
    end
    local column = ____isColumn_2
    if not take(reader, "to") then
        take(reader, "as")
    end
    local renamed = table.remove(takeNames(reader))
    if renamed == nil then
        return false
    end
    if column == nil then
        __TS__ArrayPushArray(
            reader.changes,
            renaming(____table.table, renamed)
        )
    else
        add(reader, ____table, {kind = "renameColumn", column = column, renamed = renamed})
    end
    return true
end
local function alter(reader, ____table)
    if not take(reader, "column") and NO_COLUMNS[wordAt(reader)] ~= nil or not isNameToken(peek(reader)) then
        return true
    end
    takeCondition(reader)
    local column = nameIn(
        reader,
        next(reader)
    )
    if take(reader, "rename") and take(reader, "to") and isNameToken(peek(reader)) then
        add(
            reader,
            ____table,
            {
                kind = "renameColumn",
                column = column,
                renamed = nameIn(
                    reader,
                    next(reader)
                )
            }
        )
        return true
    end
    if take(reader, "drop") then
        if wordAt(reader) == "not" then
            column.isNullable = true
        elseif wordAt(reader) == "default" then
            column.default = ""
        end
    else
        local isSet = take(reader, "set")
        if wordAt(reader, 1) == "type" then
            take(reader, "data")
        end
        if take(reader, "type") or not isSet and not take(reader, "add") and not take(reader, "restart") then
            column.type = readType(reader)
        end
        readTraits(reader, column)
    end
    add(reader, ____table, {kind = "amend", column = column})
    return true
end
local function comment(reader, ____table)
    take(reader, "=")
    if isNameToken(peek(reader)) then
        add(
            reader,
            ____table,
            {
                kind = "comment",
                comment = stringIn(
                    reader,
                    next(reader)
                )
            }
        )
    end
    return true
end
local ACTIONS = {
    add = function(reader, ____table) return addItems(reader, ____table, "add") end,
    modify = function(reader, ____table) return addItems(reader, ____table, "modify") end,
    drop = drop,
    change = change,
    rename = rename,
    alter = alter,
    comment = comment
}
--- They leave the columns as they are.
local OPTIONS = wordSet("engine auto_increment convert owner enable disable set reset check nocheck default character\n  charset collate algorithm lock attach detach replica cluster row_format partition truncate move validate force order no\n  remove reorganize coalesce exchange rebuild shrink logging nologging activate data append")
local MAY_BE_COLUMNS = wordSet("data owner")
local BEFORE_ACTIONS = wordSet("with check nocheck")
--- After the words ALTER TABLE.
function ____exports.readAlteration(reader)
    takeCondition(reader)
    if isNameToken(peek(reader, 1)) and ACTIONS[wordAt(reader, 1)] == nil then
        take(reader, "only")
    end
    local ____table = qualified(takeNames(reader))
    if ____table == nil then
        return
    end
    if take(reader, "with") then
        takeAny(reader, BEFORE_ACTIONS)
    end
    local isWhole, last = true, ""
    repeat
        do
            local word = wordAt(reader)
            local isNamed = ACTIONS[word] ~= nil and (last ~= "add" or word ~= "comment" or peek(reader, 1).kind ~= 0)
            if isNamed then
                last = next(reader).word
            end
            local isOption = OPTIONS[word] ~= nil and not (MAY_BE_COLUMNS[word] ~= nil and peek(reader, 1).kind == 0 and wordAt(reader, 1) ~= "to")
            local isListed = (last == "add" or last == "drop") and (not isOption or isAtConstraint(reader))
            local ____temp_3
            if isNamed or isListed then
                ____temp_3 = ACTIONS[last]
            else
                ____temp_3 = nil
            end
            local rule = ____temp_3
            local ____temp_4
            if rule == nil then
                ____temp_4 = takeAny(reader, OPTIONS)
            else
                ____temp_4 = rule(reader, ____table)
            end
            local isUnderstood = ____temp_4
            if isWhole then
                isWhole = isUnderstood
            end
            while not isAtActionEnd(reader) do
                skipOne(reader)
            end
        end
    until not (take(reader, ",") or not isAtItemEnd(reader) and ACTIONS[wordAt(reader)] ~= nil and wordAt(reader, 1) ~= "table")
    if not isWhole or wordAt(reader) == ")" then
        add(reader, ____table, {kind = "open"})
    end
end
return ____exports
