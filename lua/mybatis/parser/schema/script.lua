if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local capturesIn = ____text.capturesIn
local includes = ____text.includes
local matches = ____text.matches
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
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
--- A migration in Java may change any table that its strings name.
local function readCode(text)
    local words = (matches(
        string.lower(text),
        "alter%s+table"
    ) or matches(
        string.lower(text),
        "create%s+table"
    ) or includes(text, "olumn")) and gather(
        capturesIn(text, "()(%b\"\")"),
        function(____bindingPattern0)
            local from
            local name
            name = ____bindingPattern0.name
            from = ____bindingPattern0.from
            return capturesIn(name, "()([%w_]+)", from)
        end
    ) or ({})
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
local function readWhole(____bindingPattern0)
    local text
    local path
    path = ____bindingPattern0.path
    text = ____bindingPattern0.text
    return isCodePath(path) and readCode(text) or readChangelog(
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
        local ____script_databases_0 = script.databases
        ____script_databases_0[#____script_databases_0 + 1] = database
    end
    for ____, change in ipairs(changes) do
        do
            local __continue11
            repeat
                local kind = change.kind
                local ____table = change.table
                local qualifier = change.qualifier
                local isUnsure = change.isUnsure
                local key = tableKey(____table.name)
                if qualifier ~= nil and not __TS__ArrayIncludes(script.databases, qualifier) then
                    local ____script_databases_1 = script.databases
                    ____script_databases_1[#____script_databases_1 + 1] = qualifier
                end
                if kind == "create" or kind == "add" and not (seen[key] ~= nil) then
                    local ____script_made_2 = script.made
                    ____script_made_2[#____script_made_2 + 1] = ____table.name
                elseif kind == "drop" then
                    local ____script_dropped_3 = script.dropped
                    ____script_dropped_3[#____script_dropped_3 + 1] = key
                end
                if isUnsure ~= true and (kind == "open" or kind == "create" and change.isOpen) then
                    local ____script_unread_4 = script.unread
                    ____script_unread_4[#____script_unread_4 + 1] = ____table.from
                end
                if seen[key] ~= nil then
                    __continue11 = true
                    break
                end
                seen[key] = true
                local ____script_tables_5 = script.tables
                ____script_tables_5[#____script_tables_5 + 1] = key
                __TS__ArrayPush(script.spans, from, to)
                __continue11 = true
            until true
            if not __continue11 then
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
    local ____path_7 = path
    local ____text_8 = text
    local ____temp_9 = {}
    local ____temp_10 = {}
    local ____temp_11 = {}
    local ____temp_12 = {}
    local ____temp_13 = {}
    local ____temp_14 = {}
    local ____temp_15 = {}
    local ____temp_16 = {}
    local ____isSql_result_6
    if ____exports.isSql(path) then
        ____isSql_result_6 = matches(
            string.lower(string.sub(text, 1, 200)),
            "^%s*%-%-%s*liquibase formatted"
        )
    else
        ____isSql_result_6 = not isCodePath(path)
    end
    local script = {
        path = ____path_7,
        text = ____text_8,
        mappers = ____temp_9,
        tables = ____temp_10,
        spans = ____temp_11,
        made = ____temp_12,
        dropped = ____temp_13,
        databases = ____temp_14,
        includes = ____temp_15,
        unread = ____temp_16,
        isChangelog = ____isSql_result_6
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
    local ____script_17 = script
    local path = ____script_17.path
    local text = ____script_17.text
    local spans = ____script_17.spans
    if not ____exports.isSql(path) then
        local ____script_18, ____changes_19 = script, "changes"
        if ____script_18[____changes_19] == nil then
            ____script_18[____changes_19] = readWhole(script).changes
        end
        return script.changes
    end
    return readDdl(text, {from = spans[2 * index + 1], to = spans[2 * index + 1 + 1]}).changes
end
return ____exports
