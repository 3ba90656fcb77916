if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local includes = ____text.includes
local simpleName = ____text.simpleName
local stemOf = ____text.stemOf
local withoutClassSuffix = ____text.withoutClassSuffix
local ____facts = require("mybatis.parser.build.facts")
local moduleName = ____facts.moduleName
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local fileKind = ____file_2Dkinds.fileKind
local isCodeMigration = ____file_2Dkinds.isCodeMigration
local marksModule = ____file_2Dkinds.marksModule
local ____statement_2Dids = require("mybatis.parser.java.statement-ids")
local idWordsIn = ____statement_2Dids.idWordsIn
local usesSession = ____statement_2Dids.usesSession
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local annotationValue = ____values.annotationValue
local argumentsOf = ____values.argumentsOf
local literalOf = ____values.literalOf
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____mapper = require("mybatis.parser.mapper.mapper")
local localId = ____mapper.localId
local ____source = require("mybatis.parser.source")
local codeOf = ____source.codeOf
local embeddedIn = ____source.embeddedIn
local mappersIn = ____source.mappersIn
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local ____held_2Dtypes = require("mybatis.index.held-types")
local foreignTypesIn = ____held_2Dtypes.foreignTypesIn
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local Mention = ____keys.Mention
local ____references = require("mybatis.index.references")
local eachMention = ____references.eachMention
function ____exports.eachStringMention(____bindingPattern0, add)
    local path
    local text
    local java
    java = ____bindingPattern0.java
    text = ____bindingPattern0.text
    path = ____bindingPattern0.path
    if java ~= nil then
        for ____, word in ipairs(idWordsIn(text, path)) do
            add(Mention.string(word))
        end
    end
end
local ANNOTATIONS = "org.apache.ibatis.annotations"
--- MapStruct has a `@Mapper` too.
function ____exports.hasMapperAnnotation(____bindingPattern0, ____type)
    local text
    local java
    java = ____bindingPattern0.java
    text = ____bindingPattern0.text
    local ____temp_0
    if ____type.kind == "interface" then
        ____temp_0 = annotationNamed(____type, "Mapper")
    else
        ____temp_0 = nil
    end
    local annotation = ____temp_0
    if java == nil or annotation == nil then
        return false
    end
    local qualifier = capture(text, "^@%s*([%w_.]+)%.Mapper", annotation.from)
    if qualifier ~= nil then
        return qualifier == ANNOTATIONS
    end
    return __TS__ArraySome(
        java.imports,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == ANNOTATIONS or name == ANNOTATIONS .. ".Mapper"
        end
    ) and not __TS__ArraySome(
        java.imports,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == "org.mapstruct.Mapper"
        end
    )
end
--- The value in MyBatis-Plus's `@TableName(resultMap = "…")`.
function ____exports.resultMapNamedBy(source, ____type)
    local annotation = annotationNamed(____type, "TableName")
    local ____annotation_4 = annotation
    if ____annotation_4 then
        local ____literalOf_3 = literalOf
        local ____opt_1 = argumentsOf(
            codeOf(source),
            annotation
        ).resultMap
        ____annotation_4 = ____literalOf_3(____opt_1 and ____opt_1[1])
    end
    local literal = ____annotation_4
    local ____temp_7
    if (literal and literal.name) == "" then
        ____temp_7 = nil
    else
        ____temp_7 = literal
    end
    return ____temp_7
end
--- Whether a supertype is declared beside its heir. A generator writes the same such pair into every file.
local function isNeighbour(____bindingPattern0, ____bindingPattern1, name)
    local java
    java = ____bindingPattern0.java
    local outerName
    outerName = ____bindingPattern1.outerName
    if java == nil or outerName == nil then
        return false
    end
    for ____, ____type in ipairs(java.types) do
        if ____type.name == name and ____type.outerName == outerName then
            return true
        end
    end
    return false
end
local function addTypeKeys(source, ____type, add)
    add(Key.type(____type.binaryName))
    add(Key.typeCalled(____type.name))
    for ____, ____value in ipairs(____type.supertypes) do
        local name = ____value.name
        local typeArguments = ____value.typeArguments
        do
            local __continue14
            repeat
                if not isNeighbour(source, ____type, name) then
                    add(Key.subtypeOf(simpleName(name)))
                end
                if ____type.kind == "interface" then
                    for ____, argument in ipairs(typeArguments) do
                        add(Key.mapperOf(simpleName(argument.name)))
                    end
                end
                if not includes(name, "TypeHandler") then
                    __continue14 = true
                    break
                end
                for ____, argument in ipairs(typeArguments) do
                    add(Key.handlerFor(simpleName(argument.name)))
                end
                __continue14 = true
            until true
            if not __continue14 then
                break
            end
        end
    end
    if #____type.annotations == 0 then
        return
    end
    local alias = annotationNamed(____type, "Alias") and literalOf(annotationValue(
        codeOf(source),
        ____type,
        "Alias"
    ))
    if alias ~= nil then
        add(Key.typeCalled(alias.name))
    end
    if annotationNamed(____type, "Alias") ~= nil then
        add(Key.anyAliasAnnotation)
    end
    local mappedTypes = annotationNamed(____type, "MappedTypes")
    for ____, ____value in ipairs(mappedTypes and argumentsOf(
        codeOf(source),
        mappedTypes
    ).value or ({})) do
        local parts = ____value.parts
        local ____add_13 = add
        local ____Key_handlerFor_12 = Key.handlerFor
        local ____simpleName_11 = simpleName
        local ____beforeLast_10 = beforeLast
        local ____opt_8 = parts[1]
        ____add_13(____Key_handlerFor_12(____simpleName_11(____beforeLast_10(____opt_8 and ____opt_8.name or "", "."))))
    end
