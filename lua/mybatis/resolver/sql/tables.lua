if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____schema = require("mybatis.application.schema.schema")
local shardStem = ____schema.shardStem
local ____tables = require("mybatis.application.schema.tables")
local tableIn = ____tables.tableIn
local ____lists = require("mybatis.base.lists")
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local replaced = ____text.replaced
local ____changes = require("mybatis.parser.schema.changes")
local tableKey = ____changes.tableKey
local ____scopes = require("mybatis.parser.sql.scopes")
local keyOf = ____scopes.keyOf
local nameOf = ____scopes.nameOf
--- `qualifier` is the database or schema before it.
function ____exports.storedTable(schema, written, qualifier)
    local isFilledLater = includes(qualifier or "", "${")
    if schema == nil or qualifier ~= nil and not isFilledLater and not (schema.databases[string.lower(qualifier)] ~= nil) then
        return {isPlain = false}
    end
    local key = tableKey(written)
    local own = tableIn(schema, key)
    if own ~= nil then
        return {table = own, isPlain = not isFilledLater and #key == #written}
    end
    local stem = replaced(key, "_?%$%b{}$", "")
    local ____temp_1 = schema.shards[stem] or schema.shards[shardStem(key) or ""]
    if ____temp_1 == nil then
        local ____temp_0
        if stem == key then
            ____temp_0 = shardStem(key)
        else
            ____temp_0 = stem
        end
        ____temp_1 = ____temp_0
    end
    local shard = ____temp_1
    local ____temp_2
    if shard == nil then
        ____temp_2 = nil
    else
        ____temp_2 = tableIn(schema, shard)
    end
    local ____table = ____temp_2
    return {
        table = ____table,
        isPlain = ____table == nil and not isFilledLater and not includes(written, "${")
    }
end
function ____exports.queryOf(text, schema)
    return {text = text, schema = schema, offers = {}}
end
--- A query that is not recursive may have the name of the table that it reads.
function ____exports.commonTableOf(____bindingPattern0, ____bindingPattern1, innermost)
    local text
    text = ____bindingPattern0.text
    local parts
    parts = ____bindingPattern1.parts
    if parts == nil then
        parts = {}
    end
    local inside = {}
    do
        local scope = innermost
        while scope ~= nil and #parts == 1 do
            inside[scope] = true
            local ____opt_3 = scope.commonTables
            local made = ____opt_3 and __TS__ArrayFind(
                scope.commonTables,
                function(____, ____bindingPattern0)
                    local query
                    local name
                    name = ____bindingPattern0.name
                    query = ____bindingPattern0.query
                    return name ~= nil and keyOf(text, name) == keyOf(text, parts[1]) and (query == nil or not (inside[query] ~= nil))
                end
            )
            if made ~= nil then
                return made
            end
            scope = scope.parent
        end
    end
    return nil
end
function ____exports.storedAs(____bindingPattern0, parts)
    local schema
    local text
    text = ____bindingPattern0.text
    schema = ____bindingPattern0.schema
    local qualifier = unpack(
        __TS__ArrayMap(
            listOf(parts[#parts - 2 + 1]),
            function(____, token) return nameOf(text, token) end
        ),
        1,
        1
    )
    return ____exports.storedTable(
        schema(),
        nameOf(text, parts[#parts]),
        qualifier
    )
end
return ____exports
