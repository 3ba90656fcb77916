if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local ____exports = {}
local ____schema = require("mybatis.application.schema.schema")
local schemaOf = ____schema.schemaOf
local ____dialects = require("mybatis.application.dialects")
local dialectsOf = ____dialects.dialectsOf
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____spelling = require("mybatis.base.spelling")
local folded = ____spelling.folded
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local trimmedName = ____text.trimmedName
local ____cursor = require("mybatis.parser.sql.cursor")
local isPlainName = ____cursor.isPlainName
local ____reading = require("mybatis.parser.sql.reading")
local readNames = ____reading.readNames
local ____scopes = require("mybatis.parser.sql.scopes")
local innerSpan = ____scopes.innerSpan
local keyOf = ____scopes.keyOf
local nameOf = ____scopes.nameOf
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____columns = require("mybatis.resolver.sql.columns")
local bindColumn = ____columns.bindColumn
local labelsOf = ____columns.labelsOf
local starredBy = ____columns.starredBy
local ____pieces = require("mybatis.resolver.sql.pieces")
local editInSource = ____pieces.editInSource
local ____readings = require("mybatis.resolver.sql.readings")
local sqlOfStatement = ____readings.sqlOfStatement
local ____stretches = require("mybatis.resolver.sql.stretches")
local placeOf = ____stretches.placeOf
local ____tables = require("mybatis.resolver.sql.tables")
local queryOf = ____tables.queryOf
function ____exports.fillersOf(view, select, property)
    local sql = sqlOfStatement(view, select, select.element)
    local fillers = {known = {}, isOpen = false}
    for ____, variant in ipairs(sql and sql.variants or ({})) do
        local text = variant.text
        local reading = variant.reading
        local names = reading.names or readNames(text)
        local result = names.result
        local query = queryOf(
            text,
            function() return schemaOf(view) end
        )
        local function mayHide(span)
            return includes(
                folded(slice(text, span)),
                folded(property)
            ) or includes(
                slice(text, span),
                "*"
            )
        end
        if not fillers.isOpen then
            fillers.isOpen = result == nil and mayHide({from = 1, to = #text + 1})
        end
        for ____, label in ipairs(result and result.labels or ({})) do
            local ____label_alias_2 = label.alias
            if ____label_alias_2 == nil then
                local ____opt_0 = label.column
                ____label_alias_2 = ____opt_0 and ____opt_0.name
            end
            local token = ____label_alias_2
            local offers = (token and token.word) == "*" and label.column ~= nil and starredBy(query, label.column) or nil
            local given = offers == nil and listOf(token and nameOf(text, token)) or gather(
                offers,
                function(____bindingPattern0)
                    local list
                    list = ____bindingPattern0.list
                    return __TS__ArrayMap(
                        list,
                        function(____, ____bindingPattern0)
                            local name
                            name = ____bindingPattern0.name
                            return name
                        end
                    )
                end
            )
            local name = __TS__ArrayFind(
                given,
                function(____, each) return folded(each) == folded(property) end
            )
            if name ~= nil and result ~= nil then
                local ____fillers_known_5 = fillers.known
                ____fillers_known_5[#____fillers_known_5 + 1] = {
                    variant = variant,
                    query = query,
                    names = names,
                    result = result,
                    label = label,
                    name = name
                }
            elseif offers ~= nil then
                if not fillers.isOpen then
                    fillers.isOpen = #offers == 0 or __TS__ArraySome(
                        offers,
                        function(____, ____bindingPattern0)
                            local isOpen
                            isOpen = ____bindingPattern0.isOpen
                            return isOpen
                        end
                    )
                end
            else
                if not fillers.isOpen then
                    fillers.isOpen = label.hasHole == true and #reading.mistakes > 0
                end
            end
        end
    end
    return fillers
end
--- With underscores only where the old label has them, so that it needs no other setting.
local function aliasLike(label, oldName, newName)
    if not includes(label, "_") or includes(oldName, "_") then
        return newName
    end
    local snake = replaced(newName, "([%l%d])(%u)", "%1_%2")
    return matches(label, "%l") and string.lower(snake) or string.upper(snake)
end
--- Other statements may include a fragment.
local function ownPlace(variant, span)
    local place = placeOf(variant, span)
    return (place and place.isLiteral) == true and place.piece.script.site.includedBy == nil and place or nil
end
local function changeAt(____bindingPattern0, ____bindingPattern1, text)
    local script
    script = ____bindingPattern0.piece.script
    local to
    local from
    from = ____bindingPattern1.from
    to = ____bindingPattern1.to
    return editInSource(script, {source = script.site.source, from = from, to = to, text = text})[1]
end
local function keyword(____bindingPattern0, word)
    local text
    text = ____bindingPattern0.text
    return matches(text, "^%A*%u") and string.upper(word) or word
end
local function inPlace(____bindingPattern0, alias)
    local label
    local result
    local names
    local query
    local variant
    variant = ____bindingPattern0.variant
    query = ____bindingPattern0.query
    names = ____bindingPattern0.names
    result = ____bindingPattern0.result
    label = ____bindingPattern0.label
    local ____variant_12 = variant
    local text = ____variant_12.text
    local ____label_alias_15 = label.alias
    if ____label_alias_15 == nil then
        local ____opt_13 = label.column
        ____label_alias_15 = ____opt_13 and ____opt_13.name
    end
    local token = ____label_alias_15
    if token == nil or token.word == "*" then
        return nil
    end
    local later = __TS__ArrayFilter(
        names.columns,
        function(____, column) return column.name.from > label.to and keyOf(text, column.name) == keyOf(text, token) end
    )
    if result.isArm == true and __TS__ArraySome(
        later,
        function(____, ____bindingPattern0)
            local scope
            scope = ____bindingPattern0.scope
            local ____opt_16 = scope.labels
            return (____opt_16 and #____opt_16) == 0
        end
    ) then
        return nil
    end
    if label.alias == nil then
        local place = ownPlace(variant, token)
        local change = place and changeAt(
            place,
            {from = place.to, to = place.to},
            ((" " .. keyword(variant, "as")) .. " ") .. alias
        )
        return change and ({change})
    end
    if includes(
        string.sub(text, label.to),
        "${"
    ) then
        return nil
    end
    local uses = __TS__ArrayFilter(
        later,
        function(____, column) return __TS__ArraySome(
            bindColumn(query, column).found,
            function(____, ____bindingPattern0)
                local given
                given = ____bindingPattern0.given
                return given.token ~= nil and given.token == token
            end
        ) end
    )
    local changes = gather(
        __TS__ArrayConcat(
            {token},
            __TS__ArrayMap(
                uses,
                function(____, ____bindingPattern0)
                    local name
                    name = ____bindingPattern0.name
                    return name
                end
            )
        ),
        function(each)
            local place = ownPlace(
                variant,
                innerSpan(each)
            )
            return listOf(place and changeAt(place, place, alias))
        end
    )
    return #changes > #uses and changes or nil
end
--- The column once more, at the end of the select list.
local function appended(view, select, ____bindingPattern0, alias)
    local name
    local label
    local result
    local variant
    variant = ____bindingPattern0.variant
    result = ____bindingPattern0.result
    label = ____bindingPattern0.label
    name = ____bindingPattern0.name
    local ____variant_18 = variant
    local text = ____variant_18.text
    local ____label_19 = label
    local column = ____label_19.column
    local ____opt_20 = result.labels
    local ____end = ____opt_20 and ____opt_20[#result.labels].to or 0
    local gap = capture(text, "^(%s*)[fF][rR][oO][mM]%f[%W]", ____end)
    local ____temp_22
    if gap == nil then
        ____temp_22 = nil
    else
        ____temp_22 = ownPlace(variant, {from = ____end + #gap, to = ____end + #gap + 4})
    end
    local from = ____temp_22
    local ____temp_25 = column == nil or from == nil or result.isArm == true
    if not ____temp_25 then
        local ____opt_23 = placeOf(variant, column.name)
        ____temp_25 = (____opt_23 and ____opt_23.branch) ~= from.branch
    end
    if ____temp_25 then
        return nil
    end
    local isStar = column.name.word == "*"
    local qualifier = slice(text, {from = label.from, to = column.name.from})
    local function mayBeRefused()
        return #result.tables > 1 or __TS__ArrayIncludes(
            dialectsOf(
                view,
                select.source.path,
                valueOf(select.element, "databaseId")
            ),
            "oracle"
        )
    end
    if isStar and (not isPlainName(string.lower(name)) or qualifier == "" and mayBeRefused()) then
        return nil
    end
    local ____from_piece_26 = from.piece
    local script = ____from_piece_26.script
    local before = trimmedName(
        slice(script.text, {from = from.piece.from, to = from.from}),
        from.piece.from
    )
    local at = before.name == "" and from.piece.from or before.to
    local written = (((((", " .. qualifier) .. (isStar and name or slice(text, column.name))) .. " ") .. keyword(variant, "as")) .. " ") .. alias
    local change = changeAt(from, {from = at, to = at}, at == from.from and written .. " " or written)
    return change and ({change})
end
--- Undefined where some label cannot be given one safely.
function ____exports.aliasesFor(view, select, ____bindingPattern0, oldName, newName)
    local known
    known = ____bindingPattern0.known
    local changes = {}
    for ____, filler in ipairs(known) do
        local alias = aliasLike(filler.name, oldName, newName)
        local isTaken = __TS__ArraySome(
            labelsOf(filler.query, filler.result).list,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return folded(name) == folded(alias)
            end
        )
        local ____temp_27
        if isTaken or not isPlainName(string.lower(alias)) then
            ____temp_27 = nil
        else
            ____temp_27 = inPlace(filler, alias) or appended(view, select, filler, alias)
        end
        local own = ____temp_27
        if own == nil then
            return nil
        end
        __TS__ArrayPushArray(changes, own)
    end
    return changes
end
return ____exports
