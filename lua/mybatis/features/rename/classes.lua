if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__New = ____lualib.__TS__New
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____copies = require("mybatis.application.copies")
local isRelated = ____copies.isRelated
local ____loading = require("mybatis.application.loading")
local ownPathOf = ____loading.ownPathOf
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local spanOfName = ____span.spanOfName
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local replaced = ____text.replaced
local stemOf = ____text.stemOf
local WORD_BYTES = ____text.WORD_BYTES
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local Mention = ____keys.Mention
local wordOf = ____keys.wordOf
local ____mentions = require("mybatis.index.mentions")
local occurrencesOf = ____mentions.occurrencesOf
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local ____references = require("mybatis.parser.mapper.references")
local referencesOf = ____references.referencesOf
local ____elements = require("mybatis.parser.xml.elements")
local walk = ____elements.walk
local ____alias_2Dregistry = require("mybatis.resolver.java.alias-registry")
local isSameAlias = ____alias_2Dregistry.isSameAlias
local ____classes = require("mybatis.resolver.java.classes")
local classesSeenFrom = ____classes.classesSeenFrom
local classTarget = ____classes.classTarget
local ____deployment = require("mybatis.resolver.java.deployment")
local deployment = ____deployment.deployment
local loading = ____deployment.loading
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local filesOfClass = ____namespaces.filesOfClass
local xmlFilesOfClass = ____namespaces.xmlFilesOfClass
local ____string_2Dids = require("mybatis.resolver.statements.string-ids")
local idStringsOf = ____string_2Dids.idStringsOf
local ____call_2Dsites = require("mybatis.features.uses.call-sites")
local eachJavaThatSpells = ____call_2Dsites.eachJavaThatSpells
local pathsThatSpell = ____call_2Dsites.pathsThatSpell
local ____library_2Dnames = require("mybatis.features.rename.library-names")
local checkGeneratedClasses = ____library_2Dnames.checkGeneratedClasses
local ____names = require("mybatis.features.rename.names")
local checkName = ____names.checkName
local ____pins = require("mybatis.features.rename.pins")
local keepTable = ____pins.keepTable
local ____plan = require("mybatis.features.rename.plan")
local leaveToJdtls = ____plan.leaveToJdtls
local obstruct = ____plan.obstruct
local respell = ____plan.respell
local ____sharing = require("mybatis.features.rename.sharing")
local exclusiveUses = ____sharing.exclusiveUses
local Group = ____sharing.Group
--- `a.User` stands for itself in `a.User$Role`, `a.User[]` and `a.User.find`.
local function fullNamesIn(text, ____bindingPattern0, fullName)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local offsets = {}
    local part = slice(text, {from = from, to = to})
    do
        local at = string.find(part, fullName, 1, true)
        while at ~= nil do
            local before, after = replaced(
                string.sub(part, 1, at - 1),
                "%[L$",
                ""
            ), string.sub(part, at + #fullName, at + #fullName)
            if not matches(
                string.sub(before, -1),
                ("[" .. WORD_BYTES) .. ".]"
            ) and not matches(after, ("[" .. WORD_BYTES) .. "]") then
                offsets[#offsets + 1] = from + at - 1
            end
            at = string.find(part, fullName, at + 1, true)
        end
    end
    return offsets
end
local NAMING_KINDS = {
    "type",
    "namespace",
    "cacheRef",
    "id",
    "declaration"
}
--- Not SQL, in which a class's name is data.
local function namingSpans(source)
    if #source.mappers == 0 and source.java == nil then
        return {{from = 1, to = #source.text + 1}}
    end
    local spans = {}
    for ____, mapper in ipairs(source.mappers) do
        walk(
            mapper.root,
            function(element)
                for ____, reference in ipairs(referencesOf(mapper, element)) do
                    if __TS__ArrayIncludes(NAMING_KINDS, reference.kind) then
                        spans[#spans + 1] = reference
                    end
                end
            end
        )
    end
    return spans
end
local function renameFullNames(view, plan, owner)
    local ____owner_type_0 = owner.type
    local binaryName = ____owner_type_0.binaryName
    local name = ____owner_type_0.name
    local function rename(fresh, source, spans)
        if not __TS__ArraySome(
            classesSeenFrom(fresh, source, binaryName),
            function(____, each) return each.source.path == owner.source.path end
        ) then
            return
        end
        for ____, at in ipairs(gather(
            spans,
            function(span) return fullNamesIn(source.text, span, binaryName) end
        )) do
            respell(plan, source, at + #binaryName - #name)
        end
    end
    local paths = distinct(gather({Key.anyMapper, Key.anyConfig, Key.anySetUp, Key.anyScan}, view.pathsWith))
    for ____, source in ipairs(sourcesAt(
        view,
        pathsThatSpell(view, paths, {binaryName})
    )) do
        rename(
            view,
            source,
            namingSpans(source)
        )
    end
    if #filesOfClass(view, owner) == 0 then
        return
    end
    eachJavaThatSpells(
        view,
        owner.source.path,
        {"\"" .. binaryName},
        function(fresh, source)
            rename(
                fresh,
                source,
                __TS__ArrayFilter(
                    gather(
                        idStringsOf(source),
                        function(____bindingPattern0)
                            local parts
                            parts = ____bindingPattern0.parts
                            return parts
                        end
                    ),
                    function(____, ____bindingPattern0)
                        local kind
                        kind = ____bindingPattern0.kind
                        return kind == "literal"
                    end
                )
            )
        end
    )
end
--- An alias may be written in any case.
local function inCaseOf(written, ____bindingPattern0)
    local newName
    local oldName
    oldName = ____bindingPattern0.oldName
    newName = ____bindingPattern0.newName
    if written == oldName then
        return newName
    end
    if written == string.upper(oldName) then
        return string.upper(newName)
    end
    local isCamel = string.sub(written, 2) == string.sub(oldName, 2)
    return isCamel and string.lower(string.sub(newName, 1, 1)) .. string.sub(newName, 2) or string.lower(newName)
end
local function renameAliases(view, plan, owner)
    local ____plan_1 = plan
    local oldName = ____plan_1.oldName
    local isSpelledOut = annotationNamed(owner.type, "Alias") ~= nil or __TS__ArraySome(
        deployment(view).factories,
        function(____, ____bindingPattern0)
            local aliases
            aliases = ____bindingPattern0.aliases
            return __TS__ArraySome(
                aliases,
                function(____, ____bindingPattern0)
                    local alias
                    alias = ____bindingPattern0.alias
                    return alias ~= nil and isSameAlias(alias, oldName)
                end
            )
        end
    )
    if isSpelledOut then
        return
    end
    local group = __TS__New(Group)
    group:add(classTarget(owner))
    local aliases = __TS__ArrayFilter(
        occurrencesOf(
            view,
            {Mention.type(wordOf(oldName))}
        ),
        function(____, ____bindingPattern0)
            local reference
            reference = ____bindingPattern0.reference
            return reference.kind == "type" and reference.allowsAlias and isSameAlias(
                replaced(reference.name, "%[%]$", ""),
                oldName
            )
        end
    )
    for ____, ____value in ipairs(exclusiveUses(view, plan, aliases, group)) do
        local source = ____value.source
        local reference = ____value.reference
        local written = string.sub(reference.name, 1, #oldName)
        respell(
            plan,
            source,
            reference.from,
            written,
            inCaseOf(written, plan)
        )
    end
    plan.nearby = __TS__ArrayConcat(
        plan.nearby,
        view.pathsWith(Mention.type(wordOf(plan.newName)))
    )
end
function ____exports.planClass(view, plan, owner)
    checkName(plan, "java")
    local ____owner_2 = owner
    local source = ____owner_2.source
    local ____type = ____owner_2.type
    local fullName = string.sub(____type.binaryName, 1, -#____type.name - 1) .. plan.newName
    local clash = unpack(
        __TS__ArrayFilter(
            classesSeenFrom(view, source, fullName),
            function(____, each) return isRelated(view, source.path, each.source.path) end
        ),
        1,
        1
    )
    if clash ~= nil then
        obstruct(
            plan,
            clash.source,
            spanOfName(clash.type),
            "already has a class " .. plan.newName
        )
    end
    if view.has(Key.namespace(fullName)) then
        local ____plan_obstacles_3 = plan.obstacles
        ____plan_obstacles_3[#____plan_obstacles_3 + 1] = "a mapper already has the namespace " .. fullName
    end
    leaveToJdtls(plan, source, ____type)
    renameFullNames(view, plan, owner)
    renameAliases(view, plan, owner)
    keepTable(view, plan, owner)
    checkGeneratedClasses(view, plan, owner)
    if ____type.outerName ~= nil then
        return
    end
    if stemOf(source.path) == ____type.name then
        local ____plan_moved_4 = plan.moved
        ____plan_moved_4[#____plan_moved_4 + 1] = source.path
    end
    for ____, xml in ipairs(xmlFilesOfClass(view, owner)) do
        local isFoundByName = __TS__StringEndsWith(
            "/" .. xml.source.path,
            "/" .. ownPathOf(____type.binaryName)
        ) and __TS__ArrayEvery(
            loading(view, xml.source).loads,
            function(____, ____bindingPattern0)
                local location
                location = ____bindingPattern0.location
                return location == nil
            end
        )
        if isFoundByName then
            local ____plan_moved_5 = plan.moved
            ____plan_moved_5[#____plan_moved_5 + 1] = xml.source.path
        end
    end
end
return ____exports
