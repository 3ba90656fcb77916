if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local WORD_BYTES = ____text.WORD_BYTES
local wordSet = ____text.wordSet
local ____marks = require("mybatis.parser.java.marks")
local Mark = ____marks.Mark
local ____lexer = require("mybatis.parser.kotlin.lexer")
local kotlinLexer = ____lexer.kotlinLexer
local next = ____lexer.next
local templateEnd = ____lexer.templateEnd
local wordAt = ____lexer.wordAt
local function blanks(count)
    return string.rep(" ", count)
end
local function padded(text, length)
    return text .. blanks(length - #text)
end
--- `written` runs from the first of the dollars that start it.
local function maskedTemplate(written)
    local inner = capture(written, "^%$+{(.*)}$")
    local function fillers(count)
        return string.rep(Mark.filler, count)
    end
    if inner == "'$'" or inner == "\"$\"" then
        return fillers(#written - 1) .. "$"
    end
    local name = inner or replaced(written, "^%$+", "")
    if not matches(name, ("^[" .. WORD_BYTES) .. ".]+$") then
        return Mark.computed .. fillers(#written - 1)
    end
    if inner == nil then
        return (fillers(#written - #name - 1) .. Mark.name) .. name
    end
    return ((fillers(#written - #name - 2) .. Mark.dottedName) .. name) .. Mark.filler
end
local function maskedString(lexer)
    local ____lexer_0 = lexer
    local text = ____lexer_0.text
    local from = ____lexer_0.from
    local to = ____lexer_0.to
    local prefix = #(capture(text, "^%$*", from) or "")
    local isRaw = to - from >= prefix + 6 and string.sub(text, from + prefix, from + prefix + 2) == "\"\"\"" and string.sub(text, to - 3, to - 1) == "\"\"\""
    local start, ____end, dollars = from + prefix + (isRaw and 3 or 1), to - (isRaw and 3 or 0), math.max(1, prefix)
    local pieces = {
        blanks(prefix),
        isRaw and (Mark.raw .. Mark.raw) .. "\"" or "\""
    }
    local content = string.sub(text, start, ____end - 1)
    local at = 1
    while at <= #content do
        do
            local __continue10
            repeat
                local run = #(capture(content, "^%$*", at) or "")
                local ____, nameEnd = string.find(
                    content,
                    ((((("^[%a_" .. string.char(128)) .. "-") .. string.char(255)) .. "][") .. WORD_BYTES) .. "]*",
                    at + run
                )
                local hasBraces = run >= dollars and string.sub(content, at + run, at + run) == "{"
                local after = hasBraces and math.min(
                    templateEnd(lexer, start + at + run, isRaw, 0),
                    ____end
                ) - start + 1 or (run >= dollars and nameEnd ~= nil and nameEnd + 1 or nil)
                local plain = after ~= nil and string.rep("$", run - dollars) or (capture(content, isRaw and "^[^$]+" or "^[^$\\]+", at) or capture(content, run > 0 and "^%$+" or "^..?", at) or "")
                pieces[#pieces + 1] = isRaw and replaced(plain, "\\", Mark.backslash) or plain
                at = at + #plain
                if after == nil then
                    __continue10 = true
                    break
                end
                pieces[#pieces + 1] = maskedTemplate(string.sub(content, at, after - 1))
                at = after
                __continue10 = true
            until true
            if not __continue10 then
                break
            end
        end
    end
    return table.concat(pieces) .. (isRaw and ("\"" .. Mark.raw) .. Mark.raw or "")
end
--- What stands in Java for the text that starts with the current token. It may be longer than the token.
local REWRITES = {
    {"^::class%.java%.name%f[^%w_]", ".class.getName()"},
    {"^::class%.qualifiedName", ".class.getName()"},
    {"^::class%.java%f[^%w_]", ".class"},
    {"^::class%f[^%w_]", ".class"},
    {"^%.Companion%f[.]", ""},
    {"^%?%f[.]", ""},
    {"^!!", ""}
}
--- `val a: B` as `B a`, and one with no plain type as `var a`.
local function maskedVariable(____bindingPattern0)
    local from
    local text
    text = ____bindingPattern0.text
    from = ____bindingPattern0.from
    local whole, name, typeName = string.match(text, "^(va[lr] +([%w_]+) *: *([%w_.]+)%??)[%s=;,)]", from)
    return whole == nil and "var" or padded((typeName .. " ") .. name, #whole)
end
local function maskedToken(lexer, open, isInAnnotation, previous)
    local ____lexer_1 = lexer
    local text = ____lexer_1.text
    local from = ____lexer_1.from
    local kind = ____lexer_1.kind
    local symbol = ____lexer_1.symbol
    if kind == 3 then
        return maskedString(lexer)
    end
    local word = wordAt(lexer)
    if word == "val" or word == "var" then
        return maskedVariable(lexer)
    end
    if __TS__StringStartsWith(word, "`") then
        return (" " .. replaced(
            string.sub(word, 2, -2),
            ("[^" .. WORD_BYTES) .. "]",
            "_"
        )) .. " "
    end
    if word == "arrayOf" and capture(text, "^%(", lexer.to) ~= nil then
        open[#open + 1] = "}"
        return "       {"
    end
    if symbol == 0 then
        return nil
    end
    if symbol == 40 or symbol == 123 then
        open[#open + 1] = symbol == 40 and ")" or ";"
    elseif symbol == 91 then
        open[#open + 1] = isInAnnotation and "}" or "]"
    elseif symbol == 41 or symbol == 93 or symbol == 125 then
        return table.remove(open) == "}" and "}" or nil
    end
    if symbol == 91 and isInAnnotation then
        return "{"
    end
    if symbol == 42 and (previous == 40 or previous == 44) then
        return " "
    end
    for ____, ____value in ipairs(REWRITES) do
        local pattern = ____value[1]
        local by = ____value[2]
        local written = capture(text, pattern, from)
        if written ~= nil then
            return padded(by, #written)
        end
    end
    return nil
end
local GOES_ON = wordSet(". ? : { & | else")
local LEAVES_OPEN = wordSet("= + , ( { . - * / & | : ;")
function ____exports.asJavaCode(text)
    local lexer = kotlinLexer(text)
    local pieces = {}
    --- What each open bracket closes with. In a block that is `;`, which a line break stands for there.
    local open = {}
    local copiedTo, previous, annotationDepth = 1, 59, math.huge
    local function put(from, by)
        __TS__ArrayPush(
            pieces,
            string.sub(text, copiedTo, from - 1),
            by
        )
        copiedTo = from + #by
    end
    while lexer.kind ~= 0 do
        local from = lexer.from
        local previousTo = lexer.previousTo
        local isInBlock = (open[#open] or ";") == ";"
        local endsStatement = lexer.lineFrom > 1 and isInBlock and not (LEAVES_OPEN[string.char(previous)] ~= nil) and not (GOES_ON[string.sub(text, from, lexer.to - 1)] ~= nil)
        if previousTo >= copiedTo and (endsStatement or includes(
            string.sub(text, previousTo, from - 1),
            "/*"
        )) then
            put(
                previousTo,
                padded(endsStatement and ";" or "", from - previousTo)
            )
        end
        if lexer.symbol == 64 and capture(text, "^@[%w_.:]+%(", from) ~= nil then
            annotationDepth = math.min(annotationDepth, #open)
        end
        local depth = #open
        local ____temp_2
        if from < copiedTo then
            ____temp_2 = nil
        else
            ____temp_2 = maskedToken(lexer, open, depth > annotationDepth, previous)
        end
        local masked = ____temp_2
        if masked ~= nil then
            put(from, masked)
        end
        if #open < depth and #open <= annotationDepth then
            annotationDepth = math.huge
        end
        previous = lexer.symbol
        next(lexer)
        breathe()
    end
    put(lexer.previousTo < copiedTo and copiedTo or lexer.previousTo, "")
    return padded(
        table.concat(pieces),
        #text
    )
end
return ____exports
