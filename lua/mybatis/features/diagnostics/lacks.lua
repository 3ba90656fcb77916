if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____tables = require("mybatis.application.schema.tables")
local tableNames = ____tables.tableNames
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____spelling = require("mybatis.base.spelling")
local nearestName = ____spelling.nearestName
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local matches = ____text.matches
local replaced = ____text.replaced
local function folded(name)
    return replaced(
        string.lower(name),
        "_",
        ""
    )
end
--- In the letter case of the typo, where that has only one.
local function nearest(typo, names, mostEdits)
    local meant = __TS__ArrayFind(
        names,
        function(____, each) return folded(each) == folded(typo) end
    ) or nearestName(typo, names, mostEdits)
    if meant == nil or matches(meant, "%l") and matches(meant, "%u") then
        return meant
    end
    return matches(typo, "%l") and string.lower(meant) or string.upper(meant)
end
--- `names` are those in scope, and `tables` the stored tables among their owners.
function ____exports.lackingColumn(name, tables, names)
    local gone = unpack(
        gather(
            tables,
            function(____table) return listOf(____table.gone[string.lower(name)]) end
        ),
        1,
        1
    )
    local ____temp_0
    if gone == nil then
        ____temp_0 = nearest(name, names, 2)
    else
        ____temp_0 = gone.renamed
    end
    local meant = ____temp_0
    local owners = __TS__ArrayMap(
        tables,
        function(____, ____table) return ____table.name end
    )
    local absent = #owners == 0 and "no subquery in scope selects a column " .. name or (#owners == 1 and (owners[1] .. " has no column ") .. name or (("none of " .. table.concat(owners, ", ")) .. " has a column ") .. name)
    local why = gone ~= nil and (("; " .. afterLast(gone.script.path, "/")) .. " ") .. (gone.renamed == nil and "drops it" or "renames it to " .. gone.renamed) or (meant == nil and "" or ("; did you mean " .. meant) .. "?")
    return {message = absent .. why, meant = meant, lack = {table = owners[1] or "a subquery", column = name, isNear = meant ~= nil}}
end
--- Names that differ only in digits are different tables.
function ____exports.lackingTable(schema, name)
    local near = nearest(
        name,
        tableNames(schema),
        #name > 11 and 2 or 1
    )
    local isNumbered = replaced(
        string.lower(near or ""),
        "%d",
        ""
    ) == replaced(
        string.lower(name),
        "%d",
        ""
    )
    local ____isNumbered_1
    if isNumbered then
        ____isNumbered_1 = nil
    else
        ____isNumbered_1 = near
    end
    local meant = ____isNumbered_1
    local absent = schema.names[string.lower(name)] ~= nil and "a migration drops or renames the table " .. name or "no script makes a table " .. name
    return {message = absent .. (meant == nil and "" or ("; did you mean " .. meant) .. "?"), meant = meant, lack = {table = name, isNear = meant ~= nil}}
end
return ____exports
