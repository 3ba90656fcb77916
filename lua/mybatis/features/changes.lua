if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local distinct = ____lists.distinct
local ____span = require("mybatis.base.span")
local slice = ____span.slice
function ____exports.fixOf(source, edit)
    local changes = __TS__ArrayMap(
        {
            edit,
            unpack(edit.more or ({}))
        },
        function(____, ____bindingPattern0)
            local text
            local to
            local from
            from = ____bindingPattern0.from
            to = ____bindingPattern0.to
            text = ____bindingPattern0.text
            return {source = source, from = from, to = to, text = text}
        end
    )
    return {title = edit.title, changes = changes}
end
--- In path order.
function ____exports.byFile(changes)
    local byPath = {}
    for ____, change in ipairs(changes) do
        addTo(byPath, change.source.path, change)
    end
    local files = {}
    for ____, inFile in pairs(byPath) do
        local sorted = __TS__ArraySlice(distinct(
            inFile,
            function(____bindingPattern0)
                local from
                from = ____bindingPattern0.from
                return from
            end
        ))
        table.sort(
            sorted,
            function(a, b) return a.from < b.from end
        )
        files[#files + 1] = {source = sorted[1].source, changes = sorted}
    end
    table.sort(
        files,
        function(a, b) return a.source.path < b.source.path end
    )
    return files
end
function ____exports.changedText(____bindingPattern0)
    local changes
    local source
    source = ____bindingPattern0.source
    changes = ____bindingPattern0.changes
    local pieces = {}
    local from = 1
    for ____, change in ipairs(changes) do
        __TS__ArrayPush(
            pieces,
            slice(source.text, {from = from, to = change.from}),
            change.text
        )
        from = change.to
    end
    pieces[#pieces + 1] = string.sub(source.text, from)
    return table.concat(pieces)
end
--- Where an offset lies once the changes are made.
function ____exports.shifted(changes, offset)
    local result = offset
    for ____, ____value in ipairs(changes) do
        local from = ____value.from
        local to = ____value.to
        local text = ____value.text
        if to > offset then
            break
        end
        result = result + (#text - (to - from))
    end
    return result
end
--- Where the new text of one of the changes starts once all are made.
function ____exports.shiftedStart(changes, ____bindingPattern0)
    local from
    from = ____bindingPattern0.from
    return ____exports.shifted(
        __TS__ArrayFilter(
            changes,
            function(____, other) return other.from < from end
        ),
        from
    )
end
return ____exports
