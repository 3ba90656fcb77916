if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local ____view = require("mybatis.index.view")
local memoWithin = ____view.memoWithin
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
function ____exports.soundBranchesFor(view, ____bindingPattern0, ____bindingPattern1)
    local element
    local mapper
    mapper = ____bindingPattern0.mapper
    element = ____bindingPattern0.element
    local tables
    tables = ____bindingPattern1.tables
    local memo = memoWithin(view, ____exports.soundBranchesFor, mapper)
    local names = distinct(__TS__ArrayMap(
        tables,
        function(____, ____bindingPattern0)
            local hidden
            local name
            name = ____bindingPattern0.name
            hidden = ____bindingPattern0.hidden
            if hidden == nil then
                hidden = ""
            end
            return (hidden .. ":") .. name
        end
    ))
    local key = ((valueOf(element, "databaseId") or "") .. " ") .. table.concat(names, " ")
    local sound = memo[key] or ({})
    memo[key] = sound
    return sound
end
--- What stands around an `<if>AND …</if>` does not change how it reads.
local function isInCondition(branch)
    while branch ~= nil and not branch.choice.isCondition do
        branch = branch.outer
    end
    return (branch and branch.script.site.includedBy) ~= nil
end
function ____exports.isKnownSound(sound, branch)
    local ____opt_2 = sound[branch.element]
    return (____opt_2 and ____opt_2[branch.script.site.properties] ~= nil) == true and isInCondition(branch)
end
--- The `doubted` ones name a column that the schema does not bear out, or paste a value.
function ____exports.noteIfSound(sound, taken, reading, doubted)
    local ____reading_4 = reading
    local mistakes = ____reading_4.mistakes
    local strangers = ____reading_4.strangers
    local hidden = ____reading_4.hidden
    local peculiarities = ____reading_4.peculiarities
    local pairings = ____reading_4.pairings
    local isWhole = ____reading_4.isWhole
    if not isWhole or #mistakes + #strangers + #hidden + #peculiarities > 0 then
        return
    end
    if __TS__ArraySome(
        pairings,
        function(____, ____bindingPattern0)
            local right
            local left
            left = ____bindingPattern0.left
            right = ____bindingPattern0.right
            return #left ~= #right
        end
    ) then
        return
    end
    for branch in pairs(taken) do
        do
            local __continue11
            repeat
                if not isInCondition(branch) or doubted[branch] ~= nil then
                    __continue11 = true
                    break
                end
                local properties = sound[branch.element] or ({})
                properties[branch.script.site.properties] = true
                sound[branch.element] = properties
                __continue11 = true
            until true
            if not __continue11 then
                break
            end
        end
    end
end
return ____exports
