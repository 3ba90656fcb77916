if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local capturesIn = ____text.capturesIn
local matches = ____text.matches
local replaced = ____text.replaced
local wordSet = ____text.wordSet
--- A class's simple name, in brackets.
local TYPE = "%(([%a][%w_$]*%[?%]?)%)"
local NUMBERS = wordSet("Byte Short Integer Long Float Double BigDecimal BigInteger Boolean")
local TIMES = wordSet("Timestamp Date Time LocalDate LocalTime LocalDateTime OffsetDateTime OffsetTime ZonedDateTime Instant")
function ____exports.isUsual(____type)
    return NUMBERS[____type] ~= nil or TIMES[____type] ~= nil or ____type == "String"
end
local function isClassName(word)
    return matches(word, "^%u") or __TS__StringEndsWith(word, "[]")
end
--- A string may hold `, ` and brackets too. Undefined where the list does not end as one does.
local function valuesIn(list, endsValue)
    local values = {}
    local text = list .. ", "
    local from = 1
    while list ~= "" and from <= #text do
        do
            local __continue5
            repeat
                if string.sub(text, from, from + 5) == "null, " then
                    values[#values + 1] = {text = "null"}
                    from = from + 6
                    __continue5 = true
                    break
                end
                local at, last, ____type = string.find(text, TYPE .. ", ", from)
                while at ~= nil and last ~= #text and not endsValue(____type) do
                    at, last, ____type = string.find(text, TYPE .. ", ", at + 1)
                end
                if at == nil or last == nil then
                    return nil
                end
                values[#values + 1] = {
                    text = string.sub(text, from, at - 1),
                    type = ____type
                }
                from = last + 1
                __continue5 = true
            until true
            if not __continue5 then
                break
            end
        end
    end
    return values
end
--- The likelier reading comes first.
function ____exports.valueListsIn(list)
    return gather(
        {isClassName, ____exports.isUsual},
        function(endsValue) return listOf(valuesIn(list, endsValue)) end
    )
end
--- How long the list at the start of `text` may be: empty, or up to a type or a null.
function ____exports.listEndsIn(text)
    local ends = __TS__ArrayConcat(
        __TS__ArrayMap(
            __TS__ArrayFilter(
                capturesIn(text, "()" .. TYPE),
                function(____, ____bindingPattern0)
                    local name
                    name = ____bindingPattern0.name
                    return isClassName(name)
                end
            ),
            function(____, ____bindingPattern0)
                local to
                to = ____bindingPattern0.to
                return to + 1
            end
        ),
        __TS__ArrayMap(
            capturesIn(", " .. text, ", ()(null)", -1),
            function(____, ____bindingPattern0)
                local to
                to = ____bindingPattern0.to
                return to - 1
            end
        )
    )
    table.sort(ends)
    return __TS__ArrayConcat({0}, ends)
end
--- Undefined where the log shows only an object's address.
function ____exports.literalFor(____bindingPattern0, hasBackslashEscapes)
    local ____type
    local text
    text = ____bindingPattern0.text
    ____type = ____bindingPattern0.type
    if ____type == nil then
        return "NULL"
    end
    if matches(text, "^[%w_.$[;]+@%x+$") and ____type ~= "String" then
        return nil
    end
    if NUMBERS[____type] ~= nil and matches(text, "^[%w.+-]+$") then
        return text
    end
    local plain = TIMES[____type] ~= nil and replaced(
        replaced(
            replaced(text, "(%d)T(%d)", "%1 %2"),
            "^([%d-]* ?%d%d:%d%d)$",
            "%1:00"
        ),
        "%b[]$",
        ""
    ) or text
    return ("'" .. replaced(plain, hasBackslashEscapes and "['\\]" or "'", "%0%0")) .. "'"
end
return ____exports
