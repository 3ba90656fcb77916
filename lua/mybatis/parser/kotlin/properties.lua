if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local capitalized = ____text.capitalized
local matches = ____text.matches
local ____cursor = require("mybatis.parser.kotlin.cursor")
local accept = ____cursor.accept
local acceptWord = ____cursor.acceptWord
local isAt = ____cursor.isAt
local isAtAccessor = ____cursor.isAtAccessor
local skipExpression = ____cursor.skipExpression
local skipGroup = ____cursor.skipGroup
local ____lexer = require("mybatis.parser.kotlin.lexer")
local takeName = ____lexer.takeName
local ____members = require("mybatis.parser.kotlin.members")
local aimedAt = ____members.aimedAt
local hasAnnotation = ____members.hasAnnotation
local jvmName = ____members.jvmName
local madeUp = ____members.madeUp
local readDeclaredName = ____members.readDeclaredName
local readHead = ____members.readHead
local skipBody = ____members.skipBody
local ____types = require("mybatis.parser.kotlin.types")
local inferredType = ____types.inferredType
local readConstraints = ____types.readConstraints
local readType = ____types.readType
local readTypeParameters = ____types.readTypeParameters
local typeCalled = ____types.typeCalled
local unknownType = ____types.unknownType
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
    local ____property_0 = property
    local variable = ____property_0.variable
    local head = ____property_0.head
    local isMutable = ____property_0.isMutable
    local isStored = ____property_0.isStored
    local valueAt = ____property_0.valueAt
    local receiver = ____property_0.receiver
    local getter = ____property_0.getter
    local setter = ____property_0.setter
    local ____variable_1 = variable
    local name = ____variable_1.name
    local at = ____variable_1.at
    local from = ____variable_1.from
    local to = ____variable_1.to
    local ____head_2 = head
    local modifiers = ____head_2.modifiers
    local onField = __TS__ArrayFilter(
        aimedAt(head, "field", true),
        function(____, each) return each.name ~= "Param" end
    )
    if isStored then
        local ____fieldHolder_fields_3 = fieldHolder.fields
        ____fieldHolder_fields_3[#____fieldHolder_fields_3 + 1] = {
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
    if modifiers.const ~= nil or modifiers.internal ~= nil or hasAnnotation(head, "JvmField") then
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
        local ____type_methods_27 = ____type.methods
        local ____temp_17 = jvmName(parser, annotations) or (____type.kind == "record" and isStored and name or accessorName(name, prefix))
        local ____name_18 = name
        local ____at_19 = at
        local ____from_20 = from
        local ____to_21 = to
        local ____annotations_22 = annotations
        local ____temp_23 = {}
        local ____TS__ArrayConcat_result_24 = __TS__ArrayConcat(
            listOf(receiver and madeUp("$this$" .. name, receiver, at)),
            listOf(value)
        )
        local ____returnType_25 = returnType
        local ____temp_26 = ____type.isFileClass == true
        local ____isAbstract_16
        if isAbstract then
            ____isAbstract_16 = nil
        else
            ____isAbstract_16 = own and own.bodyAt or property.bodyAt or to
        end
        ____type_methods_27[#____type_methods_27 + 1] = {
            name = ____temp_17,
            written = ____name_18,
            at = ____at_19,
            from = ____from_20,
            to = ____to_21,
            annotations = ____annotations_22,
            typeParameters = ____temp_23,
            parameters = ____TS__ArrayConcat_result_24,
            returnType = ____returnType_25,
            isStatic = ____temp_26,
            bodyAt = ____isAbstract_16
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
    local ____parser_28 = parser
    local lexer = ____parser_28.lexer
    do
        while true do
            while accept(parser, 59) do
            end
            local indentation = lexer.lineFrom == 0 and parser.indentation or lexer.from - lexer.lineFrom
            local head = readHead(parser)
            if not isAtAccessor(parser) then
                parser.indentation = indentation
                return head
            end
            local isGetter = takeName(lexer).name == "get"
            if isAt(parser, 40) then
                skipGroup(parser)
            end
            local written = accept(parser, 58) and readType(parser) or nil
            local bodyAt = skipBody(parser)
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
    local ____parser_31 = parser
    local lexer = ____parser_31.lexer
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
