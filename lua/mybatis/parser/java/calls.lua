local ____lualib = require("mybatis.lualib")
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local ____exports = {}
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
                elseif symbol == 59 and open == 60 then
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
    local name = pieces[last + 1].name
    do
        while last >= 2 and pieces[last].symbol == 46 do
            name = (pieces[last - 2 + 1].name .. ".") .. name
            last = last - 2
        end
    end
    return name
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
local function isLambdaParameter(pieces, index)
    local at = index + 1
    while true do
        local ____opt_16 = pieces[at + 1]
        local ____temp_20 = (____opt_16 and ____opt_16.symbol) == 44
        if ____temp_20 then
            local ____opt_18 = pieces[at + 1 + 1]
            ____temp_20 = (____opt_18 and ____opt_18.isWord) == true
        end
        if not ____temp_20 then
            break
        end
        at = at + 2
    end
    local ____opt_21 = pieces[at + 1]
    if (____opt_21 and ____opt_21.symbol) == 41 then
        at = at + 1
    end
    local ____opt_23 = pieces[at + 1]
    local ____temp_27 = (____opt_23 and ____opt_23.name) == "-"
    if ____temp_27 then
        local ____opt_25 = pieces[at + 1 + 1]
        ____temp_27 = (____opt_25 and ____opt_25.symbol) == 62
    end
    return ____temp_27
end
--- The type of a `var`, where its initializer says so in plain words.
local function inferredType(pieces, variable)
    local at = variable + 2
    while true do
        local ____opt_28 = pieces[at + 1]
        local ____temp_32 = (____opt_28 and ____opt_28.isWord) == true
        if not ____temp_32 then
            local ____opt_30 = pieces[at + 1]
            ____temp_32 = (____opt_30 and ____opt_30.symbol) == 46
        end
        if not ____temp_32 then
            break
        end
        at = at + 1
    end
    local close = __TS__ArrayFindIndex(
        pieces,
        function(____, piece, index) return index > at and piece.symbol == 41 end
    )
    local ____opt_33 = pieces[at + 1]
    local ____temp_37 = (____opt_33 and ____opt_33.symbol) == 40
    if ____temp_37 then
        local ____opt_35 = pieces[close + 1 + 1]
        ____temp_37 = (____opt_35 and ____opt_35.symbol) == 59
    end
    local isWholeValue = ____temp_37
    local ____isWholeValue_38
    if isWholeValue then
        ____isWholeValue_38 = lookedUpType(pieces, at)
    else
        ____isWholeValue_38 = nil
    end
    return ____isWholeValue_38 or "var"
end
--- The type of the nearest variable that is in scope at `use`: "var" where it is not written.
local function localTypeOf(pieces, use)
    local ____pieces_index_39 = pieces[use + 1]
    local name = ____pieces_index_39.name
    do
        local at = use - 1
        while at >= 1 do
            if pieces[at + 1].symbol == 125 then
                at = openerOf(pieces, at, 123, 125)
                if at > 0 and pieces[at].symbol == 41 then
                    at = openerOf(pieces, at - 1, 40, 41)
                end
            elseif pieces[at + 1].name == name and pieces[at].symbol ~= 46 then
                local ____AFTER_VARIABLE_has_result_40
                if AFTER_VARIABLE[pieces[at + 1 + 1].name] ~= nil then
                    ____AFTER_VARIABLE_has_result_40 = typeEndingAt(pieces, at - 1)
                else
                    ____AFTER_VARIABLE_has_result_40 = nil
                end
                local ____type = ____AFTER_VARIABLE_has_result_40
                if ____type ~= nil then
                    return ____type == "var" and inferredType(pieces, at) or ____type
                end
                if isLambdaParameter(pieces, at) then
                    return "var"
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
                if open < at - 1 then
                    local isCast = pieces[open + 1 + 1].symbol == 40 and pieces[at - 2 + 1].symbol == 41
                    local ____temp_41
                    if isCast and not pieces[open].isWord then
                        ____temp_41 = typeEndingAt(pieces, at - 3)
                    else
                        ____temp_41 = lookedUpType(pieces, open)
                    end
                    local localType = ____temp_41
                    return localType == nil and ({method = method}) or ({
                        method = method,
                        receiver = {
                            "()",
                            unpack(receiver)
                        },
                        localType = localType
                    })
                end
                at, suffix = open - 1, "()"
            end
            if not pieces[at + 1].isWord then
                break
            end
            __TS__ArrayUnshift(receiver, pieces[at + 1].name .. suffix)
            local ____opt_42 = pieces[at]
            if (____opt_42 and ____opt_42.symbol) ~= 46 then
                local ____method_45 = method
                local ____receiver_46 = receiver
                local ____temp_44
                if suffix == "" then
                    ____temp_44 = localTypeOf(pieces, at)
                else
                    ____temp_44 = nil
                end
                return {method = ____method_45, receiver = ____receiver_46, localType = ____temp_44}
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
    local ____temp_49 = before.symbol == 58
    if ____temp_49 then
        local ____opt_47 = pieces[index - 2 + 1]
        ____temp_49 = (____opt_47 and ____opt_47.symbol) == 58
    end
    if ____temp_49 then
        return withReceiver(pieces, method, index - 3)
    end
    if pieces[index + 1 + 1].symbol ~= 40 or before.name == "new" then
        return nil
    end
    return before.symbol == 46 and withReceiver(pieces, method, index - 2) or ({method = method, receiver = {}})
end
return ____exports
