if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local expressionIn, expressionValue, loopTypes, variableBinding, loopBinding, selectKeyBinding, faultInOverload, bindOnRoots, bindOnParameter, isMadeByUse, bindFirst, filledSteps, fill, hasHoles, filledAt, unfilled, accessOf, OF_LOOPS, IN_PLACEHOLDERS, IN_EXPRESSIONS
local ____limits = require("mybatis.base.limits")
local MAX_NESTING = ____limits.MAX_NESTING
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local ____view = require("mybatis.index.view")
local memoOf = ____view.memoOf
local memoWithin = ____view.memoWithin
local rememberCall = ____view.rememberCall
local ____names = require("mybatis.parser.ognl.names")
local parseOgnl = ____names.parseOgnl
local ____paths = require("mybatis.parser.mapper.paths")
local parsePropertyPath = ____paths.parsePropertyPath
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local childrenNamed = ____elements.childrenNamed
local valueOf = ____elements.valueOf
local ____binding = require("mybatis.resolver.binding")
local attributeTarget = ____binding.attributeTarget
local found = ____binding.found
local missing = ____binding.missing
local nothing = ____binding.nothing
local unknown = ____binding.unknown
local unproven = ____binding.unproven
local ____typed_2Dbinding = require("mybatis.resolver.java.typed-binding")
local anyTyped = ____typed_2Dbinding.anyTyped
local typed = ____typed_2Dbinding.typed
local ____types = require("mybatis.resolver.java.types")
local contentsOf = ____types.contentsOf
local jdkNameOf = ____types.jdkNameOf
local libraryType = ____types.libraryType
local ____includes = require("mybatis.resolver.statements.includes")
local substituted = ____includes.substituted
local ____guards = require("mybatis.resolver.paths.guards")
local guardsOf = ____guards.guardsOf
local ____key_2Dproperties = require("mybatis.resolver.paths.key-properties")
local bindKeyRoot = ____key_2Dproperties.bindKeyRoot
local ____arguments = require("mybatis.resolver.paths.arguments")
local rootsOf = ____arguments.rootsOf
local ____parameters = require("mybatis.resolver.paths.parameters")
local bindRoot = ____parameters.bindRoot
local misnamedWrapper = ____parameters.misnamedWrapper
local ____steps = require("mybatis.resolver.paths.steps")
local followSteps = ____steps.followSteps
local followTo = ____steps.followTo
local typesAfter = ____steps.typesAfter
local ____variables = require("mybatis.resolver.paths.variables")
local boundVariables = ____variables.boundVariables
local loopVariableCalled = ____variables.loopVariableCalled
function expressionIn(_, ____bindingPattern0)
    local from
    local value
    value = ____bindingPattern0.value
    from = ____bindingPattern0.from
    return parseOgnl(value, from, "ognl")
end
function expressionValue(view, ____bindingPattern0, depth)
    local element
    local site
    site = ____bindingPattern0.site
    element = ____bindingPattern0.element
    local memo = memoOf(view, site)
    local known = memo[element]
    if known ~= nil then
        return known
    end
    local value = {types = {}, isLenient = true}
    memo[element] = value
    local attribute = attributeOf(element, element.name == "bind" and "value" or "collection")
    local path = attribute and rememberCall(view, expressionIn, attribute, attribute).onlyPath
    if path ~= nil and depth < MAX_NESTING then
        local last = #path.steps - 1
        local result = ____exports.bindPathAt(view, {site = site, element = element, attribute = attribute, offset = element.from}, path, depth + 1)[last + 1]
        local isLenient = result.status ~= "found" or result.isLenient == true
        value = {
            types = typesAfter(view, path.steps[last + 1], result),
            isLenient = isLenient,
            mayVary = result.mayVary
        }
    end
    memo[element] = value
    return value
end
function loopTypes(view, collection, attribute)
    local contents = contentsOf(view, collection)
    local entry = (contents and contents.element) ~= nil and jdkNameOf(contents.element) == "Entry" and contents.element or nil
    if entry ~= nil then
        return listOf(entry.typeArguments[(attribute == "item" and 1 or 0) + 1])
    end
    if attribute == "item" then
        return listOf(contents and contents.element)
    end
    local ____listOf_7 = listOf
    local ____temp_6
    if (contents and contents.container) == "map" then
        ____temp_6 = contents.key
    else
        ____temp_6 = libraryType("int")
    end
    return ____listOf_7(____temp_6)
