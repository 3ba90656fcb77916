if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local uncheckedPaths
local ____programs = require("mybatis.application.programs")
local isBootFile = ____programs.isBootFile
local ____modules = require("mybatis.application.modules")
local isGenerated = ____modules.isGenerated
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local breatheDeeply = ____pacing.breatheDeeply
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local spanOfName = ____span.spanOfName
local ____file_2Dkeys = require("mybatis.index.file-keys")
local mayUseWrappers = ____file_2Dkeys.mayUseWrappers
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local sourcesWith = ____view.sourcesWith
local ____damage = require("mybatis.parser.mapper.damage")
local hasStrangeAttribute = ____damage.hasStrangeAttribute
local mayHideNames = ____damage.mayHideNames
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____source = require("mybatis.parser.source")
local embeddedIn = ____source.embeddedIn
local ____faults = require("mybatis.parser.strict.faults")
local isTemplate = ____faults.isTemplate
local ____elements = require("mybatis.parser.xml.elements")
local walk = ____elements.walk
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOf = ____classes.ancestorsOf
local classesIn = ____classes.classesIn
local descendantsOf = ____classes.descendantsOf
local ____entities = require("mybatis.resolver.java.entities")
local entityClassesOf = ____entities.entityClassesOf
local ____certainty = require("mybatis.resolver.paths.certainty")
local hasCustomLanguage = ____certainty.hasCustomLanguage
local ____entity_2Dmaps = require("mybatis.resolver.statements.entity-maps")
local bindEntityMap = ____entity_2Dmaps.bindEntityMap
local entityMapsIn = ____entity_2Dmaps.entityMapsIn
local ____interfaces = require("mybatis.resolver.statements.interfaces")
local bindMethod = ____interfaces.bindMethod
local isMapperInterface = ____interfaces.isMapperInterface
local ____proxies = require("mybatis.resolver.statements.proxies")
local isLookAlike = ____proxies.isLookAlike
local mayLackProxy = ____proxies.mayLackProxy
local ____methods = require("mybatis.resolver.statements.methods")
local needsStatement = ____methods.needsStatement
local ownStatements = ____methods.ownStatements
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local interfacesOf = ____namespaces.interfacesOf
local mapperFilesIn = ____namespaces.mapperFilesIn
local topLevelIn = ____namespaces.topLevelIn
local ____scans = require("mybatis.resolver.statements.scans")
local scannedPaths = ____scans.scannedPaths
local ____unreached = require("mybatis.resolver.statements.unreached")
local absentInCopy = ____unreached.absentInCopy
local ____callers = require("mybatis.features.diagnostics.callers")
local callerProblems = ____callers.callerProblems
local ____duplicates = require("mybatis.features.diagnostics.duplicates")
local duplicateProblems = ____duplicates.duplicateProblems
local ____floods = require("mybatis.features.diagnostics.floods")
local withoutFloods = ____floods.withoutFloods
local ____ignores = require("mybatis.features.diagnostics.ignores")
local withoutIgnored = ____ignores.withoutIgnored
local ____tags = require("mybatis.features.diagnostics.ognl.tags")
local tagProblems = ____tags.tagProblems
local ____orphans = require("mybatis.features.diagnostics.orphans")
local namespaceProblems = ____orphans.namespaceProblems
local unusedProblems = ____orphans.unusedProblems
local ____parameters = require("mybatis.features.diagnostics.parameters")
local parameterProblems = ____parameters.parameterProblems
local ____problem = require("mybatis.features.diagnostics.problem")
local inOrder = ____problem.inOrder
local problemAt = ____problem.problemAt
local problemsOf = ____problem.problemsOf
local ____references = require("mybatis.features.diagnostics.references")
local referenceProblems = ____references.referenceProblems
local ____returns = require("mybatis.features.diagnostics.returns")
local selectProblems = ____returns.selectProblems
local signatureProblems = ____returns.signatureProblems
local ____settings = require("mybatis.features.diagnostics.settings")
local settingsProblems = ____settings.settingsProblems
local ____syntax = require("mybatis.features.diagnostics.syntax")
local syntaxProblems = ____syntax.syntaxProblems
local ____unloaded = require("mybatis.features.diagnostics.unloaded")
local unloadedVerdict = ____unloaded.unloadedVerdict
local ____unread = require("mybatis.features.diagnostics.unread")
local cutProblems = ____unread.cutProblems
local otherXmlPaths = ____unread.otherXmlPaths
local otherXmlProblems = ____unread.otherXmlProblems
local skippedProblems = ____unread.skippedProblems
function uncheckedPaths(view)
    local paths = __TS__ArrayConcat(
        view.pathsWith(Key.anySkipped),
        __TS__ArrayFilter(
            view.pathsWith(Key.anyProperties),
            function(____, path) return isBootFile(path) end
        )
    )
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            sourcesAt(view, paths),
            function(____, source) return #skippedProblems(view, source) > 0 end
        ),
        function(____, ____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return path
        end
    )
