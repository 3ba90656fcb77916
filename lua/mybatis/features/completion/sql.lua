if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____schema = require("mybatis.application.schema.schema")
local schemaOf = ____schema.schemaOf
local ____tables = require("mybatis.application.schema.tables")
local tableNames = ____tables.tableNames
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local trimmed = ____text.trimmed
local WORD_BYTES = ____text.WORD_BYTES
local ____cursor = require("mybatis.parser.sql.cursor")
local isPlainName = ____cursor.isPlainName
local ____scopes = require("mybatis.parser.sql.scopes")
local nameOf = ____scopes.nameOf
local ____columns = require("mybatis.resolver.sql.columns")
local isVisible = ____columns.isVisible
local labelsOf = ____columns.labelsOf
local offerOf = ____columns.offerOf
local qualifierOf = ____columns.qualifierOf
local seesLabels = ____columns.seesLabels
local ____hover = require("mybatis.features.schema.hover")
local commentOf = ____hover.commentOf
local ____results = require("mybatis.features.schema.results")
local suppliesFor = ____results.suppliesFor
local ____statements = require("mybatis.features.schema.statements")
local renderingsAt = ____statements.renderingsAt
--- In the quotes that its script gives it, where it needs them.
local function quoted(____bindingPattern0)
    local to
    local from
    local script
    local name
    name = ____bindingPattern0.name
    script = ____bindingPattern0.declarations[1].script
    from = ____bindingPattern0.declarations[1].from
    to = ____bindingPattern0.declarations[1].to
    local open, close = string.sub(script.text, from - 1, from - 1), string.sub(script.text, to, to)
    local isMixed = open == "\"" and matches(name, "%l") and matches(name, "%u")
    local isNeeded = isMixed or not isPlainName(string.lower(name)) or not matches(name, ("^[" .. WORD_BYTES) .. "$]+$")
    return isNeeded and not script.isChangelog and matches(open, "[`\"%[]") and (open .. name) .. close or nil
end
local function candidateOf(given, mayQuote)
    if given.token ~= nil then
        return {name = given.name, kind = "column"}
    end
    local first = unpack(given.declarations, 1, 1)
    local detail = trimmed((((given.table .. ": ") .. (first.type or "")) .. " ") .. commentOf(first, given))
    local ____given_name_1 = given.name
    local ____detail_2 = detail
    local ____mayQuote_0
    if mayQuote then
        ____mayQuote_0 = quoted(given)
    else
        ____mayQuote_0 = nil
    end
    return {name = ____given_name_1, kind = "column", detail = ____detail_2, text = ____mayQuote_0}
end
local function columnCandidates(query, column)
    local ____column_3 = column
    local name = ____column_3.name
    local qualifiers = ____column_3.qualifiers
    local listedFor = ____column_3.listedFor
    local function listed(all)
        return __TS__ArrayMap(
            all,
            function(____, given) return candidateOf(given, name.kind ~= 1) end
        )
    end
    if type(listedFor) == "table" then
        return listed(offerOf(query, listedFor, column.scope).list)
    end
    if qualifiers ~= nil then
        return gather(
            listOf(qualifierOf(query, column)),
            function(____bindingPattern0)
                local scope
                local ____table
                ____table = ____bindingPattern0.table
                scope = ____bindingPattern0.scope
                return listed(offerOf(query, ____table, scope).list)
            end
        )
    end
    local candidates = {}
    local isOuter = false
    do
        local scope = column.scope
        while scope ~= nil do
            local around = scope
            local tables = __TS__ArrayFilter(
                scope.tables,
                function(____, ____table) return ____table.same == nil and isVisible(____table, name) end
            )
            local own = gather(
                tables,
                function(____table) return __TS__ArrayConcat(
                    listed(offerOf(query, ____table, around).list),
                    listOf(____table.name and ({
                        name = nameOf(query.text, ____table.name),
                        kind = "table"
                    }))
                ) end
            )
            for ____, each in ipairs(seesLabels(scope, name) and __TS__ArrayConcat(
                own,
                listed(labelsOf(query, scope).list)
            ) or own) do
                candidates[#candidates + 1] = isOuter and __TS__ObjectAssign({}, each, {isLessLikely = true}) or each
            end
            if not isOuter then
                isOuter = #tables > 0
            end
            scope = scope.parent
        end
    end
    return candidates
end
local function tableCandidates(view, ____bindingPattern0, innermost)
    local text
    text = ____bindingPattern0.text
    local schema = schemaOf(view)
    local names = schema == nil and ({}) or tableNames(schema)
    do
        local scope = innermost
        while scope ~= nil do
            for ____, ____value in ipairs(scope.commonTables or ({})) do
                local name = ____value.name
                if name ~= nil then
                    names[#names + 1] = nameOf(text, name)
                end
            end
            scope = scope.parent
        end
    end
    return __TS__ArrayMap(
        names,
        function(____, name) return {name = name, kind = "table"} end
    )
end
local function candidatesIn(view, ____bindingPattern0, at)
    local query
    local names
    names = ____bindingPattern0.names
    query = ____bindingPattern0.query
    local function isTyped(token)
        return token ~= nil and contains(token, at)
    end
    local scope = __TS__ArrayFind(
        names.scopes,
        function(____, ____bindingPattern0)
            local tables
            tables = ____bindingPattern0.tables
            return __TS__ArraySome(
                tables,
                function(____, ____bindingPattern0)
                    local parts
                    parts = ____bindingPattern0.parts
                    return isTyped(parts and parts[#parts])
                end
            )
        end
    )
    if scope ~= nil then
        return tableCandidates(view, query, scope)
    end
    return gather(
        listOf(__TS__ArrayFind(
            names.columns,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return isTyped(name)
            end
        )),
        function(column) return columnCandidates(query, column) end
    )
end
local function labelCandidates(view, ____bindingPattern0)
    local element
    local file
    file = ____bindingPattern0.file
    element = ____bindingPattern0.element
    for ____, suppliesOf in ipairs(suppliesFor(view, file, element)) do
        local candidates = gather(
            suppliesOf(),
            function(____bindingPattern0)
                local prefix
                local offer
                offer = ____bindingPattern0.offer
                prefix = ____bindingPattern0.prefix
                return __TS__ArrayMap(
                    __TS__ArrayFilter(
                        offer.list,
                        function(____, ____bindingPattern0)
                            local name
                            name = ____bindingPattern0.name
                            return __TS__StringStartsWith(
                                string.lower(name),
                                string.lower(prefix)
                            )
                        end
                    ),
                    function(____, given) return __TS__ObjectAssign(
                        {},
                        candidateOf(given, false),
                        {name = string.sub(given.name, #prefix + 1)}
                    ) end
                )
            end
        )
        if #candidates > 0 then
            return candidates
        end
    end
    return {}
end
function ____exports.schemaCandidates(view, spot, offset)
    if spot.kind == "code" then
        return {}
    end
    local all = spot.kind == "column" and labelCandidates(view, spot) or gather(
        renderingsAt(view, spot.file, spot.element, offset),
        function(____bindingPattern0)
            local offsets
            local rendered
            rendered = ____bindingPattern0.rendered
            offsets = ____bindingPattern0.offsets
            return gather(
                __TS__ArraySlice(offsets, 0, 1),
                function(at) return candidatesIn(view, rendered, at) end
            )
        end
    )
    return distinct(
        all,
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    )
end
return ____exports
