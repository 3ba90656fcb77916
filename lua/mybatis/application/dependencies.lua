if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____paths = require("mybatis.base.paths")
local below = ____paths.below
local joined = ____paths.joined
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local ____facts = require("mybatis.parser.build.facts")
local moduleName = ____facts.moduleName
local ____module_2Dbuild = require("mybatis.application.module-build")
local buildOf = ____module_2Dbuild.buildOf
local pomOf = ____module_2Dbuild.pomOf
local withProperties = ____module_2Dbuild.withProperties
--- A whole project path names a module. Only where none has that path may its last part do, as after a renaming.
local function projectFolder(view, ____bindingPattern0, path)
    local builds
    local root
    root = ____bindingPattern0.root
    builds = ____bindingPattern0.builds
    local wanted = moduleName(path)
    for ____, ____value in ipairs(builds) do
        local modules = ____value.modules
        for listed, folder in pairs(modules) do
            if moduleName(listed) == wanted then
                return joined(root, folder)
            end
        end
    end
    local namesakes = __TS__ArrayMap(
        view.pathsWith(Key.module(moduleName(afterLast(path, "/")))),
        function(____, file) return beforeLast(file, "/") end
    )
    local exact = __TS__ArrayFind(
        namesakes,
        function(____, folder) return moduleName(below(root, folder) or "") == wanted end
    )
    return exact or (#namesakes == 1 and namesakes[1] or joined(root, path))
end
local function resolve(view, build, dependency)
    local of = build.module
    if dependency.by == "project" then
        return __TS__ObjectAssign(
            {},
            dependency,
            {
                of = of,
                module = projectFolder(view, build, dependency.name)
            }
        )
    end
    if dependency.by == "catalog" then
        local library = gather(
            build.builds,
            function(____bindingPattern0)
                local managed
                managed = ____bindingPattern0.managed
                return listOf(managed[moduleName(dependency.name)])
            end
        )[1]
        return __TS__ObjectAssign({}, dependency, library, {of = of, by = library == nil and "code" or "coordinates"})
    end
    local resolved = __TS__ObjectAssign(
        {},
        dependency,
        {
            of = of,
            name = withProperties(build, dependency.name)
        }
    )
    if dependency.group ~= nil then
        resolved.group = withProperties(build, dependency.group)
    end
    if build.tool == "maven" then
        local ____opt_0 = pomOf(view, resolved, of)
        resolved.module = ____opt_0 and ____opt_0[1]
    end
    return resolved
end
function ____exports.dependenciesOf(view, module)
    return remember(
        view,
        ____exports.dependenciesOf,
        module,
        function()
            local build = buildOf(view, module)
            local possible = gather(
                build.possibleSections,
                function(____bindingPattern0)
                    local dependencies
                    dependencies = ____bindingPattern0.dependencies
                    return __TS__ArrayMap(
                        dependencies,
                        function(____, each) return each.scope == "main" and __TS__ObjectAssign({}, each, {scope = "optional"}) or each end
                    )
                end
            )
            return __TS__ArrayMap(
                __TS__ArrayConcat(
                    gather(
                        build.sections,
                        function(____bindingPattern0)
                            local dependencies
                            dependencies = ____bindingPattern0.dependencies
                            return dependencies
                        end
                    ),
                    possible
                ),
                function(____, dependency)
                    breathe()
                    return resolve(view, build, dependency)
                end
            )
        end
    )
end
function ____exports.classpathOf(view, module, withTests)
    return remember(
        view,
        ____exports.classpathOf,
        (withTests and "t" or "m") .. module,
        function()
            local classpath = {modules = {}, libraries = {}, distances = {}}
            local order = {module}
            local exclusions = {}
            classpath.modules[module] = true
            do
                local index = 0
                while index < #order do
                    for ____, build in ipairs(buildOf(view, order[index + 1]).builds) do
                        for ____, name in ipairs(build.exclusions) do
                            exclusions[#exclusions + 1] = name
                        end
                    end
                    for ____, dependency in ipairs(____exports.dependenciesOf(view, order[index + 1])) do
                        do
                            local __continue29
                            repeat
                                if dependency.scope == "test" and not (withTests and index == 0) then
                                    __continue29 = true
                                    break
                                end
                                if dependency.module == nil then
                                    local ____classpath_libraries_2 = classpath.libraries
                                    ____classpath_libraries_2[#____classpath_libraries_2 + 1] = dependency
                                    __continue29 = true
                                    break
                                end
                                local isSure = classpath.modules[order[index + 1]] == true and dependency.scope == "main" and not __TS__ArrayIncludes(
                                    exclusions,
                                    afterLast(dependency.name, "/")
                                )
                                local known = classpath.modules[dependency.module]
                                if known == nil then
                                    order[#order + 1] = dependency.module
                                    classpath.distances[dependency.module] = (classpath.distances[order[index + 1]] or 0) + 1
                                end
                                classpath.modules[dependency.module] = isSure or known == true
                                __continue29 = true
                            until true
                            if not __continue29 then
                                break
                            end
                        end
                    end
                    index = index + 1
                end
            end
            return classpath
        end
    )
end
--- Directly or through others, in main code or in tests.
function ____exports.dependsOn(view, module, other)
    return ____exports.classpathOf(view, module, true).modules[other] ~= nil
end
--- The module's own build, then the poms of the project that it imports.
local function managersOf(view, module)
    return remember(
        view,
        managersOf,
        module,
        function()
            local build = buildOf(view, module)
            local imported = gather(
                build.builds,
                function(____bindingPattern0)
                    local imports
                    imports = ____bindingPattern0.imports
                    return gather(
                        imports,
                        function(artifact) return listOf(pomOf(view, artifact, module)) end
                    )
                end
            )
            return __TS__ArrayConcat(
                {build},
                __TS__ArrayMap(
                    imported,
                    function(____, ____bindingPattern0)
                        local folder
                        folder = ____bindingPattern0[1]
                        return buildOf(view, folder)
                    end
                )
            )
        end
    )
end
--- As written, or as a parent or an imported pom of the project manages it.
function ____exports.versionOf(view, library)
    if library.version ~= nil then
        return withProperties(
            buildOf(view, library.of),
            library.version
        )
    end
    for ____, manager in ipairs(managersOf(view, library.of)) do
        for ____, ____value in ipairs(manager.builds) do
            local managed = ____value.managed
            local ____opt_3 = managed[library.name]
            local version = ____opt_3 and ____opt_3.version
            if version ~= nil then
                return withProperties(manager, version)
            end
        end
    end
    return nil
end
return ____exports
