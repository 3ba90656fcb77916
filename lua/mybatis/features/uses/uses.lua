if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local ____keys = require("mybatis.index.keys")
local Mention = ____keys.Mention
local wordOf = ____keys.wordOf
local ____mentions = require("mybatis.index.mentions")
local occurrencesIn = ____mentions.occurrencesIn
local occurrencesOf = ____mentions.occurrencesOf
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____references = require("mybatis.parser.mapper.references")
local referencesOf = ____references.referencesOf
local ____elements = require("mybatis.parser.xml.elements")
local closest = ____elements.closest
local topLevelOf = ____elements.topLevelOf
local walk = ____elements.walk
local ____bind = require("mybatis.resolver.bind")
local bind = ____bind.bind
local ____binding = require("mybatis.resolver.binding")
local declarationTarget = ____binding.declarationTarget
local isSameTarget = ____binding.isSameTarget
local ____classes = require("mybatis.resolver.java.classes")
local classTarget = ____classes.classTarget
local ____members = require("mybatis.resolver.java.members")
local propertyNamesOf = ____members.propertyNamesOf
local ____sites = require("mybatis.resolver.paths.sites")
local bindAtSite = ____sites.bindAtSite
local dependsOnSite = ____sites.dependsOnSite
local ____entity_2Dmaps = require("mybatis.resolver.statements.entity-maps")
local entitiesThatName = ____entity_2Dmaps.entitiesThatName
local ____expansion = require("mybatis.resolver.statements.expansion")
local expand = ____expansion.expand
local expansionOf = ____expansion.expansionOf
local sitesOf = ____expansion.sitesOf
local ____ids = require("mybatis.resolver.statements.ids")
local mentionsOfId = ____ids.mentionsOfId
local ____methods = require("mybatis.resolver.statements.methods")
local withCounts = ____methods.withCounts
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idTarget = ____namespaces.idTarget
local ____namesakes = require("mybatis.features.uses.namesakes")
local enclosingOf = ____namesakes.enclosingOf
local usedBy = ____namesakes.usedBy
local usesAnywhere = ____namesakes.usesAnywhere
local ____reach = require("mybatis.features.uses.reach")
local reachOf = ____reach.reachOf
local typeNamesOf = ____reach.typeNamesOf
--- One site that reads a name so is enough. Where `sites` are given, no other statement could.
local function usesAmong(view, occurrences, wanted, sites)
    local byElement = {}
    for ____, site in ipairs(sites or ({})) do
        addTo(byElement, site.element, site)
    end
    local function isUse(binding)
        breathe()
        return __TS__ArraySome(
            usedBy(binding),
            function(____, target) return isSameTarget(target, wanted) end
        )
    end
    return gather(
        occurrences,
        function(occurrence)
            local ____occurrence_0 = occurrence
            local source = ____occurrence_0.source
            local reference = ____occurrence_0.reference
            local ____reference_1 = reference
            local element = ____reference_1.element
            local from = ____reference_1.from
            local to = ____reference_1.to
            local function readers()
                return sites == nil and sitesOf(view, occurrence, element) or byElement[topLevelOf(element)]
            end
            local ____dependsOnSite_result_4
            if dependsOnSite(reference) then
                local ____opt_2 = readers()
                ____dependsOnSite_result_4 = (____opt_2 and __TS__ArraySome(
                    readers(),
                    function(____, site) return isUse(bindAtSite(view, occurrence, reference, site)) end
                )) == true
            else
                ____dependsOnSite_result_4 = isUse(bind(view, occurrence, reference))
            end
            local isUsed = ____dependsOnSite_result_4
            return isUsed and ({{
                source = source,
                from = from,
                to = to,
                enclosing = enclosingOf(view, occurrence)
            }}) or ({})
        end
    )
