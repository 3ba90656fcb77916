if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local repeats
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____paths = require("mybatis.base.paths")
local below = ____paths.below
local isInJar = ____paths.isInJar
local jarAndEntryOf = ____paths.jarAndEntryOf
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local replaced = ____text.replaced
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local sourcesAt = ____view.sourcesAt
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local isCodePath = ____file_2Dkinds.isCodePath
local ____copies = require("mybatis.application.copies")
local isRelated = ____copies.isRelated
local ____factory = require("mybatis.application.factory")
local gapIn = ____factory.gapIn
local ____jars = require("mybatis.application.jars")
local jarPathsAt = ____jars.jarPathsAt
local ____locations = require("mybatis.application.locations")
local choiceFor = ____locations.choiceFor
local fixedFolderOf = ____locations.fixedFolderOf
local matchesFileName = ____locations.matchesFileName
local matchesOnDisk = ____locations.matchesOnDisk
local matchesResource = ____locations.matchesResource
local ____modules = require("mybatis.application.modules")
local isGenerated = ____modules.isGenerated
local isTest = ____modules.isTest
local moduleOf = ____modules.moduleOf
local ____resources = require("mybatis.application.resources")
local resourcesAt = ____resources.resourcesAt
local ____runtime = require("mybatis.application.runtime")
local runtimeOf = ____runtime.runtimeOf
function repeats(____bindingPattern0, ____bindingPattern1)
    local copy
    copy = ____bindingPattern0.mappers[1]
    local original
    original = ____bindingPattern1.mappers[1]
    local count = 0
    for kind, ids in pairs(copy.declared) do
        for id in pairs(ids) do
            if original.declared[kind][id] ~= nil and (kind == "statement" or next(copy.declared.statement) == nil) then
                return true
            end
            count = count + 1
        end
    end
    return count == 0
end
function ____exports.resourcesOf(view, ____bindingPattern0, path)
    local roots
    roots = ____bindingPattern0.roots
    return resourcesAt(view, roots, path)
end
--- A module's tests run with its main settings too.
local function sees(view, ____bindingPattern0, path, module)
    local own
    local kind
    local isStray
    local host
    host = ____bindingPattern0.host
    isStray = ____bindingPattern0.isStray
    kind = ____bindingPattern0.kind
    own = ____bindingPattern0.path
    if isTest(view, path) then
        return module == host.module
    end
    return host.modules[module] ~= nil or isStray == true and not host.isTest or kind == "config" and not host.isTest and isRelated(view, own, path)
end
--- `classpath:` searches only the first root that has the pattern's folder, and the program's own comes first.
function ____exports.isHiddenByOwnFolder(view, deployment, ____bindingPattern0, location, resource)
    local host
    host = ____bindingPattern0.host
    local folder = fixedFolderOf(location)
    if location.scheme == "classpath*" or not location.isPattern or resource.module == host.module or host.isTest then
        return false
    end
    if folder == "" or includes(location.text, "${") then
        return false
    end
    return remember(
        view,
        location,
        host,
        function() return __TS__ArraySome(
            view.pathsWith(Key.anyMapper),
            function(____, path)
                breathe()
                local isOwn = not isCodePath(path) and moduleOf(view, path) == host.module and not isTest(view, path)
                return isOwn and __TS__ArraySome(
                    ____exports.resourcesOf(view, deployment, path),
                    function(____, ____bindingPattern0)
                        local isSure
                        local name
                        name = ____bindingPattern0.name
                        isSure = ____bindingPattern0.isSure
                        return isSure and below(folder, name) ~= nil
                    end
                )
            end
        ) end
    )
end
--- As if the factory were made.
function ____exports.locatedLoads(view, deployment, factory, path)
    return gather(
        factory.mapperLocations,
        function(location)
            if not matchesFileName(location, path) then
                return {}
            end
            if matchesOnDisk(location, path) then
                return {{factory = factory, location = location}}
            end
            local resource = __TS__ArrayFind(
                ____exports.resourcesOf(view, deployment, path),
                function(____, each) return matchesResource(location, each) and sees(view, factory, path, each.module) and not ____exports.isHiddenByOwnFolder(
                    view,
                    deployment,
                    factory,
                    location,
                    each
                ) end
            )
            return resource == nil and ({}) or ({{factory = factory, location = location, resource = resource}})
        end
    )
end
function ____exports.ownPathOf(namespace)
    return replaced(namespace, "%.", "/") .. ".xml"
