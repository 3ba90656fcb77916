local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local preferring = ____lists.preferring
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____binding = require("mybatis.resolver.binding")
local declarationTarget = ____binding.declarationTarget
local foundOr = ____binding.foundOr
local ____members = require("mybatis.resolver.java.members")
local impliedConstructors = ____members.impliedConstructors
local ____parameters = require("mybatis.resolver.paths.parameters")
local parameterName = ____parameters.parameterName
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
function ____exports.bindConstructorArgument(view, file, argument)
    local name = valueOf(argument, "name")
    local ____opt_0 = argument.parent
    if ____opt_0 ~= nil then
        local ____opt_1 = argument.parent
        ____opt_0 = __TS__ArrayIndexOf(____opt_1 and ____opt_1.children, argument)
    end
    local position = ____opt_0
    local parameters = __TS__ArrayFilter(
        ____exports.constructorParameters(view, file, argument),
        function(____, each)
            local ____temp_4
            if name == nil then
                ____temp_4 = each.position == position
            else
                ____temp_4 = each.name == name or name == "arg" .. tostring(each.position)
            end
            return ____temp_4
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
