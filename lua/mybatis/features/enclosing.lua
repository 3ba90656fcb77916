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
    local ____opt_2 = mapper.annotated
    local ____opt_0 = ____opt_2 and ____opt_2.methods[top]
    return {
        within = ____opt_0 and ____opt_0.name or valueOf(top, "id"),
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
    local ____opt_6 = contextAt(source, offset).type
    if ____opt_6 ~= nil then
        local ____opt_7 = contextAt(source, offset).type
        ____opt_6 = __TS__ArrayFind(
            ____opt_7 and ____opt_7.methods,
            function(____, method) return contains(method, offset) end
        )
    end
    return {within = ____opt_6 and ____opt_6.name}
end
return ____exports
