if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringReplaceAll = ____lualib.__TS__StringReplaceAll
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____spelling = require("mybatis.base.spelling")
local nearestName = ____spelling.nearestName
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local childrenNamed = ____elements.childrenNamed
local tagNameSpan = ____elements.tagNameSpan
local valueOf = ____elements.valueOf
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local faultAt = ____fault.faultAt
local suggestion = ____fault.suggestion
--- The setters of MyBatis's Configuration. A JVM spec compares them.
____exports.SETTINGS = __TS__StringSplit(
    __TS__StringReplaceAll("aggressiveLazyLoading argNameBasedConstructorAutoMapping autoMappingBehavior\nautoMappingUnknownColumnBehavior cacheEnabled callSettersOnNulls configurationFactory databaseId defaultEnumTypeHandler\ndefaultExecutorType defaultFetchSize defaultResultSetType defaultScriptingLanguage defaultSqlProviderType\ndefaultStatementTimeout environment jdbcTypeForNull lazyLoadTriggerMethods lazyLoadingEnabled localCacheScope logImpl\nlogPrefix mapUnderscoreToCamelCase multipleResultSetsEnabled nullableOnForEach objectFactory objectWrapperFactory\nproxyFactory reflectorFactory returnInstanceForEmptyRow safeResultHandlerEnabled safeRowBoundsEnabled\nshrinkWhitespacesInSql useActualParamName useColumnLabel useGeneratedKeys variables vfsImpl", "\n", " "),
    " "
)
local function refused(span, message, ...)
    return {faultAt(span, "invalid-mapping", message, ...)}
end
local function isFilledLater(value)
    return includes(value, "${") or matches(value, "@.+@")
end
local function idFaults(node)
    local attribute, id = attributeOf(node, "id"), valueOf(node, "id")
    if id == nil then
        id = ""
    end
    local namespace = node.parent == nil and "" or (valueOf(node.parent, "namespace") or "")
    local isQualified = __TS__StringStartsWith(id, namespace .. ".") or namespace == "" or isFilledLater(id .. namespace)
    if attribute == nil or not includes(id, ".") or isQualified then
        return {}
    end
    return refused(attribute, "an id may hold no dot, unless it starts with its own namespace")
end
local function numberFaults(node)
    return gather(
        {"timeout", "fetchSize", "size", "flushInterval"},
        function(name)
            local attribute, value = attributeOf(node, name), valueOf(node, name)
            if value == nil then
                value = ""
            end
            local isNumber = matches(value, "^[+-]?%d+$") or isFilledLater(value)
            return (attribute == nil or isNumber) and ({}) or refused(attribute, name .. " takes a whole number")
        end
    )
end
local function columnFaults(node)
    local function has(name)
        return attributeOf(node, name) ~= nil
    end
    local nestedMap = attributeOf(node, "resultMap")
    if nestedMap ~= nil then
        return has("select") and refused(nestedMap, ("<" .. node.name) .. "> takes a select or a resultMap, not both") or ({})
    end
    local isInline = (node.name == "association" or node.name == "collection") and not has("select")
    return (isInline or has("column")) and ({}) or refused(
        tagNameSpan(node),
        ("<" .. node.name) .. "> needs the attribute column"
    )
end
local function includeFaults(node)
    local seen = {}
    return gather(
        childrenNamed(node, "property"),
        function(property) return gather(
            listOf(attributeOf(property, "name")),
            function(name)
                local isRepeated = seen[name.value] ~= nil
                seen[name.value] = true
                return isRepeated and refused(name, ("this include sets " .. name.value) .. " twice") or ({})
            end
        ) end
    )
end
local COLUMNS = {
    "id",
    "result",
    "idArg",
    "arg",
    "association",
    "collection",
    "discriminator"
}
function ____exports.mapperFaults(node)
    local ____node_0 = node
    local name = ____node_0.name
    local top = ____node_0.top
    if top == nil then
        return (valueOf(node, "namespace") or "") == "" and refused(
            tagNameSpan(node),
            "a mapper needs a namespace"
        ) or ({})
    end
    if attributeOf(top, "databaseId") ~= nil then
        return {}
    end
    if node == top then
        return __TS__ArrayConcat(
            declarationKind(node) == nil and ({}) or idFaults(node),
            numberFaults(node)
        )
    end
    if name == "include" then
        return top.name == "sql" and ({}) or includeFaults(node)
    end
    return top.name == "resultMap" and __TS__ArrayIncludes(COLUMNS, name) and columnFaults(node) or ({})
end
function ____exports.configFaults(node)
    local length = #node.attributes
    if node.name == "mapper" and length ~= 1 then
        return refused(
            tagNameSpan(node),
            "<mapper> takes exactly one of resource, url and class"
        )
    end
    if node.name == "properties" and length > 1 then
        return refused(
            tagNameSpan(node),
            "<properties> takes a resource or a url, not both"
        )
    end
    local ____temp_1
    if node.name == "setting" then
        ____temp_1 = attributeOf(node, "name")
    else
        ____temp_1 = nil
    end
    local setting = ____temp_1
    if setting == nil or __TS__ArrayIncludes(____exports.SETTINGS, setting.value) then
        return {}
    end
    local meant = nearestName(setting.value, ____exports.SETTINGS, 2) or nearestName(
        __TS__StringReplaceAll(
            __TS__StringReplaceAll(setting.value, "-", "_"),
            "_",
            ""
        ),
        ____exports.SETTINGS,
        0
    )
    if meant == nil then
        return {}
    end
    return refused(
        setting,
        ("MyBatis has no setting " .. setting.value) .. suggestion(meant),
        changeTo(setting, meant)
    )
end
return ____exports
