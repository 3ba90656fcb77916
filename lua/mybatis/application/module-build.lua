if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local lowest = ____lists.lowest
local ____paths = require("mybatis.base.paths")
local below = ____paths.below
local foldersUpFrom = ____paths.foldersUpFrom
local joined = ____paths.joined
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local sourcesAt = ____view.sourcesAt
local sourcesWith = ____view.sourcesWith
local ____facts = require("mybatis.parser.build.facts")
local moduleName = ____facts.moduleName
local ____document = require("mybatis.parser.settings.document")
local textOf = ____document.textOf
local ____facts = require("mybatis.parser.settings.facts")
local relaxedKey = ____facts.relaxedKey
local ____source = require("mybatis.parser.source")
local documentsOf = ____source.documentsOf
local ____modules = require("mybatis.application.modules")
local sharedDepth = ____modules.sharedDepth
local function buildsIn(view, folder, tool)
    return gather(
        sourcesWith(
            view,
            Key.buildIn(folder)
        ),
        function(____bindingPattern0)
            local build
            build = ____bindingPattern0.build
            return (build and build.tool) == tool and ({build}) or ({})
        end
    )
end
--- The folder and the pom of an artifact, if it is in the project.
function ____exports.pomOf(view, ____bindingPattern0, from)
    local name
    local group
    group = ____bindingPattern0.group
    name = ____bindingPattern0.name
    local sources = __TS__ArrayFilter(
        sourcesWith(
            view,
            Key.module(moduleName(name))
        ),
        function(____, ____bindingPattern0)
            local build
            build = ____bindingPattern0.build
            local ____opt_2 = build and build.artifact
            local own = ____opt_2 and ____opt_2.group
            local isOtherGroup = group ~= nil and own ~= nil and own ~= group and not __TS__StringIncludes(own .. group, "$")
            return (build and build.artifact) ~= nil and not isOtherGroup
        end
    )
    local nearest = lowest(
        sources,
        function(____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return -sharedDepth(path, from .. "/")
        end
    )[1]
    return nearest and nearest.build and ({
        beforeLast(nearest.path, "/"),
        nearest.build
    })
end
local PLUGINS_OF_EVERY_BUILD = {"maven-resources-plugin", "maven-jar-plugin", "maven-war-plugin"}
local function mavenBuild(view, module, pom)
    local builds = {pom}
    local foreignParent = pom.parent
    while foreignParent ~= nil do
        local ____opt_10 = ____exports.pomOf(view, foreignParent, module)
        local parent = ____opt_10 and ____opt_10[2]
        if parent == nil or __TS__ArrayIncludes(builds, parent) then
            break
        end
        builds[#builds + 1] = parent
        foreignParent = parent.parent
    end
    local running = distinct(__TS__ArrayConcat(
        gather(
            builds,
            function(____bindingPattern0)
                local plugins
                plugins = ____bindingPattern0.plugins
                return plugins
            end
        ),
        PLUGINS_OF_EVERY_BUILD
    ))
    local managed = gather(
        builds,
        function(____bindingPattern0)
            local sections
            sections = ____bindingPattern0.sections
            return gather(
                running,
                function(name) return listOf(sections[name]) end
            )
        end
    )
    return {
        module = module,
        tool = "maven",
        builds = builds,
        sections = __TS__ArrayConcat(builds, managed),
        possibleSections = {},
        foreignParent = foreignParent,
        root = "",
        gradleProperties = {}
    }
end
local function hasSettingsScript(view, folder)
    return __TS__ArraySome(
        view.pathsWith(Key.buildIn(folder)),
        function(____, path) return __TS__StringStartsWith(
            afterLast(path, "/"),
            "settings.gradle"
        ) end
    )
end
local function gradleBuild(view, module)
    local around = foldersUpFrom(module)
    local root = __TS__ArrayFind(
        around,
        function(____, folder) return hasSettingsScript(view, folder) end
    ) or ""
    local folders = __TS__ArrayFilter(
        around,
        function(____, folder) return #folder >= #root end
    )
    local scripts = gather(
        folders,
        function(folder) return buildsIn(view, folder, "gradle") end
    )
    if #scripts == 0 then
        return nil
    end
    local shared = gather(
        sourcesWith(view, Key.anySharedScript),
        function(____bindingPattern0)
            local build
            local path
            path = ____bindingPattern0.path
            build = ____bindingPattern0.build
            return below(root, path) == nil and ({}) or listOf(build)
        end
    )
    local function sectionsCalled(name)
        return gather(
            __TS__ArrayConcat(scripts, shared),
            function(____bindingPattern0)
                local sections
                sections = ____bindingPattern0.sections
                return listOf(sections[name])
            end
        )
    end
    local propertyPaths = gather(
        folders,
        function(folder) return listOf(joined(folder, "gradle.properties")) end
    )
    return {
        module = module,
        tool = "gradle",
        builds = __TS__ArrayConcat(scripts, shared),
        sections = __TS__ArrayConcat(
            buildsIn(view, module, "gradle"),
            sectionsCalled(below(root, module) or "")
        ),
        possibleSections = __TS__ArrayConcat(
            sectionsCalled("*"),
            shared
        ),
        root = root,
        gradleProperties = sourcesAt(
            view,
            __TS__ArrayFilter(
                view.pathsWith(Key.anyProperties),
                function(____, path) return __TS__ArrayIncludes(propertyPaths, path) end
            )
        )
    }
end
function ____exports.buildOf(view, module)
    return remember(
        view,
        ____exports.buildOf,
        module,
        function()
            local pom = buildsIn(view, module, "maven")[1]
            local ____temp_12
            if pom == nil then
                ____temp_12 = gradleBuild(view, module)
            else
                ____temp_12 = mavenBuild(view, module, pom)
            end
            local known = ____temp_12
            if known ~= nil then
                return known
            end
            local builds = buildsIn(view, module, "eclipse")
            local ____module_15 = module
            local ____opt_13 = builds[1]
            return {
                module = ____module_15,
                tool = ____opt_13 and ____opt_13.tool,
                builds = builds,
                sections = builds,
                possibleSections = {},
                root = beforeLast(module, "/"),
                gradleProperties = {}
            }
        end
    )
end
local function builtInProperty(____bindingPattern0, name)
    local own
    own = ____bindingPattern0.builds[1]
    if __TS__StringEndsWith(name, "basedir") and not __TS__StringIncludes(name, "parent") then
        return "."
    end
    if name == "project.build.sourceDirectory" then
        return "src/main/java"
    end
    local ____name_startsWith_result_21
    if __TS__StringStartsWith(name, "project.parent.") then
        ____name_startsWith_result_21 = own and own.parent
    else
        local ____name_startsWith_result_20
        if __TS__StringStartsWith(name, "project.") then
            ____name_startsWith_result_20 = own and own.artifact
        else
            ____name_startsWith_result_20 = nil
        end
        ____name_startsWith_result_21 = ____name_startsWith_result_20
    end
    local artifact = ____name_startsWith_result_21
    local field = afterLast(name, ".")
    local ____temp_30
    if field == "version" then
        ____temp_30 = artifact and artifact.version
    else
        local ____temp_29
        if field == "groupId" then
            ____temp_29 = artifact and artifact.group
        else
            local ____temp_28
            if field == "artifactId" then
                ____temp_28 = artifact and artifact.name
            else
                ____temp_28 = nil
            end
            ____temp_29 = ____temp_28
        end
        ____temp_30 = ____temp_29
    end
    return ____temp_30
end
--- Undefined where nothing defines it, or where profiles give it several values.
function ____exports.buildProperty(build, name)
    local key = build.tool == "gradle" and afterLast(name, ".") or name
    for ____, ____value in ipairs(build.builds) do
        local properties = ____value.properties
        local values = distinct(properties[name] or properties[key] or ({}))
        if #values > 0 then
            return #values == 1 and values[1] or nil
        end
    end
    local inFiles = gather(
        gather(build.gradleProperties, documentsOf),
        function(document) return listOf(document[relaxedKey(key)]) end
    )
    return #inFiles > 0 and textOf(inFiles[1]) or builtInProperty(build, name)
end
local MOST_ROUNDS = 5
local LONGEST_VALUE = 2000
--- Leaves each `${property}` that it cannot fill.
function ____exports.withProperties(build, text)
    do
        local round = 0
        while round < MOST_ROUNDS and __TS__StringIncludes(text, "${") and #text < LONGEST_VALUE do
            local pieces = {}
            for before, name in string.gmatch(text .. "${}", "(.-)%${([^{}]*)}") do
                __TS__ArrayPush(
                    pieces,
                    before,
                    name == "" and "" or (____exports.buildProperty(build, name) or ("${" .. name) .. "}")
                )
            end
            text = table.concat(pieces)
            round = round + 1
        end
    end
    return text
end
return ____exports
