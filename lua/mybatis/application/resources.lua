if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local declaredFolders, prefixOf, folderOfStep, rootsOf, byLayout, movable, DEFAULT_FOLDER
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____paths = require("mybatis.base.paths")
local below = ____paths.below
local foldersUpFrom = ____paths.foldersUpFrom
local joined = ____paths.joined
local ____patterns = require("mybatis.base.patterns")
local matchesSegments = ____patterns.matchesSegments
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local sourcesWith = ____view.sourcesWith
local ____facts = require("mybatis.parser.build.facts")
local wholeFolder = ____facts.wholeFolder
local ____copies = require("mybatis.application.copies")
local isRelated = ____copies.isRelated
local ____libraries = require("mybatis.application.libraries")
local isPlainParent = ____libraries.isPlainParent
local ____module_2Dbuild = require("mybatis.application.module-build")
local buildOf = ____module_2Dbuild.buildOf
local withProperties = ____module_2Dbuild.withProperties
local ____modules = require("mybatis.application.modules")
local isGenerated = ____modules.isGenerated
local isTest = ____modules.isTest
local moduleOf = ____modules.moduleOf
function declaredFolders(____bindingPattern0)
    local tool
    local builds
    builds = ____bindingPattern0.builds
    tool = ____bindingPattern0.tool
    local ____temp_2
    if tool == "gradle" then
        ____temp_2 = nil
    else
        local ____opt_0 = __TS__ArrayFind(
            builds,
            function(____, ____bindingPattern0)
                local resources
                resources = ____bindingPattern0.resources
                return resources ~= nil
            end
        )
        ____temp_2 = ____opt_0 and ____opt_0.resources
    end
    return ____temp_2
end
function prefixOf(build, targetPath)
    local written = replaced(
        withProperties(build, targetPath),
        "^%./target/",
        "../"
    )
    local relative = replaced(
        replaced(written, "^%${project%.build%.outputDirectory}", "."),
        "^%${project%.build%.directory}",
        ".."
    )
    local ____temp_3
    if matches(relative, "^/") or includes(relative, "$") then
        ____temp_3 = nil
    else
        ____temp_3 = below(
            "classes",
            (joined("classes", relative) or "") .. "/"
        )
    end
    return ____temp_3
end
function folderOfStep(build, written)
    local own = replaced(
        replaced(
            withProperties(build, written),
            "^%${?projectDir}?/",
            ""
        ),
        "%$[%w_.]+",
        "${}"
    )
    local rest = replaced(
        capture(own, "^%$%b{}/(.*)") or capture(own, "^%.%./(.*)") or "",
        "%.%./",
        ""
    )
    if matches(rest, "^%w") then
        return "**/" .. replaced(rest, "%$%b{}", "*")
    end
    local ____own_startsWith_result_4
    if __TS__StringStartsWith(own, "$") then
        ____own_startsWith_result_4 = nil
    else
        ____own_startsWith_result_4 = joined(
            build.module,
            replaced(own, "%$%b{}", "*")
        )
    end
    return ____own_startsWith_result_4
end
function rootsOf(build)
    local function filled(text)
        return replaced(
            withProperties(build, text),
            "%${[^{}]*}",
            "*"
        )
    end
    local function rooted(folders, isSure)
        return gather(
            folders,
            function(each)
                local isNamed = each.mayMove == true or __TS__StringStartsWith(
                    withProperties(build, each.folder),
                    "$"
                )
                local ____isNamed_5
                if isNamed then
                    ____isNamed_5 = folderOfStep(build, each.folder)
                else
                    ____isNamed_5 = joined(
                        build.module,
                        filled(each.folder)
                    )
                end
                local folder = ____isNamed_5
                if folder == nil then
                    return {}
                end
                local excludes = __TS__ArrayFilter(
                    __TS__ArrayMap(
                        each.excludes,
                        function(____, pattern) return withProperties(build, pattern) end
                    ),
                    function(____, pattern) return not includes(pattern, "${") end
                )
                local prefix = prefixOf(build, each.prefix)
                local mayMove = isNamed or prefix == nil
                return {{
                    folder = replaced(folder, "/$", ""),
                    includes = __TS__ArrayMap(
                        each.includes,
                        function(____, pattern) return filled(pattern) end
                    ),
                    excludes = excludes,
                    prefix = prefix or "",
                    module = build.module,
                    isSure = isSure and not mayMove and not includes(folder, "*"),
                    mayMove = mayMove
                }}
            end
        )
    end
    local more = gather(
        __TS__ArrayConcat(build.sections, build.possibleSections),
        function(____bindingPattern0)
            local moreResources
            moreResources = ____bindingPattern0.moreResources
            return moreResources
        end
    )
    return __TS__ArrayConcat(
        rooted(
            declaredFolders(build) or ({wholeFolder(DEFAULT_FOLDER)}),
            true
        ),
        rooted(
            distinct(
                more,
                function(each) return each.mayMove == true and each.folder or each end
            ),
            build.tool == "gradle"
        )
    )
