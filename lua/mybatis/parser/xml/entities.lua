--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local PREDEFINED = {
    lt = "<",
    gt = ">",
    amp = "&",
    quot = "\"",
    apos = "'"
}
local function utf8(code)
    local function tail(shift)
        return 128 + math.floor(code / shift) % 64
    end
    if code < 128 then
        return string.char(code)
    end
    if code < 2048 then
        return string.char(
            192 + math.floor(code / 64),
            tail(1)
        )
    end
    if code < 65536 then
        return string.char(
            224 + math.floor(code / 4096),
            tail(64),
            tail(1)
        )
    end
    if code < 1114112 then
        return string.char(
            240 + math.floor(code / 262144),
            tail(4096),
            tail(64),
            tail(1)
        )
    end
    return nil
end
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
