if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____paths = require("mybatis.base.paths")
local below = ____paths.below
local foldersUpFrom = ____paths.foldersUpFrom
local joined = ____paths.joined
local pathIn = ____paths.pathIn
local ____text = require("mybatis.base.text")
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local ____outputs = require("mybatis.parser.build.outputs")
local eclipseOutputs = ____outputs.eclipseOutputs
local gradleOutputs = ____outputs.gradleOutputs
local mavenOutputs = ____outputs.mavenOutputs
local mavenReadsFrom = ____outputs.mavenReadsFrom
local ____files = require("mybatis.disk.files")
local kindAt = ____files.kindAt
local readWhole = ____files.readWhole
local BUILD_MARKERS = {
    "pom.xml",
    "settings.gradle",
    "settings.gradle.kts",
    "build.gradle",
    "build.gradle.kts",
    "gradlew",
    "mvnw"
}
--- Maven's and Gradle's own, and those of IntelliJ and Eclipse, which build the same module.
local USUAL_OUTPUTS = {"target", "build", "out", "bin"}
function ____exports.buildFileIn(folder)
    return __TS__ArrayFind(
        BUILD_MARKERS,
        function(____, marker) return kindAt(pathIn(folder, marker)) == "file" end
    )
end
--- The build files from a file's folder up to the root, joined.
function ____exports.buildTextAround(root, path)
    local texts = gather(
        foldersUpFrom(beforeLast(path, "/")),
        function(folder) return gather(
            BUILD_MARKERS,
            function(name) return listOf(readWhole((((root .. "/") .. folder) .. "/") .. name)) end
        ) end
    )
    return table.concat(texts)
end
function ____exports.namesMyBatis(build)
    return includes(build, "batis") or includes(build, "pagehelper")
end
____exports.NOTHING_INHERITED = {outputs = {}, forMaven = {}}
--- In a linked work tree or a submodule, `.git` is a file that names the real folder.
function ____exports.gitFolderNamedIn(workTree)
    return capture(
        readWhole(workTree .. "/.git") or "",
        "^gitdir: ([^\r\n]+)"
    )
end
function ____exports.isLinkedWorkTree(folder)
    return matches(
        ____exports.gitFolderNamedIn(folder) or "",
        "[/\\]worktrees[/\\][^/\\]+[/\\]?$"
    )
end
--- A module may be called `build`, and a pom may take its resources from such a folder.
local function isUsualOutput(folder, name, pom)
    if name == "target" then
        return true
    end
    local isModule = ____exports.buildFileIn((folder .. "/") .. name) ~= nil and kindAt(((folder .. "/") .. name) .. "/src") ~= nil
    return not isModule and not mavenReadsFrom(pom, name)
end
--- Adds what the build files of one folder declare.
function ____exports.withOutputsOf(root, path, entries, inherited)
    local mayBeSubproject = inherited.forGradle ~= nil and entries("src") == "directory"
    local isBuilt = __TS__ArraySome(
        BUILD_MARKERS,
        function(____, marker) return entries(marker) == "file" end
    )
    local isEclipse = entries(".classpath") == "file"
    if not isBuilt and not isEclipse and not mayBeSubproject then
        return inherited
    end
    local folder = (root .. "/") .. path
    local function read(name)
        return entries(name) == "file" and (readWhole((folder .. "/") .. name) or "") or ""
    end
    local pom, script = read("pom.xml"), read("build.gradle") .. read("build.gradle.kts")
    local isGradle = script ~= "" or (entries("settings.gradle") or entries("settings.gradle.kts")) ~= nil
    local forMaven = __TS__ArrayConcat(
        inherited.forMaven,
        mavenOutputs(pom)
    )
    local forGradle = isGradle and __TS__ArrayConcat(
        inherited.forGradle or ({}),
        gradleOutputs(script)
    ) or inherited.forGradle
    local usual = (isBuilt or mayBeSubproject) and __TS__ArrayFilter(
        USUAL_OUTPUTS,
        function(____, name) return entries(name) == "directory" and isUsualOutput(folder, name, pom) end
    ) or ({})
    local declared = __TS__ArrayConcat(
        usual,
        pom == "" and ({}) or forMaven,
        forGradle or ({}),
        eclipseOutputs(read(".classpath"))
    )
    local outputs = gather(
        declared,
        function(relative)
            local ____includes_result_0
            if includes(relative, "$") then
                ____includes_result_0 = nil
            else
                ____includes_result_0 = joined(path, relative)
            end
            local output = ____includes_result_0
            return (output == nil or output == path or matches(relative, "^src/?$")) and ({}) or ({output})
        end
    )
    return {
        outputs = #outputs == 0 and inherited.outputs or __TS__ArrayConcat(inherited.outputs, outputs),
        forMaven = forMaven,
        forGradle = forGradle
    }
end
--- A web application's compiled classes. Below `src` people write files there themselves.
function ____exports.isOutput(____bindingPattern0, path)
    local outputs
    outputs = ____bindingPattern0.outputs
    return __TS__ArrayIncludes(outputs, path) or __TS__StringEndsWith(path, "WEB-INF/classes") and not includes("/" .. path, "/src/")
end
--- Whether the build in `outer` has the folder `inner` as a module. Both are real paths.
function ____exports.listsModule(outer, inner)
    local ____require_result_1 = require("mybatis.parser.source")
    local parseSource = ____require_result_1.parseSource
    local wanted = below(outer, inner)
    return __TS__ArraySome(
        {"pom.xml", "settings.gradle", "settings.gradle.kts"},
        function(____, name)
            local ____opt_2 = parseSource(
                name,
                readWhole((outer .. "/") .. name) or ""
            ).build
            local modules = ____opt_2 and ____opt_2.modules or ({})
            for ____, folder in pairs(modules) do
                local listed = joined("", folder)
                if wanted ~= nil and listed ~= nil and __TS__ArrayIncludes(
                    foldersUpFrom(listed),
                    wanted
                ) then
                    return true
                end
            end
            return false
        end
    )
end
return ____exports
