if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local readFile, readMember, readDeclaration, readOrSkim, startsRecord, skipBrokenMember, readTypeDeclaration, readTypeHeader, readTypeBody, hasMoreMembers
local ____lists = require("mybatis.parser.lists")
local appended = ____lists.appended
local ____declarations = require("mybatis.parser.java.declarations")
local namelessType = ____declarations.namelessType
local newType = ____declarations.newType
local recordField = ____declarations.recordField
local ____groups = require("mybatis.parser.java.legacy.groups")
local groupEnd = ____groups.groupEnd
local skipGroup = ____groups.skipGroup
local skipIndented = ____groups.skipIndented
local ____header = require("mybatis.parser.java.legacy.header")
local readImport = ____header.readImport
local readPackage = ____header.readPackage
local skipModule = ____header.skipModule
local ____members = require("mybatis.parser.java.legacy.members")
local readEnumConstants = ____members.readEnumConstants
local readFieldsOrMethod = ____members.readFieldsOrMethod
local readModifiers = ____members.readModifiers
local readParameters = ____members.readParameters
local ____state = require("mybatis.parser.java.legacy.state")
local accept = ____state.accept
local descend = ____state.descend
local followsLineEnd = ____state.followsLineEnd
local indentOf = ____state.indentOf
local isWord = ____state.isWord
local markBroken = ____state.markBroken
local newParser = ____state.newParser
local NO_INDENT = ____state.NO_INDENT
local noteMemberIndent = ____state.noteMemberIndent
local pace = ____state.pace
local resumeAt = ____state.resumeAt
local ____skim = require("mybatis.parser.java.legacy.skim")
local skimMember = ____skim.skimMember
local ____types = require("mybatis.parser.java.legacy.types")
local readName = ____types.readName
local readTypeList = ____types.readTypeList
local readTypeParameters = ____types.readTypeParameters
local ____lexer = require("mybatis.parser.java.lexer")
local advance = ____lexer.advance
local mayBeKeyword = ____lexer.mayBeKeyword
local tokenText = ____lexer.tokenText
function readFile(parser)
    local ____parser_1 = parser
    local lexer = ____parser_1.lexer
    local file = ____parser_1.file
    local outside = namelessType()
    while lexer.kind ~= 0 do
        readMember(parser, outside)
    end
    file.isBroken = not file.isTooDeep and (file.isBroken or lexer.sawFault)
    return file
end
function readMember(parser, owner)
    local lexer = parser.lexer
    pace(parser, lexer.from)
    if accept(lexer, 59) then
        return
    end
    if lexer.isWary then
        noteMemberIndent(parser)
    end
    local modifiers = readModifiers(parser)
    local headAt = lexer.from
    if readDeclaration(parser, owner, modifiers) then
        return
    end
    markBroken(parser)
    if parser.fuel > 0 or lexer.from == headAt then
        skipBrokenMember(parser, headAt, headAt > modifiers.from)
    end
end
function readDeclaration(parser, owner, modifiers)
    local lexer = parser.lexer
    if lexer.symbol == 123 then
        skipGroup(parser)
        return true
    end
    if lexer.symbol == 64 then
        advance(lexer)
        return isWord(lexer, "interface") and readTypeDeclaration(parser, "annotation", owner, modifiers)
    end
    if not mayBeKeyword(lexer) then
        return readOrSkim(parser, owner, modifiers)
    end
    local word = tokenText(lexer)
    if word == "class" or word == "interface" or word == "enum" or word == "record" and startsRecord(parser) then
        return readTypeDeclaration(parser, word, owner, modifiers)
    end
    if parser.depth == 0 then
        if word == "import" then
            return readImport(parser)
        end
        if word == "package" then
            return readPackage(parser)
        end
        if word == "module" or word == "open" then
            return skipModule(parser)
        end
    end
    return readOrSkim(parser, owner, modifiers)
end
function readOrSkim(parser, owner, modifiers)
    local held = parser.file.skimmedTypes
    local maySkim = held ~= nil and parser.depth > 0 and owner.kind == "class"
    return maySkim and skimMember(parser, held) or readFieldsOrMethod(parser, owner, modifiers)
end
function startsRecord(parser)
    local lexer = parser.lexer
    local before = lexer.previousTo
    advance(lexer)
    local isRecord = readName(lexer) ~= nil and (lexer.symbol == 40 or lexer.symbol == 60)
    resumeAt(parser, before)
    return isRecord
