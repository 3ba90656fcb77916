if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local replaced = ____text.replaced
local ____cursor = require("mybatis.features.schema.cursor")
local bindPointed = ____cursor.bindPointed
local MOST_DESCRIBED, MOST_COLUMNS = 5, 200
local function traitsOf(____bindingPattern0)
    local isKey
    local initial
    local isNullable
    local ____type
    ____type = ____bindingPattern0.type
    isNullable = ____bindingPattern0.isNullable
    initial = ____bindingPattern0.default
    if initial == nil then
        initial = ""
    end
    isKey = ____bindingPattern0.isKey
    local ____temp_2
    if isKey == true then
        ____temp_2 = "PRIMARY KEY"
    else
        local ____temp_1
        if isNullable == false then
            ____temp_1 = "NOT NULL"
        else
            local ____temp_0
            if ____type == nil then
                ____temp_0 = nil
            else
                ____temp_0 = "NULL"
            end
            ____temp_1 = ____temp_0
        end
        ____temp_2 = ____temp_1
    end
    local nullness = ____temp_2
    local ____array_3 = __TS__SparseArrayNew(unpack(listOf(____type)))
    __TS__SparseArrayPush(
        ____array_3,
        unpack(listOf(nullness))
    )
    __TS__SparseArrayPush(
        ____array_3,
        unpack(initial == "" and ({}) or ({"DEFAULT " .. initial}))
    )
    return table.concat(
        {__TS__SparseArraySpread(____array_3)},
        " "
    )
end
--- A script for one database may have the comments that another's lacks.
function ____exports.commentOf(best, ____bindingPattern0)
    local declarations
    declarations = ____bindingPattern0.declarations
    local commented = __TS__ArrayFind(
        __TS__ArrayConcat(
            listOf(best),
            declarations
        ),
        function(____, ____bindingPattern0)
            local comment
            comment = ____bindingPattern0.comment
            if comment == nil then
                comment = ""
            end
            return comment ~= ""
        end
    )
    return replaced(commented and commented.comment or "", "%s+", " ")
end
local function describeColumn(____bindingPattern0, column)
    local choose
    choose = ____bindingPattern0.choose
    local best = unpack(
        choose(column.declarations),
        1,
        1
    )
    return {
        language = "sql",
        code = (((column.table .. ".") .. column.name) .. " ") .. traitsOf(best),
        comment = ____exports.commentOf(best, column)
    }
end
local function describeTable(____bindingPattern0, ____table)
    local choose
    choose = ____bindingPattern0.choose
    local lines = __TS__ArrayMap(
        __TS__ArraySlice(____table.list, 0, MOST_COLUMNS),
        function(____, column)
            local best = unpack(
                choose(column.declarations),
                1,
                1
            )
            local comment = ____exports.commentOf(best, column)
            return ((("  " .. column.name) .. " ") .. traitsOf(best)) .. (comment == "" and "" or " -- " .. comment)
        end
    )
    local rest = (____table.isOpen or #____table.list > MOST_COLUMNS) and ({"  -- it may have more"}) or ({})
    local ____array_6 = __TS__SparseArrayNew(
        (((____table.isView and "VIEW" or "TABLE") .. " ") .. ____table.name) .. " (",
        unpack(lines)
    )
    __TS__SparseArrayPush(
        ____array_6,
        unpack(rest)
    )
    __TS__SparseArrayPush(____array_6, ")")
    local code = table.concat(
        {__TS__SparseArraySpread(____array_6)},
        "\n"
    )
    return {
        language = "sql",
        code = code,
        comment = ____exports.commentOf(
            choose(____table.declarations)[1],
            ____table
        )
    }
end
--- Empty for an alias of which the scripts know nothing.
function ____exports.describePointed(pointed)
    local all = __TS__ArrayConcat(
        __TS__ArrayMap(
            __TS__ArraySlice(pointed.tables, 0, MOST_DESCRIBED),
            function(____, ____table) return describeTable(pointed, ____table) end
        ),
        __TS__ArrayMap(
            __TS__ArraySlice(pointed.columns, 0, MOST_DESCRIBED),
            function(____, column) return describeColumn(pointed, column) end
        )
    )
    return #all > 0 and all or gather(
        listOf(bindPointed(pointed).reason),
        function(code) return {{language = "text", code = code}} end
    )
end
return ____exports
