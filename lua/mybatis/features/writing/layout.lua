if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____lines = require("mybatis.base.lines")
local indentationAt = ____lines.indentationAt
local lineAt = ____lines.lineAt
local positionAt = ____lines.positionAt
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local capturesIn = ____text.capturesIn
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
--- The indentation of the file's declarations, and what their content adds to it.
function ____exports.indentationOf(____bindingPattern0)
    local root
    local source
    source = ____bindingPattern0.source
    root = ____bindingPattern0.mapper.root
    local own = __TS__ArrayFind(
        root.children,
        function(____, ____bindingPattern0)
            local from
            from = ____bindingPattern0.from
            return positionAt(source, from).line ~= positionAt(source, root.from).line
        end
    )
    local outer = own == nil and "  " or indentationAt(source, own.from)
    local steps = gather(
        root.children,
        function(____bindingPattern0)
            local texts
            local children
            local to
            local contentAt
            contentAt = ____bindingPattern0.contentAt
            to = ____bindingPattern0.to
            children = ____bindingPattern0.children
            texts = ____bindingPattern0.texts
            local contentLine = positionAt(source, contentAt).line + 1
            if #children + #texts == 0 or contentLine >= positionAt(source, to - 1).line then
                return {}
            end
            local inner = capture(
                lineAt(source, contentLine),
                "^([ \t]*)%S"
            ) or ""
            return #inner > #outer and __TS__StringStartsWith(inner, outer) and ({string.sub(inner, #outer + 1)}) or ({})
        end
    )
    local function isMixed(text)
        return includes(text, " ") and includes(text, "\t")
    end
    local pure = isMixed(outer) and replaced(outer, " ", "") or outer
    return {
        pure,
        __TS__ArrayFind(
            steps,
            function(____, step) return not isMixed(pure .. step) end
        ) or (pure == "" and "  " or pure)
    }
end
--- Keeps the columns in which the model and a line beside it have their words.
local function aligned(lined, model, text)
    local ____positionAt_result_0 = positionAt(lined, model.from)
    local line = ____positionAt_result_0.line
    local column = ____positionAt_result_0.column
    local old = string.sub(lined.text, model.from, model.to - 1)
    local words, modelWords = capturesIn(text, "()(%S+)"), capturesIn(old, "()(%S+)")
    if #words ~= #modelWords or includes(old, "\n") or includes(old, "\t") then
        return text
    end
    local beside = {
        lineAt(
            lined,
            math.max(line - 1, 1)
        ),
        lineAt(lined, line + 1)
    }
    local result = ""
    __TS__ArrayForEach(
        words,
        function(____, ____bindingPattern0, index)
            local name
            name = ____bindingPattern0.name
            local ____modelWords_index_1 = modelWords[index + 1]
            local from = ____modelWords_index_1.from
            local gap = index == 0 and 0 or from - modelWords[index].to
            local at = column + from - 1
            local isColumn = gap > 1 or __TS__ArraySome(
                beside,
                function(____, each) return matches(
                    string.sub(each, at - 2, at),
                    "^  %S"
                ) end
            )
            result = result .. string.rep(
                " ",
                index > 0 and isColumn and math.max(from - 1 - #result, 1) or gap
            ) .. name
        end
    )
    return result
end
--- What may stand between an item and the end of its line.
local function endOfLineAfter(text, from)
    local rest = capture(text, "^[^\r\n]*", from) or ""
    local bare = replaced(
        replaced(
            replaced(rest, "<!%-%-.-%-%->", ""),
            "/%*.-%*/",
            ""
        ),
        "%-%- [^<]*$",
        ""
    )
    return matches(bare, "^%s*$") and from + #rest or nil
end
--- `comma` is empty for tags. Where `mayBreak` is false, all stays on the model's line.
function ____exports.besides(lined, model, text, ____bindingPattern0)
    local mayBreak
    local isBefore
    local comma
    comma = ____bindingPattern0.comma
    isBefore = ____bindingPattern0.isBefore
    mayBreak = ____bindingPattern0.mayBreak
    local function at(from, added)
        return {
            from = from,
            to = from,
            text = replaced(added, "\r", "")
        }
    end
    local ____positionAt_result_2 = positionAt(lined, model.from)
    local line = ____positionAt_result_2.line
    local column = ____positionAt_result_2.column
    local lead = string.sub(
        lineAt(lined, line),
        1,
        column - 1
    )
    local trail = comma == "" and "" or (capture(lined.text, "^[ \t]*,", model.to) or "")
    local ____end = endOfLineAfter(lined.text, model.to + #trail)
    local indentation = indentationAt(lined, model.from)
    local isAlone = matches(lead, "^%s*,?%s*$") and (____end ~= nil or trail == "" and comma ~= "")
    if not mayBreak or not isAlone then
        local ____temp_3
        if comma == "" then
            ____temp_3 = (matches(lead, ">$") or capture(lined.text, "^<", model.to) ~= nil or matches(lead, "%($")) and mayBreak
        else
            ____temp_3 = matches(lead, ",$") or capture(lined.text, "^,%S", model.to) ~= nil
        end
        local isTight = ____temp_3
        local gap = comma .. (isTight and not matches(
            string.sub(lined.text, model.to, model.to + 1),
            "^, "
        ) and "" or " ")
        return {isBefore and at(model.from, text .. gap) or at(model.to, gap .. text)}
    end
    local item = aligned(lined, model, text)
    local leads = includes(lead, ",") or comma ~= "" and capture(lined.text, "^[ \t\r]*\n%s*,", model.to) ~= nil
    local start = includes(lead, ",") and lead or (capture(lined.text, "^[ \t\r]*\n([ \t]*,[ \t]*)", model.to) or "")
    if isBefore then
        return {at(model.from, leads and (item .. "\n") .. start or ((item .. comma) .. "\n") .. indentation)}
    end
    if leads then
        return {at(____end or model.to, ("\n" .. start) .. item)}
    end
    if ____end == nil or ____end == model.to then
        return {at(model.to, ((comma .. "\n") .. indentation) .. item)}
    end
    local added = at(____end, (("\n" .. indentation) .. item) .. trail)
    return (trail == comma or trail ~= "") and ({added}) or ({
        at(model.to, comma),
        added
    })
end
local WIDTH = 100
--- Joins them with commas. Later lines start with a tab, which stands for one step of indentation.
function ____exports.wrapped(start, items, ____end)
    if ____end == nil then
        ____end = ""
    end
    local lines = {start}
    __TS__ArrayForEach(
        items,
        function(____, item, index)
            local text = item .. (index < #items - 1 and "," or ____end)
            local last = #lines - 1
            if index > 0 and #lines[last + 1] + #text > WIDTH then
                lines[#lines + 1] = "\t" .. text
            else
                local ____lines_4, ____temp_5 = lines, last + 1
                ____lines_4[____temp_5] = ____lines_4[____temp_5] .. (index > 0 and " " or "") .. text
            end
        end
    )
    return lines
end
return ____exports
