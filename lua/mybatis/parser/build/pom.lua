if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local cutOut
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local ____elements = require("mybatis.parser.xml.elements")
local childrenNamed = ____elements.childrenNamed
local descendantsAt = ____elements.descendantsAt
local ____legacy = require("mybatis.parser.xml.legacy")
local parseXml = ____legacy.parseXml
local ____maven = require("mybatis.parser.build.maven")
local childText = ____maven.childText
local contentOf = ____maven.contentOf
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
local function coordinatesOf(text, element)
    local function field(name)
        return childText(text, element, name) or ""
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
        end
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
    breathe()
    return dependency
end
--- No build is run, so of the other profiles we cannot tell.
local function isActive(text, profile)
    return __TS__ArraySome(
        descendantsAt(profile, "activation", "activeByDefault"),
        function(____, flag) return contentOf(text, flag) == "true" end
    )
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
function ____exports.readPom(whole)
    local text = withoutUnread(whole)
    local ____parseXml_result_1 = parseXml(text)
    local root = ____parseXml_result_1.root
    if (root and root.name) ~= "project" then
        return nil
    end
    local models = __TS__ArrayConcat(
        {root},
        __TS__ArrayFilter(
            descendantsAt(root, "profiles", "profile"),
            function(____, profile) return isActive(text, profile) end
        )
    )
    local function listed(...)
        local path = {...}
        return __TS__ArrayMap(
            gather(
                models,
                function(model)
                    local ____descendantsAt_5 = descendantsAt
                    local ____array_4 = __TS__SparseArrayNew(
                        model,
                        unpack(path)
                    )
                    __TS__SparseArrayPush(____array_4, "dependencies", "dependency")
                    return ____descendantsAt_5(__TS__SparseArraySpread(____array_4))
                end
            ),
            function(____, each) return dependencyOf(text, each) end
        )
    end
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
        {
            parent = parent and __TS__ObjectAssign(
                {},
                coordinatesOf(text, parent),
                {relativePath = childText(text, parent, "relativePath")}
            ),
            properties = {},
            dependencies = listed(),
            managed = listed("dependencyManagement"),
            movedTo = relocation and coordinatesOf(text, relocation)
        }
    )
    if pom.group == "" then
        local ____opt_6 = pom.parent
        pom.group = ____opt_6 and ____opt_6.group or ""
    end
    if pom.version == "" then
        local ____opt_8 = pom.parent
        pom.version = ____opt_8 and ____opt_8.version or ""
    end
    for ____, property in ipairs(gather(
        gather(
            models,
            function(model) return childrenNamed(model, "properties") end
        ),
        function(____bindingPattern0)
            local children
            children = ____bindingPattern0.children
            return children
        end
    )) do
        pom.properties[property.name] = contentOf(text, property)
    end
    return pom
end
return ____exports
