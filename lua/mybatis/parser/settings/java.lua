local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____text = require("mybatis.base.text")
local beforeLast = ____text.beforeLast
local includes = ____text.includes
local ____lexer = require("mybatis.parser.java.lexer")
local advance = ____lexer.advance
local lexerAt = ____lexer.lexerAt
local tokenText = ____lexer.tokenText
local ____values = require("mybatis.parser.java.values")
local classLiteralOf = ____values.classLiteralOf
local literalOf = ____values.literalOf
local readConcatenation = ____values.readConcatenation
local ____settings = require("mybatis.parser.settings.settings")
local emptySettings = ____settings.emptySettings
--- Moves from the `new` of `new Class<?>[] { … }` to the first item.
local function enterArray(lexer)
    while lexer.kind ~= 0 and lexer.symbol ~= 40 and lexer.symbol ~= 59 do
        local isOpener = lexer.symbol == 123
        advance(lexer)
        if isOpener then
            return
        end
    end
end
local function readArguments(lexer)
    local values = {}
    repeat
        do
            advance(lexer)
            if lexer.kind == 1 and tokenText(lexer) == "new" then
                enterArray(lexer)
            end
            values[#values + 1] = readConcatenation(lexer)
        end
    until not (lexer.symbol == 44)
    return values
end
local function applyCall(settings, method, values)
    if method == "setTypeAliasesPackage" or method == "registerAliases" then
        local ____settings_aliasPackages_0 = settings.aliasPackages
        ____settings_aliasPackages_0[#____settings_aliasPackages_0 + 1] = values[1]
        return
    end
    local ____temp_3
    if method == "registerAlias" then
        local ____opt_1 = literalOf(values[1])
        ____temp_3 = ____opt_1 and ____opt_1.name
    else
        ____temp_3 = nil
    end
    local alias = ____temp_3
    for ____, value in ipairs(values) do
        do
            local __continue10
            repeat
                local ____opt_4 = classLiteralOf(value)
                local className = ____opt_4 and ____opt_4.name
                if className == nil then
                    __continue10 = true
                    break
                end
                if method == "setTypeAliasesSuperType" then
                    settings.aliasSuperType = beforeLast(className, ".")
                else
                    local ____settings_aliases_6 = settings.aliases
                    ____settings_aliases_6[#____settings_aliases_6 + 1] = {alias = alias, className = className}
                end
                __continue10 = true
            until true
            if not __continue10 then
                break
            end
        end
    end
end
local METHODS = {
    "setTypeAliasesPackage",
    "setTypeAliasesSuperType",
    "setTypeAliases",
    "registerAlias",
    "registerAliases"
}
--- The aliases that Java code registers. Their classes keep the `.class`, as they are read by Java's rules.
function ____exports.javaSettings(text)
    if not includes(text, "Alias") or not includes(text, "setTypeAliases") and not includes(text, "registerAlias") then
        return nil
    end
    local settings = emptySettings()
    local lexer = lexerAt(text, 1)
    while lexer.kind ~= 0 do
        local word = lexer.kind == 1 and tokenText(lexer) or ""
        advance(lexer)
        if lexer.symbol == 40 and __TS__ArrayIncludes(METHODS, word) then
            applyCall(
                settings,
                word,
                readArguments(lexer)
            )
        end
    end
    return settings
end
return ____exports
