if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local readMembers, readMember, readTypeDeclaration, TYPE_KINDS
local ____lists = require("mybatis.parser.lists")
local appended = ____lists.appended
local ____treesitter = require("mybatis.parser.treesitter")
local childOfType = ____treesitter.childOfType
local endOf = ____treesitter.endOf
local field = ____treesitter.field
local hasGrammar = ____treesitter.hasGrammar
local partsOf = ____treesitter.partsOf
local readTree = ____treesitter.readTree
local spanOf = ____treesitter.spanOf
local startOf = ____treesitter.startOf
local textOf = ____treesitter.textOf
local ____declarations = require("mybatis.parser.java.declarations")
local enumConstant = ____declarations.enumConstant
local namelessType = ____declarations.namelessType
local newType = ____declarations.newType
local recordField = ____declarations.recordField
local ____file = require("mybatis.parser.java.legacy.file")
local parseJava = ____file.parseJava
local ____members = require("mybatis.parser.java.treesitter.members")
local readFields = ____members.readFields
local readMethod = ____members.readMethod
local readParameters = ____members.readParameters
local ____types = require("mybatis.parser.java.treesitter.types")
local dottedName = ____types.dottedName
local readAnnotations = ____types.readAnnotations
local readType = ____types.readType
local readTypeParameters = ____types.readTypeParameters
local unannotatedParts = ____types.unannotatedParts
function readMembers(text, body, file, owner)
    for ____, node in ipairs(partsOf(body)) do
        local kind = TYPE_KINDS[node:type()]
        if kind == nil then
            readMember(text, node, file, owner)
        else
            readTypeDeclaration(
                text,
                node,
                kind,
                file,
                owner
            )
        end
    end
end
function readMember(text, node, file, owner)
    repeat
        local ____switch12 = node:type()
        local ____cond12 = ____switch12 == "package_declaration"
        if ____cond12 then
            file.packageName = dottedName(
                text,
                unannotatedParts(node)[1]
            )
            break
        end
        ____cond12 = ____cond12 or ____switch12 == "import_declaration"
        if ____cond12 then
            local ____file_imports_1 = file.imports
            ____file_imports_1[#____file_imports_1 + 1] = {
                name = dottedName(
                    text,
                    partsOf(node)[1]
                ),
                isStatic = childOfType(node, "static") ~= nil,
                isOnDemand = childOfType(node, "asterisk") ~= nil
            }
            break
        end
        ____cond12 = ____cond12 or (____switch12 == "field_declaration" or ____switch12 == "constant_declaration")
        if ____cond12 then
            for ____, declared in ipairs(readFields(text, node, owner)) do
                owner.fields = appended(owner.fields, declared)
            end
            break
        end
        ____cond12 = ____cond12 or (____switch12 == "method_declaration" or ____switch12 == "annotation_type_element_declaration")
        if ____cond12 then
            owner.methods = appended(
                owner.methods,
                readMethod(text, node)
            )
            break
        end
        ____cond12 = ____cond12 or ____switch12 == "constructor_declaration"
        if ____cond12 then
            owner.constructors = appended(
                owner.constructors,
                readMethod(text, node)
            )
            break
        end
        ____cond12 = ____cond12 or ____switch12 == "enum_constant"
        if ____cond12 then
            do
                local name = field(node, "name")
                local constant = enumConstant(
                    owner,
                    textOf(text, name),
                    startOf(name),
                    spanOf(node),
                    readAnnotations(text, node)
                )
                owner.fields = appended(owner.fields, constant)
                break
            end
        end
        ____cond12 = ____cond12 or ____switch12 == "enum_body_declarations"
        if ____cond12 then
            readMembers(text, node, file, owner)
            break
        end
    until true
end
function readTypeDeclaration(text, node, kind, file, outer)
    local name = field(node, "name")
    local modifiers = {
        from = startOf(node),
        annotations = readAnnotations(text, node)
    }
    local ____type = newType(
        kind,
        textOf(text, name),
        startOf(name),
        modifiers,
        file.packageName,
        outer
    )
    ____type.to = endOf(node)
    ____type.typeParameters = readTypeParameters(text, node)
    ____type.fields = __TS__ArrayMap(
        readParameters(text, node),
        function(____, component) return recordField(component) end
    )
    local interfaces = childOfType(node, "super_interfaces") or childOfType(node, "extends_interfaces")
    for ____, list in ipairs({
        partsOf(childOfType(node, "superclass")),
        partsOf(childOfType(interfaces, "type_list"))
    }) do
        for ____, supertype in ipairs(list) do
            ____type.supertypes = appended(
                ____type.supertypes,
                readType(text, supertype)
            )
        end
    end
    local ____file_types_2 = file.types
    ____file_types_2[#____file_types_2 + 1] = ____type
    readMembers(
        text,
        field(node, "body"),
        file,
        ____type
    )
end
TYPE_KINDS = {
    class_declaration = "class",
    interface_declaration = "interface",
    enum_declaration = "enum",
    record_declaration = "record",
    annotation_type_declaration = "annotation"
}
--- Undefined where the legacy parser must answer instead.
function ____exports.parseJavaTree(text)
    if not hasGrammar("java") then
        return nil
    end
    local ____parseJava_result_0 = parseJava(text)
    local isBroken = ____parseJava_result_0.isBroken
    local isTooDeep = ____parseJava_result_0.isTooDeep
    if isBroken or isTooDeep then
        return nil
    end
    return readTree(
        text,
        "java",
        function(root)
            local file = {
                packageName = "",
                imports = {},
                types = {},
                isBroken = false,
                isTooDeep = false
            }
            readMembers(
                text,
                root,
                file,
                namelessType()
            )
            return file
        end
    )
end
return ____exports
