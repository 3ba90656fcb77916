if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____libraries = require("mybatis.application.libraries")
local PLUS_STATEMENTS = ____libraries.PLUS_STATEMENTS
local ____loading = require("mybatis.application.loading")
local isLoadedInPlaceOf = ____loading.isLoadedInPlaceOf
local ____modules = require("mybatis.application.modules")
local moduleOf = ____modules.moduleOf
local ____runtime = require("mybatis.application.runtime")
local runtimeOf = ____runtime.runtimeOf
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local includes = ____text.includes
local matches = ____text.matches
local wordSet = ____text.wordSet
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local sourcesWith = ____view.sourcesWith
local ____classes = require("mybatis.resolver.java.classes")
local classesSeenFrom = ____classes.classesSeenFrom
local descendantsOf = ____classes.descendantsOf
local ____deployment = require("mybatis.resolver.java.deployment")
local deployment = ____deployment.deployment
local runtimesOf = ____deployment.runtimesOf
local ____extensions = require("mybatis.resolver.java.extensions")
local mayBeSupplied = ____extensions.mayBeSupplied
local ____types = require("mybatis.resolver.java.types")
local lineageOf = ____types.lineageOf
local ____calls = require("mybatis.resolver.statements.calls")
local receiverTypes = ____calls.receiverTypes
local ____ids = require("mybatis.resolver.statements.ids")
local extendsLibraryMapper = ____ids.extendsLibraryMapper
local isWhollyKnown = ____ids.isWhollyKnown
local ____interfaces = require("mybatis.resolver.statements.interfaces")
local bindMethod = ____interfaces.bindMethod
local isMapperInterface = ____interfaces.isMapperInterface
local ____keyless = require("mybatis.resolver.statements.keyless")
local unreachedByKey = ____keyless.unreachedByKey
local ____methods = require("mybatis.resolver.statements.methods")
local methodsNamed = ____methods.methodsNamed
local needsStatement = ____methods.needsStatement
local statementsRunBy = ____methods.statementsRunBy
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local filesOfClass = ____namespaces.filesOfClass
local filesOfNamespace = ____namespaces.filesOfNamespace
local idOf = ____namespaces.idOf
local interfacesOf = ____namespaces.interfacesOf
local ____string_2Dids = require("mybatis.resolver.statements.string-ids")
local idTextOf = ____string_2Dids.idTextOf
local statementsNamedBy = ____string_2Dids.statementsNamedBy
____exports.SESSION_METHODS = wordSet("selectOne selectList selectMap selectCursor select insert update delete")
local SESSIONS = wordSet("SqlSession SqlSessionTemplate SqlSessionManager")
function ____exports.isOnSession(view, caller, method, call)
    local types = receiverTypes(view, caller, method, call)
    if #types > 0 then
        return __TS__ArrayEvery(
            types,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return SESSIONS[name] ~= nil
            end
        )
    end
    local ____opt_0 = call.receiver
    local last = ____opt_0 and ____opt_0[#call.receiver] or ""
    return matches(last, "^getSqlSession%a*%(%)$") or last == "openSession()"
end
--- Whether no library and no code could add a statement that the project's mappers lack.
local function seesEveryStatement(view, ____bindingPattern0)
    local source
    source = ____bindingPattern0.source
    local runtimes = __TS__ArrayConcat(
        runtimesOf(view, source),
        {runtimeOf(
            view,
            moduleOf(view, source.path),
            true
        )}
    )
    return __TS__ArrayEvery(
        runtimes,
        function(____, ____bindingPattern0)
            local flavour
            local unread
            local isTold
            isTold = ____bindingPattern0.isTold
            unread = ____bindingPattern0.unread
            flavour = ____bindingPattern0.flavour
            return isTold and #unread == 0 and flavour == "plain"
        end
    ) and #view.keysAfter(Key.skipped("")) == 0 and not __TS__ArraySome(
        sourcesWith(view, Key.anyExtension),
        function(____, ____bindingPattern0)
            local settings
            settings = ____bindingPattern0.settings
            return (settings and settings.addsStatements) == true
        end
    )
