if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local declaredFolders, rootsOf, DEFAULT_FOLDER
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____paths = require("mybatis.base.paths")
local below = ____paths.below
local foldersUpFrom = ____paths.foldersUpFrom
local joined = ____paths.joined
local ____patterns = require("mybatis.base.patterns")
local matchesSegments = ____patterns.matchesSegments
local ____text = require("mybatis.base.text")
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local includes = ____text.includes
local replaced = ____text.replaced
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local ____facts = require("mybatis.parser.build.facts")
local wholeFolder = ____facts.wholeFolder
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
                local folder = joined(
                    build.module,
                    filled(each.folder)
                )
                local excludes = __TS__ArrayFilter(
                    __TS__ArrayMap(
                        each.excludes,
                        function(____, pattern) return withProperties(build, pattern) end
                    ),
                    function(____, pattern) return not includes(pattern, "${") end
                )
                local prefix = includes(each.prefix, "$") and "" or (joined("", each.prefix) or "")
                local included = __TS__ArrayMap(
                    each.includes,
                    function(____, pattern) return filled(pattern) end
                )
                return folder == nil and ({}) or ({{
                    folder = folder,
                    includes = included,
                    excludes = excludes,
                    prefix = prefix,
                    module = build.module,
                    isSure = isSure and not includes(folder, "*")
                }})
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
        rooted(more, build.tool == "gradle")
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
    local ____includes_result_3
    if includes(folder, "*") then
        ____includes_result_3 = __TS__ArrayFind(
            foldersUpFrom(beforeLast(path, "/")),
            function(____, each) return matchesSegments(folder, each, "/") end
        )
    else
        ____includes_result_3 = folder
    end
    local start = ____includes_result_3
    local ____temp_4
    if start == nil then
        ____temp_4 = nil
    else
        ____temp_4 = below(start, path)
    end
    local name = ____temp_4
    if name == nil or #included > 0 and not matchesAny(included, name) or matchesAny(excludes, name) then
        return nil
    end
    return joined(prefix, name)
end
--- Whether the build files tell of every way in which a file of the module may get on the classpath.
function ____exports.tellsAllResources(view, path)
    local build = buildOf(
        view,
        moduleOf(view, path)
    )
    if build.tool == nil or isTest(view, path) or isGenerated(view, path) then
        return false
    end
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
    local ____opt_5 = declared
    if (____opt_5 and __TS__ArraySome(
        declared,
        function(____, ____bindingPattern0)
            local prefix
            local folder
            folder = ____bindingPattern0.folder
            prefix = ____bindingPattern0.prefix
            return includes(prefix, "$") or __TS__StringStartsWith(prefix, "..") or __TS__StringStartsWith(
                withProperties(build, folder),
                "$"
            )
        end
    )) == true then
        return false
    end
    return declared ~= nil or build.foreignParent == nil or isPlainParent(build.foreignParent)
end
local function byLayout(module, path)
    local inModule = "/" .. (below(module, path) or path)
    local inResources = capture(inModule, "^/src/[^/]+/resources/(.+)$")
    local name = inResources or capture(inModule, "/WEB%-INF/classes/(.+)$") or capture(inModule, "^/src/[^/]+/java/(.+)$") or capture(inModule, "^/src/[^/]+/kotlin/(.+)$")
    return {module = module, name = name or path, isSure = inResources ~= nil, isRootUnknown = name == nil}
end
local function findResources(view, roots, path)
    local module = moduleOf(view, path)
    local build = buildOf(view, module)
    local candidates = gather(
        foldersUpFrom(beforeLast(path, "/")),
        function(folder) return roots[folder] or ({}) end
    )
    local unlisted = build.tool ~= nil and not view.has(Key.buildIn(module)) and rootsOf(build) or ({})
    local resources = gather(
        __TS__ArrayConcat(candidates, unlisted),
        function(root)
            local name = nameUnder(root, path)
            return name == nil and ({}) or ({{module = root.module, name = name, isSure = root.isSure}})
        end
    )
    local isGuessed = #resources == 0 and (not ____exports.tellsAllResources(view, path) or includes(path, "/WEB-INF/classes/"))
    return isGuessed and ({byLayout(module, path)}) or resources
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
return ____exports
