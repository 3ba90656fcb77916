if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local ____dtd = require("mybatis.parser.mapper.dtd")
local DTDS = ____dtd.DTDS
local ROOTS = ____dtd.ROOTS
local ____mappings = require("mybatis.parser.strict.mappings")
local SETTINGS = ____mappings.SETTINGS
local ____snippets = require("mybatis.features.completion.snippets")
local asPlainText = ____snippets.asPlainText
local snippetOf = ____snippets.snippetOf
local SECTIONS = {{"<!--", "-->"}, {"<![CDATA[", "]]>"}, {"<?", "?>"}}
--- The offset of the `>` that ends the tag, or of the `<` that cuts it short. Undefined where it runs to the end.
local function endOfTag(text, from)
    do
        local at = string.find(text, "[<>\"']", from)
        while at ~= nil do
            local character = string.sub(text, at, at)
            if character == "<" or character == ">" then
                return at
            end
            at = string.find(text, character, at + 1, true)
            if at == nil then
                break
            end
            at = string.find(text, "[<>\"']", at + 1)
        end
    end
    return nil
end
--- The open elements at the end of `text`, and the tag that it ends in. Undefined in running text or a comment.
local function openTag(text)
    local parents = {}
    local at = string.find(text, "<", 1, true)
    while at ~= nil do
        local from = at
        local section = __TS__ArrayFind(
            SECTIONS,
            function(____, ____bindingPattern0)
                local opener
                opener = ____bindingPattern0[1]
                return string.sub(text, from, from + #opener - 1) == opener
            end
        )
        local slash, name = string.match(text, "^<(/?)([%a-]*)", from)
        local ____end = from + 1
        if section ~= nil then
            local ____temp_0 = {string.find(text, section[2], from, true)}
            ____end = ____temp_0[2]
            if ____end == nil then
                return nil
            end
        elseif name ~= "" or from + #slash == #text then
            ____end = endOfTag(text, from + 1)
            if ____end == nil then
                return {parents = parents, from = from}
            end
            local isWhole = string.sub(text, ____end, ____end) == ">" and string.sub(text, ____end - 1, ____end - 1) ~= "/"
            if slash == "" and isWhole then
                parents[#parents + 1] = name
            elseif slash ~= "" and __TS__ArrayIncludes(parents, name) then
                while table.remove(parents) ~= name do
                end
            end
        end
        at = string.find(text, "<", ____end, true)
    end
    return nil
end
local function keywords(names)
    return __TS__ArrayMap(
        names,
        function(____, name) return {name = name, kind = "keyword"} end
    )
end
local function tagCandidate(dtd, name, isWritten)
    local ____temp_1
    if isWritten or name == ROOTS[dtd] then
        ____temp_1 = nil
    else
        ____temp_1 = DTDS[dtd][name]
    end
    local rule = ____temp_1
    local snippet = rule and snippetOf(name, rule, dtd == "mapper")
    return {
        name = name,
        kind = "tag",
        snippet = snippet,
        text = snippet == nil and name or asPlainText(snippet)
    }
end
local function childrenOf(dtd, parent)
    local ____temp_5
    if parent == nil then
        ____temp_5 = {ROOTS[dtd]}
    else
        local ____gather_4 = gather
        local ____opt_2 = DTDS[dtd][parent]
        ____temp_5 = ____gather_4(
            ____opt_2 and ____opt_2.slots or ({}),
            function(____bindingPattern0)
                local names
                names = ____bindingPattern0.names
                return names
            end
        )
    end
    return ____temp_5
end
--- Undefined where the cursor is on no markup, or in a value that the DTD leaves free.
function ____exports.markupAt(text, dtd, offset)
    local before = string.sub(text, 1, offset - 1)
    local open = openTag(before)
    if open == nil then
        return nil
    end
    local tag = string.sub(before, open.from)
    local parent = table.remove(open.parents)
    if matches(tag, "^</[%a-]*$") then
        local isClosed = capture(text, "^[%a-]*%s*>", offset) ~= nil
        local candidates = __TS__ArrayMap(
            listOf(parent),
            function(____, name) return {name = name, kind = "tag", text = isClosed and name or name .. ">"} end
        )
        return {from = open.from + 2, candidates = candidates}
    end
    if matches(tag, "^<[%a-]*$") then
        local isWritten = (capture(text, "^[%a-]*[ \t]+%a+%s*=%s*[\"']", offset) or capture(text, "^[%a-]+/?>", offset)) ~= nil
        local candidates = __TS__ArrayMap(
            childrenOf(dtd, parent),
            function(____, name) return tagCandidate(dtd, name, isWritten) end
        )
        return {
            from = open.from + 1,
            replacesNext = not isWritten and string.sub(text, offset, offset) == ">",
            candidates = candidates
        }
    end
    local name = capture(tag, "^<([%a-]+)") or ""
    local ____opt_6 = DTDS[dtd][name]
    local rules = ____opt_6 and ____opt_6.attributes or ({})
    local outside = replaced(
        replaced(tag, "%b\"\"", "\"\""),
        "%b''",
        "''"
    )
    local attribute, value = string.match(outside, "([%a]+)%s*=%s*[\"']([^\"']*)$")
    local ____, quotes = string.gsub(outside, "[\"']", "")
    if quotes % 2 == 1 then
        local ____temp_10
        if name == "setting" and attribute == "name" then
            ____temp_10 = SETTINGS
        else
            local ____opt_8 = __TS__ArrayFind(
                rules,
                function(____, rule) return rule.name == attribute end
            )
            ____temp_10 = ____opt_8 and ____opt_8.values
        end
        local values = ____temp_10
        return values and ({
            from = offset - #(value or ""),
            candidates = keywords(values)
        })
    end
    local typed = capture(outside, "%s(%a*)$")
    if typed == nil then
        return {from = offset, candidates = {}}
    end
    local whole = outside .. replaced(
        string.sub(
            text,
            offset,
            endOfTag(text, offset) or offset
        ),
        "%b\"\"",
        "\"\""
    )
    local hasValue = capture(text, "^%a*%s*=", offset) ~= nil
    local candidates = __TS__ArrayMap(
        __TS__ArrayFilter(
            rules,
            function(____, rule) return not includes(
                replaced(
                    replaced(whole, "%s*=", "="),
                    "%s",
                    " "
                ),
                (" " .. rule.name) .. "="
            ) end
        ),
        function(____, ____bindingPattern0)
            local isRequired
            local name
            name = ____bindingPattern0.name
            isRequired = ____bindingPattern0.isRequired
            local ____name_12 = name
            local ____temp_13 = hasValue and "keyword" or "attribute"
            local ____hasValue_11
            if hasValue then
                ____hasValue_11 = nil
            else
                ____hasValue_11 = name .. "=\"$1\"$0"
            end
            return {
                name = ____name_12,
                kind = ____temp_13,
                snippet = ____hasValue_11,
                detail = isRequired and "required" or nil,
                isLessLikely = not isRequired
            }
        end
    )
    return {from = offset - #typed, candidates = candidates}
end
return ____exports
