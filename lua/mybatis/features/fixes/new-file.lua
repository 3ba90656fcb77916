if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____loading = require("mybatis.application.loading")
local ownPathOf = ____loading.ownPathOf
local ____modules = require("mybatis.application.modules")
local isTest = ____modules.isTest
local moduleOf = ____modules.moduleOf
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local lowest = ____lists.lowest
local ____paths = require("mybatis.base.paths")
local joined = ____paths.joined
local ____patterns = require("mybatis.base.patterns")
local matchesName = ____patterns.matchesName
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local includes = ____text.includes
local replaced = ____text.replaced
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local isCodePath = ____file_2Dkinds.isCodePath
local ____dtd = require("mybatis.parser.mapper.dtd")
local doctypeFor = ____dtd.doctypeFor
local ____source = require("mybatis.parser.source")
local parseSource = ____source.parseSource
local ____deployment = require("mybatis.resolver.java.deployment")
local factoriesOf = ____deployment.factoriesOf
local loading = ____deployment.loading
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local mapperFilesIn = ____namespaces.mapperFilesIn
local function draftAt(path, ____bindingPattern0)
    local ____type
    ____type = ____bindingPattern0.type
    local text = ((("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" .. doctypeFor("mapper")) .. "\n<mapper namespace=\"") .. ____type.binaryName) .. "\">\n</mapper>\n"
    return mapperFilesIn(parseSource(path, text))[1]
end
local MOST_SIBLINGS = 20
--- The module's mappers that are not known to be left out, those of the nearest packages first.
local function siblingsOf(view, ____bindingPattern0)
    local ____type
    local source
    source = ____bindingPattern0.source
    ____type = ____bindingPattern0.type
    local module = moduleOf(view, source.path)
    local function isNear(path)
        return not isCodePath(path) and moduleOf(view, path) == module and isTest(view, path) == isTest(view, source.path)
    end
    local packageName = beforeLast(____type.binaryName, ".")
    local ofPackage = gather(
        view.keysAfter(Key.namespace(packageName .. ".")),
        function(rest) return view.pathsWith(Key.namespace((packageName .. ".") .. rest)) end
    )
    table.sort(ofPackage)
    local paths = __TS__ArrayFilter(
        distinct(__TS__ArrayConcat(
            ofPackage,
            view.pathsWith(Key.anyMapper)
        )),
        function(____, path) return isNear(path) end
    )
    local files = gather(
        sourcesAt(
            view,
            __TS__ArraySlice(paths, 0, MOST_SIBLINGS)
        ),
        mapperFilesIn
    )
    return __TS__ArrayFilter(
        files,
        function(____, file) return loading(view, file.source).status ~= "unloaded" end
    )
end
--- A name for the class that fits a pattern such as `*Mapper.xml`.
local function fileNameLike(pattern, name)
    if matchesName(pattern, name .. ".xml") or pattern == "**" then
        return name .. ".xml"
    end
    local stem = capture(name, "^(.+)%u%l+$") or name
    local at = string.find(pattern, "*", 1, true)
    return at == nil and name .. ".xml" or (string.sub(pattern, 1, at - 1) .. stem) .. replaced(
        string.sub(pattern, at),
        "%*",
        ""
    )
end
function ____exports.draftFor(view, owner)
    local ____owner_source_0 = owner.source
    local path = ____owner_source_0.path
    local name = afterLast(owner.type.binaryName, ".")
    local siblings = siblingsOf(view, owner)
    local inJavaRoot = (string.sub(
        path,
        1,
        -#afterLast(path, "/") - 1
    ) .. name) .. ".xml"
    local inResources = string.sub(
        __TS__ArrayReduce(
            {"java", "kotlin"},
            function(____, each, root) return replaced(each, ("(/src/[^/]+)/" .. root) .. "/", "%1/resources/") end,
            "/" .. inJavaRoot
        ),
        2
    )
    local resources = string.sub(
        inResources,
        1,
        -#ownPathOf(owner.type.binaryName) - 1
    )
    local patterns = __TS__ArrayFilter(
        gather(
            factoriesOf(view, owner.source),
            function(____bindingPattern0)
                local mapperLocations
                mapperLocations = ____bindingPattern0.mapperLocations
                return mapperLocations
            end
        ),
        function(____, ____bindingPattern0)
            local text
            local isPattern
            isPattern = ____bindingPattern0.isPattern
            text = ____bindingPattern0.text
            return isPattern and not includes(text, "${")
        end
    )
    local names = distinct(__TS__ArrayConcat(
        {name .. ".xml"},
        __TS__ArrayMap(
            patterns,
            function(____, ____bindingPattern0)
                local pattern
                pattern = ____bindingPattern0.pattern
                return fileNameLike(
                    afterLast(pattern, "/"),
                    name
                )
            end
        )
    ))
    local besideSiblings = gather(
        siblings,
        function(____bindingPattern0)
            local mapper
            local source
            source = ____bindingPattern0.source
            mapper = ____bindingPattern0.mapper
            return __TS__StringEndsWith(
                "/" .. source.path,
                "/" .. ownPathOf(mapper.namespace)
            ) and ({includes("/" .. source.path, "/resources/") and inResources or inJavaRoot}) or __TS__ArrayMap(
                names,
                function(____, each) return joined(
                    beforeLast(source.path, "/"),
                    each
                ) or each end
            )
        end
    )
    local atPatterns = __TS__ArrayMap(
        patterns,
        function(____, ____bindingPattern0)
            local pattern
            pattern = ____bindingPattern0.pattern
            local ____afterLast_3 = afterLast
            local ____opt_1 = owner.source.java
            local lastPackage = ____afterLast_3(____opt_1 and ____opt_1.packageName or "", ".")
            local folder = replaced(
                replaced(
                    beforeLast(pattern, "/") .. "/",
                    "%*%*/",
                    ""
                ),
                "%*",
                lastPackage
            )
            return joined(
                resources,
                ("./" .. folder) .. fileNameLike(
                    afterLast(pattern, "/"),
                    name
                )
            ) or inResources
        end
    )
    local isUntold = __TS__ArrayEvery(
        siblings,
        function(____, ____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return loading(view, source).status == "unknown"
        end
    )
    local drafts = __TS__ArrayMap(
        distinct(__TS__ArrayConcat(besideSiblings, atPatterns, {inResources, inJavaRoot})),
        function(____, each) return draftAt(each, owner) end
    )
    local draft = unpack(
        lowest(
            drafts,
            function(____bindingPattern0)
                local source
                source = ____bindingPattern0.source
                local ____loading_result_4 = loading(view, source)
                local status = ____loading_result_4.status
                if status == "unloaded" then
                    return 2
                end
                return (status == "loaded" or isUntold and __TS__ArrayIncludes(besideSiblings, source.path)) and 0 or 1
            end
        ),
        1,
        1
    )
    return {
        draft = draft,
        sibling = __TS__ArrayFind(
            siblings,
            function(____, ____bindingPattern0)
                local mapper
                mapper = ____bindingPattern0.mapper
                return #mapper.root.children > 0
            end
        )
    }
end
return ____exports
