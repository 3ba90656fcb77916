if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____libraries = require("mybatis.application.libraries")
local PLUS_STATEMENTS = ____libraries.PLUS_STATEMENTS
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local replaced = ____text.replaced
local ____calls = require("mybatis.parser.java.calls")
local callAt = ____calls.callAt
local ____source = require("mybatis.parser.source")
local codeOf = ____source.codeOf
local isKotlin = ____source.isKotlin
local ____binding = require("mybatis.resolver.binding")
local found = ____binding.found
local nothing = ____binding.nothing
local unknown = ____binding.unknown
local ____classes = require("mybatis.resolver.java.classes")
local contextAt = ____classes.contextAt
local outerOf = ____classes.outerOf
local resolveClassName = ____classes.resolveClassName
local ____frameworks = require("mybatis.resolver.java.frameworks")
local libraryParentsOf = ____frameworks.libraryParentsOf
local mapperOfService = ____frameworks.mapperOfService
local ____properties = require("mybatis.resolver.java.properties")
local bindMember = ____properties.bindMember
local ____types = require("mybatis.resolver.java.types")
local libraryType = ____types.libraryType
local resolveType = ____types.resolveType
local typeOf = ____types.typeOf
local ____interfaces = require("mybatis.resolver.statements.interfaces")
local bindWrittenStatement = ____interfaces.bindWrittenStatement
local isMapperInterface = ____interfaces.isMapperInterface
local sqlTargets = ____interfaces.sqlTargets
local ____methods = require("mybatis.resolver.statements.methods")
local heirsOf = ____methods.heirsOf
local methodsNamed = ____methods.methodsNamed
local needsStatement = ____methods.needsStatement
local statementsRunBy = ____methods.statementsRunBy
--- A name in backticks, and some of Kotlin's declarations, show only in the file's own text.
function ____exports.callIn(source, code, offset, read)
    if read == nil then
        read = callAt
    end
    local call = read(
        codeOf(source),
        code,
        offset
    )
    if call == nil or not isKotlin(source) then
        return call
    end
    local ____require_result_17 = require("mybatis.parser.kotlin.locals")
    local mayDeclare = ____require_result_17.mayDeclare
    local ____mayDeclare_22 = mayDeclare
    local ____source_text_20 = source.text
    local ____temp_21 = {from = code.from, to = offset}
    local ____opt_18 = call.receiver
    local isHidden = ____mayDeclare_22(____source_text_20, ____temp_21, ____opt_18 and ____opt_18[1] or "this")
    local method = __TS__ObjectAssign(
        {},
        call.method,
        {name = slice(source.text, call.method)}
    )
    return __TS__ObjectAssign({}, call, {method = method, localType = isHidden and "var" or call.localType})
end
local function memberTypes(view, owner, written)
    if written == "this" then
        return {owner}
    end
    local called = capture(written, "^(.*)%(%)$")
    local ____bindMember_result_0 = bindMember(view, owner, {name = called or written, isCall = called ~= nil}, "reflector")
    local types = ____bindMember_result_0.types
    local status = ____bindMember_result_0.status
    local targets = ____bindMember_result_0.targets
    local isOwn = status == "found" and not isInJar(targets[1].source.path)
    local ofService = isOwn and ({}) or mapperOfService(view, owner, written)
    if #ofService > 0 then
        return ofService
    end
    local returned = __TS__ArrayMap(
        gather(
            called == nil and ({}) or owner.classes,
            function(each) return methodsNamed(view, each, called or "") end
        ),
        function(____, ____bindingPattern0)
            local method
            method = ____bindingPattern0.method
            local ____opt_1 = method.returnType
            return ____opt_1 and ____opt_1.name or ""
        end
    )
    local isContainers = status == "unknown" and #owner.classes == 0
    return (status == "found" or isContainers) and #distinct(returned) < 2 and types or ({})
end
local function namedType(view, caller, name)
    local classes = resolveClassName(view, caller, name)
    return #classes > 0 and typeOf(classes) or libraryType(name)
end
local function firstReceiverTypes(view, caller, method, call, name)
    if call.localType ~= nil then
        return call.localType == "var" and ({}) or ({namedType(view, caller, call.localType)})
    end
    if name == "this" and (method and method.extended) ~= nil then
        local extended = resolveType(
            view,
            __TS__ObjectAssign({}, caller, {method = method}),
            method.extended
        )
        local hasIt = __TS__ArraySome(
            extended.classes,
            function(____, each) return #methodsNamed(view, each, call.method.name) > 0 end
        )
        local ____hasIt_7 = hasIt
        if not ____hasIt_7 then
            local ____opt_5 = call.receiver
            ____hasIt_7 = (____opt_5 and ____opt_5[1]) == "this"
        end
        if ____hasIt_7 then
            return {extended}
        end
    end
    if name == "this" or name == "super" then
        return {typeOf({caller})}
    end
    local ____opt_8 = method
    local parameter = ____opt_8 and __TS__ArrayFind(
        method and method.parameters,
        function(____, each) return each.name == name end
    )
    if parameter ~= nil then
        return {resolveType(
            view,
            __TS__ObjectAssign({}, caller, {method = method}),
            parameter.type
        )}
    end
    do
        local around = caller
        while around ~= nil do
            local types = memberTypes(
                view,
                typeOf({around}),
                name
            )
            if #types > 0 then
                return types
            end
            around = outerOf(around)
        end
    end
    return gather(
        resolveClassName(
            view,
            caller,
            replaced(name, "%(%)$", "")
        ),
        function(declared) return {typeOf({declared})} end
    )
