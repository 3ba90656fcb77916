if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local lineageOfPom, sectionsOf, withoutRepeats, expander, computeModel, poms, MOST_PARENTS, MOST_ROUNDS, LONGEST_VALUE, released
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local breatheDeeply = ____pacing.breatheDeeply
local ____recent = require("mybatis.base.recent")
local keep = ____recent.keep
local recall = ____recent.recall
local recent = ____recent.recent
local ____text = require("mybatis.base.text")
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local includes = ____text.includes
local ____pom = require("mybatis.parser.build.pom")
local readPom = ____pom.readPom
local ____archives = require("mybatis.disk.jars.archives")
local stampAt = ____archives.stampAt
local ____repositories = require("mybatis.disk.jars.repositories")
local definedIn = ____repositories.definedIn
local fileOfArtifact = ____repositories.fileOfArtifact
local profilesIn = ____repositories.profilesIn
local textAt = ____repositories.textAt
function ____exports.pomAt(file)
    local stamp = stampAt(file)
    local known = recall(poms, file)
    if known ~= nil and known.stamp == stamp then
        return known.pom
    end
    local ____temp_0
    if stamp == nil then
        ____temp_0 = nil
    else
        ____temp_0 = readPom(textAt(file))
    end
    local pom = ____temp_0
    keep(poms, file, {stamp = stamp, pom = pom})
    breatheDeeply()
    return pom
end
function ____exports.labelOf(____bindingPattern0)
    local version
    local name
    local group
    group = ____bindingPattern0.group
    name = ____bindingPattern0.name
    version = ____bindingPattern0.version
    return ((group .. ":") .. name) .. (version == "" and "" or ":" .. version)
end
function ____exports.keyOf(____bindingPattern0)
    local classifier
    local ____type
    local name
    local group
    group = ____bindingPattern0.group
    name = ____bindingPattern0.name
    ____type = ____bindingPattern0.type
    classifier = ____bindingPattern0.classifier
    return (((((group .. ":") .. name) .. ":") .. (____type == "jar" and "" or ____type)) .. ":") .. classifier
