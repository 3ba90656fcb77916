if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____result_2Dcache = require("mybatis.index.result-cache")
local cached = ____result_2Dcache.cached
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local sourcesAt = ____view.sourcesAt
local ____expressions = require("mybatis.parser.java.expressions")
local readList = ____expressions.readList
local ____lexer = require("mybatis.parser.java.lexer")
local lexerAt = ____lexer.lexerAt
local ____sql_2Dcode = require("mybatis.parser.java.sql-code")
local readSqlCode = ____sql_2Dcode.readSqlCode
local sqlCodeSpan = ____sql_2Dcode.sqlCodeSpan
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____source = require("mybatis.parser.source")
local codeOf = ____source.codeOf
local embeddedIn = ____source.embeddedIn
local ____elements = require("mybatis.parser.xml.elements")
local topLevelOf = ____elements.topLevelOf
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOf = ____classes.ancestorsOf
local classesIn = ____classes.classesIn
local contextAt = ____classes.contextAt
local descendantsOf = ____classes.descendantsOf
local ____constants = require("mybatis.resolver.java.constants")
local constantCalled = ____constants.constantCalled
local ____calls = require("mybatis.resolver.statements.calls")
local callIn = ____calls.callIn
local receiverTypes = ____calls.receiverTypes
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local mapperFilesIn = ____namespaces.mapperFilesIn
local topLevelIn = ____namespaces.topLevelIn
local ____providers = require("mybatis.resolver.statements.providers")
local providerTargets = ____providers.providerTargets
--- The constants that stand for parts of an annotation's SQL.
function ____exports.constantsIn(____bindingPattern0)
    local element
    local mapper
    mapper = ____bindingPattern0.mapper
    element = ____bindingPattern0.element
    local ____mapper_0 = mapper
    local annotated = ____mapper_0.annotated
    if annotated == nil then
        return {}
    end
    if annotated.constants == nil then
        annotated.constants = {}
        for ____, sql in ipairs(annotated.sqls) do
            for ____, part in ipairs(gather(
                sql.values,
                function(____bindingPattern0)
                    local parts
                    parts = ____bindingPattern0.parts
                    return parts
                end
            )) do
                if part.kind == "name" then
                    addTo(
                        annotated.constants,
                        topLevelOf(sql.element),
                        part
                    )
                end
            end
        end
    end
    return annotated.constants[element] or ({})
end
local function constantLinks(view, owner, names)
    return gather(
        names,
        function(____bindingPattern0)
            local from
            local name
            name = ____bindingPattern0.name
            from = ____bindingPattern0.from
            return __TS__ArrayMap(
                listOf(constantCalled(view, owner, name)),
                function(____, ____bindingPattern0)
                    local field
                    local ____type
                    local source
                    source = ____bindingPattern0.source
                    ____type = ____bindingPattern0.type
                    field = ____bindingPattern0.field
                    return {source = source, type = ____type, member = field, at = from}
                end
            )
        end
    )
end
--- The receiver may be of any subclass, such as one for each database.
local function callLinks(view, caller, span, at)
    local call = callIn(caller.source, {from = span.from - 1, to = span.to}, at)
    local method = caller.member.parameters ~= nil and caller.member or nil
    local classes = call == nil and ({}) or gather(
        receiverTypes(view, caller, method, call),
        function(____type) return ____type.classes end
    )
    if call == nil or #classes == 0 then
        return {}
    end
    local count = #readList(lexerAt(
        codeOf(caller.source),
        call.method.to
    ))
    local function fitting(____bindingPattern0)
        local ____type
        local source
        source = ____bindingPattern0.source
        ____type = ____bindingPattern0.type
        return __TS__ArrayMap(
            __TS__ArrayFilter(
                ____type.methods,
                function(____, ____bindingPattern0)
                    local parameters
                    local name
                    name = ____bindingPattern0.name
                    parameters = ____bindingPattern0.parameters
                    return name == call.method.name and #parameters == count
                end
            ),
            function(____, member) return {source = source, type = ____type, member = member, at = at} end
        )
    end
    return gather(
        __TS__ArrayFilter(
            classes,
            function(____, ____bindingPattern0)
                local source
                source = ____bindingPattern0.source
                return not isInJar(source.path)
            end
        ),
        function(owner)
            local ____opt_1 = call.receiver
            local isSuper = (____opt_1 and ____opt_1[1]) == "super"
            local inherited = __TS__ArrayFind(
                __TS__ArrayMap(
                    __TS__ArraySlice(
                        ancestorsOf(view, owner),
                        isSuper and 1 or 0
                    ),
                    function(____, each) return fitting(each) end
                ),
                function(____, links) return #links > 0 end
            ) or ({})
            return (#inherited == 0 or isSuper) and inherited or __TS__ArrayConcat(
                inherited,
                gather(
                    descendantsOf(view, owner),
                    fitting
                )
            )
        end
    )
end
local function linksOf(view, origin)
    return remember(
        view,
        linksOf,
        origin.member,
        function()
            local span = sqlCodeSpan(origin.member)
            if span == nil then
                return {links = {}, isPlain = true}
            end
            local ____readSqlCode_result_3 = readSqlCode(
                codeOf(origin.source),
                span
            )
            local names = ____readSqlCode_result_3.names
            local calls = ____readSqlCode_result_3.calls
            local isPlain = ____readSqlCode_result_3.isPlain
            local takesMap = origin.member.parameters ~= nil and __TS__ArraySome(
                origin.member.parameters,
                function(____, ____bindingPattern0)
                    local ____type
                    ____type = ____bindingPattern0.type
                    return __TS__StringEndsWith(____type.name, "Map")
                end
            )
            return {
                links = __TS__ArrayConcat(
                    constantLinks(view, origin, names),
                    gather(
                        calls,
                        function(at) return callLinks(view, origin, span, at) end
                    )
                ),
                isPlain = isPlain and not takesMap
            }
        end
    )