end
--- Empty where we cannot type the receiver. `method` is the one whose body holds the call.
function ____exports.receiverTypes(view, caller, method, call)
    if call.receiver == nil then
        return {}
    end
    local types = firstReceiverTypes(
        view,
        caller,
        method,
        call,
        call.receiver[1] or "this"
    )
    for ____, name in ipairs(__TS__ArraySlice(call.receiver, 1)) do
        types = gather(
            types,
            function(____type) return memberTypes(view, ____type, name) end
        )
    end
    return __TS__ArrayFilter(
        types,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name ~= "Object"
        end
    )
end
--- A parent mapper that has no statement of its own stands for each of its children.
local function statementsReachedBy(view, mapper, name)
    local own = statementsRunBy(view, mapper, name)
    if #own > 0 or not __TS__ArraySome(
        methodsNamed(view, mapper, name),
        function(____, ____bindingPattern0)
            local method
            method = ____bindingPattern0.method
            return needsStatement(method)
        end
    ) then
        return own
    end
    if __TS__ArraySome(
        libraryParentsOf(view, mapper),
        function(____, ____bindingPattern0)
            local framework
            framework = ____bindingPattern0.framework
            return framework ~= nil
        end
    ) and PLUS_STATEMENTS[name] ~= nil then
        return {}
    end
    return distinct(
        gather(
            heirsOf(view, mapper),
            function(heir) return statementsRunBy(view, heir, name) end
        ),
        function(____bindingPattern0)
            local element
            element = ____bindingPattern0.element
            return element
        end
    )
end
function ____exports.bindCall(view, caller, method, call)
    local ____call_method_12 = call.method
    local name = ____call_method_12.name
    local types = ____exports.receiverTypes(view, caller, method, call)
    if #types == 0 then
        return __TS__ObjectAssign(
            {},
            nothing(("the sources do not tell what " .. name) .. "() is called on"),
            {statements = {}, isUntyped = true}
        )
    end
    local interfaces = __TS__ArrayFilter(
        gather(
            types,
            function(____bindingPattern0)
                local classes
                classes = ____bindingPattern0.classes
                return classes
            end
        ),
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type.kind == "interface"
        end
    )
    local statements = gather(
        interfaces,
        function(mapper) return statementsReachedBy(view, mapper, name) end
    )
    if #statements > 0 then
        return __TS__ObjectAssign(
            {},
            found(sqlTargets(view, statements)),
            {statements = statements}
        )
    end
    local written = unpack(
        gather(
            types,
            function(____type) return gather(
                ____type.classes,
                function(mapper)
                    local ____listOf_14 = listOf
                    local ____interfaces_includes_result_13
                    if __TS__ArrayIncludes(interfaces, mapper) then
                        ____interfaces_includes_result_13 = bindWrittenStatement(view, mapper, name, ____type.typeArguments)
                    else
                        ____interfaces_includes_result_13 = nil
                    end
                    return ____listOf_14(____interfaces_includes_result_13)
                end
            ) end
        ),
        1,
        1
    )
    if written ~= nil then
        return __TS__ObjectAssign({}, written, {statements = statements})
    end
    local mapper = __TS__ArrayFind(
        interfaces,
        function(____, each) return isMapperInterface(view, each) end
    )
    if mapper == nil then
        return __TS__ObjectAssign(
            {},
            unknown(types[1].name .. " is not a mapper"),
            {statements = statements}
        )
    end
    local hasBody = __TS__ArraySome(
        methodsNamed(view, mapper, name),
        function(____, signature) return signature.method.bodyAt ~= nil end
    )
    local reason = hasBody and name .. "() has a body, so it runs no statement of its own" or ((mapper.type.name .. " has no statement \"") .. name) .. "\""
    return __TS__ObjectAssign(
        {},
        unknown(reason),
        {statements = statements}
    )
end
function ____exports.callSiteAt(source, at, read)
    if read == nil then
        read = callAt
    end
    local ____contextAt_result_15 = contextAt(source, at)
    local ____type = ____contextAt_result_15.type
    if ____type == nil then
        return nil
    end
    local method = __TS__ArrayFind(
        __TS__ArrayConcat(____type.methods, ____type.constructors),
        function(____, each) return contains(each, at) end
    )
    local code = method == nil and ____type or ({from = method.bodyAt or method.to, to = method.to})
    local ____contains_result_16
    if contains(code, at) then
        ____contains_result_16 = ____exports.callIn(source, code, at, read)
    else
        ____contains_result_16 = nil
    end
    local call = ____contains_result_16
    return call and ({caller = {source = source, type = ____type}, method = method, call = call})
end
return ____exports
