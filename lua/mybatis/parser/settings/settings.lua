local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local splitNames = ____text.splitNames
local withoutClassSuffix = ____text.withoutClassSuffix
function ____exports.emptySettings()
    return {
        aliases = {},
        aliasPackages = {},
        mapperLocations = {},
        configLocations = {},
        variables = {},
        handledTypes = {}
    }
end
--- Spring and Boot share their keys, and Boot takes them in any spelling: `type-aliases-package`, `TYPE_ALIASES_PACKAGE`.
function ____exports.relaxedKey(key)
    local relaxed = string.gsub(
        string.lower(key),
        "[^%w]",
        ""
    )
    return relaxed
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
--- Takes a property of the session factory, by its relaxed key. Others are passed over.
function ____exports.applyProperty(settings, key, value, entry)
    local items = __TS__ArrayFilter(
        splitNames(value.name, value.from, ","),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name ~= ""
        end
    )
    if key == "typealiasespackage" then
        local ____settings_aliasPackages_0 = settings.aliasPackages
        ____settings_aliasPackages_0[#____settings_aliasPackages_0 + 1] = value.name
    elseif key == "typealiasessupertype" then
        settings.aliasSuperType = value.name
    elseif __TS__StringStartsWith(key, "defaultscriptinglanguage") then
        settings.hasCustomLanguage = ____exports.isCustomLanguage(value.name)
    end
    for ____, item in ipairs(items) do
        if key == "typealiases" then
            local ____settings_aliases_1 = settings.aliases
            ____settings_aliases_1[#____settings_aliases_1 + 1] = {className = item.name}
        elseif key == "mapperlocations" then
            local ____settings_mapperLocations_2 = settings.mapperLocations
            ____settings_mapperLocations_2[#____settings_mapperLocations_2 + 1] = __TS__ObjectAssign({}, item, {entry = entry})
        elseif key == "configlocation" then
            local ____settings_configLocations_3 = settings.configLocations
            ____settings_configLocations_3[#____settings_configLocations_3 + 1] = __TS__ObjectAssign({}, item, {entry = entry})
        end
    end
end
return ____exports
