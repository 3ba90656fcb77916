if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local isSettled, firstSettledIn, followsSettled, withGuard, guardsAround, guardsOfSite, UNGUARDED, CONDITIONS, SETTLED
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local trimmed = ____text.trimmed
local ____view = require("mybatis.index.view")
local rememberCall = ____view.rememberCall
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
function isSettled(test)
    if test == nil then
        test = ""
    end
    return trimmed(test) == "false" or __TS__ArraySome(
        SETTLED,
        function(____, sign) return matches(test, sign) end
    )
end
function firstSettledIn(_, ____bindingPattern0)
    local children
    children = ____bindingPattern0.children
    local ____opt_0 = __TS__ArrayFind(
        children,
        function(____, branch) return isSettled(valueOf(branch, "test")) end
    )
    return ____opt_0 and ____opt_0.from or math.huge
end
function followsSettled(view, ____bindingPattern0)
    local from
    local parent
    parent = ____bindingPattern0.parent
    from = ____bindingPattern0.from
    return (parent and parent.name) == "choose" and rememberCall(view, firstSettledIn, parent, parent) < from
end
function withGuard(outer, site, mayBeSettled)
    return {isGuarded = true, isShared = outer.isShared or site.includedBy ~= nil, mayBeSettled = outer.mayBeSettled or mayBeSettled}
end
function guardsAround(view, site, inner)
    local guards = rememberCall(view, guardsOfSite, site, site)
    do
        local element = inner
        while (element and element.parent) ~= nil do
            if __TS__ArrayIncludes(CONDITIONS, element.name) then
                guards = withGuard(
                    guards,
                    site,
                    isSettled(valueOf(element, "test")) or followsSettled(view, element)
                )
            end
            element = element.parent
        end
    end
    return guards
end
function guardsOfSite(view, ____bindingPattern0)
    local includedBy
    includedBy = ____bindingPattern0.includedBy
    return includedBy == nil and UNGUARDED or guardsAround(view, includedBy.site, includedBy.include)
end
UNGUARDED = {isGuarded = false, isShared = false, mayBeSettled = false}
CONDITIONS = {"if", "when", "otherwise", "foreach"}
local SHORT_CIRCUITS = {
    "%f[%w_]and%f[^%w_]",
    "%f[%w_]or%f[^%w_]",
    "&amp;&amp;",
    "&&",
    "||",
    "%?"
}
SETTLED = {
    "instanceof",
    "getClass%(",
    "%.class%f[^%w_]",
    "_parameter%.containsKey",
    "_parameter%.keySet",
    "%${"
}
function ____exports.guardsOf(view, ____bindingPattern0)
    local offset
    local attribute
    local element
    local site
    site = ____bindingPattern0.site
    element = ____bindingPattern0.element
    attribute = ____bindingPattern0.attribute
    offset = ____bindingPattern0.offset
    if attribute == nil then
        return guardsAround(view, site, element)
    end
    local guards = guardsAround(view, site, element.parent)
    local before = string.sub(attribute.value, 1, offset - attribute.from)
    if __TS__ArraySome(
        SHORT_CIRCUITS,
        function(____, pattern) return matches(before, pattern) end
    ) then
        guards = withGuard(
            guards,
            site,
            isSettled(before)
        )
    end
    local ____temp_8 = element.name == "when"
    if ____temp_8 then
        local ____opt_6 = element.parent
        ____temp_8 = (____opt_6 and ____opt_6.name) == "choose"
    end
    local isLaterBranch = ____temp_8 and element.parent.children[1] ~= element
    return isLaterBranch and withGuard(
        guards,
        site,
        followsSettled(view, element)
    ) or guards
end
return ____exports
