if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____modules = require("mybatis.application.modules")
local isGenerated = ____modules.isGenerated
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local preferring = ____lists.preferring
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local ____keys = require("mybatis.index.keys")
local Mention = ____keys.Mention
local wordOf = ____keys.wordOf
local ____mentions = require("mybatis.index.mentions")
local occurrencesOf = ____mentions.occurrencesOf
local ____references = require("mybatis.index.references")
local referencesUnder = ____references.referencesUnder
local ____bind = require("mybatis.resolver.bind")
local bind = ____bind.bind
local ____binding = require("mybatis.resolver.binding")
local isSameTarget = ____binding.isSameTarget
local ____candidates = require("mybatis.features.completion.candidates")
local candidatesFor = ____candidates.candidatesFor
--- What the name would bind to if it were written as `name`.
local function bindAs(view, file, reference, name)
    local ____reference_0 = reference
    local path = ____reference_0.path
    local index = ____reference_0.index
    local steps = __TS__ArrayMap(
        path.steps,
        function(____, step, at) return at == index and __TS__ObjectAssign({}, step, {name = name}) or step end
    )
    return bind(
        view,
        file,
        __TS__ObjectAssign(
            {},
            reference,
            {
                name = name,
                path = __TS__ObjectAssign({}, path, {steps = steps})
            }
        )
    )
end
local MOST_GUESSES = 3
--- The properties that none of these files names: one of them may be the old one under its new name.
local function unnamedProperties(view, file, reference, broken)
    local mappers = distinct(__TS__ArrayMap(
        broken,
        function(____, ____bindingPattern0)
            local mapper
            mapper = ____bindingPattern0.mapper
            return mapper
        end
    ))
    local names = __TS__ArrayMap(
        __TS__ArrayFilter(
            candidatesFor(view, file, reference, ""),
            function(____, ____bindingPattern0)
                local kind
                local name
                name = ____bindingPattern0.name
                kind = ____bindingPattern0.kind
                return kind == "property" and __TS__ArrayEvery(
                    mappers,
                    function(____, mapper) return #referencesUnder(
                        mapper,
                        Mention.word(wordOf(name))
                    ) == 0 end
                )
            end
        ),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    )
    local alike = preferring(
        names,
        function(name) return includes(
            string.lower(name),
            string.lower(reference.name)
        ) end
    )
    table.sort(alike)
    return #alike > MOST_GUESSES and ({}) or alike
end
--- `corrections` are the names that are near in spelling.
function ____exports.fixesEverywhere(view, file, reference, corrections)
    local broken = __TS__ArrayFilter(
        occurrencesOf(
            view,
            {Mention.word(wordOf(reference.name))}
        ),
        function(____, each)
            breathe()
            if each.reference.kind ~= "step" or each.reference.name ~= reference.name then
                return false
            end
            local ____bind_result_1 = bind(view, each, each.reference)
            local status = ____bind_result_1.status
            local targets = ____bind_result_1.targets
            return status ~= "found" and #targets == 0
        end
    )
    if #broken < 2 then
        return {}
    end
    return gather(
        #corrections > 0 and corrections or unnamedProperties(view, file, reference, broken),
        function(text)
            local wanted = unpack(
                bindAs(view, file, reference, text).targets,
                1,
                1
            )
            local changes = gather(
                broken,
                function(each)
                    local ____bindAs_result_2 = bindAs(view, each, each.reference, text)
                    local targets = ____bindAs_result_2.targets
                    local isCured = wanted ~= nil and #targets == 1 and isSameTarget(targets[1], wanted)
                    return isCured and not isGenerated(view, each.source.path) and ({{source = each.source, from = each.reference.from, to = each.reference.to, text = text}}) or ({})
                end
            )
            return #changes < 2 and ({}) or ({{
                title = ((((("Change all " .. tostring(#changes)) .. " \"") .. reference.name) .. "\" to \"") .. text) .. "\"",
                changes = changes
            }})
        end
    )
end
return ____exports
