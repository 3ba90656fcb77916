if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____modules = require("mybatis.application.modules")
local moduleOf = ____modules.moduleOf
local ____runtime = require("mybatis.application.runtime")
local familyOf = ____runtime.familyOf
local libraryOfPackage = ____runtime.libraryOfPackage
local runtimeOf = ____runtime.runtimeOf
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local includes = ____text.includes
local simpleName = ____text.simpleName
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local sourcesWith = ____view.sourcesWith
local ____classes = require("mybatis.resolver.java.classes")
local classesSeenFrom = ____classes.classesSeenFrom
local ____deployment = require("mybatis.resolver.java.deployment")
local runtimesOf = ____deployment.runtimesOf
local LIBRARY_PACKAGES = {
    "java.",
    "javax.",
    "org.apache.ibatis.",
    "org.mybatis.spring.",
    "com.baomidou.mybatisplus."
}
--- `shop` of `shop.model`, and `com.acme` of `com.acme.shop`: a top-level domain is nobody's own.
local function ownerOf(packageName)
    local first = capture(packageName, "^[^.]*") or ""
    return #first > 3 and first or familyOf(packageName)
end
local GENERATORS = {
    "generat",
    "protobuf",
    "avro",
    "thrift",
    "jaxb",
    "xjc",
    "wsdl",
    "jooq"
}
--- Whether a plugin may write sources that are not there before the first build.
local function mayGenerateSources(view)
    return remember(
        view,
        mayGenerateSources,
        "",
        function() return __TS__ArraySome(
            sourcesWith(view, Key.anyBuild),
            function(____, ____bindingPattern0)
                local text
                local path
                path = ____bindingPattern0.path
                text = ____bindingPattern0.text
                local plugins = __TS__StringEndsWith(path, ".xml") and (capture(text, "<build>.*") or "") or text
                return __TS__ArraySome(
                    GENERATORS,
                    function(____, sign) return includes(plugins, sign) end
                )
            end
        ) end
    )
end
--- Java that imports from the package compiles, so the package is somewhere.
local function isImported(view, from, packageName)
    local users = gather(
        from.mappers,
        function(____bindingPattern0)
            local namespace
            namespace = ____bindingPattern0.namespace
            return classesSeenFrom(view, from, namespace)
        end
    )
    return __TS__ArraySome(
        users,
        function(____, ____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            local ____opt_0 = source.java
            return __TS__ArraySome(
                ____opt_0 and ____opt_0.imports or ({}),
                function(____, ____bindingPattern0)
                    local name
                    name = ____bindingPattern0.name
                    return __TS__StringStartsWith(name .. ".", packageName .. ".")
                end
            )
        end
    )
end
--- A package of the project's own family that has no source, where the build names no library that could hold it.
local function isGone(view, from, packageName, name)
    local owner = ownerOf(packageName)
    if not view.has(Key.package(owner)) and #view.keysAfter(Key.package(owner .. ".")) == 0 then
        return false
    end
    local runtimes = __TS__ArrayConcat(
        runtimesOf(view, from),
        {runtimeOf(
            view,
            moduleOf(view, from.path),
            true
        )}
    )
    local isWhollyRead = __TS__ArrayEvery(
        runtimes,
        function(____, runtime) return runtime.isTold and runtime.insider == nil and libraryOfPackage(runtime, packageName) == nil and __TS__ArrayEvery(
            runtime.unread,
            function(____, ____bindingPattern0)
                local group
                group = ____bindingPattern0.group
                return group ~= nil and not includes(group, "${") and not includes(group, owner)
            end
        ) end
    )
    local hasMoved = view.has(Key.typeCalled(name))
    return isWhollyRead and not isImported(view, from, packageName) and (hasMoved or not mayGenerateSources(view))
end
--- Whether a class of this name would be in the project's Java sources, if it existed.
function ____exports.belongsToProject(view, from, className)
    local packageName = capture(className, "^(.-)%.%u") or beforeLast(className, ".")
    local outermost = simpleName(capture(className, "^[^$]*") or "")
    return packageName ~= "" and not view.has(Key.foreignPackage(packageName)) and not view.has(Key.skipped(outermost)) and not __TS__ArraySome(
        LIBRARY_PACKAGES,
        function(____, prefix) return __TS__StringStartsWith(className, prefix) end
    ) and (view.has(Key.package(packageName)) or isGone(view, from, packageName, outermost))
end
return ____exports
