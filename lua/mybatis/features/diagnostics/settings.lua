if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____libraries = require("mybatis.application.libraries")
local Since = ____libraries.Since
local ____modules = require("mybatis.application.modules")
local isTest = ____modules.isTest
local moduleOf = ____modules.moduleOf
local ____placeholders = require("mybatis.application.placeholders")
local packagesIn = ____placeholders.packagesIn
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local stemOf = ____text.stemOf
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____alias_2Dregistry = require("mybatis.resolver.java.alias-registry")
local aliasOf = ____alias_2Dregistry.aliasOf
local isInPackage = ____alias_2Dregistry.isInPackage
local isScannable = ____alias_2Dregistry.isScannable
local packagesLike = ____alias_2Dregistry.packagesLike
local passesFilter = ____alias_2Dregistry.passesFilter
local ____classes = require("mybatis.resolver.java.classes")
local classesIn = ____classes.classesIn
local ____deployment = require("mybatis.resolver.java.deployment")
local deployment = ____deployment.deployment
local ____jdk = require("mybatis.resolver.java.jdk")
local isAlwaysBuiltInAlias = ____jdk.isAlwaysBuiltInAlias
local ____resources = require("mybatis.resolver.statements.resources")
local bindLocation = ____resources.bindLocation
local locatesFile = ____resources.locatesFile
local locationsIn = ____resources.locationsIn
local ____problem = require("mybatis.features.diagnostics.problem")
local problemAt = ____problem.problemAt
local problemsOf = ____problem.problemsOf
--- The scanned classes that may share their alias, found by keys so that few files are opened.
local function suspects(view, factory, patterns)
    local marked = view.pathsWith(Key.anyAliasAnnotation)
    local paths = __TS__ArrayFilter(
        gather(
            packagesLike(
                view,
                Key.package(""),
                patterns
            ),
            function(name) return view.pathsWith(Key.package(name)) end
        ),
        function(____, path)
            breathe()
            local mayClash = #view.pathsWith(Key.typeCalled(stemOf(path))) > 1 or isAlwaysBuiltInAlias(stemOf(path)) or __TS__ArrayIncludes(marked, path)
            return mayClash and not isTest(view, path) and factory.host.modules[moduleOf(view, path)] == true
        end
    )
    table.sort(paths)
    local classes = __TS__ArrayFilter(
        gather(
            sourcesAt(view, paths),
            classesIn
        ),
        function(____, each) return isScannable(each) and passesFilter(view, factory, each) == true end
    )
    return distinct(
        classes,
        function(____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type.binaryName
        end
    )
end
local function aliasClashes(view, factory, path)
    local function originOf(____bindingPattern0)
        local origins
        origins = ____bindingPattern0.origins
        return origins[#origins]
    end
    local settings = factory.aliasPackages
    if factory.whyIgnored ~= nil or factory.isStray == true or factory.gaps.aliases ~= nil or not __TS__ArraySome(
        settings,
        function(____, each) return originOf(each).path == path end
    ) then
        return {}
    end
    if __TS__ArraySome(
        settings,
        function(____, ____bindingPattern0)
            local branch
            branch = ____bindingPattern0.branch
            return branch ~= settings[1].branch
        end
    ) then
        return {}
    end
    local takesWildcards = factory.flavour == "plus" or (factory.host.runtime.version or math.huge) >= Since.wildcardPackages
    local patterns = __TS__ArrayFilter(
        gather(settings, packagesIn),
        function(____, pattern) return takesWildcards or not includes(pattern, "*") end
    )
    local byAlias = {}
    local problems = {}
    for ____, declared in ipairs(suspects(view, factory, patterns)) do
        do
            local __continue14
            repeat
                local alias = aliasOf(view, declared)
                local ____opt_2 = byAlias[string.lower(alias)]
                local ____opt_0 = ____opt_2 and ____opt_2[1]
                local first = ____opt_0 and ____opt_0.type.binaryName
                addTo(
                    byAlias,
                    string.lower(alias),
                    declared
                )
                if first == nil and not isAlwaysBuiltInAlias(alias) then
                    __continue14 = true
                    break
                end
                local setting = __TS__ArrayFind(
                    settings,
                    function(____, each)
                        local ____isInPackage_7 = isInPackage
                        local ____packagesIn_result_6 = packagesIn(each)
                        local ____opt_4 = declared.source.java
                        return ____isInPackage_7(____packagesIn_result_6, ____opt_4 and ____opt_4.packageName or "")
                    end
                ) or settings[1]
                local ____declared_type_8 = declared.type
                local binaryName = ____declared_type_8.binaryName
                local message = first == nil and ((binaryName .. " takes the built-in alias \"") .. alias) .. "\"" or ((((first .. " and ") .. binaryName) .. " share the alias \"") .. alias) .. "\""
                if originOf(setting).path == path then
                    problems[#problems + 1] = problemAt(
                        originOf(setting),
                        "duplicate-alias",
                        message .. "; set another with @Alias"
                    )
                end
                __continue14 = true
            until true
            if not __continue14 then
                break
            end
        end
    end
    return problems
end
function ____exports.settingsProblems(view, source)
    if source.settings == nil or #source.settings.factories == 0 then
        return {}
    end
    local dead = gather(
        locationsIn(source),
        function(____bindingPattern0)
            local of
            local location
            location = ____bindingPattern0.location
            of = ____bindingPattern0.of
            return locatesFile(view, location, of) and ({}) or problemsOf(
                location,
                bindLocation(view, location, of)
            )
        end
    )
    return __TS__ArrayConcat(
        dead,
        gather(
            deployment(view).factories,
            function(factory) return aliasClashes(view, factory, source.path) end
        )
    )
end
return ____exports
