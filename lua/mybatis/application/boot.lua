if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____paths = require("mybatis.base.paths")
local joined = ____paths.joined
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local includes = ____text.includes
local ____boot = require("mybatis.parser.settings.boot")
local bootFactories = ____boot.bootFactories
local ____document = require("mybatis.parser.settings.document")
local textOf = ____document.textOf
local ____facts = require("mybatis.parser.settings.facts")
local emptyFactory = ____facts.emptyFactory
local leaveOpen = ____facts.leaveOpen
local ____factory = require("mybatis.application.factory")
local factoryOf = ____factory.factoryOf
local locationsOf = ____factory.locationsOf
local pathsAt = ____factory.pathsAt
local ____programs = require("mybatis.application.programs")
local additionsIn = ____programs.additionsIn
local settingsOfKind = ____programs.settingsOfKind
local ____libraries = require("mybatis.application.libraries")
local DISTRIBUTIONS = ____libraries.DISTRIBUTIONS
local FLAVOUR_NAMES = ____libraries.FLAVOUR_NAMES
local ____locations = require("mybatis.application.locations")
local locationOf = ____locations.locationOf
local ____modules = require("mybatis.application.modules")
local moduleOf = ____modules.moduleOf
function ____exports.isStockPrefix(name)
    return __TS__ArraySome(
        DISTRIBUTIONS,
        function(____, ____bindingPattern0)
            local prefix
            prefix = ____bindingPattern0.prefix
            return prefix == name
        end
    )
end
--- Why Boot's keys may have other values than its files give.
function ____exports.overrideGap(____bindingPattern0)
    local profiles
    local sources
    local runtime
    runtime = ____bindingPattern0.program.runtime
    sources = ____bindingPattern0.sources
    profiles = ____bindingPattern0.profiles
    if runtime.settingsClient ~= nil then
        return runtime.settingsClient.name .. " fetches settings from a server"
    end
    local code = __TS__ArrayFind(
        sources,
        function(____, source)
            local ____opt_0 = source.settings
            return (____opt_0 and ____opt_0.changesEnvironment) == true
        end
    )
    local ____temp_2
    if code == nil then
        ____temp_2 = profiles.gap
    else
        ____temp_2 = afterLast(code.path, "/") .. " changes the settings"
    end
    return ____temp_2
end
local function noteGaps(start, factory, ____bindingPattern0)
    local configLocations
    local aliasPackages
    local mapperLocations
    mapperLocations = ____bindingPattern0.mapperLocations
    aliasPackages = ____bindingPattern0.aliasPackages
    configLocations = ____bindingPattern0.configLocations
    local ____start_3 = start
    local program = ____start_3.program
    local profiles = ____start_3.profiles
    local hasStarter = #program.runtime.starters > 0
    local isSpelledOut = #mapperLocations + #configLocations > 0
    local ____exports_overrideGap_result_5 = ____exports.overrideGap(start)
    if ____exports_overrideGap_result_5 == nil then
        local ____profiles_hasBootFile_4
        if profiles.hasBootFile then
            ____profiles_hasBootFile_4 = nil
        else
            ____profiles_hasBootFile_4 = "the program has no application.yml or application.properties"
        end
        ____exports_overrideGap_result_5 = ____profiles_hasBootFile_4
    end
    local ____exports_overrideGap_result_5_7 = ____exports_overrideGap_result_5
    if ____exports_overrideGap_result_5_7 == nil then
        local ____temp_6
        if hasStarter or isSpelledOut then
            ____temp_6 = nil
        else
            ____temp_6 = "the build does not tell which starter reads the settings"
        end
        ____exports_overrideGap_result_5_7 = ____temp_6
    end
    local gap = ____exports_overrideGap_result_5_7
    if gap ~= nil then
        leaveOpen(factory, gap)
    end
    if #mapperLocations == 0 then
        local ____factory_gaps_8, ____mappers_9 = factory.gaps, "mappers"
        if ____factory_gaps_8[____mappers_9] == nil then
            ____factory_gaps_8[____mappers_9] = profiles.gapInUnset
        end
    end
    if #aliasPackages == 0 then
        local ____factory_gaps_10, ____aliases_11 = factory.gaps, "aliases"
        if ____factory_gaps_10[____aliases_11] == nil then
            ____factory_gaps_10[____aliases_11] = profiles.gapInUnset
        end
    end
    factory.takesDefaults = not isSpelledOut or not hasStarter
