--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____text = require("mybatis.base.text")
local utf8 = ____text.utf8
local PREDEFINED = {
    lt = "<",
    gt = ">",
    amp = "&",
    quot = "\"",
    apos = "'"
}
--- What `&name;` stands for. MyBatis does not expand an entity that a DOCTYPE declares, and neither do we.
function ____exports.entityText(name)
    local digits = string.match(name, "^#(%d+)$")
    local hexDigits = string.match(name, "^#x(%x+)$")
    local ____temp_1
    if digits ~= nil then
        ____temp_1 = tonumber(digits)
    else
        local ____temp_0
        if hexDigits ~= nil then
            ____temp_0 = tonumber(hexDigits, 16)
        else
            ____temp_0 = nil
        end
        ____temp_1 = ____temp_0
    end
    local code = ____temp_1
    local ____temp_2
    if code == nil then
        ____temp_2 = PREDEFINED[name]
    else
        ____temp_2 = utf8(code)
    end
    return ____temp_2
end
function ____exports.decodeEntities(text)
    local decoded = string.gsub(
        text,
        "&(#?%w+);",
        function(name) return ____exports.entityText(name) or ("&" .. name) .. ";" end
    )
    return decoded
end
return ____exports
