if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____positions = require("mybatis.lsp.positions")
local rangeOf = ____positions.rangeOf
local SEVERITIES = {error = 1, warning = 2, hint = 4}
function ____exports.toDiagnostic(shown, finding)
    local ____finding_0 = finding
    local severity = ____finding_0.severity
    local code = ____finding_0.code
    local message = ____finding_0.message
    return {
        range = rangeOf(shown, finding),
        severity = SEVERITIES[severity],
        code = code,
        source = "mybatis",
        message = message
    }
end
return ____exports