end
--- The project's default language may be another than MyBatis's own, which the file alone cannot tell.
local function isInOtherLanguage(view, source, ____bindingPattern0)
    local from
    local code
    code = ____bindingPattern0.code
    from = ____bindingPattern0.from
    if not view.has(Key.anyCustomLanguage) or code ~= "bad-expression" and source.java == nil then
        return false
    end
    return __TS__ArraySome(
        mapperFilesIn(source),
        function(____, file) return __TS__ArraySome(
            topLevelIn(file),
            function(____, declared) return contains(declared.element, from) and hasCustomLanguage(view, declared) end
        ) end
    )
end
--- Lua cannot suspend inside `require`, so they are loaded a slice at a time.
local function sqlRules()
    require("mybatis.parser.sql.statements")
    breatheDeeply()
    require("mybatis.resolver.sql.rendering")
    breatheDeeply()
    require("mybatis.application.schema.schema")
    breatheDeeply()
    require("mybatis.features.diagnostics.rows.problems")
    breatheDeeply()
    return require("mybatis.features.diagnostics.sql.problems")
end
local function includesAny(____bindingPattern0)
    local children
    local name
    name = ____bindingPattern0.name
    children = ____bindingPattern0.children
    return name == "include" or __TS__ArraySome(
        children,
        function(____, child) return includesAny(child) end
    )
