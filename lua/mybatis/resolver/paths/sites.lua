if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____copies = require("mybatis.application.copies")
local nearest = ____copies.nearest
local ____modules = require("mybatis.application.modules")
local isTest = ____modules.isTest
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local sourcesAt = ____view.sourcesAt
local ____placeholders = require("mybatis.parser.mapper.placeholders")
local parsePlaceholder = ____placeholders.parsePlaceholder
local ____binding = require("mybatis.resolver.binding")
local allOf = ____binding.allOf
local anyOf = ____binding.anyOf
local distinctTargets = ____binding.distinctTargets
local found = ____binding.found
local unknown = ____binding.unknown
local unproven = ____binding.unproven
local ____deployment = require("mybatis.resolver.java.deployment")
local deployment = ____deployment.deployment
local factoriesOf = ____deployment.factoriesOf
local ____extensions = require("mybatis.resolver.java.extensions")
local mayBeSupplied = ____extensions.mayBeSupplied
local ____expansion = require("mybatis.resolver.statements.expansion")
local sitesOf = ____expansion.sitesOf
local ____includes = require("mybatis.resolver.statements.includes")
local propertyFor = ____includes.propertyFor
local withoutDefault = ____includes.withoutDefault
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idOf = ____namespaces.idOf
local ____certainty = require("mybatis.resolver.paths.certainty")
local isJudgeable = ____certainty.isJudgeable
local ____guards = require("mybatis.resolver.paths.guards")
local guardsOf = ____guards.guardsOf
local ____results = require("mybatis.resolver.paths.results")
local bindResultProperty = ____results.bindResultProperty
local ____values = require("mybatis.resolver.paths.values")
local bindPathAt = ____values.bindPathAt
local bindStepAt = ____values.bindStepAt
--- Joins what a name means at each statement that reads it.
function ____exports.acrossSites(view, file, reference, read)
    local ____reference_0 = reference
    local element = ____reference_0.element
    local attribute = ____reference_0.attribute
    local kind = ____reference_0.kind
    local offset = ____reference_0.from
    local sites = sitesOf(view, file, element)
    local bindings = __TS__ArrayMap(
        sites,
        function(____, site)
            breathe()
            local binding = read(site)
            if binding.status ~= "missing" then
                return binding
            end
            if not isJudgeable(view, site, binding) then
                return unproven(binding)
            end
            if kind == "step" and guardsOf(view, {site = site, element = element, attribute = attribute, offset = offset}).mayBeSettled then
                return unproven(binding)
            end
            if site.includedBy == nil or site.statement == nil then
                return binding
            end
            local includer = idOf(site.statement)
            return __TS__ObjectAssign({}, binding, {reason = (((binding.reason or "") .. " (in the statement \"") .. includer) .. "\")"})
        end
    )
    local function isExcused(____bindingPattern0, index)
        local status
        status = ____bindingPattern0.status
        return status ~= "missing" or guardsOf(view, {site = sites[index + 1], element = element, attribute = attribute, offset = offset}).isShared
    end
    local servesOne = kind == "step" and __TS__ArraySome(
        bindings,
        function(____, ____bindingPattern0)
            local status
            status = ____bindingPattern0.status
            return status == "found"
        end
    )
    return servesOne and __TS__ArrayEvery(
        bindings,
        function(____, each, index) return isExcused(each, index) end
    ) and anyOf(bindings) or allOf(bindings)
end
--- A variable of the configuration fills what no include does.
local function configuredVariable(view, ____bindingPattern0, key, mustApply)
    if mustApply == nil then
        mustApply = false
    end
    local source
    source = ____bindingPattern0.source
    if not view.has(Key.anyVariable) then
        return nil
    end
    local name = withoutDefault(key)
    local factories = mustApply and __TS__ArrayFilter(
        factoriesOf(view, source),
        function(____, ____bindingPattern0)
            local host
            host = ____bindingPattern0.host
            return not host.isTest or isTest(view, source.path)
        end
    ) or deployment(view).factories
    local variables = gather(
        factories,
        function(factory) return __TS__ArrayFilter(
            factory.variables,
            function(____, each) return each.name == key or each.name == name end
        ) end
    )
    local declared = gather(
        variables,
        function(____bindingPattern0)
            local to
            local from
            local path
            path = ____bindingPattern0.path
            from = ____bindingPattern0.from
            to = ____bindingPattern0.to
            return __TS__ArrayMap(
                sourcesAt(view, {path}),
                function(____, settings) return {source = settings, from = from, to = to} end
            )
        end
    )
    return #declared > 0 and found(nearest(
        view,
        source.path,
        distinctTargets(declared)
    )) or nil
