if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local beforeLast = ____text.beforeLast
local includes = ____text.includes
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____statement_2Dids = require("mybatis.parser.java.statement-ids")
local usesSession = ____statement_2Dids.usesSession
local ____classes = require("mybatis.resolver.java.classes")
local classesIn = ____classes.classesIn
local classesSeenFrom = ____classes.classesSeenFrom
local ____calls = require("mybatis.resolver.statements.calls")
local callSiteAt = ____calls.callSiteAt
local ____keyless = require("mybatis.resolver.statements.keyless")
local goesByKey = ____keyless.goesByKey
local keylessEntityOf = ____keyless.keylessEntityOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local interfacesOf = ____namespaces.interfacesOf
local mapperFilesIn = ____namespaces.mapperFilesIn
local ____string_2Dids = require("mybatis.resolver.statements.string-ids")
local idStringAt = ____string_2Dids.idStringAt
local ____unreached = require("mybatis.resolver.statements.unreached")
local isOnSession = ____unreached.isOnSession
local SESSION_METHODS = ____unreached.SESSION_METHODS
local unboundInherited = ____unreached.unboundInherited
local unreachedByCall = ____unreached.unreachedByCall
local unreachedById = ____unreached.unreachedById
local ____call_2Dsites = require("mybatis.features.uses.call-sites")
local callsOf = ____call_2Dsites.callsOf
local pathsThatSpell = ____call_2Dsites.pathsThatSpell
local ____problem = require("mybatis.features.diagnostics.problem")
local problemAt = ____problem.problemAt
local function stringProblems(view, source)
    return gather(
        callsOf(
            source,
            function(name) return SESSION_METHODS[name] ~= nil end
        ),
        function(____bindingPattern0)
            local argumentAt
            local at
            at = ____bindingPattern0.at
            argumentAt = ____bindingPattern0.argumentAt
            local site = callSiteAt(source, at)
            local ____temp_0
            if site ~= nil and isOnSession(view, site.caller, site.method, site.call) then
                ____temp_0 = idStringAt(source, argumentAt)
            else
                ____temp_0 = nil
            end
            local idString = ____temp_0
            if site == nil or (idString and idString.isSessionArgument) ~= true then
                return {}
            end
            local reason = unreachedById(view, site.caller, idString)
            return __TS__ArrayMap(
                listOf(reason),
                function(____, message) return problemAt(idString.parts[#idString.parts], "missing-statement", message) end
            )
        end
    )
end
--- The mappers that a file names, found by keys so that no other class is opened.
local function mappersNamedIn(view, source)
    local ____source_3 = source
    local java = ____source_3.java
    local text = ____source_3.text
    if java == nil then
        return {}
    end
    local written = {}
    for name in string.gmatch(text, "%f[%w_.][%l%d_.]*%f[%w_]%u[%w_]*%f[^%w_.]") do
        written[#written + 1] = name
    end
    local packages = __TS__ArrayConcat(
        __TS__ArrayMap(
            __TS__ArrayFilter(
                java.imports,
                function(____, ____bindingPattern0)
                    local isOnDemand
                    isOnDemand = ____bindingPattern0.isOnDemand
                    return isOnDemand
                end
            ),
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        ),
        {java.packageName}
    )
    local marked = view.pathsWith(Key.anyMapperInterface)
    return gather(
        distinct(written),
        function(name)
            breathe()
            local fullNames = includes(name, ".") and ({name}) or __TS__ArrayMap(
                packages,
                function(____, each) return (each .. ".") .. name end
            )
            local function isMapper(full)
                local ____view_has_result_4
                if view.has(Key.namespace(full)) then
                    ____view_has_result_4 = __TS__ArrayEvery(
                        view.pathsWith(Key.type(full)),
                        function(____, path) return __TS__ArrayIncludes(
                            view.pathsWith(Key.interfaceIn(beforeLast(full, "."))),
                            path
                        ) end
                    )
                else
                    ____view_has_result_4 = __TS__ArraySome(
                        view.pathsWith(Key.type(full)),
                        function(____, path) return __TS__ArrayIncludes(marked, path) end
                    )
                end
                return ____view_has_result_4
            end
            return gather(
                __TS__ArrayFilter(
                    fullNames,
                    function(____, full) return isMapper(full) end
                ),
                function(full) return classesSeenFrom(view, source, full) end
            )
        end
    )
end
local function callProblems(view, source)
    local names = gather(
        mappersNamedIn(view, source),
        function(mapper) return unboundInherited(view, mapper) end
    )
    local mayGoByKey = view.has(Key.anyMyBatisPlus) and (includes(source.text, "ById") or includes(source.text, "BatchIds"))
    if #names == 0 and not mayGoByKey then
        return {}
    end
    return gather(
        callsOf(
            source,
            function(name) return __TS__ArrayIncludes(names, name) or mayGoByKey and goesByKey(name) end
        ),
        function(____bindingPattern0)
            local at
            at = ____bindingPattern0.at
            local site = callSiteAt(source, at)
            local reason = site and unreachedByCall(view, site.caller, site.method, site.call)
            return (site == nil or reason == nil) and ({}) or ({problemAt(site.call.method, "missing-statement", reason)})
        end
    )
end
function ____exports.callerProblems(view, source)
    if source.java == nil or not __TS__ArraySome(
        source.java.types,
        function(____, ____bindingPattern0)
            local methods
            local kind
            kind = ____bindingPattern0.kind
            methods = ____bindingPattern0.methods
            return kind ~= "interface" or __TS__ArraySome(
                methods,
                function(____, ____bindingPattern0)
                    local bodyAt
                    bodyAt = ____bindingPattern0.bodyAt
                    return bodyAt ~= nil
                end
            )
        end
    ) then
        return {}
    end
    return __TS__ArrayConcat(
        usesSession(source.text) and stringProblems(view, source) or ({}),
        callProblems(view, source)
    )
end
--- The mappers of a file that inherit a method which they cannot run, and for one without a key, its services.
function ____exports.namesOfIncompleteMappers(view, source)
    local owners = __TS__ArrayConcat(
        gather(
            mapperFilesIn(source),
            function(file) return interfacesOf(view, file) end
        ),
        classesIn(source)
    )
    local interfaces = __TS__ArrayFilter(
        owners,
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type.kind == "interface"
        end
    )
    local entities = gather(
        view.has(Key.anyMyBatisPlus) and interfaces or ({}),
        function(owner) return listOf(keylessEntityOf(view, owner)) end
    )
    local services = gather(
        #entities == 0 and ({}) or ({"IService", "ServiceImpl"}),
        function(name) return gather(
            sourcesAt(
                view,
                pathsThatSpell(
                    view,
                    view.pathsWith(Key.subtypeOf(name)),
                    __TS__ArrayMap(
                        entities,
                        function(____, ____bindingPattern0)
                            local ____type
                            ____type = ____bindingPattern0.type
                            return ____type.name
                        end
                    )
                )
            ),
            classesIn
        ) end
    )
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            __TS__ArrayConcat(interfaces, services),
            function(____, owner) return #unboundInherited(view, owner) > 0 or #entities > 0 and keylessEntityOf(view, owner) ~= nil end
        ),
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type.name
        end
    )
end
return ____exports
