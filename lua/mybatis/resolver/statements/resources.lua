if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____copies = require("mybatis.application.copies")
local isOnClasspath = ____copies.isOnClasspath
local nearest = ____copies.nearest
local ____factory = require("mybatis.application.factory")
local gapIn = ____factory.gapIn
local locationsOf = ____factory.locationsOf
local pathsAt = ____factory.pathsAt
local ____jars = require("mybatis.application.jars")
local jarPathsAt = ____jars.jarPathsAt
local ____loading = require("mybatis.application.loading")
local isLocated = ____loading.isLocated
local resourcesOf = ____loading.resourcesOf
local ____locations = require("mybatis.application.locations")
local fixedFolderOf = ____locations.fixedFolderOf
local locationOf = ____locations.locationOf
local matchesFileName = ____locations.matchesFileName
local ____runtime = require("mybatis.application.runtime")
local libraryOfPackage = ____runtime.libraryOfPackage
local ____unread = require("mybatis.application.unread")
local hidingPlaces = ____unread.hidingPlaces
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local distinct = ____lists.distinct
local gather = ____lists.gather
local preferring = ____lists.preferring
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____paths = require("mybatis.base.paths")
local below = ____paths.below
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local replaced = ____text.replaced
local stemOf = ____text.stemOf
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local sourcesAt = ____view.sourcesAt
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local isCodePath = ____file_2Dkinds.isCodePath
local ____binding = require("mybatis.resolver.binding")
local attributeTarget = ____binding.attributeTarget
local found = ____binding.found
local missing = ____binding.missing
local unknown = ____binding.unknown
local ____deployment = require("mybatis.resolver.java.deployment")
local deployment = ____deployment.deployment
local loading = ____deployment.loading
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local mapperFilesIn = ____namespaces.mapperFilesIn
local namespaceTarget = ____namespaces.namespaceTarget
--- The locations that a settings file writes.
function ____exports.locationsIn(____bindingPattern0)
    local settings
    settings = ____bindingPattern0.settings
    local function tagged(locations, of)
        return __TS__ArrayMap(
            locations,
            function(____, location) return {location = location, of = of} end
        )
    end
    return gather(
        settings and settings.factories or ({}),
        function(factory) return __TS__ArrayConcat(
            tagged(factory.mapperLocations, "mapper"),
            tagged(factory.configLocations, "config")
        ) end
    )
end
local function xmlPaths(view, of)
    return __TS__ArrayFilter(
        view.pathsWith(of == "mapper" and Key.anyMapper or Key.anyConfig),
        function(____, path) return not isCodePath(path) end
    )
end
--- What a setting comes to in each factory that has it. One that others override is read by itself.
local function usesOf(view, setting, of)
    local uses = gather(
        deployment(view).factories,
        function(factory) return __TS__ArrayMap(
            __TS__ArrayFilter(
                of == "mapper" and factory.mapperLocations or factory.configLocations,
                function(____, ____bindingPattern0)
                    local origins
                    origins = ____bindingPattern0.origins
                    return __TS__ArraySome(
                        origins,
                        function(____, ____bindingPattern0)
                            local from
                            local path
                            path = ____bindingPattern0.path
                            from = ____bindingPattern0.from
                            return path == setting.path and from == setting.from
                        end
                    )
                end
            ),
            function(____, location) return {factory = factory, location = location} end
        ) end
    )
    local nothingSet = {
        document = {},
        buildProperty = function() return nil end,
        constant = function() return nil end
    }
    return #uses > 0 and uses or __TS__ArrayMap(
        locationsOf(nothingSet, {setting}),
        function(____, location) return {location = location} end
    )
