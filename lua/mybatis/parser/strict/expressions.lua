if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local listOf = ____lists.listOf
local ____mapped = require("mybatis.base.mapped")
local originOf = ____mapped.originOf
local ____recent = require("mybatis.base.recent")
local keep = ____recent.keep
local recall = ____recent.recall
local recent = ____recent.recent
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local offsetOf = ____text.offsetOf
local replaced = ____text.replaced
local ____bytes = require("mybatis.parser.bytes")
local codePointOf = ____bytes.codePointOf
local ____roles = require("mybatis.parser.mapper.roles")
local roleOf = ____roles.roleOf
local ____tokens = require("mybatis.parser.ognl.tokens")
local KEYWORDS = ____tokens.KEYWORDS
local ____tree = require("mybatis.parser.ognl.tree")
local readOgnl = ____tree.readOgnl
local ____entities = require("mybatis.parser.xml.entities")
local expanded = ____entities.expanded
local UNKNOWN_TEXT = ____entities.UNKNOWN_TEXT
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local faultAt = ____fault.faultAt
local insertion = ____fault.insertion
local MOST_FAULTS = ____fault.MOST_FAULTS
local ____scanner = require("mybatis.parser.strict.scanner")
local describedCharacter = ____scanner.describedCharacter
local function at(____bindingPattern0, message, meant)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    return __TS__ObjectAssign(
        {},
        faultAt({from = from, to = to}, "bad-expression", message),
        {edits = __TS__ArrayMap(
            listOf(meant),
            function(____, text) return changeTo({from = from, to = to}, text) end
        )}
    )
end
--- What an input method or a word processor types in place of ASCII.
local LOOKALIKES = {
    ["‘"] = "'",
    ["’"] = "'",
    ["“"] = "'",
    ["”"] = "'",
    ["。"] = "."
}
local function unreadable(text, fault)
    local written = slice(text, fault)
    if fault.kind == "number" then
        return at(fault, ((written .. " is too large for an int; write ") .. written) .. "L", written .. "L")
    end
    if fault.kind == "quote" then
        return at(fault, "this quote is never closed")
    end
    if fault.kind == "escape" then
        return at(fault, "OGNL knows no such escape; write \\\\ for a backslash")
    end
    local code = codePointOf(written)
    local fullWidth = code > 65280 and code < 65375 and string.char(code - 65248) or nil
    local meant = (code == 160 or code == 12288) and " " or (LOOKALIKES[written] or fullWidth)
    local hint = meant == nil and "" or (", which only looks like \"" .. meant) .. "\""
    local ____at_3 = at
    local ____fault_1 = fault
    local ____temp_2 = ("OGNL cannot read " .. describedCharacter(written)) .. hint
    local ____includes_result_0
    if includes("<&\"", meant or "") then
        ____includes_result_0 = nil
    else
        ____includes_result_0 = meant
    end
    return ____at_3(____fault_1, ____temp_2, ____includes_result_0)
end
--- SQL's spelling of an operator.
local function borrowedFromSql(____bindingPattern0)
    local index
    local tokens
    tokens = ____bindingPattern0.tokens
    index = ____bindingPattern0.at
    local previous, token = tokens[index], tokens[index + 1]
    for ____, word in ipairs({token, previous}) do
        local lower = string.lower(word and word.name or "")
        if (word and word.kind) == "word" and KEYWORDS[lower] ~= nil then
            return at(word, (("OGNL's operators are in lower case: write " .. lower) .. ", not ") .. word.name, lower)
        end
    end
    if (previous and previous.to) == token.from then
        local pair, span = previous.name .. token.name, {from = previous.from, to = token.to}
        local meant = ({["<>"] = "!=", ["==="] = "==", ["!=="] = "!=", ["=>"] = ">="})[pair]
        if meant ~= nil then
            return at(span, (("OGNL has no \"" .. pair) .. "\"; write ") .. meant, meant)
        end
        if pair == "#{" then
            return at(span, "an expression names a parameter without #{}")
        end
    end
    local isSqlWord = token.kind == "word" and __TS__ArrayIncludes(
        {"is", "like", "between"},
        string.lower(token.name)
    )
    return isSqlWord and at(token, ("\"" .. token.name) .. "\" is SQL, and OGNL has no such operator") or nil
