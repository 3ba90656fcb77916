local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local typeAttribute, lenient, propertyType, collectionType, computeOwner
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local preferring = ____lists.preferring
local ____view = require("mybatis.index.view")
local memoOf = ____view.memoOf
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local ____paths = require("mybatis.parser.mapper.paths")
local parsePropertyPath = ____paths.parsePropertyPath
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local valueOf = ____elements.valueOf
local ____aliases = require("mybatis.resolver.aliases")
local readTypeName = ____aliases.readTypeName
local ____binding = require("mybatis.resolver.binding")
local declarationTarget = ____binding.declarationTarget
local doubted = ____binding.doubted
local found = ____binding.found
local foundOr = ____binding.foundOr
local unknown = ____binding.unknown
local ____classes = require("mybatis.resolver.classes")
local contextAt = ____classes.contextAt
local ____ids = require("mybatis.resolver.ids")
local declarationsNamed = ____ids.declarationsNamed
local ____jdk = require("mybatis.resolver.jdk")
local ROW_WRAPPERS = ____jdk.ROW_WRAPPERS
local ____members = require("mybatis.resolver.members")
local impliedConstructors = ____members.impliedConstructors
local ____methods = require("mybatis.resolver.methods")
local signaturesInHeirs = ____methods.signaturesInHeirs
local ____namespaces = require("mybatis.resolver.namespaces")
local declaredIn = ____namespaces.declaredIn
local ____parameters = require("mybatis.resolver.parameters")
local parameterName = ____parameters.parameterName
local ____properties = require("mybatis.resolver.properties")
local readMember = ____properties.readMember
local ____reading = require("mybatis.resolver.reading")
local anyReading = ____reading.anyReading
local reading = ____reading.reading
local ____steps = require("mybatis.resolver.steps")
local readSteps = ____steps.readSteps
local typesAfter = ____steps.typesAfter
local ____types = require("mybatis.resolver.types")
local contentsOf = ____types.contentsOf
local resolveType = ____types.resolveType
--- The type of one row of what a method returns.
function ____exports.rowType(view, scope)
    local ____scope_0 = scope
    local method = ____scope_0.method
    local ____opt_1 = __TS__ArrayFind(
        method.parameters,
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type.name == "ResultHandler"
        end
    )
    local handler = ____opt_1 and ____opt_1.type.typeArguments[1]
    local ____temp_5
    local ____opt_3 = method.returnType
    if (____opt_3 and ____opt_3.name) == "void" then
        ____temp_5 = handler
    else
        ____temp_5 = method.returnType
    end
    local written = ____temp_5
    if written == nil then
        return nil
    end
    local ____type = resolveType(view, scope, written)
    if ROW_WRAPPERS[____type.name] ~= nil and #____type.typeArguments == 1 then
        return ____type.typeArguments[1]
    end
    local contents = contentsOf(view, ____type)
    local ____temp_8
    if (contents and contents.container) == "map" then
        ____temp_8 = annotationNamed(method, "MapKey") == nil
    else
        ____temp_8 = ____type.name == "byte[]"
    end
    local isOneRow = ____temp_8
    return (contents == nil or isOneRow) and ____type or contents.element
end
function typeAttribute(view, ____bindingPattern0, element, attribute)
    local source
    source = ____bindingPattern0.source
    local name = valueOf(element, attribute)
    local ____temp_9
    if name == nil then
        ____temp_9 = nil
    else
        ____temp_9 = readTypeName(
            view,
            contextAt(source, element.from),
            name,
            true
        )
    end
    return ____temp_9
end
function lenient(types, reason)
    return reading(
        unknown(reason),
        types
    )
end
function propertyType(view, home, element)
    local property = attributeOf(element, "property")
    if property == nil then
        return lenient({}, ("this " .. element.name) .. " has no type")
    end
    local path = parsePropertyPath(
        __TS__ObjectAssign({}, property, {name = property.value}),
        "property"
    )
    local last = #path.steps - 1
    local result = ____exports.readProperty(view, home, element, path)[last + 1]
    return __TS__ObjectAssign(
        {},
        result,
        {types = typesAfter(view, path.steps[last + 1], result)}
    )
end
function collectionType(view, home, element)
    local declared = typeAttribute(view, home, element, "ofType")
    if declared ~= nil then
        return declared
    end
    local javaType = typeAttribute(view, home, element, "javaType")
    local ____opt_10 = javaType
    if (____opt_10 and __TS__ArraySome(
        javaType and javaType.types,
        function(____, ____type) return #____type.classes > 0 and contentsOf(view, ____type) == nil end
    )) == true then
        return javaType
    end
    local ____propertyType_result_14 = propertyType(view, home, element)
    local types = ____propertyType_result_14.types
    local reason = ____propertyType_result_14.reason
    return lenient(
        gather(
            types,
            function(____type)
                local ____listOf_17 = listOf
                local ____opt_15 = contentsOf(view, ____type)
                return ____listOf_17(____opt_15 and ____opt_15.element)
            end
        ),
        reason or "this collection has no ofType"
    )
