if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local newestOf, uv
local ____lists = require("mybatis.base.lists")
local listOf = ____lists.listOf
local lowest = ____lists.lowest
local ____paths = require("mybatis.base.paths")
local isAbsolute = ____paths.isAbsolute
local pathIn = ____paths.pathIn
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local matches = ____text.matches
local replaced = ____text.replaced
local stemOf = ____text.stemOf
local ____entities = require("mybatis.parser.xml.entities")
local decodeEntities = ____entities.decodeEntities
local ____decoding = require("mybatis.disk.decoding")
local decode = ____decoding.decode
local ____files = require("mybatis.disk.files")
local kindAt = ____files.kindAt
local readWhole = ____files.readWhole
local realPath = ____files.realPath
function newestOf(files)
    return lowest(
        __TS__ArrayFilter(
            files,
            function(____, file) return kindAt(file) == "file" end
        ),
        function(file)
            local ____opt_1 = (uv.fs_stat(file))
            local ____temp_5 = -(____opt_1 and ____opt_1.mtime.sec or 0)
            local ____opt_3 = (uv.fs_stat(file))
            return ____temp_5 - (____opt_3 and ____opt_3.mtime.nsec or 0) / 1000000000
        end
    )[1]
end
uv = vim.uv
local function home()
    return vim.fs.normalize((uv.os_homedir()) or "", {expand_env = false})
end
local function withVariables(text, project)
    local result = string.gsub(
        text,
        "%${([^{}]*)}",
        function(name) return name == "user.home" and home() or (__TS__StringStartsWith(name, "env.") and (os.getenv(string.sub(name, 5)) or "") or project) end
    )
    return vim.fs.normalize(
        (isAbsolute(result) or __TS__StringStartsWith(result, "~")) and result or pathIn(project, result),
        {expand_env = false}
    )
end
function ____exports.textAt(file)
    return decode(
        readWhole(realPath(file)) or "",
        "utf-8,latin1"
    ).text
end
--- The `-D` among Maven's options. The last of a name counts.
function ____exports.definedIn(options)
    local properties = {}
    local plain = replaced(
        replaced(" " .. options, "%s%-%-define[%s=]+", " -D"),
        "%s\"(%-D[^=]*=)",
        " %1\""
    )
    for name, at in string.gmatch(plain, "%s%-D%s*([^%s=]+)=()") do
        local from = at
        properties[name] = capture(plain, "^\"([^\"]*)\"", from) or capture(plain, "^%S*", from) or ""
    end
    return properties
