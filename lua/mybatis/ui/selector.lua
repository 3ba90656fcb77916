local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____landing = require("mybatis.ui.landing")
local land = ____landing.land
local refuseInCommandWindow = ____landing.refuseInCommandWindow
local toQuickfix = ____landing.toQuickfix
local ____float = require("mybatis.ui.selector.float")
local openFloat = ____float.openFloat
local ____rows = require("mybatis.ui.selector.rows")
local describeAll = ____rows.describeAll
local formatRows = ____rows.formatRows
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
                function(____, destination) return toQuickfix(destination) end
            )
        }
    )
    vim.cmd("botright copen")
end
local function askThroughUiSelect(title, destinations, tagName)
    local rows = formatRows(
        describeAll(destinations),
        vim.o.columns
    )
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
                land(destinations[item.index + 1], "edit", tagName)
            end
        end
    )
end
--- Lets the user pick one of several destinations, which come in the order to show.
function ____exports.choose(title, destinations, kind, tagName)
    if #destinations == 0 or refuseInCommandWindow() then
        return
    end
    local heading = oneLine(title)
    if kind == "quickfix" then
        fillQuickfix(heading, destinations)
    elseif kind == "select" then
        askThroughUiSelect(heading, destinations, tagName)
    else
        openFloat(
            heading,
            destinations,
            function(outcome, destination)
                if outcome == "quickfix" then
                    fillQuickfix(heading, destinations)
                else
                    land(destination, outcome, tagName)
                end
            end
        )
    end
end
return ____exports
