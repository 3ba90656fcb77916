if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____spelling = require("mybatis.base.spelling")
local nearestName = ____spelling.nearestName
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local includes = ____text.includes
local matches = ____text.matches
local ____dtd = require("mybatis.parser.mapper.dtd")
local doctypeFor = ____dtd.doctypeFor
local ROOTS = ____dtd.ROOTS
local ____elements = require("mybatis.parser.xml.elements")
local tagNameSpan = ____elements.tagNameSpan
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local insertion = ____fault.insertion
local ____validity = require("mybatis.parser.strict.validity")
local invalid = ____validity.invalid
function ____exports.namesDtd(____bindingPattern0, dtd)
    local doctype
    doctype = ____bindingPattern0.doctype
    local ____string_lower_4 = string.lower
    local ____opt_0 = doctype and doctype.systemId
    local address = ____string_lower_4(____opt_0 and ____opt_0.name or "")
    return includes(address, ("mybatis-3-" .. dtd) .. ".dtd") or includes(address, ("ibatis-3-" .. dtd) .. ".dtd")
end
function ____exports.doctypeFaults(text, prolog, root, dtd)
    local ____prolog_5 = prolog
    local doctype = ____prolog_5.doctype
    local standalone = ____prolog_5.standalone
    local rootSpan = {
        from = root.from,
        to = tagNameSpan(root).to
    }
    if doctype == nil then
        if matches(
            string.sub(text, root.from),
            "\n%s*<!DOCTYPE"
        ) then
            return {}
        end
        local edit = insertion(
            root.from,
            doctypeFor(dtd) .. "\n",
            "Add the DOCTYPE"
        )
        return {invalid(rootSpan, "MyBatis refuses a file without a DOCTYPE", edit)}
    end
    if doctype.root.name ~= root.name then
        local span, name = unpack(
            root.name == ROOTS[dtd] and ({doctype.root, root.name}) or ({
                tagNameSpan(root),
                ROOTS[dtd]
            }),
            1,
            2
        )
        local message = ((("the DOCTYPE is for <" .. doctype.root.name) .. ">, but the root element is <") .. root.name) .. ">"
        return {invalid(
            span,
            message,
            changeTo(span, name)
        )}
    end
    local ____doctype_6 = doctype
    local systemId = ____doctype_6.systemId
    local isExtended = ____doctype_6.isExtended
    if ____exports.namesDtd(prolog, dtd) then
        if (standalone and standalone.name) ~= "yes" or not matches(
            slice(text, {from = root.contentAt, to = root.to}),
            "^%s"
        ) then
            return {}
        end
        return {invalid(
            standalone,
            "a file that rests on MyBatis's DTD is not standalone",
            changeTo(standalone, "no")
        )}
    end
    if isExtended then
        return {}
    end
    if systemId == nil then
        return {invalid(doctype.root, "the DOCTYPE names no DTD")}
    end
    local fileName = ("mybatis-3-" .. dtd) .. ".dtd"
    local isMeant = ____exports.namesDtd(prolog, dtd == "mapper" and "config" or "mapper") or matches(systemId.name, "^https?://mybatis%.org/") and (nearestName(
        afterLast(systemId.name, "/"),
        {fileName}
    ) ~= nil or includes(systemId.name, "/dtd/"))
    local edit = changeTo(systemId, "https://mybatis.org/dtd/" .. fileName)
    return isMeant and ({invalid(systemId, "MyBatis's DTD for this file is called " .. fileName, edit)}) or ({})
end
return ____exports
