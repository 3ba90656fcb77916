if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____placeholders = require("mybatis.application.placeholders")
local withWildcards = ____placeholders.withWildcards
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____patterns = require("mybatis.base.patterns")
local matchesName = ____patterns.matchesName
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local includes = ____text.includes
local matches = ____text.matches
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local Mention = ____keys.Mention
local stringMentions = ____keys.stringMentions
local ____mentions = require("mybatis.index.mentions")
local occurrencesOf = ____mentions.occurrencesOf
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____references = require("mybatis.parser.mapper.references")
local referencesOf = ____references.referencesOf
local ____elements = require("mybatis.parser.xml.elements")
local topLevelOf = ____elements.topLevelOf
local walk = ____elements.walk
local ____bind = require("mybatis.resolver.bind")
local bind = ____bind.bind
local ____binding = require("mybatis.resolver.binding")
local isSameTarget = ____binding.isSameTarget
local ____results = require("mybatis.resolver.paths.results")
local ownerOf = ____results.ownerOf
local ____expansion = require("mybatis.resolver.statements.expansion")
local sitesOf = ____expansion.sitesOf
local ____ids = require("mybatis.resolver.statements.ids")
local declarationsByShortName = ____ids.declarationsByShortName
local kindLabel = ____ids.kindLabel
local mentionsOfId = ____ids.mentionsOfId
local ____methods = require("mybatis.resolver.statements.methods")
local withCounts = ____methods.withCounts
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local declaredIn = ____namespaces.declaredIn
local filesSeenFrom = ____namespaces.filesSeenFrom
local idOf = ____namespaces.idOf
local idTarget = ____namespaces.idTarget
local interfacesOf = ____namespaces.interfacesOf
local mapperFilesIn = ____namespaces.mapperFilesIn
local ____string_2Dids = require("mybatis.resolver.statements.string-ids")
local callersOf = ____string_2Dids.callersOf
local idStringAt = ____string_2Dids.idStringAt
local idStringsOf = ____string_2Dids.idStringsOf
local openCallersOf = ____string_2Dids.openCallersOf
local statementsNamedBy = ____string_2Dids.statementsNamedBy
local ____call_2Dsites = require("mybatis.features.uses.call-sites")
local eachJavaThatSpells = ____call_2Dsites.eachJavaThatSpells
local ____cursor = require("mybatis.features.cursor")
local referencesNear = ____cursor.referencesNear
local ____uses = require("mybatis.features.uses.uses")
local usesOfId = ____uses.usesOfId
local ____plan = require("mybatis.features.rename.plan")
local obstruct = ____plan.obstruct
local placeOf = ____plan.placeOf
local respell = ____plan.respell
local respellEnd = ____plan.respellEnd
--- Every declaration of the id in its namespace, for whichever database.
function ____exports.variantsOf(view, declared, id)
    if id == nil then
        id = idOf(declared)
    end
    local files = filesSeenFrom(view, declared, declared.mapper.namespace)
    return declaredIn(
        files,
        declarationKind(declared.element) or "statement",
        id
    )
end
--- Whether a reference that is filled in later could come out as the id.
local function mayComeOutAs(____bindingPattern0, declared)
    local reference
    local mapper
    mapper = ____bindingPattern0.mapper
    reference = ____bindingPattern0.reference
    local ____declared_mapper_0 = declared.mapper
    local namespace = ____declared_mapper_0.namespace
    local pattern = withWildcards(reference.name)
    if not matches(pattern, "[^*.]") then
        return mapper.namespace == namespace
    end
    return matchesName(
        pattern,
        (namespace .. ".") .. idOf(declared)
    ) or mapper.namespace == namespace and matchesName(
        pattern,
        idOf(declared)
    )
end
local function renameReferences(view, plan, group)
    local targets = __TS__ArrayMap(
        group,
        function(____, each) return idTarget(each) end
    )
    local function isOurs(target)
        return __TS__ArraySome(
            targets,
            function(____, each) return isSameTarget(each, target) end
        )
    end
    for ____, declared in ipairs(distinct(
        group,
        function(____bindingPattern0)
            local mapper
            mapper = ____bindingPattern0.mapper
            return mapper.namespace
        end
    )) do
        for ____, occurrence in ipairs(occurrencesOf(
            view,
            mentionsOfId(declared),
            declared
        )) do
            do
                local __continue10
                repeat
                    breathe()
                    local source = occurrence.source
                    local reference = occurrence.reference
                    if reference.kind ~= "id" or reference.of ~= declarationKind(declared.element) then
                        __continue10 = true
                        break
                    end
                    local binding = bind(view, occurrence, reference)
                    local isOpen = #binding.targets == 0 and includes(reference.name, "${")
                    local function isIncluded()
                        return topLevelOf(reference.element).name ~= "sql" or sitesOf(view, occurrence, reference.element)[1].statement ~= nil
                    end
                    if isOpen and mayComeOutAs(occurrence, declared) and isIncluded() then
                        obstruct(plan, source, reference, ("may name it: " .. reference.name) .. " is only known when MyBatis starts")
                    end
                    if not __TS__ArraySome(
                        binding.targets,
                        function(____, target) return isOurs(target) end
                    ) then
                        __continue10 = true
                        break
                    end
                    local other = __TS__ArrayFind(
                        binding.targets,
                        function(____, target) return not isOurs(target) end
                    )
                    if other ~= nil then
                        obstruct(
                            plan,
                            source,
                            reference,
                            "is shared, and also means " .. placeOf(other)
                        )
                    elseif afterLast(reference.name, ".") == plan.oldName then
                        respellEnd(plan, source, reference)
                    else
                        obstruct(plan, source, reference, "puts the id together from " .. reference.name)
                    end
                    __continue10 = true
                until true
                if not __continue10 then
                    break
                end
            end
        end
    end
