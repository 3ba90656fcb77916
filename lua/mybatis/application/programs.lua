if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local matches = ____text.matches
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesWith = ____view.sourcesWith
local ____dependencies = require("mybatis.application.dependencies")
local classpathOf = ____dependencies.classpathOf
local dependenciesOf = ____dependencies.dependenciesOf
local ____module_2Dbuild = require("mybatis.application.module-build")
local buildOf = ____module_2Dbuild.buildOf
local ____modules = require("mybatis.application.modules")
local isGenerated = ____modules.isGenerated
local isTest = ____modules.isTest
local moduleOf = ____modules.moduleOf
local ____runtime = require("mybatis.application.runtime")
local runtimeOf = ____runtime.runtimeOf
function ____exports.whyLibrary(view, ____bindingPattern0)
    local module
    module = ____bindingPattern0.module
    local users = __TS__ArrayMap(
        view.pathsWith(Key.anyBuild),
        function(____, path) return beforeLast(path, "/") end
    )
    local user = __TS__ArrayFind(
        users,
        function(____, each) return each ~= module and __TS__ArraySome(
            dependenciesOf(view, each),
            function(____, used) return used.module == module and used.scope ~= "test" end
        ) end
    )
    local ____temp_13
    if user == nil then
        ____temp_13 = nil
    else
        ____temp_13 = ("its module is a library, which " .. (user == "" and "the root module" or user)) .. " uses"
    end
    return ____temp_13
end
function ____exports.hostAt(view, path)
    local module, inTests = moduleOf(view, path), isTest(view, path)
    return {
        module = module,
        isTest = inTests,
        modules = classpathOf(view, module, inTests).modules,
        runtime = runtimeOf(view, module, inTests)
    }
end
function ____exports.holds(view, host, path)
    local module = moduleOf(view, path)
    local ____isTest_result_0
    if isTest(view, path) then
        ____isTest_result_0 = host.isTest and module == host.module
    else
        ____isTest_result_0 = host.modules[module] ~= nil
    end
    return ____isTest_result_0
end
function ____exports.isBootFile(path)
    local name = afterLast(path, "/")
    return matches(name, "^application[.-]") or matches(name, "^bootstrap[.-]")
end
function ____exports.setUpSources(view)
    return __TS__ArrayFilter(
        sourcesWith(view, Key.anySetUp),
        function(____, ____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return not isGenerated(view, path)
        end
    )
end
function ____exports.settingsOfKind(sources, wanted)
    return gather(
        sources,
        function(____bindingPattern0)
            local settings
            settings = ____bindingPattern0.settings
            return __TS__ArrayFilter(
                settings and settings.factories or ({}),
                function(____, ____bindingPattern0)
                    local kind
                    kind = ____bindingPattern0.kind
                    return kind == wanted
                end
            )
        end
    )
end
--- The changes that main code makes to other factories. A test's stay out, as each test has a factory of its own.
function ____exports.additionsIn(view, sources)
    return __TS__ArrayFilter(
        ____exports.settingsOfKind(sources, "addition"),
        function(____, ____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return not isTest(view, path)
        end
    )
end
--- A module that another program holds is a part of that one, unless it can be started itself.
function ____exports.programsOf(view)
    local sources = ____exports.setUpSources(view)
    local builds = view.pathsWith(Key.anyBuild)
    local wars = __TS__ArrayFilter(
        builds,
        function(____, path)
            local ____opt_3 = buildOf(
                view,
                beforeLast(path, "/")
            ).builds[1]
            return (____opt_3 and ____opt_3.packaging) == "war"
        end
    )
    local mains = __TS__ArrayMap(
        __TS__ArrayFilter(
            sources,
            function(____, ____bindingPattern0)
                local settings
                settings = ____bindingPattern0.settings
                return (settings and settings.isBootMain) == true
            end
        ),
        function(____, ____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return path
        end
    )
    local others = __TS__ArrayConcat(
        __TS__ArrayMap(
            __TS__ArrayFilter(
                sources,
                function(____, ____bindingPattern0)
                    local settings
                    settings = ____bindingPattern0.settings
                    local ____opt_7 = settings
                    return (____opt_7 and __TS__ArraySome(
                        settings and settings.factories,
                        function(____, ____bindingPattern0)
                            local kind
                            kind = ____bindingPattern0.kind
                            return kind == "bean"
                        end
                    )) == true
                end
            ),
            function(____, ____bindingPattern0)
                local path
                path = ____bindingPattern0.path
                return path
            end
        ),
        __TS__ArrayFilter(
            view.pathsWith(Key.anyProperties),
            function(____, path) return ____exports.isBootFile(path) end
        )
    )
    local function keyOf(path)
        return (isTest(view, path) and "t" or "m") .. moduleOf(view, path)
    end
    local bootKeys, warKeys = __TS__ArrayMap(
        mains,
        function(____, path) return keyOf(path) end
    ), __TS__ArrayMap(
        wars,
        function(____, path) return keyOf(path) end
    )
    local candidates = __TS__ArrayMap(
        distinct(
            __TS__ArrayConcat(mains, wars, others),
            keyOf
        ),
        function(____, path) return {
            path = path,
            host = ____exports.hostAt(view, path)
        } end
    )
    return gather(
        candidates,
        function(____bindingPattern0)
            local host
            local path
            path = ____bindingPattern0.path
            host = ____bindingPattern0.host
            local isBootMain = __TS__ArrayIncludes(
                bootKeys,
                keyOf(path)
            )
            if host.isTest then
                return {__TS__ObjectAssign({}, host, {isBootMain = isBootMain, doubt = "a test may set anything"})}
            end
            if isBootMain or __TS__ArrayIncludes(
                warKeys,
                keyOf(path)
            ) then
                return {__TS__ObjectAssign({}, host, {isBootMain = isBootMain})}
            end
            local isPart = __TS__ArraySome(
                candidates,
                function(____, other) return not other.host.isTest and other.host.modules[host.module] ~= nil and not (host.modules[other.host.module] ~= nil) end
            )
            local ____listOf_12 = listOf
            local ____isPart_11
            if isPart then
                ____isPart_11 = nil
            else
                ____isPart_11 = __TS__ObjectAssign(
                    {},
                    host,
                    {
                        isBootMain = isBootMain,
                        doubt = ____exports.whyLibrary(view, host)
                    }
                )
            end
            return ____listOf_12(____isPart_11)
        end
    )
end
return ____exports
