if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local ____exports = {}
local emptyType, kindOf, addConstructor, isBeforeConstructor, readPrimaryConstructor, readSupertypes, readEnumEntries, addInstance, readClass, readSecondaryConstructor, readTypeAlias, readMembers
local ____limits = require("mybatis.base.limits")
local MAX_NESTING = ____limits.MAX_NESTING
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local capitalized = ____text.capitalized
local capture = ____text.capture
local includes = ____text.includes
local replaced = ____text.replaced
local stemOf = ____text.stemOf
local WORD_BYTES = ____text.WORD_BYTES
local ____declarations = require("mybatis.parser.java.declarations")
local enumConstant = ____declarations.enumConstant
local namelessType = ____declarations.namelessType
local newType = ____declarations.newType
local ____cursor = require("mybatis.parser.kotlin.cursor")
local accept = ____cursor.accept
local acceptWord = ____cursor.acceptWord
local isAt = ____cursor.isAt
local isCutOff = ____cursor.isCutOff
local skipGroup = ____cursor.skipGroup
local ____lexer = require("mybatis.parser.kotlin.lexer")
local kotlinLexer = ____lexer.kotlinLexer
local next = ____lexer.next
local takeName = ____lexer.takeName
local wordAt = ____lexer.wordAt
local ____members = require("mybatis.parser.kotlin.members")
local hasAnnotation = ____members.hasAnnotation
local jvmName = ____members.jvmName
local readFunction = ____members.readFunction
local readHead = ____members.readHead
local readParameters = ____members.readParameters
local ____properties = require("mybatis.parser.kotlin.properties")
local addProperty = ____properties.addProperty
local readProperty = ____properties.readProperty
local ____types = require("mybatis.parser.kotlin.types")
local readAnnotation = ____types.readAnnotation
local readConstraints = ____types.readConstraints
local readDotted = ____types.readDotted
local readType = ____types.readType
local readTypeArguments = ____types.readTypeArguments
local readTypeParameters = ____types.readTypeParameters
local typeCalled = ____types.typeCalled
local unknownType = ____types.unknownType
function emptyType(kind, name, at, head, ____bindingPattern0, outer)
    local file
    file = ____bindingPattern0.file
    local ____type = newType(
        kind,
        name,
        at,
        head,
        file.packageName,
        outer or namelessType()
    )
    local ____temp_0 = {{}, {}, {}, {}}
    ____type.fields = ____temp_0[1]
    ____type.methods = ____temp_0[2]
    ____type.constructors = ____temp_0[3]
    ____type.supertypes = ____temp_0[4]
    return ____type
end
function kindOf(keyword, head)
    if keyword == "interface" then
        return keyword
    end
    if head.modifiers.enum ~= nil then
        return "enum"
    end
    return head.modifiers.annotation ~= nil and "annotation" or (hasAnnotation(head, "JvmRecord") and "record" or "class")
