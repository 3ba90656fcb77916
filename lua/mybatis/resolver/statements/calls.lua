local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local ____binding = require("mybatis.resolver.binding")
local found = ____binding.found
local nothing = ____binding.nothing
local unknown = ____binding.unknown
local ____classes = require("mybatis.resolver.java.classes")
local outerOf = ____classes.outerOf
local resolveClassName = ____classes.resolveClassName
local ____properties = require("mybatis.resolver.java.properties")
local bindMember = ____properties.bindMember
local ____types = require("mybatis.resolver.java.types")
local libraryType = ____types.libraryType
local libraryTypesOf = ____types.libraryTypesOf
local resolveType = ____types.resolveType
local typeOf = ____types.typeOf
local ____interfaces = require("mybatis.resolver.statements.interfaces")
local isMapperInterface = ____interfaces.isMapperInterface
local sqlTargets = ____interfaces.sqlTargets
local ____methods = require("mybatis.resolver.statements.methods")
local methodsNamed = ____methods.methodsNamed
local statementsRunBy = ____methods.statementsRunBy
local PLUS_SERVICES = {"ServiceImpl", "CrudRepository", "AbstractRepository"}
local function memberTypes(view, owner, written)
    if written == "this" then
        return {owner}
    end
    local called = capture(written, "^(.*)%(%)$")
    local ____bindMember_result_0 = bindMember(view, owner, {name = called or written, isCall = called ~= nil}, "reflector")
    local types = ____bindMember_result_0.types
    local status = ____bindMember_result_0.status
    if status == "found" or written ~= "baseMapper" and written ~= "getBaseMapper()" then
        return status == "found" and types or ({})
    end
    local services = __TS__ArrayFilter(
        libraryTypesOf(view, owner),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return __TS__ArrayIncludes(PLUS_SERVICES, name)
        end
    )
    return gather(
        services,
        function(____bindingPattern0)
            local typeArguments
            typeArguments = ____bindingPattern0.typeArguments
            return listOf(typeArguments[1])
        end
    )
end
local function namedType(view, caller, name)
    local classes = resolveClassName(view, caller, name)
    return #classes > 0 and typeOf(classes) or libraryType(name)
end
local function firstReceiverTypes(view, caller, method, call, name)
    if call.localType ~= nil then
        return call.localType == "var" and ({}) or ({namedType(view, caller, call.localType)})
    end
    if name == "this" or name == "super" then
        return {typeOf({caller})}
    end
    local ____opt_1 = method
    local parameter = ____opt_1 and __TS__ArrayFind(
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
        resolveClassName(view, caller, name),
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
function ____exports.bindCall(view, caller, method, call)
    local ____call_method_5 = call.method
    local name = ____call_method_5.name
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
        function(mapper) return statementsRunBy(view, mapper, name) end
    )
    if #statements > 0 then
        return __TS__ObjectAssign(
            {},
            found(sqlTargets(view, statements)),
            {statements = statements}
        )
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
    local reason = hasBody and name .. " has a body, so it runs no statement of its own" or ((mapper.type.name .. " has no statement \"") .. name) .. "\""
    return __TS__ObjectAssign(
        {},
        unknown(reason),
        {statements = statements}
    )
end
return ____exports
