if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____spelling = require("mybatis.base.spelling")
local nearestName = ____spelling.nearestName
local ____text = require("mybatis.base.text")
local briefly = ____text.briefly
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local wordSet = ____text.wordSet
local ____cursor = require("mybatis.parser.sql.cursor")
local isName = ____cursor.isName
local ____expressions = require("mybatis.parser.sql.expressions")
local COMPARISONS = ____expressions.COMPARISONS
local CONNECTIVES = ____expressions.CONNECTIVES
local ____tokens = require("mybatis.parser.sql.tokens")
local WIDE_COMMA = ____tokens.WIDE_COMMA
local ____words = require("mybatis.parser.sql.words")
local COMMON_FUNCTIONS = ____words.COMMON_FUNCTIONS
local COMMON_KEYWORDS = ____words.COMMON_KEYWORDS
local NOT_ALIASES = ____words.NOT_ALIASES
local OF_OTHER_CONSTRUCTS = ____words.OF_OTHER_CONSTRUCTS
local STRUCTURAL = ____words.STRUCTURAL
local function shown(____bindingPattern0, token)
    local text
    text = ____bindingPattern0.text
    if token.kind == 8 then
        return "the end"
    end
    if token.word == "," then
        return "the comma"
    end
    local written = briefly(slice(text, token))
    return STRUCTURAL[token.word] ~= nil and string.upper(token.word) or (token.kind == 6 and ("\"" .. token.word) .. "\"" or written)
end
local function made(____bindingPattern0, word)
    local from
    from = ____bindingPattern0.from
    return {
        kind = word == "" and 1 or (matches(word, "^%a") and 0 or 6),
        word = word,
        from = from,
        to = from
    }
end
local function mistakeAt(____bindingPattern0, message, more)
    if more == nil then
        more = {}
    end
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    return __TS__ObjectAssign({from = from, to = to, message = message}, more)
end
local function isBare(____bindingPattern0)
    local word
    local kind
    kind = ____bindingPattern0.kind
    word = ____bindingPattern0.word
    return kind == 0 and not (STRUCTURAL[word] ~= nil)
end
--- A keyword in the letter case of the statement's first one.
local function cased(____bindingPattern0, word)
    local tokens
    local text
    text = ____bindingPattern0.text
    tokens = ____bindingPattern0.tokens
    return matches(
        slice(text, tokens[1]),
        "^%u"
    ) and string.upper(word) or word
end
local function isQualifier(____bindingPattern0, ____bindingPattern1)
    local tokens
    tokens = ____bindingPattern0.tokens
    local word
    word = ____bindingPattern1.word
    return __TS__ArraySome(
        tokens,
        function(____, each, index)
            local ____temp_2 = each.word == word
            if ____temp_2 then
                local ____opt_0 = tokens[index + 1 + 1]
                ____temp_2 = (____opt_0 and ____opt_0.word) == "."
            end
            return ____temp_2
        end
    )
end
--- Whether the statement shows that a token is no keyword of a construct that we do not know.
local function isExplained(stopped, at)
    local ____stopped_3 = stopped
    local text = ____stopped_3.text
    local tokens = ____stopped_3.tokens
    local token = tokens[at + 1]
    local ____opt_4 = tokens[at]
    local ____temp_8 = ____opt_4 and ____opt_4.word or ""
    local ____opt_6 = tokens[at + 1 + 1]
    local before, after = ____temp_8, ____opt_6 and ____opt_6.word or ""
    local ____temp_13 = not isBare(token) or __TS__ArrayIncludes({".", "as"}, before) or after == "."
    if not ____temp_13 then
        local ____temp_12 = COMPARISONS[after] ~= nil
        if ____temp_12 then
            local ____temp_11 = after ~= "in"
            if not ____temp_11 then
                local ____opt_9 = tokens[at + 2 + 1]
                ____temp_11 = (____opt_9 and ____opt_9.word) == "("
            end
            ____temp_12 = ____temp_11
        end
        ____temp_13 = ____temp_12
    end
    if ____temp_13 then
        return true
    end
    if NOT_ALIASES[token.word] ~= nil or OF_OTHER_CONSTRUCTS[token.word] ~= nil then
        return __TS__ArrayIncludes({"asc", "desc", "end"}, token.word)
    end
    if after == "(" and COMMON_FUNCTIONS[token.word] ~= nil then
        return true
    end
    local written = slice(text, token)
    local isUnlikeKeywords = matches(written, "[^%a]") or written ~= cased(stopped, token.word)
    return isUnlikeKeywords or #token.word <= 2 or __TS__ArraySome(
        tokens,
        function(____, each, index) return each.word == token.word and (index < at - 1 or index > at + 1) end
    )
