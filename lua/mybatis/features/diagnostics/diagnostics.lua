local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____modules = require("mybatis.application.modules")
local isGenerated = ____modules.isGenerated
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local spanOfName = ____span.spanOfName
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local sourcesAt = ____view.sourcesAt
local sourcesWith = ____view.sourcesWith
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____references = require("mybatis.parser.mapper.references")
local referencesOf = ____references.referencesOf
local ____elements = require("mybatis.parser.xml.elements")
local walk = ____elements.walk
local ____bind = require("mybatis.resolver.bind")
local bind = ____bind.bind
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOf = ____classes.ancestorsOf
local classesIn = ____classes.classesIn
local descendantsOf = ____classes.descendantsOf
local ____includes = require("mybatis.resolver.statements.includes")
local sitesOf = ____includes.sitesOf
local ____interfaces = require("mybatis.resolver.statements.interfaces")
local bindMethod = ____interfaces.bindMethod
local isMapperInterface = ____interfaces.isMapperInterface
local ____methods = require("mybatis.resolver.statements.methods")
local methodsOf = ____methods.methodsOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local interfacesOf = ____namespaces.interfacesOf
local mapperFilesIn = ____namespaces.mapperFilesIn
local ____scans = require("mybatis.resolver.statements.scans")
local scannedPaths = ____scans.scannedPaths
local ____duplicates = require("mybatis.features.diagnostics.duplicates")
local duplicateProblems = ____duplicates.duplicateProblems
local ____orphans = require("mybatis.features.diagnostics.orphans")
local namespaceProblems = ____orphans.namespaceProblems
local unusedProblems = ____orphans.unusedProblems
local ____problem = require("mybatis.features.diagnostics.problem")
local problemAt = ____problem.problemAt
local ____settings = require("mybatis.features.diagnostics.settings")
local settingsProblems = ____settings.settingsProblems
local ____unloaded = require("mybatis.features.diagnostics.unloaded")
local unloadedProblems = ____unloaded.unloadedProblems
--- The other kinds are never `missing`, and some are costly to bind.
local JUDGED = {
    step = true,
    type = true,
    id = true,
    cacheRef = true,
    keyword = true,
    malformed = true
}
local function mayBeMissing(view, file, reference)
    if reference.kind ~= "step" or reference.path.syntax == "property" then
        return JUDGED[reference.kind] == true
    end
    local sites = sitesOf(view, file, reference.element)
    return remember(
        view,
        mayBeMissing,
        sites,
        function() return __TS__ArraySome(
            sites,
            function(____, ____bindingPattern0)
                local statement
                statement = ____bindingPattern0.statement
                return statement ~= nil and #methodsOf(view, statement) > 0
            end
        ) end
    )
end
local function mapperProblems(view, file)
    local ____file_0 = file
    local source = ____file_0.source
    local mapper = ____file_0.mapper
    local unloaded = unloadedProblems(view, file)
    if unloaded ~= nil then
        return unloaded
    end
    local problems = mapper.root.name == "mapper" and namespaceProblems(view, file) or ({})
    walk(
        mapper.root,
        function(element)
            if element.isBroken == true then
                return
            end
            local references = referencesOf(mapper, element)
            local malformed = __TS__ArrayFilter(
                references,
                function(____, ____bindingPattern0)
                    local kind
                    kind = ____bindingPattern0.kind
                    return kind == "malformed"
                end
            )
            for ____, reference in ipairs(references) do
                do
                    local __continue11
                    repeat
                        breathe()
                        local isInMalformed = reference.kind ~= "malformed" and __TS__ArraySome(
                            malformed,
                            function(____, ____bindingPattern0)
                                local token
                                token = ____bindingPattern0.token
                                return token == reference.token
                            end
                        )
                        if isInMalformed or not mayBeMissing(view, file, reference) then
                            __continue11 = true
                            break
                        end
                        local ____bind_result_1 = bind(view, file, reference)
                        local status = ____bind_result_1.status
                        local code = ____bind_result_1.code
                        local reason = ____bind_result_1.reason
                        if status == "missing" and code ~= nil then
                            problems[#problems + 1] = problemAt(reference, code, reason or "")
                        end
                        __continue11 = true
                    until true
                    if not __continue11 then
                        break
                    end
                end
            end
            local kind = declarationKind(element)
            if kind == nil then
                return
            end
            local declared = {source = source, mapper = mapper, element = element}
            for ____, problem in ipairs(__TS__ArrayConcat(
                duplicateProblems(view, declared, kind),
                unusedProblems(view, declared, kind)
            )) do
                problems[#problems + 1] = problem
            end
        end
    )
    return problems
end
function ____exports.mapperInterfacesIn(view, source)
    return __TS__ArrayFilter(
        classesIn(source),
        function(____, declared) return isMapperInterface(view, declared) end
    )
end
local function methodProblems(view, owner)
    return gather(
        owner.type.methods,
        function(method)
            breathe()
            local ____bindMethod_result_2 = bindMethod(view, owner, method)
            local status = ____bindMethod_result_2.status
            local code = ____bindMethod_result_2.code
            local reason = ____bindMethod_result_2.reason
            return status == "missing" and code ~= nil and ({problemAt(
                spanOfName(method),
                code,
                reason or ""
            )}) or ({})
        end
    )
end
--- In the order of the text.
function ____exports.problemsIn(view, source)
    if isGenerated(view, source.path) then
        return {}
    end
    local inMappers = gather(
        mapperFilesIn(source),
        function(file) return mapperProblems(view, file) end
    )
    local problems = __TS__ArrayConcat(
        inMappers,
        gather(
            ____exports.mapperInterfacesIn(view, source),
            function(owner) return methodProblems(view, owner) end
        ),
        settingsProblems(view, source)
    )
    table.sort(
        problems,
        function(a, b) return a.from < b.from or a.from == b.from and a.code < b.code end
    )
    return distinct(
        problems,
        function(____bindingPattern0)
            local code
            local from
            from = ____bindingPattern0.from
            code = ____bindingPattern0.code
            return (tostring(from) .. " ") .. code
        end
    )
end
--- The files that hold a mapper, or an interface that is one.
function ____exports.mapperPaths(view)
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
        gather({Key.anyMapper, Key.anyMapperInterface}, view.pathsWith),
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
            function(____, path) return not (isKnown[path] ~= nil) end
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
--- Config files, and the other files that may set a location or an alias.
function ____exports.settingsPaths(view)
    return __TS__ArrayMap(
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
    )
end
--- The Java files that a mapper file makes worth checking: its interface and that one's parents.
function ____exports.interfaceFilesOf(view, source)
    local owners = __TS__ArrayConcat(
        gather(
            mapperFilesIn(source),
            function(file) return interfacesOf(view, file) end
        ),
        ____exports.mapperInterfacesIn(view, source)
    )
    return __TS__ArrayMap(
        gather(
            owners,
            function(owner) return ancestorsOf(view, owner) end
        ),
        function(____, ancestor) return ancestor.source.path end
    )
end
return ____exports
