if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____copies = require("mybatis.application.copies")
local isRelated = ____copies.isRelated
local ____modules = require("mybatis.application.modules")
local isTest = ____modules.isTest
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____patterns = require("mybatis.base.patterns")
local matchesSegments = ____patterns.matchesSegments
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local wordSet = ____text.wordSet
local ____file_2Dkeys = require("mybatis.index.file-keys")
local hasMapperAnnotation = ____file_2Dkeys.hasMapperAnnotation
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local sourcesAt = ____view.sourcesAt
local sourcesWith = ____view.sourcesWith
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local ____alias_2Dregistry = require("mybatis.resolver.java.alias-registry")
local isInPackage = ____alias_2Dregistry.isInPackage
local packagesLike = ____alias_2Dregistry.packagesLike
local registeredClasses = ____alias_2Dregistry.registeredClasses
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOf = ____classes.ancestorsOf
local classesIn = ____classes.classesIn
local ____deployment = require("mybatis.resolver.java.deployment")
local deployment = ____deployment.deployment
local ____frameworks = require("mybatis.resolver.java.frameworks")
local libraryParentsOf = ____frameworks.libraryParentsOf
local ____types = require("mybatis.resolver.java.types")
local lineageOf = ____types.lineageOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local filesOfClass = ____namespaces.filesOfClass
local function classesOf(view, scan, names)
    return gather(
        sourcesAt(view, {scan.path}),
        function(source) return gather(
            names,
            function(name) return registeredClasses(view, source, name) end
        ) end
    )
end
local function patternsOf(view, scan)
    return remember(
        view,
        patternsOf,
        scan,
        function() return __TS__ArrayConcat(
            scan.packages,
            gather(
                classesOf(view, scan, scan.packageClasses),
                function(____bindingPattern0)
                    local source
                    source = ____bindingPattern0.source
                    local ____listOf_2 = listOf
                    local ____opt_0 = source.java
                    return ____listOf_2(____opt_0 and ____opt_0.packageName)
                end
            )
        ) end
    )
end
local function passesFilters(view, ____bindingPattern0, owner)
    local isFiltered
    local marker
    local annotation
    annotation = ____bindingPattern0.annotation
    marker = ____bindingPattern0.marker
    isFiltered = ____bindingPattern0.isFiltered
    if annotation == nil and marker == nil then
        return isFiltered ~= true
    end
    local isMarked = annotation ~= nil and annotationNamed(owner.type, annotation) ~= nil
    local parents = __TS__ArrayConcat(
        __TS__ArrayMap(
            __TS__ArraySlice(
                ancestorsOf(view, owner),
                1
            ),
            function(____, ____bindingPattern0)
                local ____type
                ____type = ____bindingPattern0.type
                return ____type.name
            end
        ),
        __TS__ArrayMap(
            lineageOf(view, owner).libraryTypes,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        )
    )
    return isFiltered ~= true and (isMarked or marker ~= nil and __TS__ArrayIncludes(parents, marker))
end
--- Annotations that do not hand an interface to another framework.
local HARMLESS = wordSet("Repository Component Mapper Deprecated SuppressWarnings Transactional DS Param Override")
--- A scan takes every interface below its package, but one that another framework implements, or a lambda, is never
-- called through MyBatis. So a wide scan proves nothing alone.
local function isMeantAsMapper(view, scan, owner)
    local ____owner_3 = owner
    local source = ____owner_3.source
    local ____type = ____owner_3.type
    local ____opt_4 = source.java
    local packageName = ____opt_4 and ____opt_4.packageName or ""
    local annotations = __TS__ArrayConcat(
        ____type.annotations,
        gather(
            ____type.methods,
            function(method) return method.annotations end
        )
    )
    if ____type.outerName ~= nil or #____type.typeParameters > 0 or __TS__ArraySome(
        annotations,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return not (HARMLESS[name] ~= nil) and name ~= scan.annotation
        end
    ) then
        return false
    end
    local ____opt_6 = source.java
    if ____opt_6 ~= nil then
        local ____opt_7 = source.java
        ____opt_6 = __TS__ArraySome(
            ____opt_7 and ____opt_7.imports,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return __TS__StringStartsWith(name, "org.mapstruct")
            end
        )
    end
    if ____opt_6 == true then
        return false
    end
    if __TS__ArraySome(
        libraryParentsOf(view, owner),
        function(____, ____bindingPattern0)
            local framework
            local name
            name = ____bindingPattern0.name
            framework = ____bindingPattern0.framework
            return framework == nil and not matches(name, "Mapper$")
        end
    ) then
        return false
    end
    if scan.annotation ~= nil or scan.marker ~= nil then
        return true
    end
    local ____opt_12 = view.sourceAt(scan.path)
    local ____opt_10 = ____opt_12 and ____opt_12.java
    local scanPackage = ____opt_10 and ____opt_10.packageName
    local isNamed = __TS__ArraySome(
        patternsOf(view, scan),
        function(____, pattern) return not __TS__StringEndsWith(pattern, "*") and matchesSegments(pattern, packageName, ".") end
    )
    local function holdsClasses()
        return #view.pathsWith(Key.package(packageName)) > #view.pathsWith(Key.interfaceIn(packageName))
    end
    if isNamed and (packageName ~= scanPackage or not holdsClasses()) then
        return true
    end
    local function isMapper(each)
        return #filesOfClass(view, each) > 0 or hasMapperAnnotation(each.source, each.type)
    end
    return packageName ~= scanPackage and remember(
        view,
        isMeantAsMapper,
        packageName,
        function() return __TS__ArraySome(
            gather(
                sourcesWith(
                    view,
                    Key.interfaceIn(packageName)
                ),
                classesIn
            ),
            function(____, each) return isMapper(each) end
        ) end
    )
end
function ____exports.isScanned(view, owner)
    if not view.has(Key.anyScan) then
        return false
    end
    local ____owner_source_14 = owner.source
    local path = ____owner_source_14.path
    local java = ____owner_source_14.java
    return __TS__ArraySome(
        deployment(view).scans,
        function(____, scan)
            local function isListed()
                return __TS__ArraySome(
                    scan.interfaces,
                    function(____, name) return __TS__StringIncludes(name, owner.type.name) end
                ) and __TS__ArraySome(
                    classesOf(view, scan, scan.interfaces),
                    function(____, ____bindingPattern0)
                        local ____type
                        ____type = ____bindingPattern0.type
                        return ____type == owner.type
                    end
                )
            end
            local isTaken = isListed() or isInPackage(
                patternsOf(view, scan),
                java and java.packageName or ""
            ) and passesFilters(view, scan, owner) and isMeantAsMapper(view, scan, owner)
            return isTaken and isRelated(view, scan.path, path) and isTest(view, scan.path) == isTest(view, path)
        end
    )
end
--- The files that may hold a scanned interface.
function ____exports.scannedPaths(view)
    local scans = view.has(Key.anyScan) and deployment(view).scans or ({})
    local patterns = distinct(gather(
        scans,
        function(scan) return patternsOf(view, scan) end
    ))
    local packages = #patterns == 0 and ({}) or packagesLike(
        view,
        Key.interfaceIn(""),
        patterns
    )
    local listed = __TS__ArrayMap(
        gather(
            scans,
            function(scan) return classesOf(view, scan, scan.interfaces) end
        ),
        function(____, ____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return source.path
        end
    )
    return __TS__ArrayConcat(
        gather(
            packages,
            function(name) return view.pathsWith(Key.interfaceIn(name)) end
        ),
        listed
    )
end
return ____exports
