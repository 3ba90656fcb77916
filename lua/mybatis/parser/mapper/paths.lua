if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____text = require("mybatis.base.text")
local trimmedName = ____text.trimmedName
--- Reads a property path as MyBatis does: it splits at dots, and an index is never a variable.
function ____exports.parsePropertyPath(path, syntax)
    local text = path.name
    local steps = {}
    local start = 1
    local nameEnd
    local indexes = 0
    local closer
    for at = 1, #text + 1 do
        local byte = string.byte(text, at)
        if byte == nil or byte == 46 and closer == nil then
            local ____trimmedName_result_0 = trimmedName(text, path.from, start, (nameEnd or at) - 1)
            local name = ____trimmedName_result_0.name
            local from = ____trimmedName_result_0.from
            local to = ____trimmedName_result_0.to
            steps[#steps + 1] = {
                name = name,
                from = from,
                to = to,
                indexes = indexes,
                isCall = false
            }
            start, nameEnd, indexes = at + 1, nil, 0
        elseif closer ~= nil then
            if byte == closer then
                closer = nil
            end
        elseif byte == 91 then
            closer, nameEnd, indexes = 93, nameEnd or at, indexes + 1
        elseif byte == 123 and string.byte(text, at - 1) == 36 then
            closer = 125
        end
    end
    return {syntax = syntax, steps = steps}
end
return ____exports
