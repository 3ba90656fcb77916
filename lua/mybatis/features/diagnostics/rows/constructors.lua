if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local takesNoColumn
local ____libraries = require("mybatis.application.libraries")
local Since = ____libraries.Since
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local capitalized = ____text.capitalized
local counted = ____text.counted
local matches = ____text.matches
local replaced = ____text.replaced
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____source = require("mybatis.parser.source")
local isKotlin = ____source.isKotlin
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local insertion = ____fault.insertion
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local tagNameSpan = ____elements.tagNameSpan
local valueOf = ____elements.valueOf
local ____aliases = require("mybatis.resolver.java.aliases")
local bindTypeName = ____aliases.bindTypeName
local ____deployment = require("mybatis.resolver.java.deployment")
local holdsForVersion = ____deployment.holdsForVersion
local ____types = require("mybatis.resolver.java.types")
local contentsOf = ____types.contentsOf
local jdkNameOf = ____types.jdkNameOf
local resolveType = ____types.resolveType
local ____value_2Dkinds = require("mybatis.resolver.java.value-kinds")
local valueKindOf = ____value_2Dkinds.valueKindOf
local ____arguments = require("mybatis.resolver.paths.arguments")
local parameterName = ____arguments.parameterName
local ____construction = require("mybatis.features.rows.construction")
local constructorsOf = ____construction.constructorsOf
local fillableConstructors = ____construction.fillableConstructors
local isInner = ____construction.isInner
local ____problem = require("mybatis.features.diagnostics.problem")
local problemAt = ____problem.problemAt
local ____likeness = require("mybatis.features.diagnostics.rows.likeness")
local stemOf = ____likeness.stemOf
local ____positions = require("mybatis.features.diagnostics.rows.positions")
local orderOf = ____positions.orderOf
local reordering = ____positions.reordering
function takesNoColumn(view, owner, ____bindingPattern0)
    local written
    written = ____bindingPattern0.type
    local ____type = resolveType(view, owner, written)
    local ____temp_21 = ____type.component == nil
    if ____temp_21 then
        local ____temp_17 = contentsOf(view, ____type) ~= nil
        if not ____temp_17 then
            local ____opt_15 = ____type.classes[1]
            ____temp_17 = (____opt_15 and ____opt_15.type.kind) == "class"
        end
        local ____temp_17_20 = ____temp_17
        if not ____temp_17_20 then
            local ____opt_18 = ____type.classes[1]
            ____temp_17_20 = (____opt_18 and ____opt_18.type.kind) == "record"
        end
        ____temp_21 = ____temp_17_20
    end
    local isWhole = ____temp_21
    return isWhole and not view.has(Key.handlerFor(____type.name))
end
local PRIMITIVES = {
    "boolean",
    "byte",
    "char",
    "short",
    "int",
    "long",
    "float",
    "double"
}
--- The class by which reflection tells constructors apart. Undefined where we cannot be sure of it.
local function erasureOf(____type)
    if #____type.classes == 1 then
        return ____type.classes[1].type.binaryName
    end
    local kind = valueKindOf(____type)
    if kind == nil or kind == "Date" then
        return __TS__ArrayIncludes(
            {"List", "Set", "ArrayList"},
            jdkNameOf(____type)
        ) and ____type.name or nil
    end
    return __TS__ArrayIncludes(PRIMITIVES, ____type.name) and "_" .. kind or kind
end
--- MyBatis's `int` is `Integer`, and its `_int` is `int`.
local function erasureOfWritten(view, arg, written)
    local ____bindTypeName_result_0 = bindTypeName(view, arg, written, true)
    local types = ____bindTypeName_result_0.types
    local status = ____bindTypeName_result_0.status
    if #types ~= 1 or status == "missing" then
        return nil
    end
    local ____type = unpack(types, 1, 1)
    if #____type.classes > 0 or matches(written, "%.") then
        return erasureOf(____type)
    end
    local kind = valueKindOf(____type)
    if kind == nil or kind == "Date" then
        return string.lower(written) == "list" and "List" or nil
    end
    return __TS__StringStartsWith(written, "_") and "_" .. kind or kind
