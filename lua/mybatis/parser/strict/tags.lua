if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____spelling = require("mybatis.base.spelling")
local nearestName = ____spelling.nearestName
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local offsetOf = ____text.offsetOf
local wordSet = ____text.wordSet
local ____bytes = require("mybatis.parser.bytes")
local byteClass = ____bytes.byteClass
local characterAt = ____bytes.characterAt
local nextOfClass = ____bytes.nextOfClass
local ____dtd = require("mybatis.parser.mapper.dtd")
local namesIn = ____dtd.namesIn
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local tagNameSpan = ____elements.tagNameSpan
local ____legacy_2Dtags = require("mybatis.parser.xml.legacy-tags")
local newElement = ____legacy_2Dtags.newElement
local readStartTag = ____legacy_2Dtags.readStartTag
local ____characters = require("mybatis.parser.strict.characters")
local readReference = ____characters.readReference
local reportBareLess = ____characters.reportBareLess
local ____fault = require("mybatis.parser.strict.fault")
local insertion = ____fault.insertion
local MOST_FAULTS = ____fault.MOST_FAULTS
local removal = ____fault.removal
local spanAt = ____fault.spanAt
local ____scanner = require("mybatis.parser.strict.scanner")
local after = ____scanner.after
local afterSpace = ____scanner.afterSpace
local describedCharacter = ____scanner.describedCharacter
local malformed = ____scanner.malformed
local nameAt = ____scanner.nameAt
local report = ____scanner.report
local reportBroken = ____scanner.reportBroken
--- No column has these names, so after a `<` they are tags.
local RESERVED = wordSet("select insert update delete include trim where set foreach choose when otherwise if bind")
local ATTRIBUTE = "^%s+[%w_:-]+%s*=%s*[\"']"
local MOST_ATTRIBUTES = 100
--- Whether more of a tag follows.
local function goesOn(text, at)
    return after(text, "^%s*/?>", at) ~= nil or after(text, ATTRIBUTE, at) ~= nil
end
local function followsMarkup(text, from)
    return matches(
        string.sub(
            text,
            math.max(1, from - 200),
            from - 1
        ),
        "[>\n]%s*$"
    )
end
local function isMeantAsTag(____bindingPattern0, from)
    local dtd
    local text
    text = ____bindingPattern0.text
    dtd = ____bindingPattern0.dtd
    local name = nameAt(text, from + 1)
    if dtd[name] ~= nil and (RESERVED[name] ~= nil or followsMarkup(text, from)) then
        return true
    end
    local head = string.sub(text, from, from + 200)
    local word, rest = string.match(head, "^<%s*([^%s<>]*)(.*)")
    if matches(head, "^<%s+/") then
        return true
    end
    if not matches(rest, "^[^<>\n]-%w=[\"']") and not matches(rest, "^%s*>") and not matches(word, "%w=[\"']") then
        return false
    end
    return followsMarkup(text, from) or dtd[word] ~= nil or nearestName(
        word,
        namesIn(dtd),
        1
    ) ~= nil
end
local ENDS_PLAIN_VALUE = byteClass("[\"<\n]")
--- As `readAttribute`, for nearly all of them: nothing in the value hints at a quote left open.
local function readPlainAttribute(text, node, name, at)
    local from = at + #name + 2
    if name == "" or string.byte(text, from - 2) ~= 61 or string.byte(text, from - 1) ~= 34 then
        return nil
    end
    local to = nextOfClass(text, from, ENDS_PLAIN_VALUE)
    if string.byte(text, to) ~= 34 or string.byte(text, to - 1) == 61 then
        return nil
    end
    local ____node_attributes_0 = node.attributes
    ____node_attributes_0[#____node_attributes_0 + 1] = {
        name = name,
        value = string.sub(text, from, to - 1),
        from = from,
        to = to
    }
    return to + 1