end
function byLayout(module, path)
    local inModule = "/" .. (below(module, path) or path)
    local inResources = capture(inModule, "^/src/[^/]+/resources/(.+)$")
    local name = inResources or capture(inModule, "/WEB%-INF/classes/(.+)$") or capture(inModule, "^/src/[^/]+/java/(.+)$") or capture(inModule, "^/src/[^/]+/kotlin/(.+)$")
    return {module = module, name = name or path, isSure = inResources ~= nil, isRootUnknown = name == nil}
end
function movable(module, path)
    return __TS__ObjectAssign(
        {},
        byLayout(module, path),
        {isSure = false, mayMove = true}
    )
end
DEFAULT_FOLDER = "src/main/resources"
function ____exports.resourceRoots(view)
    local roots = {}
    for ____, module in ipairs(distinct(__TS__ArrayMap(
        view.pathsWith(Key.anyBuild),
        function(____, path) return beforeLast(path, "/") end
    ))) do
        for ____, root in ipairs(rootsOf(buildOf(view, module))) do
            addTo(
                roots,
                beforeLast(
                    capture(root.folder .. "/", "^[^*]*") or "",
                    "/"
                ),
                root
            )
        end
        breathe()
    end
    return roots
end
--- A pattern that ends in `/` takes all below.
local function matchesAny(patterns, name)
    return __TS__ArraySome(
        patterns,
        function(____, pattern) return matchesSegments(
            replaced(
                replaced(pattern, "\\", "/"),
                "/$",
                "/**"
            ),
            name,
            "/"
        ) end
    )
end
local function nameUnder(____bindingPattern0, path)
    local prefix
    local excludes
    local included
    local folder
    folder = ____bindingPattern0.folder
    included = ____bindingPattern0.includes
    excludes = ____bindingPattern0.excludes
    prefix = ____bindingPattern0.prefix
    if not includes(
        "/" .. path,
        afterLast(folder, "*")
    ) then
        return nil
    end
    local ____includes_result_6
    if includes(folder, "*") then
        ____includes_result_6 = __TS__ArrayFind(
            foldersUpFrom(beforeLast(path, "/")),
            function(____, each) return matchesSegments(folder, each, "/") end
        )
    else
        ____includes_result_6 = folder
    end
    local start = ____includes_result_6
    local ____temp_7
    if start == nil then
        ____temp_7 = nil
    else
        ____temp_7 = below(start, path)
    end
    local name = ____temp_7
    if name == nil or #included > 0 and not matchesAny(included, name) or matchesAny(excludes, name) then
        return nil
    end
    return joined(prefix, name)
end
--- Whether the build files tell of every way in which a file of the module may get on the classpath.
local function tellsAllResources(build)
    if __TS__ArraySome(
        __TS__ArrayConcat(build.sections, build.possibleSections),
        function(____, ____bindingPattern0)
            local copiesByCode
            copiesByCode = ____bindingPattern0.copiesByCode
            return copiesByCode == true
        end
    ) then
        return false
    end
    local declared = declaredFolders(build)
    local ____opt_8 = declared
    if (____opt_8 and __TS__ArraySome(
        declared,
        function(____, ____bindingPattern0)
            local folder
            folder = ____bindingPattern0.folder
            return __TS__StringStartsWith(
                withProperties(build, folder),
                "$"
            )
        end
    )) == true then
        return false
    end
    return declared ~= nil or build.foreignParent == nil or isPlainParent(build.foreignParent)
end
local function rootsAround(view, roots, path)
    local module = moduleOf(view, path)
    local build = buildOf(view, module)
    local unlisted = build.tool ~= nil and not view.has(Key.buildIn(module)) and rootsOf(build) or ({})
    return __TS__ArrayConcat(
        gather(
            foldersUpFrom(beforeLast(path, "/")),
            function(folder) return roots[folder] or ({}) end
        ),
        unlisted
    )
