if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local ____exports = {}
local ____libraries = require("mybatis.application.libraries")
local COUNT_SUFFIX = ____libraries.COUNT_SUFFIX
local ID_SUFFIXES = ____libraries.ID_SUFFIXES
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local preferring = ____lists.preferring
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local replaced = ____text.replaced
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesWith = ____view.sourcesWith
local ____binding = require("mybatis.resolver.binding")
local anyOf = ____binding.anyOf
local found = ____binding.found
local unknown = ____binding.unknown
local ____classes = require("mybatis.resolver.java.classes")
local classesIn = ____classes.classesIn
local ____ids = require("mybatis.resolver.statements.ids")
local extendsLibraryMapper = ____ids.extendsLibraryMapper
local ____interfaces = require("mybatis.resolver.statements.interfaces")
local bindWrittenStatement = ____interfaces.bindWrittenStatement
local isMapperInterface = ____interfaces.isMapperInterface
local sqlTargets = ____interfaces.sqlTargets
local ____methods = require("mybatis.resolver.statements.methods")
local statementsRunBy = ____methods.statementsRunBy
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local declaredIn = ____namespaces.declaredIn
local filesOfNamespace = ____namespaces.filesOfNamespace
--- Spring Boot's pattern keeps only the last 40 characters of a logger's name.
local CUT_LENGTH = 39
--- Each segment may be abbreviated, and the first ones may be left out.
local function isShortFor(written, namespace, mayBeCut)
    local short, full = __TS__StringSplit(written, "."), __TS__StringSplit(namespace, ".")
    local skipped = #full - #short
    return skipped >= 0 and __TS__ArrayEvery(
        short,
        function(____, segment, index)
            local whole = full[skipped + index + 1]
            local isAbbreviated = __TS__StringStartsWith(whole, segment) and (index < #short - 1 or #segment == 1)
            return whole == segment or isAbbreviated or index == 0 and mayBeCut and __TS__StringEndsWith(whole, segment)
        end
    )
end
local function bindLoggedId(view, name, id)
    local written = replaced(
        beforeLast(name, "."),
        "^%.",
        ""
    )
    local function fits(namespace)
        return isShortFor(written, namespace, #name >= CUT_LENGTH)
    end
    local function best(namespaces)
        return preferring(
            __TS__ArrayFilter(
                distinct(namespaces),
                function(____, each) return fits(each) end
            ),
            function(each) return each == written end
        )
    end
    local declaring = gather(
        sourcesWith(
            view,
            Key.shortName(id)
        ),
        function(____bindingPattern0)
            local mappers
            mappers = ____bindingPattern0.mappers
            return __TS__ArrayFilter(
                mappers,
                function(____, ____bindingPattern0)
                    local declared
                    declared = ____bindingPattern0.declared
                    return declared.statement[id] ~= nil
                end
            )
        end
    )
    local statements = gather(
        best(__TS__ArrayMap(
            declaring,
            function(____, ____bindingPattern0)
                local namespace
                namespace = ____bindingPattern0.namespace
                return namespace
            end
        )),
        function(namespace) return declaredIn(
            filesOfNamespace(view, namespace),
            "statement",
            id
        ) end
    )
    local isExactElsewhere = view.has(Key.type(written)) and not __TS__ArraySome(
        statements,
        function(____, ____bindingPattern0)
            local mapper
            mapper = ____bindingPattern0.mapper
            return mapper.namespace == written
        end
    )
    if #statements > 0 and not isExactElsewhere then
        return found(sqlTargets(view, statements))
    end
    local classes = gather(
        best(view.keysAfter(Key.type(""))),
        function(each) return __TS__ArrayFilter(
            gather(
                sourcesWith(
                    view,
                    Key.type(each)
                ),
                classesIn
            ),
            function(____, ____bindingPattern0)
                local ____type
                ____type = ____bindingPattern0.type
                return ____type.binaryName == each
            end
        ) end
    )
    local bindings = gather(
        __TS__ArrayFilter(
            classes,
            function(____, each) return isMapperInterface(view, each) or extendsLibraryMapper(view, each) end
        ),
        function(mapper)
            local inherited = statementsRunBy(view, mapper, id)
            return #inherited > 0 and ({found(sqlTargets(view, inherited))}) or listOf(bindWrittenStatement(view, mapper, id))
        end
    )
    local ____temp_0
    if #bindings == 0 then
        ____temp_0 = nil
    else
        ____temp_0 = anyOf(bindings)
    end
    return ____temp_0
end
--- The first of the names that is a statement's id.
function ____exports.bindLoggedNames(view, names)
    for ____, name in ipairs(names) do
        local id = afterLast(name, ".")
        local bare = __TS__ArrayReduce(
            ID_SUFFIXES,
            function(____, rest, suffix) return __TS__StringEndsWith(rest, suffix) and string.sub(rest, 1, -#suffix - 1) or rest end,
            id
        )
        local ____temp_1
        if __TS__StringEndsWith(id, COUNT_SUFFIX) and view.has(Key.shortName(id)) then
            ____temp_1 = bindLoggedId(view, name, id)
        else
            ____temp_1 = nil
        end
        local counting = ____temp_1
        local binding = counting or bindLoggedId(view, name, bare)
        if binding ~= nil then
            return binding
        end
    end
    return unknown(("no statement is called \"" .. names[1]) .. "\"")
end
return ____exports
