local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____recent = require("mybatis.base.recent")
local keep = ____recent.keep
local recall = ____recent.recall
local recent = ____recent.recent
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local simpleName = ____text.simpleName
local stemOf = ____text.stemOf
local withoutClassSuffix = ____text.withoutClassSuffix
local ____facts = require("mybatis.parser.build.facts")
local moduleName = ____facts.moduleName
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local fileKind = ____file_2Dkinds.fileKind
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
local ____references = require("mybatis.parser.mapper.references")
local referencesOf = ____references.referencesOf
local ____source = require("mybatis.parser.source")
local codeOf = ____source.codeOf
local embeddedIn = ____source.embeddedIn
local mappersIn = ____source.mappersIn
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local topLevelOf = ____elements.topLevelOf
local walk = ____elements.walk
--- Keys that say what a file declares.
____exports.Key = {
    type = function(name) return "t" .. replaced(name, "%$", ".") end,
    typeCalled = function(name) return "s" .. string.lower(name) end,
    package = function(name) return "p" .. name end,
    interfaceIn = function(packageName) return "j" .. packageName end,
    fileClassIn = function(packageName) return "k" .. packageName end,
    typeAlias = function(name) return "l" .. name end,
    foreignPackage = function(name) return "f" .. name end,
    subtypeOf = function(simple) return "e" .. simple end,
    handlerFor = function(simple) return "h" .. string.lower(simple) end,
    namespace = function(name) return "n" .. name end,
    shortName = function(id) return "i" .. id end,
    alias = function(name) return "a" .. string.lower(name) end,
    buildIn = function(folder) return "b" .. folder end,
    module = function(name) return "m" .. name end,
    skipped = function(stem) return "x" .. stem end,
    anyMisshapen = "W",
    anySessionUser = "U",
    anyMapper = "M",
    anyConfig = "C",
    anyMapperInterface = "I",
    anyAliasAnnotation = "A",
    anyBuild = "B",
    anySharedScript = "G",
    anyProperties = "Y",
    anySetUp = "F",
    anyScan = "N",
    anyExtension = "E",
    anyCustomLanguage = "S",
    anyProvider = "R",
    anyConstantSql = "Q",
    anyEmbeddedSql = "D",
    anyVariable = "V",
    anyMyBatisPlus = "P"
}
--- Keys that say what a file refers to. They are costlier to find, so a buffer gives them only when asked.
____exports.Mention = {
    word = function(word) return "~w" .. word end,
    id = function(id) return "~r" .. id end,
    string = function(id) return "~q" .. id end
}
--- The keys of the Java strings that end in an id.
function ____exports.stringMentions(id)
    return {
        ____exports.Mention.string(id),
        ____exports.Mention.string("." .. id)
    }
end
function ____exports.isMention(key)
    return __TS__StringStartsWith(key, "~")
end
--- Mappers repeat the same few names thousands of times.
local words = recent(
    2000,
    function() return 1 end
)
--- One spelling for `name`, `Name`, `getName` and `a.b.Name`.
function ____exports.wordOf(name)
    local known = recall(words, name)
    if known ~= nil then
        return known
    end
    local last = simpleName(replaced(
        withoutClassSuffix(name),
        "%[%]$",
        ""
    ))
    local word = string.lower(capture(last, "^[gs]et(%u.*)") or capture(last, "^is(%u.*)") or last)
    keep(words, name, word)
    return word
