if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local includes = ____text.includes
local matches = ____text.matches
local ____bytes = require("mybatis.parser.bytes")
local asciiOrBeyond = ____bytes.asciiOrBeyond
local skipBlanks = ____bytes.skipBlanks
local ____lexer = require("mybatis.parser.java.lexer")
local advance = ____lexer.advance
local lexerAt = ____lexer.lexerAt
local tokenText = ____lexer.tokenText
local ____values = require("mybatis.parser.java.values")
local readConcatenation = ____values.readConcatenation
local VERBS = {
    "select",
    "insert",
    "update",
    "delete",
    "query"
}
local LONGEST_ID = 400
function ____exports.startsWithVerb(name)
    for ____, verb in ipairs(VERBS) do
        if string.sub(name, 1, #verb) == verb then
            return true
        end
    end
    return false
end
--- An id without its namespace could be any word, so only its place or its shape marks it as one.
function ____exports.mayBeShortId(id, isSessionArgument)
    return isSessionArgument or ____exports.startsWithVerb(id) and matches(id, "^%l+%u")
end
--- The type `SqlSession`, or a field or getter that is named for it.
function ____exports.usesSession(text)
    return includes(text, "qlSession")
end
--- Every concatenation that holds a literal, and every constant that a session call takes.
function ____exports.idStringsIn(text)
    local found = {}
    local lexer = lexerAt(text, 1)
    local lastWord, lastWordAt = "", 0
    local isSessionArgument = false
    local open = {}
    local function innermost()
        local argument = open[#open]
        local ____temp_0
        if argument == false then
            ____temp_0 = nil
        else
            ____temp_0 = argument
        end
        return ____temp_0
    end
    while lexer.kind ~= 0 do
        do
            local __continue10
            repeat
                if lexer.kind == 5 or lexer.kind == 2 or lexer.kind == 4 then
                    local symbol = lexer.symbol
                    isSessionArgument = symbol == 40 and ____exports.startsWithVerb(lastWord)
                    if symbol == 40 then
                        open[#open + 1] = lastWord ~= "" and ({
                            callee = lastWord,
                            calleeAt = lastWordAt,
                            from = lexer.to,
                            outer = innermost()
                        })
                    elseif symbol == 41 then
                        table.remove(open)
                    elseif #open > 0 and (symbol == 44 or symbol == 123) then
                        open[#open] = false
                    end
                    lastWord = ""
                    advance(lexer)
                    __continue10 = true
                    break
                end
                breathe()
                local first = lexer.kind == 1 and tokenText(lexer) or ""
                if first == "return" then
                    advance(lexer)
                    __continue10 = true
                    break
                end
                local ____readConcatenation_result_1 = readConcatenation(lexer)
                local from = ____readConcatenation_result_1.from
                local to = ____readConcatenation_result_1.to
                local parts = ____readConcatenation_result_1.parts
                if isSessionArgument or __TS__ArraySome(
                    parts,
                    function(____, ____bindingPattern0)
                        local kind
                        kind = ____bindingPattern0.kind
                        return kind == "literal"
                    end
                ) then
                    found[#found + 1] = {
                        from = from,
                        to = to,
                        parts = parts,
                        isSessionArgument = isSessionArgument,
                        argument = innermost()
                    }
                end
                local last = parts[math.max(#parts - 2, 0) + 1]
                lastWord = afterLast(last.name, ".")
                lastWordAt = last.to - #lastWord
                isSessionArgument = false
                __continue10 = true
            until true
            if not __continue10 then
                break
            end
        end
    end
    return found
end
local IS_ID_BYTE = asciiOrBeyond("[%w_.$-]")
local function isWantedBy(text, quoteAt, isDao)
    local at = quoteAt - 1
    while at > 1 and string.byte(text, at) <= 32 do
        at = at - 1
    end
    local before = string.byte(text, at)
    if before ~= 40 then
        return before == 43 or before == 61
    end
    if isDao then
        return true
    end
    local start = at
    while start > 1 and IS_ID_BYTE[string.byte(text, start - 1)] and string.byte(text, start - 1) ~= 46 do
        start = start - 1
    end
    return ____exports.startsWithVerb(string.sub(text, start, start + 5)) or string.sub(text, start, start + 2) == "xml"
end
--- `.find` of `a.M.find`, and `.M.` of `a.M.`.
function ____exports.idWordOf(id)
    if not includes(id, ".") then
        return id
    end
    return __TS__StringEndsWith(id, ".") and ("." .. afterLast(
        string.sub(id, 1, -2),
        "."
    )) .. "." or "." .. afterLast(id, ".")
end
--- The last segment of each string that `idStringsIn` could bind, with its dot if it has one, and perhaps a few more.
-- It runs on every Java file of a project, so it only looks at quotes.
function ____exports.idWordsIn(text, path)
    local isDao = ____exports.usesSession(text) or matches(
        afterLast(path, "/"),
        "D[aA][oO]"
    ) or includes(path, "Repository")
    local words = {}
    local quoteAt = string.find(text, "\"", 1, true)
    while quoteAt ~= nil do
        local at = quoteAt + 1
        while IS_ID_BYTE[string.byte(text, at) or 0] do
            at = at + 1
        end
        if string.byte(text, at) == 34 and at > quoteAt + 1 and at - quoteAt < LONGEST_ID then
            local id = string.sub(text, quoteAt + 1, at - 1)
            local isWanted = includes(id, ".") or isWantedBy(text, quoteAt, isDao) or ____exports.mayBeShortId(id, false)
            local word = isWanted and ____exports.idWordOf(id) or nil
            if word ~= nil then
                words[#words + 1] = word
            end
            if word ~= nil and string.byte(
                text,
                skipBlanks(text, at + 1)
            ) == 43 then
                words[#words + 1] = word .. "+"
            end
            at = at + 1
        end
        quoteAt = string.find(text, "\"", at, true)
    end
    if __TS__StringEndsWith(path, ".kt") then
        for word in string.gmatch(text, "}(%.[%w_]+)\"") do
            words[#words + 1] = word
        end
    end
    return words
end
return ____exports
