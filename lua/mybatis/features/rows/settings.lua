if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____factory = require("mybatis.application.factory")
local gapIn = ____factory.gapIn
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local sourcesWith = ____view.sourcesWith
local ____deployment = require("mybatis.resolver.java.deployment")
local factoriesOf = ____deployment.factoriesOf
local ____library_2Doptions = require("mybatis.features.entities.library-options")
local COMPUTED = ____library_2Doptions.COMPUTED
local valuesOfOption = ____library_2Doptions.valuesOfOption
local ANYWHERE = {prefix = "", mark = "batis"}
local OUTSIDE_BOOT = {mark = "batis"}
local DEFAULTS = {mapUnderscoreToCamelCase = "false", autoMappingBehavior = "partial", argNameBasedConstructorAutoMapping = "false", useColumnLabel = "true"}
local function normal(value)
    local lower = string.lower(value)
    return (lower == "on" or lower == "yes") and "true" or ((lower == "off" or lower == "no") and "false" or lower)
end
--- Each value that some file gives the setting, in lower case.
local function statedValues(view, ____bindingPattern0, name, where)
    if where == nil then
        where = ANYWHERE
    end
    local path
    path = ____bindingPattern0.path
    return distinct(__TS__ArrayMap(
        valuesOfOption(view, path, where, name),
        function(____, value) return normal(value) end
    ))
end
--- A factory of the project's own ignores Boot's keys, unless its code takes them over.
local function mayReadBootKeys(view, path)
    local ____replaced_2 = replaced
    local ____opt_0 = view.textAt(path)
    local text = ____replaced_2(____opt_0 and ____opt_0.text or "", "import [^\n]*", "")
    return matches(text, "[sS]et%a*Configuration%s*%(") or matches(text, "[Bb]atis%a*Properties") or includes(text, "\"configuration\"") or includes(text, ".configuration") or includes(text, "ConfigurationProperties(\"mybatis") or includes(text, "= \"mybatis")
end
local function findCertain(view, source, name)
    local factories = factoriesOf(view, source)
    local values = gather(
        factories,
        function(factory)
            local ____factory_3 = factory
            local kind = ____factory_3.kind
            local path = ____factory_3.path
            local flavour = ____factory_3.flavour
            local isStray = ____factory_3.isStray
            local stated = statedValues(
                view,
                source,
                name,
                (kind == "boot" or mayReadBootKeys(view, path)) and ANYWHERE or OUTSIDE_BOOT
            )
            local byDefault = flavour == "plus" and name == "mapUnderscoreToCamelCase" and "true" or DEFAULTS[name]
            local mayBeDefault = #stated == 0 or #factories > 1 and not __TS__ArrayEvery(
                factories,
                function(____, each) return each.kind == "boot" end
            )
            return (isStray == true or flavour == nil) and ({COMPUTED}) or (mayBeDefault and __TS__ArrayConcat(stated, byDefault) or stated)
        end
    )
    local isOne = #distinct(values) == 1
    return isOne and __TS__ArrayEvery(
        factories,
        function(____, factory) return gapIn(view, factory, "aliases") == nil end
    ) and values[1] or COMPUTED
end
--- Whether the sources prove that every factory of a mapper has this value. It may read jars, so ask it last.
function ____exports.isSetTo(view, source, name, value)
    return remember(
        view,
        ____exports.isSetTo,
        (name .. " ") .. source.path,
        function() return findCertain(view, source, name) end
    ) == value
end
--- Whether the project changes how any row is read: by a setting, a factory of its own or an interceptor.
function ____exports.mayReadRowsOtherwise(view, source)
    local isExtended = remember(
        view,
        ____exports.mayReadRowsOtherwise,
        "",
        function() return __TS__ArraySome(
            {
                "ReflectorFactory",
                "DefaultReflectorFactory",
                "BeanWrapper",
                "DefaultResultSetHandler",
                "Configuration"
            },
            function(____, name) return __TS__ArraySome(
                sourcesWith(
                    view,
                    Key.subtypeOf(name)
                ),
                function(____, ____bindingPattern0)
                    local text
                    text = ____bindingPattern0.text
                    return includes(text, "org.apache.ibatis.") and (name ~= "Configuration" or includes(text, "ResultSetHandler") or includes(text, "ResultMap"))
                end
            ) end
        ) or __TS__ArraySome(
            sourcesWith(view, Key.anyExtension),
            function(____, ____bindingPattern0)
                local settings
                local text
                text = ____bindingPattern0.text
                settings = ____bindingPattern0.settings
                return (settings and settings.addsParameters) == true and (includes(text, "ResultMapping.Builder") or includes(text, "getResultSet("))
            end
        ) end
    )
    return isExtended or __TS__ArraySome(
        statedValues(view, source, "useColumnLabel"),
        function(____, value) return value ~= "true" end
    )
end
return ____exports
