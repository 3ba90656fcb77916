if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____copies = require("mybatis.application.copies")
local isOnClasspath = ____copies.isOnClasspath
local ____jars = require("mybatis.application.jars")
local askJars = ____jars.askJars
local ____loading = require("mybatis.application.loading")
local mayLoadFromJar = ____loading.mayLoadFromJar
local originalOf = ____loading.originalOf
local ____modules = require("mybatis.application.modules")
local moduleOf = ____modules.moduleOf
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local sourcesAt = ____view.sourcesAt
local sourcesWith = ____view.sourcesWith
local ____mapper = require("mybatis.parser.mapper.mapper")
local localId = ____mapper.localId
local ____source = require("mybatis.parser.source")
local mappersIn = ____source.mappersIn
local ____binding = require("mybatis.resolver.binding")
local attributeTarget = ____binding.attributeTarget
local declarationTarget = ____binding.declarationTarget
local ____classes = require("mybatis.resolver.java.classes")
local classesSeenFrom = ____classes.classesSeenFrom
local ____deployment = require("mybatis.resolver.java.deployment")
local deployment = ____deployment.deployment
function ____exports.mapperFilesIn(source)
    return __TS__ArrayMap(
        source.mappers,
        function(____, mapper) return {source = source, mapper = mapper} end
    )
end
--- With the SQL in Java's strings, which declares nothing.
function ____exports.filesWithNamesIn(source)
    return __TS__ArrayMap(
        mappersIn(source),
        function(____, mapper) return {source = source, mapper = mapper} end
    )
end
--- Every file of a namespace, in every module, but for backups and leftovers of one that is loaded.
function ____exports.filesOfNamespace(view, namespace)
    return remember(
        view,
        ____exports.filesOfNamespace,
        namespace,
        function()
            local files = __TS__ArrayFilter(
                gather(
                    sourcesWith(
                        view,
                        Key.namespace(namespace)
                    ),
                    ____exports.mapperFilesIn
                ),
                function(____, ____bindingPattern0)
                    local mapper
                    mapper = ____bindingPattern0.mapper
                    return mapper.namespace == namespace
                end
            )
            local xmlCount = #__TS__ArrayFilter(
                files,
                function(____, ____bindingPattern0)
                    local mapper
                    mapper = ____bindingPattern0.mapper
                    return mapper.annotated == nil
                end
            )
            return xmlCount < 2 and files or __TS__ArrayFilter(
                files,
                function(____, ____bindingPattern0)
                    local source
                    source = ____bindingPattern0.source
                    return originalOf(
                        view,
                        deployment(view),
                        source
                    ) == nil
                end
            )
        end
    )
end
--- Those in the jars of `from` that a factory may load.
function ____exports.jarFilesOfNamespace(view, from, namespace)
    local paths = namespace == "" and ({}) or askJars(view, from.path, "namespace", namespace)
    local loaded = __TS__ArrayFilter(
        paths,
        function(____, path) return mayLoadFromJar(
            view,
            deployment(view),
            from.path,
            path,
            namespace
        ) end
    )
    return gather(
        sourcesAt(view, loaded),
        ____exports.mapperFilesIn
    )
end
function ____exports.declaredIn(files, kind, id)
    return gather(
        files,
        function(____bindingPattern0)
            local mapper
            local source
            source = ____bindingPattern0.source
            mapper = ____bindingPattern0.mapper
            return __TS__ArrayMap(
                mapper.declared[kind][id] or ({}),
                function(____, element) return {source = source, mapper = mapper, element = element} end
            )
        end
    )
end
function ____exports.idOf(____bindingPattern0)
    local element
    local mapper
    mapper = ____bindingPattern0.mapper
    element = ____bindingPattern0.element
    return localId(mapper.namespace, element) or ""
end
function ____exports.idTarget(declared)
    return attributeTarget(declared, declared.element, "id")
end
function ____exports.namespaceTarget(file)
    local ____file_mapper_0 = file.mapper
    local annotated = ____file_mapper_0.annotated
    local root = ____file_mapper_0.root
    return annotated == nil and attributeTarget(file, root, "namespace") or declarationTarget(file.source, annotated.type)
end
--- The class that a mapper's namespace names. It need not be an interface.
function ____exports.namespaceClasses(view, ____bindingPattern0)
    local mapper
    local source
    source = ____bindingPattern0.source
    mapper = ____bindingPattern0.mapper
    return remember(
        view,
        ____exports.namespaceClasses,
        mapper,
        function() return __TS__ArrayFilter(
            classesSeenFrom(view, source, mapper.namespace),
            function(____, ____bindingPattern0)
                local ____type
                ____type = ____bindingPattern0.type
                return ____type.binaryName == mapper.namespace
            end
        ) end
    )
