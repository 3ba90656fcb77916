if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____limits = require("mybatis.base.limits")
local MAX_NESTING = ____limits.MAX_NESTING
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local trimmed = ____text.trimmed
local wordSet = ____text.wordSet
local ____catalog = require("mybatis.parser.build.catalog")
local catalogBuild = ____catalog.catalogBuild
local ____eclipse = require("mybatis.parser.build.eclipse")
local eclipseBuild = ____eclipse.eclipseBuild
local ____gradle = require("mybatis.parser.build.gradle")
local gradleBuild = ____gradle.gradleBuild
local ____maven = require("mybatis.parser.build.maven")
local mavenBuild = ____maven.mavenBuild
local ____pom = require("mybatis.parser.build.pom")
local pomOf = ____pom.pomOf
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local fileKind = ____file_2Dkinds.fileKind
local ____file = require("mybatis.parser.java.legacy.file")
local parseJava = ____file.parseJava
local skimJava = ____file.skimJava
local ____annotated = require("mybatis.parser.mapper.annotated")
local annotatedMappers = ____annotated.annotatedMappers
local ____dtd = require("mybatis.parser.mapper.dtd")
local ROOTS = ____dtd.ROOTS
local ____embedded = require("mybatis.parser.mapper.embedded")
local embeddedMapper = ____embedded.embeddedMapper
local holdsNames = ____embedded.holdsNames
local ____mapper = require("mybatis.parser.mapper.mapper")
local mapperOf = ____mapper.mapperOf
local ____boot = require("mybatis.parser.settings.boot")
local bootFactories = ____boot.bootFactories
local ____config = require("mybatis.parser.settings.config")
local configSettings = ____config.configSettings
local ____facts = require("mybatis.parser.settings.facts")
local emptySettings = ____facts.emptySettings
local ____java = require("mybatis.parser.settings.java")
local foreignSettings = ____java.foreignSettings
local javaSettings = ____java.javaSettings
local ____properties = require("mybatis.parser.settings.properties")
local propertiesDocuments = ____properties.propertiesDocuments
local ____spring = require("mybatis.parser.settings.spring")
local springSettings = ____spring.springSettings
local ____yaml = require("mybatis.parser.settings.yaml")
local yamlDocuments = ____yaml.yamlDocuments
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____entities = require("mybatis.parser.xml.entities")
local entitiesIn = ____entities.entitiesIn
local expandAttributes = ____entities.expandAttributes
local ____kinds = require("mybatis.parser.xml.kinds")
local xmlKind = ____kinds.xmlKind
local ____legacy = require("mybatis.parser.xml.legacy")
local parseXml = ____legacy.parseXml
--- For a source of which only the keys are wanted. Code counts only where it may hold SQL or set MyBatis up.
____exports.SKIMMING = {
    java = function(text)
        local ____temp_0
        if includes(text, "batis") or holdsNames(text) then
            ____temp_0 = nil
        else
            ____temp_0 = skimJava(text)
        end
        return ____temp_0
    end,
    xml = function() return nil end
}
local TOO_DEEP = ("nested more than " .. tostring(MAX_NESTING)) .. " levels deep"
local CLASSPATH_SIGNS = {
    "[%s\"']%-cp[%s\"']",
    "%-class%-?path",
    "CLASS_?PATH",
    "loader%.path",
    "LOADER_PATH",
    "bootclasspath"
}
local RIVALS = wordSet("androidx.room org.seasar.doma jakarta.data.repository")
local STATEMENT_ANNOTATIONS = wordSet("Select Insert Update Delete")
--- Other libraries have a `@Select` or `@Insert` too.
local function usesRivalAnnotations(____bindingPattern0)
    local imports
    imports = ____bindingPattern0.imports
    if __TS__ArraySome(
        imports,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return __TS__StringStartsWith(name, "org.apache.ibatis.annotations")
        end
    ) then
        return false
    end
    return __TS__ArraySome(
        imports,
        function(____, ____bindingPattern0)
            local isOnDemand
            local name
            name = ____bindingPattern0.name
            isOnDemand = ____bindingPattern0.isOnDemand
            return STATEMENT_ANNOTATIONS[afterLast(name, ".")] ~= nil or isOnDemand and RIVALS[name] ~= nil
        end
    )
end
--- The text in which to read arguments, constants and calls.
function ____exports.codeOf(source)
    if source.code == false then
        source.code = require("mybatis.parser.kotlin.code").asJavaCode(source.text)
    end
    return source.code or source.text
end
function ____exports.isKotlin(____bindingPattern0)
    local code
    code = ____bindingPattern0.code
    return code ~= nil
end
--- Most Kotlin files have no code that concerns us, and it need not be made readable.
local function mayConcernUs(source)
    return not ____exports.isKotlin(source) or __TS__ArraySome(
        {
            "batis",
            "@MapperScan",
            "@PropertySource",
            "@ImportResource",
            "@Select",
            "@Insert",
            "@Update",
            "@Delete"
        },
        function(____, sign) return includes(source.text, sign) end
    )
