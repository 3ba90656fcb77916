if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local ____exports = {}
local cutOut
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local trimmed = ____text.trimmed
local ____elements = require("mybatis.parser.xml.elements")
local childrenNamed = ____elements.childrenNamed
local descendantsAt = ____elements.descendantsAt
local walk = ____elements.walk
local ____entities = require("mybatis.parser.xml.entities")
local decodeEntities = ____entities.decodeEntities
local ____legacy = require("mybatis.parser.xml.legacy")
local parseXml = ____legacy.parseXml
function cutOut(text, opener, closer)
    local pieces = {}
    local keptFrom = 1
    local from = string.find(text, opener, 1, true)
    while from ~= nil do
        local ____, last = string.find(text, closer, from + #opener, true)
        local next = string.find(text, opener, from + 1, true)
        if last == nil or next ~= nil and next < last then
            return text
        end
        pieces[#pieces + 1] = string.sub(text, keptFrom, from - 1)
        keptFrom, from = last + 1, next
    end
    return table.concat(pieces) .. string.sub(text, keptFrom)
end
local function contentOf(text, ____bindingPattern0)
    local texts
    texts = ____bindingPattern0.texts
    local written = #texts == 1 and slice(text, texts[1]) or table.concat(
        __TS__ArrayMap(
            texts,
            function(____, span) return slice(text, span) end
        ),
        ""
    )
    return trimmed(decodeEntities(written))
end
local function textsAt(text, element, ...)
    return __TS__ArrayMap(
        descendantsAt(element, ...),
        function(____, each) return contentOf(text, each) end
    )
end
local function childText(text, ____bindingPattern0, name)
    local children
    children = ____bindingPattern0.children
    for ____, child in ipairs(children) do
        if child.name == name then
            return contentOf(text, child)
        end
    end
    return ""
end
local function coordinatesOf(text, element)
    local function field(name)
        return childText(text, element, name)
    end
    return {
        group = field("groupId"),
        name = field("artifactId"),
        version = field("version")
    }
end
local FIELDS = {
    groupId = "group",
    artifactId = "name",
    version = "version",
    type = "type",
    classifier = "classifier",
    scope = "scope",
    optional = "optional",
    systemPath = "systemPath"
}
function ____exports.dependencyOn(____bindingPattern0)
    local version
    local name
    local group
    group = ____bindingPattern0.group
    name = ____bindingPattern0.name
    version = ____bindingPattern0.version
    return {
        group = group,
        name = name,
        version = version,
        type = "",
        classifier = "",
        scope = "",
        optional = "",
        systemPath = "",
        exclusions = {}
    }
end
local function dependencyOf(text, element)
    local dependency = ____exports.dependencyOn({group = "", name = "", version = ""})
    for ____, child in ipairs(element.children) do
        local field = FIELDS[child.name]
        if field ~= nil then
            dependency[field] = contentOf(text, child)
        else
            for ____, ____value in ipairs(__TS__ArrayMap(
                childrenNamed(child, "exclusion"),
                function(____, each) return coordinatesOf(text, each) end
            )) do
                local group = ____value.group
                local name = ____value.name
                local ____dependency_exclusions_0 = dependency.exclusions
                ____dependency_exclusions_0[#____dependency_exclusions_0 + 1] = (group .. ":") .. name
            end
        end
    end
    breathe()
    return dependency
end
local function resourceOf(text, element)
    return {
        folder = childText(text, element, "directory"),
        includes = textsAt(text, element, "includes", "include"),
        excludes = textsAt(text, element, "excludes", "exclude"),
        prefix = childText(text, element, "targetPath")
    }
end
local function pluginOf(text, element)
    local plugin = {
        name = childText(text, element, "artifactId"),
        resources = {},
        values = {}
    }
    walk(
        element,
        function(inner)
            local ____inner_1 = inner
            local tag = ____inner_1.name
            local texts = ____inner_1.texts
            local attributes = ____inner_1.attributes
            if tag == "resource" and childText(text, inner, "directory") ~= "" then
                local ____plugin_resources_2 = plugin.resources
                ____plugin_resources_2[#____plugin_resources_2 + 1] = resourceOf(text, inner)
            end
            if #texts > 0 or tag == "parameters" then
                local ____plugin_values_3 = plugin.values
                ____plugin_values_3[#____plugin_values_3 + 1] = {
                    tag = tag,
                    text = contentOf(text, inner)
                }
            end
            for ____, ____value in ipairs(attributes) do
                local value = ____value.value
                local ____plugin_values_4 = plugin.values
                ____plugin_values_4[#____plugin_values_4 + 1] = {tag = tag, text = value}
            end
        end
    )
    return plugin
end
local function sectionOf(text, element)
    local function listed(...)
        local ____descendantsAt_6 = descendantsAt
        local ____array_5 = __TS__SparseArrayNew(element, ...)
        __TS__SparseArrayPush(____array_5, "dependencies", "dependency")
        return __TS__ArrayMap(
            ____descendantsAt_6(__TS__SparseArraySpread(____array_5)),
            function(____, each) return dependencyOf(text, each) end
        )
    end
    local function plugins(...)
        local ____descendantsAt_8 = descendantsAt
        local ____array_7 = __TS__SparseArrayNew(element, ...)
        __TS__SparseArrayPush(____array_7, "plugins", "plugin")
        return __TS__ArrayMap(
            ____descendantsAt_8(__TS__SparseArraySpread(____array_7)),
            function(____, each) return pluginOf(text, each) end
        )
    end
    local properties = {}
    for ____, property in ipairs(gather(
        childrenNamed(element, "properties"),
        function(____bindingPattern0)
            local children
            children = ____bindingPattern0.children
            return children
        end
    )) do
        properties[property.name] = contentOf(text, property)
    end
    for ____, folder in ipairs(textsAt(text, element, "build", "sourceDirectory")) do
        properties["project.build.sourceDirectory"] = folder
    end
    return {
        properties = properties,
        dependencies = listed(),
        managed = listed("dependencyManagement"),
        modules = textsAt(text, element, "modules", "module"),
        resources = __TS__ArrayMap(
            descendantsAt(element, "build", "resources", "resource"),
            function(____, each) return resourceOf(text, each) end
        ),
        plugins = plugins("build"),
        managedPlugins = plugins("build", "pluginManagement")
    }
end
function ____exports.pomOf(text, root)
    local parent = unpack(
        childrenNamed(root, "parent"),
        1,
        1
    )
    local relocation = unpack(
        descendantsAt(root, "distributionManagement", "relocation"),
        1,
        1
    )
    local pom = __TS__ObjectAssign(
        {},
        coordinatesOf(text, root),
        sectionOf(text, root),
        {
            parent = parent and __TS__ObjectAssign(
                {},
                coordinatesOf(text, parent),
                {relativePath = textsAt(text, parent, "relativePath")[1]}
            ),
            packaging = childText(text, root, "packaging"),
            movedTo = relocation and coordinatesOf(text, relocation),
            profiles = __TS__ArrayMap(
                descendantsAt(root, "profiles", "profile"),
                function(____, profile) return __TS__ObjectAssign(
                    {},
                    sectionOf(text, profile),
                    {
                        id = childText(text, profile, "id"),
                        isActiveByDefault = __TS__ArrayIncludes(
                            textsAt(text, profile, "activation", "activeByDefault"),
                            "true"
                        )
                    }
                ) end
            )
        }
    )
    if pom.group == "" then
        local ____opt_9 = pom.parent
        pom.group = ____opt_9 and ____opt_9.group or ""
    end
    if pom.version == "" then
        local ____opt_11 = pom.parent
        pom.version = ____opt_11 and ____opt_11.version or ""
    end
    return pom
end
--- Most of a published pom is about its build and its people. A classpath takes hundreds of poms.
local UNREAD = {"build", "reporting", "developers", "contributors"}
local function withoutUnread(whole)
    if includes(whole, "<![CDATA[") then
        return whole
    end
    local bare = cutOut(whole, "<!--", "-->")
    return includes(bare, "<!--") and whole or __TS__ArrayReduce(
        UNREAD,
        function(____, text, name) return cutOut(text, ("<" .. name) .. ">", ("</" .. name) .. ">") end,
        bare
    )
end
--- Without its build.
function ____exports.readPom(whole)
    local text = withoutUnread(whole)
    local ____parseXml_result_13 = parseXml(text)
    local root = ____parseXml_result_13.root
    return (root and root.name) == "project" and ____exports.pomOf(text, root) or nil
end
return ____exports
