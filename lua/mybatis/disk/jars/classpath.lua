if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local ____files = require("mybatis.disk.files")
local kindAt = ____files.kindAt
local realPath = ____files.realPath
local ____models = require("mybatis.disk.jars.models")
local keyOf = ____models.keyOf
local labelOf = ____models.labelOf
local managedIn = ____models.managedIn
local modelAt = ____models.modelAt
local pomFileOf = ____models.pomFileOf
local ____repositories = require("mybatis.disk.jars.repositories")
local fileInMaven = ____repositories.fileInMaven
local fileOfArtifact = ____repositories.fileOfArtifact
local versionsInGradle = ____repositories.versionsInGradle
local LONGEST_QUEUE = 100000
local function isExcludedBy(exclusions, ____bindingPattern0)
    local name
    local group
    group = ____bindingPattern0.group
    name = ____bindingPattern0.name
    return __TS__ArraySome(
        exclusions,
        function(____, each) return each == (group .. ":") .. name or each == group .. ":*" or each == "*:" .. name or each == "*:*" end
    )
end
local function endingOf(____bindingPattern0)
    local classifier
    local ____type
    ____type = ____bindingPattern0.type
    classifier = ____bindingPattern0.classifier
    return ____type == "test-jar" and "-tests.jar" or (classifier == "" and ".jar" or ("-" .. classifier) .. ".jar")
end
--- Gradle's builds are programs, so a version is sure only where it is the one asked for, and its cache has no other.
local function settledForGradle(____bindingPattern0, asked)
    local repositories
    repositories = ____bindingPattern0.repositories
    local versions = versionsInGradle(
        repositories,
        asked,
        endingOf(asked)
    )
    if repositories.prefersMaven == true and fileInMaven(
        repositories,
        asked,
        endingOf(asked)
    ) ~= nil then
        return __TS__ObjectAssign({}, asked, {isGuess = #versions > 0})
    end
    if #versions == 0 then
        return __TS__ObjectAssign(
            {},
            asked,
            {isGuess = __TS__StringEndsWith(asked.version, "SNAPSHOT")}
        )
    end
    local version = #versions == 1 and versions[1] or asked.version
    return __TS__ObjectAssign({}, asked, {version = version, isGuess = #versions > 1 or version ~= asked.version})
end
local function jarOf(____bindingPattern0, dependency)
    local repositories
    repositories = ____bindingPattern0.repositories
    local ____dependency_0 = dependency
    local systemPath = ____dependency_0.systemPath
    if systemPath == "" then
        return fileOfArtifact(
            repositories,
            dependency,
            endingOf(dependency)
        )
    end
    repositories.seen[systemPath] = true
    return kindAt(systemPath) == "file" and __TS__StringEndsWith(systemPath, ".jar") and realPath(systemPath) or nil
end
--- What a dependency brings with it. The root's own management overrides the versions there.
local function transitiveOf(root, parent, model)
    return gather(
        model.dependencies,
        function(dependency)
            local managed = managedIn(root, dependency)
            local isPassedOn = __TS__ArrayIncludes({"", "compile", "runtime", "system"}, dependency.scope) and dependency.optional ~= "true"
            if not isPassedOn or isExcludedBy(parent.exclusions, dependency) then
                return {}
            end
            local version = (managed == nil or managed.version == "") and dependency.version or managed.version
            return {__TS__ObjectAssign(
                {},
                dependency,
                {
                    version = version,
                    exclusions = __TS__ArrayConcat(parent.exclusions, dependency.exclusions, managed and managed.exclusions or ({}))
                }
            )}
        end
    )
end
--- Those of tests too.
function ____exports.jarsOf(resolution, root)
    local jars = {}
    local seen = {}
    local queue = __TS__ArraySlice(root.dependencies)
    local mybatis
    local ____resolution_3 = resolution
    local absent = ____resolution_3.absent
    local repositories = ____resolution_3.repositories
    local absentJars = {}
    for ____, wanted in ipairs(queue) do
        do
            local __continue14
            repeat
                if seen[keyOf(wanted)] ~= nil or #queue > LONGEST_QUEUE then
                    __continue14 = true
                    break
                end
                seen[keyOf(wanted)] = true
                breathe()
                local exact = __TS__ObjectAssign(
                    {},
                    wanted,
                    {
                        version = capture(wanted.version, "^%[([^,]*)%]$") or wanted.version,
                        isGuess = false
                    }
                )
                local dependency = repositories.gradle == nil and exact or settledForGradle(resolution, exact)
                if labelOf(__TS__ObjectAssign({}, exact, {version = ""})) == "org.mybatis:mybatis" and #absent == 0 then
                    mybatis = exact.version
                end
                local ____temp_4
                if dependency.systemPath == "" then
                    ____temp_4 = pomFileOf(resolution, dependency)
                else
                    ____temp_4 = nil
                end
                local pomFile = ____temp_4
                local ____temp_5
                if pomFile == nil then
                    ____temp_5 = nil
                else
                    ____temp_5 = modelAt(resolution, pomFile)
                end
                local model = ____temp_5
                if (model and model.movedTo) ~= nil then
                    local moved = __TS__ObjectAssign({}, dependency)
                    for ____, field in ipairs({"group", "name", "version"}) do
                        if model.movedTo[field] ~= "" then
                            moved[field] = model.movedTo[field]
                        end
                    end
                    queue[#queue + 1] = moved
                    __continue14 = true
                    break
                end
                if __TS__ArrayIncludes({"", "jar", "test-jar", "bundle"}, dependency.type) and resolution.ownPom(dependency) == nil then
                    local file = jarOf(resolution, dependency)
                    if file == nil then
                        absentJars[#absentJars + 1] = labelOf(dependency)
                    else
                        jars[#jars + 1] = {file = file, isGuess = dependency.isGuess}
                    end
                end
                for ____, next in ipairs(model == nil and ({}) or transitiveOf(root, dependency, model)) do
                    queue[#queue + 1] = next
                end
                __continue14 = true
            until true
            if not __continue14 then
                break
            end
        end
    end
    local ____jars_9 = jars
    local ____distinct_result_10 = distinct(__TS__ArrayConcat(absent, absentJars))
    local ____temp_8
    if repositories.gradle == nil then
        ____temp_8 = mybatis
    else
        ____temp_8 = nil
    end
    return {jars = ____jars_9, absent = ____distinct_result_10, mybatis = ____temp_8}
end
return ____exports
