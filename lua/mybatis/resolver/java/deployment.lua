if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____factories = require("mybatis.application.factories")
local deploymentOf = ____factories.deploymentOf
local ____loading = require("mybatis.application.loading")
local factoriesAround = ____loading.factoriesAround
local loadingOf = ____loading.loadingOf
local ____modules = require("mybatis.application.modules")
local moduleOf = ____modules.moduleOf
local ____runtime = require("mybatis.application.runtime")
local runtimeOf = ____runtime.runtimeOf
local ____versions = require("mybatis.application.versions")
local versionIn = ____versions.versionIn
local ____result_2Dcache = require("mybatis.index.result-cache")
local cached = ____result_2Dcache.cached
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local ____classes = require("mybatis.resolver.java.classes")
local contextAt = ____classes.contextAt
local ____constants = require("mybatis.resolver.java.constants")
local constantText = ____constants.constantText
--- It rests on every build and settings file, so ask only where the answer depends on it.
function ____exports.deployment(view)
    return remember(
        view,
        ____exports.deployment,
        "",
        function() return cached(
            view,
            "deployment",
            function(noted) return deploymentOf(
                noted,
                function(path, code)
                    local source = noted.sourceAt(path)
                    return source and constantText(
                        noted,
                        contextAt(source, code.from),
                        code
                    )
                end
            ) end
        ) end
    )
end
function ____exports.loading(view, xml)
    return loadingOf(
        view,
        ____exports.deployment(view),
        xml
    )
end
--- The factories that a file's mappers run in: those that load it, and where we see none, all that might.
function ____exports.factoriesOf(view, source)
    local ____temp_2 = source.java == nil
    if ____temp_2 then
        local ____opt_0 = source.mappers[1]
        ____temp_2 = (____opt_0 and ____opt_0.root.name) == "mapper"
    end
    local isXml = ____temp_2
    local loaders = isXml and __TS__ArrayMap(
        ____exports.loading(view, source).loads,
        function(____, ____bindingPattern0)
            local factory
            factory = ____bindingPattern0.factory
            return factory
        end
    ) or ({})
    return #loaders > 0 and loaders or factoriesAround(
        view,
        ____exports.deployment(view),
        source.path
    )
end
--- Each MyBatis that the build names for a file: in its own module, and in the programs that hold it.
function ____exports.runtimesOf(view, source)
    local inPrograms = __TS__ArrayMap(
        ____exports.factoriesOf(view, source),
        function(____, ____bindingPattern0)
            local host
            host = ____bindingPattern0.host
            return host.runtime
        end
    )
    return __TS__ArrayFilter(
        __TS__ArrayConcat(
            inPrograms,
            {runtimeOf(
                view,
                moduleOf(view, source.path),
                true
            )}
        ),
        function(____, ____bindingPattern0)
            local flavour
            flavour = ____bindingPattern0.flavour
            return flavour ~= nil
        end
    )
end
--- Undefined where the build does not tell, or programs differ.
function ____exports.holdsForVersion(view, source, test)
    local told = ____exports.runtimesOf(view, source)
    local answers = __TS__ArrayMap(
        #told > 0 and told or ({runtimeOf(
            view,
            moduleOf(view, source.path),
            true
        )}),
        function(____, runtime)
            local version = versionIn(view, runtime)
            return version == nil and "untold" or test(version)
        end
    )
    local ____temp_3
    if answers[1] == "untold" or __TS__ArraySome(
        answers,
        function(____, answer) return answer ~= answers[1] end
    ) then
        ____temp_3 = nil
    else
        ____temp_3 = answers[1]
    end
    return ____temp_3
end
return ____exports
