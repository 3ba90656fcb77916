local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____limits = require("mybatis.base.limits")
local MAX_EXPANSIONS = ____limits.MAX_EXPANSIONS
local MAX_NESTING = ____limits.MAX_NESTING
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local lowest = ____lists.lowest
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local trimmed = ____text.trimmed
local ____mentions = require("mybatis.index.mentions")
local occurrencesOf = ____mentions.occurrencesOf
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local ____annotated = require("mybatis.parser.mapper.annotated")
local addElement = ____annotated.addElement
local ____damage = require("mybatis.parser.mapper.damage")
local mayHideNames = ____damage.mayHideNames
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____elements = require("mybatis.parser.xml.elements")
local childrenNamed = ____elements.childrenNamed
local closest = ____elements.closest
local elementAt = ____elements.elementAt
local topLevelOf = ____elements.topLevelOf
local valueOf = ____elements.valueOf
local ____binding = require("mybatis.resolver.binding")
local attributeTarget = ____binding.attributeTarget
local ____classes = require("mybatis.resolver.java.classes")
local contextAt = ____classes.contextAt
local ____constants = require("mybatis.resolver.java.constants")
local constantText = ____constants.constantText
local ____ids = require("mybatis.resolver.statements.ids")
local absentId = ____ids.absentId
local declarationsNamed = ____ids.declarationsNamed
local mentionsOfId = ____ids.mentionsOfId
local ____pasted = require("mybatis.resolver.statements.pasted")
local pastedInto = ____pasted.pastedInto
local takersOf = ____pasted.takersOf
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
    if site.properties == NO_PROPERTIES then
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
        depth = 0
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
--- The fragments that an include brings in. Variants for other databases than the statement's are left out.
function ____exports.includedFragments(view, site, include)
    local databaseId = site.statement and valueOf(site.statement.element, "databaseId")
    local variants = declarationsNamed(
        view,
        ____exports.refidFile(site),
        "fragment",
        ____exports.refidOf(site, include)
    )
    if databaseId == nil then
        return variants
    end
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
function ____exports.includedSites(view, site, include)
    local properties = propertiesOf(site, include)
    return __TS__ArrayMap(
        ____exports.includedFragments(view, site, include),
        function(____, ____bindingPattern0)
            local element
            local mapper
            local source
            source = ____bindingPattern0.source
            mapper = ____bindingPattern0.mapper
            element = ____bindingPattern0.element
            return {
                source = source,
                mapper = mapper,
                element = element,
                statement = site.statement,
                includedBy = {include = include, site = site},
                properties = properties,
                depth = site.depth + 1
            }
        end
    )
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
--- Whether a constant in an annotation's SQL may bring in a loop or a bind.
local function mayGetTags(view, ____bindingPattern0, ____bindingPattern1)
    local source
    source = ____bindingPattern0.source
    local from
    local constants
    constants = ____bindingPattern1.constants
    from = ____bindingPattern1.from
    local ____opt_2 = constants
    return (____opt_2 and __TS__ArraySome(
        constants,
        function(____, name)
            local text = constantText(
                view,
                contextAt(source, from),
                __TS__ObjectAssign(
                    {},
                    name,
                    {parts = {__TS__ObjectAssign({}, name, {kind = "name"})}}
                )
            )
            return text == nil or matches(text, "<[%a!]")
        end
    )) == true