end
local function mapperProblems(view, file, ofSyntax, within)
    local ____file_0 = file
    local source = ____file_0.source
    local mapper = ____file_0.mapper
    local unreadable = __TS__ArrayFilter(
        ofSyntax,
        function(____, ____bindingPattern0)
            local code
            code = ____bindingPattern0.code
            return code == "bad-expression"
        end
    )
    local problems = mapper.root.name == "mapper" and within == nil and namespaceProblems(view, file) or ({})
    local unused = {}
    local mayHideUses = false
    local sql = mapper.root.name == "mapper" and not isTemplate(source) and sqlRules() or nil
    walk(
        within or mapper.root,
        function(element)
            if not mayHideUses then
                mayHideUses = mapper.annotated == nil and (element.damage ~= nil or mayHideNames(element) or hasStrangeAttribute(element))
            end
            if element.damage == "content" or element.name == "include" and mapper.annotated ~= nil then
                return
            end
            for ____, problem in ipairs(referenceProblems(view, file, element, unreadable)) do
                problems[#problems + 1] = problem
            end
            if sql ~= nil then
                for ____, problem in ipairs(tagProblems(view, file, element)) do
                    problems[#problems + 1] = problem
                end
            end
            local kind = declarationKind(element)
            if kind == nil or element.damage == "attributes" then
                return
            end
            local declared = {source = source, mapper = mapper, element = element}
            if mapper.root.damage ~= "content" then
                __TS__ArrayPushArray(
                    problems,
                    duplicateProblems(view, declared, kind)
                )
            end
            if within == nil then
                __TS__ArrayPushArray(
                    unused,
                    unusedProblems(view, declared, kind)
                )
            end
            __TS__ArrayPushArray(
                problems,
                selectProblems(view, declared)
            )
            if kind ~= "parameterMap" then
                for ____, problem in ipairs(sql and sql.sqlProblems(view, declared) or ({})) do
                    problems[#problems + 1] = problem
                end
            end
            if kind == "statement" and includesAny(element) then
                __TS__ArrayPushArray(
                    problems,
                    cutProblems(view, declared)
                )
            end
        end
    )
    return mayHideUses and problems or __TS__ArrayConcat(problems, unused)
end
function ____exports.mapperInterfacesIn(view, source)
    return __TS__ArrayFilter(
        classesIn(source),
        function(____, declared) return isMapperInterface(view, declared) end
    )
end
--- A parent's statement would serve where a copy lacks its own.
local function copyProblems(view, owner, method)
    local ____needsStatement_result_3
    if needsStatement(method) then
        ____needsStatement_result_3 = absentInCopy(
            view,
            ownStatements(view, owner, method.name)
        )
    else
        ____needsStatement_result_3 = nil
    end
    local reason = ____needsStatement_result_3
    local function isServed()
        return __TS__ArraySome(
            __TS__ArraySlice(
                ancestorsOf(view, owner),
                1
            ),
            function(____, parent) return #ownStatements(view, parent, method.name) > 0 end
        )
    end
    if reason == nil or mayLackProxy(view, owner, method) or isServed() then
        return {}
    end
    return {problemAt(
        spanOfName(method),
        "missing-statement",
        reason
    )}
end
local function methodProblems(view, owner)
    return gather(
        owner.type.methods,
        function(method)
            breathe()
            return __TS__ArrayConcat(
                problemsOf(
                    spanOfName(method),
                    bindMethod(view, owner, method)
                ),
                signatureProblems(view, owner, method),
                copyProblems(view, owner, method),
                parameterProblems(view, owner, method)
            )
        end
    )
end
--- Those of placeholders in a provider's strings, or in a constant that an annotation takes.
local function embeddedProblems(view, source)
    local ____temp_4
    if view.has(Key.anyProvider) or view.has(Key.anyConstantSql) then
        ____temp_4 = embeddedIn(source)
    else
        ____temp_4 = nil
    end
    local mapper = ____temp_4
    local problems = {}
    if mapper == nil then
        return problems
    end
    walk(
        mapper.root,
        function(element)
            if element.name ~= "include" then
                __TS__ArrayPushArray(
                    problems,
                    referenceProblems(view, {source = source, mapper = mapper}, element, {})
                )
            end
        end
    )
    return problems
end
local function entityProblems(view, source)
    return gather(
        entityMapsIn(source),
        function(named) return problemsOf(
            named.name,
            bindEntityMap(view, named)
        ) end
    )
end
--- Those of entities and wrappers. Other code loads none of their rules.
local function libraryProblems(view, source)
    local isConcerned = source.java ~= nil and (__TS__ArraySome(
        classesIn(source),
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return view.has(Key.mapperOf(____type.name))
        end
    ) or mayUseWrappers(source))
    if not isConcerned or #view.scripts().all == 0 then
        return {}
    end
    sqlRules()
    return require("mybatis.features.diagnostics.entities").codeProblems(view, source)
end
local function allProblems(view, source, within)
    if isGenerated(view, source.path) or isInJar(source.path) then
        return {}
    end
    local files = mapperFilesIn(source)
    if source.skipped ~= nil then
        return skippedProblems(view, source)
    end
    if isLookAlike(view, source) then
        return {}
    end
    local ____temp_5
    if #files == 1 then
        ____temp_5 = unloadedVerdict(view, files[1])
    else
        ____temp_5 = nil
    end
    local unloaded = ____temp_5
    if (unloaded and unloaded.others) == "dropped" then
        return unloaded.problems
    end
    local ofSyntax = __TS__ArrayFilter(
        syntaxProblems(source, within),
        function(____, problem) return not isInOtherLanguage(view, source, problem) end
    )
    local problems = __TS__ArrayConcat(
        ofSyntax,
        gather(
            files,
            function(file) return mapperProblems(view, file, ofSyntax, within) end
        ),
        gather(
            ____exports.mapperInterfacesIn(view, source),
            function(owner) return methodProblems(view, owner) end
        ),
        embeddedProblems(view, source),
        callerProblems(view, source),
        entityProblems(view, source),
        libraryProblems(view, source),
        settingsProblems(view, source),
        skippedProblems(view, source),
        otherXmlProblems(view, source)
    )
    return __TS__ArrayConcat(
        unloaded and unloaded.problems or ({}),
        (unloaded and unloaded.others) == "hints" and __TS__ArrayMap(
            problems,
            function(____, problem) return __TS__ObjectAssign({}, problem, {isShelved = true}) end
        ) or problems
    )
end
--- In the order of the text, without those that a comment silences. `within` is a child of a mapper's root, which gets no hints.
function ____exports.problemsIn(view, source, within)
    local problems = withoutFloods(allProblems(view, source, within))
    return withoutIgnored(
        source,
        inOrder(within == nil and problems or __TS__ArrayFilter(
            problems,
            function(____, ____bindingPattern0)
                local from
                from = ____bindingPattern0.from
                return contains(within, from)
            end
        ))
    )
end
--- The files that hold a mapper, or an interface that is one. Those in `passed` are not read to find that out.
function ____exports.mapperPaths(view, passed)
    local plus = gather(
        view.has(Key.anyMyBatisPlus) and sourcesWith(
            view,
            Key.subtypeOf("BaseMapper")
        ) or ({}),
        classesIn
    )
    local plusFiles = __TS__ArrayMap(
        gather(
            plus,
            function(owner) return __TS__ArrayConcat(
                {owner},
                descendantsOf(view, owner)
            ) end
        ),
        function(____, ____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return source.path
        end
    )
    local known = distinct(__TS__ArrayConcat(
        gather({Key.anyMapper, Key.anyMapperInterface, Key.anyMisshapen}, view.pathsWith),
        plusFiles
    ))
    local isKnown = {}
    for ____, path in ipairs(known) do
        isKnown[path] = true
    end
    local scanned = sourcesAt(
        view,
        __TS__ArrayFilter(
            distinct(scannedPaths(view)),
            function(____, path) return not (isKnown[path] ~= nil) and (passed and passed[path] ~= nil) ~= true end
        )
    )
    return __TS__ArrayConcat(
        known,
        __TS__ArrayMap(
            __TS__ArrayFilter(
                scanned,
                function(____, source) return #____exports.mapperInterfacesIn(view, source) > 0 end
            ),
            function(____, ____bindingPattern0)
                local path
                path = ____bindingPattern0.path
                return path
            end
        )
    )
end
--- Config files, the other files that may set a location or an alias, and what a location or a limit makes a fault of.
function ____exports.settingsPaths(view)
    return __TS__ArrayConcat(
        __TS__ArrayMap(
            __TS__ArrayFilter(
                sourcesWith(view, Key.anySetUp),
                function(____, ____bindingPattern0)
                    local settings
                    settings = ____bindingPattern0.settings
                    return settings ~= nil and #settings.factories > 0
                end
            ),
            function(____, ____bindingPattern0)
                local path
                path = ____bindingPattern0.path
                return path
            end
        ),
        otherXmlPaths(view),
        uncheckedPaths(view)
    )
end
--- The Java files that a mapper file makes worth checking: its interface, that one's parents, and its entity.
function ____exports.interfaceFilesOf(view, source)
    local owners = __TS__ArrayConcat(
        gather(
            mapperFilesIn(source),
            function(file) return interfacesOf(view, file) end
        ),
        ____exports.mapperInterfacesIn(view, source)
    )
    local entities = gather(
        owners,
        function(owner) return (#owner.type.supertypes == 0 or #view.scripts().all == 0) and ({}) or entityClassesOf(view, owner) end
    )
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            __TS__ArrayConcat(
                gather(
                    owners,
                    function(owner) return ancestorsOf(view, owner) end
                ),
                entities
            ),
            function(____, ancestor) return ancestor.source.path end
        ),
        function(____, path) return not isInJar(path) end
    )
end
return ____exports
