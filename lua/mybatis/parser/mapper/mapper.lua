if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____damage = require("mybatis.parser.mapper.damage")
local hasStrangeAttribute = ____damage.hasStrangeAttribute
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____dtd = require("mybatis.parser.mapper.dtd")
local DTDS = ____dtd.DTDS
--- A declared id may repeat its namespace.
function ____exports.localId(namespace, element)
    local id = valueOf(element, "id")
    local ____opt_0 = id
    return (____opt_0 and __TS__StringStartsWith(id, namespace .. ".")) == true and string.sub(id, #namespace + 2) or id
end
function ____exports.mapperOf(text, root, namespace)
    local declared = {statement = {}, fragment = {}, resultMap = {}, parameterMap = {}}
    local hasUnknownIds = root.damage == "content"
    for ____, child in ipairs(root.children) do
        do
            local __continue4
            repeat
                local kind = declarationKind(child)
                if root.name == "mapper" and DTDS.mapper[child.name] == nil then
                    hasUnknownIds = true
                end
                if kind == nil then
                    __continue4 = true
                    break
                end
                local id = ____exports.localId(namespace, child)
                local ____temp_2
                if id == nil then
                    ____temp_2 = child.isBroken == true or hasStrangeAttribute(child)
                else
                    ____temp_2 = includes(id, "${")
                end
                if ____temp_2 then
                    hasUnknownIds = true
                end
                if child.damage == "attributes" and id == "" then
                    hasUnknownIds = true
                end
                if id ~= nil then
                    addTo(declared[kind], id, child)
                end
                __continue4 = true
            until true
            if not __continue4 then
                break
            end
        end
    end
    return {
        namespace = namespace,
        root = root,
        text = text,
        declared = declared,
        hasUnknownIds = hasUnknownIds
    }
end
return ____exports
