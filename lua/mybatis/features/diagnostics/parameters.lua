if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringReplaceAll = ____lualib.__TS__StringReplaceAll
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____modules = require("mybatis.application.modules")
local moduleOf = ____modules.moduleOf
local ____parameter_2Dnames = require("mybatis.application.parameter-names")
local dropsParameterNames = ____parameter_2Dnames.dropsParameterNames
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local spanOfName = ____span.spanOfName
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local ____frameworks = require("mybatis.resolver.java.frameworks")
local isPlusWrapper = ____frameworks.isPlusWrapper
local ____types = require("mybatis.resolver.java.types")
local contentsOf = ____types.contentsOf
local ____arguments = require("mybatis.resolver.paths.arguments")
local argumentsOfMethod = ____arguments.argumentsOfMethod
local mayBeUncounted = ____arguments.mayBeUncounted
local ____certainty = require("mybatis.resolver.paths.certainty")
local hasCustomLanguage = ____certainty.hasCustomLanguage
local mayNeverRun = ____certainty.mayNeverRun
local ____methods = require("mybatis.resolver.statements.methods")
local statementsOf = ____methods.statementsOf
local ____proxies = require("mybatis.resolver.statements.proxies")
local mayLackProxy = ____proxies.mayLackProxy
local ____call_2Dsites = require("mybatis.features.uses.call-sites")
local javaPaths = ____call_2Dsites.javaPaths
local pathsThatSpell = ____call_2Dsites.pathsThatSpell
local ____uses = require("mybatis.features.uses.uses")
local usesOfParameter = ____uses.usesOfParameter
local ____problem = require("mybatis.features.diagnostics.problem")
local problemAt = ____problem.problemAt
local function usesByName(view, statements, ____bindingPattern0)
    local name
    local target
    target = ____bindingPattern0.target
    name = ____bindingPattern0.name
    return __TS__ArrayFilter(
        usesOfParameter(view, statements, target),
        function(____, use) return slice(use.source.text, use) == name end
    )
end
--- Those whose only name is the one in the source. A lone bean or value needs none.
local function namedBySource(view, all)
    local bare = __TS__ArrayFilter(
        all,
        function(____, ____bindingPattern0)
            local variable
            local isAnnotated
            isAnnotated = ____bindingPattern0.isAnnotated
            variable = ____bindingPattern0.variable
            return not isAnnotated and variable.written ~= "" and not matches(variable.name, "^%l+%d+$")
        end
    )
    if #__TS__ArrayFilter(
        all,
        function(____, each) return not mayBeUncounted(view, each) end
    ) > 1 then
        return bare
    end
    return __TS__ArrayFilter(
        bare,
        function(____, ____bindingPattern0)
            local variable
            local ____type
            ____type = ____bindingPattern0.type
            variable = ____bindingPattern0.variable
            local ____temp_0
            if #all == 1 then
                ____temp_0 = contentsOf(view, ____type)
            else
                ____temp_0 = nil
            end
            local contents = ____temp_0
            local isWrapped = (contents and contents.isGuess) ~= true and __TS__ArrayIncludes({"list", "collection", "array"}, contents and contents.container or "")
            return isWrapped and not __TS__ArrayIncludes({"list", "collection", "array"}, variable.name)
        end
    )
end
local function unnamedProblems(view, owner, method, all, statements)
    local bare = namedBySource(view, all)
    if #bare == 0 or not dropsParameterNames(
        view,
        moduleOf(view, owner.source.path)
    ) then
        return {}
    end
    local lost = __TS__ArrayMap(
        __TS__ArrayFilter(
            bare,
            function(____, each) return #usesByName(view, statements, each) > 0 end
        ),
        function(____, ____bindingPattern0)
            local variable
            variable = ____bindingPattern0.variable
            return ("\"" .. variable.name) .. "\""
        end
    )
    local ____table_concat_result_7 = table.concat(lost, " and ")
    local ____opt_5 = lost[1]
    local message = ((("the statement reads " .. ____table_concat_result_7) .. ", but the build does not compile with -parameters, so MyBatis throws \"Parameter ") .. (____opt_5 and __TS__StringReplaceAll(lost[1], "\"", "'") or "")) .. " not found\""
    return #lost == 0 and ({}) or ({problemAt(
        spanOfName(method),
        "unnamed-parameter",
        message
    )})
end
--- The SQL that a wrapper writes reads its values from `ew`, unless code gives it another alias.
local function wrapperProblems(view, all, statements)
    local function isSegment(____bindingPattern0)
        local to
        local source
        source = ____bindingPattern0.source
        to = ____bindingPattern0.to
        return matches(
            string.sub(source.text, to, to + 24),
            "^%.%a*[sS]qlSe[gt]"
        )
    end
    local misnamed = __TS__ArrayFilter(
        all,
        function(____, each) return each.name ~= nil and each.name ~= "ew" and (each.isAnnotated or #all > 1) and isPlusWrapper(each.type) and __TS__ArraySome(
            usesByName(view, statements, each),
            function(____, use) return isSegment(use) end
        ) end
    )
    local function isRenamed()
        return #pathsThatSpell(
            view,
            javaPaths(view),
            {"etParamAlias(", "paramAlias ="}
        ) > 0
    end
    return gather(
        (#misnamed == 0 or isRenamed()) and ({}) or misnamed,
        function(____bindingPattern0)
            local name
            local variable
            variable = ____bindingPattern0.variable
            name = ____bindingPattern0.name
            if name == nil then
                name = ""
            end
            local message = ("a wrapper's conditions read their values from \"ew\", so under the name \"" .. name) .. "\" MyBatis throws \"Parameter 'ew' not found\"; use @Param(\"ew\")"
            return {__TS__ObjectAssign(
                {},
                problemAt(
                    annotationNamed(variable, "Param") or spanOfName(variable),
                    "unknown-parameter",
                    message
                ),
                {edits = {}}
            )}
        end
    )
end
function ____exports.parameterProblems(view, owner, method)
    local mayBeAtFault = __TS__ArraySome(
        method.parameters,
        function(____, ____bindingPattern0)
            local ____type
            local annotations
            annotations = ____bindingPattern0.annotations
            ____type = ____bindingPattern0.type
            local ____includes_result_9 = includes(____type.name, "Wrapper")
            if not ____includes_result_9 then
                local ____temp_8
                if #annotations == 0 then
                    ____temp_8 = #method.parameters > 1 or ____type.dimensions > 0 or #____type.typeArguments > 0
                else
                    ____temp_8 = not __TS__ArraySome(
                        annotations,
                        function(____, ____bindingPattern0)
                            local name
                            name = ____bindingPattern0.name
                            return name == "Param"
                        end
                    )
                end
                ____includes_result_9 = ____temp_8
            end
            return ____includes_result_9
        end
    )
    local statements = gather(
        mayBeAtFault and statementsOf(view, owner, method) or ({}),
        function(statement) return (hasCustomLanguage(view, statement) or mayNeverRun(view, statement) or __TS__ArraySome(
            statement.element.attributes,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name == "providerType"
            end
        )) and ({}) or ({statement}) end
    )
    if #statements == 0 then
        return {}
    end
    local all = argumentsOfMethod(
        view,
        __TS__ObjectAssign({}, owner, {typeArguments = {}, method = method})
    )
    local problems = __TS__ArrayConcat(
        unnamedProblems(
            view,
            owner,
            method,
            all,
            statements
        ),
        wrapperProblems(view, all, statements)
    )
    return #problems > 0 and mayLackProxy(view, owner, method) and ({}) or problems
end
return ____exports
