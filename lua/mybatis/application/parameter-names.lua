if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____paths = require("mybatis.base.paths")
local foldersUpFrom = ____paths.foldersUpFrom
local joined = ____paths.joined
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local ____module_2Dbuild = require("mybatis.application.module-build")
local buildOf = ____module_2Dbuild.buildOf
local function hasOption(view, module)
    local files = gather(
        foldersUpFrom(module),
        function(folder) return __TS__ArrayMap(
            {".mvn/maven.config", ".mvn/jvm.config", ".mvn/extensions.xml"},
            function(____, name) return joined(folder, name) or "" end
        ) end
    )
    return __TS__ArraySome(
        files,
        function(____, path)
            local text = view.unindexedText(path)
            return includes(text, "arameters") or includes(text, "<extension>")
        end
    )
end
--- True only where all of the build is in sight, and no part of it asks for them.
function ____exports.dropsParameterNames(view, module)
    return remember(
        view,
        ____exports.dropsParameterNames,
        module,
        function()
            local ____buildOf_result_0 = buildOf(view, module)
            local tool = ____buildOf_result_0.tool
            local builds = ____buildOf_result_0.builds
            local foreignParent = ____buildOf_result_0.foreignParent
            local isInSight = (tool == "maven" or tool == "gradle") and foreignParent == nil
            return isInSight and not __TS__ArraySome(
                builds,
                function(____, ____bindingPattern0)
                    local mayKeepNames
                    mayKeepNames = ____bindingPattern0.mayKeepNames
                    return mayKeepNames == true
                end
            ) and not hasOption(view, module)
        end
    )
end
return ____exports
