if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local symbolAt, take, refuse, expect, endOfLast, other, addRest, bracketed, takeWord, className, staticAccess, construction, variable, primary, addStep, chain, unary, operatorAt, precedenceOf, binary, SPELLINGS, PRECEDENCE, SEQUENCE, ASSIGNMENT, CONDITIONAL, UNARY, SUBSCRIPTS, CLOSERS, DEEPEST
local ____recent = require("mybatis.base.recent")
local keep = ____recent.keep
local recall = ____recent.recall
local recent = ____recent.recent
local ____text = require("mybatis.base.text")
local wordSet = ____text.wordSet
local ____lists = require("mybatis.parser.lists")
local NONE = ____lists.NONE
local ____tokens = require("mybatis.parser.ognl.tokens")
local isOgnlKeyword = ____tokens.isOgnlKeyword
local ognlTokens = ____tokens.ognlTokens
function symbolAt(____bindingPattern0, ahead)
    if ahead == nil then
        ahead = 0
    end
    local at
    local tokens
    tokens = ____bindingPattern0.tokens
    at = ____bindingPattern0.at
    local token = tokens[at + ahead + 1]
    return (token and token.kind) == "symbol" and (SPELLINGS[token.name] or token.name) or ""
end
function take(reader, symbol)
    local isThere = symbolAt(reader) == symbol
    if isThere then
        reader.at = reader.at + 1
    end
    return isThere
end
function refuse(reader)
    local ____reader_2 = reader
    local tokens = ____reader_2.tokens
    local at = ____reader_2.at
    local bracket = ____reader_2.bracket
    if reader.refusal == nil then
        reader.refusal = {tokens = tokens, at = at, bracket = bracket}
    end
end
function expect(reader, symbol)
    if not take(reader, symbol) then
        refuse(reader)
    end
end
function endOfLast(____bindingPattern0)
    local at
    local tokens
    tokens = ____bindingPattern0.tokens
    at = ____bindingPattern0.at
    local ____opt_3 = tokens[at]
    return ____opt_3 and ____opt_3.to or 1
end
function other(reader, from, operands)
    if operands == nil then
        operands = NONE
    end
    return {
        kind = "other",
        from = from,
        to = endOfLast(reader),
        operands = operands
    }
