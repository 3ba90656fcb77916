if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
--- A condition that needs more tries counts as impossible.
local MOST_FAILURES = 500
function ____exports.noAssumptions()
    return {facts = {}, keys = {}, earlier = {}}
end
local function note(____bindingPattern0, key, fact)
    local earlier
    local keys
    local facts
    facts = ____bindingPattern0.facts
    keys = ____bindingPattern0.keys
    earlier = ____bindingPattern0.earlier
    keys[#keys + 1] = key
    local ____earlier_1 = earlier
    local ____facts_key_0 = facts[key]
    if ____facts_key_0 == nil then
        ____facts_key_0 = false
    end
    ____earlier_1[#____earlier_1 + 1] = ____facts_key_0
    facts[key] = fact
    return true
end
local function undo(____bindingPattern0, count)
    local earlier
    local keys
    local facts
    facts = ____bindingPattern0.facts
    keys = ____bindingPattern0.keys
    earlier = ____bindingPattern0.earlier
    while #keys > count do
        local fact = table.remove(earlier)
        local ____facts_3 = facts
        local ____temp_4 = table.remove(keys) or ""
        local ____temp_2
        if fact == false then
            ____temp_2 = nil
        else
            ____temp_2 = fact
        end
        ____facts_3[____temp_4] = ____temp_2
    end
end
local function narrow(assumptions, atom, truth)
    local ____assumptions_5 = assumptions
    local facts = ____assumptions_5.facts
    local ____atom_6 = atom
    local name = ____atom_6.name
    local value = facts[name]
    if value ~= nil then
        local ____temp_7
        if atom.kind == "is" then
            ____temp_7 = value == atom.value
        else
            ____temp_7 = (tonumber(value) or 0) > atom.bound
        end
        return ____temp_7 == truth
    end
    if atom.kind == "is" and not truth then
        return facts[atom.key] ~= nil or note(assumptions, atom.key, true)
    end
    local low = facts[name .. ">"] or -math.huge
    local high = facts[name .. "<"] or math.huge
    if atom.kind == "above" then
        local ____atom_8 = atom
        local bound = ____atom_8.bound
        local ____truth_9
        if truth then
            ____truth_9 = bound < high and note(
                assumptions,
                name .. ">",
                math.max(low, bound)
            )
        else
            ____truth_9 = bound > low and note(
                assumptions,
                name .. "<",
                math.min(high, bound)
            )
        end
        return ____truth_9
    end
    local number = tonumber(atom.value) or 0
    return not (facts[atom.key] ~= nil) and low < number and number <= high and note(assumptions, name, atom.value)
end
--- Makes the condition come out as `truth`, or changes nothing and gives false.
function ____exports.assume(assumptions, wanted, truth)
    if truth == nil then
        truth = true
    end
    if wanted.kind == "not" then
        return ____exports.assume(assumptions, wanted.operands[1], not truth)
    end
    if not (wanted.operands ~= nil) then
        return narrow(assumptions, wanted, truth)
    end
    local start = #assumptions.keys
    local others = {}
    local failures = 0
    do
        local goal = {condition = wanted, truth = truth}
        while goal ~= nil do
            local ____goal_10 = goal
            local condition = ____goal_10.condition
            local truth = ____goal_10.truth
            local next = ____goal_10.next
            if condition.kind == "not" then
                goal = {condition = condition.operands[1], truth = not truth, next = next}
            elseif condition.operands ~= nil and condition.kind == "and" == truth then
                goal = next
                for index = #condition.operands - 1, 0, -1 do
                    goal = {condition = condition.operands[index + 1], truth = truth, next = goal}
                end
            elseif not (condition.operands ~= nil) and narrow(assumptions, condition, truth) then
                goal = next
            else
                breathe()
                local operands = condition.operands ~= nil and condition.operands or ({})
                for index = #operands - 1, 0, -1 do
                    others[#others + 1] = {goal = {condition = operands[index + 1], truth = truth, next = next}, count = #assumptions.keys}
                end
                local ____temp_12
                local ____temp_11 = #operands == 0
                if ____temp_11 then
                    failures = failures + 1
                    ____temp_11 = failures > MOST_FAILURES
                end
                if ____temp_11 then
                    ____temp_12 = nil
                else
                    ____temp_12 = table.remove(others)
                end
                local other = ____temp_12
                undo(assumptions, other and other.count or start)
                if other == nil then
                    return false
                end
                goal = other.goal
            end
        end
    end
    return true
end
function ____exports.isPossible(assumptions, condition)
    local count = #assumptions.keys
    local isSo = ____exports.assume(assumptions, condition)
    undo(assumptions, count)
    return isSo
end
return ____exports