end
local function erasureOfParameter(view, owner, ____bindingPattern0)
    local written
    written = ____bindingPattern0.type
    local ____type = resolveType(view, owner, written)
    local isVariable = __TS__ArraySome(
        owner.type.typeParameters,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == written.name
        end
    )
    local ____isKotlin_result_2 = isKotlin(owner.source)
    if ____isKotlin_result_2 then
        local ____temp_1
        if #____type.classes > 0 then
            ____temp_1 = ____type.classes[1].type.wraps ~= nil
        else
            ____temp_1 = ____type.name ~= "String"
        end
        ____isKotlin_result_2 = ____temp_1
    end
    local isUnsure = ____isKotlin_result_2
    local ____temp_3
    if isVariable or isUnsure then
        ____temp_3 = nil
    else
        ____temp_3 = erasureOf(____type)
    end
    return ____temp_3
end
local function aliasOf(erasure)
    if __TS__StringStartsWith(erasure, "_") then
        return "_" .. replaced(
            replaced(
                string.lower(string.sub(erasure, 2)),
                "eger$",
                ""
            ),
            "acter$",
            ""
        )
    end
    if matches(erasure, "%.") then
        return erasure
    end
    return (("java." .. (__TS__StringStartsWith(erasure, "Big") and "math" or (__TS__ArrayIncludes({"List", "Set", "ArrayList"}, erasure) and "util" or "lang"))) .. ".") .. capitalized(erasure)
end
--- Before 3.6, an `<arg>` with no `javaType` has the type of a writable property of its name, and else `Object`.
local function lacksType(view, owner, arg, parameter)
    local isRecord = owner.type.kind == "record"
    local mayBeObject = __TS__ArrayIncludes({"Object", "Any"}, parameter.type.name) or #owner.type.typeParameters > 0
    if mayBeObject or arg.property ~= "" and not isRecord then
        return false
    end
    local since = arg.property == "" and 0 or Since.readOnlyRecords
    return holdsForVersion(
        view,
        arg.source,
        function(version) return version >= since and version < Since.inferredArgumentType end
    ) == true
end
--- Undefined where the names do not fit.
local function misfitsIn(view, owner, args, list)
    local parameters = gather(
        args,
        function(arg) return listOf(arg.property == "" and list[__TS__ArrayIndexOf(args, arg) + 1] or __TS__ArrayFind(
            list,
            function(____, each) return parameterName(view, owner, each) == arg.property end
        )) end
    )
    if #parameters < #args then
        return nil
    end
    return gather(
        args,
        function(arg)
            local parameter, written = parameters[__TS__ArrayIndexOf(args, arg) + 1], valueOf(arg.element, "javaType")
            local ____erasureOfParameter_result_5 = erasureOfParameter(view, owner, parameter)
            local ____temp_4
            if written == nil then
                ____temp_4 = nil
            else
                ____temp_4 = erasureOfWritten(view, arg, written)
            end
            local wanted, given = ____erasureOfParameter_result_5, ____temp_4
            local ____temp_6
            if written == nil then
                ____temp_6 = lacksType(view, owner, arg, parameter)
            else
                ____temp_6 = wanted ~= nil and given ~= nil and given ~= wanted
            end
            local isUnfit = ____temp_6
            return isUnfit and ({{arg = arg, parameter = parameter, wanted = wanted}}) or ({})
        end
    )
end
local function retyping(misfits)
    local edits = gather(
        misfits,
        function(____bindingPattern0)
            local wanted
            local mapper
            local element
            element = ____bindingPattern0.arg.element
            mapper = ____bindingPattern0.arg.mapper
            wanted = ____bindingPattern0.wanted
            if wanted == nil or mapper.annotated ~= nil then
                return {}
            end
            local given, last = attributeOf(element, "javaType"), element.attributes[#element.attributes]
            return {given == nil and insertion(
                last.to + 1,
                (" javaType=\"" .. aliasOf(wanted)) .. "\"",
                ""
            ) or changeTo(
                given,
                aliasOf(wanted)
            )}
        end
    )
    return #edits < #misfits and ({}) or ({__TS__ObjectAssign(
        {},
        edits[1],
        {
            more = __TS__ArraySlice(edits, 1),
            title = "Give each <arg> its parameter's type"
        }
    )})
