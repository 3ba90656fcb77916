if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local classBinding, libraryBinding, applicable, aliasesInJars, bindAlias, bindClassName, bindUncached
local ____copies = require("mybatis.application.copies")
local inBestModule = ____copies.inBestModule
local isOnClasspath = ____copies.isOnClasspath
local isRelated = ____copies.isRelated
local nearest = ____copies.nearest
local ____jars = require("mybatis.application.jars")
local askJars = ____jars.askJars
local ____placeholders = require("mybatis.application.placeholders")
local packagesIn = ____placeholders.packagesIn
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local preferring = ____lists.preferring
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____text = require("mybatis.base.text")
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local simpleName = ____text.simpleName
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local sourcesAt = ____view.sourcesAt
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local ____binding = require("mybatis.resolver.binding")
local found = ____binding.found
local missing = ____binding.missing
local nothing = ____binding.nothing
local unknown = ____binding.unknown
local ____absence = require("mybatis.resolver.java.absence")
local belongsToProject = ____absence.belongsToProject
local ____alias_2Dregistry = require("mybatis.resolver.java.alias-registry")
local aliasOf = ____alias_2Dregistry.aliasOf
local classesCalled = ____alias_2Dregistry.classesCalled
local definitionsIn = ____alias_2Dregistry.definitionsIn
local isInPackage = ____alias_2Dregistry.isInPackage
local isSameAlias = ____alias_2Dregistry.isSameAlias
local isScannable = ____alias_2Dregistry.isScannable
local ____classes = require("mybatis.resolver.java.classes")
local classesIn = ____classes.classesIn
local classesSeenFrom = ____classes.classesSeenFrom
local classTarget = ____classes.classTarget
local resolveClassName = ____classes.resolveClassName
local ____deployment = require("mybatis.resolver.java.deployment")
local deployment = ____deployment.deployment
local factoriesOf = ____deployment.factoriesOf
local ____jdk = require("mybatis.resolver.java.jdk")
local isBuiltInAlias = ____jdk.isBuiltInAlias
local ____jdk_2Dclasses = require("mybatis.resolver.java.jdk-classes")
local intendedJdkClass = ____jdk_2Dclasses.intendedJdkClass
local ____typed_2Dbinding = require("mybatis.resolver.java.typed-binding")
local typed = ____typed_2Dbinding.typed
local ____types = require("mybatis.resolver.java.types")
local arrayOf = ____types.arrayOf
local libraryType = ____types.libraryType
local typeOf = ____types.typeOf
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
function libraryBinding(source, written)
    return typed(
        unknown(written .. " is not in the project"),
        {__TS__ObjectAssign(
            {},
            libraryType(simpleName(written)),
            {origin = {source = source, written = written}}
        )}
    )
end
function applicable(view, from, name, namesakes)
    local function definedBy(factories)
        return gather(
            factories,
            function(factory) return definitionsIn(view, factory, name, namesakes) end
        )
    end
    local ____deployment_result_0 = deployment(view)
    local factories = ____deployment_result_0.factories
    local ____opt_1 = from.mappers[1]
    local isConfig = (____opt_1 and ____opt_1.root.name) == "configuration"
    local inOwn = definedBy(isConfig and __TS__ArrayFilter(
        factories,
        function(____, ____bindingPattern0)
            local configPaths
            local path
            path = ____bindingPattern0.path
            configPaths = ____bindingPattern0.configPaths
            return path == from.path or __TS__ArrayIncludes(configPaths, from.path)
        end
    ) or factoriesOf(view, from))
    if #inOwn > 0 then
        return inOwn
    end
    local defined = definedBy(factories)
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
function aliasesInJars(view, from, name)
    local factories = isInJar(from.path) and deployment(view).factories or factoriesOf(view, from)
    local registered = gather(
        gather(
            factories,
            function(factory) return definitionsIn(view, factory, name, {}) end
        ),
        function(____bindingPattern0)
            local classes
            classes = ____bindingPattern0.classes
            return classes
        end
    )
    local patterns = distinct(gather(
        factories,
        function(____bindingPattern0)
            local aliasPackages
            aliasPackages = ____bindingPattern0.aliasPackages
            return gather(aliasPackages, packagesIn)
        end
    ))
    if #registered > 0 or #patterns == 0 then
        return registered
    end
    local packages = remember(
        view,
        aliasesInJars,
        from,
        function() return __TS__ArrayFilter(
            askJars(view, from.path, "packages"),
            function(____, each) return isInPackage(patterns, each) end
        ) end
    )
    local paths = gather(
        packages,
        function(each) return askJars(
            view,
            from.path,
            "called",
            (each .. ".") .. string.lower(name)
        ) end
    )
    return __TS__ArrayFilter(
        gather(
            sourcesAt(view, paths),
            classesIn
        ),
        function(____, each) return isScannable(each) and isSameAlias(
            aliasOf(view, each),
            name
        ) end
    )
