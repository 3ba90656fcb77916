if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____mapped = require("mybatis.base.mapped")
local addCopied = ____mapped.addCopied
local addDecoded = ____mapped.addDecoded
local emptyMapped = ____mapped.emptyMapped
local finished = ____mapped.finished
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local utf8 = ____text.utf8
local WORD_BYTES = ____text.WORD_BYTES
local ____elements = require("mybatis.parser.xml.elements")
local walk = ____elements.walk
local PREDEFINED = {
    lt = "<",
    gt = ">",
    amp = "&",
    quot = "\"",
    apos = "'"
}
local NAME = ("[" .. WORD_BYTES) .. ":.-]+"
local REFERENCE = ("&(#?" .. NAME) .. ");"
--- How many entities one value may expand, and how many bytes they may add.
local MOST_EXPANSIONS = 200
local MOST_BYTES = 8192
function ____exports.characterCode(name)
    local digits = string.match(name, "^#0*(%d%d?%d?%d?%d?%d?%d?)$")
    local hexDigits = string.match(name, "^#x0*(%x%x?%x?%x?%x?%x?)$")
    local ____temp_1
    if digits ~= nil then
        ____temp_1 = tonumber(digits)
    else
        local ____temp_0
        if hexDigits ~= nil then
            ____temp_0 = tonumber(hexDigits, 16)
        else
            ____temp_0 = nil
        end
        ____temp_1 = ____temp_0
    end
    return ____temp_1
end
--- What a character reference or a predefined entity stands for.
function ____exports.entityText(name)
    local code = ____exports.characterCode(name)
    local ____temp_2
    if code == nil then
        ____temp_2 = PREDEFINED[name]
    else
        ____temp_2 = utf8(code)
    end
    return ____temp_2
end
--- For the text between tags, where MyBatis does not expand an entity that a DOCTYPE declares.
function ____exports.decodeEntities(text)
    local decoded = string.gsub(
        text,
        "&(#?%w+);",
        function(name) return ____exports.entityText(name) or ("&" .. name) .. ";" end
    )
    return decoded
end
function ____exports.entitiesIn(prolog)
    local entities = {}
    if not includes(prolog, "<!ENTITY") then
        return entities
    end
    local declarations = replaced(prolog, "<!%-%-.-%-%->", "")
    for name, ____, value in string.gmatch(declarations, ("<!ENTITY%s+(" .. NAME) .. ")%s+([\"'])(.-)%2") do
        if not (entities[name] ~= nil) then
            entities[name] = value
        end
    end
    return entities
end
local function replacementOf(name, entities, left)
    local value = entities and entities[name]
    if value == nil then
        return ____exports.entityText(name)
    end
    left.bytes = left.bytes - #value
    local ____left_5, ____expansions_6 = left, "expansions"
    local ____left_expansions_7 = ____left_5[____expansions_6] - 1
    ____left_5[____expansions_6] = ____left_expansions_7
    if ____left_expansions_7 < 0 or left.bytes < 0 then
        return nil
    end
    local result, from = "", 1
    do
        while true do
            local at, last, inner = string.find(value, REFERENCE, from)
            if at == nil or last == nil then
                return result .. string.sub(value, from)
            end
            local text = replacementOf(inner, entities, left)
            if text == nil then
                return nil
            end
            result, from = (result .. string.sub(value, from, at - 1)) .. text, last + 1
        end
    end
end
--- An entity that cannot be expanded reads as this, which stands for anything wherever a name is read.
____exports.UNKNOWN_TEXT = "${…}"
--- `raw` starts at `from` in its file.
function ____exports.expanded(raw, from, entities)
    if not includes(raw, "&") then
        return {text = raw, from = from}
    end
    local into = emptyMapped(from)
    local left = {expansions = MOST_EXPANSIONS, bytes = MOST_BYTES}
    do
        local start = 1
        while true do
            local at, last, name = string.find(raw, REFERENCE, start)
            addCopied(
                into,
                string.sub(raw, start, (at or 0) - 1),
                from + start - 1
            )
            if at == nil or last == nil then
                return finished(into, from + #raw)
            end
            addDecoded(
                into,
                replacementOf(name, entities, left) or ____exports.UNKNOWN_TEXT,
                from + at - 1
            )
            start = last + 1
        end
    end
end
--- Gives each attribute that holds a reference the value that an XML parser reads. Operators in a test need none.
function ____exports.expandAttributes(root, entities)
    walk(
        root,
        function(____bindingPattern0)
            local attributes
            attributes = ____bindingPattern0.attributes
            for ____, attribute in ipairs(attributes) do
                do
                    local __continue24
                    repeat
                        local name = attribute.name
                        local value = attribute.value
                        local from = attribute.from
                        if not includes(value, "&") or name == "test" and not matches(
                            replaced(value, "&[lg]t;", ""),
                            "&[^&%s]"
                        ) then
                            __continue24 = true
                            break
                        end
                        attribute.expanded = ____exports.expanded(value, from, entities)
                        __continue24 = true
                    until true
                    if not __continue24 then
                        break
                    end
                end
            end
        end
    )
end
return ____exports