end
local function spanOf(____bindingPattern0, attributes)
    local mapper
    local element
    element = ____bindingPattern0.element
    mapper = ____bindingPattern0.mapper
    local attribute = unpack(
        gather(
            attributes,
            function(name) return listOf(attributeOf(element, name)) end
        ),
        1,
        1
    )
    local ____opt_7 = mapper.annotated
    local method = ____opt_7 and ____opt_7.methods[element]
    return attribute or method and method.returnType or (mapper.annotated == nil and tagNameSpan(element) or element)
end
--- Where a select or a map names its class.
function ____exports.typeSpanOf(declared)
    return spanOf(declared, {
        "type",
        "ofType",
        "resultType",
        "resultMap",
        "javaType"
    })
end
local function swapProblems(owner, args, list)
    local homes = __TS__ArrayMap(
        args,
        function(____, ____bindingPattern0)
            local element
            element = ____bindingPattern0.element
            return __TS__ArrayFindIndex(
                list,
                function(____, ____bindingPattern0)
                    local name
                    name = ____bindingPattern0.name
                    return stemOf(name) == stemOf(valueOf(element, "column") or "")
                end
            )
        end
    )
    local at = __TS__ArrayFindIndex(
        homes,
        function(____, home, index) return home >= 0 and home ~= index and homes[home + 1] ~= home end
    )
    if at < 0 or args[1].property ~= "" then
        return {}
    end
    local order = orderOf(homes, list)
    local message = (((("an <arg> with no name goes by position, so " .. (valueOf(args[at + 1].element, "column") or "")) .. " goes to \"") .. list[at + 1].name) .. "\" of ") .. owner.type.name
    local ____order_includes_result_11
    if __TS__ArrayIncludes(order, -1) then
        ____order_includes_result_11 = nil
    else
        ____order_includes_result_11 = reordering(
            args[1].source.text,
            __TS__ArrayMap(
                args,
                function(____, ____bindingPattern0)
                    local element
                    element = ____bindingPattern0.element
                    return element
                end
            ),
            order,
            "Put the <arg>s in the constructor's order"
        )
    end
    local edit = ____order_includes_result_11
    return {__TS__ObjectAssign(
        {},
        problemAt(
            spanOf(args[at + 1], {"column"}),
            "constructor-order",
            message
        ),
        {edits = listOf(edit)}
    )}