end
function skipBrokenMember(parser, headAt, hasModifiers)
    local lexer = parser.lexer
    resumeAt(parser, headAt)
    if lexer.symbol == 125 and hasModifiers then
        return
    end
    repeat
        do
            pace(parser, lexer.from)
            if accept(lexer, 59) then
                return
            end
            if lexer.symbol == 123 then
                skipGroup(parser)
            else
                advance(lexer)
            end
        end
    until not (lexer.symbol ~= 125 and not followsLineEnd(lexer))
    if followsLineEnd(lexer) and parser.memberIndent > parser.typeIndent then
        skipIndented(parser, 125, false)
    end
end
function readTypeDeclaration(parser, kind, outer, modifiers)
    local ____parser_2 = parser
    local lexer = ____parser_2.lexer
    local file = ____parser_2.file
    advance(lexer)
    local at = lexer.from
    local isNameOnNewLine = followsLineEnd(lexer)
    local name = readName(lexer)
    if name == nil then
        return false
    end
    local ____type = newType(
        kind,
        name,
        at,
        modifiers,
        file.packageName,
        outer
    )
    if not readTypeHeader(parser, ____type) then
        if isNameOnNewLine then
            return false
        end
        markBroken(parser)
        if parser.fuel > 0 then
            resumeAt(parser, at + #name)
        end
        while lexer.symbol ~= 123 and not followsLineEnd(lexer) do
            pace(parser, lexer.from)
            advance(lexer)
        end
    end
    if descend(parser) then
        local ____file_types_3 = file.types
        ____file_types_3[#____file_types_3 + 1] = ____type
        readTypeBody(parser, ____type)
    end
    parser.depth = parser.depth - 1
    ____type.to = lexer.previousTo
    return true
end
function readTypeHeader(parser, ____type)
    local lexer = parser.lexer
    local typeParameters = readTypeParameters(parser)
    if typeParameters == nil then
        return false
    end
    ____type.typeParameters = typeParameters
    if ____type.kind == "record" then
        local components = {}
        local isComplete = readParameters(parser, components) ~= nil
        for ____, component in ipairs(components) do
            ____type.fields = appended(
                ____type.fields,
                recordField(component)
            )
        end
        if not isComplete then
            return false
        end
    end
    local supertypes = {}
    ____type.supertypes = supertypes
    if isWord(lexer, "extends") and not readTypeList(parser, 44, supertypes) then
        return false
    end
    if isWord(lexer, "implements") and not readTypeList(parser, 44, supertypes) then
        return false
    end
    if isWord(lexer, "permits") and not readTypeList(parser, 44, {}) then
        return false
    end
    return lexer.symbol == 123
end
function readTypeBody(parser, ____type)
    local lexer = parser.lexer
    local ____parser_4 = parser
    local ownIndent = ____parser_4.memberIndent
    local outerIndent = ____parser_4.typeIndent
    local isNested = parser.depth > 1
    if isNested and lexer.symbol ~= 123 then
        return
    end
    local isMeasured = lexer.isWary and isNested and parser.fuel > 0
    local to = isMeasured and groupEnd(parser) or #lexer.text + 1
    parser.typeIndent = ownIndent
    accept(lexer, 123)
    if ____type.kind == "enum" then
        readEnumConstants(parser, ____type)
    end
    local isClosed = false
    while not isClosed and lexer.from < to do
        if accept(lexer, 125) then
            local ____temp_6 = not lexer.isWary
            if not ____temp_6 then
                local ____isMeasured_5
                if isMeasured then
                    ____isMeasured_5 = lexer.from >= to
                else
                    ____isMeasured_5 = isNested or not hasMoreMembers(parser)
                end
                ____temp_6 = ____isMeasured_5
            end
            isClosed = ____temp_6
            if not isClosed then
                markBroken(parser)
            end
        else
            readMember(parser, ____type)
        end
    end
    if not isClosed then
        markBroken(parser)
    end
    parser.memberIndent = ownIndent
    parser.typeIndent = outerIndent
end
function hasMoreMembers(parser)
    local lexer = parser.lexer
    if lexer.kind == 0 then
        return false
    end
    local indent = indentOf(lexer)
    local ____temp_7
    if indent == NO_INDENT then
        ____temp_7 = lexer.kind == 5 and lexer.symbol ~= 64 and lexer.symbol ~= 59
    else
        ____temp_7 = lexer.symbol == 125 or indent > parser.typeIndent
    end
    return ____temp_7
end
function ____exports.parseJava(text)
    local file = readFile(newParser(text, false))
    return file.isBroken and not file.isTooDeep and readFile(newParser(text, true)) or file
end
--- As much as a file's keys need, unless its code counts. Undefined where it is broken.
function ____exports.skimJava(text)
    local parser = newParser(text, false)
    parser.file.skimmedTypes = {}
    local file = readFile(parser)
    local ____file_isBroken_0
    if file.isBroken then
        ____file_isBroken_0 = nil
    else
        ____file_isBroken_0 = file
    end
    return ____file_isBroken_0
end
return ____exports
