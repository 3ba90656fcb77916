if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local trimmed = ____text.trimmed
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idOf = ____namespaces.idOf
local mapperFilesIn = ____namespaces.mapperFilesIn
local topLevelIn = ____namespaces.topLevelIn
function ____exports.declaredInFile(source)
    local all = gather(
        mapperFilesIn(source),
        topLevelIn
    )
    return __TS__ArrayFilter(
        all,
        function(____, declared) return declarationKind(declared.element) ~= nil and trimmed(idOf(declared)) ~= "" end
    )
end
--- Whether the letters of `query` stand in `name` in order, in any case, as the protocol advises.
local function isLike(name, query)
    local text, wanted = string.lower(name), string.lower(query)
    local at = 0
    do
        local index = 1
        while index <= #wanted and at ~= nil do
            at = string.find(
                text,
                string.sub(wanted, index, index),
                at + 1,
                true
            )
            index = index + 1
        end
    end
    return at ~= nil
end
--- Pickers ask again as the user types, so a query that matches everything need not list it all.
local MOST_FILES = 300
--- `query` is part of an id, or parts of a namespace and an id with a dot between.
function ____exports.declaredLike(view, query)
    local namespace, id = beforeLast(query, "."), afterLast(query, ".")
    local function matching(prefix, part)
        return gather(
            view.keysAfter(prefix),
            function(name)
                breathe()
                return isLike(name, part) and view.pathsWith(prefix .. name) or ({})
            end
        )
    end
    local exact = view.pathsWith(Key.shortName(id))
    local paths = distinct(namespace == "" and matching(
        Key.shortName(""),
        id
    ) or matching(
        Key.namespace(""),
        namespace
    ))
    table.sort(paths)
    local files = sourcesAt(
        view,
        __TS__ArraySlice(
            distinct(namespace == "" and __TS__ArrayConcat(exact, paths) or paths),
            0,
            MOST_FILES
        )
    )
    return __TS__ArrayFilter(
        gather(files, ____exports.declaredInFile),
        function(____, each) return isLike(
            idOf(each),
            id
        ) and isLike(each.mapper.namespace, namespace) end
    )
end
return ____exports
