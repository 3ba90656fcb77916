if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local splitNames = ____text.splitNames
local trimmed = ____text.trimmed
local wordSet = ____text.wordSet
local ____elements = require("mybatis.parser.xml.elements")
local childrenNamed = ____elements.childrenNamed
local descendantsAt = ____elements.descendantsAt
local walk = ____elements.walk
local ____entities = require("mybatis.parser.xml.entities")
local decodeEntities = ____entities.decodeEntities
local ____facts = require("mybatis.parser.build.facts")
local emptyBuild = ____facts.emptyBuild
--- Plugins that run scripts or descriptors of their own, which may put any file beside the classes.
local COPYING_PLUGINS = wordSet("maven-antrun-plugin maven-assembly-plugin copy-rename-maven-plugin")
function ____exports.contentOf(text, ____bindingPattern0)
    local texts
    texts = ____bindingPattern0.texts
    return trimmed(decodeEntities(table.concat(
        __TS__ArrayMap(
            texts,
            function(____, span) return slice(text, span) end
        ),
        ""
    )))
end
function ____exports.childText(text, element, name)
    local child = childrenNamed(element, name)[1]
    return child and ____exports.contentOf(text, child)
end
local function artifactOf(text, element)
    return {
        group = ____exports.childText(text, element, "groupId"),
        name = ____exports.childText(text, element, "artifactId") or "",
        version = ____exports.childText(text, element, "version")
    }
end
local function dependencyOf(text, element, isInProfile)
    local scope = ____exports.childText(text, element, "scope")
    local isOptional = isInProfile or scope == "provided" or ____exports.childText(text, element, "optional") == "true"
    return __TS__ObjectAssign(
        {},
        artifactOf(text, element),
        {by = "coordinates", scope = scope == "test" and "test" or (isOptional and "optional" or "main")}
    )
end
local function resourceOf(text, element)
    local function patterns(name)
        return __TS__ArrayMap(
            gather(
                descendantsAt(element, name .. "s", name),
                function(each) return splitNames(
                    ____exports.contentOf(text, each),
                    1,
                    ","
                ) end
            ),
            function(____, pattern) return pattern.name end
        )
    end
    return {
        folder = ____exports.childText(text, element, "directory") or "",
        includes = patterns("include"),
        excludes = patterns("exclude"),
        prefix = ____exports.childText(text, element, "targetPath") or ""
    }
end
local function readPlugin(text, plugin, build)
    if COPYING_PLUGINS[____exports.childText(text, plugin, "artifactId") or ""] ~= nil then
        build.copiesByCode = true
    end
    walk(
        plugin,
        function(element)
            if element.name ~= "resource" or ____exports.childText(text, element, "directory") == nil then
                return
            end
            if ____exports.childText(text, plugin, "artifactId") ~= "build-helper-maven-plugin" then
                build.copiesByCode = true
            else
                local ____build_moreResources_0 = build.moreResources
                ____build_moreResources_0[#____build_moreResources_0 + 1] = resourceOf(text, element)
            end
        end
    )
end
--- The project itself, or one of its profiles.
local function readModel(text, model, build)
    local isProfile = model.name == "profile"
    for ____, property in ipairs(gather(
        childrenNamed(model, "properties"),
        function(____bindingPattern0)
            local children
            children = ____bindingPattern0.children
            return children
        end
    )) do
        addTo(
            build.properties,
            property.name,
            ____exports.contentOf(text, property)
        )
    end
    for ____, element in ipairs(descendantsAt(model, "dependencies", "dependency")) do
        local ____build_dependencies_1 = build.dependencies
        ____build_dependencies_1[#____build_dependencies_1 + 1] = dependencyOf(text, element, isProfile)
        for ____, excluded in ipairs(descendantsAt(element, "exclusions", "exclusion")) do
            local ____build_exclusions_2 = build.exclusions
            ____build_exclusions_2[#____build_exclusions_2 + 1] = artifactOf(text, excluded).name
        end
    end
    for ____, element in ipairs(descendantsAt(model, "dependencyManagement", "dependencies", "dependency")) do
        local artifact = artifactOf(text, element)
        if not (build.managed[artifact.name] ~= nil) then
            build.managed[artifact.name] = artifact
        end
    end
    for ____, module in ipairs(descendantsAt(model, "modules", "module")) do
        build.modules[____exports.contentOf(text, module)] = ____exports.contentOf(text, module)
    end
    local resources = __TS__ArrayMap(
        descendantsAt(model, "build", "resources", "resource"),
        function(____, each) return resourceOf(text, each) end
    )
    if isProfile then
        build.moreResources = __TS__ArrayConcat(build.moreResources, resources)
    elseif #resources > 0 then
        build.resources = resources
    end
    for ____, folder in ipairs(descendantsAt(model, "build", "sourceDirectory")) do
        addTo(
            build.properties,
            "project.build.sourceDirectory",
            ____exports.contentOf(text, folder)
        )
    end
    for ____, plugin in ipairs(descendantsAt(model, "build", "plugins", "plugin")) do
        readPlugin(text, plugin, build)
    end
end
function ____exports.mavenBuild(text, project)
    local build = emptyBuild("maven")
    local parent = childrenNamed(project, "parent")[1]
    build.parent = parent and artifactOf(text, parent)
    local ____artifactOf_result_3 = artifactOf(text, project)
    local group = ____artifactOf_result_3.group
    if group == nil then
        local ____opt_4 = build.parent
        group = ____opt_4 and ____opt_4.group
    end
    local name = ____artifactOf_result_3.name
    local version = ____artifactOf_result_3.version
    if version == nil then
        local ____opt_6 = build.parent
        version = ____opt_6 and ____opt_6.version
    end
    build.artifact = {group = group, name = name, version = version}
    build.packaging = ____exports.childText(text, project, "packaging")
    for ____, model in ipairs(__TS__ArrayConcat(
        {project},
        descendantsAt(project, "profiles", "profile")
    )) do
        readModel(text, model, build)
    end
    return build
end
return ____exports
