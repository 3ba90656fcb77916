if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____span = require("mybatis.base.span")
local contains = ____span.contains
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
        local element = __TS__ArrayFind(
            file.mapper.root.children,
            function(____, child) return contains(child, offset) end
        )
        if element ~= nil then
            return ____exports.enclosingElement(file, element)
        end
    end
    local ____opt_7 = contextAt(source, offset).type
    if ____opt_7 ~= nil then
        local ____opt_8 = contextAt(source, offset).type
        ____opt_7 = __TS__ArrayFind(
            ____opt_8 and ____opt_8.methods,
            function(____, method) return contains(method, offset) end
        )
    end
    return {within = ____opt_7 and ____opt_7.name}
end
return ____exports
