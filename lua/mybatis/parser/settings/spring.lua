if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local simpleName = ____text.simpleName
local ____elements = require("mybatis.parser.xml.elements")
local closest = ____elements.closest
local valueOf = ____elements.valueOf
local walk = ____elements.walk
local wholeAttribute = ____elements.wholeAttribute
local ____config = require("mybatis.parser.settings.config")
local attributeSettings = ____config.attributeSettings
local ____facts = require("mybatis.parser.settings.facts")
local applyProperty = ____facts.applyProperty
local emptyFactory = ____facts.emptyFactory
local emptyScan = ____facts.emptyScan
local emptySettings = ____facts.emptySettings
local flavourOfBean = ____facts.flavourOfBean
local leaveOpen = ____facts.leaveOpen
local listItems = ____facts.listItems
local relaxedKey = ____facts.relaxedKey
local function tagOf(____bindingPattern0)
    local name
    name = ____bindingPattern0.name
    return afterLast(name, ":")
end
local function propertyOf(____bindingPattern0, element)
    local text
    local path
    path = ____bindingPattern0.path
    text = ____bindingPattern0.text
    local values = attributeSettings(path, element, "value")
    local property = {
        items = {},
        keys = {},
        isComputed = valueOf(element, "ref") ~= nil
    }
    walk(
        element,
        function(inner)
            for ____, key in ipairs(attributeSettings(path, inner, "key")) do
                local ____property_keys_0 = property.keys
                ____property_keys_0[#____property_keys_0 + 1] = key
            end
            if not property.isComputed then
                property.isComputed = tagOf(inner) == "ref" or tagOf(inner) == "bean"
            end
            if tagOf(inner) == "value" then
                for ____, span in ipairs(inner.texts) do
                    values[#values + 1] = __TS__ObjectAssign(
                        {},
                        span,
                        {
                            name = slice(text, span),
                            path = path
                        }
                    )
                end
            end
        end
    )
    local entry = {from = element.from, to = element.to}
    property.items = gather(
        values,
        function(____bindingPattern0)
            local from
            local name
            name = ____bindingPattern0.name
            from = ____bindingPattern0.from
            return __TS__ArrayMap(
                listItems(name, from),
                function(____, item) return __TS__ObjectAssign({}, item, {path = path, entry = entry}) end
            )
        end
    )
    return property
end
local MOST_PARENTS = 10
--- The bean, then the beans of this file that it inherits from.
local function lineageOf(____bindingPattern0, bean)
    local beans
    beans = ____bindingPattern0.beans
    local lineage = {}
    do
        local each = bean
        while each ~= nil and #lineage < MOST_PARENTS do
            lineage[#lineage + 1] = each
            each = beans[valueOf(each, "parent") or ""]
        end
    end
    return lineage
end
local function propertiesOf(file, lineage)
    local properties = {}
    for ____, bean in ipairs(__TS__ArrayReverse(__TS__ArraySlice(lineage))) do
        for ____, attribute in ipairs(bean.attributes) do
            do
                local __continue17
                repeat
                    local name = capture(attribute.name, "^p:(.*)")
                    if name == nil then
                        __continue17 = true
                        break
                    end
                    local entry = wholeAttribute(file.text, attribute)
                    local items = __TS__ArrayMap(
                        listItems(attribute.value, attribute.from),
                        function(____, item) return __TS__ObjectAssign({}, item, {path = file.path, entry = entry}) end
                    )
                    local isComputed = __TS__StringEndsWith(name, "-ref")
                    properties[relaxedKey(capture(name, "^(.*)%-ref$") or name)] = {items = isComputed and ({}) or items, keys = {}, isComputed = isComputed}
                    __continue17 = true
                until true
                if not __continue17 then
                    break
                end
            end
        end
        for ____, child in ipairs(bean.children) do
            properties[relaxedKey(valueOf(child, "name") or "")] = propertyOf(file, child)
        end
    end
    return properties
end
--- What each property of a factory bean decides.
local DECIDES = {
    {"mapperlocations", {"mappers"}},
    {"configlocation", {"mappers", "aliases"}},
    {"typealiasespackage", {"aliases"}},
    {"typealiases", {"aliases"}},
    {"typealiasessupertype", {}},
    {"defaultscriptinglanguagedriver", {}}
}
local function factoryOf(____bindingPattern0, bean, className, properties)
    local text
    local path
    path = ____bindingPattern0.path
    text = ____bindingPattern0.text
    local factory = emptyFactory(
        "bean",
        valueOf(bean, "id") or valueOf(bean, "name") or simpleName(className),
        path
    )
    factory.flavour = flavourOfBean(className)
    if factory.flavour == nil then
        leaveOpen(factory, ("the class of the bean " .. factory.name) .. " is not one that we know")
    end
    for ____, ____value in ipairs(DECIDES) do
        local key = ____value[1]
        local facts = ____value[2]
        do
            local __continue26
            repeat
                local ____temp_1 = properties[key] or ({})
                local items = ____temp_1.items
                if items == nil then
                    items = {}
                end
                local isComputed = ____temp_1.isComputed
                if isComputed == nil then
                    isComputed = false
                end
                local literals = __TS__ArrayFilter(
                    items,
                    function(____, ____bindingPattern0)
                        local name
                        name = ____bindingPattern0.name
                        return not includes(name, "#{")
                    end
                )
                for ____, item in ipairs(literals) do
                    applyProperty(factory, key, item)
                end
                if not isComputed and #literals == #items then
                    __continue26 = true
                    break
                end
                for ____, fact in ipairs(facts) do
                    factory.gaps[fact] = ("the bean " .. factory.name) .. " takes a property from another bean"
                end
                __continue26 = true
            until true
            if not __continue26 then
                break
            end
        end
    end
    factory.numbersArguments = includes(text, "useActualParamName")
    local ____opt_2 = properties.configurationproperties
    factory.variables = ____opt_2 and ____opt_2.keys or ({})
    return factory
end
local function scanOf(items, annotationKey)
    local function simple(name)
        return __TS__ArrayMap(
            items(name),
            function(____, item) return simpleName(item.name) end
        )[1]
    end
    return __TS__ObjectAssign(
        {},
        emptyScan(),
        {
            packages = items("basepackage"),
            interfaces = __TS__ArrayMap(
                items("mapperinterface"),
                function(____, ____bindingPattern0)
                    local name
                    name = ____bindingPattern0.name
                    return name
                end
            ),
            annotation = simple(annotationKey),
            marker = simple("markerinterface")
        }
    )
end
local function readBean(file, bean, settings)
    local lineage = lineageOf(file, bean)
    local className = __TS__ArrayFind(
        __TS__ArrayMap(
            lineage,
            function(____, each) return valueOf(each, "class") or "" end
        ),
        function(____, name) return name ~= "" end
    ) or ""
    local properties = propertiesOf(file, lineage)
    local function items(name)
        local ____opt_4 = properties[name]
        return ____opt_4 and ____opt_4.items or ({})
    end
    local isFactory = includes(className, "SqlSessionFactory") or properties.mapperlocations ~= nil or properties.typealiasespackage ~= nil or properties.configlocation ~= nil and (className == "" or includes(className, "batis"))
    if isFactory then
        local factory = factoryOf(file, bean, className, properties)
        if valueOf(bean, "abstract") == "true" then
            leaveOpen(factory, "other beans inherit from " .. factory.name)
        else
            factory.isUnconditional = closest(
                bean,
                function(each) return valueOf(each, "profile") ~= nil end
            ) == nil
        end
        local ____settings_factories_6 = settings.factories
        ____settings_factories_6[#____settings_factories_6 + 1] = factory
    elseif includes(className, "MapperScanner") or properties.mapperinterface ~= nil then
        local ____settings_scans_7 = settings.scans
        ____settings_scans_7[#____settings_scans_7 + 1] = scanOf(items, "annotationclass")
    elseif includes(className, "PlaceholderConfigurer") then
        settings.propertyFiles = __TS__ArrayConcat(
            settings.propertyFiles,
            items("location"),
            items("locations")
        )
    end
end
function ____exports.springSettings(path, text, root)
    local settings = emptySettings()
    local file = {path = path, text = text, beans = {}}
    walk(
        root,
        function(element)
            local ____temp_8
            if tagOf(element) == "bean" then
                ____temp_8 = valueOf(element, "id")
            else
                ____temp_8 = nil
            end
            local id = ____temp_8
            if id ~= nil then
                file.beans[id] = element
            end
        end
    )
    walk(
        root,
        function(element)
            local function items(name)
                return gather(
                    element.attributes,
                    function(attribute) return relaxedKey(attribute.name) == name and __TS__ArrayMap(
                        listItems(attribute.value, attribute.from),
                        function(____, item) return __TS__ObjectAssign({}, item, {path = path}) end
                    ) or ({}) end
                )
            end
            if tagOf(element) == "bean" then
                readBean(file, element, settings)
            elseif tagOf(element) == "import" and element.parent == root then
                __TS__ArrayPushArray(
                    settings.imports,
                    items("resource")
                )
            elseif tagOf(element) == "property-placeholder" then
                settings.propertyFiles = __TS__ArrayConcat(
                    settings.propertyFiles,
                    items("location")
                )
            elseif matches(element.name, "^[^:]*batis[^:]*:scan$") then
                local ____settings_scans_9 = settings.scans
                ____settings_scans_9[#____settings_scans_9 + 1] = __TS__ObjectAssign(
                    {},
                    scanOf(items, "annotation"),
                    {isFiltered = #element.children > 0}
                )
            end
        end
    )
    return settings
end
return ____exports
