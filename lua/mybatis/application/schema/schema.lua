if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____recent = require("mybatis.base.recent")
local keep = ____recent.keep
local recall = ____recent.recall
local recent = ____recent.recent
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local wordSet = ____text.wordSet
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local ____changes = require("mybatis.parser.schema.changes")
local tableKey = ____changes.tableKey
local ____script = require("mybatis.parser.schema.script")
local changesAt = ____script.changesAt
local ____histories = require("mybatis.application.schema.histories")
local isTestScript = ____histories.isTestScript
local turnsOf = ____histories.turnsOf
function ____exports.shardStem(key)
    return capture(key, "^(.-[^%d_])_?[%d_]*%d$")
end
local function assembled(scripts)
    local schema = {
        scripts = scripts,
        turns = turnsOf(scripts),
        mentions = {},
        names = {},
        dropped = {},
        shards = {},
        databases = wordSet("public dbo main"),
        hasMainTables = __TS__ArraySome(
            scripts,
            function(____, ____bindingPattern0)
                local path
                local made
                made = ____bindingPattern0.made
                path = ____bindingPattern0.path
                return #made > 0 and not isTestScript(path)
            end
        ),
        tables = {}
    }
    for ____, script in ipairs(scripts) do
        __TS__ArrayForEach(
            script.tables,
            function(____, key, index)
                addTo(schema.mentions, key, {script = script, index = index})
                breathe()
            end
        )
        for ____, name in ipairs(script.made) do
            do
                local __continue7
                repeat
                    local key = tableKey(name)
                    if schema.names[key] ~= nil then
                        __continue7 = true
                        break
                    end
                    schema.names[key] = string.sub(name, #name - #key + 1)
                    local stem = ____exports.shardStem(key)
                    if stem ~= nil and not (schema.shards[stem] ~= nil) then
                        schema.shards[stem] = key
                    end
                    __continue7 = true
                until true
                if not __continue7 then
                    break
                end
            end
        end
        for ____, key in ipairs(schema.turns[script] ~= nil and script.dropped or ({})) do
            schema.dropped[key] = true
        end
        for ____, name in ipairs(script.databases) do
            schema.databases[name] = true
        end
    end
    return schema
end
--- Few editors have more projects at work at once.
local schemas = recent(
    2,
    function() return 1 end
)
--- Undefined where no script makes a table.
function ____exports.schemaOf(view)
    local ____remember_result_1 = remember(
        view,
        ____exports.schemaOf,
        "",
        function()
            local ____view_scripts_result_0 = view.scripts()
            local all = ____view_scripts_result_0.all
            local made = recall(schemas, all) or assembled(all)
            keep(schemas, all, made)
            return {schema = made}
        end
    )
    local schema = ____remember_result_1.schema
    local ____schema_names_isEmpty_result_2
    if next(schema.names) == nil then
        ____schema_names_isEmpty_result_2 = nil
    else
        ____schema_names_isEmpty_result_2 = schema
    end
    return ____schema_names_isEmpty_result_2
end
--- In the order of the paths, and then of the text.
function ____exports.changesOf(____bindingPattern0, key)
    local mentions
    mentions = ____bindingPattern0.mentions
    local all = {}
    for ____, ____value in ipairs(mentions[key] or ({})) do
        local script = ____value.script
        local index = ____value.index
        for ____, change in ipairs(changesAt(script, index)) do
            if tableKey(change.table.name) == key then
                all[#all + 1] = {script = script, change = change}
            end
        end
    end
    return all
end
return ____exports
