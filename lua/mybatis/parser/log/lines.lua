if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local capturesIn = ____text.capturesIn
local matches = ____text.matches
local replaced = ____text.replaced
local trimmed = ____text.trimmed
local WORD_BYTES = ____text.WORD_BYTES
local ____entries = require("mybatis.parser.log.entries")
local entriesIn = ____entries.entriesIn
local entryOf = ____entries.entryOf
local withoutColours = ____entries.withoutColours
local ____values = require("mybatis.parser.log.values")
local listEndsIn = ____values.listEndsIn
function ____exports.isSqlLogLine(line)
    local ____opt_0 = entryOf(
        withoutColours(line),
        0
    )
    local kind = ____opt_0 and ____opt_0.kind
    return kind == "sql" or kind == "values"
end
--- `text` without an end of the same shape as `tail`. Ids and times in the two may differ.
local function withoutTail(text, tail)
    local function piecesOf(part)
        return capturesIn(
            replaced(part, ("[^" .. WORD_BYTES) .. "]", "\n"),
            "()([^\n]+)"
        )
    end
    local function marksOf(part)
        return replaced(part, ("[" .. WORD_BYTES) .. "%s]", "")
    end
    if trimmed(tail) == "" then
        return trimmed(text)
    end
    local wanted, words = piecesOf(tail), piecesOf(text)
    local own = __TS__ArraySlice(
        words,
        math.max(0, #words - #wanted)
    )
    local function isAlike(a, b)
        return a == b or matches(a, "%d") and matches(b, "%d")
    end
    if #own < #wanted or not __TS__ArrayEvery(
        own,
        function(____, ____bindingPattern0, at)
            local name
            name = ____bindingPattern0.name
            return isAlike(name, wanted[at + 1].name)
        end
    ) then
        return nil
    end
    local ____opt_2 = own[1]
    local from = ____opt_2 and ____opt_2.from or #text + 1
    while from > 1 and #marksOf(string.sub(text, from)) < #marksOf(tail) do
        from = from - 1
    end
    return marksOf(string.sub(text, from)) == marksOf(tail) and trimmed(string.sub(text, 1, from - 1)) or nil
end
local MOST_LINES_OF_VALUES = 200
--- A value with line breaks runs on over the lines below, up to the next message.
local function readingsOf(lines, sql, ____bindingPattern0)
    local text
    local index
    index = ____bindingPattern0.index
    text = ____bindingPattern0.text
    local start = capture(lines[index + 1], "^%p?%d%d[%d:/. -]+")
    local function startsMessage(line)
        return entryOf(line, 0) ~= nil or start ~= nil and __TS__StringStartsWith(
            replaced(line, "%d", "0"),
            replaced(start, "%d", "0")
        )
    end
    local whole = text
    do
        local at = index + 1
        while at < math.min(#lines, index + MOST_LINES_OF_VALUES) and not startsMessage(lines[at + 1]) do
            whole = whole .. "\n" .. lines[at + 1]
            at = at + 1
        end
    end
    return __TS__ArrayReverse(gather(
        listEndsIn(whole),
        function(____end)
            local bare = withoutTail(
                sql,
                capture(whole, "^[^\n]*", ____end + 1) or ""
            )
            return bare == nil and ({}) or ({{
                sql = bare,
                list = string.sub(whole, 1, ____end)
            }})
        end
    ))
end
--- `index` is that of either line. From the SQL's, every row of a batch counts.
function ____exports.loggedAt(coloured, index)
    local endsInReturns = __TS__ArraySome(
        coloured,
        function(____, line)
            local ____TS__StringEndsWith_result_6 = __TS__StringEndsWith(line, "\r")
            if ____TS__StringEndsWith_result_6 then
                local ____opt_4 = entryOf(line, 0)
                ____TS__StringEndsWith_result_6 = (____opt_4 and ____opt_4.kind) == "sql"
            end
            return ____TS__StringEndsWith_result_6
        end
    )
    local lines = __TS__ArrayMap(
        coloured,
        function(____, line) return withoutColours(endsInReturns and replaced(line, "\r$", "") or line) end
    )
    local all = entriesIn(lines)
    local own = __TS__ArrayFind(
        all,
        function(____, entry) return entry.index == index end
    )
    if own == nil then
        return {reason = "this is no Preparing: line"}
    end
    local entries = __TS__ArrayFilter(
        all,
        function(____, ____bindingPattern0)
            local writer
            writer = ____bindingPattern0.writer
            return writer == own.writer
        end
    )
    local at = __TS__ArrayIndexOf(entries, own)
    while at >= 0 and entries[at + 1].kind ~= "sql" do
        at = at - 1
    end
    if at < 0 then
        return {reason = "no Preparing: line goes with these parameters"}
    end
    local query = entries[at + 1]
    local ____end = at + 1
    while true do
        local ____opt_7 = entries[____end + 1]
        if not ((____opt_7 and ____opt_7.kind) == "values") then
            break
        end
        ____end = ____end + 1
    end
    local logged = {sql = query.text, line = lines[query.index + 1], rows = {}}
    if own == query and ____end == at + 1 then
        local total = __TS__ArrayFind(
            __TS__ArraySlice(entries, ____end),
            function(____, ____bindingPattern0)
                local text
                local kind
                kind = ____bindingPattern0.kind
                text = ____bindingPattern0.text
                return kind ~= "result" or matches(text, "^%d")
            end
        )
        local tail = (total and total.kind) == "result" and replaced(total.text, "^%d+", "") or ""
        local sql = withoutTail(query.text, tail) or trimmed(query.text)
        return __TS__ObjectAssign({}, logged, {rows = {{{sql = sql, list = ""}}}, lacksValues = query.isExecuted and "plain" or "prepared"})
    end
    local rival = entries[at]
    local ____opt_11 = __TS__ArrayFind(
        __TS__ArraySlice(entries, at + 2),
        function(____, ____bindingPattern0)
            local kind
            kind = ____bindingPattern0.kind
            return kind ~= "result"
        end
    )
    local hasSecondRow = (____opt_11 and ____opt_11.kind) == "values"
    if (rival and rival.kind) == "sql" and not rival.isExecuted and hasSecondRow then
        return {reason = "two statements ran at once, and the log does not name their threads"}
    end
    local rows = own == query and __TS__ArraySlice(entries, at + 1, ____end) or ({own})
    local isOpen = own == query and ____end == #entries and #rows > 1
    return __TS__ObjectAssign(
        {},
        logged,
        {
            isOpen = isOpen,
            rows = __TS__ArrayMap(
                rows,
                function(____, row) return readingsOf(lines, query.text, row) end
            )
        }
    )
end
return ____exports
