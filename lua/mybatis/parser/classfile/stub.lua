if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local quoted, valueText, annotationText, ESCAPES
local ____bits = require("mybatis.base.bits")
local band = ____bits.band
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local ____reader = require("mybatis.parser.classfile.reader")
local hasFlag = ____reader.hasFlag
local ____signatures = require("mybatis.parser.classfile.signatures")
local asIdentifier = ____signatures.asIdentifier
local classSignature = ____signatures.classSignature
local methodSignature = ____signatures.methodSignature
local typeText = ____signatures.typeText
function quoted(text)
    local escaped = string.gsub(
        text,
        "[%z%c\"\\]",
        function(character) return ESCAPES[character] or " " end
    )
    return ("\"" .. escaped) .. "\""
end
function valueText(value, nameOf)
    repeat
        local ____switch5 = value.kind
        local ____cond5 = ____switch5 == "string"
        if ____cond5 then
            return quoted(value.text)
        end
        ____cond5 = ____cond5 or ____switch5 == "class"
        if ____cond5 then
            return typeText(value.text, nameOf) .. ".class"
        end
        ____cond5 = ____cond5 or ____switch5 == "enum"
        if ____cond5 then
            return (typeText(value.type, nameOf) .. ".") .. asIdentifier(value.text)
        end
        ____cond5 = ____cond5 or ____switch5 == "annotation"
        if ____cond5 then
            return annotationText(value.annotation, nameOf)
        end
        ____cond5 = ____cond5 or ____switch5 == "array"
        if ____cond5 then
            do
                local items = table.concat(
                    __TS__ArrayMap(
                        value.items,
                        function(____, item) return valueText(item, nameOf) end
                    ),
                    ", "
                )
                return #value.items == 1 and items or ("{" .. items) .. "}"
            end
        end
        do
            return capture(value.text, "^[%w-]+$") or "0"
        end
    until true
