local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local trimmedName = ____text.trimmedName
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local childrenNamed = ____elements.childrenNamed
local valueOf = ____elements.valueOf
local walk = ____elements.walk
local wholeAttribute = ____elements.wholeAttribute
local ____settings = require("mybatis.parser.settings.settings")
local applyProperty = ____settings.applyProperty
local emptySettings = ____settings.emptySettings
local relaxedKey = ____settings.relaxedKey
local function nameOf(attribute)
    return trimmedName(attribute.value, attribute.from)
end
local function namesOf(element, attribute)
    return gather(
        listOf(attributeOf(element, attribute)),
        function(each) return {nameOf(each)} end
    )
end
--- Reads a `mybatis-config.xml`.
function ____exports.configSettings(root)
    local settings = emptySettings()
    local function entries(section, tag)
        return gather(
            childrenNamed(root, section),
            function(parent) return childrenNamed(parent, tag) end
        )
    end
    local function names(section, tag, attribute)
        return gather(
            entries(section, tag),
            function(element) return namesOf(element, attribute) end
        )
    end
    for ____, element in ipairs(entries("typeAliases", "typeAlias")) do
        local className = valueOf(element, "type")
        if className ~= nil then
            local ____settings_aliases_0 = settings.aliases
            ____settings_aliases_0[#____settings_aliases_0 + 1] = {
                alias = valueOf(element, "alias"),
                className = className
            }
        end
    end
    settings.aliasPackages = __TS__ArrayMap(
        names("typeAliases", "package", "name"),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    )
    settings.handledTypes = __TS__ArrayMap(
        names("typeHandlers", "typeHandler", "javaType"),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    )
    settings.mapperLocations = __TS__ArrayConcat(
        names("mappers", "mapper", "resource"),
        names("mappers", "mapper", "url")
    )
    for ____, setting in ipairs(entries("settings", "setting")) do
        for ____, value in ipairs(namesOf(setting, "value")) do
            applyProperty(
                settings,
                relaxedKey(valueOf(setting, "name") or ""),
                value
            )
        end
    end
    settings.variables = names("properties", "property", "name")
    return settings
end
--- The values of a bean's property: in an attribute, or in `<value>` elements, alone or in a list.
local function propertyValues(text, property)
    local values = namesOf(property, "value")
    walk(
        property,
        function(element)
            if afterLast(element.name, ":") ~= "value" then
                return
            end
            for ____, span in ipairs(element.texts) do
                values[#values + 1] = trimmedName(
                    slice(text, span),
                    span.from
                )
            end
        end
    )
    return values
end
--- Reads the session factories of a Spring XML.
function ____exports.springSettings(text, root)
    local settings = emptySettings()
    walk(
        root,
        function(bean)
            if afterLast(bean.name, ":") ~= "bean" then
                return
            end
            local className = valueOf(bean, "class") or "SqlSessionFactory"
            local isFactory = __TS__StringIncludes(
                relaxedKey(className),
                "sqlsessionfactory"
            ) or __TS__StringIncludes(
                relaxedKey(className),
                "mybatis"
            )
            local function apply(key, value, entry)
                if isFactory or key ~= "configlocation" then
                    applyProperty(settings, key, value, entry)
                end
            end
            for ____, attribute in ipairs(bean.attributes) do
                do
                    local __continue29
                    repeat
                        if not __TS__StringStartsWith(attribute.name, "p:") then
                            __continue29 = true
                            break
                        end
                        apply(
                            relaxedKey(string.sub(attribute.name, 3)),
                            nameOf(attribute),
                            wholeAttribute(text, attribute)
                        )
                        __continue29 = true
                    until true
                    if not __continue29 then
                        break
                    end
                end
            end
            for ____, property in ipairs(bean.children) do
                do
                    local __continue32
                    repeat
                        local key = relaxedKey(valueOf(property, "name") or "")
                        for ____, value in ipairs(propertyValues(text, property)) do
                            apply(key, value, property)
                        end
                        if key ~= "configurationproperties" then
                            __continue32 = true
                            break
                        end
                        walk(
                            property,
                            function(entry)
                                for ____, name in ipairs(namesOf(entry, "key")) do
                                    local ____settings_variables_1 = settings.variables
                                    ____settings_variables_1[#____settings_variables_1 + 1] = name
                                end
                            end
                        )
                        __continue32 = true
                    until true
                    if not __continue32 then
                        break
                    end
                end
            end
        end
    )
    return settings
end
return ____exports
