if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local wordSet = ____text.wordSet
local ____lexer = require("mybatis.parser.java.lexer")
local advance = ____lexer.advance
local lexerAt = ____lexer.lexerAt
local tokenText = ____lexer.tokenText
--- How many values follow the column. A condition may stand before it.
local VALUE_COUNTS = {isNull = 0, isNotNull = 0, between = 2, notBetween = 2}
for name in pairs(wordSet("eq ne gt ge lt le like notLike likeLeft likeRight notLikeLeft notLikeRight set in notIn inSql\n  notInSql setIncrBy setDecrBy")) do
    VALUE_COUNTS[name] = 1
end
local OF_COLUMNS = wordSet("select groupBy orderByAsc orderByDesc orderBy")
local NESTING = wordSet("and or not nested func")
local KEEPING = wordSet("lambda last apply having exists notExists setSql setEntity comment first allEq eqSql")
local FACTORIES = wordSet("query update lambdaQuery lambdaUpdate")
local function piecesOf(text)
    local pieces = {}
    local lexer = lexerAt(text, 1)
    while lexer.kind ~= 0 do
        pieces[#pieces + 1] = {
            name = tokenText(lexer),
            kind = lexer.kind,
            from = lexer.from,
            to = lexer.to
        }
        advance(lexer)
        breathe()
    end
    return pieces
end
local function isWrapperType(name)
    return matches(name, "^%a*Query%a*Wrapper%a?$") or matches(name, "^%a*Update%a*Wrapper%a?$")
