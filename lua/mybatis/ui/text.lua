if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____text = require("mybatis.base.text")
local replaced = ____text.replaced
local startsCharacter = ____text.startsCharacter
____exports.ELLIPSIS = "…"
--- Makes any text safe to show on one line.
function ____exports.oneLine(text)
    local plain = string.gsub(text, "[%z%c]+", " ")
    return plain
end
--- Vimscript takes a string with a NUL for a Blob. It writes a line's NUL as a line feed.
function ____exports.forVim(text)
    return replaced(text, "%z", "\n")
end
function ____exports.widthOf(text)
    return (string.find(text, "[^ -~]")) == nil and #text or vim.fn.strdisplaywidth(____exports.forVim(text))
end
--- The longest start of the text that fits.
local function head(text, width)
    local from = 1
    for next = 2, #text + 1 do
        do
            local __continue6
            repeat
                if not startsCharacter(text, next) then
                    __continue6 = true
                    break
                end
                width = width - ____exports.widthOf(string.sub(text, from, next - 1))
                if width < 0 then
                    break
                end
                from = next
                __continue6 = true
            until true
            if not __continue6 then
                break
            end
        end
    end
    return string.sub(text, 1, from - 1)
end
--- The longest end of the text that fits.
local function tail(text, width)
    local from = #text + 1
    for previous = #text, 1, -1 do
        do
            local __continue10
            repeat
                if not startsCharacter(text, previous) then
                    __continue10 = true
                    break
                end
                width = width - ____exports.widthOf(string.sub(text, previous, from - 1))
                if width < 0 then
                    break
                end
                from = previous
                __continue10 = true
            until true
            if not __continue10 then
                break
            end
        end
    end
    return string.sub(text, from)
end
--- Fits text into `width` cells by putting an ellipsis in place of one part of it.
function ____exports.shorten(text, width, drop)
    if ____exports.widthOf(text) <= width then
        return text
    end
    local room = width - ____exports.widthOf(____exports.ELLIPSIS)
    if room < 1 then
        return head(text, width)
    end
    local start = head(
        text,
        ({
            start = 0,
            middle = math.ceil(room / 2),
            ["end"] = room
        })[drop]
    )
    return (start .. ____exports.ELLIPSIS) .. (drop == "end" and "" or tail(
        text,
        room - ____exports.widthOf(start)
    ))
end
function ____exports.pad(text, width)
    return text .. string.rep(
        " ",
        width - ____exports.widthOf(text)
    )
end
return ____exports
