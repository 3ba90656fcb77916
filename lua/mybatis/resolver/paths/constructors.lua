if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local preferring = ____lists.preferring
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____binding = require("mybatis.resolver.binding")
local declarationTarget = ____binding.declarationTarget
local foundOr = ____binding.foundOr
local missing = ____binding.missing
local ____alias_2Dregistry = require("mybatis.resolver.java.alias-registry")
local classesCalled = ____alias_2Dregistry.classesCalled
local ____members = require("mybatis.resolver.java.members")
local compiledConstructors = ____members.compiledConstructors
local ____arguments = require("mybatis.resolver.paths.arguments")
local parameterName = ____arguments.parameterName
local ____results = require("mybatis.resolver.paths.results")
local ownerOf = ____results.ownerOf
--- The parameters of the constructors that an `<arg>` may belong to.
function ____exports.constructorParameters(view, file, argument)
    local constructor = argument.parent or argument
    local classes = gather(
        ownerOf(view, file, constructor).types,
        function(____type) return ____type.classes end
    )
    return gather(
        classes,
        function(owner)
            local fitting = preferring(
                compiledConstructors(owner.type),
                function(list) return #list == #constructor.children end
            )
            local implied = __TS__ArrayFind(
                fitting,
                function(____, list) return __TS__ArraySome(
                    owner.type.fields,
                    function(____, field) return field == list[1] end
                ) end
            )
            return gather(
                implied == nil and fitting or ({implied}),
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
--- Whether we see every constructor of the type, and none has a parameter of this name.
local function isInNoConstructor(view, file, argument, name)
    local owner = ownerOf(view, file, argument.parent or argument)
    local classes = gather(
        owner.types,
        function(____type) return ____type.classes end
    )
    if owner.status ~= "found" or owner.isLenient == true or #classes == 0 then
        return false
    end
    if matches(name, "^arg%d+$") or includes(name, "${") then
        return false
    end
    return __TS__ArrayEvery(
        __TS__ArrayConcat(
            classes,
            classesCalled(view, classes[1].type.name)
        ),
        function(____, each)
            local ____each_0 = each
            local source = ____each_0.source
            local ____type = ____each_0.type
            local ____temp_5 = ____type.kind == "record"
            if not ____temp_5 then
                local ____opt_1 = source.java
                if ____opt_1 ~= nil then
                    local ____opt_2 = source.java
                    ____opt_1 = __TS__ArraySome(
                        ____opt_2 and ____opt_2.imports,
                        function(____, entry) return __TS__StringStartsWith(entry.name, "lombok") end
                    )
                end
                ____temp_5 = ____opt_1 == true
            end
            local isGenerated = ____temp_5
            local lists = compiledConstructors(____type)
            local function mayBeIt(variable)
                return (parameterName(view, each, variable) or name) == name
            end
            local ____opt_6 = source.java
            return (____opt_6 and ____opt_6.isBroken) ~= true and not (isGenerated and __TS__ArraySome(
                ____type.fields,
                function(____, field) return field.name == name end
            )) and not __TS__ArraySome(
                lists,
                function(____, list) return __TS__ArraySome(
                    list,
                    function(____, variable) return mayBeIt(variable) end
                ) end
            )
        end
    )
end
--- By name, or by position where the `<arg>` has none.
function ____exports.bindConstructorArgument(view, file, argument)
    local name = valueOf(argument, "name")
    local ____opt_8 = argument.parent
    if ____opt_8 ~= nil then
        local ____opt_9 = argument.parent
        ____opt_8 = __TS__ArrayIndexOf(____opt_9 and ____opt_9.children, argument)
    end
    local position = ____opt_8
    local parameters = __TS__ArrayFilter(
        ____exports.constructorParameters(view, file, argument),
        function(____, each)
            local ____temp_12
            if name == nil then
                ____temp_12 = each.position == position
            else
                ____temp_12 = each.name == name or name == "arg" .. tostring(each.position)
            end
            return ____temp_12
        end
    )
    if name ~= nil and #parameters == 0 and isInNoConstructor(view, file, argument, name) then
        return missing("unknown-property", ("no constructor has a parameter \"" .. name) .. "\"")
    end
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
