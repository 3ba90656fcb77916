if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local includes = ____text.includes
local matches = ____text.matches
local simpleName = ____text.simpleName
local stemOf = ____text.stemOf
local withoutClassSuffix = ____text.withoutClassSuffix
local wordSet = ____text.wordSet
local ____values = require("mybatis.parser.java.values")
local argumentsOf = ____values.argumentsOf
local classLiteralOf = ____values.classLiteralOf
local ____facts = require("mybatis.parser.settings.facts")
local emptyFactory = ____facts.emptyFactory
local emptyScan = ____facts.emptyScan
local emptySettings = ____facts.emptySettings
local leaveOpen = ____facts.leaveOpen
local ____java_2Dcode = require("mybatis.parser.settings.java-code")
local mayConfigure = ____java_2Dcode.mayConfigure
local readMethod = ____java_2Dcode.readMethod
local BOOT_MAINS = wordSet("SpringBootApplication SpringCloudApplication")
local REMOTE_SETTINGS = wordSet("EnableApolloConfig NacosPropertySource NacosPropertySources EnableNacosConfig")
local ENVIRONMENT_HOOKS = wordSet("EnvironmentPostProcessor PropertySourceLocator ConfigDataLoader")
local ADDS_PARAMETERS = {"Intercepts", "InnerInterceptor", "setAdditionalParameter", "implements Interceptor"}
local ADDS_STATEMENTS = {
    "MappedStatement.Builder",
    "addMappedStatement",
    "SqlInjector",
    "AbstractMethod",
    "addResultMap",
    "MapperBuilderAssistant"
}
local function settingsOf(path, values)
    if values == nil then
        values = {}
    end
    return __TS__ArrayMap(
        values,
        function(____, code) return {
            name = "",
            from = code.from,
            to = code.to,
            path = path,
            code = code
        } end
    )
