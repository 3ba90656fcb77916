if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local readMethod, readFields, skipToNextConstant, readEnumConstant, MODIFIERS
local ____text = require("mybatis.base.text")
local wordSet = ____text.wordSet
local ____lists = require("mybatis.parser.lists")
local appended = ____lists.appended
local NONE = ____lists.NONE
local ____declarations = require("mybatis.parser.java.declarations")
local enumConstant = ____declarations.enumConstant
local hasOnlyConstants = ____declarations.hasOnlyConstants
local withDimensions = ____declarations.withDimensions
local ____groups = require("mybatis.parser.java.legacy.groups")
local skipGroup = ____groups.skipGroup
local skipIndented = ____groups.skipIndented
local ____initializers = require("mybatis.parser.java.legacy.initializers")
local skipInitializer = ____initializers.skipInitializer
local ____state = require("mybatis.parser.java.legacy.state")
local accept = ____state.accept
local acceptWord = ____state.acceptWord
local followsLineEnd = ____state.followsLineEnd
local isWord = ____state.isWord
local markBroken = ____state.markBroken
local noteMemberIndent = ____state.noteMemberIndent
local pace = ____state.pace
local resumeAt = ____state.resumeAt
local ____types = require("mybatis.parser.java.legacy.types")
local readAnnotation = ____types.readAnnotation
local readAnnotations = ____types.readAnnotations
local readDimensions = ____types.readDimensions
local readName = ____types.readName
local readType = ____types.readType
local readTypeList = ____types.readTypeList
local readTypeParameters = ____types.readTypeParameters
local ____lexer = require("mybatis.parser.java.lexer")
local advance = ____lexer.advance
local mayBeKeyword = ____lexer.mayBeKeyword
local tokenText = ____lexer.tokenText
--- Stops on the `@` of `@interface`, and on one that starts no annotation.
function ____exports.readModifiers(parser)
    local lexer = parser.lexer
    local modifiers = {from = lexer.from, annotations = NONE, isStatic = false, isFinal = false}
    while true do
        pace(parser, lexer.from)
        if mayBeKeyword(lexer) then
            local word = tokenText(lexer)
            if MODIFIERS[word] ~= nil or word == "sealed" and string.byte(lexer.text, lexer.to) ~= 46 then
                if word == "static" then
                    modifiers.isStatic = true
                elseif word == "final" then
                    modifiers.isFinal = true
                end
                advance(lexer)
            elseif word == "non" and string.sub(lexer.text, lexer.to, lexer.to + 6) == "-sealed" then
                resumeAt(parser, lexer.to + 7)
            else
                return modifiers
            end
        elseif lexer.symbol == 64 then
            local before = lexer.previousTo
            advance(lexer)
            local annotation = readAnnotation(parser)
            if annotation == nil then
                resumeAt(parser, before)
                return modifiers
            end
            modifiers.annotations = appended(modifiers.annotations, annotation)
        else
            return modifiers
        end
    end
end
--- Passes the `;`, or forgives its absence at the end of a line.
function ____exports.endDeclaration(parser)
    local lexer = parser.lexer
    if accept(lexer, 59) then
        return true
    end
    if lexer.symbol ~= 125 and not followsLineEnd(lexer) then
        return false
    end
    markBroken(parser)
    return true
end
function readMethod(parser, owner, modifiers, typeParameters, returnType, name, at)
    local lexer = parser.lexer
    local parameters = ____exports.readParameters(parser, NONE)
    if parameters == nil then
        return nil
    end
    if returnType ~= nil then
        returnType.dimensions = returnType.dimensions + readDimensions(parser)
    end
    if lexer.kind == 1 then
        if isWord(lexer, "throws") and not readTypeList(parser, 44, {}) then
            return nil
        end
        if owner.kind == "annotation" and acceptWord(lexer, "default") then
            if lexer.symbol == 64 then
                readAnnotations(parser, NONE)
            end
            skipInitializer(parser)
        end
    end
    local bodyAt
    if lexer.symbol == 123 then
        bodyAt = lexer.from
        skipGroup(parser)
    elseif not accept(lexer, 59) then
        if not ____exports.endDeclaration(parser) then
            return nil
        end
        if parser.memberIndent > parser.typeIndent then
            skipIndented(parser, 125, false)
        end
    end
    local ____modifiers_0 = modifiers
    local from = ____modifiers_0.from
    local annotations = ____modifiers_0.annotations
    local isStatic = ____modifiers_0.isStatic
    local to = lexer.previousTo
    return {
        name = name,
        at = at,
        from = from,
        to = to,
        annotations = annotations,
        typeParameters = typeParameters,
        returnType = returnType,
        parameters = parameters,
        isStatic = isStatic,
        bodyAt = bodyAt
    }
end
--- Adds to the list as it reads, so a caller that gives its own keeps those before a fault.
function ____exports.readParameters(parser, list)
    local lexer = parser.lexer
    if not accept(lexer, 40) then
        return nil
    end
    local parameters = list
    if accept(lexer, 41) then
        return parameters
    end
    repeat
        do
            local from = lexer.from
            pace(parser, from)
            local annotations = (lexer.symbol == 64 or isWord(lexer, "final")) and ____exports.readModifiers(parser).annotations or NONE
            local ____type = readType(parser)
            if ____type == nil then
                return nil
            end
            local at = lexer.from
            local name = readName(lexer)
            if accept(lexer, 46) then
                name = acceptWord(lexer, "this") and "this" or nil
            end
            if name == nil then
                return nil
            end
            ____type.dimensions = ____type.dimensions + readDimensions(parser)
            if name ~= "this" then
                parameters = appended(parameters, {
                    name = name,
                    at = at,
                    from = from,
                    to = lexer.previousTo,
                    annotations = annotations,
                    type = ____type
                })
            end
        end
    until not accept(lexer, 44)
    return accept(lexer, 41) and parameters or nil
