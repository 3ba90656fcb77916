if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____binding = require("mybatis.resolver.binding")
local declarationTarget = ____binding.declarationTarget
local found = ____binding.found
local missing = ____binding.missing
local unknown = ____binding.unknown
local ____aliases = require("mybatis.resolver.java.aliases")
local bindTypeName = ____aliases.bindTypeName
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOf = ____classes.ancestorsOf
local contextAt = ____classes.contextAt
local ____members = require("mybatis.resolver.java.members")
local getterProperty = ____members.getterProperty
local ____properties = require("mybatis.resolver.java.properties")
local blindSpot = ____properties.blindSpot
local ____types = require("mybatis.resolver.java.types")
local lineageOf = ____types.lineageOf
local function providerClasses(view, ____bindingPattern0)
    local element
    local source
    source = ____bindingPattern0.source
    element = ____bindingPattern0.element
    local className = valueOf(element, "providerType")
    if className == nil then
        return {}
    end
    return gather(
        bindTypeName(
            view,
            contextAt(source, element.from),
            className,
            true
        ).types,
        function(____bindingPattern0)
            local classes
            classes = ____bindingPattern0.classes
            return classes
        end
    )
end
local function methodTargets(view, provider, name)
    for ____, ____value in ipairs(ancestorsOf(view, provider)) do
        local source = ____value.source
        local ____type = ____value.type
        local methods = __TS__ArrayFilter(
            ____type.methods,
            function(____, method) return method.name == name end
        )
        if #methods > 0 then
            return __TS__ArrayMap(
                methods,
                function(____, method) return declarationTarget(source, method) end
            )
        end
    end
    return {}
end
--- The methods that build the SQL of a `@SelectProvider` and its kin. Empty for any other statement.
function ____exports.providerTargets(view, statement)
    local ____statement_0 = statement
    local element = ____statement_0.element
    return gather(
        providerClasses(view, statement),
        function(provider)
            local named = valueOf(element, "providerMethod")
            if named ~= nil then
                return methodTargets(view, provider, named)
            end
            local ____lineageOf_result_1 = lineageOf(view, provider)
            local ancestors = ____lineageOf_result_1.ancestors
            local libraryTypes = ____lineageOf_result_1.libraryTypes
            local function isResolver(____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name == "ProviderMethodResolver"
            end
            local resolves = __TS__ArraySome(
                libraryTypes,
                function(____, ____type) return isResolver(____type) end
            ) or __TS__ArraySome(
                ancestors,
                function(____, ____bindingPattern0)
                    local ____type
                    ____type = ____bindingPattern0.type
                    return isResolver(____type)
                end
            )
            local resolved = resolves and methodTargets(
                view,
                provider,
                valueOf(element, "id") or ""
            ) or ({})
            return #resolved > 0 and resolved or methodTargets(view, provider, "provideSql")
        end
    )
end
function ____exports.bindProviderMethod(view, statement, name)
    local targets = ____exports.providerTargets(view, statement)
    if #targets > 0 then
        return found(targets)
    end
    local providers = providerClasses(view, statement)
    local reason = ("the provider has no method \"" .. name) .. "\""
    local isSure = #providers > 0 and __TS__ArrayEvery(
        providers,
        function(____, each) return blindSpot(
            view,
            lineageOf(view, each)
        ) == nil end
    )
    return isSure and getterProperty(name) == nil and name ~= "toString" and missing("invalid-mapping", reason) or unknown(reason)
end
return ____exports
