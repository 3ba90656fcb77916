if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____preference = require("mybatis.application.schema.preference")
local dialectOf = ____preference.dialectOf
local ____schema = require("mybatis.application.schema.schema")
local schemaOf = ____schema.schemaOf
local ____tables = require("mybatis.application.schema.tables")
local tableNames = ____tables.tableNames
local ____lines = require("mybatis.base.lines")
local positionAt = ____lines.positionAt
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local counted = ____text.counted
local ____script = require("mybatis.parser.schema.script")
local unreadIn = ____script.unreadIn
function ____exports.describeSchema(view)
    local ____view_scripts_result_0 = view.scripts()
    local all = ____view_scripts_result_0.all
    local idle = ____view_scripts_result_0.idle
    local schema = schemaOf(view)
    local used = __TS__ArrayFilter(
        all,
        function(____, ____bindingPattern0)
            local tables
            tables = ____bindingPattern0.tables
            return #tables > 0
        end
    )
    local tables = schema == nil and ({}) or tableNames(schema)
    table.sort(tables)
    local dialects = __TS__ArrayFilter(
        distinct(__TS__ArrayMap(
            used,
            function(____, script) return dialectOf(script) end
        )),
        function(____, name) return name ~= "" end
    )
    local summary = ((counted(#tables, "table") .. " from ") .. counted(#used, "script")) .. (#dialects == 0 and "" or ", for " .. table.concat(dialects, ", "))
    local unread = gather(
        all,
        function(script)
            local ____script_1 = script
            local path = ____script_1.path
            local skipped = ____script_1.skipped
            local text = ____script_1.text
            local isChangelog = ____script_1.isChangelog
            local ____temp_6 = isChangelog and #script.includes > 0
            if ____temp_6 then
                local ____opt_2 = schema and schema.turns[script]
                ____temp_6 = (____opt_2 and ____opt_2[1].history.hasGap) == true
            end
            local hasGap = ____temp_6
            local ____array_7 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
                listOf(skipped),
                function(____, reason) return (path .. " is skipped: ") .. reason end
            )))
            __TS__SparseArrayPush(
                ____array_7,
                unpack(hasGap and ({path .. " includes a file that was not found, so its tables may have more columns"}) or ({}))
            )
            __TS__SparseArrayPush(
                ____array_7,
                unpack(__TS__ArrayMap(
                    distinct(unreadIn(script)),
                    function(____, at) return ((((path .. ":") .. tostring(positionAt(script, at).line)) .. ": ") .. (capture(text, "^[^%s`\"'%]()]*", at) or "")) .. " may have more columns than were understood" end
                ))
            )
            return {__TS__SparseArraySpread(____array_7)}
        end
    )
    local scripts = __TS__ArrayMap(
        used,
        function(____, script)
            local order = (schema and schema.turns[script] ~= nil) == true and ({"in order"}) or ({})
            local ____array_10 = __TS__SparseArrayNew(
                counted(
                    #distinct(script.tables),
                    "table"
                ),
                unpack(dialectOf(script) == "" and ({}) or ({dialectOf(script)}))
            )
            __TS__SparseArrayPush(
                ____array_10,
                unpack(order)
            )
            local notes = {__TS__SparseArraySpread(____array_10)}
            return (script.path .. ": ") .. table.concat(notes, ", ")
        end
    )
    return {
        summary = schema and summary,
        scripts = scripts,
        tables = tables,
        unread = unread,
        idle = idle
    }
end
return ____exports
