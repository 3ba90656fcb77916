if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____span = require("mybatis.base.span")
local spanAt = ____span.spanAt
local ____elements = require("mybatis.parser.xml.elements")
local topLevelOf = ____elements.topLevelOf
local valueOf = ____elements.valueOf
local ____classes = require("mybatis.resolver.java.classes")
local contextAt = ____classes.contextAt
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local mapperFilesIn = ____namespaces.mapperFilesIn
function ____exports.enclosingElement(____bindingPattern0, element)
    local mapper
    mapper = ____bindingPattern0.mapper
    local top = topLevelOf(element)
    if mapper.embedded ~= nil then
        for ____temp_0, each in pairs(mapper.embedded) do
            local name
            name = ____temp_0.name
            if each == top then
                return {within = name}
            end
        end
    end
    local ____opt_3 = mapper.annotated
    local ____opt_1 = ____opt_3 and ____opt_3.methods[top]
    return {
        within = ____opt_1 and ____opt_1.name or valueOf(top, "id"),
        databaseId = valueOf(top, "databaseId")
    }
end
function ____exports.enclosingAt(source, offset)
    for ____, file in ipairs(mapperFilesIn(source)) do
        local element = spanAt(file.mapper.root.children, offset)
        if element ~= nil then
            return ____exports.enclosingElement(file, element)
        end
    end
    local ____spanAt_9 = spanAt
    local ____opt_7 = contextAt(source, offset).type
    local ____opt_5 = ____spanAt_9(____opt_7 and ____opt_7.methods or ({}), offset)
    return {within = ____opt_5 and ____opt_5.name}
end
return ____exports
