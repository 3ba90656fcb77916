if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local ____exports = {}
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local spanOfName = ____span.spanOfName
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local includes = ____text.includes
local ____declarations = require("mybatis.parser.java.declarations")
local withDimensions = ____declarations.withDimensions
local ____cursor = require("mybatis.parser.kotlin.cursor")
local accept = ____cursor.accept
local acceptWord = ____cursor.acceptWord
local isAt = ____cursor.isAt
local isAtModifier = ____cursor.isAtModifier
local isCutOff = ____cursor.isCutOff
local skipExpression = ____cursor.skipExpression
local skipGroup = ____cursor.skipGroup
local ____lexer = require("mybatis.parser.kotlin.lexer")
local next = ____lexer.next
local takeName = ____lexer.takeName
local ____types = require("mybatis.parser.kotlin.types")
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
function ____exports.aimedAt(____bindingPattern0, target, takesPlain)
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
function ____exports.madeUp(name, ____type, at)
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
            annotations = ____exports.aimedAt(head, "param", true),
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
function ____exports.readDeclaredName(parser)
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
    local declared = ____exports.readDeclaredName(parser)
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
            ____exports.madeUp("$this$" .. written, receiver, receiver.from)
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
        parameters[#parameters + 1] = ____exports.madeUp(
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
return ____exports
