local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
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
local sourcesWith = ____view.sourcesWith
local ____references = require("mybatis.parser.mapper.references")
local referencesOf = ____references.referencesOf
local ____elements = require("mybatis.parser.xml.elements")
local topLevelOf = ____elements.topLevelOf
local walk = ____elements.walk
local ____bind = require("mybatis.resolver.bind")
local bind = ____bind.bind
local ____binding = require("mybatis.resolver.binding")
local declarationTarget = ____binding.declarationTarget
local placeKey = ____binding.placeKey
local ____alias_2Dregistry = require("mybatis.resolver.java.alias-registry")
local aliasOf = ____alias_2Dregistry.aliasOf
local ____classes = require("mybatis.resolver.java.classes")
local classTarget = ____classes.classTarget
local ____members = require("mybatis.resolver.java.members")
local propertyNamesOf = ____members.propertyNamesOf
local ____ids = require("mybatis.resolver.statements.ids")
local mentionsOfId = ____ids.mentionsOfId
local ____includes = require("mybatis.resolver.statements.includes")
local expand = ____includes.expand
local expansionOf = ____includes.expansionOf
local sitesOf = ____includes.sitesOf
local ____methods = require("mybatis.resolver.statements.methods")
local withCounts = ____methods.withCounts
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idTarget = ____namespaces.idTarget
local ____enclosing = require("mybatis.features.enclosing")
local enclosingElement = ____enclosing.enclosingElement
--- Files the occurrences under each target that they use.
local function groupByTarget(view, occurrences, uses)
    if uses == nil then
        uses = {}
    end
    for ____, occurrence in ipairs(occurrences) do
        breathe()
        local source = occurrence.source
        local reference = occurrence.reference
        local ____bind_result_0 = bind(view, occurrence, reference)
        local targets = ____bind_result_0.targets
        local through = ____bind_result_0.through
        if through == nil then
            through = {}
        end
        local isGuess = ____bind_result_0.isGuess
        local top = topLevelOf(reference.element)
        local enclosing = remember(
            view,
            enclosingElement,
            top,
            function() return enclosingElement(occurrence, top) end
        )
        local use = {path = source.path, from = reference.from, to = reference.to, enclosing = enclosing}
        if isGuess ~= true then
            for ____, target in ipairs(__TS__ArrayConcat(targets, through)) do
                addTo(
                    uses,
                    placeKey(target),
                    use
                )
            end
        end
    end
    return uses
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
local function usesAmong(view, occurrences, wanted)
    return usesIn(
        view,
        groupByTarget(view, occurrences),
        wanted
    )
end
--- One view of thousands of mappers would hold hundreds of megabytes, and Lua pauses to grow its string table.
local FILES_PER_VIEW = 100
local function groupMentions(view, mention)
    local uses = {}
    local paths = view.pathsWith(mention)
    do
        local from = 0
        while from < #paths do
            local batch = __TS__ArraySlice(paths, from, from + FILES_PER_VIEW)
            view.afresh(function(fresh) return groupByTarget(
                fresh,
                occurrencesIn(
                    sourcesAt(fresh, batch),
                    {mention}
                ),
                uses
            ) end)
            from = from + FILES_PER_VIEW
        end
    end
    return uses
end
--- Binding every `id` of a project is costly, and serves each class that has one, so that result is cached.
local function usesByName(view, names, wanted)
    return gather(
        distinct(__TS__ArrayMap(
            names,
            function(____, name) return Mention.word(wordOf(name)) end
        )),
        function(mention)
            local grouped = cached(
                view,
                mention,
                function(noted) return groupMentions(noted, mention) end
            )
            return usesIn(view, grouped, wanted)
        end
    )
end
function ____exports.usesOfField(view, owner, field)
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
    return usesByName(
        view,
        __TS__ArrayConcat(
            propertyNamesOf(owner, field),
            accessors
        ),
        declarationTarget(owner.source, field)
    )
end
--- For a method, or a constructor's parameter, which mappers may call by another `name`.
function ____exports.usesOfMember(view, owner, member, name)
    if name == nil then
        name = member.name
    end
    return usesByName(
        view,
        {member.name, name},
        declarationTarget(owner.source, member)
    )
end
function ____exports.usesOfClass(view, declared)
    local registered = gather(
        sourcesWith(
            view,
            Key.alias(declared.type.name)
        ),
        function(source)
            local ____gather_5 = gather
            local ____opt_3 = source.settings
            return ____gather_5(
                ____opt_3 and ____opt_3.factories or ({}),
                function(____bindingPattern0)
                    local aliases
                    aliases = ____bindingPattern0.aliases
                    return aliases
                end
            )
        end
    )
    local names = __TS__ArrayConcat(
        __TS__ArrayMap(
            registered,
            function(____, ____bindingPattern0)
                local alias
                alias = ____bindingPattern0.alias
                return alias or declared.type.name
            end
        ),
        {
            declared.type.name,
            aliasOf(view, declared)
        }
    )
    return usesByName(
        view,
        names,
        classTarget(declared)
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
                    local ____temp_6
                    if reference.kind == "step" then
                        ____temp_6 = reference.index == 0
                    else
                        ____temp_6 = reference.kind == "loadTimeVariable"
                    end
                    local isFirst = ____temp_6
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
    return usesAmong(
        view,
        ____exports.firstStepsIn(gather(
            withCounts(view, statements),
            function(statement) return expand(view, statement).sites end
        )),
        parameter
    )
end
--- For what a loop, a bind or an include's property declares.
function ____exports.usesOfVariable(view, holder, variable)
    local sites = gather(
        sitesOf(view, holder, holder.element),
        function(site) return expansionOf(view, site).sites end
    )
    local isProperty = holder.element.name == "property"
    local occurrences = distinct(
        ____exports.firstStepsIn(sites),
        function(____bindingPattern0)
            local reference
            reference = ____bindingPattern0.reference
            local ____isProperty_7
            if isProperty then
                ____isProperty_7 = reference.token
            else
                ____isProperty_7 = nil
            end
            return ____isProperty_7 or reference
        end
    )
    return usesAmong(view, occurrences, variable)
end
return ____exports
