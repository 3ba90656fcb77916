if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____schema = require("mybatis.application.schema.schema")
local schemaOf = ____schema.schemaOf
local ____view = require("mybatis.index.view")
local rememberCall = ____view.rememberCall
local ____certainty = require("mybatis.resolver.paths.certainty")
local hasCustomLanguage = ____certainty.hasCustomLanguage
local ____readings = require("mybatis.resolver.sql.readings")
local sqlOfStatement = ____readings.sqlOfStatement
local ____labels = require("mybatis.features.rows.labels")
local selectionOf = ____labels.selectionOf
local function read(view, statement)
    local ____statement_0 = statement
    local element = ____statement_0.element
    local ____hasCustomLanguage_result_1
    if hasCustomLanguage(view, statement) then
        ____hasCustomLanguage_result_1 = nil
    else
        ____hasCustomLanguage_result_1 = sqlOfStatement(
            view,
            statement,
            element,
            schemaOf(view)
        )
    end
    local sql = ____hasCustomLanguage_result_1
    local ____sql_4 = sql
    local ____selectionOf_3 = selectionOf
    local ____temp_2
    if element.name == "select" then
        ____temp_2 = sql
    else
        ____temp_2 = nil
    end
    return {
        sql = ____sql_4,
        selection = ____selectionOf_3(____temp_2)
    }
end
function ____exports.selectionIn(view, statement)
    return rememberCall(view, read, statement, statement.element).selection
end
--- Only once, since all renderings of a file's statements take much memory.
function ____exports.takeSql(view, statement)
    local known = rememberCall(view, read, statement, statement.element)
    local sql = known.sql
    known.sql = nil
    return sql
end
return ____exports
