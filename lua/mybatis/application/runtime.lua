if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local wordSet = ____text.wordSet
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local ____dependencies = require("mybatis.application.dependencies")
local classpathOf = ____dependencies.classpathOf
local ____libraries = require("mybatis.application.libraries")
local distributionOf = ____libraries.distributionOf
local DISTRIBUTIONS = ____libraries.DISTRIBUTIONS
local fetchesSettings = ____libraries.fetchesSettings
local holdsNoMappers = ____libraries.holdsNoMappers
local isPlainParent = ____libraries.isPlainParent
local ____module_2Dbuild = require("mybatis.application.module-build")
local buildOf = ____module_2Dbuild.buildOf
local withProperties = ____module_2Dbuild.withProperties
local ____versions = require("mybatis.application.versions")
local declaredVersion = ____versions.declaredVersion
--- Hosts and foundations, under whose groups unrelated projects live side by side.
local UMBRELLAS = wordSet("com.github io.github com.gitee io.gitee org.apache org.eclipse org.dromara")
--- `com.acme` of `com.acme.shop`.
function ____exports.familyOf(group)
    local domain = capture(group, "^[^.]+%.[^.]+") or group
    local ____UMBRELLAS_has_result_0
    if UMBRELLAS[domain] ~= nil then
        ____UMBRELLAS_has_result_0 = capture(group, "^[^.]+%.[^.]+%.[^.]+")
    else
        ____UMBRELLAS_has_result_0 = nil
    end
    return ____UMBRELLAS_has_result_0 or domain
end
function ____exports.runtimeOf(view, module, withTests)
    if withTests == nil then
        withTests = false
    end
    local ____classpathOf_result_1 = classpathOf(view, module, withTests)
    local modules = ____classpathOf_result_1.modules
    local libraries = ____classpathOf_result_1.libraries
    return remember(
        view,
        ____exports.runtimeOf,
        libraries,
        function()
            local unread = __TS__ArrayFilter(
                libraries,
                function(____, library) return not holdsNoMappers(library) end
            )
            local families = {}
            local parents = {}
            for each in pairs(modules) do
                local build = buildOf(view, each)
                local ____opt_4 = build.builds[1]
                local ____opt_2 = ____opt_4 and ____opt_4.artifact
                local group = ____opt_2 and ____opt_2.group or gather(
                    build.builds,
                    function(____bindingPattern0)
                        local properties
                        properties = ____bindingPattern0.properties
                        return properties.group or ({})
                    end
                )[1]
                if group ~= nil then
                    families[____exports.familyOf(withProperties(build, group))] = true
                end
                if build.foreignParent ~= nil and not isPlainParent(build.foreignParent) then
                    parents[#parents + 1] = build.foreignParent
                end
            end
            local present = gather(
                libraries,
                function(library) return listOf(distributionOf(library)) end
            )
            local starters = gather(
                libraries,
                function(library) return includes(library.name, "starter") and listOf(distributionOf(library)) or ({}) end
            )
            local ____declaredVersion_result_8 = declaredVersion(view, module, withTests)
            local ____module_9 = module
            local ____temp_10 = buildOf(view, module).tool ~= nil
            local ____opt_6 = __TS__ArrayFind(
                DISTRIBUTIONS,
                function(____, each) return __TS__ArrayIncludes(present, each) end
            )
            return __TS__ObjectAssign(
                {},
                ____declaredVersion_result_8,
                {
                    module = ____module_9,
                    isTold = ____temp_10,
                    flavour = ____opt_6 and ____opt_6.flavour or (__TS__ArraySome(
                        libraries,
                        function(____, ____bindingPattern0)
                            local name
                            name = ____bindingPattern0.name
                            return name == "mybatis" or name == "mybatis-spring"
                        end
                    ) and "plain" or nil),
                    starters = __TS__ArrayFilter(
                        DISTRIBUTIONS,
                        function(____, each) return __TS__ArrayIncludes(starters, each) end
                    ),
                    unread = __TS__ArrayConcat(unread, parents),
                    insider = __TS__ArrayFind(
                        unread,
                        function(____, ____bindingPattern0)
                            local name
                            local group
                            group = ____bindingPattern0.group
                            name = ____bindingPattern0.name
                            return includes(name, "batis") or group ~= nil and families[____exports.familyOf(group)] ~= nil
                        end
                    ) or parents[1],
                    settingsClient = __TS__ArrayFind(
                        libraries,
                        function(____, library) return fetchesSettings(library) end
                    )
                }
            )
        end
    )
end
--- A library that we cannot read whose group suggests that it holds this package, or a folder of this name.
function ____exports.libraryOfPackage(____bindingPattern0, packageName)
    local unread
    unread = ____bindingPattern0.unread
    return __TS__ArrayFind(
        unread,
        function(____, ____bindingPattern0)
            local group
            group = ____bindingPattern0.group
            return group ~= nil and __TS__StringStartsWith(
                packageName .. ".",
                ____exports.familyOf(group) .. "."
            )
        end
    )
end
return ____exports
