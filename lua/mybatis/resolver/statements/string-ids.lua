if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____copies = require("mybatis.application.copies")
local inBestModule = ____copies.inBestModule
local ____libraries = require("mybatis.application.libraries")
local FRAMEWORKS = ____libraries.FRAMEWORKS
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____patterns = require("mybatis.base.patterns")
local matchesName = ____patterns.matchesName
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local matches = ____text.matches
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local Mention = ____keys.Mention
local stringMentions = ____keys.stringMentions
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____statement_2Dids = require("mybatis.parser.java.statement-ids")
local idStringsIn = ____statement_2Dids.idStringsIn
local idWordOf = ____statement_2Dids.idWordOf
local mayBeShortId = ____statement_2Dids.mayBeShortId
local startsWithVerb = ____statement_2Dids.startsWithVerb
local ____source = require("mybatis.parser.source")
local codeOf = ____source.codeOf
local ____classes = require("mybatis.resolver.java.classes")
local contextAt = ____classes.contextAt
local ____constants = require("mybatis.resolver.java.constants")
local constantText = ____constants.constantText
local ____calls = require("mybatis.resolver.statements.calls")
local callSiteAt = ____calls.callSiteAt
local receiverTypes = ____calls.receiverTypes
local ____id_2Dpatterns = require("mybatis.resolver.statements.id-patterns")
local idPatternsOf = ____id_2Dpatterns.idPatternsOf
local ____ids = require("mybatis.resolver.statements.ids")
local declarationsByShortName = ____ids.declarationsByShortName
local ____methods = require("mybatis.resolver.statements.methods")
local ownStatements = ____methods.ownStatements
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local declaredIn = ____namespaces.declaredIn
local filesOfNamespace = ____namespaces.filesOfNamespace
local idOf = ____namespaces.idOf
local jarFilesOfNamespace = ____namespaces.jarFilesOfNamespace
local withoutForeignCopies = ____namespaces.withoutForeignCopies
function ____exports.idStringsOf(source)
    if source.idStrings == nil then
        source.idStrings = idStringsIn(codeOf(source))
    end
    return source.idStrings
end
function ____exports.idStringAt(source, offset)
    return __TS__ArrayFind(
        ____exports.idStringsOf(source),
        function(____, ____bindingPattern0)
            local to
            local from
            from = ____bindingPattern0.from
            to = ____bindingPattern0.to
            return contains({from = from, to = to + 1}, offset)
        end
    )
end
function ____exports.idTextOf(view, source, idString)
    return constantText(
        view,
        contextAt(source, idString.from),
        idString
    )
end
local function statementsOfId(view, source, id)
    local files = withoutForeignCopies(
        view,
        source.path,
        filesOfNamespace(
            view,
            beforeLast(id, ".")
        )
    )
    local declared = declaredIn(
        files,
        "statement",
        afterLast(id, ".")
    )
    if #declared > 0 or not matches(id, "^[%w_$.-]+%.[%w_$-]+$") then
        return inBestModule(view, source.path, declared)
    end
    return declaredIn(
        jarFilesOfNamespace(
            view,
            source,
            beforeLast(id, ".")
        ),
        "statement",
        afterLast(id, ".")
    )
end
--- Whether it is on its way to a session: directly, or through a helper's call.
local function isForSession(____bindingPattern0)
    local argument
    local isSessionArgument
    isSessionArgument = ____bindingPattern0.isSessionArgument
    argument = ____bindingPattern0.argument
    local ____isSessionArgument_7 = isSessionArgument
    if not ____isSessionArgument_7 then
        local ____temp_6 = argument and argument.callee or ""
        local ____opt_2 = argument and argument.outer
        ____isSessionArgument_7 = __TS__ArraySome(
            {____temp_6, ____opt_2 and ____opt_2.callee or ""},
            function(____, callee) return startsWithVerb(callee) end
        )
    end
    return ____isSessionArgument_7
