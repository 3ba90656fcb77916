if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local capture = ____text.capture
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
    "laceholder",
    "import resource"
}
local PROLOG_BYTES = 4096
--- By the DOCTYPE, unless that is only quoted inside some other document.
local function declaredKind(text)
    local head = string.sub(text, 1, PROLOG_BYTES)
    local at = string.find(head, "//mybatis.org//DTD ", 1, true)
    local before = string.sub(head, 1, at or 0)
    local declared = capture(before, "CTYPE%s+(%a+)%s")
    if matches(before, "<%a[^<>?]*>") then
        return nil
    end
    return declared == "mapper" and declared or (declared == "configuration" and "config" or nil)
end
function ____exports.xmlKind(path, text)
    local root = rootName(text)
    local function hasAny(marks)
        return __TS__ArraySome(
            marks,
            function(____, mark) return includes(text, mark) end
        )
    end
    local ____temp_0
    if root == "mapper" or root == "configuration" then
        ____temp_0 = nil
    else
        ____temp_0 = declaredKind(text)
    end
    local declared = ____temp_0
    if declared ~= nil or root == nil then
        return declared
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
--- MyBatis reads no file that lacks its DOCTYPE.
function ____exports.claimsMyBatis(text)
    return includes(text, "mybatis.org") or includes(text, "ibatis.apache.org") or includes(text, "mybatis-3-")
end
return ____exports
