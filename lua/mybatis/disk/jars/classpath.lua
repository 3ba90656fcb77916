if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local isDownloaded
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
local fileOfArtifact = ____repositories.fileOfArtifact
local versionsInGradle = ____repositories.versionsInGradle
function isDownloaded(repositories, artifact)
    return fileOfArtifact(repositories, artifact, ".jar") ~= nil
end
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
--- Gradle's builds are programs, so a version is sure only where its cache has no other.
local function settledForGradle(____bindingPattern0, dependency)
    local repositories
    repositories = ____bindingPattern0.repositories
    local versions = versionsInGradle(repositories, dependency)
    return __TS__ObjectAssign(
        {},
        dependency,
        {
            version = #versions == 1 and not isDownloaded(repositories, dependency) and versions[1] or dependency.version,
            isGuess = #versions > 1
        }
    )
end
local function jarOf(____bindingPattern0, dependency)
    local repositories
    repositories = ____bindingPattern0.repositories
    local ____dependency_0 = dependency
    local ____type = ____dependency_0.type
    local systemPath = ____dependency_0.systemPath
    if systemPath ~= "" then
        return kindAt(systemPath) == "file" and __TS__StringEndsWith(systemPath, ".jar") and realPath(systemPath) or nil
    end
    local classifier = ____type == "test-jar" and "tests" or dependency.classifier
    return fileOfArtifact(repositories, dependency, classifier == "" and ".jar" or ("-" .. classifier) .. ".jar")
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
    for ____, wanted in ipairs(queue) do
        do
            local __continue12
            repeat
                if seen[keyOf(wanted)] ~= nil or #queue > LONGEST_QUEUE then
                    __continue12 = true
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
                local dependency = resolution.repositories.gradle == nil and exact or settledForGradle(resolution, exact)
                local ____temp_3
                if dependency.systemPath == "" then
                    ____temp_3 = pomFileOf(resolution, dependency)
                else
                    ____temp_3 = nil
                end
                local pomFile = ____temp_3
                local ____temp_4
                if pomFile == nil then
                    ____temp_4 = nil
                else
                    ____temp_4 = modelAt(resolution, pomFile)
                end
                local model = ____temp_4
                if (model and model.movedTo) ~= nil then
                    local moved = __TS__ObjectAssign({}, dependency)
                    for ____, field in ipairs({"group", "name", "version"}) do
                        if model.movedTo[field] ~= "" then
                            moved[field] = model.movedTo[field]
                        end
                    end
                    queue[#queue + 1] = moved
                    __continue12 = true
                    break
                end
                if __TS__ArrayIncludes({"", "jar", "test-jar", "bundle"}, dependency.type) and resolution.ownPom(dependency) == nil then
                    local file = jarOf(resolution, dependency)
                    if file == nil then
                        local ____resolution_absent_7 = resolution.absent
                        ____resolution_absent_7[#____resolution_absent_7 + 1] = labelOf(dependency)
                    else
                        jars[#jars + 1] = {file = file, isGuess = dependency.isGuess}
                    end
                end
                for ____, next in ipairs(model == nil and ({}) or transitiveOf(root, dependency, model)) do
                    queue[#queue + 1] = next
                end
                __continue12 = true
            until true
            if not __continue12 then
                break
            end
        end
    end
    return {
        jars = jars,
        absent = distinct(resolution.absent)
    }
end
return ____exports
