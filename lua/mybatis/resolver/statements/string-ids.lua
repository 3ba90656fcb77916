local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____copies = require("mybatis.application.copies")
local inBestModule = ____copies.inBestModule
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local includes = ____text.includes
local ____keys = require("mybatis.index.keys")
local stringMentions = ____keys.stringMentions
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____statement_2Dids = require("mybatis.parser.java.statement-ids")
local idStringsIn = ____statement_2Dids.idStringsIn
local mayBeShortId = ____statement_2Dids.mayBeShortId
local ____classes = require("mybatis.resolver.java.classes")
local contextAt = ____classes.contextAt
local ____constants = require("mybatis.resolver.java.constants")
local constantText = ____constants.constantText
local ____ids = require("mybatis.resolver.statements.ids")
local declarationsByShortName = ____ids.declarationsByShortName
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local declaredIn = ____namespaces.declaredIn
local filesOfNamespace = ____namespaces.filesOfNamespace
local idOf = ____namespaces.idOf
local withoutForeignCopies = ____namespaces.withoutForeignCopies
function ____exports.idStringsOf(source)
    if source.idStrings == nil then
        source.idStrings = idStringsIn(source.text)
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
function ____exports.statementsNamedBy(view, source, idString)
    local id = ____exports.idTextOf(view, source, idString) or ""
    if includes(id, ".") then
        local files = withoutForeignCopies(
            view,
            source.path,
            filesOfNamespace(
                view,
                beforeLast(id, ".")
            )
        )
        return inBestModule(
            view,
            source.path,
            declaredIn(
                files,
                "statement",
                afterLast(id, ".")
            )
        )
    end
    return mayBeShortId(id, idString.isSessionArgument) and declarationsByShortName(view, source.path, "statement", id) or ({})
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
                    local ____callers_possible_0 = callers.possible
                    ____callers_possible_0[#____callers_possible_0 + 1] = target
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
