if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local spanOfName = ____span.spanOfName
local ____values = require("mybatis.parser.java.values")
local argumentsOf = ____values.argumentsOf
local classLiteralOf = ____values.classLiteralOf
local literalOf = ____values.literalOf
local ____elements = require("mybatis.parser.xml.elements")
local markDamaged = ____elements.markDamaged
local ____annotated_2Dsql = require("mybatis.parser.mapper.annotated-sql")
local blankedSql = ____annotated_2Dsql.blankedSql
local fillWithSql = ____annotated_2Dsql.fillWithSql
local textWithSql = ____annotated_2Dsql.textWithSql
local ____mapper = require("mybatis.parser.mapper.mapper")
local mapperOf = ____mapper.mapperOf
local SQL_TAGS = {Select = "select", Insert = "insert", Update = "update", Delete = "delete"}
local PROVIDER_TAGS = {SelectProvider = "select", InsertProvider = "insert", UpdateProvider = "update", DeleteProvider = "delete"}
local COLUMN_ARGUMENTS = {
    "property",
    "name",
    "column",
    "columnPrefix",
    "javaType",
    "typeHandler",
    "select",
    "resultMap"
}
function ____exports.addElement(parent, name, ____bindingPattern0)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local element = {
        name = name,
        from = from,
        to = to,
        contentAt = from,
        attributes = {},
        children = {},
        texts = {},
        parent = parent
    }
    local ____opt_0 = parent
    if ____opt_0 ~= nil then
        local ____temp_3 = parent and parent.children
        ____temp_3[#____temp_3 + 1] = element
    end
    return element
end
local function addAttribute(element, name, value)
    local part = literalOf(value) or classLiteralOf(value)
    if part == nil then
        markDamaged(element, "attributes")
    else
        local ____element_attributes_5 = element.attributes
        ____element_attributes_5[#____element_attributes_5 + 1] = {name = name, value = part.name, from = part.from, to = part.to}
    end
end
local function copyArgument(element, from, argument, attribute)
    if attribute == nil then
        attribute = argument
    end
    for ____, value in ipairs(from[argument] or ({})) do
        addAttribute(element, attribute, value)
    end
end
local function copyColumn(element, from)
    for ____, argument in ipairs(COLUMN_ARGUMENTS) do
        copyArgument(element, from, argument)
    end
end
local function addSql(builder, element, values)
    if values == nil then
        values = {}
    end
    if #values == 0 then
        return
    end
    local sql = blankedSql(values)
    local ____builder_sqls_6 = builder.sqls
    ____builder_sqls_6[#____builder_sqls_6 + 1] = sql
    local ____builder_written_7 = builder.written
    ____builder_written_7[#____builder_written_7 + 1] = {element = element, values = values}
    fillWithSql(element, sql)
end
--- `@Result`, `@Arg` and `@Case` values, each with its own arguments.
local function eachNested(values, visit)
    for ____, value in ipairs(values or ({})) do
        if value.arguments ~= nil then
            visit(value.arguments, value)
        end
    end
end
local function addResult(parent, from, span)
    local nested = from.one or from.many
    local element = ____exports.addElement(parent, nested == nil and "result" or "association", span)
    copyColumn(element, from)
    eachNested(
        nested,
        function(inner)
            copyColumn(element, inner)
        end
    )
end
local function addResults(parent, values)
    eachNested(
        values,
        function(nested, span)
            addResult(parent, nested, span)
        end
    )
end
local function addConstructor(parent, values)
    if values == nil then
        return
    end
    local constructor = __TS__ArrayFind(
        parent.children,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == "constructor"
        end
    ) or ____exports.addElement(parent, "constructor", parent)
    eachNested(
        values,
        function(nested, span)
            copyColumn(
                ____exports.addElement(constructor, "arg", span),
                nested
            )
        end
    )
end
local function addToResultMap(resultMap, annotation, from)
    if annotation.name == "Results" then
        copyArgument(resultMap, from, "id")
        addResults(resultMap, from.value)
    elseif annotation.name == "Result" then
        addResult(resultMap, from, annotation)
    elseif annotation.name == "ConstructorArgs" then
        addConstructor(resultMap, from.value)
    elseif annotation.name == "Arg" then
        addConstructor(resultMap, {{from = annotation.from, to = annotation.to, parts = {}, arguments = from}})
    elseif annotation.name == "MapKey" then
        copyArgument(
            ____exports.addElement(resultMap, "result", annotation),
            from,
            "value",
            "property"
        )
    else
        local discriminator = ____exports.addElement(resultMap, "discriminator", annotation)
        copyColumn(discriminator, from)
        eachNested(
            from.cases,
            function(nested, span)
                local branch = ____exports.addElement(discriminator, "case", span)
                copyArgument(branch, nested, "type", "resultType")
                addResults(branch, nested.results)
                addConstructor(branch, nested.constructArgs)
            end
        )
    end
end
local function addToStatement(builder, statement, annotation, from)
    if annotation.name == "ResultMap" then
        copyArgument(statement, from, "value", "resultMap")
    elseif annotation.name == "Lang" then
        copyArgument(statement, from, "value", "lang")
    elseif annotation.name == "Options" then
        for ____, argument in ipairs({"keyProperty", "keyColumn"}) do
            copyArgument(statement, from, argument)
        end
        local ____opt_10 = from.useGeneratedKeys
        local ____opt_8 = ____opt_10 and ____opt_10[1]
        local flag = ____opt_8 and ____opt_8.parts[1]
        if flag ~= nil then
            local ____statement_attributes_12 = statement.attributes
            ____statement_attributes_12[#____statement_attributes_12 + 1] = __TS__ObjectAssign({}, flag, {name = "useGeneratedKeys", value = flag.name})
        end
    else
        local selectKey = ____exports.addElement(statement, "selectKey", annotation)
        for ____, argument in ipairs({"keyProperty", "keyColumn"}) do
            copyArgument(selectKey, from, argument)
        end
        addSql(builder, selectKey, from.statement)
    end
end
local function addStatement(builder, method, annotation)
    local tag = SQL_TAGS[annotation.name] or PROVIDER_TAGS[annotation.name]
    if tag == nil then
        return {}
    end
    local from = argumentsOf(builder.text, annotation)
    local statement = ____exports.addElement(builder.root, tag, annotation)
    builder.methods[statement] = method
    local ____statement_attributes_13 = statement.attributes
    ____statement_attributes_13[#____statement_attributes_13 + 1] = __TS__ObjectAssign(
        {name = "id", value = method.name},
        spanOfName(method)
    )
    copyArgument(statement, from, "databaseId")
    if SQL_TAGS[annotation.name] ~= nil then
        addSql(builder, statement, from.value)
    else
        copyArgument(statement, from, from.type ~= nil and "type" or "value", "providerType")
        copyArgument(statement, from, "method", "providerMethod")
    end
    return {statement}
end
local RESULT_ANNOTATIONS = {
    "Results",
    "Result",
    "ConstructorArgs",
    "Arg",
    "MapKey",
    "TypeDiscriminator"
}
local STATEMENT_ANNOTATIONS = {"ResultMap", "Lang", "Options", "SelectKey"}
--- `@Select.List` and its kin hold a statement for each database.
local function unwrapped(text, annotation)
    if annotation.name ~= "List" then
        return {annotation}
    end
    return gather(
        argumentsOf(text, annotation).value or ({}),
        function(value) return listOf(value.annotation) end
    )
end
local function addMethod(builder, method)
    local annotations = gather(
        method.annotations,
        function(annotation) return unwrapped(builder.text, annotation) end
    )
    local statements = gather(
        annotations,
        function(annotation) return addStatement(builder, method, annotation) end
    )
    local resultMap
    for ____, annotation in ipairs(annotations) do
        if __TS__ArrayIncludes(RESULT_ANNOTATIONS, annotation.name) then
            if resultMap == nil then
                resultMap = ____exports.addElement(builder.root, "resultMap", method)
            end
            builder.methods[resultMap] = method
            addToResultMap(
                resultMap,
                annotation,
                argumentsOf(builder.text, annotation)
            )
        elseif __TS__ArrayIncludes(STATEMENT_ANNOTATIONS, annotation.name) and #statements > 0 then
            addToStatement(
                builder,
                statements[1],
                annotation,
                argumentsOf(builder.text, annotation)
            )
        end
    end
end
local function addTypeAnnotation(builder, annotation)
    if annotation.name == "CacheNamespace" then
        ____exports.addElement(builder.root, "cache", annotation)
    elseif annotation.name == "CacheNamespaceRef" then
        copyArgument(
            ____exports.addElement(builder.root, "cache-ref", annotation),
            argumentsOf(builder.text, annotation),
            "name",
            "namespace"
        )
    elseif annotation.name == "NamedResultMap" then
        local from = argumentsOf(builder.text, annotation)
        local resultMap = ____exports.addElement(builder.root, "resultMap", annotation)
        copyArgument(resultMap, from, "id")
        copyArgument(resultMap, from, "javaType", "type")
        addConstructor(resultMap, from.constructorArguments)
        addResults(resultMap, from.propertyMappings)
    end
end
--- A mapper for each of the interfaces that has a MyBatis annotation. They share one copy of the file's text.
function ____exports.annotatedMappers(text, interfaces)
    local sqls = {}
    local built = gather(
        interfaces,
        function(____type)
            local builder = {
                text = text,
                root = ____exports.addElement(nil, "mapper", ____type),
                sqls = sqls,
                methods = {},
                written = {}
            }
            for ____, annotation in ipairs(____type.annotations) do
                addTypeAnnotation(builder, annotation)
            end
            for ____, method in ipairs(____type.methods) do
                if #method.annotations > 0 then
                    addMethod(builder, method)
                end
            end
            return #builder.root.children == 0 and ({}) or ({{type = ____type, builder = builder}})
        end
    )
    local blanked = #sqls == 0 and text or textWithSql(text, sqls)
    return __TS__ArrayMap(
        built,
        function(____, ____bindingPattern0)
            local written
            local methods
            local root
            local ____type
            ____type = ____bindingPattern0.type
            root = ____bindingPattern0.builder.root
            methods = ____bindingPattern0.builder.methods
            written = ____bindingPattern0.builder.written
            return __TS__ObjectAssign(
                {},
                mapperOf(blanked, root, ____type.binaryName),
                {annotated = {type = ____type, methods = methods, sqls = written}}
            )
        end
    )
end
return ____exports
