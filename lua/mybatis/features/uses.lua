if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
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
local ____result_2Dcache = require("mybatis.index.result-cache")
local cached = ____result_2Dcache.cached
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local sourcesAt = ____view.sourcesAt
local ____references = require("mybatis.parser.mapper.references")
local referencesOf = ____references.referencesOf
local ____elements = require("mybatis.parser.xml.elements")
local topLevelOf = ____elements.topLevelOf
local walk = ____elements.walk
local ____bind = require("mybatis.resolver.bind")
local bind = ____bind.bind
local ____binding = require("mybatis.resolver.binding")
local declarationTarget = ____binding.declarationTarget
local distinctTargets = ____binding.distinctTargets
local placeKey = ____binding.placeKey
local ____classes = require("mybatis.resolver.java.classes")
local classTarget = ____classes.classTarget
local ____members = require("mybatis.resolver.java.members")
local propertyNamesOf = ____members.propertyNamesOf
local ____sites = require("mybatis.resolver.paths.sites")
local bindAtSite = ____sites.bindAtSite
local dependsOnSite = ____sites.dependsOnSite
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
local ____enclosing = require("mybatis.features.enclosing")
local enclosingElement = ____enclosing.enclosingElement
local ____reach = require("mybatis.features.reach")
local reachOf = ____reach.reachOf
local typeNamesOf = ____reach.typeNamesOf
--- Files the occurrences under each target that they use.
local function groupByTarget(view, occurrences, bindingsOf, uses)
    if uses == nil then
        uses = {}
    end
    for ____, occurrence in ipairs(occurrences) do
        do
            local __continue3
            repeat
                breathe()
                local source = occurrence.source
                local reference = occurrence.reference
                local used = gather(
                    bindingsOf(occurrence),
                    function(____bindingPattern0)
                        local isGuess
                        local through
                        local targets
                        targets = ____bindingPattern0.targets
                        through = ____bindingPattern0.through
                        if through == nil then
                            through = {}
                        end
                        isGuess = ____bindingPattern0.isGuess
                        return isGuess == true and ({}) or __TS__ArrayConcat(targets, through)
                    end
                )
                if #used == 0 then
                    __continue3 = true
                    break
                end
                local top = topLevelOf(reference.element)
                local enclosing = remember(
                    view,
                    enclosingElement,
                    top,
                    function() return enclosingElement(occurrence, top) end
                )
                local use = {path = source.path, from = reference.from, to = reference.to, enclosing = enclosing}
                for ____, target in ipairs(distinctTargets(used)) do
                    addTo(
                        uses,
                        placeKey(target),
                        use
                    )
                end
                __continue3 = true
            until true
            if not __continue3 then
                break
            end
        end
    end
    return uses
end
local function anywhere(view)
    return function(occurrence) return {bind(view, occurrence, occurrence.reference)} end
end
--- As these sites read a name. The other statements that include its fragment are no concern of theirs.
local function atSites(view, sites)
    local byElement = {}
    for ____, site in ipairs(sites) do
        addTo(byElement, site.element, site)
    end
    return function(occurrence)
        local ____occurrence_0 = occurrence
        local reference = ____occurrence_0.reference
        if not dependsOnSite(reference) then
            return {bind(view, occurrence, reference)}
        end
        return __TS__ArrayMap(
            byElement[topLevelOf(reference.element)] or ({}),
            function(____, site)
                breathe()
                return bindAtSite(view, occurrence, reference, site)
            end
        )
    end
end
local function usesIn(view, grouped, wanted)
    local source
    return gather(
        grouped[placeKey(wanted)] or ({}),
        function(____bindingPattern0)
            local enclosing
            local to
            local from
            local path
            path = ____bindingPattern0.path
            from = ____bindingPattern0.from
            to = ____bindingPattern0.to
            enclosing = ____bindingPattern0.enclosing
            breathe()
            if (source and source.path) ~= path then
                source = view.textAt(path)
            end
            return source == nil and ({}) or ({{source = source, from = from, to = to, enclosing = enclosing}})
        end
    )
end
local function usesAmong(view, occurrences, wanted, bindingsOf)
    if bindingsOf == nil then
        bindingsOf = anywhere(view)
    end
    return usesIn(
        view,
        groupByTarget(view, occurrences, bindingsOf),
        wanted
    )
end
local MOST_IN_ONE_VIEW, FILES_PER_SWEEP, FILES_PER_STEP = 200, 30, 10
local function groupMentions(view, mention, onStep)
    local uses = {}
    local paths = view.pathsWith(mention)
    local isSweep = #paths > MOST_IN_ONE_VIEW
    local count = isSweep and FILES_PER_SWEEP or MOST_IN_ONE_VIEW
    do
        local from = 0
        while from < #paths do
            view.afresh(
                function(fresh)
                    do
                        local at = from
                        while at < math.min(from + count, #paths) do
                            if at > 0 then
                                onStep(uses)
                            end
                            local sources = sourcesAt(
                                fresh,
                                __TS__ArraySlice(paths, at, at + FILES_PER_STEP)
                            )
                            groupByTarget(
                                fresh,
                                occurrencesIn(sources, {mention}),
                                anywhere(fresh),
                                uses
                            )
                            at = at + FILES_PER_STEP
                        end
                    end
                end,
                isSweep
            )
            from = from + count
        end
    end
    return uses
end
--- Binding every `id` of a project is costly, and serves each class that has one, so that result is cached.
local function usesAnywhere(view, mentions, wanted, onSome)
    local function onStep(grouped)
        return onSome and onSome(function() return usesIn(view, grouped, wanted) end)
    end
    return gather(
        mentions,
        function(mention)
            local grouped = cached(
                view,
                mention,
                function(noted) return groupMentions(noted, mention, onStep) end
            )
            return usesIn(view, grouped, wanted)
        end
    )
end
local function usesOfOwn(view, owner, names, wanted, onSome)
    local mentions = distinct(__TS__ArrayMap(
        names,
        function(____, name) return Mention.word(wordOf(name)) end
    ))
    local paths = distinct(gather(mentions, view.pathsWith))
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
        atSites(view, sites)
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
    return usesAmong(
        view,
        occurrencesOf(
            view,
            mentionsOfId(declared),
            declared
        ),
        idTarget(declared)
    )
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
        atSites(view, sites)
    )
end
--- For what a loop, a bind or an include's property declares.
function ____exports.usesOfVariable(view, holder, variable)
    local sites = gather(
        sitesOf(view, holder, holder.element),
        function(site) return expansionOf(view, site).sites end
    )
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
            local ____isProperty_6
            if isProperty then
                ____isProperty_6 = reference.token
            else
                ____isProperty_6 = nil
            end
            return ____isProperty_6 or reference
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
    return usesAmong(view, namesakes, variable)
end
return ____exports