end
--- MyBatis calls the resultMap of an annotated method `method-Type`.
local function renameGeneratedMaps(view, plan, statement)
    local prefix = ((statement.mapper.namespace .. ".") .. plan.oldName) .. "-"
    local qualified = __TS__ArrayMap(
        view.keysAfter(Mention.id(prefix)),
        function(____, rest) return Mention.id(prefix .. rest) end
    )
    local sources = sourcesAt(
        view,
        distinct(gather(
            {
                Key.namespace(statement.mapper.namespace),
                unpack(qualified)
            },
            view.pathsWith
        ))
    )
    for ____, ____value in ipairs(gather(sources, mapperFilesIn)) do
        local source = ____value.source
        local mapper = ____value.mapper
        walk(
            mapper.root,
            function(element)
                for ____, ____value in ipairs(referencesOf(mapper, element)) do
                    local kind = ____value.kind
                    local name = ____value.name
                    local from = ____value.from
                    local full = includes(name, ".") and name or (mapper.namespace .. ".") .. name
                    if kind == "id" and __TS__StringStartsWith(full, prefix) then
                        respell(
                            plan,
                            source,
                            from + #name - #afterLast(name, ".")
                        )
                    end
                end
            end
        )
    end
end
local function literalsOf(source, id)
    local parts = gather(
        source.java == nil and ({}) or idStringsOf(source),
        function(idString) return idString.parts end
    )
    return __TS__ArrayFilter(
        parts,
        function(____, ____bindingPattern0)
            local name
            local kind
            kind = ____bindingPattern0.kind
            name = ____bindingPattern0.name
            return kind == "literal" and afterLast(name, ".") == id
        end
    )
end
--- A constant that `@ResultMap` takes, or a library's annotation such as `@TableName(resultMap = "…")`.
local function renameResultMapStrings(view, plan, resultMap)
    local ____resultMap_mapper_1 = resultMap.mapper
    local namespace = ____resultMap_mapper_1.namespace
    local mapped = gather(
        ownerOf(view, resultMap, resultMap.element).types,
        function(____bindingPattern0)
            local classes
            classes = ____bindingPattern0.classes
            return classes
        end
    )
    local takesConstant = __TS__ArraySome(
        filesSeenFrom(view, resultMap, namespace),
        function(____, ____bindingPattern0)
            local mapper
            mapper = ____bindingPattern0.mapper
            return mapper.annotated ~= nil and __TS__ArraySome(
                mapper.root.children,
                function(____, ____bindingPattern0)
                    local damage
                    damage = ____bindingPattern0.damage
                    return damage == "attributes"
                end
            )
        end
    )
    for ____, source in ipairs(sourcesAt(
        view,
        distinct(gather(
            stringMentions(plan.oldName),
            view.pathsWith
        ))
    )) do
        for ____, literal in ipairs(literalsOf(source, plan.oldName)) do
            do
                local __continue39
                repeat
                    if __TS__ArraySome(
                        source.mappers,
                        function(____, mapper) return __TS__ArraySome(
                            referencesNear({source = source, mapper = mapper}, literal.from),
                            function(____, ____bindingPattern0)
                                local from
                                from = ____bindingPattern0.from
                                return from == literal.from
                            end
                        ) end
                    ) then
                        __continue39 = true
                        break
                    end
                    local before = string.sub(
                        source.text,
                        math.max(1, literal.from - 30),
                        literal.from - 2
                    )
                    local isOfEntity = matches(before, "resultMap%s*=%s*$") and __TS__ArraySome(
                        mapped,
                        function(____, each) return each.source == source end
                    )
                    if isOfEntity or literal.name == (namespace .. ".") .. plan.oldName then
                        respellEnd(plan, source, literal)
                    elseif takesConstant then
                        obstruct(plan, source, literal, "may name it, through a constant in an annotation")
                    end
                    __continue39 = true
                until true
                if not __continue39 then
                    break
                end
            end
        end
    end
