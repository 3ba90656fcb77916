if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local wordSet = ____text.wordSet
local ____tokens = require("mybatis.parser.sql.tokens")
local sqlTokens = ____tokens.sqlTokens
local AFTER_ITEMS = wordSet("from where union returning order limit output on when into select ; )")
local BEFORE_TABLES = wordSet("into table ignore all only low_priority high_priority delayed or replace")
local function isName(____bindingPattern0)
    local kind
    kind = ____bindingPattern0.kind
    return kind == 0 or kind == 1 or kind == 5
end
--- Gives the index at which they end.
local function itemsFrom(tokens, start, items)
    local item = {}
    local depth, at = 0, start
    do
        while tokens[at + 1].kind ~= 8 do
            local ____tokens_index_0 = tokens[at + 1]
            local word = ____tokens_index_0.word
            if depth == 0 and AFTER_ITEMS[word] ~= nil then
                break
            end
            depth = depth + ((word == "(" or word == "case") and 1 or ((word == ")" or word == "end" and depth > 0) and -1 or 0))
            if depth > 0 or word ~= "," then
                item[#item + 1] = tokens[at + 1]
            elseif #item > 0 then
                items[#items + 1] = __TS__ArraySplice(item, 0)
            end
            at = at + 1
        end
    end
    if #item > 0 then
        items[#items + 1] = item
    end
    return at
end
local function spanOf(item)
    return {from = item[1].from, to = item[#item].to}
end
local function dottedAt(tokens, start)
    local parts = {}
    do
        local at = start
        while at < #tokens and isName(tokens[at + 1]) do
            parts[#parts + 1] = tokens[at + 1]
            local ____opt_1 = tokens[at + 1 + 1]
            if (____opt_1 and ____opt_1.word) ~= "." then
                break
            end
            at = at + 2
        end
    end
    return parts
end
--- `follower` is what must come after each name.
local function columnsOf(items, follower)
    local columns = {}
    for ____, item in ipairs(items) do
        local parts = dottedAt(item, 0)
        local ____temp_5 = #parts == 0
        if not ____temp_5 then
            local ____opt_3 = item[2 * #parts]
            ____temp_5 = (____opt_3 and ____opt_3.word) ~= follower
        end
        if ____temp_5 then
            return {}
        end
        columns[#columns + 1] = __TS__ObjectAssign(
            {},
            spanOf(item),
            {name = parts[#parts]}
        )
    end
    return columns
end
local function addRow(tokens, first, rows)
    local items = {}
    local ____end = itemsFrom(tokens, first, items)
    rows[#rows + 1] = {
        items = __TS__ArrayMap(
            items,
            function(____, item) return spanOf(item) end
        ),
        at = tokens[first].to
    }
    return ____end
end
local function rowsFrom(tokens, start, rows)
    local function wordAt(at)
        return tokens[math.min(at, #tokens - 1) + 1].word
    end
    local at = start
    if wordAt(at) == "values" or wordAt(at) == "value" then
        while (at == start or wordAt(at) == ",") and wordAt(at + 1) == "(" do
            at = addRow(tokens, at + 2, rows) + 1
        end
        return at
    end
    if wordAt(at) == "(" then
        at = at + 1
    end
    while wordAt(at) == "select" do
        at = addRow(tokens, at + 1, rows)
        if wordAt(at) == "from" and wordAt(at + 1) == "dual" then
            at = at + 2
        end
        while __TS__ArrayIncludes(
            {"union", "all", "(", ")"},
            wordAt(at)
        ) do
            at = at + 1
        end
    end
    return at
end
function ____exports.writesIn(text)
    local ____sqlTokens_result_6 = sqlTokens(text, true)
    local tokens = ____sqlTokens_result_6.tokens
    local writes = {}
    local ____table = {}
    do
        local at = 0
        while at < #tokens - 1 do
            do
                local __continue31
                repeat
                    breathe()
                    local ____tokens_8 = tokens
                    local ____at_7 = at
                    at = ____at_7 + 1
                    local ____tokens_8_index_9 = ____tokens_8[____at_7 + 1]
                    local word = ____tokens_8_index_9.word
                    local ____temp_12 = word == "update"
                    if ____temp_12 then
                        local ____opt_10 = tokens[at - 2 + 1]
                        ____temp_12 = (____opt_10 and ____opt_10.word) == "key"
                    end
                    local isUpsert = ____temp_12
                    local items = {}
                    if word == "set" and tokens[at + 1].word == "(" then
                        at = itemsFrom(tokens, at + 1, items)
                        while __TS__ArrayIncludes({")", "=", "row"}, tokens[at + 1].word) do
                            at = at + 1
                        end
                        local rows = {}
                        if tokens[at + 1].word == "(" then
                            at = addRow(tokens, at + 1, rows)
                        end
                        if #rows > 0 then
                            writes[#writes + 1] = {
                                kind = "update",
                                table = ____table,
                                columns = columnsOf(items, nil),
                                rows = rows
                            }
                        end
                    elseif word == "set" or isUpsert then
                        at = itemsFrom(tokens, at, items)
                        writes[#writes + 1] = {
                            kind = "update",
                            table = ____table,
                            columns = columnsOf(items, "="),
                            rows = {}
                        }
                    elseif __TS__ArrayIncludes({"insert", "into", "update", "replace"}, word) and tokens[at + 1].word ~= "set" and (word ~= "replace" or tokens[at + 1].word ~= "(") then
                        while BEFORE_TABLES[tokens[at + 1].word] ~= nil do
                            at = at + 1
                        end
                        local parts = dottedAt(tokens, at)
                        if #parts > 0 then
                            ____table, at = parts, at + 2 * #parts - 1
                        end
                        if tokens[at + 1].word == "as" and tokens[at + 1 + 1].kind ~= 8 then
                            at = at + 2
                        end
                        if word == "update" or tokens[at + 1].word ~= "(" or #parts == 0 and word ~= "insert" then
                            __continue31 = true
                            break
                        end
                        local rows = {}
                        at = math.min(
                            itemsFrom(tokens, at + 1, items) + 1,
                            #tokens - 1
                        )
                        if tokens[at + 1].word == "key" and tokens[at + 1 + 1].word == "(" then
                            at = itemsFrom(tokens, at + 2, {}) + 1
                        end
                        at = rowsFrom(tokens, at, rows)
                        writes[#writes + 1] = {
                            kind = "insert",
                            table = ____table,
                            columns = columnsOf(items, nil),
                            rows = rows
                        }
                    end
                    __continue31 = true
                until true
                if not __continue31 then
                    break
                end
            end
        end
    end
    return __TS__ArrayFilter(
        writes,
        function(____, ____bindingPattern0)
            local columns
            columns = ____bindingPattern0.columns
            return #columns > 0
        end
    )
end
return ____exports
