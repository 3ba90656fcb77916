if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local ____keys = require("mybatis.index.keys")
local wordOf = ____keys.wordOf
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____references = require("mybatis.parser.mapper.references")
local referencesOf = ____references.referencesOf
local ____elements = require("mybatis.parser.xml.elements")
local walk = ____elements.walk
local ____bind = require("mybatis.resolver.bind")
local bind = ____bind.bind
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local filesWithNamesIn = ____namespaces.filesWithNamesIn
local ____changes = require("mybatis.features.changes")
local shifted = ____changes.shifted
local ____plan = require("mybatis.features.rename.plan")
local placeOf = ____plan.placeOf
--- Plain data, so that it can outlive its view.
function ____exports.bindingsNear(view, ____bindingPattern0, paths)
    local newName
    local oldName
    oldName = ____bindingPattern0.oldName
    newName = ____bindingPattern0.newName
    local words = __TS__ArrayMap(
        {oldName, newName},
        function(____, name) return wordOf(name) end
    )
    local function isNear(reference)
        local ____TS__ArraySome_result_3 = __TS__ArraySome(
            words,
            function(____, word) return includes(
                string.lower(reference.name),
                word
            ) end
        )
        if not ____TS__ArraySome_result_3 then
            local ____includes_2 = includes
            local ____opt_0 = reference.token
            ____TS__ArraySome_result_3 = ____includes_2(____opt_0 and ____opt_0.content.name or reference.name, "${")
        end
        return ____TS__ArraySome_result_3
    end
    local all = {}
    for ____, file in ipairs(gather(
        sourcesAt(view, paths),
        filesWithNamesIn
    )) do
        local source = file.source
        local mapper = file.mapper
        walk(
            mapper.root,
            function(element)
                for ____, reference in ipairs(referencesOf(mapper, element)) do
                    do
                        local __continue8
                        repeat
                            local kind = reference.kind
                            local name = reference.name
                            local from = reference.from
                            if kind == "declaration" or kind == "malformed" or not isNear(reference) then
                                __continue8 = true
                                break
                            end
                            breathe()
                            local ____bind_result_4 = bind(view, file, reference)
                            local targets = ____bind_result_4.targets
                            local status = ____bind_result_4.status
                            all[#all + 1] = {
                                path = source.path,
                                from = from,
                                name = name,
                                place = placeOf({source = source, from = from}),
                                targets = __TS__ArrayMap(
                                    targets,
                                    function(____, target) return {path = target.source.path, from = target.from} end
                                ),
                                isMissing = status == "missing"
                            }
                            __continue8 = true
                        until true
                        if not __continue8 then
                            break
                        end
                    end
                end
            end
        )
    end
    return all
end
local function fingerprint(____bindingPattern0, moved)
    local targets
    targets = ____bindingPattern0.targets
    local places = __TS__ArrayMap(
        targets,
        function(____, ____bindingPattern0)
            local from
            local path
            path = ____bindingPattern0.path
            from = ____bindingPattern0.from
            return (tostring(moved(path, from)) .. " ") .. path
        end
    )
    table.sort(places)
    return table.concat(places, "\n")
end
--- Why the two differ, if they do.
function ____exports.changeOfMeaning(before, after, files)
    local changes = {}
    for ____, file in ipairs(files) do
        changes[file.source.path] = file.changes
    end
    local function moved(path, from)
        return shifted(changes[path] or ({}), from)
    end
    local later = {}
    for ____, bound in ipairs(after) do
        addTo(
            later,
            (tostring(bound.from) .. " ") .. bound.path,
            bound
        )
    end
    local changed = __TS__ArrayFind(
        before,
        function(____, bound)
            local same = later[(tostring(moved(bound.path, bound.from)) .. " ") .. bound.path] or ({})
            if bound.isMissing or #same == 0 then
                return false
            end
            return not __TS__ArraySome(
                same,
                function(____, each) return not each.isMissing and fingerprint(
                    each,
                    function(_, from) return from end
                ) == fingerprint(bound, moved) end
            )
        end
    )
    return changed and ((("\"" .. changed.name) .. "\" at ") .. changed.place) .. " would come to mean something else"
end
return ____exports
