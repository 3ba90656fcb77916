if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lines = require("mybatis.base.lines")
local lineAt = ____lines.lineAt
local positionAt = ____lines.positionAt
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local lowest = ____lists.lowest
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local spanOfName = ____span.spanOfName
local ____file_2Dkeys = require("mybatis.index.file-keys")
local resultMapNamedBy = ____file_2Dkeys.resultMapNamedBy
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____references = require("mybatis.parser.mapper.references")
local referencesOf = ____references.referencesOf
local ____roles = require("mybatis.parser.mapper.roles")
local roleOf = ____roles.roleOf
local ____elements = require("mybatis.parser.xml.elements")
local elementAt = ____elements.elementAt
local topLevelOf = ____elements.topLevelOf
local walk = ____elements.walk
local wholeAttribute = ____elements.wholeAttribute
local ____classes = require("mybatis.resolver.java.classes")
local contextAt = ____classes.contextAt
local outerOf = ____classes.outerOf
local ____calls = require("mybatis.resolver.statements.calls")
local callIn = ____calls.callIn
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local filesWithNamesIn = ____namespaces.filesWithNamesIn
local ____resources = require("mybatis.resolver.statements.resources")
local locationsIn = ____resources.locationsIn
local ____string_2Dids = require("mybatis.resolver.statements.string-ids")
local idStringAt = ____string_2Dids.idStringAt
--- The punctuation around a name counts as the name, except in an expression.
local function isAround(____bindingPattern0, ____bindingPattern1, offset)
    local mapper
    mapper = ____bindingPattern0.mapper
    local token
    local element
    local attribute
    attribute = ____bindingPattern1.attribute
    element = ____bindingPattern1.element
    token = ____bindingPattern1.token
    if token ~= nil then
        return contains(token, offset)
    end
    if attribute == nil or roleOf(element, attribute.name) == "ognl" and attribute.name ~= "collection" then
        return false
    end
    local isAnnotation = mapper.annotated ~= nil and string.sub(mapper.text, element.from, element.from) ~= "<"
    return contains(
        isAnnotation and ({from = attribute.from - 1, to = attribute.to + 1}) or wholeAttribute(mapper.text, attribute),
        offset
    )
end
--- The reference at `offset`, among those of `elements`.
local function referenceAmong(file, elements, offset)
    local references = {}
    for ____, element in ipairs(elements) do
        for ____, reference in ipairs(referencesOf(file.mapper, element)) do
            local isName = reference.kind ~= "malformed" and reference.kind ~= "keyword"
            if isName and (contains(reference, offset) or isAround(file, reference, offset)) then
                references[#references + 1] = reference
            end
        end
    end
    local exact = __TS__ArrayFilter(
        references,
        function(____, reference) return contains(reference, offset) end
    )
    if #exact > 0 then
        return lowest(
            exact,
            function(____bindingPattern0)
                local to
                local from
                from = ____bindingPattern0.from
                to = ____bindingPattern0.to
                return to - from
            end
        )[1]
    end
    local steps = __TS__ArrayFilter(
        references,
        function(____, ____bindingPattern0)
            local token
            local kind
            kind = ____bindingPattern0.kind
            token = ____bindingPattern0.token
            return token == nil or kind == "step" or kind == "loadTimeVariable"
        end
    )
    local before = __TS__ArrayFilter(
        steps,
        function(____, ____bindingPattern0)
            local to
            to = ____bindingPattern0.to
            return to <= offset
        end
    )
    return #before > 0 and lowest(
        before,
        function(____bindingPattern0)
            local to
            to = ____bindingPattern0.to
            return -to
        end
    )[1] or lowest(
        steps,
        function(____bindingPattern0)
            local from
            from = ____bindingPattern0.from
            return from
        end
    )[1]
end
--- The elements whose own names may be at `offset`. Those made from annotations do not nest as their spans do.
function ____exports.elementsAt(____bindingPattern0, offset)
    local mapper
    mapper = ____bindingPattern0.mapper
    if mapper.annotated == nil then
        return {elementAt(mapper.root, offset)}
    end
    local elements = {}
    for ____, child in ipairs(mapper.root.children) do
        if contains(mapper.annotated.methods[child] or child, offset) then
            walk(
                child,
                function(element)
                    local ____temp_0 = #elements + 1
                    elements[____temp_0] = element
                    return ____temp_0
                end
            )
        end
    end
    return elements
end
--- The references of the elements at `offset`, wherever in those they stand.
function ____exports.referencesNear(file, offset)
    return gather(
        ____exports.elementsAt(file, offset),
        function(element) return referencesOf(file.mapper, element) end
    )
end
local function subjectInMapper(file, offset)
    local ____file_1 = file
    local source = ____file_1.source
    local mapper = ____file_1.mapper
    local elements = ____exports.elementsAt(file, offset)
    local reference = referenceAmong(file, elements, offset)
    local isMethodName = mapper.annotated ~= nil and (reference and reference.kind) == "declaration" and reference.of == "statement"
    if reference ~= nil and not isMethodName then
        return {kind = "reference", file = file, reference = reference}
    end
    local element = lowest(
        __TS__ArrayFilter(
            elements,
            function(____, each) return contains(each, offset) end
        ),
        function(____bindingPattern0)
            local to
            local from
            from = ____bindingPattern0.from
            to = ____bindingPattern0.to
            return to - from
        end
    )[1]
    if element == nil then
        return nil
    end
    if element.name == "arg" or element.name == "idArg" then
        return {kind = "unnamedArgument", file = file, element = element}
    end
    local top = topLevelOf(element)
    local kind = declarationKind(top)
    if kind == nil or mapper.annotated ~= nil and kind ~= "statement" then
        return nil
    end
    return {kind = "declared", declared = {source = source, mapper = mapper, element = top}}
