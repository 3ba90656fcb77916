if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local counted = ____text.counted
local matches = ____text.matches
local replaced = ____text.replaced
local wordSet = ____text.wordSet
local NUMBERS = wordSet("Byte Short Integer Long Float Double BigDecimal BigInteger Boolean")
local TIMES = wordSet("Timestamp Date Time LocalDate LocalTime LocalDateTime OffsetDateTime OffsetTime ZonedDateTime Instant")
local function isUsual(____type)
    return NUMBERS[____type] ~= nil or TIMES[____type] ~= nil or ____type == "String"
end
--- A string may hold `, ` and brackets too. Undefined where the list does not end as one does.
local function valuesIn(list, endsValue)
    local values = {}
    local text = list .. ", "
    local from = 1
    while list ~= "" and from <= #text do
        do
            local __continue4
            repeat
                if string.sub(text, from, from + 5) == "null, " then
                    values[#values + 1] = {text = "null"}
                    from = from + 6
                    __continue4 = true
                    break
                end
                local at, last, ____type = string.find(text, "%(([%a][%w_$]*%[?%]?)%), ", from)
                while at ~= nil and last ~= #text and not endsValue(____type) do
                    at, last, ____type = string.find(text, "%(([%a][%w_$]*%[?%]?)%), ", at + 1)
                end
                if at == nil or last == nil then
                    return nil
                end
                values[#values + 1] = {
                    text = string.sub(text, from, at - 1),
                    type = ____type
                }
                from = last + 1
                __continue4 = true
            until true
            if not __continue4 then
                break
            end
        end
    end
    return values
end
--- The offsets of each `?` outside strings, quoted names and comments.
local function marksIn(sql, hasBackslashEscapes)
    local marks = {}
    do
        local at = string.find(sql, "[?'\"`/]")
        while at ~= nil do
            local character, next = string.sub(sql, at, at), string.sub(sql, at + 1, at + 1)
            if character == "?" then
                if next == "?" then
                    at = at + 1
                else
                    marks[#marks + 1] = at
                end
            elseif character == "/" then
                if next == "*" then
                    at = select(
                        2,
                        string.find(sql, "*/", at + 2, true)
                    ) or #sql
                end
            else
                do
                    at = at + 1
                    while at <= #sql and string.sub(sql, at, at) ~= character do
                        if hasBackslashEscapes and string.sub(sql, at, at) == "\\" then
                            at = at + 1
                        end
                        at = at + 1
                    end
                end
            end
            at = string.find(sql, "[?'\"`/]", at + 1)
        end
    end
    return marks
end
--- Undefined where the log shows only an object's address.
local function literalFor(____bindingPattern0)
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
    return ("'" .. replaced(plain, "'", "''")) .. "'"
end
function ____exports.filledSql(sql, list)
    local readings = gather(
        {
            function(____type) return isUsual(____type) end,
            function() return true end
        },
        function(endsValue) return listOf(valuesIn(list, endsValue)) end
    )
    for ____, marks in ipairs({
        marksIn(sql, false),
        marksIn(sql, true)
    }) do
        do
            local __continue28
            repeat
                local values = __TS__ArrayFind(
                    __TS__ArrayReverse(__TS__ArraySlice(readings)),
                    function(____, each) return #each == #marks end
                )
                if values == nil then
                    __continue28 = true
                    break
                end
                local pieces = {}
                local remark
                __TS__ArrayForEach(
                    marks,
                    function(____, at, index)
                        local literal = literalFor(values[index + 1])
                        if literal == nil then
                            remark = (("the log does not show value " .. tostring(index + 1)) .. ", a ") .. (values[index + 1].type or "")
                        end
                        local ____temp_2 = string.sub(sql, at - 1, at - 1) == "-"
                        if ____temp_2 then
                            local ____opt_0 = literal
                            ____temp_2 = (____opt_0 and __TS__StringStartsWith(literal, "-")) == true
                        end
                        local isAfterMinus = ____temp_2
                        __TS__ArrayPush(
                            pieces,
                            string.sub(sql, (marks[index] or 0) + 1, at - 1),
                            isAfterMinus and " " or "",
                            literal or "?"
                        )
                    end
                )
                return {
                    sql = table.concat(pieces) .. string.sub(sql, (marks[#marks] or 0) + 1),
                    remark = remark
                }
            until true
            if not __continue28 then
                break
            end
        end
    end
    if #readings == 0 then
        return {reason = "the Parameters: line is cut short"}
    end
    return {reason = (("the SQL has " .. counted(
        #marksIn(sql, false),
        "mark"
    )) .. ", but the log has ") .. counted(#readings[#readings], "value")}
end
return ____exports