end
--- With fewer mappers that have a name, it is quicker to bind it in all.
local FEWEST_TO_NARROW = 4
local function usesOfOwn(view, owner, names, wanted, onSome)
    local mentions = distinct(__TS__ArrayMap(
        names,
        function(____, name) return Mention.word(wordOf(name)) end
    ))
    local paths = distinct(gather(mentions, view.pathsWith))
    if #paths < FEWEST_TO_NARROW then
        return usesAmong(
            view,
            occurrencesOf(view, mentions),
            wanted
        )
    end
    local reach = reachOf(view, owner, #paths)
    if reach == nil then
        return usesAnywhere(view, mentions, wanted, onSome)
    end
    local sites = gather(
        reach.statements,
        function(statement) return expand(view, statement).sites end
    )
    for ____, ____value in ipairs(sites) do
        local source = ____value.source
        reach.paths[source.path] = true
    end
    local sources = sourcesAt(
        view,
        __TS__ArrayFilter(
            paths,
            function(____, path) return reach.paths[path] ~= nil end
        )
    )
    return usesAmong(
        view,
        occurrencesIn(sources, mentions),
        wanted,
        sites
    )
end
function ____exports.usesOfField(view, owner, field, onSome)
    local accessors = __TS__ArrayMap(
        __TS__ArrayFilter(
            owner.type.methods,
            function(____, ____bindingPattern0)
                local at
                at = ____bindingPattern0.at
                return at == field.at
            end
        ),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    )
    return usesOfOwn(
        view,
        owner,
        __TS__ArrayConcat(
            propertyNamesOf(owner, field),
            accessors
        ),
        declarationTarget(owner.source, field),
        onSome
    )
end
--- For a method, or a constructor's parameter, which mappers may call by another `name`.
function ____exports.usesOfMember(view, owner, member, name, onSome)
    if name == nil then
        name = member.name
    end
    return usesOfOwn(
        view,
        owner,
        {member.name, name},
        declarationTarget(owner.source, member),
        onSome
    )
end
function ____exports.usesOfClass(view, declared, onSome)
    local mentions = distinct(__TS__ArrayMap(
        typeNamesOf(view, declared),
        function(____, name) return Mention.type(wordOf(name)) end
    ))
    return usesAnywhere(
        view,
        mentions,
        classTarget(declared),
        onSome
    )
end
function ____exports.usesOfId(view, declared)
    local uses = usesAmong(
        view,
        occurrencesOf(
            view,
            mentionsOfId(declared),
            declared
        ),
        idTarget(declared)
    )
    return declared.element.name == "resultMap" and __TS__ArrayConcat(
        uses,
        entitiesThatName(view, declared)
    ) or uses
end
--- The names in these statements and fragments that could use a parameter or a variable.
function ____exports.firstStepsIn(sites)
    local occurrences = {}
    for ____, ____value in ipairs(distinct(
        sites,
        function(site) return site.element end
    )) do
        local source = ____value.source
        local mapper = ____value.mapper
        local element = ____value.element
        walk(
            element,
            function(inner)
                for ____, reference in ipairs(referencesOf(mapper, inner)) do
                    local ____temp_5
                    if reference.kind == "step" then
                        ____temp_5 = reference.index == 0
                    else
                        ____temp_5 = reference.kind == "loadTimeVariable"
                    end
                    local isFirst = ____temp_5
                    if isFirst then
                        occurrences[#occurrences + 1] = {source = source, mapper = mapper, reference = reference}
                    end
                end
            end
        )
    end
    return occurrences
end
function ____exports.usesOfParameter(view, statements, parameter)
    local sites = gather(
        withCounts(view, statements),
        function(statement) return expand(view, statement).sites end
    )
    return usesAmong(
        view,
        ____exports.firstStepsIn(sites),
        parameter,
        sites
    )
end
--- The sites that a loop includes, and those that lead to it, whose properties may be pasted into it.
local function sitesNearLoop(sites, own, loop)
    local near = {}
    for ____, site in ipairs(own) do
        do
            local outer = site
            while outer ~= nil do
                near[outer] = true
                local ____opt_6 = outer.includedBy
                outer = ____opt_6 and ____opt_6.site
            end
        end
    end
    local inside = {}
    for ____, site in ipairs(sites) do
        do
            local __continue40
            repeat
                local includedBy = site.includedBy
                if includedBy == nil then
                    __continue40 = true
                    break
                end
                if inside[includedBy.site] ~= nil or closest(
                    includedBy.include,
                    function(each) return each == loop end
                ) ~= nil then
                    inside[site] = true
                end
                __continue40 = true
            until true
            if not __continue40 then
                break
            end
        end
    end
    return __TS__ArrayFilter(
        sites,
        function(____, site) return near[site] ~= nil or inside[site] ~= nil end
    )
end
local function sitesThatMaySee(view, holder)
    local own = sitesOf(view, holder, holder.element)
    if own[1].statement == nil then
        return own
    end
    local sites = gather(
        distinct(__TS__ArrayMap(
            own,
            function(____, site) return expansionOf(view, site) end
        )),
        function(each) return each.sites end
    )
    return holder.element.name == "foreach" and sitesNearLoop(sites, own, holder.element) or sites
end
--- For what a loop, a bind or an include's property declares.
function ____exports.usesOfVariable(view, holder, variable)
    local sites = sitesThatMaySee(view, holder)
    local written = slice(variable.source.text, variable)
    local function mayName(name)
        return name == written or matches(written, "[$&]") or holder.mapper.annotated ~= nil
    end
    local isProperty = holder.element.name == "property"
    local occurrences = distinct(
        ____exports.firstStepsIn(sites),
        function(____bindingPattern0)
            local reference
            reference = ____bindingPattern0.reference
            local ____isProperty_8
            if isProperty then
                ____isProperty_8 = reference.token
            else
                ____isProperty_8 = nil
            end
            return ____isProperty_8 or reference
        end
    )
    local namesakes = __TS__ArrayFilter(
        occurrences,
        function(____, ____bindingPattern0)
            local reference
            reference = ____bindingPattern0.reference
            return isProperty or mayName(reference.name)
        end
    )
    return usesAmong(view, namesakes, variable, sites)
end
return ____exports
