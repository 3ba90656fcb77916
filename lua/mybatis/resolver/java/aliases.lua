local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local isSame, classesCalled, registeredClasses, declaredAliases, passesFilter, scannedAliases, classBinding, libraryBinding, withinReach, bindAlias, bindClassName, bindUncached, LIBRARY_PACKAGES
local ____copies = require("mybatis.application.copies")
local inBestModule = ____copies.inBestModule
local isOnClasspath = ____copies.isOnClasspath
local isRelated = ____copies.isRelated
local nearest = ____copies.nearest
local ____locations = require("mybatis.application.locations")
local loadsMapper = ____locations.loadsMapper
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local preferring = ____lists.preferring
local ____patterns = require("mybatis.base.patterns")
local matchesSegments = ____patterns.matchesSegments
local ____text = require("mybatis.base.text")
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local simpleName = ____text.simpleName
local splitNames = ____text.splitNames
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
local ____binding = require("mybatis.resolver.binding")
local found = ____binding.found
local missing = ____binding.missing
local nothing = ____binding.nothing
local unknown = ____binding.unknown
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOf = ____classes.ancestorsOf
local classesIn = ____classes.classesIn
local classesSeenFrom = ____classes.classesSeenFrom
local classTarget = ____classes.classTarget
local contextAt = ____classes.contextAt
local resolveClassName = ____classes.resolveClassName
local ____constants = require("mybatis.resolver.java.constants")
local constantText = ____constants.constantText
local ____jdk = require("mybatis.resolver.java.jdk")
local isBuiltInAlias = ____jdk.isBuiltInAlias
local ____typed_2Dbinding = require("mybatis.resolver.java.typed-binding")
local typed = ____typed_2Dbinding.typed
local ____types = require("mybatis.resolver.java.types")
local arrayOf = ____types.arrayOf
local libraryType = ____types.libraryType
local lineageOf = ____types.lineageOf
local typeOf = ____types.typeOf
--- A class has just one alias: its `@Alias`, or else its simple name.
function ____exports.aliasOf(view, declared)
    local value = annotationValue(declared.source.text, declared.type, "Alias")
    return value and constantText(view, declared, value) or declared.type.name
end
function isSame(a, b)
    return string.lower(a) == string.lower(b)
end
function classesCalled(view, name)
    return __TS__ArrayFilter(
        gather(
            sourcesWith(
                view,
                Key.typeCalled(name)
            ),
            classesIn
        ),
        function(____, declared) return isSame(declared.type.name, name) or isSame(
            ____exports.aliasOf(view, declared),
            name
        ) end
    )
