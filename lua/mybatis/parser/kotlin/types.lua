if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local compiled, resolvedAlias, QUESTION_MARK, DEEPEST, PRIMITIVES, ARRAYS, RENAMED
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local capture = ____text.capture
local matches = ____text.matches
local replaced = ____text.replaced
local ____bytes = require("mybatis.parser.bytes")
local skipBlanks = ____bytes.skipBlanks
local ____cursor = require("mybatis.parser.kotlin.cursor")
local accept = ____cursor.accept
local acceptWord = ____cursor.acceptWord
local isAt = ____cursor.isAt
local isCutOff = ____cursor.isCutOff
local skipGroup = ____cursor.skipGroup
local ____lexer = require("mybatis.parser.kotlin.lexer")
local isWordAt = ____lexer.isWordAt
local kotlinLexer = ____lexer.kotlinLexer
local next = ____lexer.next
local takeName = ____lexer.takeName
local widenOverDots = ____lexer.widenOverDots
function ____exports.typeCalled(name, ____bindingPattern0)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    return {
        name = name,
        from = from,
        to = to,
        typeArguments = {},
        dimensions = 0
    }
end
function ____exports.unknownType(at)
    return ____exports.typeCalled("?", {from = at, to = at})
end
function compiled(____type, isBoxed)
    local name = __TS__StringStartsWith(____type.name, "kotlin.") and replaced(
        replaced(____type.name, "^kotlin%.collections%.", ""),
        "^kotlin%.(%a+)$",
        "%1"
    ) or ____type.name
    local boxed, ofArray = PRIMITIVES[name], ARRAYS[name]
    local element = ____type.typeArguments[1]
    if name == "Array" and element ~= nil then
        return __TS__ObjectAssign({}, element, {from = ____type.from, to = ____type.to, dimensions = element.dimensions + 1})
    end
    if boxed ~= nil then
        ____type.name = (isBoxed or ____type.isNullable == true) and boxed or string.lower(name)
    else
        ____type.name = ofArray or RENAMED[name] or (name == "Unit" and not isBoxed and "void" or name)
    end
    if ofArray ~= nil then
        ____type.dimensions = 1
    end
    return ____type