end
function addConstructor(____type, head, parameters, span, at)
    if at == nil then
        at = ____type.at
    end
    local constructor = __TS__ObjectAssign({name = ____type.name, written = at == ____type.at and ____type.name or "constructor", at = at}, span, {annotations = head.annotations, typeParameters = {}, isStatic = false, bodyAt = span.to})
    local ____type_constructors_1 = ____type.constructors
    ____type_constructors_1[#____type_constructors_1 + 1] = __TS__ObjectAssign({}, constructor, {parameters = parameters})
    local isPrimary = at == ____type.at
    if isPrimary and #parameters > 0 and __TS__ArrayEvery(
        parameters,
        function(____, ____bindingPattern0)
            local hasDefault
            hasDefault = ____bindingPattern0.hasDefault
            return hasDefault
        end
    ) then
        local ____type_constructors_2 = ____type.constructors
        ____type_constructors_2[#____type_constructors_2 + 1] = __TS__ObjectAssign({}, constructor, {parameters = {}})
    end
end
function isBeforeConstructor(parser)
    if parser.lexer.kind ~= 1 and not isAt(parser, 64) then
        return false
    end
    local ahead = __TS__ObjectAssign(
        {},
        parser,
        {lexer = __TS__ObjectAssign({}, parser.lexer)}
    )
    readHead(ahead)
    return wordAt(ahead.lexer) == "constructor"
end
function readPrimaryConstructor(parser, holder, classHead)
    local ____parser_3 = parser
    local lexer = ____parser_3.lexer
    local isNamed = isBeforeConstructor(parser)
    local head = isNamed and readHead(parser) or __TS__ObjectAssign({}, classHead, {annotations = {}})
    if isNamed then
        next(lexer)
    end
    if not isAt(parser, 40) then
        return
    end
    local ____lexer_4 = lexer
    local from = ____lexer_4.from
    local parameters = readParameters(parser)
    addConstructor(holder.type, head, parameters, {from = from, to = lexer.previousTo})
    for ____, parameter in ipairs(parameters) do
        if parameter.keyword ~= nil then
            addProperty(parser, holder, {variable = parameter, head = parameter.head, isMutable = parameter.keyword == "var", isStored = true})
        end
    end
    if classHead.modifiers.value ~= nil or classHead.modifiers.inline ~= nil then
        local ____holder_type_7 = holder.type
        local ____opt_5 = parameters[1]
        ____holder_type_7.wraps = ____opt_5 and ____opt_5.type
    end
end
function readSupertypes(parser, ____type)
    local ____parser_8 = parser
    local lexer = ____parser_8.lexer
    if not accept(parser, 58) then
        return
    end
    repeat
        do
            do
                local __continue20
                repeat
                    local supertype = readType(parser, true)
                    if isAt(parser, 40) then
                        __TS__ArrayUnshift(____type.supertypes, supertype)
                        skipGroup(parser)
                    elseif supertype.name ~= "?" then
                        local ____type_supertypes_9 = ____type.supertypes
                        ____type_supertypes_9[#____type_supertypes_9 + 1] = supertype
                    end
                    if not acceptWord(parser, "by") then
                        __continue20 = true
                        break
                    end
                    while readDotted(parser).name ~= "" do
                        readTypeArguments(parser, 0)
                        if isAt(parser, 40) then
                            skipGroup(parser)
                        end
                        if not accept(parser, 46) or lexer.kind ~= 1 then
                            break
                        end
                    end
                    __continue20 = true
                until true
                if not __continue20 then
                    break
                end
            end
        end
    until not accept(parser, 44)
end
function readEnumEntries(parser, ____type)
    local ____parser_10 = parser
    local lexer = ____parser_10.lexer
    repeat
        do
            local head = {from = lexer.from, modifiers = {}, annotations = {}}
            while isAt(parser, 64) do
                readAnnotation(parser, head.annotations)
            end
            if lexer.kind ~= 1 or isCutOff(parser) then
                return
            end
            local ____takeName_result_11 = takeName(lexer)
            local name = ____takeName_result_11.name
            local at = ____takeName_result_11.at
            if isAt(parser, 40) then
                skipGroup(parser)
            end
            if isAt(parser, 123) then
                skipGroup(parser)
            end
            local ____type_fields_12 = ____type.fields
            ____type_fields_12[#____type_fields_12 + 1] = enumConstant(
                ____type,
                name,
                at,
                {from = head.from, to = lexer.previousTo},
                head.annotations
            )
        end
    until not accept(parser, 44)
end
function addInstance(holder, name, ____bindingPattern0)
    local at
    local typeName
    typeName = ____bindingPattern0.name
    at = ____bindingPattern0.at
    local span = {from = at, to = at}
    local ____holder_fields_13 = holder.fields
    ____holder_fields_13[#____holder_fields_13 + 1] = __TS__ObjectAssign(
        {name = name, written = "", at = at},
        span,
        {
            annotations = {},
            type = typeCalled(typeName, span),
            isStatic = true,
            isFinal = true
        }
    )
end
function readClass(parser, head, keyword, outer, depth)
    local ____parser_14 = parser
    local lexer = ____parser_14.lexer
    local file = ____parser_14.file
    local keywordAt, isCompanion = lexer.previousTo - #keyword, head.modifiers.companion ~= nil
    local isNamed = lexer.kind == 1 and not (isCompanion and lexer.lineFrom > 0) and not isCutOff(parser)
    if not isNamed and not isCompanion then
        file.isBroken = true
        return
    end
    local ____temp_15 = isNamed and takeName(lexer) or ({name = "Companion", at = keywordAt})
    local name = ____temp_15.name
    local at = ____temp_15.at
    local ____type = emptyType(
        kindOf(keyword, head),
        name,
        at,
        head,
        parser,
        outer
    )
    if not isNamed then
        ____type.written = keyword
    end
    local ____file_types_16 = file.types
    ____file_types_16[#____file_types_16 + 1] = ____type
    local isObject = keyword == "object"
    local holder = {type = ____type, fieldHolder = isCompanion and outer ~= nil and outer.kind ~= "interface" and outer or ____type, hasStaticFields = isObject}
    if isObject then
        addInstance(isCompanion and (outer or ____type) or ____type, isCompanion and name or "INSTANCE", ____type)
    end
    ____type.typeParameters = readTypeParameters(parser)
    if keyword == "class" then
        readPrimaryConstructor(parser, holder, head)
    end
    readSupertypes(parser, ____type)
    readConstraints(parser, ____type.typeParameters)
    local ____parser_17 = parser
    local indentation = ____parser_17.indentation
    if accept(parser, 123) then
        if ____type.kind == "enum" then
            readEnumEntries(parser, ____type)
        end
        readMembers(parser, holder, indentation, depth + 1)
        if not accept(parser, 125) then
            file.isBroken = true
        end
    end
    ____type.to = lexer.previousTo
end
function readSecondaryConstructor(parser, head, ____type)
    local ____parser_18 = parser
    local lexer = ____parser_18.lexer
    local at = lexer.previousTo - #"constructor"
    local parameters = isAt(parser, 40) and readParameters(parser) or ({})
    local bodyAt = lexer.from
    if accept(parser, 58) and readDotted(parser).name ~= "" and isAt(parser, 40) then
        skipGroup(parser)
    end
    if isAt(parser, 123) then
        skipGroup(parser)
    end
    addConstructor(
        ____type,
        head,
        parameters,
        {from = head.from, to = lexer.previousTo},
        at
    )
    ____type.constructors[#____type.constructors].bodyAt = bodyAt
end
function readTypeAlias(parser)
    local ____readDotted_result_19 = readDotted(parser)
    local name = ____readDotted_result_19.name
    local isGeneric = #readTypeParameters(parser) > 0
    if not accept(parser, 61) then
        return
    end
    local ____type = readType(parser, true)
    local ____parser_file_20, ____typeAliases_21 = parser.file, "typeAliases"
    if ____parser_file_20[____typeAliases_21] == nil then
        ____parser_file_20[____typeAliases_21] = {}
    end
    local ____parser_file_typeAliases_23 = parser.file.typeAliases
    ____parser_file_typeAliases_23[#____parser_file_typeAliases_23 + 1] = {
        name = name,
        type = isGeneric and unknownType(____type.from) or ____type
    }
end
function readMembers(parser, holder, outerIndentation, depth)
    local ____parser_24 = parser
    local lexer = ____parser_24.lexer
    local file = ____parser_24.file
    local ____temp_25
    if holder.type.isFileClass == true then
        ____temp_25 = nil
    else
        ____temp_25 = holder.type
    end
    local outer = ____temp_25
    local pending
    if not file.isTooDeep then
        file.isTooDeep = depth > MAX_NESTING
    end
    while lexer.kind ~= 0 and not file.isTooDeep do
        do
            local __continue48
            repeat
                breathe()
                if pending == nil then
                    parser.indentation = outerIndentation
                    if outer ~= nil and isCutOff(parser) then
                        return
                    end
                    if lexer.lineFrom > 0 then
                        parser.indentation = lexer.from - lexer.lineFrom
                    else
                        parser.indentation = math.max(0, outerIndentation)
                    end
                end
                local head = pending or readHead(parser)
                pending = nil
                if isAt(parser, 125) and outer ~= nil then
                    return
                end
                if isAt(parser, 123) or isAt(parser, 40) then
                    file.isBroken = true
                    skipGroup(parser)
                    __continue48 = true
                    break
                end
                local word, isBlank = wordAt(lexer), isAt(parser, 59) or lexer.kind == 0
                next(lexer)
                if word == "class" or word == "interface" or word == "object" then
                    readClass(
                        parser,
                        head,
                        word,
                        outer,
                        depth
                    )
                elseif word == "fun" and acceptWord(parser, "interface") then
                    readClass(
                        parser,
                        head,
                        "interface",
                        outer,
                        depth
                    )
                elseif word == "fun" then
                    readFunction(parser, head, holder)
                elseif word == "val" or word == "var" then
                    pending = readProperty(parser, head, holder, word == "var")
                elseif word == "constructor" and outer ~= nil then
                    readSecondaryConstructor(parser, head, holder.type)
                elseif word == "typealias" then
                    readTypeAlias(parser)
                elseif word == "init" and isAt(parser, 123) then
                    skipGroup(parser)
                elseif not isBlank then
                    file.isBroken = true
                end
                if (pending and pending.from) == lexer.from then
                    pending = nil
                end
                __continue48 = true
            until true
            if not __continue48 then
                break
            end
        end
    end
end
local function readImports(parser)
    local ____parser_28 = parser
    local lexer = ____parser_28.lexer
    local file = ____parser_28.file
    while accept(parser, 59) or wordAt(lexer) == "import" do
        do
            local __continue65
            repeat
                if not acceptWord(parser, "import") or lexer.lineFrom > 0 then
                    __continue65 = true
                    break
                end
                local written = readDotted(parser)
                local name = includes(written.name, ".Companion.") and replaced(written.name, "%.Companion%.", ".") or written.name
                local isOnDemand = accept(parser, 46) and accept(parser, 42)
                local alias = acceptWord(parser, "as") and lexer.lineFrom == 0 and readDotted(parser).name or nil
                if alias ~= nil then
                    parser.aliases[alias] = typeCalled(name, written)
                end
                local ____file_imports_29 = file.imports
                ____file_imports_29[#____file_imports_29 + 1] = {name = name, isOnDemand = isOnDemand, isStatic = true, alias = alias}
                __continue65 = true
            until true
            if not __continue65 then
                break
            end
        end
    end
end
local function parse(path, text, isWary, typeAliases)
    if typeAliases == nil then
        typeAliases = {}
    end
    local file = {
        packageName = "",
        imports = {},
        types = {},
        isBroken = false,
        isTooDeep = false
    }
    local lexer = kotlinLexer(text)
    if not lexer.sawFault then
        lexer.sawFault = isWary
    end
    local parser = {
        lexer = lexer,
        file = file,
        isWary = isWary,
        indentation = -1,
        aliases = {}
    }
    for ____, ____value in ipairs(typeAliases) do
        local name = ____value.name
        local ____type = ____value.type
        parser.aliases[name] = ____type
    end
    local head = {from = 1, modifiers = {}, annotations = {}}
    while capture(text, "^@file:", lexer.from) ~= nil do
        readAnnotation(parser, head.annotations)
    end
    if acceptWord(parser, "package") then
        file.packageName = readDotted(parser).name
    end
    readImports(parser)
    local name = jvmName(parser, head.annotations) or capitalized(replaced(
        stemOf(path),
        ("[^" .. WORD_BYTES) .. "]",
        "_"
    )) .. "Kt"
    local fileClass = __TS__ObjectAssign(
        {},
        emptyType(
            "class",
            name,
            1,
            __TS__ObjectAssign({}, head, {annotations = {}}),
            parser
        ),
        {written = "", to = #text + 1, isFileClass = true}
    )
    readMembers(parser, {type = fileClass, fieldHolder = fileClass, hasStaticFields = true}, -1, 0)
    if #fileClass.fields + #fileClass.methods > 0 then
        __TS__ArrayUnshift(file.types, fileClass)
    end
    if not file.isBroken then
        file.isBroken = lexer.sawFault
    end
    return file
end
--- It reads again where the first reading shows that the text is broken, or declares an alias after its use.
function ____exports.parseKotlin(path, text)
    local first = parse(path, text, false)
    return (first.isBroken or first.typeAliases ~= nil) and parse(path, text, first.isBroken, first.typeAliases) or first
end
return ____exports
