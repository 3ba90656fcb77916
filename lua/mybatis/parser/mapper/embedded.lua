if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local offsetOf = ____text.offsetOf
local ____sql_2Dcode = require("mybatis.parser.java.sql-code")
local readSqlCode = ____sql_2Dcode.readSqlCode
local sqlCodeSpan = ____sql_2Dcode.sqlCodeSpan
local ____annotated = require("mybatis.parser.mapper.annotated")
local addElement = ____annotated.addElement
local ____annotated_2Dsql = require("mybatis.parser.mapper.annotated-sql")
local blankedSql = ____annotated_2Dsql.blankedSql
local fillWithSql = ____annotated_2Dsql.fillWithSql
local textWithSql = ____annotated_2Dsql.textWithSql
local ____mapper = require("mybatis.parser.mapper.mapper")
local mapperOf = ____mapper.mapperOf
local function holdsAttribute(text)
    do
        local at = offsetOf(text, "=", 1)
        while at <= #text do
            do
                local __continue4
                repeat
                    if string.byte(text, at - 1) == 32 then
                        __continue4 = true
                        break
                    end
                    if string.sub(text, at - 5, at) == " test=" or string.sub(text, at - 11, at) == " collection=" then
                        return true
                    end
                    __continue4 = true
                until true
                if not __continue4 then
                    break
                end
            end
            at = offsetOf(text, "=", at + 1)
        end
    end
    return false
end
function ____exports.holdsNames(text)
    return includes(text, "#{") or includes(text, "${") or holdsAttribute(text)
end
function ____exports.embeddedMapper(text, java)
    if not ____exports.holdsNames(text) then
        return nil
    end
    local root = addElement(nil, "code", {from = 1, to = #text + 1})
    local embedded = {}
    local sqls = {}
    for ____, member in ipairs(distinct(gather(
        java.types,
        function(____bindingPattern0)
            local methods
            local fields
            fields = ____bindingPattern0.fields
            methods = ____bindingPattern0.methods
            local ____array_3 = __TS__SparseArrayNew(unpack(fields))
            __TS__SparseArrayPush(
                ____array_3,
                unpack(methods)
            )
            return {__TS__SparseArraySpread(____array_3)}
        end
    ))) do
        do
            local __continue10
            repeat
                local span = sqlCodeSpan(member)
                local parts = (span == nil or not ____exports.holdsNames(slice(text, span))) and ({}) or readSqlCode(text, span).literals
                local ____temp_2 = not __TS__ArraySome(
                    parts,
                    function(____, ____bindingPattern0)
                        local name
                        name = ____bindingPattern0.name
                        return ____exports.holdsNames(name)
                    end
                )
                if not ____temp_2 then
                    local ____opt_0 = sqls[#sqls]
                    ____temp_2 = (____opt_0 and ____opt_0.from) == parts[1].from
                end
                if ____temp_2 then
                    __continue10 = true
                    break
                end
                local sql = blankedSql({{from = parts[1].from, to = parts[#parts].to, parts = parts}})
                local element = addElement(root, "sql", sql)
                fillWithSql(element, sql, true)
                embedded[member] = element
                sqls[#sqls + 1] = sql
                __continue10 = true
            until true
            if not __continue10 then
                break
            end
        end
    end
    local ____temp_4
    if #sqls == 0 then
        ____temp_4 = nil
    else
        ____temp_4 = __TS__ObjectAssign(
            {},
            mapperOf(
                textWithSql(text, sqls),
                root,
                ""
            ),
            {embedded = embedded}
        )
    end
    return ____temp_4
end
return ____exports