end
local function includeProperty(site, ____bindingPattern0)
    local token
    token = ____bindingPattern0.token
    local property = token and propertyFor(site, token.content.name)
    return property and found({property.target})
end
local FEW_STEPS = 4
--- A binding for each step of a path at one site.
function ____exports.stepBindingsAt(view, site, reference, path)
    local ____reference_1 = reference
    local element = ____reference_1.element
    local attribute = ____reference_1.attribute
    local from = ____reference_1.from
    local place = {site = site, element = element, attribute = attribute, offset = from}
    if #path.steps > FEW_STEPS then
        return remember(
            view,
            path,
            site,
            function() return bindPathAt(view, place, path) end
        )
    end
    return bindPathAt(view, place, path)
end
local function stepBindingAt(view, site, reference)
    local ____reference_2 = reference
    local element = ____reference_2.element
    local attribute = ____reference_2.attribute
    local from = ____reference_2.from
    local path = ____reference_2.path
    local index = ____reference_2.index
    if #path.steps > FEW_STEPS then
        return ____exports.stepBindingsAt(view, site, reference, path)[index + 1]
    end
    return bindStepAt(view, {site = site, element = element, attribute = attribute, offset = from}, path, index)
end
--- Whether any step of a path is missing at any site. Few are, and this spares the rest the joining of their sites.
function ____exports.mayHaveMissingStep(view, sites, reference)
    for ____, site in ipairs(sites) do
        breathe()
        for ____, ____value in ipairs(____exports.stepBindingsAt(view, site, reference, reference.path)) do
            local status = ____value.status
            if status == "missing" then
                return true
            end
        end
    end
    return false
end
--- MyBatis 3.5 never reads an OUT parameter, and adds it to a map of names.
local function isOutParameter(____bindingPattern0)
    local token
    local path
    path = ____bindingPattern0.path
    token = ____bindingPattern0.token
    if token == nil or path.syntax ~= "placeholder" or #path.steps > 1 then
        return false
    end
    return __TS__ArraySome(
        parsePlaceholder(token).options,
        function(____, ____bindingPattern0)
            local value
            local key
            key = ____bindingPattern0.key
            value = ____bindingPattern0.value
            return key.name == "mode" and value.name == "OUT"
        end
    )
end
function ____exports.dependsOnSite(reference)
    local ____temp_3
    if reference.kind == "step" then
        ____temp_3 = reference.path.syntax ~= "property"
    else
        ____temp_3 = reference.kind == "loadTimeVariable"
    end
    return ____temp_3
end
--- What a step or a `${}` variable means at one statement.
function ____exports.bindAtSite(view, file, reference, site)
    local ____reference_4 = reference
    local token = ____reference_4.token
    local name = ____reference_4.name
    if reference.kind ~= "step" then
        return includeProperty(site, reference) or unknown(("${" .. name) .. "} is filled in when MyBatis starts")
    end
    local ____temp_5
    if reference.path.syntax == "substitution" and token ~= nil then
        ____temp_5 = includeProperty(site, reference) or configuredVariable(view, site.statement or file, token.content.name, true)
    else
        ____temp_5 = nil
    end
    local filled = ____temp_5
    if filled ~= nil then
        return filled
    end
    local result = stepBindingAt(view, site, reference)
    if result.status ~= "missing" then
        return result
    end
    local isExcused = result.code == "unknown-parameter" and isOutParameter(reference) or mayBeSupplied(view, file.source, name, "addsParameters")
    return isExcused and unproven(result) or result
end
function ____exports.bindStep(view, file, reference)
    local ____reference_6 = reference
    local path = ____reference_6.path
    local index = ____reference_6.index
    local token = ____reference_6.token
    local element = ____reference_6.element
    if path.syntax == "property" then
        return remember(
            view,
            bindResultProperty,
            path,
            function() return bindResultProperty(view, file, element, path) end
        )[index + 1]
    end
    local binding = ____exports.acrossSites(
        view,
        file,
        reference,
        function(site) return ____exports.bindAtSite(view, file, reference, site) end
    )
    if #binding.targets > 0 or path.syntax ~= "substitution" or token == nil then
        return binding
    end
    return configuredVariable(view, file, token.content.name) or binding
end
function ____exports.bindLoadTimeVariable(view, file, reference)
    local binding = ____exports.acrossSites(
        view,
        file,
        reference,
        function(site) return ____exports.bindAtSite(view, file, reference, site) end
    )
    return #binding.targets > 0 and binding or (configuredVariable(view, file, reference.name) or binding)
end
return ____exports
