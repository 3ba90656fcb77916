if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____paths = require("mybatis.base.paths")
local jarAndEntryOf = ____paths.jarAndEntryOf
local pathInJar = ____paths.pathInJar
local ____text = require("mybatis.base.text")
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local includes = ____text.includes
local replaced = ____text.replaced
local ____archives = require("mybatis.disk.jars.archives")
local entriesOf = ____archives.entriesOf
local ____jar_2Dsources = require("mybatis.disk.jars.jar-sources")
local heirsInJar = ____jar_2Dsources.heirsInJar
local sourceInJar = ____jar_2Dsources.sourceInJar
local versionInJar = ____jar_2Dsources.versionInJar
local ____jar_2Dkeys = require("mybatis.index.jar-keys")
local decodeDependent = ____jar_2Dkeys.decodeDependent
local partsOfJarKey = ____jar_2Dkeys.partsOfJarKey
local TOO_MANY = ____jar_2Dkeys.TOO_MANY
local ____classpaths = require("mybatis.project.jars.classpaths")
local jarClasspathOf = ____classpaths.jarClasspathOf
--- `a.b.Outer.Inner` is in the file of `a.b.Outer`, in the first jar that has it.
local function filesOfType(____bindingPattern0, name)
    local byPackage
    byPackage = ____bindingPattern0.byPackage
    do
        local outer = name
        while includes(outer, ".") do
            local stem = replaced(outer, "%.", "/")
            local ____opt_0 = byPackage[beforeLast(outer, ".")]
            local jar = ____opt_0 and __TS__ArrayFind(
                byPackage[beforeLast(outer, ".")],
                function(____, each) return entriesOf(each)[stem .. ".class"] ~= nil end
            )
            if jar ~= nil then
                return {pathInJar(jar, stem .. ".java")}
            end
            outer = beforeLast(outer, ".")
        end
    end
    return {}
end
local function filesCalled(____bindingPattern0, name)
    local byPackage
    byPackage = ____bindingPattern0.byPackage
    local wanted = string.lower(replaced(name, "%.", "/") .. ".class")
    for ____, jar in ipairs(byPackage[beforeLast(name, ".")] or ({})) do
        for entry in pairs(entriesOf(jar)) do
            if #entry == #wanted and string.lower(entry) == wanted then
                return {pathInJar(
                    jar,
                    beforeLast(entry, ".") .. ".java"
                )}
            end
        end
    end
    return {}
end
local function sortedKeys(lists)
    local keys = {}
    for key in pairs(lists) do
        keys[#keys + 1] = key
    end
    table.sort(keys)
    return keys
end
function ____exports.pathsInJars(project, key)
    local ____partsOfJarKey_result_2 = partsOfJarKey(key)
    local question = ____partsOfJarKey_result_2.question
    local name = ____partsOfJarKey_result_2.name
    local dependent = ____partsOfJarKey_result_2.dependent
    local classpath = jarClasspathOf(project, dependent)
    local ____decodeDependent_result_3 = decodeDependent(dependent)
    local jar = ____decodeDependent_result_3.module
    repeat
        local ____switch15 = question
        local ____cond15 = ____switch15 == "type"
        if ____cond15 then
            return filesOfType(classpath, name)
        end
        ____cond15 = ____cond15 or ____switch15 == "called"
        if ____cond15 then
            return filesCalled(classpath, name)
        end
        ____cond15 = ____cond15 or ____switch15 == "packages"
        if ____cond15 then
            return sortedKeys(classpath.byPackage)
        end
        ____cond15 = ____cond15 or ____switch15 == "namespace"
        if ____cond15 then
            return classpath.byNamespace[name] or ({})
        end
        ____cond15 = ____cond15 or ____switch15 == "xml"
        if ____cond15 then
            return gather(
                sortedKeys(classpath.byNamespace),
                function(namespace) return classpath.byNamespace[namespace] or ({}) end
            )
        end
        ____cond15 = ____cond15 or ____switch15 == "heirs"
        if ____cond15 then
            return heirsInJar(jar, name) or ({TOO_MANY})
        end
        ____cond15 = ____cond15 or ____switch15 == "artifact"
        if ____cond15 then
            return __TS__ArrayFilter(
                __TS__ArrayMap(
                    classpath.jars,
                    function(____, ____bindingPattern0)
                        local file
                        file = ____bindingPattern0.file
                        return file
                    end
                ),
                function(____, file) return capture(file, "([^/]-)%-%d[^/]*$") == name end
            )
        end
        ____cond15 = ____cond15 or ____switch15 == "setUp"
        if ____cond15 then
            return classpath.settingUp
        end
        ____cond15 = ____cond15 or ____switch15 == "mybatis"
        if ____cond15 then
            return listOf(classpath.mybatis)
        end
        ____cond15 = ____cond15 or ____switch15 == "unsure"
        if ____cond15 then
            return __TS__ArraySome(
                classpath.jars,
                function(____, ____bindingPattern0)
                    local isGuess
                    local file
                    file = ____bindingPattern0.file
                    isGuess = ____bindingPattern0.isGuess
                    return file == jar and isGuess == true
                end
            ) and ({jar}) or ({})
        end
    until true
end
function ____exports.readFromJar(project, path)
    local source = sourceInJar(path)
    project.jarsInUse[(jarAndEntryOf(path))] = true
    if source.skipped == nil then
        project.skippedInJars[path] = nil
    else
        project.skippedInJars[path] = source.skipped
    end
    return source
end
____exports.versionInJar = versionInJar
return ____exports
