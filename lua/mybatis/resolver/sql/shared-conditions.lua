if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____view = require("mybatis.index.view")
local memoWithin = ____view.memoWithin
local ____scopes = require("mybatis.parser.sql.scopes")
local keyOf = ____scopes.keyOf
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
function ____exports.soundBranchesFor(view, ____bindingPattern0, ____bindingPattern1)
    local element
    local mapper
    mapper = ____bindingPattern0.mapper
    element = ____bindingPattern0.element
    local reading
    local text
    text = ____bindingPattern1.text
    reading = ____bindingPattern1.reading
    local memo = memoWithin(view, ____exports.soundBranchesFor, mapper)
    local ____gather_2 = gather
    local ____opt_0 = reading.names
    local tables = ____gather_2(
        ____opt_0 and ____opt_0.scopes or ({}),
        function(scope) return scope.tables end
    )
    local names = gather(
        tables,
        function(____bindingPattern0)
            local hiddenName
            local name
            name = ____bindingPattern0.name
            hiddenName = ____bindingPattern0.hiddenName
            return __TS__ArrayConcat(
                listOf(hiddenName),
                listOf(name)
            )
        end
    )
    local key = ((valueOf(element, "databaseId") or "") .. " ") .. table.concat(
        distinct(__TS__ArrayMap(
            names,
            function(____, name) return keyOf(text, name) end
        )),
        " "
    )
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
    local ____opt_5 = sound[branch.element]
    return (____opt_5 and ____opt_5[branch.script.site.properties] ~= nil) == true and isInCondition(branch)
end
function ____exports.noteIfSound(sound, taken, reading)
    local ____reading_7 = reading
    local mistakes = ____reading_7.mistakes
    local strangers = ____reading_7.strangers
    local hidden = ____reading_7.hidden
    local peculiarities = ____reading_7.peculiarities
    local pairings = ____reading_7.pairings
    local isWhole = ____reading_7.isWhole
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
            local __continue13
            repeat
                if not isInCondition(branch) then
                    __continue13 = true
                    break
                end
                local properties = sound[branch.element] or ({})
                properties[branch.script.site.properties] = true
                sound[branch.element] = properties
                __continue13 = true
            until true
            if not __continue13 then
                break
            end
        end
    end
end
return ____exports
