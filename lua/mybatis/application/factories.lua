if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local stemOf = ____text.stemOf
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local sourcesWith = ____view.sourcesWith
local ____facts = require("mybatis.parser.settings.facts")
local leaveOpen = ____facts.leaveOpen
local ____source = require("mybatis.parser.source")
local documentsOf = ____source.documentsOf
local ____boot = require("mybatis.application.boot")
local bootFactoriesOf = ____boot.bootFactoriesOf
local isStockPrefix = ____boot.isStockPrefix
local overrideGap = ____boot.overrideGap
local ____factory = require("mybatis.application.factory")
local factoryOf = ____factory.factoryOf
local locationsOf = ____factory.locationsOf
local ____programs = require("mybatis.application.programs")
local additionsIn = ____programs.additionsIn
local holds = ____programs.holds
local hostAt = ____programs.hostAt
local isBootFile = ____programs.isBootFile
local programsOf = ____programs.programsOf
local settingsOfKind = ____programs.settingsOfKind
local setUpSources = ____programs.setUpSources
local whyLibrary = ____programs.whyLibrary
local ____module_2Dbuild = require("mybatis.application.module-build")
local buildOf = ____module_2Dbuild.buildOf
local buildProperty = ____module_2Dbuild.buildProperty
local ____placeholders = require("mybatis.application.placeholders")
local filledIn = ____placeholders.filledIn
local packagesIn = ____placeholders.packagesIn
local ____profiles = require("mybatis.application.profiles")
local profilesOf = ____profiles.profilesOf
local ____resources = require("mybatis.application.resources")
local resourceRoots = ____resources.resourceRoots
local function environmentOf(____bindingPattern0, host, document)
    if document == nil then
        document = {}
    end
    local constant
    local view
    view = ____bindingPattern0.view
    constant = ____bindingPattern0.constant
    return {
        document = document,
        constant = constant,
        buildProperty = function(name) return buildProperty(
            buildOf(view, host.module),
            name
        ) end
    }
end
--- Profiles mostly differ in what does not concern us.
local function identityOf(____bindingPattern0)
    local hasCustomLanguage
    local numbersArguments
    local variables
    local aliasPackages
    local configLocations
    local mapperLocations
    local path
    local name
    local kind
    kind = ____bindingPattern0.kind
    name = ____bindingPattern0.name
    path = ____bindingPattern0.path
    mapperLocations = ____bindingPattern0.mapperLocations
    configLocations = ____bindingPattern0.configLocations
    aliasPackages = ____bindingPattern0.aliasPackages
    variables = ____bindingPattern0.variables
    numbersArguments = ____bindingPattern0.numbersArguments
    hasCustomLanguage = ____bindingPattern0.hasCustomLanguage
    local values = gather(
        __TS__ArrayConcat(aliasPackages, mapperLocations, configLocations),
        function(____bindingPattern0)
            local origins
            local likelyText
            local text
            text = ____bindingPattern0.text
            likelyText = ____bindingPattern0.likelyText
            origins = ____bindingPattern0.origins
            return __TS__ArrayConcat(
                {text, likelyText},
                __TS__ArrayMap(
                    origins,
                    function(____, each) return (each.path .. ":") .. tostring(each.from) end
                )
            )
        end
    )
    return table.concat(
        __TS__ArrayConcat(
            {
                kind,
                name,
                path,
                tostring(numbersArguments),
                tostring(hasCustomLanguage)
            },
            values,
            __TS__ArrayMap(
                variables,
                function(____, each) return (each.path .. ":") .. tostring(each.from) end
            )
        ),
        "\n"
    )
end
local function addScans(context, source, environment)
    local ____opt_1 = source.settings
    for ____, scan in ipairs(____opt_1 and ____opt_1.scans or ({})) do
        local filled = __TS__ArrayFilter(
            gather(
                scan.packages,
                function(setting) return filledIn(environment, setting, false) end
            ),
            function(____, ____bindingPattern0)
                local isOpen
                isOpen = ____bindingPattern0.isOpen
                return not isOpen
            end
        )
        local ____context_scans_0 = context.scans
        ____context_scans_0[#____context_scans_0 + 1] = __TS__ObjectAssign(
            {},
            scan,
            {
                path = source.path,
                packages = gather(filled, packagesIn)
            }
        )
    end
