if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local wordSet = ____text.wordSet
local ____entities = require("mybatis.parser.xml.entities")
local UNKNOWN_TEXT = ____entities.UNKNOWN_TEXT
local ____mistakes = require("mybatis.parser.sql.mistakes")
local evidentMistake = ____mistakes.evidentMistake
local repairsOf = ____mistakes.repairsOf
local ____pasted = require("mybatis.parser.sql.pasted")
local pastedValues = ____pasted.pastedValues
local ____scopes = require("mybatis.parser.sql.scopes")
local nameOf = ____scopes.nameOf
local ____statements = require("mybatis.parser.sql.statements")
local parseSql = ____statements.parseSql
local ____tokens = require("mybatis.parser.sql.tokens")
local sqlTokens = ____tokens.sqlTokens
--- How often a text is read again, for another mistake or past another construct.
local MOST_STOPS = 6
--- A change that lets the parser read this many more tokens has mended something.
local ENOUGH_TOKENS = 6
local function repaired(tokens, ____bindingPattern0)
    local added
    local removed
    local at
    at = ____bindingPattern0.at
    removed = ____bindingPattern0.removed
    added = ____bindingPattern0.added
    local changed = {}
    for index = 0, #tokens - 1 do
        if index == at and added ~= nil then
            changed[#changed + 1] = added
        end
        if index < at or index >= at + removed then
            changed[#changed + 1] = tokens[index + 1]
        end
    end
    return changed
end
local function firstThatMends(parser, stop, repairs)
    local partial
    for ____, repair in ipairs(repairs) do
        local after = parseSql(
            repaired(parser.tokens, repair),
            parser.excused
        )
        if after.stop == nil then
            return {repair = repair, parser = after}
        end
        local isRepeated = after.stop.at > stop.at + 1 and after.tokens[after.stop.at + 1].word == parser.tokens[stop.at + 1].word
        if isRepeated or after.stop.at >= stop.at + ENOUGH_TOKENS then
            if partial == nil then
                partial = {repair = repair, parser = after}
            end
        end
    end
    return partial
end
--- False where a hole may hold the bracket that is lacking.
local function bracketMistake(____bindingPattern0, stop, text)
    local tokens
    tokens = ____bindingPattern0.tokens
    local open = {}
    local isUnsure = includes(text, UNKNOWN_TEXT)
    local hasOuterHole = false
    for ____, token in ipairs(tokens) do
        if token.word == "(" then
            open[#open + 1] = {token = token}
        elseif token.kind == 5 and #open > 0 then
            open[#open].hasHole = true
        elseif token.kind == 5 then
            hasOuterHole = true
        elseif token.word == ")" and table.remove(open) == nil then
            local isStop = token == tokens[stop.at + 1]
            if isUnsure or isStop and hasOuterHole then
                return false
            end
            if hasOuterHole then
                return nil
            end
            local cure = isStop and tokens[stop.at].word == ")" and ({text = ""}) or nil
            return {from = token.from, to = token.to, message = "this \")\" has no \"(\"", cure = cure}
        end
    end
    local last = table.remove(open)
    if last == nil then
        return nil
    end
    if isUnsure or last.hasHole == true and tokens[stop.at + 1].kind == 8 then
        return false
    end
    local ____temp_0 = stop.bracket or last.token
    local from = ____temp_0.from
    local to = ____temp_0.to
    return {from = from, to = to, message = "this \"(\" is never closed"}
end
--- Gives the last reading. It has a `stop` where the rest could not be read.
local function readPastMistakes(text, tokens, verb, mistakes)
    local parser = parseSql(tokens, {})
    do
        local left = MOST_STOPS
        while left > 0 and parser.stop ~= nil do
            local ____parser_1 = parser
            local stop = ____parser_1.stop
            local excused = ____parser_1.excused
            local stopped = __TS__ObjectAssign({}, stop, {text = text, tokens = parser.tokens})
            local ____temp_2
            if stop.expected == "statement" then
                ____temp_2 = nil
            else
                ____temp_2 = bracketMistake(parser, stop, text)
            end
            local ofBrackets = ____temp_2
            if ofBrackets == false then
                break
            end
            local ____temp_3
            if ofBrackets == nil then
                ____temp_3 = firstThatMends(
                    parser,
                    stop,
                    repairsOf(stopped, verb)
                )
            else
                ____temp_3 = nil
            end
            local mended = ____temp_3
            local mistake = ofBrackets or mended and mended.repair.mistake or evidentMistake(stopped)
            if mistake ~= nil then
                mistakes[#mistakes + 1] = mistake
            end
            if mistake ~= nil and mended == nil then
                break
            end
            if mended == nil then
                excused[parser.tokens[stop.at + 1]] = true
            end
            parser = mended and mended.parser or parseSql(parser.tokens, excused)
            left = left - 1
        end
    end
    return parser
end
local IMPLIED_TABLES = wordSet("excluded inserted deleted new old sys")
local OF_SEQUENCES = wordSet("nextval currval")
local function strangerIn(text, ____bindingPattern0, qualifiers)
    local innermost
    local column
    column = ____bindingPattern0.name
    innermost = ____bindingPattern0.scope
    breathe()
    local names = __TS__ArrayMap(
        qualifiers,
        function(____, each) return nameOf(text, each) end
    )
    local function isExcused(token, index)
        return token.kind == 5 or IMPLIED_TABLES[token.word] ~= nil or matches(names[index + 1], "%${")
    end
    if __TS__ArraySome(
        qualifiers,
        function(____, each, index) return isExcused(each, index) end
    ) or OF_SEQUENCES[column.word] ~= nil then
        return {}
    end
    local ____qualifiers_index_8 = qualifiers[#qualifiers]
    local from = ____qualifiers_index_8.from
    local to = ____qualifiers_index_8.to
    local stranger = {from = from, to = to, name = names[#names]}
    local lower = __TS__ArrayMap(
        names,
        function(____, name) return string.lower(name) end
    )
    do
        local scope = innermost
        while scope ~= nil do
            if scope.isOpen then
                return {}
            end
            for ____, ____value in ipairs(scope.tables) do
                local name = ____value.name
                local hiddenName = ____value.hiddenName
                local own = name == nil and "" or nameOf(text, name)
                if __TS__ArrayIncludes(names, own) or matches(own, "%${") then
                    return {}
                end
                if __TS__ArrayIncludes(
                    lower,
                    string.lower(own)
                ) then
                    local ____temp_9 = {own, true}
                    stranger.meant = ____temp_9[1]
                    stranger.isOtherCase = ____temp_9[2]
                elseif hiddenName ~= nil and __TS__ArrayIncludes(
                    lower,
                    string.lower(nameOf(text, hiddenName))
                ) then
                    if stranger.meant == nil then
                        stranger.meant = own
                    end
                end
            end
            scope = scope.parent
        end
    end
    return {stranger}
end
local OBSTACLES = {quote = "this quote is never closed", comment = "this comment is never closed", tag = "this tag is sent to the database as text; tags count only in XML or a <script>, and outside CDATA"}
local function readLexed(text, ____bindingPattern0, verb)
    local obstacle
    local hidden
    local tokens
    tokens = ____bindingPattern0.tokens
    hidden = ____bindingPattern0.hidden
    obstacle = ____bindingPattern0.obstacle
    local reading = {
        mistakes = {},
        hidden = {},
        strangers = {},
        tables = {},
        peculiarities = {},
        pairings = {},
        writes = {},
        pasted = {},
        isWhole = false,
        isEmpty = false
    }
    if obstacle ~= nil then
        local ____reading_mistakes_10 = reading.mistakes
        ____reading_mistakes_10[#____reading_mistakes_10 + 1] = {from = obstacle.from, to = obstacle.to, message = OBSTACLES[obstacle.kind]}
        return reading
    end
    local ____temp_11 = {hidden, #tokens == 1}
    reading.hidden = ____temp_11[1]
    reading.isEmpty = ____temp_11[2]
    if reading.isEmpty then
        return reading
    end
    local parser = readPastMistakes(text, tokens, verb, reading.mistakes)
    for ____, ____value in ipairs(tokens) do
        local kind = ____value.kind
        local from = ____value.from
        local to = ____value.to
        local first = (kind == 1 or kind == 4) and string.sub(text, from, from) or ""
        if first == "#" then
            if reading.placeholder == nil then
                reading.placeholder = {from = from, to = to}
            end
        elseif first == "`" then
            local ____reading_peculiarities_12 = reading.peculiarities
            ____reading_peculiarities_12[#____reading_peculiarities_12 + 1] = {kind = "backtick", from = from, to = to}
        elseif first == "\"" and to == from + 2 then
            local ____reading_peculiarities_13 = reading.peculiarities
            ____reading_peculiarities_13[#____reading_peculiarities_13 + 1] = {kind = "emptyName", from = from, to = to}
        end
    end
    reading.tables = gather(
        parser.scopes,
        function(____bindingPattern0)
            local tables
            tables = ____bindingPattern0.tables
            return gather(
                tables,
                function(____bindingPattern0)
                    local hiddenName
                    local name
                    name = ____bindingPattern0.name
                    hiddenName = ____bindingPattern0.hiddenName
                    return listOf(name and ({
                        name = string.lower(nameOf(text, name)),
                        from = name.from,
                        to = name.to,
                        hidden = hiddenName and nameOf(text, hiddenName)
                    }))
                end
            )
        end
    )
    if parser.stop ~= nil or #reading.mistakes > 0 then
        return reading
    end
    local ____temp_14 = {parser.skips == 0, parser.result, parser.writes}
    reading.isWhole = ____temp_14[1]
    reading.result = ____temp_14[2]
    reading.writes = ____temp_14[3]
    if includes(text, "${") then
        reading.pasted = pastedValues(text, tokens)
    end
    local function isPlain(____bindingPattern0)
        local parts
        parts = ____bindingPattern0.parts
        return parts ~= nil and parts[#parts].kind ~= 5
    end
    if #reading.tables == 0 or __TS__ArraySome(
        parser.scopes,
        function(____, ____bindingPattern0)
            local tables
            tables = ____bindingPattern0.tables
            return __TS__ArraySome(
                tables,
                function(____, each) return isPlain(each) end
            )
        end
    ) then
        reading.names = {scopes = parser.scopes, columns = parser.columns, result = parser.result}
    end
    for ____, column in ipairs(parser.columns) do
        if column.qualifiers ~= nil then
            __TS__ArrayPushArray(
                reading.strangers,
                strangerIn(text, column, column.qualifiers)
            )
        end
    end
    for ____, ____value in ipairs(parser.peculiarities) do
        local kind = ____value.kind
        local token = ____value.token
        local ____reading_peculiarities_15 = reading.peculiarities
        ____reading_peculiarities_15[#____reading_peculiarities_15 + 1] = {kind = kind, from = token.from, to = token.to}
    end
    local function offsets(items)
        return __TS__ArrayMap(
            items,
            function(____, ____bindingPattern0)
                local from
                from = ____bindingPattern0.from
                return from
            end
        )
    end
    reading.pairings = __TS__ArrayMap(
        parser.pairings,
        function(____, ____bindingPattern0)
            local right
            local left
            local to
            local from
            local word
            word = ____bindingPattern0.keyword.word
            from = ____bindingPattern0.keyword.from
            to = ____bindingPattern0.keyword.to
            left = ____bindingPattern0.left
            right = ____bindingPattern0.right
            return {
                keyword = {name = word, from = from, to = to},
                left = offsets(left),
                right = offsets(right)
            }
        end
    )
    return reading
end
--- `verb` is the statement's tag.
function ____exports.readSql(text, verb)
    local function isClean(____bindingPattern0)
        local hidden
        local mistakes
        mistakes = ____bindingPattern0.mistakes
        hidden = ____bindingPattern0.hidden
        return #mistakes + #hidden == 0
    end
    local lexed = sqlTokens(text, true)
    local reading = readLexed(text, lexed, verb)
    local other = lexed.hasEscapes == true and not isClean(reading) and readLexed(
        text,
        sqlTokens(text, false),
        verb
    ) or reading
    return isClean(other) and other or reading
end
--- Reads on whatever it meets. Brackets that are still open are closed after the token at `typedAt`.
function ____exports.readNames(text, typedAt)
    if typedAt == nil then
        typedAt = 0
    end
    local escaped = sqlTokens(text, true)
    local ____temp_16 = escaped.obstacle == nil and escaped or sqlTokens(text, false)
    local tokens = ____temp_16.tokens
    local open = 0
    for ____, ____value in ipairs(tokens) do
        local word = ____value.word
        open = open + (word == "(" and 1 or (word == ")" and -1 or 0))
    end
    local after = open > 0 and __TS__ArrayFindIndex(
        tokens,
        function(____, ____bindingPattern0)
            local to
            to = ____bindingPattern0.to
            return to > typedAt
        end
    ) + 1 or 0
    if typedAt == 0 or after == 0 or after == #tokens then
        return parseSql(tokens, {}, true)
    end
    local ____temp_17 = {
        __TS__ArraySlice(tokens, 0, after),
        tokens[after]
    }
    local closed = ____temp_17[1]
    local to = ____temp_17[2].to
    do
        while open > 0 do
            closed[#closed + 1] = {kind = 6, word = ")", from = to, to = to}
            open = open - 1
        end
    end
    return parseSql(
        __TS__ArrayConcat(
            closed,
            __TS__ArraySlice(tokens, after)
        ),
        {},
        true
    )
end
return ____exports
