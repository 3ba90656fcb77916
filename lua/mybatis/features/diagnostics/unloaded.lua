if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____loading = require("mybatis.application.loading")
local isHiddenByOwnFolder = ____loading.isHiddenByOwnFolder
local locatedLoads = ____loading.locatedLoads
local originalOf = ____loading.originalOf
local ownPathOf = ____loading.ownPathOf
local resourcesOf = ____loading.resourcesOf
local ____locations = require("mybatis.application.locations")
local matchesFileName = ____locations.matchesFileName
local matchesResource = ____locations.matchesResource
local ____module_2Dbuild = require("mybatis.application.module-build")
local buildOf = ____module_2Dbuild.buildOf
local ____modules = require("mybatis.application.modules")
local moduleOf = ____modules.moduleOf
local ____resources = require("mybatis.application.resources")
local isFilteredOut = ____resources.isFilteredOut
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____spelling = require("mybatis.base.spelling")
local nearestName = ____spelling.nearestName
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local includes = ____text.includes
local matches = ____text.matches
local WORD_BYTES = ____text.WORD_BYTES
local ____deployment = require("mybatis.resolver.java.deployment")
local deployment = ____deployment.deployment
local loading = ____deployment.loading
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local namespaceClasses = ____namespaces.namespaceClasses
local namespaceTarget = ____namespaces.namespaceTarget
local ____resources = require("mybatis.resolver.statements.resources")
local bindLocation = ____resources.bindLocation
local ____problem = require("mybatis.features.diagnostics.problem")
local problemAt = ____problem.problemAt
local COPY_CURES = {maven = "add its folder to <resources> in pom.xml", gradle = "add its folder to the source set's resources", eclipse = "put it in a source folder"}
local function whyNotCopied(view, path)
    local cure = COPY_CURES[buildOf(
        view,
        moduleOf(view, path)
    ).tool or "maven"]
    return ("the build does not copy it to the classpath; " .. (includes("/" .. path, "/src/main/java/") and "move it to src/main/resources, or " or "")) .. cure
end
local function whyNotLocated(view, ____bindingPattern0, factory)
    local mapper
    local source
    source = ____bindingPattern0.source
    mapper = ____bindingPattern0.mapper
    local resource = unpack(
        resourcesOf(
            view,
            deployment(view),
            source.path
        ),
        1,
        1
    )
    local ____resource_0 = resource
    local name = ____resource_0.name
    local ignored = __TS__ArrayFind(
        deployment(view).factories,
        function(____, each) return each.whyIgnored ~= nil and #locatedLoads(
            view,
            deployment(view),
            each,
            source.path
        ) > 0 end
    )
    if ignored ~= nil then
        return (afterLast(ignored.path, "/") .. " would, but ") .. (ignored.whyIgnored or "")
    end
    if name == ownPathOf(mapper.namespace) then
        return "another file brings its namespace first; add it to the mapper locations"
    end
    if factory == nil or factory.kind == "config" and #factory.mapperLocations == 0 then
        return "no mapper is listed by its file, so move it to " .. ownPathOf(mapper.namespace)
    end
    local locations = factory.mapperLocations
    local hiding = __TS__ArrayFind(
        locations,
        function(____, each) return matchesResource(each, resource) and isHiddenByOwnFolder(
            view,
            deployment(view),
            factory,
            each,
            resource
        ) end
    )
    if hiding ~= nil then
        return hiding.text .. " searches only one module; write classpath*:"
    end
    if #locations == 0 then
        return (("no mapper location is set, and it is not at " .. ownPathOf(mapper.namespace)) .. "; set one that matches ") .. name
    end
    if __TS__ArrayEvery(
        locations,
        function(____, ____bindingPattern0)
            local isPattern
            isPattern = ____bindingPattern0.isPattern
            return not isPattern
        end
    ) then
        return (afterLast(locations[1].origins[1].path, "/") .. " does not list it; add ") .. name
    end
    local function inSameFolder(location)
        return matchesResource(
            __TS__ObjectAssign(
                {},
                location,
                {
                    pattern = beforeLast(location.pattern, "/") .. "/*",
                    isPattern = true
                }
            ),
            resource
        )
    end
    local byName = __TS__ArrayFind(
        locations,
        function(____, each) return not matchesFileName(each, name) and inSameFolder(each) end
    )
    if byName ~= nil then
        return (("its name does not match " .. afterLast(byName.pattern, "/")) .. "; rename it, or widen ") .. byName.text
    end
    return ((name .. " does not match ") .. table.concat(
        __TS__ArraySlice(
            __TS__ArrayMap(
                locations,
                function(____, ____bindingPattern0)
                    local text
                    text = ____bindingPattern0.text
                    return text
                end
            ),
            0,
            3
        ),
        " or "
    )) .. "; move it, or widen the pattern"
