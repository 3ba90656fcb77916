if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local mayGetTags, outlineOf, isRepeat, noteAbsent, enterPasted, enter, expandAfresh, byElement, sitesWithin, NO_LOOP, FEWEST_TO_SORT
local ____limits = require("mybatis.base.limits")
local MAX_EXPANSIONS = ____limits.MAX_EXPANSIONS
local MAX_NESTING = ____limits.MAX_NESTING
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local ____mentions = require("mybatis.index.mentions")
local occurrencesOf = ____mentions.occurrencesOf
local ____view = require("mybatis.index.view")
local memoOf = ____view.memoOf
local rememberCall = ____view.rememberCall
local ____annotated = require("mybatis.parser.mapper.annotated")
local addElement = ____annotated.addElement
local ____damage = require("mybatis.parser.mapper.damage")
local mayHideNames = ____damage.mayHideNames
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____elements = require("mybatis.parser.xml.elements")
local elementAt = ____elements.elementAt
local topLevelOf = ____elements.topLevelOf
local walk = ____elements.walk
local ____classes = require("mybatis.resolver.java.classes")
local contextAt = ____classes.contextAt
local ____constants = require("mybatis.resolver.java.constants")
local constantText = ____constants.constantText
local ____ids = require("mybatis.resolver.statements.ids")
local absentId = ____ids.absentId
local mentionsOfId = ____ids.mentionsOfId
local ____includes = require("mybatis.resolver.statements.includes")
local includedSites = ____includes.includedSites
local isCyclic = ____includes.isCyclic
local loopAround = ____includes.loopAround
local refidFile = ____includes.refidFile
local refidOf = ____includes.refidOf
local rootSite = ____includes.rootSite
local ____java_2Dsql = require("mybatis.resolver.statements.java-sql")
local pastedInto = ____java_2Dsql.pastedInto
local takersOf = ____java_2Dsql.takersOf
function mayGetTags(view, ____bindingPattern0, ____bindingPattern1)
    local source
    source = ____bindingPattern0.source
    local from
    local constants
    constants = ____bindingPattern1.constants
    from = ____bindingPattern1.from
    local ____opt_0 = constants
    return (____opt_0 and __TS__ArraySome(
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
function outlineOf(view, site)
    local outline = {parts = {}, mayHideNames = false}
    local function visit(element, loop, depth)
        breathe()
        if not outline.mayHideNames then
            outline.mayHideNames = mayHideNames(element) or mayGetTags(view, site, element)
        end
        if element.name == "bind" or element.name == "include" then
            local ____outline_parts_2 = outline.parts
            ____outline_parts_2[#____outline_parts_2 + 1] = {element = element, loop = loop, depth = depth}
        end
        if element.name ~= "include" then
            for ____, child in ipairs(element.children) do
                visit(child, element.name == "foreach" and element or loop, depth + 1)
            end
        end
    end
    visit(site.element, nil, 0)
    return outline
end
function isRepeat(____bindingPattern0, ____bindingPattern1, loop)
    local seen
    seen = ____bindingPattern0.seen
    local includedBy
    local properties
    local element
    element = ____bindingPattern1.element
    properties = ____bindingPattern1.properties
    includedBy = ____bindingPattern1.includedBy
    if (includedBy and includedBy.site.properties) ~= properties then
        return false
    end
    local earlier = seen[element] or ({})
    for at = 0, #earlier - 1, 2 do
        if earlier[at + 1] == properties and earlier[at + 1 + 1] == loop then
            return true
        end
    end
    earlier[#earlier + 1] = properties
    earlier[#earlier + 1] = loop
    seen[element] = earlier
    return false
end
function noteAbsent(into, site, include)
    local ____into_5 = into
    local view = ____into_5.view
    if not into.isPartial then
        into.isPartial = absentId(
            view,
            refidFile(site),
            "fragment",
            refidOf(site, include)
        ).status == "unknown"
    end
    walk(
        include,
        function(element)
            local ____into_6, ____isPartial_7 = into, "isPartial"
            if not ____into_6[____isPartial_7] then
                ____into_6[____isPartial_7] = mayHideNames(element)
            end
            return into.isPartial
        end
    )
end
function enterPasted(into, site, loop, depth)
    local ____pastedInto_result_9 = pastedInto(into.view, site)
    local fragments = ____pastedInto_result_9.fragments
    local isPartial = ____pastedInto_result_9.isPartial
    if not into.isPartial then
        into.isPartial = isPartial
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
        local pasted = __TS__ObjectAssign({}, site, fragment, {includedBy = {include = include, site = site}, depth = site.depth + 1, mayBeInLoop = true})
        enter(
            into,
            pasted,
            loopAround(around) or loop,
            depth + 1
        )
    end
end
function enter(into, site, loop, depth)
    if isCyclic(site) or isRepeat(into, site, loop) then
        return
    end
    if #into.sites >= MAX_EXPANSIONS or depth > 2 * MAX_NESTING then
        local ____temp_10 = {true, true}
        into.isPartial = ____temp_10[1]
        into.isCut = ____temp_10[2]
        return
    end
    breathe()
    local ____into_sites_11 = into.sites
    ____into_sites_11[#____into_sites_11 + 1] = site
    local outline = rememberCall(into.view, outlineOf, site, site.element)
    if not into.isPartial then
        into.isPartial = outline.mayHideNames
    end
    local runs
    for ____, part in ipairs(outline.parts) do
        do
            local __continue22
            repeat
                local element = part.element
                if element.name == "bind" then
                    local ____into_binds_12 = into.binds
                    ____into_binds_12[#____into_binds_12 + 1] = {site = site, element = element}
                    __continue22 = true
                    break
                end
                local inner = loop
                if part.loop ~= nil then
                    if runs == nil then
                        runs = {}
                    end
                    inner = runs[part.loop] or ({})
                    runs[part.loop] = inner
                end
                local fragments = includedSites(into.view, site, element)
                for ____, fragment in ipairs(fragments) do
                    enter(into, fragment, inner, depth + part.depth + 1)
                end
                if #fragments == 0 then
                    noteAbsent(into, site, element)
                end
                __continue22 = true
            until true
            if not __continue22 then
                break
            end
        end
    end
    if site.source.java ~= nil then
        enterPasted(into, site, loop, depth)
    end
end
function expandAfresh(view, declared)
    local into = {
        sites = {},
        binds = {},
        isPartial = false,
        isCut = false,
        view = view,
        seen = {}
    }
    enter(
        into,
        rootSite(declared),
        NO_LOOP,
        0
    )
    return {sites = into.sites, binds = into.binds, isPartial = into.isPartial, isCut = into.isCut}
end
function ____exports.expand(view, declared)
    return rememberCall(view, expandAfresh, declared, declared.element)
end
function byElement(_, sites)
    local sorted = {}
    for ____, site in ipairs(sites) do
        addTo(sorted, site.element, site)
    end
    return sorted
end
function sitesWithin(view, statement, element)
    local ____exports_expand_result_18 = ____exports.expand(view, statement)
    local sites = ____exports_expand_result_18.sites
    if #sites < FEWEST_TO_SORT then
        return __TS__ArrayFilter(
            sites,
            function(____, site) return site.element == element end
        )
    end
    return rememberCall(view, byElement, sites, sites)[element] or ({})
end
NO_LOOP = {}
--- The statements and fragments that may include a fragment themselves, by name alone.
local function directIncluders(view, fragment)
    return gather(
        occurrencesOf(
            view,
            mentionsOfId(fragment),
            fragment
        ),
        function(____bindingPattern0)
            local reference
            local mapper
            local source
            source = ____bindingPattern0.source
            mapper = ____bindingPattern0.mapper
            reference = ____bindingPattern0.reference
            local element = topLevelOf(reference.element)
            local ____temp_13
            if reference.element.name == "include" then
                ____temp_13 = declarationKind(element)
            else
                ____temp_13 = nil
            end
            local kind = ____temp_13
            local isLocal = not includes(reference.name, ".") and not includes(reference.name, "${")
            local isOther = kind == "statement" and isLocal and mapper.namespace ~= fragment.mapper.namespace
            return (kind == "statement" or kind == "fragment") and not isOther and ({{source = source, mapper = mapper, element = element}}) or ({})
        end
    )
end
--- The statements that may include a fragment. Expanding them tells which do.
local function possibleIncluders(view, fragment)
    local known = memoOf(view, possibleIncluders)
    local function parentsOf(each)
        return rememberCall(view, directIncluders, each, each.element)
    end
    local function statementsOf(each)
        local ____temp_14
        if each.element.name == "sql" then
            ____temp_14 = known[each.element]
        else
            ____temp_14 = {each}
        end
        return ____temp_14
    end
    local statements = {}
    local seen = {}
    local reached = {fragment}
    for ____, current in ipairs(reached) do
        for ____, parent in ipairs(parentsOf(current)) do
            do
                local __continue38
                repeat
                    if seen[parent.element] ~= nil then
                        __continue38 = true
                        break
                    end
                    seen[parent.element] = true
                    local above = statementsOf(parent)
                    if above == nil then
                        reached[#reached + 1] = parent
                    else
                        for ____, statement in ipairs(above) do
                            statements[#statements + 1] = statement
                        end
                    end
                    __continue38 = true
                until true
                if not __continue38 then
                    break
                end
            end
        end
    end
    for ____, current in ipairs(__TS__ArrayReverse(__TS__ArraySlice(reached, 1))) do
        local parent, other = unpack(
            parentsOf(current),
            1,
            2
        )
        local ____temp_16
        if parent == nil then
            ____temp_16 = {}
        else
            local ____temp_15
            if other == nil then
                ____temp_15 = statementsOf(parent)
            else
                ____temp_15 = nil
            end
            ____temp_16 = ____temp_15
        end
        local above = ____temp_16
        if above ~= nil then
            known[current.element] = above
        end
    end
    known[fragment.element] = distinct(
        statements,
        function(____bindingPattern0)
            local element
            element = ____bindingPattern0.element
            return element
        end
    )
    return known[fragment.element] or ({})
end
local function findSites(view, declared)
    local ____declared_17 = declared
    local mapper = ____declared_17.mapper
    local element = ____declared_17.element
    local includers = mapper.embedded ~= nil and takersOf(view, declared) or (declarationKind(element) == "fragment" and possibleIncluders(view, declared) or ({}))
    local sites = gather(
        includers,
        function(statement) return sitesWithin(view, statement, element) end
    )
    return #sites > 0 and sites or ({____exports.expand(view, declared).sites[1]})
end
FEWEST_TO_SORT = 30
--- Where the names in an element are read: at its statement, or at each statement that includes its fragment.
function ____exports.sitesOf(view, ____bindingPattern0, inner)
    local mapper
    local source
    source = ____bindingPattern0.source
    mapper = ____bindingPattern0.mapper
    local element = topLevelOf(inner)
    local known = memoOf(view, findSites)[element]
    return known or rememberCall(view, findSites, {source = source, mapper = mapper, element = element}, element)
end
--- The expansion that a site is part of.
function ____exports.expansionOf(view, site)
    if site.statement ~= nil then
        return ____exports.expand(view, site.statement)
    end
    local outermost = site
    while outermost.includedBy ~= nil do
        outermost = outermost.includedBy.site
    end
    return ____exports.expand(view, outermost)
end
return ____exports
