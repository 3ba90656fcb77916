local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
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
local beforeLast = ____text.beforeLast
local includes = ____text.includes
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____alias_2Dregistry = require("mybatis.resolver.java.alias-registry")
local classesCalled = ____alias_2Dregistry.classesCalled
local factoriesWithoutAlias = ____alias_2Dregistry.factoriesWithoutAlias
local ____classes = require("mybatis.resolver.java.classes")
local contextAt = ____classes.contextAt
local ____jdk = require("mybatis.resolver.java.jdk")
local isBuiltInAlias = ____jdk.isBuiltInAlias
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local mapperFilesIn = ____namespaces.mapperFilesIn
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
local NO_TYPOS = {
    "duplicate-id",
    "ignored-statement",
    "unloaded-mapper",
    "unused-copy",
    "unused-fragment",
    "unused-result-map"
}
function ____exports.fixesFor(view, source, problem)
    local ____problem_3 = problem
    local from = ____problem_3.from
    local to = ____problem_3.to
    local code = ____problem_3.code
    local correction = ____problem_3.correction
    if code == "missing-statement" then
        local ____contextAt_result_4 = contextAt(source, from)
        local ____type = ____contextAt_result_4.type
        local ____opt_5 = ____type
        local method = ____opt_5 and __TS__ArrayFind(
            ____type and ____type.methods,
            function(____, ____bindingPattern0)
                local at
                at = ____bindingPattern0.at
                return at == from
            end
        )
        return (____type == nil or method == nil) and ({}) or newStatementFixes(view, {source = source, type = ____type}, method)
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
