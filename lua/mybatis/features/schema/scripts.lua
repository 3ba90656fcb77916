if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____tables = require("mybatis.application.schema.tables")
local tableIn = ____tables.tableIn
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local ____text = require("mybatis.base.text")
local capturesIn = ____text.capturesIn
local WORD_BYTES = ____text.WORD_BYTES
local ____changes = require("mybatis.parser.schema.changes")
local tableKey = ____changes.tableKey
local ____script = require("mybatis.parser.schema.script")
local changesAt = ____script.changesAt
local isSql = ____script.isSql
local function columnsIn(change)
    if change.kind == "create" then
        return change.columns
    end
    if change.kind == "renameColumn" then
        return {change.column, change.renamed}
    end
    return change.column ~= nil and ({change.column}) or ({})
end
local LONGEST_NAME = 200
function ____exports.declaredAt(schema, script, offset)
    local ____script_0 = script
    local tables = ____script_0.tables
    local spans = ____script_0.spans
    local text = ____script_0.text
    local path = ____script_0.path
    local changes = gather(
        __TS__ArrayFilter(
            __TS__ArrayMap(
                tables,
                function(____, _, index) return index end
            ),
            function(____, index) return spans[2 * index + 1] <= offset and offset < spans[2 * index + 1 + 1] end
        ),
        function(index) return changesAt(script, index) end
    )
    local function isAround(____bindingPattern0)
        local to
        local from
        from = ____bindingPattern0.from
        to = ____bindingPattern0.to
        return from - 1 <= offset and offset <= to
    end
    for ____, change in ipairs(changes) do
        local column = __TS__ArrayFind(
            columnsIn(change),
            function(____, each) return isAround(each) end
        )
        if column ~= nil or isAround(change.table) then
            return {table = change.table.name, column = column and column.name}
        end
    end
    local start = math.max(offset - LONGEST_NAME, 1)
    local words = capturesIn(
        string.sub(text, start, offset + LONGEST_NAME),
        ("()([" .. WORD_BYTES) .. "$]+)",
        start
    )
    local ____opt_3 = __TS__ArrayFind(
        words,
        function(____, each) return contains(each, offset) end
    )
    local word = ____opt_3 and ____opt_3.name or ""
    local ____isSql_result_7
    if isSql(path) then
        local ____opt_5 = changes[1]
        ____isSql_result_7 = ____opt_5 and ____opt_5.table.name
    else
        ____isSql_result_7 = nil
    end
    local own = ____isSql_result_7
    local isOfOther = __TS__ArraySome(
        words,
        function(____, ____bindingPattern0, index)
            local from
            local name
            name = ____bindingPattern0.name
            from = ____bindingPattern0.from
            local ____temp_11 = string.lower(name) == "references" and from < offset
            if ____temp_11 then
                local ____offset_10 = offset
                local ____opt_8 = words[index + 2 + 1]
                ____temp_11 = ____offset_10 < (____opt_8 and ____opt_8.to or 0)
            end
            return ____temp_11
        end
    )
    local ____temp_14 = own ~= nil and not isOfOther
    if ____temp_14 then
        local ____opt_12 = tableIn(
            schema,
            tableKey(own)
        )
        ____temp_14 = (____opt_12 and ____opt_12.columns[string.lower(word)] ~= nil) == true
    end
    if ____temp_14 then
        return {table = own, column = word}
    end
    return schema.names[tableKey(word)] ~= nil and ({table = word}) or nil
end
return ____exports
