if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local breatheDeeply = ____pacing.breatheDeeply
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____spelling = require("mybatis.base.spelling")
local folded = ____spelling.folded
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local rememberCall = ____view.rememberCall
local ____binding = require("mybatis.resolver.binding")
local declarationTarget = ____binding.declarationTarget
local distinctTargets = ____binding.distinctTargets
local isSameTarget = ____binding.isSameTarget
local ____classes = require("mybatis.resolver.java.classes")
local childrenOf = ____classes.childrenOf
local ____members = require("mybatis.resolver.java.members")
local propertyNamesOf = ____members.propertyNamesOf
local ____expansion = require("mybatis.resolver.statements.expansion")
local expand = ____expansion.expand
local ____filling = require("mybatis.features.rows.filling")
local fillingsOf = ____filling.fillingsOf
local targetsOf = ____filling.targetsOf
local ____selects = require("mybatis.features.rows.selects")
local mapperPathsOf = ____selects.mapperPathsOf
local selectsMaking = ____selects.selectsMaking
--- Of a base class that more extend, a field's labels would take longer than all its other uses.
local MOST_CLASSES = 100
local function familyOf(view, owner)
    local family = {owner}
    for ____, each in ipairs(family) do
        if #family > MOST_CLASSES or view.hasMoreThan(
            Key.subtypeOf(each.type.name),
            MOST_CLASSES
        ) then
            return {owner}
        end
        __TS__ArrayPushArray(
            family,
            __TS__ArrayFilter(
                childrenOf(view, each),
                function(____, child) return not __TS__ArraySome(
                    family,
                    function(____, ____bindingPattern0)
                        local ____type
                        ____type = ____bindingPattern0.type
                        return ____type == child.type
                    end
                ) end
            )
        )
    end
    return family
end
local function foldedText(_, ____bindingPattern0)
    local element
    local source
    source = ____bindingPattern0.source
    element = ____bindingPattern0.element
    return folded(slice(source.text, element))
end
local function maySelect(view, ____bindingPattern0, names)
    local maps
    local select
    select = ____bindingPattern0.select
    maps = ____bindingPattern0.maps
    local ____select_0 = select
    local element = ____select_0.element
    local mapper = ____select_0.mapper
    if mapper.annotated ~= nil then
        return true
    end
    local start = string.lower(string.sub(mapper.text, element.contentAt, element.contentAt + 200))
    if matches(start, "^%s*select%s+[%w_.]*%*%s+from%s+[^%s(]") then
        return false
    end
    local columns = gather(
        maps,
        function(____bindingPattern0)
            local byColumn
            byColumn = ____bindingPattern0.byColumn
            local keys = {}
            for key, mappings in pairs(byColumn) do
                if __TS__ArraySome(
                    mappings,
                    function(____, ____bindingPattern0)
                        local property
                        property = ____bindingPattern0.property
                        return property == "" or __TS__ArrayIncludes(names, property)
                    end
                ) then
                    keys[#keys + 1] = key
                end
            end
            return keys
        end
    )
    local words = __TS__ArrayMap(
        __TS__ArrayConcat(names, columns),
        function(____, each) return folded(each) end
    )
    return __TS__ArraySome(
        expand(view, select).sites,
        function(____, site) return __TS__ArraySome(
            words,
            function(____, word) return includes(
                rememberCall(view, foldedText, site, site.element),
                word
            ) end
        ) end
    )
end
--- Lua cannot suspend inside `require`, so they are loaded a slice at a time.
local function labelReader()
    require("mybatis.parser.sql.statements")
    breatheDeeply()
    require("mybatis.resolver.sql.rendering")
    breatheDeeply()
    return require("mybatis.features.rows.labels")
end
local function labelsIn(view, ____bindingPattern0, names, wanted)
    local rows
    local select
    select = ____bindingPattern0.select
    rows = ____bindingPattern0.rows
    local ____labelReader_result_1 = labelReader()
    local listedLabels = ____labelReader_result_1.listedLabels
    local function isWanted(key)
        return (__TS__ArraySome(
            rows.maps,
            function(____, ____bindingPattern0)
                local byColumn
                byColumn = ____bindingPattern0.byColumn
                return byColumn[key] ~= nil
            end
        ) or __TS__ArraySome(
            names,
            function(____, name) return includes(
                folded(key),
                folded(name)
            ) end
        )) and __TS__ArraySome(
            fillingsOf(view, select.source, rows, key),
            function(____, filling) return (filling.property == "" or __TS__ArrayIncludes(names, filling.property)) and __TS__ArraySome(
                targetsOf(view, filling),
                function(____, each) return isSameTarget(each, wanted) end
            ) end
        )
    end
    return listedLabels(view, select, isWanted)
end
--- `others` are its uses by name, whose files may map it without naming its class.
function ____exports.labelsOfField(view, owner, field, others)
    local family, names = familyOf(view, owner), propertyNamesOf(owner, field)
    local mapped = #others > MOST_CLASSES * 10 and ({}) or __TS__ArrayFilter(
        others,
        function(____, ____bindingPattern0)
            local from
            local source
            source = ____bindingPattern0.source
            from = ____bindingPattern0.from
            return matches(
                string.sub(source.text, from - 12, from - 1),
                "property%s*=%s*.$"
            )
        end
    )
    local paths = __TS__ArrayConcat(
        mapperPathsOf(view, family),
        __TS__ArraySlice(
            distinct(__TS__ArrayMap(
                mapped,
                function(____, ____bindingPattern0)
                    local source
                    source = ____bindingPattern0.source
                    return source.path
                end
            )),
            0,
            MOST_CLASSES
        )
    )
    local wanted = declarationTarget(owner.source, field)
    return distinctTargets(gather(
        selectsMaking(view, family, paths),
        function(reading)
            breathe()
            return maySelect(view, reading, names) and labelsIn(view, reading, names, wanted) or ({})
        end
    ))
end
return ____exports
