if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____text = require("mybatis.base.text")
local simpleName = ____text.simpleName
local wordSet = ____text.wordSet
--- Nearly every file names some of these, so they get no key.
____exports.UBIQUITOUS = wordSet("? void boolean byte char short int long float double Boolean Integer Long Double\n  Object String List Map Set Collection Date BigDecimal Logger")
local function visitWhole(written, member, visit)
    if written == nil then
        return
    end
    visit(written, member)
    for ____, argument in ipairs(written.typeArguments) do
        visitWhole(argument, member, visit)
    end
end
local function visitBounds(parameters, member, visit)
    for ____, ____value in ipairs(parameters) do
        local bound = ____value.bound
        visitWhole(bound, member, visit)
    end
end
--- Parameters count where MyBatis reads them: on a setter, and in an interface.
function ____exports.eachHeldType(____type, visit)
    for ____, ____value in ipairs(____type.supertypes) do
        local typeArguments = ____value.typeArguments
        for ____, argument in ipairs(typeArguments) do
            visitWhole(argument, nil, visit)
        end
    end
    visitBounds(____type.typeParameters, nil, visit)
    visitWhole(____type.wraps, nil, visit)
    for ____, field in ipairs(____type.fields) do
        visitWhole(field.type, field, visit)
    end
    for ____, method in ipairs(____type.methods) do
        visitWhole(method.returnType, method, visit)
        visitWhole(method.awaited, method, visit)
        visitBounds(method.typeParameters, method, visit)
        if ____type.kind == "interface" or #method.parameters == 1 and __TS__StringStartsWith(method.name, "set") then
            for ____, parameter in ipairs(method.parameters) do
                visitWhole(parameter.type, method, visit)
            end
        end
    end
end
--- The member classes whose names mean them all over their file. A generator writes the same ones into each.
local function ownNames(____bindingPattern0)
    local types
    types = ____bindingPattern0.types
    local names = {}
    local top = unpack(types, 1, 1)
    for ____, ____value in ipairs(types) do
        local name = ____value.name
        local outerName = ____value.outerName
        if outerName == top.binaryName then
            names[name] = true
        end
    end
    for ____, ____type in ipairs(types) do
        do
            local __continue25
            repeat
                if ____type == top then
                    __continue25 = true
                    break
                end
                local isInDoubt = __TS__ArraySome(
                    ____type.supertypes,
                    function(____, ____bindingPattern0)
                        local name
                        name = ____bindingPattern0.name
                        return not (names[name] ~= nil) and name ~= "Serializable"
                    end
                )
                if isInDoubt or ____type.outerName == nil then
                    return {}
                end
                __continue25 = true
            until true
            if not __continue25 then
                break
            end
        end
    end
    return names
end
--- The simple names of the types that a file holds, and that other files may declare.
function ____exports.foreignTypesIn(java)
    local names = {}
    local passed = ownNames(java)
    local function add(name)
        if ____exports.UBIQUITOUS[name] ~= nil or passed[name] ~= nil then
            return
        end
        passed[name] = true
        names[#names + 1] = simpleName(name)
    end
    local function visit(____bindingPattern0)
        local name
        name = ____bindingPattern0.name
        add(name)
    end
    for ____, ____type in ipairs(java.types) do
        ____exports.eachHeldType(____type, visit)
    end
    if java.skimmedTypes ~= nil then
        for name in pairs(java.skimmedTypes) do
            add(name)
        end
    end
    for ____, ____value in ipairs(java.typeAliases or ({})) do
        local ____type = ____value.type
        visitWhole(____type, nil, visit)
    end
    for ____, ____value in ipairs(java.imports) do
        local name = ____value.name
        local alias = ____value.alias
        if alias ~= nil then
            names[#names + 1] = simpleName(name)
        end
    end
    if #names > 1 then
        table.sort(names)
    end
    return names
end
return ____exports
