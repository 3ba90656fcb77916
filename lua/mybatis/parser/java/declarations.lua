if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____lists = require("mybatis.parser.lists")
local NONE = ____lists.NONE
--- A type with no members yet.
function ____exports.newType(kind, name, at, ____bindingPattern0, packageName, outer)
    local annotations
    local from
    from = ____bindingPattern0.from
    annotations = ____bindingPattern0.annotations
    local ____temp_0
    if outer.name == "" then
        ____temp_0 = nil
    else
        ____temp_0 = outer.binaryName
    end
    local outerName = ____temp_0
    local topLevelName = packageName == "" and name or (packageName .. ".") .. name
    return {
        kind = kind,
        name = name,
        at = at,
        from = from,
        to = at + #name,
        annotations = annotations,
        binaryName = outerName == nil and topLevelName or (outerName .. "$") .. name,
        outerName = outerName,
        typeParameters = NONE,
        supertypes = NONE,
        fields = NONE,
        methods = NONE,
        constructors = NONE
    }
end
--- Holds what is declared outside any type, as a compact source file may do. It is not among the facts.
function ____exports.namelessType()
    return {
        kind = "class",
        name = "",
        at = 1,
        from = 1,
        to = 1,
        annotations = NONE,
        binaryName = "",
        typeParameters = NONE,
        supertypes = NONE,
        fields = NONE,
        methods = NONE,
        constructors = NONE
    }
end
function ____exports.hasOnlyConstants(____type)
    return ____type.kind == "interface" or ____type.kind == "annotation"
end
function ____exports.withDimensions(____type, more)
    if more == 0 then
        return ____type
    end
    local ____type_1 = ____type
    local name = ____type_1.name
    local from = ____type_1.from
    local to = ____type_1.to
    local typeArguments = ____type_1.typeArguments
    return {
        name = name,
        from = from,
        to = to,
        typeArguments = typeArguments,
        dimensions = ____type.dimensions + more
    }
end
function ____exports.enumConstant(owner, name, at, ____bindingPattern0, annotations)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local ____type = {
        name = owner.name,
        from = at,
        to = at + #name,
        typeArguments = NONE,
        dimensions = 0
    }
    return {
        name = name,
        at = at,
        from = from,
        to = to,
        annotations = annotations,
        type = ____type,
        isStatic = true,
        isFinal = true
    }
end
function ____exports.recordField(____bindingPattern0)
    local ____type
    local annotations
    local to
    local from
    local at
    local name
    name = ____bindingPattern0.name
    at = ____bindingPattern0.at
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    annotations = ____bindingPattern0.annotations
    ____type = ____bindingPattern0.type
    return {
        name = name,
        at = at,
        from = from,
        to = to,
        annotations = annotations,
        type = ____type,
        isStatic = false,
        isFinal = true
    }
end
return ____exports
