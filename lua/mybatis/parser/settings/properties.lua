if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local replaced = ____text.replaced
local trimmedName = ____text.trimmedName
local ____bytes = require("mybatis.parser.bytes")
local lineEnd = ____bytes.lineEnd
local skipBlanks = ____bytes.skipBlanks
local ____values = require("mybatis.parser.java.values")
local unescaped = ____values.unescaped
local ____document = require("mybatis.parser.settings.document")
local putProperty = ____document.putProperty
local function decode(written)
    return unescaped(replaced(written, "\\\r?\n[ \t\f]*", ""))
end
--- An odd number of backslashes at its end continues a line.
local function logicalLineEnd(text, from)
    do
        local start = from
        while true do
            local ____end = lineEnd(text, start)
            local last = string.byte(text, ____end - 1) == 13 and ____end - 2 or ____end - 1
            local at = last
            while at >= start and string.byte(text, at) == 92 do
                at = at - 1
            end
            if (last - at) % 2 == 0 or ____end > #text then
                return ____end
            end
            start = ____end + 1
        end
    end
end
local function keyEnd(line)
    do
        local at = 1
        while at <= #line do
            local byte = string.byte(line, at)
            if byte == 92 then
                at = matches(
                    string.sub(line, at + 1, at + 1),
                    "[\r\n]"
                ) and skipBlanks(line, at + 1) - 1 or at + 1
            elseif byte <= 32 or byte == 61 or byte == 58 then
                return at
            end
            at = at + 1
        end
    end
    return #line + 1
end
function ____exports.propertiesDocuments(path, text)
    local documents = {{}}
    do
        local from = skipBlanks(text, 1)
        while from <= #text do
            breathe()
            local isComment = matches(
                string.sub(text, from, from),
                "[#!]"
            )
            local to = isComment and lineEnd(text, from) or logicalLineEnd(text, from)
            local line = string.sub(text, from, to - 1)
            if matches(line, "^[#!]%-%-%-%s*$") then
                documents[#documents + 1] = {}
            end
            if not isComment then
                local ____end = keyEnd(line)
                local ____, separatorEnd = string.find(line, "^[ \t\f]*[=:]?", ____end)
                if separatorEnd == nil then
                    separatorEnd = ____end - 1
                end
                local value = trimmedName(
                    string.sub(line, separatorEnd + 1),
                    from + separatorEnd
                )
                local key = decode(string.sub(line, 1, ____end - 1))
                putProperty(
                    documents[#documents],
                    path,
                    key,
                    {from = from, to = from + ____end - 1},
                    __TS__ObjectAssign({}, value, {decode = decode})
                )
            end
            from = skipBlanks(text, to)
        end
    end
    return documents
end
return ____exports
