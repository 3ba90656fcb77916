if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____elements = require("mybatis.parser.xml.elements")
local closest = ____elements.closest
local ____dtd = require("mybatis.parser.mapper.dtd")
local DTDS = ____dtd.DTDS
--- Whether it has an attribute that MyBatis does not know, and that may be one of its own, misspelt.
function ____exports.hasStrangeAttribute(____bindingPattern0)
    local attributes
    local name
    name = ____bindingPattern0.name
    attributes = ____bindingPattern0.attributes
    local ____opt_0 = DTDS.mapper[name]
    local known = ____opt_0 and ____opt_0.attributesByName
    if known ~= nil then
        for ____, attribute in ipairs(attributes) do
            if not (known[attribute.name] ~= nil) then
                return true
            end
        end
    end
    return false
end
--- Whether this part of a statement may have been meant to declare a name that we do not see.
function ____exports.mayHideNames(element)
    local ____element_2 = element
    local name = ____element_2.name
    local damage = ____element_2.damage
    local parent = ____element_2.parent
    if damage == "content" or DTDS.mapper[name] == nil then
        return true
    end
    if name == "foreach" or name == "bind" then
        return damage == "attributes" or ____exports.hasStrangeAttribute(element)
    end
    if name == "include" or name == "property" then
        return damage ~= nil or ____exports.hasStrangeAttribute(element)
    end
    return damage == "attributes" and (name == "selectKey" or (parent and parent.parent) == nil)
end
local OWNERS = {"association", "collection", "case"}
--- Whether the type that a mapping belongs to may be another than it seems.
function ____exports.mayHaveOtherOwner(____bindingPattern0)
    local parent
    parent = ____bindingPattern0.parent
    local function isUnclear(outer)
        return outer.parent ~= nil and (outer.damage == "content" or DTDS.mapper[outer.name] == nil or __TS__ArrayIncludes(OWNERS, outer.name) and (outer.damage ~= nil or ____exports.hasStrangeAttribute(outer)))
    end
    return closest(parent, isUnclear) ~= nil
end
return ____exports
