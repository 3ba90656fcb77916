local ____lualib = require("mybatis.lualib")
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
____exports.KEYS = {
    next = {"j", "<Down>", "<C-n>"},
    previous = {"k", "<Up>", "<C-p>"},
    edit = {"<CR>", "<2-LeftMouse>"},
    split = {"<C-s>"},
    vsplit = {"<C-v>"},
    tab = {"<C-t>"},
    quickfix = {"<C-q>"},
    close = {"q", "<Esc>", "<C-c>"}
}
--- The most needed come first, since the last are left out on a small screen.
local HINTS = {
    {"Enter", "open"},
    {"q", "close"},
    {"^Q", "quickfix"},
    {"^S", "split"},
    {"^V", "vsplit"},
    {"^T", "tab"}
}
--- Spreads the hints over footers of the given widths.
function ____exports.footers(widths)
    local next = 0
    return __TS__ArrayMap(
        widths,
        function(____, width)
            local footer = {}
            local room = width
            do
                while next < #HINTS do
                    local key, meaning = unpack(HINTS[next + 1], 1, 2)
                    room = room - #((((" " .. key) .. " ") .. meaning) .. " ")
                    if room < 0 then
                        break
                    end
                    __TS__ArrayPush(footer, {" " .. key, "MyBatisKey"}, {(" " .. meaning) .. " ", "MyBatisHint"})
                    next = next + 1
                end
            end
            return footer
        end
    )
end
return ____exports