end
local function removal(stopped, at, message, beside)
    return {
        at = at,
        removed = 1,
        mistake = mistakeAt(stopped.tokens[at + 1], message, {beside = beside, cure = {text = ""}})
    }
end
local function replacement(stopped, at, word, message)
    local ____stopped_14 = stopped
    local tokens = ____stopped_14.tokens
    local mistake = mistakeAt(
        tokens[at + 1],
        message,
        {
            beside = tokens[at],
            cure = {text = cased(stopped, word)}
        }
    )
    return {
        at = at,
        removed = 1,
        added = made(tokens[at + 1], word),
        mistake = mistake
    }
end
local function doubled(stopped, isWanted)
    local ____stopped_15 = stopped
    local tokens = ____stopped_15.tokens
    local text = ____stopped_15.text
    local at = ____stopped_15.at
    return gather(
        {at, at + 1, at - 1, at - 2},
        function(index)
            local token, before = unpack({tokens[index + 1], tokens[index]}, 1, 2)
            if token == nil or before == nil or token.kind == 8 or not isWanted(token) then
                return {}
            end
            local isSame = string.lower(slice(text, token)) == string.lower(slice(text, before)) and not __TS__ArrayIncludes({"(", ")"}, token.word)
            return isSame and ({removal(
                stopped,
                index,
                shown(stopped, token) .. " stands twice",
                before
            )}) or ({})
        end
    )
end
local JOINERS = wordSet(", and or")
local ENDINGS = wordSet("from where order group having union limit ) ; values set then else when on")
local function dangling(stopped)
    local ____stopped_16 = stopped
    local tokens = ____stopped_16.tokens
    local at = ____stopped_16.at
    local before, token = tokens[at], tokens[at + 1]
    if before == nil then
        return {}
    end
    local repairs = {}
    local function isEnding(____bindingPattern0)
        local word
        local kind
        kind = ____bindingPattern0.kind
        word = ____bindingPattern0.word
        return kind == 8 or ENDINGS[word] ~= nil
    end
    local function between(first, second)
        return (("nothing stands between " .. shown(stopped, first)) .. " and ") .. shown(stopped, second)
    end
    if JOINERS[token.word] ~= nil and (JOINERS[before.word] ~= nil or STRUCTURAL[before.word] ~= nil or before.word == "(") then
        repairs[#repairs + 1] = removal(
            stopped,
            at,
            between(before, token),
            before
        )
    elseif CONNECTIVES[token.word] ~= nil and isEnding(tokens[at + 1 + 1]) then
        repairs[#repairs + 1] = removal(
            stopped,
            at,
            between(token, tokens[at + 1 + 1]),
            tokens[at + 1 + 1]
        )
    end
    if isEnding(token) and (JOINERS[before.word] ~= nil or before.word == "where") then
        repairs[#repairs + 1] = removal(
            stopped,
            at - 1,
            between(before, token),
            token
        )
    end
    return repairs
