if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local ____elements = require("mybatis.parser.xml.elements")
local closest = ____elements.closest
local valueOf = ____elements.valueOf
local walk = ____elements.walk
local ____expansion = require("mybatis.resolver.statements.expansion")
local expansionOf = ____expansion.expansionOf
local ____includes = require("mybatis.resolver.statements.includes")
local substituted = ____includes.substituted
--- The elements around a place, from the inside out and on through the includes. A tag does not hold its attributes.
function ____exports.surroundings(place)
    local around = {}
    local site = place.site
    local element = place.attribute == nil and place.element or place.element.parent
    do
        while true do
            do
                while (element and element.parent) ~= nil do
                    around[#around + 1] = {site = site, element = element}
                    element = element.parent
                end
            end
            if site.includedBy == nil then
                return around
            end
            element, site = site.includedBy.include, site.includedBy.site
        end
    end
end
local function variableOf(site, element, attribute)
    local name = valueOf(element, attribute)
    local ____temp_2
    if name == nil then
        ____temp_2 = nil
    else
        ____temp_2 = {
            name = substituted(site, name),
            site = site,
            element = element,
            attribute = attribute
        }
    end
    return ____temp_2
end
--- The loops that the value of an include's property may be pasted into.
local function loopsBelow(view, place)
    local loops = {}
    local include = place.element.parent
    if (include and include.name) ~= "include" then
        return loops
    end
    for ____, site in ipairs(expansionOf(view, place.site).sites) do
        do
            local __continue11
            repeat
                local outer = site.includedBy
                while outer ~= nil and outer.include ~= include do
                    outer = outer.site.includedBy
                end
                if outer == nil then
                    __continue11 = true
                    break
                end
                walk(
                    site.element,
                    function(element)
                        if element.name == "foreach" then
                            loops[#loops + 1] = {site = site, element = element}
                        end
                    end
                )
                __continue11 = true
            until true
            if not __continue11 then
                break
            end
        end
    end
    return loops
end
--- The innermost first.
function ____exports.loopVariables(view, place)
    local variables = {}
    for ____, ____value in ipairs(__TS__ArrayConcat(
        loopsBelow(view, place),
        ____exports.surroundings(place)
    )) do
        local site = ____value.site
        local element = ____value.element
        do
            local __continue18
            repeat
                if element.name ~= "foreach" then
                    __continue18 = true
                    break
                end
                for ____, attribute in ipairs({"item", "index"}) do
                    local variable = variableOf(site, element, attribute)
                    if variable ~= nil then
                        variables[#variables + 1] = variable
                    end
                end
                __continue18 = true
            until true
            if not __continue18 then
                break
            end
        end
    end
    return variables
end
local function loopVariableOf(site, element, name)
    local item = variableOf(site, element, "item")
    local variable = (item and item.name) == name and item or variableOf(site, element, "index")
    return (variable and variable.name) == name and variable or nil
end
--- The first of `loopVariables` with this name. Every path asks, so it makes no lists.
function ____exports.loopVariableCalled(view, place, name)
    local ____opt_9 = place.element.parent
    if (____opt_9 and ____opt_9.name) == "include" then
        return __TS__ArrayFind(
            ____exports.loopVariables(view, place),
            function(____, each) return each.name == name end
        )
    end
    local site = place.site
    local element = place.attribute == nil and place.element or place.element.parent
    do
        while true do
            do
                while (element and element.parent) ~= nil do
                    local ____temp_11
                    if element.name == "foreach" then
                        ____temp_11 = loopVariableOf(site, element, name)
                    else
                        ____temp_11 = nil
                    end
                    local variable = ____temp_11
                    if variable ~= nil then
                        return variable
                    end
                    element = element.parent
                end
            end
            if site.includedBy == nil or not site.mayBeInLoop then
                return nil
            end
            element, site = site.includedBy.include, site.includedBy.site
        end
    end
end
--- The offsets of the includes that lead to a place, then its own.
local function routeTo(site, offset)
    local route = {offset}
    do
        local outer = site.includedBy
        while outer ~= nil do
            route[#route + 1] = outer.include.from
            outer = outer.site.includedBy
        end
    end
    return __TS__ArrayReverse(route)
end
local function isBefore(route, other)
    for index = 0, math.min(#route, #other) - 1 do
        if route[index + 1] ~= other[index + 1] then
            return route[index + 1] < other[index + 1]
        end
    end
    return false
end
--- The innermost condition around an element.
function ____exports.branchAround(element)
    return closest(
        element,
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == "if" or name == "when" or name == "otherwise"
        end
    )
end
--- In the order of running. Each name of a statement asks for them, so they are worked out once.
local function bindsOf(view, expansion)
    return remember(
        view,
        bindsOf,
        expansion,
        function()
            local all = {}
            local byName = {}
            for ____, ____value in ipairs(expansion.binds) do
                local site = ____value.site
                local element = ____value.element
                do
                    local __continue44
                    repeat
                        local variable = variableOf(site, element, "name")
                        if variable == nil then
                            __continue44 = true
                            break
                        end
                        local branch = ____exports.branchAround(element)
                        local bind = __TS__ObjectAssign(
                            {},
                            variable,
                            {
                                route = routeTo(site, element.to - 1),
                                branch = branch
                            }
                        )
                        all[#all + 1] = bind
                        addTo(byName, bind.name, bind)
                        __continue44 = true
                    until true
                    if not __continue44 then
                        break
                    end
                end
            end
            return {all = all, byName = byName}
        end
    )
end
local NO_BINDS = {earlier = {}, later = {}}
--- The binds of the statement, by whether they have run at `place`. Of those that have, one that runs whenever
-- `place` does hides the earlier ones of its name.
function ____exports.boundVariables(view, place, name)
    local expansion = expansionOf(view, place.site)
    if #expansion.binds == 0 then
        return NO_BINDS
    end
    local earlier = {}
    local later = {}
    local ____bindsOf_result_14 = bindsOf(view, expansion)
    local all = ____bindsOf_result_14.all
    local byName = ____bindsOf_result_14.byName
    local binds = name == nil and all or (byName[name] or ({}))
    if #binds == 0 then
        return {earlier = earlier, later = later}
    end
    breathe()
    local route = routeTo(place.site, place.offset)
    local around = ____exports.surroundings(place)
    for index = #binds - 1, 0, -1 do
        do
            local __continue50
            repeat
                local bind = binds[index + 1]
                if not isBefore(bind.route, route) then
                    later[#later + 1] = bind
                    __continue50 = true
                    break
                end
                earlier[#earlier + 1] = bind
                local branch = bind.branch
                if name ~= nil and (branch == nil or __TS__ArraySome(
                    around,
                    function(____, outer) return outer.element == branch end
                )) then
                    break
                end
                __continue50 = true
            until true
            if not __continue50 then
                break
            end
        end
    end
    return {
        earlier = __TS__ArrayReverse(earlier),
        later = __TS__ArrayReverse(later)
    }
end
return ____exports
