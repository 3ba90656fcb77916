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
                local isUnsure = change.isUnsure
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
                if isUnsure ~= true and (kind == "open" or kind == "create" and change.isOpen) then
                    local ____script_unread_5 = script.unread
                    ____script_unread_5[#____script_unread_5 + 1] = ____table.from
                end
                if seen[key] ~= nil then
                    __continue13 = true
                    break
                end
                seen[key] = true
                local ____script_tables_6 = script.tables
                ____script_tables_6[#____script_tables_6 + 1] = key
                __TS__ArrayPush(script.spans, from, to)
                __continue13 = true
            until true
            if not __continue13 then
                break
            end
        end
    end
end
--- Most statements that are left make an index, grant a right or set an option.
local function mayHoldDdl(text, from, to)
    local head = string.lower(string.sub(
        text,
        from,
        math.min(to, from + 24)
    ))
    return not matches(head, "^create%s+index") and not matches(head, "^create%s+unique") and not matches(head, "^%a*lock%s")
end
function ____exports.scriptOf(path, text)
    local ____path_8 = path
    local ____text_9 = text
    local ____temp_10 = {}
    local ____temp_11 = {}
    local ____temp_12 = {}
    local ____temp_13 = {}
    local ____temp_14 = {}
    local ____temp_15 = {}
    local ____temp_16 = {}
    local ____temp_17 = {}
    local ____isSql_result_7
    if ____exports.isSql(path) then
        ____isSql_result_7 = matches(
            string.lower(string.sub(text, 1, 200)),
            "^%s*%-%-%s*liquibase formatted"
        )
    else
        ____isSql_result_7 = not isCodePath(path)
    end
    local script = {
        path = ____path_8,
        text = ____text_9,
        mappers = ____temp_10,
        tables = ____temp_11,
        spans = ____temp_12,
        made = ____temp_13,
        dropped = ____temp_14,
        databases = ____temp_15,
        includes = ____temp_16,
        unread = ____temp_17,
        isChangelog = ____isSql_result_7
    }
    if ____exports.isSql(path) then
        cutStatements(
            text,
            true,
            function(from, to, isRows)
                if not isRows and mayHoldDdl(text, from, to) then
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
    local ____script_18 = script
    local path = ____script_18.path
    local text = ____script_18.text
    local spans = ____script_18.spans
    if not ____exports.isSql(path) then
        local ____script_19, ____changes_20 = script, "changes"
        if ____script_19[____changes_20] == nil then
            ____script_19[____changes_20] = readWhole(script).changes
        end
        return script.changes
    end
    return readDdl(text, {from = spans[2 * index + 1], to = spans[2 * index + 1 + 1]}).changes
end
return ____exports
