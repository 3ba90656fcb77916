if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local WORD_BYTES = ____text.WORD_BYTES
local ____lexer = require("mybatis.parser.java.lexer")
local advance = ____lexer.advance
local lexerAt = ____lexer.lexerAt
local tokenText = ____lexer.tokenText
local ____source = require("mybatis.parser.source")
local isKotlin = ____source.isKotlin
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOfAll = ____classes.ancestorsOfAll
local contextAt = ____classes.contextAt
local resolveClassName = ____classes.resolveClassName
local ____constants = require("mybatis.resolver.java.constants")
local fieldOf = ____constants.fieldOf
local ____calls = require("mybatis.resolver.statements.calls")
local callSiteAt = ____calls.callSiteAt
local receiverTypes = ____calls.receiverTypes
local ____call_2Dsites = require("mybatis.features.uses.call-sites")
local callsOf = ____call_2Dsites.callsOf
local eachJavaThatSpells = ____call_2Dsites.eachJavaThatSpells
--- By path and name, since each file is visited in a view of its own.
local function identityOf(____bindingPattern0)
    local ____type
    local source
    source = ____bindingPattern0.source
    ____type = ____bindingPattern0.type
    return (source.path .. " ") .. ____type.binaryName
end
local function findCalls(view, plan, source, owners, methods)
    for ____, ____value in ipairs(callsOf(
        source,
        function(name) return __TS__ArrayIncludes(methods, name) or __TS__ArrayIncludes(plan.generated, name) end
    )) do
        local at = ____value.at
        do
            local __continue4
            repeat
                local site = callSiteAt(source, at)
                if site == nil or __TS__ArraySome(
                    site.caller.type.methods,
                    function(____, method) return method.at == at end
                ) then
                    __continue4 = true
                    break
                end
                local ____site_call_method_0 = site.call.method
                local name = ____site_call_method_0.name
                local from = ____site_call_method_0.from
                local to = ____site_call_method_0.to
                local change = {source = source, from = from, to = to, text = plan.spellings[name] or name}
                local types = receiverTypes(view, site.caller, site.method, site.call)
                local isOurs = __TS__ArraySome(
                    ancestorsOfAll(
                        view,
                        gather(
                            types,
                            function(____bindingPattern0)
                                local classes
                                classes = ____bindingPattern0.classes
                                return classes
                            end
                        )
                    ),
                    function(____, each) return __TS__ArrayIncludes(
                        owners,
                        identityOf(each)
                    ) end
                )
                local isGenerated = __TS__ArrayIncludes(plan.generated, name)
                if isOurs then
                    local ____temp_1 = isGenerated and plan.changes or plan.javaUses
                    ____temp_1[#____temp_1 + 1] = change
                elseif #types == 0 and isGenerated then
                    local ____plan_possibleCalls_2 = plan.possibleCalls
                    ____plan_possibleCalls_2[#____plan_possibleCalls_2 + 1] = change
                end
                __continue4 = true
            until true
            if not __continue4 then
                break
            end
        end
    end
end
--- The words that name a class, or a constant through its class.
local function findNames(view, plan, source, owners, isClass)
    local lexer = lexerAt(source.text, 1)
    while lexer.kind ~= 0 do
        do
            local __continue14
            repeat
                breathe()
                local from = lexer.from
                local to = lexer.to
                local isName = lexer.kind == 1 and tokenText(lexer) == plan.oldName
                advance(lexer)
                if not isName then
                    __continue14 = true
                    break
                end
                local before = slice(
                    source.text,
                    {
                        from = math.max(1, from - 200),
                        to = from
                    }
                )
                local qualifier = __TS__StringEndsWith(before, ".") and (capture(before, ((("%f[" .. WORD_BYTES) .. ".][") .. WORD_BYTES) .. ".]*$") or ".") or ""
                local written = isClass and qualifier .. plan.oldName or string.sub(qualifier, 1, -2)
                local classes = written == "" and ({}) or resolveClassName(
                    view,
                    contextAt(source, from),
                    written
                )
                local meant = isClass and classes or gather(
                    classes,
                    function(each) return listOf(fieldOf(view, each, plan.oldName)) end
                )
                if __TS__ArraySome(
                    meant,
                    function(____, each) return __TS__ArrayIncludes(
                        owners,
                        identityOf(each)
                    ) end
                ) then
                    local ____plan_javaUses_3 = plan.javaUses
                    ____plan_javaUses_3[#____plan_javaUses_3 + 1] = {source = source, from = from, to = to, text = plan.newName}
                end
                __continue14 = true
            until true
            if not __continue14 then
                break
            end
        end
    end
end
function ____exports.findJavaUses(view, plan)
    local owners = {}
    local methods = {}
    local isClass, isConstant = false, false
    for ____, declaration in ipairs(plan.declarations) do
        do
            local __continue20
            repeat
                local source = declaration.source
                local from = declaration.from
                local ____contextAt_result_4 = contextAt(source, from)
                local ____type = ____contextAt_result_4.type
                if ____type == nil then
                    __continue20 = true
                    break
                end
                owners[#owners + 1] = identityOf({source = source, type = ____type})
                if not isClass then
                    isClass = ____type.at == from
                end
                if not isConstant then
                    isConstant = __TS__ArraySome(
                        ____type.fields,
                        function(____, ____bindingPattern0)
                            local isStatic
                            local at
                            at = ____bindingPattern0.at
                            isStatic = ____bindingPattern0.isStatic
                            return at == from and isStatic
                        end
                    )
                end
                if ____type.kind == "record" or __TS__ArraySome(
                    ____type.methods,
                    function(____, ____bindingPattern0)
                        local at
                        at = ____bindingPattern0.at
                        return at == from
                    end
                ) then
                    methods[#methods + 1] = slice(source.text, declaration)
                end
                __continue20 = true
            until true
            if not __continue20 then
                break
            end
        end
    end
    local names = __TS__ArrayConcat(methods, plan.generated, (isClass or isConstant) and ({plan.oldName}) or ({}))
    if #names == 0 then
        return
    end
    eachJavaThatSpells(
        view,
        plan.declarations[1].source.path,
        names,
        function(fresh, source)
            if isKotlin(source) then
                return
            end
            if isClass or isConstant then
                findNames(
                    fresh,
                    plan,
                    source,
                    owners,
                    isClass
                )
            else
                findCalls(
                    fresh,
                    plan,
                    source,
                    owners,
                    methods
                )
            end
        end
    )
end
return ____exports