end
--- A DAO's own helper may take any string for an id.
local function checkOtherStrings(view, plan, statement, callers)
    local function isShort(caller)
        return slice(caller.source.text, caller) == plan.oldName
    end
    if #callers > 0 and not __TS__ArraySome(
        callers,
        function(____, caller) return isShort(caller) end
    ) then
        return
    end
    eachJavaThatSpells(
        view,
        statement.source.path,
        {("\"" .. plan.oldName) .. "\""},
        function(fresh, source)
            for ____, idString in ipairs(idStringsOf(source)) do
                local literal = __TS__ArrayFind(
                    idString.parts,
                    function(____, ____bindingPattern0)
                        local name
                        local kind
                        kind = ____bindingPattern0.kind
                        name = ____bindingPattern0.name
                        return kind == "literal" and name == plan.oldName
                    end
                )
                if literal ~= nil and #statementsNamedBy(fresh, source, idString) == 0 then
                    obstruct(plan, source, literal, "has a string that may be its id")
                end
            end
        end
    )
    if #callers > 0 then
        return
    end
    local ____plan_remarks_2 = plan.remarks
    ____plan_remarks_2[#____plan_remarks_2 + 1] = {
        target = idTarget(statement),
        text = "no Java names it, so an id that is built at run time is not renamed"
    }
end
local function renameCallers(view, plan, group)
    local targets = __TS__ArrayMap(
        group,
        function(____, each) return idTarget(each) end
    )
    local namesakes = declarationsByShortName(view, group[1].source.path, "statement", plan.newName)
    local function hasShortCaller(statement)
        return __TS__ArraySome(
            callersOf(view, statement).certain,
            function(____, caller) return not includes(
                slice(caller.source.text, caller),
                "."
            ) end
        )
    end
    for ____, statement in ipairs(distinct(
        group,
        function(____bindingPattern0)
            local mapper
            mapper = ____bindingPattern0.mapper
            return mapper.namespace
        end
    )) do
        local ____callersOf_result_3 = callersOf(view, statement)
        local certain = ____callersOf_result_3.certain
        local possible = ____callersOf_result_3.possible
        local hasInterface = #interfacesOf(view, statement) > 0
        for ____, guess in ipairs(possible) do
            if not hasInterface or slice(guess.source.text, guess) ~= plan.oldName then
                obstruct(plan, guess.source, guess, "has a string that may be its id")
            end
        end
        for ____, open in ipairs(openCallersOf(view, statement)) do
            if not open.isInHelper then
                obstruct(plan, open.source, open, "may put its id together at run time")
            end
        end
        for ____, caller in ipairs(certain) do
            local idString = idStringAt(caller.source, caller.from)
            local named = idString == nil and ({}) or statementsNamedBy(view, caller.source, idString)
            local other = __TS__ArrayFind(
                named,
                function(____, each) return not __TS__ArraySome(
                    targets,
                    function(____, target) return isSameTarget(
                        target,
                        idTarget(each)
                    ) end
                ) end
            )
            if other == nil then
                respellEnd(plan, caller.source, caller)
            else
                obstruct(
                    plan,
                    caller.source,
                    caller,
                    "has a string that may also mean " .. placeOf(idTarget(other))
                )
            end
        end
        if #namesakes > 0 and __TS__ArraySome(
            {
                statement,
                unpack(namesakes)
            },
            function(____, each) return hasShortCaller(each) end
        ) then
            obstruct(
                plan,
                namesakes[1].source,
                idTarget(namesakes[1]),
                ("has \"" .. plan.newName) .. "\" too, and Java names one of them without its namespace"
            )
        end
        if not hasInterface and #usesOfId(view, statement) == 0 then
            checkOtherStrings(view, plan, statement, certain)
        end
    end
end
--- `group` holds every declaration that must keep one id.
function ____exports.planIds(view, plan, group)
    local kind = declarationKind(group[1].element) or "statement"
    for ____, declared in ipairs(group) do
        local clash = unpack(
            ____exports.variantsOf(view, declared, plan.newName),
            1,
            1
        )
        if clash ~= nil then
            obstruct(
                plan,
                clash.source,
                idTarget(clash),
                ((("already has a " .. kindLabel(kind)) .. " \"") .. plan.newName) .. "\""
            )
        end
        local isMethodName = kind == "statement" and declared.mapper.annotated ~= nil
        if isMethodName then
            renameGeneratedMaps(view, plan, declared)
        else
            respellEnd(
                plan,
                declared.source,
                idTarget(declared)
            )
        end
        if kind == "resultMap" then
            renameResultMapStrings(view, plan, declared)
        end
    end
    renameReferences(view, plan, group)
    if kind ~= "statement" then
        return
    end
    renameCallers(view, plan, group)
    for ____, count in ipairs(__TS__ArraySlice(
        withCounts(view, group),
        #group
    )) do
        respell(
            plan,
            count.source,
            idTarget(count).to - #idOf(count)
        )
    end
end
return ____exports
