if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local jarAndEntryOf = ____paths.jarAndEntryOf
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local ____jar_2Dkeys = require("mybatis.index.jar-keys")
local encodeDependent = ____jar_2Dkeys.encodeDependent
local jarKey = ____jar_2Dkeys.jarKey
local MAVEN_LOCAL = ____jar_2Dkeys.MAVEN_LOCAL
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local ____dependencies = require("mybatis.application.dependencies")
local classpathOf = ____dependencies.classpathOf
local versionOf = ____dependencies.versionOf
local ____locations = require("mybatis.application.locations")
local matchesResource = ____locations.matchesResource
local ____module_2Dbuild = require("mybatis.application.module-build")
local buildOf = ____module_2Dbuild.buildOf
local ____modules = require("mybatis.application.modules")
local moduleOf = ____modules.moduleOf
local function dependentAt(view, path)
    if isInJar(path) then
        return {tool = "jar", module = (jarAndEntryOf(path))}
    end
    local module = moduleOf(view, path)
    local ____buildOf_result_0 = buildOf(view, module)
    local tool = ____buildOf_result_0.tool
    local builds = ____buildOf_result_0.builds
    if tool ~= "gradle" then
        return {tool = tool == "maven" and tool or "other", module = module}
    end
    local named = __TS__ArrayFilter(
        classpathOf(view, module, true).libraries,
        function(____, ____bindingPattern0)
            local by
            by = ____bindingPattern0.by
            return by == "coordinates"
        end
    )
    return {
        tool = tool,
        module = module,
        libraries = __TS__ArrayConcat(
            distinct(__TS__ArrayMap(
                named,
                function(____, each) return ((((((each.group or "") .. ":") .. each.name) .. ":") .. (versionOf(view, each) or "")) .. ":") .. (each.classifier or "") end
            )),
            __TS__ArraySome(
                builds,
                function(____, ____bindingPattern0)
                    local usesMavenLocal
                    usesMavenLocal = ____bindingPattern0.usesMavenLocal
                    return usesMavenLocal == true
                end
            ) and ({MAVEN_LOCAL}) or ({})
        )
    }
end
function ____exports.dependentOf(view, path)
    local owner = isInJar(path) and (jarAndEntryOf(path)) or moduleOf(view, path)
    return remember(
        view,
        ____exports.dependentOf,
        owner,
        function() return encodeDependent(dependentAt(view, path)) end
    )
end
function ____exports.askJars(view, from, question, name)
    if name == nil then
        name = ""
    end
    return includes(name, "\t") and ({}) or view.pathsWith(jarKey(
        question,
        name,
        ____exports.dependentOf(view, from)
    ))
end
--- Whether a file is in a jar of which the build may use another version.
function ____exports.isUnsure(view, path)
    return isInJar(path) and #____exports.askJars(view, path, "unsure") > 0
end
--- The XML in jars that a location names. With a wildcard, `classpath:` searches only the first root that has the folder.
function ____exports.jarPathsAt(view, from, location)
    local function isThere(path)
        return matchesResource(
            location,
            {
                module = "",
                name = select(
                    2,
                    jarAndEntryOf(path)
                ),
                isSure = true
            }
        )
    end
    local paths = __TS__ArrayFilter(
        ____exports.askJars(view, from, "xml"),
        function(____, path) return isThere(path) end
    )
    return location.scheme == "classpath*" and paths or __TS__ArrayFilter(
        paths,
        function(____, path) return (jarAndEntryOf(path)) == (jarAndEntryOf(paths[1])) end
    )
end
return ____exports