end
local function subjectInMethod(owner, method, offset)
    local parameter = __TS__ArrayFind(
        method.parameters,
        function(____, each) return contains(each, offset) end
    )
    if parameter == nil then
        return {kind = "method", owner = owner, method = method}
    end
    local ____type = parameter.type
    local at = parameter.at
    local isOnType = offset >= ____type.from and (____type.from > at or offset < at)
    return {kind = isOnType and "parameterType" or "parameter", owner = owner, method = method, parameter = parameter}
end
local function subjectInCode(owner, method, code, offset)
    local ____owner_4 = owner
    local source = ____owner_4.source
    local call = callIn(source, code, offset)
    if call ~= nil then
        return {kind = "call", owner = owner, method = method, call = call}
    end
    local idString = idStringAt(source, offset)
    return idString and ({kind = "idString", source = source, idString = idString})
end
local function subjectInJava(source, offset)
    local ____contextAt_result_5 = contextAt(source, offset)
    local ____type = ____contextAt_result_5.type
    if ____type == nil then
        return nil
    end
    local owner = {source = source, type = ____type}
    local function isAround(span)
        return contains(span, offset)
    end
    local ____type_9 = ____type
    local ____listOf_8 = listOf
    local ____opt_6 = outerOf(owner)
    local holder = __TS__ArrayFind(
        {
            ____type_9,
            unpack(____listOf_8(____opt_6 and ____opt_6.type))
        },
        function(____, ____bindingPattern0)
            local fields
            fields = ____bindingPattern0.fields
            return __TS__ArraySome(
                fields,
                function(____, each) return isAround(each) and each.from >= ____type.from end
            )
        end
    ) or ____type
    local declarators = __TS__ArrayFilter(
        holder.fields,
        function(____, each) return isAround(each) end
    )
    local method = __TS__ArrayFind(
        ____type.methods,
        function(____, each) return isAround(each) end
    ) or __TS__ArrayFind(
        ____type.constructors,
        function(____, each) return isAround(each) end
    )
    if method ~= nil and #declarators == 0 then
        local bodyAt = method.bodyAt
        if bodyAt == nil then
            bodyAt = method.to
        end
        return offset < bodyAt and subjectInMethod(owner, method, offset) or subjectInCode(owner, method, {from = bodyAt, to = method.to}, offset)
    end
    local field = table.remove(__TS__ArrayFilter(
        declarators,
        function(____, ____bindingPattern0)
            local at
            at = ____bindingPattern0.at
            return at <= offset
        end
    )) or declarators[1]
    if field ~= nil then
        local valueAt = field.valueAt
        if valueAt == nil then
            valueAt = field.to
        end
        local ____temp_10
        if offset >= valueAt then
            ____temp_10 = subjectInCode(owner, nil, field, offset)
        else
            ____temp_10 = nil
        end
        return ____temp_10 or ({kind = "field", owner = {source = source, type = holder}, field = field})
    end
    if ____type.isFileClass == true then
        return nil
    end
    local name = resultMapNamedBy(source, ____type)
    if name ~= nil and isAround({from = name.from - 1, to = name.to + 1}) then
        return {kind = "entityMap", owner = owner, name = name}
    end
    local isOnHeader = offset < spanOfName(____type).to or positionAt(source, offset).line == positionAt(source, ____type.at).line
    return isOnHeader and ({kind = "class", owner = owner}) or subjectInCode(owner, nil, ____type, offset)
end
local function subjectInSettings(source, offset)
    if #source.mappers > 0 then
        return nil
    end
    local listed = __TS__ArrayFilter(
        locationsIn(source),
        function(____, ____bindingPattern0)
            local entry
            local to
            local from
            from = ____bindingPattern0.location.from
            to = ____bindingPattern0.location.to
            entry = ____bindingPattern0.location.entry
            if entry == nil then
                entry = {from = from, to = to}
            end
            return contains({from = entry.from, to = entry.to + 1}, offset) or contains({from = from, to = to}, offset)
        end
    )
    local nearest = unpack(
        lowest(
            listed,
            function(____bindingPattern0)
                local to
                local from
                from = ____bindingPattern0.location.from
                to = ____bindingPattern0.location.to
                return math.max(from - offset, offset - to, 0)
            end
        ),
        1,
        1
    )
    local ____temp_11
    if #listed == 0 then
        ____temp_11 = nil
    else
        ____temp_11 = __TS__ObjectAssign({kind = "location"}, nearest)
    end
    return ____temp_11
end
--- A cursor in a line's indentation, or past its end, is on the line's nearest character.
function ____exports.onText(source, offset)
    local ____positionAt_result_12 = positionAt(source, offset)
    local line = ____positionAt_result_12.line
    local column = ____positionAt_result_12.column
    local text = lineAt(source, line)
    local first = string.find(text, "%S")
    if first == nil then
        return offset
    end
    local last = #text
    while string.byte(text, last) <= 32 do
        last = last - 1
    end
    return offset - column + math.min(
        math.max(column, first),
        last
    )
end
function ____exports.subjectAt(source, cursor)
    local offset = ____exports.onText(source, cursor)
    for ____, file in ipairs(filesWithNamesIn(source)) do
        local ____contains_result_13
        if contains(file.mapper.root, offset) then
            ____contains_result_13 = subjectInMapper(file, offset)
        else
            ____contains_result_13 = nil
        end
        local subject = ____contains_result_13
        if subject ~= nil then
            return subject
        end
    end
    return subjectInSettings(source, offset) or subjectInJava(source, offset)
end
return ____exports
