if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local holdsDdl
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local splitNames = ____text.splitNames
local ____cursor = require("mybatis.parser.sql.cursor")
local next = ____cursor.next
local peek = ____cursor.peek
local take = ____cursor.take
local wordAt = ____cursor.wordAt
local ____tokens = require("mybatis.parser.sql.tokens")
local sqlTokens = ____tokens.sqlTokens
local ____altering = require("mybatis.parser.schema.altering")
local readAlteration = ____altering.readAlteration
local ____changes = require("mybatis.parser.schema.changes")
local renaming = ____changes.renaming
local tableKey = ____changes.tableKey
local ____creating = require("mybatis.parser.schema.creating")
local readCreation = ____creating.readCreation
local ____reader = require("mybatis.parser.schema.reader")
local add = ____reader.add
local isAtStatementEnd = ____reader.isAtStatementEnd
local isNameToken = ____reader.isNameToken
local nameIn = ____reader.nameIn
local qualified = ____reader.qualified
local stringIn = ____reader.stringIn
local takeCondition = ____reader.takeCondition
local takeNames = ____reader.takeNames
function holdsDdl(____bindingPattern0, token)
    local text
    text = ____bindingPattern0.text
    local lower = token.to - token.from > 12 and string.lower(slice(text, token)) or ""
    return matches(lower, "alter%s+table") or matches(lower, "create%s+table")
end
local function readDrop(reader)
    if wordAt(reader, 1) == "view" or wordAt(reader, 1) == "table" then
        take(reader, "materialized")
    end
    if not take(reader, "table") and not take(reader, "view") then
        return
    end
    takeCondition(reader)
    repeat
        do
            local ____table = qualified(takeNames(reader))
            if ____table ~= nil then
                add(reader, ____table, {kind = "drop"})
            end
        end
    until not take(reader, ",")
end
local function readRenames(reader)
    local isColumn = take(reader, "column")
    if not take(reader, "table") then
        take(reader, "tables")
    end
    repeat
        do
            local names = takeNames(reader)
            local ____take_result_0
            if take(reader, "to") then
                ____take_result_0 = table.remove(takeNames(reader))
            else
                ____take_result_0 = nil
            end
            local renamed = ____take_result_0
            local ____isColumn_1
            if isColumn then
                ____isColumn_1 = table.remove(names)
            else
                ____isColumn_1 = nil
            end
            local column = ____isColumn_1
            local ____table = qualified(names)
            if ____table == nil or renamed == nil then
                return
            end
            if column == nil then
                __TS__ArrayPushArray(
                    reader.changes,
                    renaming(____table.table, renamed)
                )
            else
                add(reader, ____table, {kind = "renameColumn", column = column, renamed = renamed})
            end
        end
    until not take(reader, ",")
end
local function addComment(reader, names, isOfColumn, token)
    local ____isOfColumn_2
    if isOfColumn then
        ____isOfColumn_2 = table.remove(names)
    else
        ____isOfColumn_2 = nil
    end
    local column = ____isOfColumn_2
    local ____table, comment = qualified(names), stringIn(reader, token)
    if ____table ~= nil then
        add(
            reader,
            ____table,
            column == nil and ({kind = "comment", comment = comment}) or ({
                kind = "amend",
                column = __TS__ObjectAssign({}, column, {comment = comment})
            })
        )
    end
end
local function readComment(reader)
    local what = take(reader, "on") and next(reader).word or ""
    local names = takeNames(reader)
    local token = take(reader, "is") and next(reader) or nil
    if (token and token.kind) == 2 and __TS__ArrayIncludes({"table", "view", "column"}, what) then
        addComment(reader, names, what == "column", token)
    end
end
local function unbracketed(____bindingPattern0)
    local to
    local from
    local name
    name = ____bindingPattern0.name
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    return __TS__StringStartsWith(name, "[") and ({
        name = string.sub(name, 2, -2),
        from = from + 1,
        to = to - 1
    }) or ({name = name, from = from, to = to})
