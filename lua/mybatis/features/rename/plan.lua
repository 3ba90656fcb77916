if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lines = require("mybatis.base.lines")
local positionAt = ____lines.positionAt
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local spanOfName = ____span.spanOfName
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
function ____exports.emptyPlan(oldName, newName)
    return {
        oldName = oldName,
        newName = newName,
        changes = {},
        obstacles = {},
        declarations = {},
        spellings = {},
        generated = {},
        javaUses = {},
        possibleCalls = {},
        nearby = {},
        moved = {},
        remarks = {}
    }
end
--- Such as `UserMapper.xml:12`.
function ____exports.placeOf(____bindingPattern0)
    local from
    local source
    source = ____bindingPattern0.source
    from = ____bindingPattern0.from
    return (afterLast(source.path, "/") .. ":") .. tostring(positionAt(source, from).line)
end
function ____exports.obstruct(plan, source, ____bindingPattern0, why)
    local from
    from = ____bindingPattern0.from
    local ____plan_obstacles_0 = plan.obstacles
    ____plan_obstacles_0[#____plan_obstacles_0 + 1] = (____exports.placeOf({source = source, from = from}) .. " ") .. why
end
--- Changes the name that starts at `from`.
function ____exports.respell(plan, source, from, oldName, text)
    if oldName == nil then
        oldName = plan.oldName
    end
    if text == nil then
        text = plan.newName
    end
    local span = {from = from, to = from + #oldName}
    if slice(source.text, span) == oldName then
        local ____plan_changes_1 = plan.changes
        ____plan_changes_1[#____plan_changes_1 + 1] = __TS__ObjectAssign({source = source}, span, {text = text})
    else
        ____exports.obstruct(plan, source, span, ("does not spell \"" .. oldName) .. "\" out")
    end
end
--- Changes the last segment of a name that may be qualified.
function ____exports.respellEnd(plan, source, ____bindingPattern0)
    local to
    to = ____bindingPattern0.to
    ____exports.respell(plan, source, to - #plan.oldName)
end
function ____exports.leaveToJdtls(plan, source, declaration, text)
    if text == nil then
        text = plan.newName
    end
    plan.spellings[declaration.name] = text
    local ____plan_declarations_2 = plan.declarations
    ____plan_declarations_2[#____plan_declarations_2 + 1] = __TS__ObjectAssign(
        {source = source},
        spanOfName(declaration),
        {text = text}
    )
end
return ____exports
