if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local startsCharacter = ____text.startsCharacter
local ____text = require("mybatis.ui.text")
local ELLIPSIS = ____text.ELLIPSIS
local shorten = ____text.shorten
local widthOf = ____text.widthOf
--- How many bytes before a difference are kept, so that it can be read.
local CONTEXT = 3
local function groupBy(texts, keyOf)
    local groups = {}
    for ____, text in ipairs(texts) do
        addTo(
            groups,
            keyOf(text),
            text
        )
        breathe()
    end
    return groups
end
--- The number of leading items that all the lists share.
local function sharedStart(lists)
    local count = 0
    while __TS__ArrayEvery(
        lists,
        function(____, list) return count < #list and list[count + 1] == lists[1][count + 1] end
    ) do
        count = count + 1
    end
    return count
end
--- Names each path by its last part, after the folders in which it differs from its namesakes.
function ____exports.nameFiles(paths)
    local names = {}
    for basename, namesakes in pairs(groupBy(paths, vim.fs.basename)) do
        do
            local __continue9
            repeat
                if #namesakes == 1 then
                    names[namesakes[1]] = basename
                    __continue9 = true
                    break
                end
                local folders = __TS__ArrayMap(
                    namesakes,
                    function(____, path) return __TS__ArraySlice(
                        vim.split(path, "/", {plain = true}),
                        0,
                        -1
                    ) end
                )
                local start = sharedStart(folders)
                local ____end = sharedStart(__TS__ArrayMap(
                    folders,
                    function(____, list) return __TS__ArrayReverse(__TS__ArraySlice(list, start)) end
                ))
                __TS__ArrayForEach(
                    namesakes,
                    function(____, path, index)
                        local own = __TS__ArraySlice(folders[index + 1], start, #folders[index + 1] - ____end)
                        if ____end > 0 then
                            own[#own + 1] = ELLIPSIS
                        end
                        local ____path_1 = path
                        local ____array_0 = __TS__SparseArrayNew(unpack(own))
                        __TS__SparseArrayPush(____array_0, basename)
                        names[____path_1] = table.concat(
                            {__TS__SparseArraySpread(____array_0)},
                            "/"
                        )
                    end
                )
                __continue9 = true
            until true
            if not __continue9 then
                break
            end
        end
    end
    return names
end
--- The offset of the first byte in which the texts are not all alike.
local function firstDifference(texts)
    local first = unpack(texts, 1, 1)
    local offset = 1
    local function agrees(text)
        return string.byte(text, offset) == string.byte(first, offset)
    end
    while offset <= #first and __TS__ArrayEvery(
        texts,
        function(____, text) return agrees(text) end
    ) do
        offset = offset + 1
    end
    return offset
end
--- Shows each of some look-alikes from just before the place where they part.
local function showDifference(alike, width, fitted)
    local context = width > 4 * CONTEXT and CONTEXT or 0
    local from = math.max(
        1,
        firstDifference(alike) - context
    )
    while from > 1 and not startsCharacter(alike[1], from) do
        from = from - 1
    end
    local function fit(text)
        return shorten(
            (from > 1 and ELLIPSIS or "") .. string.sub(text, from),
            width,
            "end"
        )
    end
    for short, group in pairs(groupBy(alike, fit)) do
        if #group > 1 and #group < #alike then
            showDifference(group, width, fitted)
        else
            for ____, text in ipairs(group) do
                fitted[text] = short
            end
        end
    end
end
--- Shortens different texts to `width` cells, in such a way that they stay different.
function ____exports.fitApart(texts, width)
    local fitted = {}
    for short, group in pairs(groupBy(
        texts,
        function(text) return shorten(text, width, "middle") end
    )) do
        if #group == 1 then
            fitted[group[1]] = short
        else
            showDifference(group, width, fitted)
        end
    end
    return fitted
end
function ____exports.widest(texts)
    return __TS__ArrayReduce(
        texts,
        function(____, width, text) return math.max(
            width,
            widthOf(text)
        ) end,
        0
    )
end
return ____exports