end
--- A framework's own method takes an id in the namespace of the mapper that it is called on.
local function statementsOfRunner(view, source, ____bindingPattern0, id)
    local argument
    argument = ____bindingPattern0.argument
    local isRunner = argument ~= nil and __TS__ArraySome(
        FRAMEWORKS,
        function(____, ____bindingPattern0)
            local runners
            runners = ____bindingPattern0.runners
            return __TS__ArrayIncludes(runners, argument.callee)
        end
    )
    local ____isRunner_8
    if isRunner then
        ____isRunner_8 = callSiteAt(source, argument.calleeAt)
    else
        ____isRunner_8 = nil
    end
    local site = ____isRunner_8
    local types = site == nil and ({}) or receiverTypes(view, site.caller, site.method, site.call)
    return gather(
        gather(
            types,
            function(____bindingPattern0)
                local classes
                classes = ____bindingPattern0.classes
                return classes
            end
        ),
        function(mapper) return ownStatements(view, mapper, id) end
    )
end
local function statementsOfPatterns(view, source, idString)
    local patterns = __TS__ArrayReverse(idPatternsOf(view, source, idString))
    local exact = gather(
        patterns,
        function(pattern) return matches(pattern, "^[^*]+%.[^*.]+$") and statementsOfId(view, source, pattern) or ({}) end
    )
    if #exact > 0 or not isForSession(idString) then
        return exact
    end
    local id = capture(patterns[1] or "", "^%*%.([^*.]+)$") or capture(patterns[1] or "", "^%*([^*.]+)$")
    local namesakes = (id == nil or #patterns < 2) and ({}) or declarationsByShortName(view, source.path, "statement", id)
    return #distinct(
        namesakes,
        function(____bindingPattern0)
            local mapper
            mapper = ____bindingPattern0.mapper
            return mapper.namespace
        end
    ) == 1 and namesakes or ({})
end
function ____exports.statementsNamedBy(view, source, idString)
    local id = ____exports.idTextOf(view, source, idString) or ""
    local plain = matches(id, "^[^.]+%.") and statementsOfId(view, source, id) or (mayBeShortId(id, idString.isSessionArgument) and declarationsByShortName(view, source.path, "statement", id) or ({}))
    if #distinct(
        plain,
        function(____bindingPattern0)
            local mapper
            mapper = ____bindingPattern0.mapper
            return mapper.namespace
        end
    ) == 1 or idString.argument == nil then
        return plain
    end
    local ofRunner = statementsOfRunner(view, source, idString, id)
    local helped = #ofRunner > 0 and ofRunner or statementsOfPatterns(view, source, idString)
    return #helped > 0 and helped or plain
end
--- The statements that a string such as `"Crate.seal" + kind` may name.
function ____exports.statementsBegunBy(view, source, idString)
    local pattern = unpack(
        __TS__ArrayReverse(idPatternsOf(view, source, idString)),
        1,
        1
    )
    if pattern == nil then
        pattern = ""
    end
    local namespace, ____local = beforeLast(pattern, "."), afterLast(pattern, ".")
    local start = capture(____local, "^([^*]*)%*")
    if start == nil then
        return {}
    end
    local isShort = namespace == "" or namespace == "*"
    if isShort and (start == "" or not mayBeShortId(
        start,
        isForSession(idString)
    )) then
        return {}
    end
    local ids = __TS__ArrayFilter(
        __TS__ArrayMap(
            view.keysAfter(Key.shortName(start)),
            function(____, rest) return start .. rest end
        ),
        function(____, id) return matchesName(____local, id) end
    )
    table.sort(ids)
    return gather(
        ids,
        function(id) return isShort and declarationsByShortName(view, source.path, "statement", id) or statementsOfId(view, source, (namespace .. ".") .. id) end
    )
