if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local capitalized = ____text.capitalized
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local simpleName = ____text.simpleName
local withoutClassSuffix = ____text.withoutClassSuffix
local wordSet = ____text.wordSet
local ____expressions = require("mybatis.parser.java.expressions")
local readExpression = ____expressions.readExpression
local readList = ____expressions.readList
local ____lexer = require("mybatis.parser.java.lexer")
local advance = ____lexer.advance
local lexerAt = ____lexer.lexerAt
local tokenText = ____lexer.tokenText
local ____facts = require("mybatis.parser.settings.facts")
local applyProperty = ____facts.applyProperty
local emptyFactory = ____facts.emptyFactory
local emptyScan = ____facts.emptyScan
local flavourOfBean = ____facts.flavourOfBean
local leaveOpen = ____facts.leaveOpen
local ____java_2Dvalues = require("mybatis.parser.settings.java-values")
local evaluate = ____java_2Dvalues.evaluate
--- What each setter decides.
local SETTERS = {
    setMapperLocations = {"mappers"},
    addMapperLocations = {"mappers"},
    setConfigLocation = {"mappers", "aliases"},
    setTypeAliasesPackage = {"aliases"},
    registerAliases = {"aliases"},
    setTypeAliases = {"aliases"},
    addTypeAliases = {"aliases"},
    registerAlias = {"aliases"},
    setTypeAliasesSuperType = {},
    setUseActualParamName = {}
}
local SCANNING = wordSet("setBasePackage setAnnotationClass setMarkerInterface addMapper addMappers")
function ____exports.mayConfigure(text)
    return __TS__ArraySome(
        {
            "SqlSessionFactory",
            "Alias",
            "apperLocations",
            "onfigLocation",
            "ActualParamName",
            "asePackage",
            "addMapper"
        },
        function(____, word) return includes(text, word) end
    )
end
--- Each assignment and call is read again from its start, so they are bounded to keep nested ones linear.
local MOST_READ = 200
local function isFactoryClass(name)
    return matches(name, "^%u") and __TS__StringEndsWith(name, "SqlSessionFactoryBean")
