local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local spanOfName = ____span.spanOfName
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local capitalized = ____text.capitalized
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local ____declarations = require("mybatis.parser.java.declarations")
local withDimensions = ____declarations.withDimensions
local ____cursor = require("mybatis.parser.kotlin.cursor")
local accept = ____cursor.accept
local acceptWord = ____cursor.acceptWord
local isAt = ____cursor.isAt
local isAtAccessor = ____cursor.isAtAccessor
local isAtModifier = ____cursor.isAtModifier
local isCutOff = ____cursor.isCutOff
local skipExpression = ____cursor.skipExpression
local skipGroup = ____cursor.skipGroup
local ____lexer = require("mybatis.parser.kotlin.lexer")
local next = ____lexer.next
local takeName = ____lexer.takeName
local ____types = require("mybatis.parser.kotlin.types")
local inferredType = ____types.inferredType
local readAnnotation = ____types.readAnnotation
local readConstraints = ____types.readConstraints
local readType = ____types.readType
local readTypeParameters = ____types.readTypeParameters
local typeCalled = ____types.typeCalled
local unknownType = ____types.unknownType
function ____exports.readHead(parser)
    local ____parser_0 = parser
    local lexer = ____parser_0.lexer
    local head = {from = lexer.from, modifiers = {}, annotations = {}}
    do
        while true do
            if isAt(parser, 64) then
                readAnnotation(parser, head.annotations)
            elseif lexer.kind == 1 and isAtModifier(parser) then
                head.modifiers[takeName(lexer).name] = true
            else
                return head
            end
        end
    end
end
function ____exports.hasAnnotation(____bindingPattern0, name)
    local annotations
    annotations = ____bindingPattern0.annotations
    for ____, annotation in ipairs(annotations) do
        if annotation.name == name then
            return true
        end
    end
    return false
