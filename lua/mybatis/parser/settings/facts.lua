if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local replaced = ____text.replaced
local trimmedName = ____text.trimmedName
local withoutClassSuffix = ____text.withoutClassSuffix
function ____exports.emptySettings()
    return {factories = {}, scans = {}, propertyFiles = {}, imports = {}}
end
function ____exports.emptyFactory(kind, name, path)
    return {
        kind = kind,
        name = name,
        path = path,
        aliases = {},
        aliasPackages = {},
        mapperLocations = {},
        configLocations = {},
        variables = {},
        handledTypes = {},
        gaps = {}
    }
end
function ____exports.emptyScan()
    return {packages = {}, packageClasses = {}, interfaces = {}}
end
function ____exports.leaveOpen(____bindingPattern0, reason)
    local gaps
    gaps = ____bindingPattern0.gaps
    if gaps.mappers == nil then
        gaps.mappers = reason
    end
    if gaps.aliases == nil then
        gaps.aliases = reason
    end
end
local FACTORY_BEANS = {SqlSessionFactoryBean = "plain", MybatisSqlSessionFactoryBean = "plus", FlexSqlSessionFactoryBean = "flex"}
--- Undefined for a class that is not one of the libraries' own.
function ____exports.flavourOfBean(className)
    return FACTORY_BEANS[afterLast(className, ".")]
end
--- Boot takes a key in any spelling: `type-aliases-package`, `typeAliasesPackage`, `type_aliases_package`.
function ____exports.relaxedKey(key)
    return replaced(
        string.lower(key),
        "[_-]",
        ""
    )
end
function ____exports.isCustomLanguage(driver)
    local name = string.lower(afterLast(
        withoutClassSuffix(driver),
        "."
    ))
    return not __TS__ArrayIncludes({
        "xml",
        "raw",
        "xmllanguagedriver",
        "rawlanguagedriver",
        "mybatisxmllanguagedriver"
    }, name)
end
--- The pieces between the commas that stand outside any `${}`.
function ____exports.listItems(text, from)
    local items = {}
    local start, depth = 1, 0
    for position, character in string.gmatch(text .. ",", "()([,{}])") do
        local at = position
        if character ~= "," then
            depth = math.max(depth + (character == "{" and 1 or -1), 0)
        elseif depth == 0 or at > #text then
            items[#items + 1] = trimmedName(
                string.sub(text, start, at - 1),
                from + start - 1
            )
            start = at + 1
        end
    end
    return __TS__ArrayFilter(
        items,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name ~= ""
        end
    )
end
--- Takes a property of the session factory or its configuration, by its relaxed key. Others are passed over.
function ____exports.applyProperty(factory, key, item)
    if key == "typealiasespackage" then
        local ____factory_aliasPackages_0 = factory.aliasPackages
        ____factory_aliasPackages_0[#____factory_aliasPackages_0 + 1] = item
    elseif key == "typealiases" then
        local ____factory_aliases_1 = factory.aliases
        ____factory_aliases_1[#____factory_aliases_1 + 1] = {className = item.name, path = item.path}
    elseif key == "typealiasessupertype" then
        factory.aliasSuperType = item.name
    elseif key == "mapperlocations" then
        local ____factory_mapperLocations_2 = factory.mapperLocations
        ____factory_mapperLocations_2[#____factory_mapperLocations_2 + 1] = item
    elseif key == "configlocation" then
        local ____factory_configLocations_3 = factory.configLocations
        ____factory_configLocations_3[#____factory_configLocations_3 + 1] = item
    elseif key == "useactualparamname" then
        factory.numbersArguments = string.lower(item.name) ~= "true"
    elseif __TS__StringStartsWith(key, "defaultscriptinglanguage") then
        factory.hasCustomLanguage = ____exports.isCustomLanguage(item.name)
    end
end
return ____exports