end
--- The profiles that `-P` names. One that it turns off starts with `!` or `-`.
function ____exports.profilesIn(options)
    local ids = {}
    for list in string.gmatch(
        replaced(" " .. options, "%s%-%-activate%-profiles[%s=]+", " -P"),
        "%s%-P%s*(%S+)"
    ) do
        for id in string.gmatch(list, "[^,]+") do
            ids[#ids + 1] = id
        end
    end
    return ids
end
local function mavenOptions(project)
    local function written(name)
        return replaced(
            "\n" .. ____exports.textAt(pathIn(project, name)),
            "\n#[^\n]*",
            ""
        )
    end
    local function given(name)
        return os.getenv(name) or ""
    end
    return table.concat(
        {
            written(".mvn/jvm.config"),
            given("MAVEN_OPTS"),
            written(".mvn/maven.config"),
            given("MAVEN_ARGS")
        },
        " "
    )
end
local function mavenRepository(project, options)
    local given = ____exports.definedIn(options)["maven.repo.local"]
    local named = capture(" " .. options, "%s%-s%s+(%S+)") or capture(options, "%-%-settings[%s=]+(%S+)")
    local installed = __TS__ArrayMap(
        listOf(os.getenv("MAVEN_HOME") or os.getenv("M2_HOME")),
        function(____, folder) return pathIn(folder, "conf/settings.xml") end
    )
    local settings = __TS__ArrayMap(
        {
            named == nil and pathIn(
                home(),
                ".m2/settings.xml"
            ) or withVariables(named, project),
            unpack(installed)
        },
        function(____, file) return replaced(
            ____exports.textAt(file),
            "<!%-%-.-%-%->",
            ""
        ) end
    )
    local written = given or capture(
        table.concat(settings, ""),
        "<localRepository>%s*([^<]-[^%s<])%s*</localRepository>"
    )
    return written == nil and pathIn(
        home(),
        ".m2/repository"
    ) or withVariables(
        decodeEntities(written),
        project
    )
end
--- `folders` are the module's and those above it.
function ____exports.repositoriesFor(folders, isGradle, prefersMaven)
    local project = __TS__ArrayFind(
        folders,
        function(____, folder) return kindAt(pathIn(folder, ".mvn")) == "directory" end
    ) or folders[#folders]
    local options = mavenOptions(project)
    local gradleHome = os.getenv("GRADLE_USER_HOME") or pathIn(
        home(),
        ".gradle"
    )
    return {
        maven = mavenRepository(project, options),
        gradle = isGradle and pathIn(gradleHome, "caches/modules-2/files-2.1") or nil,
        prefersMaven = prefersMaven,
        options = options,
        seen = {}
    }
end
local function namesIn(folder)
    local names = {}
    local listing = uv.fs_scandir(folder)
    while listing ~= nil do
        local name = uv.fs_scandir_next(listing)
        if name == nil then
            break
        end
        names[#names + 1] = name
    end
    return names
end
--- Coordinates come from strangers' files, and must not lead out of the repository.
local function isPlain(part)
    return matches(part, "^[%w_+-][%w_.+-]*$")
end
local function isPlainArtifact(____bindingPattern0, ending)
    local version
    local name
    local group
    group = ____bindingPattern0.group
    name = ____bindingPattern0.name
    version = ____bindingPattern0.version
    return __TS__ArrayEvery(
        {group, name, version, version .. ending},
        function(____, part) return isPlain(part) end
    )
end
--- Each download of a snapshot has a folder of its own, and the newest counts.
local function fileInGradle(____bindingPattern0, artifact, ending)
    local seen
    local gradle
    gradle = ____bindingPattern0.gradle
    seen = ____bindingPattern0.seen
    if gradle == nil or not isPlainArtifact(artifact, ending) then
        return nil
    end
    local ____artifact_0 = artifact
    local group = ____artifact_0.group
    local name = ____artifact_0.name
    local version = ____artifact_0.version
    local folder = (((((gradle .. "/") .. group) .. "/") .. name) .. "/") .. version
    seen[folder] = true
    local files = __TS__ArrayMap(
        namesIn(folder),
        function(____, hash) return ((((((folder .. "/") .. hash) .. "/") .. name) .. "-") .. version) .. ending end
    )
    return newestOf(files)
end
function ____exports.fileInMaven(____bindingPattern0, artifact, ending)
    local seen
    local maven
    maven = ____bindingPattern0.maven
    seen = ____bindingPattern0.seen
    if not isPlainArtifact(artifact, ending) then
        return nil
    end
    local ____artifact_6 = artifact
    local group = ____artifact_6.group
    local name = ____artifact_6.name
    local version = ____artifact_6.version
    local file = ((((((((((maven .. "/") .. replaced(group, "%.", "/")) .. "/") .. name) .. "/") .. version) .. "/") .. name) .. "-") .. version) .. ending
    local isThere = kindAt(file) == "file"
    if not isThere or __TS__StringEndsWith(version, "SNAPSHOT") then
        seen[file] = true
    end
    return isThere and file or nil
end
--- `ending` is such as `.pom` or `-tests.jar`.
function ____exports.fileOfArtifact(repositories, artifact, ending)
    local first, second = unpack(repositories.prefersMaven == true and ({____exports.fileInMaven, fileInGradle}) or ({fileInGradle, ____exports.fileInMaven}), 1, 2)
    return first(repositories, artifact, ending) or second(repositories, artifact, ending)
end
--- Those of which Gradle has such a file.
function ____exports.versionsInGradle(repositories, ____bindingPattern0, ending)
    local name
    local group
    group = ____bindingPattern0.group
    name = ____bindingPattern0.name
    local ____repositories_7 = repositories
    local gradle = ____repositories_7.gradle
    local seen = ____repositories_7.seen
    if gradle == nil or not isPlain(group) or not isPlain(name) then
        return {}
    end
    seen[(((gradle .. "/") .. group) .. "/") .. name] = true
    return __TS__ArrayFilter(
        namesIn((((gradle .. "/") .. group) .. "/") .. name),
        function(____, version) return fileInGradle(repositories, {group = group, name = name, version = version}, ending) ~= nil end
    )
end
--- Maven keeps it beside the jar, and Gradle in a folder beside the jar's.
function ____exports.sourcesJarOf(jar)
    local folder, name = beforeLast(jar, "/"), stemOf(jar) .. "-sources.jar"
    local siblings = matches(
        afterLast(folder, "/"),
        "^%x+$"
    ) and __TS__ArrayMap(
        namesIn(beforeLast(folder, "/")),
        function(____, hash) return (beforeLast(folder, "/") .. "/") .. hash end
    ) or ({})
    return newestOf(__TS__ArrayMap(
        {
            folder,
            unpack(siblings)
        },
        function(____, each) return (each .. "/") .. name end
    ))
end
return ____exports
