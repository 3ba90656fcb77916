if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____assumptions = require("mybatis.resolver.sql.assumptions")
local assume = ____assumptions.assume
local noAssumptions = ____assumptions.noAssumptions
local ____conditions = require("mybatis.resolver.sql.conditions")
local ____not = ____conditions["not"]
--- What must hold for a branch to be taken, once its choice is reached.
function ____exports.stepTo(branch)
    local operands = {branch.test.condition}
    for ____, earlier in ipairs(branch.choice.branches) do
        if earlier == branch then
            break
        end
        operands[#operands + 1] = ____not(earlier.test.condition)
    end
    return #operands == 1 and operands[1] or ({kind = "and", operands = operands})
end
function ____exports.wayTo(branch)
    local operands = {}
    do
        local each = branch
        while each ~= nil do
            operands[#operands + 1] = ____exports.stepTo(each)
            each = each.outer
        end
    end
    return {kind = "and", operands = operands}
end
--- Undefined where they cannot all hold.
function ____exports.assuming(____bindingPattern0, conditions)
    local given
    given = ____bindingPattern0.given
    local assumptions = noAssumptions()
    return assume(
        assumptions,
        {
            kind = "and",
            operands = __TS__ArrayConcat({given}, conditions)
        }
    ) and assumptions or nil
end
--- How many branches lead to it, itself among them.
function ____exports.depthOf(branch)
    local depth = 0
    do
        local each = branch
        while each ~= nil do
            depth = depth + 1
            each = each.outer
        end
    end
    return depth
end
return ____exports
