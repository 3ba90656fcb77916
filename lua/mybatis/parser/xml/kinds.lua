local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local includes = ____text.includes
local matches = ____text.matches
local ____legacy = require("mybatis.parser.xml.legacy")
local rootName = ____legacy.rootName
local CONFIG_MARKS = {
    "//mybatis.org//",
    "mybatis-config",
    "<typeAlias",
    "<typeHandlers",
    "<mappers",
    "<environments"
}
local SPRING_MARKS = {
    "typeAliases",
    "mapperLocations",
    "configLocation",
    "type-aliases",
    "mapper-locations",
    "batis",
    "SqlSessionFactory",
    "laceholder"
}
function ____exports.xmlKind(path, text)
    local root = rootName(text)
    local function hasAny(marks)
        return __TS__ArraySome(
            marks,
            function(____, mark) return includes(text, mark) end
        )
    end
    if root == nil then
        return nil
    end
    if root == "mapper" then
        return (includes(text, "//mybatis.org//") or matches(text, "%snamespace%s*=")) and root or nil
    end
    if root == "configuration" then
        return hasAny(CONFIG_MARKS) and "config" or nil
    end
    if root == "project" then
        return afterLast(path, "/") == "pom.xml" and "pom" or nil
    end
    return afterLast(root, ":") == "beans" and hasAny(SPRING_MARKS) and "spring" or nil
end
return ____exports