end
--- Reads `name="value"` and gives the offset after it, or the fault.
local function readAttribute(____bindingPattern0, node, name)
    local text
    text = ____bindingPattern0.text
    local equalsAt = afterSpace(text, name.to)
    if string.sub(text, equalsAt, equalsAt) ~= "=" then
        return malformed(name, name.name .. " lacks its =\"value\"")
    end
    local quoteAt = afterSpace(text, equalsAt + 1)
    local quote = characterAt(text, quoteAt)
    if quote ~= "\"" and quote ~= "'" then
        return malformed(name, ("the value of " .. name.name) .. " must stand in straight quotes")
    end
    local to = offsetOf(text, quote, quoteAt + 1)
    local value = string.sub(text, quoteAt + 1, to - 1)
    local holdsTags = matches(value, "<[/!]") or matches(value, ">%s*<%a") or matches(value, "<%a+%s+%a+=$")
    if to > #text or holdsTags or not goesOn(text, to + 1) and (matches(value, "%w=$") or matches(value, "[<\n]")) then
        return malformed({from = name.from, to = quoteAt + 1}, ("the value of " .. name.name) .. " has no closing quote")
    end
    local ____node_attributes_1 = node.attributes
    ____node_attributes_1[#____node_attributes_1 + 1] = {name = name.name, value = value, from = quoteAt + 1, to = to}
    return to + 1
end
local function unexpectedIn(____bindingPattern0, node, at, previousEnd)
    local text
    text = ____bindingPattern0.text
    local character = characterAt(text, at)
    if character == "<" or character == "" or includes(
        string.sub(text, previousEnd, at),
        "\n"
    ) then
        return malformed(
            tagNameSpan(node),
            ("the tag <" .. node.name) .. " lacks its \">\"",
            insertion(previousEnd, ">", "Add \">\"")
        )
    end
    if at == previousEnd and #node.attributes > 0 and character ~= "/" then
        local ____node_attributes_index_2 = node.attributes[#node.attributes]
        local name = ____node_attributes_index_2.name
        return malformed(
            spanAt(at - 1),
            ("this quote ends the value of " .. name) .. ", and more follows it"
        )
    end
    return malformed(
        spanAt(at, #character),
        describedCharacter(character) .. " cannot stand here in a tag"
    )
end
--- Leaves `contentAt` after the tag, or gives the fault that stopped it. Lesser faults go into `slips`.
local function readAttributes(scanner, node, slips)
    local ____scanner_3 = scanner
    local text = ____scanner_3.text
    do
        local previousEnd = node.contentAt
        while true do
            do
                local __continue20
                repeat
                    local at = afterSpace(text, previousEnd)
                    local closerAt = string.byte(text, at) == 47 and at + 1 or at
                    if string.byte(text, closerAt) == 62 then
                        local ____temp_4 = {closerAt + 1, closerAt > at}
                        node.contentAt = ____temp_4[1]
                        node.isSelfClosed = ____temp_4[2]
                        return nil
                    end
                    breathe()
                    local name = nameAt(text, at)
                    local isRepeated = #node.attributes < MOST_ATTRIBUTES and attributeOf(node, name) ~= nil
                    local ____temp_5
                    if at > previousEnd and not isRepeated then
                        ____temp_5 = readPlainAttribute(text, node, name, at)
                    else
                        ____temp_5 = nil
                    end
                    local plainEnd = ____temp_5
                    if plainEnd ~= nil then
                        previousEnd = plainEnd
                        __continue20 = true
                        break
                    end
                    local isAttribute = after(text, "^%s*=%s*[\"']", at + #name) ~= nil
                    local isApart = at > previousEnd and not includes(
                        string.sub(text, previousEnd, at),
                        "\n"
                    )
                    if name == "" or not isAttribute and not isApart then
                        return unexpectedIn(scanner, node, at, previousEnd)
                    end
                    local span = spanAt(at, #name)
                    local next = readAttribute(
                        scanner,
                        node,
                        __TS__ObjectAssign({name = name}, span)
                    )
                    if type(next) ~= "number" then
                        return next
                    end
                    if isRepeated then
                        table.remove(node.attributes)
                        slips[#slips + 1] = malformed(
                            span,
                            name .. " is given twice",
                            removal({from = previousEnd, to = next}, "Remove this one")
                        )
                    elseif at == previousEnd then
                        slips[#slips + 1] = malformed(
                            span,
                            "a blank is missing before " .. name,
                            insertion(at, " ", "Add a blank")
                        )
                    end
                    previousEnd = next
                    __continue20 = true
                until true
                if not __continue20 then
                    break
                end
            end
        end
    end
end
local function checkValues(scanner, ____bindingPattern0)
    local attributes
    attributes = ____bindingPattern0.attributes
    for ____, ____value in ipairs(attributes) do
        local value = ____value.value
        local from = ____value.from
        do
            local __continue28
            repeat
                if not includes(value, "&") and not includes(value, "<") then
                    __continue28 = true
                    break
                end
                local at = string.find(value, "[<&]")
                while at ~= nil and scanner.faultCount < MOST_FAULTS do
                    local isLess = string.sub(value, at, at) == "<"
                    local next = isLess and reportBareLess(scanner, from + at - 1) or readReference(scanner, from + at - 1, true)
                    at = string.find(value, "[<&]", next - from + 1)
                end
                __continue28 = true
            until true
            if not __continue28 then
                break
            end
        end
    end
end
--- A `<` or `&` that cut a tag short is no second fault, so the rest of that tag is passed over.
local function afterRest(text, at)
    local isCut = string.sub(text, at - 1, at - 1) ~= ">" and not (RESERVED[capture(text, "^ *</?(%a*)", at) or ""] ~= nil)
    local ____isCut_6
    if isCut then
        ____isCut_6 = after(text, "^[^<>\n]*<?[^<>\n]*>", at)
    else
        ____isCut_6 = nil
    end
    return ____isCut_6 or at
end
--- Where a tag that cannot be read most likely ends.
local function skipBrokenTag(text, node)
    local lenient = newElement(
        node.name,
        node.from,
        tagNameSpan(node).to,
        nil
    )
    local tag = readStartTag(text, lenient)
    local isWhole = tag ~= 0 and string.sub(text, lenient.contentAt - 1, lenient.contentAt - 1) == ">"
    local ____end = isWhole and lenient.contentAt or after(text, "^[^<>]*>", lenient.contentAt)
    node.contentAt = ____end or afterRest(text, lenient.contentAt)
    node.isSelfClosed = string.sub(text, node.contentAt - 2, node.contentAt - 1) == "/>"
    node.damage = "attributes"
end
--- Reads what starts at a `<` that opens no other kind of markup. Undefined where that is a bare `<`.
function ____exports.readStart(scanner, from)
    local ____scanner_7 = scanner
    local text = ____scanner_7.text
    local name = nameAt(text, from + 1)
    local contentAt = from + 1 + #name
    local node = {
        name = name,
        from = from,
        to = 0,
        contentAt = contentAt,
        attributes = {},
        children = {},
        texts = {},
        isSelfClosed = false
    }
    local slips = {}
    local fault = name == "" and malformed(
        spanAt(from),
        "a tag's name must follow \"<\" at once"
    ) or readAttributes(scanner, node, slips)
    if fault == nil then
        for ____, slip in ipairs(slips) do
            report(scanner, slip)
        end
        checkValues(scanner, node)
    else
        if #node.attributes == 0 and not isMeantAsTag(scanner, from) then
            return nil
        end
        skipBrokenTag(text, node)
        fault.construct = {
            from = from,
            to = math.max(node.contentAt, fault.to)
        }
    end
    node.to = node.contentAt
    if name ~= "" then
        local ____scanner_pieces_8 = scanner.pieces
        ____scanner_pieces_8[#____scanner_pieces_8 + 1] = {kind = "start", from = from, to = node.to, node = node}
    end
    if fault ~= nil then
        reportBroken(scanner, fault)
    end
    return node.contentAt
end
function ____exports.readEnd(scanner, from)
    local ____scanner_9 = scanner
    local text = ____scanner_9.text
    local name = nameAt(text, from + 2)
    local nameTo = from + 2 + #name
    local closerAt = afterSpace(text, nameTo)
    local to = name ~= "" and string.byte(text, closerAt) == 62 and closerAt + 1 or nil
    if to == nil then
        local isCut = name ~= "" and capture(text, "^[ \t]*[^ \t\r\n<]", nameTo) == nil
        local span = {from = from, to = nameTo}
        reportBroken(
            scanner,
            isCut and malformed(
                span,
                ("the end tag </" .. name) .. " lacks its \">\"",
                insertion(nameTo, ">", "Add \">\"")
            ) or malformed(span, "an end tag holds a name and nothing else, as in \"</if>\"")
        )
    end
    local ____end = to or afterRest(text, nameTo)
    local ____scanner_pieces_10 = scanner.pieces
    ____scanner_pieces_10[#____scanner_pieces_10 + 1] = {kind = "end", from = from, to = ____end, name = name}
    return ____end
end
return ____exports
