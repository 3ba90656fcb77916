if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local ____exports = {}
local skipLine, readKey, readFlow, readBlock, readContent, readNode, DEEPEST, peek, columnOf, isAtEnd, isAtDash, isAtQuote
local ____limits = require("mybatis.base.limits")
local MAX_YAML_NODES = ____limits.MAX_YAML_NODES
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local ____bytes = require("mybatis.parser.bytes")
local lineEnd = ____bytes.lineEnd
local ____document = require("mybatis.parser.settings.document")
local putProperty = ____document.putProperty
local ____yaml_2Dscalars = require("mybatis.parser.settings.yaml-scalars")
local isAtDocumentMarker = ____yaml_2Dscalars.isAtDocumentMarker
local isBlankAt = ____yaml_2Dscalars.isBlankAt
local moveTo = ____yaml_2Dscalars.moveTo
local plainEnd = ____yaml_2Dscalars.plainEnd
local readLines = ____yaml_2Dscalars.readLines
local readPlain = ____yaml_2Dscalars.readPlain
local readQuoted = ____yaml_2Dscalars.readQuoted
local skipSpace = ____yaml_2Dscalars.skipSpace
function skipLine(parser)
    moveTo(
        parser,
        math.max(
            lineEnd(parser.text, parser.at),
            parser.at + 1
        )
    )
end
function readKey(parser)
    local ____parser_0 = parser
    local text = ____parser_0.text
    local at = ____parser_0.at
    local lineAt = ____parser_0.lineAt
    local isQuoted = isAtQuote(parser)
    if peek(parser) == "{" or not isQuoted and string.byte(
        text,
        plainEnd(text, at, false)
    ) ~= 58 then
        return nil
    end
    local key = isQuoted and readQuoted(parser) or readPlain(parser, false)
    local ____, colonAt = string.find(text, "^[ \t]*:", parser.at)
    local isKey = colonAt ~= nil and (isQuoted or not __TS__StringStartsWith(key.name, "[") or __TS__StringEndsWith(key.name, "]"))
    local ____temp_1 = isKey and ({colonAt + 1, parser.lineAt}) or ({at, lineAt})
    parser.at = ____temp_1[1]
    parser.lineAt = ____temp_1[2]
    return isKey and key or nil
end
function readFlow(parser)
    local entries = {}
    parser.at = parser.at + 1
    while skipSpace(parser) and not isAtDocumentMarker(parser) do
        local start = parser.at
        if peek(parser) == "]" or peek(parser) == "}" then
            parser.at = parser.at + 1
            break
        end
        if peek(parser) ~= "," then
            local value = readNode(parser, -1, true)
            skipSpace(parser)
            local isPair = peek(parser) == ":"
            if isPair then
                parser.at = parser.at + 1
            end
            entries[#entries + 1] = isPair and ({
                key = value.scalar,
                value = readNode(parser, -1, true)
            }) or ({value = value})
        end
        if parser.at == start then
            parser.at = parser.at + 1
        end
    end
    return {entries = entries}
end
function readBlock(parser, firstKey, column)
    local entries = {}
    local key = firstKey
    do
        while true do
            if key == nil then
                parser.at = parser.at + 1
            end
            entries[#entries + 1] = {
                key = key,
                value = readNode(parser, column, false, key ~= nil)
            }
            do
                key = nil
                while key == nil do
                    skipSpace(parser)
                    if isAtEnd(parser) or columnOf(parser) < column then
                        return {entries = entries}
                    end
                    local isInLine = columnOf(parser) == column
                    if isInLine and firstKey == nil then
                        if isAtDash(parser) then
                            break
                        end
                        return {entries = entries}
                    end
                    local ____isInLine_2
                    if isInLine then
                        ____isInLine_2 = readKey(parser)
                    else
                        ____isInLine_2 = nil
                    end
                    key = ____isInLine_2
                    if key == nil then
                        skipLine(parser)
                    end
                end
            end
        end
    end
