if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local ____text = require("mybatis.base.text")
local capturesIn = ____text.capturesIn
local includes = ____text.includes
local WORD_BYTES = ____text.WORD_BYTES
local ____elements = require("mybatis.parser.xml.elements")
local topLevelOf = ____elements.topLevelOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local mapperFilesIn = ____namespaces.mapperFilesIn
local ____cursor = require("mybatis.features.cursor")
local elementsAt = ____cursor.elementsAt
local WITH_SQL = {
    "select",
    "insert",
    "update",
    "delete",
    "sql"
}
local OF_COLUMNS = {"column", "keyColumn", "notNullColumn"}
local OF_SQL = {"prefix", "suffix", "open", "close"}
--- One, or several with commas, or the right sides of `{a=b, c=d}`.
function ____exports.columnNamesIn(____bindingPattern0)
    local attributes
    attributes = ____bindingPattern0.attributes
    return gather(
        attributes,
        function(____bindingPattern0)
            local from
            local value
            local name
            name = ____bindingPattern0.name
            value = ____bindingPattern0.value
            from = ____bindingPattern0.from
            return __TS__ArrayIncludes(OF_COLUMNS, name) and capturesIn(
                value,
                includes(value, "=") and ("=%s*()([" .. WORD_BYTES) .. "$#]+)" or ("()([" .. WORD_BYTES) .. "$#.]+)",
                from
            ) or ({})
        end
    )
end
function ____exports.spotAt(source, offset)
    local function isAround(span)
        return contains(span, offset)
    end
    for ____, file in ipairs(mapperFilesIn(source)) do
        local mapper = file.mapper
        for ____, element in ipairs(isAround(mapper.root) and elementsAt(file, offset) or ({})) do
            local name = __TS__ArrayFind(
                ____exports.columnNamesIn(element),
                function(____, each) return isAround(each) end
            )
            if name ~= nil then
                return {kind = "column", file = file, element = element, name = name}
            end
            local ____temp_0
            if mapper.annotated == nil then
                ____temp_0 = __TS__ArraySome(
                    element.texts,
                    function(____, each) return isAround(each) end
                ) or __TS__ArraySome(
                    element.attributes,
                    function(____, each) return __TS__ArrayIncludes(OF_SQL, each.name) and isAround(each) end
                )
            else
                ____temp_0 = __TS__ArraySome(
                    mapper.annotated.sqls,
                    function(____, sql) return sql.element == element and __TS__ArraySome(
                        sql.values,
                        function(____, each) return isAround(each) end
                    ) end
                )
            end
            local isInSql = ____temp_0
            if isInSql and __TS__ArrayIncludes(
                WITH_SQL,
                topLevelOf(element).name
            ) then
                return {kind = "sql", file = file, element = element}
            end
        end
    end
    local ____temp_1
    if source.java == nil then
        ____temp_1 = nil
    else
        ____temp_1 = {kind = "code"}
    end
    return ____temp_1
end
return ____exports
