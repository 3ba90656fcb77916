if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local COLUMN = {javaType = "alias", typeHandler = "alias", jdbcType = "jdbcType"}
local NESTED = __TS__ObjectAssign({}, COLUMN, {select = "statement", resultMap = "resultMap"})
local RESULT = __TS__ObjectAssign({}, COLUMN, {property = "property"})
local ARGUMENT = __TS__ObjectAssign({}, NESTED, {name = "constructorArgument"})
local TYPED = {type = "alias"}
local STATEMENT = {
    id = "id",
    parameterType = "alias",
    resultType = "alias",
    lang = "alias",
    resultMap = "resultMaps",
    parameterMap = "parameterMap",
    keyProperty = "keyProperty",
    providerType = "alias",
    providerMethod = "providerMethod"
}
local ROLES = {
    mapper = {namespace = "namespace", class = "class", resource = "resource", url = "resource"},
    cache = {type = "alias", eviction = "alias"},
    ["cache-ref"] = {namespace = "cacheRef"},
    select = STATEMENT,
    insert = STATEMENT,
    update = STATEMENT,
    delete = STATEMENT,
    selectKey = {resultType = "alias", keyProperty = "keyProperty"},
    sql = {id = "id", lang = "alias"},
    include = {refid = "fragment"},
    ["if"] = {test = "ognl"},
    when = {test = "ognl"},
    bind = {name = "variable", value = "ognl"},
    foreach = {
        collection = "ognl",
        item = "variable",
        index = "variable",
        open = "sql",
        close = "sql",
        separator = "sql"
    },
    trim = {prefix = "sql", suffix = "sql"},
    resultMap = {id = "id", type = "alias", extends = "resultMap"},
    id = RESULT,
    result = RESULT,
    association = __TS__ObjectAssign({}, NESTED, {property = "property"}),
    collection = __TS__ObjectAssign({}, NESTED, {property = "property", ofType = "alias"}),
    arg = ARGUMENT,
    idArg = ARGUMENT,
    discriminator = COLUMN,
    case = {resultType = "alias", resultMap = "resultMap"},
    parameterMap = {id = "id", type = "alias"},
    parameter = __TS__ObjectAssign({}, RESULT, {resultMap = "resultMap"}),
    typeAlias = {type = "class"},
    typeHandler = {handler = "alias", javaType = "alias", jdbcType = "jdbcType"},
    plugin = {interceptor = "alias"},
    objectFactory = TYPED,
    objectWrapperFactory = TYPED,
    reflectorFactory = TYPED,
    transactionManager = TYPED,
    dataSource = TYPED,
    databaseIdProvider = TYPED
}
local CLASS_SETTINGS = {
    configurationFactory = "alias",
    defaultEnumTypeHandler = "alias",
    defaultScriptingLanguage = "alias",
    defaultSqlProviderType = "alias",
    logImpl = "alias",
    proxyFactory = "alias",
    vfsImpl = "class"
}
function ____exports.roleOf(element, attribute)
    local ____temp_2 = element.name == "property"
    if ____temp_2 then
        local ____opt_0 = element.parent
        ____temp_2 = (____opt_0 and ____opt_0.name) == "include"
    end
    if ____temp_2 then
        return attribute == "name" and "variable" or (attribute == "value" and "sql" or nil)
    end
    if element.name == "setting" and attribute == "value" then
        return CLASS_SETTINGS[valueOf(element, "name") or ""]
    end
    local ____opt_3 = ROLES[element.name]
    return ____opt_3 and ____opt_3[attribute]
end
return ____exports