end
local function readCall(reader)
    local isQuery = wordAt(reader, -1) == "select"
    local ____string_lower_8 = string.lower
    local ____temp_7
    if peek(reader).kind == 2 then
        ____temp_7 = ""
    else
        local ____opt_5 = table.remove(takeNames(reader))
        ____temp_7 = ____opt_5 and ____opt_5.name or ""
    end
    local called = ____string_lower_8(____temp_7)
    if called == "" or called == "immediate" or isQuery and not matches(called, "add.*col") then
        return
    end
    local strings = {}
    while not isAtStatementEnd(reader) and not __TS__ArrayIncludes(
        {"exec", "execute", "call", "alter"},
        wordAt(reader)
    ) do
        local token = peek(reader)
        if token.kind == 2 and holdsDdl(reader, token) then
            break
        end
        if next(reader).kind == 2 then
            strings[#strings + 1] = token
        end
    end
    local names = __TS__ArrayMap(
        strings,
        function(____, token) return nameIn(reader, token) end
    )
    if __TS__StringEndsWith(called, "extendedproperty") then
        if #names >= 6 then
            addComment(
                reader,
                __TS__ArrayConcat(
                    {names[6]},
                    __TS__ArraySlice(names, 7, 8)
                ),
                #names >= 8,
                strings[2]
            )
        end
    elseif called == "sp_rename" and #names >= 2 then
        local old = __TS__ArrayMap(
            splitNames(names[1].name, names[1].from, "."),
            function(____, each) return unbracketed(each) end
        )
        local ____string_lower_11 = string.lower
        local ____opt_9 = names[3]
        local what = ____string_lower_11(____opt_9 and ____opt_9.name or (#old > 1 and old[#old - 2 + 1].name ~= "dbo" and "column" or "object"))
        local ____temp_12
        if what == "column" then
            ____temp_12 = table.remove(old)
        else
            ____temp_12 = nil
        end
        local column = ____temp_12
        local ____table, renamed = qualified(old), unbracketed(names[2])
        if ____table ~= nil and column ~= nil then
            add(reader, ____table, {kind = "renameColumn", column = column, renamed = renamed})
        elseif ____table ~= nil and what == "object" then
            __TS__ArrayPushArray(
                reader.changes,
                renaming(____table.table, renamed)
            )
        end
    else
        for ____, ____table in ipairs(names) do
            if matches(____table.name, "^[%w_]+$") then
                local ____reader_changes_13 = reader.changes
                ____reader_changes_13[#____reader_changes_13 + 1] = {kind = "open", table = ____table, isUnsure = true}
            end
        end
    end
end
local READERS = {
    create = readCreation,
    alter = function(reader)
        if wordAt(reader, 1) == "table" then
            next(reader)
        end
        if take(reader, "table") then
            readAlteration(reader)
        elseif wordAt(reader) == "view" and __TS__ArrayIncludes(
            {"as", "("},
            wordAt(reader, 2)
        ) then
            readCreation(reader)
        end
    end,
    drop = readDrop,
    rename = readRenames,
    comment = readComment,
    call = readCall,
    exec = readCall,
    execute = readCall,
    perform = readCall,
    select = readCall,
    use = function(reader)
        if isNameToken(peek(reader)) then
            local ____reader_databases_14 = reader.databases
            ____reader_databases_14[#____reader_databases_14 + 1] = tableKey(nameIn(
                reader,
                next(reader)
            ).name)
        end
    end
}
local function blanked(mark)
    return string.rep(" ", #mark)
end
local BYTE_ORDER_MARK = string.char(239, 187, 191)
--- What `$$` and MySQL's `/*!` enclose is code. Where files were joined, a byte order mark may start any statement.
local function withoutMarks(text)
    if includes(text, BYTE_ORDER_MARK) then
        text = string.gsub(text, BYTE_ORDER_MARK, blanked)
    end
    if includes(text, "$") then
        text = string.gsub(text, "%f[%w_$]%$[%a_]*%$", blanked)
    end
    if includes(text, "$$") then
        text = string.gsub(text, "%$%$", blanked)
    end
    if includes(text, "/*!") then
        text = string.gsub(
            text,
            "(/%*!%d*)(.-)%*/",
            function(mark, code) return (blanked(mark) .. code) .. "  " end
        )
    end
    return text
end
function ____exports.readDdl(script, span, isInString)
    if isInString == nil then
        isInString = false
    end
    local text = withoutMarks(slice(script, span))
    local isMySql = includes(text, "`")
    local likeliest = sqlTokens(text, isMySql)
    local ____temp_15 = likeliest.obstacle == nil and likeliest or sqlTokens(text, not isMySql)
    local tokens = ____temp_15.tokens
    local obstacle = ____temp_15.obstacle
    local reader = {
        text = text,
        tokens = tokens,
        at = 0,
        shift = span.from - 1,
        changes = {},
        databases = {}
    }
    while peek(reader).kind ~= 8 do
        do
            local __continue49
            repeat
                breathe()
                local token = next(reader)
                local ____opt_16 = READERS[token.word]
                if ____opt_16 ~= nil then
                    ____opt_16(reader)
                end
                if isInString or token.kind ~= 2 and token.kind ~= 1 or not holdsDdl(reader, token) then
                    __continue49 = true
                    break
                end
                local inner = ____exports.readDdl(
                    script,
                    nameIn(reader, token),
                    true
                ).changes
                local isCut = __TS__ArrayIncludes(
                    {"||", "+", ","},
                    wordAt(reader)
                ) and peek(reader, 1).kind ~= 2
                for ____, change in ipairs(inner) do
                    local ____reader_changes_18 = reader.changes
                    ____reader_changes_18[#____reader_changes_18 + 1] = __TS__ObjectAssign({}, change, {isUnsure = true})
                end
                if isCut and #inner > 0 then
                    local ____reader_changes_19 = reader.changes
                    ____reader_changes_19[#____reader_changes_19 + 1] = {kind = "open", table = inner[1].table}
                end
                __continue49 = true
            until true
            if not __continue49 then
                break
            end
        end
    end
    local last = reader.changes[#reader.changes]
    if last ~= nil and obstacle ~= nil then
        local ____reader_changes_20 = reader.changes
        ____reader_changes_20[#____reader_changes_20 + 1] = {kind = "open", table = last.table}
    end
    return reader
end
return ____exports