end
function readFields(parser, owner, modifiers, sharedType, firstName, firstAt)
    local lexer = parser.lexer
    local ____modifiers_1 = modifiers
    local from = ____modifiers_1.from
    local annotations = ____modifiers_1.annotations
    local isConstant = hasOnlyConstants(owner)
    local isStatic = isConstant or modifiers.isStatic
    local isFinal = isConstant or modifiers.isFinal
    local fields = {}
    local name = firstName
    local at = firstAt
    while true do
        pace(parser, at)
        local ____type = withDimensions(
            sharedType,
            readDimensions(parser)
        )
        local valueAt
        if accept(lexer, 61) then
            local firstTokenAt = lexer.from
            skipInitializer(parser)
            if lexer.from > firstTokenAt then
                valueAt = firstTokenAt
            end
        end
        fields[#fields + 1] = {
            name = name,
            at = at,
            from = from,
            to = from,
            annotations = annotations,
            type = ____type,
            isStatic = isStatic,
            isFinal = isFinal,
            valueAt = valueAt
        }
        if not accept(lexer, 44) then
            break
        end
        at = lexer.from
        name = readName(lexer)
        if name == nil then
            return false
        end
    end
    if not ____exports.endDeclaration(parser) then
        return false
    end
    for ____, field in ipairs(fields) do
        field.to = lexer.previousTo
        owner.fields = appended(owner.fields, field)
    end
    return true
end
function skipToNextConstant(parser)
    local lexer = parser.lexer
    local before = lexer.previousTo
    if parser.fuel <= 0 then
        return false
    end
    advance(lexer)
    skipIndented(parser, 125, false)
    accept(lexer, 44)
    if (string.find(lexer.text, "^%u[%u%d_]* ?[(,;{]", lexer.from)) ~= nil then
        return true
    end
    resumeAt(parser, before)
    return false
end
function readEnumConstant(parser, owner)
    local lexer = parser.lexer
    local from = lexer.from
    local before = lexer.previousTo
    if lexer.isWary then
        noteMemberIndent(parser)
    end
    local annotations = readAnnotations(parser, NONE)
    local at = lexer.from
    local name = readName(lexer)
    if name ~= nil and lexer.symbol == 40 then
        skipGroup(parser)
    end
    if name ~= nil and lexer.symbol == 123 then
        skipGroup(parser)
    end
    local next = lexer.symbol
    local isEnded = next == 44 or next == 59 or next == 125
    if name == nil or not (isEnded or followsLineEnd(lexer)) then
        resumeAt(parser, before)
        return false
    end
    if not isEnded then
        markBroken(parser)
    end
    owner.fields = appended(
        owner.fields,
        enumConstant(
            owner,
            name,
            at,
            {from = from, to = lexer.previousTo},
            annotations
        )
    )
    return true
end
MODIFIERS = wordSet("public protected private static final abstract default native synchronized transient volatile strictfp")
function ____exports.readFieldsOrMethod(parser, owner, modifiers)
    local lexer = parser.lexer
    local typeParameters = readTypeParameters(parser)
    if typeParameters == nil then
        return false
    end
    if lexer.symbol == 64 then
        if typeParameters == NONE then
            return false
        end
        modifiers.annotations = readAnnotations(parser, modifiers.annotations)
    end
    local ____type = readType(parser)
    if ____type == nil then
        return false
    end
    if lexer.kind ~= 1 then
        if ____type.name ~= owner.name then
            return false
        end
        if lexer.symbol == 123 and owner.kind == "record" then
            skipGroup(parser)
            return true
        end
        local constructor = readMethod(
            parser,
            owner,
            modifiers,
            typeParameters,
            nil,
            ____type.name,
            ____type.from
        )
        if constructor ~= nil then
            owner.constructors = appended(owner.constructors, constructor)
        end
        return constructor ~= nil
    end
    local at = lexer.from
    local name = readName(lexer)
    if name == nil then
        return false
    end
    if lexer.symbol ~= 40 then
        return readFields(
            parser,
            owner,
            modifiers,
            ____type,
            name,
            at
        )
    end
    local method = readMethod(
        parser,
        owner,
        modifiers,
        typeParameters,
        ____type,
        name,
        at
    )
    if method ~= nil then
        owner.methods = appended(owner.methods, method)
    end
    return method ~= nil
end
--- Reads up to the first thing that is no constant, which is left for the reader of members.
function ____exports.readEnumConstants(parser, owner)
    local lexer = parser.lexer
    while lexer.symbol ~= 59 and lexer.symbol ~= 125 do
        pace(parser, lexer.from)
        local indentBefore = parser.memberIndent
        if not accept(lexer, 44) and not readEnumConstant(parser, owner) then
            markBroken(parser)
            if owner.fields ~= NONE then
                parser.memberIndent = indentBefore
            end
            if not skipToNextConstant(parser) then
                return
            end
        end
    end
end
return ____exports
