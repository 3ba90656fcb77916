if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectRest = ____lualib.__TS__ObjectRest
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____copies = require("mybatis.application.copies")
local inBestModule = ____copies.inBestModule
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local slice = ____span.slice
local ____spelling = require("mybatis.base.spelling")
local nearestName = ____spelling.nearestName
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local includes = ____text.includes
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local wholeAttribute = ____elements.wholeAttribute
local ____bind = require("mybatis.resolver.bind")
local bind = ____bind.bind
local ____alias_2Dregistry = require("mybatis.resolver.java.alias-registry")
local classesCalled = ____alias_2Dregistry.classesCalled
local ____alias_2Dverdicts = require("mybatis.resolver.java.alias-verdicts")
local factoriesWithoutAlias = ____alias_2Dverdicts.factoriesWithoutAlias
local ____aliases = require("mybatis.resolver.java.aliases")
local bindTypeName = ____aliases.bindTypeName
local ____classes = require("mybatis.resolver.java.classes")
local contextAt = ____classes.contextAt
local ____jdk = require("mybatis.resolver.java.jdk")
local isBuiltInAlias = ____jdk.isBuiltInAlias
local ____ids = require("mybatis.resolver.statements.ids")
local declarationsNamed = ____ids.declarationsNamed
local namesClass = ____ids.namesClass
local ____mangling = require("mybatis.resolver.statements.mangling")
local manglerOf = ____mangling.manglerOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local filesOfNamespace = ____namespaces.filesOfNamespace
local filesWithNamesIn = ____namespaces.filesWithNamesIn
local idOf = ____namespaces.idOf
local mapperFilesIn = ____namespaces.mapperFilesIn
local topLevelIn = ____namespaces.topLevelIn
local ____changes = require("mybatis.features.changes")
local fixOf = ____changes.fixOf
local ____candidates = require("mybatis.features.completion.candidates")
local candidatesFor = ____candidates.candidatesFor
local ____cursor = require("mybatis.features.cursor")
local referencesNear = ____cursor.referencesNear
local subjectAt = ____cursor.subjectAt
local ____everywhere = require("mybatis.features.fixes.everywhere")
local fixesEverywhere = ____everywhere.fixesEverywhere
local ____new_2Dstatement = require("mybatis.features.fixes.new-statement")
local newStatementFixes = ____new_2Dstatement.newStatementFixes
local ____param_2Dannotations = require("mybatis.features.fixes.param-annotations")
local paramAnnotationFixes = ____param_2Dannotations.paramAnnotationFixes
local ____half_2Drenamed = require("mybatis.features.fixes.half-renamed")
local renamesForMethod = ____half_2Drenamed.renamesForMethod
local renamesForStatement = ____half_2Drenamed.renamesForStatement
local function occurrencesAt(source, ____bindingPattern0)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local files = __TS__ArrayFilter(
        filesWithNamesIn(source),
        function(____, ____bindingPattern0)
            local mapper
            mapper = ____bindingPattern0.mapper
            return contains(mapper.root, from)
        end
    )
    return gather(
        files,
        function(file)
            local reference = __TS__ArrayFind(
                referencesNear(file, from),
                function(____, each) return each.from == from and each.to == to and each.kind ~= "malformed" end
            )
            return listOf(reference and __TS__ObjectAssign({}, file, {reference = reference}))
        end
    )