end
local function addMapperKeys(____bindingPattern0, add)
    local annotated
    local namespace
    local root
    root = ____bindingPattern0.root
    namespace = ____bindingPattern0.namespace
    annotated = ____bindingPattern0.annotated
    local values = gather(
        annotated and annotated.sqls or ({}),
        function(sql) return sql.values end
    )
    if __TS__ArraySome(
        values,
        function(____, ____bindingPattern0)
            local parts
            parts = ____bindingPattern0.parts
            return __TS__ArraySome(
                parts,
                function(____, ____bindingPattern0)
                    local kind
                    kind = ____bindingPattern0.kind
                    return kind == "name"
                end
            )
        end
    ) then
        add(Key.anyConstantSql)
    end
    add(root.name == "mapper" and Key.anyMapper or Key.anyConfig)
    if root.name == "mapper" then
        add(Key.namespace(namespace))
    end
    for ____, child in ipairs(root.children) do
        local kind = declarationKind(child)
        local ____temp_16
        if kind == nil then
            ____temp_16 = nil
        else
            ____temp_16 = localId(namespace, child)
        end
        local id = ____temp_16
        if id ~= nil then
            add(Key.shortName(id))
        end
        if attributeOf(child, "providerType") ~= nil then
            add(Key.anyProvider)
        end
    end
end
local function addSettingsKeys(settings, add)
    local ____settings_17 = settings
    local factories = ____settings_17.factories
    local scans = ____settings_17.scans
    local propertyFiles = ____settings_17.propertyFiles
    local imports = ____settings_17.imports
    local isBootMain = ____settings_17.isBootMain
    local changesEnvironment = ____settings_17.changesEnvironment
    local buildsFactory = ____settings_17.buildsFactory
    for ____, ____value in ipairs(factories) do
        local aliases = ____value.aliases
        local handledTypes = ____value.handledTypes
        local hasCustomLanguage = ____value.hasCustomLanguage
        local variables = ____value.variables
        for ____, ____value in ipairs(aliases) do
            local alias = ____value.alias
            local className = ____value.className
            add(Key.alias(simpleName(withoutClassSuffix(className))))
            if alias ~= nil then
                add(Key.alias(alias))
            end
        end
        for ____, name in ipairs(handledTypes) do
            add(Key.handlerFor(simpleName(name)))
        end
        if hasCustomLanguage == true then
            add(Key.anyCustomLanguage)
        end
        if #variables > 0 then
            add(Key.anyVariable)
        end
    end
    local takesPart = isBootMain == true or changesEnvironment == true or buildsFactory == true
    if takesPart or #factories + #propertyFiles + #imports > 0 then
        add(Key.anySetUp)
    end
    if #scans > 0 then
        add(Key.anyScan)
    end
    if settings.addsParameters == true or settings.addsStatements == true then
        add(Key.anyExtension)
    end
end
local function addBuildKeys(path, ____bindingPattern0, add)
    local artifact
    artifact = ____bindingPattern0.artifact
    local folder = beforeLast(path, "/")
    if not marksModule(afterLast(path, "/")) then
        add(Key.anySharedScript)
        return
    end
    add(Key.anyBuild)
    add(Key.buildIn(folder))
    add(Key.module(moduleName(artifact and artifact.name or afterLast(folder, "/"))))
end
local PROLOG_BYTES = 8192
local function isChangelog(____bindingPattern0)
    local dtd
    local text
    text = ____bindingPattern0.text
    dtd = ____bindingPattern0.dtd
    local head = dtd == nil and "\n" .. string.sub(text, 1, PROLOG_BYTES) or ""
    return includes(head, "<databaseChangeLog") or includes(head, "\ndatabaseChangeLog:")