end
local function resourceAtOwnPath(view, deployment, ____bindingPattern0)
    local namespace
    local path
    path = ____bindingPattern0.path
    namespace = ____bindingPattern0.mappers[1].namespace
    local wanted = ____exports.ownPathOf(namespace)
    if not __TS__StringEndsWith("/" .. path, "/" .. wanted) or not (view.has(Key.type(namespace)) or view.has(Key.foreignPackage(replaced(namespace, "%.?[^.]*$", "")))) then
        return nil
    end
    return __TS__ArrayFind(
        ____exports.resourcesOf(view, deployment, path),
        function(____, ____bindingPattern0)
            local isRootUnknown
            local name
            name = ____bindingPattern0.name
            isRootUnknown = ____bindingPattern0.isRootUnknown
            return name == wanted or isRootUnknown == true
        end
    )
end
--- The XML at an interface's own path is passed over where another file has already brought its namespace.
local function isPreempted(view, deployment, factory, source)
    if factory.registersInterfaces == true then
        return false
    end
    return __TS__ArraySome(
        view.pathsWith(Key.namespace(source.mappers[1].namespace)),
        function(____, path) return path ~= source.path and not isCodePath(path) and not isTest(view, path) and __TS__ArraySome(
            ____exports.locatedLoads(view, deployment, factory, path),
            function(____, ____bindingPattern0)
                local location
                location = ____bindingPattern0.location
                return location ~= nil and not location.isOpen and not includes(location.text, "${")
            end
        ) end
    )
end
--- The factories that may be made in a program that holds the file.
function ____exports.factoriesAround(view, deployment, path)
    return remember(
        view,
        ____exports.factoriesAround,
        path,
        function()
            local modules = __TS__ArrayConcat(
                __TS__ArrayMap(
                    ____exports.resourcesOf(view, deployment, path),
                    function(____, ____bindingPattern0)
                        local module
                        module = ____bindingPattern0.module
                        return module
                    end
                ),
                {moduleOf(view, path)}
            )
            return __TS__ArrayFilter(
                deployment.factories,
                function(____, factory)
                    breathe()
                    return factory.whyIgnored == nil and __TS__ArraySome(
                        modules,
                        function(____, module) return sees(view, factory, path, module) end
                    )
                end
            )
        end
    )
end
--- Whether a location of some factory names the file.
function ____exports.isLocated(view, deployment, path)
    return __TS__ArraySome(
        ____exports.factoriesAround(view, deployment, path),
        function(____, factory) return #____exports.locatedLoads(view, deployment, factory, path) > 0 end
    )
end
local function isLoadedByCode(view, ____bindingPattern0, path)
    local factories
    factories = ____bindingPattern0.factories
    return __TS__ArraySome(
        factories,
        function(____, factory) return factory.kind == "addition" and not factory.host.isTest and factory.gaps.mappers ~= nil and isRelated(view, factory.path, path) end
    )
end
function ____exports.tellAllMappers(view, judges)
    return __TS__ArraySome(
        judges,
        function(____, ____bindingPattern0)
            local isStray
            isStray = ____bindingPattern0.isStray
            return isStray ~= true
        end
    ) and __TS__ArrayEvery(
        judges,
        function(____, each) return gapIn(view, each, "mappers") == nil end
    )
