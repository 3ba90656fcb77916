if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__New = ____lualib.__TS__New
local ____exports = {}
local ____highlights = require("mybatis.ui.highlights")
local defineHighlights = ____highlights.defineHighlights
local ____message = require("mybatis.ui.message")
local hasScreen = ____message.hasScreen
local messageWidth = ____message.messageWidth
local soon = ____message.soon
local tell = ____message.tell
local ____notice = require("mybatis.ui.notice")
local Strip = ____notice.Strip
local ____text = require("mybatis.ui.text")
local oneLine = ____text.oneLine
local shorten = ____text.shorten
local widthOf = ____text.widthOf
local INTERVAL_MS = 100
local WIDEST_BAR = 24
local NARROWEST_BAR = 6
--- The newest figures that are not on the screen yet.
local waiting
local throttled = false
local drawn = false
local strip
--- In other modes the command line holds the user's typing, a prompt or the mode's name.
local function mayDraw()
    local ____vim_api_nvim_get_mode_result_0 = vim.api.nvim_get_mode()
    local mode = ____vim_api_nvim_get_mode_result_0.mode
    local blocking = ____vim_api_nvim_get_mode_result_0.blocking
    return not blocking and (mode == "n" or mode == "nt") and vim.fn.getcmdwintype() == ""
end
--- The counts matter most: as room runs out the bar goes first, and then the label.
local function render(____bindingPattern0, width)
    local total
    local done
    local label
    label = ____bindingPattern0.label
    done = ____bindingPattern0.done
    total = ____bindingPattern0.total
    local counts = total > 0 and (tostring(done) .. "/") .. tostring(total) or (done > 0 and tostring(done) or "")
    local room = width - #counts - 1
    if room < 1 then
        return {{
            shorten(counts, width, "end"),
            "MsgArea"
        }}
    end
    local title = shorten(
        "MyBatis: " .. oneLine(label),
        room,
        "end"
    )
    local cells = math.min(
        WIDEST_BAR,
        room - widthOf(title) - #" []"
    )
    if total <= 0 or cells < NARROWEST_BAR then
        return {{(title .. " ") .. counts, "MsgArea"}}
    end
    local filled = math.floor(cells * math.min(1, done / total))
    return {
        {title .. " [", "MsgArea"},
        {
            string.rep("=", filled),
            "MyBatisProgress"
        },
        {
            (string.rep(" ", cells - filled) .. "] ") .. counts,
            "MsgArea"
        }
    }
end
local function echo(chunks)
    vim.cmd("redraw")
    vim.api.nvim_echo(chunks, false, {})
end
--- Such a message becomes a toast under noice and its kin, which nothing can take back.
local function lacksCommandLine()
    return vim.o.cmdheight == 0 or _G.package.loaded.noice ~= nil or __TS__ArraySome(
        vim.api.nvim_list_uis(),
        function(____, ____bindingPattern0)
            local ext_messages
            ext_messages = ____bindingPattern0.ext_messages
            return ext_messages == true
        end
    )
end
local function draw(progress)
    defineHighlights()
    local chunks = render(
        progress,
        messageWidth()
    )
    if lacksCommandLine() then
        if strip == nil then
            strip = __TS__New(Strip)
        end
        strip:show(chunks)
    else
        echo(chunks)
        drawn = true
    end
end
local function drawWaiting()
    throttled = false
    if waiting == nil or not hasScreen() then
        return
    end
    if mayDraw() then
        draw(waiting)
        waiting = nil
    end
    throttled = true
    vim.defer_fn(drawWaiting, INTERVAL_MS)
end
--- Shows a bar in the command line. `total` is 0 while it is unknown. Cheap enough to call for every file.
function ____exports.showProgress(label, done, total)
    waiting = {label = label, done = done, total = total}
    if throttled then
        return
    end
    throttled = true
    soon(drawWaiting)
end
--- Takes the bar away, leaving the message in its place.
function ____exports.endProgress(message)
    waiting = nil
    soon(function()
        if drawn and mayDraw() then
            echo({{"", "MsgArea"}})
        end
        drawn = false
        if strip ~= nil then
            strip:close()
        end
        if message ~= nil and hasScreen() then
            tell(message)
        end
    end)
end
return ____exports
