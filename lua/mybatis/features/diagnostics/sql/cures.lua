if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local trimmed = ____text.trimmed
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local insertion = ____fault.insertion
local removal = ____fault.removal
local ____fault = require("mybatis.features.diagnostics.sql.fault")
local branchesApart = ____fault.branchesApart
--- What is missing goes into the branch that needs it, and else where people write it.
local function insertionFor(____bindingPattern0, text)
    local beside
    local place
    place = ____bindingPattern0.place
    beside = ____bindingPattern0.beside
    local title = "Insert " .. (text == "," and "a comma" or (text == "." and "a dot" or text))
    local before = place.isLiteral and insertion(place.from, text == "," and (beside and beside.piece) ~= place.piece and ", " or text .. " ", title) or nil
    if beside == nil then
        return before
    end
    local isNear = beside.isLiteral and beside.piece.script == place.piece.script
    if text == "." then
        return isNear and beside.piece == place.piece and ({from = beside.to, to = place.from, text = text, title = title}) or nil
    end
    local after = isNear and insertion(beside.to, text == "," and text or " " .. text, title) or nil
    local own, others = unpack(
        branchesApart(place.branch, beside.branch),
        1,
        2
    )
    if #own > 0 ~= (#others > 0) then
        local ____temp_2
        if #own > 0 then
            ____temp_2 = before
        else
            ____temp_2 = after
        end
        return ____temp_2
    end
    local ____temp_3
    if text == "," and not __TS__StringStartsWith(
        trimmed(beside.piece.text),
        ","
    ) then
        ____temp_3 = after
    else
        ____temp_3 = before
    end
    return ____temp_3
end
function ____exports.editFor(found)
    local ____found_4 = found
    local mistake = ____found_4.mistake
    local place = ____found_4.place
    local beside = ____found_4.beside
    local ____mistake_5 = mistake
    local cure = ____mistake_5.cure
    if (cure and cure.isBetween) == true then
        return insertionFor(found, cure.text)
    end
    if cure == nil or not place.isLiteral then
        return nil
    end
    local ____place_piece_script_8 = place.piece.script
    local text = ____place_piece_script_8.text
    local function isBlankAt(at)
        return matches(
            string.sub(text, at, at),
            "[%s>]"
        )
    end
    if cure.text ~= "" then
        return changeTo(
            place,
            matches(cure.text, "^%a") and not isBlankAt(place.from - 1) and " " .. cure.text or cure.text
        )
    end
    if #branchesApart(place.branch, beside and beside.branch)[2] > 0 and beside ~= nil then
        return nil
    end
    local to = isBlankAt(place.from - 1) and string.sub(text, place.to, place.to) == " " and place.to + 1 or place.to
    return removal(
        {from = place.from, to = to},
        ("Remove \"" .. slice(text, place)) .. "\""
    )
end
return ____exports