end
function computeOwner(view, home, element)
    local ____element_18 = element
    local name = ____element_18.name
    local parent = ____element_18.parent
    local ____home_mapper_19 = home.mapper
    local annotated = ____home_mapper_19.annotated
    local method = annotated and annotated.methods[element]
    if annotated ~= nil and method ~= nil then
        local statement = declaredIn({home}, "statement", method.name)[1]
        local signature = {source = home.source, type = annotated.type, typeArguments = {}, method = method}
        local signatures = statement == nil and ({signature}) or signaturesInHeirs(view, statement, signature)
        local types = gather(
            signatures,
            function(each) return listOf(____exports.rowType(view, each)) end
        )
        local isRead = statement ~= nil and annotationNamed(method, "ResultMap") == nil
        return isRead and reading(
            found({}),
            types
        ) or lenient(types, method.name .. "() returns nothing")
    end
    if name == "resultMap" or name == "parameterMap" then
        return typeAttribute(view, home, element, "type") or lenient({}, ("this " .. name) .. " has no type")
    end
    if parent == nil then
        return lenient({}, "this is not inside a resultMap")
    end
    local own
    if name == "association" then
        own = typeAttribute(view, home, element, "javaType") or propertyType(view, home, element)
    elseif name == "collection" then
        own = collectionType(view, home, element)
    else
        local ____temp_22
        if name == "case" then
            ____temp_22 = typeAttribute(view, home, element, "resultType")
        else
            ____temp_22 = nil
        end
        own = ____temp_22 or ____exports.ownerOf(view, home, parent)
    end
    local nested = valueOf(element, "resultMap")
    if nested == nil and valueOf(element, "select") == nil then
        return own
    end
    local targets = nested == nil and ({}) or declarationsNamed(view, home, "resultMap", nested)
    local types = gather(
        targets,
        function(target) return ____exports.ownerOf(view, target, target.element).types end
    )
    return lenient(#own.types > 0 and own.types or types, "MyBatis ignores mappings beside resultMap or select")
end
--- The type whose properties the children of `element` name.
function ____exports.ownerOf(view, home, element)
    local memo = memoOf(view, ____exports.ownerOf)
    local owner = memo[element] or computeOwner(view, home, element)
    memo[element] = owner
    return owner
end
--- A reading for each step of the `property` of `element`.
function ____exports.readProperty(view, home, element, path)
    local owner = ____exports.ownerOf(view, home, element.parent or element)
    local step = unpack(path.steps, 1, 1)
    local onTypes = __TS__ArrayMap(
        owner.types,
        function(____, ____type) return readMember(view, ____type, step, "reflector") end
    )
    local first = #onTypes > 0 and anyReading(onTypes) or reading(unknown(owner.reason or "the sources do not tell its type"))
    local isSure = owner.status == "found" and owner.isLenient ~= true
    return readSteps(
        view,
        path.steps,
        isSure and first or __TS__ObjectAssign(
            {},
            doubted(first),
            {isLenient = true}
        ),
        "reflector"
    )
end
--- The parameters of the constructors that an `<arg>` may belong to.
function ____exports.constructorParameters(view, home, argument)
    local constructor = argument.parent or argument
    local classes = gather(
        ____exports.ownerOf(view, home, constructor).types,
        function(____type) return ____type.classes end
    )
    return gather(
        classes,
        function(owner)
            local implied = impliedConstructors(owner.type)
            local lists = __TS__ArrayConcat(
                implied,
                __TS__ArrayMap(
                    owner.type.constructors,
                    function(____, ____bindingPattern0)
                        local parameters
                        parameters = ____bindingPattern0.parameters
                        return parameters
                    end
                )
            )
            local fitting = preferring(
                lists,
                function(list) return #list == #constructor.children end
            )
            return gather(
                __TS__ArrayIncludes(implied, fitting[1]) and ({fitting[1]}) or fitting,
                function(list) return __TS__ArrayMap(
                    list,
                    function(____, variable, position) return {
                        owner = owner,
                        name = parameterName(view, owner, variable),
                        variable = variable,
                        position = position
                    } end
                ) end
            )
        end
    )
end
--- By name, or by position where the `<arg>` has none.
function ____exports.bindConstructorArgument(view, home, argument)
    local name = valueOf(argument, "name")
    local ____opt_23 = argument.parent
    if ____opt_23 ~= nil then
        local ____opt_24 = argument.parent
        ____opt_23 = __TS__ArrayIndexOf(____opt_24 and ____opt_24.children, argument)
    end
    local position = ____opt_23
    local parameters = __TS__ArrayFilter(
        ____exports.constructorParameters(view, home, argument),
        function(____, each)
            local ____temp_27
            if name == nil then
                ____temp_27 = each.position == position
            else
                ____temp_27 = each.name == name or name == "arg" .. tostring(each.position)
            end
            return ____temp_27
        end
    )
    local binding = foundOr(
        __TS__ArrayMap(
            parameters,
            function(____, ____bindingPattern0)
                local variable
                local owner
                owner = ____bindingPattern0.owner
                variable = ____bindingPattern0.variable
                return declarationTarget(owner.source, variable)
            end
        ),
        name == nil and "no constructor takes this argument" or ("no constructor has a parameter \"" .. name) .. "\""
    )
    binding.through = gather(
        parameters,
        function(____bindingPattern0)
            local variable
            local owner
            owner = ____bindingPattern0.owner
            variable = ____bindingPattern0.variable
            return __TS__ArrayMap(
                __TS__ArrayFilter(
                    owner.type.fields,
                    function(____, field) return field.name == variable.name end
                ),
                function(____, field) return declarationTarget(owner.source, field) end
            )
        end
    )
    return binding
end
return ____exports
