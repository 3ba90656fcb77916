if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____copies = require("mybatis.application.copies")
local nearest = ____copies.nearest
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____spelling = require("mybatis.base.spelling")
local nearestName = ____spelling.nearestName
local ____text = require("mybatis.base.text")
local beforeLast = ____text.beforeLast
local includes = ____text.includes
local simpleName = ____text.simpleName
local stemOf = ____text.stemOf
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local Mention = ____keys.Mention
local stringMentions = ____keys.stringMentions
local ____mentions = require("mybatis.index.mentions")
local occurrencesOf = ____mentions.occurrencesOf
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local rememberCall = ____view.rememberCall
local sourcesWith = ____view.sourcesWith
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local walk = ____elements.walk
local ____bind = require("mybatis.resolver.bind")
local bind = ____bind.bind
local ____classes = require("mybatis.resolver.java.classes")
local classesIn = ____classes.classesIn
local ____ids = require("mybatis.resolver.statements.ids")
local extendsLibraryMapper = ____ids.extendsLibraryMapper
local kindLabel = ____ids.kindLabel
local ____methods = require("mybatis.resolver.statements.methods")
local methodsNamed = ____methods.methodsNamed
local methodsOf = ____methods.methodsOf
local queriesCountedBy = ____methods.queriesCountedBy
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local filesOfClass = ____namespaces.filesOfClass
local idOf = ____namespaces.idOf
local idTarget = ____namespaces.idTarget
local interfacesOf = ____namespaces.interfacesOf
local namespaceClasses = ____namespaces.namespaceClasses
local namespaceTarget = ____namespaces.namespaceTarget
local topLevelIn = ____namespaces.topLevelIn
local ____string_2Dids = require("mybatis.resolver.statements.string-ids")
local callersOf = ____string_2Dids.callersOf
local openCallersOf = ____string_2Dids.openCallersOf
local ____uses = require("mybatis.features.uses.uses")
local usesOfId = ____uses.usesOfId
local ____problem = require("mybatis.features.diagnostics.problem")
local problemAt = ____problem.problemAt
local function statementsIn(file)
    return __TS__ArrayFilter(
        topLevelIn(file),
        function(____, ____bindingPattern0)
            local element
            element = ____bindingPattern0.element
            return declarationKind(element) == "statement"
        end
    )
end
--- A reference that is filled in at run time may name anything of its kind.
local function hasOpenReference(view, kind)
    return remember(
        view,
        hasOpenReference,
        kind,
        function() return __TS__ArraySome(
            occurrencesOf(
                view,
                {Mention.id("$")}
            ),
            function(____, user) return user.reference.kind == "id" and user.reference.of == kind and bind(view, user, user.reference).status == "unknown" end
        ) end
    )
end
--- Without an interface, ids may be built at run time, unless Java is seen to spell out half of this mapper's.
local function isCalledByFullIds(view, file)
    return remember(
        view,
        isCalledByFullIds,
        file.mapper,
        function()
            local statements = statementsIn(file)
            local spelledOut = __TS__ArrayFilter(
                statements,
                function(____, statement) return view.has(Mention.string("." .. idOf(statement))) and __TS__ArraySome(
                    callersOf(view, statement).certain,
                    function(____, caller) return includes(
                        slice(caller.source.text, caller),
                        "."
                    ) end
                ) end
            )
            return #spelledOut > 0 and 2 * #spelledOut >= #statements
        end
    )
end
local function unusedStatement(view, statement)
    if #methodsOf(view, statement) + #queriesCountedBy(view, statement) > 0 then
        return nil
    end
    local owners = interfacesOf(view, statement)
    local function isPartlyHidden(owner)
        local ____extendsLibraryMapper_result_2 = extendsLibraryMapper(view, owner)
        if not ____extendsLibraryMapper_result_2 then
            local ____opt_0 = owner.source.java
            ____extendsLibraryMapper_result_2 = (____opt_0 and ____opt_0.isBroken) == true
        end
        return ____extendsLibraryMapper_result_2
    end
    local ____temp_3
    if #owners == 0 then
        ____temp_3 = not isCalledByFullIds(view, statement)
    else
        ____temp_3 = __TS__ArraySome(
            owners,
            function(____, owner) return isPartlyHidden(owner) end
        )
    end
    if ____temp_3 then
        return nil
    end
    local ____callersOf_result_4 = callersOf(view, statement)
    local certain = ____callersOf_result_4.certain
    local possible = ____callersOf_result_4.possible
    if #certain + #possible > 0 or #openCallersOf(view, statement) > 0 then
        return nil
    end
    local id = idOf(statement)
    if #owners == 0 then
        return ("no Java string names the statement \"" .. id) .. "\""
    end
    return #methodsNamed(view, owners[1], id) > 0 and ((owners[1].type.name .. ".") .. id) .. " has a body, so it does not run this statement" or ((owners[1].type.name .. " has no method \"") .. id) .. "\", and no Java string names it"
