if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local listOf = ____lists.listOf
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
local uv = vim.uv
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
--- `folders` are the module's and those above it.
local function mavenRepository(folders)
    local project = __TS__ArrayFind(
        folders,
        function(____, folder) return kindAt(pathIn(folder, ".mvn")) == "directory" end
    ) or folders[#folders]
    local options = (____exports.textAt(pathIn(project, ".mvn/maven.config")) .. " ") .. (os.getenv("MAVEN_OPTS") or "")
    local given = capture(options, "%-Dmaven%.repo%.local=\"([^\"]+)\"") or capture(options, "%-Dmaven%.repo%.local=(%S+)")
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
function ____exports.repositoriesFor(folders, isGradle)
    local gradleHome = os.getenv("GRADLE_USER_HOME") or pathIn(
        home(),
        ".gradle"
    )
    return {
        maven = mavenRepository(folders),
        gradle = isGradle and pathIn(gradleHome, "caches/modules-2/files-2.1") or nil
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
--- `ending` is such as `.pom` or `-tests.jar`.
function ____exports.fileOfArtifact(____bindingPattern0, ____bindingPattern1, ending)
    local gradle
    local maven
    maven = ____bindingPattern0.maven
    gradle = ____bindingPattern0.gradle
    local version
    local name
    local group
    group = ____bindingPattern1.group
    name = ____bindingPattern1.name
    version = ____bindingPattern1.version
    local fileName = ((name .. "-") .. version) .. ending
    if not __TS__ArrayEvery(
        {group, name, version, fileName},
        function(____, part) return isPlain(part) end
    ) then
        return nil
    end
    local inGradle = gradle == nil and ({}) or __TS__ArrayMap(
        namesIn((((((gradle .. "/") .. group) .. "/") .. name) .. "/") .. version),
        function(____, hash) return (((((((((gradle .. "/") .. group) .. "/") .. name) .. "/") .. version) .. "/") .. hash) .. "/") .. fileName end
    )
    return __TS__ArrayFind(
        __TS__ArrayConcat(
            inGradle,
            {(((((((maven .. "/") .. replaced(group, "%.", "/")) .. "/") .. name) .. "/") .. version) .. "/") .. fileName}
        ),
        function(____, file) return kindAt(file) == "file" end
    )
end
--- Those of which Gradle has the jar.
function ____exports.versionsInGradle(____bindingPattern0, artifact)
    local gradle
    gradle = ____bindingPattern0.gradle
    local ____artifact_0 = artifact
    local group = ____artifact_0.group
    local name = ____artifact_0.name
    if gradle == nil or not isPlain(group) or not isPlain(name) then
        return {}
    end
    return __TS__ArrayFilter(
        namesIn((((gradle .. "/") .. group) .. "/") .. name),
        function(____, version) return ____exports.fileOfArtifact({maven = gradle, gradle = gradle}, {group = group, name = name, version = version}, ".jar") ~= nil end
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
    return __TS__ArrayFind(
        __TS__ArrayMap(
            {
                folder,
                unpack(siblings)
            },
            function(____, each) return (each .. "/") .. name end
        ),
        function(____, file) return kindAt(file) == "file" end
    )
end
return ____exports
