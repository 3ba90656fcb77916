if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____limits = require("mybatis.base.limits")
local MAX_NESTING = ____limits.MAX_NESTING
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
local capture = ____text.capture
local capturesIn = ____text.capturesIn
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____binding = require("mybatis.resolver.binding")
local declarationTarget = ____binding.declarationTarget
local distinctTargets = ____binding.distinctTargets
local isSameTarget = ____binding.isSameTarget
local ____classes = require("mybatis.resolver.java.classes")
local childrenOf = ____classes.childrenOf
local ____members = require("mybatis.resolver.java.members")
local propertyNamesOf = ____members.propertyNamesOf
local ____includes = require("mybatis.resolver.statements.includes")
local includedSites = ____includes.includedSites
local isCyclic = ____includes.isCyclic
local rootSite = ____includes.rootSite
local ____mappers = require("mybatis.features.uses.mappers")
local mapperPathsOf = ____mappers.mapperPathsOf
local ____filling = require("mybatis.features.rows.filling")
local fillingsOf = ____filling.fillingsOf
local mappedFillings = ____filling.mappedFillings
local targetsOf = ____filling.targetsOf
local ____selects = require("mybatis.features.rows.selects")
local selectsMaking = ____selects.selectsMaking
--- Of a base class that more extend, a field's labels would take longer than all its other uses.
local MOST_CLASSES = 100
function ____exports.familyOf(view, owner)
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
local function addText(head, ____bindingPattern0, span)
    local path
    local text
    text = ____bindingPattern0.text
    path = ____bindingPattern0.path
    local ____head_0 = head
    local lists = ____head_0.lists
    local written = slice(text, span)
    local lower = replaced(
        string.lower(written),
        "[()]",
        " %0 "
    )
    local listed, start = "", 1
    for ____, ____value in ipairs(capturesIn(lower, "()(%f[%w_.()][()fs][%w_]*)")) do
        local word = ____value.name
        local from = ____value.from
        local to = ____value.to
        if #lists > 0 then
            listed = listed .. string.sub(lower, start, from - 1)
        end
        start = from
        head.depth = head.depth + (word == "(" and 1 or (word == ")" and -1 or 0))
        local isOpen = lists[#lists] == head.depth
        if word == "select" and not isOpen then
            lists[#lists + 1] = head.depth
        elseif word == "from" and isOpen then
            table.remove(lists)
            head.isWhole = head.depth == 0 and capture(lower, "^%s+[%w_$`\"]", to) ~= nil
        elseif #lists > 0 and lists[#lists] > head.depth then
            table.remove(lists)
        end
        if head.isWhole then
            break
        end
    end
    if #lists > 0 then
        listed = listed .. string.sub(lower, start)
    end
    local first = string.find(written, "%w")
    if first == nil then
        first = 1
    end
    if listed ~= "" then
        local ____head_texts_1 = head.texts
        ____head_texts_1[#____head_texts_1 + 1] = {
            path = path,
            offset = span.from + first - 1,
            text = folded(listed)
        }
    end
end
local function addContent(view, head, site, element)
    local ____array_2 = __TS__SparseArrayNew(unpack(element.texts))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(element.children)
    )
    local nodes = {__TS__SparseArraySpread(____array_2)}
    table.sort(
        nodes,
        function(a, b) return a.from < b.from end
    )
    for ____, node in ipairs(nodes) do
        local ____head_isWhole_6 = head.isWhole
        if not ____head_isWhole_6 then
            local ____head_3, ____steps_4 = head, "steps"
            local ____head_steps_5 = ____head_3[____steps_4] + 1
            ____head_3[____steps_4] = ____head_steps_5
            ____head_isWhole_6 = ____head_steps_5 > MAX_NESTING
        end
        if ____head_isWhole_6 then
            return
        end
        if node.isCdata ~= nil then
            addText(head, site.source, node)
        elseif node.name == "include" then
            for ____, inner in ipairs(includedSites(view, site, node)) do
                if not isCyclic(inner) then
                    addContent(view, head, inner, inner.element)
                end
            end
        else
            local lists = __TS__ArraySlice(head.lists)
            addContent(view, head, site, node)
            if node.name == "when" or node.name == "if" then
                head.lists = #lists > #head.lists and lists or head.lists
            end
            if head.isWhole then
                head.isWhole = node.name ~= "when" and node.name ~= "if"
            end
        end
    end
end
--- The texts before its FROM that spell the property, or a column that is mapped to it.
local function likelySpots(view, ____bindingPattern0, names)
    local maps
    local select
    select = ____bindingPattern0.select
    maps = ____bindingPattern0.maps
    local head = {
        texts = {},
        depth = 0,
        lists = {0},
        steps = 0,
        isWhole = false
    }
    addContent(
        view,
        head,
        rootSite(select),
        select.element
    )
    local words = __TS__ArraySlice(names)
    for ____, ____value in ipairs(maps) do
        local byColumn = ____value.byColumn
        for key, mappings in pairs(byColumn) do
            if __TS__ArraySome(
                mappings,
                function(____, ____bindingPattern0)
                    local property
                    property = ____bindingPattern0.property
                    return property == "" or __TS__ArrayIncludes(names, property)
                end
            ) then
                words[#words + 1] = key
            end
        end
    end
    return __TS__ArrayFilter(
        head.texts,
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return __TS__ArraySome(
                words,
                function(____, word) return includes(
                    text,
                    folded(word)
                ) end
            )
        end
    )
end
--- Lua cannot suspend inside `require`, so they are loaded a slice at a time.
local function labelReader()
    require("mybatis.parser.sql.statements")
    breatheDeeply()
    require("mybatis.resolver.sql.rendering")
    breatheDeeply()
    return require("mybatis.features.rows.spelled")
end
local function labelsIn(view, reading, names, wanted)
    local ____reading_7 = reading
    local select = ____reading_7.select
    local rows = ____reading_7.rows
    local isAnnotation = select.mapper.annotated ~= nil
    local spots = isAnnotation and ({}) or likelySpots(view, reading, names)
    local function isItsOwn(filling)
        return (filling.property == "" or __TS__ArrayIncludes(names, filling.property)) and __TS__ArraySome(
            targetsOf(view, filling),
            function(____, each) return isSameTarget(each, wanted) end
        )
    end
    local function isWanted(key)
        return __TS__ArraySome(
            __TS__ArraySome(
                names,
                function(____, name) return includes(
                    folded(key),
                    folded(name)
                ) end
            ) and fillingsOf(view, select.source, rows, key) or mappedFillings(rows, key),
            function(____, each) return isItsOwn(each) end
        )
    end
    return (isAnnotation or #spots > 0) and labelReader().spelledLabels(view, select, spots, isWanted) or ({})
end
--- `others` are its uses by name, whose files may map it without naming its class.
function ____exports.labelsOfField(view, owner, field, others)
    local family, names = ____exports.familyOf(view, owner), propertyNamesOf(owner, field)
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
            return labelsIn(view, reading, names, wanted)
        end
    ))
end
return ____exports