end
--- Whether a location that matches nothing was meant for this file, and so has the finding.
local function hasDeadLocation(view, ____bindingPattern0, path)
    local judges
    judges = ____bindingPattern0.judges
    local name = afterLast(path, "/")
    return __TS__ArraySome(
        gather(
            judges,
            function(____bindingPattern0)
                local mapperLocations
                mapperLocations = ____bindingPattern0.mapperLocations
                return mapperLocations
            end
        ),
        function(____, location)
            local origin = location.origins[#location.origins]
            local isMeant = matchesFileName(location, path) or nearestName(
                afterLast(location.pattern, "/"),
                {name}
            ) ~= nil
            local isOnlyOne = __TS__ArrayEvery(
                judges,
                function(____, ____bindingPattern0)
                    local mapperLocations
                    mapperLocations = ____bindingPattern0.mapperLocations
                    return #mapperLocations <= 1
                end
            )
            return origin ~= nil and (isMeant or isOnlyOne) and bindLocation(
                view,
                __TS__ObjectAssign({}, origin, {name = location.text}),
                "mapper"
            ).status == "missing"
        end
    )
end
--- Undefined for a file that may be loaded.
function ____exports.unloadedVerdict(view, file)
    local ____file_1 = file
    local source = ____file_1.source
    local mapper = ____file_1.mapper
    if mapper.annotated ~= nil or mapper.root.name ~= "mapper" then
        return nil
    end
    local state = loading(view, source)
    if state.status ~= "unloaded" then
        return nil
    end
    local original = originalOf(
        view,
        deployment(view),
        source
    )
    if original ~= nil then
        local hint = problemAt(
            namespaceTarget(file),
            "unused-copy",
            "nothing loads this copy of " .. original.path
        )
        return {problems = {hint}, others = "dropped"}
    end
    if __TS__ArraySome(
        state.judges,
        function(____, ____bindingPattern0)
            local isStray
            local host
            host = ____bindingPattern0.host
            isStray = ____bindingPattern0.isStray
            return not host.runtime.isTold and isStray ~= true
        end
    ) then
        return nil
    end
    local isTemplate = not matches(mapper.namespace, ("^%s*[" .. WORD_BYTES) .. ".$-]*%s*$")
    local isSource = state.isOnClasspath or includes("/" .. source.path, "/src/main/") or #namespaceClasses(view, file) > 0
    if isTemplate or not isSource then
        return {problems = {}, others = "dropped"}
    end
    if state.isOnClasspath and hasDeadLocation(view, state, source.path) then
        return {problems = {}, others = "kept"}
    end
    local why = state.isOnClasspath and whyNotLocated(
        view,
        file,
        __TS__ArrayFind(
            state.judges,
            function(____, ____bindingPattern0)
                local mapperLocations
                mapperLocations = ____bindingPattern0.mapperLocations
                return #mapperLocations > 0
            end
        ) or state.judges[1]
    ) or whyNotCopied(view, source.path)
    return {
        problems = {problemAt(
            namespaceTarget(file),
            "unloaded-mapper",
            "nothing loads this file: " .. why
        )},
        others = isFilteredOut(
            view,
            deployment(view).roots,
            source.path
        ) and "hints" or "kept"
    }
end
return ____exports
