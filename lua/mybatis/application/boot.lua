if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local ____boot = require("mybatis.parser.settings.boot")
local bootFactories = ____boot.bootFactories
local ____facts = require("mybatis.parser.settings.facts")
local emptyFactory = ____facts.emptyFactory
local leaveOpen = ____facts.leaveOpen
local ____factory = require("mybatis.application.factory")
local factoryOf = ____factory.factoryOf
local ____hosts = require("mybatis.application.hosts")
local additionsIn = ____hosts.additionsIn
local settingsOfKind = ____hosts.settingsOfKind
local ____libraries = require("mybatis.application.libraries")
local DISTRIBUTIONS = ____libraries.DISTRIBUTIONS
local FLAVOUR_NAMES = ____libraries.FLAVOUR_NAMES
local mayConfigureSpring = ____libraries.mayConfigureSpring
local ____locations = require("mybatis.application.locations")
local locationOf = ____locations.locationOf
local ____modules = require("mybatis.application.modules")
local moduleOf = ____modules.moduleOf
--- Why Boot's keys may have other values than its files give.
function ____exports.bootGap(____bindingPattern0, sources, profiles, settings)
    local runtime
    runtime = ____bindingPattern0.runtime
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
    if code ~= nil then
        return afterLast(code.path, "/") .. " changes the settings"
    end
    if not profiles.hasBootFile then
        return "the program has no application.yml or application.properties"
    end
    if profiles.gap ~= nil then
        return profiles.gap
    end
    local isSpelledOut = #settings.mapperLocations + #settings.configLocations > 0
    if #runtime.starters == 0 and not isSpelledOut then
        return "the build does not tell which starter reads the settings"
    end
    local ____temp_2
    if isSpelledOut and #runtime.starters > 0 then
        ____temp_2 = nil
    else
        ____temp_2 = __TS__ArrayFind(
            runtime.unread,
            function(____, library) return mayConfigureSpring(library) end
        )
    end
    local other = ____temp_2
    return other and other.name .. " may set MyBatis up"
end
function ____exports.bootFactoriesOf(view, roots, program, sources, profiles, environment)
    local ____program_runtime_3 = program.runtime
    local starters = ____program_runtime_3.starters
    local written = bootFactories(environment.document)
    local isBoot = program.isBootMain or profiles.hasBootFile
    local implied = __TS__ArrayFilter(
        distinct(isBoot and __TS__ArrayMap(
            starters,
            function(____, ____bindingPattern0)
                local prefix
                prefix = ____bindingPattern0.prefix
                return prefix
            end
        ) or ({})),
        function(____, prefix) return not __TS__ArraySome(
            written,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name == prefix
            end
        ) end
    )
    local ownBean = __TS__ArrayFind(
        settingsOfKind(sources, "bean"),
        function(____, bean) return bean.isUnconditional == true and moduleOf(view, bean.path) == program.module and bean.gaps.mappers == nil and bean.gaps.aliases == nil end
    )
    return __TS__ArrayMap(
        __TS__ArrayConcat(
            written,
            __TS__ArrayMap(
                implied,
                function(____, prefix) return emptyFactory("boot", prefix, profiles.paths[1] or program.module) end
            )
        ),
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
            local isStock = __TS__ArraySome(
                DISTRIBUTIONS,
                function(____, ____bindingPattern0)
                    local prefix
                    prefix = ____bindingPattern0.prefix
                    return prefix == settings.name
                end
            )
            local ____temp_4 = readers[1] or ({})
            local defaultLocation = ____temp_4.defaultLocation
            if settings.name ~= "mybatis" and #readers > 0 then
                factory.flavour = readers[1].flavour
            end
            if defaultLocation ~= nil and #settings.mapperLocations == 0 then
                local ____factory_mapperLocations_5 = factory.mapperLocations
                ____factory_mapperLocations_5[#____factory_mapperLocations_5 + 1] = locationOf({text = defaultLocation, likelyText = defaultLocation, origins = {}, isOpen = false})
            end
            local ____isStock_6
            if isStock then
                ____isStock_6 = ____exports.bootGap(program, sources, profiles, settings)
            else
                ____isStock_6 = "code reads the keys under " .. settings.name
            end
            local gap = ____isStock_6
            if gap ~= nil then
                leaveOpen(factory, gap)
            end
            if isStock and ownBean ~= nil then
                factory.whyIgnored = ownBean.name .. " makes the factory, so Spring Boot ignores its own keys"
            elseif isStock and #readers == 0 and program.runtime.insider == nil then
                factory.whyIgnored = ("the starter of " .. FLAVOUR_NAMES[starters[1].flavour]) .. " reads other keys"
            end
            return factory
        end
    )
end
return ____exports