end
local function argumentProblems(view, owner, args)
    local isNamed = __TS__ArrayEvery(
        args,
        function(____, ____bindingPattern0)
            local property
            property = ____bindingPattern0.property
            return property ~= ""
        end
    )
    local hasFactory = __TS__ArraySome(
        {"ObjectFactory", "DefaultObjectFactory"},
        function(____, name) return view.has(Key.subtypeOf(name)) end
    )
    local lists = constructorsOf(view, owner)
    if lists == nil or not isNamed and (hasFactory or __TS__ArraySome(
        args,
        function(____, ____bindingPattern0)
            local property
            property = ____bindingPattern0.property
            return property ~= ""
        end
    )) then
        return {}
    end
    local ____owner_type_12 = owner.type
    local name = ____owner_type_12.name
    local holder = args[1].element.parent or args[1].element
    local span = args[1].mapper.annotated == nil and tagNameSpan(holder) or spanOf(args[1], {"column"})
    local function refusal(cause, edits)
        if edits == nil then
            edits = {}
        end
        return {__TS__ObjectAssign(
            {},
            problemAt(span, "no-constructor", (cause .. ", so MyBatis throws ") .. (isNamed and "at start-up" or "for each row")),
            {edits = edits}
        )}
    end
    local counting = __TS__ArrayFilter(
        lists,
        function(____, list) return #list == #args end
    )
    local function isKnown(____bindingPattern0)
        local property
        property = ____bindingPattern0.property
        return __TS__ArraySome(
            lists,
            function(____, list) return __TS__ArraySome(
                list,
                function(____, each) return parameterName(view, owner, each) == property end
            ) end
        )
    end
    if isNamed and not __TS__ArrayEvery(
        args,
        function(____, arg) return isKnown(arg) end
    ) then
        return {}
    end
    if #counting == 0 then
        return refusal((("no constructor of " .. name) .. " takes ") .. counted(#args, "value"))
    end
    local verdicts = gather(
        counting,
        function(list) return listOf(misfitsIn(view, owner, args, list)) end
    )
    if #verdicts == 0 then
        return refusal(("no constructor of " .. name) .. " has just these parameters")
    end
    local swaps = #counting == 1 and swapProblems(owner, args, counting[1]) or ({})
    if #swaps > 0 or __TS__ArraySome(
        verdicts,
        function(____, misfits) return #misfits == 0 end
    ) then
        return swaps
    end
    local ____verdicts__1_13 = verdicts[1]
    local arg = ____verdicts__1_13[1].arg
    local parameter = ____verdicts__1_13[1].parameter
    local wanted = ____verdicts__1_13[1].wanted
    local written = valueOf(arg.element, "javaType")
    local cause = written == nil and ("before MyBatis 3.6 the <arg> for \"" .. parameter.name) .. "\" needs a javaType" or (((((("\"" .. parameter.name) .. "\" of ") .. name) .. " needs the javaType ") .. aliasOf(wanted or "")) .. ", not ") .. written
    return refusal(
        cause,
        #verdicts == 1 and retyping(verdicts[1]) or ({})
    )
end
--- Why a class with no empty constructor cannot be made by a map that has no `<constructor>`.
function ____exports.classRefusal(view, ____bindingPattern0)
    local args
    local mappings
    local holder
    local owner
    owner = ____bindingPattern0.owner
    holder = ____bindingPattern0.holder
    mappings = ____bindingPattern0.mappings
    args = ____bindingPattern0.args
    if owner == nil or #args > 0 or constructorsOf(view, owner) == nil then
        return nil
    end
    local ____owner_type_14 = owner.type
    local name = ____owner_type_14.name
    local kind = ____owner_type_14.kind
    if isInner(owner) then
        return name .. " is an inner class that is not static, so MyBatis cannot make one"
    end
    local lists = fillableConstructors(view, owner)
    if lists == nil then
        return nil
    end
    local start = name .. " has no empty constructor"
    if #lists == 0 then
        return start .. " beside that of its builder, so MyBatis throws"
    end
    if holder ~= nil and valueOf(holder.element, "autoMapping") == "false" then
        return start .. ", and with autoMapping off MyBatis throws unless the map has a <constructor>"
    end
    local nested = __TS__ArrayFind(
        mappings,
        function(____, ____bindingPattern0)
            local property
            local element
            element = ____bindingPattern0.element
            property = ____bindingPattern0.property
            return (element.name == "collection" or element.name == "association") and __TS__ArrayEvery(
                lists,
                function(____, list) return __TS__ArraySome(
                    list,
                    function(____, each) return each.name == property and takesNoColumn(view, owner, each) end
                ) end
            )
        end
    )
    if nested ~= nil then
        return ((start .. ", so MyBatis passes a column for \"") .. nested.property) .. "\", and throws"
    end
    local isSet = kind == "record" and __TS__ArraySome(
        mappings,
        function(____, ____bindingPattern0)
            local element
            element = ____bindingPattern0.element
            return element.name == "id" or element.name == "result"
        end
    )
    return isSet and name .. " is a record, so MyBatis throws for a <result>; put <arg>s into a <constructor>" or nil
end
function ____exports.constructorProblems(view, map)
    local ____map_22 = map
    local owner = ____map_22.owner
    local holder = ____map_22.holder
    local args = ____map_22.args
    local mappings = ____map_22.mappings
    if owner == nil or holder == nil or __TS__ArraySome(
        mappings,
        function(____, ____bindingPattern0)
            local element
            element = ____bindingPattern0.element
            return element.name == "discriminator"
        end
    ) then
        return {}
    end
    if #args > 0 then
        local ____opt_23 = args[1].element.parent
        return (____opt_23 and ____opt_23.parent) == holder.element and argumentProblems(view, owner, args) or ({})
    end
    return __TS__ArrayMap(
        listOf(____exports.classRefusal(view, map)),
        function(____, message) return __TS__ObjectAssign(
            {},
            problemAt(
                ____exports.typeSpanOf(holder),
                "no-constructor",
                message
            ),
            {edits = {}}
        ) end
    )
end
return ____exports