end
function bindAlias(view, from, name)
    local namesakes = classesCalled(view, name)
    local isPlain = #namesakes < 2 and not view.has(Key.alias(name))
    local definitions = isPlain and ({}) or nearest(
        view,
        from.path,
        applicable(view, from, name, namesakes)
    )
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
        return libraryBinding(definitions[1].source, definitions[1].className)
    end
    if #namesakes == 0 then
        local inJars = aliasesInJars(view, from, name)
        return #inJars > 0 and classBinding(inJars) or nil
    end
    local likely = preferring(
        namesakes,
        function(declared) return isSameAlias(
            aliasOf(view, declared),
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
function bindClassName(view, from, name)
    local classes = classesSeenFrom(view, from, name)
    if #classes > 0 then
        local result = classBinding(classes)
        local ____classes__1_type_3 = classes[1].type
        local binaryName = ____classes__1_type_3.binaryName
        if binaryName == name then
            return result
        end
        return __TS__ObjectAssign(
            {},
            result,
            missing("unknown-class", "a nested class is written " .. binaryName, result.targets)
        )
    end
    local ofJdk = intendedJdkClass(name)
    if ofJdk ~= nil then
        return typed(__TS__ObjectAssign(
            {},
            missing("unknown-class", ((("the JDK has no class " .. name) .. "; did you mean ") .. ofJdk) .. "?"),
            {correction = ofJdk}
        ))
    end
    if not belongsToProject(view, from, name) or matches(name, "%$.*Builder$") or __TS__StringEndsWith(name, "$Fields") then
        return libraryBinding(from, name)
    end
    local packageName = beforeLast(name, ".")
    if view.has(Key.package(packageName)) or matches(packageName, "%.%u") then
        return typed(missing(
            "unknown-class",
            ((("package " .. packageName) .. " has no class \"") .. simpleName(name)) .. "\""
        ))
    end
    local moved = inBestModule(
        view,
        from.path,
        classesCalled(
            view,
            simpleName(name)
        )
    )
    local correction = #moved == 1 and moved[1].type.binaryName or nil
    local hint = correction == nil and "" or ("; did you mean " .. correction) .. "?"
    return typed(__TS__ObjectAssign(
        {},
        missing("unknown-class", ("there is no package " .. packageName) .. hint),
        {correction = correction}
    ))
end
function bindUncached(view, context, name, allowsAlias)
    local ____context_4 = context
    local source = ____context_4.source
    if includes(name, "${") then
        return typed(unknown(name .. " is filled in when MyBatis starts"))
    end
    local ____temp_5
    if source.java == nil then
        ____temp_5 = nil
    else
        ____temp_5 = capture(name, "^(.+)%.class$")
    end
    local literal = ____temp_5
    if literal ~= nil then
        local classes = resolveClassName(view, context, literal)
        return #classes > 0 and classBinding(classes) or libraryBinding(source, literal)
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
    local ____mayBeAlias_6
    if mayBeAlias then
        ____mayBeAlias_6 = bindAlias(view, source, name)
    else
        ____mayBeAlias_6 = nil
    end
    local aliased = ____mayBeAlias_6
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
return ____exports