end
local function argumentsOf(pieces, ____bindingPattern0, close)
    local starts
    local method
    local receiver
    receiver = ____bindingPattern0.receiver
    method = ____bindingPattern0.method
    starts = ____bindingPattern0.starts
    local values = VALUE_COUNTS[method]
    local function lengthOf(index)
        return (starts[index + 1 + 1] or close + 1) - 1 - starts[index + 1]
    end
    local function isGetter(index)
        return lengthOf(index) == 4 and pieces[starts[index + 1] + 1 + 1].name == ":" and pieces[starts[index + 1] + 2 + 1].name == ":"
    end
    local function isString(index)
        return lengthOf(index) == 1 and pieces[starts[index + 1] + 1].kind == 3
    end
    local hasCondition = #starts == (values or 0) + 2 and (not matches(method, "[iI]n$") or lengthOf(0) > 1)
    local first = hasCondition and not isString(0) and not isGetter(0) and 1 or 0
    local found = {}
    __TS__ArrayForEach(
        starts,
        function(____, start, index)
            if receiver == nil or not (OF_COLUMNS[method] ~= nil or values ~= nil and index == first) then
                return
            end
            local ____pieces_index_0 = pieces[start + 1]
            local name = ____pieces_index_0.name
            local from = ____pieces_index_0.from
            local to = ____pieces_index_0.to
            if isGetter(index) then
                found[#found + 1] = __TS__ObjectAssign({}, pieces[start + 3 + 1], {from = from, entity = name, isGetter = true})
            elseif isString(index) and receiver.entity ~= nil then
                found[#found + 1] = {
                    name = string.sub(name, 2, -2),
                    from = from + 1,
                    to = to - 1,
                    entity = receiver.entity
                }
            end
        end
    )
    return found
end
--- `own` is the entity of the service class that the code is in.
function ____exports.wrapperArguments(text, own)
    local pieces = piecesOf(text)
    local function nameAt(index)
        local ____opt_1 = pieces[index + 1]
        return ____opt_1 and ____opt_1.name or ""
    end
    local found, calls, variables = {}, {}, {}
    local last
    --- The call whose bracket is at `at`.
    local function opened(at)
        local typeArguments = nameAt(at - 1) ~= ">" and 0 or (nameAt(at - 2) == "<" and 2 or 3)
        local named = at - 1 - typeArguments
        local method, isMember = nameAt(named), nameAt(named - 1) == "." or nameAt(named - 1) == ">"
        local call = {
            method = method,
            starts = nameAt(at + 1) == ")" and ({}) or ({at + 1})
        }
        local isOnThis = not isMember or __TS__ArrayIncludes(
            {"this", "super"},
            nameAt(named - 2)
        )
        if isWrapperType(method) then
            call.result = {entity = typeArguments == 3 and nameAt(at - 2) or nil}
        elseif FACTORIES[method] ~= nil and nameAt(named - 1) == ">" and nameAt(named - 5) == "Wrappers" then
            call.result = {entity = nameAt(named - 2)}
        elseif FACTORIES[method] ~= nil and (__TS__StringStartsWith(method, "lambda") or isOnThis and nameAt(at + 1) == ")" and own ~= nil) then
            local ____method_startsWith_result_3
            if __TS__StringStartsWith(method, "lambda") then
                ____method_startsWith_result_3 = nil
            else
                ____method_startsWith_result_3 = own
            end
            call.result = {entity = ____method_startsWith_result_3}
        elseif isMember then
            local isKept = VALUE_COUNTS[method] ~= nil or __TS__ArraySome(
                {OF_COLUMNS, NESTING, KEEPING},
                function(____, set) return set[method] ~= nil end
            ) or __TS__StringEndsWith(method, "IfPresent")
            local ____last_5 = last
            local ____isKept_4
            if isKept then
                ____isKept_4 = last
            else
                ____isKept_4 = nil
            end
            local ____temp_6 = {____last_5, ____isKept_4}
            call.receiver = ____temp_6[1]
            call.result = ____temp_6[2]
        end
        local start = nameAt(named - 1) == "new" and named - 1 or named
        local ____temp_9 = isWrapperType(method) and nameAt(start - 1) == "="
        if ____temp_9 then
            local ____opt_7 = call.result
            ____temp_9 = (____opt_7 and ____opt_7.entity) ~= nil
        end
        if ____temp_9 then
            variables[nameAt(start - 2)] = call.result
        end
        return call
    end
    local function readWord(at)
        local name, before, after = nameAt(at), nameAt(at - 1), nameAt(at + 1)
        local around = calls[#calls]
        if after == "-" and nameAt(at + 2) == ">" then
            local ____variables_11 = variables
            local ____name_12 = name
            local ____temp_10
            if around and NESTING[around.method] ~= nil then
                ____temp_10 = around.receiver
            else
                ____temp_10 = nil
            end
            ____variables_11[____name_12] = ____temp_10
        else
            local ____TS__ArrayIncludes_result_16 = __TS__ArrayIncludes({
                "=",
                ",",
                ")",
                ";",
                ":"
            }, after)
            if ____TS__ArrayIncludes_result_16 then
                local ____temp_15 = before == ">"
                if not ____temp_15 then
                    local ____opt_13 = pieces[at]
                    ____temp_15 = (____opt_13 and ____opt_13.kind) == 1 and before ~= "return"
                end
                ____TS__ArrayIncludes_result_16 = ____temp_15
            end
            if ____TS__ArrayIncludes_result_16 then
                local isWrapper = before == ">" and nameAt(at - 3) == "<" and isWrapperType(nameAt(at - 4))
                variables[name] = isWrapper and ({entity = nameAt(at - 2)}) or nil
            end
        end
        if before ~= "." then
            last = variables[name]
        elseif after ~= "(" then
            last = nil
        end
    end
    __TS__ArrayForEach(
        pieces,
        function(____, ____bindingPattern0, at)
            local kind
            local name
            name = ____bindingPattern0.name
            kind = ____bindingPattern0.kind
            breathe()
            if kind == 1 then
                readWord(at)
            elseif name == "(" or name == "{" then
                calls[#calls + 1] = name == "(" and opened(at) or ({method = "", starts = {}})
            elseif name == "," then
                local ____opt_17 = calls[#calls]
                if ____opt_17 ~= nil then
                    local ____opt_18 = calls[#calls]
                    local ____temp_20 = ____opt_18 and ____opt_18.starts
                    ____temp_20[#____temp_20 + 1] = at + 1
                end
            elseif name == ")" or name == "}" then
                local call = table.remove(calls)
                if (call and call.receiver) ~= nil then
                    __TS__ArrayPushArray(
                        found,
                        argumentsOf(pieces, call, at)
                    )
                end
                last = call and call.result
            elseif name ~= "." then
                last = nil
            end
        end
    )
    return found
end
return ____exports
