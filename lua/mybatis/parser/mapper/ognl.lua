local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local WORD_BYTES = ____text.WORD_BYTES
local wordSet = ____text.wordSet
local ____entities = require("mybatis.parser.xml.entities")
local entityText = ____entities.entityText
local WORD = ("^[" .. WORD_BYTES) .. "$]*"
local OPERATORS = wordSet("and or not null true false eq neq lt lte gt gte in shl shr ushr bor xor band")
local BEFORE_CLASS_NAME = wordSet("new instanceof")
function ____exports.isOgnlKeyword(word)
    return OPERATORS[word] ~= nil or BEFORE_CLASS_NAME[word] ~= nil
end
local CLOSERS = {["("] = ")", ["["] = "]", ["{"] = "}"}
--- The character at `at`, with an entity decoded, and the offset after it.
local function characterAt(text, at)
    local entity = capture(text, "^&(#?%w+);", at)
    if entity == nil then
        return string.sub(text, at, at), at + 1
    end
    return entityText(entity) or " ", at + #entity + 2
end
local function endOfLiteral(text, at, quote)
    while at <= #text do
        local character, next = characterAt(text, at)
        at = character == "\\" and next + 1 or next
        if character == quote then
            break
        end
    end
    return at
end
--- A `${}` that is filled at load time counts as part of the word that it touches.
local function endOfWord(text, at)
    do
        while true do
            local ____, last = string.find(text, WORD, at)
            at = (last or at - 1) + 1
            if string.sub(text, at - 1, at) ~= "${" then
                return at
            end
            local close = string.find(text, "}", at, true)
            at = (close or #text) + 1
        end
    end
end
local function tokenize(text, from)
    local tokens = {}
    local at = 1
    do
        while true do
            local start = string.find(text, "%S", at)
            if start == nil then
                return tokens
            end
            local kind = "word"
            at = endOfWord(text, start)
            local name = string.sub(text, start, at - 1)
            if at == start then
                name, at = characterAt(text, start)
                kind = (name == "'" or name == "\"") and "literal" or "symbol"
                if kind == "literal" then
                    at = endOfLiteral(text, at, name)
                end
            elseif tonumber(string.sub(name, 1, 1)) ~= nil then
                kind = "literal"
            end
            tokens[#tokens + 1] = {kind = kind, name = name, from = from + start - 1, to = from + at - 1}
        end
    end
end
--- For each opening bracket, the index of the token after its closer.
local function pairBrackets(tokens)
    local after = {}
    local open = {}
    for index = 0, #tokens - 1 do
        do
            local __continue20
            repeat
                local ____tokens_index_0 = tokens[index + 1]
                local kind = ____tokens_index_0.kind
                local name = ____tokens_index_0.name
                if kind ~= "symbol" then
                    __continue20 = true
                    break
                end
                if CLOSERS[name] ~= nil then
                    open[#open + 1] = index
                elseif #open > 0 and name == CLOSERS[tokens[open[#open] + 1].name] then
                    after[table.remove(open) or 0] = index + 1
                end
                __continue20 = true
            until true
            if not __continue20 then
                break
            end
        end
    end
    return after
end
function ____exports.parseOgnl(text, from, syntax)
    local tokens = tokenize(text, from)
    local afterGroup = pairBrackets(tokens)
    local expression = {paths = {}, statics = {}}
    local function isSymbol(index, name)
        local ____opt_1 = tokens[index + 1]
        return (____opt_1 and ____opt_1.kind) == "symbol" and tokens[index + 1].name == name
    end
    local function isWord(index)
        local ____opt_3 = tokens[index + 1]
        return (____opt_3 and ____opt_3.kind) == "word"
    end
    local function skipGroup(index)
        return afterGroup[index] or #tokens
    end
    local function readPath(first)
        local path = {syntax = syntax, steps = {}}
        local index = first
        do
            while true do
                local ____index_5 = index
                index = ____index_5 + 1
                local ____tokens_index_6 = tokens[____index_5 + 1]
                local name = ____tokens_index_6.name
                local from = ____tokens_index_6.from
                local to = ____tokens_index_6.to
                local step = {
                    name = name,
                    from = from,
                    to = to,
                    indexes = 0,
                    isCall = isSymbol(index, "(")
                }
                if step.isCall then
                    index = skipGroup(index)
                end
                do
                    while isSymbol(index, "[") do
                        step.indexes = step.indexes + 1
                        index = skipGroup(index)
                    end
                end
                local ____path_steps_7 = path.steps
                ____path_steps_7[#____path_steps_7 + 1] = step
                if not isSymbol(index, ".") or not isWord(index + 1) then
                    break
                end
                index = index + 1
            end
        end
        if isSymbol(index, "=") and not isSymbol(index + 1, "=") then
            path.isAssigned = true
        end
        local ____expression_paths_8 = expression.paths
        ____expression_paths_8[#____expression_paths_8 + 1] = path
        if first == 0 and index >= #tokens then
            expression.onlyPath = path
        end
    end
    local function readStatic(first)
        local last = first
        while isSymbol(last + 1, ".") and isWord(last + 2) do
            last = last + 2
        end
        local span = {from = tokens[first + 1].from, to = tokens[last + 1].to}
        local className = __TS__ObjectAssign(
            {name = string.sub(text, span.from - from + 1, span.to - from)},
            span
        )
        local hasMember = isSymbol(last + 1, "@") and isWord(last + 2)
        local ____expression_statics_9 = expression.statics
        ____expression_statics_9[#____expression_statics_9 + 1] = {className = className, member = hasMember and tokens[last + 2 + 1] or nil}
        return hasMember and last + 3 or last + 1
    end
    local index = 0
    while index < #tokens do
        local previous = tokens[index]
        local followsClassOperator = (previous and previous.kind) == "word" and BEFORE_CLASS_NAME[previous.name] ~= nil
        if isSymbol(index, ".") and (isSymbol(index + 1, "{") or isSymbol(index + 1, "(")) then
            index = skipGroup(index + 1)
        elseif isWord(index) and (followsClassOperator or isSymbol(index - 1, "@") and not isSymbol(index - 2, "@")) then
            index = readStatic(index)
        else
            local ____tokens_index_12 = tokens[index + 1]
            local name = ____tokens_index_12.name
            local isRoot = not isSymbol(index - 1, ".") and not isSymbol(index - 1, "#") and not isSymbol(index - 1, "@")
            if isWord(index) and isRoot and not ____exports.isOgnlKeyword(name) then
                readPath(index)
            end
            index = index + 1
        end
    end
    return expression
end
return ____exports