end
function annotationText(____bindingPattern0, nameOf)
    local values
    local ____type
    ____type = ____bindingPattern0.type
    values = ____bindingPattern0.values
    local isLone = #values == 1 and values[1][1] == "value"
    local written = __TS__ArrayMap(
        values,
        function(____, ____bindingPattern0)
            local value
            local name
            name = ____bindingPattern0[1]
            value = ____bindingPattern0[2]
            return (isLone and "" or asIdentifier(name) .. " = ") .. valueText(value, nameOf)
        end
    )
    return ("@" .. typeText(____type, nameOf)) .. (#values == 0 and "" or ("(" .. table.concat(written, ", ")) .. ")")
end
local INDENT = "    "
local MOST_LINES = 50000
ESCAPES = {
    ["\n"] = "\\n",
    ["\r"] = "\\r",
    ["\t"] = "\\t",
    ["\""] = "\\\"",
    ["\\"] = "\\\\"
}
local function write(____bindingPattern0, indent, ____bindingPattern1, declaration)
    local nameOf
    local lines
    lines = ____bindingPattern0.lines
    nameOf = ____bindingPattern0.nameOf
    local annotations
    annotations = ____bindingPattern1.annotations
    for ____, annotation in ipairs(annotations) do
        if annotation.type ~= "Lkotlin/Metadata;" then
            lines[#lines + 1] = indent .. annotationText(annotation, nameOf)
        end
    end
    lines[#lines + 1] = indent .. declaration
end
local MODIFIERS = {
    {1, "public"},
    {2, "private"},
    {4, "protected"},
    {8, "static"},
    {16, "final"},
    {1024, "abstract"}
}
local function modifiersOf(flags, implied)
    if implied == nil then
        implied = 0
    end
    return table.concat(
        __TS__ArrayMap(
            MODIFIERS,
            function(____, ____bindingPattern0)
                local word
                local flag
                flag = ____bindingPattern0[1]
                word = ____bindingPattern0[2]
                return band(flags, flag) ~= 0 and band(implied, flag) == 0 and word .. " " or ""
            end
        ),
        ""
    )
end
local function variableText(____bindingPattern0, nameOf)
    local name
    local descriptor
    local signature
    signature = ____bindingPattern0.signature
    descriptor = ____bindingPattern0.descriptor
    name = ____bindingPattern0.name
    return (typeText(signature or descriptor, nameOf) .. " ") .. asIdentifier(name)
end
local function methodText(____bindingPattern0, owner, ownerName, method)
    local nameOf
    nameOf = ____bindingPattern0.nameOf
    local ____method_0 = method
    local flags = ____method_0.flags
    local name = ____method_0.name
    local parameterNames = ____method_0.parameterNames
    if parameterNames == nil then
        parameterNames = {}
    end
    local parameterAnnotations = ____method_0.parameterAnnotations
    if parameterAnnotations == nil then
        parameterAnnotations = {}
    end
    local ____methodSignature_result_1 = methodSignature(method.signature or method.descriptor, nameOf)
    local typeParameters = ____methodSignature_result_1.typeParameters
    local parameters = ____methodSignature_result_1.parameters
    local result = ____methodSignature_result_1.result
    local function fromEnd(list, index)
        return list[#list - #parameters + index + 1]
    end
    local written = __TS__ArrayMap(
        parameters,
        function(____, ____type, index)
            local annotations = __TS__ArrayMap(
                fromEnd(parameterAnnotations, index) or ({}),
                function(____, each) return annotationText(each, nameOf) .. " " end
            )
            local isVarargs = hasFlag(flags, 128) and index == #parameters - 1
            local given = fromEnd(parameterNames, index) or ""
            return ((table.concat(annotations, "") .. (isVarargs and replaced(____type, "%[%]$", "...") or ____type)) .. " ") .. (given == "" and "arg" .. tostring(index) or asIdentifier(given))
        end
    )
    local isInterface, isAbstract = hasFlag(owner.flags, 512), hasFlag(flags, 1024)
    local isDefault = isInterface and not isAbstract and not hasFlag(flags, 8)
    local head = name == "<init>" and asIdentifier(ownerName) or (result .. " ") .. asIdentifier(name)
    local modifiers = modifiersOf(flags, isInterface and 1 + 1024 or 0) .. (isDefault and "default " or "")
    return (((((modifiers .. (typeParameters == "" and "" or typeParameters .. " ")) .. head) .. "(") .. table.concat(written, ", ")) .. ")") .. (isAbstract and ";" or " {}")
end
local function kindOf(____bindingPattern0)
    local components
    local flags
    flags = ____bindingPattern0.flags
    components = ____bindingPattern0.components
    if hasFlag(flags, 512) then
        return hasFlag(flags, 8192) and "@interface" or "interface"
    end
    return hasFlag(flags, 16384) and "enum" or (components == nil and "class" or "record")
end
local IMPLIED_SUPERTYPES = {
    "",
    "java/lang/Object",
    "java/lang/Enum",
    "java/lang/Record",
    "java/lang/annotation/Annotation"
}
local function headerOf(____bindingPattern0, file, flags, name)
    local nameOf
    nameOf = ____bindingPattern0.nameOf
    local kind = kindOf(file)
    local ____classSignature_result_2 = classSignature(
        file.signature or table.concat(
            __TS__ArrayMap(
                file.supertypes,
                function(____, each) return ("L" .. each) .. ";" end
            ),
            ""
        ),
        nameOf
    )
    local typeParameters = ____classSignature_result_2.typeParameters
    local supertypes = ____classSignature_result_2.supertypes
    local function clause(keyword, isMeant)
        local names = __TS__ArrayFilter(
            supertypes,
            function(____, _, index) return isMeant(index) and not __TS__ArrayIncludes(IMPLIED_SUPERTYPES, file.supertypes[index + 1] or "") end
        )
        return #names == 0 and "" or ((" " .. keyword) .. " ") .. table.concat(names, ", ")
    end
    local components = file.components == nil and "" or ("(" .. table.concat(
        __TS__ArrayMap(
            file.components,
            function(____, each) return variableText(each, nameOf) end
        ),
        ", "
    )) .. ")"
    local parents = clause(
        "extends",
        function(index) return index == 0 end
    ) .. clause(
        kind == "interface" and "extends" or "implements",
        function(index) return index > 0 end
    )
    local implied = kind == "class" and 0 or 1024 + 16 + 8
    return ((((((modifiersOf(flags, implied) .. kind) .. " ") .. asIdentifier(name)) .. typeParameters) .. components) .. parents) .. " {"
end
local function writeClass(writer, file, flags, name, indent)
    local ____writer_3 = writer
    local lines = ____writer_3.lines
    local nameOf = ____writer_3.nameOf
    local inner = indent .. INDENT
    write(
        writer,
        indent,
        file,
        headerOf(writer, file, flags, name)
    )
    local function isWritten(member)
        return not hasFlag(member.flags, 4096) and member.name ~= "<clinit>"
    end
    local fields = __TS__ArrayFilter(
        file.fields,
        function(____, field) return isWritten(field) and (file.components == nil or hasFlag(field.flags, 8)) end
    )
    if kindOf(file) == "enum" then
        lines[#lines + 1] = (inner .. table.concat(
            __TS__ArrayMap(
                __TS__ArrayFilter(
                    fields,
                    function(____, field) return hasFlag(field.flags, 16384) end
                ),
                function(____, field) return asIdentifier(field.name) end
            ),
            ", "
        )) .. ";"
    end
    for ____, field in ipairs(__TS__ArrayFilter(
        fields,
        function(____, each) return not hasFlag(each.flags, 16384) end
    )) do
        local value = field.constant ~= nil and field.descriptor == "Ljava/lang/String;" and " = " .. quoted(field.constant) or ""
        write(
            writer,
            inner,
            field,
            ((modifiersOf(field.flags) .. variableText(field, nameOf)) .. value) .. ";"
        )
    end
    for ____, method in ipairs(__TS__ArrayFilter(
        file.methods,
        function(____, each) return isWritten(each) end
    )) do
        lines[#lines + 1] = ""
        write(
            writer,
            inner,
            method,
            methodText(writer, file, name, method)
        )
        breathe()
    end
    for ____, member in ipairs(distinct(
        file.members,
        function(each) return each.name end
    )) do
        do
            local __continue42
            repeat
                local ____temp_4
                if #lines < MOST_LINES then
                    ____temp_4 = writer.load(member.name)
                else
                    ____temp_4 = nil
                end
                local nested = ____temp_4
                if (nested and nested.name) ~= member.name then
                    __continue42 = true
                    break
                end
                lines[#lines + 1] = ""
                writeClass(
                    writer,
                    nested,
                    member.flags,
                    string.sub(member.name, #file.name + 2),
                    inner
                )
                __continue42 = true
            until true
            if not __continue42 then
                break
            end
        end
    end
    lines[#lines + 1] = indent .. "}"
end
--- `load` gives a member class by its name.
function ____exports.stubOf(file, load)
    local function dotted(name)
        return table.concat(
            __TS__ArrayMap(
                __TS__StringSplit(name, "/"),
                function(____, segment) return asIdentifier(segment) end
            ),
            "."
        )
    end
    local importsBySimpleName = {}
    local imports = {}
    importsBySimpleName[afterLast(file.name, "/")] = file.name
    local function nameOf(name)
        local outermost = capture(name, "^(.-[^/$])%$") or name
        local simple = afterLast(outermost, "/")
        local nested = replaced(
            dotted(string.sub(name, #outermost + 1)),
            "%$(%D)",
            ".%1"
        )
        if not (importsBySimpleName[simple] ~= nil) and includes(outermost, "/") and beforeLast(outermost, "/") ~= "java/lang" then
            imports[#imports + 1] = ("import " .. dotted(outermost)) .. ";"
        end
        importsBySimpleName[simple] = importsBySimpleName[simple] or outermost
        return dotted(importsBySimpleName[simple] == outermost and simple or outermost) .. (outermost == name and "" or nested)
    end
    local writer = {lines = {}, nameOf = nameOf, load = load}
    writeClass(
        writer,
        file,
        file.flags,
        afterLast(file.name, "/"),
        ""
    )
    table.sort(imports)
    local packageName = beforeLast(file.name, "/")
    local ____array_7 = __TS__SparseArrayNew(
        "// Made from the class file, as there are no sources.",
        unpack(packageName == "" and ({}) or ({("package " .. dotted(packageName)) .. ";"}))
    )
    __TS__SparseArrayPush(____array_7, "")
    local head = {__TS__SparseArraySpread(____array_7)}
    return table.concat(
        __TS__ArrayConcat(head, imports, #imports == 0 and ({}) or ({""}), writer.lines),
        "\n"
    ) .. "\n"
end
--- Whether sources declare all that a mapper could name on the class. They may be older, or leave work to a generator.
function ____exports.describes(text, java, file)
    local ____type = __TS__ArrayFind(
        java.types,
        function(____, ____bindingPattern0)
            local binaryName
            binaryName = ____bindingPattern0.binaryName
            return binaryName == replaced(file.name, "/", ".")
        end
    )
    if ____type == nil or java.isBroken then
        return false
    end
    local hasLombok = includes(text, "lombok.")
    local function isDeclared(declared, ____bindingPattern0)
        local flags
        local name
        name = ____bindingPattern0.name
        flags = ____bindingPattern0.flags
        return hasFlag(flags, 4096) or hasLombok and hasFlag(flags, 8) or __TS__ArraySome(
            declared,
            function(____, each) return each.name == name end
        )
    end
    local accessors = hasLombok and ({}) or __TS__ArrayFilter(
        file.methods,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return matches(name, "^[gs]et%u") or matches(name, "^is%u")
        end
    )
    local written = __TS__ArrayFilter(
        file.fields,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return not __TS__StringStartsWith(name, "$")
        end
    )
    return __TS__ArrayEvery(
        ____type.fields,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return __TS__ArraySome(
                written,
                function(____, field) return field.name == name end
            )
        end
    ) and __TS__ArrayEvery(
        written,
        function(____, field) return isDeclared(____type.fields, field) end
    ) and __TS__ArrayEvery(
        accessors,
        function(____, method)
            local ____array_8 = __TS__SparseArrayNew(unpack(____type.methods))
            __TS__SparseArrayPush(
                ____array_8,
                unpack(____type.fields)
            )
            return isDeclared(
                {__TS__SparseArraySpread(____array_8)},
                method
            )
        end
    )
end
return ____exports
