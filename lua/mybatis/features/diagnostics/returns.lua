if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local spanOfName = ____span.spanOfName
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local ____deployment = require("mybatis.resolver.java.deployment")
local loading = ____deployment.loading
local ____certainty = require("mybatis.resolver.paths.certainty")
local mayNeverRun = ____certainty.mayNeverRun
local mayRunWithoutProxy = ____certainty.mayRunWithoutProxy
local ____returns = require("mybatis.resolver.paths.returns")
local absentResultType = ____returns.absentResultType
local refusedRowCount = ____returns.refusedRowCount
local rowMismatch = ____returns.rowMismatch
local ____methods = require("mybatis.resolver.statements.methods")
local statementsOf = ____methods.statementsOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idTarget = ____namespaces.idTarget
local ____proxies = require("mybatis.resolver.statements.proxies")
local isLookAlike = ____proxies.isLookAlike
local mayLackProxy = ____proxies.mayLackProxy
local ____problem = require("mybatis.features.diagnostics.problem")
local problemAt = ____problem.problemAt
function ____exports.selectProblems(view, statement)
    local ____statement_0 = statement
    local element = ____statement_0.element
    if element.name ~= "select" or mayNeverRun(view, statement) then
        return {}
    end
    local named = attributeOf(element, "resultMap") or attributeOf(element, "resultType")
    local ____temp_1
    if named == nil then
        ____temp_1 = absentResultType(view, statement)
    else
        ____temp_1 = rowMismatch(view, statement)
    end
    local reason = ____temp_1
    if reason ~= nil and named ~= nil and mayRunWithoutProxy(view, statement) then
        return {}
    end
    return __TS__ArrayMap(
        listOf(reason),
        function(____, message) return problemAt(
            named or idTarget(statement),
            "wrong-result-type",
            message
        ) end
    )
end
local function repeatedParameters(____bindingPattern0)
    local parameters
    parameters = ____bindingPattern0.parameters
    return gather(
        {"RowBounds", "ResultHandler"},
        function(name) return __TS__ArrayMap(
            __TS__ArraySlice(
                __TS__ArrayFilter(
                    parameters,
                    function(____, ____bindingPattern0)
                        local ____type
                        ____type = ____bindingPattern0.type
                        return ____type.name == name and ____type.dimensions == 0
                    end
                ),
                1,
                2
            ),
            function(____, second) return problemAt(
                spanOfName(second),
                "invalid-mapping",
                ("a mapper method takes one " .. name) .. " at most"
            ) end
        ) end
    )
end
function ____exports.signatureProblems(view, owner, method)
    local statements = statementsOf(view, owner, method)
    if #statements == 0 or method.returnType == nil or method.mayRunStatement == true then
        return {}
    end
    if mayLackProxy(view, owner, method) or __TS__ArraySome(
        statements,
        function(____, ____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return isLookAlike(view, source)
        end
    ) then
        return {}
    end
    local problems = repeatedParameters(method)
    if __TS__ArraySome(
        statements,
        function(____, ____bindingPattern0)
            local element
            element = ____bindingPattern0.element
            return element.name == "select"
        end
    ) then
        return problems
    end
    local reason = refusedRowCount(
        view,
        __TS__ObjectAssign({}, owner, {typeArguments = {}, method = method}),
        statements[1].element.name
    )
    local function isLoaded(____bindingPattern0)
        local source
        source = ____bindingPattern0.source
        return source.java ~= nil or loading(view, source).status ~= "unloaded"
    end
    if reason ~= nil and __TS__ArraySome(
        statements,
        function(____, each) return isLoaded(each) end
    ) then
        problems[#problems + 1] = problemAt(method.returnType, "wrong-result-type", reason)
    end
    return problems
end
return ____exports
