if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____text = require("mybatis.base.text")
local capitalized = ____text.capitalized
local wordSet = ____text.wordSet
local ____types = require("mybatis.resolver.java.types")
local jdkNameOf = ____types.jdkNameOf
local KINDS = wordSet("String Boolean Byte Character Short Integer Long Float Double BigDecimal BigInteger")
local TIMES = wordSet("Date Time Timestamp Instant LocalDate LocalDateTime LocalTime OffsetDateTime ZonedDateTime")
--- Primitives and MyBatis's aliases, in lower case.
local OTHER_NAMES = {
    int = "Integer",
    char = "Character",
    decimal = "BigDecimal",
    bigdecimal = "BigDecimal",
    biginteger = "BigInteger"
}
--- Such as `Integer` for `int`. Dates and times are all one kind, since some extend others.
function ____exports.valueKindOf(____type)
    if ____type.component ~= nil or jdkNameOf(____type) == "" then
        return nil
    end
    if TIMES[____type.name] ~= nil then
        return "Date"
    end
    local lower = string.gsub(
        string.lower(____type.name),
        "^_",
        ""
    )
    local name = OTHER_NAMES[lower] or capitalized(lower)
    return (KINDS[name] ~= nil or name == "Date") and name or nil
end
return ____exports