end
function readContent(parser, outerColumn, isInFlow, mayOpenBlock)
    local column = columnOf(parser)
    if mayOpenBlock and isAtDash(parser) then
        return readBlock(parser, nil, column)
    end
    local ____mayOpenBlock_3
    if mayOpenBlock then
        ____mayOpenBlock_3 = readKey(parser)
    else
        ____mayOpenBlock_3 = nil
    end
    local key = ____mayOpenBlock_3
    if key ~= nil then
        return readBlock(parser, key, column)
    end
    local first = peek(parser)
    if first == "[" or first == "{" then
        return readFlow(parser)
    end
    if isAtQuote(parser) then
        return {scalar = readQuoted(parser)}
    end
    local alias = capture(parser.text, "^%*([^%s,%[%]{}]+)", parser.at)
    if alias ~= nil then
        parser.at = parser.at + (#alias + 1)
        return parser.anchors[alias] or ({})
    end
    return {scalar = isInFlow and readPlain(parser, true) or readLines(parser, outerColumn, first == "|" or first == ">")}
end
function readNode(parser, outerColumn, isInFlow, followsKey)
    if followsKey == nil then
        followsKey = false
    end
    breathe()
    local keyLine = parser.lineAt
    local anchor
    while skipSpace(parser) and (peek(parser) == "&" or peek(parser) == "!") do
        local word = capture(parser.text, "^[^%s,%[%]{}]*", parser.at) or ""
        if __TS__StringStartsWith(word, "&") then
            anchor = string.sub(word, 2)
        end
        parser.at = parser.at + #word
    end
    local isOnOwnLine = parser.lineAt ~= keyLine
    local margin = followsKey and isAtDash(parser) and outerColumn - 1 or outerColumn
    if isAtEnd(parser) or parser.depth >= DEEPEST or isOnOwnLine and columnOf(parser) <= margin then
        return {}
    end
    parser.depth = parser.depth + 1
    local node = readContent(parser, outerColumn, isInFlow, not isInFlow and (isOnOwnLine or not followsKey))
    parser.depth = parser.depth - 1
    if anchor ~= nil then
        parser.anchors[anchor] = node
    end
    return node
end
DEEPEST = 40
local LONGEST_KEY = 400
peek = function(____bindingPattern0)
    local at
    local text
    text = ____bindingPattern0.text
    at = ____bindingPattern0.at
    return string.sub(text, at, at)
end
columnOf = function(____bindingPattern0)
    local lineAt
    local at
    at = ____bindingPattern0.at
    lineAt = ____bindingPattern0.lineAt
    return at - lineAt
end
isAtEnd = function(parser) return parser.at > #parser.text or isAtDocumentMarker(parser) end
isAtDash = function(parser) return peek(parser) == "-" and isBlankAt(parser.text, parser.at + 1) end
isAtQuote = function(parser) return peek(parser) == "\"" or peek(parser) == "'" end
local function flatten(path, root, budget)
    local document = {}
    local function visit(____bindingPattern0, key, keySpan, depth)
        local entries
        local scalar
        scalar = ____bindingPattern0.scalar
        entries = ____bindingPattern0.entries
        if entries == nil then
            entries = {}
        end
        local ____budget_4, ____left_5 = budget, "left"
        local ____budget_left_6 = ____budget_4[____left_5] - 1
        ____budget_4[____left_5] = ____budget_left_6
        if ____budget_left_6 < 0 or #key > LONGEST_KEY or depth > DEEPEST then
            return
        end
        breathe()
        if keySpan ~= nil and #entries == 0 then
            local value = scalar or __TS__ObjectAssign({}, keySpan, {name = "", from = keySpan.to})
            putProperty(
                document,
                path,
                key,
                keySpan,
                value
            )
        end
        for ____, ____value in ipairs(entries) do
            local merge = ____value.key
            local value = ____value.value
            do
                local __continue41
                repeat
                    if (merge and merge.name) ~= "<<" then
                        __continue41 = true
                        break
                    end
                    local ____opt_11 = value.entries
                    local ____opt_9 = ____opt_11 and ____opt_11[1]
                    local isList = (____opt_9 and ____opt_9.key) == nil
                    local merged = isList and __TS__ArrayReverse(__TS__ArrayMap(
                        value.entries or ({}),
                        function(____, item) return item.value end
                    )) or ({value})
                    for ____, each in ipairs(merged) do
                        visit(each, key, nil, depth + 1)
                    end
                    __continue41 = true
                until true
                if not __continue41 then
                    break
                end
            end
        end
        for index = 0, #entries - 1 do
            local ____entries_index_13 = entries[index + 1]
            local own = ____entries_index_13.key
            local value = ____entries_index_13.value
            if budget.left < 0 then
                return
            end
            if own == nil then
                visit(
                    value,
                    ((key .. "[") .. tostring(index)) .. "]",
                    keySpan,
                    depth + 1
                )
            elseif own.name ~= "<<" then
                visit(
                    value,
                    (key == "" and "" or key .. ".") .. own.decode(own.name),
                    own,
                    depth + 1
                )
            end
        end
    end
    visit(root, "", nil, 0)
    return document
end
--- One for each document.
function ____exports.yamlTrees(text)
    local parser = {
        text = text,
        at = 1,
        lineAt = 1,
        anchors = {},
        depth = 0
    }
    local trees = {}
    local entries = {}
    local function finish()
        if #entries > 0 then
            trees[#trees + 1] = {entries = entries}
        end
        entries = {}
    end
    while skipSpace(parser) do
        local start = parser.at
        if isAtDocumentMarker(parser) then
            finish()
        elseif peek(parser) ~= "%" then
            for ____, entry in ipairs(readNode(parser, -1, false).entries or ({})) do
                entries[#entries + 1] = entry
            end
        end
        if parser.at == start then
            skipLine(parser)
        end
    end
    finish()
    return trees
end
--- `onCut` hears that the file is past the limit.
function ____exports.yamlDocuments(path, text, onCut)
    local budget = {left = MAX_YAML_NODES}
    local documents = __TS__ArrayMap(
        ____exports.yamlTrees(text),
        function(____, tree) return flatten(path, tree, budget) end
    )
    if budget.left < 0 then
        if onCut ~= nil then
            onCut()
        end
    end
    return documents
end
return ____exports