end
--- The strings that spell the start of a statement's id, and leave the rest to the run.
function ____exports.openCallersOf(view, statement)
    local id = idOf(statement)
    local words = {idWordOf(statement.mapper.namespace .. ".")}
    for length = 1, #id do
        __TS__ArrayPush(
            words,
            string.sub(id, 1, length),
            "." .. string.sub(id, 1, length)
        )
    end
    local paths = distinct(gather(
        words,
        function(word) return view.pathsWith(Mention.string(word .. "+")) end
    ))
    return gather(
        sourcesAt(view, paths),
        function(source) return gather(
            source.java == nil and ({}) or ____exports.idStringsOf(source),
            function(idString)
                local ____idString_9 = idString
                local parts = ____idString_9.parts
                local literal = __TS__ArrayFind(
                    __TS__ArraySlice(parts, 0, -1),
                    function(____, ____bindingPattern0)
                        local name
                        local kind
                        kind = ____bindingPattern0.kind
                        name = ____bindingPattern0.name
                        return kind == "literal" and __TS__ArrayIncludes(
                            words,
                            idWordOf(name)
                        )
                    end
                )
                if literal == nil or not __TS__ArraySome(
                    ____exports.statementsBegunBy(view, source, idString),
                    function(____, ____bindingPattern0)
                        local element
                        element = ____bindingPattern0.element
                        return element == statement.element
                    end
                ) then
                    return {}
                end
                local ____opt_10 = contextAt(source, literal.from).type
                if ____opt_10 ~= nil then
                    local ____opt_11 = contextAt(source, literal.from).type
                    ____opt_10 = __TS__ArrayFind(
                        ____opt_11 and ____opt_11.methods,
                        function(____, each) return contains(each, literal.from) end
                    )
                end
                local method = ____opt_10
                local ____TS__StringEndsWith_result_18 = __TS__StringEndsWith(literal.name, ".")
                if ____TS__StringEndsWith_result_18 then
                    local ____opt_14 = method
                    ____TS__StringEndsWith_result_18 = (____opt_14 and __TS__ArraySome(
                        method and method.parameters,
                        function(____, ____bindingPattern0)
                            local name
                            name = ____bindingPattern0.name
                            return __TS__ArraySome(
                                parts,
                                function(____, part) return part.name == name end
                            )
                        end
                    )) == true
                end
                local isInHelper = ____TS__StringEndsWith_result_18
                return {{source = source, from = literal.from, to = literal.to, isInHelper = isInHelper}}
            end
        ) end
    )
end
function ____exports.callersOf(view, statement)
    local id = idOf(statement)
    local callers = {certain = {}, possible = {}, mayRunIt = false}
    callers.certain = gather(
        sourcesAt(
            view,
            distinct(gather(
                stringMentions(id),
                view.pathsWith
            ))
        ),
        function(source) return gather(
            source.java == nil and ({}) or ____exports.idStringsOf(source),
            function(idString)
                local literal = __TS__ArrayFind(
                    idString.parts,
                    function(____, ____bindingPattern0)
                        local name
                        local kind
                        kind = ____bindingPattern0.kind
                        name = ____bindingPattern0.name
                        return kind == "literal" and afterLast(name, ".") == id
                    end
                )
                if literal == nil then
                    return {}
                end
                breathe()
                local statements = ____exports.statementsNamedBy(view, source, idString)
                local isCaller = __TS__ArraySome(
                    statements,
                    function(____, ____bindingPattern0)
                        local element
                        element = ____bindingPattern0.element
                        return element == statement.element
                    end
                )
                local target = {source = source, from = literal.from, to = literal.to}
                if #statements == 0 and beforeLast(literal.name, ".") == "" then
                    local ____callers_possible_19 = callers.possible
                    ____callers_possible_19[#____callers_possible_19 + 1] = target
                end
                local isAmbiguous = __TS__ArraySome(
                    statements,
                    function(____, ____bindingPattern0)
                        local mapper
                        mapper = ____bindingPattern0.mapper
                        return mapper.namespace ~= statement.mapper.namespace
                    end
                )
                if not callers.mayRunIt then
                    callers.mayRunIt = isCaller and (idString.isSessionArgument or not isAmbiguous)
                end
                return isCaller and ({target}) or ({})
            end
        ) end
    )
    return callers
end
return ____exports
