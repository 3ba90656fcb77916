if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ObjectRest = ____lualib.__TS__ObjectRest
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____faults = require("mybatis.parser.strict.faults")
local faultsWithin = ____faults.faultsWithin
local syntaxFaults = ____faults.syntaxFaults
function ____exports.syntaxProblems(source, within)
    return __TS__ArrayMap(
        within == nil and syntaxFaults(source) or faultsWithin(source, within),
        function(____, ____bindingPattern0)
            local fault
            local construct
            construct = ____bindingPattern0.construct
            fault = __TS__ObjectRest(____bindingPattern0, {construct = true})
            local ____temp_0 = construct or fault
            local from = ____temp_0.from
            local to = ____temp_0.to
            return __TS__ObjectAssign({}, fault, {constructs = {{from = from, to = to}}})
        end
    )
end
return ____exports
