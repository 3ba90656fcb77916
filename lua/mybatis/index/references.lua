local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local offsetOf = ____text.offsetOf
local wordSet = ____text.wordSet
local ____references = require("mybatis.parser.mapper.references")
local referencesOf = ____references.referencesOf
local ____elements = require("mybatis.parser.xml.elements")
local topLevelOf = ____elements.topLevelOf
local walk = ____elements.walk
local ____keys = require("mybatis.index.keys")
local Mention = ____keys.Mention
local wordOf = ____keys.wordOf
local function mentionOf(reference)
    local ____reference_0 = reference
    local kind = ____reference_0.kind
    local name = ____reference_0.name
    if kind == "id" then
        return Mention.id(includes(name, "${") and "$" or name)
    end
    local isWord = kind == "step" or kind == "type" or kind == "staticMember" or kind == "constructorArgument" or kind == "providerMethod"
    return isWord and Mention.word(wordOf(name)) or (kind == "cacheRef" and Mention.id(name) or nil)
end
--- A plain id outside a fragment lies in its own namespace, which finds it without a key.
function ____exports.isLocalId(reference)
    if reference.kind ~= "id" or reference.allowsShortName or matches(reference.name, "[.$]") then
        return false
    end
    return topLevelOf(reference.element).name ~= "sql"
end
function ____exports.eachMention(mapper, add)
    local seen = {expressions = {}, placeholders = {}}
    walk(
        mapper.root,
        function(element)
            breathe()
            for ____, reference in ipairs(referencesOf(mapper, element, seen)) do
                local key = mentionOf(reference)
                if key ~= nil and not ____exports.isLocalId(reference) then
                    add(key)
                end
            end
        end
    )
end
local OPERATORS = wordSet("&lt; &gt; &amp; &quot; &apos;")
--- Whether each name stands in the text as it is read. An annotation or an entity may make one up.
local function isSpelledOut(____bindingPattern0)
    local embedded
    local annotated
    local text
    text = ____bindingPattern0.text
    annotated = ____bindingPattern0.annotated
    embedded = ____bindingPattern0.embedded
    if annotated ~= nil or embedded ~= nil then
        return false
    end
    do
        local at = offsetOf(text, "&", 1)
        while at <= #text do
            if not (OPERATORS[capture(text, "^&%l+;", at) or ""] ~= nil) then
                return false
            end
            at = offsetOf(text, "&", at + 1)
        end
    end
    return true
end
--- The elements whose own attributes or text hold `part`. `text` has the offsets of theirs.
local function elementsSpelling(root, text, part)
    local elements = {}
    local at = offsetOf(text, part, root.from)
    local function search(element)
        local isOwn = false
        for ____, child in ipairs(element.children) do
            if at < child.from then
                isOwn, at = true, offsetOf(text, part, child.from)
            end
            if at < child.to then
                search(child)
            end
        end
        if at < element.to then
            isOwn, at = true, offsetOf(text, part, element.to)
        end
        if isOwn then
            elements[#elements + 1] = element
        end
    end
    search(root)
    return elements
end
local function elementsThatMayMention(mapper, key)
    local isWord = __TS__StringStartsWith(
        key,
        Mention.word("")
    )
    local part = string.sub(key, 3)
    if matches(part, "^[^&<>\"']+$") and isSpelledOut(mapper) then
        return elementsSpelling(
            mapper.root,
            isWord and string.lower(mapper.text) or mapper.text,
            part
        )
    end
    local all = {}
    walk(
        mapper.root,
        function(element)
            local ____temp_1 = #all + 1
            all[____temp_1] = element
            return ____temp_1
        end
    )
    return all
end
--- Only the elements that spell the name are read.
function ____exports.referencesUnder(mapper, key)
    if mapper.byMention == nil then
        mapper.byMention = {}
    end
    local references = mapper.byMention[key] or gather(
        elementsThatMayMention(mapper, key),
        function(element)
            breathe()
            return __TS__ArrayFilter(
                referencesOf(mapper, element),
                function(____, reference) return mentionOf(reference) == key end
            )
        end
    )
    mapper.byMention[key] = references
    return references
end
return ____exports
