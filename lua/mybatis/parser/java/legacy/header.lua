if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____groups = require("mybatis.parser.java.legacy.groups")
local skipGroup = ____groups.skipGroup
local ____members = require("mybatis.parser.java.legacy.members")
local endDeclaration = ____members.endDeclaration
local ____state = require("mybatis.parser.java.legacy.state")
local accept = ____state.accept
local acceptWord = ____state.acceptWord
local pace = ____state.pace
local ____types = require("mybatis.parser.java.legacy.types")
local readName = ____types.readName
local ____lexer = require("mybatis.parser.java.lexer")
local advance = ____lexer.advance
local dottedNameEnd = ____lexer.dottedNameEnd
local seek = ____lexer.seek
--- Stops on the `*` of an import on demand.
local function readDottedName(parser)
    local lexer = parser.lexer
    if lexer.kind ~= 1 then
        return nil
    end
    local to = dottedNameEnd(lexer)
    if to > lexer.to and string.byte(lexer.text, to) == 59 then
        local name = string.sub(lexer.text, lexer.from, to - 1)
        seek(lexer, to)
        return name
    end
    local segments = {}
    repeat
        do
            pace(parser, lexer.from)
            local segment = readName(lexer)
            if segment == nil then
                return nil
            end
            segments[#segments + 1] = segment
        end
    until not (accept(lexer, 46) and lexer.symbol ~= 42)
    return table.concat(segments, ".")
end
function ____exports.readPackage(parser)
    advance(parser.lexer)
    local name = readDottedName(parser)
    if name == nil or not endDeclaration(parser) then
        return false
    end
    parser.file.packageName = name
    return true
end
function ____exports.readImport(parser)
    local lexer = parser.lexer
    advance(lexer)
    local isStatic = acceptWord(lexer, "static")
    local name = readDottedName(parser)
    if name == "module" and lexer.kind == 1 then
        return readDottedName(parser) ~= nil and endDeclaration(parser)
    end
    local isOnDemand = accept(lexer, 42)
    if name == nil or not endDeclaration(parser) then
        return false
    end
    local ____parser_file_imports_0 = parser.file.imports
    ____parser_file_imports_0[#____parser_file_imports_0 + 1] = {name = name, isStatic = isStatic, isOnDemand = isOnDemand}
    return true
end
function ____exports.skipModule(parser)
    local lexer = parser.lexer
    acceptWord(lexer, "open")
    if not acceptWord(lexer, "module") or readDottedName(parser) == nil then
        return false
    end
    if lexer.symbol ~= 123 then
        return false
    end
    skipGroup(parser)
    return true
end
return ____exports
