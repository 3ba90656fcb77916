if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local includes = ____text.includes
local replaced = ____text.replaced
local wordSet = ____text.wordSet
local ____facts = require("mybatis.parser.build.facts")
local addStep = ____facts.addStep
local emptyBuild = ____facts.emptyBuild
local emptySection = ____facts.emptySection
--- The plugins that put no file on the classpath unless they are given one, without `maven` and `plugin`.
local UNDERSTOOD = wordSet("compiler resources jar war shade source javadoc surefire failsafe clean install deploy site\n  release gpg enforcer toolchains eclipse dependency checkstyle pmd spotbugs findbugs spotless formatter impsort jacoco\n  cobertura sonar versions flatten license apache-rat buildnumber git-commit-id nexus-staging central-publishing\n  lifecycle-mapping spring-boot spring-javaformat native tomcat7 jetty docker dockerfile jib frontend lombok kotlin\n  protobuf mybatis-generator smart-doc flyway liquibase build-helper")
--- The options of those that add a folder to the classpath.
local CLASSPATH_OPTIONS = wordSet("Class-Path additionalClasspathElement directories directory folders folder")
local function nonEmpty(text)
    local ____temp_0
    if text == "" then
        ____temp_0 = nil
    else
        ____temp_0 = text
    end
    return ____temp_0
end
local function artifactOf(____bindingPattern0)
    local version
    local name
    local group
    group = ____bindingPattern0.group
    name = ____bindingPattern0.name
    version = ____bindingPattern0.version
    return {
        group = nonEmpty(group),
        name = name,
        version = nonEmpty(version)
    }
end
local function readPlugin(____bindingPattern0, section)
    local values
    local resources
    local name
    name = ____bindingPattern0.name
    resources = ____bindingPattern0.resources
    values = ____bindingPattern0.values
    local kind = replaced(
        replaced(
            replaced(name, "%-plugin$", ""),
            "%-maven$",
            ""
        ),
        "^maven%-",
        ""
    )
    if kind == "build-helper" then
        section.moreResources = __TS__ArrayConcat(section.moreResources, resources)
    elseif not (UNDERSTOOD[kind] ~= nil) or #resources > 0 then
        addStep(
            section,
            __TS__ArrayMap(
                values,
                function(____, ____bindingPattern0)
                    local text
                    text = ____bindingPattern0.text
                    return text
                end
            )
        )
    elseif kind ~= "clean" then
        for ____, ____value in ipairs(values) do
            local tag = ____value.tag
            local text = ____value.text
            if CLASSPATH_OPTIONS[tag] ~= nil then
                addStep(section, {text}, true)
            end
        end
    end
end
--- Another compiler, or a plugin that brings in settings of its own.
local MAY_COMPILE = {
    "aspectj",
    "groovy",
    "gmaven",
    "scala",
    "tiles",
    "takari",
    "tycho",
    "quarkus",
    "micronaut"
}
local function asksForNames(key, value)
    return includes(value, "-parameters") or includes(
        string.lower(key),
        "parameters"
    ) and value ~= "false"
end
local function mayKeepNames(____bindingPattern0)
    local managedPlugins
    local plugins
    local properties
    properties = ____bindingPattern0.properties
    plugins = ____bindingPattern0.plugins
    managedPlugins = ____bindingPattern0.managedPlugins
    for name, value in pairs(properties) do
        if asksForNames(name, value) then
            return true
        end
    end
    return __TS__ArraySome(
        __TS__ArrayConcat(plugins, managedPlugins),
        function(____, ____bindingPattern0)
            local values
            local name
            name = ____bindingPattern0.name
            values = ____bindingPattern0.values
            return __TS__ArraySome(
                MAY_COMPILE,
                function(____, word) return includes(name, word) end
            ) or __TS__ArraySome(
                values,
                function(____, ____bindingPattern0)
                    local text
                    local tag
                    tag = ____bindingPattern0.tag
                    text = ____bindingPattern0.text
                    return asksForNames(tag, text)
                end
            )
        end
    )
end
local function readSection(section, build, isProfile)
    for name, value in pairs(section.properties) do
        addTo(build.properties, name, value)
    end
    if not build.mayKeepNames then
        build.mayKeepNames = mayKeepNames(section)
    end
    for ____, dependency in ipairs(section.dependencies) do
        local scope = dependency.scope
        local optional = dependency.optional
        local exclusions = dependency.exclusions
        local isOptional = isProfile or scope == "provided" or optional == "true"
        local excluded = __TS__ArrayMap(
            exclusions,
            function(____, each) return afterLast(each, ":") end
        )
        local ____build_dependencies_1 = build.dependencies
        ____build_dependencies_1[#____build_dependencies_1 + 1] = __TS__ObjectAssign(
            {},
            artifactOf(dependency),
            {by = "coordinates", scope = scope == "test" and "test" or (isOptional and "optional" or "main"), excluded = excluded}
        )
        for ____, name in ipairs(excluded) do
            local ____build_exclusions_2 = build.exclusions
            ____build_exclusions_2[#____build_exclusions_2 + 1] = name
        end
    end
    for ____, each in ipairs(section.managed) do
        if each.scope == "import" then
            local ____build_imports_3 = build.imports
            ____build_imports_3[#____build_imports_3 + 1] = artifactOf(each)
        elseif not (build.managed[each.name] ~= nil) then
            build.managed[each.name] = artifactOf(each)
        end
    end
    for ____, module in ipairs(section.modules) do
        build.modules[module] = module
    end
    if isProfile then
        build.moreResources = __TS__ArrayConcat(build.moreResources, section.resources)
    elseif #section.resources > 0 then
        build.resources = section.resources
    end
    for ____, plugin in ipairs(section.plugins) do
        local ____build_plugins_4 = build.plugins
        ____build_plugins_4[#____build_plugins_4 + 1] = plugin.name
        readPlugin(plugin, build)
    end
    for ____, plugin in ipairs(section.managedPlugins) do
        local managed = build.sections[plugin.name] or emptySection()
        build.sections[plugin.name] = managed
        readPlugin(plugin, managed)
    end
end
function ____exports.mavenBuild(pom)
    local build = emptyBuild("maven")
    build.parent = pom.parent and artifactOf(pom.parent)
    build.artifact = artifactOf(pom)
    build.packaging = pom.packaging
    readSection(pom, build, false)
    for ____, profile in ipairs(pom.profiles) do
        readSection(profile, build, true)
    end
    return build
end
return ____exports
