if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____mentions = require("mybatis.index.mentions")
local occurrencesIn = ____mentions.occurrencesIn
local ____result_2Dcache = require("mybatis.index.result-cache")
local cached = ____result_2Dcache.cached
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local sourcesAt = ____view.sourcesAt
local ____elements = require("mybatis.parser.xml.elements")
local topLevelOf = ____elements.topLevelOf
local ____bind = require("mybatis.resolver.bind")
local bind = ____bind.bind
local ____binding = require("mybatis.resolver.binding")
local placeKey = ____binding.placeKey
local ____enclosing = require("mybatis.features.enclosing")
local enclosingElement = ____enclosing.enclosingElement
function ____exports.usedBy(____bindingPattern0)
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
function ____exports.enclosingOf(view, occurrence)
    local top = topLevelOf(occurrence.reference.element)
    return remember(
        view,
        enclosingElement,
        top,
        function() return enclosingElement(occurrence, top) end
    )
end
--- Files the occurrences under each target that they use.
local function groupByTarget(view, occurrences, uses)
    for ____, occurrence in ipairs(occurrences) do
        breathe()
        local source = occurrence.source
        local reference = occurrence.reference
        local use = {
            path = source.path,
            from = reference.from,
            to = reference.to,
            enclosing = ____exports.enclosingOf(view, occurrence)
        }
        for ____, target in ipairs(____exports.usedBy(bind(view, occurrence, reference))) do
            addTo(
                uses,
                placeKey(target),
                use
            )
        end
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
function ____exports.usesAnywhere(view, mentions, wanted, onSome)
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
return ____exports
