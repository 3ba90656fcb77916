if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____text = require("mybatis.base.text")
local capitalized = ____text.capitalized
local wordSet = ____text.wordSet
local ____types = require("mybatis.resolver.java.types")
local qualifiedNamesOf = ____types.qualifiedNamesOf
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
    if #____type.classes > 0 or ____type.component ~= nil then
        return nil
    end
    local imported = qualifiedNamesOf(____type)
    local ____opt_6 = ____type.origin
    local ____opt_0 = ____opt_6 and ____opt_6.source.java
    if ____opt_0 ~= nil then
        local ____opt_3 = ____type.origin
        local ____opt_1 = ____opt_3 and ____opt_3.source.java
        ____opt_0 = __TS__ArraySome(
            ____opt_1 and ____opt_1.imports,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name == imported[1]
            end
        )
    end
    local isImportedByName = ____opt_0 == true
    if isImportedByName and not __TS__StringStartsWith(imported[1], "java.") then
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
