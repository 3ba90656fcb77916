--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local utf8 = ____text.utf8
local REPLACEMENT = 65533
--- Half a unit at the end is dropped.
function ____exports.fromWide(bytes, ____bindingPattern0)
    local isBigEndian
    local bytesPerUnit
    bytesPerUnit = ____bindingPattern0.bytesPerUnit
    isBigEndian = ____bindingPattern0.isBigEndian
    local function unitAt(at)
        local unit = 0
        for index = 0, bytesPerUnit - 1 do
            unit = unit * 256 + (string.byte(bytes, at + (isBigEndian and index or bytesPerUnit - 1 - index)) or 0)
        end
        return unit
    end
    local characters = {}
    local count = 0
    do
        local at = 1
        while at + bytesPerUnit - 1 <= #bytes do
            local code = unitAt(at)
            local low = code >= 55296 and code < 56320 and unitAt(at + bytesPerUnit) or 0
            if low >= 56320 and low < 57344 then
                code = 65536 + (code - 55296) * 1024 + low - 56320
                at = at + bytesPerUnit
            end
            local ____count_0 = count
            count = ____count_0 + 1
            characters[____count_0 + 1] = utf8((code > 1114111 or code >= 55296 and code < 57344) and REPLACEMENT or code) or ""
            breathe()
            at = at + bytesPerUnit
        end
    end
    return table.concat(characters)
end
return ____exports
