if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local ____exports = {}
____exports.KEYS = {
    next = {"j", "<Down>", "<C-n>"},
    previous = {"k", "<Up>", "<C-p>"},
    edit = {"<CR>", "<2-LeftMouse>"},
    split = {"<C-s>"},
    vsplit = {"<C-v>"},
    tab = {"<C-t>"},
    quickfix = {"<C-q>"},
    filter = {"/"},
    close = {"q", "<Esc>", "<C-c>"}
}
--- The most needed come first, since the last are left out on a small screen.
local HINTS = {
    {"Enter", "open"},
    {"q", "close"},
    {"/", "filter"},
    {"^Q", "quickfix"},
    {"^S", "split"},
    {"^V", "vsplit"},
    {"^T", "tab"}
}
--- Spreads the hints over footers of the given widths.
function ____exports.footers(widths)
    local rooms, spread = __TS__ArraySlice(widths), __TS__ArrayMap(
        widths,
        function() return {} end
    )
    for ____, ____value in ipairs(HINTS) do
        local key = ____value[1]
        local meaning = ____value[2]
        local cells = #((((" " .. key) .. " ") .. meaning) .. " ")
        local index = __TS__ArrayFindIndex(
            rooms,
            function(____, room) return room >= cells end
        )
        if index < 0 then
            break
        end
        local ____rooms_0, ____temp_1 = rooms, index + 1
        ____rooms_0[____temp_1] = ____rooms_0[____temp_1] - cells
        __TS__ArrayPush(spread[index + 1], {" " .. key, "MyBatisKey"}, {(" " .. meaning) .. " ", "MyBatisHint"})
    end
    return spread
end
return ____exports
