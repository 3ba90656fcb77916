if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____limits = require("mybatis.base.limits")
local MAX_NESTING = ____limits.MAX_NESTING
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local ____text = require("mybatis.base.text")
local wordSet = ____text.wordSet
local ____lexer = require("mybatis.parser.java.lexer")
local advance = ____lexer.advance
local lexerAt = ____lexer.lexerAt
local tokenText = ____lexer.tokenText
local NOT_TYPES = wordSet("return new throw else case yield assert do instanceof")
local LOOK_UPS = wordSet("getMapper getBean")
local HEADERS = wordSet("for try catch if while switch")
local SEQUELS = wordSet("else catch finally")
local AFTER_VARIABLE = wordSet("= ; : , ) & | {")
--- The tokens of `body` up to the one after the cursor's.
local function piecesUpTo(text, body, offset)
    local pieces = {}
    local lexer = lexerAt(text, body.from)
    while lexer.kind ~= 0 and (#pieces == 0 or pieces[#pieces].from <= offset) do
        local from = lexer.from
        local to = lexer.to
        local symbol = lexer.symbol
        local kind = lexer.kind
        pieces[#pieces + 1] = {
            name = kind == 3 and "\"" or tokenText(lexer),
            from = from,
            to = to,
            symbol = symbol,
            isWord = kind == 1
        }
        advance(lexer)
        breathe()
    end
    return pieces
end
--- The index of the bracket that the one at `index` closes.
local function openerOf(pieces, index, open, close)
    local depth = 0
    do
        local at = index
        while at >= 0 do
            local ____pieces_index_0 = pieces[at + 1]
            local symbol = ____pieces_index_0.symbol
            if symbol == close then
                depth = depth + 1
            else
                local ____temp_1 = symbol == open
                if ____temp_1 then
                    depth = depth - 1
                    ____temp_1 = depth == 0
                end
                if ____temp_1 then
                    return at
                elseif open == 60 and (symbol == 59 or index - at > MAX_NESTING) then
                    break
                end
            end
            at = at - 1
        end
    end
    return -1
end
--- The dotted name that ends at `last`, without type arguments.
local function typeEndingAt(pieces, last)
    local ____opt_2 = pieces[last + 1]
    if (____opt_2 and ____opt_2.symbol) == 62 then
        local ____opt_4 = pieces[last]
        last = (____opt_4 and ____opt_4.name) == "-" and -1 or openerOf(pieces, last, 60, 62) - 1
    end
    if last < 0 or not pieces[last + 1].isWord or NOT_TYPES[pieces[last + 1].name] ~= nil then
        return nil
    end
    local segments = {pieces[last + 1].name}
    do
        while last >= 2 and pieces[last].symbol == 46 do
            segments[#segments + 1] = pieces[last - 2 + 1].name
            last = last - 2
        end
    end
    return table.concat(
        __TS__ArrayReverse(segments),
        "."
    )
end
--- `X` of a call `getMapper(X.class)` or `getBean(X.class)` whose `(` is at `open`.
local function lookedUpType(pieces, open)
    local ____opt_6 = pieces[open]
    if not (LOOK_UPS[____opt_6 and ____opt_6.name or ""] ~= nil) then
        return nil
    end
    local at = open + 1
    while true do
        local ____opt_8 = pieces[at + 1]
        local ____temp_12 = (____opt_8 and ____opt_8.isWord) == true
        if ____temp_12 then
            local ____opt_10 = pieces[at + 1 + 1]
            ____temp_12 = (____opt_10 and ____opt_10.symbol) == 46
        end
        if not ____temp_12 then
            break
        end
        at = at + 2
    end
    local ____temp_15
    local ____opt_13 = pieces[at + 1]
    if (____opt_13 and ____opt_13.name) == "class" then
        ____temp_15 = typeEndingAt(pieces, at - 2)
    else
        ____temp_15 = nil
    end
    return ____temp_15
end
--- `X` of `new X(…)` whose `(` is at `open`.
local function createdType(pieces, open)
    local at = open - 1
    while true do
        local ____opt_16 = pieces[at + 1]
        local ____temp_20 = (____opt_16 and ____opt_16.isWord) == true
        if ____temp_20 then
            local ____opt_18 = pieces[at]
            ____temp_20 = (____opt_18 and ____opt_18.symbol) == 46
        end
        if not ____temp_20 then
            break
        end
        at = at - 2
    end
    local ____temp_23
    local ____opt_21 = pieces[at]
    if (____opt_21 and ____opt_21.name) == "new" then
        ____temp_23 = typeEndingAt(pieces, open - 1)
    else
        ____temp_23 = nil
    end
    return ____temp_23
end
local function isArrow(pieces, at)
    local ____opt_24 = pieces[at + 1]
    local ____temp_28 = (____opt_24 and ____opt_24.symbol) == 45
    if ____temp_28 then
        local ____opt_26 = pieces[at + 1 + 1]
        ____temp_28 = (____opt_26 and ____opt_26.symbol) == 62
    end
    return ____temp_28
end
--- Whether the `(` at `open` follows a method's name, and so neither groups nor starts a statement's header.
local function followsMethodName(pieces, open)
    local before = pieces[open]
    return (before and before.isWord) == true and not (HEADERS[before.name] ~= nil) and not (NOT_TYPES[before.name] ~= nil)
end
--- The type of a `var`, where its initializer says so in plain words.
local function inferredType(pieces, variable)
    local at = variable + 2
    while true do
        local ____opt_31 = pieces[at + 1]
        local ____temp_35 = (____opt_31 and ____opt_31.isWord) == true
        if not ____temp_35 then
            local ____opt_33 = pieces[at + 1]
            ____temp_35 = (____opt_33 and ____opt_33.symbol) == 46
        end
        if not ____temp_35 then
            break
        end
        at = at + 1
    end
    local close = __TS__ArrayFindIndex(
        pieces,
        function(____, piece, index) return index > at and piece.symbol == 41 end
    )
    local ____opt_36 = pieces[at + 1]
    local ____temp_40 = (____opt_36 and ____opt_36.symbol) == 40
    if ____temp_40 then
        local ____opt_38 = pieces[close + 1 + 1]
        ____temp_40 = (____opt_38 and ____opt_38.symbol) == 59
    end
    local isWholeValue = ____temp_40
    local ____isWholeValue_41
    if isWholeValue then
        ____isWholeValue_41 = lookedUpType(pieces, at)
    else
        ____isWholeValue_41 = nil
    end
    return ____isWholeValue_41 or "var"
end
--- The type that is written before the variable at `at`, if this is its declaration.
local function typeBefore(pieces, at)
    local ____temp_42
    if pieces[at + 1].isWord and AFTER_VARIABLE[pieces[at + 1 + 1].name] ~= nil then
        ____temp_42 = typeEndingAt(pieces, at - 1)
    else
        ____temp_42 = nil
    end
    return ____temp_42
end
--- The type of the nearest variable that is in scope at `use`: "var" where it is not written.
local function localTypeOf(pieces, use)
    local ____pieces_index_43 = pieces[use + 1]
    local name = ____pieces_index_43.name
    local isEarlierStatement = false
    local isInLambdaParameters = false
    local isLaterDeclarator = false
    do
        local at = use - 1
        while at >= 1 do
            local ____pieces_index_44 = pieces[at + 1]
            local symbol = ____pieces_index_44.symbol
            local next = pieces[at + 1 + 1]
            if symbol == 59 or symbol == 125 then
                if not isEarlierStatement then
                    isEarlierStatement = not (SEQUELS[next.name] ~= nil)
                end
                if symbol == 125 then
                    at = openerOf(pieces, at, 123, 125)
                else
                    isLaterDeclarator = false
                end
            elseif symbol == 40 or symbol == 123 then
                isEarlierStatement, isInLambdaParameters, isLaterDeclarator = false, false, false
            elseif symbol == 41 then
                local open = openerOf(pieces, at, 40, 41)
                local isArguments = followsMethodName(pieces, open) and next.symbol ~= 123 and next.name ~= "throws"
                if isEarlierStatement or isArguments or open < 0 or at - open > MAX_NESTING then
                    at = open
                else
                    isInLambdaParameters = isArrow(pieces, at + 1)
                end
            elseif isLaterDeclarator or pieces[at + 1].name == name and pieces[at].symbol ~= 46 then
                local ____type = typeBefore(pieces, at)
                if ____type ~= nil then
                    return ____type == "var" and inferredType(pieces, at) or ____type
                end
                if isInLambdaParameters or not isEarlierStatement and isArrow(pieces, at + 1) then
                    return "var"
                end
                if not isLaterDeclarator then
                    isLaterDeclarator = pieces[at].symbol == 44 and (next.name == "=" or next.name == ";")
                end
            end
            at = at - 1
        end
    end
    return nil
end
local function withReceiver(pieces, method, last)
    local receiver = {}
    do
        local at = last
        while at >= 0 do
            local suffix = ""
            if pieces[at + 1].symbol == 41 then
                local open = openerOf(pieces, at, 40, 41)
                if open < 1 then
                    break
                end
                local isCast = open < at - 1 and pieces[open + 1 + 1].symbol == 40 and pieces[at - 2 + 1].symbol == 41
                local ____temp_45
                if isCast and not followsMethodName(pieces, open) then
                    ____temp_45 = typeEndingAt(pieces, at - 3)
                else
                    ____temp_45 = createdType(pieces, open) or lookedUpType(pieces, open)
                end
                local localType = ____temp_45
                if localType ~= nil then
                    return {
                        method = method,
                        receiver = __TS__ArrayConcat(
                            {"()"},
                            __TS__ArrayReverse(receiver)
                        ),
                        localType = localType
                    }
                end
                if not followsMethodName(pieces, open) then
                    break
                end
                at, suffix = open - 1, "()"
            end
            if not pieces[at + 1].isWord then
                break
            end
            receiver[#receiver + 1] = pieces[at + 1].name .. suffix
            local ____opt_46 = pieces[at]
            if (____opt_46 and ____opt_46.symbol) ~= 46 then
                local ____method_49 = method
                local ____TS__ArrayReverse_result_50 = __TS__ArrayReverse(receiver)
                local ____temp_48
                if suffix == "" then
                    ____temp_48 = localTypeOf(pieces, at)
                else
                    ____temp_48 = nil
                end
                return {method = ____method_49, receiver = ____TS__ArrayReverse_result_50, localType = ____temp_48}
            end
            at = at - 2
        end
    end
    return {method = method}
end
--- The call or method reference whose method name is at `offset`, inside the code `body`.
function ____exports.callAt(text, body, offset)
    local pieces = piecesUpTo(text, body, offset)
    local index = #pieces - 2
    if index < 1 or not pieces[index + 1].isWord or not contains(pieces[index + 1], offset) then
        return nil
    end
    local method = pieces[index + 1]
    local before = pieces[index]
    local ____temp_53 = before.symbol == 58
    if ____temp_53 then
        local ____opt_51 = pieces[index - 2 + 1]
        ____temp_53 = (____opt_51 and ____opt_51.symbol) == 58
    end
    if ____temp_53 then
        return withReceiver(pieces, method, index - 3)
    end
    if pieces[index + 1 + 1].symbol ~= 40 or before.name == "new" then
        return nil
    end
    local hasTypeArguments = before.symbol == 62 and not isArrow(pieces, index - 2)
    local dot = (hasTypeArguments and openerOf(pieces, index - 1, 60, 62) or index) - 1
    local ____opt_54 = pieces[dot + 1]
    return (____opt_54 and ____opt_54.symbol) == 46 and withReceiver(pieces, method, dot - 1) or ({method = method, receiver = {}})
end
--- The variable at `offset`, as the receiver of a call that has no name.
function ____exports.variableAt(text, body, offset)
    local pieces = piecesUpTo(text, body, offset)
    return withReceiver(pieces, {name = "", from = offset, to = offset}, #pieces - 2)
end
return ____exports
