if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local ____text = require("mybatis.base.text")
local counted = ____text.counted
local ____landing = require("mybatis.ui.landing")
local toLabelledQuickfix = ____landing.toLabelledQuickfix
local toQuickfix = ____landing.toQuickfix
local ____message = require("mybatis.ui.message")
local tell = ____message.tell
local ____text = require("mybatis.ui.text")
local oneLine = ____text.oneLine
local ____writing = require("mybatis.ui.writing")
local moveWhenWritten = ____writing.moveWhenWritten
function ____exports.reportEdit(title, places, remarks, aside)
    if remarks == nil then
        remarks = {}
    end
    if aside == nil then
        aside = ""
    end
    local items = __TS__ArrayMap(
        places,
        function(____, place) return toLabelledQuickfix(place) end
    )
    for ____, ____value in ipairs(remarks) do
        local place = ____value.place
        local text = ____value.text
        items[#items + 1] = __TS__ObjectAssign(
            {},
            toQuickfix(place),
            {
                type = "W",
                text = oneLine(text)
            }
        )
    end
    vim.fn.setqflist(
        {},
        " ",
        {
            title = oneLine("MyBatis: " .. title),
            items = items
        }
    )
    local buffers = #distinct(
        places,
        function(____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return path
        end
    )
    local summary = ((("changed " .. counted(#places, "place")) .. " in ") .. counted(buffers, "buffer")) .. aside
    if #remarks == 0 then
        tell(summary)
    else
        tell(
            ((summary .. "; ") .. remarks[1].text) .. (#remarks > 1 and (" (+" .. tostring(#remarks - 1)) .. ")" or ""),
            vim.log.levels.WARN
        )
    end
end
function ____exports.concludeRenaming(____bindingPattern0)
    local moving
    local remarks
    local places
    local newName
    local oldName
    oldName = ____bindingPattern0.oldName
    newName = ____bindingPattern0.newName
    places = ____bindingPattern0.places
    remarks = ____bindingPattern0.remarks
    moving = ____bindingPattern0.moving
    for ____, buffer in ipairs(moving) do
        moveWhenWritten(buffer, oldName, newName)
    end
    local aside = #moving == 0 and "" or "; writing renames " .. counted(#moving, "file")
    ____exports.reportEdit((("rename " .. oldName) .. " to ") .. newName, places, remarks, aside)
end
return ____exports