end
local ANNOTATIONS = "org.apache.ibatis.annotations"
--- MapStruct has a `@Mapper` too.
function ____exports.hasMapperAnnotation(java, ____type)
    if ____type.kind ~= "interface" or annotationNamed(____type, "Mapper") == nil then
        return false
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
local function addTypeKeys(source, ____type, add)
    add(____exports.Key.type(____type.binaryName))
    add(____exports.Key.typeCalled(____type.name))
    for ____, ____value in ipairs(____type.supertypes) do
        local name = ____value.name
        local typeArguments = ____value.typeArguments
        do
            local __continue30
            repeat
                add(____exports.Key.subtypeOf(simpleName(name)))
                if not includes(name, "TypeHandler") then
                    __continue30 = true
                    break
                end
                for ____, argument in ipairs(typeArguments) do
                    add(____exports.Key.handlerFor(simpleName(argument.name)))
                end
                __continue30 = true
            until true
            if not __continue30 then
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
        add(____exports.Key.typeCalled(alias.name))
    end
    if annotationNamed(____type, "Alias") ~= nil then
        add(____exports.Key.anyAliasAnnotation)
    end
    local mappedTypes = annotationNamed(____type, "MappedTypes")
    for ____, ____value in ipairs(mappedTypes and argumentsOf(
        codeOf(source),
        mappedTypes
    ).value or ({})) do
        local parts = ____value.parts
        local ____add_5 = add
        local ____exports_Key_handlerFor_4 = ____exports.Key.handlerFor
        local ____simpleName_3 = simpleName
        local ____beforeLast_2 = beforeLast
        local ____opt_0 = parts[1]
        ____add_5(____exports_Key_handlerFor_4(____simpleName_3(____beforeLast_2(____opt_0 and ____opt_0.name or "", "."))))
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
        add(____exports.Key.anyConstantSql)
    end
    add(root.name == "mapper" and ____exports.Key.anyMapper or ____exports.Key.anyConfig)
    if root.name == "mapper" then
        add(____exports.Key.namespace(namespace))
    end
    for ____, child in ipairs(root.children) do
        local kind = declarationKind(child)
        local ____temp_8
        if kind == nil then
            ____temp_8 = nil
        else
            ____temp_8 = localId(namespace, child)
        end
        local id = ____temp_8
        if id ~= nil then
            add(____exports.Key.shortName(id))
        end
        if attributeOf(child, "providerType") ~= nil then
            add(____exports.Key.anyProvider)
        end
    end
end
local function addSettingsKeys(settings, add)
    local ____settings_9 = settings
    local factories = ____settings_9.factories
    local scans = ____settings_9.scans
    local propertyFiles = ____settings_9.propertyFiles
    local isBootMain = ____settings_9.isBootMain
    local changesEnvironment = ____settings_9.changesEnvironment
    local buildsFactory = ____settings_9.buildsFactory
    for ____, ____value in ipairs(factories) do
        local aliases = ____value.aliases
        local handledTypes = ____value.handledTypes
        local hasCustomLanguage = ____value.hasCustomLanguage
        local variables = ____value.variables
        for ____, ____value in ipairs(aliases) do
            local alias = ____value.alias
            local className = ____value.className
            add(____exports.Key.alias(simpleName(withoutClassSuffix(className))))
            if alias ~= nil then
                add(____exports.Key.alias(alias))
            end
        end
        for ____, name in ipairs(handledTypes) do
            add(____exports.Key.handlerFor(simpleName(name)))
        end
        if hasCustomLanguage == true then
            add(____exports.Key.anyCustomLanguage)
        end
        if #variables > 0 then
            add(____exports.Key.anyVariable)
        end
    end
    local takesPart = isBootMain == true or changesEnvironment == true or buildsFactory == true
    if takesPart or #factories + #propertyFiles > 0 then
        add(____exports.Key.anySetUp)
    end
    if #scans > 0 then
        add(____exports.Key.anyScan)
    end
    if settings.addsParameters == true or settings.addsStatements == true then
        add(____exports.Key.anyExtension)
    end
end
local function addBuildKeys(path, ____bindingPattern0, add)
    local artifact
    artifact = ____bindingPattern0.artifact
    local folder = beforeLast(path, "/")
    if not marksModule(afterLast(path, "/")) then
        add(____exports.Key.anySharedScript)
        return
    end
    add(____exports.Key.anyBuild)
    add(____exports.Key.buildIn(folder))
    add(____exports.Key.module(moduleName(artifact and artifact.name or afterLast(folder, "/"))))
