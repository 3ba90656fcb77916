if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local capturesIn = ____text.capturesIn
local matches = ____text.matches
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local isCodeMigration = ____file_2Dkinds.isCodeMigration
local isCodePath = ____file_2Dkinds.isCodePath
local ____changes = require("mybatis.parser.schema.changes")
local tableKey = ____changes.tableKey
local ____cutting = require("mybatis.parser.schema.cutting")
local cutStatements = ____cutting.cutStatements
local ____ddl = require("mybatis.parser.schema.ddl")
local readDdl = ____ddl.readDdl
local ____liquibase = require("mybatis.parser.schema.liquibase")
local readChangelog = ____liquibase.readChangelog
function ____exports.isSql(path)
    return not isCodePath(path) and not matches(
        string.lower(path),
        "%.[xy]a?ml$"
    )
end
--- Code may change the tables that its DDL names, and a migration any that its strings do.
local function readCode(____bindingPattern0)
    local text
    local path
    path = ____bindingPattern0.path
    text = ____bindingPattern0.text
    local lower = string.lower(text)
    local words = isCodeMigration(path) and gather(
        capturesIn(text, "()(%b\"\")"),
        function(____bindingPattern0)
            local from
            local name
            name = ____bindingPattern0.name
            from = ____bindingPattern0.from
            return capturesIn(name, "()([%w_]+)", from)
        end
    ) or __TS__ArrayFilter(
        gather(
            {"%s+", "%s+if%s+not%s+exists%s+"},
            function(gap) return capturesIn(lower, ("%f[%a]table" .. gap) .. "[\\\"`]*()([%w_]+)") end
        ),
        function(____, ____bindingPattern0)
            local from
            from = ____bindingPattern0.from
            return matches(
                string.sub(
                    lower,
                    math.max(from - 48, 1),
                    from
                ),
                "create[%a%s]+table"
            ) or matches(
                string.sub(
                    lower,
                    math.max(from - 24, 1),
                    from
                ),
                "alter%s+table"
            )
        end
    )
    local changes = __TS__ArrayMap(
        distinct(
            words,
            function(____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        ),
        function(____, ____table) return {kind = "open", table = ____table, isUnsure = true} end
    )
    return {changes = changes, databases = {}}
end
local function readWhole(source)
    local ____source_0 = source
    local path = ____source_0.path
    local text = ____source_0.text
    return isCodePath(path) and readCode(source) or readChangelog(
        text,
        matches(
            string.lower(path),
            "xml$"
        )
    )
end
local function note(script, ____bindingPattern0, from, to)
    local databases
    local changes
    changes = ____bindingPattern0.changes
    databases = ____bindingPattern0.databases
    local seen = {}
    for ____, database in ipairs(databases) do
        local ____script_databases_1 = script.databases
        ____script_databases_1[#____script_databases_1 + 1] = database
    end
    for ____, change in ipairs(changes) do
        do
            local __continue13
            repeat
                local kind = change.kind
                local ____table = change.table
                local qualifier = change.qualifier
                local key = tableKey(____table.name)
                if qualifier ~= nil and not __TS__ArrayIncludes(script.databases, qualifier) then
                    local ____script_databases_2 = script.databases
                    ____script_databases_2[#____script_databases_2 + 1] = qualifier
                end
                if kind == "create" or kind == "add" and not (seen[key] ~= nil) then
                    local ____script_made_3 = script.made
                    ____script_made_3[#____script_made_3 + 1] = ____table.name
                elseif kind == "drop" then
                    local ____script_dropped_4 = script.dropped
                    ____script_dropped_4[#____script_dropped_4 + 1] = key
                end
                if seen[key] ~= nil then
                    __continue13 = true
                    break
                end
                seen[key] = true
                local ____script_tables_5 = script.tables
                ____script_tables_5[#____script_tables_5 + 1] = key
                __TS__ArrayPush(script.spans, from, to)
                __continue13 = true
            until true
            if not __continue13 then
                break
            end
        end
    end
end
local NAME = "[`\"]?([%w_]+)[`\"]?"
local HEAD_BYTES = 160
--- Most statements make or drop one table, or make an index, and their first words tell all that is needed here.
local function noteByHead(script, from, to)
    local written = string.sub(
        script.text,
        from,
        math.min(to - 1, from + HEAD_BYTES)
    )
    local head = string.lower(written)
    local made = capture(head, ("^create table " .. NAME) .. "%s*%(") or capture(head, ("^create table if not exists " .. NAME) .. "%s*%(")
    local key = made or capture(head, ("^drop table if exists " .. NAME) .. ";")
    if key == nil then
        return matches(head, "^create%s+index") or matches(head, "^create%s+unique") or matches(head, "^u?n?lock%s")
    end
    local ____script_tables_6 = script.tables
    ____script_tables_6[#____script_tables_6 + 1] = key
    __TS__ArrayPush(script.spans, from, to)
    if made == nil then
        local ____script_dropped_7 = script.dropped
        ____script_dropped_7[#____script_dropped_7 + 1] = key
    else
        local ____script_made_8 = script.made
        ____script_made_8[#____script_made_8 + 1] = capture(written, NAME .. "%s*%(", #"create table ") or key
    end
    return true
end
function ____exports.scriptOf(path, text)
    local ____path_10 = path
    local ____text_11 = text
    local ____temp_12 = {}
    local ____temp_13 = {}
    local ____temp_14 = {}
    local ____temp_15 = {}
    local ____temp_16 = {}
    local ____temp_17 = {}
    local ____temp_18 = {}
    local ____isSql_result_9
    if ____exports.isSql(path) then
        ____isSql_result_9 = matches(
            string.lower(string.sub(text, 1, 200)),
            "^%s*%-%-%s*liquibase formatted"
        )
    else
        ____isSql_result_9 = not isCodePath(path)
    end
    local script = {
        path = ____path_10,
        text = ____text_11,
        mappers = ____temp_12,
        tables = ____temp_13,
        spans = ____temp_14,
        made = ____temp_15,
        dropped = ____temp_16,
        databases = ____temp_17,
        includes = ____temp_18,
        isChangelog = ____isSql_result_9
    }
    if ____exports.isSql(path) then
        cutStatements(
            text,
            true,
            function(from, to, isRows)
                if not isRows and not noteByHead(script, from, to) then
                    note(
                        script,
                        readDdl(text, {from = from, to = to}),
                        from,
                        to
                    )
                end
            end
        )
    else
        local whole = readWhole(script)
        script.includes = whole.includes or ({})
        note(script, whole, 1, #text + 1)
    end
    if #script.tables == 0 then
        script.text = ""
    end
    return script
end
--- All that the statement of `tables[index]` does, to any table.
function ____exports.changesAt(script, index)
    local ____script_19 = script
    local path = ____script_19.path
    local text = ____script_19.text
    local spans = ____script_19.spans
    if not ____exports.isSql(path) then
        local ____script_20, ____changes_21 = script, "changes"
        if ____script_20[____changes_21] == nil then
            ____script_20[____changes_21] = readWhole(script).changes
        end
        return script.changes
    end
    return readDdl(text, {from = spans[2 * index + 1], to = spans[2 * index + 1 + 1]}).changes
end
function ____exports.unreadIn(script)
    local statements = distinct(
        __TS__ArrayMap(
            script.tables,
            function(____, _, index) return index end
        ),
        function(index) return script.spans[2 * index + 1] end
    )
    local ____script_23, ____unread_24 = script, "unread"
    if ____script_23[____unread_24] == nil then
        ____script_23[____unread_24] = gather(
            gather(
                statements,
                function(index) return ____exports.changesAt(script, index) end
            ),
            function(change) return change.isUnsure ~= true and (change.kind == "open" or change.kind == "create" and change.isOpen) and ({change.table.from}) or ({}) end
        )
    end
    return script.unread
end
return ____exports
