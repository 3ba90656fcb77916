if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local ____text = require("mybatis.base.text")
local counted = ____text.counted
local ____undo = require("mybatis.query.undo")
local noteEdit = ____undo.noteEdit
local ____landing = require("mybatis.ui.landing")
local toLabelledQuickfix = ____landing.toLabelledQuickfix
local toQuickfix = ____landing.toQuickfix
local ____message = require("mybatis.ui.message")
local tell = ____message.tell
local ____text = require("mybatis.ui.text")
local oneLine = ____text.oneLine
local ____writing = require("mybatis.ui.writing")
local moveWhenWritten = ____writing.moveWhenWritten
local UNSEEN = "templates and JSON are not seen, so look there for the old name"
local hasToldOfUnseen = false
local function list(title, places, remarks)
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
end
local function firstOf(remarks)
    return remarks[1].text .. (#remarks > 1 and (" (and " .. tostring(#remarks - 1)) .. " more)" or "")
end
function ____exports.reportEdit(title, places, remarks, asides)
    if remarks == nil then
        remarks = {}
    end
    if asides == nil then
        asides = {}
    end
    list(title, places, remarks)
    local buffers = #distinct(
        places,
        function(____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return path
        end
    )
    local parts = {(("changed " .. counted(#places, "place")) .. " in ") .. counted(buffers, "buffer")}
    if buffers > 1 then
        parts[#parts + 1] = ":MyBatisUndo takes it back"
    end
    if #remarks > 0 then
        parts[#parts + 1] = firstOf(remarks)
    end
    tell(
        table.concat(
            __TS__ArrayConcat(parts, asides),
            "; "
        ),
        #remarks > 0 and vim.log.levels.WARN or vim.log.levels.INFO
    )
end
--- `then` is called once, and at once where nothing is in doubt.
function ____exports.askToGoOn(____bindingPattern0, ____then)
    local remarksNow
    local newName
    local oldName
    oldName = ____bindingPattern0.oldName
    newName = ____bindingPattern0.newName
    remarksNow = ____bindingPattern0.remarksNow
    if #remarksNow == 0 then
        ____then(true)
        return
    end
    local agree, decline = "Rename anyway", "Cancel, and list the places in quickfix"
    local prompt = ((oneLine(firstOf(remarksNow)) .. ". Rename it to \"") .. newName) .. "\"?"
    vim.ui.select(
        {agree, decline},
        {
            prompt = prompt,
            kind = "mybatis_confirm",
            format_item = function(item) return item end
        },
        function(choice)
            if choice == decline then
                list("before renaming " .. oldName, {}, remarksNow)
            end
            if choice ~= agree then
                tell("nothing was renamed")
            end
            ____then(choice == agree)
        end
    )
end
function ____exports.concludeRenaming(renaming)
    local ____renaming_0 = renaming
    local project = ____renaming_0.project
    local oldName = ____renaming_0.oldName
    local newName = ____renaming_0.newName
    local edits = ____renaming_0.edits
    local places = ____renaming_0.places
    local remarks = ____renaming_0.remarks
    local moving = ____renaming_0.moving
    local isProperty = ____renaming_0.isProperty
    local title = (("rename " .. oldName) .. " to ") .. newName
    noteEdit(project, title, edits)
    for ____, buffer in ipairs(moving) do
        moveWhenWritten(buffer, oldName, newName)
    end
    local asides = #moving == 0 and ({}) or ({"writing renames " .. counted(#moving, "file")})
    if isProperty and not hasToldOfUnseen then
        asides[#asides + 1] = UNSEEN
    end
    if not hasToldOfUnseen then
        hasToldOfUnseen = isProperty
    end
    ____exports.reportEdit(title, places, remarks, asides)
end
return ____exports
