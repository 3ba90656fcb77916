if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local lowest = ____lists.lowest
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____paths = require("mybatis.base.paths")
local below = ____paths.below
local foldersUpFrom = ____paths.foldersUpFrom
local pathIn = ____paths.pathIn
local ____files = require("mybatis.disk.files")
local settledStampOf = ____files.settledStampOf
local stampOf = ____files.stampOf
local ____cache = require("mybatis.disk.jars.cache")
local cacheFileOf = ____cache.cacheFileOf
local readCached = ____cache.readCached
local writeCached = ____cache.writeCached
local ____repositories = require("mybatis.disk.jars.repositories")
local repositoriesFor = ____repositories.repositoriesFor
local ____jar_2Dkeys = require("mybatis.index.jar-keys")
local encodeDependent = ____jar_2Dkeys.encodeDependent
local MAVEN_LOCAL = ____jar_2Dkeys.MAVEN_LOCAL
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____postings = require("mybatis.index.postings")
local pathsUnder = ____postings.pathsUnder
local ____facts = require("mybatis.parser.build.facts")
local moduleName = ____facts.moduleName
local ____pom = require("mybatis.parser.build.pom")
local dependencyOn = ____pom.dependencyOn
local ____project = require("mybatis.project.project")
local mayKeepJars = ____project.mayKeepJars
local function pathsWith(____bindingPattern0, key)
    local store
    store = ____bindingPattern0.store
    return store == nil and ({}) or pathsUnder(store.postings, key, {})
end
local function resolve(project, dependent, repositories)
    local ____require_result_0 = require("mybatis.disk.jars.models")
    local modelAt = ____require_result_0.modelAt
    local pomAt = ____require_result_0.pomAt
    local ____require_result_1 = require("mybatis.disk.jars.classpath")
    local jarsOf = ____require_result_1.jarsOf
    local function ownPom(____bindingPattern0)
        local name
        local group
        group = ____bindingPattern0.group
        name = ____bindingPattern0.name
        local files = __TS__ArrayMap(
            lowest(
                __TS__ArrayFilter(
                    pathsWith(
                        project,
                        Key.module(moduleName(name))
                    ),
                    function(____, path) return __TS__StringEndsWith(path, "pom.xml") end
                ),
                function(path) return below(dependent.module, path) == nil and 1 or 0 end
            ),
            function(____, path) return pathIn(project.root, path) end
        )
        return __TS__ArrayFind(
            files,
            function(____, file)
                local pom = pomAt(file)
                return (pom and pom.name) == name and __TS__ArraySome(
                    {group, "$"},
                    function(____, start) return __TS__StringStartsWith(pom.group, start) end
                )
            end
        )
    end
    local resolution = {repositories = repositories, ownPom = ownPom, models = {}, absent = {}}
    local labels = dependent.tool == "gradle" and __TS__ArrayFilter(
        dependent.libraries,
        function(____, label) return label ~= MAVEN_LOCAL end
    ) or ({})
    local dependencies = __TS__ArrayMap(
        labels,
        function(____, label)
            local group, name, version, classifier = unpack(
                __TS__StringSplit(label, ":"),
                1,
                4
            )
            return __TS__ObjectAssign(
                {},
                dependencyOn({group = group, name = name, version = version}),
                {classifier = classifier}
            )
        end
    )
    local pomFile = pathIn(
        pathIn(project.root, dependent.module),
        "pom.xml"
    )
    local ____temp_4
    if dependent.tool == "maven" then
        ____temp_4 = modelAt(resolution, pomFile)
    else
        ____temp_4 = nil
    end
    local model = ____temp_4
    return jarsOf(resolution, model or ({
        group = "",
        name = "",
        version = "",
        dependencies = dependencies,
        managed = {}
    }))
end
local ABSENT = -1
local function stampFor(path, stamp)
    breathe()
    local stat = vim.uv.fs_stat(path)
    return stat == nil and ABSENT or stamp(stat)
end
function ____exports.jarsOfBuild(project, dependent)
    local repositories = repositoriesFor(
        __TS__ArrayMap(
            foldersUpFrom(dependent.module),
            function(____, folder) return pathIn(project.root, folder) end
        ),
        dependent.tool == "gradle",
        dependent.tool == "gradle" and __TS__ArrayIncludes(dependent.libraries, MAVEN_LOCAL)
    )
    local maven = repositories.maven
    local gradle = repositories.gradle
    if gradle == nil then
        gradle = ""
    end
    local options = repositories.options
    local seen = repositories.seen
    local builds = pathsWith(project, Key.anyBuild)
    table.sort(builds)
    local file = cacheFileOf("classpaths", (project.root .. "\n") .. dependent.module)
    local inputs = vim.fn.sha256(table.concat(
        __TS__ArrayConcat(
            {
                encodeDependent(dependent),
                maven,
                gradle,
                options
            },
            builds
        ),
        "\n"
    ))
    local label = {{"version", 1}, {"inputs", inputs}}
    local kept = readCached(file, label)
    local ____opt_5 = kept
    if (____opt_5 and __TS__ArrayEvery(
        kept and kept.paths,
        function(____, path, index) return stampFor(path, stampOf) == kept.stamps[index + 1] end
    )) == true then
        return kept.found
    end
    local found = resolve(project, dependent, repositories)
    if not mayKeepJars(project) then
        return found
    end
    local paths = __TS__ArrayMap(
        found.jars,
        function(____, jar) return jar.file end
    )
    for path in pairs(seen) do
        paths[#paths + 1] = path
    end
    local fresh = {
        found = found,
        paths = paths,
        stamps = __TS__ArrayMap(
            paths,
            function(____, path) return stampFor(path, settledStampOf) end
        )
    }
    writeCached(file, label, fresh)
    return found
end
return ____exports