end
function ____exports.mayUseWrappers(____bindingPattern0)
    local java
    local text
    text = ____bindingPattern0.text
    java = ____bindingPattern0.java
    local function hasAny(signs)
        return __TS__ArraySome(
            signs,
            function(____, sign) return includes(text, sign) end
        )
    end
    if includes(text, "Wrapper") and hasAny({"QueryWrapper", "UpdateWrapper", "ChainWrapper", "Wrappers."}) then
        return true
    end
    local ____opt_20 = java
    return (____opt_20 and __TS__ArraySome(
        java and java.imports,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return __TS__StringStartsWith(name, "com.baomidou.")
        end
    )) == true and hasAny({"lambdaQuery(", "lambdaUpdate(", "query().", "update()."})
end
local function addCodeKeys(source, add)
    local ____source_24 = source
    local text = ____source_24.text
    local path = ____source_24.path
    if ____exports.mayUseWrappers(source) then
        add(Key.anyWrapperUser)
    end
    local maySetUp = (includes(text, "Config") or includes(text, "Properties")) and includes(text, "batis")
    if maySetUp or includes(text, "MethodsArguments") then
        add(Key.anyOptionCode)
    end
    local holdsDdl = includes(text, "TABLE ") and (includes(text, "CREATE ") or includes(text, "ALTER ")) or includes(text, "\"create table") or includes(text, "\"alter table")
    if holdsDdl or isCodeMigration(path) then
        add(Key.anyMigration)
    end
end
function ____exports.eachDeclaredKey(source, add)
    local ____source_25 = source
    local java = ____source_25.java
    local settings = ____source_25.settings
    local build = ____source_25.build
    local path = ____source_25.path
    if java ~= nil then
        add(Key.package(java.packageName))
        if includes(source.text, "#{") and embeddedIn(source) ~= nil then
            add(Key.anyEmbeddedSql)
        end
        if usesSession(source.text) then
            add(Key.anySessionUser)
        end
        addCodeKeys(source, add)
        for ____, ____value in ipairs(java.typeAliases or ({})) do
            local name = ____value.name
            add(Key.typeAlias(name))
        end
        for ____, name in ipairs(foreignTypesIn(java)) do
            add(Key.holderOf(name))
        end
        for ____, ____type in ipairs(java.types) do
            do
                local __continue71
                repeat
                    if ____type.isFileClass == true then
                        add(Key.fileClassIn(java.packageName))
                    end
                    addTypeKeys(source, ____type, add)
                    if ____exports.resultMapNamedBy(source, ____type) ~= nil then
                        add(Key.anyMappedEntity)
                    end
                    if ____type.kind ~= "interface" then
                        __continue71 = true
                        break
                    end
                    add(Key.interfaceIn(java.packageName))
                    if ____exports.hasMapperAnnotation(source, ____type) then
                        add(Key.anyMapperInterface)
                    end
                    if __TS__ArraySome(
                        java.imports,
                        function(____, ____bindingPattern0)
                            local name
                            name = ____bindingPattern0.name
                            return __TS__StringStartsWith(name, "com.baomidou.")
                        end
                    ) then
                        add(Key.anyMyBatisPlus)
                    end
                    __continue71 = true
                until true
                if not __continue71 then
                    break
                end
            end
        end
    end
    for ____, mapper in ipairs(source.mappers) do
        addMapperKeys(mapper, add)
    end
    if settings ~= nil then
        addSettingsKeys(settings, add)
    end
    if build ~= nil then
        addBuildKeys(path, build, add)
    end
    local ____temp_26
    if java == nil then
        ____temp_26 = fileKind(afterLast(path, "/"))
    else
        ____temp_26 = "java"
    end
    local kind = ____temp_26
    if kind == "properties" or kind == "yaml" then
        add(Key.anyProperties)
    end
    if source.foreignPackage ~= nil then
        add(Key.foreignPackage(source.foreignPackage))
    end
    local isMisshapen = source.dtd ~= nil and #source.mappers == 0
    if isMisshapen then
        add(Key.anyMisshapen)
    end
    if source.isStartScript == true then
        add(Key.anyStartScript)
    end
    if kind == "xml" and source.dtd ~= "mapper" and build == nil then
        add(Key.anyOtherXml)
    end
    if (kind == "xml" or kind == "yaml") and isChangelog(source) then
        add(Key.anyMigration)
    end
    if source.skipped ~= nil then
        add(Key.anySkipped)
    end
    if source.skipped ~= nil or isMisshapen then
        add(Key.skipped(stemOf(path)))
    end
end
--- Every key of a file, in an order that depends on its text alone.
function ____exports.keysOf(source)
    local keys = {}
    local seen = {}
    local function add(key)
        if seen[key] ~= nil then
            return
        end
        seen[key] = true
        keys[#keys + 1] = key
    end
    ____exports.eachDeclaredKey(source, add)
    for ____, mapper in ipairs(mappersIn(source)) do
        eachMention(mapper, add)
    end
    ____exports.eachStringMention(source, add)
    return keys
end
return ____exports