end
local function correctionOf(view, source, problem)
    return gather(
        occurrencesAt(source, problem),
        function(____bindingPattern0)
            local file
            local reference
            reference = ____bindingPattern0.reference
            file = __TS__ObjectRest(____bindingPattern0, {reference = true})
            local ____reference_0 = reference
            local name = ____reference_0.name
            local function nearestAmong(typed)
                local names = __TS__ArrayFilter(
                    __TS__ArrayMap(
                        candidatesFor(view, file, reference, typed),
                        function(____, each) return each.name end
                    ),
                    function(____, each) return __TS__StringStartsWith(each, typed) end
                )
                local nearest = nearestName(
                    string.sub(name, #typed + 1),
                    __TS__ArrayMap(
                        names,
                        function(____, each) return string.sub(each, #typed + 1) end
                    )
                )
                local ____temp_1
                if nearest == nil then
                    ____temp_1 = nil
                else
                    ____temp_1 = typed .. nearest
                end
                return ____temp_1
            end
            local ____listOf_3 = listOf
            local ____includes_result_2
            if includes(name, ".") then
                ____includes_result_2 = nearestAmong(beforeLast(name, ".") .. ".") or nearestAmong("")
            else
                ____includes_result_2 = nearestAmong("")
            end
            return ____listOf_3(____includes_result_2)
        end
    )
end
--- The full name of each class that is called so, else the nearest alias.
local function aliasCorrections(view, source, problem)
    local name = slice(source.text, problem)
    local function fullNames(simple)
        return __TS__ArrayMap(
            inBestModule(
                view,
                source.path,
                classesCalled(view, simple)
            ),
            function(____, ____bindingPattern0)
                local ____type
                ____type = ____bindingPattern0.type
                return ____type.binaryName
            end
        )
    end
    if #fullNames(name) > 0 then
        return distinct(fullNames(name))
    end
    local registered = __TS__ArrayFilter(
        correctionOf(view, source, problem),
        function(____, alias) return #factoriesWithoutAlias(view, source, alias) == 0 or isBuiltInAlias(alias) end
    )
    if #registered > 0 then
        return registered
    end
    return distinct(gather(
        listOf(nearestName(
            name,
            view.keysAfter(Key.typeCalled(""))
        )),
        fullNames
    ))
end
--- For a full id in a Java string.
local function nearestStatement(view, id)
    local namespace = beforeLast(id, ".")
    local statements = __TS__ArrayFilter(
        gather(
            filesOfNamespace(view, namespace),
            topLevelIn
        ),
        function(____, ____bindingPattern0)
            local element
            element = ____bindingPattern0.element
            return declarationKind(element) == "statement"
        end
    )
    return __TS__ArrayMap(
        listOf(nearestName(
            afterLast(id, "."),
            __TS__ArrayMap(
                statements,
                function(____, each) return idOf(each) end
            )
        )),
        function(____, ____local) return (namespace .. ".") .. ____local end
    )
end
local TYPE_ATTRIBUTES = {select = "resultType", association = "javaType", collection = "ofType"}
--- For a resultMap's id in `resultType`, and a type in `resultMap`.
local function swappedAttribute(view, source, ____bindingPattern0)
    local code
    local from
    from = ____bindingPattern0.from
    code = ____bindingPattern0.code
    local isCandidate = source.java == nil and (code == "unknown-alias" or code == "unknown-result-map")
    local file = unpack(
        mapperFilesIn(source),
        1,
        1
    )
    local ____isCandidate_4
    if isCandidate then
        ____isCandidate_4 = __TS__ArrayFind(
            referencesNear(file, from),
            function(____, each) return each.from == from end
        )
    else
        ____isCandidate_4 = nil
    end
    local reference = ____isCandidate_4
    if (reference and reference.attribute) == nil then
        return nil
    end
    local name = reference.name
    local attribute = reference.attribute
    local element = reference.element
    local function isType()
        return #bindTypeName(view, file, name, true).types > 0 and (not includes(name, ".") or namesClass(view, file, name))
    end
    local ____temp_8
    if attribute.name == "resultType" and #declarationsNamed(view, file, "resultMap", name) > 0 then
        ____temp_8 = "resultMap"
    else
        local ____temp_7
        if attribute.name == "resultMap" and isType() then
            ____temp_7 = TYPE_ATTRIBUTES[element.name]
        else
            ____temp_7 = nil
        end
        ____temp_8 = ____temp_7
    end
    local text = ____temp_8
    if text == nil or attributeOf(element, text) ~= nil or element.name == "selectKey" then
        return nil
    end
    local start = wholeAttribute(source.text, attribute).from
    return fixOf(source, {title = (("Change " .. attribute.name) .. " to ") .. text, from = start, to = start + #attribute.name, text = text})
end
local NO_TYPOS = {
    "not-iterable",
    "unchecked-file",
    "wrong-result-type",
    "duplicate-id",
    "ignored-statement",
    "unloaded-mapper",
    "unused-copy",
    "unused-fragment",
    "unused-result-map"
}
--- A name that means the parameter itself binds once the method has `@Param`.
local function annotationFixes(view, occurrence)
    local target = unpack(
        bind(view, occurrence, occurrence.reference).targets,
        1,
        1
    )
    local subject = target and subjectAt(target.source, target.from)
    return (subject and subject.kind) == "parameter" and paramAnnotationFixes(view, subject.owner, subject.method) or ({})
end
function ____exports.fixesFor(view, source, problem)
    local ____problem_11 = problem
    local from = ____problem_11.from
    local code = ____problem_11.code
    local correction = ____problem_11.correction
    local edits = ____problem_11.edits
    local function changesTo(texts)
        return __TS__ArrayMap(
            texts,
            function(____, text) return fixOf(
                source,
                changeTo(problem, text)
            ) end
        )
    end
    if code == "column-count" then
        return require("mybatis.features.writing.values").missingValueFixes(view, source, from)
    end
    if edits ~= nil then
        return __TS__ArrayMap(
            edits,
            function(____, edit) return fixOf(source, edit) end
        )
    end
    local swapped = swappedAttribute(view, source, problem)
    if swapped ~= nil then
        return {swapped}
    end
    if code == "missing-statement" then
        local ____contextAt_result_12 = contextAt(source, from)
        local ____type = ____contextAt_result_12.type
        local ____opt_13 = ____type
        local method = ____opt_13 and __TS__ArrayFind(
            ____type and ____type.methods,
            function(____, ____bindingPattern0)
                local at
                at = ____bindingPattern0.at
                return at == from
            end
        )
        if ____type == nil or method == nil then
            return changesTo(nearestStatement(
                view,
                slice(source.text, problem)
            ))
        end
        if manglerOf(view, {source = source, type = ____type}, method) ~= nil then
            return {}
        end
        return __TS__ArrayConcat(
            renamesForMethod(view, {source = source, type = ____type}, method),
            newStatementFixes(view, {source = source, type = ____type}, {method})
        )
    end
    if code == "unnamed-parameter" then
        local subject = subjectAt(source, from)
        return (subject and subject.kind) == "method" and paramAnnotationFixes(view, subject.owner, subject.method) or ({})
    end
    if correction ~= nil then
        return changesTo({correction})
    end
    if code == "unknown-alias" then
        return changesTo(aliasCorrections(view, source, problem))
    end
    if __TS__ArrayIncludes(NO_TYPOS, code) then
        return {}
    end
    local corrections = code == "unused-statement" and ({}) or correctionOf(view, source, problem)
    return __TS__ArrayConcat(
        changesTo(corrections),
        gather(
            occurrencesAt(source, problem),
            function(occurrence)
                local ____occurrence_19 = occurrence
                local reference = ____occurrence_19.reference
                if code == "unused-statement" then
                    return renamesForStatement(
                        view,
                        __TS__ObjectAssign({}, occurrence, {element = reference.element})
                    )
                end
                if reference.kind ~= "step" then
                    return {}
                end
                local everywhere = code == "unknown-property" and fixesEverywhere(view, occurrence, reference, corrections) or ({})
                return __TS__ArrayConcat(
                    everywhere,
                    annotationFixes(view, occurrence)
                )
            end
        )
    )
end
return ____exports
