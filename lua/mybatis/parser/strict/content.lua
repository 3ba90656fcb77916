if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local matches = ____text.matches
local offsetOf = ____text.offsetOf
local ____bytes = require("mybatis.parser.bytes")
local byteClass = ____bytes.byteClass
local nextOfClass = ____bytes.nextOfClass
local ____legacy_2Dmarkup = require("mybatis.parser.xml.legacy-markup")
local startsWith = ____legacy_2Dmarkup.startsWith
local ____characters = require("mybatis.parser.strict.characters")
local readReference = ____characters.readReference
local reportBareLess = ____characters.reportBareLess
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local MOST_FAULTS = ____fault.MOST_FAULTS
local removal = ____fault.removal
local spanAt = ____fault.spanAt
local ____scanner = require("mybatis.parser.strict.scanner")
local after = ____scanner.after
local afterSpace = ____scanner.afterSpace
local malformed = ____scanner.malformed
local nameAt = ____scanner.nameAt
local report = ____scanner.report
local reportBroken = ____scanner.reportBroken
local ____tags = require("mybatis.parser.strict.tags")
local readEnd = ____tags.readEnd
local readStart = ____tags.readStart
____exports.CDATA_OPENER = "<![CDATA["
function ____exports.readComment(scanner, from)
    local ____scanner_0 = scanner
    local text = ____scanner_0.text
    local dashesAt = offsetOf(text, "--", from + 4)
    local closerAt = offsetOf(text, "-->", dashesAt)
    local to = closerAt + 3
    local openerAt = dashesAt == closerAt and closerAt or offsetOf(text, "<!--", from + 4)
    if closerAt <= #text and openerAt >= closerAt then
        if dashesAt < closerAt then
            report(
                scanner,
                malformed(
                    spanAt(dashesAt, 2),
                    "XML allows no \"--\" inside a comment"
                )
            )
        end
    else
        do
            local depth = 1
            local at = openerAt + 4
            while depth >= 0 and to <= #text + 1 do
                local opener, closer = offsetOf(text, "<!--", at), offsetOf(text, "-->", at)
                depth, to = unpack(opener < closer and ({depth + 1, opener + 4}) or ({depth - 1, closer + 3}), 1, 2)
                at = to
            end
        end
        if to <= #text + 1 then
            report(
                scanner,
                malformed(
                    spanAt(openerAt, 4),
                    "a comment cannot stand inside another"
                )
            )
        else
            to = closerAt + 3
            local fault = malformed(
                spanAt(from, 4),
                "this comment is never closed by \"-->\""
            )
            reportBroken(
                scanner,
                __TS__ObjectAssign(
                    {},
                    fault,
                    {construct = {
                        from = from,
                        to = offsetOf(text, "<", from + 1)
                    }}
                ),
                true
            )
        end
    end
    local ____scanner_verbatim_1 = scanner.verbatim
    ____scanner_verbatim_1[#____scanner_verbatim_1 + 1] = {from = from, to = to}
    return to
end
function ____exports.readInstruction(scanner, from)
    local ____scanner_2 = scanner
    local text = ____scanner_2.text
    local target = nameAt(text, from + 2)
    local targetTo = from + 2 + #target
    local closerAt = offsetOf(text, "?>", targetTo)
    if closerAt > #text or target == "" or closerAt > targetTo and afterSpace(text, targetTo) == targetTo then
        reportBroken(
            scanner,
            malformed({from = from, to = targetTo}, "a processing instruction is written \"<?name text?>\"")
        )
        return after(text, "^[^<>]*>", targetTo) or targetTo
    end
    if string.lower(target) == "xml" then
        local isFirst = target == "xml" and afterSpace(text, 1) == from
        local edits = isFirst and ({removal({from = 1, to = from}, "Remove the white space before it")}) or ({})
        local message = "the declaration \"<?xml\" stands at the very start of a file, in lower case"
        report(
            scanner,
            malformed(
                {from = from, to = targetTo},
                message,
                unpack(edits)
            )
        )
    end
    return closerAt + 2
end
local function readCdata(scanner, from)
    local ____scanner_3 = scanner
    local text = ____scanner_3.text
    local closerAt = offsetOf(text, "]]>", from + #____exports.CDATA_OPENER)
    if closerAt > #text then
        local fault = malformed(
            spanAt(from, #____exports.CDATA_OPENER),
            "this CDATA section is never closed by \"]]>\""
        )
        reportBroken(
            scanner,
            __TS__ObjectAssign(
                {},
                fault,
                {construct = {
                    from = from,
                    to = offsetOf(text, "</", from)
                }}
            ),
            true
        )
    else
        local ____scanner_pieces_4 = scanner.pieces
        ____scanner_pieces_4[#____scanner_pieces_4 + 1] = {kind = "text", from = from + #____exports.CDATA_OPENER, to = closerAt, isCdata = true}
    end
    local ____scanner_verbatim_5 = scanner.verbatim
    ____scanner_verbatim_5[#____scanner_verbatim_5 + 1] = {from = from, to = closerAt}
    return closerAt + 3
end
--- A misspelt opener of a comment or a section. What it was to hold is passed over.
local function readMisspeltOpener(scanner, from)
    local ____scanner_6 = scanner
    local text = ____scanner_6.text
    local head = string.sub(text, from, from + 11)
    local isSection = matches(head, "^<[^<]?[^<]?%[") or matches(
        string.upper(head),
        "^<[^<]*DATA"
    )
    if not matches(head, "^<!") and not matches(head, "^<.?.?%-%-") and not matches(head, "^<.?.?%[%u%u") then
        return nil
    end
    local opener, closer = unpack(isSection and ({____exports.CDATA_OPENER, "]]>"}) or ({"<!--", "-->"}), 1, 2)
    local closerAt = offsetOf(text, closer, from + 2)
    local message = matches(head, "^<!%u%u%u") and "a declaration can stand only before the root element" or ("this is no \"" .. opener) .. "\", and no tag"
    reportBroken(
        scanner,
        malformed(
            spanAt(from, 2),
            message
        )
    )
    return closerAt < offsetOf(text, opener, from + 1) and closerAt + 3 or (after(text, "^<[^<>]*>", from) or from + 2)
end
--- Undefined for a `<` that starts no markup.
local function readMarkup(scanner, from)
    local ____scanner_7 = scanner
    local text = ____scanner_7.text
    local second = string.sub(text, from + 1, from + 1)
    if second == "/" then
        return readEnd(scanner, from)
    end
    if second == "!" and startsWith(text, from, "<!--") then
        return ____exports.readComment(scanner, from)
    end
    if second == "!" and startsWith(text, from, ____exports.CDATA_OPENER) then
        return readCdata(scanner, from)
    end
    if second == "?" and nameAt(text, from + 2) ~= "" then
        return ____exports.readInstruction(scanner, from)
    end
    local ____temp_8
    if nameAt(text, from + 1) == "" then
        ____temp_8 = readMisspeltOpener(scanner, from)
    else
        ____temp_8 = nil
    end
    return ____temp_8 or readStart(scanner, from)
end
--- A closer with no opener. Where the opener is only misspelt, what it was to protect is no further fault.
local function reportStrayCloser(scanner, at, textFrom)
    local ____scanner_9 = scanner
    local text = ____scanner_9.text
    local faults = ____scanner_9.faults
    local lacksOpener = capture(
        string.sub(text, textFrom, at),
        "DATA"
    ) ~= nil
    while lacksOpener and #faults > 0 and faults[#faults].from >= textFrom do
        table.remove(faults)
    end
    local span = spanAt(at, 3)
    report(
        scanner,
        malformed(
            span,
            ("\"]]>\" closes no \"" .. ____exports.CDATA_OPENER) .. "\"",
            changeTo(span, "]]&gt;")
        )
    )
end
local ENDS_TEXT = byteClass("[<&%]]")
--- Gives whether there was more than white space.
local function addText(____bindingPattern0, from, to)
    local pieces
    local text
    text = ____bindingPattern0.text
    pieces = ____bindingPattern0.pieces
    local holdsText = afterSpace(text, from) < to
    if holdsText then
        pieces[#pieces + 1] = {kind = "text", from = from, to = to, isCdata = false}
    end
    return holdsText
end
function ____exports.readContent(scanner, from)
    local ____scanner_10 = scanner
    local text = ____scanner_10.text
    local pieces = ____scanner_10.pieces
    local textFrom = from
    local at = nextOfClass(text, from, ENDS_TEXT)
    while at <= #text and scanner.faultCount < MOST_FAULTS do
        breathe()
        local byte = string.byte(text, at)
        local next = at + 1
        if byte == 38 then
            next = readReference(scanner, at, false)
        elseif byte == 60 then
            local hasText = addText(scanner, textFrom, at)
            local ____end = readMarkup(scanner, at)
            if ____end ~= nil then
                textFrom = ____end
            elseif hasText then
                table.remove(pieces)
            end
            next = ____end or reportBareLess(scanner, at)
        elseif startsWith(text, at, "]]>") then
            reportStrayCloser(scanner, at, textFrom)
        end
        at = nextOfClass(text, next, ENDS_TEXT)
    end
    if at <= #text then
        reportBroken(
            scanner,
            malformed(
                spanAt(at),
                "the rest of this file is not checked"
            ),
            true
        )
    else
        addText(scanner, textFrom, #text + 1)
    end
end
return ____exports