end
function ____exports.pomFileOf(resolution, artifact)
    local file = resolution.ownPom(artifact) or fileOfArtifact(resolution.repositories, artifact, ".pom")
    if file == nil then
        local ____resolution_absent_1 = resolution.absent
        ____resolution_absent_1[#____resolution_absent_1 + 1] = ____exports.labelOf(artifact)
    end
    return file
end
function lineageOfPom(resolution, start)
    local chain = {}
    local file = start
    while file ~= nil and #chain < MOST_PARENTS do
        if __TS__StringEndsWith(file, ".xml") then
            resolution.repositories.seen[file] = true
        end
        local pom = ____exports.pomAt(file)
        if pom == nil or __TS__ArrayIncludes(chain, pom) then
            break
        end
        chain[#chain + 1] = pom
        if pom.parent == nil then
            break
        end
        local ____pom_parent_2 = pom.parent
        local relativePath = ____pom_parent_2.relativePath
        if relativePath == nil then
            relativePath = ".."
        end
        local beside = ((beforeLast(file, "/") .. "/") .. relativePath) .. (__TS__StringEndsWith(relativePath, ".xml") and "" or "/pom.xml")
        local ____temp_5 = relativePath ~= "" and __TS__StringEndsWith(file, ".xml")
        if ____temp_5 then
            local ____opt_3 = ____exports.pomAt(beside)
            ____temp_5 = (____opt_3 and ____opt_3.name) == pom.parent.name
        end
        local isBeside = ____temp_5
        file = isBeside and beside or ____exports.pomFileOf(resolution, pom.parent)
    end
    return chain
end
function sectionsOf(pom, asked)
    local named = __TS__ArrayFilter(
        pom.profiles,
        function(____, ____bindingPattern0)
            local id
            id = ____bindingPattern0.id
            return __TS__ArrayIncludes(asked, id)
        end
    )
    local byDefault = __TS__ArrayFilter(
        pom.profiles,
        function(____, ____bindingPattern0)
            local isActiveByDefault
            local id
            id = ____bindingPattern0.id
            isActiveByDefault = ____bindingPattern0.isActiveByDefault
            return isActiveByDefault and not __TS__ArrayIncludes(asked, "!" .. id) and not __TS__ArrayIncludes(asked, "-" .. id)
        end
    )
    return __TS__ArrayConcat(
        __TS__ArrayReverse(#named > 0 and named or byDefault),
        {pom}
    )
end
function withoutRepeats(dependencies)
    local last = {}
    for ____, each in ipairs(dependencies) do
        last[____exports.keyOf(each)] = each
    end
    return __TS__ArrayMap(
        dependencies,
        function(____, each) return last[____exports.keyOf(each)] or each end
    )
end
function expander(own, sources, folder)
    local ____own_group_10 = own.group
    local ____own_name_11 = own.name
    local ____own_version_12 = own.version
    local ____folder_13 = folder
    local ____opt_6 = own.parent
    local ____temp_14 = ____opt_6 and ____opt_6.group
    local ____opt_8 = own.parent
    local builtIn = {
        groupId = ____own_group_10,
        artifactId = ____own_name_11,
        version = ____own_version_12,
        basedir = ____folder_13,
        ["parent.groupId"] = ____temp_14,
        ["parent.version"] = ____opt_8 and ____opt_8.version
    }
    local function valueOfProperty(name)
        local field = capture(name, "^project%.(.*)") or capture(name, "^pom%.(.*)")
        if field ~= nil and builtIn[field] ~= nil then
            return builtIn[field]
        end
        for ____, properties in ipairs(sources) do
            if properties[name] ~= nil then
                return properties[name]
            end
        end
        return builtIn[name]
    end
    return function(text)
        do
            local round = 0
            while round < MOST_ROUNDS and includes(text, "${") and #text < LONGEST_VALUE do
                text = string.gsub(
                    text,
                    "%${([^{}]*)}",
                    function(name) return string.sub(
                        valueOfProperty(name) or ("${" .. name) .. "}",
                        1,
                        LONGEST_VALUE
                    ) end
                )
                round = round + 1
            end
        end
        return text
    end
end
function ____exports.managedIn(____bindingPattern0, dependency)
    local managed
    managed = ____bindingPattern0.managed
    local key = ____exports.keyOf(dependency)
    for ____, ____table in ipairs(managed) do
        if ____table[key] ~= nil then
            return ____table[key]
        end
    end
    return nil
end
function computeModel(resolution, file)
    local chain = lineageOfPom(resolution, file)
    if #chain == 0 then
        return nil
    end
    local options = __TS__StringEndsWith(file, ".xml") and resolution.repositories.options or ""
    local sections = gather(
        chain,
        function(each) return sectionsOf(
            each,
            profilesIn(options)
        ) end
    )
    local properties = __TS__ArrayConcat(
        {definedIn(options)},
        __TS__ArrayMap(
            sections,
            function(____, section) return section.properties end
        )
    )
    local expand = expander(
        chain[1],
        properties,
        beforeLast(file, "/")
    )
    local function expanded(each)
        breathe()
        local ____each_15 = each
        local group = ____each_15.group
        local name = ____each_15.name
        local version = ____each_15.version
        local ____type = ____each_15.type
        local classifier = ____each_15.classifier
        local scope = ____each_15.scope
        local optional = ____each_15.optional
        local systemPath = ____each_15.systemPath
        local exclusions = ____each_15.exclusions
        return {
            group = expand(group),
            name = expand(name),
            version = expand(version),
            type = expand(____type),
            classifier = expand(classifier),
            scope = expand(scope),
            optional = expand(optional),
            systemPath = expand(systemPath),
            exclusions = __TS__ArrayMap(
                exclusions,
                function(____, text) return expand(text) end
            )
        }
    end
    local own = {}
    local pom = unpack(chain, 1, 1)
    local model = {
        group = expand(pom.group),
        name = pom.name,
        version = expand(pom.version),
        dependencies = {},
        managed = {own},
        movedTo = pom.movedTo
    }
    for ____, entry in ipairs(__TS__ArrayMap(
        gather(
            sections,
            function(____bindingPattern0)
                local managed
                managed = ____bindingPattern0.managed
                return managed
            end
        ),
        function(____, each) return expanded(each) end
    )) do
        do
            local __continue41
            repeat
                if own[____exports.keyOf(entry)] ~= nil then
                    __continue41 = true
                    break
                end
                own[____exports.keyOf(entry)] = entry
                local ____temp_16
                if entry.scope == "import" then
                    ____temp_16 = ____exports.pomFileOf(resolution, entry)
                else
                    ____temp_16 = nil
                end
                local imported = ____temp_16
                if imported ~= nil then
                    local ____distinct_20 = distinct
                    local ____model_managed_19 = model.managed
                    local ____opt_17 = ____exports.modelAt(resolution, imported)
                    model.managed = ____distinct_20(__TS__ArrayConcat(____model_managed_19, ____opt_17 and ____opt_17.managed or ({})))
                end
                __continue41 = true
            until true
            if not __continue41 then
                break
            end
        end
    end
    model.dependencies = distinct(
        gather(
            sections,
            function(____bindingPattern0)
                local dependencies
                dependencies = ____bindingPattern0.dependencies
                return withoutRepeats(__TS__ArrayMap(
                    dependencies,
                    function(____, each) return expanded(each) end
                ))
            end
        ),
        function(each) return ____exports.keyOf(each) end
    )
    for ____, dependency in ipairs(model.dependencies) do
        do
            local __continue50
            repeat
                local managed = ____exports.managedIn(model, dependency)
                if managed == nil then
                    __continue50 = true
                    break
                end
                for ____, field in ipairs({"version", "scope", "systemPath"}) do
                    if dependency[field] == "" then
                        dependency[field] = managed[field]
                    end
                end
                dependency.exclusions = __TS__ArrayConcat(dependency.exclusions, managed.exclusions)
                __continue50 = true
            until true
            if not __continue50 then
                break
            end
        end
    end
    return model
end
function ____exports.modelAt(resolution, file)
    local ____resolution_models_file_21 = resolution.models[file]
    if ____resolution_models_file_21 == nil then
        ____resolution_models_file_21 = recall(released, file)
    end
    local known = ____resolution_models_file_21
    if known ~= nil then
        local ____temp_22
        if known == false then
            ____temp_22 = nil
        else
            ____temp_22 = known
        end
        return ____temp_22
    end
    resolution.models[file] = false
    local model = computeModel(resolution, file)
    resolution.models[file] = model or false
    local isSettled = __TS__StringEndsWith(file, ".pom") and not includes(file, "SNAPSHOT") and #resolution.absent == 0
    if model ~= nil and isSettled then
        keep(released, file, model)
    end
    return model
end
poms = recent(
    1500,
    function() return 1 end
)
MOST_PARENTS = 30
MOST_ROUNDS = 10
LONGEST_VALUE = 1000
released = recent(
    1500,
    function() return 1 end
)
return ____exports
