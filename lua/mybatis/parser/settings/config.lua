if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local trimmedName = ____text.trimmedName
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local descendantsAt = ____elements.descendantsAt
local valueOf = ____elements.valueOf
local ____facts = require("mybatis.parser.settings.facts")
local applyProperty = ____facts.applyProperty
local emptyFactory = ____facts.emptyFactory
local emptyScan = ____facts.emptyScan
local emptySettings = ____facts.emptySettings
local leaveOpen = ____facts.leaveOpen
local relaxedKey = ____facts.relaxedKey
function ____exports.attributeSettings(path, element, attribute)
    return __TS__ArrayMap(
        listOf(attributeOf(element, attribute)),
        function(____, ____bindingPattern0)
            local from
            local value
            value = ____bindingPattern0.value
            from = ____bindingPattern0.from
            return __TS__ObjectAssign(
                {},
                trimmedName(value, from),
                {path = path}
            )
        end
    )
end
function ____exports.configSettings(path, root)
    local factory = emptyFactory("config", "", path)
    local function values(section, tag, attribute)
        return gather(
            descendantsAt(root, section, tag),
            function(element) return ____exports.attributeSettings(path, element, attribute) end
        )
    end
    local function names(section, tag, attribute)
        return __TS__ArrayMap(
            values(section, tag, attribute),
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        )
    end
    for ____, element in ipairs(descendantsAt(root, "typeAliases", "typeAlias")) do
        local className = valueOf(element, "type")
        if className ~= nil then
            local ____factory_aliases_0 = factory.aliases
            ____factory_aliases_0[#____factory_aliases_0 + 1] = {
                alias = valueOf(element, "alias"),
                className = className,
                path = path
            }
        end
    end
    factory.aliasPackages = __TS__ArrayFilter(
        values("typeAliases", "package", "name"),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return not includes(name, "*")
        end
    )
    factory.handledTypes = names("typeHandlers", "typeHandler", "javaType")
    factory.mapperLocations = __TS__ArrayConcat(
        values("mappers", "mapper", "resource"),
        values("mappers", "mapper", "url")
    )
    for ____, setting in ipairs(descendantsAt(root, "settings", "setting")) do
        for ____, value in ipairs(____exports.attributeSettings(path, setting, "value")) do
            applyProperty(
                factory,
                relaxedKey(valueOf(setting, "name") or ""),
                value
            )
        end
    end
    factory.variables = values("properties", "property", "name")
    if root.isBroken == true or __TS__ArraySome(
        root.children,
        function(____, ____bindingPattern0)
            local isBroken
            isBroken = ____bindingPattern0.isBroken
            return isBroken == true
        end
    ) then
        leaveOpen(factory, path .. " is not well formed")
    end
    local scan = __TS__ObjectAssign(
        {},
        emptyScan(),
        {
            packages = values("mappers", "package", "name"),
            interfaces = names("mappers", "mapper", "class")
        }
    )
    factory.registersInterfaces = #scan.packages + #scan.interfaces > 0
    return __TS__ObjectAssign(
        {},
        emptySettings(),
        {factories = {factory}, scans = factory.registersInterfaces and ({scan}) or ({})}
    )
end
return ____exports