end
function registeredClasses(view, settings, className)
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
function declaredAliases(view, name, namesakes)
    local keys = distinct(__TS__ArrayMap(
        __TS__ArrayConcat(
            {name},
            __TS__ArrayMap(
                namesakes,
                function(____, ____bindingPattern0)
                    local ____type
                    ____type = ____bindingPattern0.type
                    return ____type.name
                end
            )
        ),
        function(____, each) return Key.alias(each) end
    ))
    local sources = distinct(gather(
        keys,
        function(key) return sourcesWith(view, key) end
    ))
    return gather(
        sources,
        function(source)
            local ____gather_3 = gather
            local ____opt_0 = source.settings
            return ____gather_3(
                ____opt_0 and ____opt_0.aliases or ({}),
                function(____bindingPattern0)
                    local className
                    local alias
                    alias = ____bindingPattern0.alias
                    className = ____bindingPattern0.className
                    local simple = simpleName(withoutClassSuffix(className))
                    local ____temp_2
                    if alias == nil then
                        ____temp_2 = not __TS__ArrayIncludes(
                            keys,
                            Key.alias(simple)
                        )
                    else
                        ____temp_2 = not isSame(alias, name)
                    end
                    if ____temp_2 then
                        return {}
                    end
                    local classes = registeredClasses(view, source, className)
                    local actual = alias or (#classes > 0 and ____exports.aliasOf(view, classes[1]) or simple)
                    return isSame(actual, name) and ({{source = source, className = className, classes = classes}}) or ({})
                end
            )
        end
    )
end
--- The package patterns that a settings file scans.
function ____exports.aliasPackagesOf(view, source)
    local ____gather_6 = gather
    local ____opt_4 = source.settings
    return ____gather_6(
        ____opt_4 and ____opt_4.aliasPackages or ({}),
        function(value)
            local text = type(value) == "string" and value or (constantText(
                view,
                contextAt(source, value.from),
                value
            ) or "")
            local patterns = splitNames(
                replaced(
                    replaced(text, "%${[^:{}]*:([^{}]*)}", "%1"),
                    "[;%s]",
                    ","
                ),
                1,
                ","
            )
            return __TS__ArrayFilter(
                __TS__ArrayMap(
                    patterns,
                    function(____, ____bindingPattern0)
                        local name
                        name = ____bindingPattern0.name
                        return name
                    end
                ),
                function(____, name) return name ~= "" end
            )
        end
    )
end
function passesFilter(view, settings, declared)
    local ____opt_7 = settings.settings
    local wanted = ____opt_7 and ____opt_7.aliasSuperType
    if wanted == nil or simpleName(wanted) == "Object" then
        return true
    end
    return __TS__ArraySome(
        ancestorsOf(view, declared),
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type.name == simpleName(wanted)
        end
    ) or #lineageOf(view, declared).libraryTypes > 0
end
function scannedAliases(view, name, namesakes)
    local scannable = __TS__ArrayFilter(
        namesakes,
        function(____, declared) return declared.type.outerName == nil and declared.type.kind ~= "interface" and isSame(
            ____exports.aliasOf(view, declared),
            name
        ) end
    )
    if #scannable == 0 then
        return {}
    end
    return gather(
        sourcesWith(view, Key.anyAliasPackage),
        function(source)
            local patterns = ____exports.aliasPackagesOf(view, source)
            local classes = __TS__ArrayFilter(
                scannable,
                function(____, declared) return __TS__ArraySome(
                    patterns,
                    function(____, pattern)
                        local ____matchesSegments_12 = matchesSegments
                        local ____temp_11 = pattern .. ".**"
                        local ____opt_9 = declared.source.java
                        return ____matchesSegments_12(____temp_11, ____opt_9 and ____opt_9.packageName or "", ".")
                    end
                ) and passesFilter(view, source, declared) end
            )
            return #classes == 0 and ({}) or ({{source = source, className = name, classes = classes}})
        end
    )
end
function classBinding(classes)
    local unique = distinct(
        classes,
        function(____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type
        end
    )
    return typed(
        found(__TS__ArrayMap(
            unique,
            function(____, declared) return classTarget(declared) end
        )),
        {typeOf(unique)}
    )
end
function libraryBinding(className)
    return typed(
        unknown(className .. " is not in the project"),
        {libraryType(simpleName(className))}
    )
end
function withinReach(view, from, defined, namesakes)
    local related = __TS__ArrayFilter(
        defined,
        function(____, ____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return isRelated(view, from.path, source.path)
        end
    )
    local hasOwn = #related > 0 or __TS__ArraySome(
        namesakes,
        function(____, ____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return isOnClasspath(view, from.path, source.path)
        end
    )
    return hasOwn and related or defined
end
function bindAlias(view, from, name)
    local namesakes = classesCalled(view, name)
    local defined = __TS__ArrayConcat(
        declaredAliases(view, name, namesakes),
        scannedAliases(view, name, namesakes)
    )
    local applying = preferring(
        withinReach(view, from, defined, namesakes),
        function(____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return source == from or loadsMapper(source, from)
        end
    )
    local definitions = nearest(view, from.path, applying)
    local configured = gather(
        definitions,
        function(____bindingPattern0)
            local classes
            classes = ____bindingPattern0.classes
            return classes
        end
    )
    if #configured > 0 then
        return classBinding(inBestModule(view, from.path, configured))
    end
    if #definitions > 0 then
        return libraryBinding(definitions[1].className)
    end
    if #namesakes == 0 then
        return nil
    end
    local likely = preferring(
        namesakes,
        function(declared) return isSame(
            ____exports.aliasOf(view, declared),
            name
        ) end
    )
    local marked = preferring(
        inBestModule(view, from.path, likely),
        function(____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return annotationNamed(____type, "Alias") ~= nil
        end
    )
    return classBinding(preferring(
        marked,
        function(____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type.outerName == nil
        end
    ))
end
--- Whether a class of this name would be in the project's Java sources, if it existed.
function ____exports.belongsToProject(view, className)
    local packageName = capture(className, "^(.-)%.%u") or beforeLast(className, ".")
    local outermost = capture(className, "^[^$]*") or ""
    return packageName ~= "" and view.has(Key.package(packageName)) and not view.has(Key.foreignPackage(packageName)) and not view.has(Key.skipped(simpleName(outermost))) and not __TS__ArraySome(
        LIBRARY_PACKAGES,
        function(____, prefix) return __TS__StringStartsWith(className, prefix) end
    )
end
function bindClassName(view, from, name)
    local classes = classesSeenFrom(view, from, name)
    if #classes > 0 then
        local result = classBinding(classes)
        local ____classes__1_type_13 = classes[1].type
        local binaryName = ____classes__1_type_13.binaryName
        if binaryName == name then
            return result
        end
        return __TS__ObjectAssign(
            {},
            result,
            missing("unknown-class", "a nested class is written " .. binaryName, result.targets)
        )
    end
    if not ____exports.belongsToProject(view, name) or matches(name, "%$.*Builder$") or __TS__StringEndsWith(name, "$Fields") then
        return libraryBinding(name)
    end
    return typed(missing(
        "unknown-class",
        ((("package " .. beforeLast(name, ".")) .. " has no class \"") .. simpleName(name)) .. "\""
    ))
end
function bindUncached(view, context, name, allowsAlias)
    local ____context_14 = context
    local source = ____context_14.source
    if includes(name, "${") then
        return typed(unknown(name .. " is filled in when MyBatis starts"))
    end
    local ____temp_15
    if source.java == nil then
        ____temp_15 = nil
    else
        ____temp_15 = capture(name, "^(.+)%.class$")
    end
    local literal = ____temp_15
    if literal ~= nil then
        local classes = resolveClassName(view, context, literal)
        return #classes > 0 and classBinding(classes) or libraryBinding(literal)
    end
    if allowsAlias and isBuiltInAlias(name) then
        local ____type = libraryType(matches(
            string.lower(name),
            "map$"
        ) and "Map" or name)
        return typed(
            nothing(name .. " is a built-in alias"),
            {____type}
        )
    end
    local component = capture(name, "^%[L(.+);$") or capture(name, "^([^[]+)%[%]$")
    if component ~= nil then
        local element = ____exports.bindTypeName(view, context, component, allowsAlias)
        return __TS__ObjectAssign(
            {},
            element,
            {types = __TS__ArrayMap(
                element.types,
                function(____, ____type) return arrayOf(____type) end
            )}
        )
    end
    local mayBeAlias = allowsAlias and (not includes(name, ".") or view.has(Key.alias(name)) or view.has(Key.typeCalled(name)))
    local ____mayBeAlias_16
    if mayBeAlias then
        ____mayBeAlias_16 = bindAlias(view, source, name)
    else
        ____mayBeAlias_16 = nil
    end
    local aliased = ____mayBeAlias_16
    if aliased ~= nil then
        return aliased
    end
    if includes(name, ".") or view.has(Key.type(name)) then
        return bindClassName(view, source, name)
    end
    return typed(unknown(("no class or alias is called \"" .. name) .. "\""))
end
function ____exports.bindTypeName(view, context, name, allowsAlias)
    local memo = remember(
        view,
        ____exports.bindTypeName,
        context.type or context.source,
        function() return {} end
    )
    return remember(
        view,
        memo,
        allowsAlias and name or " " .. name,
        function() return bindUncached(view, context, name, allowsAlias) end
    )
end
LIBRARY_PACKAGES = {
    "java.",
    "javax.",
    "org.apache.ibatis.",
    "org.mybatis.spring.",
    "com.baomidou.mybatisplus."
}
--- The files that define aliases, in path order.
function ____exports.aliasSources(view)
    local keys = __TS__ArrayMap(
        view.keysAfter(Key.alias("")),
        function(____, name) return Key.alias(name) end
    )
    local paths = distinct(gather(
        __TS__ArrayConcat(keys, Key.anyAliasPackage),
        view.pathsWith
    ))
    table.sort(paths)
    return sourcesAt(view, paths)
end
return ____exports