end
function ____exports.readDotted(parser)
    local ____parser_0 = parser
    local lexer = ____parser_0.lexer
    local ____lexer_1 = lexer
    local from = ____lexer_1.from
    local segments
    while lexer.kind == 1 do
        widenOverDots(lexer)
        local ____takeName_result_2 = takeName(lexer)
        local name = ____takeName_result_2.name
        local goesOn = isAt(parser, 46) and isWordAt(
            lexer.text,
            skipBlanks(lexer.text, lexer.to)
        )
        if not goesOn and segments == nil then
            return {name = name, from = from, to = lexer.previousTo}
        end
        segments = segments or ({})
        segments[#segments + 1] = name
        if not goesOn then
            break
        end
        next(lexer)
    end
    return {
        name = table.concat(segments or ({}), "."),
        from = from,
        to = lexer.previousTo
    }
end
function ____exports.readAnnotation(parser, into)
    local ____parser_3 = parser
    local lexer = ____parser_3.lexer
    local ____lexer_4 = lexer
    local from = ____lexer_4.from
    next(lexer)
    local ____temp_5
    if string.byte(lexer.text, lexer.to) ~= 58 then
        ____temp_5 = nil
    else
        ____temp_5 = capture(lexer.text, "^(%l+):[%w[]", lexer.from)
    end
    local target = ____temp_5
    if target ~= nil then
        do
            local left = 2
            while left > 0 do
                next(lexer)
                left = left - 1
            end
        end
    end
    local isList = accept(parser, 91)
    repeat
        do
            local written = ____exports.readDotted(parser).name
            if written == "" then
                break
            end
            local argumentsAt = isAt(parser, 40) and lexer.from == lexer.previousTo and lexer.from or nil
            if argumentsAt ~= nil then
                skipGroup(parser)
            end
            local ____into_9 = into
            local ____afterLast_8 = afterLast
            local ____opt_6 = parser.aliases[written]
            ____into_9[#____into_9 + 1] = {
                name = ____afterLast_8(____opt_6 and ____opt_6.name or written, "."),
                from = from,
                to = lexer.previousTo,
                argumentsAt = argumentsAt,
                target = target
            }
        end
    until not (isList and not accept(parser, 93))
end
function ____exports.readTypeArguments(parser, depth)
    local typeArguments = {}
    if not accept(parser, 60) then
        return typeArguments
    end
    repeat
        do
            if isAt(parser, 62) then
                break
            end
            local at = parser.lexer.from
            local isWild = accept(parser, 42)
            local isLower = not isWild and not acceptWord(parser, "out") and acceptWord(parser, "in")
            local ____isWild_10
            if isWild then
                ____isWild_10 = nil
            else
                ____isWild_10 = ____exports.readType(parser, true, depth + 1)
            end
            local ____type = ____isWild_10
            typeArguments[#typeArguments + 1] = (____type == nil or isLower) and ____exports.unknownType(at) or ____type
        end
    until not accept(parser, 44)
    if not accept(parser, 62) then
        parser.file.isBroken = true
    end
    return typeArguments
end
function resolvedAlias(____bindingPattern0, ____type)
    local aliases
    aliases = ____bindingPattern0.aliases
    local first = string.sub(____type.name, 1, ((string.find(____type.name, ".", 1, true)) or 0) - 1)
    local meant = aliases[first]
    if meant == nil then
        return ____type
    end
    local typeArguments = #____type.typeArguments > 0 and ____type.typeArguments or meant.typeArguments
    return __TS__ObjectAssign(
        {},
        ____type,
        {
            name = meant.name .. string.sub(____type.name, #first + 1),
            typeArguments = typeArguments,
            dimensions = meant.dimensions
        }
    )
end
function ____exports.readType(parser, isBoxed, depth)
    if isBoxed == nil then
        isBoxed = false
    end
    if depth == nil then
        depth = 0
    end
    local ____parser_11 = parser
    local lexer = ____parser_11.lexer
    local file = ____parser_11.file
    local ____lexer_12 = lexer
    local from = ____lexer_12.from
    if depth > DEEPEST or isCutOff(parser) or lexer.kind ~= 1 and not isAt(parser, 40) and not isAt(parser, 64) then
        file.isBroken = true
        return ____exports.unknownType(lexer.previousTo)
    end
    while isAt(parser, 64) do
        ____exports.readAnnotation(parser, {})
    end
    acceptWord(parser, "suspend")
    local ____type = ____exports.typeCalled(
        ____exports.readDotted(parser).name,
        {from = from, to = from}
    )
    while isAt(parser, 60) do
        ____type.typeArguments = ____exports.readTypeArguments(parser, depth)
        if isAt(parser, 46) and capture(lexer.text, "^%.%u", lexer.from) ~= nil and accept(parser, 46) then
            ____type.name = ____type.name .. "." .. ____exports.readDotted(parser).name
        end
    end
    local dotAt = lexer.symbol == QUESTION_MARK and lexer.to or lexer.from
    if string.sub(lexer.text, dotAt, dotAt + 1) == ".(" then
        while not isAt(parser, 40) do
            next(lexer)
        end
        ____type.name = ""
    end
    if ____type.name == "" and isAt(parser, 40) then
        skipGroup(parser)
        if accept(parser, 45) and accept(parser, 62) then
            ____exports.readType(parser, true, depth + 1)
        end
        ____type = ____exports.unknownType(from)
    end
    while lexer.symbol == QUESTION_MARK and lexer.from == lexer.previousTo do
        ____type.isNullable = true
        next(lexer)
    end
    if isAt(parser, 38) and capture(lexer.text, "^&%s*Any", lexer.from) ~= nil then
        do
            local left = 2
            while left > 0 do
                next(lexer)
                left = left - 1
            end
        end
    end
    ____type.to = lexer.previousTo
    return compiled(
        resolvedAlias(parser, ____type),
        isBoxed
    )
end
QUESTION_MARK = 63
DEEPEST = 100
PRIMITIVES = {
    Int = "Integer",
    Long = "Long",
    Short = "Short",
    Byte = "Byte",
    Char = "Character",
    Double = "Double",
    Float = "Float",
    Boolean = "Boolean"
}
ARRAYS = {}
for ____, name in ipairs(__TS__ObjectKeys(PRIMITIVES)) do
    ARRAYS[name .. "Array"] = string.lower(name)
end
RENAMED = {}
for ____, name in ipairs({
    "List",
    "Set",
    "Map",
    "Collection",
    "Iterable",
    "Iterator"
}) do
    RENAMED["Mutable" .. name] = name
end
RENAMED.Any = "Object"
function ____exports.readTypeParameters(parser)
    local ____parser_13 = parser
    local lexer = ____parser_13.lexer
    local parameters = {}
    if not accept(parser, 60) then
        return parameters
    end
    repeat
        do
            while isAt(parser, 64) do
                ____exports.readAnnotation(parser, {})
            end
            while acceptWord(parser, "in") or acceptWord(parser, "out") or acceptWord(parser, "reified") do
            end
            if lexer.kind ~= 1 then
                break
            end
            local ____takeName_result_14 = takeName(lexer)
            local name = ____takeName_result_14.name
            local bound = accept(parser, 58) and ____exports.readType(parser, true) or nil
            local ____name_18 = name
            local ____temp_17
            if (bound and bound.name) == "Object" then
                ____temp_17 = nil
            else
                ____temp_17 = bound
            end
            parameters[#parameters + 1] = {name = ____name_18, bound = ____temp_17}
        end
    until not accept(parser, 44)
    if not accept(parser, 62) then
        parser.file.isBroken = true
    end
    return parameters
end
--- `where T : Entity` gives a bound to a type parameter that has none.
function ____exports.readConstraints(parser, parameters)
    if not acceptWord(parser, "where") then
        return
    end
    repeat
        do
            local ____exports_readDotted_result_19 = ____exports.readDotted(parser)
            local name = ____exports_readDotted_result_19.name
            local parameter, bound = __TS__ArrayFind(
                parameters,
                function(____, each) return each.name == name end
            ), accept(parser, 58) and ____exports.readType(parser, true) or nil
            if parameter ~= nil then
                if parameter.bound == nil then
                    parameter.bound = bound
                end
            end
        end
    until not accept(parser, 44)
end
local LITERALS = {
    {"^%-?[%d_]+$", "int"},
    {"^%-?[%d_]+L$", "long"},
    {"^%-?[%d_]*%.[%d_]+$", "double"},
    {"^%-?[%d_.]+[fF]$", "float"},
    {"^true$", "boolean"},
    {"^false$", "boolean"},
    {"^'[^']+'$", "char"}
}
local LONGEST_INFERRED = 2000
--- That of a literal or a constructor call. Of anything else only the compiler can tell.
function ____exports.inferredType(parser, value)
    local written = value.to - value.from > LONGEST_INFERRED and "" or slice(parser.lexer.text, value)
    local inner = __TS__ObjectAssign(
        {},
        parser,
        {
            lexer = kotlinLexer(written),
            file = __TS__ObjectAssign({}, parser.file),
            isWary = false
        }
    )
    local lexer = inner.lexer
    local span = {from = value.from, to = value.from}
    while lexer.kind == 3 do
        next(lexer)
        if lexer.from > #written or accept(inner, 43) then
            return ____exports.typeCalled("String", span)
        end
    end
    local ____opt_20 = __TS__ArrayFind(
        LITERALS,
        function(____, ____bindingPattern0)
            local pattern
            pattern = ____bindingPattern0[1]
            return matches(written, pattern)
        end
    )
    local primitive = ____opt_20 and ____opt_20[2]
    if primitive ~= nil then
        return ____exports.typeCalled(primitive, span)
    end
    local created = matches(written, "^[%l%d_.]*%u[%w_.]*[<(]") and ____exports.readType(inner) or nil
    if created == nil or not matches(
        afterLast(
            capture(written, "^[%w_.]*") or "",
            "."
        ),
        "^%u.*%l"
    ) or not isAt(inner, 40) then
        return ____exports.unknownType(value.from)
    end
    skipGroup(inner)
    return lexer.kind == 0 and __TS__ObjectAssign({}, created, span) or ____exports.unknownType(value.from)
end
return ____exports
