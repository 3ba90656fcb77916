if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____text = require("mybatis.base.text")
local replaced = ____text.replaced
local wordSet = ____text.wordSet
local ____cursor = require("mybatis.parser.sql.cursor")
local next = ____cursor.next
local peek = ____cursor.peek
local take = ____cursor.take
local takeAny = ____cursor.takeAny
local wordAt = ____cursor.wordAt
local ____reader = require("mybatis.parser.schema.reader")
local isAtItemEnd = ____reader.isAtItemEnd
local isNameToken = ____reader.isNameToken
local nameAt = ____reader.nameAt
local nameIn = ____reader.nameIn
local skipOne = ____reader.skipOne
local stringIn = ____reader.stringIn
local takeNameList = ____reader.takeNameList
local TYPE_WORDS = wordSet("unsigned signed zerofill precision varying with without local time zone to year month day hour\n  minute second varchar char raw large object binary array [ ] .")
--- Each starts a trait.
local TRAITS = wordSet("not null default primary unique key auto_increment autoincrement identity generated as comment\n  collate charset references check constraint on first after enable disable using")
--- A name or an expression follows these.
local BEFORE_OPERANDS = wordSet("default collate set charset references constraint after update using comment for\n  tablespace storage column_format compression match name")
local HARMLESS = wordSet("always by stored virtual persisted persistent delete cascade restrict no action character asc\n  desc clustered nonclustered visible invisible hidden validate novalidate deferrable initially deferred immediate next\n  value values row start end rowguidcol sparse filestream replication srid serial conflict replace ignore abort fail rollback\n  interval index enforced logged compact inline length bit data at")
--- With no comma before it, each starts the next action of an ALTER, or what follows that.
local AFTER_ACTIONS = wordSet("add drop modify change alter rename else exec execute insert print delimiter commit if select\n  declare")
local function textSince(reader, from)
    local span = {
        from = reader.tokens[from + 1].from,
        to = peek(reader, -1).to
    }
    return from < reader.at and replaced(
        nameAt(reader, span).name,
        "%s+",
        " "
    ) or ""
end
function ____exports.isAtActionEnd(reader)
    return isAtItemEnd(reader) or AFTER_ACTIONS[wordAt(reader)] ~= nil
end
function ____exports.readType(reader)
    local from = reader.at
    if ____exports.isAtActionEnd(reader) or TRAITS[wordAt(reader)] ~= nil then
        return nil
    end
    skipOne(reader)
    while not isAtItemEnd(reader) and (wordAt(reader) == "(" or TYPE_WORDS[wordAt(reader)] ~= nil or wordAt(reader, -1) == ".") do
        skipOne(reader)
    end
    return replaced(
        textSince(reader, from),
        "^%[([%w_]+)%]",
        "%1"
    )
end
--- False for a word that may be the next column, after a lost comma.
local function isExplained(reader)
    local ____temp_0 = {
        peek(reader),
        peek(reader, -1)
    }
    local kind = ____temp_0[1].kind
    local word = ____temp_0[1].word
    local before = ____temp_0[2]
    if kind ~= 0 and kind ~= 1 then
        return kind ~= 5 or BEFORE_OPERANDS[before.word] ~= nil
    end
    if before.kind == 6 and before.word ~= ")" then
        return true
    end
    return BEFORE_OPERANDS[before.word] ~= nil or __TS__ArraySome(
        {TRAITS, BEFORE_OPERANDS, HARMLESS, TYPE_WORDS},
        function(____, set) return set[word] ~= nil end
    )
end
local function readDefault(reader, column)
    local from = reader.at
    local isWhole = true
    while not ____exports.isAtActionEnd(reader) and (reader.at == from or not (TRAITS[wordAt(reader)] ~= nil)) do
        if isWhole then
            isWhole = isExplained(reader)
        end
        skipOne(reader)
    end
    column.default = textSince(reader, from)
    return isWhole
end
--- Gives whether all was understood.
function ____exports.readTraits(reader, column)
    local isWhole = true
    while not ____exports.isAtActionEnd(reader) do
        local word, before = wordAt(reader), wordAt(reader, -1)
        local isOfReference = before == "set" and __TS__ArrayIncludes(
            {"delete", "update"},
            wordAt(reader, -2)
        )
        if isWhole then
            isWhole = isExplained(reader)
        end
        skipOne(reader)
        if word == "null" and not isOfReference and before ~= "on" then
            column.isNullable = before ~= "not"
        elseif word == "primary" then
            local ____temp_1 = {true, false}
            column.isKey = ____temp_1[1]
            column.isNullable = ____temp_1[2]
        elseif __TS__ArrayIncludes({"auto_increment", "autoincrement", "identity", "generated"}, word) then
            column.isGenerated = true
        elseif word == "comment" and isNameToken(peek(reader)) then
            column.comment = stringIn(
                reader,
                next(reader)
            )
        elseif word == "default" and before ~= "by" and not isOfReference then
            isWhole = readDefault(reader, column) and isWhole
        end
    end
    return isWhole
end
function ____exports.readColumn(reader)
    local token = peek(reader)
    if not isNameToken(token) or token.kind == 5 then
        return {isWhole = false}
    end
    local column = nameIn(
        reader,
        next(reader)
    )
    column.type = ____exports.readType(reader)
    return {
        column = column,
        isWhole = ____exports.readTraits(reader, column)
    }
end
local CONSTRAINTS = wordSet("constraint primary foreign unique check")
--- Each may be a column's name too.
local INDEXES = wordSet("key index fulltext spatial exclude period partition supplemental")
local AFTER_INDEXES = wordSet("( key index using for log if clustered nonclustered")
function ____exports.isAtConstraint(reader)
    if CONSTRAINTS[wordAt(reader)] ~= nil then
        return true
    end
    if not (INDEXES[wordAt(reader)] ~= nil) then
        return false
    end
    local hasColumns = wordAt(reader, 2) == "(" and not __TS__ArrayIncludes(
        {3, 2},
        peek(reader, 3).kind
    )
    local ____temp_3 = AFTER_INDEXES[wordAt(reader, 1)] ~= nil
    if not ____temp_3 then
        local ____temp_2
        if wordAt(reader, 2) == "(" then
            ____temp_2 = hasColumns and wordAt(reader, 3) ~= "max"
        else
            ____temp_2 = AFTER_INDEXES[wordAt(reader, 2)] ~= nil and wordAt(reader, 1) ~= "primary"
        end
        ____temp_3 = ____temp_2
    end
    return ____temp_3
end
local KEY_WORDS = wordSet("key clustered nonclustered using btree hash")
function ____exports.readItem(reader)
    if not ____exports.isAtConstraint(reader) then
        return ____exports.readColumn(reader)
    end
    local item = {isWhole = true}
    while not ____exports.isAtActionEnd(reader) do
        if not take(reader, "primary") then
            skipOne(reader)
        else
            while takeAny(reader, KEY_WORDS) do
            end
            item.keys = __TS__ArrayMap(
                takeNameList(reader),
                function(____, name) return __TS__ObjectAssign({}, name, {isKey = true, isNullable = false}) end
            )
        end
    end
    return item
end
return ____exports