end
local function copiesOf(view, roots, path)
    local all = gather(
        rootsAround(view, roots, path),
        function(root)
            local name = nameUnder(root, path)
            return name == nil and ({}) or ({{module = root.module, name = name, isSure = root.isSure, mayMove = root.mayMove}})
        end
    )
    local placed = __TS__ArrayFilter(
        all,
        function(____, ____bindingPattern0)
            local mayMove
            mayMove = ____bindingPattern0.mayMove
            return mayMove ~= true
        end
    )
    local moved = __TS__ArrayFilter(
        all,
        function(____, each) return each.mayMove == true and __TS__ArrayEvery(
            placed,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return #each.name < #name
            end
        ) end
    )
    return __TS__ArrayConcat(
        placed,
        __TS__ArrayMap(
            distinct(
                moved,
                function(____bindingPattern0)
                    local module
                    module = ____bindingPattern0.module
                    return module
                end
            ),
            function(____, ____bindingPattern0)
                local module
                module = ____bindingPattern0.module
                return movable(module, path)
            end
        )
    )
end
--- A link, or a folder that could not be listed. One that leads to no place in the project has no `target`.
function ____exports.unlistedIn(view)
    return remember(
        view,
        ____exports.unlistedIn,
        "",
        function() return __TS__ArrayMap(
            view.pathsWith(Key.unlisted),
            function(____, entry) return {
                path = capture(entry, "^[^\n]*") or "",
                target = capture(entry, "\n(.*)")
            } end
        ) end
    )
end
--- The other paths that links give to a file.
local function linkedPaths(view, file)
    return gather(
        ____exports.unlistedIn(view),
        function(____bindingPattern0)
            local target
            local path
            path = ____bindingPattern0.path
            target = ____bindingPattern0.target
            local ____temp_10
            if target == nil then
                ____temp_10 = nil
            else
                ____temp_10 = below(target, file)
            end
            local rest = ____temp_10
            local ____listOf_13 = listOf
            local ____temp_12
            if target == file then
                ____temp_12 = path
            else
                local ____temp_11
                if rest == nil then
                    ____temp_11 = nil
                else
                    ____temp_11 = (path .. "/") .. rest
                end
                ____temp_12 = ____temp_11
            end
            return ____listOf_13(____temp_12)
        end
    )
end
--- Whether a script that sets a classpath names one of the file's folders.
local function isAddedByScript(view, path)
    local inModule = below(
        moduleOf(view, path),
        path
    ) or path
    if not view.has(Key.anyStartScript) or matches(inModule, "^src/[^/]+/java/") then
        return false
    end
    local folders = __TS__StringSplit(
        beforeLast(
            replaced(inModule, "^src/main/", ""),
            "/"
        ),
        "/"
    )
    return __TS__ArraySome(
        sourcesWith(view, Key.anyStartScript),
        function(____, script)
            if moduleOf(view, script.path) ~= "" and moduleOf(view, path) ~= "" and not isRelated(view, path, script.path) then
                return false
            end
            for word in string.gmatch(
                replaced("\n" .. script.text, "\n%s*#[^\n]*", ""),
                "[%w_.-]+"
            ) do
                if __TS__ArrayIncludes(folders, word) then
                    return true
                end
            end
            return false
        end
    )
end
local function findResources(view, roots, path)
    local resources = gather(
        __TS__ArrayConcat(
            {path},
            linkedPaths(view, path)
        ),
        function(each) return copiesOf(view, roots, each) end
    )
    if #resources > 0 then
        return resources
    end
    local module = moduleOf(view, path)
    local build = buildOf(view, module)
    if build.tool == nil or isTest(view, path) or isGenerated(view, path) or includes(path, "/WEB-INF/classes/") then
        return {byLayout(module, path)}
    end
    return tellsAllResources(build) and not isAddedByScript(view, path) and ({}) or ({movable(module, path)})
end
--- Empty for a file that is sure not to be on any classpath.
function ____exports.resourcesAt(view, roots, path)
    return remember(
        view,
        roots,
        path,
        function() return findResources(view, roots, path) end
    )
end
--- Whether a file lies in a resource folder whose own patterns leave it out.
function ____exports.isFilteredOut(view, roots, path)
    return #____exports.resourcesAt(view, roots, path) == 0 and __TS__ArraySome(
        rootsAround(view, roots, path),
        function(____, root) return nameUnder(
            __TS__ObjectAssign({}, root, {includes = {}, excludes = {}}),
            path
        ) ~= nil end
    )
end
return ____exports
