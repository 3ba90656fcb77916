if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local offsetOf = ____text.offsetOf
local wordSet = ____text.wordSet
local ____bytes = require("mybatis.parser.bytes")
local byteClass = ____bytes.byteClass
local nextOfClass = ____bytes.nextOfClass
local skipBlanks = ____bytes.skipBlanks
local BACKTICK, HASH = 96, 35
local STOPS = byteClass("['\"`;\n/#$-]")
local STOPS_IN_QUOTES = byteClass("['\"`\\\n]")
local MAY_START_ANOTHER = byteClass("[acdgiACDGI]")
local OF_ROWS = wordSet("insert replace update delete merge")
local function headAt(text, at)
    return string.lower(string.sub(text, at, at + 40))
end
--- Some scripts have no semicolons.
local function startsAnother(text, lineAt, isRows)
    if not MAY_START_ANOTHER[string.byte(text, lineAt) or 0] then
        return false
    end
    local word, rest = string.match(
        headAt(text, lineAt),
        "^(%a+)[ \t]*(.*)"
    )
    if word == "alter" or word == "drop" then
        return __TS__StringStartsWith(rest, "table")
    end
    if word == "go" then
        return matches(rest, "^[\r\n]") or rest == ""
    end
    if word == "insert" then
        return isRows or __TS__StringStartsWith(rest, "into") or __TS__StringStartsWith(rest, "[")
    end
    return word == "create" and matches(rest, "^%a") or word == "delimiter" and matches(rest, "^[^%w_]")
end
--- In GBK and its kin, a character's second byte may look like a backslash.
local function endsCharacter(text, at)
    local from = at
    while from > 1 and string.byte(text, from - 1) >= 128 do
        from = from - 1
    end
    if (at - from) % 2 == 0 then
        return false
    end
    do
        local lead = string.byte(text, from)
        while from < at and lead >= 194 do
            local to = from + (lead < 224 and 2 or (lead < 240 and 3 or 4))
            do
                from = from + 1
                while from < to do
                    if from >= at or string.byte(text, from) >= 192 then
                        return true
                    end
                    from = from + 1
                end
            end
            lead = string.byte(text, from)
        end
    end
    return from ~= at
end
local function isEscape(____bindingPattern0, at, quote)
    local hasBackticks
    local text
    text = ____bindingPattern0.text
    hasBackticks = ____bindingPattern0.hasBackticks
    if quote == BACKTICK or string.byte(text, at - 1) >= 128 and endsCharacter(text, at) then
        return false
    end
    return hasBackticks or string.byte(text, at + 1) ~= quote or capture(text, "^%s*[,);:|]", at + 2) == nil
end
local function endsWithSemicolon(text, newlineAt)
    return string.byte(
        text,
        newlineAt - (string.byte(text, newlineAt - 1) == 13 and 2 or 1)
    ) == 59
end
--- The offset of the closing quote, or in DDL of the line's end at which it was forgotten.
local function quoteEnd(cutter, from, isRows)
    local ____cutter_0 = cutter
    local text = ____cutter_0.text
    local quote = string.byte(text, from)
    do
        local at = from + 1
        while true do
            at = nextOfClass(text, at, STOPS_IN_QUOTES)
            local byte = string.byte(text, at)
            if byte == quote or byte == nil then
                return at
            end
            if byte == 92 and isEscape(cutter, at, quote) then
                at = at + 1
            elseif byte == 10 and endsWithSemicolon(text, at) then
                if isRows then
                    if cutter.doubtfulAt == nil then
                        cutter.doubtfulAt = at + 1
                    end
                elseif quote == BACKTICK or startsAnother(
                    text,
                    skipBlanks(text, at),
                    false
                ) then
                    return at
                end
            end
            at = at + 1
        end
    end
