if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local capturesIn = ____text.capturesIn
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local trimmed = ____text.trimmed
local WORD_BYTES = ____text.WORD_BYTES
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local ____pieces = require("mybatis.resolver.sql.pieces")
local editInSource = ____pieces.editInSource
local ____stretches = require("mybatis.resolver.sql.stretches")
local placeOf = ____stretches.placeOf
local ____layout = require("mybatis.features.writing.layout")
local besides = ____layout.besides
--- Undefined where tags part it.
function ____exports.itemAt(rendering, span)
    local first = placeOf(rendering, {from = span.from, to = span.from + 1})
    local last = placeOf(rendering, {from = span.to - 1, to = span.to})
    if first == nil or (last and last.piece.script) ~= first.piece.script or last.branch ~= first.branch then
        return nil
    end
    local ____temp_2 = {first.piece, first, last}
    local script = ____temp_2[1].script
    local branch = ____temp_2[2].branch
    local to = ____temp_2[3].to
    local from = first.from - #(capture(
        string.sub(
            script.text,
            math.max(first.from - 60, 1),
            first.from - 1
        ),
        "%${[^{}]*}$"
    ) or "")
    local text = slice(script.text, {from = from, to = to})
    if text == "" or matches(text, "[<>]") then
        return nil
    end
    local element = (branch and branch.script) == script and branch.element.name == "if" and branch.element or nil
    local test = element and attributeOf(element, "test")
    if element == nil or test == nil then
        return {
            script = script,
            from = from,
            to = to,
            text = text,
            branch = branch
        }
    end
    local around = slice(script.text, {from = element.contentAt, to = from}) .. slice(script.text, {from = to, to = element.to})
    if not matches(
        replaced(around, "<!%-%-.-%-%->", ""),
        "^%s*,?%s*</if%s*>$"
    ) then
        return {
            script = script,
            from = from,
            to = to,
            text = text,
            branch = branch
        }
    end
    return {
        script = script,
        from = from,
        to = to,
        text = text,
        branch = branch and branch.outer,
        guard = {
            element = element,
            test = test,
            hasComma = includes(around, ",")
        }
    }
end
--- The path by which a text reads `property`, as `item.name`.
function ____exports.pathTo(text, property)
    local ____opt_7 = __TS__ArrayFind(
        capturesIn(text, ("()([" .. WORD_BYTES) .. ".%[%]]+)"),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == property or __TS__StringEndsWith(name, "." .. property)
        end
    )
    return ____opt_7 and ____opt_7.name
end
function ____exports.withLastStep(path, property)
    return (capture(path, "^.*%.") or "") .. property
end
--- Each word that is `old` in any letter case, with its quotes.
function ____exports.withColumn(text, old, column)
    local result = string.gsub(
        text,
        ("([#$]?{?[`\"%[]?)([" .. WORD_BYTES) .. "]+)([`\"%]]?%.?)",
        function(before, word, after) return string.lower(word) == string.lower(old) and not matches(before, "[#${]") and not __TS__StringEndsWith(after, ".") and column or (before .. word) .. after end
    )
    return result
end
local function testFor(____bindingPattern0, ____bindingPattern1, guarding)
    local script
    script = ____bindingPattern0.script
    local from
    local value
    value = ____bindingPattern1.value
    from = ____bindingPattern1.from
    local old = ____exports.pathTo(value, guarding.modelProperty) or ""
    local path = ____exports.withLastStep(old, guarding.property)
    local differs = matches(value, "%S!=%S") and "!=" or " != "
    local function against(other)
        return matches(value, "^%s*null") and (other .. differs) .. path or (path .. differs) .. other
    end
    local quote = string.sub(script.text, from - 1, from - 1) == "'" and "\"\"" or "''"
    local mayQuote = script.mapped == nil or quote == "''"
    return guarding.tests == "emptiness" and mayQuote and (against("null") .. " and ") .. against(quote) or against("null")
end
--- With its guard, if it has one.
local function guardedText(item, text, guarding)
    local ____item_9 = item
    local script = ____item_9.script
    local guard = ____item_9.guard
    if guard == nil then
        return text
    end
    local ____guard_10 = guard
    local element = ____guard_10.element
    local test = ____guard_10.test
    local hasComma = ____guard_10.hasComma
    local function between(from, to)
        return replaced(
            slice(script.text, {from = from, to = to}),
            "%s*<!%-%-.-%-%->",
            ""
        )
    end
    local opening, closing = between(element.contentAt, item.from), (hasComma and "" or ",") .. between(item.to, element.to)
    if guarding.tests == "nothing" then
        return trimmed((opening .. text) .. replaced(closing, "</if%s*>$", ""))
    end
    return ((((between(element.from, test.from) .. testFor(item, test, guarding)) .. between(test.to, element.contentAt)) .. opening) .. text) .. closing
end
--- Beside the item and its guard. Undefined where it cannot be written into a Java string.
function ____exports.inserted(item, text, comma, isBefore)
    local ____item_11 = item
    local script = ____item_11.script
    local guard = ____item_11.guard
    local ____script_site_12 = script.site
    local source = ____script_site_12.source
    local lined = script.mapped == nil and source or ({text = script.text})
    local edits = besides(lined, guard and guard.element or item, text, {comma = comma, isBefore = isBefore, mayBreak = script.mapped == nil})
    local changes = __TS__ArrayMap(
        gather(
            edits,
            function(edit) return editInSource(script, edit) end
        ),
        function(____, edit) return __TS__ObjectAssign({}, edit, {source = source}) end
    )
    return #changes == #edits and changes or nil
end
function ____exports.copyOf(item, text, guarding, isBefore)
    return ____exports.inserted(
        item,
        guardedText(item, text, guarding),
        item.guard == nil and "," or "",
        isBefore
    )
end
function ____exports.guardsOf(items)
    return gather(
        items,
        function(____bindingPattern0)
            local guard
            guard = ____bindingPattern0.guard
            return listOf(guard)
        end
    )
end
return ____exports
