local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____calls = require("mybatis.parser.java.calls")
local callAt = ____calls.callAt
local ____statement_2Dids = require("mybatis.parser.java.statement-ids")
local usesSession = ____statement_2Dids.usesSession
local ____classes = require("mybatis.resolver.java.classes")
local classesIn = ____classes.classesIn
local classesSeenFrom = ____classes.classesSeenFrom
local contextAt = ____classes.contextAt
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local interfacesOf = ____namespaces.interfacesOf
local mapperFilesIn = ____namespaces.mapperFilesIn
local ____string_2Dids = require("mybatis.resolver.statements.string-ids")
local idStringAt = ____string_2Dids.idStringAt
local ____unreached = require("mybatis.resolver.statements.unreached")
local SESSION_METHODS = ____unreached.SESSION_METHODS
local unboundInherited = ____unreached.unboundInherited
local unreachedByCall = ____unreached.unreachedByCall
local unreachedById = ____unreached.unreachedById
local ____problem = require("mybatis.features.diagnostics.problem")
local problemAt = ____problem.problemAt
--- Where a method of one of these names seems to be called: the name's offset, and that of the first argument.
local function callsOf(____bindingPattern0, isWanted)
    local text
    text = ____bindingPattern0.text
    local calls = {}
    for at, name, argumentAt in string.gmatch(text, "[.:]%s*()([%w_]+)%s*%(?%s*\"?()") do
        breathe()
        if isWanted(name) then
            calls[#calls + 1] = {at = at, argumentAt = argumentAt}
        end
    end
    return calls
end
local function callSiteAt(source, at)
    local ____contextAt_result_0 = contextAt(source, at)
    local ____type = ____contextAt_result_0.type
    local ____opt_1 = ____type
    if ____opt_1 ~= nil then
        local ____opt_2 = ____type
        ____opt_1 = __TS__ArrayFind(
            ____opt_2 and __TS__ArrayConcat(____type and ____type.methods, ____type.constructors),
            function(____, each) return contains(each, at) end
        )
    end
    local method = ____opt_1
    if ____type == nil or (method and method.bodyAt) == nil then
        return nil
    end
    local call = callAt(source.text, {from = method.bodyAt, to = method.to}, at)
    return call and ({caller = {source = source, type = ____type}, method = method, call = call})
end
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
            local idString = idStringAt(source, argumentAt)
            local ____temp_11
            if (idString and idString.isSessionArgument) == true then
                ____temp_11 = callSiteAt(source, at)
            else
                ____temp_11 = nil
            end
            local site = ____temp_11
            if idString == nil or site == nil then
                return {}
            end
            local reason = unreachedById(
                view,
                site.caller,
                site.method,
                site.call,
                idString
            )
            return __TS__ArrayMap(
                listOf(reason),
                function(____, message) return problemAt(idString.parts[#idString.parts], "missing-statement", message) end
            )
        end
    )
end
--- The mappers that a file names, found by keys so that no other class is opened.
local function mappersNamedIn(view, source)
    local ____source_12 = source
    local java = ____source_12.java
    local text = ____source_12.text
    if java == nil then
        return {}
    end
    local written = {}
    for name in string.gmatch(text, "[%w_.]+") do
        if matches(name, "^[%l%d_.]*%f[%w_]%u[%w_]*$") then
            written[#written + 1] = name
        end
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
                return view.has(Key.namespace(full)) or __TS__ArraySome(
                    view.pathsWith(Key.type(full)),
                    function(____, path) return __TS__ArrayIncludes(marked, path) end
                )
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
    if #names == 0 then
        return {}
    end
    return gather(
        callsOf(
            source,
            function(name) return __TS__ArrayIncludes(names, name) end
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
--- The mappers of a file that inherit a method which they cannot run.
function ____exports.namesOfIncompleteMappers(view, source)
    local owners = __TS__ArrayConcat(
        gather(
            mapperFilesIn(source),
            function(file) return interfacesOf(view, file) end
        ),
        classesIn(source)
    )
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            owners,
            function(____, owner) return owner.type.kind == "interface" and #unboundInherited(view, owner) > 0 end
        ),
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type.name
        end
    )
end
function ____exports.javaPaths(view)
    return gather(
        view.keysAfter(Key.package("")),
        function(name) return view.pathsWith(Key.package(name)) end
    )
end
--- The index does not know who uses a class, so this reads the text of each file.
function ____exports.pathsThatSpell(view, paths, names)
    return __TS__ArrayFilter(
        paths,
        function(____, path)
            breathe()
            local ____opt_13 = view.textAt(path)
            local text = ____opt_13 and ____opt_13.text or ""
            return __TS__ArraySome(
                names,
                function(____, name) return includes(text, name) end
            )
        end
    )
end
return ____exports