end
local MAPPERS_SAMPLED = 15
--- With no Spring and no list of files, as under Guice, only an interface brings its XML. Most of the module's files show that.
local function loadsOnlyByInterface(view, deployment, ____bindingPattern0)
    local mappers
    local path
    path = ____bindingPattern0.path
    mappers = ____bindingPattern0.mappers
    local module = moduleOf(view, path)
    local function mayList(factory)
        return (factory.kind == "bean" or factory.kind == "boot" or #factory.mapperLocations > 0) and isRelated(view, factory.path, path)
    end
    if not view.has(Key.type(mappers[1].namespace)) or __TS__ArraySome(
        deployment.factories,
        function(____, factory) return mayList(factory) end
    ) then
        return false
    end
    return remember(
        view,
        loadsOnlyByInterface,
        module,
        function()
            local ____runtimeOf_result_0 = runtimeOf(view, module)
            local flavour = ____runtimeOf_result_0.flavour
            local starters = ____runtimeOf_result_0.starters
            if flavour ~= "plain" or #starters > 0 then
                return false
            end
            local paths = {}
            for ____, each in ipairs(view.pathsWith(Key.anyMapper)) do
                if #paths == MAPPERS_SAMPLED then
                    break
                end
                if __TS__StringStartsWith(each, module) and not isCodePath(each) and not isTest(view, each) and moduleOf(view, each) == module then
                    paths[#paths + 1] = each
                end
            end
            local placed = __TS__ArrayFilter(
                sourcesAt(view, paths),
                function(____, source) return resourceAtOwnPath(view, deployment, source) ~= nil end
            )
            return 2 * #placed > #paths
        end
    )
end
--- `source` is a mapper XML.
function ____exports.loadingOf(view, deployment, source)
    local ____source_1 = source
    local path = ____source_1.path
    if isInJar(path) then
        return {loads = {}, judges = {}, isOnClasspath = true, status = "unknown"}
    end
    return remember(
        view,
        ____exports.loadingOf,
        path,
        function()
            local around = ____exports.factoriesAround(view, deployment, path)
            local judges = __TS__ArrayFilter(
                around,
                function(____, ____bindingPattern0)
                    local host
                    host = ____bindingPattern0.host
                    return not host.isTest
                end
            )
            local atOwnPath = resourceAtOwnPath(view, deployment, source)
            local loads = gather(
                around,
                function(factory)
                    local located = ____exports.locatedLoads(view, deployment, factory, path)
                    local isImplied = #located == 0 and atOwnPath ~= nil and not isPreempted(view, deployment, factory, source)
                    return isImplied and ({{factory = factory, resource = atOwnPath}}) or located
                end
            )
            local isOnClasspath = #____exports.resourcesOf(view, deployment, path) > 0
            if #loads > 0 or atOwnPath ~= nil and #around == 0 then
                return {loads = loads, judges = judges, isOnClasspath = isOnClasspath, status = "loaded"}
            end
            local isSure = not isTest(view, path) and not isGenerated(view, path) and not isLoadedByCode(view, deployment, path) and __TS__ArrayEvery(
                ____exports.resourcesOf(view, deployment, path),
                function(____, ____bindingPattern0)
                    local mayMove
                    mayMove = ____bindingPattern0.mayMove
                    return mayMove ~= true
                end
            ) and (not isOnClasspath or ____exports.tellAllMappers(view, judges) or loadsOnlyByInterface(view, deployment, source))
            return {loads = loads, judges = judges, isOnClasspath = isOnClasspath, status = isSure and "unloaded" or "unknown"}
        end
    )
end
function ____exports.isCertain(____bindingPattern0)
    local resource
    local location
    local factory
    factory = ____bindingPattern0.factory
    location = ____bindingPattern0.location
    resource = ____bindingPattern0.resource
    if location == nil or location.isOpen then
        return false
    end
    return not location.isPattern or (resource and resource.isSure) == true and factory.host.modules[resource.module] == true
end
local function choiceOf(view, load)
    local ____load_4 = load
    local location = ____load_4.location
    local resource = ____load_4.resource
    return (location == nil or resource == nil) and "" or remember(
        view,
        choiceOf,
        load,
        function() return choiceFor(location, resource) end
    )
end
local function meet(view, a, b)
    local ____temp_10 = a.factory ~= b.factory or not ____exports.isCertain(a) or not ____exports.isCertain(b)
    if not ____temp_10 then
        local ____opt_5 = a.location
        local ____temp_9 = ____opt_5 and ____opt_5.branch
        local ____opt_7 = b.location
        ____temp_10 = ____temp_9 ~= (____opt_7 and ____opt_7.branch)
    end
    if ____temp_10 then
        return false
    end
    local ____opt_11 = a.resource
    local ____temp_15 = ____opt_11 and ____opt_11.name
    local ____opt_13 = b.resource
    local ____temp_19 = ____temp_15 == (____opt_13 and ____opt_13.name)
    if not ____temp_19 then
        local ____temp_18 = a.location == b.location
        if ____temp_18 then
            local ____opt_16 = a.location
            ____temp_18 = (____opt_16 and ____opt_16.isPattern) == false
        end
        ____temp_19 = ____temp_18
    end
    local isOneName = ____temp_19
    local ____isOneName_28 = isOneName
    if ____isOneName_28 then
        local ____opt_20 = a.location
        local ____temp_27 = (____opt_20 and ____opt_20.scheme) ~= "classpath*"
        if not ____temp_27 then
            local ____opt_22 = a.resource
            local ____temp_26 = ____opt_22 and ____opt_22.module
            local ____opt_24 = b.resource
            ____temp_27 = ____temp_26 == (____opt_24 and ____opt_24.module)
        end
        ____isOneName_28 = ____temp_27
    end
    if ____isOneName_28 then
        return false
    end
    local ____temp_31 = a.location == b.location
    if ____temp_31 then
        local ____opt_29 = a.location
        ____temp_31 = (____opt_29 and ____opt_29.scheme) ~= "classpath*"
    end
    local ____temp_31_37 = ____temp_31
    if ____temp_31_37 then
        local ____opt_32 = a.resource
        local ____temp_36 = ____opt_32 and ____opt_32.module
        local ____opt_34 = b.resource
        ____temp_31_37 = ____temp_36 ~= (____opt_34 and ____opt_34.module)
    end
    if ____temp_31_37 then
        return false
    end
    local choiceOfA, choiceOfB = choiceOf(view, a), choiceOf(view, b)
    return choiceOfA == choiceOfB or choiceOfA == "" or choiceOfB == ""
end
--- Whether one factory is sure to read both files.
function ____exports.areLoadedTogether(view, deployment, a, b)
    if isTest(view, a.path) ~= isTest(view, b.path) then
        return false
    end
    local others = ____exports.loadingOf(view, deployment, b).loads
    return __TS__ArraySome(
        ____exports.loadingOf(view, deployment, a).loads,
        function(____, load) return __TS__ArraySome(
            others,
            function(____, other) return meet(view, load, other) end
        ) end
    )
end
--- Whether a factory reads `a` in place of `b`, by the value of a placeholder or by its profile.
local function areAlternatives(view, a, b)
    if a.location == nil or b.location == nil then
        return false
    end
    if a.location == b.location then
        return choiceOf(view, a) ~= choiceOf(view, b)
    end
    local one, other = a.factory, b.factory
    return one.profile ~= other.profile and one.host.module == other.host.module and one.name == other.name
end
--- Whether some start of a program reads `copy` in place of one of `declarers`, and none of those with it.
function ____exports.isLoadedInPlaceOf(view, deployment, copy, declarers)
    local loadings = __TS__ArrayMap(
        declarers,
        function(____, each) return ____exports.loadingOf(view, deployment, each) end
    )
    if __TS__ArraySome(
        loadings,
        function(____, ____bindingPattern0)
            local status
            status = ____bindingPattern0.status
            return status == "unknown"
        end
    ) or isTest(view, copy.path) then
        return false
    end
    local others = gather(
        loadings,
        function(____bindingPattern0)
            local loads
            loads = ____bindingPattern0.loads
            return loads
        end
    )
    return __TS__ArraySome(
        ____exports.loadingOf(view, deployment, copy).loads,
        function(____, load)
            local beside = __TS__ArrayFilter(
                others,
                function(____, ____bindingPattern0)
                    local factory
                    factory = ____bindingPattern0.factory
                    return factory == load.factory
                end
            )
            return ____exports.isCertain(load) and not load.factory.host.isTest and load.factory.isStray ~= true and __TS__ArraySome(
                others,
                function(____, other) return areAlternatives(view, load, other) end
            ) and __TS__ArrayEvery(
                beside,
                function(____, other) return choiceOf(view, other) ~= "" and choiceOf(view, other) ~= choiceOf(view, load) end
            ) and (#beside == 0 or choiceOf(view, load) ~= "") and gapIn(view, load.factory, "mappers") == nil
        end
    )
end
--- The loaded file that an unloaded one merely repeats: it has the same namespace, and some of the same ids.
function ____exports.originalOf(view, deployment, source)
    local mapper = unpack(source.mappers, 1, 1)
    if mapper == nil or mapper.annotated ~= nil or #view.pathsWith(Key.namespace(mapper.namespace)) < 2 then
        return nil
    end
    if ____exports.loadingOf(view, deployment, source).status ~= "unloaded" then
        return nil
    end
    return __TS__ArrayFind(
        sourcesAt(
            view,
            view.pathsWith(Key.namespace(mapper.namespace))
        ),
        function(____, other)
            if other.java ~= nil or other.path == source.path or isTest(view, other.path) then
                return false
            end
            return repeats(source, other) and isRelated(view, source.path, other.path) and ____exports.loadingOf(view, deployment, other).status ~= "unloaded"
        end
    )
end
--- Whether a factory that serves `from` may load a mapper XML in a jar.
function ____exports.mayLoadFromJar(view, deployment, from, path, namespace)
    local factories = isInJar(from) and deployment.factories or ____exports.factoriesAround(view, deployment, from)
    local function isNamedBy(factory, location)
        return __TS__ArrayIncludes(
            jarPathsAt(view, from, location),
            path
        ) and (location.scheme == "classpath*" or not __TS__ArraySome(
            view.pathsWith(Key.anyMapper),
            function(____, own) return __TS__ArraySome(
                ____exports.locatedLoads(view, deployment, factory, own),
                function(____, load) return load.location == location end
            ) end
        ))
    end
    return select(
        2,
        jarAndEntryOf(path)
    ) == ____exports.ownPathOf(namespace) or #factories == 0 or __TS__ArraySome(
        factories,
        function(____, factory) return __TS__ArraySome(
            factory.mapperLocations,
            function(____, location) return isNamedBy(factory, location) end
        ) or gapIn(view, factory, "mappers") ~= nil end
    )
end
return ____exports
