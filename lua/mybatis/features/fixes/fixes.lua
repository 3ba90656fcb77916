local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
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
local ____fault = require("mybatis.parser.syntax.fault")
local changeTo = ____fault.changeTo
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local wholeAttribute = ____elements.wholeAttribute
local ____alias_2Dregistry = require("mybatis.resolver.java.alias-registry")
local classesCalled = ____alias_2Dregistry.classesCalled
local factoriesWithoutAlias = ____alias_2Dregistry.factoriesWithoutAlias
local ____aliases = require("mybatis.resolver.java.aliases")
local bindTypeName = ____aliases.bindTypeName
local ____classes = require("mybatis.resolver.java.classes")
local contextAt = ____classes.contextAt
local ____jdk = require("mybatis.resolver.java.jdk")
local isBuiltInAlias = ____jdk.isBuiltInAlias
local ____ids = require("mybatis.resolver.statements.ids")
local declarationsNamed = ____ids.declarationsNamed
local namesClass = ____ids.namesClass
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local filesOfNamespace = ____namespaces.filesOfNamespace
local idOf = ____namespaces.idOf
local mapperFilesIn = ____namespaces.mapperFilesIn
local topLevelIn = ____namespaces.topLevelIn
local ____candidates = require("mybatis.features.completion.candidates")
local candidatesFor = ____candidates.candidatesFor
local ____cursor = require("mybatis.features.cursor")
local referencesNear = ____cursor.referencesNear
local ____new_2Dstatement = require("mybatis.features.fixes.new-statement")
local newStatementFixes = ____new_2Dstatement.newStatementFixes
local function correctionOf(view, source, problem)
    local files = __TS__ArrayFilter(
        mapperFilesIn(source),
        function(____, ____bindingPattern0)
            local mapper
            mapper = ____bindingPattern0.mapper
            return contains(mapper.root, problem.from)
        end
    )
    return gather(
        files,
        function(file)
            local references = referencesNear(file, problem.from)
            local reference = __TS__ArrayFind(
                references,
                function(____, ____bindingPattern0)
                    local kind
                    local to
                    local from
                    from = ____bindingPattern0.from
                    to = ____bindingPattern0.to
                    kind = ____bindingPattern0.kind
                    return from == problem.from and to == problem.to and kind ~= "malformed"
                end
            )
            if reference == nil then
                return {}
            end
            local name = reference.name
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
                local ____temp_0
                if nearest == nil then
                    ____temp_0 = nil
                else
                    ____temp_0 = typed .. nearest
                end
                return ____temp_0
            end
            local ____listOf_2 = listOf
            local ____includes_result_1
            if includes(name, ".") then
                ____includes_result_1 = nearestAmong(beforeLast(name, ".") .. ".") or nearestAmong("")
            else
                ____includes_result_1 = nearestAmong("")
            end
            return ____listOf_2(____includes_result_1)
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
    local ____isCandidate_3
    if isCandidate then
        ____isCandidate_3 = __TS__ArrayFind(
            referencesNear(file, from),
            function(____, each) return each.from == from end
        )
    else
        ____isCandidate_3 = nil
    end
    local reference = ____isCandidate_3
    if (reference and reference.attribute) == nil then
        return nil
    end
    local name = reference.name
    local attribute = reference.attribute
    local element = reference.element
    local function isType()
        return #bindTypeName(view, file, name, true).types > 0 and (not includes(name, ".") or namesClass(view, file, name))
    end
    local ____temp_7
    if attribute.name == "resultType" and #declarationsNamed(view, file, "resultMap", name) > 0 then
        ____temp_7 = "resultMap"
    else
        local ____temp_6
        if attribute.name == "resultMap" and isType() then
            ____temp_6 = TYPE_ATTRIBUTES[element.name]
        else
            ____temp_6 = nil
        end
        ____temp_7 = ____temp_6
    end
    local text = ____temp_7
    if text == nil or attributeOf(element, text) ~= nil or element.name == "selectKey" then
        return nil
    end
    local start = wholeAttribute(source.text, attribute).from
    return {
        title = (("Change " .. attribute.name) .. " to ") .. text,
        source = source,
        from = start,
        to = start + #attribute.name,
        text = text
    }
end
local NO_TYPOS = {
    "not-iterable",
    "wrong-result-type",
    "duplicate-id",
    "ignored-statement",
    "unloaded-mapper",
    "unused-copy",
    "unused-fragment",
    "unused-result-map"
}
function ____exports.fixesFor(view, source, problem)
    local ____problem_8 = problem
    local from = ____problem_8.from
    local to = ____problem_8.to
    local code = ____problem_8.code
    local correction = ____problem_8.correction
    local edits = ____problem_8.edits
    if edits ~= nil then
        return __TS__ArrayMap(
            edits,
            function(____, edit) return __TS__ObjectAssign({}, edit, {source = source}) end
        )
    end
    local swapped = swappedAttribute(view, source, problem)
    if swapped ~= nil then
        return {swapped}
    end
    if code == "missing-statement" then
        local ____contextAt_result_9 = contextAt(source, from)
        local ____type = ____contextAt_result_9.type
        local ____opt_10 = ____type
        local method = ____opt_10 and __TS__ArrayFind(
            ____type and ____type.methods,
            function(____, ____bindingPattern0)
                local at
                at = ____bindingPattern0.at
                return at == from
            end
        )
        if ____type ~= nil and method ~= nil then
            return newStatementFixes(view, {source = source, type = ____type}, method)
        end
        return __TS__ArrayMap(
            nearestStatement(
                view,
                slice(source.text, problem)
            ),
            function(____, text) return __TS__ObjectAssign(
                {},
                changeTo(problem, text),
                {source = source}
            ) end
        )
    end
    local isTypo = not __TS__ArrayIncludes(NO_TYPOS, code)
    local corrections = correction ~= nil and ({correction}) or (code == "unknown-alias" and aliasCorrections(view, source, problem) or (isTypo and correctionOf(view, source, problem) or ({})))
    return __TS__ArrayMap(
        corrections,
        function(____, text) return {
            title = ("Change to \"" .. text) .. "\"",
            source = source,
            from = from,
            to = to,
            text = text
        } end
    )
end
return ____exports