end
local function readClasses(source, java)
    if java.isTooDeep then
        source.skipped = TOO_DEEP
        return
    end
    local text = mayConcernUs(source) and ____exports.codeOf(source) or source.text
    source.java = java
    source.settings = javaSettings(source.path, text, java)
    local interfaces = __TS__ArrayFilter(
        java.types,
        function(____, ____bindingPattern0)
            local kind
            kind = ____bindingPattern0.kind
            return kind == "interface"
        end
    )
    if #interfaces > 0 and not usesRivalAnnotations(java) then
        source.mappers = annotatedMappers(text, interfaces)
    end
end
local function readKotlin(source)
    source.code = false
    readClasses(
        source,
        require("mybatis.parser.kotlin.kotlin").parseKotlin(source.path, source.text)
    )
end
local function readXml(source, backends)
    local ____source_1 = source
    local text = ____source_1.text
    local kind = xmlKind(source.path, text)
    if kind == nil then
        return
    end
    local ____temp_4 = backends and backends.xml(text) or parseXml(text)
    local root = ____temp_4.root
    local isTooDeep = ____temp_4.isTooDeep
    if isTooDeep then
        source.skipped = TOO_DEEP
    elseif kind == "mapper" or kind == "config" then
        source.dtd = kind
    end
    if root == nil or isTooDeep or source.dtd ~= nil and root.name ~= ROOTS[source.dtd] then
        return
    end
    if source.dtd ~= nil and includes(text, "&") then
        expandAttributes(
            root,
            entitiesIn(string.sub(text, 1, root.from - 1))
        )
    end
    if kind == "pom" then
        source.build = mavenBuild(pomOf(text, root))
    elseif kind == "spring" then
        source.settings = springSettings(source.path, text, root)
    else
        local ____source_mappers_5 = source.mappers
        ____source_mappers_5[#____source_mappers_5 + 1] = mapperOf(
            text,
            root,
            trimmed(valueOf(root, "namespace") or "")
        )
    end
    if kind == "config" then
        source.settings = configSettings(source.path, root)
    end
end
function ____exports.embeddedIn(source)
    local mayHoldSql = source.embedded == nil and (not ____exports.isKotlin(source) or __TS__ArraySome(
        {
            "#{",
            "\\${",
            "'$'",
            "\"$\"",
            "$$\""
        },
        function(____, sign) return includes(source.text, sign) end
    ))
    local ____source_7, ____embedded_8 = source, "embedded"
    if ____source_7[____embedded_8] == nil then
        local ____mayHoldSql_6
        if mayHoldSql then
            ____mayHoldSql_6 = source.java and embeddedMapper(
                ____exports.codeOf(source),
                source.java
            )
        else
            ____mayHoldSql_6 = nil
        end
        ____source_7[____embedded_8] = ____mayHoldSql_6 or false
    end
    local ____temp_9
    if source.embedded == false then
        ____temp_9 = nil
    else
        ____temp_9 = source.embedded
    end
    return ____temp_9
end
--- All that holds references.
function ____exports.mappersIn(source)
    local embedded = ____exports.embeddedIn(source)
    local ____temp_11
    if embedded == nil then
        ____temp_11 = source.mappers
    else
        local ____array_10 = __TS__SparseArrayNew(unpack(source.mappers))
        __TS__SparseArrayPush(____array_10, embedded)
        ____temp_11 = {__TS__SparseArraySpread(____array_10)}
    end
    return ____temp_11
end
function ____exports.documentsOf(source)
    local ____source_12 = source
    local path = ____source_12.path
    local text = ____source_12.text
    if source.documents == nil then
        source.documents = __TS__StringEndsWith(path, "properties") and propertiesDocuments(path, text) or yamlDocuments(
            path,
            text,
            function()
                source.isCut = true
                return true
            end
        )
    end
    return source.documents
end
function ____exports.parseSource(path, text, backends)
    local source = {path = path, text = text, mappers = {}}
    local kind = fileKind(afterLast(path, "/"))
    if kind == "java" then
        readClasses(
            source,
            backends and backends.java(text) or parseJava(text)
        )
    elseif kind == "kotlin" then
        readKotlin(source)
    elseif kind == "xml" then
        readXml(source, backends)
    elseif kind == "gradle" then
        source.build = gradleBuild(text)
    elseif kind == "catalog" then
        source.build = catalogBuild(text)
    elseif kind == "eclipse" then
        local ____parseXml_result_15 = parseXml(text)
        local root = ____parseXml_result_15.root
        source.build = root and eclipseBuild(root)
    elseif kind == "script" then
        source.isStartScript = __TS__ArraySome(
            CLASSPATH_SIGNS,
            function(____, sign) return matches(text, sign) end
        )
    elseif kind == "foreign" then
        source.foreignPackage = capture("\n" .. text, "\npackage +([%w_.]+)") or ""
        source.settings = foreignSettings(path, text)
    elseif includes(
        string.lower(text),
        "batis"
    ) then
        source.settings = __TS__ObjectAssign(
            {},
            emptySettings(),
            {factories = gather(
                ____exports.documentsOf(source),
                bootFactories
            )}
        )
    end
    return source
end
--- `head` is as much of its text as tells what it is.
function ____exports.skippedSource(path, reason, head)
    if head == nil then
        head = ""
    end
    return {path = path, text = head, mappers = {}, skipped = reason}
end
return ____exports
