if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local offsetOf = ____text.offsetOf
local WORD_BYTES = ____text.WORD_BYTES
local wordSet = ____text.wordSet
local ____bytes = require("mybatis.parser.bytes")
local byteClass = ____bytes.byteClass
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
    if kind == "type" then
        return Mention.type(wordOf(name))
    end
    local isWord = kind == "step" or kind == "staticMember" or kind == "constructorArgument" or kind == "providerMethod"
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
    local placeholders, expressions = {}, {}
    local function isNew(text, isPlaceholder)
        local seen = isPlaceholder and placeholders or expressions
        local isKnown = seen[text] ~= nil
        seen[text] = true
        return not isKnown
    end
    walk(
        mapper.root,
        function(element)
            breathe()
            for ____, reference in ipairs(referencesOf(mapper, element, isNew)) do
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
            if not (OPERATORS[capture(text, ("^&[" .. WORD_BYTES) .. "#:.-]+;", at) or "&amp;"] ~= nil) then
                return false
            end
            at = offsetOf(text, "&", at + 1)
        end
    end
    return true
end
local IS_WORD_BYTE = byteClass("[%w_]")
local PREFIXES = wordSet("get set is")
local function isWordAt(text, at)
    return at > 0 and IS_WORD_BYTE[string.byte(text, at) or 0]
end
--- The next place where `part` stands as a whole name, or as an accessor's.
local function nextSpelling(text, part, from)
    local at = offsetOf(text, part, from)
    if part == "$" then
        return at
    end
    do
        while at <= #text do
            do
                local __continue22
                repeat
                    if isWordAt(text, at + #part) then
                        __continue22 = true
                        break
                    end
                    local start = at
                    while at - start < 4 and isWordAt(text, start - 1) do
                        start = start - 1
                    end
                    if start == at or PREFIXES[string.sub(text, start, at - 1)] ~= nil then
                        break
                    end
                    __continue22 = true
                until true
                if not __continue22 then
                    break
                end
            end
            at = offsetOf(text, part, at + 1)
        end
    end
    return at
end
--- The elements whose own attributes or text spell `part`. `text` has the offsets of theirs.
local function elementsSpelling(root, text, part)
    local elements = {}
    local at = nextSpelling(text, part, root.from)
    local function search(element)
        local isOwn = false
        for ____, child in ipairs(element.children) do
            if at < child.from then
                isOwn, at = true, nextSpelling(text, part, child.from)
            end
            if at < child.to then
                search(child)
            end
        end
        if at < element.to then
            isOwn, at = true, nextSpelling(text, part, element.to)
        end
        if isOwn then
            elements[#elements + 1] = element
        end
        breathe()
    end
    search(root)
    return elements
end
local function mayHoldId(text, isPlaceholder)
    return isPlaceholder and includes(text, "resultMap")
end
--- Only what spells the name is read.
local function findReferences(mapper, key)
    local part = string.sub(
        key,
        #Mention.id("") + 1
    )
    local isId = __TS__StringStartsWith(
        key,
        Mention.id("")
    )
    local isPlain = matches(part, "^[^&<>\"']+$") and isSpelledOut(mapper)
    local elements = isPlain and elementsSpelling(
        mapper.root,
        isId and mapper.text or string.lower(mapper.text),
        part
    ) or ({})
    if not isPlain then
        walk(
            mapper.root,
            function(element)
                local ____temp_1 = #elements + 1
                elements[____temp_1] = element
                return ____temp_1
            end
        )
    end
    local function spellsIt(text, isPlaceholder)
        local ____isId_2
        if isId then
            ____isId_2 = mayHoldId(text, isPlaceholder)
        else
            ____isId_2 = not isPlain or nextSpelling(
                string.lower(text),
                part,
                1
            ) <= #text
        end
        return ____isId_2
    end
    return gather(
        elements,
        function(element)
            breathe()
            return __TS__ArrayFilter(
                referencesOf(mapper, element, spellsIt),
                function(____, reference) return mentionOf(reference) == key end
            )
        end
    )
end
local function referencesToIds(mapper)
    local byKey = {}
    walk(
        mapper.root,
        function(element)
            breathe()
            for ____, reference in ipairs(referencesOf(mapper, element, mayHoldId)) do
                if reference.kind == "id" or reference.kind == "cacheRef" then
                    addTo(
                        byKey,
                        mentionOf(reference) or "",
                        reference
                    )
                end
            end
        end
    )
    return byKey
end
--- A check asks for every id of a file, and a search for each would take the square of its size.
local MOST_SEARCHES_FOR_IDS = 12
function ____exports.referencesUnder(mapper, key)
    if mapper.byMention == nil then
        mapper.byMention = {}
    end
    if not (mapper.byMention[key] ~= nil) and __TS__StringStartsWith(
        key,
        Mention.id("")
    ) then
        mapper.idSearches = (mapper.idSearches or 0) + 1
        if mapper.idSearches > MOST_SEARCHES_FOR_IDS then
            local ____mapper_3, ____byId_4 = mapper, "byId"
            if ____mapper_3[____byId_4] == nil then
                ____mapper_3[____byId_4] = referencesToIds(mapper)
            end
            return mapper.byId[key] or ({})
        end
    end
    local references = mapper.byMention[key] or findReferences(mapper, key)
    mapper.byMention[key] = references
    return references
end
return ____exports
