if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breatheDeeply = ____pacing.breatheDeeply
local ____cursor = require("mybatis.features.cursor")
local onText = ____cursor.onText
local ____spots = require("mybatis.features.schema.spots")
local spotAt = ____spots.spotAt
local ____columns = require("mybatis.project.editor.columns")
local asShown = ____columns.asShown
local ____binding = require("mybatis.resolver.binding")
local found = ____binding.found
local foundOr = ____binding.foundOr
--- Lua cannot suspend inside `require`, so they are loaded a slice at a time.
local function pointing()
    for ____, name in ipairs({"parser.sql.statements", "parser.schema.script", "resolver.sql.rendering", "resolver.sql.names"}) do
        _G.require("mybatis." .. name)
        breatheDeeply()
    end
    return require("mybatis.features.schema.cursor")
end
local function uses()
    return require("mybatis.features.schema.uses")
end
--- A name of MyBatis's own, such as a placeholder, comes first.
function ____exports.pointedBy(view, ____bindingPattern0)
    local subject
    local offset
    local source
    source = ____bindingPattern0.source
    offset = ____bindingPattern0.offset
    subject = ____bindingPattern0.subject
    local at = onText(source, offset)
    local ____temp_2
    if (subject and subject.kind) == "reference" then
        ____temp_2 = nil
    else
        ____temp_2 = spotAt(source, at)
    end
    local spot = ____temp_2
    local isOfMapper = (spot and spot.kind) == "code" and __TS__ArrayIncludes({"method", "parameter", "parameterType"}, subject and subject.kind or "")
    local ____temp_7
    if spot == nil or isOfMapper then
        ____temp_7 = nil
    else
        ____temp_7 = pointing().pointedAt(view, source, spot, at)
    end
    return ____temp_7
end
--- Where the value of the label at the cursor goes.
function ____exports.labelBy(view, ____bindingPattern0)
    local subject
    local offset
    local source
    source = ____bindingPattern0.source
    offset = ____bindingPattern0.offset
    subject = ____bindingPattern0.subject
    local at = onText(source, offset)
    local ____temp_10
    if (subject and subject.kind) == "reference" then
        ____temp_10 = nil
    else
        ____temp_10 = spotAt(source, at)
    end
    local spot = ____temp_10
    if (spot and spot.kind) ~= "sql" then
        return nil
    end
    pointing()
    return require("mybatis.features.rows.cursor").labelAt(view, spot.file, spot.element, at)
end
function ____exports.declarationOfPointed(pointed)
    return pointing().bindPointed(pointed)
end
function ____exports.usesOfPointed(view, ____bindingPattern0)
    local columns
    local tables
    tables = ____bindingPattern0.tables
    columns = ____bindingPattern0.columns
    local ofTables = gather(
        distinct(tables),
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return uses().usesInProject(view, name, nil)
        end
    )
    return found(__TS__ArrayConcat(
        ofTables,
        gather(
            columns,
            function(____bindingPattern0)
                local name
                local ____table
                ____table = ____bindingPattern0.table
                name = ____bindingPattern0.name
                return uses().usesInProject(view, ____table, name)
            end
        )
    ))
end
--- The uses of the name at a position in a script. Undefined where the file is none of the schema's, or no name is there.
function ____exports.usesFromScript(view, ____bindingPattern0, path, position)
    local root
    root = ____bindingPattern0.root
    pointing()
    local ____require_result_13 = require("mybatis.application.schema.schema")
    local schemaOf = ____require_result_13.schemaOf
    local ____require_result_14 = require("mybatis.features.schema.scripts")
    local declaredAt = ____require_result_14.declaredAt
    local ____view_scripts_result_15 = view.scripts()
    local all = ____view_scripts_result_15.all
    local confirm = ____view_scripts_result_15.confirm
    local script, schema = __TS__ArrayFind(
        all,
        function(____, each) return each.path == path end
    ), schemaOf(view)
    if script == nil or schema == nil then
        return nil
    end
    confirm(script)
    local ____temp_16
    if script.text == "" then
        ____temp_16 = nil
    else
        ____temp_16 = declaredAt(
            schema,
            script,
            onText(
                script,
                asShown(root, script).offsetOf(position)
            )
        )
    end
    local declared = ____temp_16
    if declared == nil then
        return nil
    end
    local ____table = declared.table
    local column = declared.column
    local name = column == nil and ____table or (____table .. ".") .. column
    return __TS__ObjectAssign(
        {},
        foundOr(
            uses().usesInProject(view, ____table, column),
            "no mapper uses " .. name
        ),
        {name = name}
    )
end
return ____exports