end
function variableBinding(view, variables, depth)
    local last = variables[#variables]
    local attribute = last.attribute
    local ____expressionValue_result_8 = expressionValue(view, last, depth)
    local types = ____expressionValue_result_8.types
    local isLenient = ____expressionValue_result_8.isLenient
    local mayVary = ____expressionValue_result_8.mayVary
    return __TS__ObjectAssign(
        {},
        found(__TS__ArrayMap(
            variables,
            function(____, each) return attributeTarget(each.site, each.element, each.attribute) end
        )),
        {
            types = attribute == "name" and types or gather(
                types,
                function(____type) return loopTypes(view, ____type, attribute) end
            ),
            isLenient = isLenient == true or #variables > 1,
            mayVary = mayVary
        }
    )
end
function loopBinding(view, loop)
    local memo = memoWithin(view, OF_LOOPS[loop.attribute], loop.site)
    local binding = memo[loop.element] or variableBinding(view, {loop}, 0)
    memo[loop.element] = binding
    return binding
end
function selectKeyBinding(____bindingPattern0, name)
    local statement
    statement = ____bindingPattern0.statement
    if statement == nil then
        return nil
    end
    local keys = __TS__ArrayFilter(
        childrenNamed(statement.element, "selectKey"),
        function(____, key) return includes(
            ("," .. (valueOf(key, "keyProperty") or "")) .. ",",
            ("," .. name) .. ","
        ) end
    )
    local ____temp_9
    if #keys == 0 then
        ____temp_9 = nil
    else
        ____temp_9 = typed(found(__TS__ArrayMap(
            keys,
            function(____, key) return attributeTarget(statement, key, "keyProperty") end
        )))
    end
    return ____temp_9
end
function faultInOverload(roots, bindings)
    local index = __TS__ArrayFindIndex(
        bindings,
        function(____, ____bindingPattern0)
            local code
            local status
            status = ____bindingPattern0.status
            code = ____bindingPattern0.code
            return status == "missing" and code == "unknown-parameter"
        end
    )
    local ____opt_10 = roots[index + 1]
    local signature = ____opt_10 and ____opt_10.signature
    local function isBeside(____bindingPattern0, at)
        local other
        other = ____bindingPattern0.signature
        return bindings[at + 1].status == "found" and (other and other.type) == (signature and signature.type) and (other and other.method) ~= (signature and signature.method)
    end
    if signature == nil or not __TS__ArraySome(
        roots,
        function(____, root, at) return isBeside(root, at) end
    ) then
        return nil
    end
    local types = table.concat(
        __TS__ArrayMap(
            signature.method.parameters,
            function(____, ____bindingPattern0)
                local ____type
                ____type = ____bindingPattern0.type
                return ____type.name
            end
        ),
        ", "
    )
    return missing("unknown-parameter", (("in the overload that takes (" .. types) .. "), ") .. (bindings[index + 1].reason or ""))
end
function bindOnRoots(view, statement, ____bindingPattern0, path)
    local element
    local site
    site = ____bindingPattern0.site
    element = ____bindingPattern0.element
    local roots = rootsOf(view, statement)
    if path.syntax == "keyProperty" then
        return anyTyped(__TS__ArrayMap(
            roots,
            function(____, root) return bindKeyRoot(
                view,
                root,
                site.source,
                element,
                path
            ) end
        ))
    end
    local bindings = __TS__ArrayMap(
        roots,
        function(____, root) return bindRoot(view, root, path) end
    )
    local result = anyTyped(bindings)
    if result.status == "found" and #roots > 1 then
        result.inOverload = faultInOverload(roots, bindings)
    end
    local ____temp_20
    if result.code == "unknown-parameter" then
        ____temp_20 = selectKeyBinding(site, path.steps[1].name)
    else
        ____temp_20 = nil
    end
    return ____temp_20 or result
end
function bindOnParameter(view, place, path)
    local ____place_site_21 = place.site
    local statement = ____place_site_21.statement
    local mapper = ____place_site_21.mapper
    if statement == nil then
        return typed(unknown(mapper.embedded == nil and "no statement includes this fragment" or "no statement takes its SQL from here"))
    end
    local ____path_steps__1_22 = path.steps[1]
    local name = ____path_steps__1_22.name
    local isCall = ____path_steps__1_22.isCall
    if path.syntax == "keyProperty" or isCall then
        return bindOnRoots(view, statement, place, path)
    end
    local owner = path.syntax == "placeholder" and IN_PLACEHOLDERS or IN_EXPRESSIONS
    local memo = memoWithin(view, owner, statement.element)
    local binding = memo[name] or bindOnRoots(view, statement, place, path)
    memo[name] = binding
    return binding
end
function isMadeByUse(view, place, ____bindingPattern0)
    local isAssigned
    local syntax
    local steps
    steps = ____bindingPattern0.steps
    syntax = ____bindingPattern0.syntax
    isAssigned = ____bindingPattern0.isAssigned
    if #steps == 1 then
        return isAssigned == true
    end
    local ____boundVariables_result_23 = boundVariables(view, place)
    local earlier = ____boundVariables_result_23.earlier
    local later = ____boundVariables_result_23.later
    return syntax == "placeholder" and __TS__ArraySome(
        __TS__ArrayConcat(earlier, later),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return __TS__StringStartsWith(name, steps[1].name .. ".")
        end
    )
end
function bindFirst(view, place, path, depth)
    local ____path_steps__1_24 = path.steps[1]
    local name = ____path_steps__1_24.name
    local isCall = ____path_steps__1_24.isCall
    if path.syntax == "keyProperty" or isCall then
        return bindOnParameter(view, place, path)
    end
    if name == "_databaseId" then
        return typed(nothing("_databaseId is set by MyBatis"))
    end
    local loop = loopVariableCalled(view, place, name)
    if loop ~= nil then
        return depth == 0 and loopBinding(view, loop) or variableBinding(view, {loop}, depth)
    end
    local ____boundVariables_result_25 = boundVariables(view, place, name)
    local earlier = ____boundVariables_result_25.earlier
    local later = ____boundVariables_result_25.later
    if #earlier > 0 then
        return variableBinding(view, earlier, depth)
    end
    local ____temp_26 = {
        place.site,
        bindOnParameter(view, place, path)
    }
    local statement = ____temp_26[1].statement
    local result = ____temp_26[2]
    if result.status ~= "found" and #later > 0 and path.syntax == "placeholder" then
        return variableBinding(view, later, depth)
    end
    if result.inOverload ~= nil and path.syntax ~= "substitution" and #later == 0 and not guardsOf(view, place).isGuarded then
        return __TS__ObjectAssign({}, result, result.inOverload, {targets = result.targets})
    end
    if name == "ew" and statement ~= nil and #path.steps > 1 then
        local misnamed = misnamedWrapper(view, statement)
        if misnamed ~= nil then
            return typed(misnamed)
        end
    end
    if result.status ~= "missing" then
        return result
    end
    local isExcused = path.syntax == "substitution" or matches(name, "^__frch_") or isMadeByUse(view, place, path)
    return isExcused and unproven(result) or result
end
function filledSteps(site, step)
    if not includes(step.name, "${") then
        return {step}
    end
    local name = substituted(site, step.name)
    if matches(name, "[${}%s()]") then
        return nil
    end
    local ____parsePropertyPath_result_27 = parsePropertyPath({name = name, from = step.from, to = step.to}, "placeholder")
    local steps = ____parsePropertyPath_result_27.steps
    local last = steps[#steps]
    local ____temp_28 = {last.indexes + step.indexes, step.isCall}
    last.indexes = ____temp_28[1]
    last.isCall = ____temp_28[2]
    return steps
end
function fill(site, path)
    local steps = {}
    local lastOfEach = {}
    for ____, step in ipairs(path.steps) do
        local filled = filledSteps(site, step)
        if filled == nil then
            break
        end
        for ____, each in ipairs(filled) do
            steps[#steps + 1] = each
        end
        lastOfEach[#lastOfEach + 1] = #steps - 1
    end
    return {
        path = __TS__ObjectAssign({}, path, {steps = steps}),
        lastOfEach = lastOfEach
    }
end
function hasHoles(____bindingPattern0)
    local steps
    steps = ____bindingPattern0.steps
    for ____, ____value in ipairs(steps) do
        local name = ____value.name
        if includes(name, "${") then
            return true
        end
    end
    return false
end
function filledAt(view, site, path)
    if not hasHoles(path) then
        return nil
    end
    local memo = memoWithin(view, fill, site.properties)
    local filled = memo[path] or fill(site, path)
    memo[path] = filled
    return filled
end
function unfilled()
    return typed(unknown("part of this path is filled in at run time"))
end
function accessOf(____bindingPattern0)
    local syntax
    syntax = ____bindingPattern0.syntax
    return (syntax == "ognl" or syntax == "substitution") and "ognl" or "reflector"
end
--- A binding for each step of `written`.
function ____exports.bindPathAt(view, place, written, depth)
    if depth == nil then
        depth = 0
    end
    local filled = filledAt(view, place.site, written)
    local path = filled and filled.path or written
    local bindings = #path.steps == 0 and ({}) or followSteps(
        view,
        path.steps,
        bindFirst(view, place, path, depth),
        accessOf(path)
    )
    if filled == nil then
        return bindings
    end
    local ofWritten = {}
    for index = 0, #written.steps - 1 do
        ofWritten[#ofWritten + 1] = bindings[(filled.lastOfEach[index + 1] or -1) + 1] or unfilled()
    end
    return ofWritten
end
OF_LOOPS = {item = {}, index = {}, name = {}}
IN_PLACEHOLDERS, IN_EXPRESSIONS = {}, {}
--- One of the bindings of `bindPathAt`.
function ____exports.bindStepAt(view, place, written, index)
    local filled = filledAt(view, place.site, written)
    local path = filled and filled.path or written
    local last = filled == nil and index or filled.lastOfEach[index + 1]
    if last == nil then
        return unfilled()
    end
    return followTo(
        view,
        path.steps,
        last,
        bindFirst(view, place, path, 0),
        accessOf(path)
    )
end
return ____exports