end
local function originOfFragment(____bindingPattern0)
    local element
    local mapper
    local source
    source = ____bindingPattern0.source
    mapper = ____bindingPattern0.mapper
    element = ____bindingPattern0.element
    local origins = gather(
        classesIn(source),
        function(____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            local ____array_4 = __TS__SparseArrayNew(unpack(____type.fields))
            __TS__SparseArrayPush(
                ____array_4,
                unpack(____type.methods)
            )
            return __TS__ArrayMap(
                {__TS__SparseArraySpread(____array_4)},
                function(____, member) return {source = source, type = ____type, member = member} end
            )
        end
    )
    return __TS__ArrayFind(
        origins,
        function(____, ____bindingPattern0)
            local member
            member = ____bindingPattern0.member
            local ____opt_5 = mapper.embedded
            return (____opt_5 and ____opt_5[member]) == element
        end
    )
end
local function firstLinks(view, declared)
    local ____declared_7 = declared
    local source = ____declared_7.source
    local element = ____declared_7.element
    local origin = declared.mapper.embedded and originOfFragment(declared)
    if origin ~= nil then
        return linksOf(view, origin)
    end
    local provided = gather(
        providerTargets(view, declared),
        function(____bindingPattern0)
            local from
            local declaration
            local source
            source = ____bindingPattern0.source
            declaration = ____bindingPattern0.declaration
            from = ____bindingPattern0.from
            return __TS__ArrayMap(
                listOf(contextAt(source, from).type),
                function(____, ____type) return {source = source, type = ____type, member = declaration, at = element.from} end
            )
        end
    )
    return {
        links = __TS__ArrayConcat(
            constantLinks(
                view,
                contextAt(source, element.from),
                ____exports.constantsIn(declared)
            ),
            provided
        ),
        isPlain = true
    }
end
local MOST_ORIGINS = 200
--- The nearest fragments. Code that has no placeholders of its own is passed through.
function ____exports.pastedInto(view, declared)
    if declared.source.java == nil then
        return {fragments = {}, isPartial = false}
    end
    return remember(
        view,
        ____exports.pastedInto,
        declared.element,
        function()
            local first = firstLinks(view, declared)
            local pasted = {fragments = {}, isPartial = not first.isPlain}
            local links = __TS__ArraySlice(first.links)
            local seen = {}
            for ____, link in ipairs(links) do
                do
                    local __continue40
                    repeat
                        local source = link.source
                        local member = link.member
                        local at = link.at
                        breathe()
                        if seen[member] ~= nil or isInJar(source.path) then
                            __continue40 = true
                            break
                        end
                        seen[member] = true
                        local mapper = embeddedIn(source)
                        local ____opt_8 = mapper and mapper.embedded
                        local element = ____opt_8 and ____opt_8[member]
                        if mapper ~= nil and element ~= nil then
                            local ____pasted_fragments_12 = pasted.fragments
                            ____pasted_fragments_12[#____pasted_fragments_12 + 1] = {fragment = {source = source, mapper = mapper, element = element}, at = at}
                        elseif #links < MOST_ORIGINS then
                            local next = linksOf(view, link)
                            if not pasted.isPartial then
                                pasted.isPartial = not next.isPlain
                            end
                            for ____, each in ipairs(next.links) do
                                links[#links + 1] = __TS__ObjectAssign({}, each, {at = at})
                            end
                        end
                        __continue40 = true
                    until true
                    if not __continue40 then
                        break
                    end
                end
            end
            return pasted
        end
    )
end
--- For each fragment in Java, the statements that take it.
local function takersByFragment(view)
    local takers = {}
    local sources = sourcesAt(
        view,
        distinct(gather({Key.anyProvider, Key.anyConstantSql}, view.pathsWith))
    )
    for ____, statement in ipairs(gather(
        gather(sources, mapperFilesIn),
        topLevelIn
    )) do
        local reached = {statement}
        for ____, holder in ipairs(reached) do
            for ____, ____value in ipairs(____exports.pastedInto(view, holder).fragments) do
                local fragment = ____value.fragment
                do
                    local __continue50
                    repeat
                        if __TS__ArraySome(
                            reached,
                            function(____, ____bindingPattern0)
                                local element
                                element = ____bindingPattern0.element
                                return element == fragment.element
                            end
                        ) then
                            __continue50 = true
                            break
                        end
                        reached[#reached + 1] = fragment
                        addTo(
                            takers,
                            (tostring(fragment.element.from) .. " ") .. fragment.source.path,
                            {path = statement.source.path, from = statement.element.from}
                        )
                        __continue50 = true
                    until true
                    if not __continue50 then
                        break
                    end
                end
            end
        end
    end
    return takers
end
--- No key tells who calls a method, so all providers are followed once, and that result is cached.
function ____exports.takersOf(view, ____bindingPattern0)
    local element
    local source
    source = ____bindingPattern0.source
    element = ____bindingPattern0.element
    local takers = remember(
        view,
        ____exports.takersOf,
        "",
        function() return cached(view, "takers", takersByFragment) end
    )
    return gather(
        takers[(tostring(element.from) .. " ") .. source.path] or ({}),
        function(____bindingPattern0)
            local from
            local path
            path = ____bindingPattern0.path
            from = ____bindingPattern0.from
            return __TS__ArrayFilter(
                gather(
                    gather(
                        sourcesAt(view, {path}),
                        mapperFilesIn
                    ),
                    topLevelIn
                ),
                function(____, each) return each.element.from == from and declarationKind(each.element) == "statement" end
            )
        end
    )
end
return ____exports