end
--- The offset of the last byte of the comment that starts here, or `at`. A line's end is no part of it.
local function commentEnd(text, at, byte)
    local before, after = at == 1 and 10 or string.byte(text, at - 1), string.byte(text, at + 1) or 0
    if byte == 47 then
        return after == 42 and string.byte(text, at + 2) ~= 33 and offsetOf(text, "*/", at + 2) + 1 or at
    end
    local ____temp_1
    if byte == 45 then
        ____temp_1 = after == 45
    else
        ____temp_1 = byte == HASH and (before == 10 or after <= 32 or after >= 128)
    end
    local isLine = ____temp_1
    return isLine and offsetOf(text, "\n", at) - 1 or at
end
--- As a value, and not as a function's body.
local function dollarQuoteEnd(text, at)
    local ____matches_result_2
    if matches(
        string.sub(text, at - 2, at - 1),
        "[(,]%s?$"
    ) then
        ____matches_result_2 = capture(text, "^%$[%a_]*%$", at)
    else
        ____matches_result_2 = nil
    end
    local tag = ____matches_result_2
    return tag == nil and at or offsetOf(text, tag, at + #tag) + #tag - 1
end
--- Rows come by the million, so a run of them counts as one statement.
local LONGEST_RUN = 64 * 1024
local function isInsertAt(text, lineEndAt)
    local at = string.byte(text, lineEndAt) == 13 and lineEndAt + 1 or lineEndAt
    local head = string.sub(text, at, at + 7)
    return head == "\nINSERT " or head == "\ninsert "
end
--- More than one past the text's end where a quote or a comment is left open.
local function statementEnd(cutter, from, isRows)
    local ____cutter_3 = cutter
    local text = ____cutter_3.text
    do
        local at = from
        while true do
            if at > #text then
                return at
            end
            breathe()
            at = nextOfClass(text, at, STOPS)
            local byte = string.byte(text, at)
            if byte == nil then
                return at
            end
            if byte == 39 or byte == 34 or byte == BACKTICK then
                if not cutter.hasBackticks then
                    cutter.hasBackticks = byte == BACKTICK
                end
                at = quoteEnd(cutter, at, isRows)
                if string.byte(text, at) == 10 then
                    return at
                end
            elseif byte == 59 and isRows and at - from < LONGEST_RUN and isInsertAt(text, at + 1) then
                at = at + 3
            elseif byte == 59 or byte == 10 and startsAnother(text, at + 1, isRows) then
                return at + 1
            elseif byte == 36 then
                at = isRows and dollarQuoteEnd(text, at) or at
            else
                at = commentEnd(text, at, byte)
            end
            at = at + 1
        end
    end
end
local function startOfStatement(text, from)
    do
        local at = skipBlanks(text, from)
        while true do
            local last = at > #text and at or commentEnd(
                text,
                at,
                string.byte(text, at)
            )
            if last == at then
                return at
            end
            at = last + 1
            at = skipBlanks(text, at)
        end
    end
end
--- Gives the offset up to which it has cut. Where more text is to come, the last statement is left for the next piece.
-- `isMySql` carries over from piece to piece.
function ____exports.cutStatements(text, isWhole, visit, carried)
    if carried == nil then
        carried = {isMySql = false}
    end
    local cutter = {text = text, hasBackticks = carried.isMySql}
    do
        local done = 1
        while true do
            local from = startOfStatement(text, done)
            if from > #text then
                return isWhole and #text + 1 or done
            end
            local word = string.lower(capture(text, "^%a+", from) or "")
            local isRows = OF_ROWS[word] ~= nil
            local to = statementEnd(cutter, from, isRows)
            if word == "copy" and includes(
                string.lower(string.sub(text, from, to)),
                "from stdin"
            ) then
                isRows, to = true, offsetOf(text, "\n\\.", to) + 3
            end
            carried.isMySql = cutter.hasBackticks
            if to > #text and not isWhole then
                return done
            end
            if to > #text + 1 and isRows and (cutter.doubtfulAt or 0) > from then
                to = cutter.doubtfulAt or to
            end
            cutter.doubtfulAt = nil
            done = math.min(to, #text + 1)
            visit(from, done, isRows)
        end
    end
end
return ____exports