end
--- Where the settings give a placeholder's value: its files, and the alternatives to those.
local function filesAt(view, location, of)
    local ____deployment_result_2 = deployment(view)
    local roots = ____deployment_result_2.roots
    local sources = sourcesAt(
        view,
        pathsAt(
            view,
            roots,
            location,
            xmlPaths(view, of)
        )
    )
    if location.text == location.likelyText then
        return sources
    end
    local likely = pathsAt(
        view,
        roots,
        locationOf(__TS__ObjectAssign({}, location, {text = location.likelyText})),
        __TS__ArrayMap(
            sources,
            function(____, ____bindingPattern0)
                local path
                path = ____bindingPattern0.path
                return path
            end
        )
    )
    local namespaces = __TS__ArrayMap(
        sourcesAt(view, likely),
        function(____, ____bindingPattern0)
            local mappers
            mappers = ____bindingPattern0.mappers
            return mappers[1].namespace
        end
    )
    return preferring(
        sources,
        function(____bindingPattern0)
            local mappers
            mappers = ____bindingPattern0.mappers
            return __TS__ArrayIncludes(namespaces, mappers[1].namespace)
        end
    )
end
local function unloadedIn(view, factory)
    return remember(
        view,
        unloadedIn,
        factory,
        function()
            local paths = __TS__ArrayFilter(
                xmlPaths(view, "mapper"),
                function(____, path) return not isLocated(
                    view,
                    deployment(view),
                    path
                ) end
            )
            return __TS__ArrayFilter(
                sourcesAt(view, paths),
                function(____, source)
                    local ____loading_result_3 = loading(view, source)
                    local status = ____loading_result_3.status
                    local judges = ____loading_result_3.judges
                    return status == "unloaded" and __TS__ArrayIncludes(judges, factory)
                end
            )
        end
    )
end
local function isSurelyEmpty(view, ____bindingPattern0, of)
    local location
    local factory
    factory = ____bindingPattern0.factory
    location = ____bindingPattern0.location
    if factory == nil or factory.whyIgnored ~= nil or location.isOpen or location.scheme == "file" then
        return false
    end
    if of ~= "mapper" or factory.isStray == true or __TS__StringStartsWith(location.pattern, "WEB-INF/") then
        return false
    end
    if gapIn(view, factory, "mappers") ~= nil or #hidingPlaces(
        view,
        deployment(view)
    ) > 0 then
        return false
    end
    local isSkipped = #pathsAt(
        view,
        deployment(view).roots,
        location,
        view.pathsWith(Key.anySkipped)
    ) > 0
    if isSkipped or view.has(Key.skipped(stemOf(location.pattern))) or matches(location.pattern, "^%a+:") then
        return false
    end
    local ____factory_host_4 = factory.host
    local runtime = ____factory_host_4.runtime
    local folder = fixedFolderOf(location)
    if not runtime.isTold or libraryOfPackage(
        runtime,
        replaced(folder, "/", ".")
    ) ~= nil then
        return false
    end
    local unloaded = unloadedIn(view, factory)
    local names = gather(
        unloaded,
        function(____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return resourcesOf(
                view,
                deployment(view),
                path
            )
        end
    )
    if location.isPattern and __TS__ArraySome(
        names,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return below(folder, name) ~= nil
        end
    ) then
        return false
    end
    return #runtime.unread == 0 or #unloaded > 0
end
--- A file that the build leaves off the classpath is the cause then, and has a finding of its own.
local function isMeantForUncopied(view, location)
    local function mayBeMovedThere(path)
        return matchesFileName(location, path) and __TS__ArraySome(
            resourcesOf(
                view,
                deployment(view),
                path
            ),
            function(____, ____bindingPattern0)
                local mayMove
                mayMove = ____bindingPattern0.mayMove
                return mayMove == true
            end
        )
    end
    if __TS__ArraySome(
        xmlPaths(view, "mapper"),
        function(____, path) return mayBeMovedThere(path) end
    ) then
        return true
    end
    local anywhere = locationOf({text = "file:" .. location.pattern, likelyText = "", origins = {}, isOpen = false})
    local paths = pathsAt(
        view,
        deployment(view).roots,
        anywhere,
        xmlPaths(view, "mapper")
    )
    return __TS__ArraySome(
        paths,
        function(____, path) return #resourcesOf(
            view,
            deployment(view),
            path
        ) == 0 end
    )
