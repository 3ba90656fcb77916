if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lines = require("mybatis.base.lines")
local indentationAt = ____lines.indentationAt
local positionAt = ____lines.positionAt
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local ____columns = require("mybatis.resolver.sql.columns")
local starredBy = ____columns.starredBy
local ____pieces = require("mybatis.resolver.sql.pieces")
local editInSource = ____pieces.editInSource
local ____statements = require("mybatis.features.schema.statements")
local renderingsAt = ____statements.renderingsAt
local ____cloning = require("mybatis.features.writing.cloning")
local itemAt = ____cloning.itemAt
local ____layout = require("mybatis.features.writing.layout")
local indentationOf = ____layout.indentationOf
local wrapped = ____layout.wrapped
local ____naming = require("mybatis.features.writing.naming")
local quoted = ____naming.quoted
--- None unless all are known. USING and NATURAL change what a bare `*` gives.
local function columnsOf(view, ____bindingPattern0, scope, ____bindingPattern1, written)
    local statement
    local query
    query = ____bindingPattern0.query
    statement = ____bindingPattern0.statement
    local column
    column = ____bindingPattern1.column
    local offers = column == nil and ({}) or starredBy(query, column)
    local isBare = (column and column.qualifiers) == nil
    local isUnclear = isBare and (scope.isOpen or scope.isNatural == true or scope.shared ~= nil)
    local tables = __TS__ArrayFilter(
        scope.tables,
        function(____, ____bindingPattern0)
            local same
            same = ____bindingPattern0.same
            return same == nil
        end
    )
    if isUnclear or __TS__ArraySome(
        offers,
        function(____, ____bindingPattern0)
            local isOpen
            isOpen = ____bindingPattern0.isOpen
            return isOpen
        end
    ) or #offers > 1 and __TS__ArraySome(
        tables,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == nil
        end
    ) then
        return {}
    end
    return gather(
        offers,
        function(offer)
            local ____temp_2
            if #offers > 1 then
                ____temp_2 = tables[__TS__ArrayIndexOf(offers, offer) + 1].name
            else
                ____temp_2 = nil
            end
            local name = ____temp_2
            local qualifier = name == nil and (capture(written, "^.*%.") or "") or slice(query.text, name) .. "."
            return __TS__ArrayMap(
                offer.list,
                function(____, given) return qualifier .. (given.token ~= nil and slice(query.text, given.token) or quoted(view, statement, given.name, given)) end
            )
        end
    )
end
function ____exports.starFixes(view, file, element, offset)
    local ____file_3 = file
    local source = ____file_3.source
    local fixes = gather(
        renderingsAt(view, file, element, offset),
        function(____bindingPattern0)
            local offsets
            local rendered
            rendered = ____bindingPattern0.rendered
            offsets = ____bindingPattern0.offsets
            return gather(
                rendered.names.scopes,
                function(scope) return gather(
                    scope.labels or ({}),
                    function(label)
                        local ____opt_4 = label.column
                        local isHere = (____opt_4 and ____opt_4.name.word) == "*" and __TS__ArraySome(
                            offsets,
                            function(____, at) return contains(label, at) end
                        )
                        local ____isHere_6
                        if isHere then
                            ____isHere_6 = itemAt(rendered.rendering, label)
                        else
                            ____isHere_6 = nil
                        end
                        local item = ____isHere_6
                        if item == nil then
                            return {}
                        end
                        local columns = columnsOf(
                            view,
                            rendered,
                            scope,
                            label,
                            item.text
                        )
                        local lines = item.script.mapped == nil and wrapped(
                            string.rep(
                                " ",
                                positionAt(source, item.from).column
                            ),
                            columns
                        ) or ({table.concat(columns, ", ")})
                        local lead = ("\n" .. indentationAt(source, offset)) .. indentationOf(file)[2]
                        local text = table.concat(
                            __TS__ArrayMap(
                                lines,
                                function(____, line) return capture(line, "^%s*(.*)") or "" end
                            ),
                            lead or ","
                        )
                        local edits = #columns == 0 and ({}) or editInSource(item.script, {from = item.from, to = item.to, text = text})
                        return {{
                            title = ("Expand " .. item.text) .. " into its columns",
                            changes = __TS__ArrayMap(
                                edits,
                                function(____, edit) return __TS__ObjectAssign({}, edit, {source = source}) end
                            )
                        }}
                    end
                ) end
            )
        end
    )
    local kinds = distinct(
        fixes,
        function(____bindingPattern0)
            local changes
            changes = ____bindingPattern0.changes
            local ____opt_7 = changes[1]
            return ____opt_7 and ____opt_7.text or ""
        end
    )
    return #kinds == 1 and #kinds[1].changes > 0 and kinds or ({})
end
return ____exports
