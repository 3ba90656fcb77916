if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____mapped = require("mybatis.base.mapped")
local addCopied = ____mapped.addCopied
local addDecoded = ____mapped.addDecoded
local emptyMapped = ____mapped.emptyMapped
local finished = ____mapped.finished
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local capturesIn = ____text.capturesIn
local matches = ____text.matches
local trimmedName = ____text.trimmedName
local ____bytes = require("mybatis.parser.bytes")
local skipBlanks = ____bytes.skipBlanks
local ____marks = require("mybatis.parser.java.marks")
local Mark = ____marks.Mark
local ____values = require("mybatis.parser.java.values")
local unescaped = ____values.unescaped
local withoutMarks = ____values.withoutMarks
local ____elements = require("mybatis.parser.xml.elements")
local markDamaged = ____elements.markDamaged
local walk = ____elements.walk
local ____entities = require("mybatis.parser.xml.entities")
local expandAttributes = ____entities.expandAttributes
local ____legacy = require("mybatis.parser.xml.legacy")
local parseXml = ____legacy.parseXml
local ____dtd = require("mybatis.parser.mapper.dtd")
local DTDS = ____dtd.DTDS
local function withoutEscapes(literal)
    local text = string.gsub(
        literal,
        "\\(.)",
        function(character) return matches(character, "%w") and "  " or " " .. character end
    )
    return withoutMarks(text, " ")
end
function ____exports.blankedSql(values)
    local from = values[1].from
    local pieces = {}
    local to = from
    local isPartial = false
    local constants = {}
    for ____, ____value in ipairs(values) do
        local parts = ____value.parts
        for ____, part in ipairs(parts) do
            do
                local __continue6
                repeat
                    local goesOn = part ~= parts[#parts] or parts == values[#values].parts
                    if not isPartial then
                        isPartial = part.kind == "other" or matches(part.name, goesOn and "[#$]{[^{}]*$" or "%${[^{}]*$")
                    end
                    if part.kind == "name" then
                        constants[#constants + 1] = part
                    end
                    if part.kind ~= "literal" then
                        __continue6 = true
                        break
                    end
                    __TS__ArrayPush(
                        pieces,
                        string.rep(" ", part.from - to),
                        withoutEscapes(part.name)
                    )
                    to = part.to
                    __continue6 = true
                until true
                if not __continue6 then
                    break
                end
            end
        end
    end
    return {
        from = from,
        to = to,
        text = table.concat(pieces),
        isPartial = isPartial,
        constants = constants
    }
end
local function moveBy(span, distance)
    span.from = span.from + distance
    span.to = span.to + distance
end
local function placeInFile(element, distance)
    moveBy(element, distance)
    element.contentAt = element.contentAt + distance
    for ____, text in ipairs(element.texts) do
        moveBy(text, distance)
    end
    element.attributes = __TS__ArrayMap(
        element.attributes,
        function(____, ____bindingPattern0)
            local from
            local value
            local name
            name = ____bindingPattern0.name
            value = ____bindingPattern0.value
            from = ____bindingPattern0.from
            local trimmed = trimmedName(value, from + distance)
            return {name = name, value = trimmed.name, from = trimmed.from, to = trimmed.to}
        end
    )
end
local OPENER = "<script>"
--- Gives `element` the SQL as its content. `mayBePart` lets it hold tags without being a whole script.
function ____exports.fillWithSql(element, sql, mayBePart)
    if mayBePart == nil then
        mayBePart = false
    end
    if sql.isPartial then
        markDamaged(element, "content")
    end
    local isScript = matches(sql.text, "^%s*<script>")
    local isPart = mayBePart and __TS__ArraySome(
        capturesIn(sql.text, "<()(%l+)[%s>]"),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            local ____temp_2 = name == "script"
            if not ____temp_2 then
                local ____opt_0 = DTDS.mapper[name]
                ____temp_2 = (____opt_0 and ____opt_0.holdsText) == true
            end
            return ____temp_2 or name == "bind"
        end
    )
    local ____isPart_4
    if isPart then
        ____isPart_4 = parseXml((OPENER .. sql.text) .. "</script>").root
    else
        local ____isScript_3
        if isScript then
            ____isScript_3 = parseXml(sql.text).root
        else
            ____isScript_3 = nil
        end
        ____isPart_4 = ____isScript_3
    end
    local script = ____isPart_4
    local ____sql_5 = sql
    local constants = ____sql_5.constants
    local startsWithConstant = #constants > 0 and skipBlanks(sql.text, 1) + sql.from - 1 >= constants[1].from
    if #constants > 0 and (script ~= nil or startsWithConstant) then
        element.constants = constants
    end
    if script == nil then
        element.texts = {{from = sql.from, to = sql.to, isCdata = true}}
        return
    end
    walk(
        script,
        function(inner)
            placeInFile(inner, sql.from - 1 - (isPart and #OPENER or 0))
            local tag = {from = inner.from, to = inner.contentAt}
            if __TS__ArraySome(
                constants,
                function(____, ____bindingPattern0)
                    local from
                    from = ____bindingPattern0.from
                    return contains(tag, from)
                end
            ) then
                markDamaged(inner, "attributes")
            end
        end
    )
    expandAttributes(script)
    element.texts = script.texts
    if script.damage ~= nil then
        markDamaged(element, script.damage == "end" and "end" or "content")
    end
    for ____, child in ipairs(script.children) do
        child.parent = element
        local ____element_children_6 = element.children
        ____element_children_6[#____element_children_6 + 1] = child
    end
end
--- The file's text with each SQL put in its place.
function ____exports.textWithSql(text, sqls)
    table.sort(
        sqls,
        function(a, b) return a.from < b.from end
    )
    local pieces = {}
    local from = 1
    for ____, sql in ipairs(sqls) do
        __TS__ArrayPush(
            pieces,
            slice(text, {from = from, to = sql.from}),
            sql.text
        )
        from = sql.to
    end
    pieces[#pieces + 1] = string.sub(text, from)
    return table.concat(pieces)
end
--- The one string of an annotation's values. `textOf` gives what stands for a constant or other code.
function ____exports.joinedSql(values, separator, textOf)
    local into = emptyMapped(values[1].from)
    local to = into.from
    for ____, value in ipairs(values) do
        if value ~= values[1] then
            addDecoded(into, separator, to)
        end
        for ____, part in ipairs(value.parts) do
            local kind = part.kind
            local name = part.name
            local from = part.from
            local start = 1
            while kind == "literal" and start <= #name do
                local at = string.find(name, (("[\\" .. Mark.filler) .. Mark.backslash) .. "]", start)
                if at == nil then
                    at = #name + 1
                end
                local escape = capture(name, "^\\u%x%x%x%x", at) or capture(name, "^\\?.?", at) or ""
                addCopied(
                    into,
                    string.sub(name, start, at - 1),
                    from + start - 1
                )
                addDecoded(
                    into,
                    unescaped(escape),
                    from + at - 1
                )
                start = at + math.max(#escape, 1)
            end
            if kind ~= "literal" then
                addDecoded(
                    into,
                    textOf(part),
                    from
                )
            end
            to = from + #name
        end
    end
    return finished(into, to)
end
return ____exports
