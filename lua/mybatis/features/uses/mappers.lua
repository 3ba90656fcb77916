if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local simpleName = ____text.simpleName
local stemOf = ____text.stemOf
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local Mention = ____keys.Mention
local wordOf = ____keys.wordOf
local ____reach = require("mybatis.features.uses.reach")
local typeNamesOf = ____reach.typeNamesOf
--- The mappers that name these classes, and those whose methods may return one.
function ____exports.mapperPathsOf(view, classes)
    local holders = {}
    for ____, path in ipairs(gather(
        classes,
        function(____bindingPattern0)
            local ____type
            local source
            source = ____bindingPattern0.source
            ____type = ____bindingPattern0.type
            return __TS__ArrayConcat(
                view.pathsWith(Key.holderOf(____type.name)),
                source.path
            )
        end
    )) do
        for ____, each in ipairs({
            path,
            stemOf(path)
        }) do
            holders[each] = true
        end
    end
    local namespaces = view.keysAfter(Key.namespace(""))
    local names = gather(
        classes,
        function(owner) return typeNamesOf(view, owner) end
    )
    return __TS__ArrayConcat(
        gather(
            names,
            function(name) return view.pathsWith(Mention.type(wordOf(name))) end
        ),
        __TS__ArrayFilter(
            view.pathsWith(Key.anyMapper),
            function(____, path) return holders[path] ~= nil end
        ),
        gather(
            namespaces,
            function(name) return holders[simpleName(name)] ~= nil and view.pathsWith(Key.namespace(name)) or ({}) end
        )
    )
end
return ____exports
