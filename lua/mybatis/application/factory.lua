if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____paths = require("mybatis.base.paths")
local joined = ____paths.joined
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____facts = require("mybatis.parser.settings.facts")
local leaveOpen = ____facts.leaveOpen
local ____copies = require("mybatis.application.copies")
local nearest = ____copies.nearest
local ____jars = require("mybatis.application.jars")
local askJars = ____jars.askJars
local jarPathsAt = ____jars.jarPathsAt
local ____libraries = require("mybatis.application.libraries")
local isCommonLibrary = ____libraries.isCommonLibrary
local mayConfigureSpring = ____libraries.mayConfigureSpring
local ____locations = require("mybatis.application.locations")
local locationOf = ____locations.locationOf
local matchesFileName = ____locations.matchesFileName
local matchesOnDisk = ____locations.matchesOnDisk
local matchesResource = ____locations.matchesResource
local ____placeholders = require("mybatis.application.placeholders")
local filledIn = ____placeholders.filledIn
local ____resources = require("mybatis.application.resources")
local resourcesAt = ____resources.resourcesAt
--- Where a library's jar is there, it tells.
local function libraryThatSetsUp(view, ____bindingPattern0)
    local unread
    local module
    module = ____bindingPattern0.module
    unread = ____bindingPattern0.unread
    if #unread == 0 then
        return nil
    end
    local from = joined(module, "pom.xml") or ""
    local jar = __TS__ArrayFind(
        askJars(view, from, "setUp"),
        function(____, each) return not isCommonLibrary(beforeLast(each, "/")) end
    )
    local unseen = __TS__ArrayFind(
        unread,
        function(____, each) return mayConfigureSpring(each) and #askJars(view, from, "artifact", each.name) == 0 end
    )
    local ____temp_2
    if jar == nil then
        ____temp_2 = unseen and unseen.name
    else
        ____temp_2 = afterLast(jar, "/")
    end
    return ____temp_2
end
--- Why the sources do not tell all of a factory's mappers or aliases. It may read jars, so ask it last.
function ____exports.gapIn(view, ____bindingPattern0, fact)
    local host
    local takesDefaults
    local gaps
    gaps = ____bindingPattern0.gaps
    takesDefaults = ____bindingPattern0.takesDefaults
    host = ____bindingPattern0.host
    if gaps[fact] ~= nil or takesDefaults ~= true then
        return gaps[fact]
    end
    local library = libraryThatSetsUp(view, host.runtime)
    local ____temp_3
    if library == nil then
        ____temp_3 = nil
    else
        ____temp_3 = library .. " may set MyBatis up"
    end
    return ____temp_3
end
function ____exports.locationsOf(environment, settings)
    return __TS__ArrayMap(
        gather(
            settings,
            function(setting) return filledIn(environment, setting, true) end
        ),
        function(____, filled) return locationOf(filled) end
    )
