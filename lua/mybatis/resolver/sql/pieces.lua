if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____mapped = require("mybatis.base.mapped")
local originOf = ____mapped.originOf
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local capturesIn = ____text.capturesIn
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local trimmedName = ____text.trimmedName
local ____view = require("mybatis.index.view")
local rememberCall = ____view.rememberCall
local ____bytes = require("mybatis.parser.bytes")
local beforeIndentation = ____bytes.beforeIndentation
local ____annotated_2Dsql = require("mybatis.parser.mapper.annotated-sql")
local joinedSql = ____annotated_2Dsql.joinedSql
local ____elements = require("mybatis.parser.xml.elements")
local tagNameSpan = ____elements.tagNameSpan
local ____entities = require("mybatis.parser.xml.entities")
local decodeEntities = ____entities.decodeEntities
local entityText = ____entities.entityText
local expandAttributes = ____entities.expandAttributes
local UNKNOWN_TEXT = ____entities.UNKNOWN_TEXT
local ____legacy = require("mybatis.parser.xml.legacy")
local parseXml = ____legacy.parseXml
local ____constants = require("mybatis.resolver.java.constants")
local constantText = ____constants.constantText
local ____includes = require("mybatis.resolver.statements.includes")
local propertyFor = ____includes.propertyFor
local substituted = ____includes.substituted
local function valuesByElement(_, ____bindingPattern0)
    local annotated
    annotated = ____bindingPattern0.annotated
    local values = {}
    for ____, sql in ipairs(annotated and annotated.sqls or ({})) do
        values[sql.element] = sql.values
    end
    return values
end
--- The strings of an annotation, with its constants filled in. MyBatis joins them with a blank.
function ____exports.annotationText(view, ____bindingPattern0, separator, unknown)
    local element
    local mapper
    local source
    source = ____bindingPattern0.source
    mapper = ____bindingPattern0.mapper
    element = ____bindingPattern0.element
    local values = rememberCall(view, valuesByElement, mapper, mapper)[element]
    local ____source_4 = source
    local ____opt_2 = mapper.annotated
    local context = {source = ____source_4, type = ____opt_2 and ____opt_2.type}
    return values and joinedSql(
        values,
        separator,
        function(part) return constantText(
            view,
            context,
            __TS__ObjectAssign({}, part, {parts = {part}})
        ) or unknown(part.name) end
    )
