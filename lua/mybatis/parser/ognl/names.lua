if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local trimmedName = ____text.trimmedName
local wordSet = ____text.wordSet
local ____bytes = require("mybatis.parser.bytes")
local asciiOrBeyond = ____bytes.asciiOrBeyond
local endOfClass = ____bytes.endOfClass
local skipBlanks = ____bytes.skipBlanks
local ____entities = require("mybatis.parser.xml.entities")
local entityText = ____entities.entityText
local IS_WORD_BYTE = asciiOrBeyond("[0-9A-Za-z_$]")
local OPERATORS = wordSet("and or not null true false eq neq lt lte gt gte in shl shr ushr bor xor band")
local BEFORE_CLASS_NAME = wordSet("new instanceof")
function ____exports.isOgnlKeyword(word)
    return OPERATORS[word] ~= nil or BEFORE_CLASS_NAME[word] ~= nil
end
local CLOSERS = {["("] = ")", ["["] = "]", ["{"] = "}"}
--- The character at `at`, with an entity decoded, and the offset after it.
local function characterAt(text, at)
    local ____temp_0
    if string.byte(text, at) == 38 then
        ____temp_0 = capture(text, "^&(#?%w+);", at)
    else
        ____temp_0 = nil
    end
    local entity = ____temp_0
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
            at = endOfClass(text, at, IS_WORD_BYTE)
            if string.byte(text, at) ~= 123 or string.byte(text, at - 1) ~= 36 then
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
            local start = skipBlanks(text, at)
            if start > #text then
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
            elseif string.byte(name) >= 48 and string.byte(name) <= 57 then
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
                local ____tokens_index_1 = tokens[index + 1]
                local kind = ____tokens_index_1.kind
                local name = ____tokens_index_1.name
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
local function isSymbol(____bindingPattern0, index, name)
    local tokens
    tokens = ____bindingPattern0.tokens
    local token = tokens[index + 1]
    return token ~= nil and token.name == name and token.kind == "symbol"
end
local function isWord(____bindingPattern0, index)
    local tokens
    tokens = ____bindingPattern0.tokens
    local ____opt_2 = tokens[index + 1]
    return (____opt_2 and ____opt_2.kind) == "word"
end
local function skipGroup(reader, index)
    if reader.afterGroup == nil then
        reader.afterGroup = pairBrackets(reader.tokens)
    end
    return reader.afterGroup[index] or #reader.tokens
end
local function readPath(reader, first, syntax)
    local ____reader_4 = reader
    local tokens = ____reader_4.tokens
    local expression = ____reader_4.expression
    local path = {syntax = syntax, steps = {}}
    local index = first
    do
        while true do
            local ____tokens_6 = tokens
            local ____index_5 = index
            index = ____index_5 + 1
            local ____tokens_6_index_7 = ____tokens_6[____index_5 + 1]
            local name = ____tokens_6_index_7.name
            local from = ____tokens_6_index_7.from
            local to = ____tokens_6_index_7.to
            local step = {
                name = name,
                from = from,
                to = to,
                indexes = 0,
                isCall = isSymbol(reader, index, "(")
            }
            if step.isCall then
                index = skipGroup(reader, index)
            end
            do
                while isSymbol(reader, index, "[") do
                    step.indexes = step.indexes + 1
                    index = skipGroup(reader, index)
                end
            end
            local ____path_steps_8 = path.steps
            ____path_steps_8[#____path_steps_8 + 1] = step
            if not isSymbol(reader, index, ".") or not isWord(reader, index + 1) then
                break
            end
            index = index + 1
        end
    end
    if isSymbol(reader, index, "=") and not isSymbol(reader, index + 1, "=") then
        path.isAssigned = true
    end
    local ____expression_paths_9 = expression.paths
    ____expression_paths_9[#____expression_paths_9 + 1] = path
    if first == 0 and index >= #tokens then
        expression.onlyPath = path
    end
end
local function readStatic(reader, first, text, from)
    local ____reader_10 = reader
    local tokens = ____reader_10.tokens
    local expression = ____reader_10.expression
    local last = first
    while isSymbol(reader, last + 1, ".") and isWord(reader, last + 2) do
        last = last + 2
    end
    local className = trimmedName(text, from, tokens[first + 1].from - from + 1, tokens[last + 1].to - from)
    local hasMember = isSymbol(reader, last + 1, "@") and isWord(reader, last + 2)
    local ____expression_statics_11 = expression.statics
    ____expression_statics_11[#____expression_statics_11 + 1] = {className = className, member = hasMember and tokens[last + 2 + 1] or nil}
    return hasMember and last + 3 or last + 1
end
function ____exports.parseOgnl(text, from, syntax)
    local tokens = tokenize(text, from)
    local reader = {tokens = tokens, expression = {paths = {}, statics = {}}}
    local index = 0
    while index < #tokens do
        local ____tokens_index_12 = tokens[index + 1]
        local kind = ____tokens_index_12.kind
        local name = ____tokens_index_12.name
        local previous = tokens[index]
        local before = (previous == nil or previous.kind == "literal") and "" or previous.name
        if kind ~= "word" then
            local hasOtherRoot = name == "." and (isSymbol(reader, index + 1, "{") or isSymbol(reader, index + 1, "("))
            index = hasOtherRoot and skipGroup(reader, index + 1) or index + 1
        elseif BEFORE_CLASS_NAME[before] ~= nil or before == "@" and not isSymbol(reader, index - 2, "@") then
            index = readStatic(reader, index, text, from)
        else
            if before ~= "." and before ~= "#" and before ~= "@" and not ____exports.isOgnlKeyword(name) then
                readPath(reader, index, syntax)
            end
            index = index + 1
        end
    end
    return reader.expression
end
return ____exports
