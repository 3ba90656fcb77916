if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySetLength = ____lualib.__TS__ArraySetLength
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____placeholders = require("mybatis.application.placeholders")
local packagesIn = ____placeholders.packagesIn
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local includes = ____text.includes
local replaced = ____text.replaced
local stemOf = ____text.stemOf
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____alias_2Dregistry = require("mybatis.resolver.java.alias-registry")
local aliasOf = ____alias_2Dregistry.aliasOf
local isScannable = ____alias_2Dregistry.isScannable
local packagesLike = ____alias_2Dregistry.packagesLike
local ____classes = require("mybatis.resolver.java.classes")
local classesIn = ____classes.classesIn
local ____deployment = require("mybatis.resolver.java.deployment")
local deployment = ____deployment.deployment
--- More than a menu can show. Typing on narrows the list, and the client then asks again.
local MOST_CLASSES = 150
local MOST_FILES_OPENED = 60
local function startsLike(name, typed)
    return string.lower(string.sub(name, 1, #typed)) == string.lower(typed)
end
--- The index spells `Outer$Inner` with a dot, and by Java's custom only a class starts with a capital.
local function binaryName(canonical)
    local outerAt = string.find("." .. canonical, "%.%u")
    return outerAt == nil and canonical or string.sub(canonical, 1, outerAt - 1) .. replaced(
        string.sub(canonical, outerAt),
        "%.",
        "$"
    )
end
local function firstFew(names, most)
    if #names > 20 * most then
        __TS__ArraySetLength(names, 20 * most)
    end
    table.sort(names)
    return __TS__ArraySlice(names, 0, most)
end
--- The classes whose full or simple name starts with what is typed.
function ____exports.classNamesLike(view, typed)
    local wanted = replaced(typed, "%$", ".")
    local names = __TS__ArrayFilter(
        view.keysAfter(Key.type("")),
        function(____, name)
            breathe()
            return startsLike(name, wanted) or not includes(typed, ".") and startsLike(
                afterLast(name, "."),
                typed
            )
        end
    )
    return __TS__ArrayMap(
        firstFew(names, MOST_CLASSES),
        function(____, name) return binaryName(name) end
    )
end
--- The aliases that the project's settings define.
function ____exports.aliasesLike(view, typed)
    local ____deployment_result_0 = deployment(view)
    local factories = ____deployment_result_0.factories
    local declared = distinct(gather(
        factories,
        function(____bindingPattern0)
            local aliases
            aliases = ____bindingPattern0.aliases
            return gather(
                aliases,
                function(____bindingPattern0)
                    local alias
                    alias = ____bindingPattern0.alias
                    return listOf(alias)
                end
            )
        end
    ))
    local patterns = distinct(gather(
        factories,
        function(____bindingPattern0)
            local aliasPackages
            aliasPackages = ____bindingPattern0.aliasPackages
            return gather(aliasPackages, packagesIn)
        end
    ))
    local packages = #patterns == 0 and ({}) or packagesLike(
        view,
        Key.package(""),
        patterns
    )
    local scanned = {}
    for ____, name in ipairs(packages) do
        for ____, path in ipairs(view.pathsWith(Key.package(name))) do
            scanned[path] = true
        end
    end
    local lowerNames = #packages == 0 and ({}) or view.keysAfter(Key.typeCalled(typed))
    local paths = gather(
        lowerNames,
        function(rest)
            breathe()
            return __TS__ArrayFilter(
                view.pathsWith(Key.typeCalled(typed .. rest)),
                function(____, path) return scanned[path] ~= nil end
            )
        end
    )
    local files = firstFew(
        distinct(paths),
        MOST_CLASSES
    )
    if #files > MOST_FILES_OPENED then
        return __TS__ArrayConcat(
            declared,
            __TS__ArrayMap(
                files,
                function(____, path) return stemOf(path) end
            )
        )
    end
    local classes = __TS__ArrayFilter(
        gather(
            sourcesAt(view, files),
            classesIn
        ),
        function(____, each) return isScannable(each) end
    )
    return __TS__ArrayConcat(
        declared,
        __TS__ArrayMap(
            classes,
            function(____, each) return aliasOf(view, each) end
        )
    )
end
return ____exports