end
--- The Spring XML that the program's own classes bring in, directly or through other files.
local function importedPaths(____bindingPattern0)
    local environment
    local sources
    local program
    local roots
    local view
    view = ____bindingPattern0.view
    roots = ____bindingPattern0.roots
    program = ____bindingPattern0.program
    sources = ____bindingPattern0.sources
    environment = ____bindingPattern0.environment
    local xml = __TS__ArrayFilter(
        sources,
        function(____, ____bindingPattern0)
            local java
            java = ____bindingPattern0.java
            return java == nil
        end
    )
    local reached = __TS__ArrayFilter(
        sources,
        function(____, ____bindingPattern0)
            local path
            local java
            java = ____bindingPattern0.java
            path = ____bindingPattern0.path
            return java ~= nil and moduleOf(view, path) == program.module
        end
    )
    for ____, ____value in ipairs(reached) do
        local settings = ____value.settings
        local path = ____value.path
        for ____, location in ipairs(locationsOf(environment, settings and settings.imports or ({}))) do
            local named = pathsAt(
                view,
                roots,
                location,
                __TS__ArrayMap(
                    xml,
                    function(____, each) return each.path end
                )
            )
            local ____temp_12
            if location.scheme == "none" then
                ____temp_12 = joined(
                    beforeLast(path, "/"),
                    location.text
                )
            else
                ____temp_12 = nil
            end
            local beside = ____temp_12
            for ____, source in ipairs(location.isOpen and ({}) or xml) do
                if (__TS__ArrayIncludes(named, source.path) or source.path == beside) and not __TS__ArrayIncludes(reached, source) then
                    reached[#reached + 1] = source
                end
            end
        end
    end
    return __TS__ArrayMap(
        reached,
        function(____, ____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return path
        end
    )
end
--- Why the starter makes no factory at all.
local function whyIdle(start, hasKeys)
    local ____start_15 = start
    local sources = ____start_15.sources
    local environment = ____start_15.environment
    local imported = importedPaths(start)
    local ownBean = __TS__ArrayFind(
        settingsOfKind(sources, "bean"),
        function(____, ____bindingPattern0)
            local gaps
            local path
            local isUnconditional
            isUnconditional = ____bindingPattern0.isUnconditional
            path = ____bindingPattern0.path
            gaps = ____bindingPattern0.gaps
            return isUnconditional == true and __TS__ArrayIncludes(imported, path) and (not hasKeys or (gaps.mappers or gaps.aliases) == nil)
        end
    )
    if ownBean ~= nil then
        return ownBean.name .. " makes the factory, so Spring Boot ignores its own keys"
    end
    local excluded = environment.document["spring.autoconfigure.exclude"]
    local isExcluded = __TS__ArraySome(
        sources,
        function(____, ____bindingPattern0)
            local settings
            settings = ____bindingPattern0.settings
            return (settings and settings.excludesStarter) == true
        end
    ) or excluded ~= nil and includes(
        textOf(excluded),
        ".Mybatis"
    )
    return isExcluded and not hasKeys and #start.program.runtime.starters == 1 and "the starter is turned off" or nil
end
function ____exports.bootFactoriesOf(start)
    local ____start_18 = start
    local view = ____start_18.view
    local roots = ____start_18.roots
    local program = ____start_18.program
    local sources = ____start_18.sources
    local profiles = ____start_18.profiles
    local environment = ____start_18.environment
    local ____program_runtime_19 = program.runtime
    local starters = ____program_runtime_19.starters
    local insider = ____program_runtime_19.insider
    local written = bootFactories(environment.document)
    local implied = __TS__ArrayMap(
        __TS__ArrayFilter(
            (program.isBootMain or profiles.hasBootFile) and __TS__ArraySlice(starters, 0, 1) or ({}),
            function(____, ____bindingPattern0)
                local prefix
                prefix = ____bindingPattern0.prefix
                return not __TS__ArraySome(
                    written,
                    function(____, ____bindingPattern0)
                        local name
                        name = ____bindingPattern0.name
                        return name == prefix
                    end
                )
            end
        ),
        function(____, ____bindingPattern0)
            local prefix
            prefix = ____bindingPattern0.prefix
            return emptyFactory("boot", prefix, profiles.paths[1] or program.module)
        end
    )
    return __TS__ArrayMap(
        __TS__ArrayConcat(written, implied),
        function(____, settings)
            local factory = factoryOf(
                view,
                roots,
                program,
                __TS__ArrayConcat(
                    {settings},
                    additionsIn(view, sources)
                ),
                environment
            )
            local readers = __TS__ArrayFilter(
                #starters > 0 and starters or DISTRIBUTIONS,
                function(____, ____bindingPattern0)
                    local prefix
                    prefix = ____bindingPattern0.prefix
                    return prefix == settings.name
                end
            )
            local ____temp_20 = readers[1] or ({})
            local defaultLocation = ____temp_20.defaultLocation
            if settings.name ~= "mybatis" and #readers > 0 then
                factory.flavour = readers[1].flavour
            end
            if defaultLocation ~= nil and #settings.mapperLocations == 0 then
                local ____factory_mapperLocations_21 = factory.mapperLocations
                ____factory_mapperLocations_21[#____factory_mapperLocations_21 + 1] = locationOf({text = defaultLocation, likelyText = defaultLocation, origins = {}, isOpen = false})
            end
            if not ____exports.isStockPrefix(settings.name) then
                leaveOpen(factory, "code reads the keys under " .. settings.name)
                return factory
            end
            noteGaps(start, factory, settings)
            factory.whyIgnored = whyIdle(
                start,
                __TS__ArrayIncludes(written, settings)
            )
            if #readers == 0 and insider == nil then
                if factory.whyIgnored == nil then
                    factory.whyIgnored = ("the starter of " .. FLAVOUR_NAMES[starters[1].flavour]) .. " reads other keys"
                end
            end
            return factory
        end
    )
end
return ____exports