end
local function addProgram(context, program)
    local ____context_3 = context
    local view = ____context_3.view
    local roots = ____context_3.roots
    local sources = __TS__ArrayFilter(
        context.sources,
        function(____, ____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return holds(view, program, path)
        end
    )
    local bare = environmentOf(context, program)
    local profiles = profilesOf(
        {
            view = view,
            roots = roots,
            host = program,
            locationsOf = function(setting) return locationsOf(bare, {setting}) end
        },
        gather(
            sources,
            function(____bindingPattern0)
                local settings
                settings = ____bindingPattern0.settings
                return settings and settings.propertyFiles or ({})
            end
        )
    )
    for ____, path in ipairs(profiles.paths) do
        context.read[path] = true
    end
    local additions = additionsIn(view, sources)
    local factories = gather(
        profiles.choices,
        function(____bindingPattern0)
            local document
            local name
            name = ____bindingPattern0.name
            document = ____bindingPattern0.document
            breathe()
            local environment = environmentOf(context, program, document)
            local start = {
                view = view,
                roots = roots,
                program = program,
                sources = sources,
                profiles = profiles,
                environment = environment
            }
            local beans = __TS__ArrayMap(
                settingsOfKind(sources, "bean"),
                function(____, bean)
                    local factory = factoryOf(
                        view,
                        roots,
                        program,
                        __TS__ArrayConcat({bean}, additions),
                        environment
                    )
                    local usesSettings = __TS__ArraySome(
                        __TS__ArrayConcat(factory.aliasPackages, factory.mapperLocations),
                        function(____, ____bindingPattern0)
                            local origins
                            origins = ____bindingPattern0.origins
                            return #origins > 1
                        end
                    )
                    local ____usesSettings_6
                    if usesSettings then
                        ____usesSettings_6 = overrideGap(start)
                    else
                        ____usesSettings_6 = nil
                    end
                    local gap = ____usesSettings_6
                    if gap ~= nil then
                        leaveOpen(factory, gap)
                    end
                    if bean.isUnconditional == false and not program.isBootMain and not profiles.hasBootFile then
                        leaveOpen(factory, "it may be a library's default, which an application replaces")
                    end
                    return factory
                end
            )
            local all = __TS__ArrayConcat(
                beans,
                bootFactoriesOf(start)
            )
            for ____, factory in ipairs(all) do
                local ____temp_7
                if name == profiles.choices[1].name then
                    ____temp_7 = nil
                else
                    ____temp_7 = name
                end
                factory.profile = ____temp_7
            end
            return all
        end
    )
    local ____program_runtime_8 = program.runtime
    local insider = ____program_runtime_8.insider
    local doubt = program.doubt or insider and insider.name .. " may set MyBatis up"
    for ____, factory in ipairs(distinct(factories, identityOf)) do
        if doubt ~= nil then
            leaveOpen(factory, doubt)
        end
        local ____context_factories_9 = context.factories
        ____context_factories_9[#____context_factories_9 + 1] = factory
    end
    local environment = environmentOf(context, program, profiles.choices[1].document)
    for ____, source in ipairs(sourcesWith(view, Key.anyScan)) do
        if holds(view, program, source.path) then
            addScans(context, source, environment)
        end
    end
end
--- A config file that no factory names is read by code, if there is code that could.
local function addLoneConfig(context, config, made)
    local ____context_10 = context
    local view = ____context_10.view
    local roots = ____context_10.roots
    local host = hostAt(view, config.path)
    local additions = remember(
        view,
        addLoneConfig,
        host.modules,
        function() return additionsIn(
            view,
            __TS__ArrayFilter(
                context.sources,
                function(____, ____bindingPattern0)
                    local path
                    path = ____bindingPattern0.path
                    return holds(view, host, path)
                end
            )
        ) end
    )
    local factory = factoryOf(
        view,
        roots,
        host,
        __TS__ArrayConcat({config}, additions),
        environmentOf(context, host)
    )
    local around = __TS__ArrayFilter(
        made,
        function(____, each) return each.whyIgnored == nil and not each.host.isTest and holds(view, each.host, config.path) end
    )
    local hasReader = __TS__ArraySome(
        context.sources,
        function(____, ____bindingPattern0)
            local settings
            settings = ____bindingPattern0.settings
            return (settings and settings.buildsFactory) == true
        end
    )
    if #around > 0 and not hasReader and __TS__ArrayEvery(
        around,
        function(____, ____bindingPattern0)
            local gaps
            gaps = ____bindingPattern0.gaps
            return (gaps.mappers or gaps.aliases) == nil
        end
    ) then
        factory.whyIgnored = "no setting names " .. afterLast(config.path, "/")
    end
    local isListed = #factory.mapperLocations > 0 or factory.registersInterfaces == true
    local doubt = host.isTest and "a test may set anything" or (not isListed and "it lists no mappers, so code must add them" or (whyLibrary(view, host) or host.runtime.insider and host.runtime.insider.name .. " may set MyBatis up"))
    if doubt ~= nil then
        leaveOpen(factory, doubt)
    end
    local ____context_factories_13 = context.factories
    ____context_factories_13[#____context_factories_13 + 1] = factory
end
--- Settings that no program is seen to use: in a file that code may read, or in a library's code.
local function addStrays(context, source)
    local ____context_14 = context
    local view = ____context_14.view
    local roots = ____context_14.roots
    local own = __TS__ArrayConcat(
        settingsOfKind({source}, "addition"),
        context.read[source.path] ~= nil and ({}) or settingsOfKind({source}, "boot")
    )
    for ____, settings in ipairs(own) do
        local host = hostAt(view, source.path)
        local document = settings.kind == "boot" and documentsOf(source)[1] or nil
        local factory = factoryOf(
            view,
            roots,
            host,
            {settings},
            environmentOf(context, host, document)
        )
        if settings.kind == "addition" then
            factory.whyIgnored = stemOf(source.path) .. " only changes other factories"
        else
            if not isBootFile(source.path) or not isStockPrefix(settings.name) then
                leaveOpen(factory, "no program of the project is seen to read " .. source.path)
            end
            factory.isStray = true
        end
        local ____context_factories_15 = context.factories
        ____context_factories_15[#____context_factories_15 + 1] = factory
    end
end
function ____exports.deploymentOf(view, constant)
    local sources = setUpSources(view)
    local context = {
        view = view,
        sources = sources,
        constant = constant,
        roots = resourceRoots(view),
        factories = {},
        scans = {},
        read = {}
    }
    for ____, program in ipairs(programsOf(view)) do
        addProgram(context, program)
    end
    local made = __TS__ArraySlice(context.factories)
    local named = {}
    for ____, ____value in ipairs(__TS__ArrayFilter(
        made,
        function(____, ____bindingPattern0)
            local whyIgnored
            whyIgnored = ____bindingPattern0.whyIgnored
            return whyIgnored == nil
        end
    )) do
        local configPaths = ____value.configPaths
        for ____, path in ipairs(configPaths) do
            named[path] = true
        end
    end
    for ____, config in ipairs(settingsOfKind(sources, "config")) do
        if not (named[config.path] ~= nil) then
            addLoneConfig(context, config, made)
        end
    end
    for ____, source in ipairs(sources) do
        addStrays(context, source)
    end
    for ____, source in ipairs(sourcesWith(view, Key.anyScan)) do
        if not __TS__ArraySome(
            context.scans,
            function(____, ____bindingPattern0)
                local path
                path = ____bindingPattern0.path
                return path == source.path
            end
        ) then
            addScans(
                context,
                source,
                environmentOf(
                    context,
                    hostAt(view, source.path)
                )
            )
        end
    end
    return {roots = context.roots, factories = context.factories, scans = context.scans}
end
return ____exports