end
function ____exports.expand(view, declared)
    return remember(
        view,
        ____exports.expand,
        declared.element,
        function()
            local enter, visit, expansion, seen
            function enter(site, loop, depth)
                local earlier = seen[site.element] or ({})
                if ____exports.isCyclic(site) or __TS__ArraySome(
                    earlier,
                    function(____, each) return each.properties == site.properties and each.loop == loop end
                ) then
                    return
                end
                if #expansion.sites >= MAX_EXPANSIONS or depth > 2 * MAX_NESTING then
                    expansion.isPartial = true
                    return
                end
                earlier[#earlier + 1] = {properties = site.properties, loop = loop}
                seen[site.element] = earlier
                local ____expansion_sites_4 = expansion.sites
                ____expansion_sites_4[#____expansion_sites_4 + 1] = site
                visit(site, site.element, loop, depth)
                local ____pastedInto_result_5 = pastedInto(view, site)
                local fragments = ____pastedInto_result_5.fragments
                local isPartial = ____pastedInto_result_5.isPartial
                if not expansion.isPartial then
                    expansion.isPartial = isPartial
                end
                for ____, ____value in ipairs(fragments) do
                    local fragment = ____value.fragment
                    local at = ____value.at
                    local around = elementAt(site.element, at)
                    local include = __TS__ObjectAssign(
                        {},
                        addElement(nil, "include", {from = at, to = at}),
                        {parent = around}
                    )
                    local pasted = __TS__ObjectAssign({}, site, fragment, {includedBy = {include = include, site = site}, depth = site.depth + 1})
                    enter(
                        pasted,
                        closest(
                            around,
                            function(____bindingPattern0)
                                local name
                                name = ____bindingPattern0.name
                                return name == "foreach"
                            end
                        ) or loop,
                        depth + 1
                    )
                end
            end
            function visit(site, element, loop, depth)
                breathe()
                if mayHideNames(element) or mayGetTags(view, site, element) then
                    expansion.isPartial = true
                end
                if element.name == "bind" then
                    local ____expansion_binds_6 = expansion.binds
                    ____expansion_binds_6[#____expansion_binds_6 + 1] = {site = site, element = element}
                end
                if element.name == "include" then
                    local fragments = ____exports.includedSites(view, site, element)
                    for ____, fragment in ipairs(fragments) do
                        enter(fragment, loop, depth + 1)
                    end
                    if #fragments > 0 then
                        return
                    end
                    if not expansion.isPartial then
                        expansion.isPartial = absentId(
                            view,
                            ____exports.refidFile(site),
                            "fragment",
                            ____exports.refidOf(site, element)
                        ).status == "unknown"
                    end
                end
                local innerLoop = element.name == "foreach" and ({}) or loop
                for ____, child in ipairs(element.children) do
                    visit(site, child, innerLoop, depth + 1)
                end
            end
            expansion = {sites = {}, binds = {}, isPartial = false}
            seen = {}
            enter(
                ____exports.rootSite(declared),
                nil,
                0
            )
            return expansion
        end
    )
end
--- The statements that may include a fragment, by name alone. Expanding them tells which do.
local function possibleIncluders(view, fragment)
    local statements = {}
    local seen = {}
    local pending = {fragment}
    do
        local current = table.remove(pending)
        while current ~= nil do
            local ____current_mapper_7 = current.mapper
            local namespace = ____current_mapper_7.namespace
            local mentions = mentionsOfId(current)
            for ____, ____value in ipairs(occurrencesOf(view, mentions, current)) do
                local source = ____value.source
                local mapper = ____value.mapper
                local reference = ____value.reference
                do
                    local __continue54
                    repeat
                        local element = topLevelOf(reference.element)
                        local kind = declarationKind(element)
                        if reference.element.name ~= "include" or seen[element] ~= nil then
                            __continue54 = true
                            break
                        end
                        local isLocal = not includes(reference.name, ".") and not includes(reference.name, "${")
                        if kind == "statement" and isLocal and mapper.namespace ~= namespace then
                            __continue54 = true
                            break
                        end
                        seen[element] = true
                        if kind == "statement" then
                            statements[#statements + 1] = {source = source, mapper = mapper, element = element}
                        elseif kind == "fragment" then
                            pending[#pending + 1] = {source = source, mapper = mapper, element = element}
                        end
                        __continue54 = true
                    until true
                    if not __continue54 then
                        break
                    end
                end
            end
            current = table.remove(pending)
        end
    end
    return statements
end
--- Where the names in an element are read: at its statement, or at each statement that includes its fragment.
function ____exports.sitesOf(view, ____bindingPattern0, inner)
    local mapper
    local source
    source = ____bindingPattern0.source
    mapper = ____bindingPattern0.mapper
    local element = topLevelOf(inner)
    return remember(
        view,
        ____exports.sitesOf,
        element,
        function()
            local declared = {source = source, mapper = mapper, element = element}
            local includers = mapper.embedded ~= nil and takersOf(view, declared) or (declarationKind(element) == "fragment" and possibleIncluders(view, declared) or ({}))
            local sites = gather(
                includers,
                function(statement) return __TS__ArrayFilter(
                    ____exports.expand(view, statement).sites,
                    function(____, site) return site.element == element end
                ) end
            )
            return #sites > 0 and sites or ({____exports.expand(view, declared).sites[1]})
        end
    )
end
--- The expansion that a site is part of.
function ____exports.expansionOf(view, site)
    local outermost = site
    while outermost.includedBy ~= nil do
        outermost = outermost.includedBy.site
    end
    return ____exports.expand(view, outermost)
end
return ____exports
