if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__New = ____lualib.__TS__New
local ____exports = {}
local ____landing = require("mybatis.ui.landing")
local land = ____landing.land
local refuseInCommandWindow = ____landing.refuseInCommandWindow
local toLabelledQuickfix = ____landing.toLabelledQuickfix
local ____float = require("mybatis.ui.selector.float")
local layoutFor = ____float.layoutFor
local openFloat = ____float.openFloat
local ____rows = require("mybatis.ui.selector.rows")
local Listing = ____rows.Listing
local ____text = require("mybatis.ui.text")
local oneLine = ____text.oneLine
local function fillQuickfix(title, destinations)
    vim.fn.setqflist(
        {},
        " ",
        {
            title = title,
            items = __TS__ArrayMap(
                destinations,
                function(____, destination) return toLabelledQuickfix(destination) end
            )
        }
    )
    vim.cmd("botright copen")
end
local function askThroughUiSelect(title, listing, tagName)
    local rows = listing:rowsFor(vim.o.columns)
    local items = __TS__ArrayMap(
        rows,
        function(____, row, index) return {label = row.text, index = index} end
    )
    vim.ui.select(
        items,
        {
            prompt = title,
            kind = "mybatis",
            format_item = function(item) return item.label end
        },
        function(item)
            if item ~= nil then
                land(listing.destinations[item.index + 1], "edit", tagName)
            end
        end
    )
end
--- Lays out destinations, which come in the order to show. In a task, it lets the editor run meanwhile.
function ____exports.prepare(destinations, kind)
    local listing = __TS__New(Listing, destinations)
    if kind ~= "quickfix" then
        listing:rowsFor(kind == "float" and layoutFor(listing).list.width or vim.o.columns)
    end
    return listing
end
local function showFloat(heading, listing, tagName, isPartial)
    return openFloat(
        heading,
        listing,
        isPartial,
        function(outcome, destination, listed)
            if outcome == "quickfix" then
                fillQuickfix(heading, listed)
            else
                land(destination, outcome, tagName)
            end
        end
    )
end
--- Lets the user pick one of several destinations.
function ____exports.choose(title, listing, kind, tagName)
    local ____listing_0 = listing
    local destinations = ____listing_0.destinations
    if #destinations == 0 or refuseInCommandWindow() then
        return
    end
    local heading = oneLine(title)
    if kind == "quickfix" then
        fillQuickfix(heading, destinations)
    elseif kind == "select" then
        askThroughUiSelect(heading, listing, tagName)
    else
        showFloat(heading, listing, tagName, false)
    end
end
--- Opens the float on the first rows of a list that is still being made.
function ____exports.begin(title, listing, tagName)
    return vim.fn.getcmdwintype() == "" and showFloat(
        oneLine(title),
        listing,
        tagName,
        true
    ) or nil
end
return ____exports
