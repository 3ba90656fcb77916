if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local briefly = ____text.briefly
local counted = ____text.counted
local includes = ____text.includes
local matches = ____text.matches
local ____marks = require("mybatis.parser.log.marks")
local marked = ____marks.marked
local ____values = require("mybatis.parser.log.values")
local isUsual = ____values.isUsual
local literalFor = ____values.literalFor
local valueListsIn = ____values.valueListsIn
--- Whether the log alone may not be enough.
function ____exports.needsContext(____bindingPattern0)
    local rows
    local sql
    sql = ____bindingPattern0.sql
    rows = ____bindingPattern0.rows
    return matches(sql, "%-%-") or matches(sql, "[#\\]") or includes(sql, "//") or __TS__ArraySome(
        rows,
        function(____, row) return __TS__ArraySome(
            row,
            function(____, ____bindingPattern0)
                local list
                list = ____bindingPattern0.list
                return includes(list, "\\")
            end
        ) end
    )
end
local function markings(sql, context)
    return __TS__ArrayMap(
        context.isMySql == true and ({true, false}) or ({false, true}),
        function(____, escapes) return marked(sql, escapes, context) end
    )
end
local function rowsFor(____bindingPattern0, context)
    local list
    local sql
    sql = ____bindingPattern0.sql
    list = ____bindingPattern0.list
    return __TS__ArraySlice(
        gather(
            markings(sql, context),
            function(each)
                if type(each) == "string" then
                    return {}
                end
                return __TS__ArrayMap(
                    listOf(__TS__ArrayFind(
                        valueListsIn(list),
                        function(____, values) return #values == #each.marks end
                    )),
                    function(____, values) return __TS__ObjectAssign({}, each, {values = values}) end
                )
            end
        ),
        0,
        1
    )
end
local function whyUnfilled(____bindingPattern0, readings, context)
    local lacksValues
    local sql
    sql = ____bindingPattern0.sql
    lacksValues = ____bindingPattern0.lacksValues
    local ____markings_2 = markings
    local ____opt_0 = readings[1]
    local first = unpack(
        ____markings_2(____opt_0 and ____opt_0.sql or sql, context),
        1,
        1
    )
    if type(first) == "string" then
        return ("the log has lost the end of the comment in \"" .. briefly(first)) .. "\", and no mapper of the project tells it"
    end
    if lacksValues ~= nil then
        return "no Parameters: line goes with this SQL"
    end
    local values = unpack(
        gather(
            readings,
            function(____bindingPattern0)
                local list
                list = ____bindingPattern0.list
                return valueListsIn(list)
            end
        ),
        1,
        1
    )
    if values == nil then
        return "the Parameters: line is cut short"
    end
    return (("the SQL has " .. counted(#first.marks, "mark")) .. ", but the log has ") .. counted(#values, "value")
end
local function written(____bindingPattern0, isMySql, remarks)
    local values
    local marks
    local sql
    sql = ____bindingPattern0.sql
    marks = ____bindingPattern0.marks
    values = ____bindingPattern0.values
    local pieces = {}
    __TS__ArrayForEach(
        marks,
        function(____, at, index)
            local literal = literalFor(values[index + 1], isMySql == true)
            if literal == nil then
                remarks[#remarks + 1] = (("the log does not show value " .. tostring(index + 1)) .. ", a ") .. (values[index + 1].type or "")
            elseif isMySql == nil and includes(literal, "\\") then
                remarks[#remarks + 1] = "the database is not known: for MySQL, double each backslash in value " .. tostring(index + 1)
            end
            local ____temp_5 = string.sub(sql, at - 1, at - 1) == "-"
            if ____temp_5 then
                local ____opt_3 = literal
                ____temp_5 = (____opt_3 and __TS__StringStartsWith(literal, "-")) == true
            end
            local isAfterMinus = ____temp_5
            __TS__ArrayPush(
                pieces,
                string.sub(sql, (marks[index] or 0) + 1, at - 1),
                isAfterMinus and " " or "",
                literal or "?"
            )
        end
    )
    return table.concat(pieces) .. string.sub(sql, (marks[#marks] or 0) + 1)
end
function ____exports.filled(logged, context)
    local statements, remarks = {}, {}
    for ____, readings in ipairs(logged.rows) do
        local plain = unpack(
            logged.lacksValues == "plain" and markings(readings[1].sql, context) or ({}),
            1,
            1
        )
        local rows = type(plain) == "table" and ({__TS__ObjectAssign({}, plain, {marks = {}, values = {}})}) or gather(
            readings,
            function(each) return rowsFor(each, context) end
        )
        local sure = __TS__ArrayFilter(
            rows,
            function(____, ____bindingPattern0)
                local values
                values = ____bindingPattern0.values
                return #values == 0 or isUsual(values[#values].type or "String")
            end
        )
        local row = unpack(#sure > 0 and sure or rows, 1, 1)
        if row == nil then
            return {reason = whyUnfilled(logged, readings, context)}
        end
        if #(#sure > 0 and sure or rows) > 1 then
            remarks[#remarks + 1] = "the last value is taken to run on over the lines below; compare it with the log"
        end
        local ____end = (#logged.rows == 1 or __TS__StringEndsWith(row.sql, ";")) and "" or (row.endsInComment and "\n;" or ";")
        statements[#statements + 1] = written(row, context.isMySql, remarks) .. ____end
    end
    local remark = table.concat(
        __TS__ArraySlice(
            distinct(remarks),
            0,
            3
        ),
        "; "
    )
    local ____table_concat_result_7 = table.concat(statements, "\n")
    local ____temp_6
    if remark == "" then
        ____temp_6 = nil
    else
        ____temp_6 = remark
    end
    return {sql = ____table_concat_result_7, remark = ____temp_6}
end
return ____exports
