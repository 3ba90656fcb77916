if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local lowest = ____lists.lowest
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local trimmed = ____text.trimmed
local ____view = require("mybatis.index.view")
local memoOf = ____view.memoOf
local memoWithin = ____view.memoWithin
local ____lists = require("mybatis.parser.lists")
local appended = ____lists.appended
local NONE = ____lists.NONE
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____elements = require("mybatis.parser.xml.elements")
local childrenNamed = ____elements.childrenNamed
local closest = ____elements.closest
local valueOf = ____elements.valueOf
local ____binding = require("mybatis.resolver.binding")
local attributeTarget = ____binding.attributeTarget
local ____ids = require("mybatis.resolver.statements.ids")
local declarationsNamed = ____ids.declarationsNamed
function ____exports.isCyclic(____bindingPattern0)
    local includedBy
    local element
    element = ____bindingPattern0.element
    includedBy = ____bindingPattern0.includedBy
    do
        local outer = includedBy
        while outer ~= nil do
            if outer.site.element == element then
                return true
            end
            outer = outer.site.includedBy
        end
    end
    return false
end
local NO_PROPERTIES = {}
local LONGEST_VALUE = 4096
--- `key` of `key:default`.
function ____exports.withoutDefault(key)
    return capture(key, "^([^:]*):") or key
end
--- The property that `${key}` or `${key:default}` names.
function ____exports.propertyFor(site, key)
    return site.properties[key] or site.properties[____exports.withoutDefault(key)]
end
--- Fills in the `${}` that the site's includes define. Values that double at each level stop growing.
function ____exports.substituted(site, text)
    if site.properties == NO_PROPERTIES or not includes(text, "${") then
        return text
    end
    local budget = LONGEST_VALUE
    local result = string.gsub(
        text,
        "%${([^{}]*)}",
        function(key)
            local ____opt_0 = ____exports.propertyFor(site, key)
            local value = ____opt_0 and ____opt_0.value
            if value ~= nil then
                budget = budget - #value
            end
            return value ~= nil and budget >= 0 and value or ("${" .. key) .. "}"
        end
    )
    return result
end
function ____exports.rootSite(____bindingPattern0)
    local element
    local mapper
    local source
    source = ____bindingPattern0.source
    mapper = ____bindingPattern0.mapper
    element = ____bindingPattern0.element
    local statement = declarationKind(element) == "statement" and ({source = source, mapper = mapper, element = element}) or nil
    return {
        source = source,
        mapper = mapper,
        element = element,
        statement = statement,
        properties = NO_PROPERTIES,
        depth = 0,
        mayBeInLoop = false
    }
end
local function propertiesOf(site, include)
    local declared = childrenNamed(include, "property")
    if #declared == 0 then
        return site.properties
    end
    local properties = {}
    for name, outer in pairs(site.properties) do
        properties[name] = outer
    end
    for ____, property in ipairs(declared) do
        local value = ____exports.substituted(
            site,
            valueOf(property, "value") or ""
        )
        properties[valueOf(property, "name") or ""] = {
            value = value,
            target = attributeTarget(site, property, "name")
        }
    end
    return properties
end
--- A plain `refid` is read in the namespace of the statement, even inside another mapper's fragment.
function ____exports.refidFile(site)
    return site.statement or site
end
function ____exports.refidOf(site, include)
    return ____exports.substituted(
        site,
        trimmed(valueOf(include, "refid") or "")
    )
end
local function variantsFor(variants, databaseId)
    return lowest(
        variants,
        function(____bindingPattern0)
            local element
            element = ____bindingPattern0.element
            local own = valueOf(element, "databaseId")
            return own == databaseId and 0 or (own == nil and 1 or 2)
        end
    )
end
function ____exports.loopAround(element)
    return closest(
        element,
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == "foreach"
        end
    )
end
local function inclusionOf(view, site, include)
    local memo = memoOf(view, include)
    local inclusion = memo[site.properties] or ({
        refid = ____exports.refidOf(site, include),
        properties = propertiesOf(site, include),
        isInLoop = ____exports.loopAround(include) ~= nil
    })
    memo[site.properties] = inclusion
    return inclusion
end
local function fragmentsCalled(view, site, refid)
    local file = ____exports.refidFile(site)
    local memo = memoWithin(view, fragmentsCalled, file.mapper)
    local variants = memo[refid] or declarationsNamed(view, file, "fragment", refid)
    memo[refid] = variants
    local ____temp_2
    if #variants > 1 and site.statement then
        ____temp_2 = valueOf(site.statement.element, "databaseId")
    else
        ____temp_2 = nil
    end
    local databaseId = ____temp_2
    return databaseId == nil and variants or variantsFor(variants, databaseId)
end
--- The fragments that an include brings in. Variants for other databases than the statement's are left out.
function ____exports.includedFragments(view, site, include)
    return fragmentsCalled(
        view,
        site,
        ____exports.refidOf(site, include)
    )
end
function ____exports.includedSites(view, site, include)
    local ____inclusionOf_result_3 = inclusionOf(view, site, include)
    local refid = ____inclusionOf_result_3.refid
    local properties = ____inclusionOf_result_3.properties
    local isInLoop = ____inclusionOf_result_3.isInLoop
    local ____site_4 = site
    local statement = ____site_4.statement
    local depth = ____site_4.depth
    local includedBy, mayBeInLoop = {include = include, site = site}, site.mayBeInLoop or isInLoop
    local sites = NONE
    for ____, ____value in ipairs(fragmentsCalled(view, site, refid)) do
        local source = ____value.source
        local mapper = ____value.mapper
        local element = ____value.element
        sites = appended(sites, {
            source = source,
            mapper = mapper,
            element = element,
            statement = statement,
            includedBy = includedBy,
            properties = properties,
            depth = depth + 1,
            mayBeInLoop = mayBeInLoop
        })
    end
    return sites
end
--- Whether an include brings in a fragment that it is itself part of, by names that no property could change.
function ____exports.includesItself(view, site, include)
    local function isFixed(each)
        return not includes(
            valueOf(each, "refid") or "",
            "${"
        )
    end
    do
        local outer = site.includedBy
        while outer ~= nil do
            if not isFixed(outer.include) then
                return false
            end
            outer = outer.site.includedBy
        end
    end
    local included = site.includedBy ~= nil and isFixed(include) and ____exports.includedSites(view, site, include) or ({})
    return #included > 0 and __TS__ArrayEvery(
        included,
        function(____, each) return ____exports.isCyclic(each) end
    )
end
return ____exports