end
local function scanOf(path, ____type, from)
    local function classes(name)
        return gather(
            from[name] or ({}),
            function(value)
                local ____opt_0 = classLiteralOf(value)
                return {____opt_0 and ____opt_0.name or ""}
            end
        )
    end
    local function simple(name)
        return __TS__ArrayMap(
            classes(name),
            function(____, each) return simpleName(withoutClassSuffix(each)) end
        )[1]
    end
    local packages = __TS__ArrayConcat(
        settingsOf(path, from.value),
        settingsOf(path, from.basePackages)
    )
    local packageClasses = classes("basePackageClasses")
    if #packages + #packageClasses == 0 then
        packageClasses[#packageClasses + 1] = ____type.name .. ".class"
    end
    return __TS__ObjectAssign(
        {},
        emptyScan(),
        {
            packages = packages,
            packageClasses = packageClasses,
            annotation = simple("annotationClass"),
            marker = simple("markerInterface"),
            isFiltered = from.excludeFilters ~= nil
        }
    )
end
local function readAnnotation(settings, path, text, ____type, annotation)
    local ____annotation_2 = annotation
    local name = ____annotation_2.name
    if (BOOT_MAINS[name] ~= nil or name == "EnableAutoConfiguration") and matches(
        slice(text, annotation),
        "Mybatis%a*AutoConfiguration"
    ) then
        settings().excludesStarter = true
    end
    if BOOT_MAINS[name] ~= nil then
        settings().isBootMain = true
    elseif name == "ImportResource" then
        local given = argumentsOf(text, annotation)
        __TS__ArrayPushArray(
            settings().imports,
            settingsOf(path, given.value or given.locations)
        )
    elseif REMOTE_SETTINGS[name] ~= nil then
        settings().changesEnvironment = true
    elseif name == "MapperScan" then
        local ____settings_result_scans_3 = settings().scans
        ____settings_result_scans_3[#____settings_result_scans_3 + 1] = scanOf(
            path,
            ____type,
            argumentsOf(text, annotation)
        )
    elseif name == "PropertySource" then
        for ____, file in ipairs(settingsOf(
            path,
            argumentsOf(text, annotation).value
        )) do
            local ____settings_result_propertyFiles_4 = settings().propertyFiles
            ____settings_result_propertyFiles_4[#____settings_result_propertyFiles_4 + 1] = file
        end
    elseif name == "MapperScans" or name == "PropertySources" then
        for ____, inner in ipairs(argumentsOf(text, annotation).value or ({})) do
            if inner.annotation ~= nil then
                readAnnotation(
                    settings,
                    path,
                    text,
                    ____type,
                    inner.annotation
                )
            end
        end
    end
end
local function addOpening(settings, path, reason)
    local addition = emptyFactory(
        "addition",
        stemOf(path),
        path
    )
    leaveOpen(
        addition,
        (afterLast(path, "/") .. " ") .. reason
    )
    local ____settings_factories_5 = settings.factories
    ____settings_factories_5[#____settings_factories_5 + 1] = addition
end
local function readExtension(settings, text)
    if __TS__ArraySome(
        ADDS_PARAMETERS,
        function(____, sign) return includes(text, sign) end
    ) then
        settings().addsParameters = true
    end
    if __TS__ArraySome(
        ADDS_STATEMENTS,
        function(____, sign) return includes(text, sign) end
    ) then
        settings().addsStatements = true
    end
end
--- As in `properties.put("mybatis.mapper-locations", …)`, or on a command line.
local function setsFactoryKey(text)
    if not includes(text, "\"mybatis") and not includes(text, "-mybatis") then
        return false
    end
    for at, key, after in string.gmatch(text, "()\"%-*(mybatis[%w.-]*)(.)") do
        local before = string.sub(text, at - 20, at - 1)
        local isWritten = after == "=" or not __TS__StringEndsWith(before, "getProperty(") and not __TS__StringEndsWith(before, "getRequiredProperty(")
        if isWritten and (includes(key, "ocation") or includes(key, "lias")) then
            return true
        end
    end
    return false
end
local function readCode(settings, path, text, ____bindingPattern0)
    local types
    types = ____bindingPattern0.types
    readExtension(settings, text)
    if includes(text, "XMLMapperBuilder") then
        addOpening(
            settings(),
            path,
            "loads mappers by code"
        )
    end
    if setsFactoryKey(text) then
        settings().changesEnvironment = true
    end
    if not mayConfigure(text) then
        return
    end
    if includes(text, "SqlSessionFactoryBuilder") then
        settings().buildsFactory = true
    end
    for ____, ____type in ipairs(types) do
        if __TS__ArraySome(
            ____type.supertypes,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return __TS__StringEndsWith(name, "SqlSessionFactoryBean")
            end
        ) then
            addOpening(
                settings(),
                path,
                "is a factory of its own"
            )
        end
        for ____, method in ipairs(__TS__ArrayConcat(____type.methods, ____type.constructors)) do
            readMethod(
                settings(),
                path,
                text,
                ____type,
                method
            )
        end
        if __TS__ArraySome(
            ____type.fields,
            function(____, ____bindingPattern0)
                local to
                local valueAt
                valueAt = ____bindingPattern0.valueAt
                to = ____bindingPattern0.to
                return valueAt ~= nil and includes(
                    slice(text, {from = valueAt, to = to}),
                    "SqlSessionFactoryBean("
                )
            end
        ) then
            addOpening(
                settings(),
                path,
                "makes a factory in a field"
            )
        end
    end
end
--- A post-processor that neither names MyBatis nor reads a file sets only the keys that it spells.
local function mayBringOurKeys(hook, text)
    return hook ~= "EnvironmentPostProcessor" or __TS__ArraySome(
        {
            "batis",
            "Loader",
            "Resource",
            "Stream",
            "Client",
            "Connection"
        },
        function(____, sign) return includes(text, sign) end
    )
end
--- Undefined for nearly every file, which must stay quick.
function ____exports.javaSettings(path, text, java)
    local found
    local function settings()
        found = found or emptySettings()
        return found
    end
    local hasClass = false
    for ____, ____type in ipairs(java.types) do
        if not hasClass then
            hasClass = ____type.kind ~= "interface"
        end
        for ____, annotation in ipairs(____type.annotations) do
            readAnnotation(
                settings,
                path,
                text,
                ____type,
                annotation
            )
        end
        for ____, ____value in ipairs(____type.supertypes) do
            local name = ____value.name
            if ENVIRONMENT_HOOKS[name] ~= nil and mayBringOurKeys(name, text) then
                settings().changesEnvironment = true
            end
        end
    end
    if hasClass and includes(text, "batis") then
        readCode(settings, path, text, java)
    end
    if (found and found.isBootMain) == true and includes(text, "spring.config.") then
        found.changesEnvironment = true
    end
    return found
end
--- Groovy or Scala. We only see that it takes part.
function ____exports.foreignSettings(path, text)
    local isBootMain = includes(text, "@SpringBootApplication")
    if not isBootMain and not includes(text, "batis") then
        return nil
    end
    local settings = __TS__ObjectAssign(
        {},
        emptySettings(),
        {
            isBootMain = isBootMain,
            buildsFactory = includes(text, "SqlSessionFactoryBuilder")
        }
    )
    readExtension(
        function() return settings end,
        text
    )
    local signs = {
        "SqlSessionFactoryBean",
        "XMLMapperBuilder",
        "apperLocations",
        "ypeAlias",
        "ActualParamName"
    }
    if __TS__ArraySome(
        signs,
        function(____, sign) return includes(text, sign) end
    ) then
        addOpening(settings, path, "sets MyBatis up in a language that is not read")
    end
    return settings
end
return ____exports