end
--- Whether `bindLocation` would find a file of the project. It reads one, where that reads them all.
function ____exports.locatesFile(view, setting, of)
    return __TS__ArraySome(
        usesOf(view, setting, of),
        function(____, ____bindingPattern0)
            local location
            location = ____bindingPattern0.location
            return __TS__ArraySome(
                pathsAt(
                    view,
                    deployment(view).roots,
                    location,
                    xmlPaths(view, of)
                ),
                function(____, path)
                    local ____opt_5 = view.sourceAt(path)
                    return (____opt_5 and ____opt_5.mappers[1]) ~= nil
                end
            )
        end
    )
end
function ____exports.bindLocation(view, setting, of)
    local uses = usesOf(view, setting, of)
    local locations = distinct(
        __TS__ArrayMap(
            uses,
            function(____, ____bindingPattern0)
                local location
                location = ____bindingPattern0.location
                return location
            end
        ),
        function(____bindingPattern0)
            local likelyText
            local text
            text = ____bindingPattern0.text
            likelyText = ____bindingPattern0.likelyText
            return text .. likelyText
        end
    )
    local targets = gather(
        locations,
        function(location)
            local copies = {}
            local names = {}
            for ____, source in ipairs(preferring(
                filesAt(view, location, of),
                function(____bindingPattern0)
                    local path
                    path = ____bindingPattern0.path
                    return isOnClasspath(view, setting.path, path)
                end
            )) do
                breathe()
                local ____location_isPattern_9
                if location.isPattern then
                    local ____opt_7 = resourcesOf(
                        view,
                        deployment(view),
                        source.path
                    )[1]
                    ____location_isPattern_9 = ____opt_7 and ____opt_7.name or source.path
                else
                    ____location_isPattern_9 = ""
                end
                local name = ____location_isPattern_9
                if not (copies[name] ~= nil) then
                    names[#names + 1] = name
                end
                addTo(copies, name, {source = source})
            end
            return gather(
                names,
                function(name) return gather(
                    nearest(view, setting.path, copies[name] or ({})),
                    function(____bindingPattern0)
                        local source
                        source = ____bindingPattern0.source
                        return __TS__ArrayMap(
                            source.mappers,
                            function(____, mapper) return attributeTarget({source = source, mapper = mapper}, mapper.root, "namespace") end
                        )
                    end
                ) end
            )
        end
    )
    if #targets > 0 then
        return found(targets)
    end
    local inJars = sourcesAt(
        view,
        gather(
            locations,
            function(location) return jarPathsAt(view, setting.path, location) end
        )
    )
    if #inJars > 0 then
        return found(__TS__ArrayMap(
            gather(inJars, mapperFilesIn),
            function(____, file) return namespaceTarget(file) end
        ))
    end
    local ____of_12 = of
    local ____opt_10 = locations[1]
    local reason = (("no " .. ____of_12) .. " file of the project is at ") .. (____opt_10 and ____opt_10.likelyText or setting.name)
    local made = __TS__ArrayFilter(
        uses,
        function(____, ____bindingPattern0)
            local factory
            factory = ____bindingPattern0.factory
            return (factory and factory.whyIgnored) == nil and (factory and factory.host.isTest) ~= true
        end
    )
    local isOwnFault = __TS__ArrayEvery(
        made,
        function(____, ____bindingPattern0)
            local origins
            origins = ____bindingPattern0.location.origins
            return origins[#origins].path == setting.path
        end
    )
    local isSure = #made > 0 and isOwnFault and __TS__ArrayEvery(
        made,
        function(____, use) return isSurelyEmpty(view, use, of) and not isMeantForUncopied(view, use.location) end
    )
    return isSure and missing("unknown-location", reason) or unknown(reason)
end
return ____exports