end
--- Adds what a config file, or code that changes the factory, says.
local function addSettings(factory, settings, environment)
    local isAddition = settings.kind == "addition"
    local function marked(values)
        return isAddition and __TS__ArrayMap(
            values,
            function(____, value) return __TS__ObjectAssign({}, value, {isApproximate = true}) end
        ) or values
    end
    local mappers = ____exports.locationsOf(
        environment,
        marked(settings.mapperLocations)
    )
    local configs = ____exports.locationsOf(environment, settings.configLocations)
    local packages = gather(
        settings.aliasPackages,
        function(setting) return filledIn(environment, setting, false) end
    )
    factory.mapperLocations = __TS__ArrayConcat(factory.mapperLocations, mappers)
    factory.configLocations = __TS__ArrayConcat(factory.configLocations, configs)
    factory.aliasPackages = __TS__ArrayConcat(
        factory.aliasPackages,
        isAddition and __TS__ArrayMap(
            packages,
            function(____, each) return __TS__ObjectAssign({}, each, {branch = -1}) end
        ) or packages
    )
    factory.aliases = __TS__ArrayConcat(factory.aliases, settings.aliases)
    factory.variables = __TS__ArrayConcat(factory.variables, settings.variables)
    if factory.aliasSuperType == nil then
        factory.aliasSuperType = settings.aliasSuperType
    end
    if not factory.hasCustomLanguage then
        factory.hasCustomLanguage = settings.hasCustomLanguage
    end
    if not factory.numbersArguments then
        factory.numbersArguments = settings.numbersArguments
    end
    if not factory.registersInterfaces then
        factory.registersInterfaces = settings.registersInterfaces
    end
    local function whyOpen(values)
        local open = __TS__ArrayFind(
            values,
            function(____, ____bindingPattern0)
                local isOpen
                isOpen = ____bindingPattern0.isOpen
                return isOpen
            end
        )
        return open and "the sources do not tell all of " .. (open.text == "${?}" and "a value in " .. settings.name or open.text)
    end
    local ____factory_gaps_4, ____mappers_5 = factory.gaps, "mappers"
    if ____factory_gaps_4[____mappers_5] == nil then
        ____factory_gaps_4[____mappers_5] = settings.gaps.mappers or whyOpen(__TS__ArrayConcat(mappers, configs))
    end
    local ____factory_gaps_6, ____aliases_7 = factory.gaps, "aliases"
    if ____factory_gaps_6[____aliases_7] == nil then
        ____factory_gaps_6[____aliases_7] = settings.gaps.aliases or whyOpen(__TS__ArrayConcat(packages, configs))
    end
end
--- The files among `paths` that a location names, in any module.
function ____exports.pathsAt(view, roots, location, paths)
    return __TS__ArrayFilter(
        paths,
        function(____, path) return matchesFileName(location, path) and (matchesOnDisk(location, path) or __TS__ArraySome(
            resourcesAt(view, roots, path),
            function(____, resource) return matchesResource(location, resource) end
        )) end
    )
end
function ____exports.factoryOf(view, roots, host, settings, environment)
    local ____settings_8 = settings
    local kind = ____settings_8[1].kind
    local name = ____settings_8[1].name
    local path = ____settings_8[1].path
    local flavour = ____settings_8[1].flavour
    if flavour == nil then
        flavour = host.runtime.flavour
    end
    local factory = {
        kind = kind,
        name = name,
        path = path,
        flavour = flavour,
        host = host,
        aliases = {},
        variables = {},
        mapperLocations = {},
        configLocations = {},
        configPaths = {},
        aliasPackages = {},
        gaps = {}
    }
    for ____, each in ipairs(settings) do
        addSettings(factory, each, environment)
    end
    for ____, location in ipairs(__TS__ArraySlice(factory.configLocations)) do
        local own = ____exports.pathsAt(
            view,
            roots,
            location,
            view.pathsWith(Key.anyConfig)
        )
        local found = __TS__ArrayMap(
            sourcesAt(
                view,
                #own > 0 and own or jarPathsAt(view, path, location)
            ),
            function(____, source) return {source = source} end
        )
        if #found == 0 then
            leaveOpen(factory, "no config file of the project is at " .. location.text)
        end
        local chosen = location.isPattern and found or nearest(view, path, found)
        for ____, ____value in ipairs(chosen) do
            local source = ____value.source
            local ____factory_configPaths_9 = factory.configPaths
            ____factory_configPaths_9[#____factory_configPaths_9 + 1] = source.path
            local before = #factory.mapperLocations
            local ____opt_10 = source.settings
            for ____, each in ipairs(____opt_10 and ____opt_10.factories or ({})) do
                addSettings(factory, each, environment)
            end
            if #chosen > 1 then
                for ____, added in ipairs(__TS__ArraySlice(factory.mapperLocations, before)) do
                    added.branch = -#factory.configPaths
                end
            end
        end
    end
    return factory
end
return ____exports
