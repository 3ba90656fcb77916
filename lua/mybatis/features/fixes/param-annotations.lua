if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____binding = require("mybatis.resolver.binding")
local isSameTarget = ____binding.isSameTarget
local ____frameworks = require("mybatis.resolver.java.frameworks")
local isPlusWrapper = ____frameworks.isPlusWrapper
local ____types = require("mybatis.resolver.java.types")
local contentsOf = ____types.contentsOf
local ____certainty = require("mybatis.resolver.paths.certainty")
local hasCustomLanguage = ____certainty.hasCustomLanguage
local ____arguments = require("mybatis.resolver.paths.arguments")
local argumentCalled = ____arguments.argumentCalled
local argumentsOfMethod = ____arguments.argumentsOfMethod
local importsOtherParam = ____arguments.importsOtherParam
local loneArgument = ____arguments.loneArgument
local ____expansion = require("mybatis.resolver.statements.expansion")
local expand = ____expansion.expand
local ____interfaces = require("mybatis.resolver.statements.interfaces")
local isMapperInterface = ____interfaces.isMapperInterface
local ____methods = require("mybatis.resolver.statements.methods")
local methodsOf = ____methods.methodsOf
local needsStatement = ____methods.needsStatement
local statementsOf = ____methods.statementsOf
local withCounts = ____methods.withCounts
local ____java_2Dsql = require("mybatis.resolver.statements.java-sql")
local constantsIn = ____java_2Dsql.constantsIn
local ____string_2Dids = require("mybatis.resolver.statements.string-ids")
local callersOf = ____string_2Dids.callersOf
local ____imports = require("mybatis.features.imports")
local importOf = ____imports.importOf
local ____sharing = require("mybatis.features.rename.sharing")
local readingsOf = ____sharing.readingsOf
local ____uses = require("mybatis.features.uses.uses")
local firstStepsIn = ____uses.firstStepsIn
local usesOfId = ____uses.usesOfId
local PARAM = "org.apache.ibatis.annotations.Param"
--- The SQL that a wrapper of MyBatis-Plus writes knows it only as `ew`.
local function nameFor(____bindingPattern0)
    local variable
    local ____type
    ____type = ____bindingPattern0.type
    variable = ____bindingPattern0.variable
    return isPlusWrapper(____type) and "ew" or variable.name
end
--- What a first step must become once its argument has a name. Undefined where we cannot tell.
local function spelledWithName(view, root, ____bindingPattern0, binding)
    local reference
    reference = ____bindingPattern0.reference
    local ____reference_0 = reference
    local name = ____reference_0.name
    local lone = loneArgument(root)
    if __TS__ArraySome(
        root.arguments,
        function(____, each) return nameFor(each) == "ew" and not each.isAnnotated and __TS__ArrayIncludes({each.variable.name, "ew"}, name) end
    ) then
        return "ew"
    end
    local isParameters = __TS__ArrayEvery(
        binding.targets,
        function(____, ____bindingPattern0)
            local declaration
            declaration = ____bindingPattern0.declaration
            return declaration ~= nil
        end
    )
    if reference.kind ~= "step" or not isParameters or name == "_databaseId" then
        return name
    end
    if lone == nil then
        local ____matches_result_3
        if matches(name, "^a?r?g?%d+$") then
            local ____opt_1 = argumentCalled(root, name)
            ____matches_result_3 = ____opt_1 and ____opt_1.name or name
        else
            ____matches_result_3 = name
        end
        return ____matches_result_3
    end
    if reference.path.syntax == "substitution" and #binding.targets == 0 then
        return nil
    end
    local ____opt_4 = contentsOf(view, lone.type)
    local isMap = (____opt_4 and ____opt_4.container) == "map"
    local isItself = name == "_parameter" or not isMap and __TS__ArraySome(
        binding.targets,
        function(____, target) return isSameTarget(target, lone.target) end
    )
    if not isItself then
        return (lone.variable.name .. ".") .. name
    end
    local ____temp_6
    if #reference.path.steps > 1 and binding.isLenient == true and name ~= "_parameter" then
        ____temp_6 = nil
    else
        ____temp_6 = lone.variable.name
    end
    return ____temp_6
end
local function rewrittenUses(view, statement, root)
    local ____expand_result_7 = expand(view, statement)
    local sites = ____expand_result_7.sites
    local isPartial = ____expand_result_7.isPartial
    local isRunOtherwise = #methodsOf(view, statement) > 1 or callersOf(view, statement).mayRunIt or #usesOfId(view, statement) > 0
    local isOpaque = isPartial or valueOf(statement.element, "providerType") ~= nil or hasCustomLanguage(view, statement)
    if loneArgument(root) ~= nil and (isRunOtherwise or isOpaque or #constantsIn(statement) > 0) then
        return nil
    end
    local changes = {}
    for ____, occurrence in ipairs(firstStepsIn(sites)) do
        local source = occurrence.source
        local reference = occurrence.reference
        local readings = readingsOf(view, occurrence)
        local texts = __TS__ArrayMap(
            readings,
            function(____, ____bindingPattern0)
                local binding
                local site
                site = ____bindingPattern0.site
                binding = ____bindingPattern0.binding
                local ____opt_8 = site and site.statement
                return (____opt_8 and ____opt_8.element) == statement.element and (spelledWithName(view, root, occurrence, binding) or "") or reference.name
            end
        )
        if #distinct(texts) > 1 or texts[1] == "" then
            return nil
        end
        if texts[1] ~= reference.name then
            changes[#changes + 1] = {source = source, from = reference.from, to = reference.to, text = texts[1]}
        end
    end
    return changes
end
function ____exports.paramAnnotationFixes(view, owner, method)
    local ____owner_12 = owner
    local source = ____owner_12.source
    if not needsStatement(method) or importsOtherParam(owner) or not isMapperInterface(view, owner) then
        return {}
    end
    local signature = __TS__ObjectAssign({}, owner, {typeArguments = {}, method = method})
    local root = {
        signature = signature,
        arguments = argumentsOfMethod(view, signature)
    }
    local bare = __TS__ArrayFilter(
        root.arguments,
        function(____, ____bindingPattern0)
            local variable
            local isAnnotated
            isAnnotated = ____bindingPattern0.isAnnotated
            variable = ____bindingPattern0.variable
            return not isAnnotated and variable.written ~= ""
        end
    )
    if #bare == 0 then
        return {}
    end
    local changes = __TS__ArrayConcat(
        importOf(source, PARAM),
        __TS__ArrayMap(
            bare,
            function(____, each) return {
                source = source,
                from = each.variable.from,
                to = each.variable.from,
                text = ("@Param(\"" .. nameFor(each)) .. "\") "
            } end
        )
    )
    for ____, statement in ipairs(withCounts(
        view,
        statementsOf(view, owner, method)
    )) do
        local uses = rewrittenUses(view, statement, root)
        if uses == nil then
            return {}
        end
        changes = __TS__ArrayConcat(changes, uses)
    end
    return {{title = ("Add @Param to " .. method.name) .. "()", changes = changes}}
end
return ____exports