end
--- Why statements are not there in every start: a copy of their file, as for another database, lacks them.
function ____exports.absentInCopy(view, statements)
    local first = unpack(statements, 1, 1)
    local function isOne(____bindingPattern0)
        local mapper
        mapper = ____bindingPattern0.mapper
        return mapper.annotated == nil and mapper.namespace == first.mapper.namespace
    end
    if #statements == 0 or not __TS__ArrayEvery(
        statements,
        function(____, each) return isOne(each) end
    ) or not view.hasMoreThan(
        Key.namespace(first.mapper.namespace),
        1
    ) then
        return nil
    end
    local id = idOf(first)
    local files = filesOfNamespace(view, first.mapper.namespace)
    local declarers = __TS__ArrayMap(
        __TS__ArrayFilter(
            files,
            function(____, ____bindingPattern0)
                local mapper
                mapper = ____bindingPattern0.mapper
                return mapper.hasUnknownIds or mapper.declared.statement[id] ~= nil
            end
        ),
        function(____, ____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return source
        end
    )
    if __TS__ArraySome(
        declarers,
        function(____, ____bindingPattern0)
            local java
            java = ____bindingPattern0.java
            return java ~= nil
        end
    ) then
        return nil
    end
    local copy = __TS__ArrayFind(
        files,
        function(____, ____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return source.java == nil and not __TS__ArrayIncludes(declarers, source) and isLoadedInPlaceOf(
                view,
                deployment(view),
                source,
                declarers
            )
        end
    )
    if copy == nil or mayBeSupplied(view, copy.source, id, "addsStatements") then
        return nil
    end
    if __TS__ArraySome(
        interfacesOf(view, first),
        function(____, owner) return extendsLibraryMapper(view, owner) and PLUS_STATEMENTS[id] ~= nil end
    ) then
        return nil
    end
    return ((((copy.source.path .. " is loaded in place of ") .. afterLast(first.source.path, "/")) .. ", and has no statement \"") .. id) .. "\""
end
--- Why the string that a session is given reaches no statement.
function ____exports.unreachedById(view, caller, idString)
    local ____caller_4 = caller
    local source = ____caller_4.source
    local id = idTextOf(view, source, idString)
    if id == nil then
        return nil
    end
    local named = statementsNamedBy(view, source, idString)
    if #named > 0 then
        return ____exports.absentInCopy(view, named)
    end
    local namespace, ____local = beforeLast(id, "."), afterLast(id, ".")
    if mayBeSupplied(view, source, ____local, "addsStatements") or includes(____local, "!") then
        return nil
    end
    local files = filesOfNamespace(view, namespace)
    if __TS__ArraySome(
        classesSeenFrom(view, source, namespace),
        function(____, owner) return __TS__ArraySome(
            statementsRunBy(view, owner, ____local),
            function(____, ____bindingPattern0)
                local mapper
                mapper = ____bindingPattern0.mapper
                return mapper.annotated ~= nil
            end
        ) or extendsLibraryMapper(view, owner) end
    ) then
        return nil
    end
    if #files > 0 then
        local isSure = __TS__ArrayEvery(
            files,
            function(____, file) return isWhollyKnown(view, file, namespace, "statement") and not (file.mapper.declared.statement[____local] ~= nil) end
        )
        return isSure and ((afterLast(namespace, ".") .. " has no statement \"") .. ____local) .. "\"" or nil
    end
    if namespace == "" and view.has(Key.shortName(id)) then
        return nil
    end
    local isFilledLater = __TS__ArraySome(
        __TS__ArrayConcat(
            view.keysAfter(Key.namespace("")),
            view.keysAfter(Key.shortName(""))
        ),
        function(____, each) return includes(each, "${") end
    )
    if isFilledLater or not seesEveryStatement(view, caller) then
        return nil
    end
    return namespace == "" and ("no mapper has a statement \"" .. id) .. "\"" or "no mapper has the namespace " .. namespace
end
--- The methods that a mapper inherits and cannot run. Their parent is not at fault, since another child binds them,
-- and neither is this mapper until one is called.
function ____exports.unboundInherited(view, mapper)
    return remember(
        view,
        ____exports.unboundInherited,
        mapper.type,
        function()
            if #mapper.type.supertypes == 0 or not isMapperInterface(view, mapper) or extendsLibraryMapper(view, mapper) then
                return {}
            end
            if #descendantsOf(view, mapper) > 0 or view.has(Key.skipped(mapper.type.name)) then
                return {}
            end
            local ____lineageOf_result_5 = lineageOf(view, mapper)
            local ancestors = ____lineageOf_result_5.ancestors
            local function isUnclear(each)
                local ____opt_6 = each.source.java
                return (____opt_6 and ____opt_6.isBroken) == true or __TS__ArraySome(
                    filesOfClass(view, each),
                    function(____, file) return file.mapper.hasUnknownIds end
                )
            end
            if __TS__ArraySome(
                ancestors,
                function(____, each) return isUnclear(each) end
            ) then
                return {}
            end
            return gather(
                __TS__ArraySlice(ancestors, 1),
                function(parent) return gather(
                    parent.type.methods,
                    function(method)
                        local ____method_8 = method
                        local name = ____method_8.name
                        local isUnbound = #statementsRunBy(view, mapper, name) == 0 and __TS__ArrayEvery(
                            methodsNamed(view, mapper, name),
                            function(____, each) return needsStatement(each.method) and each.type ~= mapper.type end
                        ) and bindMethod(view, parent, method).status == "found" and not mayBeSupplied(view, mapper.source, name, "addsStatements")
                        return isUnbound and ({name}) or ({})
                    end
                ) end
            )
        end
    )
end
--- Why a call on a mapper reaches no statement, where the method's own declaration has no finding.
function ____exports.unreachedByCall(view, caller, method, call)
    local ____call_method_9 = call.method
    local name = ____call_method_9.name
    local mappers = gather(
        receiverTypes(view, caller, method, call),
        function(____bindingPattern0)
            local classes
            classes = ____bindingPattern0.classes
            return classes
        end
    )
    local ____temp_10
    if #mappers == 1 then
        ____temp_10 = unreachedByKey(view, mappers[1], name)
    else
        ____temp_10 = nil
    end
    local ofKey = ____temp_10
    if ofKey ~= nil then
        return ofKey
    end
    local isUnreached = #mappers > 0 and __TS__ArrayEvery(
        mappers,
        function(____, mapper) return __TS__ArrayIncludes(
            ____exports.unboundInherited(view, mapper),
            name
        ) end
    )
    return isUnreached and ((((mappers[1].type.name .. " inherits ") .. name) .. "(), but has no statement \"") .. name) .. "\"" or nil
end
return ____exports