end
--- `element` is the site's own, or its `selectKey`. Undefined for a provider.
function ____exports.scriptOf(view, site, element)
    if element == nil then
        element = site.element
    end
    if site.mapper.annotated == nil then
        return {site = site, text = site.source.text, root = element}
    end
    local mapped = ____exports.annotationText(
        view,
        __TS__ObjectAssign({}, site, {element = element}),
        " ",
        function() return UNKNOWN_TEXT end
    )
    local start = trimmedName(mapped and mapped.text or "", 1).name
    if mapped == nil or __TS__StringStartsWith(start, UNKNOWN_TEXT) then
        return nil
    end
    local text = mapped.text
    local whole = {from = 1, to = #text + 1}
    local plain = __TS__ObjectAssign(
        {},
        whole,
        {
            name = "script",
            contentAt = 1,
            attributes = {},
            children = {},
            texts = {__TS__ObjectAssign({}, whole, {isCdata = true})}
        }
    )
    local ____start_startsWith_result_7
    if __TS__StringStartsWith(start, "<script>") then
        ____start_startsWith_result_7 = parseXml(text).root
    else
        ____start_startsWith_result_7 = plain
    end
    local root = ____start_startsWith_result_7
    if root ~= nil then
        expandAttributes(root)
    end
    return root and ({site = site, text = text, root = root, mapped = mapped})
end
function ____exports.inSource(____bindingPattern0, span)
    local mapped
    mapped = ____bindingPattern0.mapped
    return mapped == nil and ({from = span.from, to = span.to}) or originOf(mapped, span)
end
--- An edit must stay inside one Java string, and need no escape there.
function ____exports.editInSource(script, edit)
    if script.mapped == nil then
        return {edit}
    end
    local ____edit_8 = edit
    local from = ____edit_8.from
    local to = ____edit_8.to
    local isAfter = from == to and matches(edit.text, "^[ ,]") and not matches(edit.text, " $")
    local anchor = from < to and edit or (isAfter and ({from = from - 1, to = from}) or ({from = from, to = from + 1}))
    local start = ____exports.inSource(script, anchor).from
    local isThere = string.sub(script.site.source.text, start, start + anchor.to - anchor.from - 1) == string.sub(script.text, anchor.from, anchor.to - 1)
    local shift = start - anchor.from
    return isThere and not matches(edit.text, "[\"\n]") and ({__TS__ObjectAssign({}, edit, {from = from + shift, to = to + shift})}) or ({})
end
function ____exports.madeAt(script, ____bindingPattern0, text)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    return {
        text = text,
        script = script,
        from = from,
        to = to,
        isLiteral = false
    }
end
--- It stands for text that we cannot tell.
function ____exports.holeAt(script, element)
    return ____exports.madeAt(
        script,
        tagNameSpan(element),
        (" " .. UNKNOWN_TEXT) .. " "
    )
end
function ____exports.attributeText(____bindingPattern0, ____bindingPattern1)
    local site
    site = ____bindingPattern0.site
    local expanded
    local value
    value = ____bindingPattern1.value
    expanded = ____bindingPattern1.expanded
    return substituted(
        site,
        expanded and expanded.text or (includes(value, "&") and decodeEntities(value) or value)
    )
end
function ____exports.attributePiece(script, attribute)
    local ____attribute_11 = attribute
    local value = ____attribute_11.value
    local from = ____attribute_11.from
    local to = ____attribute_11.to
    local text = ____exports.attributeText(script, attribute)
    return {
        text = text,
        script = script,
        from = from,
        to = to,
        isLiteral = text == value
    }
end
--- Cuts a text at each entity, and at each property of an include.
function ____exports.textPieces(script, span, isGlued)
    local text = slice(script.text, span)
    if not includes(text, "&") and (script.site.includedBy == nil or not includes(text, "${")) then
        return {{
            text = text,
            script = script,
            from = span.from,
            to = span.to,
            isLiteral = true,
            isGlued = isGlued
        }}
    end
    local pieces = {}
    local function add(from, to, meant)
        local ____temp_12 = #pieces + 1
        pieces[____temp_12] = {
            text = meant or string.sub(text, from, to - 1),
            script = script,
            from = span.from + from - 1,
            to = span.from + to - 1,
            isLiteral = meant == nil,
            isGlued = isGlued or #pieces > 0
        }
        return ____temp_12
    end
    local start = 1
    for ____, ____value in ipairs(capturesIn(text, span.isCdata and "()(%$)" or "()([&$])")) do
        local sign = ____value.name
        local at = ____value.from
        do
            local __continue22
            repeat
                local ____, last, name = string.find(text, sign == "&" and "^&(#?[%w_.-]+);" or "^%${([^{}]*)}", at)
                if last == nil or at < start then
                    __continue22 = true
                    break
                end
                local ____temp_15
                if sign == "&" then
                    ____temp_15 = entityText(name) or UNKNOWN_TEXT
                else
                    local ____opt_13 = propertyFor(script.site, name)
                    ____temp_15 = ____opt_13 and ____opt_13.value
                end
                local meant = ____temp_15
                if meant == nil then
                    __continue22 = true
                    break
                end
                if at > start then
                    add(start, at)
                end
                add(
                    at,
                    last + 1,
                    (sign == "&" or not includes(meant, "&")) and meant or decodeEntities(meant)
                )
                start = last + 1
                __continue22 = true
            until true
            if not __continue22 then
                break
            end
        end
    end
    if start <= #text then
        add(start, #text + 1)
    end
    return pieces
end
function ____exports.gapIn(text, from, to)
    if from >= to then
        return ""
    end
    if string.byte(text, from) == 10 then
        return "\n"
    end
    local written = string.sub(text, from, to - 1)
    local rest = __TS__StringStartsWith(written, "</") and "" or replaced(
        replaced(written, "<!%-%-.-%-%->", ""),
        "</.*",
        ""
    )
    return matches(rest, "[\r\n]") and "\n" or (matches(rest, "%s") and " " or (rest == "" and "" or "mark"))
end
--- Whether only blanks stand between a line break and `to`.
function ____exports.endsLine(text, to)
    return string.byte(
        text,
        beforeIndentation(text, to)
    ) == 10
end
return ____exports