end
local function aimedAt(____bindingPattern0, target, takesPlain)
    local annotations
    annotations = ____bindingPattern0.annotations
    local aimed = {}
    for ____, each in ipairs(annotations) do
        if each.target == target or takesPlain and (each.target or "all") == "all" then
            aimed[#aimed + 1] = each
        end
    end
    return aimed
end
function ____exports.jvmName(____bindingPattern0, annotations)
    local lexer
    lexer = ____bindingPattern0.lexer
    if #annotations == 0 then
        return nil
    end
    local ____opt_1 = __TS__ArrayFind(
        annotations,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == "JvmName"
        end
    )
    local at = ____opt_1 and ____opt_1.argumentsAt
    local ____temp_3
    if at == nil then
        ____temp_3 = nil
    else
        ____temp_3 = capture(lexer.text, "^%([%w%s=]*\"([^\"\n]+)\"", at)
    end
    return ____temp_3
end
local function madeUp(name, ____type, at)
    return {
        name = name,
        written = "",
        at = at,
        from = at,
        to = at,
        annotations = {},
        type = ____type
    }
end
function ____exports.readParameters(parser)
    local ____parser_4 = parser
    local lexer = ____parser_4.lexer
    local parameters = {}
    next(lexer)
    while not isCutOff(parser) and not isAt(parser, 41) do
        local head = ____exports.readHead(parser)
        local keyword = acceptWord(parser, "val") and "val" or (acceptWord(parser, "var") and "var" or nil)
        if lexer.kind ~= 1 then
            break
        end
        local ____takeName_result_5 = takeName(lexer)
        local name = ____takeName_result_5.name
        local at = ____takeName_result_5.at
        local written = accept(parser, 58) and readType(parser) or unknownType(at)
        local ____type = head.modifiers.vararg ~= nil and withDimensions(written, 1) or written
        local to = lexer.previousTo
        local hasDefault = accept(parser, 61)
        if hasDefault then
            skipExpression(parser, true)
        end
        parameters[#parameters + 1] = {
            name = name,
            at = at,
            from = head.from,
            to = to,
            annotations = aimedAt(head, "param", true),
            type = ____type,
            head = head,
            keyword = keyword,
            hasDefault = hasDefault
        }
        if not accept(parser, 44) then
            break
        end
    end
    if not accept(parser, 41) then
        parser.file.isBroken = true
    end
    return parameters
end
--- Gives the offset of the body, if there is one.
function ____exports.skipBody(parser)
    local ____parser_lexer_6 = parser.lexer
    local from = ____parser_lexer_6.from
    if accept(parser, 61) then
        skipExpression(parser, false)
    elseif isAt(parser, 123) then
        skipGroup(parser)
    else
        return nil
    end
    return from
end
--- `name`, or `Receiver.name` for an extension.
local function readDeclaredName(parser)
    local ____parser_7 = parser
    local lexer = ____parser_7.lexer
    if lexer.kind ~= 1 or isCutOff(parser) then
        return nil
    end
    local after = string.sub(lexer.text, lexer.to, lexer.to)
    if after ~= "." and after ~= "<" and after ~= "?" then
        return takeName(lexer)
    end
    local receiver = readType(parser)
    if accept(parser, 46) and lexer.kind == 1 then
        return __TS__ObjectAssign(
            {},
            takeName(lexer),
            {receiver = receiver}
        )
    end
    if not includes(receiver.name, ".") then
        return nil
    end
    local name = afterLast(receiver.name, ".")
    local at = receiver.to - #name - (string.sub(lexer.text, receiver.to - 1, receiver.to - 1) == "`" and 1 or 0)
    if slice(
        lexer.text,
        spanOfName({name = name, at = at})
    ) ~= name then
        return nil
    end
    return {
        name = name,
        at = at,
        receiver = __TS__ObjectAssign(
            {},
            receiver,
            {
                name = beforeLast(receiver.name, "."),
                to = at - 1
            }
        )
    }
end
function ____exports.readFunction(parser, head, ____bindingPattern0)
    local hasStaticFields
    local fieldHolder
    local ____type
    ____type = ____bindingPattern0.type
    fieldHolder = ____bindingPattern0.fieldHolder
    hasStaticFields = ____bindingPattern0.hasStaticFields
    local ____parser_8 = parser
    local lexer = ____parser_8.lexer
    local typeParameters = readTypeParameters(parser)
    local declared = readDeclaredName(parser)
    if declared == nil or not isAt(parser, 40) then
        parser.file.isBroken = true
        return
    end
    local written = declared.name
    local at = declared.at
    local receiver = declared.receiver
    local parameters = ____exports.readParameters(parser)
    if receiver ~= nil then
        __TS__ArrayUnshift(
            parameters,
            madeUp("$this$" .. written, receiver, receiver.from)
        )
    end
    local ____end = lexer.previousTo
    local explicit = accept(parser, 58) and readType(parser) or nil
    readConstraints(parser, typeParameters)
    local returnType = explicit or (isAt(parser, 61) and unknownType(____end) or typeCalled("void", {from = ____end, to = ____end}))
    local bodyAt = ____exports.skipBody(parser)
    local name = ____exports.jvmName(parser, head.annotations)
    local isStatic = ____type.isFileClass == true or hasStaticFields and ____exports.hasAnnotation(head, "JvmStatic")
    local method = {
        name = name or written,
        written = written,
        at = at,
        from = head.from,
        to = lexer.previousTo,
        annotations = head.annotations,
        typeParameters = typeParameters,
        parameters = parameters,
        returnType = returnType,
        isStatic = isStatic,
        bodyAt = bodyAt,
        mayBeMangled = name == nil,
        extended = receiver
    }
    if ____type.kind == "interface" and bodyAt ~= nil and not (head.modifiers.private ~= nil) then
        method.mayRunStatement = true
    end
    if head.modifiers.suspend ~= nil then
        local continuation = typeCalled("kotlin.coroutines.Continuation", {from = ____end, to = ____end})
        parameters[#parameters + 1] = madeUp(
            "$completion",
            __TS__ObjectAssign(
                {},
                continuation,
                {typeArguments = {unknownType(____end)}}
            ),
            ____end - 1
        )
        local ____temp_9 = {
            returnType,
            typeCalled(
                "Object",
                explicit or spanOfName(method)
            )
        }
        method.awaited = ____temp_9[1]
        method.returnType = ____temp_9[2]
    end
    local isForwarded = isStatic and fieldHolder ~= ____type
    local ____type_methods_10 = ____type.methods
    ____type_methods_10[#____type_methods_10 + 1] = isForwarded and __TS__ObjectAssign({}, method, {isStatic = false}) or method
    if isForwarded then
        local ____fieldHolder_methods_11 = fieldHolder.methods
        ____fieldHolder_methods_11[#____fieldHolder_methods_11 + 1] = method
    end
end
local function accessorName(name, prefix)
    if matches(name, "^is[^%l]") then
        return prefix == "get" and name or "set" .. string.sub(name, 3)
    end
    return prefix .. capitalized(name)
end
function ____exports.addProperty(parser, ____bindingPattern0, property)
    local hasStaticFields
    local fieldHolder
    local ____type
    ____type = ____bindingPattern0.type
    fieldHolder = ____bindingPattern0.fieldHolder
    hasStaticFields = ____bindingPattern0.hasStaticFields
    local ____property_12 = property
    local variable = ____property_12.variable
    local head = ____property_12.head
    local isMutable = ____property_12.isMutable
    local isStored = ____property_12.isStored
    local valueAt = ____property_12.valueAt
    local receiver = ____property_12.receiver
    local getter = ____property_12.getter
    local setter = ____property_12.setter
    local ____variable_13 = variable
    local name = ____variable_13.name
    local at = ____variable_13.at
    local from = ____variable_13.from
    local to = ____variable_13.to
    local ____head_14 = head
    local modifiers = ____head_14.modifiers
    local onField = __TS__ArrayFilter(
        aimedAt(head, "field", true),
        function(____, each) return each.name ~= "Param" end
    )
    if isStored then
        local ____fieldHolder_fields_15 = fieldHolder.fields
        ____fieldHolder_fields_15[#____fieldHolder_fields_15 + 1] = {
            name = name,
            at = at,
            from = from,
            to = to,
            annotations = onField,
            type = variable.type,
            isStatic = hasStaticFields,
            isFinal = not isMutable,
            valueAt = valueAt
        }
    end
    if modifiers.const ~= nil or modifiers.internal ~= nil or ____exports.hasAnnotation(head, "JvmField") then
        return
    end
    local function add(prefix, own, returnType, value)
        local isHidden = modifiers.private ~= nil or (own and own.head.modifiers.private ~= nil) == true
        if isHidden and isStored and (own and own.bodyAt) == nil or (own and own.head.modifiers.internal ~= nil) == true then
            return
        end
        local annotations = __TS__ArrayConcat(
            aimedAt(head, prefix, false),
            own and own.head.annotations or ({})
        )
        local isAbstract = not isStored and (own and own.bodyAt or property.bodyAt) == nil
        local ____type_methods_39 = ____type.methods
        local ____temp_29 = ____exports.jvmName(parser, annotations) or (____type.kind == "record" and isStored and name or accessorName(name, prefix))
        local ____name_30 = name
        local ____at_31 = at
        local ____from_32 = from
        local ____to_33 = to
        local ____annotations_34 = annotations
        local ____temp_35 = {}
        local ____TS__ArrayConcat_result_36 = __TS__ArrayConcat(
            listOf(receiver and madeUp("$this$" .. name, receiver, at)),
            listOf(value)
        )
        local ____returnType_37 = returnType
        local ____temp_38 = ____type.isFileClass == true
        local ____isAbstract_28
        if isAbstract then
            ____isAbstract_28 = nil
        else
            ____isAbstract_28 = own and own.bodyAt or property.bodyAt or to
        end
        ____type_methods_39[#____type_methods_39 + 1] = {
            name = ____temp_29,
            written = ____name_30,
            at = ____at_31,
            from = ____from_32,
            to = ____to_33,
            annotations = ____annotations_34,
            typeParameters = ____temp_35,
            parameters = ____TS__ArrayConcat_result_36,
            returnType = ____returnType_37,
            isStatic = ____temp_38,
            bodyAt = ____isAbstract_28
        }
    end
    add("get", getter, variable.type)
    if isMutable then
        add(
            "set",
            setter,
            typeCalled("void", {from = at, to = at}),
            madeUp("value", variable.type, at)
        )
    end
end
--- What follows may be the head of the next declaration, so that is given back.
local function readAccessors(parser, property)
    local ____parser_40 = parser
    local lexer = ____parser_40.lexer
    do
        while true do
            while accept(parser, 59) do
            end
            local indentation = lexer.lineFrom == 0 and parser.indentation or lexer.from - lexer.lineFrom
            local head = ____exports.readHead(parser)
            if not isAtAccessor(parser) then
                parser.indentation = indentation
                return head
            end
            local isGetter = takeName(lexer).name == "get"
            if isAt(parser, 40) then
                skipGroup(parser)
            end
            local written = accept(parser, 58) and readType(parser) or nil
            local bodyAt = ____exports.skipBody(parser)
            if isGetter and written ~= nil then
                property.variable.type = written
            end
            property[isGetter and "getter" or "setter"] = {head = head, bodyAt = bodyAt, from = head.from, to = lexer.previousTo}
            property.variable.to = lexer.previousTo
        end
    end
end
local function usesField(____bindingPattern0, accessor)
    local lexer
    lexer = ____bindingPattern0.lexer
    return (accessor and accessor.bodyAt) == nil or matches(
        slice(lexer.text, accessor),
        "%f[%w_.]field%f[^%w_]"
    )
end
--- Gives the head of the next declaration, which it has to read to see that it is no accessor's.
function ____exports.readProperty(parser, head, holder, isMutable)
    local ____parser_43 = parser
    local lexer = ____parser_43.lexer
    readTypeParameters(parser)
    local declared = readDeclaredName(parser)
    if declared == nil then
        parser.file.isBroken = true
        return nil
    end
    local name = declared.name
    local at = declared.at
    local receiver = declared.receiver
    local explicit = accept(parser, 58) and readType(parser) or nil
    readConstraints(parser, {})
    local isDelegated = acceptWord(parser, "by")
    local valueAt = (isDelegated or accept(parser, 61)) and lexer.from or nil
    if valueAt ~= nil then
        skipExpression(parser, false)
    end
    local to = lexer.previousTo
    local ____type = explicit or ((valueAt == nil or isDelegated) and unknownType(at) or inferredType(parser, {from = valueAt, to = to}))
    local variable = {
        name = name,
        at = at,
        from = head.from,
        to = to,
        annotations = {},
        type = ____type
    }
    local property = {
        variable = variable,
        head = head,
        isMutable = isMutable,
        isStored = false,
        receiver = receiver,
        [isDelegated and "bodyAt" or "valueAt"] = valueAt
    }
    local following = readAccessors(parser, property)
    local mayBeStored = not isDelegated and receiver == nil and holder.type.kind ~= "interface" and not (head.modifiers.abstract ~= nil)
    property.isStored = mayBeStored and (valueAt ~= nil or usesField(parser, property.getter) or isMutable and usesField(parser, property.setter))
    ____exports.addProperty(parser, holder, property)
    return following
end
return ____exports