end
function ____exports.interfacesOf(view, file)
    return __TS__ArrayFilter(
        ____exports.namespaceClasses(view, file),
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type.kind == "interface"
        end
    )
end
--- The files of a class's namespace, without those that belong to another copy of the class.
function ____exports.filesOfClass(view, owner)
    return remember(
        view,
        ____exports.filesOfClass,
        owner.type,
        function()
            local inOwnFile = __TS__ArrayFilter(
                ____exports.mapperFilesIn(owner.source),
                function(____, ____bindingPattern0)
                    local mapper
                    mapper = ____bindingPattern0.mapper
                    local ____opt_1 = mapper.annotated
                    return (____opt_1 and ____opt_1.type) == owner.type
                end
            )
            local xml = __TS__ArrayFilter(
                ____exports.filesOfNamespace(view, owner.type.binaryName),
                function(____, ____bindingPattern0)
                    local mapper
                    mapper = ____bindingPattern0.mapper
                    return mapper.annotated == nil
                end
            )
            if isInJar(owner.source.path) then
                return __TS__ArrayConcat(
                    inOwnFile,
                    xml,
                    owner.type.kind == "interface" and ____exports.jarFilesOfNamespace(view, owner.source, owner.type.binaryName) or ({})
                )
            end
            local own = __TS__ArrayFilter(
                xml,
                function(____, file) return __TS__ArraySome(
                    ____exports.namespaceClasses(view, file),
                    function(____, ____bindingPattern0)
                        local ____type
                        ____type = ____bindingPattern0.type
                        return ____type == owner.type
                    end
                ) end
            )
            local function isVisible(____bindingPattern0)
                local source
                source = ____bindingPattern0.source
                return isOnClasspath(view, owner.source.path, source.path)
            end
            return __TS__ArrayConcat(
                inOwnFile,
                #own > 0 and own or __TS__ArrayFilter(
                    xml,
                    function(____, file) return isVisible(file) end
                )
            )
        end
    )
end
--- Whether two files of one namespace are alternatives, not parts of a whole.
local function areCopies(view, a, b)
    if moduleOf(view, a.source.path) == moduleOf(view, b.source.path) then
        return false
    end
    local classOfA, classOfB = unpack(
        {
            ____exports.namespaceClasses(view, a)[1],
            ____exports.namespaceClasses(view, b)[1]
        },
        1,
        2
    )
    if (classOfA and classOfA.type) ~= (classOfB and classOfB.type) then
        return true
    end
    return afterLast(a.source.path, "/") == afterLast(b.source.path, "/")
end
--- Where the module of `fromPath` has its own copy of a namespace, drops those of unrelated modules.
function ____exports.withoutForeignCopies(view, fromPath, files)
    if #files < 2 then
        return files
    end
    local visible = __TS__ArrayFilter(
        files,
        function(____, ____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return isOnClasspath(view, fromPath, source.path)
        end
    )
    return __TS__ArrayFilter(
        files,
        function(____, file) return __TS__ArrayIncludes(visible, file) or not __TS__ArraySome(
            visible,
            function(____, own) return areCopies(view, own, file) end
        ) end
    )
end
--- The files of a namespace that `from` can mean.
function ____exports.filesSeenFrom(view, from, namespace)
    local files = ____exports.filesOfNamespace(view, namespace)
    if namespace == from.mapper.namespace and not __TS__ArraySome(
        files,
        function(____, ____bindingPattern0)
            local mapper
            mapper = ____bindingPattern0.mapper
            return mapper == from.mapper
        end
    ) then
        files = __TS__ArrayConcat({{source = from.source, mapper = from.mapper}}, files)
    end
    return #files == 0 and ____exports.jarFilesOfNamespace(view, from.source, namespace) or ____exports.withoutForeignCopies(view, from.source.path, files)
end
function ____exports.xmlFilesOfClass(view, owner)
    return __TS__ArrayFilter(
        ____exports.filesOfClass(view, owner),
        function(____, ____bindingPattern0)
            local mapper
            mapper = ____bindingPattern0.mapper
            return mapper.annotated == nil
        end
    )
end
--- Each child of a mapper's root, whatever its tag.
function ____exports.topLevelIn(____bindingPattern0)
    local mapper
    local source
    source = ____bindingPattern0.source
    mapper = ____bindingPattern0.mapper
    return __TS__ArrayMap(
        mapper.root.children,
        function(____, element) return {source = source, mapper = mapper, element = element} end
    )
end
return ____exports
