if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____factory = require("mybatis.application.factory")
local gapIn = ____factory.gapIn
local ____placeholders = require("mybatis.application.placeholders")
local packagesIn = ____placeholders.packagesIn
local ____runtime = require("mybatis.application.runtime")
local libraryOfPackage = ____runtime.libraryOfPackage
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____patterns = require("mybatis.base.patterns")
local matchesSegments = ____patterns.matchesSegments
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local simpleName = ____text.simpleName
local withoutClassSuffix = ____text.withoutClassSuffix
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local sourcesAt = ____view.sourcesAt
local sourcesWith = ____view.sourcesWith
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local annotationValue = ____values.annotationValue
local ____source = require("mybatis.parser.source")
local codeOf = ____source.codeOf
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOf = ____classes.ancestorsOf
local classesIn = ____classes.classesIn
local classesSeenFrom = ____classes.classesSeenFrom
local contextAt = ____classes.contextAt
local resolveClassName = ____classes.resolveClassName
local ____constants = require("mybatis.resolver.java.constants")
local constantText = ____constants.constantText
local ____types = require("mybatis.resolver.java.types")
local lineageOf = ____types.lineageOf
--- A class has just one alias: its `@Alias`, or else its simple name.
function ____exports.aliasOf(view, declared)
    local value = annotationNamed(declared.type, "Alias") and annotationValue(
        codeOf(declared.source),
        declared.type,
        "Alias"
    )
    return value and constantText(view, declared, value) or declared.type.name
end
function ____exports.isSameAlias(a, b)
    return string.lower(a) == string.lower(b)
end
--- The classes whose simple name or `@Alias` is `name`, in any letter case.
function ____exports.classesCalled(view, name)
    return __TS__ArrayFilter(
        gather(
            sourcesWith(
                view,
                Key.typeCalled(name)
            ),
            classesIn
        ),
        function(____, declared) return ____exports.isSameAlias(declared.type.name, name) or ____exports.isSameAlias(
            ____exports.aliasOf(view, declared),
            name
        ) end
    )
end
--- A class that settings name: by its full name, or as `X.class` in Java.
function ____exports.registeredClasses(view, settings, className)
    local literal = capture(className, "^(.+)%.class$")
    if literal == nil then
        return classesSeenFrom(view, settings, className)
    end
    return resolveClassName(
        view,
        contextAt(settings, 0),
        literal
    )
end
local function declaredAliases(view, factory, name, namesakes)
    return gather(
        factory.aliases,
        function(____bindingPattern0)
            local path
            local className
            local alias
            alias = ____bindingPattern0.alias
            className = ____bindingPattern0.className
            path = ____bindingPattern0.path
            local simple = simpleName(withoutClassSuffix(className))
            local ____temp_0
            if alias == nil then
                ____temp_0 = ____exports.isSameAlias(simple, name) or __TS__ArraySome(
                    namesakes,
                    function(____, ____bindingPattern0)
                        local ____type
                        ____type = ____bindingPattern0.type
                        return ____type.name == simple
                    end
                )
            else
                ____temp_0 = ____exports.isSameAlias(alias, name)
            end
            local mayBeIt = ____temp_0
            return gather(
                mayBeIt and sourcesAt(view, {path}) or ({}),
                function(source)
                    local classes = ____exports.registeredClasses(view, source, className)
                    local actual = alias or (#classes > 0 and ____exports.aliasOf(view, classes[1]) or simple)
                    return ____exports.isSameAlias(actual, name) and ({{factory = factory, source = source, className = className, classes = classes}}) or ({})
                end
            )
        end
    )
end
function ____exports.isInPackage(patterns, packageName)
    return __TS__ArraySome(
        patterns,
        function(____, pattern)
            if includes(pattern, "*") or includes(pattern, "?") then
                return matchesSegments(pattern .. ".**", packageName, ".")
            end
            return __TS__StringStartsWith(
                packageName .. ".",
                __TS__StringEndsWith(pattern, ".") and pattern or pattern .. "."
            )
        end
    )
end
--- A scan passes over interfaces and member classes.
function ____exports.isScannable(____bindingPattern0)
    local ____type
    ____type = ____bindingPattern0.type
    return ____type.outerName == nil and ____type.kind ~= "interface" and ____type.kind ~= "annotation"
end
--- Undefined where a supertype in a library may decide.
function ____exports.passesFilter(view, ____bindingPattern0, declared)
    local aliasSuperType
    aliasSuperType = ____bindingPattern0.aliasSuperType
    local wanted = simpleName(aliasSuperType or "Object")
    if wanted == "Object" or __TS__ArraySome(
        ancestorsOf(view, declared),
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type.name == wanted
        end
    ) then
        return true
    end
    local ____temp_1
    if #lineageOf(view, declared).libraryTypes > 0 then
        ____temp_1 = nil
    else
        ____temp_1 = false
    end
    return ____temp_1
end
local function scannedAliases(view, factory, name, namesakes)
    return gather(
        factory.aliasPackages,
        function(setting)
            local patterns = packagesIn(setting)
            local classes = __TS__ArrayFilter(
                namesakes,
                function(____, declared)
                    local ____exports_isInPackage_4 = ____exports.isInPackage
                    local ____opt_2 = declared.source.java
                    return ____exports_isInPackage_4(patterns, ____opt_2 and ____opt_2.packageName or "") and ____exports.isScannable(declared) and ____exports.isSameAlias(
                        ____exports.aliasOf(view, declared),
                        name
                    ) and ____exports.passesFilter(view, factory, declared) ~= false
                end
            )
            local sources = #classes == 0 and ({}) or sourcesAt(view, {setting.origins[1].path})
            return __TS__ArrayMap(
                sources,
                function(____, source) return {factory = factory, source = source, className = name, classes = classes} end
            )
        end
    )
end
function ____exports.definitionsIn(view, factory, name, namesakes)
    breathe()
    return __TS__ArrayConcat(
        declaredAliases(view, factory, name, namesakes),
        scannedAliases(view, factory, name, namesakes)
    )
end
function ____exports.packagesLike(view, keyPrefix, patterns)
    return __TS__ArrayFilter(
        remember(
            view,
            ____exports.packagesLike,
            keyPrefix,
            function() return view.keysAfter(keyPrefix) end
        ),
        function(____, name)
            breathe()
            return ____exports.isInPackage(patterns, name)
        end
    )
end
--- Why a factory may have aliases that the sources do not show.
function ____exports.aliasGap(view, factory)
    local gap = gapIn(view, factory, "aliases")
    if gap ~= nil then
        return gap
    end
    local ____factory_host_5 = factory.host
    local runtime = ____factory_host_5.runtime
    if not runtime.isTold then
        return "no build file tells which libraries there are"
    end
    for ____, pattern in ipairs(gather(factory.aliasPackages, packagesIn)) do
        local isEmpty = #____exports.packagesLike(
            view,
            Key.package(""),
            {pattern}
        ) == 0
        local library = libraryOfPackage(runtime, pattern) or ((isEmpty or __TS__StringStartsWith(pattern, "*")) and runtime.unread[1] or nil)
        if library ~= nil then
            return (library.name .. " may have classes in ") .. pattern
        end
        if isEmpty and runtime.flavour == nil then
            return "no class of the project is in " .. pattern
        end
        if #____exports.packagesLike(
            view,
            Key.foreignPackage(""),
            {pattern}
        ) > 0 then
            return pattern .. " has classes that are not in Java"
        end
    end
    return nil
end
return ____exports
