if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local trimmed = ____text.trimmed
local ____facts = require("mybatis.parser.settings.facts")
local listItems = ____facts.listItems
local relaxedKey = ____facts.relaxedKey
local LONGEST_LIST = 1000
--- A later value of one key, or of one index, replaces the earlier.
function ____exports.putProperty(document, path, written, keySpan, value)
    local index = tonumber(capture(written, "%[(%d+)%]$"))
    local listed = index == nil and written or (capture(written, "^(.*)%[") or "")
    local key = string.gsub(listed, "%.?%[([^%[%]]*)%]", ".%1")
    local ____temp_0
    if index == nil then
        ____temp_0 = nil
    else
        ____temp_0 = document[relaxedKey(key)]
    end
    local known = ____temp_0
    local property = known or ({
        key = key,
        keySpan = keySpan,
        isBracketed = __TS__StringEndsWith(listed, "]"),
        path = path,
        values = {}
    })
    if #property.values < LONGEST_LIST then
        property.values[math.min(index or 0, #property.values) + 1] = value
    end
    document[relaxedKey(key)] = property
end
--- Each item of a list, or of a value with commas.
function ____exports.itemsOf(____bindingPattern0)
    local values
    local path
    local keySpan
    keySpan = ____bindingPattern0.keySpan
    path = ____bindingPattern0.path
    values = ____bindingPattern0.values
    local items = {}
    for ____, value in ipairs(values) do
        local ____temp_1
        if value.from < keySpan.from then
            ____temp_1 = nil
        else
            ____temp_1 = {from = keySpan.from, to = value.to}
        end
        local entry = ____temp_1
        for ____, ____value in ipairs(listItems(value.name, value.from)) do
            local name = ____value.name
            local from = ____value.from
            local to = ____value.to
            local decoded = trimmed(value.decode(name))
            local lead = #(capture(name, "^\\\r?\n%s*") or "")
            if decoded ~= "" then
                items[#items + 1] = {
                    name = decoded,
                    from = from + lead,
                    to = to,
                    path = path,
                    entry = entry
                }
            end
        end
    end
    return items
end
function ____exports.textOf(property)
    return table.concat(
        __TS__ArrayMap(
            property.values,
            function(____, ____bindingPattern0)
                local decode
                local name
                name = ____bindingPattern0.name
                decode = ____bindingPattern0.decode
                return trimmed(decode(name))
            end
        ),
        ","
    )
end
return ____exports
