if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local replaced = ____text.replaced
local WORD_BYTES = ____text.WORD_BYTES
local PRIMITIVES = {
    B = "byte",
    C = "char",
    D = "double",
    F = "float",
    I = "int",
    J = "long",
    S = "short",
    Z = "boolean",
    V = "void"
}
local DEEPEST = 40
local function takes(reading, character)
    local isThere = string.sub(reading.text, reading.at, reading.at) == character
    if isThere then
        reading.at = reading.at + 1
    end
    return isThere
end
local function take(reading, pattern)
    local text = capture(reading.text, pattern, reading.at) or ""
    reading.at = reading.at + #text
    return text
end
local function hasMore(reading, closer)
    return reading.at <= #reading.text and not takes(reading, closer)
end
function ____exports.asIdentifier(name)
    return replaced(
        replaced(name, ("[^" .. WORD_BYTES) .. "$]", "$"),
        "^%f[%d]",
        "_"
    ) .. (name == "" and "_" or "")
end
local function readType(reading, depth)
    if depth == nil then
        depth = 0
    end
    local tag = take(reading, "^.")
    if depth > DEEPEST then
        return "Object"
    end
    if tag == "[" then
        return readType(reading, depth + 1) .. "[]"
    end
    if tag == "*" then
        return "?"
    end
    if tag == "+" or tag == "-" then
        return (("? " .. (tag == "+" and "extends" or "super")) .. " ") .. readType(reading, depth + 1)
    end
    if tag == "T" then
        return ____exports.asIdentifier(string.sub(
            take(reading, "^[^;]*;?"),
            1,
            -2
        ))
    end
    if tag ~= "L" then
        return PRIMITIVES[tag] or "Object"
    end
    local names = {}
    local typeArguments = {}
    repeat
        do
            do
                local __continue14
                repeat
                    names[#names + 1] = take(reading, "^[^<;.]*")
                    if not takes(reading, "<") then
                        __continue14 = true
                        break
                    end
                    typeArguments = {}
                    while hasMore(reading, ">") do
                        typeArguments[#typeArguments + 1] = readType(reading, depth + 1)
                    end
                    __continue14 = true
                until true
                if not __continue14 then
                    break
                end
            end
        end
    until not takes(reading, ".")
    takes(reading, ";")
    return reading.nameOf(table.concat(names, "$")) .. (#typeArguments == 0 and "" or ("<" .. table.concat(typeArguments, ", ")) .. ">")
end
local function readTypeParameters(reading)
    local parameters = {}
    do
        local isGeneric = takes(reading, "<")
        while isGeneric and hasMore(reading, ">") do
            local name = ____exports.asIdentifier(take(reading, "^[^:>]*"))
            local bounds = {}
            while takes(reading, ":") do
                if capture(reading.text, "^:", reading.at) == nil then
                    bounds[#bounds + 1] = readType(reading)
                end
            end
            parameters[#parameters + 1] = (#bounds == 0 or table.concat(bounds, ",") == "Object") and name or (name .. " extends ") .. table.concat(bounds, " & ")
        end
    end
    return #parameters == 0 and "" or ("<" .. table.concat(parameters, ", ")) .. ">"
end
function ____exports.typeText(text, nameOf)
    return readType({text = text, at = 1, nameOf = nameOf})
end
function ____exports.classSignature(text, nameOf)
    local reading = {text = text, at = 1, nameOf = nameOf}
    local typeParameters = readTypeParameters(reading)
    local supertypes = {}
    while reading.at <= #text do
        supertypes[#supertypes + 1] = readType(reading)
    end
    return {typeParameters = typeParameters, supertypes = supertypes}
end
function ____exports.methodSignature(text, nameOf)
    local reading = {text = text, at = 1, nameOf = nameOf}
    local typeParameters = readTypeParameters(reading)
    local parameters = {}
    takes(reading, "(")
    while hasMore(reading, ")") do
        parameters[#parameters + 1] = readType(reading)
    end
    return {
        typeParameters = typeParameters,
        parameters = parameters,
        result = readType(reading)
    }
end
return ____exports