end
local function readBody(text, ____bindingPattern0)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local body = {calls = {}, assignments = {}, beans = {}, handedOn = {}}
    local lexer = lexerAt(text, from)
    local earlier, symbolBefore, readCount, assignedTo = "", 0, 0, 0
    while lexer.kind ~= 0 and lexer.from < to and readCount < MOST_READ do
        do
            local __continue6
            repeat
                breathe()
                local word, symbol = lexer.kind == 1 and tokenText(lexer) or "", lexer.symbol
                advance(lexer)
                local next = lexer.symbol
                if word == "" then
                    symbolBefore = symbol
                    __continue6 = true
                    break
                end
                local isOnObject = symbolBefore == 46 or symbolBefore ~= 0 and __TS__ArraySome(
                    body.beans,
                    function(____, ____bindingPattern0)
                        local variable
                        variable = ____bindingPattern0[1]
                        return variable == ""
                    end
                )
                if next == 61 and string.byte(text, lexer.to) ~= 61 then
                    local value = readExpression(lexerAt(text, lexer.to))
                    local setter = "set" .. capitalized(capture(word, "^is(%u.*)") or word)
                    local isBean = (value.kind == "new" or value.kind == "call") and isFactoryClass(value.name)
                    if isOnObject and earlier ~= "this" and (SETTERS[setter] ~= nil or SCANNING[setter] ~= nil) then
                        local ____body_calls_0 = body.calls
                        ____body_calls_0[#____body_calls_0 + 1] = {name = setter, receiver = earlier, operands = {value}}
                    else
                        addTo(body.assignments, word, value)
                    end
                    if isBean then
                        local ____body_beans_1 = body.beans
                        ____body_beans_1[#____body_beans_1 + 1] = {word, value.name}
                    end
                    if isBean then
                        assignedTo = value.to
                    end
                    readCount = readCount + 1
                elseif next == 40 and isFactoryClass(word) and earlier ~= "new" and lexer.from > assignedTo then
                    local ____body_beans_2 = body.beans
                    ____body_beans_2[#____body_beans_2 + 1] = {"", word}
                elseif next == 40 and (SETTERS[word] ~= nil or SCANNING[word] ~= nil) and isOnObject then
                    local ____body_calls_3 = body.calls
                    ____body_calls_3[#____body_calls_3 + 1] = {
                        name = word,
                        receiver = earlier,
                        operands = readList(lexerAt(text, lexer.from))
                    }
                    readCount = readCount + 1
                elseif (symbolBefore == 40 or symbolBefore == 44) and (next == 41 or next == 44) then
                    body.handedOn[word] = true
                end
                earlier, symbolBefore = word, 0
                __continue6 = true
            until true
            if not __continue6 then
                break
            end
        end
    end
    return body
end
local function classLiteralsIn(operands)
    local items = gather(
        operands,
        function(operand) return operand.kind == "array" and operand.operands or ({operand}) end
    )
    return __TS__ArrayMap(
        items,
        function(____, ____bindingPattern0)
            local name
            local kind
            kind = ____bindingPattern0.kind
            name = ____bindingPattern0.name
            return kind == "name" and afterLast(name, ".") == "class" and name or ""
        end
    )
end
--- Gives whether the sources tell all of it. Classes keep their `.class`, as they are read by Java's rules.
local function applyClasses(factory, ____bindingPattern0)
    local operands
    local name
    name = ____bindingPattern0.name
    operands = ____bindingPattern0.operands
    local alias = name == "registerAlias" and #operands == 2 and operands[1] or nil
    local classes = classLiteralsIn(alias == nil and operands or __TS__ArraySlice(operands, 1))
    if name == "setTypeAliasesSuperType" then
        factory.aliasSuperType = beforeLast(classes[1] or "", ".")
    elseif alias == nil or alias.kind == "literal" then
        for ____, className in ipairs(classes) do
            if className ~= "" then
                local ____factory_aliases_6 = factory.aliases
                ____factory_aliases_6[#____factory_aliases_6 + 1] = {alias = alias and alias.name, className = className, path = factory.path}
            end
        end
    end
    return not __TS__ArrayIncludes(classes, "") and (alias == nil or alias.kind == "literal")
end
local function applyCall(factory, call, branch, evaluated)
    local ____call_7 = call
    local name = ____call_7.name
    local operands = ____call_7.operands
    local key = name == "registerAliases" and "typealiasespackage" or string.lower(string.sub(name, 4))
    local isExact = true
    if key == "useactualparamname" then
        local ____factory_10 = factory
        local ____opt_8 = operands[1]
        ____factory_10.numbersArguments = (____opt_8 and ____opt_8.name) ~= "true"
    elseif key == "mapperlocations" or key == "configlocation" or key == "typealiasespackage" then
        local result = evaluated(name == "registerAliases" and __TS__ArraySlice(operands, 0, 1) or operands)
        local isFiltered = name == "registerAliases" and #operands > 1
        for ____, setting in ipairs(result.settings) do
            applyProperty(
                factory,
                key,
                __TS__ObjectAssign({}, setting, {branch = branch, isApproximate = not result.isExact or isFiltered})
            )
        end
        isExact = result.isExact
    else
        isExact = applyClasses(factory, call)
    end
    if not isExact then
        for ____, fact in ipairs(SETTERS[name] or ({})) do
            local ____factory_gaps_11, ____fact_12 = factory.gaps, fact
            if ____factory_gaps_11[____fact_12] == nil then
                ____factory_gaps_11[____fact_12] = ((factory.name .. " calls ") .. name) .. " with a value that code computes"
            end
        end
    end
end
local function applyScan(scan, ____bindingPattern0, evaluated)
    local operands
    local name
    name = ____bindingPattern0.name
    operands = ____bindingPattern0.operands
    local className = classLiteralsIn(operands)[1] or ""
    if name == "addMapper" then
        if className ~= "" then
            local ____scan_interfaces_13 = scan.interfaces
            ____scan_interfaces_13[#____scan_interfaces_13 + 1] = className
        end
    elseif name == "setBasePackage" or name == "addMappers" then
        local ____evaluated_result_14 = evaluated(__TS__ArraySlice(operands, 0, 1))
        local settings = ____evaluated_result_14.settings
        local isExact = ____evaluated_result_14.isExact
        if isExact and #operands == 1 then
            scan.packages = __TS__ArrayConcat(scan.packages, settings)
        end
    else
        scan[name == "setAnnotationClass" and "annotation" or "marker"] = simpleName(withoutClassSuffix(className))
    end
end
local function beanOf(path, ____type, method, className)
    local factory = emptyFactory("bean", ((____type.name .. ".") .. method.name) .. "()", path)
    local annotations = __TS__ArrayMap(
        __TS__ArrayConcat(____type.annotations, method.annotations),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    )
    local isConditional = __TS__ArraySome(
        annotations,
        function(____, name) return name == "Profile" or capture(name, "^Conditional") ~= nil end
    )
    factory.flavour = flavourOfBean(className)
    factory.isUnconditional = __TS__ArrayIncludes(annotations, "Bean") and __TS__ArrayIncludes(annotations, "Configuration") and not isConditional
    if factory.flavour == nil then
        leaveOpen(factory, className .. " is not a factory that we know")
    end
    if __TS__ArraySome(
        method.annotations,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == "ConfigurationProperties"
        end
    ) then
        leaveOpen(factory, factory.name .. " takes its properties from settings")
    end
    return factory
end
function ____exports.readMethod(settings, path, text, ____type, method)
    local ____readBody_result_15 = readBody(text, {from = method.bodyAt or method.to, to = method.to})
    local calls = ____readBody_result_15.calls
    local assignments = ____readBody_result_15.assignments
    local beans = ____readBody_result_15.beans
    local handedOn = ____readBody_result_15.handedOn
    local function evaluated(operands)
        local variables = __TS__ArrayConcat(method.parameters, ____type.fields)
        local evaluation = {
            text = text,
            variables = variables,
            assignments = assignments,
            isApproximate = false,
            fuel = MOST_READ
        }
        local values = gather(
            operands,
            function(operand) return evaluate(evaluation, operand) end
        )
        return {
            settings = __TS__ArrayMap(
                values,
                function(____, code) return {
                    name = "",
                    from = code.from,
                    to = code.to,
                    path = path,
                    code = code
                } end
            ),
            isExact = not evaluation.isApproximate
        }
    end
    local byVariable = {}
    local function add(variable, factory)
        byVariable[variable] = factory
        local ____settings_factories_16 = settings.factories
        ____settings_factories_16[#____settings_factories_16 + 1] = factory
        return factory
    end
    for ____, ____value in ipairs(beans) do
        local variable = ____value[1]
        local className = ____value[2]
        local factory = add(
            variable,
            beanOf(path, ____type, method, className)
        )
        if variable == "" and #beans > 1 then
            leaveOpen(factory, factory.name .. " makes several factories")
        end
        if __TS__ArraySome(
            variable == "" and ({"this", "it"}) or ({variable}),
            function(____, name) return handedOn[name] ~= nil end
        ) then
            leaveOpen(factory, factory.name .. " hands its factory to other code")
        end
    end
    local scan = emptyScan()
    __TS__ArrayForEach(
        calls,
        function(____, call, branch)
            if SCANNING[call.name] ~= nil then
                applyScan(scan, call, evaluated)
                return
            end
            local factory = byVariable[call.receiver] or byVariable[""] or add(
                "",
                emptyFactory("addition", ((____type.name .. ".") .. method.name) .. "()", path)
            )
            applyCall(factory, call, branch, evaluated)
        end
    )
    if #scan.packages + #scan.interfaces > 0 then
        local ____settings_scans_17 = settings.scans
        ____settings_scans_17[#____settings_scans_17 + 1] = scan
    end
end
return ____exports