end
function ____exports.eachDeclaredKey(source, add)
    local ____source_12 = source
    local java = ____source_12.java
    local settings = ____source_12.settings
    local build = ____source_12.build
    local path = ____source_12.path
    if java ~= nil then
        add(____exports.Key.package(java.packageName))
        if includes(source.text, "#{") and embeddedIn(source) ~= nil then
            add(____exports.Key.anyEmbeddedSql)
        end
        if usesSession(source.text) then
            add(____exports.Key.anySessionUser)
        end
        for ____, ____value in ipairs(java.typeAliases or ({})) do
            local name = ____value.name
            add(____exports.Key.typeAlias(name))
        end
        for ____, ____type in ipairs(java.types) do
            do
                local __continue71
                repeat
                    if ____type.isFileClass == true then
                        add(____exports.Key.fileClassIn(java.packageName))
                    end
                    addTypeKeys(source, ____type, add)
                    if ____type.kind ~= "interface" then
                        __continue71 = true
                        break
                    end
                    add(____exports.Key.interfaceIn(java.packageName))
                    if ____exports.hasMapperAnnotation(java, ____type) then
                        add(____exports.Key.anyMapperInterface)
                    end
                    if __TS__ArraySome(
                        java.imports,
                        function(____, ____bindingPattern0)
                            local name
                            name = ____bindingPattern0.name
                            return __TS__StringStartsWith(name, "com.baomidou.")
                        end
                    ) then
                        add(____exports.Key.anyMyBatisPlus)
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
    local ____temp_13
    if java == nil then
        ____temp_13 = fileKind(afterLast(path, "/"))
    else
        ____temp_13 = "java"
    end
    local kind = ____temp_13
    if kind == "properties" or kind == "yaml" then
        add(____exports.Key.anyProperties)
    end
    if source.foreignPackage ~= nil then
        add(____exports.Key.foreignPackage(source.foreignPackage))
    end
    local isMisshapen = source.dtd ~= nil and #source.mappers == 0
    if isMisshapen then
        add(____exports.Key.anyMisshapen)
    end
    if source.skipped ~= nil or isMisshapen then
        add(____exports.Key.skipped(stemOf(path)))
    end
end
--- The key that leads to a reference, wherever it stands.
local function mentionOf(reference)
    local ____reference_14 = reference
    local kind = ____reference_14.kind
    local name = ____reference_14.name
    if kind == "id" then
        return ____exports.Mention.id(includes(name, "${") and "$" or name)
    end
    local isWord = kind == "step" or kind == "type" or kind == "staticMember" or kind == "constructorArgument" or kind == "providerMethod"
    return isWord and ____exports.Mention.word(____exports.wordOf(name)) or (kind == "cacheRef" and ____exports.Mention.id(name) or nil)
end
--- A plain id outside a fragment lies in its own namespace, which finds it without a key.
local function isLocalId(reference)
    if reference.kind ~= "id" or reference.allowsShortName or matches(reference.name, "[.$]") then
        return false
    end
    return topLevelOf(reference.element).name ~= "sql"
end
--- Each reference that has a key, under that key.
function ____exports.referencesByMention(mapper)
    if mapper.byMention ~= nil then
        return mapper.byMention
    end
    local byMention = {}
    walk(
        mapper.root,
        function(element)
            breathe()
            for ____, reference in ipairs(referencesOf(mapper, element)) do
                local key = mentionOf(reference)
                if key ~= nil then
                    addTo(byMention, key, reference)
                end
            end
        end
    )
    mapper.byMention = byMention
    return byMention
end
function ____exports.eachMention(source, add)
    for ____, mapper in ipairs(mappersIn(source)) do
        local keys = {}
        for key, references in pairs(____exports.referencesByMention(mapper)) do
            if __TS__ArraySome(
                references,
                function(____, reference) return not isLocalId(reference) end
            ) then
                keys[#keys + 1] = key
            end
        end
        table.sort(keys)
        for ____, key in ipairs(keys) do
            add(key)
        end
    end
    if source.java ~= nil then
        for ____, word in ipairs(idWordsIn(source.text, source.path)) do
            add(____exports.Mention.string(word))
        end
    end
end
--- Every key of a file, a line each, in an order that depends on its text alone.
function ____exports.keysOf(source)
    local keys = {}
    local seen = {}
    local function add(key)
        if not (seen[key] ~= nil) then
            keys[#keys + 1] = key
        end
        seen[key] = true
    end
    ____exports.eachDeclaredKey(source, add)
    ____exports.eachMention(source, add)
    return table.concat(keys, "\n")
end
return ____exports