end
--- The resultMaps and fragments that a mapper's own statements name.
local function idsUsedIn(_, ____bindingPattern0)
    local root
    root = ____bindingPattern0.root
    local used = {}
    for ____, statement in ipairs(root.children) do
        do
            local __continue19
            repeat
                if declarationKind(statement) ~= "statement" then
                    __continue19 = true
                    break
                end
                used["resultMap " .. (valueOf(statement, "resultMap") or "")] = true
                walk(
                    statement,
                    function(element)
                        if element.name == "include" then
                            used["sql " .. (valueOf(element, "refid") or "")] = true
                        end
                    end
                )
                __continue19 = true
            until true
            if not __continue19 then
                break
            end
        end
    end
    return used
end
--- Most are, and then no other file need be searched.
local function isPlainlyUsed(view, ____bindingPattern0, id)
    local element
    local mapper
    mapper = ____bindingPattern0.mapper
    element = ____bindingPattern0.element
    local ____opt_5 = mapper.declared[element.name == "sql" and "fragment" or "resultMap"][id]
    local isAlone = (____opt_5 and #____opt_5) == 1
    return isAlone and rememberCall(view, idsUsedIn, mapper, mapper)[(element.name .. " ") .. id] ~= nil
end
function ____exports.unusedProblems(view, declared, kind)
    local id = idOf(declared)
    if declared.mapper.annotated ~= nil or id == "" or includes(id, "${") or kind == "parameterMap" then
        return {}
    end
    if kind == "resultMap" and __TS__ArraySome(
        stringMentions(id),
        function(____, key) return view.has(key) end
    ) then
        return {}
    end
    if kind ~= "statement" and isPlainlyUsed(view, declared, id) then
        return {}
    end
    local ____temp_7
    if kind == "statement" then
        ____temp_7 = unusedStatement(view, declared)
    else
        ____temp_7 = ((("nothing uses the " .. kindLabel(kind)) .. " \"") .. id) .. "\""
    end
    local message = ____temp_7
    if message == nil or #usesOfId(view, declared) > 0 or hasOpenReference(view, kind) then
        return {}
    end
    local code = kind == "statement" and "unused-statement" or (kind == "fragment" and "unused-fragment" or "unused-result-map")
    return {problemAt(
        idTarget(declared),
        code,
        message
    )}
end
--- An interface of nearly the namespace's name that has no XML of its own, and that these statements would serve.
local function intendedInterface(view, file)
    local ____file_mapper_8 = file.mapper
    local namespace = ____file_mapper_8.namespace
    local neighbours = __TS__ArrayMap(
        view.pathsWith(Key.package(beforeLast(namespace, "."))),
        function(____, path) return stemOf(path) end
    )
    local names = __TS__ArrayConcat(
        {
            simpleName(namespace),
            stemOf(file.source.path)
        },
        listOf(nearestName(
            simpleName(namespace),
            neighbours,
            2
        ))
    )
    local ids = __TS__ArrayMap(
        statementsIn(file),
        function(____, statement) return idOf(statement) end
    )
    local candidates = gather(
        names,
        function(name) return __TS__ArrayFilter(
            gather(
                sourcesWith(
                    view,
                    Key.typeCalled(name)
                ),
                classesIn
            ),
            function(____, candidate)
                local ____candidate_type_9 = candidate.type
                local kind = ____candidate_type_9.kind
                local binaryName = ____candidate_type_9.binaryName
                local isUnique = #view.pathsWith(Key.typeCalled(name)) == 1
                local isAlike = isUnique and string.lower(candidate.type.name) == string.lower(simpleName(namespace)) or nearestName(namespace, {binaryName}) ~= nil
                return kind == "interface" and isAlike and __TS__ArrayEvery(
                    filesOfClass(view, candidate),
                    function(____, ____bindingPattern0)
                        local mapper
                        mapper = ____bindingPattern0.mapper
                        return mapper.annotated ~= nil
                    end
                ) and __TS__ArraySome(
                    ids,
                    function(____, id) return #methodsNamed(view, candidate, id) > 0 end
                )
            end
        ) end
    )
    return nearest(view, file.source.path, candidates)[1]
end
function ____exports.namespaceProblems(view, file)
    local ____file_mapper_10 = file.mapper
    local namespace = ____file_mapper_10.namespace
    local root = ____file_mapper_10.root
    if namespace ~= "" and namespace ~= (valueOf(root, "namespace") or namespace) then
        local message = ("MyBatis reads the blanks around " .. namespace) .. " as part of the namespace"
        return {__TS__ObjectAssign(
            {},
            problemAt(
                namespaceTarget(file),
                "namespace-typo",
                message
            ),
            {correction = namespace}
        )}
    end
    if namespace == "" or includes(namespace, "${") or #namespaceClasses(view, file) > 0 then
        return {}
    end
    local ____opt_11 = intendedInterface(view, file)
    local intended = ____opt_11 and ____opt_11.type.binaryName
    if intended == nil or isCalledByFullIds(view, file) then
        return {}
    end
    local message = ((("no interface is called " .. namespace) .. "; did you mean ") .. intended) .. "?"
    return {__TS__ObjectAssign(
        {},
        problemAt(
            namespaceTarget(file),
            "namespace-typo",
            message
        ),
        {correction = intended}
    )}
end
return ____exports
