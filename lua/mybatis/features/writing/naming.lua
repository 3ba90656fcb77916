if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____dialects = require("mybatis.application.dialects")
local dialectsOf = ____dialects.dialectsOf
local ____preference = require("mybatis.application.schema.preference")
local dialectOf = ____preference.dialectOf
local ____lists = require("mybatis.base.lists")
local commonest = ____lists.commonest
local gather = ____lists.gather
local listOf = ____lists.listOf
local mostly = ____lists.mostly
local ____spelling = require("mybatis.base.spelling")
local folded = ____spelling.folded
local ____text = require("mybatis.base.text")
local capitalized = ____text.capitalized
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local ____words = require("mybatis.parser.sql.words")
local RESERVED_IN_MYSQL = ____words.RESERVED_IN_MYSQL
local RESERVED_IN_POSTGRESQL = ____words.RESERVED_IN_POSTGRESQL
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____mappings = require("mybatis.features.mappings")
local declaredColumn = ____mappings.declaredColumn
function ____exports.inCaseOf(____pairs, column)
    if mostly(
        ____pairs,
        function(each) return not matches(each.column, "%l") end
    ) then
        return string.upper(column)
    end
    return not matches(column, "%l") and mostly(
        ____pairs,
        function(each) return not matches(each.column, "%u") end
    ) and string.lower(column) or column
end
local function snake(name)
    return replaced(name, "([%l%d])(%u)", "%1_%2")
end
--- Where several fit all neighbours, as for names of one word, the first counts.
local STYLES = {
    function(name) return string.lower(snake(name)) end,
    function(name) return string.upper(snake(name)) end,
    function(name) return name end,
    capitalized,
    string.lower,
    string.upper
}
--- In the letter case of most, and with the prefix and the suffix that most have.
function ____exports.spelledLike(____pairs, name)
    local spellings = gather(
        STYLES,
        function(style) return gather(
            ____pairs,
            function(____bindingPattern0)
                local property
                local column
                column = ____bindingPattern0.column
                property = ____bindingPattern0.property
                local from, to = unpack(
                    property == nil and ({}) or ({string.find(
                        column,
                        style(property),
                        1,
                        true
                    )}),
                    1,
                    2
                )
                if from == nil or to == nil then
                    return {}
                end
                return {((string.sub(column, 1, from - 1) .. style(name)) .. string.sub(column, to + 1)) .. " " .. tostring(__TS__ArrayIndexOf(STYLES, style))}
            end
        ) end
    )
    local best = commonest(spellings)
    local isShared = #__TS__ArrayFilter(
        spellings,
        function(____, each) return each == best end
    ) > 1
    local spelled = replaced(best or "", " %d$", "")
    return best ~= nil and (isShared or folded(spelled) == folded(name)) and spelled or ____exports.inCaseOf(
        ____pairs,
        STYLES[1](name)
    )
end
function ____exports.annotatedColumn(____bindingPattern0)
    local field
    local source
    source = ____bindingPattern0.source
    field = ____bindingPattern0.field
    local declared = declaredColumn(source, field)
    local ____temp_0
    if declared == false then
        ____temp_0 = nil
    else
        ____temp_0 = declared
    end
    return ____temp_0
end
--- `pairs` are the columns that other properties have.
function ____exports.columnIn(____table, ____pairs, field)
    local annotated = ____exports.annotatedColumn(field)
    if ____table == nil or annotated ~= nil then
        return ____table and ____table.columns[string.lower(annotated or "")]
    end
    local own, guess = folded(field.property), ____exports.spelledLike(____pairs, field.property)
    local free = __TS__ArrayFilter(
        ____table.list,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return not __TS__ArraySome(
                ____pairs,
                function(____, ____bindingPattern0)
                    local property
                    local column
                    column = ____bindingPattern0.column
                    property = ____bindingPattern0.property
                    return (property or field.property) ~= field.property and folded(column) == folded(name)
                end
            )
        end
    )
    local alike = gather(
        {
            folded(guess),
            own,
            "is" .. own
        },
        function(wanted) return listOf(__TS__ArrayFind(
            free,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return folded(name) == wanted
            end
        )) end
    )
    return ____table.columns[string.lower(guess)] or alike[1]
end
local function isInDoubleQuotes(____bindingPattern0)
    local from
    local script
    script = ____bindingPattern0.script
    from = ____bindingPattern0.from
    return not script.isChangelog and string.sub(script.text, from - 1, from - 1) == "\""
end
local function isForMysql(view, ____bindingPattern0, declared)
    local element
    local source
    source = ____bindingPattern0.source
    element = ____bindingPattern0.element
    local told = dialectsOf(
        view,
        source.path,
        element and valueOf(element, "databaseId")
    )
    local dialects = #told > 0 and told or __TS__ArrayMap(
        declared and declared.declarations or ({}),
        function(____, each) return isInDoubleQuotes(each) and "other" or dialectOf(each.script) end
    )
    local function isKin(each)
        return each == "mysql" or each == "mariadb"
    end
    return __TS__ArraySome(
        dialects,
        function(____, each) return isKin(each) end
    ) and __TS__ArrayEvery(
        dialects,
        function(____, each) return isKin(each) or each == "h2" or each == "" end
    )
end
--- In quotes where it needs them, or where its neighbours have them. `written` are those, as they stand.
function ____exports.quoted(view, where, name, declared, written)
    if written == nil then
        written = {}
    end
    local quotes = __TS__ArrayFilter(
        __TS__ArrayMap(
            written,
            function(____, each) return string.sub(each, 1, 1) end
        ),
        function(____, each) return includes("`\"[", each) end
    )
    local isMysql = isForMysql(view, where, declared)
    local isReserved = (isMysql and RESERVED_IN_MYSQL or RESERVED_IN_POSTGRESQL)[string.lower(name)] ~= nil
    local keepsCase = __TS__ArraySome(
        declared and declared.declarations or ({}),
        function(____, each) return isInDoubleQuotes(each) and matches(each.name, "%l%u") end
    )
    if not isReserved and not keepsCase and not matches(name, "[ -]") and 2 * #quotes <= #written then
        return name
    end
    local quote = commonest(quotes) or (isMysql and "`" or "\"")
    local exact = not keepsCase and __TS__ArraySome(
        written,
        function(____, each) return matches(each, "^\"%u") end
    ) and name or (declared and declared.name or name)
    return (quote .. exact) .. (quote == "[" and "]" or quote)
end
return ____exports
