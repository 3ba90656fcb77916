if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____manual = require("mybatis.project.manual")
local addressOfCode = ____manual.addressOfCode
local ____positions = require("mybatis.lsp.positions")
local rangeOf = ____positions.rangeOf
local SEVERITIES = {error = 1, warning = 2, hint = 4}
function ____exports.toDiagnostic(shown, finding)
    local ____finding_0 = finding
    local severity = ____finding_0.severity
    local code = ____finding_0.code
    local message = ____finding_0.message
    local href = addressOfCode(code)
    local ____temp_1
    if href == nil then
        ____temp_1 = nil
    else
        ____temp_1 = {href = href}
    end
    local codeDescription = ____temp_1
    return {
        range = rangeOf(shown, finding),
        severity = SEVERITIES[severity],
        code = code,
        codeDescription = codeDescription,
        source = "mybatis",
        message = message
    }
end
return ____exports
