local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local Mention = ____keys.Mention
local wordOf = ____keys.wordOf
local ____mentions = require("mybatis.index.mentions")
local occurrencesOf = ____mentions.occurrencesOf
local ____view = require("mybatis.index.view")
local sourcesWith = ____view.sourcesWith
local ____references = require("mybatis.parser.mapper.references")
local referencesOf = ____references.referencesOf
local ____elements = require("mybatis.parser.xml.elements")
local walk = ____elements.walk
local ____aliases = require("mybatis.resolver.aliases")
local aliasOf = ____aliases.aliasOf
local ____bind = require("mybatis.resolver.bind")
local bind = ____bind.bind
local ____binding = require("mybatis.resolver.binding")
local declarationTarget = ____binding.declarationTarget
local distinctTargets = ____binding.distinctTargets
local isSameTarget = ____binding.isSameTarget
local ____classes = require("mybatis.resolver.classes")
local classTarget = ____classes.classTarget
local ____ids = require("mybatis.resolver.ids")
local mentionsOfId = ____ids.mentionsOfId
local ____includes = require("mybatis.resolver.includes")
local expand = ____includes.expand
local expansionOf = ____includes.expansionOf
local sitesOf = ____includes.sitesOf
local ____members = require("mybatis.resolver.members")
local propertyNamesOf = ____members.propertyNamesOf
local ____namespaces = require("mybatis.resolver.namespaces")
local idTarget = ____namespaces.idTarget
local function usesAmong(view, occurrences, wanted)
    local uses = {}
    local function isWanted(target)
        return isSameTarget(target, wanted)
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
        if isGuess ~= true and (__TS__ArraySome(
            targets,
            function(____, each) return isWanted(each) end
        ) or __TS__ArraySome(
            through,
            function(____, each) return isWanted(each) end
        )) then
            uses[#uses + 1] = {source = source, from = reference.from, to = reference.to, element = reference.element}
        end
    end
    return distinctTargets(uses)
end
local function usesByName(view, names, wanted)
    return usesAmong(
        view,
        occurrencesOf(
            view,
            __TS__ArrayMap(
                names,
                function(____, name) return Mention.word(wordOf(name)) end
            )
        ),
        wanted
    )
end
function ____exports.usesOfField(view, owner, field)
    return usesByName(
        view,
        propertyNamesOf(owner, field),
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
            local ____opt_1 = source.settings
            return ____opt_1 and ____opt_1.aliases or ({})
        end
    )
    local names = {
        declared.type.name,
        aliasOf(view, declared),
        unpack(__TS__ArrayMap(
            registered,
            function(____, ____bindingPattern0)
                local alias
                alias = ____bindingPattern0.alias
                return alias or declared.type.name
            end
        ))
    }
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
local function firstStepsIn(sites)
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
                    local ____temp_3
                    if reference.kind == "step" then
                        ____temp_3 = reference.index == 0
                    else
                        ____temp_3 = reference.kind == "loadTimeVariable"
                    end
                    local isFirst = ____temp_3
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
        firstStepsIn(gather(
            statements,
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
    return usesAmong(
        view,
        firstStepsIn(sites),
        variable
    )
end
return ____exports
