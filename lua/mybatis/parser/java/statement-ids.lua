local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local includes = ____text.includes
local matches = ____text.matches
local ____bytes = require("mybatis.parser.bytes")
local asciiOrBeyond = ____bytes.asciiOrBeyond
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
local function startsWithVerb(name)
    for ____, verb in ipairs(VERBS) do
        if string.sub(name, 1, #verb) == verb then
            return true
        end
    end
    return false
end
--- An id without its namespace could be any word, so only its place or its shape marks it as one.
function ____exports.mayBeShortId(id, isSessionArgument)
    return isSessionArgument or startsWithVerb(id) and matches(id, "^%l+%u")
end
--- The type `SqlSession`, or a field or getter that is named for it.
function ____exports.usesSession(text)
    return includes(text, "qlSession")
end
--- Every concatenation that holds a literal, and every constant that a session call takes.
function ____exports.idStringsIn(text)
    local found = {}
    local lexer = lexerAt(text, 1)
    local lastWord = ""
    local isSessionArgument = false
    while lexer.kind ~= 0 do
        do
            local __continue9
            repeat
                if lexer.kind == 5 or lexer.kind == 2 or lexer.kind == 4 then
                    isSessionArgument = lexer.symbol == 40 and startsWithVerb(lastWord)
                    lastWord = ""
                    advance(lexer)
                    __continue9 = true
                    break
                end
                breathe()
                local first = lexer.kind == 1 and tokenText(lexer) or ""
                if first == "return" then
                    advance(lexer)
                    __continue9 = true
                    break
                end
                local ____readConcatenation_result_0 = readConcatenation(lexer)
                local from = ____readConcatenation_result_0.from
                local to = ____readConcatenation_result_0.to
                local parts = ____readConcatenation_result_0.parts
                if isSessionArgument or __TS__ArraySome(
                    parts,
                    function(____, ____bindingPattern0)
                        local kind
                        kind = ____bindingPattern0.kind
                        return kind == "literal"
                    end
                ) then
                    found[#found + 1] = {from = from, to = to, parts = parts, isSessionArgument = isSessionArgument}
                end
                lastWord = afterLast(
                    parts[math.max(#parts - 2, 0) + 1].name,
                    "."
                )
                isSessionArgument = false
                __continue9 = true
            until true
            if not __continue9 then
                break
            end
        end
    end
    return found
end
local IS_ID_BYTE = asciiOrBeyond("[%w_.$-]")
local function isWantedBy(text, quoteAt)
    local at = quoteAt - 1
    while at > 1 and string.byte(text, at) <= 32 do
        at = at - 1
    end
    local before = string.byte(text, at)
    if before ~= 40 then
        return before == 43 or before == 61
    end
    local start = at
    while start > 1 and IS_ID_BYTE[string.byte(text, start - 1)] and string.byte(text, start - 1) ~= 46 do
        start = start - 1
    end
    return startsWithVerb(string.sub(text, start, start + 5))
end
--- The last segment of each string that `idStringsIn` could bind, with its dot if it has one, and perhaps a few more.
-- It runs on every Java file of a project, so it only looks at quotes.
function ____exports.idWordsIn(text)
    local words = {}
    local quoteAt = string.find(text, "\"", 1, true)
    while quoteAt ~= nil do
        local at = quoteAt + 1
        while IS_ID_BYTE[string.byte(text, at) or 0] do
            at = at + 1
        end
        if string.byte(text, at) == 34 and at > quoteAt + 1 and at - quoteAt < LONGEST_ID then
            local id = string.sub(text, quoteAt + 1, at - 1)
            if includes(id, ".") then
                words[#words + 1] = "." .. afterLast(id, ".")
            elseif isWantedBy(text, quoteAt) or ____exports.mayBeShortId(id, false) then
                words[#words + 1] = id
            end
            at = at + 1
        end
        quoteAt = string.find(text, "\"", at, true)
    end
    return words
end
return ____exports
