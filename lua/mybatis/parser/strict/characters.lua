if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local offsetOf = ____text.offsetOf
local replaced = ____text.replaced
local ____bytes = require("mybatis.parser.bytes")
local byteClass = ____bytes.byteClass
local characterAt = ____bytes.characterAt
local isConflictMarker = ____bytes.isConflictMarker
local lineEnd = ____bytes.lineEnd
local nextOfClass = ____bytes.nextOfClass
local ____entities = require("mybatis.parser.xml.entities")
local characterCode = ____entities.characterCode
local entityText = ____entities.entityText
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local MOST_FAULTS = ____fault.MOST_FAULTS
local removal = ____fault.removal
local spanAt = ____fault.spanAt
local ____scanner = require("mybatis.parser.strict.scanner")
local after = ____scanner.after
local describedCharacter = ____scanner.describedCharacter
local malformed = ____scanner.malformed
local nameAt = ____scanner.nameAt
local report = ____scanner.report
local function isXmlCharacter(code)
    if code < 32 then
        return code == 9 or code == 10 or code == 13
    end
    return code < 55296 or code >= 57344 and code < 65534 or code >= 65536 and code < 1114112
end
--- Whether a reference to `name` is met again while it is expanded.
local function isRecursive(____bindingPattern0, name)
    local entities
    entities = ____bindingPattern0.entities
    local pending, seen = {name}, {}
    do
        local next = table.remove(pending)
        while next ~= nil do
            for inner in string.gmatch(entities[next] or "", "&([^%s&;]+);") do
                if inner == name then
                    return true
                end
                if not (seen[inner] ~= nil) then
                    pending[#pending + 1] = inner
                end
                seen[inner] = true
            end
            next = table.remove(pending)
        end
    end
    return false
end
local function whyNoEntity(scanner, name, isInValue)
    if __TS__StringStartsWith(name, "#") then
        local isAllowed = isXmlCharacter(characterCode(name) or 0) or __TS__StringStartsWith(scanner.text, "<?xml version=\"1.1\"")
        local ____isAllowed_0
        if isAllowed then
            ____isAllowed_0 = nil
        else
            ____isAllowed_0 = ("&" .. name) .. "; stands for no character that XML allows"
        end
        return ____isAllowed_0
    end
    if entityText(name) ~= nil then
        return nil
    end
    local value = scanner.entities[name]
    if value ~= nil then
        if isInValue and includes(value, "<") then
            return ("the entity &" .. name) .. "; holds a \"<\", which no attribute may"
        end
        return isRecursive(scanner, name) and ("the entity &" .. name) .. "; refers to itself" or nil
    end
    if scanner.externalEntities[name] ~= nil then
        return isInValue and ("an attribute cannot hold the external entity &" .. name) .. ";" or nil
    end
    local ____scanner_mayHaveMoreEntities_1
    if scanner.mayHaveMoreEntities then
        ____scanner_mayHaveMoreEntities_1 = nil
    else
        ____scanner_mayHaveMoreEntities_1 = ("the entity &" .. name) .. "; is not declared"
    end
    return ____scanner_mayHaveMoreEntities_1
end
--- What those who write HTML, or who go by OGNL's words, mean.
local MEANT = {
    nbsp = " ",
    le = "&lt;=",
    lte = "&lt;=",
    ge = "&gt;=",
    gte = "&gt;=",
    ne = "!="
}
--- Checks what starts with this `&`, and gives the offset after it.
function ____exports.readReference(scanner, from, isInValue)
    local ____scanner_2 = scanner
    local text = ____scanner_2.text
    local name = capture(text, "^#%w+", from + 1) or nameAt(text, from + 1)
    local whole = spanAt(from, #name + 2)
    if name ~= "" and string.sub(text, whole.to - 1, whole.to - 1) == ";" then
        local reason = whyNoEntity(scanner, name, isInValue)
        local ____MEANT_name_4 = MEANT[name]
        if ____MEANT_name_4 == nil then
            local ____temp_3
            if entityText(string.lower(name)) == nil then
                ____temp_3 = nil
            else
                ____temp_3 = ("&" .. string.lower(name)) .. ";"
            end
            ____MEANT_name_4 = ____temp_3
        end
        local meant = ____MEANT_name_4
        if reason ~= nil then
            report(
                scanner,
                malformed(
                    whole,
                    reason,
                    unpack(meant == nil and ({}) or ({changeTo(whole, meant)}))
                )
            )
        end
        return whole.to
    end
    if entityText(name) ~= nil then
        local typed = spanAt(from, #name + 1)
        report(
            scanner,
            malformed(
                typed,
                ("&" .. name) .. " lacks its \";\"",
                changeTo(typed, ("&" .. name) .. ";")
            )
        )
        return typed.to
    end
    local run = {
        from = from,
        to = after(text, "^&&?", from) or from + 1
    }
    local escaped = changeTo(
        run,
        replaced(
            slice(text, run),
            "&",
            "&amp;"
        )
    )
    if isInValue and run.to - from == 2 then
        local function spaced(at)
            return after(text, "^%s", at) == nil and " " or ""
        end
        local word = __TS__ObjectAssign(
            {},
            changeTo(run, "and"),
            {text = (spaced(from - 1) .. "and") .. spaced(run.to)}
        )
        report(
            scanner,
            malformed(run, "XML allows no bare \"&&\"; write and", word, escaped)
        )
    else
        report(
            scanner,
            malformed(run, "XML allows no bare \"&\"; write &amp;", escaped)
        )
    end
    return run.to
end
--- Gives the offset after this `<`, and after another that makes it `<<`.
function ____exports.reportBareLess(scanner, from)
    local run = {
        from = from,
        to = (after(scanner.text, "^<<[%s%d#$=]", from) or from + 2) - 1
    }
    local escaped = changeTo(
        run,
        string.rep("&lt;", run.to - from)
    )
    report(
        scanner,
        malformed(run, "XML allows no bare \"<\"; write &lt;", escaped)
    )
    return run.to
end
local CONTROLS = ((((("[%z" .. string.char(1)) .. "-") .. string.char(8, 11, 12, 14)) .. "-") .. string.char(31)) .. "]+"
local IS_CONTROL = byteClass(CONTROLS)
local NON_CHARACTERS = ((string.char(239, 191) .. "[") .. string.char(190, 191)) .. "]"
--- Reports each, and leaves blanks in their place so that they cause no second fault.
function ____exports.maskControls(scanner)
    local ____scanner_5 = scanner
    local whole = ____scanner_5.text
    if nextOfClass(whole, 1, IS_CONTROL) > #whole and not includes(
        whole,
        string.char(239, 191)
    ) then
        return
    end
    for ____, pattern in ipairs({CONTROLS, NON_CHARACTERS}) do
        local ____scanner_6 = scanner
        local text = ____scanner_6.text
        local from, last = string.find(text, pattern)
        if from ~= nil then
            local ____temp_7 = {string.gsub(
                text,
                pattern,
                function(run) return string.rep(" ", #run) end
            )}
            scanner.text = ____temp_7[1]
        end
        while from ~= nil and last ~= nil and scanner.faultCount < MOST_FAULTS do
            local run = {from = from, to = last + 1}
            local name = describedCharacter(characterAt(text, from))
            report(
                scanner,
                malformed(
                    run,
                    "XML does not allow the character " .. name,
                    removal(run, "Remove " .. name)
                )
            )
            from, last = string.find(text, pattern, run.to)
        end
    end
end
local function nextMarker(text, marker, from)
    local at = offsetOf(text, marker, from)
    while at <= #text and not isConflictMarker(text, at) do
        at = offsetOf(text, marker, at + 1)
    end
    return at
end
--- Leaves only the first side of each merge conflict. Gives the first line of each.
function ____exports.maskConflicts(scanner)
    local ____scanner_8 = scanner
    local text = ____scanner_8.text
    local openers, kept = {}, {}
    local at = 1
    local function blank(from, to)
        __TS__ArrayPush(
            kept,
            string.sub(text, at, from - 1),
            replaced(
                slice(text, {from = from, to = to}),
                "[^\n]",
                " "
            )
        )
        at = to
    end
    do
        local from = nextMarker(text, "<<<<<<<", 1)
        while from <= #text and #openers < MOST_FAULTS do
            openers[#openers + 1] = {
                from = from,
                to = after(text, "^[^\r\n]*", from) or from
            }
            blank(
                from,
                lineEnd(text, from)
            )
            from = nextMarker(text, "<<<<<<<", at)
            local other = math.min(
                nextMarker(text, "|||||||", at),
                nextMarker(text, "=======", at)
            )
            local closer = nextMarker(text, ">>>>>>>", other)
            if closer < from then
                blank(
                    other,
                    lineEnd(text, closer)
                )
            end
        end
    end
    if #openers > 0 then
        scanner.text = table.concat(kept) .. string.sub(text, at)
    end
    return openers
end
function ____exports.reportConflicts(scanner, openers)
    for ____, opener in ipairs(openers) do
        if not __TS__ArraySome(
            scanner.verbatim,
            function(____, span) return contains(span, opener.from) end
        ) then
            report(
                scanner,
                malformed(opener, "a merge conflict is not resolved")
            )
        end
    end
end
return ____exports