end
function addRest(reader, nodes, closer)
    while reader.tokens[reader.at + 1].kind ~= "end" and (closer == "" or symbolAt(reader) ~= closer) do
        refuse(reader)
        local ____reader_5 = reader
        local at = ____reader_5.at
        nodes[#nodes + 1] = binary(reader, ASSIGNMENT)
        if reader.at == at then
            reader.at = reader.at + 1
        end
    end
end
function bracketed(reader, form)
    local outer, closer = reader.bracket, CLOSERS[symbolAt(reader)] or ""
    local items = {}
    local ____reader_10 = reader
    local ____reader_tokens_9 = reader.tokens
    local ____reader_6, ____at_7 = reader, "at"
    local ____reader_at_8 = ____reader_6[____at_7]
    ____reader_6[____at_7] = ____reader_at_8 + 1
    ____reader_10.bracket = ____reader_tokens_9[____reader_at_8 + 1]
    if form == "selection" and __TS__ArrayIncludes(
        {"?", "^", "$"},
        symbolAt(reader)
    ) then
        reader.at = reader.at + 1
    end
    if form == "value" or form == "selection" or symbolAt(reader) ~= closer then
        repeat
            do
                items[#items + 1] = binary(reader, ASSIGNMENT)
                if form == "entries" and take(reader, ":") then
                    items[#items + 1] = binary(reader, ASSIGNMENT)
                end
            end
        until not take(reader, ",")
    end
    addRest(reader, items, closer)
    expect(reader, closer)
    reader.bracket = outer
    return items
end
function takeWord(reader, mayBeKeyword)
    local token = reader.tokens[reader.at + 1]
    local isKeyword = isOgnlKeyword(token.name)
    if token.kind ~= "word" and not (isKeyword and mayBeKeyword) then
        refuse(reader)
    end
    local ____temp_15
    if token.kind == "word" or isKeyword then
        local ____reader_tokens_14 = reader.tokens
        local ____reader_11, ____at_12 = reader, "at"
        local ____reader_at_13 = ____reader_11[____at_12]
        ____reader_11[____at_12] = ____reader_at_13 + 1
        ____temp_15 = ____reader_tokens_14[____reader_at_13 + 1]
    else
        ____temp_15 = nil
    end
    return ____temp_15
end
function className(reader)
    local first = takeWord(reader, true)
    local last = first
    while first ~= nil and take(reader, ".") do
        last = takeWord(reader, true) or last
    end
    return first and ({from = first.from, to = last and last.to or first.to})
end
function staticAccess(reader, from)
    local ____temp_18
    if symbolAt(reader) == "@" then
        ____temp_18 = nil
    else
        ____temp_18 = className(reader)
    end
    local name = ____temp_18
    local isWhole = take(reader, "@")
    if not isWhole then
        refuse(reader)
    end
    local ____isWhole_19
    if isWhole then
        ____isWhole_19 = takeWord(reader, false)
    else
        ____isWhole_19 = nil
    end
    local member = ____isWhole_19
    local operands = member ~= nil and symbolAt(reader) == "(" and bracketed(reader, "list") or NONE
    return {
        kind = "static",
        className = name,
        member = member,
        operands = operands,
        from = from,
        to = endOfLast(reader)
    }
end
function construction(reader, from)
    local name = className(reader)
    local operands = NONE
    if symbolAt(reader) == "(" then
        operands = bracketed(reader, "list")
    elseif symbolAt(reader) ~= "[" then
        refuse(reader)
    elseif symbolAt(reader, 1) ~= "]" then
        operands = bracketed(reader, "value")
    else
        reader.at = reader.at + 2
        if symbolAt(reader) == "{" then
            operands = bracketed(reader, "list")
        else
            refuse(reader)
        end
    end
    return {
        kind = "static",
        className = name,
        operands = operands,
        from = from,
        to = endOfLast(reader)
    }
end
function variable(reader, from)
    if reader.tokens[reader.at + 1].kind == "word" then
        local ____other_25 = other
        local ____reader_24 = reader
        local ____reader_tokens_23 = reader.tokens
        local ____reader_20, ____at_21 = reader, "at"
        local ____reader_at_22 = ____reader_20[____at_21]
        ____reader_20[____at_21] = ____reader_at_22 + 1
        return ____other_25(____reader_24, ____reader_tokens_23[____reader_at_22 + 1].from)
    end
    local types = {}
    if take(reader, "@") then
        local ____temp_26
        if symbolAt(reader) == "@" then
            ____temp_26 = nil
        else
            ____temp_26 = className(reader)
        end
        types[#types + 1] = {
            kind = "static",
            className = ____temp_26,
            operands = NONE,
            from = from,
            to = from
        }
        expect(reader, "@")
    end
    if symbolAt(reader) ~= "{" then
        refuse(reader)
    end
    return other(
        reader,
        from,
        __TS__ArrayConcat(
            types,
            symbolAt(reader) == "{" and bracketed(reader, "entries") or ({})
        )
    )
end
function primary(reader)
    local ____reader_tokens_index_27 = reader.tokens[reader.at + 1]
    local kind = ____reader_tokens_index_27.kind
    local name = ____reader_tokens_index_27.name
    local from = ____reader_tokens_index_27.from
    local to = ____reader_tokens_index_27.to
    local symbol = symbolAt(reader)
    if symbol == "(" then
        return {
            kind = "group",
            operands = bracketed(reader, "value"),
            from = from,
            to = endOfLast(reader)
        }
    end
    if symbol == ":" and symbolAt(reader, 1) == "[" then
        reader.at = reader.at + 1
    end
    if CLOSERS[symbolAt(reader)] ~= nil then
        return other(
            reader,
            from,
            bracketed(reader, symbol == "{" and "list" or "value")
        )
    end
    if take(reader, "@") then
        return staticAccess(reader, from)
    end
    if take(reader, "#") then
        return variable(reader, from)
    end
    if symbol == "new" and reader.tokens[reader.at + 1 + 1].kind == "word" and take(reader, symbol) then
        return construction(reader, from)
    end
    if kind == "literal" or symbol == "#this" or symbol == "#root" or SUBSCRIPTS[symbol] ~= nil then
        reader.at = reader.at + 1
    else
        refuse(reader)
    end
    return kind == "literal" and ({
        kind = kind,
        name = name,
        from = from,
        to = to,
        operands = NONE
    }) or other(reader, from)
end
function addStep(reader, path)
    local token = takeWord(reader, false)
    if token == nil then
        return
    end
    local name = token.name
    local from = token.from
    local to = token.to
    local isCall = symbolAt(reader) == "("
    local ____path_steps_28 = path.steps
    ____path_steps_28[#____path_steps_28 + 1] = {
        name = name,
        from = from,
        to = to,
        indexes = 0,
        isCall = isCall
    }
    if isCall then
        path.operands = __TS__ArrayConcat(
            path.operands,
            bracketed(reader, "list")
        )
    end
end
function chain(reader)
    local ____reader_tokens_index_29 = reader.tokens[reader.at + 1]
    local kind = ____reader_tokens_index_29.kind
    local from = ____reader_tokens_index_29.from
    local node = kind == "word" and ({
        kind = "path",
        steps = {},
        operands = NONE,
        from = from,
        to = from
    }) or primary(reader)
    if node.kind == "path" then
        addStep(reader, node)
    end
    do
        while true do
            local symbol = symbolAt(reader)
            node.to = endOfLast(reader)
            if symbol == "[" or SUBSCRIPTS[symbol] ~= nil then
                local ____temp_36
                if symbol == "[" then
                    ____temp_36 = bracketed(reader, "value")
                else
                    local ____other_35 = other
                    local ____reader_34 = reader
                    local ____reader_tokens_33 = reader.tokens
                    local ____reader_30, ____at_31 = reader, "at"
                    local ____reader_at_32 = ____reader_30[____at_31]
                    ____reader_30[____at_31] = ____reader_at_32 + 1
                    ____temp_36 = {____other_35(____reader_34, ____reader_tokens_33[____reader_at_32 + 1].from)}
                end
                local indexes = ____temp_36
                if node.kind ~= "path" or #node.steps == 0 then
                    node = other(
                        reader,
                        from,
                        __TS__ArrayConcat({node}, indexes)
                    )
                else
                    local ____temp_37 = {
                        __TS__ArrayConcat(node.operands, indexes),
                        node.steps[#node.steps].indexes + 1
                    }
                    node.operands = ____temp_37[1]
                    node.steps[#node.steps].indexes = ____temp_37[2]
                end
            elseif symbol == "(" then
                node = other(
                    reader,
                    from,
                    __TS__ArrayConcat(
                        {node},
                        bracketed(reader, "value")
                    )
                )
            elseif take(reader, "instanceof") then
                return other(
                    reader,
                    from,
                    {
                        node,
                        {
                            kind = "static",
                            className = className(reader),
                            operands = NONE,
                            from = from,
                            to = from
                        }
                    }
                )
            elseif not take(reader, ".") then
                return node
            elseif symbolAt(reader) == "{" or symbolAt(reader) == "(" then
                bracketed(
                    reader,
                    symbolAt(reader) == "{" and "selection" or "value"
                )
                node = other(reader, from, {node})
            else
                if node.kind ~= "path" then
                    node = {
                        kind = "path",
                        steps = {},
                        receiver = node,
                        operands = NONE,
                        from = from,
                        to = from
                    }
                end
                addStep(reader, node)
            end
        end
    end
end
function unary(reader)
    local ____reader_tokens_index_38 = reader.tokens[reader.at + 1]
    local from = ____reader_tokens_index_38.from
    local name = ""
    do
        while UNARY[symbolAt(reader)] ~= nil do
            if #name < DEEPEST then
                name = name .. symbolAt(reader)
            end
            reader.at = reader.at + 1
        end
    end
    local operand = chain(reader)
    return name == "" and operand or ({
        kind = "unary",
        name = name,
        operands = {operand},
        from = from,
        to = operand.to
    })
end
function operatorAt(reader)
    return reader.tokens[reader.at + 1].name == "not" and symbolAt(reader, 1) == "in" and "not in" or symbolAt(reader)
end
function precedenceOf(operator)
    return PRECEDENCE[operator == "not in" and "in" or operator] or -1
end
function binary(reader, loosest)
    if reader.depth >= DEEPEST then
        reader.isTooDeep = true
        return other(
            reader,
            endOfLast(reader)
        )
    end
    reader.depth = reader.depth + 1
    local node = unary(reader)
    do
        local level = precedenceOf(operatorAt(reader))
        while level >= loosest do
            local operands, operators = {node}, {}
            do
                local operator = operatorAt(reader)
                while precedenceOf(operator) == level do
                    do
                        local __continue74
                        repeat
                            reader.at = reader.at + (operator == "not in" and 2 or 1)
                            operators[#operators + 1] = operator
                            operands[#operands + 1] = binary(reader, level == CONDITIONAL and level or level + 1)
                            if level ~= CONDITIONAL then
                                __continue74 = true
                                break
                            end
                            expect(reader, ":")
                            operators[#operators + 1] = ":"
                            operands[#operands + 1] = binary(reader, level)
                            __continue74 = true
                        until true
                        if not __continue74 then
                            break
                        end
                    end
                    operator = operatorAt(reader)
                end
            end
            node = {
                kind = "binary",
                operators = operators,
                operands = operands,
                from = node.from,
                to = endOfLast(reader)
            }
            level = precedenceOf(operatorAt(reader))
        end
    end
    reader.depth = reader.depth - 1
    return node
end
SPELLINGS = {
    ["or"] = "||",
    ["and"] = "&&",
    bor = "|",
    xor = "^",
    band = "&",
    eq = "==",
    neq = "!=",
    lt = "<",
    gt = ">",
    lte = "<=",
    gte = ">=",
    shl = "<<",
    shr = ">>",
    ushr = ">>>",
    ["not"] = "!"
}
PRECEDENCE = {}
__TS__ArrayForEach(
    {
        ",",
        "=",
        "?",
        "||",
        "&&",
        "|",
        "^",
        "&",
        "== !=",
        "< > <= >= in",
        "<< >> >>>",
        "+ -",
        "* / %"
    },
    function(____, level, index)
        for operator in pairs(wordSet(level)) do
            PRECEDENCE[operator] = index
        end
    end
)
SEQUENCE, ASSIGNMENT, CONDITIONAL = 0, 1, 2
UNARY = wordSet("- + ~ !")
SUBSCRIPTS = wordSet("[^] [|] [$] [*]")
CLOSERS = {["("] = ")", ["["] = "]", ["{"] = "}"}
DEEPEST = 150
local function readAfresh(text)
    local ____ognlTokens_result_39 = ognlTokens(text)
    local tokens = ____ognlTokens_result_39.tokens
    local fault = ____ognlTokens_result_39.fault
    local reader = {tokens = tokens, at = 0, depth = 0}
    local nodes = {binary(reader, SEQUENCE)}
    addRest(reader, nodes, "")
    local root = #nodes == 1 and nodes[1] or other(reader, 1, nodes)
    local ____root_41 = root
    local ____fault_42 = fault
    local ____temp_40
    if reader.isTooDeep == true then
        ____temp_40 = nil
    else
        ____temp_40 = reader.refusal
    end
    return {root = ____root_41, fault = ____fault_42, refusal = ____temp_40}
end
--- Mappers repeat the same few tests.
local trees = recent(
    200,
    function() return 1 end
)
--- Spans count from 1 in `text`, whose entities must have been decoded. Callers leave the tree as it is.
function ____exports.readOgnl(text)
    local known = recall(trees, text)
    if known ~= nil then
        return known
    end
    local tree = readAfresh(text)
    keep(trees, text, tree)
    return tree
end
--- Visits each node before those in it, in the order of the text.
function ____exports.eachNode(root, visit)
    local pending = {root}
    do
        local node = table.remove(pending)
        while node ~= nil do
            visit(node)
            for index = #node.operands - 1, 0, -1 do
                pending[#pending + 1] = node.operands[index + 1]
            end
            if node.kind == "path" and node.receiver ~= nil then
                pending[#pending + 1] = node.receiver
            end
            node = table.remove(pending)
        end
    end
end
--- Without the brackets around it.
function ____exports.inner(node)
    while node.kind == "group" and #node.operands == 1 do
        node = node.operands[1]
    end
    return node
end
return ____exports
