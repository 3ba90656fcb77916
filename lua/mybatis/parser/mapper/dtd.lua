if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local ____exports = {}
local ____text = require("mybatis.base.text")
local capture = ____text.capture
--- `content` is as in a DTD, with blanks for its commas. An attribute is `name`, `name!` if required, or `name=a|b`.
local function rule(content, attributes)
    if attributes == nil then
        attributes = ""
    end
    local result = {
        attributes = {},
        attributesByName = {},
        slots = {},
        holdsText = __TS__StringStartsWith(content, "#")
    }
    for names, count in string.gmatch(content, "([%a|-]+)([?*+]?)") do
        local isRequired, isRepeatable = count == "" or count == "+", count == "*" or count == "+"
        local ____result_slots_0 = result.slots
        ____result_slots_0[#____result_slots_0 + 1] = {
            names = __TS__StringSplit(names, "|"),
            isRequired = isRequired,
            isRepeatable = isRepeatable
        }
    end
    for name, rest in string.gmatch(attributes, "(%a+)(%S*)") do
        local ____result_attributes_5 = result.attributes
        local ____name_3 = name
        local ____temp_4 = rest == "!"
        local ____opt_1 = capture(rest, "^=(.*)")
        ____result_attributes_5[#____result_attributes_5 + 1] = {
            name = ____name_3,
            isRequired = ____temp_4,
            values = ____opt_1 and __TS__StringSplit(
                capture(rest, "^=(.*)"),
                "|"
            )
        }
    end
    for ____, attribute in ipairs(result.attributes) do
        result.attributesByName[attribute.name] = attribute
    end
    return result
end
local FLAG = "=true|false"
local STATEMENT_TYPE = "statementType=STATEMENT|PREPARED|CALLABLE"
local STATEMENT = ((("id! parameterMap parameterType timeout flushCache" .. FLAG) .. " ") .. STATEMENT_TYPE) .. " databaseId lang"
local WRITE = ((STATEMENT .. " keyProperty useGeneratedKeys") .. FLAG) .. " keyColumn"
local COLUMN = "column javaType jdbcType typeHandler"
local ARGUMENT = COLUMN .. " select resultMap name columnPrefix"
local NESTED = ((("property! " .. COLUMN) .. " select resultMap notNullColumn columnPrefix resultSet foreignColumn\n  autoMapping") .. FLAG) .. " fetchType=lazy|eager"
local DYNAMIC = "include|trim|where|set|foreach|choose|if|bind*"
local SQL = "#" .. DYNAMIC
local SQL_WITH_KEY = "#selectKey|" .. DYNAMIC
local MAPPINGS = "constructor? id* result* association* collection* discriminator?"
local PROPERTY = rule("", "name! value!")
local MAPPER = {
    mapper = rule("cache-ref|cache|resultMap|parameterMap|sql|insert|update|delete|select*", "namespace"),
    ["cache-ref"] = rule("", "namespace!"),
    cache = rule("property*", "type eviction flushInterval size readOnly blocking"),
    parameterMap = rule("parameter*", "id! type!"),
    parameter = rule("", "property! javaType jdbcType mode=IN|OUT|INOUT resultMap scale typeHandler"),
    property = PROPERTY,
    typeAlias = rule("", "alias! type!"),
    resultMap = rule(MAPPINGS, "id! type! extends autoMapping" .. FLAG),
    constructor = rule("idArg|arg*"),
    idArg = rule("", ARGUMENT),
    arg = rule("", ARGUMENT),
    id = rule("", "property " .. COLUMN),
    result = rule("", "property " .. COLUMN),
    association = rule(MAPPINGS, NESTED),
    collection = rule(MAPPINGS, NESTED .. " ofType"),
    discriminator = rule("case+", "column javaType! jdbcType typeHandler"),
    case = rule(MAPPINGS, "value! resultMap resultType"),
    select = rule(SQL, (((((STATEMENT .. " resultMap resultType resultSetType=FORWARD_ONLY|SCROLL_INSENSITIVE|SCROLL_SENSITIVE|DEFAULT fetchSize\n    useCache") .. FLAG) .. " resultOrdered") .. FLAG) .. " resultSets affectData") .. FLAG),
    insert = rule(SQL_WITH_KEY, WRITE),
    update = rule(SQL_WITH_KEY, WRITE),
    delete = rule(SQL, STATEMENT),
    selectKey = rule(SQL, ("resultType " .. STATEMENT_TYPE) .. " keyProperty keyColumn order=BEFORE|AFTER databaseId"),
    sql = rule(SQL, "id! lang databaseId"),
    include = rule("property*", "refid!"),
    bind = rule("", "name! value!"),
    trim = rule(SQL, "prefix prefixOverrides suffix suffixOverrides"),
    where = rule(SQL),
    set = rule(SQL),
    foreach = rule(SQL, ("collection! nullable" .. FLAG) .. " item index open close separator"),
    choose = rule("when* otherwise?"),
    when = rule(SQL, "test!"),
    otherwise = rule(SQL),
    ["if"] = rule(SQL, "test!")
}
local CONFIGURED = rule("property*", "type!")
local CONFIG = {
    configuration = rule("properties? settings? typeAliases? typeHandlers? objectFactory? objectWrapperFactory?\n    reflectorFactory? plugins? environments? databaseIdProvider? mappers?"),
    properties = rule("property*", "resource url"),
    property = PROPERTY,
    settings = rule("setting+"),
    setting = PROPERTY,
    typeAliases = rule("typeAlias* package*"),
    typeAlias = rule("", "type! alias"),
    typeHandlers = rule("typeHandler* package*"),
    typeHandler = rule("", "javaType jdbcType handler!"),
    objectFactory = CONFIGURED,
    objectWrapperFactory = rule("", "type!"),
    reflectorFactory = rule("", "type!"),
    plugins = rule("plugin+"),
    plugin = rule("property*", "interceptor!"),
    environments = rule("environment+", "default!"),
    environment = rule("transactionManager dataSource", "id!"),
    transactionManager = CONFIGURED,
    dataSource = CONFIGURED,
    databaseIdProvider = CONFIGURED,
    mappers = rule("mapper* package*"),
    mapper = rule("", "resource url class"),
    package = rule("", "name!")
}
____exports.DTDS = {mapper = MAPPER, config = CONFIG}
____exports.ROOTS = {mapper = "mapper", config = "configuration"}
function ____exports.doctypeFor(dtd)
    local title = dtd == "mapper" and "Mapper" or "Config"
    return ((((("<!DOCTYPE " .. ____exports.ROOTS[dtd]) .. " PUBLIC \"-//mybatis.org//DTD ") .. title) .. " 3.0//EN\" \"https://mybatis.org/dtd/mybatis-3-") .. dtd) .. ".dtd\">"
end
function ____exports.namesIn(dtd)
    return __TS__ObjectKeys(dtd)
end
return ____exports