end
local KEYWORDS = {}
for word in string.gmatch(COMMON_KEYWORDS, "%S+") do
    KEYWORDS[#KEYWORDS + 1] = word
end
--- The parser may have taken the word for a name, and gone on a little.
local function misspelt(stopped, isShort)
    local ____stopped_17 = stopped
    local tokens = ____stopped_17.tokens
    local at = ____stopped_17.at
    return gather(
        {at, at - 1, at - 2, at - 3},
        function(index)
            local token = tokens[index + 1]
            local ____temp_20 = token == nil or not isBare(token) or #token.word < 3 ~= isShort
            if not ____temp_20 then
                local ____opt_18 = tokens[index]
                ____temp_20 = (____opt_18 and ____opt_18.word) == "."
            end
            if ____temp_20 then
                return {}
            end
            local word = token.word
            if NOT_ALIASES[word] ~= nil or OF_OTHER_CONSTRUCTS[word] ~= nil or __TS__ArrayIncludes(KEYWORDS, word) or isQualifier(stopped, token) then
                return {}
            end
            return __TS__ArrayMap(
                __TS__ArrayFilter(
                    KEYWORDS,
                    function(____, keyword) return nearestName(word, {keyword}, #word > 6 and 2 or 1) ~= nil end
                ),
                function(____, keyword) return replacement(
                    stopped,
                    index,
                    keyword,
                    ((shown(stopped, token) .. " is no keyword; did you mean ") .. string.upper(keyword)) .. "?"
                ) end
            )
        end
    )
end
local function misplaced(stopped)
    local ____stopped_21 = stopped
    local tokens = ____stopped_21.tokens
    local at = ____stopped_21.at
    local clause = ____stopped_21.clause
    local expected = ____stopped_21.expected
    local ____tokens_index_22 = tokens[at + 1]
    local word = ____tokens_index_22.word
    local function instead(meant, message)
        return {replacement(stopped, at, meant, message)}
    end
    if word == WIDE_COMMA then
        return instead(",", WIDE_COMMA .. " only looks like a comma")
    end
    if word == "}" then
        return {removal(stopped, at, "this \"}\" has no \"{\"", tokens[at])}
    end
    if expected ~= "end" then
        return {}
    end
    if word == "where" and clause == "where" then
        return instead("and", "this query has a WHERE already; write AND")
    end
    if word == "," and clause == "where" then
        return instead("and", "conditions are joined by AND or OR, not by a comma")
    end
    return CONNECTIVES[word] ~= nil and clause == "from" and instead(
        "where",
        string.upper(word) .. " follows a table; WHERE is missing"
    ) or ({})
end
local AFTER_NAMES = wordSet(", ) = from is desc asc where set < > <= >= != <>")
local function reserved(stopped)
    local ____stopped_23 = stopped
    local tokens = ____stopped_23.tokens
    local at = ____stopped_23.at
    local expected = ____stopped_23.expected
    local ____tokens_index_26 = tokens[at + 1]
    local ____opt_24 = tokens[at + 1 + 1]
    local token, after = ____tokens_index_26, ____opt_24 and ____opt_24.word or ""
    local ____temp_27
    if token.word == "order" or token.word == "group" then
        ____temp_27 = after ~= "by"
    else
        ____temp_27 = AFTER_NAMES[after] ~= nil and not (CONNECTIVES[token.word] ~= nil)
    end
    local mayBeName = ____temp_27
    if token.kind ~= 0 or not mayBeName or expected ~= "name" and expected ~= "value" then
        return {}
    end
    local mistake = mistakeAt(
        token,
        shown(stopped, token) .. " is a keyword, so as a name it needs quotes"
    )
    return {{
        at = at,
        removed = 1,
        added = made(token, ""),
        mistake = mistake
    }}
end
--- Whether a condition with a comparison of its own starts here.
local function startsCondition(____bindingPattern0, at)
    local tokens
    tokens = ____bindingPattern0.tokens
    local ____TS__ArrayIncludes_result_31 = __TS__ArrayIncludes({"(", "not", "exists"}, tokens[at + 1].word)
    if not ____TS__ArrayIncludes_result_31 then
        local ____includes_result_30 = includes(tokens[at + 1].word, "_")
        if ____includes_result_30 then
            local ____opt_28 = tokens[at + 1 + 1]
            ____includes_result_30 = (____opt_28 and ____opt_28.word) == "("
        end
        ____TS__ArrayIncludes_result_31 = ____includes_result_30
    end
    if ____TS__ArrayIncludes_result_31 then
        return true
    end
    do
        local index, depth = at, 0
        while depth >= 0 and index < #tokens do
            local ____tokens_index_32 = tokens[index + 1]
            local word = ____tokens_index_32.word
            if depth == 0 and (COMPARISONS[word] ~= nil or CONNECTIVES[word] ~= nil or ENDINGS[word] ~= nil and word ~= ")") then
                return COMPARISONS[word] ~= nil
            end
            depth = depth + (word == "(" and 1 or (word == ")" and -1 or 0))
            index = index + 1
        end
    end
    return false
end
--- What may be missing in each clause, the likeliest first.
local MISSING = {
    select = {",", "from", "."},
    from = {
        "where",
        "on",
        "order",
        ",",
        "join",
        "set"
    },
    on = {
        "and",
        ".",
        "=",
        "order",
        "join"
    },
    where = {
        "and",
        ".",
        "=",
        "order",
        "when",
        "then"
    },
    set = {",", ".", "where", "order"},
    columns = {","},
    list = {",", "select", "."},
    order = {",", ".", "order"},
    other = {"values", "select"}
}
--- The parser may have taken the first word after the gap for an alias.
local function fits(stopped, at, word)
    local ____stopped_33 = stopped
    local tokens = ____stopped_33.tokens
    local text = ____stopped_33.text
    local alias = ____stopped_33.alias
    local clause = ____stopped_33.clause
    local isCompared = ____stopped_33.isCompared
    local expected = ____stopped_33.expected
    local before, after = tokens[at], tokens[at + 1]
    if word == "order" then
        return after.word == "by"
    end
    if word == "union" then
        return after.word == "all" and tokens[at + 1 + 1].word == "select"
    end
    if word == "from" and after == alias and isBare(tokens[at + 1 + 1]) and isQualifier(stopped, tokens[at + 1 + 1]) then
        return true
    end
    if word == "." then
        local ____temp_36 = isBare(before) and isName(after) and isQualifier(stopped, before)
        if ____temp_36 then
            local ____opt_34 = tokens[at - 2 + 1]
            ____temp_36 = (____opt_34 and ____opt_34.word) ~= "."
        end
        return ____temp_36
    end
    if word == expected then
        local ____temp_37
        if at == stopped.at then
            ____temp_37 = isExplained(stopped, at) or expected ~= "values"
        else
            ____temp_37 = isExplained(stopped, at)
        end
        return ____temp_37
    end
    local startsLine = includes(
        slice(text, {from = before.to, to = after.from}),
        "\n"
    )
    local ____temp_43 = word == ","
    if ____temp_43 then
        local ____temp_42 = clause == "columns"
        if not ____temp_42 then
            local ____temp_41 = clause == "select"
            if ____temp_41 then
                local ____startsLine_40 = startsLine
                if not ____startsLine_40 then
                    local ____opt_38 = tokens[at - 2 + 1]
                    ____startsLine_40 = (____opt_38 and ____opt_38.word) == "as"
                end
                ____temp_41 = ____startsLine_40
            end
            ____temp_42 = ____temp_41
        end
        ____temp_43 = ____temp_42
    end
    local isListed = ____temp_43
    local ____opt_44 = tokens[at + 1 + 1]
    local isCall = (____opt_44 and ____opt_44.word) == "(" and clause ~= "from" and (word == "," or word == "and")
    if not isListed and (before == alias and not isExplained(stopped, at - 1) or not (isCall or isExplained(stopped, at))) then
        return false
    end
    if word == "and" then
        return isCompared and startsCondition(stopped, at)
    end
    if word == "=" then
        local ____temp_49 = not isCompared and isName(before)
        if ____temp_49 then
            local ____temp_48 = isExplained(stopped, at - 1) or after.kind == 3 or after.kind == 4 or COMMON_FUNCTIONS[after.word] ~= nil
            if not ____temp_48 then
                local ____opt_46 = tokens[at + 1 + 1]
                ____temp_48 = (____opt_46 and ____opt_46.word) == "select"
            end
            ____temp_49 = ____temp_48
        end
        return ____temp_49
    end
    if word == "where" or word == "on" then
        return startsCondition(stopped, at)
    end
    return clause == "select" or not isBare(before) or isListed or isExplained(stopped, at - 1)
end
local function insertion(stopped, at, word)
    local ____stopped_50 = stopped
    local tokens = ____stopped_50.tokens
    local clause = ____stopped_50.clause
    local isLastAssignment = clause == "set" and word == "," and not __TS__ArraySome(
        __TS__ArraySlice(tokens, at),
        function(____, each) return each.word == "where" or each.word == "," end
    )
    local isGuess = isLastAssignment and not __TS__ArraySome(
        tokens,
        function(____, each) return each.word == "duplicate" or each.word == "conflict" end
    )
    local names = {
        [","] = isGuess and "a comma or WHERE" or "a comma",
        ["."] = "a dot",
        ["="] = "a comparison",
        ["and"] = "AND or OR",
        order = "ORDER or GROUP"
    }
    local name = names[word] or (matches(word, "^%a") and string.upper(word) or ("\"" .. word) .. "\"")
    local ____temp_51
    if isGuess or word == "=" or word == "order" then
        ____temp_51 = nil
    else
        ____temp_51 = {
            text = cased(stopped, word),
            isBetween = true
        }
    end
    local cure = ____temp_51
    local place = tokens[at + 1].kind == 8 and tokens[at] or tokens[at + 1]
    local message = (name .. " is missing before ") .. shown(stopped, tokens[at + 1])
    local isAtEnd = place ~= tokens[at + 1]
    local ____at_55 = at
    local ____made_result_56 = made(tokens[at + 1], word)
    local ____mistakeAt_54 = mistakeAt
    local ____tokens_at_53 = tokens[at]
    local ____isAtEnd_52
    if isAtEnd then
        ____isAtEnd_52 = nil
    else
        ____isAtEnd_52 = cure
    end
    return {
        at = ____at_55,
        removed = 0,
        added = ____made_result_56,
        mistake = ____mistakeAt_54(place, message, {beside = ____tokens_at_53, cure = ____isAtEnd_52})
    }
end
local function missing(stopped)
    local ____stopped_57 = stopped
    local at = ____stopped_57.at
    local alias = ____stopped_57.alias
    local tokens = ____stopped_57.tokens
    local expected = ____stopped_57.expected
    local clause = ____stopped_57.clause
    local words = __TS__ArrayConcat(
        __TS__ArrayIncludes({"value", "name", "end", "statement"}, expected) and ({}) or ({expected}),
        MISSING[clause]
    )
    if expected == "end" then
        words[#words + 1] = "union"
    end
    if expected == "end" and clause == "where" then
        words[#words + 1] = "end"
    end
    local places = __TS__ArrayFilter(
        alias ~= nil and alias == tokens[at] and ({at - 1, at}) or ({at}),
        function(____, index) return index > 0 end
    )
    return gather(
        words,
        function(word) return gather(
            places,
            function(index) return fits(stopped, index, word) and ({insertion(stopped, index, word)}) or ({}) end
        ) end
    )
end
--- The statement's tag tells its first word.
local function missingVerb(stopped, verb)
    local ____stopped_58 = stopped
    local tokens = ____stopped_58.tokens
    local at = ____stopped_58.at
    local sign = verb == "insert" and "into" or (verb == "update" and "set" or "from")
    local ____temp_65 = at == 0 and __TS__ArraySome(
        tokens,
        function(____, ____bindingPattern0)
            local word
            word = ____bindingPattern0.word
            return word == sign
        end
    )
    if ____temp_65 then
        local ____isExplained_result_61 = isExplained(stopped, 0)
        if not ____isExplained_result_61 then
            local ____opt_59 = tokens[2]
            ____isExplained_result_61 = (____opt_59 and ____opt_59.word) == ","
        end
        local ____isExplained_result_61_64 = ____isExplained_result_61
        if not ____isExplained_result_61_64 then
            local ____opt_62 = tokens[2]
            ____isExplained_result_61_64 = (____opt_62 and ____opt_62.word) == sign
        end
        ____temp_65 = ____isExplained_result_61_64
    end
    local isPlain = ____temp_65
    local mistake = mistakeAt(
        tokens[at + 1],
        (string.upper(verb) .. " is missing before ") .. shown(stopped, tokens[at + 1]),
        {cure = {text = verb, isBetween = true}}
    )
    return isPlain and ({{
        at = at,
        removed = 0,
        added = made(tokens[at + 1], verb),
        mistake = mistake
    }}) or ({})
end
--- In the order in which to try them.
function ____exports.repairsOf(stopped, verb)
    local ____stopped_66 = stopped
    local tokens = ____stopped_66.tokens
    local at = ____stopped_66.at
    local text = ____stopped_66.text
    local expected = ____stopped_66.expected
    local token = tokens[at + 1]
    if expected == "statement" then
        return __TS__ArrayConcat(
            misspelt(stopped, false),
            missingVerb(stopped, verb),
            missingVerb(stopped, "update")
        )
    end
    if token.kind == 7 and expected == "value" then
        local meant = ("#{" .. (capture(
            slice(text, token),
            "^.%s*(.-)%s*.$"
        ) or "")) .. "}"
        local mistake = mistakeAt(
            token,
            ((("MyBatis binds " .. meant) .. ", and sends ") .. slice(text, token)) .. " to the database as it is",
            {
                cure = {text = meant},
                stray = slice(text, token)
            }
        )
        return {{
            at = at,
            removed = 1,
            added = __TS__ObjectAssign({}, token, {kind = 4}),
            mistake = mistake
        }}
    end
    return __TS__ArrayConcat(
        doubled(
            stopped,
            function(each) return each.word ~= "" and (not isBare(each) or __TS__ArrayIncludes(KEYWORDS, each.word)) end
        ),
        dangling(stopped),
        misspelt(stopped, false),
        misplaced(stopped),
        reserved(stopped),
        doubled(
            stopped,
            function(each) return isName(each) end
        ),
        missing(stopped),
        misspelt(stopped, true),
        doubled(
            stopped,
            function(each) return each.word == "" end
        )
    )
end
local PLAIN_SYMBOLS = wordSet(", ( ) ; . = < > <= >= <> !=")
local ARITHMETIC = wordSet("+ - * / % || &&")
local NEVER_AT_THE_END = wordSet("where and or from = < > <= >= <> != , . ( then when like between")
--- Where no one change mends it.
function ____exports.evidentMistake(stopped)
    local ____stopped_67 = stopped
    local tokens = ____stopped_67.tokens
    local at = ____stopped_67.at
    local expected = ____stopped_67.expected
    local before, token = tokens[at], tokens[at + 1]
    if before == nil or expected == "statement" then
        return nil
    end
    local function isLiteral(____bindingPattern0)
        local kind
        kind = ____bindingPattern0.kind
        return kind == 3 or kind == 4 or kind == 2
    end
    local function isPlain(each)
        return each.kind == 8 or PLAIN_SYMBOLS[each.word] ~= nil or STRUCTURAL[each.word] ~= nil or isLiteral(each)
    end
    local isAfterPlain = isPlain(before) or expected == "=" or ARITHMETIC[before.word] ~= nil or __TS__ArrayIncludes(KEYWORDS, before.word) or before.kind ~= 6 and isExplained(stopped, at - 1)
    if not (isPlain(token) or token.word == "limit" or (expected == "name" or expected == "value") and (__TS__ArrayIncludes(KEYWORDS, token.word) or ARITHMETIC[token.word] ~= nil)) or not isAfterPlain then
        return nil
    end
    if expected == "value" or expected == "name" then
        return mistakeAt(
            before,
            (((("a " .. expected) .. " is missing between ") .. shown(stopped, before)) .. " and ") .. shown(stopped, token),
            {beside = token}
        )
    end
    local place = token.kind == 8 and before or token
    if expected ~= "end" or token.kind == 8 then
        local name = matches(expected, "^%a") and string.upper(expected) or ("\"" .. expected) .. "\""
        return mistakeAt(
            place,
            (name .. " is missing before ") .. shown(stopped, token),
            {beside = before}
        )
    end
    local ____temp_70 = NEVER_AT_THE_END[token.word] ~= nil or isLiteral(token)
    if not ____temp_70 then
        local ____opt_68 = tokens[at + 1 + 1]
        ____temp_70 = (____opt_68 and ____opt_68.word) == "by" and STRUCTURAL[token.word] ~= nil
    end
    local isWrong = ____temp_70
    local ____temp_73 = token.word == "("
    if ____temp_73 then
        local ____opt_71 = tokens[at + 1 + 1]
        ____temp_73 = (____opt_71 and ____opt_71.word) == "select" or isBare(before)
    end
    local isOther = ____temp_73
    return isWrong and not isOther and mistakeAt(
        token,
        ((shown(stopped, token) .. " cannot follow ") .. shown(stopped, before)) .. " here",
        {beside = before}
    ) or nil
end
return ____exports
