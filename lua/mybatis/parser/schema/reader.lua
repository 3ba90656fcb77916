if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local replaced = ____text.replaced
local wordSet = ____text.wordSet
local ____cursor = require("mybatis.parser.sql.cursor")
local next = ____cursor.next
local peek = ____cursor.peek
local take = ____cursor.take
local wordAt = ____cursor.wordAt
local ____scopes = require("mybatis.parser.sql.scopes")
local innerSpan = ____scopes.innerSpan
local ____changes = require("mybatis.parser.schema.changes")
local tableKey = ____changes.tableKey
function ____exports.add(reader, ____bindingPattern0, action)
    local qualifier
    local ____table
    ____table = ____bindingPattern0.table
    qualifier = ____bindingPattern0.qualifier
    local ____reader_changes_0 = reader.changes
    ____reader_changes_0[#____reader_changes_0 + 1] = __TS__ObjectAssign({}, action, {table = ____table, qualifier = qualifier})
end
function ____exports.nameAt(____bindingPattern0, span)
    local shift
    local text
    text = ____bindingPattern0.text
    shift = ____bindingPattern0.shift
    return {
        name = slice(text, span),
        from = span.from + shift,
        to = span.to + shift
    }
end
function ____exports.nameIn(reader, token)
    local inner = innerSpan(token)
    if token.kind == 2 and string.sub(reader.text, token.from, token.from) ~= "'" then
        inner.from = inner.from + 1
    end
    return ____exports.nameAt(reader, inner)
end
function ____exports.stringIn(reader, token)
    return replaced(
        replaced(
            replaced(
                ____exports.nameIn(reader, token).name,
                "''",
                "'"
            ),
            "\\[rn]",
            " "
        ),
        "\\(.)",
        "%1"
    )
end
--- Any word may be a name in some dialect.
function ____exports.isNameToken(____bindingPattern0)
    local kind
    kind = ____bindingPattern0.kind
    return kind == 0 or kind == 1 or kind == 2 or kind == 5
end
function ____exports.takeNames(reader)
    local names = {}
    repeat
        do
            if ____exports.isNameToken(peek(reader)) then
                names[#names + 1] = ____exports.nameIn(
                    reader,
                    next(reader)
                )
            end
        end
    until not take(reader, ".")
    return names
end
function ____exports.qualified(names)
    local ____table, before = unpack({names[#names], names[#names - 2 + 1]}, 1, 2)
    return ____table and ({
        table = ____table,
        qualifier = before and tableKey(before.name)
    })
end
--- Takes `IF EXISTS` and `IF NOT EXISTS`.
function ____exports.takeCondition(reader)
    local length = wordAt(reader, 1) == "not" and 3 or 2
    local isThere = wordAt(reader) == "if" and wordAt(reader, length - 1) == "exists"
    if isThere then
        reader.at = reader.at + length
    end
    return isThere
end
local STATEMENT_ENDS = wordSet("; create go")
function ____exports.isAtStatementEnd(reader)
    local ____peek_result_1 = peek(reader)
    local kind = ____peek_result_1.kind
    local word = ____peek_result_1.word
    return kind == 8 or STATEMENT_ENDS[word] ~= nil and (word ~= "go" or not __TS__ArrayIncludes(
        {"(", ","},
        wordAt(reader, -1)
    ))
end
function ____exports.isAtItemEnd(reader)
    return wordAt(reader) == "," or wordAt(reader) == ")" or ____exports.isAtStatementEnd(reader)
end
--- Moves past one token, or a whole bracket.
function ____exports.skipOne(reader)
    local depth = 0
    repeat
        do
            local ____next_result_2 = next(reader)
            local word = ____next_result_2.word
            depth = depth + (word == "(" and 1 or (word == ")" and -1 or 0))
        end
    until not (depth > 0 and peek(reader).kind ~= 8)
end
--- The first name of each item in the bracket that starts here.
function ____exports.takeNameList(reader)
    local names = {}
    if not take(reader, "(") then
        return names
    end
    repeat
        do
            local name = table.remove(____exports.takeNames(reader))
            if name ~= nil then
                names[#names + 1] = name
            end
            while not ____exports.isAtItemEnd(reader) do
                ____exports.skipOne(reader)
            end
        end
    until not take(reader, ",")
    take(reader, ")")
    return names
end
return ____exports
