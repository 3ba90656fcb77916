if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____spelling = require("mybatis.base.spelling")
local nearestName = ____spelling.nearestName
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local offsetOf = ____text.offsetOf
local ____legacy_2Dmarkup = require("mybatis.parser.xml.legacy-markup")
local startsWith = ____legacy_2Dmarkup.startsWith
local ____content = require("mybatis.parser.strict.content")
local readComment = ____content.readComment
local readInstruction = ____content.readInstruction
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local MOST_FAULTS = ____fault.MOST_FAULTS
local spanAt = ____fault.spanAt
local ____scanner = require("mybatis.parser.strict.scanner")
local after = ____scanner.after
local afterSpace = ____scanner.afterSpace
local malformed = ____scanner.malformed
local nameAt = ____scanner.nameAt
local report = ____scanner.report
local reportBroken = ____scanner.reportBroken
local function literalAt(text, at)
    local quote = string.sub(text, at, at)
    local to = (quote == "\"" or quote == "'") and offsetOf(text, quote, at + 1) or #text + 1
    local ____temp_0
    if to > #text then
        ____temp_0 = nil
    else
        ____temp_0 = {
            name = string.sub(text, at + 1, to - 1),
            from = at + 1,
            to = to
        }
    end
    return ____temp_0
end
local DECLARATION_FORM = "the XML declaration is written <?xml version=\"1.0\" encoding=\"UTF-8\"?>"
local function readDeclaration(scanner, prolog)
    local ____scanner_1 = scanner
    local text = ____scanner_1.text
    local at = #"<?xml" + 1
    local function read(name)
        local valueAt = after(text, ("^%s+" .. name) .. "%s*=%s*", at)
        local ____temp_2
        if valueAt == nil then
            ____temp_2 = nil
        else
            ____temp_2 = literalAt(text, valueAt)
        end
        local value = ____temp_2
        if value ~= nil then
            at = value.to + 1
        end
        return value
    end
    local version = read("version")
    local encoding = read("encoding")
    local standalone = read("standalone")
    local to = after(text, "^%s*%?>", at)
    local isWellFormed = matches(version and version.name or "", "^1%.[01]$") and matches(encoding and encoding.name or "a", "^%a[%w._-]*$") and __TS__ArrayIncludes({"yes", "no"}, standalone and standalone.name or "no")
    if to == nil or not isWellFormed then
        report(
            scanner,
            malformed(
                spanAt(1, #"<?xml"),
                DECLARATION_FORM
            )
        )
        return after(text, "^<[^<]-%?>", 1) or after(text, "^<[^<\n]*", 1) or 2
    end
    local ____temp_9 = {encoding, standalone}
    prolog.encoding = ____temp_9[1]
    prolog.standalone = ____temp_9[2]
    local spelt = string.upper(encoding and encoding.name or "UTF-8")
    if encoding ~= nil and spelt ~= "UTF8" and nearestName(spelt, {"UTF-8"}, 1) ~= nil then
        report(
            scanner,
            malformed(
                encoding,
                "Java knows no encoding " .. encoding.name,
                changeTo(encoding, "UTF-8")
            )
        )
    end
    return to
end
--- The end of `<!NAME …>`, whose quotes may hold anything.
local function markupEnd(text, from)
    do
        local at = from + 1
        while at ~= nil do
            at = string.find(text, "[<>\"']", at)
            if at == nil or startsWith(text, at, "<") then
                return nil
            end
            if startsWith(text, at, ">") then
                return at + 1
            end
            local ____opt_12 = literalAt(text, at)
            at = ____opt_12 and ____opt_12.to
            if at ~= nil then
                at = at + 1
            end
        end
    end
    return nil
end
local function readEntity(scanner, from)
    local ____scanner_14 = scanner
    local text = ____scanner_14.text
    local entities = ____scanner_14.entities
    local nameFrom = afterSpace(text, from + #"<!ENTITY")
    local name = nameAt(text, nameFrom)
    local value = literalAt(
        text,
        afterSpace(text, nameFrom + #name)
    )
    if value == nil then
        scanner.externalEntities[name] = true
    elseif not (entities[name] ~= nil) then
        entities[name] = value.name
    end
end
--- Reads from after the `[` to after the `]`, or gives the fault.
local function readSubset(scanner, doctype, from)
    local ____scanner_15 = scanner
    local text = ____scanner_15.text
    do
        local at = afterSpace(text, from)
        while true do
            breathe()
            if startsWith(text, at, "]") then
                return at + 1
            end
            local keyword = startsWith(text, at, "<!") and nameAt(text, at + 2) or ""
            local to = after(text, "^%%[^%s;]+;", at)
            if to ~= nil then
                local ____temp_16 = {true, true}
                doctype.isExtended = ____temp_16[1]
                scanner.mayHaveMoreEntities = ____temp_16[2]
            elseif startsWith(text, at, "<!--") then
                to = readComment(scanner, at)
            elseif startsWith(text, at, "<?") then
                to = readInstruction(scanner, at)
            elseif __TS__ArrayIncludes({"ENTITY", "ELEMENT", "ATTLIST", "NOTATION"}, keyword) then
                to = markupEnd(text, at)
            end
            if to == nil or scanner.faultCount >= MOST_FAULTS then
                return malformed(
                    spanAt(at),
                    "a declaration such as <!ENTITY name \"text\">, or \"]\", must stand here"
                )
            end
            if keyword == "ENTITY" then
                readEntity(scanner, at)
            elseif keyword ~= "" then
                doctype.isExtended = true
            end
            at = afterSpace(text, to)
        end
    end
end
local PUBLIC_ID = "^[%w \r\n'()+,./:=?;!*#@$_%%-]*$"
local function readDoctype(scanner, prolog, opener)
    local ____scanner_17 = scanner
    local text = ____scanner_17.text
    local misformed = malformed(opener, "a DOCTYPE is written <!DOCTYPE root PUBLIC \"name\" \"address\">")
    local rootFrom = afterSpace(text, opener.to)
    local name = nameAt(text, rootFrom)
    if name == "" or rootFrom == opener.to then
        return misformed
    end
    local doctype = {
        root = __TS__ObjectAssign(
            {name = name},
            spanAt(rootFrom, #name)
        ),
        isExtended = false
    }
    local at = doctype.root.to
    local function literalAfter(pattern)
        return literalAt(
            text,
            after(text, pattern, at) or #text + 1
        )
    end
    local publicId = literalAfter("^%s+PUBLIC%s+")
    if publicId ~= nil then
        at = publicId.to + 1
    end
    doctype.systemId = literalAfter(publicId == nil and "^%s+SYSTEM%s+" or "^%s+")
    if publicId ~= nil and (doctype.systemId == nil or not matches(publicId.name, PUBLIC_ID)) then
        return misformed
    end
    at = afterSpace(text, doctype.systemId == nil and at or doctype.systemId.to + 1)
    local subsetEnd = startsWith(text, at, "[") and readSubset(scanner, doctype, at + 1) or at
    if type(subsetEnd) ~= "number" then
        return subsetEnd
    end
    prolog.doctype = doctype
    return after(text, "^%s*>", subsetEnd) or misformed
end
--- `rootAt` is where a lenient reading finds the root, and so where to go on from after a fault.
function ____exports.readProlog(scanner, rootAt)
    local ____scanner_18 = scanner
    local text = ____scanner_18.text
    local prolog = {to = 1, isBroken = false}
    if after(text, "^<%?xml[%s?]", 1) ~= nil then
        prolog.to = readDeclaration(scanner, prolog)
    end
    while scanner.faultCount < MOST_FAULTS do
        breathe()
        local at = afterSpace(text, prolog.to)
        local opener = spanAt(at, #"<!DOCTYPE")
        local next
        if at > #text or at == rootAt then
            break
        end
        if startsWith(text, at, "<!--") then
            next = readComment(scanner, at)
        elseif startsWith(text, at, "<?") then
            next = readInstruction(scanner, at)
        elseif slice(text, opener) == "<!DOCTYPE" and prolog.doctype == nil then
            next = readDoctype(scanner, prolog, opener)
        elseif at > rootAt then
            break
        else
            local span = {
                from = at,
                to = after(text, "^.[^%s<]*", at) or at + 1
            }
            next = malformed(span, "only comments and one DOCTYPE may stand before the root element")
        end
        if type(next) ~= "number" then
            reportBroken(scanner, next)
            scanner.mayHaveMoreEntities = true
            return {
                to = math.max(rootAt, at),
                isBroken = true
            }
        end
        prolog.to = next
    end
    prolog.isBroken = #scanner.pieces > 0
    return prolog
end
return ____exports