end
local function explained(reading)
    local ____reading_10 = reading
    local tokens = ____reading_10.tokens
    local index = ____reading_10.at
    local bracket = ____reading_10.bracket
    local previous, token, next = unpack({tokens[index], tokens[index + 1], tokens[index + 1 + 1]}, 1, 3)
    if token == nil or previous == nil and token.kind == "end" then
        return at({from = 1, to = 1}, "the expression is empty")
    end
    local borrowed = borrowedFromSql(reading)
    if borrowed ~= nil then
        return borrowed
    end
    local function endsOperand(each)
        return each ~= nil and (each.kind ~= "symbol" or includes(")]}", each.name))
    end
    if token.kind == "end" and previous ~= nil then
        if bracket == nil or not endsOperand(previous) then
            return at(previous, ("something must follow \"" .. previous.name) .. "\"")
        end
        local closer = ({["("] = ")", ["["] = "]"})[bracket.name] or "}"
        local edit = insertion(previous.to, closer, ("Add \"" .. closer) .. "\"")
        return __TS__ObjectAssign(
            {},
            at(bracket, ("this \"" .. bracket.name) .. "\" is never closed"),
            {edits = {edit}}
        )
    end
    if endsOperand(previous) then
        local isStray = token.kind == "symbol" and token.name ~= "!" and token.name ~= "not"
        return at(token, isStray and ("OGNL expects no \"" .. token.name) .. "\" here" or "an operator is missing before " .. token.name)
    end
    if KEYWORDS[token.name] ~= nil and ((previous and previous.name) == "." or not endsOperand(next) or (next and next.kind) == "end") then
        local message = ((token.name .. " is an operator in OGNL, so a property of that name must be written ['") .. token.name) .. "']"
        if (previous and previous.name) == "." then
            return __TS__ObjectAssign(
                {},
                at(token, message),
                {edits = {changeTo({from = previous.from, to = token.to}, ("['" .. token.name) .. "']")}}
            )
        end
        return at(token, ((message .. ", as in _parameter['") .. token.name) .. "']")
    end
    return at(token, "a name or a value is missing before " .. token.name)
end
--- Mappers repeat the same few tests.
local accepted = recent(
    2000,
    function() return 1 end
)
--- The fault in an expression, placed in the file.
function ____exports.expressionFault(expression)
    local ____expression_17 = expression
    local text = ____expression_17.text
    if includes(text, "${") or includes(text, "\\u") then
        return nil
    end
    if recall(accepted, text) == true then
        return nil
    end
    local ____readOgnl_result_18 = readOgnl(text)
    local ofLexer = ____readOgnl_result_18.fault
    local refusal = ____readOgnl_result_18.refusal
    local ____temp_19
    if ofLexer == nil then
        ____temp_19 = refusal and explained(refusal)
    else
        ____temp_19 = unreadable(text, ofLexer)
    end
    local fault = ____temp_19
    if fault == nil then
        keep(accepted, text, true)
        return nil
    end
    local whole = originOf(expression, {from = 1, to = #text + 1})
    local construct = {from = whole.from - 1, to = whole.to + 1}
    local ____opt_20 = fault.edits
    local edits = ____opt_20 and __TS__ArrayMap(
        fault.edits,
        function(____, edit) return __TS__ObjectAssign(
            {},
            edit,
            originOf(expression, edit)
        ) end
    )
    return __TS__ObjectAssign(
        {},
        fault,
        fault.from < fault.to and originOf(expression, fault) or construct,
        {edits = edits, construct = construct}
    )
end
--- Each `${}` that is sure to be read as an expression. One that may be the key of a variable is not.
function ____exports.substitutionsIn(sql)
    local ____sql_22 = sql
    local text = ____sql_22.text
    local found = {}
    do
        local from = offsetOf(text, "${", 1)
        while from <= #text and #found < MOST_FAULTS do
            local to = offsetOf(text, "}", from)
            local content = string.sub(text, from + 2, to - 1)
            local mayBeKey = matches(content, "^[%w_.-]+%??:") or replaced("." .. content, "[.-][%w_]+", "") == ""
            local isEscaped = includes(
                string.sub(
                    text,
                    math.max(from - 1, 1),
                    to
                ),
                "\\"
            )
            if to <= #text and string.sub(text, from, to) ~= UNKNOWN_TEXT and not mayBeKey and not isEscaped then
                local ____temp_25 = sql.from + from + 1
                local ____opt_23 = sql.origins
                found[#found + 1] = {
                    text = content,
                    from = ____temp_25,
                    origins = ____opt_23 and __TS__ArraySlice(sql.origins, from + 1, to)
                }
            end
            from = offsetOf(text, "${", to)
        end
    end
    return found
end
--- The expressions in an element's own attributes and text.
function ____exports.expressionsOf(text, element)
    local expressions = {}
    for ____, attribute in ipairs(element.attributes) do
        if roleOf(element, attribute.name) == "ognl" then
            expressions[#expressions + 1] = attribute.expanded or expanded(attribute.value, attribute.from)
        end
    end
    for ____, run in ipairs(element.texts) do
        do
            local __continue38
            repeat
                local raw = slice(text, run)
                if not includes(raw, "${") then
                    __continue38 = true
                    break
                end
                for ____, each in ipairs(____exports.substitutionsIn(run.isCdata and ({text = raw, from = run.from}) or expanded(raw, run.from))) do
                    expressions[#expressions + 1] = each
                end
                __continue38 = true
            until true
            if not __continue38 then
                break
            end
        end
    end
    return expressions
end
return ____exports
